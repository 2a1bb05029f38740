# Normal hydrogen, from the liquid to storage at 700 bar and above.
fluid: Hydrogen
T: [14 K, 800 K]
p: [1 kPa, 100 MPa]
