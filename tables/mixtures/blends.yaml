# Named mixtures, with fractions by `mass` or by `mole`. They agree with the predefined mixtures of CoolProp 8.
R404A:
  mass: {R125: 0.44, R143a: 0.52, R134a: 0.04}
  source: ANSI/ASHRAE Standard 34, nominal composition
R407C:
  mass: {R32: 0.23, R125: 0.25, R134a: 0.52}
  source: ANSI/ASHRAE Standard 34, nominal composition
R410A:
  mass: {R32: 0.5, R125: 0.5}
  source: ANSI/ASHRAE Standard 34, nominal composition
R448A:
  mass: {R32: 0.26, R125: 0.26, R1234yf: 0.2, R134a: 0.21, R1234ze(E): 0.07}
  source: ANSI/ASHRAE Standard 34, nominal composition
R454B:
  mass: {R32: 0.689, R1234yf: 0.311}
  source: ANSI/ASHRAE Standard 34, nominal composition
R454C:
  mass: {R32: 0.215, R1234yf: 0.785}
  source: ANSI/ASHRAE Standard 34, nominal composition
R507A:
  mass: {R125: 0.5, R143a: 0.5}
  source: ANSI/ASHRAE Standard 34, nominal composition
R513A:
  mass: {R1234yf: 0.56, R134a: 0.44}
  source: ANSI/ASHRAE Standard 34, nominal composition
Air:
  mole: {Nitrogen: 0.7812, Argon: 0.0092, Oxygen: 0.2096}
  source: Dry air of Lemmon, Jacobsen, Penoncello & Friend (2000), doi:10.1063/1.1285884
NaturalGas:
  mole:
    Methane: 0.859063
    Nitrogen: 0.010068
    CarbonDioxide: 0.014954
    Ethane: 0.084919
    n-Propane: 0.023015
    IsoButane: 0.003486
    n-Butane: 0.003506
    Isopentane: 0.000509
    n-Pentane: 0.00048
  source: The Ekofisk pipeline gas of Starling & Savidge (1992), AGA Report No. 8
