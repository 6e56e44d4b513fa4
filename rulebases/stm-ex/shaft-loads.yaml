# Radial and axial loads on the output and input shafts: K · rating ≥ load · Fs.
format: 1

tables:
  drive_elements:
    label: Connection factor C
    file: ../../catalogs/stm-ex/drive-elements.csv
    keys: {drive_element: exact}
    source: STM EX catalogue, 1.3.1 Application parameters
    trends:
      - {column: c, rises_with: drive_element, strictly: true, step: 70}
  radial_ratings:
    label: Radial rating of the output, Fr(x)n2
    file: ../../catalogs/stm-ex/radial-ratings.csv
    fill_in: true
    keys: {size: exact, output: exact, distance: next_up}
    harsher: {distance: higher}
    columns: {distance: {label: Distance from the shoulder, unit: mm}, load: {label: Radial rating, unit: N}}
    source: STM EX catalogue, product data sheets
    trends:
      - {column: load, falls_with: distance}
  axial_ratings:
    label: Axial rating of the output, Fan2
    file: ../../catalogs/stm-ex/axial-ratings.csv
    fill_in: true
    keys: {size: exact, output: exact}
    columns: {load: {label: Axial rating, unit: N}}
    source: STM EX catalogue, product data sheets
  load_factors:
    label: Load correction factor K of the output
    file: ../../catalogs/stm-ex/load-factors.csv
    fill_in: true
    keys: {size: exact, output: exact, n2h: next_up}
    harsher: {n2h: higher}
    columns: {n2h: {label: Life factor n2·h}, k: {label: Factor K, type: number}}
    source: STM EX catalogue, product data sheets
    trends:
      - {column: k, falls_with: n2h, step: 5, per_doubling: 30}
  input_radial_ratings:
    label: Radial rating of the input, Fr(x)n1
    file: ../../catalogs/stm-ex/input-radial-ratings.csv
    fill_in: true
    keys: {series: exact, size: exact, stages: exact, input: exact, distance: next_up}
    harsher: {distance: higher}
    columns: {distance: {label: Distance from the shoulder, unit: mm}, load: {label: Radial rating, unit: N}}
    source: STM EX catalogue, product data sheets
    trends:
      - {column: load, falls_with: distance}
  input_axial_ratings:
    label: Axial rating of the input, Fan1
    file: ../../catalogs/stm-ex/input-axial-ratings.csv
    fill_in: true
    keys: {series: exact, size: exact, stages: exact, input: exact}
    columns: {load: {label: Axial rating, unit: N}}
    source: STM EX catalogue, product data sheets
  input_load_factors:
    label: Load correction factor K of the input
    file: ../../catalogs/stm-ex/input-load-factors.csv
    fill_in: true
    keys: {series: exact, size: exact, stages: exact, input: exact, n1h: next_up}
    harsher: {n1h: higher}
    columns: {n1h: {label: Life factor n1·h}, k: {label: Factor K, type: number}}
    source: STM EX catalogue, product data sheets
    trends:
      - {column: k, falls_with: n1h, step: 5, per_doubling: 30}

refine:
  radial_load:
    cases:
      - when: known(radial_spectrum)
        formula: equivalent_radial_load
      - when: drive_element != "none"
        formula: drive_load
        source: STM EX catalogue, 1.3.1 Application parameters

inputs:
  drive_element:
    label: Drive element on the output shaft
    help: With its diameter, it gives the radial load.
    group: Surroundings
    values:
      none: None or a coupling
      chain: Chain sprocket
      gear: Spur gear
      toothed_belt: Toothed belt pulley
      v_belt: V-belt pulley
      friction_wheel: Friction wheel, rubber on metal
    default: none
    detail: true
  drive_diameter:
    label: Diameter of the drive element
    group: Surroundings
    unit: mm
    above: 0
    when: drive_element != "none"
    detail: true
  radial_spectrum:
    label: Spectrum of the radial load on the output shaft
    group: Surroundings
    columns:
      share: {label: Share of the time, unit: "%", above: 0, max: 100}
      load: {label: Radial load, unit: N, min: 0}
      speed: {label: Output speed, unit: rpm, above: 0}
    optional: true
    detail: true
  load_distance:
    label: Distance of the radial load from the output shoulder
    group: Surroundings
    unit: mm
    when: radial_load > 0
    detail: true
    harmless: radial_load == 0
  input_radial_spectrum:
    label: Spectrum of the radial load on the input shaft
    group: Surroundings
    columns:
      share: {label: Share of the time, unit: "%", above: 0, max: 100}
      load: {label: Radial load, unit: N, min: 0}
      speed: {label: Input speed, unit: rpm, above: 0}
    optional: true
    detail: true
  input_radial_load:
    as_in: ../common/definitions.yaml
    cases:
      - when: known(input_radial_spectrum)
        formula: equivalent_input_radial_load
  input_load_distance:
    label: Distance of the radial load from the input shoulder
    group: Surroundings
    unit: mm
    when: input_radial_load > 0
    detail: true
    harmless: input_radial_load == 0
  input_axial_load:
    as_in: ../common/definitions.yaml
  loads_together:
    label: Radial and axial loads act at the same time
    group: Surroundings
    values: [yes, no]
    default: yes
    when: combined_loads
    harmless: not combined_loads
  rated_radial_load:
    label: Rated radial load
    help: Fr(x)n2 from the data sheet, at the distance of your load from the shaft shoulder.
    group: Data sheet
    unit: N
    above: 0
    per: [size, output, load_distance]
    formula: radial_ratings(size, output, distance=load_distance).load
    source: STM EX catalogue, 1.4, 4.2 B1 Radial load
  rated_axial_load:
    label: Rated axial load
    help: Fan2 from the data sheet, in the direction of your load.
    group: Data sheet
    unit: N
    above: 0
    per: [size, output]
    formula: axial_ratings(size, output).load
    source: STM EX catalogue, 1.4, 4.2 A Axial load
  load_factor:
    label: Load correction factor K
    help: From the data sheet's curve, at the output speed times the life. It is 1 at 100 000.
    group: Data sheet
    above: 0
    per: [size, ratio, output, rating_case, n1, n2, life, spectrum, radial_spectrum]
    formula: 1 if loaded_life_factor == 100000 else load_factors(size, output, n2h=loaded_life_factor).k
    source: STM EX catalogue, 1.4, 4.2
  rated_input_radial_load:
    as_in: ../common/definitions.yaml
    label: Rated radial load of the input
    help: Fr(x)n1 from the data sheet, at the distance of your load from the shaft shoulder.
    per: [series, size, stages, input, input_load_distance]
    formula: input_radial_ratings(series, size, stages, input, distance=input_load_distance).load
    source: STM EX catalogue, 1.4, 4.2 B1 Radial load
  rated_input_axial_load:
    label: Rated axial load of the input
    help: Fan1 from the data sheet, in the direction of your load.
    group: Data sheet
    unit: N
    above: 0
    per: [series, size, stages, input]
    formula: input_axial_ratings(series, size, stages, input).load
    source: STM EX catalogue, 1.4, 4.2 A Axial load
  input_load_factor:
    label: Load correction factor K of the input
    help: From the data sheet's curve, at the input speed times the life.
    group: Data sheet
    above: 0
    per: [series, size, stages, input, rating_case, n1, life, input_radial_spectrum]
    formula: input_load_factors(series, size, stages, input, n1h=loaded_input_life_factor).k
    source: STM EX catalogue, 1.4, 4.2

values:
  equivalent_radial_load:
    label: Equivalent radial load on the output shaft
    unit: N
    formula: >-
      (sum(row.speed * row.share * row.load ** (10 / 3) for row in radial_spectrum)
      / sum(row.speed * row.share for row in radial_spectrum)) ** 0.3
    source: STM EX catalogue, 1.3.3 Load collective, equivalent radial force
    note: The loads are printed with the exponent 10. The outer exponent is 3/10, so 10/3 is used.
  equivalent_input_radial_load:
    label: Equivalent radial load on the input shaft
    unit: N
    formula: >-
      (sum(row.speed * row.share * row.load ** (10 / 3) for row in input_radial_spectrum)
      / sum(row.speed * row.share for row in input_radial_spectrum)) ** 0.3
    source: STM EX catalogue, 1.3.3 Load collective, equivalent radial force
    note: The input's loads are printed with the exponent 10. The outer exponent is 3/10, so 10/3 is used.
  radial_mean_speed:
    label: Mean speed of the radial spectrum, or 0 without one
    unit: rpm
    formula: first(sum(row.speed * row.share for row in radial_spectrum) / sum(row.share for row in radial_spectrum), 0)
  input_radial_mean_speed:
    label: Mean speed of the input's radial spectrum, or 0 without one
    unit: rpm
    formula: >-
      first(sum(row.speed * row.share for row in input_radial_spectrum) / sum(row.share for row in input_radial_spectrum), 0)
  # Both are 0 on a shaft without load, so that K is not looked up anew for each duty.
  loaded_life_factor:
    label: Life factor n2·h under a shaft load
    formula: max(life_factor, radial_mean_speed * rated_life) if radial_load > 0 or axial_load > 0 else 0
  loaded_input_life_factor:
    label: Life factor n1·h under a shaft load
    formula: max(n1, input_radial_mean_speed) * rated_life if input_radial_load > 0 or input_axial_load > 0 else 0
  drive_load:
    label: Radial load of the drive element
    unit: N
    formula: drive_elements(drive_element).c * torque / drive_diameter
    source: STM EX catalogue, 1.3.1 Application parameters
  combined_loads:
    label: One shaft has both a radial and an axial load
    formula: (radial_load > 0 and axial_load > 0) or (input_radial_load > 0 and input_axial_load > 0)

checks:
  - id: radial
    label: Radial load on the output shaft
    when: radial_load > 0
    demand: radial_load * service_factor
    capacity: load_factor * rated_radial_load
    unit: N
    because: The radial rating, corrected for life, must cover the load times the service factor.
    source: STM EX catalogue, 1.4, formula 4/d
  - id: drive_pull
    label: The stated radial load covers the drive element
    when: drive_element != "none" and (given(radial_load) or known(radial_spectrum))
    require: radial_load >= drive_load
    otherwise: unverified
    because: A stated radial load replaces the pull of the drive element, so it must be at least as high.
    source: STM EX catalogue, 1.3.1 Application parameters
  - id: radial_spectrum
    label: A stated radial load covers its spectrum
    when: (given(radial_load) and known(radial_spectrum)) or (given(input_radial_load) and known(input_radial_spectrum))
    require: radial_load >= first(equivalent_radial_load, 0) and input_radial_load >= first(equivalent_input_radial_load, 0)
    otherwise: unverified
    because: A stated radial load replaces the spectrum's equivalent load, so it must be at least as high.
    source: STM EX catalogue, 1.3.3 Load collective, equivalent radial force
  - id: axial
    label: Axial load on the output shaft
    when: axial_load > 0
    demand: axial_load * service_factor
    capacity: load_factor * rated_axial_load
    unit: N
    because: The axial rating, corrected for life, must cover the load times the service factor.
    source: STM EX catalogue, 1.4, formula 4/b
  - id: input_radial
    label: Radial load on the input shaft
    when: input_radial_load > 0
    demand: input_radial_load * service_factor
    capacity: input_load_factor * rated_input_radial_load
    unit: N
    because: The radial rating, corrected for life, must cover the load times the service factor.
    source: STM EX catalogue, 1.4, formula 4/d
  - id: input_axial
    label: Axial load on the input shaft
    when: input_axial_load > 0
    demand: input_axial_load * service_factor
    capacity: input_load_factor * rated_input_axial_load
    unit: N
    because: The axial rating, corrected for life, must cover the load times the service factor.
    source: STM EX catalogue, 1.4, formula 4/b
  - id: combined_load
    label: Radial and axial load together
    when: combined_loads
    require: loads_together == "no"
    otherwise: consult
    because: For loads that act together, STM makes a full calculation from their sizes, directions and the sense of rotation.
    source: STM EX catalogue, 1.4, 4.3
