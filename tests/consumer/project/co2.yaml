fluid: CO2
T: 320:400
p: 5MPa:10MPa
tolerance: 1e-4
transport: false
