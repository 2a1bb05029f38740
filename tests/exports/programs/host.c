/* The surroundings of lookups.c on the host, with floating-point traps on where glibc has them. */
#define _GNU_SOURCE
#include <fenv.h>
#include <stdio.h>

__attribute__((constructor)) static void trap(void) {
#ifdef __GLIBC__
  feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
#endif
}

void put_line(const char* line) { fputs(line, stdout); }
