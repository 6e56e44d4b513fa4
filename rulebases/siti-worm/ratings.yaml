# The performance tables, which are shipped empty, and selection by power.
format: 1
include: [../common/siti-speeds.yaml]

tables:
  ratings:
    file: ../../catalogs/siti-worm/ratings.csv
    label: Performance of gearboxes without motor, at service factor 1
    keys: {series: exact, size: exact, pre_stage: exact, pre_ratio: exact, ratio: exact, n1: exact}
    columns:
      n1: {label: Input speed, unit: rpm}
      torque: {label: Rated torque M2 max, unit: Nm}
      power: {label: Rated input power kW1 max, unit: kW}
      efficiency: {label: Dynamic efficiency RD, type: number}
      radial_load: {label: Radial load on the output shaft, unit: N}
      input_radial_load: {label: Radial load on the input shaft, unit: N}
    fill_in: true
    source: SITI worm gearboxes, Performance tables
    trends:
      - {column: power, equals: torque * n1 / number(ratio) / (9550 * efficiency), within: 10,
         when: pre_stage == "none" and power >= 0.1}
      - {column: torque, falls_with: n1, step: 10, per_doubling: 60}
      - {column: torque, rises_with: size}
      - {column: torque, varies_with: ratio, step: 50, per_doubling: 50}
      - {column: efficiency, rises_with: n1, step: 10, per_doubling: 25}
      - {column: efficiency, falls_with: ratio}
  shaft_constants:
    file: ../../catalogs/siti-worm/shaft-constants.csv
    label: Constants of the output shaft
    keys: {series: exact, size: exact}
    columns:
      a: {label: Constant a, unit: mm}
      b: {label: Constant b, unit: mm}
    fill_in: true
    source: SITI general information, Outer radial loads
    trends:
      - {require: b < a}

refine:
  rated_torque:
    per: &unit_at_speed [series, size, pre_stage, pre_ratio, ratio, n1]
  dynamic_efficiency:
    per: *unit_at_speed
    formula: ratings(series, size, pre_stage, pre_ratio, ratio, n1=efficiency_speed).efficiency
  rated_radial_load:
    per: *unit_at_speed
    cases:
      - when: just_above_column
        formula: >-
          first(ratings(series, size, pre_stage, pre_ratio, ratio, n1=rating_speed).radial_load,
          ratings(series, size, pre_stage, pre_ratio, ratio, n1=slower_speed).radial_load
          * slower_speed / n1)
      - formula: >-
          at_best(ratings(series, size, pre_stage, pre_ratio, ratio, n1=rating_speed).radial_load,
          ratings(series, size, pre_stage, pre_ratio, ratio, n1=slower_speed).radial_load)
  rated_input_radial_load:
    per: *unit_at_speed
    cases:
      - when: just_above_column
        formula: >-
          first(ratings(series, size, pre_stage, pre_ratio, ratio, n1=rating_speed).input_radial_load,
          ratings(series, size, pre_stage, pre_ratio, ratio, n1=slower_speed).input_radial_load
          * slower_speed / n1)
      - formula: >-
          at_best(ratings(series, size, pre_stage, pre_ratio, ratio, n1=rating_speed).input_radial_load,
          ratings(series, size, pre_stage, pre_ratio, ratio, n1=slower_speed).input_radial_load)
  radial_constant_a:
    per: [series, size]
    formula: shaft_constants(series, size).a
  radial_constant_b:
    per: [series, size]
    formula: shaft_constants(series, size).b

inputs:
  rated_power:
    as_in: ../common/siti-definitions.yaml
    per: *unit_at_speed
    cases:
      - when: just_above_column
        formula: >-
          first(ratings(series, size, pre_stage, pre_ratio, ratio, n1=slower_speed).power,
          ratings(series, size, pre_stage, pre_ratio, ratio, n1=rating_speed).power
          * n1 / rating_speed)
      - formula: ratings(series, size, pre_stage, pre_ratio, ratio, n1=rating_speed).power

values:
  faster_column_torque:
    label: Rated torque in the column at or above the input speed
    unit: Nm
    formula: ratings(series, size, pre_stage, pre_ratio, ratio, n1=rating_speed).torque
  slower_column_torque:
    label: Rated torque in the column below the input speed
    unit: Nm
    formula: ratings(series, size, pre_stage, pre_ratio, ratio, n1=slower_speed).torque
  starting_power:
    label: Input power that starts the load from rest
    unit: kW
    formula: torque * output_speed / (9550 * lowest_static_efficiency)
    source: SITI general information, Mechanical efficiency

checks:
  - id: power
    label: Input power
    when: given(power)
    demand: corrected_power
    capacity: allowed_power
    unit: kW
    otherwise: consult
    because: >-
      The rated power should cover the input power times the service factor. SITI advises against a motor
      above the rated power, especially in a duty with starts.
    source: SITI general information, Selecting the right gearbox
  - id: lifting_power
    label: The motor lifts the load from rest
    when: given(power) and load_hangs
    demand: starting_power
    capacity: power
    unit: kW
    otherwise: consult
    because: A worm starts at its static efficiency RS, so a lifting motor needs more than the running power.
    source: SITI general information, Mechanical efficiency

advice:
  - id: motor_power
    when: known(needed_power)
    text: >-
      {% if starts_under_load %}Once running, the load needs {{ needed_power }} kW at the input. The motor must be
      larger, to start it.
      {% else %}The load needs {{ needed_power }} kW at the input. Take the next standard motor, and no larger.{% endif %}
    source: SITI general information, Selecting the right gearmotor and Mechanical efficiency
  - id: starting_efficiency
    when: starts_under_load and not (given(power) and load_hangs)
    text: >-
      For lifting or intermittent duty, size the motor by the static efficiency RS{% if starting_power %}:
      {{ starting_power }} kW{% else %}, which is lower than the running efficiency{% endif %}.
    caveat: true
    source: SITI general information, Mechanical efficiency
