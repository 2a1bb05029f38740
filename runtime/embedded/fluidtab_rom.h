/* Lookups in a constant table that `fluidtab export --format c` wrote. C99, with no library, heap or
 * mutable state. For a double-precision table, define FLUIDTAB_ROM_DOUBLE in every file. All values are SI
 * and per unit mass. */
#ifndef FLUIDTAB_ROM_H
#define FLUIDTAB_ROM_H

#include <stdint.h>

/* A table's source checks this, so that it is never read by a reader of another layout. */
#define FLUIDTAB_ROM_FORMAT 1

/* Each precision has functions of its own, so files that disagree on it do not link. */
#ifdef FLUIDTAB_ROM_DOUBLE
typedef double fluidtab_rom_real;
#define fluidtab_rom_at_T_p fluidtab_rom_double_at_T_p
#define fluidtab_rom_at_p_h fluidtab_rom_double_at_p_h
#define fluidtab_rom_at_p_quality fluidtab_rom_double_at_p_quality
#define fluidtab_rom_at_T_quality fluidtab_rom_double_at_T_quality
#else
typedef float fluidtab_rom_real;
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* The numbers are those of fluidtab::Status. Values are NaN for all but the first two. */
typedef enum {
  FLUIDTAB_ROM_OK = 0,
  FLUIDTAB_ROM_NEAR_CRITICAL = 1,
  FLUIDTAB_ROM_OUT_OF_RANGE = 3,
  FLUIDTAB_ROM_INVALID_INPUT = 4,
  FLUIDTAB_ROM_SOLID = 5,
  FLUIDTAB_ROM_AMBIGUOUS = 6, /* too near the saturation line or the critical point for this precision */
  FLUIDTAB_ROM_UNAVAILABLE = 7,
  FLUIDTAB_ROM_BLEND_TWO_PHASE = 8
} fluidtab_rom_status;

/* The numbers are those of fluidtab::Phase. */
typedef enum {
  FLUIDTAB_ROM_UNKNOWN,
  FLUIDTAB_ROM_LIQUID,
  FLUIDTAB_ROM_VAPOR,
  FLUIDTAB_ROM_TWO_PHASE,
  FLUIDTAB_ROM_SUPERCRITICAL
} fluidtab_rom_phase;

/* The members mean what they do in fluidtab::State. */
typedef struct {
  fluidtab_rom_real T, p, rho, e, h, s, cp, cv, c, viscosity, conductivity, quality;
  fluidtab_rom_phase phase;
} fluidtab_rom_state;

typedef struct fluidtab_rom_table fluidtab_rom_table;

fluidtab_rom_status fluidtab_rom_at_T_p(const fluidtab_rom_table* table, fluidtab_rom_real T,
                                        fluidtab_rom_real p, fluidtab_rom_state* state);
fluidtab_rom_status fluidtab_rom_at_p_h(const fluidtab_rom_table* table, fluidtab_rom_real p,
                                        fluidtab_rom_real h, fluidtab_rom_state* state);

/* Quality 0 gives the saturated liquid, and 1 the saturated vapour. */
fluidtab_rom_status fluidtab_rom_at_p_quality(const fluidtab_rom_table* table, fluidtab_rom_real p,
                                              fluidtab_rom_real quality, fluidtab_rom_state* state);
fluidtab_rom_status fluidtab_rom_at_T_quality(const fluidtab_rom_table* table, fluidtab_rom_real T,
                                              fluidtab_rom_real quality, fluidtab_rom_state* state);

/* The rest is how a table is stored, and is not public interface. generator/exports/rom_table.hpp says
 * what the arrays hold. */

typedef struct {
  fluidtab_rom_real x_scale, shear, knee, y_origin, y_scale, x_min;
  uint16_t octaves; /* 0 if the mesh is absent */
  const uint16_t* tree;
  const uint16_t* cells;
  const fluidtab_rom_real* nodes;
} fluidtab_rom_mesh;

typedef struct {
  uint16_t count;
  const fluidtab_rom_real* rows;
} fluidtab_rom_line;

struct fluidtab_rom_table {
  fluidtab_rom_real R, Tc, pc, rho_c, core_T, core_p, T_min, T_max, p_min, p_max, tolerance, band_T;
  uint16_t lanes, pseudo_pure;
  fluidtab_rom_mesh T_p, p_h;
  fluidtab_rom_line saturation, melting, bubble, dew;
};

#ifdef __cplusplus
}
#endif

#endif
