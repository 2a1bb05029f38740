/* For qemu's mps2-an386. The stack is the 1 KiB at the bottom of RAM, and there is no other memory to write. */
ENTRY(reset)
SECTIONS {
  .text 0 : { LONG(0x20000400) KEEP(*(.vectors)) *(.text*) *(.rodata*) }
  .data : { *(.data*) *(.bss*) }
  ASSERT(SIZEOF(.data) == 0, "lookups may use no static RAM")
}
