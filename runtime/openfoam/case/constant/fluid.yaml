fluid: CO2
T: [285, 310]
p: [9 MPa, 17 MPa]
inputs: [T-p, p-h]
