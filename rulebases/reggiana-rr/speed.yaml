# Sections 3.9 and 5.1: the ratio, and the limits on the input speed.
format: 1

inputs:
  max_input_speed:
    label: Highest input speed n1max
    help: From the unit's technical data.
    group: Data sheet
    unit: rpm
    above: 0
    per: [size, version, ratio]
    formula: limits(size, version, ratio).max_input_speed
    source: Reggiana RR catalogue, 3.10

values:
  output_speed:
    as_in: ../common/definitions.yaml
    source: Reggiana RR catalogue, 3.8
  speed_error:
    as_in: ../common/definitions.yaml
  speed_miss:
    label: Deviation from the speeds that suit the duty
    help: With a variable-speed drive, any speed from the spectrum's mean to its fastest step will do.
    unit: "%"
    cases:
      - when: known(spectrum) and motor_speed_varies and not given(n2) and output_speed > n2
        formula: max(0, output_speed - spectrum_top_speed) / spectrum_top_speed * 100
      - formula: speed_error
  spectrum_overspeed:
    label: Factor by which the steps of the spectrum run faster than given
    formula: max(1, first(output_speed, 0) / spectrum_top_speed, n2 / spectrum_top_speed)
  top_input_speed:
    label: Highest input speed of the duty
    unit: rpm
    cases:
      # With a fixed-speed motor, a step within the speed tolerance simply runs at n1.
      - when: known(spectrum) and (motor_speed_varies or spectrum_top_speed * (1 - speed_tolerance / 100) > output_speed)
        formula: max(n1, spectrum_top_speed * number(ratio))
      - formula: n1
    source: Reggiana RR catalogue, 4.1 and 5.1
  continuous:
    label: Continuous duty
    help: The longest intermittent duty in the catalogue is 48 minutes an hour.
    formula: minutes_per_hour > 48
    source: Reggiana RR catalogue, 5.4
  brake_speed_limit:
    label: Highest speed of the brake
    unit: rpm
    cases:
      - {when: brake == "RF2", formula: 1500}
      - {when: brake == "RF5", formula: 1000}
      - {when: brake == "RF170-290", formula: 750}
    source: Reggiana RR catalogue, 5.1

checks:
  - id: speed
    as_in: ../common/definitions.yaml
    when: known(n2)
    demand: speed_miss
    message: >-
      Needs ratio {{ required_ratio }}. Ratio {{ ratio }} gives {{ output_speed }} rpm, {{ speed_miss }} %
      {% if speed_miss == speed_error %}off the wanted {{ n2 }} rpm,
      {% else %}above the {{ spectrum_top_speed }} rpm of the fastest step,{% endif %}
      and {{ speed_tolerance }} % is allowed.
    because: >-
      The real output speed must lie within the tolerance of the wanted one. With a spectrum, the wanted speed is that
      of the fastest step, unless the drive has a variable speed.
    source: Reggiana RR catalogue, 4
  - id: ratio-range
    label: Required ratio
    when: known(n2)
    require: required_ratio >= 4 * (1 - speed_tolerance / 100) and required_ratio <= 2500 * (1 + speed_tolerance / 100)
    message: >-
      {% if required_ratio %}Needs ratio {{ required_ratio }}.
      This range {% if required_ratio < 4 %}starts at 4{% else %}ends at 2500{% endif %}.{% endif %}
    because: The ratios of the range run from 4 to 2500.
    source: Reggiana RR catalogue, 2.2
  - id: further-l4-ratios
    label: Further ratios of RR 2500 L4
    when: size == "2500" and version == "L4" and is_open(ratio)
    require: first(number(ratio) > 398.46, required_ratio > 398.46 * (1 - speed_tolerance / 100))
    because: All ratios of RR 2500 L4 up to 398.46 are listed here, so a typed ratio must be higher.
    source: Reggiana RR catalogue, 4, technical data of RR 2500
    note: The table is cut short after four L4 rows.
  - id: input-speed
    label: Input speed
    demand: top_input_speed
    capacity: max_input_speed
    unit: rpm
    because: The input must not run faster than n1max, even briefly.
    source: Reggiana RR catalogue, 3.10 and 5.1
  - id: continuous-speed
    label: Input speed in continuous duty
    when: continuous
    demand: top_input_speed
    capacity: 0.9 * max_input_speed
    unit: rpm
    otherwise: consult
    because: n1max holds for short or intermittent running. Long running close to it is not rated.
    source: Reggiana RR catalogue, 3.10 and 5.1
    note: The catalogue gives no figure for "close to n1max". Within 10 % is assumed.
  - id: angular-speed
    label: Input speed of an angular unit
    when: layout == "angular" and continuous
    demand: top_input_speed
    capacity: 1500
    unit: rpm
    because: Above 1500 rpm in continuous duty, the bevel stage grows loud and heats the oil.
    source: Reggiana RR catalogue, 5.1
  - id: fast-input-speed
    label: Speed of the fast input
    when: fast_input != "none" and continuous
    demand: top_input_speed
    capacity: 1500
    unit: rpm
    because: Above 1500 rpm in continuous duty, a fast input overheats the oil.
    source: Reggiana RR catalogue, 5.1
  - id: brake-speed
    label: Speed of the brake
    when: brake != "none"
    demand: top_input_speed
    capacity: brake_speed_limit
    unit: rpm
    because: Brake RF2 may run at 1500 rpm, RF5 at 1000, and RF170 to RF290 at 750.
    source: Reggiana RR catalogue, 5.1

advice:
  - id: no_wanted_speed
    when: known(output_speed) and not known(n2)
    text: No output speed was asked for. The unit is judged at the {{ output_speed }} rpm that its ratio gives.
    source: Reggiana RR catalogue, 3.8
  - id: spectrum_speed
    when: top_input_speed > n1
    text: >-
      The fastest step of the spectrum needs {{ top_input_speed }} rpm at the input, so the motor must run above the
      given {{ n1 }} rpm.
    caveat: The fastest step needs {{ top_input_speed }} rpm at the input, which is above the given {{ n1 }} rpm.
    source: Reggiana RR catalogue, 4.1
