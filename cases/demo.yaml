# A column, a floor beam and a wind brace of a small warehouse. Names and numbers are placeholders.
format: 1

project:
  name: {fi: Esimerkkivarasto, en: Example warehouse}
  number: "0000"
  site: Esimerkkikatu 0, 00000 Esimerkkilä
  client: Esimerkkitilaaja Oy

document:
  number: LA-001
  revision: A
  date: 2026-12-01
  company: Esimerkkisuunnittelu Oy
  logo: logo.svg
  prepared: {name: N. N. 1, date: 2026-12-01}
  checked: {name: N. N. 2, date: 2026-12-01}
  approved: {name: N. N. 3, date: 2026-12-01}

basis:
  annex: FI
  consequence_class: CC2
  working_life: 50 years
  corrosivity: C2
  lowest_temperature: -20 °C
  forces_from: {fi: Erillinen kehälaskelma, en: A separate frame analysis}

items:
  - id: C1
    kind: member
    title: {fi: Julkisivupilari, en: Facade column}
    section: SHS 200x200x5
    forming: cold
    grade: S420MH
    length: 4 m
    buckling_length: 4 m
    sway: false
    forces:
      - {name: ULS1 lumi, N: -820 kN, Vz: 2.5 kN, My: {ends: [10 kNm, 0 kNm]}}
      - {name: ULS2 tuuli, N: -610 kN, Vz: 26 kN, My: {ends: [7 kNm, 0 kNm], span: 28 kNm, load: uniform}}

  - id: B1
    kind: member
    title: {fi: Parven palkki, en: Mezzanine beam}
    section: RHS 300x150x8
    forming: cold
    grade: S355J2H
    length: 6 m
    lateral_torsional: {length: 6 m, k: 1, loading: uniform, load_height: 150 mm}
    forces:
      - {name: ULS1 kenttä, My: 88 kNm}
      - {name: ULS1 tuki, Vz: 58.7 kN}
    concentrated_loads:
      - {name: Tuki A, F: 58.7 kN, M: 0 kNm, bearing: 100 mm, end_distance: 0 mm, webs: 2, reaction: true}
    deflections:
      - {name: SLS1, value: 14.3 mm, span: 6 m, limit: floor-girder}

  - id: D1
    kind: member
    title: {fi: Tuuliside, en: Wind brace}
    section: CHS 114.3x4
    forming: cold
    grade: S355J2H
    length: 5 m
    holes: {diameter: 22 mm, count: 2, filled: true}
    notes:
      fi: Side kiinnitetään kummastakin päästään läpipultilla *M20*.
      en: Each end of the brace is fixed with an *M20* through bolt.
    forces:
      - {name: ULS2 tuuli +x, N: -105 kN}
      - {name: ULS2 tuuli -x, N: 105 kN}
