# Carbon dioxide for transcritical refrigeration, power cycles and pipelines.
fluid: CO2
T: [220 K, 800 K]
p: [1 kPa, 30 MPa]
