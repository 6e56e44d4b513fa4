# Output speed, the limits on input speed, and noise.
format: 1

tables:
  continuous_speeds:
    label: Highest input speed in continuous duty
    file: ../../catalogs/stm-ex/continuous-speeds.csv
    fill_in: true
    keys: {series: exact, size: exact, stages: exact}
    columns: {speed: {label: Highest continuous input speed, unit: rpm}}
    source: STM EX catalogue, 1.4, 3) Input max rpm
    trends:
      - {column: speed, rises_with: stages}
  brake_duties:
    label: Running time of brakes Z1 and Z2 above 750 rpm
    file: ../../catalogs/stm-ex/brake-duties.csv
    fill_in: true
    keys: {brake: exact, n1: next_up}
    harsher: {n1: higher}
    columns: {n1: {label: Input speed, unit: rpm}, minutes: {label: Running minutes an hour, unit: min}}
    source: STM EX catalogue, 1.4, 3) Input max rpm, brakes
    trends:
      - {column: minutes, falls_with: n1}
  noise:
    label: Change of noise with input speed
    file: ../../catalogs/stm-ex/noise.csv
    keys: {n1: next_up}
    source: STM EX catalogue, 1.2 Mean sound pressure levels
    trends:
      - {column: change, rises_with: n1, strictly: true}

refine:
  fastest_speed:
    cases: [{when: known(radial_spectrum), formula: "max(first(n2, 0), fastest_step)"}]

inputs:
  continuous_input_speed:
    label: Permitted continuous input speed
    help: The catalogue's highest speeds are for intermittent duty. STM's technical service states this one.
    group: Data sheet
    unit: rpm
    above: 0
    per: [series, size, stages]
    formula: continuous_speeds(series, size, stages).speed
    source: STM EX catalogue, 1.4, 3) Input max rpm
  brake_running_time:
    label: Permitted running time of the brake
    help: The minutes an hour that STM allows brake Z1 or Z2 to turn at this input speed.
    group: Data sheet
    unit: min
    above: 0
    per: [ratio, brake, n1, n2, spectrum, radial_spectrum, input_radial_spectrum]
    formula: brake_duties(brake, n1=top_input_speed).minutes
    source: STM EX catalogue, 1.4, 3) Input max rpm, brakes

values:
  output_speed:
    as_in: ../common/definitions.yaml
    source: STM EX catalogue, 1.3.2 Selection procedure
  speed_distance:
    label: Distance from the wanted output speed
    unit: "%"
    formula: abs(output_speed - n2) * 100 / n2
  speed_error:
    label: Deviation from the wanted output speed
    unit: "%"
    cases:
      # With a variable-speed drive, the ratio may give any speed from the spectrum's mean to its fastest step.
      - when: known(spectrum) and not given(n2) and motor_speed_varies
        formula: max(0, 1 - output_speed / n2, output_speed / spectrum_top_speed - 1) * 100
      - formula: speed_distance
  running_speed:
    label: The higher of the wanted and the real output speed
    unit: rpm
    formula: max(n2, first(output_speed, 0))
  step_speed_factor:
    label: Factor by which the ratio speeds up the spectrum's steps
    formula: max(1, running_speed / spectrum_top_speed)
  mean_speed:
    label: Output speed for the life calculation
    unit: rpm
    cases:
      - when: spectrum_counts
        formula: spectrum_mean_speed * step_speed_factor
        source: STM EX catalogue, 1.3.3 Load collective, equivalent speed
      - formula: max(running_speed, first(spectrum_mean_speed, 0))
  # Life and heat follow the torque spectrum's own mean speed, but fn and the input's K are read at n1.
  stated_mean_speed:
    label: Highest mean output speed that the application or a spectrum states
    unit: rpm
    formula: >-
      max(radial_mean_speed, input_radial_mean_speed / gear_ratio, first(load_speed, 0) if known(application) else 0,
      spectrum_mean_speed if known(spectrum) and (rating_case == "B" or input_radial_load + input_axial_load > 0) else 0)
  fastest_step:
    label: Highest output speed in the spectra of torque and radial load
    unit: rpm
    formula: max(first(spectrum_top_speed, 0), first(max(row.speed for row in radial_spectrum), 0))
  stated_input_speed:
    label: Highest stated input speed
    unit: rpm
    formula: max(n1, first(max(row.speed for row in input_radial_spectrum), 0))
  top_input_speed:
    label: Highest input speed of the duty
    unit: rpm
    cases:
      - when: >-
          fastest_step > 0
          and (motor_speed_varies or fastest_step * (1 - speed_tolerance / 100) > first(output_speed, n2))
        formula: max(stated_input_speed, n1 * fastest_step / first(output_speed, n2))
      - formula: stated_input_speed
  runs_fast_continuously:
    label: Continuous duty at a speed that the catalogue does not cover
    formula: minutes_per_hour > 48 and (top_input_speed > 1400 or n1_max <= 1500)
    source: STM EX catalogue, 1.4, 3) Input max rpm
  n1_max:
    label: Highest permitted input speed
    unit: rpm
    formula: input_speeds(series, size, stages).n1_max
    source: STM EX catalogue, 1.4, 3) Input max rpm
  noise_change:
    label: Noise above the level at 1450 rpm, in dB(A)
    formula: noise(n1).change + (2 if cooling == "VE" else 0)
    source: STM EX catalogue, 1.2 Mean sound pressure levels

checks:
  - id: speed
    as_in: ../common/definitions.yaml
    # The two deviations differ only with a variable-speed drive, where the ratio may go up to the fastest step.
    message: >-
      {% if output_speed > spectrum_top_speed and speed_error < speed_distance %}Ratio {{ ratio }} gives
      {{ output_speed }} rpm, {{ speed_error }} % above the spectrum's fastest step of {{ spectrum_top_speed }} rpm,
      {% else %}Needs ratio {{ required_ratio }}. Ratio {{ ratio }} gives {{ output_speed }} rpm,
      {{ speed_error }} % off the wanted {{ n2 }} rpm,{% endif %} and {{ speed_tolerance }} % is allowed.
    because: >-
      The unit's output speed must lie within the tolerance of the one wanted. With a spectrum that is
      the fastest step, unless the motor has a variable-speed drive.
    source: STM EX catalogue, 1.3.2 Selection procedure
  - id: mean_speed
    label: The input speed gives the duty's mean speed
    when: surely(stated_mean_speed > n2)
    require: stated_mean_speed * (1 - speed_tolerance / 100) <= output_speed
    otherwise: unverified
    message: >-
      The duty runs at {{ stated_mean_speed }} rpm on average, and the unit is judged at {{ n2 }} rpm.
      Give the `n1` and the `n2` for that mean speed.
    because: The ratings and the heat are judged at the given input and output speeds, so the duty must not be faster on average.
    source: This rulebase's own rule, not a catalogue's
  - id: ratio_range
    label: The duty needs a reduction
    require: required_ratio >= 1 - speed_tolerance / 100
    # Empty while a speed is missing, so that the engine asks for it. With a known ratio, `speed` names the one needed.
    message: >-
      {% if required_ratio %}{% if not output_speed %}Needs ratio {{ required_ratio }}.{% endif %} No ratio is below 1.
      For a speed increaser, give the fast shaft's speed as the `n1`.{% endif %}
    because: The output cannot turn faster than the input. For a speed increaser, the fast shaft still counts as the input.
    source: STM EX catalogue, 1.3.2 Selection procedure
  - id: input_speed
    label: Input speed
    demand: top_input_speed
    capacity: n1_max
    unit: rpm
    because: Each size and number of stages has a highest input speed, even in intermittent duty.
    source: STM EX catalogue, 1.4, 3) Input max rpm
  - id: continuous_speed
    label: Input speed in continuous duty
    when: runs_fast_continuously and known(continuous_input_speed)
    demand: top_input_speed
    capacity: continuous_input_speed
    unit: rpm
    because: In continuous duty the input must not turn faster than STM allows for this unit.
    source: STM EX catalogue, 1.4, 3) Input max rpm
  - id: continuous_duty
    label: Continuous duty
    when: runs_fast_continuously
    require: known(continuous_input_speed)
    otherwise: consult
    message: >-
      {{ top_input_speed }} rpm in continuous duty is not covered by the catalogue. Ask STM, and give its
      answer as the `continuous_input_speed`.
    because: The highest speeds hold for intermittent duty. For continuous duty the catalogue refers to STM.
    source: STM EX catalogue, 1.4, 3) Input max rpm
    note: >-
      Running more than 48 minutes an hour counts as continuous, as it does for the factor fd.
      Case B rates the units at 1400 rpm for up to 24 h a day, so continuous duty up to that speed is taken as
      covered where the unit's highest speed is 2000 rpm or more.
  - id: brake_speed
    label: Speed of brake Z0
    when: brake == "Z0"
    demand: top_input_speed
    capacity: 2800
    unit: rpm
    because: Brake Z0 may turn at up to 2800 rpm.
    source: STM EX catalogue, 1.4, 3) Input max rpm, brakes
  - id: brake_duty
    label: Running time of brake Z1 or Z2
    when: brake in ["Z1", "Z2"] and top_input_speed > 750
    demand: minutes_per_hour
    capacity: brake_running_time
    unit: min
    because: Brakes Z1 and Z2 may run continuously up to 750 rpm. Above that, STM states how long they may run.
    source: STM EX catalogue, 1.4, 3) Input max rpm, brakes
    note: >-
      The duty column of the brake table is unreadable. Its heading is S1, so continuous duty is taken to be allowed
      up to 750 rpm.

advice:
  - id: noise
    when: noise_change > 0
    text: Expect up to {{ noise_change }} dB(A) more than the sound level that STM states for 1450 rpm without a fan.
    source: STM EX catalogue, 1.2 Mean sound pressure levels
