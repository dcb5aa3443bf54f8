# Ongelin and Valkonen, SSAB Domex Tube Rakenneputket (2016), example 2.4.
format: 1
project: {name: {fi: Käsikirjan esimerkki 2.4, en: Handbook example 2.4}}
basis: {annex: EN}
items:
  - id: E1
    kind: member
    section: SHS 200x200x8
    forming: cold
    grade: S420MH
    buckling_length: {y: 4 m, z: 4 m}
    resistances: [compression, buckling_y, buckling_z]
