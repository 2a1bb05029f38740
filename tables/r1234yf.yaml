# R1234yf for air conditioning and heat pumps.
fluid: R1234yf
T: [180 K, 410 K]
p: [1 kPa, 20 MPa]
