# The duty questions that every gearbox family asks. A family refines them with its own
# catalogue's formulas, defaults and limits.
format: 1

inputs:
  n1:
    label: Input speed
    help: The speed of the motor at the gearbox input.
    group: Duty
    unit: rpm
    above: 0
  n2:
    label: Output speed
    help: The speed that the driven machine needs.
    group: Duty
    unit: rpm
    above: 0
    absurd_above: 3000
  torque:
    label: Output torque
    help: The running torque that the driven machine needs, before any service factor.
    group: Duty
    unit: Nm
    above: 0
  peak_torque:
    label: Peak torque
    help: The highest torque at the output, when starting, braking or jammed. Without it, no peak is checked.
    group: Duty
    unit: Nm
    above: 0
    optional: true
    must_be_read: true
  life:
    label: Life
    help: The running hours that the gearbox must last.
    group: Duty
    unit: h
    above: 0
  load_class:
    label: Load class
    fixed: true
    help: How evenly the driven machine loads the gearbox.
    group: Service
    values: {uniform: Uniform load, moderate: Moderate shocks, heavy: Heavy shocks}
  hours_per_day:
    label: Hours a day
    group: Service
    unit: h
    above: 0
    max: 24
    mildest: 0.1
    fixed: true
  starts_per_hour:
    label: Starts an hour
    group: Service
    unit: 1/h
    min: 0
    mildest: 0
    fixed: true
  prime_mover:
    label: Prime mover
    fixed: true
    help: What drives the gearbox.
    group: Service
    values:
      electric: Electric motor
      hydraulic: Hydraulic motor
      engine_multi: Combustion engine with several cylinders
      engine_single: Combustion engine with one cylinder
    default: electric
    detail: true
  brake_motor:
    label: Brake motor
    fixed: true
    help: Whether the motor has its own brake.
    group: Service
    values: [yes, no]
    default: no
  service_factor:
    label: Service factor
    fixed: true
    help: Give it only to replace the factor from the catalogue's table.
    group: Service
    above: 0
    absurd_above: 100
    detail: true
  minutes_per_hour:
    label: Running minutes an hour
    group: Service
    unit: min
    above: 0
    max: 60
    default: 60
    harmless: true    # The default is the harshest answer.
  speed_tolerance:
    label: Speed tolerance
    help: How far the real output speed may differ from the wanted one.
    group: Service
    unit: "%"
    min: 0
    max: 100
    default: 10
    harmless: true
    detail: true
  power:
    label: Input power
    help: The power at the gearbox input. Leave it out to have it worked out from the torque and the speed.
    group: Service
    unit: kW
    above: 0
    absurd_above: 2000
    detail: true
  ambient:
    label: Ambient temperature
    group: Surroundings
    unit: °C
    min: -273
    absurd_above: 500
    default: 20
  radial_load:
    label: Radial load on the output shaft
    group: Surroundings
    unit: N
    min: 0
    default: 0
  axial_load:
    label: Axial load on the output shaft
    group: Surroundings
    unit: N
    min: 0
    default: 0

values:
  required_ratio: {label: Required ratio, formula: n1 / n2}
