# Sections 5.4 and 6.6: the heat that the unit sheds by itself, and the cooler for the rest.
format: 1

tables:
  temperature_factors:
    file: ../../catalogs/reggiana-rr/temperature-factors.csv
    label: Temperature factor Kt
    keys: {minutes: next_up, ambient: next_up}
    across: {key: ambient, value: factor}
    harsher: {ambient: higher}
    source: Reggiana RR catalogue, 5.4
    trends:
      - {column: factor, rises_with: minutes, strictly: true, step: 20}
      - {column: factor, rises_with: ambient, strictly: true, step: 40}
  speed_factors:
    file: ../../catalogs/reggiana-rr/speed-factors.csv
    label: Speed factor Kv
    keys: {n1: next_up}
    harsher: {n1: higher}
    source: Reggiana RR catalogue, 5.4
    trends:
      - {column: factor, falls_with: n1, strictly: true, step: 15}
  heat_exchange:
    file: ../../catalogs/reggiana-rr/heat-exchange.csv
    label: Coefficients Crt and KCrt
    keys: {stages: exact, fill: exact}
    source: Reggiana RR catalogue, 5.4
    trends:
      - {column: crt, rises_with: stages, strictly: true, per_doubling: 105}
      - {column: crt, rises_with: fill, order: [half, full], step: 25}
      - {column: kcrt, varies_with: stages, step: 0}
  cooler_ratings:
    file: ../../catalogs/reggiana-rr/cooler-ratings.csv
    label: Heat that the CSU coolers remove
    keys: {cooling: exact, difference: next_down}
    columns:
      difference: {label: "Oil above ambient, Δt in °C", type: number}
      heat: {label: Heat removed, unit: kW}
    fill_in: true
    source: Reggiana RR catalogue, 6.6
    note: The cooler chart is missing. The rating at Δt 40 °C is also used for greater differences, where a cooler does more.
    trends:
      - {column: heat, rises_with: [cooling, difference]}
  coolers:
    file: ../../catalogs/reggiana-rr/coolers.csv
    label: CSU air-oil coolers
    keys: {cooling: exact}
    columns:
      oil_flow: {label: Pump flow, unit: l/min}
      motor_power: {label: Motor power, unit: kW}
      mass: {label: Mass, unit: kg}
      code: {label: Code, type: text}
    source: Reggiana RR catalogue, 6.6
    trends:
      - {column: [oil_flow, air_flow], rises_with: cooling}
      - {column: [motor_power, mass], rises_with: cooling, step: 70}

choices:
  cooling:
    label: Cooler
    help: If you do not choose, the smallest cooler that will do is taken. For a water-oil cooler, ask the maker.
    group: Options
    values:
      none: No cooler
      CSU 04: Air-oil cooler, 4 kW
      CSU 10: Air-oil cooler, 10 kW
      CSU 20: Air-oil cooler, 20 kW
    default: none
    source: Reggiana RR catalogue, 6.6

inputs:
  enclosed:
    as_in: ../common/definitions.yaml
    help: Whether the unit stands in a small compartment, or where the air is hardly changed.
    source: Reggiana RR catalogue, 3.17
  oil_temperature:
    label: Oil temperature tR
    help: The running temperature for which the cooler and the expansion tank are sized. The thermal power is stated for 90 °C.
    group: Surroundings
    unit: °C
    min: -273
    default: 90
    detail: true
    source: Reggiana RR catalogue, 3.17 and 5.4
  cooled_oil_temperature:
    label: Oil temperature after the cooler tS
    help: Where it is not given, the oil cools by 25 °C, as in the catalogue's example.
    group: Surroundings
    unit: °C
    min: -273
    formula: oil_temperature - 25
    detail: true
    harmless: cooling == "none"
    source: Reggiana RR catalogue, 5.4
  rated_thermal_power:
    as_in: ../common/definitions.yaml
    label: Thermal power Pt
    help: From the unit's technical data, before any correction.
    per: [size, version, ratio]
    formula: limits(size, version, ratio).thermal_power
    source: Reggiana RR catalogue, 3.17
  cooler_capacity:
    label: Heat that the cooler removes
    help: Read the cooler chart at the difference between oil and ambient temperature.
    group: Data sheet
    unit: kW
    above: 0
    per: [cooling, ambient, oil_temperature]
    formula: cooler_ratings(cooling, difference=oil_above_ambient).heat
    source: Reggiana RR catalogue, 6.6

values:
  gear_efficiency:
    label: Efficiency of the unit
    cases:
      - when: layout == "linear"
        formula: 0.975 ** stages
      - formula: 0.975 ** stages
        note: >-
          The catalogue says that a bevel stage is less efficient than 0.975, but gives no figure. Near the
          thermal limit, give the real input power.
    source: Reggiana RR catalogue, 3.15
  spectrum_top_power:
    label: Output power of the spectrum's most powerful step
    unit: kW
    formula: max(row.torque * row.speed for row in spectrum) / 9550
    source: Reggiana RR catalogue, 3.14
  real_output_power:
    label: Output power at the speed that the drive really runs
    unit: kW
    cases:
      - when: known(spectrum) and not given(torque)
        formula: spectrum_top_power * (1 if motor_speed_varies else output_speed / spectrum_top_speed)
      - formula: torque * (first(n2, output_speed) if motor_speed_varies else output_speed) / 9550
    source: Reggiana RR catalogue, 3.14
  needed_power:
    label: Input power that the load needs
    unit: kW
    cases:
      - when: known(spectrum)
        formula: >-
          max(spectrum_top_power, first(typed(torque), 0) * spectrum_top_speed / 9550)
          * spectrum_overspeed / gear_efficiency
        note: A spectrum does not say how long a step lasts at a stretch, so the heat is checked for its most powerful step.
      - formula: torque * duty_speed / 9550 / gear_efficiency
    source: Reggiana RR catalogue, 3.14 and 3.15
  heating_power:
    label: Input power for the thermal check Pr1
    help: The given power, or the power that the load needs if that is higher.
    unit: kW
    cases:
      - when: given(power) and known(needed_power)
        formula: max(power, needed_power)
      - formula: power
    source: Reggiana RR catalogue, 5.4
  temperature_factor:
    label: Temperature factor Kt
    formula: temperature_factors(minutes=minutes_per_hour, ambient=ambient).factor
  speed_factor:
    label: Speed factor Kv
    cases:
      - when: top_input_speed <= 500
        formula: speed_factors(n1=750).factor
        note: Kv at 500 rpm is unreadable. That of 750 rpm is taken, which is on the safe side, since Kv falls with speed.
      - formula: speed_factors(n1=top_input_speed).factor
    source: Reggiana RR catalogue, 5.4
  thermal_fill:
    label: Fill for the thermal coefficients
    cases:
      - when: fill == "three quarters"
        text: full
        note: There are coefficients for a half and a full fill only. Three quarters takes those of the full fill, which is safer.
      - formula: fill
    source: Reggiana RR catalogue, 5.4
  heat_exchange_coefficient:
    label: Heat exchange coefficient Crt
    formula: heat_exchange(stages, fill=thermal_fill).crt
  mounting_coefficient:
    label: Mounting coefficient KCrt
    formula: heat_exchange(stages, fill=thermal_fill).kcrt
  thermal_power:
    label: Corrected thermal power P't
    unit: kW
    formula: rated_thermal_power * speed_factor / temperature_factor * mounting_coefficient
    source: Reggiana RR catalogue, 5.4
  excess_power:
    label: Input power above the thermal power
    unit: kW
    cases:
      - when: enclosed == "yes"
        formula: heating_power
        note: The catalogue gives no thermal power for a confined space, so the cooler is sized to remove all the heat.
      - formula: max(0, heating_power - thermal_power)
    source: Reggiana RR catalogue, 3.17 and 5.4
  excess_heat:
    label: Heat to remove Ps
    unit: kW
    formula: excess_power * heat_exchange_coefficient / 860
    source: Reggiana RR catalogue, 5.4
  oil_flow:
    label: Oil flow through the cooler q
    unit: l/min
    cases:
      - when: cooled_oil_temperature < oil_temperature
        formula: excess_power * heat_exchange_coefficient * 0.07 / (oil_temperature - cooled_oil_temperature)
      - formula: unknown("the oil must leave the cooler colder than it enters")
    source: Reggiana RR catalogue, 5.4
  oil_above_ambient:
    label: Oil temperature above ambient Δt, in °C
    formula: oil_temperature - ambient
    source: Reggiana RR catalogue, 6.5 and 6.6
  cooler_code: {label: Code of the cooler, formula: coolers(cooling).code}
  cooler_flow: {label: Pump flow of the cooler, unit: l/min, formula: coolers(cooling).oil_flow}
  cooler_motor: {label: Motor power of the cooler, unit: kW, formula: coolers(cooling).motor_power}

checks:
  - id: thermal
    label: Thermal power without a cooler
    when: cooling == "none"
    demand: heating_power
    capacity: thermal_power
    unit: kW
    because: Above its corrected thermal power the unit cannot shed its heat, and needs a cooler.
    source: Reggiana RR catalogue, 5.4
  - id: cooler
    label: Cooler
    when: cooling != "none"
    demand: excess_heat
    capacity: cooler_capacity
    unit: kW
    because: The cooler must remove the heat that the unit cannot shed. Beyond CSU 20, ask the maker for a water-oil cooler.
    source: Reggiana RR catalogue, 5.4 and 6.6
  - id: cooler-ceiling
    label: Cooler at a small temperature difference
    when: cooling != "none" and oil_above_ambient < 40
    demand: excess_heat
    capacity: cooler_ratings(cooling, difference=40).heat
    unit: kW
    because: Below Δt 40 °C a cooler removes no more heat than it is rated for at 40 °C.
    source: Reggiana RR catalogue, 6.6
  - id: cooler-circuit
    label: Oil flow through the cooler
    when: cooling != "none"
    demand: oil_flow
    capacity: cooler_flow
    unit: l/min
    otherwise: consult
    because: >-
      The cooler's pump must deliver the oil flow that the heat needs, unless the maker confirms the circuit. CSU 20
      has the largest pump.
    source: Reggiana RR catalogue, 5.4 and 6.6
  - id: cooled-oil
    label: Oil temperature after the cooler
    when: cooling != "none" and given(cooled_oil_temperature)
    require: cooled_oil_temperature > ambient and cooled_oil_temperature < oil_temperature
    because: The oil leaves an air-oil cooler colder than it enters, and warmer than the air.
    source: Reggiana RR catalogue, 5.4 and 6.6
  - id: enclosed
    label: Cooling in a confined space
    when: enclosed == "yes"
    require: cooling != "none"
    because: In a confined space the unit sheds far less heat, and needs a cooler.
    source: Reggiana RR catalogue, 3.17
  - id: brake-heat
    label: Heat of a brake in continuous duty
    when: brake != "none" and continuous
    require: cooling != "none"
    because: A negative brake that runs for over 48 minutes an hour keeps warming the oil, so the unit needs a cooler.
    source: Reggiana RR catalogue, 3.17
  - id: thermal-speed
    label: Input speed for the thermal power
    when: top_input_speed > 3000
    verdict: consult
    because: The speed factor Kv ends at 3000 rpm, so the thermal power above that is not known.
    source: Reggiana RR catalogue, 5.1 and 5.4
  - id: hot-ambient-power
    label: Power above 40 °C ambient
    when: ambient > 40
    demand: heating_power
    capacity: thermal_power
    unit: kW
    otherwise: consult
    because: Above 40 °C the catalogue forbids running beyond the thermal power. Only a design agreed with the maker may do so.
    source: Reggiana RR catalogue, 3.20
  - id: oil-temperature
    label: Oil temperature
    when: given(oil_temperature)
    require: oil_temperature <= 90 and oil_temperature > ambient
    message: >-
      {% if oil_temperature > 90 %}Oil at {{ oil_temperature }} °C is above the limit of 90 °C. Lower the
      `oil_temperature`.
      {% else %}Oil at {{ oil_temperature }} °C is no warmer than the ambient {{ ambient }} °C.
      Correct the `oil_temperature` or the `ambient`.{% endif %}
    because: The oil must not exceed 90 °C, and cannot run cooler than the air around it.
    source: Reggiana RR catalogue, 6.3
  - id: cool-running
    label: Power for a lower oil temperature
    when: given(oil_temperature) and oil_temperature < 90 and cooling == "none"
    demand: heating_power
    capacity: thermal_power * (oil_temperature - ambient) / (90 - ambient)
    unit: kW
    because: >-
      At the thermal power the oil reaches 90 °C. To stay at the lower temperature that was given, the unit needs less
      power or a cooler. The tank and the oil changes are worked out for that temperature.
    source: Reggiana RR catalogue, 3.17
    note: The oil's rise above ambient is taken as proportional to the power.

advice:
  - id: cooler
    when: cooling != "none"
    text: >-
      The cooler has a {{ cooler_motor }} kW motor for 230/400 V, and starts at an oil temperature of 60 °C.
      Draw the oil from the lowest plug and return it far from there. Keep the pressure drop of the line within
      2 to 3 bar, and the pressure in the unit under 0.5 bar. Pipes and wiring are not supplied.
    part: {code: "{{ cooler_code }}", label: "Air-oil cooler {{ cooling }}", quantity: 1}
    source: Reggiana RR catalogue, 6.6
  - id: cooler_flow
    after: [cooler]
    when: oil_flow > cooler_flow
    text: >-
      The cooler pumps {{ cooler_flow }} l/min, less than the flow formula asks for, so the oil must
      leave it colder than {{ cooled_oil_temperature }} °C. Have the maker confirm the circuit.
    source: Reggiana RR catalogue, 5.4 and 6.6
    note: The catalogue picks a cooler by heat alone. Its own CSU 20 example would need 36 l/min at a drop of 25 °C, but that cooler pumps 23.
