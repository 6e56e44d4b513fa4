# Radial and axial loads on the output and input shafts.
format: 1

tables:
  output_loads:
    label: Permitted loads on the output shaft
    file: ../../catalogs/tramec-worm/output-loads.csv
    keys: {bearings: exact, load: exact, output_size: exact, ratio: next_down}
    across: {key: output_size, value: force}
    harsher: {ratio: lower}
    source: Tramec worm gearboxes, 1.10 Radial load
    trends:
      - {column: force, rises_with: ratio, step: 25}
      - {column: force, rises_with: output_size, step: 180}
  output_bearings:
    label: Output shaft constants and bearings
    file: ../../catalogs/tramec-worm/output-bearings.csv
    keys: {bearings: exact, output_size: exact}
    columns: {a: {unit: mm}, b: {unit: mm}, bearing: {label: Bearing, type: text}}
    source: Tramec worm gearboxes, 1.10 Radial load
    trends:
      - {column: [a, b], rises_with: output_size, strictly: true, step: 30}
      - {column: [a, b], falls_with: bearings, step: 15}
      - {require: b < a}
  input_loads:
    label: Permitted loads on the input shaft
    file: ../../catalogs/tramec-worm/input-loads.csv
    keys: {series: exact, size: exact, n1: next_up}
    harsher: {n1: higher}
    columns:
      n1: {label: Input speed, unit: rpm}
      radial: {label: Rated radial load Fr1, unit: N}
      axial: {label: Rated axial load Fa1, unit: N}
    fill_in: true
    source: Tramec worm gearboxes, 1.10 Radial load
    trends:
      - {column: axial, equals: radial / 5}
      - {column: radial, rises_with: size, when: series != "XX"}
      - {column: radial, falls_with: n1}
  load_positions:
    label: Factor for the position of a radial load
    file: ../../catalogs/tramec-worm/load-positions.csv
    keys: {position: next_up}
    harsher: {position: higher}
    source: Tramec worm gearboxes, 1.10 Radial load
    trends:
      - {column: factor, falls_with: position, strictly: true, step: 35}

choices:
  bearings:
    label: Output bearings
    help: Taper roller bearings carry higher shaft loads.
    group: Options
    values: {ball: Radial ball bearings, taper: Taper roller bearings (reinforced version)}
    default: ball
    source: Tramec worm gearboxes, 1.10 Radial load, Reinforced versions
  output:
    label: Output shaft
    help: With a double shaft, give the radial load on one end.
    group: Options
    values: {standard: Standard output, double: Shaft projecting on both sides}
    default: standard
    detail: true
    source: Tramec worm gearboxes, 1.10 Radial load

inputs:
  input_load_position:
    as_in: ../common/definitions.yaml
    when: input_radial_load > 0
    harmless: input_radial_load == 0
  equal_end_loads:
    label: Both shaft ends are loaded alike
    help: Whether the radial loads on the two ends of a double shaft are equal and act in the same direction.
    group: Surroundings
    values: [yes, no]
    when: radial_load > 0 and output == "double"
    harmless: radial_load == 0 or output != "double"
  axial_towards_flange:
    label: The axial load presses on the output flange
    help: The reinforced version is rated only for an axial load that compresses the output flange.
    group: Surroundings
    values: [yes, no]
    when: axial_load > 0 and bearings == "taper"
    harmless: axial_load == 0 or bearings != "taper"
  rated_radial_load:
    label: Rated radial load on the output shaft, Fr2
    help: At the middle of the shaft. It is needed only for an output speed above the table's.
    group: Data sheet
    unit: N
    above: 0
    per: [series, size, ratio, bearings, n1]
    cases:
      - when: just_above_1400
        formula: >-
          max(output_loads(bearings, load="radial", output_size=output_size, ratio=number(ratio)).force * speed_share,
          first(output_loads(bearings, load="radial", output_size=output_size, ratio=load_ratio).force, 0))
      - formula: output_loads(bearings, load="radial", output_size=output_size, ratio=load_ratio).force
    source: Tramec worm gearboxes, 1.10 Radial load
  rated_axial_load:
    label: Rated axial load on the output shaft, Fa2
    help: It is needed only for an output speed above the table's.
    group: Data sheet
    unit: N
    above: 0
    per: [series, size, ratio, bearings, n1]
    cases:
      - when: just_above_1400
        formula: >-
          max(output_loads(bearings, load="axial", output_size=output_size, ratio=number(ratio)).force * speed_share,
          first(output_loads(bearings, load="axial", output_size=output_size, ratio=load_ratio).force, 0))
      - formula: output_loads(bearings, load="axial", output_size=output_size, ratio=load_ratio).force
    source: Tramec worm gearboxes, 1.10 Radial load
  rated_input_radial_load:
    as_in: ../common/definitions.yaml
    label: Rated radial load on the input shaft, Fr1
    help: At the middle of the shaft. The catalogue has it for X, H and XX up to a nominal 1400 rpm.
    per: [series, size, n1]
    cases:
      - when: speed_share < 1 and not known(input_loads(series, size, n1).radial)
        formula: input_loads(series, size, n1=nominal_speed).radial * speed_share
      - formula: input_loads(series, size, n1).radial
    source: Tramec worm gearboxes, 1.10 Radial load
  rated_input_axial_load:
    label: Rated axial load on the input shaft, Fa1
    help: The catalogue has it for X, H and XX up to a nominal 1400 rpm.
    group: Data sheet
    unit: N
    above: 0
    per: [series, size, n1]
    cases:
      - when: speed_share < 1 and not known(input_loads(series, size, n1).axial)
        formula: input_loads(series, size, n1=nominal_speed).axial * speed_share
      - formula: input_loads(series, size, n1).axial
    source: Tramec worm gearboxes, 1.10 Radial load

values:
  just_above_1400:
    label: A four-pole motor runs above 1400 rpm
    help: A shaft load rating is then scaled down like the torque, unless the table has more for the real output speed.
    formula: surely(n1 > 1400 and nominal_speed == 1400)
  load_ratio:
    label: Ratio for the table of output loads
    cases:
      - {when: n1 <= 1400, formula: number(ratio)}
      - formula: number(ratio) * 1400 / n1
        note: The table is for 1400 rpm at the input. Above that, it is read by the real output speed.
    source: Tramec worm gearboxes, 1.10 Radial load
  half_projection:
    label: Half the length of the output shaft
    unit: mm
    formula: >-
      output_bearings(bearings, output_size).a
      - output_bearings(bearings, output_size).b
    source: Tramec worm gearboxes, 1.10 Radial load
    note: Inferred. The table prints a and b without their formula; a - b is taken to reach the middle of the shaft.
  position_on_shaft:
    label: Position of the radial load along the output shaft
    unit: "%"
    cases:
      - when: known(load_distance)
        formula: max(50 * load_distance / half_projection, first(typed(load_position), 0))
      - formula: load_position
  position_factor:
    label: Factor for the position of the radial load
    formula: load_positions(position=position_on_shaft).factor
    source: Tramec worm gearboxes, 1.10 Radial load
  shaft_factor:
    label: Share of the rated radial load for each shaft end
    formula: 0.6 if output == "double" else 1
    source: Tramec worm gearboxes, 1.10 Radial load
  radial_capacity:
    label: Permitted radial load on the output shaft
    unit: N
    formula: rated_radial_load * position_factor * shaft_factor
    source: Tramec worm gearboxes, 1.10 Radial load
  radial_prevails:
    label: Within the limits for a mainly radial load
    formula: radial_load <= radial_capacity and axial_load <= 0.37 * rated_radial_load
    source: Tramec worm gearboxes, 1.10 Radial load, Reinforced versions
  axial_prevails:
    label: Within the limits for a mainly axial load
    formula: >-
      axial_load <= 0.6 * rated_axial_load
      and radial_load <= 0.4 * rated_axial_load * position_factor * shaft_factor
    source: Tramec worm gearboxes, 1.10 Radial load, Reinforced versions
  taper_bearing:
    label: Taper roller bearing
    formula: output_bearings(bearings, output_size).bearing

checks:
  - id: radial_load
    label: Radial load on the output shaft
    when: radial_load > 0
    demand: radial_load
    capacity: radial_capacity
    unit: N
    because: >-
      The table's load is for the middle of the shaft. At a third of the length 25 % more is allowed, and at two
      thirds 25 % less. Each end of a double shaft may carry 60 %.
    source: Tramec worm gearboxes, 1.10 Radial load
  - id: load_position
    label: Position of the radial loads
    when: radial_load > 0 or input_radial_load > 0
    require: (radial_load == 0 or position_on_shaft <= 67) and (input_radial_load == 0 or input_load_position <= 67)
    otherwise: consult
    because: The catalogue rates no load beyond two thirds of a shaft's length.
    source: Tramec worm gearboxes, 1.10 Radial load
  - id: double_shaft
    label: Loads on a double shaft
    when: radial_load > 0 and output == "double"
    require: equal_end_loads == "yes"
    otherwise: consult
    message: >-
      {% if not equal_end_loads %}Say whether both ends of the shaft carry equal loads in the same direction.
      [[Answer `equal_end_loads=yes` or `equal_end_loads=no`.]]{% endif %}
    because: A double shaft is rated only for equal loads that act in the same direction on both ends.
    source: Tramec worm gearboxes, 1.10 Radial load
  - id: axial_load
    label: Axial load on the output shaft
    when: axial_load > 0
    demand: axial_load
    capacity: rated_axial_load
    unit: N
    because: The axial load must not exceed the table's figure for these bearings.
    source: Tramec worm gearboxes, 1.10 Radial load
  - id: axial_direction
    label: Direction of the axial load
    when: axial_load > 0 and bearings == "taper"
    require: axial_towards_flange == "yes"
    otherwise: consult
    message: >-
      {% if not axial_towards_flange %}Say whether the axial load presses on the output flange.
      [[Answer `axial_towards_flange=yes` or `axial_towards_flange=no`.]]{% endif %}
    because: On the reinforced version the axial load must compress the output flange.
    source: Tramec worm gearboxes, 1.10 Radial load, Reinforced versions
  - id: combined_load
    label: Radial and axial load together
    when: radial_load > 0 and axial_load > 0 and bearings == "taper"
    require: radial_prevails or axial_prevails
    because: >-
      Taper bearings do not carry both full loads at once. Either the axial load stays within 0.37 Fr2,
      or it stays within 0.6 Fa2 and the radial load within 0.4 Fa2.
    source: Tramec worm gearboxes, 1.10 Radial load, Reinforced versions
  - id: input_radial_load
    label: Radial load on the input shaft
    when: input_radial_load > 0
    demand: input_radial_load
    capacity: rated_input_radial_load * load_positions(position=input_load_position).factor
    unit: N
    because: The radial load must not exceed the table's figure, corrected for its position on the shaft.
    source: Tramec worm gearboxes, 1.10 Radial load
  - id: input_axial_load
    as_in: ../common/definitions.yaml
    because: The axial load must not exceed the table's figure.
    source: Tramec worm gearboxes, 1.10 Radial load
  - id: load_ratings
    label: Shaft load ratings above 1400 rpm
    when: >-
      n1 > 1400 and (given(rated_radial_load) or given(rated_axial_load)
      or given(rated_input_radial_load) or given(rated_input_axial_load))
    require: >-
      possibly(typed(rated_radial_load) <= output_loads(bearings, load="radial", output_size=output_size, ratio=number(ratio)).force)
      and possibly(typed(rated_axial_load) <= output_loads(bearings, load="axial", output_size=output_size, ratio=number(ratio)).force)
      and possibly(typed(rated_input_radial_load) <= input_loads(series, size, n1=1400).radial)
      and possibly(typed(rated_input_axial_load) <= input_loads(series, size, n1=1400).axial)
    otherwise: unverified
    because: >-
      Bearings carry less as they turn faster, so a given shaft load rating cannot exceed the table's figure for 1400
      rpm.
    source: Tramec worm gearboxes, 1.10 Radial load

advice:
  - id: reinforced
    when: bearings == "taper"
    on_order: true
    text: Reinforced version, with taper roller bearings {{ taper_bearing }} on the worm wheel.
    source: Tramec worm gearboxes, 1.10 Radial load, Reinforced versions
