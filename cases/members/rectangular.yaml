# Rectangular members that between them use most rules.
format: 1
project: {name: {fi: Esimerkkejä suorakaideputkista, en: Rectangular member samples}}
basis: {annex: FI}
items:
  - id: slender-web
    kind: member
    title: {fi: Hoikka uuma ja laippa, en: Slender web and flange}
    section: RHS 500x300x4
    grade: S355J2H
    length: 6 m
    support_stiffeners: true
    forces:
      - {name: shear, Vz: 330 kN, My: 150 kNm}
      - {name: axial, N: -200 kN, Vz: 330 kN, My: 140 kNm}
      - {name: torsion, N: -100 kN, Vz: 120 kN, Vy: 30 kN, T: 45 kNm, My: 40 kNm, Mz: 10 kNm}

  - id: twisting
    kind: member
    title: {fi: Kiepahtava pilari, en: Column prone to lateral-torsional buckling}
    section: RHS 200x80x8
    forming: hot
    grade: S460NH
    length: 9 m
    buckling_length: {y: 9 m, z: 6.3 m}
    initial_bow: L/750
    lateral_torsional: {C1: 1.3}
    forces:
      - {name: compression, N: -60 kN, My: {ends: [-40 kNm, 10 kNm], span: 25 kNm, load: point}, Mz: 3 kNm}
      - {name: tension, N: 100 kN, My: 60 kNm, Mz: {ends: [8 kNm, -4 kNm]}}

  - id: stub
    kind: member
    title: {fi: Lyhyt konsoli, en: Short bracket}
    section: RHS 200x120x10
    grade: {name: S355J2H, fu: 470 MPa}
    length: 0.4 m
    buckling_length: 0.8 m
    forces:
      - {name: all, N: -300 kN, Vz: 500 kN, Vy: 60 kN, T: 4 kNm, My: 50 kNm, Mz: 15 kNm}
      - {name: torque, Vz: 100 kN, T: 40 kNm, My: 40 kNm}

  - id: holes
    kind: member
    title: {fi: Reiällinen paarre, en: Chord with holes}
    section: RHS 160x80x6
    grade: S355
    length: 2 m
    holes:
      diameter: 18 mm
      count: 4
      per_flange: 0
      per_web: 2
      staggered: {count: 6, diagonals: 4, s: 40 mm, p: 40 mm}
      filled: false
      slip_resistant: true
    forces:
      - {name: tension, N: 400 kN, Vz: 40 kN, My: 8 kNm}
      - {name: compression, N: -300 kN}
      - {name: impact, situation: accidental, N: 690 kN}

  - id: crossing
    kind: member
    title: {fi: Pistekuormia, en: Concentrated loads}
    section: RHS 250x150x6
    grade: S420MH
    length: 5 m
    plastic_hinge: true
    forces:
      - {name: ULS1, Vz: 60 kN, My: 70 kNm}
    concentrated_loads:
      - {name: purlin, F: 90 kN, combination: ULS1, bearing: {tw: 6 mm, tf: 9 mm, r: 12 mm}, end_distance: 2 m}
      - name: post
        F: 120 kN
        M: 30 kNm
        bearing: {tw: 8 mm, tf: 12 mm, a: 4 mm, plates: 10 mm}
        end_distance: far
        opposing: {distance: 0 mm, bearing: 50 mm}
    deflections:
      - {name: SLS1, value: 24 mm, precamber: 10 mm, permanent: 9 mm, limit: roof-girder}
      - {name: SLS2, value: 8 mm, limit: L/500}
