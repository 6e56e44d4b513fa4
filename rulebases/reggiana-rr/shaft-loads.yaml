# Sections 3.18, 3.19, 5.3 and 13.2: loads on the shafts, and the shrink disc.
format: 1

tables:
  radial_loads:
    file: ../../catalogs/reggiana-rr/radial-loads.csv
    label: Radial load curves of the output
    keys: {size: exact, output: exact, position: exact}
    columns:
      position: {label: Load position x, unit: mm}
      load: {label: Radial load at n2·h = 100 000, unit: N}
    fill_in: true
    source: Reggiana RR catalogue, 5.3, example 1
    note: The curves are missing, and so is the point from which x is measured. The one reading comes from the catalogue's example.
  radial_factors:
    file: ../../catalogs/reggiana-rr/radial-factors.csv
    label: Curves of the radial load factor kr2
    keys: {size: exact, output: exact, n2h: next_up}
    columns:
      n2h: {label: Duration factor n2·h, type: number}
      factor: {label: Factor kr2, type: number}
    fill_in: true
    harsher: {n2h: higher}
    source: Reggiana RR catalogue, 5.3
    trends:
      - {column: factor, falls_with: n2h, step: 5, per_doubling: 30}
  # Kept out of radial_factors, so that these few points do not overrule the user's reading of the curve itself.
  printed_radial_factors:
    file: ../../catalogs/reggiana-rr/printed-radial-factors.csv
    label: Points of kr2 that the text prints
    keys: {size: exact, output: exact, n2h: next_up}
    columns:
      n2h: {label: Duration factor n2·h, type: number}
      factor: {label: Factor kr2, type: number}
    harsher: {n2h: higher}
    source: Reggiana RR catalogue, 5.3 and its example 1
    trends:
      - {column: factor, falls_with: n2h, step: 5, per_doubling: 30}
  input_radial_loads:
    file: ../../catalogs/reggiana-rr/input-radial-loads.csv
    label: Radial load curves of the fast inputs
    keys: {fast_input: exact, position: exact, n1h: next_up}
    columns:
      position: {label: Load position x, unit: mm}
      n1h: {label: Duration factor n1·h, type: number}
      load: {label: Radial load times kr1, unit: N}
    fill_in: true
    harsher: {n1h: higher}
    source: Reggiana RR catalogue, 5.3
    trends:
      - {column: load, falls_with: n1h, step: 5, per_doubling: 30}
  axial_loads:
    file: ../../catalogs/reggiana-rr/axial-loads.csv
    label: Axial load on outputs MS and MC
    keys: {size: exact}
    columns:
      dynamic: {label: Dynamic axial load, unit: N}
      static: {label: Static axial load, unit: N}
    source: Reggiana RR catalogue, 3.19
    trends:
      - {column: [dynamic, static], rises_with: size, step: 40}
      - {require: dynamic <= static}
  shrink_discs:
    file: ../../catalogs/reggiana-rr/shrink-discs.csv
    label: Shrink discs
    keys: {size: exact}
    columns:
      code: {label: Code, type: text}
      screw_torque: {label: Tightening torque, unit: Nm}
      dimension_m: {label: Dimension M, unit: mm}
    source: Reggiana RR catalogue, 13.2
    trends:
      - {column: screw_torque, rises_with: size, step: 100}

inputs:
  load_distance:
    label: Distance x of the radial load
    help: Along the output shaft, from the reference that the catalogue's radial load curve shows.
    group: Surroundings
    unit: mm
    when: radial_load > 0
    optional: true
    harmless: radial_load == 0
  input_radial_load:
    as_in: ../common/definitions.yaml
    help: The pull of a belt or chain on the input.
  input_load_distance:
    label: Distance x of the radial load on the input
    help: Along the input shaft, from the reference that the fast input's radial load curve shows.
    group: Surroundings
    unit: mm
    when: input_radial_load > 0
    optional: true
    harmless: input_radial_load == 0
  input_axial_load:
    as_in: ../common/definitions.yaml
  radial_curve_load:
    label: Radial load on the curve
    help: >-
      Read the radial load curve of this size and output, at the position of your load. Only one reading is included,
      for RR 2500 MS at 150 mm.
    group: Data sheet
    unit: N
    above: 0
    per: [size, output, load_distance]
    cases:
      - when: known(load_distance)
        formula: radial_loads(size, output, position=load_distance).load
    source: Reggiana RR catalogue, 5.3
  radial_factor:
    label: Radial load factor kr2
    help: Read the curve beside the radial load curve, at the duration factor n2·h. It is 1 at 100 000.
    group: Data sheet
    above: 0
    per: [size, ratio, output, n1, n2, life, spectrum]
    cases:
      - when: given(radial_factor) or known(radial_factors(size, output, n2h=0).factor)
        formula: radial_factors(size, output, n2h=duration_factor).factor
      - formula: printed_radial_factors(size, output, n2h=duration_factor).factor
    source: Reggiana RR catalogue, 5.3
  rated_input_radial_load:
    as_in: ../common/definitions.yaml
    label: Permitted radial load on the fast input
    help: Read the fast input's curve at the position of your load, and multiply it by kr1 for your n1·h.
    per: [fast_input, input_load_distance, n1, life]
    cases:
      - when: known(input_load_distance)
        formula: input_radial_loads(fast_input, position=input_load_distance, n1h=n1 * life).load
    source: Reggiana RR catalogue, 5.3

values:
  solid_shaft:
    label: The output is a solid shaft
    formula: output in ["MS", "MC"]
  has_peaks:
    label: The duty has a peak torque, or several loaded steps
    formula: known(peak_torque) or surely(sum(1 if row.torque > 0 else 0 for row in spectrum) > 1)
  permitted_radial_load:
    label: Permitted radial load
    unit: N
    formula: radial_curve_load * radial_factor
    source: Reggiana RR catalogue, 5.3
  needed_radial_factor:
    label: Factor kr2 that the radial load needs
    help: Look this factor up on the curve of kr2 to find the n2·h that the output bearings last.
    formula: radial_load / radial_curve_load
    source: Reggiana RR catalogue, 5.3, example 2
  shrink_disc: {label: Shrink disc, formula: shrink_discs(size).disc}
  shrink_disc_code: {label: Code of the shrink disc, formula: shrink_discs(size).code}
  shrink_disc_screws: {label: Screws of the shrink disc, formula: shrink_discs(size).screws}
  shrink_disc_torque: {label: Tightening torque of the shrink disc, unit: Nm, formula: shrink_discs(size).screw_torque}
  shrink_disc_position: {label: Dimension M of the shrink disc, unit: mm, formula: shrink_discs(size).dimension_m}

checks:
  - id: radial-load
    label: Radial load on the output
    when: radial_load > 0 and solid_shaft
    demand: radial_load
    capacity: permitted_radial_load
    unit: N
    because: The load must stay under the curve at its position, corrected for the wanted life.
    source: Reggiana RR catalogue, 5.3
  - id: radial-factor
    label: Given radial load factor kr2
    when: radial_load > 0 and solid_shaft and given(radial_factor)
    demand: radial_factor
    capacity: 1.05 * (100000 / max(10000, duration_factor)) ** 0.3
    otherwise: unverified
    because: >-
      The factor kr2 is 1 at n2·h = 100 000, and falls for a longer life. A factor above this limit was misread, or
      read at another n2·h.
    source: Reggiana RR catalogue, 3.18 and 5.3
    note: >-
      The curve is missing. The bound is the ISO 281 law for roller bearings, which gives the catalogue's
      0.62 at 500 000, with 5 % added for reading a chart. The chart starts at 10 000.
  - id: radial-output
    label: Output for a radial load
    when: radial_load > 0
    require: solid_shaft
    otherwise: consult
    because: Outputs FS and MH are not meant for radial loads, and the catalogue has no curves for their bearings.
    source: Reggiana RR catalogue, 3.18
  - id: radial-with-peak
    label: Radial load together with a peak torque
    when: radial_load > 0 and solid_shaft
    # Not against the corrected torque: a heavier duty would raise that, and so hide the peak.
    require: not has_peaks and (not peak_matters or highest_torque <= rated_torque)
    otherwise: consult
    because: A radial load lowers T2max of outputs MS and MC, by an amount that only the maker can give.
    source: Reggiana RR catalogue, 3.4 and 5.2
    note: >-
      Section 5.2 can be read as sending every radial load on MS or MC to the maker. It is not applied to a
      steady torque within T2, since 5.3 checks a radial load by itself.
  - id: axial-load
    label: Axial load on the output
    when: axial_load > 0 and solid_shaft
    demand: axial_load
    capacity: axial_loads(size).dynamic
    unit: N
    because: A centred axial load on outputs MS and MC must not exceed the table's figure, which is for n2·h = 100 000.
    source: Reggiana RR catalogue, 3.19
  - id: axial-review
    label: Maker's review of the axial load
    when: axial_load > 0
    verdict: consult
    because: The maker wants to review every axial load, with or without a radial load, even one within the table's limit.
    source: Reggiana RR catalogue, 3.19 and 5.3
  - id: input-radial-load
    label: Radial load on the fast input
    when: input_radial_load > 0 and fast_input != "none"
    demand: input_radial_load
    capacity: rated_input_radial_load
    unit: N
    because: The load must stay under the fast input's curve, corrected for the wanted life.
    source: Reggiana RR catalogue, 5.3
  - id: input-bearings
    label: Input for a radial load
    when: input_radial_load > 0
    require: fast_input != "none"
    because: Only the fast inputs L, M and P are rated for a radial load.
    source: Reggiana RR catalogue, 3.18 and 5.3
  - id: input-axial-load
    label: Axial load on the input
    when: input_axial_load > 0
    verdict: consult
    because: The catalogue rates no input for an axial load.
    source: Reggiana RR catalogue, 3.19 and 5.3

advice:
  - id: shrink_disc
    when: output == "MH"
    text: >-
      Degrease the shaft and the bore. Tighten the shrink disc's screws ({{ shrink_disc_screws }}) to
      {{ shrink_disc_torque }} Nm, and keep dimension M at {{ shrink_disc_position }} mm.
    part: {code: "{{ shrink_disc_code }}", label: "Shrink disc {{ shrink_disc }}", quantity: 1}
    source: Reggiana RR catalogue, 2.1 and 13.2
    note: The drawing that pairs accessories with outputs is missing. The shrink disc is taken to go with the hollow shaft MH.
