# The thermal check, with the fan or a heat exchanger, and the oil that an exchanger needs.
format: 1

tables:
  heat_exchangers:
    label: Added thermal power of the heat exchangers
    file: ../../catalogs/stm-ex/heat-exchangers.csv
    keys: {series: exact, cooling: exact, stages: exact}
    columns: {min_oil: {label: Least oil quantity Qmin, unit: l}}
    across: {key: stages, value: power}
    source: STM EX catalogue, 1.4, 7) Thermal power, tables RFW and RFA
    trends:
      - {column: power, falls_with: stages, step: 105}
      - {column: power, rises_with: cooling, step: 170, order: [RFW 1, RFW 2, RFW 3, RFW 4, RFW 5, RFW 6, RFW 7, RFW 8]}
      - {column: power, rises_with: cooling, step: 100, order: [RFA 1, RFA 2, RFA 3, RFA 4, RFA 5, RFA 6, RFA 7]}
      - {column: power, falls_with: series, step: 50}
      - {column: min_oil, varies_with: series, step: 0}
  water_factors:
    label: Water temperature factor fw
    file: ../../catalogs/stm-ex/water-factors.csv
    keys: {water_temperature: next_up}
    harsher: {water_temperature: higher}
    source: STM EX catalogue, 1.4, 7) Thermal power, factor fw
    trends:
      - {column: fw, falls_with: water_temperature, strictly: true, step: 25}
  air_factors:
    label: Air temperature factor fc
    file: ../../catalogs/stm-ex/air-factors.csv
    keys: {ambient: next_up}
    harsher: {ambient: higher}
    source: STM EX catalogue, 1.4, 7) Thermal power, factor fc
    trends:
      - {column: fc, falls_with: ambient, strictly: true, step: 30}
  fan_factors:
    label: Fan factor ff
    file: ../../catalogs/stm-ex/fan-factors.csv
    fill_in: true
    keys: {series: exact, size: exact, stages: exact, n1: next_down}
    columns: {n1: {label: Input speed, unit: rpm}, ff: {label: Fan factor, type: number}}
    source: STM EX catalogue, 1.4, 7) Thermal power, factor ff
    trends:
      - {column: ff, rises_with: n1}
  oil_volumes:
    label: Least oil quantity Qrid of any mounting position
    file: ../../catalogs/stm-ex/oil-volumes.csv
    fill_in: true
    keys: {series: exact, size: exact, stages: exact}
    columns: {volume: {label: Least oil quantity of any mounting position, unit: l}}
    source: STM EX catalogue, section V

choices:
  cooling:
    label: Cooling
    help: VE is a fan, RFA an air-oil heat exchanger, and RFW a water-oil one.
    group: Options
    values: [none, VE, RFA 1, RFA 2, RFA 3, RFA 4, RFA 5, RFA 6, RFA 7,
             RFW 1, RFW 2, RFW 3, RFW 4, RFW 5, RFW 6, RFW 7, RFW 8]
    default: none
    source: STM EX catalogue, 1.4, 7) Thermal power
  oil_tank:
    label: Additional oil tank
    help: It is added where the gearbox holds too little oil for its heat exchanger.
    group: Options
    when: cooling not in ["none", "VE"]
    because: An additional oil tank goes only with a water or air cooler.
    otherwise: no
    values: [no, yes]
    default: no
    detail: true
    source: STM EX catalogue, 1.4, formula 7/c

inputs:
  water_temperature:
    label: Temperature of the cooling water
    group: Surroundings
    unit: °C
    above: 0
    detail: true
    harmless: cooling_kind != "water"
  fan_factor:
    label: Fan factor ff
    help: STM's technical service selects the fan and states its factor.
    group: Data sheet
    above: 0
    per: [series, size, stages, n1]
    formula: fan_factors(series, size, stages, n1).ff
    source: STM EX catalogue, 1.4, 7) Thermal power, factor ff
  oil_volume:
    label: Oil quantity
    help: >-
      Qrid from section V, for this mounting position. A loaded table holds the least of all positions, which is the
      safe side.
    group: Data sheet
    unit: l
    above: 0
    per: [series, size, stages, mounting]
    formula: oil_volumes(series, size, stages).volume
    source: STM EX catalogue, 1.4, formula 7/c

values:
  cooling_kind:
    label: Kind of cooling
    cases:
      - {when: cooling == "none", text: none}
      - {when: cooling == "VE", text: fan}
      - {when: 'cooling in ["RFA 1", "RFA 2", "RFA 3", "RFA 4", "RFA 5", "RFA 6", "RFA 7"]', text: air}
      - text: water
  excess_heat:
    label: Additional thermal power needed, Pta
    unit: kW
    formula: max(0, thermal_load - thermal_power)
    source: STM EX catalogue, 1.4, formula 7/b
  exchanger_factor:
    label: Temperature factor of the heat exchanger
    cases:
      - when: cooling_kind == "water"
        formula: water_factors(water_temperature).fw
        source: STM EX catalogue, 1.4, 7) Thermal power, factor fw
      - when: cooling_kind == "air"
        formula: air_factors(ambient).fc
        source: STM EX catalogue, 1.4, 7) Thermal power, factor fc
  exchanger_power:
    label: Thermal power that the heat exchanger adds
    unit: kW
    formula: heat_exchangers(series, cooling, stages).power * exchanger_factor
    source: STM EX catalogue, 1.4, formula 7/b
    note: The formula is printed with fw × fa. Its legend has fw for water or fc for air, which is used.
  cooled_thermal_power:
    label: Thermal power with the chosen cooling
    unit: kW
    cases:
      - {when: cooling_kind == "none", formula: thermal_power, source: "STM EX catalogue, 1.4, formula 7/a"}
      - {when: cooling_kind == "fan", formula: thermal_power * fan_factor, source: "STM EX catalogue, 1.4, formula 7/a"}
      - {formula: thermal_power + exchanger_power, source: "STM EX catalogue, 1.4, formula 7/b"}
  exchanger_oil:
    label: Oil that the heat exchanger needs
    unit: l
    formula: 1.2 * heat_exchangers(series, cooling, stages).min_oil
    source: STM EX catalogue, 1.4, formula 7/c

checks:
  - id: thermal
    label: Thermal power
    demand: thermal_load
    capacity: cooled_thermal_power
    unit: kW
    because: The unit, with its fan or heat exchanger, must shed the heat that its input power makes.
    source: STM EX catalogue, 1.4, formulas 7/a and 7/b
  - id: fan_selection
    label: Selection of the fan
    when: cooling_kind == "fan"
    require: known(fan_factor)
    otherwise: consult
    message: STM selects the fan. Ask STM for the `fan_factor`, or take an RFA or RFW heat exchanger.
    because: The catalogue prints no fan factor, and refers to STM's technical service.
    source: STM EX catalogue, 1.4, 7) Thermal power, factor ff
  - id: fan_speed
    label: Input speed for the fan
    when: cooling_kind == "fan"
    require: n1 >= 700
    because: The fan needs an input speed of at least 700 rpm.
    source: STM EX catalogue, 1.4, 7) Thermal power, factor ff
  - id: coolant_temperature
    label: Temperature of the cooling water or air
    when: cooling_kind in ["water", "air"]
    require: water_temperature <= 30 if cooling_kind == "water" else ambient <= 40
    otherwise: consult
    because: The heat exchangers are rated for water up to 30 °C and air up to 40 °C.
    source: STM EX catalogue, 1.4, 7) Thermal power, factors fw and fc
  - id: cooler_oil
    label: Oil for the heat exchanger
    when: cooling_kind in ["water", "air"] and oil_tank == "no"
    demand: exchanger_oil
    capacity: oil_volume
    unit: l
    because: The gearbox must hold 1.2 times the exchanger's least oil quantity, or else it needs an additional tank.
    source: STM EX catalogue, 1.4, formula 7/c

advice:
  - id: fan
    when: cooling_kind == "fan"
    text: STM selects the fan and states its factor. If that is too small, take an RFA or RFW heat exchanger instead.
    part: {code: VE, label: Fan, quantity: 1}
    source: STM EX catalogue, 1.4, 7) Thermal power, factor ff
  - id: heat_exchanger
    when: cooling_kind in ["water", "air"]
    part: {code: "{{ cooling }}", label: "Heat exchanger, {{ cooling_kind }} to oil", quantity: 1}
    source: STM EX catalogue, 1.4, 7) Thermal power, tables RFW and RFA
  - id: angular_exchanger
    after: [heat_exchanger]
    when: series == "EXB" and cooling == "RFA 3"
    on_order: true
    text: The EXB table prints this heat exchanger as RFA 3A. Ask STM which name to order.
    caveat: STM may call this heat exchanger RFA 3A.
    source: STM EX catalogue, 1.4, 7) Thermal power, table RFA
  - id: oil_tank
    after: [heat_exchanger]
    when: oil_tank == "yes"
    on_order: true
    text: Add an oil tank, so that gearbox and tank together hold at least {{ exchanger_oil }} l.
    part: {code: TANK, label: "Additional oil tank (house code)", quantity: 1}
    source: STM EX catalogue, 1.4, formula 7/c
