#include "generator/exports/rom_lookup.hpp"

namespace fluidtab::gen {

RomLookup single_lookup(const RomTable& rom) { return reader::LoadedRom::lookup(rom); }

}  // namespace fluidtab::gen
