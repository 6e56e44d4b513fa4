# Temperature limits, seals and oil of SITI units. Included by siti-service.yaml.
format: 1
include: [duty.yaml]

choices:
  seals:
    label: Shaft seals
    group: Options
    values: {NBR: "Nitrile, standard", FKM: "Fluoroelastomer, above 85 °C", VMQ: "Silicone, below -15 °C"}
    default: NBR
    detail: true
    source: SITI general information, Shaft seals

inputs:
  enclosed:
    as_in: definitions.yaml
  oil_temperature:
    label: Running temperature inside the unit
    help: Give it if you have measured or estimated it. It decides the seals and how often mineral oil is changed.
    group: Surroundings
    unit: °C
    min: -273
    optional: true
    detail: true

values:
  highest_temperature:
    label: Highest known temperature inside the unit
    unit: °C
    formula: max(ambient, first(oil_temperature, ambient))
  lowest_temperature:
    label: Lowest temperature inside the unit
    help: A unit at rest cools to its surroundings.
    unit: °C
    formula: min(ambient, first(oil_temperature, ambient))

checks:
  - id: hot_seals
    label: Seals in the heat
    when: highest_temperature > 85
    require: seals == "FKM"
    because: Above 85 °C inside the unit, the seals must be FKM.
    source: SITI general information, Shaft seals
  - id: cold_seals
    label: Seals in the cold
    when: lowest_temperature < -15
    require: seals == "VMQ"
    because: Below -15 °C inside the unit, the seals must be silicone.
    source: SITI general information, Shaft seals
    note: The English and German texts print VQM for VMQ.
  - id: ambient
    label: Ambient temperature
    require: ambient >= -30 and ambient <= 50
    otherwise: consult
    because: The synthetic oil is for ambient temperatures from -30 to 50 °C. Outside them, the unit needs a special oil.
    source: SITI general information, Lubrication
  - id: ambient_limit
    label: Ambient temperature with the special oil
    when: ambient < -30 or ambient > 50
    require: ambient >= -40 and ambient <= 120
    because: SITI lists no oil for use below -40 or above 120 °C.
    source: SITI general information, Synthetic oil for very low temperatures
  - id: oil_temperature
    label: Running temperature
    when: known(oil_temperature)
    require: oil_temperature >= -40 and oil_temperature <= 85
    otherwise: consult
    because: >-
      A standard unit runs at up to 85 °C, and SITI lists no oil for use below -40 °C. The catalogue does not give
      this unit's own limit.
    source: SITI general information, Lubrication, Replacement of oil and Maintenance
    note: The highest running temperature is in each unit's manual, and not in the catalogue.
  - id: enclosed
    label: Free air around the unit
    when: enclosed == "yes"
    verdict: consult
    because: The ratings need air to circulate freely, and the catalogue has no factor for a closed space.
    source: SITI general information, Installation

advice:
  - id: special_seals
    when: seals != "NBR"
    text: "Shaft seals in {{ seals }}."
    on_order: true
    source: SITI general information, Shaft seals
  - id: lifetime_oil
    when: filled_for_life and ambient >= -30 and ambient <= 50
    text: >-
      The unit comes filled for life with synthetic oil, Shell Tivela S 320. Never add mineral oil, and
      keep the oil away from natural rubber and nitrocellulose paint.
    source: SITI worm gearboxes, Lubrication
  - id: lifetime_range
    when: highest_temperature > 85 or lowest_temperature < -15
    text: Synthetic oil lasts for life only at running temperatures from -15 to 85 °C. Outside them, plan to change it.
    caveat: The oil does not last for life below -15 or above 85 °C, so plan to change it.
    source: SITI general information, Replacement of oil
  - id: low_temperature_oil
    when: ambient < -30
    text: For use below -30 °C, with the oil Aero Shell Fluid 41.
    on_order: true
    source: SITI general information, Synthetic oil for very low temperatures
