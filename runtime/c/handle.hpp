#pragma once

#include "fluidtab.h"
#include "fluidtab/table.hpp"

struct fluidtab_table {
  fluidtab::Table table;
  fluidtab::View view = table.view();
};
