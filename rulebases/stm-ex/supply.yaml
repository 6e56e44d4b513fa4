# Scope of the supply: seals, oil, paint and ATEX.
format: 1

choices:
  seals:
    label: Oil seals
    group: Options
    values: {standard: "Viton at the input, NBR at the output", VT2: Viton at the output too}
    default: standard
    detail: true
    source: STM EX catalogue, 1.5.1.2 Materials of seals
  oil:
    label: Oil supply
    group: Options
    values:
      OUTOIL: Without oil
      INOIL_STD: Filled with standard synthetic oil
      INOIL_Food: Filled with food-grade oil
      ASOIL: Filled with a special lubricant, on request
    default: OUTOIL
    detail: true
    source: STM EX catalogue, 1.5.2 Lubrication
  paint:
    label: Paint
    group: Options
    values:
      TypEX: Red primer
      TYP1: Two coats, about 120 µm
      TYP2: Reinforced, about 160 µm
      TYP3: Industrial, about 240 µm
      TYP4: Marine, about 320 µm
      TYP0: Special paint, not described in the catalogue
    default: TypEX
    detail: true
    source: STM EX catalogue, 1.5.0 Painting and protection
  atex:
    label: ATEX
    help: For an explosive atmosphere, group II.
    group: Options
    values:
      none: Not for an explosive atmosphere
      2G T4: Gas, zones 1 and 2, surface up to 135 °C
      2D: Dust, zones 21 and 22, surface up to 135 °C
      2G T5: Gas, zones 1 and 2, surface up to 100 °C, on request
    default: none
    source: STM EX catalogue, 1.6.2 Specifications of ATEX products

inputs:
  corrosivity:
    label: Corrosivity category
    help: To ISO 12944-2. It selects the paint.
    group: Surroundings
    values: {C3: Normal surroundings, C4: Medium impact, C5I: Industrial, C5M: Marine}
    optional: true
    detail: true
  humidity:
    label: Relative humidity
    help: It selects the paint.
    group: Surroundings
    unit: "%"
    min: 0
    max: 100
    optional: true
    detail: true

constraints:
  - id: atex-brakes
    label: No brake on an ATEX unit
    when: atex != "none"
    require: brake == "none"
    because: The ATEX certificate does not cover units with brake Z0, Z1 or Z2.
    source: STM EX catalogue, 1.6.3 Products available

checks:
  - id: atex_ambient
    label: Ambient temperature for ATEX
    when: atex != "none"
    require: ambient >= -20 and ambient <= 40
    otherwise: consult
    because: The surface temperature of the ATEX marking is established for an ambient of -20 to 40 °C.
    source: STM EX catalogue, 1.6.2 Specifications of ATEX products
  - id: atex_class
    label: ATEX temperature class
    when: atex != "none"
    require: atex != "2G T5"
    otherwise: consult
    because: Class T5 is on request, and lowers the thermal power by STM's standard NORM_0198.
    source: STM EX catalogue, 1.6.2 Specifications of ATEX products
  - id: oil_on_request
    label: Oil filling
    when: oil != "OUTOIL"
    require: oil == "INOIL_STD" or (oil == "INOIL_Food" and brake == "none")
    otherwise: consult
    because: A special lubricant is on request, and so is food-grade oil in a unit with a brake.
    source: STM EX catalogue, 1.5.2 Lubrication
  - id: paint_corrosivity
    label: Paint for the corrosivity category
    when: known(corrosivity)
    require: >-
      (paint == "TYP1" and corrosivity == "C3")
      or (paint in ["TYP2", "TYP3", "TYP4"] and corrosivity in ["C3", "C4"])
      or (paint == "TYP3" and corrosivity == "C5I")
      or (paint == "TYP4" and corrosivity == "C5M")
    because: TYP1 is rated for C3, TYP2 for C4, TYP3 for C5I and TYP4 for C5M. The primer and TYP0 have no category.
    source: STM EX catalogue, 1.5.0 Painting and protection
    note: A paint is taken to suit the categories below its own too.
  - id: paint_humidity
    label: Paint for the humidity
    when: known(humidity)
    require: humidity < 90 or (paint == "TYP2" and humidity <= 95) or paint in ["TYP3", "TYP4"]
    because: From 90 % humidity the unit needs TYP2, and above 95 % TYP3 or TYP4.
    source: STM EX catalogue, 1.5.0 Painting and protection
    note: No humidity is stated for the primer or TYP0. The limit of TYP1, for normal surroundings, is applied to them.

advice:
  - id: fill_before_use
    when: oil == "OUTOIL"
    text: The unit comes without oil. Fill it before it runs; its ratings assume synthetic oil of ISO VG 320.
    source: STM EX catalogue, 1.5.2 Lubrication
  - id: standard_oil
    when: oil == "INOIL_STD"
    text: The unit comes filled with Omala S4 WE 320, a synthetic CLP PG oil.
    source: STM EX catalogue, 1.5.2 Lubrication
  - id: food_oil
    when: oil == "INOIL_Food"
    text: The unit comes filled with Cassida GL 320, a synthetic CLP HCE oil to NSF H1.
    source: STM EX catalogue, 1.5.2 Lubrication
  - id: special_oil
    when: oil == "ASOIL"
    on_order: true
    text: State the lubricant, its ISO VG, its DIN type and any NSF class.
    source: STM EX catalogue, 1.5.2 Lubrication
  - id: brake_oil
    when: brake in ["Z1", "Z2"]
    text: Brake {{ brake }} is lubricated separately from the gearbox, with mineral hydraulic oil.
    source: STM EX catalogue, 1.5.2 Lubrication
  - id: lubrication
    text: >-
      See section V for the oil's viscosity and quantity in position {{ mounting }}, and for whether it needs an
      expansion tank and a breather. Regrease a shielded bearing every 2 to 3 years, with lithium EP grease of NLGI 2.
    source: STM EX catalogue, 1.4, 6) Lubrication, and 1.5.2 Lubrication
  - id: expansion_tank
    when: mounting != "M1"
    caveat: Whether position {{ mounting }} needs an expansion tank is not checked; see STM's section V.
    source: STM EX catalogue, 1.4, 6) Lubrication
  - id: atex_form
    when: atex != "none"
    on_order: true
    text: Send STM's ATEX data form with the enquiry. The certificate excludes torque limiters and compact motors.
    caveat: The ATEX marking holds only once STM has accepted its data form.
    source: STM EX catalogue, 1.6.3 and 1.6.4
  - id: atex_supply
    after: [atex_form]
    text: >-
      The unit comes with an ATEX nameplate, a spring-loaded breather where it has one, and for T4 or T5 an indicator
      that blackens at {% if atex == "2G T5" %}99{% else %}132{% endif %} °C. Keep its surface free of dust.
    source: STM EX catalogue, 1.6.2 and 1.6.4
