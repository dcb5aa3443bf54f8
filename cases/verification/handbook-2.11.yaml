# Ongelin and Valkonen, SSAB Domex Tube Rakenneputket (2016), example 2.11.
format: 1
project: {name: {fi: Käsikirjan esimerkki 2.11, en: Handbook example 2.11}}
basis: {annex: EN}
items:
  - id: E1
    kind: member
    section: RHS 300x100x5
    forming: cold
    grade: S420MH
    length: 7 m
    lateral_torsional: {k: 0.5, C1: 0.712, C2: 0.652, load_height: 150 mm}
    resistances: [bending_y, lateral_torsional_buckling]
