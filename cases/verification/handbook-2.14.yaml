# Ongelin and Valkonen, SSAB Domex Tube Rakenneputket (2016), example 2.14.
format: 1
project: {name: {fi: Käsikirjan esimerkki 2.14, en: Handbook example 2.14}}
basis: {annex: EN}
items:
  - id: E1
    kind: member
    section: CHS 323.9x5
    forming: cold
    grade: S420MH
    fabrication_quality: B
    length: 6 m
    resistances: [shear_z]
