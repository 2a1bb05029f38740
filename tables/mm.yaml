# Hexamethyldisiloxane for organic Rankine cycles and dense-gas flows.
fluid: MM
T: [250 K, 650 K]
p: [1 kPa, 10 MPa]
