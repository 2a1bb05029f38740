# R454C, a refrigerant blend of low global warming potential.
fluid: R454C
T: [220 K, 420 K]
p: [50 kPa, 8 MPa]
