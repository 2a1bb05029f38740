/* The formulas are those of runtime/core. The generator compiles this file too, as C++, to verify what it
 * exports. */
#include "fluidtab_rom.h"

#if defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__
#error "fluidtab_rom.c tests for NaN: compile it without -ffast-math"
#endif

typedef fluidtab_rom_real real;
typedef fluidtab_rom_state RomState;
typedef fluidtab_rom_status RomStatus;
typedef fluidtab_rom_table Rom;

#ifdef FLUIDTAB_ROM_DOUBLE
typedef uint64_t Bits;
enum { mantissa_bits = 52, exponent_bias = 1023, log_terms = 10, root_steps = 4 };
#else
typedef uint32_t Bits;
enum { mantissa_bits = 23, exponent_bias = 127, log_terms = 5, root_steps = 3 };
#endif

enum { tree_plain, tree_cut, tree_halve_x, tree_halve_y, tree_shift = 14, tree_payload = 0x3FFF };
enum { tree_empty = tree_payload };
enum { lane_s = 2, lane_c, lane_inverse_cp, lane_gruneisen, lane_viscosity, lane_conductivity, most_lanes };

/* A piece of the saturation line: four numbers, then polynomials. Each after T has the vapour's next. */
enum { piece_p_low, piece_p_high, piece_band, piece_terms = 4, terms = 8 };
enum {
  line_T = 0,
  line_v = 1,
  line_h = 3,
  line_s = 5,
  line_dv_dp = 7,
  line_c = 9,
  line_inverse_cp = 11,
  line_cv = 13,
  line_viscosity = 15,
  line_conductivity = 17,
  most_line_lanes = 19
};

/* Arithmetic, without libm */

typedef union {
  real number;
  Bits bits;
} Word;

static int exponent(real x) {
  Word word;
  word.number = x;
  return (int)((word.bits << 1) >> (mantissa_bits + 1)) - exponent_bias;
}

static real power_of_two(int n) {
  Word word;
  word.bits = (Bits)(n + exponent_bias) << mantissa_bits;
  return word.number;
}

static real not_a_number(void) {
  Word word;
  word.bits = ~(Bits)0 >> 1;
  return word.number;
}

static int is_finite(real x) { return exponent(x) <= exponent_bias; }
static real magnitude(real x) { return x < 0 ? -x : x; }
static real at_least(real x, real floor) { return x > floor ? x : floor; }
static real within(real x, real low, real high) { return x < low ? low : (x > high ? high : x); }

/* x = 2^n m with m near 1, and ln m = 2 artanh((m - 1) / (m + 1)). */
static real logarithm(real x) {
  const int n = exponent(x * (real)1.4142135623730951);
  const real m = x * power_of_two(-n);
  const real f = (m - 1) / (m + 1);
  real sum = 0;
  for (int k = log_terms - 1; k >= 0; --k) sum = sum * f * f + 2 / (real)(2 * k + 1);
  return (real)n * (real)0.6931471805599453 + f * sum;
}

static real square_root(real x) {
  real root = power_of_two(exponent(x) / 2);
  for (int step = 0; step <= root_steps; ++step) root = (root + x / root) / 2;
  return root;
}

/* Statuses */

static RomStatus refuse(RomStatus status, RomState* state) {
  state->T = state->p = state->rho = state->e = state->h = state->s = state->cp = state->cv = state->c =
      state->viscosity = state->conductivity = state->quality = not_a_number();
  state->phase = FLUIDTAB_ROM_UNKNOWN;
  return status;
}

static int has_transport(const Rom* table) { return table->lanes == most_lanes; }

/* T on a polyline of (p, T), or `otherwise` beyond its ends. */
static real polyline_T(const fluidtab_rom_line* line, real p, real otherwise) {
  const real* row = line->rows;
  for (int i = 1; i < line->count && p >= row[0]; ++i, row += 2) {
    if (p <= row[2] && row[2] > row[0]) return row[1] + (row[3] - row[1]) * (p - row[0]) / (row[2] - row[0]);
  }
  return otherwise;
}

/* A T or p that was looked up may pass an edge by its `slack`, relatively. */
static RomStatus verdict(const Rom* table, real T, real p, real T_slack, real p_slack) {
  if (T < table->T_min * (1 - T_slack) || T > table->T_max * (1 + T_slack) ||
      p < table->p_min * (1 - p_slack) || p > table->p_max * (1 + p_slack)) {
    return FLUIDTAB_ROM_OUT_OF_RANGE;
  }
  const real margin = T * (T_slack + table->tolerance / 10);
  if (T + margin < polyline_T(&table->melting, p, 0)) return FLUIDTAB_ROM_SOLID;
  if (T - margin > polyline_T(&table->bubble, p, T) && T + margin < polyline_T(&table->dew, p, T)) {
    return FLUIDTAB_ROM_BLEND_TWO_PHASE;
  }
  const int in_core = magnitude(T - table->Tc) < table->core_T * table->Tc &&
                      magnitude(p - table->pc) < table->core_p * table->pc;
  return in_core ? FLUIDTAB_ROM_NEAR_CRITICAL : FLUIDTAB_ROM_OK;
}

static RomStatus judge(const Rom* table, real T_slack, real p_slack, RomState* state) {
  const RomStatus status = verdict(table, state->T, state->p, T_slack, p_slack);
  return status > FLUIDTAB_ROM_NEAR_CRITICAL ? refuse(status, state) : status;
}

/* One phase */

/* Where a state lies in its cell: the Hermite weights of the value and slope at each end of each side. */
typedef struct {
  unsigned entry;
  real x[4], y[4];
} Spot;

static void hermite(real offset, real length, real* weights) {
  const real t = offset / length;
  const real rise = t * t * (3 - 2 * t);
  const real bump = t * (1 - t) * length;
  weights[0] = 1 - rise;
  weights[1] = bump * (1 - t);
  weights[2] = rise;
  weights[3] = -bump * t;
}

/* 0 where the mesh has no cell. */
static int locate(const fluidtab_rom_mesh* mesh, real p, real b, Spot* spot) {
  real x = p * mesh->x_scale;
  real y = (b - mesh->shear * x / (1 + mesh->knee * x) - mesh->y_origin) * mesh->y_scale;
  const int octave = exponent(x) - exponent(mesh->x_min);
  if (octave < 0 || octave >= mesh->octaves || y < 0 || y >= 1) return 0;
  real width = power_of_two(exponent(x));
  real height = 1;
  x -= width;
  unsigned entry = mesh->tree[octave];
  while (entry >> tree_shift >= tree_halve_x) {
    real* offset = entry >> tree_shift == tree_halve_x ? &x : &y;
    real* length = entry >> tree_shift == tree_halve_x ? &width : &height;
    *length /= 2;
    const unsigned upper = *offset >= *length;
    if (upper) *offset -= *length;
    entry = mesh->tree[2 * (entry & tree_payload) + upper];
  }
  spot->entry = entry;
  hermite(x, width, spot->x);
  hermite(y, height, spot->y);
  return entry != tree_empty;
}

static int is_dense(const Rom* table, real rho) { return rho > table->rho_c && table->rho_c > 0; }

/* Completes a state that holds its inputs. Lane 1 is h in the (T,p) mesh, and T in the (p,h) mesh. */
static void single_phase(const Rom* table, const fluidtab_rom_mesh* mesh, const Spot* spot, RomState* state) {
  const uint16_t* corners = mesh->cells + 4 * (spot->entry & tree_payload);
  real lane[most_lanes];
  for (int n = 0; n < most_lanes; ++n) {
    lane[n] = 0;
    for (int corner = 0; corner < 4 && n < table->lanes; ++corner) {
      const real* f = mesh->nodes + 4 * ((uint32_t)corners[corner] * table->lanes + (uint32_t)n);
      const real* x = spot->x + 2 * (corner & 1);
      const real* y = spot->y + (corner & 2);
      lane[n] += (f[0] * x[0] + f[1] * x[1]) * y[0] + (f[2] * x[0] + f[3] * x[1]) * y[1];
    }
  }
  /* The floors act only in the critical core, and on the parts of a cell that lie outside the table. */
  state->rho = at_least(lane[0], (real)1e-20);
  *(mesh == &table->T_p ? &state->h : &state->T) = lane[1];
  state->e = state->h - state->p / state->rho;
  state->s = lane[lane_s] - table->R * logarithm(state->rho);
  state->c = at_least(lane[lane_c], (real)1e-3);
  const real inverse_cp = at_least(lane[lane_inverse_cp], (real)1e-16);
  const real ratio = lane[lane_gruneisen] / state->c;
  state->cp = 1 / inverse_cp;
  state->cv = 1 / (inverse_cp + ratio * ratio * magnitude(state->T));
  state->viscosity = has_transport(table) ? lane[lane_viscosity] : not_a_number();
  state->conductivity = has_transport(table) ? lane[lane_conductivity] : not_a_number();
  state->quality = is_dense(table, state->rho) ? 0 : 1;
  state->phase =
      state->T < table->Tc && is_dense(table, state->rho) ? FLUIDTAB_ROM_LIQUID : FLUIDTAB_ROM_VAPOR;
  if (state->T >= table->Tc && state->p >= table->pc && table->pc > 0)
    state->phase = FLUIDTAB_ROM_SUPERCRITICAL;
}

/* The saturation line */

typedef struct {
  const real* piece;
  real t; /* from -1 to 1 as p crosses the piece */
} Place;

static const real* piece_number(const Rom* table, int number) {
  const int lanes = has_transport(table) ? most_line_lanes : line_viscosity;
  return table->saturation.rows + (int32_t)number * (piece_terms + lanes * terms);
}

static real on_line(const Place* at, int lane) {
  const real* term = at->piece + piece_terms + lane * terms;
  real sum = 0;
  for (int k = terms - 1; k >= 0; --k) sum = sum * at->t + term[k];
  return sum;
}

/* -1 below the line or without one, 0 on it, and 1 above it, where `at` is its end. */
static int place_at_p(const Rom* table, real p, Place* at) {
  if (table->saturation.count == 0 || p < table->saturation.rows[piece_p_low]) return -1;
  int number = table->saturation.count - 1;
  while (p < piece_number(table, number)[piece_p_low]) --number;
  at->piece = piece_number(table, number);
  const real low = at->piece[piece_p_low];
  const real high = at->piece[piece_p_high];
  at->t = p > high ? 1 : ((p - low) - (high - p)) / (high - low);
  return p > high;
}

/* The saturation pressure, by Newton's method; that of the nearer end for a T off the line. */
static real place_at_T(const Rom* table, real T, Place* at) {
  int number = table->saturation.count;
  at->t = -1;
  do {
    at->piece = piece_number(table, --number);
  } while (number > 0 && T < on_line(at, line_T));
  const real* term = at->piece + piece_terms; /* line_T comes first */
  for (int step = 0; step < 6; ++step) {
    real slope = 0;
    for (int k = terms - 1; k > 0; --k) slope = slope * at->t + (real)k * term[k];
    at->t = within(at->t + (T - on_line(at, line_T)) / at_least(slope, (real)1e-20), -1, 1);
  }
  return (at->piece[piece_p_low] * (1 - at->t) + at->piece[piece_p_high] * (1 + at->t)) / 2;
}

static real mean(const Place* at, int lane, real vapor_share) {
  return (1 - vapor_share) * on_line(at, lane) + vapor_share * on_line(at, lane + 1);
}

/* `x` places the state on its tie line. `quality` is the same, or 0 or 1 for a saturated phase. */
static void dome_state(const Rom* table, const Place* at, real p, real x, real quality, RomState* state) {
  const real v = mean(at, line_v, x);
  state->T = on_line(at, line_T);
  state->p = p;
  state->rho = 1 / v;
  state->h = mean(at, line_h, x);
  state->e = state->h - p * v;
  state->s = mean(at, line_s, x);
  state->quality = quality;
  state->phase =
      quality <= 0 ? FLUIDTAB_ROM_LIQUID : (quality >= 1 ? FLUIDTAB_ROM_VAPOR : FLUIDTAB_ROM_TWO_PHASE);
  state->c = state->phase == FLUIDTAB_ROM_TWO_PHASE
                 ? v / square_root(at_least(-mean(at, line_dv_dp, x), (real)1e-30))
                 : mean(at, line_c, quality);
  state->cp = (1 - quality) / at_least(on_line(at, line_inverse_cp), (real)1e-16) +
              quality / at_least(on_line(at, line_inverse_cp + 1), (real)1e-16);
  state->cv = mean(at, line_cv, quality);
  state->viscosity = state->conductivity = not_a_number();
  if (has_transport(table)) {
    const real vapor_volume = quality * on_line(at, line_v + 1);
    state->viscosity =
        on_line(at, line_viscosity) * on_line(at, line_viscosity + 1) / mean(at, line_viscosity, 1 - quality);
    state->conductivity = mean(at, line_conductivity, vapor_volume / mean(at, line_v, quality));
  }
}

/* Lookups */

static RomStatus screen(const Rom* table, const fluidtab_rom_mesh* mesh, real p, real other) {
  if (mesh->octaves == 0) return FLUIDTAB_ROM_UNAVAILABLE;
  if (!is_finite(p) || !is_finite(other)) return FLUIDTAB_ROM_INVALID_INPUT;
  if (p < table->p_min || p > table->p_max || magnitude(other) > (real)1e15) return FLUIDTAB_ROM_OUT_OF_RANGE;
  return FLUIDTAB_ROM_OK;
}

RomStatus fluidtab_rom_at_T_p(const Rom* table, real T, real p, RomState* state) {
  RomStatus status = screen(table, &table->T_p, p, T);
  if (status == FLUIDTAB_ROM_OK) status = verdict(table, T, p, 0, 0);
  if (status > FLUIDTAB_ROM_NEAR_CRITICAL) return refuse(status, state);
  Spot spot;
  if (!locate(&table->T_p, p, T, &spot)) return refuse(FLUIDTAB_ROM_OUT_OF_RANGE, state);
  if (spot.entry >> tree_shift == tree_cut) {
    Place at;
    const int side = place_at_p(table, p, &at);
    const real superheat = side < 0 ? T : T - on_line(&at, line_T);
    if (side == 0 && magnitude(superheat) <= table->band_T * T) return refuse(FLUIDTAB_ROM_AMBIGUOUS, state);
    if (superheat > 0) ++spot.entry;
  }
  state->T = T;
  state->p = p;
  single_phase(table, &table->T_p, &spot, state);
  /* Around the critical point cp is so large that rounding in T can move h by much of its bound. */
  const int blurred = 100 * magnitude(T - table->Tc) < table->Tc &&
                      state->cp * power_of_two(4 - mantissa_bits) > table->tolerance * table->R;
  return status == FLUIDTAB_ROM_OK && blurred ? refuse(FLUIDTAB_ROM_AMBIGUOUS, state) : status;
}

RomStatus fluidtab_rom_at_p_h(const Rom* table, real p, real h, RomState* state) {
  const RomStatus screened = screen(table, &table->p_h, p, h);
  if (screened != FLUIDTAB_ROM_OK) return refuse(screened, state);
  const real slack = 2 * table->tolerance;
  Place at;
  const int side = place_at_p(table, p, &at);
  if (side == 0) {
    const real* band = at.piece + piece_band;
    const real to_liquid = h - on_line(&at, line_h);
    const real to_vapor = on_line(&at, line_h + 1) - h;
    if (to_liquid >= -band[0] && to_vapor >= -band[1]) {
      const real latent = to_liquid + to_vapor;
      const real x = to_liquid / latent;
      const real quality = to_liquid <= band[0] ? 0 : (to_vapor <= band[1] ? 1 : x);
      /* At low pressure a trace of vapour fills most of the volume, so rounding in h decides the density. */
      const real blur = band[0] * (on_line(&at, line_v + 1) - on_line(&at, line_v)) / latent;
      const int blurred = 2 * blur > table->tolerance * mean(&at, line_v, quality);
      dome_state(table, &at, p, x, quality, state);
      state->h = h;
      const RomStatus status = judge(table, slack, 0, state);
      if (table->pseudo_pure && state->phase == FLUIDTAB_ROM_TWO_PHASE) {
        return refuse(FLUIDTAB_ROM_BLEND_TWO_PHASE, state);
      }
      return status == FLUIDTAB_ROM_OK && blurred ? refuse(FLUIDTAB_ROM_AMBIGUOUS, state) : status;
    }
  }
  Spot spot;
  if (!locate(&table->p_h, p, h, &spot)) return refuse(FLUIDTAB_ROM_OUT_OF_RANGE, state);
  state->p = p;
  state->h = h;
  single_phase(table, &table->p_h, &spot, state);
  /* A cell can carry the liquid on below the line's lowest pressure. No such liquid is in the range. */
  if (side < 0 && table->saturation.count != 0 && is_dense(table, state->rho)) {
    return refuse(FLUIDTAB_ROM_OUT_OF_RANGE, state);
  }
  return judge(table, slack, 0, state);
}

static RomStatus screen_quality(const Rom* table, real given, real quality) {
  if (!is_finite(given) || !is_finite(quality) || quality < 0 || quality > 1)
    return FLUIDTAB_ROM_INVALID_INPUT;
  if (table->saturation.count == 0 || given <= 0 || given > (real)1e15) return FLUIDTAB_ROM_OUT_OF_RANGE;
  return table->pseudo_pure ? FLUIDTAB_ROM_BLEND_TWO_PHASE : FLUIDTAB_ROM_OK;
}

/* The line stops just short of the critical point, deep in the core, and its end serves the rest. */
RomStatus fluidtab_rom_at_p_quality(const Rom* table, real p, real quality, RomState* state) {
  const RomStatus screened = screen_quality(table, p, quality);
  if (screened != FLUIDTAB_ROM_OK) return refuse(screened, state);
  Place at;
  if (p > table->pc || place_at_p(table, p, &at) < 0) return refuse(FLUIDTAB_ROM_OUT_OF_RANGE, state);
  dome_state(table, &at, p, quality, quality, state);
  return judge(table, 2 * table->tolerance, 0, state);
}

RomStatus fluidtab_rom_at_T_quality(const Rom* table, real T, real quality, RomState* state) {
  const RomStatus screened = screen_quality(table, T, quality);
  if (screened != FLUIDTAB_ROM_OK) return refuse(screened, state);
  Place at;
  dome_state(table, &at, place_at_T(table, T, &at), quality, quality, state);
  const int off_line = magnitude(T - state->T) > table->band_T * T;
  state->T = T;
  const RomStatus status = judge(table, 0, 2 * table->tolerance, state);
  const int refused = T > table->Tc || (off_line && status == FLUIDTAB_ROM_OK);
  return refused ? refuse(FLUIDTAB_ROM_OUT_OF_RANGE, state) : status;
}
