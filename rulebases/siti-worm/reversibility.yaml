# Whether the load can turn the worm: by efficiency for the checks, by helix angle as a guide.
format: 1

tables:
  gearing:
    file: ../../catalogs/siti-worm/gearing.csv
    label: Static efficiency and helix angle
    keys: {series: exact, size: exact, pre_stage: exact, pre_ratio: exact, ratio: exact}
    columns:
      static_efficiency: {label: Static efficiency RS, type: number}
      helix_angle: {label: Helix angle, unit: deg}
    fill_in: true
    source: SITI worm gearboxes, Performance tables
    trends:
      - {column: static_efficiency, falls_with: ratio}
  helix_angles:
    file: ../../catalogs/siti-worm/helix-angles.csv
    label: Reversibility by helix angle
    keys: {angle: next_down}
    source: SITI worm gearboxes, Dynamic irreversibility

inputs:
  self_locking:
    as_in: ../common/definitions.yaml
  self_braking:
    label: Must stop with the motor
    help: Whether the output must stop as soon as the worm is no longer driven (dynamic irreversibility).
    group: Service
    values: [yes, no]
    default: no
    detail: true
  back_driving:
    as_in: ../common/siti-definitions.yaml
  static_efficiency:
    label: Static efficiency RS
    help: As a fraction.
    group: Data sheet
    above: 0
    max: 1
    per: &unit [series, size, pre_stage, pre_ratio, ratio]
    safe: higher
    formula: gearing(series, size, pre_stage, pre_ratio, ratio).static_efficiency
  highest_efficiency:
    label: Dynamic efficiency RD, for stopping
    help: As a fraction, from the speed column at or next above the input speed.
    group: Data sheet
    above: 0
    max: 1
    per: [series, size, pre_stage, pre_ratio, ratio, n1]
    safe: higher
    formula: >-
      first(ratings(series, size, pre_stage, pre_ratio, ratio, n1=rating_speed).efficiency,
      ratings(series, size, pre_stage, pre_ratio, ratio, n1=nominal_speed).efficiency)
  helix_angle:
    label: Helix angle of the worm
    help: Give it to learn how the unit behaves when the load drives it.
    group: Data sheet
    unit: deg
    above: 0
    max: 90
    per: *unit
    optional: true
    detail: true
    formula: gearing(series, size, pre_stage, pre_ratio, ratio).helix_angle

values:
  # Where RS is both typed and listed, `static_efficiency` is the higher. That is safe only for locking.
  lowest_static_efficiency:
    label: Static efficiency RS, for starting and turning back
    formula: >-
      min(first(typed(static_efficiency), static_efficiency),
      first(gearing(series, size, pre_stage, pre_ratio, ratio).static_efficiency,
      static_efficiency))
  reverse_behaviour:
    label: Behaviour when the load drives
    formula: helix_angles(angle=helix_angle).behaviour

checks:
  - id: self_locking
    label: Self-locking at rest
    when: self_locking == "yes"
    require: static_efficiency <= 0.55
    because: With a static efficiency above 0.55, the load turns the unit from rest.
    source: SITI worm gearboxes, Static irreversibility
  - id: back_driving
    label: Turning from the output
    when: back_driving == "yes"
    require: self_locking == "no" and self_braking == "no" and lowest_static_efficiency >= 0.5
    because: With a static efficiency below 0.5 the unit locks at rest. A unit that must lock cannot also turn from the output.
    source: SITI worm gearboxes, Static irreversibility
  - id: uncertain_locking
    label: Static efficiency outside the uncertain band
    when: self_locking == "yes" or back_driving == "yes"
    require: static_efficiency < 0.5 or lowest_static_efficiency > 0.55
    otherwise: consult
    because: With a static efficiency from 0.5 to 0.55, the unit may or may not lock.
    source: SITI worm gearboxes, Static irreversibility
  - id: self_braking
    label: Stopping with the motor
    when: self_braking == "yes"
    require: highest_efficiency < 0.5
    because: The output stops with the motor only if the dynamic efficiency is below 0.5.
    source: SITI worm gearboxes, Dynamic irreversibility
  - id: holding_brake
    label: Brake for stopping and holding
    when: self_braking == "yes"
    require: brake_motor == "yes"
    otherwise: consult
    because: SITI warns against relying on the worm alone to stop and hold a load, and urges a brake motor.
    source: SITI worm gearboxes, Dynamic irreversibility

advice:
  - id: use_a_brake
    when: >-
      brake_motor == "no" and (self_locking == "yes" or load_hangs)
      and not surely(load_holder == "other_brake")
    text: Vibration can release a self-locking worm. Where safety depends on holding the load, use a brake motor.
    caveat: Vibration can release a self-locking worm, so fit a brake where safety depends on holding the load.
    source: SITI worm gearboxes, Dynamic irreversibility
  - id: reverse_behaviour
    when: known(helix_angle)
    text: "As a guide, with a helix angle of {{ helix_angle }}° the unit {{ reverse_behaviour }}."
    source: SITI worm gearboxes, Dynamic irreversibility
