# Ongelin and Valkonen, SSAB Domex Tube Rakenneputket (2016), example 2.15.
format: 1
project: {name: {fi: Käsikirjan esimerkki 2.15, en: Handbook example 2.15}}
basis: {annex: EN}
items:
  - id: E1
    kind: member
    section: CHS 323.9x8
    forming: cold
    grade: S420MH
    resistances: [shear_z]
