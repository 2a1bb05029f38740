# R134a for refrigeration, heat pumps and organic Rankine cycles.
fluid: R134a
T: [180 K, 455 K]
p: [1 kPa, 20 MPa]
