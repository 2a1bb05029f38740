# R407C, a refrigerant blend with a glide of about 6 K.
fluid: R407C
T: [220 K, 420 K]
p: [50 kPa, 8 MPa]
