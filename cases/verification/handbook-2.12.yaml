# Ongelin and Valkonen, SSAB Domex Tube Rakenneputket (2016), example 2.12.
format: 1
project: {name: {fi: Käsikirjan esimerkki 2.12, en: Handbook example 2.12}}
basis: {annex: EN}
items:
  - id: E1
    kind: member
    section: RHS 400x200x6
    forming: cold
    grade: S420MH
    support_stiffeners: true
    resistances: [shear_z]
