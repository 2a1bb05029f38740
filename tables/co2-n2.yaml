# Captured carbon dioxide with nitrogen as its impurity, for pipelines.
fluid: {CO2: 0.95, Nitrogen: 0.05}
T: [230 K, 450 K]
p: [0.1 MPa, 20 MPa]
