/* Usage: lookup TABLE. Throttles dense CO2 into the dome, one state at a time and then in a batch. */
#include <fluidtab.h>
#include <stdio.h>

int main(int argc, char** argv) {
  char message[512];
  fluidtab_table* co2 = fluidtab_open(argc > 1 ? argv[1] : "co2.h5", message, sizeof message);
  if (co2 == NULL) {
    fprintf(stderr, "%s\n", message);
    return 2;
  }

  const int wanted[] = {FLUIDTAB_RHO, FLUIDTAB_H};
  double inlet[2];
  const int status = fluidtab_lookup(co2, FLUIDTAB_T_P, 280, 6e6, 0, 2, wanted, inlet);
  if (status > FLUIDTAB_NEAR_CRITICAL) {
    fprintf(stderr, "%s\n", fluidtab_status_text(status));
    fluidtab_close(co2);
    return 1;
  }
  printf("inlet: rho %.2f\n", inlet[0]);

  const double p[] = {5e6, 3e6, 1e3};
  const double h[] = {inlet[1], inlet[1], inlet[1]};
  double T[3];
  double quality[3];
  int statuses[3];
  const int outputs[] = {FLUIDTAB_T, FLUIDTAB_QUALITY};
  double* const columns[] = {T, quality};
  fluidtab_lookup_batch(co2, FLUIDTAB_P_H, 3, p, h, 0, 2, outputs, columns, statuses);
  for (int i = 0; i < 3; ++i)
    printf("%s: T %.2f quality %.4f\n", fluidtab_status_name(statuses[i]), T[i], quality[i]);

  fluidtab_close(co2);
  return 0;
}
