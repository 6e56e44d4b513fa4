# Radial and axial loads on the shafts of SITI units. Included by siti-service.yaml.
format: 1
include: [duty.yaml]

tables:
  drive_factors:
    file: ../../catalogs/common/siti-drive-factors.csv
    label: Transmission factor K
    keys: {drive: exact}
    source: SITI general information, Outer radial loads
    trends:
      - {column: factor, rises_with: drive, order: [chain, gear, v_belt], strictly: true, step: 25}
  load_positions:
    file: ../../catalogs/common/siti-load-positions.csv
    label: Correction for a load off the middle of the shaft
    keys: {position: next_up}
    harsher: {position: higher}
    source: SITI general information, Outer radial loads
    note: The catalogue offers these factors as a first estimate, where the constants a and b are not at hand.
    trends:
      - {column: factor, falls_with: position, strictly: true, step: 25}

inputs:
  drive_element:
    label: Drive on the output shaft
    help: A sprocket, gear or pulley on the shaft loads it radially.
    group: Surroundings
    values: &drives
      none: None or a coupling
      chain: Chain sprocket
      gear: Gear
      v_belt: V-belt pulley
      toothed_belt: Toothed belt pulley (SITI has no factor; give the radial load instead)
      friction_wheel: Friction wheel (SITI has no factor; give the radial load instead)
    default: none
    detail: true
  drive_diameter:
    label: Diameter of the wheel on the output shaft
    group: Surroundings
    unit: mm
    above: 0
    when: drive_element != "none"
  radial_spectrum:
    label: Varying radial load on the output shaft
    help: One row for each phase, as share of time, load and speed.
    group: Surroundings
    columns:
      share: {label: Share of time, unit: "%", above: 0, max: 100}
      load: {label: Radial load, unit: N, min: 0}
      speed: {label: Output speed, unit: rpm, above: 0}
    optional: true
    detail: true
  load_position:
    label: Position of the radial load
    help: From the shoulder of the output shaft, as a share of its length. The ratings are for the middle.
    group: Surroundings
    unit: "%"
    min: 0
    default: 50
    when: output_radial_load > 0
    harmless: output_radial_load == 0 or known(load_distance)
  load_distance:
    label: Distance of the radial load from the shaft shoulder
    help: With the unit's constants a and b, it replaces the estimate from the load's position.
    group: Surroundings
    unit: mm
    min: 0
    optional: true
    detail: true
    harmless: output_radial_load == 0
  input_radial_load:
    as_in: definitions.yaml
  input_axial_load:
    as_in: definitions.yaml
  input_radial_spectrum:
    label: Varying radial load on the input shaft
    help: One row for each phase, as share of time, load and speed.
    group: Surroundings
    columns:
      share: {label: Share of time, unit: "%", above: 0, max: 100}
      load: {label: Radial load, unit: N, min: 0}
      speed: {label: Input speed, unit: rpm, above: 0}
    optional: true
    detail: true
  input_drive:
    label: Drive on the input shaft
    group: Surroundings
    values: *drives
    default: none
    detail: true
  input_drive_diameter:
    label: Diameter of the wheel on the input shaft
    group: Surroundings
    unit: mm
    above: 0
    when: input_drive != "none"
  input_load_position:
    as_in: definitions.yaml
    when: input_shaft_load > 0
    harmless: input_shaft_load == 0
  rated_radial_load:
    label: Rated radial load on the output shaft
    help: At the middle of the shaft, for this output speed.
    group: Data sheet
    unit: N
    above: 0
    per: [size, ratio, n1]
  rated_input_radial_load:
    as_in: definitions.yaml
    help: At the middle of the shaft, for this input speed.
    per: [size, ratio, n1]
  radial_constant_a:
    label: Output shaft constant a
    group: Data sheet
    unit: mm
    above: 0
    per: [size]
  radial_constant_b:
    label: Output shaft constant b
    group: Data sheet
    unit: mm
    above: 0
    per: [size]
    safe: higher

values:
  output_drive_load:
    label: Radial load from the output drive
    unit: N
    cases:
      - {when: drive_element == "none" and not known(drive_diameter), formula: 0}
      - {when: drive_element == "none", formula: unknown("a wheel diameter is given without a drive on the output shaft")}
      - formula: 2000 * torque * drive_factors(drive=drive_element).factor / drive_diameter
    source: SITI general information, Outer radial loads
  equivalent_radial_load:
    label: Equivalent radial load on the output shaft
    unit: N
    cases:
      - {when: not known(radial_spectrum), formula: 0}
      - formula: >-
          (sum(row.load ** 3 * row.speed * row.share for row in radial_spectrum)
          / sum(row.speed * row.share for row in radial_spectrum)) ** (1 / 3)
        note: The root is printed as the power 0.33. It is taken as 1/3, so that a steady load equals itself.
    source: SITI general information, Outer radial loads
  output_radial_load:
    label: Radial load to be carried at the output
    help: The highest of the given load, the pull of the drive, and the equivalent of a varying load.
    unit: N
    formula: max(radial_load, output_drive_load, equivalent_radial_load)
  position_factor:
    label: Factor for the position of the radial load
    cases:
      - when: known(load_distance)
        formula: radial_constant_a / (radial_constant_b + load_distance)
      - {when: load_position == 50, formula: 1}
      - when: load_position <= 75
        formula: load_positions(position=load_position).factor
      - formula: >-
          at_best(unknown("beyond 75 % of the shaft, give the load's distance from the shoulder and the constants a and b"),
          load_positions(position=75).factor)
    source: SITI general information, Outer radial loads
  input_drive_load:
    label: Radial load from the input drive
    unit: N
    cases:
      - {when: input_drive == "none" and not known(input_drive_diameter), formula: 0}
      - {when: input_drive == "none", formula: unknown("a wheel diameter is given without a drive on the input shaft")}
      - formula: 2000 * input_torque * drive_factors(drive=input_drive).factor / input_drive_diameter
    source: SITI general information, Outer radial loads
  input_torque:
    label: Input torque
    unit: Nm
    formula: 9550 * max(power, needed_power) / n1
    source: SITI general information, Power
  equivalent_input_load:
    label: Equivalent radial load on the input shaft
    unit: N
    cases:
      - {when: not known(input_radial_spectrum), formula: 0}
      - formula: >-
          (sum(row.load ** 3 * row.speed * row.share for row in input_radial_spectrum)
          / sum(row.speed * row.share for row in input_radial_spectrum)) ** (1 / 3)
        note: The root is printed as the power 0.33. It is taken as 1/3, so that a steady load equals itself.
    source: SITI general information, Outer radial loads
  input_shaft_load:
    label: Radial load to be carried at the input
    unit: N
    formula: max(input_radial_load, input_drive_load, equivalent_input_load)
  input_position_factor:
    label: Factor for the position of the load on the input shaft
    formula: load_positions(position=input_load_position).factor
    source: SITI general information, Outer radial loads

checks:
  - id: radial_load
    label: Radial load on the output shaft
    when: output_radial_load > 0
    demand: output_radial_load / position_factor
    capacity: rated_radial_load
    unit: N
    because: The radial load, referred to the middle of the shaft, must not exceed the rated one.
    source: SITI general information, Outer radial loads
  - id: axial_load
    label: Axial load on the output shaft
    when: axial_load > 0
    demand: axial_load
    capacity: 0.2 * rated_radial_load * min(1, position_factor)
    unit: N
    because: The axial load may be up to a fifth of the shaft's permitted radial load.
    source: SITI general information, Outer axial loads
  - id: input_radial_load
    label: Radial load on the input shaft
    when: input_shaft_load > 0
    demand: input_shaft_load / input_position_factor
    capacity: rated_input_radial_load
    unit: N
    because: The radial load, referred to the middle of the input shaft, must not exceed the rated one.
    source: SITI general information, Outer radial loads
  - id: input_axial_load
    as_in: definitions.yaml
    capacity: 0.2 * rated_input_radial_load * min(1, input_position_factor)
    because: The axial load may be up to a fifth of the input shaft's permitted radial load.
    source: SITI general information, Outer axial loads

advice:
  - id: overhung_drive
    when: drive_element != "none" or input_drive != "none"
    text: Keep the pretension of belts and chains low, and avoid overhung pinions.
    source: SITI general information, Installation
