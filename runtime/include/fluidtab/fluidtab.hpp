// The whole C++ interface. Link fluidtab::hdf5; with fluidtab::core alone, include fluidtab/view.hpp.
#pragma once

#include "fluidtab/state.hpp"
#include "fluidtab/table.hpp"
#include "fluidtab/view.hpp"
