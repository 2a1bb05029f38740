# R410A, a near-azeotropic refrigerant blend with a glide of about 0.1 K.
fluid: R410A
T: [220 K, 420 K]
p: [50 kPa, 8 MPa]
