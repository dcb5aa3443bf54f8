# Ongelin and Valkonen, SSAB Domex Tube Rakenneputket (2016), example 2.8.
format: 1
project: {name: {fi: Käsikirjan esimerkki 2.8, en: Handbook example 2.8}}
basis: {annex: EN}
items:
  - id: E1
    kind: member
    section: SHS 160x160x5
    forming: cold
    grade: S420MH
    resistances: [bending_y]
