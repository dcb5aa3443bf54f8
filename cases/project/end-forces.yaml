# End forces alone, in Robot's layout. The peak moments are missing, so their upper bounds are derived.
format: 1
project: {name: {fi: Esimerkkipilarit, en: Example columns}}
basis: {annex: FI}
force_tables:
  - {file: end-forces.csv, layout: robot}
items:
  - {id: 1, kind: member, section: RHS 160x80x6, grade: S355J2H, length: 3 m}
  - {id: 2, kind: member, section: CHS 193.7x6, grade: S355J2H, length: 4 m}
