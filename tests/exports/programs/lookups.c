/* Looks up the states of inputs.h in TABLE, and prints each result's bytes in hexadecimal. */
#include "fluidtab_rom.h"

extern const fluidtab_rom_table TABLE;
void put_line(const char* line);

typedef fluidtab_rom_status (*Lookup)(const fluidtab_rom_table*, fluidtab_rom_real, fluidtab_rom_real,
                                      fluidtab_rom_state*);
static const struct {
  Lookup lookup;
  fluidtab_rom_real first, second;
} inputs[] = {
#include "inputs.h"
};

static char* append(char* text, const void* data, unsigned size) {
  for (const unsigned char* byte = data; size-- > 0; ++byte) {
    *text++ = "0123456789abcdef"[*byte >> 4];
    *text++ = "0123456789abcdef"[*byte & 15];
  }
  return text;
}

int main(void) {
  for (unsigned i = 0; i < sizeof inputs / sizeof inputs[0]; ++i) {
    fluidtab_rom_state state;
    const fluidtab_rom_status status = inputs[i].lookup(&TABLE, inputs[i].first, inputs[i].second, &state);
    const unsigned char codes[] = {(unsigned char)state.phase, (unsigned char)status};
    char line[256];
    char* end = append(append(line, &state, 12 * sizeof state.T), codes, sizeof codes);
    end[0] = '\n';
    end[1] = '\0';
    put_line(line);
  }
  return 0;
}
