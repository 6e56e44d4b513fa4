# Radial and axial loads on each output, and on the input shaft of VI.
format: 1

tables:
  output_loads:
    label: Permitted loads on each output
    file: ../../catalogs/tramec-vsf/output-loads.csv
    keys: {size: exact}
    columns: {radial: {label: Fr2, unit: N}, axial: {label: Fa2, unit: N}}
    source: Tramec worm gearboxes, 6.5 Radial and axial loads
    trends:
      - {column: axial, equals: radial / 2}
  input_loads:
    label: Permitted loads on the input shaft
    file: ../../catalogs/tramec-vsf/input-loads.csv
    keys: {size: exact, n1: next_up}
    harsher: {n1: higher}
    columns:
      n1: {label: Input speed, unit: rpm}
      radial: {label: Rated radial load Fr1, unit: N}
      axial: {label: Rated axial load Fa1, unit: N}
    fill_in: true
    source: Tramec worm gearboxes, 1.10 Radial load
    trends:
      - {column: [radial, axial], falls_with: n1}

refine:
  radial_load:
    help: On one output. The rating holds up to one bore diameter from the shoulder of the hollow shaft.
  axial_load:
    help: On one output.
  load_position:
    help: As a share of the driven shaft's overhang. Beyond 50 %, give the distance in mm as well.
    detail: true
  load_distance:
    help: Give it where the load may act further out than one bore diameter.

inputs:
  output_bore:
    label: Bore of the hollow output shaft
    help: From the dimension drawing.
    group: Data sheet
    unit: mm
    above: 0
    per: [size]
    source: Tramec worm gearboxes, 6.6 Dimensions
  rated_input_radial_load:
    as_in: ../common/definitions.yaml
    help: The catalogue states none. Ask Tramec for the limit at the point where your load acts.
    per: [size, n1]
    cases:
      - when: speed_share < 1 and not known(input_loads(size, n1).radial)
        formula: input_loads(size, n1=nominal_speed).radial * speed_share
      - formula: input_loads(size, n1).radial
  rated_input_axial_load:
    label: Rated axial load on the input shaft
    help: The catalogue states none, so ask Tramec.
    group: Data sheet
    unit: N
    above: 0
    per: [size, n1]
    cases:
      - when: speed_share < 1 and not known(input_loads(size, n1).axial)
        formula: input_loads(size, n1=nominal_speed).axial * speed_share
      - formula: input_loads(size, n1).axial

checks:
  - id: radial_load
    label: Radial load on each output
    when: radial_load > 0
    demand: radial_load
    capacity: output_loads(size).radial
    unit: N
    because: The housing limits the radial load, at any speed. It is rated one bore diameter from the shoulder.
    source: Tramec worm gearboxes, 6.5 Radial and axial loads
  - id: load_position
    label: Position of the radial load
    when: radial_load > 0 and (known(load_distance) or load_position > 50)
    demand: load_distance
    capacity: output_bore
    unit: mm
    otherwise: consult
    because: The catalogue rates no load further from the shoulder than one bore diameter.
    source: Tramec worm gearboxes, 6.5 Radial and axial loads
  - id: axial_load
    label: Axial load on each output
    when: axial_load > 0
    demand: axial_load
    capacity: output_loads(size).axial
    unit: N
    because: The housing limits the axial load, at any speed.
    source: Tramec worm gearboxes, 6.5 Radial and axial loads
  - id: input_radial_load
    label: Radial load on the input shaft
    when: input_radial_load > 0
    demand: input_radial_load
    capacity: rated_input_radial_load
    unit: N
    because: A load on the input shaft needs a limit from Tramec, since the catalogue states none for this series.
    source: Tramec worm gearboxes, 1.12 Selection
  - id: input_axial_load
    as_in: ../common/definitions.yaml
    because: A load on the input shaft needs a limit from Tramec, since the catalogue states none for this series.
    source: Tramec worm gearboxes, 1.12 Selection

advice:
  - id: radial_reach
    when: radial_load > 0 and not known(load_distance)
    text: Keep the radial load within one bore diameter of the hollow shaft's shoulder.
    caveat: The radial load is taken to act within one bore diameter of the hollow shaft's shoulder.
    source: Tramec worm gearboxes, 6.5 Radial and axial loads
