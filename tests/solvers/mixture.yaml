# Across the envelope, with every pair.
fluid: Propane=0.4,Butane=0.6
T: [285, 325]
p: [4 bar, 6 bar]
tolerance: 1e-4
transport: false
