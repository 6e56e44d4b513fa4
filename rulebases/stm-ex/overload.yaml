# Overloads in starting and braking, against Tmax and against the shrink disc.
format: 1

tables:
  max_torques:
    label: Overload torque Tmax
    file: ../../catalogs/stm-ex/max-torques.csv
    fill_in: true
    keys: {series: exact, size: exact, stages: exact, ratio: exact}
    columns: {torque: {label: Overload torque, unit: Nm}}
    source: STM EX catalogue, product data sheets
    trends:
      - {column: torque, varies_with: ratio, step: 150}
  shrink_discs:
    label: Slipping torque of the shrink discs
    file: ../../catalogs/stm-ex/shrink-discs.csv
    keys: {size: exact}
    columns: {slip_torque: {label: Slipping torque, unit: Nm}}
    source: STM EX catalogue, 1.4, 9) Shrink disc slipping torque
    trends:
      - {column: slip_torque, rises_with: size, step: 275}

refine:
  start_is_checked: {formula: starting_counts}

inputs:
  motor_starting_torque:
    label: Starting torque of the motor
    help: T1s. With the motor's highest torque and the two inertias, it gives the overload in starting.
    group: Service
    unit: Nm
    above: 0
    detail: true
  motor_peak_torque:
    label: Highest torque of the motor
    help: T1max, the breakdown torque.
    group: Service
    unit: Nm
    above: 0
    detail: true
  motor_brake_torque:
    label: Braking torque of the motor
    help: T1f, the dynamic torque of the brake. With the two inertias, it gives the overload in braking.
    group: Service
    unit: Nm
    above: 0
    detail: true
  motor_inertia:
    label: Inertia of the motor
    help: J0, of all that turns on the motor shaft.
    group: Service
    unit: kg*m^2
    above: 0
    detail: true
    harmless: true    # It only takes torque away from the gearbox.
  reflected_inertia:
    label: Inertia of machine and gearbox at the motor shaft
    help: J. An inertia at the output is divided by the square of the ratio.
    group: Service
    unit: kg*m^2
    above: 0
    detail: true
  rated_peak_torque:
    as_in: ../common/definitions.yaml
    help: Tmax from the data sheet. It is never a working torque.
    per: [series, size, stages, ratio]
    formula: max_torques(series, size, stages, ratio).torque
    source: STM EX catalogue, 1.4, 2) Maximum overload

values:
  starting_counts:
    label: The overload in starting is worked out
    formula: given(motor_starting_torque) or given(motor_peak_torque)
  braking_counts:
    label: The overload in braking is worked out
    formula: given(motor_brake_torque) or (brake_motor == "yes" and not given(peak_torque))
    source: STM EX catalogue, 1.4, 11) Braking torque
  overload_counts:
    label: The duty has an overload
    formula: known(peak_torque) or known(spectrum) or starting_counts or braking_counts
  gear_ratio:
    label: Ratio ir
    formula: first(number(ratio), required_ratio)
  driven_inertia:
    label: Driven inertia at the motor shaft
    help: At least the inertia of the application, or of what turns on the output shaft.
    unit: kg*m^2
    formula: >-
      max(reflected_inertia,
      first(load_inertia if known(application) else typed(shaft_inertia), 0) / gear_ratio ** 2)
  resisting_torque:
    label: Running torque in starting and braking
    help: With a spectrum, the torque of its heaviest step.
    unit: Nm
    formula: max(torque, first(spectrum_top_torque, 0))
  starting_overload:
    label: Output torque in starting
    unit: Nm
    formula: >-
      (0.45 * (motor_starting_torque + motor_peak_torque) * gear_ratio * gear_efficiency - resisting_torque)
      * driven_inertia / (driven_inertia + motor_inertia * gear_efficiency) + resisting_torque
    source: STM EX catalogue, 1.4, 2) Maximum overload
    note: &heaviest T2n is the heaviest regular load (1.3.1), so a spectrum's highest step counts, not the equivalent torque.
  braking_overload:
    label: Output torque in braking
    unit: Nm
    formula: >-
      (motor_brake_torque * gear_ratio / gear_efficiency - resisting_torque)
      * driven_inertia / (driven_inertia + motor_inertia / gear_efficiency) + resisting_torque
    source: STM EX catalogue, 1.4, 11) Braking torque
    note: *heaviest
  ramp_torque:
    label: Output torque that the acceleration time calls for
    unit: Nm
    cases:
      - {when: not known(acceleration_time), formula: 0}
      - {when: known(application), formula: load_starting_torque}
      - {when: shaft_inertia > 0, formula: shaft_starting_torque}
      - formula: 0
  reflected_ramp_torque:
    label: Output torque that starts the inertia at the motor shaft in the acceleration time
    unit: Nm
    cases:
      - {when: not known(acceleration_time) or not given(reflected_inertia), formula: 0}
      - formula: top_running_torque + reflected_inertia * n1 * gear_ratio / (9.55 * acceleration_time)
        source: SITI worm gearbox catalogue, Useful formulas for dynamic conditions, starting time
  stated_overload:
    label: Highest stated output torque
    unit: Nm
    formula: >-
      max(first(peak_torque, torque), first(torque, 0), first(spectrum_top_torque, 0),
      first(ramp_torque, 0), first(reflected_ramp_torque, 0))
  overload_torque:
    label: Highest output torque T2max
    unit: Nm
    formula: >-
      max(stated_overload, at_best(starting_overload, 0) if starting_counts else 0,
      at_best(braking_overload, 0) if braking_counts else 0)
    source: STM EX catalogue, 1.4, 2) Maximum overload, and 11) Braking torque
  disc_torque:
    label: Torque that the shrink disc must hold
    unit: Nm
    cases:
      - {when: overload_counts, formula: overload_torque}
      - formula: max(torque, corrected_torque)
        note: No overload is given, so the running torque times the service factor is used instead.
    source: STM EX catalogue, 1.4, formula 7/d
  slip_torque:
    label: Slipping torque M2s
    unit: Nm
    formula: shrink_discs(size).slip_torque
    source: STM EX catalogue, 1.4, 9) Shrink disc slipping torque

checks:
  - id: peak
    label: Overload
    when: overload_counts
    demand: overload_torque
    capacity: rated_peak_torque
    unit: Nm
    because: The highest torque in starting, braking or a shock must stay below Tmax. If braking exceeds it, set the brake lower.
    source: STM EX catalogue, 1.4, formulas 2/a and 7/e
  - id: peak_margin
    label: Overload below its limit
    when: overload_counts and surely(overload_torque == rated_peak_torque)
    require: overload_torque < rated_peak_torque
    because: The overload must be below Tmax, not equal to it.
    source: STM EX catalogue, 1.4, formulas 2/a and 7/e
  - id: motor_torque
    label: The motor drives the load
    when: given(motor_peak_torque) and known(output_speed)
    demand: top_running_torque
    capacity: motor_peak_torque * gear_ratio * gear_efficiency
    unit: Nm
    because: The motor stalls unless its highest torque, at the output, covers the running torque.
    source: This rulebase's own rule, not a catalogue's
  - id: motor_brake
    label: The motor's brake holds the load
    when: given(motor_brake_torque) and load_runs_back and load_holder == "motor_brake"
    demand: top_running_torque * first(efficiency, 1)
    capacity: motor_brake_torque * gear_ratio
    unit: Nm
    otherwise: unverified
    because: The brake's torque, at the output, must hold the load with no help from friction. Take a stronger brake.
    source: This rulebase's own rule, not a catalogue's
  - id: slip
    label: Shrink disc
    when: shrink_disc == "yes"
    demand: disc_torque
    capacity: slip_torque
    unit: Nm
    because: The shrink disc must not slip under the highest output torque.
    source: STM EX catalogue, 1.4, formula 7/d
  - id: slip_margin
    label: Shrink disc below its limit
    when: shrink_disc == "yes" and surely(disc_torque == slip_torque)
    require: disc_torque < slip_torque
    because: The highest output torque must be below the slipping torque, not equal to it.
    source: STM EX catalogue, 1.4, formula 7/d

advice:
  - id: no_overload
    when: not overload_counts
    text: >-
      No overload was given, so none is checked. Give the `peak_torque` where the drive reverses, starts or stops under
      full load with a large inertia, or takes shocks.
    source: STM EX catalogue, 1.4, 2) Maximum overload
  - id: weak_start
    when: motor_starting_torque * gear_ratio * gear_efficiency < top_running_torque
    caveat: >-
      The motor's starting torque is below the {{ top_running_torque }} Nm that the load needs at the output, so it
      must start unloaded.
    source: This rulebase's own rule, not a catalogue's
