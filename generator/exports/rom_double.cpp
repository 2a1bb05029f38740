#define FLUIDTAB_ROM_DOUBLE
#include "generator/exports/rom_lookup.hpp"

namespace fluidtab::gen {

RomLookup double_lookup(const RomTable& rom) { return reader::LoadedRom::lookup(rom); }

}  // namespace fluidtab::gen
