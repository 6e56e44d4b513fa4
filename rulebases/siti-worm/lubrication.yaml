# Which units come filled, and the oil for those that do not.
format: 1

tables:
  oil_changes:
    file: ../../catalogs/siti-worm/oil-changes.csv
    label: Hours between changes of mineral oil
    keys: {temperature: next_down, duty: exact}
    across: {key: duty, value: hours}
    source: SITI general information, Replacement of oil
    trends:
      - {column: hours, falls_with: temperature, strictly: true, step: 100}
      - {column: hours, rises_with: duty, order: [continuous, intermittent], strictly: true, step: 100}

choices:
  oil:
    label: Oil
    help: I-MI 110 to 175 come dry, and you fill them. All others come with synthetic oil.
    group: Options
    values: {synthetic: "Synthetic, ISO VG 320", mineral: "Mineral, ISO VG 220"}
    default: synthetic
    detail: true
  oil_plugs:
    label: Oil plugs
    help: Units that are filled for life have no plugs, unless you ask for them.
    group: Options
    values: {standard: As standard, fitted: "Fill, drain and level plugs added"}
    default: standard
    detail: true

values:
  filled_for_life:
    label: Filled for life by SITI
    formula: series == "U-MU" or is_open(size) or number(size) <= 90
    source: SITI worm gearboxes, Lubrication
  oil_duty:
    label: Duty for the oil change
    cases:
      - {when: minutes_per_hour == 60, text: continuous}
      - text: intermittent
  oil_change_interval:
    label: Hours between changes of mineral oil
    help: If no running temperature is given, the shorter interval is used, which is for oil above 60 °C.
    unit: h
    formula: oil_changes(temperature=first(oil_temperature, 60), duty=oil_duty).hours
    source: SITI general information, Replacement of oil
  pre_stage_oil: {label: Oil in the pre-stage, unit: l, formula: pre_stages(pre_stage).oil}

constraints:
  - id: mineral-oil
    label: Sizes that take mineral oil
    when: oil == "mineral"
    require: series == "I-MI" and not is_open(size) and number(size) > 90
    because: U-MU, and I-MI up to size 90, come filled with synthetic oil, which must not be mixed with mineral oil.
    source: SITI worm gearboxes, Lubrication
  - id: oil-plugs
    label: Sizes with oil plugs on request
    when: oil_plugs == "fitted"
    require: series == "U-MU" or is_open(size) or number(size) <= 90
    because: I-MI 110 to 175 have their plugs as standard.
    source: SITI worm gearboxes, Lubrication

checks:
  - id: mineral_ambient
    label: Ambient temperature with mineral oil
    when: oil == "mineral"
    require: ambient >= -5 and ambient <= 35
    because: The mineral oils are for ambient temperatures from -5 to 35 °C.
    source: SITI general information, Mineral oils

advice:
  - id: oil_plugs
    when: oil_plugs == "fitted"
    text: With fill, drain and level plugs.
    on_order: true
    source: SITI worm gearboxes, Lubrication
  - id: supplied_dry
    when: not filled_for_life
    text: >-
      The unit comes without oil. Fill it to the level plug in its mounting position before starting it,
      and change the oil after running in.
    caveat: The unit comes without oil, so fill it before starting it.
    source: SITI worm gearboxes, Lubrication
  - id: synthetic_oil
    after: [supplied_dry]
    when: oil == "synthetic" and ambient >= -30 and ambient <= 50
    text: >-
      Use Shell Tivela S 320, IP Telium VSF 320, Klüber Syntheso D 320 EP, BP Energol SGXP 320 or Texaco
      Synlube CLP 320. In a large unit, change even this oil at a service after 8000 to 10 000 h.
    source: SITI general information, Synthetic oil and Replacement of oil
  - id: mineral_oil
    after: [supplied_dry]
    when: oil == "mineral"
    text: >-
      Use Shell Omala 220, IP Mellana 220, Mobilgear 630 or Esso Spartan EP220, and change it every
      {{ oil_change_interval }} h. Never mix it with synthetic oil.
    source: SITI general information, Mineral oils and Replacement of oil
  - id: pre_stage_dry
    when: pre_stage == "P110" or (pre_stage != "none" and pam != "none")
    text: Ordered like this, the pre-stage comes without oil. Fill it with {{ pre_stage_oil }} l after assembly.
    caveat: The pre-stage comes without oil, so fill it before starting it.
    source: SITI worm gearboxes, Primary reduction, Lubrication
  - id: pre_stage_oil
    after: [pre_stage_dry]
    when: ambient >= -30 and ambient <= 50
    part: {code: Shell Tivela S 320, label: Synthetic oil for the pre-stage, quantity: pre_stage_oil, unit: l}
    source: SITI worm gearboxes, Primary reduction, Oil required
