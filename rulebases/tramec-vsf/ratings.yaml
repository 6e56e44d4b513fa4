# Torque for each output, and power at the input.
format: 1

tables:
  ratings:
    label: Technical data
    file: ../../catalogs/tramec-vsf/ratings.csv
    keys: {input: exact, size: exact, ratio: exact, n1: next_up}
    columns:
      n1: {label: Input speed, unit: rpm}
      P1: {label: Input power, unit: kW}
      T2: {label: Torque at each output, unit: Nm}
      Fs: {label: Service factor of the unit at that power, type: number}
      Rd: {label: "Dynamic efficiency, as a fraction", type: number}
    fill_in: true
    source: Tramec worm gearboxes, 6.3 Technical data
    trends:
      - {column: P1, equals: 2 * T2 * n1 / number(ratio) / (9550 * Rd), within: 5, because: Both outputs carry T2.}
      - {require: 0.5 <= 2 * T2 * n1 / number(ratio) / (9550 * P1) <= 0.9, when: not known(Rd),
         because: That is the efficiency which the row implies.}
      - {column: T2, falls_with: n1, per_doubling: 40, when: input == "VI"}
      - {column: [P1, Rd], rises_with: n1, when: input == "VI"}
      - {column: Rd, falls_with: ratio}
      - {column: Fs, equals: 1, when: input == "VI"}
  peak_ratings:
    label: Peak torques agreed with Tramec
    file: ../../catalogs/tramec-vsf/peak-ratings.csv
    keys: {size: exact, ratio: exact}
    columns: {peak_torque: {label: Rated peak torque at each output, unit: Nm}}
    fill_in: true
    source: Tramec worm gearboxes, 1.4 Torque
    trends:
      - {column: peak_torque, rises_with: size}

refine:
  torque:
    help: The running torque at one output, before any service factor. Where the two differ, the higher.
  power:
    formula: needed_power

inputs:
  loaded_outputs:
    label: Outputs under load
    help: Two, if they share the input power equally. One, if a single output may take all of it.
    group: Service
    integer: true
    min: 1
    max: 2
    when: given(power)
  rated_torque:
    label: Rated torque at each output
    help: At service factor 1. Ask Tramec for an input speed that the catalogue does not rate.
    group: Data sheet
    unit: Nm
    above: 0
    per: [input, size, ratio, n1]
    formula: >-
      ratings(input=input, size=size, ratio=ratio, n1=n1).T2
      * ratings(input=input, size=size, ratio=ratio, n1=n1).Fs
    source: Tramec worm gearboxes, 6.3 Technical data
  rated_power:
    label: Rated input power
    help: At service factor 1, with both outputs loaded. Below a rated speed it falls with the speed.
    group: Data sheet
    unit: kW
    above: 0
    per: [input, size, ratio, n1]
    formula: >-
      ratings(input=input, size=size, ratio=ratio, n1=n1).P1
      * ratings(input=input, size=size, ratio=ratio, n1=n1).Fs * n1 / rating_speed
    source: Tramec worm gearboxes, 6.3 Technical data
  rated_peak_torque:
    label: Rated peak torque at each output
    help: The catalogue states none, so ask Tramec. It is needed only for a peak above the rated torque.
    group: Data sheet
    unit: Nm
    above: 0
    per: [size, ratio]
    formula: peak_ratings(size=size, ratio=ratio).peak_torque
    source: Tramec worm gearboxes, 1.4 Torque

values:
  rating_speed:
    label: Input speed of the rating used
    unit: rpm
    formula: ratings(input=input, size=size, ratio=ratio, n1=n1).n1
  lowest_rated_speed:
    label: Lowest input speed at which the unit is rated
    unit: rpm
    formula: ratings(input=input, size=size, ratio=ratio, n1=0).n1
  torque_at_1400:
    label: Rated torque at 1400 rpm
    unit: Nm
    formula: >-
      ratings(input=input, size=size, ratio=ratio, n1=1400).T2
      * ratings(input=input, size=size, ratio=ratio, n1=1400).Fs
    source: Tramec worm gearboxes, 6.3 Technical data
  listed_power:
    label: Input power P1 of the technical data
    unit: kW
    formula: ratings(input=input, size=size, ratio=ratio, n1=n1).P1
    source: Tramec worm gearboxes, 6.3 Technical data
  dynamic_efficiency:
    label: Dynamic efficiency Rd
    cases:
      - when: input == "VI" and ratings(input=input, size=size, ratio=ratio, n1=speed_below).Rd > 1
        formula: unknown("Rd in the ratings table is above 1; write it as a fraction, such as 0.72")
      - when: input == "VI"
        formula: ratings(input=input, size=size, ratio=ratio, n1=speed_below).Rd
      - when: n1 == rating_speed
        formula: 2 * rated_torque * output_speed / (9550 * rated_power)
        note: VM has no printed efficiency. It is worked out from the power and the torque of the two outputs.
      - formula: unknown("the catalogue has no efficiency for VM at this input speed")
    source: Tramec worm gearboxes, 6.3 Technical data
  needed_power:
    label: Input power that the load needs, P'
    help: For the torque at both outputs, unless only one is loaded.
    unit: kW
    formula: first(loaded_outputs, 2) * torque * output_speed / (9550 * dynamic_efficiency)
    source: Tramec worm gearboxes, 1.2 Power

checks:
  - id: input_speed
    label: Input speed that the catalogue rates
    when: not given(rated_torque)
    require: n1 >= lowest_rated_speed and (known(rating_speed) or not known(n1))
    otherwise: consult
    because: >-
      VM is rated at 1400 rpm only, and VI from 500 to 1400 rpm. A slower unit is judged by the nearest rating,
      for Tramec to confirm; a faster one has none. Give Tramec's figure as rated_torque.
    source: Tramec worm gearboxes, 6.3 Technical data
  - id: top_speed
    label: Highest input speed
    when: given(rated_torque)
    demand: n1
    capacity: 2800
    unit: rpm
    otherwise: consult
    because: Tramec rates no worm gearbox above 2800 rpm.
    source: Tramec worm gearboxes, 1.12 Selection
  - id: rating_ceiling
    label: A given rating above the rated speeds
    when: given(rated_torque) and n1 > 1400
    require: rated_torque <= torque_at_1400
    otherwise: unverified
    because: The ratings fall as the speed rises, so a given rated torque cannot exceed the one for 1400 rpm.
    source: Tramec worm gearboxes, 6.3 Technical data
  - id: torque_ceiling
    label: Torque above the rated speeds
    when: known(n1) and n1 > 1400
    demand: corrected_torque
    capacity: torque_at_1400
    unit: Nm
    because: A unit that is too weak at 1400 rpm is too weak at a higher speed.
    source: Tramec worm gearboxes, 6.3 Technical data
    note: Inferred from the VI ratings, which all fall as the speed rises.
  - id: power
    label: Input power
    when: given(power)
    demand: power * applied_factor
    capacity: rated_power
    unit: kW
    because: The rated input power must cover the given power times the service factor.
    source: Tramec worm gearboxes, 1.12 Selection
  - id: power_one_output
    label: Input power through one output
    when: given(power) and loaded_outputs == 1
    demand: power * applied_factor
    capacity: rated_power / 2
    unit: kW
    because: The rated power is shared by two outputs, so one alone takes half of it.
    source: Tramec worm gearboxes, 6.3 Technical data
  - id: enclosed
    label: Free air around the gearbox
    require: not shut_in
    otherwise: consult
    because: A narrow, closed space halves the thermal power, and the catalogue gives none for this series.
    source: Tramec worm gearboxes, 1.11 Thermal power

advice:
  - id: motor_power
    when: not given(power) and known(needed_power)
    text: The load needs {{ needed_power }} kW at the input{% if loaded_outputs != 1 %}, with both outputs loaded{% endif %}.
    source: Tramec worm gearboxes, 1.2 Power
  - id: power_too_low
    when: given(power) and power < needed_power
    text: >-
      The load needs {{ needed_power }} kW at the input{% if loaded_outputs != 1 %} with both outputs loaded{% endif %},
      more than the {{ power }} kW given.
    source: Tramec worm gearboxes, 1.2 Power
  - id: no_thermal_rating
    when: "True"
    text: The ratings are for continuous duty. The catalogue gives this series no thermal power to check beside them.
    source: Tramec worm gearboxes, 1.4 Torque and 6.3 Technical data
  - id: above_listed_motor
    when: input == "VM" and max(power, first(needed_power, 0)) > listed_power + 0.001
    on_order: true
    text: >-
      The input takes more than the {{ listed_power }} kW of the motor that the catalogue lists for this unit.
      Its strength was checked, but not its heat: ask Tramec for the thermal power.
    source: Tramec worm gearboxes, 1.11 Thermal power and 6.3 Technical data
