# Ongelin and Valkonen, SSAB Domex Tube Rakenneputket (2016), example 2.13.
format: 1
project: {name: {fi: Käsikirjan esimerkki 2.13, en: Handbook example 2.13}}
basis: {annex: EN}
items:
  - id: E1
    kind: member
    section: RHS 400x200x8
    forming: cold
    grade: S420MH
    resistances: [shear_z]
