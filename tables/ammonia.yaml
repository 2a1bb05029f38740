# Ammonia for refrigeration, fuel and synthesis.
fluid: Ammonia
T: [200 K, 700 K]
p: [1 kPa, 30 MPa]
