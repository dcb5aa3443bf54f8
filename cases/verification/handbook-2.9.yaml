# Ongelin and Valkonen, SSAB Domex Tube Rakenneputket (2016), example 2.9.
format: 1
project: {name: {fi: Käsikirjan esimerkki 2.9, en: Handbook example 2.9}}
basis: {annex: EN}
items:
  - id: E1
    kind: member
    section: SHS 200x200x5
    forming: cold
    grade: S420MH
    resistances: [bending_y]
