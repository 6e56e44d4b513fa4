# Oil and breather.
format: 1

tables:
  oils:
    label: Oils and their ambient ranges
    file: ../../catalogs/tramec-worm/oils.csv
    keys: {oil: exact}
    columns: {coldest: {label: Lowest ambient, unit: °C}, hottest: {label: Highest ambient, unit: °C}}
    source: Tramec worm gearboxes, 1.13 Lubrication
    trends:
      - {require: coldest < hottest}

choices:
  oil:
    label: Oil
    help: Its base and ISO viscosity grade. PAG and PAO are synthetic. A thicker oil suits low speeds and heat.
    group: Options
    values: [PAG 320, PAG 220, PAG 150, PAG 460, PAO 320, PAO 220, PAO 150, PAO 460, mineral 320, mineral 220, mineral 460]
    default: PAG 320
    detail: true
    source: Tramec worm gearboxes, 1.13 Lubrication

values:
  oil_brands: {label: Brands of this oil, formula: oils(oil).brands}
  supplied_dry:
    label: Supplied without oil
    formula: series in ["X", "K"] and size == "130"
    source: Tramec worm gearboxes, 1.13 Lubrication

checks:
  - id: oil_temperature
    label: Oil for the ambient temperature
    require: ambient >= oils(oil).coldest and ambient <= oils(oil).hottest
    message: >-
      {% if oil %}Oil {{ oil }} does not suit an ambient temperature of {{ ambient }} °C. Choose another `oil`, or ask
      Tramec.{% endif %}
    because: Each oil serves a range of ambient temperatures.
    source: Tramec worm gearboxes, 1.13 Lubrication
  - id: synthetic_oil
    label: Oil that the ratings assume
    require: oils(oil).base != "mineral"
    otherwise: consult
    because: The ratings hold for synthetic oil, and none are given for mineral oil.
    source: Tramec worm gearboxes, 1.13 Lubrication

advice:
  - id: filled_for_life
    when: not supplied_dry and size != "63/130" and oil == "PAG 320"
    text: Supplied filled for life with Shell Omala S4 WE 320. Clean the outside without solvents, which harm the seals.
    source: Tramec worm gearboxes, 1.15 Maintenance
  - id: fill_before_use
    when: supplied_dry
    text: "Supplied without oil. Fill it before use with {{ oil }}: {{ oil_brands }}."
    caveat: It comes without oil, so fill it before use.
    source: Tramec worm gearboxes, 1.13 Lubrication
  - id: check_the_fill
    when: size == "63/130"
    text: "Check that the size 130 unit holds oil before use. If not, fill it with {{ oil }}: {{ oil_brands }}."
    caveat: The size 130 unit may come without oil, so check it before use.
    source: Tramec worm gearboxes, 1.13 Lubrication
    note: Inferred. X 130 and K 130 come without oil, and the output unit of this pair is one of them.
  - id: special_oil
    when: not supplied_dry and oil != "PAG 320"
    on_order: true
    text: "Oil {{ oil }} in place of the standard PAG 320: {{ oil_brands }}."
    source: Tramec worm gearboxes, 1.13 Lubrication
  - id: valve_breather
    when: outdoors == "yes" and output_size >= 90
    on_order: true
    text: Breather plug with valve, for use outdoors.
    source: Tramec worm gearboxes, 1.14 Installation
