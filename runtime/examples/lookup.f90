! Usage: lookup TABLE. Throttles dense CO2 into the dome, with the elemental forms.
program lookup
  use, intrinsic :: iso_fortran_env, only: real64
  use fluidtab
  implicit none
  type(fluidtab_table) :: co2
  type(fluidtab_state) :: inlet, outlets(3)
  character(4096) :: path
  integer :: i

  call get_command_argument(1, path)
  call co2%open(path)

  inlet = co2%at(FLUIDTAB_T_P, 280.0_real64, 6e6_real64)
  if (.not. inlet%ok()) error stop "the inlet is not in the table"
  print "(a, f0.2)", "inlet: rho ", inlet%rho

  outlets = co2%at(FLUIDTAB_P_H, [5e6_real64, 3e6_real64, 1e3_real64], inlet%h)
  do i = 1, size(outlets)
    print "(2a, f6.2, a, f6.4)", fluidtab_status_name(outlets(i)%status), ": T ", outlets(i)%T, &
      " quality ", outlets(i)%quality
  end do

  call co2%close()
end program
