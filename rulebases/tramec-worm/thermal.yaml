# The thermal check, and its waiver for short runs.
format: 1
include: [../common/tramec-thermal.yaml]

refine:
  enclosed: {harmless: short_runs}
  ventilation: {harmless: short_runs}

inputs:
  cools_between_runs:
    label: Cools down between runs
    help: >-
      Answer yes only if no run lasts longer than 1 to 2 h, and each is followed by a pause of about 2 h
      that brings the gearbox back to ambient temperature.
    group: Service
    values: [yes, no]
    default: no
    detail: true
    source: Tramec worm gearboxes, 1.11 Thermal power
  rated_thermal_power:
    as_in: ../common/definitions.yaml
    help: For continuous duty at 30 °C, in the column for the motor's pole count. Between two columns take the lower figure.
    per: [series, size, ratio, n1]
    formula: >-
      first(ratings(series, size, ratio, n1).Pt0,
      ratings(series, size, ratio, n1=nominal_speed).Pt0,
      min(ratings(series, size, ratio, n1=speed_below).Pt0,
      ratings(series, size, ratio, n1=speed_above).Pt0))
    source: Tramec worm gearboxes, 1.11 Thermal power

values:
  thermal_load:
    label: Input power for the thermal check
    help: The given power, or the power that the load needs if that is higher.
    unit: kW
    formula: max(power, needed_power)
    source: Tramec worm gearboxes, 1.12 Selection
  short_runs:
    label: Runs too short to warm the gearbox through
    help: Runs of 2 h with pauses of 2 h fill at most 12 h a day.
    formula: cools_between_runs == "yes" and first(hours_per_day, 0) <= 12
    source: Tramec worm gearboxes, 1.11 Thermal power

checks:
  - id: thermal
    label: Thermal power
    when: not short_runs
    demand: thermal_load
    capacity: thermal_power
    unit: kW
    because: Above the corrected thermal power, the oil gets hotter than 95 °C.
    source: Tramec worm gearboxes, 1.11 Thermal power

advice:
  - id: keep_the_pauses
    when: short_runs
    text: The thermal power was not checked. Keep each run to 1 to 2 h, and let the gearbox cool for about 2 h after it.
    caveat: Heat is not checked, since no run lasts over 2 h and the gearbox cools down after each.
    source: Tramec worm gearboxes, 1.11 Thermal power
