# Heat. The catalogue gives this series no thermal power, but lists each unit for continuous duty at some power.
# Beyond that power, or on a hot or closed site, Tramec must give one.
format: 1
include: [../common/tramec-thermal.yaml]

inputs:
  rated_thermal_power:
    as_in: ../common/definitions.yaml
    help: For continuous duty at 30 °C. The catalogue states none for this series, so ask Tramec.
    per: [input, size, ratio, n1]
    optional: true
    detail: true
    source: Tramec worm gearboxes, 1.11 Thermal power

values:
  continuous_power:
    label: Highest power at which the unit is listed for continuous duty
    help: VM has the gears and the housing of VI, so the power listed for either counts.
    unit: kW
    formula: >-
      max(listed_power, first(ratings(input="VI", size=size, ratio=ratio, n1=nearest_rated_speed).P1, 0))
    source: Tramec worm gearboxes, 1.2 Power and 6.3 Technical data
  listed_power_share:
    label: Share of the listed power that the listed torque takes
    help: A motor a little below its nominal speed still gives its full power.
    cases:
      - {when: surely(n1 <= nominal_speed == rating_speed), formula: 1}
      - formula: first(n1 / rating_speed, 1)
  thermal_load:
    label: Input power that heats the unit
    help: The given power, or the power that the load needs if that is higher.
    unit: kW
    formula: max(first(typed(power), 0), at_best(power_by_row, 0))
    source: Tramec worm gearboxes, 1.12 Selection
  beyond_listed_power:
    label: VM takes more than any power listed for it
    formula: input == "VM" and not possibly(thermal_load <= continuous_power * listed_power_share)

checks:
  - id: thermal
    label: Thermal power
    when: given(rated_thermal_power)
    demand: max(power, needed_power)
    capacity: thermal_power
    unit: kW
    because: Above the corrected thermal power, the oil gets hotter than 95 °C.
    source: Tramec worm gearboxes, 1.11 Thermal power
  - id: listed_motor
    label: Heat at the input power
    when: input == "VM" and not given(rated_thermal_power)
    demand: thermal_load
    capacity: continuous_power * listed_power_share
    unit: kW
    otherwise: consult
    message: >-
      {% if thermal_load and continuous_power %}The input takes {{ thermal_load }} kW, and the unit is listed for
      {{ continuous_power }} kW at {{ nearest_rated_speed }} rpm, so it may overheat. Ask Tramec for the
      `rated_thermal_power`.
      {% else %}Give the `torque` and the `n1`, so that the power can be compared with the listed one.{% endif %}
    because: The service factor in the technical data is a margin of strength. It does not cover the heat of a higher power.
    source: Tramec worm gearboxes, 1.11 Thermal power and 6.3 Technical data
  - id: hot_site
    label: Heat above 30 °C
    when: ambient > 30 and not given(rated_thermal_power)
    demand: torque * outputs_in_use / 2
    capacity: rated_torque * ambient_factor * ventilation_factor * running_factor
    unit: Nm
    otherwise: consult
    because: >-
      Above 30 °C a gearbox sheds less heat, so the thermal factors lower its rating. Tramec's figure for the
      `rated_thermal_power` settles it.
    source: Tramec worm gearboxes, 1.11 Thermal power
  - id: enclosed
    label: Free air around the gearbox
    when: not given(rated_thermal_power)
    require: not shut_in
    otherwise: consult
    because: >-
      A narrow, closed space halves the thermal power, and the catalogue gives none for this series. Tramec's figure
      for the `rated_thermal_power` settles it.
    source: Tramec worm gearboxes, 1.11 Thermal power

advice:
  - id: no_thermal_rating
    when: not given(rated_thermal_power)
    text: The ratings are for continuous duty. The catalogue gives this series no thermal power, so none is checked.
    caveat: Heat is not checked against a thermal power, since the catalogue gives this series none.
    source: Tramec worm gearboxes, 1.4 Torque and 6.3 Technical data
  - id: above_listed_motor
    when: input == "VM" and thermal_load > listed_power * listed_power_share + 0.001
    on_order: true
    text: >-
      The input takes {{ thermal_load }} kW, which needs a larger motor than the {{ listed_power }} kW
      at {{ nearest_rated_speed }} rpm that the catalogue lists for this unit.
    caveat: "{{ thermal_load }} kW needs a larger motor than the listed {{ listed_power }} kW, so see that it fits the flange."
    source: Tramec worm gearboxes, 6.3 Technical data
