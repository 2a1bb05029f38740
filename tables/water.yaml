# Water and steam, from cold liquid to supercritical boilers.
fluid: Water
T: [275 K, 1073 K]
p: [1 kPa, 100 MPa]
