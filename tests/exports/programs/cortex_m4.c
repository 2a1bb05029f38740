/* The surroundings of lookups.c on a bare Cortex-M4F. Output and exit go through Arm semihosting. */
#include <stdint.h>

int main(void);

enum { sys_write0 = 0x04, sys_exit = 0x18, application_exit = 0x20026, run_time_error = 0x20023 };

static void semihost(uint32_t operation, uint32_t argument) {
  register uint32_t r0 __asm__("r0") = operation;
  register uint32_t r1 __asm__("r1") = argument;
  __asm__ volatile("bkpt 0xab" : "+r"(r0) : "r"(r1) : "memory");
}

void put_line(const char* line) { semihost(sys_write0, (uint32_t)line); }

static void fault(void) { semihost(sys_exit, run_time_error); }

void reset(void) {
  *(volatile uint32_t*)0xE000ED88 |= 0xFU << 20; /* CPACR: turn the FPU on */
  __asm__ volatile("dsb\nisb");
  semihost(sys_exit, main() == 0 ? application_exit : run_time_error);
}

/* After the stack pointer, which cortex_m4.ld supplies: reset, NMI and hard fault. */
__attribute__((section(".vectors"), used)) static void (*const vectors[])(void) = {reset, fault, fault};
