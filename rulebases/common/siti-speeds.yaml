# Which speed column of SITI's ratings serves a real motor, and the power that the unit then takes.
#
# The including family declares the figure `rated_power`, and the values `faster_column_torque` and
# `slower_column_torque`: its ratings at `rating_speed` and at `slower_speed`.
format: 1
gives_way: true
include: [siti-service.yaml]

refine:
  rated_torque:
    help: >-
      At service factor 1, from the table of gearboxes without motor. Read the column for 500, 900, 1400
      or 2800 rpm that is at or next above the input speed. Up to 7.5 % above a column you may instead give
      that column's torque times its speed over the input speed.
    cases:
      - when: just_above_column
        formula: max(first(scaled_torque, faster_column_torque), first(faster_column_torque, scaled_torque))
      - formula: at_best(faster_column_torque, slower_column_torque)
  least_input_power:
    cases:
      # Rated torque and power imply an efficiency, but one too rough to reject a motor with.
      - when: not known(running_power) and surely(implied_power <= power)
        formula: max(implied_power, load_output_power)
      - {when: not known(running_power), formula: "at_best(running_power, load_output_power)"}

values:
  slower_speed:
    label: Speed column next below the input speed
    unit: rpm
    cases:
      - {when: n1 > 2800, formula: 2800}
      - {when: n1 > 1400, formula: 1400}
      - {when: n1 > 900, formula: 900}
      - formula: 500
    source: SITI general information, Selecting the right gearmotor
  just_above_column:
    label: The input speed is at most 7.5 % above a column
    help: Each column is for motors with one number of poles. A real motor runs a little faster or slower than the column.
    formula: slower_speed < n1 <= 1.075 * slower_speed
    source: &own The configurator's own rule, for real motor speeds
  nominal_speed:
    label: Nominal input speed
    unit: rpm
    formula: slower_speed if just_above_column else rating_speed
    source: *own
  scaled_torque:
    label: Rated torque of the slower column, at constant power
    unit: Nm
    formula: slower_column_torque * slower_speed / n1
    note: SITI would read the next faster column. Up to 7.5 % above a column, its torque is scaled down at constant power.
    source: *own
  efficiency_speed:
    label: Speed column of the efficiency
    help: The column for the motor's nominal speed. Between two columns it is the slower one, since efficiency rises with speed.
    unit: rpm
    cases:
      - {when: n1 >= 0.925 * 2800, formula: 2800}
      - {when: n1 >= 0.925 * 1400, formula: 1400}
      - {when: n1 >= 0.925 * 900, formula: 900}
      - {when: n1 >= 0.925 * 500, formula: 500}
      - formula: unknown("SITI gives no efficiency below 500 rpm")
    source: SITI general information, Mechanical efficiency
  allowed_power:
    label: Rated input power at the input speed
    unit: kW
    cases:
      - {when: n1 >= 0.925 * nominal_speed, formula: rated_power}
      - formula: rated_power * n1 / nominal_speed
        note: Between two speed columns the faster column's torque applies, so its power is scaled down with the speed.
    source: SITI general information, Selecting the right gearbox
  corrected_power:
    label: Corrected input power
    help: SITI allows a service factor below 1 only in very light duty with no starts. In any other duty, at least 1 is used.
    unit: kW
    formula: power * max(applied_factor, 0.7 if surely(very_light_duty and n1 <= 1800) else 1)
    source: SITI general information, Selecting the right gearbox and Selecting the right gearmotor
  implied_power:
    label: Input power estimated from the rated torque and power
    unit: kW
    formula: allowed_power * torque / rated_torque
    source: SITI general information, Selecting the right gearmotor
  starts_under_load:
    label: Lifting or intermittent duty
    formula: load_hangs or surely(starts_per_hour >= 10) or minutes_per_hour < 60
    source: SITI general information, Mechanical efficiency

checks:
  - id: radial_spectrum_speed
    label: Speeds of the varying radial loads
    when: known(radial_spectrum) or known(input_radial_spectrum)
    require: >-
      (not known(radial_spectrum) or 0.9 * max(row.speed for row in radial_spectrum) <= max(n2, first(reached_speed, 0)))
      and (not known(input_radial_spectrum) or max(row.speed for row in input_radial_spectrum) <= 1.075 * n1)
    otherwise: unverified
    message: A phase of the varying radial load is faster than the duty. Give the highest speeds as the `n1` and the `n2`.
    because: The ratings are read at the given input and output speeds, so no phase of a varying load may run much faster.
    does_not_judge: [radial_spectrum, input_radial_spectrum]
    source: *own

advice:
  - id: typed_above_column
    when: given(rated_torque) and just_above_column
    caveat: >-
      The typed rated torque is taken to hold at {{ n1 }} rpm, so a figure for {{ slower_speed }} rpm
      must first be multiplied by {{ slower_speed }}/{{ n1 }}.
    source: *own
