# Entries that several families declare alike. Do not include this file. A family's entry names it under
# `as_in` and adds what its own catalogue says, so that each family keeps its own order of questions and checks.
format: 1

inputs:
  machine:
    label: Driven machine
    group: Service
    values_from: machines.machine
    optional: true
  self_locking:
    label: Must be self-locking
    help: Whether the load must be unable to turn the gearbox at rest. This never replaces a brake.
    group: Service
    values: [yes, no]
    default: no
    detail: true
  altitude:
    label: Altitude
    group: Surroundings
    unit: m
    default: 0
    detail: true
  enclosed:
    label: Enclosed
    help: Whether the gearbox stands in a narrow, closed space, such as a casing.
    group: Surroundings
    values: [yes, no]
    default: no
    detail: true
  input_radial_load:
    label: Radial load on the input shaft
    group: Surroundings
    unit: N
    min: 0
    default: 0
    detail: true
  input_axial_load:
    label: Axial load on the input shaft
    group: Surroundings
    unit: N
    min: 0
    default: 0
    detail: true
  input_load_position:
    label: Position of the radial load on the input shaft
    help: From the shoulder, as a share of the shaft's length.
    group: Surroundings
    unit: "%"
    min: 0
    default: 50
  pam_confirmed:
    label: Confirmation of the motor flange
    group: Data sheet
    values: [yes, no]
  brake_confirmed:
    label: Confirmation that the brake fits and holds the load
    group: Data sheet
    values: [yes, no]
  rated_torque:
    label: Rated torque
    group: Data sheet
    unit: Nm
    above: 0
  rated_peak_torque:
    label: Rated peak torque
    group: Data sheet
    unit: Nm
    above: 0
  rated_thermal_power:
    label: Thermal power Pt0
    group: Data sheet
    unit: kW
    above: 0
  rated_input_radial_load:
    label: Rated radial load on the input shaft
    group: Data sheet
    unit: N
    above: 0

values:
  output_speed:
    label: Real output speed
    unit: rpm
    formula: n1 / number(ratio)
  speed_error:
    label: Deviation from the wanted speed
    unit: "%"
    formula: abs(output_speed - n2) / n2 * 100

checks:
  - id: torque
    label: Output torque
    demand: corrected_torque
    capacity: rated_torque
    unit: Nm
  - id: speed
    label: Output speed
    demand: speed_error
    capacity: speed_tolerance
    unit: "%"
  - id: pam
    label: Motor flange
    when: pam != "none"
    require: pam_confirmed == "yes"
    message: >-
      {% if pam_confirmed %}Flange {{ pam }} is not built for this size and ratio. Choose another `pam`.
      {% else %}Confirm in the catalogue that flange {{ pam }} is built for this size and ratio.
      [[Then answer `pam_confirmed=yes`.]]{% endif %}
  - id: brake
    label: Brake
    when: brake != "none"
    require: brake_confirmed == "yes"
    message: >-
      {% if brake_confirmed %}Brake {{ brake }} does not fit this unit, or does not hold the load. Choose another
      `brake`.
      {% else %}Confirm on its data sheet that brake {{ brake }} fits this unit and holds the load.
      [[Then answer `brake_confirmed=yes`.]]{% endif %}
    because: The brake must fit this unit and hold its load, which only the brake's data sheet shows.
  - id: input_axial_load
    label: Axial load on the input shaft
    when: input_axial_load > 0
    demand: input_axial_load
    capacity: rated_input_axial_load
    unit: N
