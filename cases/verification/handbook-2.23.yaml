# Ongelin and Valkonen, SSAB Domex Tube Rakenneputket (2016), example 2.23.
format: 1
project: {name: {fi: Käsikirjan esimerkki 2.23, en: Handbook example 2.23}}
basis: {annex: EN}
items:
  - id: lower
    kind: member
    section: SHS 200x200x10
    forming: cold
    grade: S420MH
    concentrated_loads:
      - name: F  # an upper tube bears with both its walls over one web
        bearing: {section: SHS 100x100x5, walls: 2, plates: 20 mm}
        webs: 1
        end_distance: far

  - id: upper
    kind: member
    section: SHS 100x100x5
    forming: cold
    grade: S420MH
    concentrated_loads:
      - name: F  # its end rests on one wall of the lower tube
        bearing: {section: SHS 200x200x10, walls: 1, plates: 20 mm}
        webs: 2
        end_distance: 0 mm
