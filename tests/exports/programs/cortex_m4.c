/* The surroundings of lookups.c on a bare Cortex-M4F. Output and exit go through Arm semihosting. */
#include <stdint.h>

int main(void);

enum { sys_write0 = 0x04, sys_exit = 0x18, application_exit = 0x20026, run_time_error = 0x20023 };

/* The call leaves the operation in r0 and its argument in r1. */
void semihost(uint32_t operation, uintptr_t argument);
__asm__(".text\n.thumb_func\nsemihost: bkpt 0xab\nbx lr");

void put_line(const char* line) { semihost(sys_write0, (uintptr_t)line); }

static void fault(void) { semihost(sys_exit, run_time_error); }

void reset(void) {
  *(volatile uint32_t*)0xE000ED88 |= 0xFU << 20; /* CPACR: turn the FPU on */
  __asm__ volatile("dsb\nisb");
  semihost(sys_exit, main() == 0 ? application_exit : run_time_error);
}

/* After the stack pointer, which cortex_m4.ld supplies: reset, NMI and hard fault. */
__attribute__((section(".vectors"), used)) static void (*const vectors[])(void) = {reset, fault, fault};
