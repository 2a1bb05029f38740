! Every procedure of the module, with floating-point traps on. Numbers are from CoolProp 8.
program module_test
  use, intrinsic :: ieee_arithmetic, only: ieee_is_nan
  use, intrinsic :: iso_fortran_env, only: dp => real64
  use fluidtab
  implicit none
  integer, parameter :: n = 3000
  type(fluidtab_table) :: co2, mixture
  type(fluidtab_state) :: x, states(n), grid(2, 2)
  real(dp) :: T(n), p(n), values(n, 2), wide(2*n, 2), v(2), liquid(2), vapor(2)
  integer :: statuses(n), status, i
  character(4096) :: path
  character(200) :: message

  call co2%open("absent.h5", status, message)
  call check(status /= 0 .and. index(message, "absent.h5: cannot open") == 1, "a missing file")
  call check(index(message, char(0)) == 0, "a message's padding")
  x = co2%at(FLUIDTAB_T_P, 290.0_dp, 6e6_dp)
  call check(x%status == FLUIDTAB_BAD_ARGUMENT .and. ieee_is_nan(x%rho) .and. co2%fluid() == "", "no table")

  call get_command_argument(1, path)
  call co2%open(path, status)
  call check(status == 0 .and. co2%fluid() == "CarbonDioxide" .and. co2%answers(FLUIDTAB_H_S), "facts")
  call check(near(co2%constant(FLUIDTAB_MOLAR_MASS), 0.0440098_dp, 1e-9_dp), "a constant")

  x = co2%at(FLUIDTAB_T_P, 290.0_dp, 6e6_dp)
  call check(x%ok() .and. fluidtab_phase_name(x%phase) == "liquid", "a state's status and phase")
  call check(near(x%rho, 820.76532_dp, 1e-4_dp) .and. near(x%c, 401.69877_dp, 1e-3_dp), "a state's values")
  call check(near(x%inverse_cp*x%cp, 1.0_dp, 1e-9_dp), "a state's last value")
  call check(near(co2%value(co2%find("rho_molar  "), FLUIDTAB_T_P, 290.0_dp, 6e6_dp), x%rho/0.0440098_dp, 1e-12_dp), &
             "an output by name")
  call check(near(co2%value(FLUIDTAB_T, FLUIDTAB_T_P, 900.0_dp, 6e6_dp, FLUIDTAB_CLAMP), 340.0_dp, 1e-9_dp), "an option")
  call co2%lookup(FLUIDTAB_T_P, 320.0_dp, 6e6_dp, [fluidtab_derivative(FLUIDTAB_T, FLUIDTAB_P, FLUIDTAB_H), &
                                                   fluidtab_slope(FLUIDTAB_P, FLUIDTAB_BY_SECOND)], v, status)
  call check(status == FLUIDTAB_OK .and. all(near(v, [8.8102247e-6_dp, 1.0_dp], 1e-3_dp)), "derivatives")
  grid = co2%at(FLUIDTAB_T_P, reshape([300.0_dp, 310.0_dp, 320.0_dp, 999.0_dp], [2, 2]), 6e6_dp)
  call check(count(grid%ok()) == 3 .and. fluidtab_status_name(grid(2, 2)%status) == "out_of_range", "any rank")

  T = [(256 + 80.0_dp*i/n, i=1, n)]
  p = [(2.1e6_dp + 4.8e6_dp*mod(37*i, n)/n, i=1, n)]
  do concurrent(i=1:n)
    states(i) = co2%at(FLUIDTAB_T_P, T(i), p(i))
  end do
  states(5)%rho = -1
  call co2%lookup(FLUIDTAB_RHO_E, states%rho, states%e, [FLUIDTAB_T, FLUIDTAB_C], values, statuses)
  call check(count(statuses > FLUIDTAB_NEAR_CRITICAL) == 1 .and. ieee_is_nan(values(5, 1)), "an array's statuses")
  call check(all(near(values(6:, 1), T(6:), 1e-3_dp)), "an array's values")
  wide = 0
  call co2%lookup(FLUIDTAB_T_P, T, p, [FLUIDTAB_H, FLUIDTAB_S], wide(::2, :), statuses)
  call check(all(near(wide(::2, 2), states%s, 1e-9_dp)) .and. maxval(abs(wide(2::2, :))) <= 0, "a section")
  call co2%lookup(FLUIDTAB_T_P, T(:0), p(:0), [FLUIDTAB_H, FLUIDTAB_S], values(:0, :), statuses(:0))

  call co2%lookup(FLUIDTAB_T_P, T, p(2:), [FLUIDTAB_H, FLUIDTAB_S], values, statuses)
  call check(all(statuses == FLUIDTAB_BAD_ARGUMENT) .and. all(ieee_is_nan(values)), "arrays that differ in size")
  call co2%lookup(FLUIDTAB_T_P, 290.0_dp, 6e6_dp, [FLUIDTAB_H], v, status)
  call check(status == FLUIDTAB_BAD_ARGUMENT .and. all(ieee_is_nan(v)), "too many values")
  call check(index(fluidtab_status_text(status), "unknown") > 0 .and. len(fluidtab_version()) >= 5, "texts")

  call co2%saturation(FLUIDTAB_T, 280.0_dp, [FLUIDTAB_P, FLUIDTAB_RHO], liquid, vapor, status)
  call check(status == FLUIDTAB_OK .and. all(near(liquid, [4160739.1_dp, 883.58277_dp], 1e-4_dp)) .and. &
             near(vapor(2), 121.74305_dp, 1e-4_dp), "saturation")
  call co2%saturation(FLUIDTAB_T, 280.0_dp, [FLUIDTAB_P], liquid, vapor, status)
  call check(status == FLUIDTAB_BAD_ARGUMENT .and. all(ieee_is_nan(vapor)), "too many saturated values")

  call co2%bubble(FLUIDTAB_P, 4160739.1_dp, [FLUIDTAB_T, FLUIDTAB_RHO], liquid, status)
  call co2%dew(FLUIDTAB_T, 280.0_dp, [FLUIDTAB_T, FLUIDTAB_RHO], vapor, i)
  call check(status + i == 0 .and. near(liquid(2), 883.58277_dp, 1e-4_dp) .and. &
             near(vapor(2), 121.74305_dp, 1e-4_dp), "bubble and dew points")
  call co2%split(FLUIDTAB_T_QUALITY, 280.0_dp, 0.5_dp, liquid(:1), vapor(:1), status)
  call check(status == FLUIDTAB_OK .and. near(liquid(1)*vapor(1), 1.0_dp, 0.0_dp), "mole fractions")
  call co2%split(FLUIDTAB_T_QUALITY, 280.0_dp, 0.5_dp, liquid, vapor, status)
  call check(status == FLUIDTAB_BAD_ARGUMENT .and. all(ieee_is_nan(vapor)), "too many mole fractions")
  call check(co2%component_count() == 1 .and. co2%component_name(1) == "CarbonDioxide" .and. &
             co2%component_name(0) == "", "components")

  call get_command_argument(2, path)
  call mixture%open(path, status)
  call check(status == 0 .and. mixture%component_name(2) == "n-Butane", "a mixture's components")
  call mixture%bubble(FLUIDTAB_P, 5e5_dp, [FLUIDTAB_T, FLUIDTAB_RHO], liquid, status)
  call mixture%dew(FLUIDTAB_T, 310.0_dp, [FLUIDTAB_P, FLUIDTAB_RHO], vapor, i)
  call check(status + i == 0 .and. all(near(liquid, [297.56358_dp, 546.58822_dp], 1e-4_dp)) .and. &
             all(near(vapor, [495382.54_dp, 11.364867_dp], 1e-4_dp)), "a mixture's bubble and dew points")
  call mixture%split(FLUIDTAB_T_P, 304.91884_dp, 5e5_dp, liquid, vapor, status)
  call check(status == FLUIDTAB_OK .and. all(near(liquid, [0.266933_dp, 0.733067_dp], 1e-3_dp)) .and. &
             all(near(vapor, [0.533067_dp, 0.466933_dp], 1e-3_dp)), "a mixture's mole fractions")
  call mixture%close()

  call co2%close()
  call co2%close()
  print "(a)", "passed"

contains

  elemental logical function near(value, expected, tolerance)
    real(dp), intent(in) :: value, expected, tolerance

    near = abs(value - expected) <= tolerance*abs(expected)
  end function

  subroutine check(condition, what)
    logical, intent(in) :: condition
    character(*), intent(in) :: what

    if (condition) return
    print "(2a)", "failed: ", what
    error stop 1
  end subroutine

end program
