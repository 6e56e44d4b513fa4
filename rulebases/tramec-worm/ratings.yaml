# Torque and power. The ratings table ships empty: a row of it rates one unit at one input speed.
format: 1

tables:
  ratings:
    label: Ratings at service factor 1
    file: ../../catalogs/tramec-worm/ratings.csv
    keys: {series: exact, size: exact, ratio: exact, n1: exact}
    columns:
      n1: {label: Input speed, unit: rpm}
      T2M: {label: Rated output torque, unit: Nm}
      Rd: {label: "Dynamic efficiency, as a fraction", type: number}
      Pt0: {label: Thermal power, unit: kW}
    fill_in: true
    source: Tramec worm gearboxes, technical data of each series
    trends:
      - {column: T2M, falls_with: n1, step: 10, per_doubling: 60}
      - {column: T2M, rises_with: size, when: 'series in ["X", "K", "H"]'}
      - {column: T2M, varies_with: ratio, step: 50, per_doubling: 50}
      - {column: Rd, rises_with: n1, step: 10, per_doubling: 25}
      - {column: Rd, falls_with: ratio, when: 'series in ["X", "K", "H"]'}
  peak_ratings:
    label: Peak torques agreed with Tramec
    file: ../../catalogs/tramec-worm/peak-ratings.csv
    keys: {series: exact, size: exact, ratio: exact}
    columns: {peak_torque: {label: Rated peak torque, unit: Nm}}
    fill_in: true
    source: Tramec worm gearboxes, 1.4 Torque
    trends:
      - {column: peak_torque, rises_with: size, when: 'series in ["X", "K", "H"]'}
  speeds_above:
    label: Rated input speed at or above the real one
    file: ../../catalogs/common/tramec-speeds.csv
    keys: {n1: next_up}
    source: Tramec worm gearboxes, 1.12 Selection
    trends:
      - {column: speed, equals: n1}

refine:
  power:
    formula: needed_power
  least_input_power:
    cases:
      - when: known(torque)
        formula: at_best(needed_power, load_output_power)

inputs:
  rated_torque:
    as_in: ../common/definitions.yaml
    label: Rated torque T2M
    help: >-
      At service factor 1 and the real input speed. The columns are for 500, 900, 1400 and 2800 rpm. If the motor runs
      up to 7.5 % above one, multiply its figure by the column's speed over the real speed. Otherwise read the column
      at the real speed, or the next one above.
    per: [series, size, ratio, n1]
    formula: listed_torque
    source: Tramec worm gearboxes, 1.4 Torque
  dynamic_efficiency:
    label: Dynamic efficiency Rd
    help: As a fraction, in the column for the motor's pole count. Between two columns take the lower figure.
    group: Data sheet
    above: 0
    max: 1
    per: [series, size, ratio, n1]
    formula: listed_efficiency
    source: Tramec worm gearboxes, 1.6 Efficiency
  rated_peak_torque:
    as_in: ../common/definitions.yaml
    help: The catalogue states none, so ask Tramec. It is needed only for a peak above the rated torque.
    per: [series, size, ratio]
    formula: peak_ratings(series, size, ratio).peak_torque
    source: Tramec worm gearboxes, 1.4 Torque

values:
  speed_above:
    label: Rated input speed at or above the real one
    unit: rpm
    formula: speeds_above(n1).speed
  listed_torque:
    label: Rated torque from the ratings
    help: From the row for the real input speed, or else for the nominal speed, or else for the next speed up.
    unit: Nm
    cases:
      - when: known(ratings(series, size, ratio, n1=nominal_speed).T2M)
        formula: >-
          first(ratings(series, size, ratio, n1).T2M,
          ratings(series, size, ratio, n1=nominal_speed).T2M * speed_share)
      - formula: >-
          first(ratings(series, size, ratio, n1).T2M,
          ratings(series, size, ratio, n1=speed_above).T2M)
    source: Tramec worm gearboxes, 1.4 Torque
  slower_torque:
    label: Rated torque at the nearest lower speed
    unit: Nm
    formula: >-
      first(ratings(series, size, ratio, n1=speed_below).T2M,
      ratings(series, size, ratio, n1=min(speed_below, 1400)).T2M,
      ratings(series, size, ratio, n1=min(speed_below, 900)).T2M,
      ratings(series, size, ratio, n1=min(speed_below, 500)).T2M)
    source: Tramec worm gearboxes, 1.4 Torque
  listed_efficiency:
    label: Dynamic efficiency from the ratings
    help: Between two rated speeds, the lower of the two figures.
    formula: >-
      first(ratings(series, size, ratio, n1).Rd,
      ratings(series, size, ratio, n1=nominal_speed).Rd,
      min(ratings(series, size, ratio, n1=speed_below).Rd,
      ratings(series, size, ratio, n1=speed_above).Rd))
    source: Tramec worm gearboxes, 1.6 Efficiency
  needed_power:
    label: Input power that the load needs, P'
    unit: kW
    cases:
      - when: known(dynamic_efficiency) and dynamic_efficiency > 1
        formula: unknown("Rd in the ratings table is above 1; write it as a fraction, such as 0.72")
      - formula: torque * output_speed / (9550 * at_best(dynamic_efficiency, 1))
    source: Tramec worm gearboxes, 1.2 Power
  rated_power:
    label: Rated input power P
    help: The power that gives the rated torque. Between two rated speeds, at the higher efficiency.
    unit: kW
    formula: >-
      rated_torque * output_speed / (9550 * max(dynamic_efficiency,
      first(ratings(series, size, ratio, n1).Rd,
      ratings(series, size, ratio, n1=nominal_speed).Rd,
      ratings(series, size, ratio, n1=speed_above).Rd, 0)))
    source: Tramec worm gearboxes, 1.4 Torque

checks:
  - id: power
    label: Input power
    when: given(power)
    demand: power * applied_factor
    capacity: rated_power
    unit: kW
    because: The rated input power must cover the given power times the service factor.
    source: Tramec worm gearboxes, 1.12 Selection
  - id: input_speed
    label: Input speed
    demand: n1
    capacity: 2800 * (1 + real_speed_spread)
    unit: rpm
    otherwise: consult
    because: Tramec rates no input speed above that of a two-pole motor, nominally 2800 rpm.
    source: Tramec worm gearboxes, 1.12 Selection
  - id: torque_ceiling
    label: Torque above the rated speeds
    when: known(slower_torque) and not known(listed_torque)
    demand: corrected_torque
    capacity: slower_torque
    unit: Nm
    because: A unit that is too weak at a lower input speed is too weak at a higher one.
    source: Tramec worm gearboxes, 1.4 Torque

advice:
  - id: typed_at_real_speed
    when: given(rated_torque) and n1 > nominal_speed and not known(listed_torque)
    caveat: >-
      The typed rated torque must hold at {{ n1 }} rpm. That rating is {{ speed_share }} times the figure for
      {{ nominal_speed }} rpm.
    source: Tramec worm gearboxes, 1.4 Torque
  - id: power_too_low
    when: given(power) and power < needed_power
    text: The load needs {{ needed_power }} kW at the input, more than the {{ power }} kW given.
    source: Tramec worm gearboxes, 1.2 Power
  - id: locks_in_motion
    when: dynamic_efficiency < 0.45
    text: The unit stops and holds a moving load when the drive stops (Rd {{ dynamic_efficiency }}). It is no safety brake.
    source: Tramec worm gearboxes, 1.7 Irreversibility
  - id: may_lock_in_motion
    when: dynamic_efficiency >= 0.45 and dynamic_efficiency <= 0.55
    text: It is uncertain whether the unit stops a moving load when the drive stops (Rd {{ dynamic_efficiency }}).
    source: Tramec worm gearboxes, 1.7 Irreversibility
  - id: reversible_in_motion
    when: dynamic_efficiency > 0.55
    text: A moving load can keep the unit turning when the drive stops (Rd {{ dynamic_efficiency }}).
    source: Tramec worm gearboxes, 1.7 Irreversibility
