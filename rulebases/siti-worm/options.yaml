# Mounting position, what SITI builds on request, housings and keys.
format: 1

tables:
  keys:
    file: ../../catalogs/siti-worm/keys.csv
    label: Keys to DIN 6885
    keys: {diameter: next_up}
    source: SITI general information, Keys
    trends:
      - {column: [width, height, shaft_depth, hub_depth], rises_with: diameter, step: 50}
      - {column: [depth_tolerance, r1, r2], rises_with: diameter, step: 100}
      - {column: height, equals: shaft_depth + hub_depth - 0.3, within: 6}

choices:
  mounting:
    label: Mounting position
    help: The positions are not listed here. For any but the standard one, type its code from your catalogue.
    group: Options
    values: {standard: The standard position of the series}
    default: standard
    open: {pattern: "[A-Z][A-Z0-9]{0,3}", example: V5, per: [series]}
    source: SITI general information, Lubrication
  output_bearings:
    label: Output bearings
    group: Options
    values: {standard: Standard, taper: Taper roller bearings}
    default: standard
    detail: true
    source: SITI worm gearboxes, Design features, 5
  output_material:
    label: Hollow output shaft
    group: Options
    values: {cast_iron: Grey cast iron, stainless: Stainless steel}
    default: cast_iron
    detail: true

inputs:
  driven_shaft_diameter:
    label: Diameter of the driven shaft
    help: Give it to get the size of the key and keyway.
    group: Options
    unit: mm
    min: 6
    max: 290
    optional: true
    detail: true

values:
  housing:
    label: Housing
    cases:
      - when: series == "U-MU" and size == "30"
        text: nylon 6.6, as are the motor flanges
      - when: series == "U-MU" or number(size) <= 80
        text: die-cast aluminium, unpainted
      - text: cast iron, powder-coated in RAL 5010
    source: SITI worm gearboxes, Design features, 4
  key_width: {label: Key width, unit: mm, formula: keys(diameter=driven_shaft_diameter).width}
  key_height: {label: Key height, unit: mm, formula: keys(diameter=driven_shaft_diameter).height}
  keyway_depth: {label: Keyway depth in the shaft, unit: mm, formula: keys(diameter=driven_shaft_diameter).shaft_depth}

constraints:
  - id: stainless-shaft
    label: Series with a stainless shaft
    when: output_material == "stainless"
    require: series == "U-MU"
    because: Only U-MU is offered with a stainless hollow shaft.
    source: SITI worm gearboxes, Design features, 3

advice:
  - id: mounting
    text: "Mounting position: {{ mounting }}."
    on_order: true
    source: SITI general information, Lubrication
  - id: taper_output
    when: output_bearings == "taper"
    text: Taper roller bearings on the output shaft.
    on_order: true
    source: SITI worm gearboxes, Design features, 5
  - id: stainless_output
    when: output_material == "stainless"
    text: Hollow output shaft in stainless steel.
    on_order: true
    source: SITI worm gearboxes, Design features, 3
  - id: housing
    text: The housing is {{ housing }}.
    source: SITI worm gearboxes, Design features, 4
  - id: taper_input
    when: pam == "none" and pre_stage == "none" and number(size) >= 70
    text: The input shaft runs in taper roller bearings as standard.
    source: SITI worm gearboxes, Design features, 5
  - id: key
    when: known(driven_shaft_diameter)
    text: The driven shaft takes a key {{ key_width }} × {{ key_height }} mm (DIN 6885), in a keyway {{ keyway_depth }} mm deep.
    source: SITI general information, Keys
