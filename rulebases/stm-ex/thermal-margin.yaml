# The three thermal factors that the catalogue leaves "to define": for the input support, the paint and the oil.
# Each has its own check, on the unit without cooling. One check that read them all, or `cooling` too,
# would make too many combinations once a full table of ratings is loaded.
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
    label: Thermal power without cooling, less a margin of 30 %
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
      {{ thermal_load }} kW is more than 70 % of the thermal power without cooling, and the catalogue has no
      thermal factor for this option. Ask STM to confirm the heat. [[Then answer `thermal_confirmed=yes`.]]
    because: The catalogue gives no thermal factor for an input other than ECE.
    source: *reference
  - id: thermal_paint
    label: Heat with this paint
    when: paint != "TypEX" and not heat_is_confirmed
    demand: thermal_load
    capacity: sure_thermal_power
    unit: kW
    otherwise: consult
    message: *ask
    because: The catalogue gives no thermal factor for a painted unit.
    source: *reference
  - id: thermal_oil
    label: Heat with this oil
    when: oil in ["INOIL_Food", "ASOIL"] and not heat_is_confirmed
    demand: thermal_load
    capacity: sure_thermal_power
    unit: kW
    otherwise: consult
    message: *ask
    because: The catalogue gives no thermal factor for an oil other than PAG.
    source: *reference

advice:
  - id: thermal_reference
    when: input != "ECE" or paint != "TypEX" or oil in ["INOIL_Food", "ASOIL"]
    text: >-
      The thermal rating is stated for an unpainted ECE unit with PAG oil of ISO VG 320. A flanged motor, paint or
      another oil changes it by an amount that the catalogue does not give, so leave a margin.
    caveat: >-
      The catalogue has no thermal factor for a flanged motor, paint or another oil, so
      {% if heat_is_confirmed %}the heat is taken as confirmed by STM{% else %}a margin of 30 % is required{% endif %}.
    source: *reference
