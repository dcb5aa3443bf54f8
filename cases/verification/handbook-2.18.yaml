# Ongelin and Valkonen, SSAB Domex Tube Rakenneputket (2016), example 2.18.
format: 1
project: {name: {fi: Käsikirjan esimerkki 2.18, en: Handbook example 2.18}}
basis: {annex: EN}
items:
  - id: E1
    kind: member
    section: RHS 400x200x6
    forming: cold
    grade: S420MH
    support_stiffeners: true
    lateral_torsional: {length: 0 m}  # the cross-section alone
    forces:
      - {name: ULS, My: 320 kNm, Vz: 650 kN}
