# Ongelin and Valkonen, SSAB Domex Tube Rakenneputket (2016), example 2.16.
format: 1
project: {name: {fi: Käsikirjan esimerkki 2.16, en: Handbook example 2.16}}
basis: {annex: EN}
items:
  - id: E1
    kind: member
    section: RHS 400x200x6
    forming: cold
    grade: S420MH
    forces:
      - {name: ULS, T: 170 kNm}
