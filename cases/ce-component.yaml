# A floor beam that the workshop designs and CE marks by method 2:  rhsreport ce cases/ce-component.yaml
# Every name and number here is a placeholder. There is no such firm, notified body or certificate.
format: 1

project:
  name: {fi: ESIMERKKI Varasto, en: EXAMPLE warehouse}
  number: "0000"
  site: Esimerkkikatu 0, 00000 Esimerkkilä
  client: ESIMERKKI Tilaaja (not a real firm)

document:
  number: ESIMERKKI-LA-001
  revision: B
  date: 2026-12-01
  company: ESIMERKKI Konepaja (not a real firm)
  logo: logo.svg
  prepared: {name: N. N. 1, qualification: pätevyys / qualification, date: 2026-11-30}
  checked: {name: N. N. 2, date: 2026-12-01}
  approved: {name: N. N. 3, date: 2026-12-01}
  revisions:
    - {revision: A, date: 2026-11-02, by: N. N. 1, description: {fi: Ensimmäinen versio, en: First issue}}
    - {revision: B, date: 2026-12-01, by: N. N. 1, description: {fi: Profiilia suurennettu, en: Larger section}}

basis:
  annex: FI
  consequence_class: CC2
  loading: static
  working_life: 50 years
  corrosivity: C2
  lowest_temperature: -20 °C
  fire_class: none
  structural_model:
    fi: Yksiaukkoinen, vapaasti tuettu palkki. Päätylevyt estävät kiertymän tuilla. Ensimmäisen kertaluvun teoria.
    en: A simply supported single span. End plates prevent twist at the supports. First-order analysis.
  loads:
    fi: Pysyvä 5,0 kN/m, hyötykuorma 9,2 kN/m (luokka E). ULS1 = 1,15 G + 1,5 Q; SLS1 = G + Q.
    en: Permanent 5.0 kN/m, imposed 9.2 kN/m (category E). ULS1 = 1.15 G + 1.5 Q; SLS1 = G + Q.
  forces_from: {fi: Laskettu luvussa 3, en: Worked out in chapter 3}
  erection:
    fi: Palkki pultataan kummastakin päästä ennen nostoraksien irrotusta.
    en: The beam is bolted at both ends before the slings are released.

chapters:
  - title: {fi: Voimasuureet, en: Internal forces}
    text:
      fi: |
        ![Rakennemalli](ce-component.svg)

        Mitoituskuorma on 1,15 · 5,0 + 1,5 · 9,2 = 19,55 kN/m ja jänneväli 6 m, joten **M = 88,0 kNm** ja **V = 58,7 kN**.
        Taipuma ominaiskuormalla 14,2 kN/m on 14,9 mm.
      en: |
        ![The structural model](ce-component.svg)

        The design load is 1.15 · 5.0 + 1.5 · 9.2 = 19.55 kN/m and the span 6 m, so **M = 88.0 kNm** and **V = 58.7 kN**.
        The deflection under the characteristic load of 14.2 kN/m is 14.9 mm.

manufacturer:
  name: ESIMERKKI Konepaja (not a real firm)
  address: Esimerkkitie 0, 00000 Esimerkkilä
  notified_body: {name: EXAMPLE notified body (does not exist), number: "0000"}
  certificate: {number: 0000-CPR-EXAMPLE, execution_class: EXC2, covers_design: true}

components:
  - mark: M101
    description: {fi: Parven palkki, en: Mezzanine beam}
    quantity: 4
    items: [B1]
    method: 2
    declaration:
      number: EXAMPLE-DoP-001
      product_type: EXAMPLE-M101
      first_marked: 2026
      signatory: N. N. 4
      place: Esimerkkilä
      date: 2026-12-20
    specification: {number: ESIMERKKI-KE-001, revision: A, prepared: N. N. 1}
    design_brief: {number: ESIMERKKI-SS-001, revision: A, prepared: N. N. 1}
    drawings: [ESIMERKKI-101]
    welded: true
    tolerance_class: 1
    corrosion_protection:
      type: painted
      system: EN ISO 12944-5, EP 120/2, Sa 2½
      life: 20 years
    additional_mass: 18 kg
    welds: {fi: "Päätylevyt: pienahitsi ympäri, a = 5 mm.", en: "End plates: fillet weld all round, a = 5 mm."}
    centre_of_gravity: {fi: Jänteen keskellä., en: At midspan.}
    lifting_points: {fi: "Kaksi raksia, 1,2 m päistä.", en: "Two slings, 1.2 m from the ends."}

items:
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
    deflections:
      - {name: SLS1, value: 14.9 mm, span: 6 m, limit: floor-girder}
    resistances: [lateral_torsional_buckling, shear_z]
