# Circular members, from a stocky tube to a thin shell, and what the rules do not cover.
format: 1
project: {name: {fi: Esimerkkejä pyöreistä putkista, en: Circular member samples}}
basis:
  annex: EN
  parameters: {gamma_M1: 1.1}
items:
  - id: stocky
    kind: member
    section: CHS 168.3x8
    grade: S355J2H
    length: 3 m
    sway: true
    buckling_length: 4.5 m
    forces:
      - {name: all, N: -150 kN, Vy: 200 kN, Vz: 250 kN, T: 5 kNm, My: 20 kNm, Mz: 10 kNm}

  - id: shell
    kind: member
    section: CHS 711x6
    grade: S355J2H
    length: 12 m
    fabrication_quality: C
    shell_ends: mixed
    forces:
      - {name: compression, N: -900 kN, Vz: 80 kN, T: 60 kNm, My: 180 kNm}
      - {name: tension, N: 1500 kN, My: 400 kNm, Mz: 100 kNm}

  - id: uncovered
    kind: member
    section: CHS 139.7x5
    grade: {name: Example S500, fy: 500 MPa, fu: 580 MPa}
    length: 3 m
    holes: {diameter: 22 mm, count: 2}
    forces:
      - {name: ULS1, N: 300 kN, My: 2 kNm}
    concentrated_loads:
      - {name: hanger, F: 10 kN, bearing: 50 mm}

  - id: overloaded
    kind: member
    section: CHS 88.9x4
    grade: S355J2H
    forces:
      - {name: ULS1, N: 400 kN, My: 1 kNm}
