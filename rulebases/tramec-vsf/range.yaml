# Which units are built, their motor flanges, and their spares.
format: 1

tables:
  units:
    label: Units and their static efficiency
    file: ../../catalogs/tramec-vsf/units.csv
    keys: {input: exact, size: exact, ratio: exact}
    source: Tramec worm gearboxes, 6.3 Technical data
    trends:
      - {column: Rs, falls_with: ratio, strictly: true, per_doubling: 40}
      - {column: Rs, varies_with: size, step: 10}
      - {require: 0 < Rs <= 1}
  motor_flanges:
    label: Motor flanges that each unit takes
    file: ../../catalogs/tramec-vsf/motor-flanges.csv
    keys: {size: exact, ratio: exact, pam: exact}
    columns: {fits: {label: The unit takes this flange (yes or no), type: text}}
    fill_in: true
    source: Tramec worm gearboxes, 6.2 Designation
  spares:
    label: Bearings and seals
    file: ../../catalogs/tramec-vsf/spares.csv
    keys: {size: exact}
    source: Tramec worm gearboxes, chapter 6, spare parts

choices:
  input:
    label: Input
    group: Unit
    values: {VM: Flange for an IEC motor, VI: Input shaft}
    default: VI
    source: Tramec worm gearboxes, 6.2 Designation
  size:
    label: Size
    group: Unit
    values: [135, 150, 170, 230]
  ratio:
    label: Ratio
    group: Unit
    values: [7.5, 10, 28, 40, 80]
  pam:
    label: Motor flange
    help: The catalogue shows only 80 B5, on size 135. Any other must be confirmed.
    group: Options
    when: input == "VM"
    because: VM needs a motor flange. VI has an input shaft, and takes none.
    values:   # In brackets, the flange as the code spells it, which may be typed instead.
      56 B5: Frame 56, B5 (120/9)
      63 B5: Frame 63, B5 (140/11)
      71 B5: Frame 71, B5 (160/14)
      80 B5: Frame 80, B5 (200/19)
      90 B5: Frame 90, B5 (200/24)
      100 B5: Frame 100, B5 (250/28)
      112 B5: Frame 112, B5
      132 B5: Frame 132, B5 (300/38)
      160 B5: Frame 160, B5 (350/42)
      180 B5: Frame 180, B5 (350/48)
      200 B5: Frame 200, B5 (400/55)
      225 B5: Frame 225, B5 (450/60)
      250 B5: Frame 250, B5 (550/65)
      280 B5: Frame 280, B5 (550/75)
      56 B14: Frame 56, B14 (80/9)
      63 B14: Frame 63, B14 (90/11)
      71 B14: Frame 71, B14 (105/14)
      80 B14: Frame 80, B14 (120/19)
      90 B14: Frame 90, B14 (140/24)
      100 B14: Frame 100, B14 (160/28)
      112 B14: Frame 112, B14
    default: 80 B5
    source: Tramec worm gearboxes, 6.2 Designation

inputs:
  pam_confirmed:
    as_in: ../common/definitions.yaml
    help: Answer yes once Tramec, or the dimension drawing, confirms it for this size and ratio.
    per: [size, ratio, pam]
    formula: motor_flanges(size, ratio, pam).fits
    source: Tramec worm gearboxes, 6.2 Designation

values:
  motor_flange: {label: Motor flange diameter, unit: mm, formula: iec(pam).flange}
  motor_shaft: {label: Motor shaft diameter, unit: mm, formula: iec(pam).shaft}
  static_efficiency:
    label: Static efficiency Rs
    formula: units(input, size, ratio).Rs
    source: Tramec worm gearboxes, 6.3 Technical data
  spare_bearings: {label: Spare bearings, formula: spares(size).bearings}
  spare_seals: {label: Spare oil seals, formula: spares(size).seals}
  spare_cap: {label: Spare sealing cap, formula: spares(size).cap}

constraints:
  - id: built
    label: Units that are built
    table: units
    columns: [input, size, ratio]
    because: >-
      Size 135 has ratio 40. Size 150 has 7.5 and 40, size 170 has 40 and 80, and size 230 has 10, 28 and 40. VI is
      listed in sizes 135 and 170 only.
    source: Tramec worm gearboxes, 6.3 Technical data
    note: The spares list names a VI 150 with ratio 40, which the technical data strike out. It is not offered.
  - id: one-code-a-flange
    label: Flange of frames 100 and 112
    require: pam not in ["112 B5", "112 B14"]
    because: Frames 100 and 112 have the same flange and shaft, and so the same code. For a 112 motor choose 100.
    source: Tramec worm gearboxes, 6.2 Designation

advice:
  - id: two_outputs
    text: >-
      The unit has two hollow output shafts, which turn in step and in opposite directions. Torque and shaft loads are
      checked for each shaft, so both may carry the given torque at once.
    source: Tramec worm gearboxes, 6.3 Technical data
  - id: housing
    text: Housing and flanges are aluminium, painted blue RAL 5010.
    source: Tramec worm gearboxes, 6.1 Characteristics
  - id: spares
    text: "Spares by item number. Bearings {{ spare_bearings }}. Oil seals {{ spare_seals }}. Cap {{ spare_cap }}."
    source: Tramec worm gearboxes, chapter 6, spare parts
