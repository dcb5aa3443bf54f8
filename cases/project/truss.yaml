# A pin-jointed roof truss of 12 m, with its forces in a table. The loads are made up.
format: 1
project: {name: {fi: Esimerkkiristikko, en: Example truss}}
basis: {annex: FI}

force_tables:
  - {file: forces.csv, layout: plain}
member_tables:
  - {file: members.csv}

groups:
  Yläpaarre:
    kind: member
    section: SHS 150x150x6
    grade: S355J2H
    length: 3 m
    ids: [YP1, YP2, YP3, YP4]
    report: together
  Alapaarre:
    kind: member
    section: SHS 100x100x4
    grade: S355J2H
    report: together
  Uumasauvat:
    kind: member
    section: SHS 70x70x3
    grade: S355J2H
    length: 2121 mm
    ids: [D1, D2, D3, D4, D5, D6, D7, D8]
    report: together
