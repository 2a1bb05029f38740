# Helium, from just above the lambda point to gas-cooled reactors.
fluid: Helium
T: [2.2 K, 1200 K]
p: [1 kPa, 30 MPa]
