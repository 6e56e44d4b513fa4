# Section 2: the units that are built, and what goes on the order.
format: 1

tables:
  versions:
    file: ../../catalogs/reggiana-rr/versions.csv
    label: Versions of each size
    source: Reggiana RR catalogue, 6.5, oil volumes and masses
  layouts:
    file: ../../catalogs/reggiana-rr/stages.csv
    label: Layout and stages of each version
    keys: {version: exact}
    source: Reggiana RR catalogue, 2.2
  ratings:
    file: ../../catalogs/reggiana-rr/ratings.csv
    label: Transmissible output torque T2
    keys: {size: exact, version: exact, ratio: exact, n2h: next_up}
    across: {key: n2h, value: torque}
    columns:
      torque: {label: Output torque T2, unit: Nm}
    fill_in: true
    harsher: {n2h: higher}
    source: Reggiana RR catalogue, 4, technical data of RR 2500
    note: >-
      Of the six column headings only n2·h = 100 000 is legible. The others are inferred as 10 000, 25 000,
      50 000, 500 000 and 1 000 000, which put the row of ratio 46.24 on one power law.
    trends:
      - {column: torque, falls_with: n2h, per_doubling: 25}
      - {column: torque, rises_with: size}
  unlisted_ratios:
    file: ../../catalogs/reggiana-rr/unlisted-ratios.csv
    label: Units whose ratios are not all listed
    source: Reggiana RR catalogue, 4, technical data of RR 2500

choices:
  size:
    label: Size
    group: Unit
    values: [2500, 3200, 4000, 5200, 6500, 8000, 10000, 15000, 20000, 25000, 40000, 55000]
    source: Reggiana RR catalogue, 2.2
  version:
    label: Version
    help: A linear unit has its input in line with the output. An angular one has a bevel stage at the input.
    group: Unit
    values:
      L1: Linear, 1 stage
      L2: Linear, 2 stages
      L3: Linear, 3 stages
      L4: Linear, 4 stages
      A2: Angular, 2 stages
      A2(A): Angular, 2 stages, smallest bevel gear
      A2(B): Angular, 2 stages, second bevel gear
      A2(C): Angular, 2 stages, third bevel gear
      A3: Angular, 3 stages
      A3(A): Angular, 3 stages, smallest bevel gear
      A3(B): Angular, 3 stages, second bevel gear
      A3(C): Angular, 3 stages, third bevel gear
      A4: Angular, 4 stages
      A4(A): Angular, 4 stages, smallest bevel gear
      A4(B): Angular, 4 stages, second bevel gear
      A4(C): Angular, 4 stages, third bevel gear
    source: Reggiana RR catalogue, 2.2
  ratio:
    label: Ratio
    help: Where a unit's ratios are not listed, type the one on its data sheet.
    group: Unit
    values_from: ratings.ratio
    open: {min: 4, max: 2500, example: 104.5, per: [size]}
    source: Reggiana RR catalogue, 2.2 and 3.9
  output:
    label: Output
    help: Only the solid shafts, MS and MC, are rated for a radial load.
    group: Unit
    values:
      MS: Solid splined shaft
      MC: Solid cylindrical shaft
      FS: Female splined shaft
      MH: Hollow shaft for a shrink disc
    source: Reggiana RR catalogue, 2.2
  input:
    label: Input setup
    help: The last field of the code. The standard input leaves it empty.
    group: Options
    values: {standard: Standard input, RF: Prepared for RF, BOC: Prepared for BOC}
    default: standard
    source: Reggiana RR catalogue, 2.2
  mounting:
    label: Mounting position
    help: The letter of the catalogue's drawing. It decides how full of oil the unit runs.
    group: Options
    values:
      A: Linear, horizontal, half full
      E: Linear, vertical (drawing E), full
      G: Linear, vertical (drawing G), full
      B1: Angular (drawing B1), half full
      B2: Angular (drawing B2), half full
      B3: Angular (drawing B3), half full
      B0: Angular (drawing B0), full
      F0: Angular (drawing F0), full
      F1: Angular (drawing F1), full
      F2: Angular (drawing F2), full
      F3: Angular (drawing F3), full
      H0: Angular (drawing H0), full
      H1: Angular (drawing H1), full
      H2: Angular (drawing H2), full
      H3: Angular (drawing H3), full
    default: A
    source: Reggiana RR catalogue, 6.4 and 6.5
  brake:
    label: Negative brake
    help: A brake on the gearbox input that closes when its pressure is released.
    group: Options
    values: {none: No brake, RF2: Brake RF2, RF5: Brake RF5, RF170-290: A brake from RF170 to RF290}
    default: none
    source: Reggiana RR catalogue, 2.1 and 5.1
  fast_input:
    label: Fast input
    help: An input shaft on its own bearings, for a drive by belt or coupling.
    group: Options
    values: {none: No input shaft, L: Light, M: Medium, P: Heavy}
    default: none
    detail: true
    source: Reggiana RR catalogue, 2.1, 3.18 and 6.4

inputs:
  brake_confirmed:
    as_in: ../common/definitions.yaml
    help: >-
      Answer yes once the brake's data sheet shows that it fits and holds the load. Give its braking torque at the
      output as the peak torque.
    per: [size, version, ratio, brake, torque]
    source: Reggiana RR catalogue, 2.1

values:
  layout:
    label: Layout
    formula: layouts(version).layout
  stages:
    label: Stages
    formula: layouts(version).stages

constraints:
  - id: versions
    label: Versions of each size
    table: versions
    because: Each size is built only in the versions that the catalogue lists for it.
    source: Reggiana RR catalogue, 6.5, oil volumes and masses
  - id: ratios
    label: Ratios of each unit
    table: [ratings, unlisted_ratios]
    columns: [size, version, ratio]
    because: >-
      A unit is built in the ratios of its technical data. You may type a ratio only for a unit whose ratios are not
      all listed here.
    source: Reggiana RR catalogue, 3.9 and 4
  - id: solid-shafts
    label: Solid output shafts
    when: output in ["MS", "MC"]
    require: number(size) <= 10000
    because: The solid shafts MS and MC end at size 10000.
    source: Reggiana RR catalogue, 3.19 and 6.5
  - id: linear-mountings
    label: Mounting positions of linear units
    when: version in ["L1", "L2", "L3", "L4"]
    require: mounting in ["A", "E", "G"]
    because: A linear unit is mounted in position A, E or G.
    source: Reggiana RR catalogue, 6.4 and 6.5
  - id: angular-mountings
    label: Mounting positions of angular units
    when: version not in ["L1", "L2", "L3", "L4"]
    require: mounting not in ["A", "E", "G"]
    because: An angular unit is mounted in one of the B, F and H positions.
    source: Reggiana RR catalogue, 6.4 and 6.5

checks:
  - id: brake
    as_in: ../common/definitions.yaml
    source: Reggiana RR catalogue, 2.1

advice:
  - id: mounting_on_order
    text: "Mounting position {{ mounting }}."
    on_order: true
    source: Reggiana RR catalogue, 6.4
  - id: brake_on_order
    when: brake != "none"
    text: >-
      With negative brake {{ brake }}. Its braking torque, and the input setup that it needs, are
      to be agreed with Reggiana Riduttori.
    caveat: The negative brake is not rated here. Its torque and its input setup rest on its own data sheet.
    on_order: true
    source: Reggiana RR catalogue, 2.1
  - id: fast_input_on_order
    when: fast_input != "none"
    text: "With fast input {{ fast_input }}."
    on_order: true
    source: Reggiana RR catalogue, 2.1
  - id: spline_accessories
    when: output in ["MS", "FS"]
    text: >-
      Accessories for splined outputs are ordered separately: drive flange (type 28), splined bush (type 29),
      end plate (type 12) and splined shaft (type 27).
    source: Reggiana RR catalogue, 2.1
  - id: indicative_selection
    text: Reggiana Riduttori gives its selection rules as a guide, and asks that its technical service review the choice.
    source: Reggiana RR catalogue, closing notice
