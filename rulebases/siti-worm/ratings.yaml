# The performance tables, which are shipped empty, and selection by power.
format: 1
include: [../common/siti-service.yaml]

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
    formula: ratings(series=series, size=size, pre_stage=pre_stage, pre_ratio=pre_ratio, ratio=ratio, n1=rating_speed).torque
  dynamic_efficiency:
    per: *unit_at_speed
    formula: ratings(series=series, size=size, pre_stage=pre_stage, pre_ratio=pre_ratio, ratio=ratio, n1=efficiency_speed).efficiency
  rated_radial_load:
    per: *unit_at_speed
    formula: ratings(series=series, size=size, pre_stage=pre_stage, pre_ratio=pre_ratio, ratio=ratio, n1=rating_speed).radial_load
  rated_input_radial_load:
    per: *unit_at_speed
    formula: ratings(series=series, size=size, pre_stage=pre_stage, pre_ratio=pre_ratio, ratio=ratio, n1=rating_speed).input_radial_load
  radial_constant_a:
    per: [series, size]
    formula: shaft_constants(series=series, size=size).a
  radial_constant_b:
    per: [series, size]
    formula: shaft_constants(series=series, size=size).b

inputs:
  rated_power:
    label: Rated input power kW1 max
    help: At service factor 1, from the same speed column as the rated torque.
    group: Data sheet
    unit: kW
    above: 0
    per: *unit_at_speed
    formula: ratings(series=series, size=size, pre_stage=pre_stage, pre_ratio=pre_ratio, ratio=ratio, n1=rating_speed).power

values:
  efficiency_speed:
    label: Speed column of the efficiency
    help: Efficiency rises with speed, so the column at or below the input speed is the safe one.
    unit: rpm
    cases:
      - {when: n1 >= 2800, formula: 2800}
      - {when: n1 >= 1400, formula: 1400}
      - {when: n1 >= 900, formula: 900}
      - {when: n1 >= 500, formula: 500}
      - formula: unknown("SITI gives no efficiency below 500 rpm")
    source: SITI general information, Mechanical efficiency

checks:
  - id: power
    label: Input power
    when: given(power)
    demand: power * applied_factor
    capacity: rated_power * n1 / rating_speed
    unit: kW
    otherwise: consult
    because: The rated power should cover the input power times the service factor. SITI advises against an oversized motor.
    source: SITI general information, Selecting the right gearbox
    note: Between two speed columns, the higher column's power is scaled down with the speed, as its torque is the one that holds.

advice:
  - id: motor_power
    when: known(needed_power)
    text: The load needs {{ needed_power }} kW at the input. Take the next standard motor, and no larger.
    source: SITI general information, Selecting the right gearmotor
  - id: starting_efficiency
    when: starts_per_hour >= 10 or minutes_per_hour < 60
    text: In intermittent duty, size the motor by the static efficiency RS, which is lower than the dynamic one.
    source: SITI general information, Mechanical efficiency
