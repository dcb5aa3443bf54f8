# Ongelin and Valkonen, SSAB Domex Tube Rakenneputket (2016), example 2.1.
format: 1
project: {name: {fi: Käsikirjan esimerkki 2.1, en: Handbook example 2.1}}
basis: {annex: EN}
items:
  - id: E1
    kind: member
    section: RHS 200x100x5
    forming: cold
    grade: S420MH
    resistances: [compression]
