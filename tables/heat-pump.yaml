# Propane for a heat pump's controller: small enough to export as C source. See docs/embedded.md.
name: heat pump
fluid: propane
T: [230 K, 400 K]
p: [0.1 MPa, 3 MPa]
tolerance: 1e-3
inputs: [T-p, p-h, p-quality, T-quality]
