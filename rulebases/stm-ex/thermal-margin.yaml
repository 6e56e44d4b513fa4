# The three thermal factors that the catalogue leaves "to define": the input, paint and oil.
# Each has a check of its own, on the bare unit. Joined with one another or with `cooling`, they
# would be too many combinations for a full table of ratings.
format: 1

inputs:
  thermal_confirmed:
    label: STM's confirmation of the heat
    help: Answer yes once STM has confirmed the heat of this duty, with this input, paint, oil and cooling.
    group: Data sheet
    values: [yes, no]
    per: [series, size, stages, ratio, n1, torque, spectrum, ambient]
    optional: true
    detail: true
    source: &reference STM EX catalogue, 1.4, 7) Thermal power, reference conditions

values:
  sure_thermal_power:
    label: Thermal power of the bare unit, with 30 % in hand
    unit: kW
    formula: 0.7 * thermal_power
    source: This rulebase's own margin, not a catalogue's figure
  heat_is_confirmed:
    label: STM has confirmed the heat
    formula: surely(thermal_confirmed == "yes")

checks:
  - id: thermal_input
    label: Heat with this input
    when: input != "ECE" and not heat_is_confirmed
    demand: thermal_load
    capacity: sure_thermal_power
    unit: kW
    otherwise: consult
    message: &ask >-
      {{ thermal_load }} kW is within 30 % of the thermal power without cooling, or above it, and the catalogue has no
      thermal factor for this option. Ask STM to confirm the heat. Then answer `thermal_confirmed=yes`.
    because: STM leaves the thermal factor for an input other than ECE to be defined.
    source: *reference
  - id: thermal_paint
    label: Heat with this paint
    when: paint != "TypEX" and not heat_is_confirmed
    demand: thermal_load
    capacity: sure_thermal_power
    unit: kW
    otherwise: consult
    message: *ask
    because: STM leaves the thermal factor for a painted unit to be defined.
    source: *reference
  - id: thermal_oil
    label: Heat with this oil
    when: oil in ["INOIL_Food", "ASOIL"] and not heat_is_confirmed
    demand: thermal_load
    capacity: sure_thermal_power
    unit: kW
    otherwise: consult
    message: *ask
    because: STM leaves the thermal factor for an oil other than PAG to be defined.
    source: *reference

advice:
  - id: thermal_reference
    when: input != "ECE" or paint != "TypEX" or oil in ["INOIL_Food", "ASOIL"]
    text: >-
      The thermal rating is stated for an unpainted ECE unit with PAG oil of ISO VG 320. A flanged motor, paint or
      another oil changes it by an amount that the catalogue does not give, so leave a margin.
    caveat: >-
      The catalogue has no thermal factor for a flanged motor, paint or another oil, so
      {% if heat_is_confirmed %}the heat is taken as confirmed by STM{% else %}30 % is asked for in hand{% endif %}.
    source: *reference
