# The selection itself: TN · fn ≥ T2n · Fs.
format: 1

tables:
  ratings:
    label: Rated torque TN
    file: ../../catalogs/stm-ex/ratings.csv
    fill_in: true
    keys: {series: exact, size: exact, stages: exact, ratio: exact, rating_case: exact, n2h: next_up}
    harsher: {n2h: higher}
    columns:
      rating_case: {label: "Case (A or B)", type: text}
      n2h: {label: "Life factor n2·h (inf in case B)"}
      torque: {label: Rated torque, unit: Nm}
    source: STM EX catalogue, product data sheets
    trends:
      - {column: torque, falls_with: n2h, step: 5, per_doubling: 30}
  speed_factors:
    label: Input speed factor fn
    file: ../../catalogs/stm-ex/speed-factors.csv
    fill_in: true
    keys: {series: exact, size: exact, stages: exact, n1: next_up}
    harsher: {n1: higher}
    columns: {n1: {label: Input speed, unit: rpm}, fn: {label: Input speed factor, type: number}}
    source: STM EX catalogue, product data sheets
    trends:
      - {column: fn, varies_with: n1, step: 10, per_doubling: 50}

inputs:
  rated_torque:
    as_in: ../common/definitions.yaml
    help: >-
      TN from the data sheet. With a life (case A), read the column at or above output speed · life. With hours a day
      alone (case B), read the figure for 1400 rpm and 10 000 h.
    per: [series, size, stages, ratio, rating_case, n1, n2, life, spectrum]
    formula: ratings(series, size, stages, ratio, rating_case, n2h=life_factor).torque
    source: STM EX catalogue, 1.3.2 Selection procedure
  input_speed_factor:
    label: Input speed factor fn
    help: It corrects a case B rating for an input speed above 1400 rpm.
    group: Data sheet
    above: 0
    per: [series, size, stages, n1]
    formula: speed_factors(series, size, stages, n1).fn
    source: STM EX catalogue, 1.3.2, formula 1.3/b

values:
  corrected_torque:
    label: Corrected torque
    unit: Nm
    formula: torque * service_factor
    source: STM EX catalogue, 1.3.2, formula 1.3/b
  speed_factor_counts:
    label: The factor fn applies
    formula: given(input_speed_factor) or (rating_case == "B" and n1 > 1400)
    source: STM EX catalogue, 1.3.2, formula 1.3/b
  rated_life:
    label: Life that the ratings are read for
    unit: h
    formula: life if rating_case == "A" else first(life, 10000)
    source: STM EX catalogue, 1.3.2 Selection procedure
  life_factor:
    label: Life factor n2·h
    formula: mean_speed * rated_life
    source: STM EX catalogue, 1.3.2 Selection procedure

checks:
  - id: torque
    as_in: ../common/definitions.yaml
    because: The rated torque must cover the running torque times the service factor.
    source: STM EX catalogue, 1.3.2, formula 1.3/b
    note: >-
      The catalogue has no table of the factor fn. Unless it is given, it is taken as 1 in case A, whose columns allow
      for speed, and as 1 up to 1400 rpm in case B.
  - id: torque_at_speed
    label: Output torque with the factor fn
    when: speed_factor_counts
    demand: corrected_torque
    capacity: rated_torque * input_speed_factor
    unit: Nm
    because: A case B rating holds at 1400 rpm, so a faster input needs the factor fn. A given fn counts at any speed.
    source: STM EX catalogue, 1.3.2, formula 1.3/b
  # With a spectrum, the given power may be that of a single step, so only Tmax limits it.
  - id: power
    label: Input power
    when: given(power)
    demand: power * service_factor
    capacity: >-
      (rated_peak_torque * service_factor * top_input_speed / n1 if spectrum_counts
      else rated_torque * (min(1, input_speed_factor) if speed_factor_counts else 1))
      * output_speed / (9550 * gear_efficiency)
    unit: kW
    otherwise: unverified
    because: >-
      The given power must not make more torque than the unit is rated for. Give the `power` that the unit really
      takes, or the `torque` that goes with it.
    source: STM EX catalogue, 1.3.2 Selection procedure
  - id: rated_life
    label: Life within the ratings
    require: life_factor <= 2000000 if rating_case == "A" else rated_life <= 10000
    otherwise: consult
    because: In case A the ratings end where the output speed times the life is 2 000 000. In case B they end at 10 000 h.
    source: STM EX catalogue, 1.3.2 Selection procedure

advice:
  - id: rating_column
    text: >-
      {% if rating_case == "A" %}The rated torque is that of case A: the column at or above n2·h = {{ life_factor }}.
      {%- else %}The rated torque is that of case B: at 1400 rpm for 10 000 h.{% endif %}
    source: STM EX catalogue, 1.3.2 Selection procedure
  - id: assumed_life
    when: rating_case == "B" and not known(life)
    caveat: No life is given, so the unit is rated for 10 000 h.
    source: STM EX catalogue, 1.3.2 Selection procedure
