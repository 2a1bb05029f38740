# Methane, from liquefied gas to the cooling channels of rocket engines.
fluid: Methane
T: [92 K, 625 K]
p: [1 kPa, 50 MPa]
