# A simple natural gas, from liquefaction to pipeline pressures.
fluid: {Methane: 0.85, Ethane: 0.1, n-Propane: 0.05}
T: [130 K, 400 K]
p: [0.1 MPa, 20 MPa]
