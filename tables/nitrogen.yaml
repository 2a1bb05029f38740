# Nitrogen, from cryogenic liquid to hot compressed gas.
fluid: Nitrogen
T: [65 K, 1000 K]
p: [1 kPa, 50 MPa]
