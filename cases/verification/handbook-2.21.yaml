# Ongelin and Valkonen, SSAB Domex Tube Rakenneputket (2016), example 2.21.
format: 1
project: {name: {fi: Käsikirjan esimerkki 2.21, en: Handbook example 2.21}}
basis: {annex: EN}
items:
  - id: E1
    kind: member
    section: SHS 160x160x5
    forming: cold
    grade: S420MH
    buckling_length: {y: 4 m, z: 4 m}
    sway: false
    forces:
      - name: ULS
        N: -400 kN
        My: {span: 12 kNm, load: uniform}
        Mz: {span: 12 kNm, load: point}
