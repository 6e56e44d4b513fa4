# The rest of the code, and what goes on the order under "other indications".
format: 1
include: [range.yaml]

tables:
  output_shafts:
    label: Bore of the hollow output shaft
    file: ../../catalogs/siti-cmu/output-shafts.csv
    keys: {size: exact, output_shaft: exact}
    fill_in: true
    source: SITI combined gearboxes, C.2 Configuration
    note: The dimension pages are not transcribed. The only known bore is the one in the catalogue's example of an order code.
  typed_output_shafts:
    label: Bores that the user types
    file: ../../catalogs/siti-cmu/typed-output-shafts.csv
    source: SITI combined gearboxes, C.8 Performance and dimensions

choices:
  output_shaft:
    label: Output bore
    help: The diameter of the hollow output shaft in mm, from the dimension page of the size.
    group: Options
    values_from: output_shafts.output_shaft
    default: 28
    open: {min: 6, max: 110, per: [size]}
    source: SITI combined gearboxes, C.2 Configuration
  version:
    label: Output flange
    group: Options
    values:
      F: Flange F
      FBR: Flange FBR
      FBM: Flange FBM
      FBML: Flange FBML, up to size 75
      none: No output flange
    default: F
    source: SITI combined gearboxes, C.2 Configuration and C.5 Position of output flange
    note: The catalogue treats the flange as optional but has no code for a unit without one, so the field is then left out.
  mounting:
    label: Mounting position
    help: As in the catalogue's sketches. It decides how the gears and bearings are lubricated.
    group: Options
    values:
      BAL: BAL, standard
      BAR: BAR
      AAL: AAL
      AAR: AAR
      VAL: VAL
      VAR: VAR
      WAL: WAL
      WAR: WAR
    default: BAL
    source: SITI combined gearboxes, C.4 Mounting position
  with_motor:
    label: Supplied with its motor
    group: Options
    when: pam != "none"
    because: A motor can be supplied only on a unit with a motor flange.
    otherwise: no
    values: [no, yes]
    default: no
    source: SITI combined gearboxes, C.2 Configuration
  terminal_box:
    label: Position of the motor's terminal box
    help: Standard is 3 in the B and A mounting positions, and 1 in the V and W positions.
    group: Options
    when: with_motor == "yes"
    because: The position of the terminal box is ordered only for a unit that is supplied with its motor.
    values: [standard, 1, 2, 3, 4]
    default: standard
    detail: true
    source: SITI combined gearboxes, C.5 Position of motor terminal box
  output_bearings:
    label: Output bearings
    group: Options
    values: {standard: Standard, taper: "Taper roller, on request"}
    default: standard
    detail: true
    source: SITI worm gearboxes, Design features 5
  output_material:
    label: Material of the hollow output shaft
    group: Options
    values: {cast_iron: "Grey iron, standard", stainless: "Stainless steel, on request"}
    default: cast_iron
    detail: true
    source: SITI worm gearboxes, Design features 3
  oil_plugs:
    label: Oil plugs
    help: Filler, drain and level plugs. A unit filled for life has none unless they are ordered.
    group: Options
    values: [no, yes]
    default: no
    detail: true
    source: SITI worm gearboxes, Lubrication

constraints:
  - id: output_bore
    label: Output bores by size
    table: [output_shafts, typed_output_shafts]
    because: This bore is listed for another size only. Take the bore from the dimension page of your size.
    source: SITI combined gearboxes, C.2 Configuration
  - id: fbml_sizes
    label: Sizes with flange FBML
    when: version == "FBML"
    require: size in ["30-40", "30-50", "30-63", "40-75"]
    because: Flange FBML is made only up to size 75.
    source: SITI combined gearboxes, C.2 Configuration

values:
  terminal_box_position:
    label: Terminal box position
    cases:
      - {when: terminal_box != "standard", formula: terminal_box}
      - {when: 'mounting in ["BAL", "BAR", "AAL", "AAR"]', text: 3}
      - text: 1
    source: SITI combined gearboxes, C.4 Mounting position

advice:
  - id: flange_position
    when: version != "none"
    text: "Position of output flange {{ version }}: add its code from the catalogue's sketch C.5."
    on_order: true
    source: SITI combined gearboxes, C.5 Position of output flange
    note: The sketch and its codes are not transcribed.
  - id: motor
    when: with_motor == "yes"
    text: >-
      With {{ "brake motor" if brake_motor == "yes" else "motor" }} IEC {{ pam }}, terminal box in position
      {{ terminal_box_position }}. Add its power, poles and supply.
    on_order: true
    source: SITI combined gearboxes, C.2 Configuration and C.5 Position of motor terminal box
  - id: special_mounting
    when: mounting != "BAL"
    text: The lubrication depends on the mounting position. Run the unit only in position {{ mounting }}, as ordered.
    source: SITI combined gearboxes, C.4 Mounting position
  - id: taper_bearings
    when: output_bearings == "taper"
    text: Taper roller bearings on the output shaft.
    on_order: true
    source: SITI worm gearboxes, Design features 5
  - id: stainless_shaft
    when: output_material == "stainless"
    text: Hollow output shaft in stainless steel.
    on_order: true
    source: SITI worm gearboxes, Design features 3
  - id: plugs
    when: oil_plugs == "yes"
    text: With filler, drain and level plugs, placed for position {{ mounting }}.
    on_order: true
    source: SITI worm gearboxes, Lubrication
