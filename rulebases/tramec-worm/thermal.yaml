# Thermal power: Ptc = Pt0 · ft · fv · fu.
format: 1

tables:
  ambient_factors:
    label: Ambient factor ft
    file: ../../catalogs/tramec-worm/ambient-factors.csv
    keys: {ambient: next_up}
    source: Tramec worm gearboxes, 1.11 Thermal power
    trends:
      - {column: ft, falls_with: ambient, strictly: true, step: 15}
  ventilation_factors:
    label: Ventilation factor fv
    file: ../../catalogs/tramec-worm/ventilation-factors.csv
    keys: {ventilation: exact}
    source: Tramec worm gearboxes, 1.11 Thermal power
    trends:
      - {column: fv, rises_with: ventilation, order: [enclosed, natural, secondary, fan], strictly: true, step: 100}
  running_factors:
    label: Utilisation factor fu
    file: ../../catalogs/tramec-worm/running-factors.csv
    keys: {minutes: next_up}
    source: Tramec worm gearboxes, 1.11 Thermal power
    trends:
      - {column: fu, falls_with: minutes, strictly: true, step: 20}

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
    label: Thermal power Pt0
    help: For continuous duty at 30 °C, at the input speed. Between two columns take the lower figure.
    group: Data sheet
    unit: kW
    above: 0
    per: [series, size, ratio, n1]
    formula: >-
      first(ratings(series=series, size=size, ratio=ratio, n1=n1).Pt0,
      min(ratings(series=series, size=size, ratio=ratio, n1=speed_below).Pt0,
      ratings(series=series, size=size, ratio=ratio, n1=speed_above).Pt0))
    source: Tramec worm gearboxes, 1.11 Thermal power

values:
  ambient_factor:
    label: Ambient factor ft
    formula: ambient_factors(ambient=ambient).ft
    source: Tramec worm gearboxes, 1.11 Thermal power
  ventilation_factor:
    label: Ventilation factor fv
    cases:
      - {when: shut_in, formula: ventilation_factors(ventilation="enclosed").fv}
      - formula: ventilation_factors(ventilation=ventilation).fv
    source: Tramec worm gearboxes, 1.11 Thermal power
  running_factor:
    label: Utilisation factor fu
    formula: running_factors(minutes=minutes_per_hour).fu
    source: Tramec worm gearboxes, 1.11 Thermal power
  thermal_power:
    label: Corrected thermal power Ptc
    unit: kW
    formula: rated_thermal_power * ambient_factor * ventilation_factor * running_factor
    source: Tramec worm gearboxes, 1.11 Thermal power
  thermal_load:
    label: Input power for the thermal check
    help: Never less than the torque needs.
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
    source: Tramec worm gearboxes, 1.11 Thermal power
