# Mounting position, oil and breather.
format: 1

tables:
  oil_volumes:
    label: Oil quantity
    file: ../../catalogs/tramec-vsf/oil-volumes.csv
    keys: {size: exact, mounting: exact}
    across: {key: mounting, value: volume}
    source: Tramec worm gearboxes, 6.4 Lubrication
    trends:
      - {column: volume, rises_with: size, strictly: true, step: 200}
      - {column: volume, varies_with: mounting, step: 70}

choices:
  mounting:
    label: Mounting position
    help: It decides the oil quantity and the place of the plugs.
    group: Options
    values: [B3, B6, B7, B8, V5, V6]
    default: B3
    source: Tramec worm gearboxes, 6.4 Lubrication
  lubricant:
    label: Oil on delivery
    group: Options
    values: {none: Supplied without oil, synthetic: Filled with synthetic oil}
    default: none
    detail: true
    source: Tramec worm gearboxes, 6.1 Characteristics

values:
  oil_volume:
    label: Oil quantity
    unit: l
    cases:
      - {when: input == "VM", formula: "oil_volumes(size, mounting).volume"}
      - formula: oil_volumes(size, mounting).volume
        note: The table is printed for VM. VI is taken to hold the same. Fill to the level plug.
    source: Tramec worm gearboxes, 6.4 Lubrication

advice:
  - id: mounting_position
    on_order: true
    text: Mounting position {{ mounting }}.
    source: Tramec worm gearboxes, 6.4 Lubrication
  - id: fill_before_use
    when: lubricant == "none"
    text: Supplied without oil. Before use, fill with {{ oil_volume }} l of synthetic oil, which the ratings assume.
    caveat: It comes without oil, so fill it before use.
    source: Tramec worm gearboxes, 6.4 Lubrication and 1.13 Lubrication
  - id: supplied_filled
    when: lubricant == "synthetic"
    on_order: true
    text: Supply filled with synthetic oil ({{ oil_volume }} l).
    source: Tramec worm gearboxes, 6.1 Characteristics
  - id: valve_breather
    when: outdoors == "yes"
    on_order: true
    text: Breather plug with valve, for use outdoors.
    source: Tramec worm gearboxes, 1.14 Installation
