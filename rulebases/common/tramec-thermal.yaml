# Tramec's corrected thermal power: Ptc = Pt0 · ft · fv · fu. The including family declares `rated_thermal_power`.
format: 1
gives_way: true
include: [tramec-service.yaml]

tables:
  ambient_factors:
    label: Ambient factor ft
    file: ../../catalogs/tramec-worm/ambient-factors.csv
    keys: {ambient: next_up}
    harsher: {ambient: higher}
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

values:
  ambient_factor:
    label: Ambient factor ft
    formula: ambient_factors(ambient).ft
    source: Tramec worm gearboxes, 1.11 Thermal power
  ventilation_factor:
    label: Ventilation factor fv
    cases:
      - {when: shut_in, formula: ventilation_factors(ventilation="enclosed").fv}
      - formula: ventilation_factors(ventilation).fv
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
