# SITI's general chapter, which holds for single and combined worm units: service factor and selection
# here, shaft loads in siti-shafts.yaml, temperature, seals and oil in siti-lubrication.yaml.
#
# The including family declares
#   choices  size, ratio
#   values   filled_for_life: a condition, true where SITI fills the unit with synthetic oil for life
#            output_speed, in rpm
#   checks   speed, and those that judge peak_torque and a given power
# and refines each of these figures with a `formula` that reads its own table, and with a longer `per`
# where size and ratio alone do not name a unit:
#   rated_torque, dynamic_efficiency, rated_radial_load, rated_input_radial_load,
#   radial_constant_a, radial_constant_b
# siti-speeds.yaml adds real motor speeds and the input power.
# The family gets loads.yaml, the check `torque`, the values `applied_factor`, `corrected_torque` and `rating_speed`
# (the column to read), and the choice `seals`, which advice puts on the order.
format: 1
gives_way: true
include: [loads.yaml, siti-shafts.yaml, siti-lubrication.yaml]

tables:
  service_factors:
    file: ../../catalogs/common/siti-service-factors.csv
    label: Service factor sf
    keys: {load_class: exact, starts: next_up, hours: next_up}
    across: {key: hours, value: factor}
    harsher: {starts: higher}
    source: SITI general information, Service factor
    trends:
      - {column: factor, rises_with: [load_class, starts, hours], strictly: true, step: 35}
  machines:
    file: ../../catalogs/common/siti-machines.csv
    label: Load class by application
    keys: {machine: exact}
    source: SITI general information, Service factor

refine:
  judges_wanted_speed: {holds: yes}
  reached_speed: {cases: [{when: known(output_speed), formula: output_speed}]}
  service_factor_in_use: {formula: applied_factor}
  least_input_power: {cases: [{when: known(running_power), formula: running_power}]}
  machine_lifts:
    formula: surely(machine in ["Cranes, hoists and goods lifts", "Bucket elevators and their winches"])
  machine_always_lifts: {formula: surely(machine == "Bucket elevators and their winches")}
  load_class:
    cases:
      - when: known(machine)
        formula: machines(machine).load_class
        source: SITI general information, Service factor
  service_factor:
    help: Give it only to replace the factor from the catalogue's table. With a brake motor it is still multiplied by 1.12.
    formula: table_factor * brake_motor_factor
    source: SITI general information, Service factor
  life:
    detail: true
    harmless: true
  hours_per_day:
    when: not given(service_factor) or typed(service_factor) < 1
  brake_motor:
    help: A motor with a built-in brake raises the service factor by 12 %.
  power:
    formula: needed_power

inputs:
  machine:
    as_in: definitions.yaml
    help: It sets the load class. Leave it out to choose the class yourself.
  rated_torque:
    as_in: definitions.yaml
    label: Rated torque M2 max
    help: >-
      At service factor 1, from the table of gearboxes without motor. Read the column for 500, 900, 1400
      or 2800 rpm that is at or next above the input speed.
    per: [size, ratio, n1]
    source: SITI general information, Selecting the right gearmotor
  dynamic_efficiency:
    label: Dynamic efficiency RD
    help: As a fraction, at the input speed. Between two columns take the lower figure.
    group: Data sheet
    above: 0
    max: 1
    per: [size, ratio, n1]
    source: SITI general information, Mechanical efficiency

values:
  table_hours:
    label: Hours for the service factor table
    help: The first column is for less than 2 h, so 2 h belongs to the second.
    unit: h
    formula: hours_per_day
    bands: {of: service_factors.hours, exclusive: [2]}
  table_starts:
    label: Starts for the service factor table
    help: The first row is for fewer than 10 starts, so 10 belongs to the second.
    unit: 1/h
    formula: starts_per_hour
    bands: {of: service_factors.starts, exclusive: [10]}
  table_factor:
    label: Service factor from the table
    formula: service_factors(load_class, starts=table_starts, hours=table_hours).factor
    source: SITI general information, Service factor
  brake_motor_factor:
    label: Brake motor factor
    formula: 1.12 if brake_motor == "yes" else 1
    source: SITI general information, Service factor
  applied_factor:
    label: Service factor applied
    cases:
      - when: given(service_factor) and brake_motor == "yes"
        formula: service_factor * brake_motor_factor
      - formula: service_factor
    source: SITI general information, Service factor
  corrected_torque:
    label: Corrected torque
    unit: Nm
    formula: torque * applied_factor
    source: SITI general information, Selecting the right gearbox
  rating_speed:
    label: Speed column of the ratings
    unit: rpm
    cases:
      - {when: n1 <= 500, formula: 500}
      - {when: n1 <= 900, formula: 900}
      - {when: n1 <= 1400, formula: 1400}
      - {when: n1 <= 2800, formula: 2800}
      - formula: unknown("SITI rates no input speed above 2800 rpm")
    source: SITI general information, Selecting the right gearmotor
  needed_power:
    label: Input power that the load needs
    unit: kW
    formula: torque * output_speed / (9550 * dynamic_efficiency)
    source: SITI general information, Selecting the right gearmotor
  running_power:
    label: Input power that keeps the load running
    unit: kW
    cases:
      - {when: known(spectrum) and not given(torque), formula: load_output_power / dynamic_efficiency}
      - formula: needed_power
    source: SITI general information, Selecting the right gearmotor
  starts_within_table:
    label: The service factor table has a row for the starts
    formula: starts_per_hour < 10 or (load_class != "uniform" and starts_per_hour <= 200)
    source: SITI general information, Service factor
  factor_may_be_below_one:
    label: The service factor is below 1, or the starts are beyond its table
    formula: service_factor < 1 or (not given(service_factor) and not starts_within_table)
  very_light_duty:
    label: Very light duty
    formula: hours_per_day <= 2 and starts_per_hour == 0 and load_class == "uniform" and brake_motor == "no"
    source: SITI general information, Selecting the right gearmotor

checks:
  - id: torque
    as_in: definitions.yaml
    because: The rated torque must cover the load's torque times the service factor.
    source: SITI general information, Selecting the right gearbox
  - id: service_table
    label: Duty within the service factor table
    when: not given(service_factor)
    require: starts_within_table
    otherwise: unverified
    because: >-
      The table ends below 10 starts an hour for a uniform load, and at 200 for the others. Give the
      `service_factor`, or for a uniform load choose moderate shocks.
    source: SITI general information, Service factor
  - id: prime_mover
    label: Prime mover
    when: not given(service_factor)
    require: prime_mover == "electric"
    otherwise: consult
    message: >-
      SITI's service factors may not hold for an engine or a hydraulic motor. Agree a factor with SITI, and give it
      as the `service_factor`.
    because: SITI allows an engine or a hydraulic motor, but does not say whether its service factors hold for them.
    source: SITI general information, Service factor
  - id: service_factor_floor
    label: Lowest service factor
    when: given(service_factor)
    require: service_factor >= 0.7
    otherwise: consult
    because: SITI's lowest service factor, for the lightest duty, is 0.7.
    source: SITI general information, Selecting the right gearmotor
  - id: above_rating
    label: Running above the rated torque
    when: factor_may_be_below_one and not very_light_duty
    demand: torque
    capacity: rated_torque
    unit: Nm
    otherwise: consult
    because: >-
      SITI advises against running above the rated torque, except for at most 2 h a day with no starts,
      braking or shocks.
    source: SITI general information, Selecting the right gearmotor
  - id: overload_limit
    label: Greatest running overload
    when: given(service_factor) and service_factor < 0.7
    demand: 0.7 * torque
    capacity: rated_torque
    unit: Nm
    because: Even in the lightest duty, the rated torque must be at least 0.7 times the load's torque.
    source: SITI general information, Selecting the right gearmotor
  - id: input_speed
    label: Input speed
    demand: n1
    capacity: 2800
    unit: rpm
    otherwise: consult
    because: An input speed above 2800 rpm needs SITI's approval.
    source: SITI general information, Selecting the right gearmotor
  - id: two_pole_duty
    label: Duty with a two-pole motor
    when: n1 > 1800
    require: applied_factor <= 1.25 and starts_per_hour < 10 and possibly(load_class != "heavy")
    otherwise: consult
    because: >-
      At two-pole speed a worm unit runs hot and may vibrate, so SITI recommends it only up to a service
      factor of 1.25, with few starts and without heavy shocks.
    source: SITI worm gearboxes, Performance tables
    note: >-
      The catalogue's 2800 rpm is read as any speed above a four-pole motor's (1800 rpm at 60 Hz). Its limit on
      intermittent duty is read as under 10 starts an hour, the table's lowest band. Its heavy service is read as
      heavy shocks.
  - id: two_pole_torque
    label: Torque with a two-pole motor
    when: n1 > 1800 and factor_may_be_below_one
    demand: torque
    capacity: rated_torque
    unit: Nm
    because: At the speed of a two-pole motor, the load must stay within the rated torque, even in the lightest duty.
    source: SITI worm gearboxes, Performance tables
    note: The catalogue speaks of 2800 rpm. That is read as any speed above a four-pole motor's (1800 rpm at 60 Hz).

advice:
  - id: life_not_checked
    when: given(life)
    text: SITI rates by service factor and states no life in hours, so the wanted life was not checked.
    caveat: The life is not checked, since SITI states none in hours.
    source: SITI general information, Service factor
  - id: heat_not_checked
    caveat: Heat is not checked, since there is no thermal rating. Make sure that the oil stays below 85 °C.
    source: SITI general information, Lubrication
  - id: starts_past_table
    when: given(service_factor) and not starts_within_table
    caveat: >-
      SITI has no factor for {{ starts_per_hour }} starts an hour with this load, so the given service factor must
      allow for them.
    source: SITI general information, Service factor
  - id: braking_not_checked
    when: brake_motor == "yes" and known(peak_torque) and not given(peak_torque)
    caveat: The calculated peak covers the start only. Give the `peak_torque` if the motor's brake stops the load harder.
    source: SITI worm gearboxes, Max. dynamic and static loads
  - id: overload_protection
    when: load_class == "heavy"
    text: Against shocks and jams, fit a torque limiter, a safety or fluid coupling, or a motor cut-out.
    caveat: true
    source: SITI general information, Installation
  - id: motor_protection
    when: starts_per_hour >= 50
    text: With this many starts, give the motor thermal protection.
    caveat: true
    source: SITI general information, Installation
    note: The catalogue gives no number for "many starts". The upper bands of its table begin at 50 an hour, so that is used.
  - id: running_in
    text: >-
      Run the unit in for 300 to 400 h, raising the load in the first hours to 50–70 % of the rated power.
      Rated torque and efficiency hold for a unit that is run in and warm.
    source: SITI general information, Running in
  - id: driven_shaft_fit
    text: The hollow output shaft is H7. Machine the driven shaft to h6, or to j6 for a light interference.
    source: SITI general information, Installation
