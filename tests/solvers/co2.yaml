# Across the dome, with every pair.
fluid: CO2
T: [255, 340]
p: [2 MPa, 7 MPa]
tolerance: 1e-4
