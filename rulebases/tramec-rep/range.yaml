# Section 1.2: what is built, and how it is named.
format: 1

tables:
  ratings:
    label: Performance
    file: ../../catalogs/tramec-rep/ratings.csv
    keys: {size: exact, stages: exact, ratio: exact}
    columns:
      rated_torque: {label: Rated torque T2N, unit: Nm}
      rated_peak_torque: {label: Acceleration torque T2A, unit: Nm}
      dynamic_efficiency: {label: Dynamic efficiency Rd, type: number}
      nominal_input_speed: {label: Nominal input speed, unit: rpm}
      max_input_speed: {label: Highest input speed, unit: rpm}
    fill_in: true
    source: Tramec REP catalogue, performance tables
    trends:
      - {column: [rated_torque, rated_peak_torque], rises_with: size}
      - {column: [rated_torque, rated_peak_torque], varies_with: ratio, step: 100}
      - {column: dynamic_efficiency, varies_with: [size, ratio], step: 5}
      - {require: rated_torque <= rated_peak_torque}
      - {require: nominal_input_speed <= max_input_speed}
  open_ratios:
    label: Units that take a typed ratio
    file: ../../catalogs/tramec-rep/open-ratios.csv
    source: Tramec REP catalogue, 1.2 Designation

choices:
  size:
    label: Size
    group: Unit
    values: [075, 100, 125, 150]
    source: Tramec REP catalogue, 1.2 Designation
  stages:
    label: Stages
    group: Unit
    values: {1: One stage, 2: Two stages, 3: Three stages}
    source: Tramec REP catalogue, 1.2 Designation
  ratio:
    label: Ratio
    help: Type a ratio that the performance table lists for this size and number of stages.
    group: Unit
    values_from: ratings.ratio
    open: {min: 3, max: 343, example: 100}
    source: Tramec REP catalogue, 1.2 Designation
  output_shaft:
    label: Output shaft
    help: Type the AU code from the dimension table of this size.
    group: Options
    open: {pattern: "AU[0-9]{1,3}", example: AU16, per: [size]}
    source: Tramec REP catalogue, 1.2 Designation
  output_flange:
    label: Output flange
    group: Options
    values: {FLT: Flange FLT, FLQ: Flange FLQ}
    default: FLT
    source: Tramec REP catalogue, 1.2 Designation
  input_shaft:
    label: Input shaft
    help: Type the AE code that fits the motor's shaft, from the dimension table of this unit.
    group: Options
    open: {pattern: "AE[0-9]{1,3}([.][0-9]{1,3})?", example: AE12, per: [size, stages]}
    source: Tramec REP catalogue, 1.2 Designation
  input_flange:
    label: Input flange
    help: Type the P code that fits the motor's flange, from the dimension table of this unit.
    group: Options
    open: {pattern: "P[0-9]{1,3}", example: P03, per: [size, stages]}
    source: Tramec REP catalogue, 1.2 Designation
  precision:
    label: Precision class
    group: Options
    values: {P: Precision class P}
    default: P
    detail: true
    source: Tramec REP catalogue, 1.2 Designation
    note: The designation shows class P in its example and lists no other class.

constraints:
  - id: built
    label: Ratios of each unit
    table: [ratings, open_ratios]
    columns: [size, stages, ratio]
    because: A listed ratio is offered only for the size and stages that it is rated for.
    source: Tramec REP catalogue, performance tables

values:
  output_speed:
    as_in: ../common/definitions.yaml
  speed_error:
    as_in: ../common/definitions.yaml

checks:
  - id: ratio_range
    label: Ratio within the range
    require: >-
      required_ratio >= 3 * (1 - speed_tolerance / 100)
      and required_ratio <= 343 * (1 + speed_tolerance / 100)
    # Empty while a speed is missing, so that the engine asks for it. With a known ratio, `speed` names the one needed.
    message: >-
      {% if required_ratio %}{% if not output_speed %}Needs ratio {{ required_ratio }}.{% endif %}
      This range {% if required_ratio < 3 %}starts at 3{% else %}ends at 343{% endif %}.{% endif %}
    because: REP ratios run from 3 to 343.
    source: Tramec REP catalogue, 1.2 Designation
  - id: speed
    as_in: ../common/definitions.yaml
    message: >-
      Needs ratio {{ required_ratio }}. Ratio {{ ratio }} gives {{ output_speed }} rpm,
      {{ speed_error }} % off the wanted {{ n2 }} rpm, and {{ speed_tolerance }} % is allowed.
    because: The unit's output speed must lie within the tolerance of the speed wanted.
    source: Tramec REP catalogue, 1.3 Selection
