/* Looks up states in TABLE, and prints each result's bytes in hexadecimal. */
#include "runtime/embedded/fluidtab_rom.h"

extern const fluidtab_rom_table TABLE;
void put_line(const char* line);

typedef fluidtab_rom_status (*Lookup)(const fluidtab_rom_table*, fluidtab_rom_real, fluidtab_rom_real,
                                      fluidtab_rom_state*);
static const Lookup lookups[] = {fluidtab_rom_at_T_p, fluidtab_rom_at_p_h, fluidtab_rom_at_p_quality,
                                 fluidtab_rom_at_T_quality};

/* The test writes these. A row is the number of a lookup, and its two inputs. */
extern const fluidtab_rom_real inputs[][3];
extern const unsigned input_count;

static char* append(char* text, const void* data, unsigned size) {
  for (const unsigned char* byte = data; size-- > 0; ++byte) {
    *text++ = "0123456789abcdef"[*byte >> 4];
    *text++ = "0123456789abcdef"[*byte & 15];
  }
  return text;
}

int main(void) {
  for (unsigned i = 0; i < input_count; ++i) {
    fluidtab_rom_state state;
    const fluidtab_rom_status status = lookups[(int)inputs[i][0]](&TABLE, inputs[i][1], inputs[i][2], &state);
    const unsigned char codes[] = {(unsigned char)state.phase, (unsigned char)status};
    char line[256];
    char* end = append(append(line, &state, 12 * sizeof state.T), codes, sizeof codes);
    end[0] = '\n';
    end[1] = '\0';
    put_line(line);
  }
  return 0;
}
