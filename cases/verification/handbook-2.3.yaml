# Ongelin and Valkonen, SSAB Domex Tube Rakenneputket (2016), example 2.3.
format: 1
project: {name: {fi: Käsikirjan esimerkki 2.3, en: Handbook example 2.3}}
basis: {annex: EN}
items:
  - id: E1
    kind: member
    section: SHS 200x200x5
    forming: cold
    grade: S420MH
    buckling_length: {y: 4 m, z: 4 m}
    resistances: [compression, buckling_y, buckling_z]
