# Section 1.3, second part: the torque and speed checks of each duty.
format: 1

tables:
  shaft_loads:
    label: Loads allowed on the output shaft
    file: ../../catalogs/tramec-rep/shaft-loads.csv
    keys: {size: exact, stages: exact, ratio: exact, n1: next_up, distance: next_up}
    columns:
      distance: {label: Distance of the radial load from the shoulder, unit: mm}
      radial_load: {label: Radial load, unit: N}
      axial_load: {label: Axial load, unit: N}
    fill_in: true
    source: Tramec REP catalogue, performance tables
    trends:
      - {column: [radial_load, axial_load], falls_with: n1, rises_with: size}
      - {column: radial_load, falls_with: distance}

refine:
  judges_wanted_speed: {formula: "True"}
  torque:
    cases:
      - when: known(spectrum)
        formula: spectrum_top_torque
        note: A spectrum does not say how long a step lasts, so its highest torque counts. A motion cycle is averaged.
  peak_torque:
    help: The highest torque at the output. In a motion cycle without one, the motor's full torque stands for it.
    cases:
      - when: motion_cycle == "yes" and not known(application)
        formula: motor_output_torque
        note: No acceleration torque is given, so the motor is taken to accelerate with its full torque.
  life: {detail: true, harmless: true}
  hours_per_day: {harmless: true}
  service_factor:
    help: Give it only to replace the catalogue's cycle and utilisation factors.
    formula: catalogue_factor

inputs:
  motor_peak_torque:
    label: Acceleration torque of the motor, T1AMOT
    help: The most that the motor can deliver, or the limit set in its drive. The catalogue sizes the unit on it.
    group: Duty
    unit: Nm
    above: 0
  load_distance:
    label: Distance of the radial load from the shaft shoulder
    group: Surroundings
    unit: mm
    min: 0
    detail: true
    when: radial_load > 0
  rated_torque:
    label: Rated torque T2N
    group: Data sheet
    unit: Nm
    above: 0
    per: [size, stages, ratio]
    formula: ratings(size=size, stages=stages, ratio=ratio).rated_torque
  rated_peak_torque:
    label: Acceleration torque T2A
    group: Data sheet
    unit: Nm
    above: 0
    per: [size, stages, ratio]
    formula: ratings(size=size, stages=stages, ratio=ratio).rated_peak_torque
  dynamic_efficiency:
    label: Dynamic efficiency Rd
    help: As a fraction, from 0.5 to 1. Without it the torque checks take 1, their safe side, and the input power follows the load loss.
    group: Data sheet
    min: 0.5
    max: 1
    optional: true
    detail: true
    safe: higher
    per: [size, stages, ratio]
    formula: ratings(size=size, stages=stages, ratio=ratio).dynamic_efficiency
  nominal_input_speed:
    label: Nominal input speed
    group: Data sheet
    unit: rpm
    above: 0
    per: [size, stages, ratio]
    formula: ratings(size=size, stages=stages, ratio=ratio).nominal_input_speed
  max_input_speed:
    label: Highest input speed allowed
    group: Data sheet
    unit: rpm
    above: 0
    per: [size, stages, ratio]
    formula: ratings(size=size, stages=stages, ratio=ratio).max_input_speed
  rated_radial_load:
    label: Radial load allowed on the output shaft
    help: At this output speed, and at the point where the load acts.
    group: Data sheet
    unit: N
    above: 0
    per: [size, stages, ratio, n1, load_distance]
    formula: shaft_loads(size=size, stages=stages, ratio=ratio, n1=n1, distance=load_distance).radial_load
  rated_axial_load:
    label: Axial load allowed on the output shaft
    help: At this output speed.
    group: Data sheet
    unit: N
    above: 0
    per: [size, stages, ratio, n1, load_distance]
    formula: shaft_loads(size=size, stages=stages, ratio=ratio, n1=n1, distance=first(load_distance, 0)).axial_load

values:
  working_ratio:
    label: Ratio, or the required ratio until one is chosen
    formula: first(number(ratio), required_ratio)
  motor_output_torque:
    label: The motor's acceleration torque at the output
    unit: Nm
    formula: motor_peak_torque * working_ratio * first(dynamic_efficiency, 1)
    source: Tramec REP catalogue, 1.3 Selection
  machine_torque:
    label: Highest torque that the machine needs
    unit: Nm
    formula: max(torque, first(peak_torque, 0), first(deceleration_torque, 0))
  highest_torque:
    label: Highest torque at the output
    unit: Nm
    cases:
      - when: known(motor_output_torque)
        formula: max(motor_output_torque, machine_torque)
      - formula: machine_torque
        note: The catalogue sizes on the motor's acceleration torque. Until that is given, this is the least it can be.
    source: Tramec REP catalogue, 1.3 Selection
  catalogue_factor:
    label: The catalogue's factor for this duty
    cases:
      - {when: duty_type == "S5", formula: cycle_factor}
      - {formula: cycle_factor * utilisation_factor}
    source: Tramec REP catalogue, 1.3 Selection
  lowest_factor:
    label: The catalogue's factor at the low end of the range of fc
    formula: cycle_factors(cycles=cycles_per_hour).lowest * (1 if duty_type == "S5" else utilisation_factor)
    source: Tramec REP catalogue, 1.3 Selection
  corrected_torque:
    label: Rated torque T2N needed
    unit: Nm
    cases:
      - when: duty_type == "S5"
        formula: torque * max(1, first(typed(service_factor), 1))
        source: Tramec REP catalogue, 1.3 Selection, intermittent duty, condition 2
        note: The catalogue compares T2N with T1k, a torque at the input. The running torque at the output, T2k, is meant.
      - formula: highest_torque * service_factor
        source: Tramec REP catalogue, 1.3 Selection, continuous duty, condition 1
  corrected_peak_torque:
    label: Acceleration torque T2A needed
    unit: Nm
    cases:
      - {when: duty_type == "S5", formula: highest_torque * service_factor}
      - {formula: highest_torque}
    source: Tramec REP catalogue, 1.3 Selection, intermittent duty, condition 1
  sustained_input_speed:
    label: Input speed to hold against the nominal speed
    unit: rpm
    cases:
      - when: motion_cycle == "yes" and moving_minutes >= 20
        formula: n1 * full_speed_time / moving_time
        note: A move of 20 minutes or more is continuous running by itself, so the pause is left out of the mean.
      - {formula: mean_input_speed}
    source: Tramec REP catalogue, 1.3 Selection, continuous duty, condition 2

checks:
  - id: torque
    label: Rated torque
    demand: corrected_torque
    capacity: rated_torque
    unit: Nm
    because: >-
      In intermittent duty the rated torque must cover the running torque. In continuous duty it
      must cover the highest torque, times the cycle and utilisation factors.
    source: Tramec REP catalogue, 1.3 Selection
  - id: peak_torque
    label: Acceleration torque
    when: duty_type == "S5"
    demand: corrected_peak_torque
    capacity: rated_peak_torque
    unit: Nm
    because: In intermittent duty the unit must bear the highest torque, times the cycle factor.
    source: Tramec REP catalogue, 1.3 Selection, intermittent duty, condition 1
  - id: motor_torque
    label: The motor's torque is stated and drives the load
    require: motor_output_torque >= machine_torque
    otherwise: unverified
    because: >-
      The unit is sized on the motor's acceleration torque. One that is too low to drive the
      machine cannot be the torque that the unit will see.
    source: Tramec REP catalogue, 1.3 Selection
  - id: power
    label: The given power is within the motor's and the unit's torque
    when: given(power)
    require: >-
      9550 * power / n1 <= motor_peak_torque
      and 9550 * power * (1 - loss_share) / output_speed <= rated_torque
    otherwise: unverified
    because: >-
      At this speed the given power makes more torque than the motor has, or than the unit is rated for.
      Give the power that the input really takes, or the torque that goes with it.
    source: Tramec REP catalogue, 1.3 Selection and 1.4 Temperature check
  - id: input_speed
    label: Highest input speed
    demand: n1
    capacity: max_input_speed
    unit: rpm
    because: The motor must never turn faster than the unit allows.
    source: Tramec REP catalogue, 1.3 Selection, condition 3
  - id: mean_speed
    label: Mean speed
    when: duty_type == "S1"
    demand: sustained_input_speed
    capacity: nominal_input_speed
    unit: rpm
    because: In continuous duty the mean speed must not pass the nominal speed. Both are taken at the input.
    source: Tramec REP catalogue, 1.3 Selection, continuous duty, condition 2
  - id: service_factor
    label: The given service factor
    when: given(service_factor)
    require: service_factor >= 1 and service_factor >= lowest_factor
    otherwise: consult
    because: The given factor is below the least that the catalogue's cycle and utilisation factors come to for this duty.
    source: Tramec REP catalogue, 1.3 Selection
  - id: shocks
    label: Shocks are stated as a peak torque
    when: given(load_class) and load_class != "uniform"
    require: typed(peak_torque) > torque
    otherwise: unverified
    because: The catalogue has no factor for shocks, so they must be given as a peak torque above the running torque.
    source: Tramec REP catalogue, 1.3 Selection
  - id: prime_mover
    label: Prime mover
    when: given(prime_mover)
    require: prime_mover == "electric"
    otherwise: consult
    because: The selection is for servo motors, and has no factor for an engine or a hydraulic motor.
    source: Tramec REP catalogue, 1.3 Selection
  - id: radial_load
    label: Radial load
    when: radial_load > 0
    demand: radial_load
    capacity: rated_radial_load
    unit: N
    because: The output bearings must carry the radial load.
    source: Tramec REP catalogue, performance tables
  - id: axial_load
    label: Axial load
    when: axial_load > 0
    demand: axial_load
    capacity: rated_axial_load
    unit: N
    because: The output bearings must carry the axial load.
    source: Tramec REP catalogue, performance tables

advice:
  - id: life_not_rated
    when: given(life)
    text: The selection method has no term for life, so the hours asked for are not checked.
    caveat: true
    source: Tramec REP catalogue, 1.3 Selection
  - id: motor_brake
    when: brake_motor == "yes"
    text: The motor's brake is taken to hold at rest only. If it stops the load, give its torque at the output as peak_torque.
    source: Tramec REP catalogue, 1.3 Selection
