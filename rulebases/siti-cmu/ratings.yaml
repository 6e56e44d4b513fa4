# The performance tables, which are shipped empty, and the input power.
format: 1
include: [range.yaml]

tables:
  ratings:
    label: Performance of combined gearboxes without motor, at service factor 1
    file: ../../catalogs/siti-cmu/ratings.csv
    keys: {size: exact, ratio: exact, n1: exact}
    columns:
      n1: {label: Input speed, unit: rpm}
      torque: {label: Rated torque M2 max, unit: Nm}
      power: {label: Rated input power kW1 max, unit: kW}
      efficiency: {label: Dynamic efficiency RD, type: number}
      radial_load: {label: Radial load on the output shaft, unit: N}
      input_radial_load: {label: Radial load on the input shaft, unit: N}
    fill_in: true
    source: SITI combined gearboxes, C.8 Performance and dimensions
    trends:
      - {column: power, equals: torque * n1 / number(ratio) / (9550 * efficiency), within: 10, when: power >= 0.1}
      - {column: torque, falls_with: n1, rises_with: size}
      - {column: efficiency, rises_with: n1, step: 10, per_doubling: 25}
  shaft_constants:
    label: Constants of the output shaft
    file: ../../catalogs/siti-cmu/shaft-constants.csv
    keys: {size: exact}
    columns:
      a: {label: Constant a, unit: mm}
      b: {label: Constant b, unit: mm}
    fill_in: true
    source: SITI general information, Outer radial loads
    trends:
      - {require: b < a}

refine:
  power:
    help: >-
      The power that the gearbox really takes in. Do not give the motor's nameplate power: on a combined
      unit that is usually far higher, and the unit is chosen by torque.
  rated_torque:
    help: >-
      M2 max at service factor 1, in the column for 500, 900, 1400 or 2800 rpm that is at or next above
      the input speed. It is not the torque in the gearmotor tables, which is often far higher.
    formula: ratings(size=size, ratio=ratio, n1=rating_speed).torque
  dynamic_efficiency:
    formula: ratings(size=size, ratio=ratio, n1=efficiency_speed).efficiency
  rated_radial_load:
    formula: ratings(size=size, ratio=ratio, n1=rating_speed).radial_load
  rated_input_radial_load:
    formula: ratings(size=size, ratio=ratio, n1=rating_speed).input_radial_load
  radial_constant_a:
    formula: shaft_constants(size=size).a
  radial_constant_b:
    formula: shaft_constants(size=size).b

inputs:
  rated_power:
    label: Rated input power kW1 max
    help: At service factor 1, from the same speed column as the rated torque.
    group: Data sheet
    unit: kW
    above: 0
    per: [size, ratio, n1]
    formula: ratings(size=size, ratio=ratio, n1=rating_speed).power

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
    otherwise: unverified
    because: >-
      If the unit really takes in more than its rated power, it is overloaded. A larger motor is allowed
      only while the machine never asks more than the rated torque: if that is so, leave the power out.
    source: SITI general information, Selecting the right gearbox; SITI worm gearboxes, Combined gearboxes, Performance tables
    note: Between two speed columns, the higher column's power is scaled down with the speed, as its torque is the one that holds.

advice:
  - id: oversized_motor
    when: pam != "none"
    text: >-
      On a combined unit, even the smallest motor can often drive far more than the rated torque. Make
      sure that the machine never asks for it, and fit a torque limiter if it can jam.
    source: SITI worm gearboxes, Combined gearboxes, Performance tables; SITI general information, Installation
  - id: motor_power
    when: known(needed_power)
    text: The load needs {{ needed_power }} kW at the input. Take the next standard motor that the flange allows.
    source: SITI general information, Selecting the right gearmotor
  - id: starting_efficiency
    when: starts_per_hour >= 10 or minutes_per_hour < 60
    text: In intermittent duty, size the motor by the static efficiency RS, which is lower than the dynamic one.
    source: SITI general information, Mechanical efficiency
