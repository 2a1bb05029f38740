/* Lookups in fluidtab's tables, for C99 and for any language that can call it. Link fluidtab::c.
 *
 * All values are SI and per unit mass. Only fluidtab_open allocates, and threads may share a table. The
 * constants keep their values in every release. Each kind has a range of its own, so that one passed in the
 * wrong place, or unknown to an older library, gives FLUIDTAB_BAD_ARGUMENT. */
#ifndef FLUIDTAB_H_INCLUDED
#define FLUIDTAB_H_INCLUDED

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Statuses. Values are numbers up to FLUIDTAB_CLAMPED, and NaN for every higher status. */
enum {
  FLUIDTAB_OK = 0,
  FLUIDTAB_NEAR_CRITICAL = 1,
  FLUIDTAB_CLAMPED = 2,
  FLUIDTAB_OUT_OF_RANGE = 3,
  FLUIDTAB_INVALID_INPUT = 4,
  FLUIDTAB_SOLID = 5,
  FLUIDTAB_AMBIGUOUS = 6,
  FLUIDTAB_UNAVAILABLE = 7,
  FLUIDTAB_BLEND_TWO_PHASE = 8,
  FLUIDTAB_NOT_CONVERGED = 9,
  FLUIDTAB_BAD_ARGUMENT = 99
};

/* Values of the output FLUIDTAB_PHASE. */
enum {
  FLUIDTAB_UNKNOWN_PHASE = 0,
  FLUIDTAB_LIQUID = 1,
  FLUIDTAB_VAPOR = 2,
  FLUIDTAB_TWO_PHASE = 3,
  FLUIDTAB_SUPERCRITICAL = 4
};

/* Options, to be joined with |; 0 for none. */
enum {
  FLUIDTAB_CLAMP = 1 << 24,         /* answer a state outside the table with one on its edge */
  FLUIDTAB_EXACT_INVERSE = 1 << 25, /* polish (p,h) and (rho,e) results so that they invert (T,p) */
  FLUIDTAB_HINT_LIQUID = 1 << 26,   /* the side to take for a state on the saturation line */
  FLUIDTAB_HINT_VAPOR = 1 << 27
};

/* Pairs of inputs, named in the order of the arguments. */
enum {
  FLUIDTAB_T_P = 100,
  FLUIDTAB_P_H = 101,
  FLUIDTAB_RHO_E = 102,
  FLUIDTAB_P_S = 103,
  FLUIDTAB_RHO_T = 104,
  FLUIDTAB_H_S = 105,
  FLUIDTAB_P_RHO = 106,
  FLUIDTAB_P_E = 107,
  FLUIDTAB_P_QUALITY = 108,
  FLUIDTAB_T_QUALITY = 109
};

/* What fluidtab_constant gives. */
enum {
  FLUIDTAB_T_MIN = 200,
  FLUIDTAB_T_MAX = 201,
  FLUIDTAB_P_MIN = 202,
  FLUIDTAB_P_MAX = 203,
  FLUIDTAB_TOLERANCE = 204,
  FLUIDTAB_MOLAR_MASS = 205,   /* kg/mol */
  FLUIDTAB_GAS_CONSTANT = 206, /* J/(kg K) */
  FLUIDTAB_CRITICAL_T = 207,
  FLUIDTAB_CRITICAL_P = 208,
  FLUIDTAB_CRITICAL_RHO = 209
};

/* Directions for fluidtab_slope. */
enum { FLUIDTAB_BY_FIRST = 300, FLUIDTAB_BY_SECOND = 301, FLUIDTAB_ALONG_SATURATION = 302 };

/* Outputs. fluidtab_find, fluidtab_derivative and fluidtab_slope give further ones. */
enum {
  FLUIDTAB_NO_OUTPUT = 0,
  FLUIDTAB_T = 1000,
  FLUIDTAB_P = 1001,
  FLUIDTAB_RHO = 1002,
  FLUIDTAB_E = 1003,
  FLUIDTAB_H = 1004,
  FLUIDTAB_S = 1005,
  FLUIDTAB_CP = 1006,
  FLUIDTAB_CV = 1007,
  FLUIDTAB_C = 1008, /* the speed of sound */
  FLUIDTAB_Z = 1009,
  FLUIDTAB_VISCOSITY = 1010,
  FLUIDTAB_CONDUCTIVITY = 1011,
  FLUIDTAB_QUALITY = 1012,
  FLUIDTAB_VOID_FRACTION = 1013,
  FLUIDTAB_GRUNEISEN = 1014,
  FLUIDTAB_INVERSE_CP = 1015,

  FLUIDTAB_PHASE = 2000,
  FLUIDTAB_SURFACE_TENSION = 2001, /* this and the next are of the saturation line at the state's T */
  FLUIDTAB_DP_DT_SATURATION = 2002,
  FLUIDTAB_QUALITY_MOLAR = 2003,
  FLUIDTAB_RHO_LIQUID = 2004, /* in one phase, this and the next are its density */
  FLUIDTAB_RHO_VAPOR = 2005,

  FLUIDTAB_DP_DRHO_E = 3123, /* dp/drho at constant e */
  FLUIDTAB_DP_DE_RHO = 3132,
  FLUIDTAB_DT_DRHO_E = 3023,
  FLUIDTAB_DT_DE_RHO = 3032,
  FLUIDTAB_DRHO_DP_H = 3214,
  FLUIDTAB_DRHO_DH_P = 3241,
  FLUIDTAB_DRHO_DP_T = 3210,
  FLUIDTAB_DRHO_DT_P = 3201
};

typedef struct fluidtab_table fluidtab_table;

/* Maps a table's file read-only and checks it. On failure returns NULL, and writes the file's name, the cause
 * and the fix to `message`, cut to `message_size` bytes with their NUL. `message` may be NULL. */
fluidtab_table* fluidtab_open(const char* path, char* message, size_t message_size);

/* `table` may be NULL. */
void fluidtab_close(fluidtab_table* table);

/* Looks up one state, writes values[k] for each of outputs[k], and returns the status. */
int fluidtab_lookup(const fluidtab_table* table, int pair, double first, double second, int options,
                    size_t output_count, const int* outputs, double* values);

/* The same without a result, as a pure procedure of Fortran must be. */
void fluidtab_lookup_pure(const fluidtab_table* table, int pair, double first, double second, int options,
                          size_t output_count, const int* outputs, double* values, int* status);

/* Looks up `count` states, writing columns[k][i] for outputs[k] and state i. Returns how many statuses are
 * above FLUIDTAB_NEAR_CRITICAL. `statuses` may be NULL. No column may overlap another or an input. */
size_t fluidtab_lookup_batch(const fluidtab_table* table, int pair, size_t count, const double* first,
                             const double* second, int options, size_t output_count, const int* outputs,
                             double* const* columns, int* statuses);

/* Both phases on the saturation line, where `given`, FLUIDTAB_T or FLUIDTAB_P, has this `value`. Either of
 * `liquid` and `vapor` may be NULL. Returns the worse status. A mixture gives its bubble and dew points. */
int fluidtab_saturation(const fluidtab_table* table, int given, double value, size_t output_count,
                        const int* outputs, double* liquid, double* vapor);

/* Where the fluid starts to boil, and to condense; arguments as above. A mixture may have one of these
 * where it lacks the other. */
int fluidtab_bubble(const fluidtab_table* table, int given, double value, size_t output_count,
                    const int* outputs, double* values);
int fluidtab_dew(const fluidtab_table* table, int given, double value, size_t output_count,
                 const int* outputs, double* values);

/* The mole fractions of a state's liquid and vapour; in one phase, both are that phase's. `count` must be
 * fluidtab_component_count. Either of `x` and `y` may be NULL. Returns the status. */
int fluidtab_split(const fluidtab_table* table, int pair, double first, double second, int options,
                   size_t count, double* x, double* y);

size_t fluidtab_component_count(const fluidtab_table* table);

/* The next three give an output, or FLUIDTAB_NO_OUTPUT. Do not store it: it may differ between tables and
 * between releases. */

/* By the command line's name: "rho", "h_molar", "dh_dp_s", or an extra property of the table's recipe. */
int fluidtab_find(const fluidtab_table* table, const char* name);

/* (d of / d by) at constant `constant`, each one of FLUIDTAB_T, _P, _RHO, _E, _H and _S. */
int fluidtab_derivative(int of, int by, int constant);

/* For lookups, FLUIDTAB_BY_FIRST and _BY_SECOND give the exact slope of the table's own values by one input,
 * for FLUIDTAB_T to FLUIDTAB_INVERSE_CP. For fluidtab_saturation, FLUIDTAB_ALONG_SATURATION gives d/dT along
 * the line, for FLUIDTAB_T to FLUIDTAB_S. */
int fluidtab_slope(int of, int direction);

/* 1 if the table was built for this pair, else 0. */
int fluidtab_answers(const fluidtab_table* table, int pair);

/* NaN for an unknown constant. */
double fluidtab_constant(const fluidtab_table* table, int constant);

/* These texts last until the table is closed. They are NULL for a NULL table, and past the last index. */
const char* fluidtab_fluid(const fluidtab_table* table);
const char* fluidtab_recipe(const fluidtab_table* table);
const char* fluidtab_component_name(const fluidtab_table* table, size_t index);
const char* fluidtab_extra_name(const fluidtab_table* table, size_t index);
const char* fluidtab_extra_unit(const fluidtab_table* table, size_t index);

/* These last for ever, and are never NULL. */
const char* fluidtab_status_name(int status); /* such as "out_of_range" */
const char* fluidtab_status_text(int status); /* a sentence */
const char* fluidtab_phase_name(int phase);
const char* fluidtab_version(void);

#ifdef __cplusplus
}
#endif

#endif
