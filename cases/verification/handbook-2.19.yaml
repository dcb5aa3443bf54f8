# Ongelin and Valkonen, SSAB Domex Tube Rakenneputket (2016), example 2.19.
format: 1
project: {name: {fi: Käsikirjan esimerkki 2.19, en: Handbook example 2.19}}
basis: {annex: EN}
items:
  - id: E1
    kind: member
    section: SHS 200x200x8
    forming: cold
    grade: S420MH
    buckling_length: 0 m  # buckling is prevented
    forces:
      - {name: ULS, N: -1400 kN, My: 55 kNm, Mz: 50 kNm, Vz: 500 kN, Vy: 200 kN}
