# Ongelin and Valkonen, SSAB Domex Tube Rakenneputket (2016), example 2.22.
format: 1
project: {name: {fi: Käsikirjan esimerkki 2.22, en: Handbook example 2.22}}
basis: {annex: EN}
items:
  - id: E1
    kind: member
    section: CHS 323.9x5
    forming: cold
    grade: S420MH
    fabrication_quality: B
    buckling_length: {y: 6 m, z: 6 m}
    sway: false
    forces:
      - name: ULS
        N: -700 kN
        My: {ends: [18 kNm, 18 kNm]}
        Mz: {ends: [18 kNm, 18 kNm]}
