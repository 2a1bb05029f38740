# A pipeline natural gas of nine components.
fluid: NaturalGas
T: [200 K, 350 K]
p: [0.1 MPa, 10 MPa]
