# Ongelin and Valkonen, SSAB Domex Tube Rakenneputket (2016), example 2.6.
format: 1
project: {name: {fi: Käsikirjan esimerkki 2.6, en: Handbook example 2.6}}
basis: {annex: EN}
items:
  - id: E1
    kind: member
    section: SHS 140x140x6
    forming: cold
    grade: S420MH
    resistances: [bending_y]
