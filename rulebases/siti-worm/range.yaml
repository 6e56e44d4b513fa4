# What is built: series, sizes, ratios, pre-stages and motor flanges, and the speed that they give.
format: 1
include: [../common/loads.yaml, ../common/iec.yaml]

tables:
  sizes:
    file: ../../catalogs/siti-worm/sizes.csv
    label: Sizes of each series
    source: SITI worm gearboxes, Design features, 1
  series_ranges:
    file: ../../catalogs/siti-worm/series.csv
    label: Range of each series
    keys: {series: exact}
    columns:
      highest_power: {label: Highest input power, unit: kW}
    source: SITI worm gearboxes, Design features, 1
  open_ratios:
    file: ../../catalogs/siti-worm/open-ratios.csv
    label: Units that take a typed ratio
    source: SITI worm gearboxes, Design features, 1
  pre_stages:
    file: ../../catalogs/siti-worm/pre-stages.csv
    label: Mass and oil of the pre-stages
    keys: {pre_stage: exact}
    columns:
      mass: {label: Mass, unit: kg}
      oil: {label: Oil, unit: l}
    source: SITI worm gearboxes, Primary reduction, Weight and Oil required
    trends:
      - {column: [mass, oil], rises_with: pre_stage}
  pre_stage_ratios:
    file: ../../catalogs/siti-worm/pre-stage-ratios.csv
    label: Exact ratios of the pre-stages
    keys: {pre_stage: exact, pre_ratio: exact}
    columns:
      exact_ratio: {label: Ratio i1, type: number}
    fill_in: true
    source: SITI worm gearboxes, Primary reduction, Features
    trends:
      - {column: exact_ratio, equals: number(pre_ratio), within: 25}
  motor_flanges:
    file: ../../catalogs/siti-worm/motor-flanges.csv
    label: Motor flanges that each unit takes
    keys: {series: exact, size: exact, pre_stage: exact, pre_ratio: exact, ratio: exact, pam: exact}
    columns:
      available: {label: "Available, yes or no", type: text}
    fill_in: true
    source: SITI worm gearboxes, Performance tables

choices:
  series:
    label: Series
    group: Unit
    values:
      I-MI: Aluminium up to size 80, cast iron above
      U-MU: Square housing with universal fixing
  size:
    label: Size
    help: Some of the smaller I-MI sizes are not listed. Type the one in your catalogue.
    group: Unit
    values: [30, 40, 50, 63, 70, 75, 80, 90, 110, 130, 150, 175]
    values_from: ratings.size
    open: {min: 1, max: 90, example: 60, per: [series]}
  pre_stage:
    label: Pre-stage
    help: A gear pair before the worm, for overall ratios up to about 400.
    group: Unit
    values: {none: None, P63: P63, P71: P71, P80: P80, P90: P90, P110: P-MP 110}
    default: none
  pre_ratio:
    label: Nominal ratio of the pre-stage
    group: Unit
    values: {3: "About 3:1", 4: "About 4:1"}
    when: pre_stage != "none"
    because: Only a unit with a pre-stage has a pre-stage ratio.
  ratio:
    label: Worm ratio
    help: The ratio of the worm gear alone (i2 with a pre-stage), as in your catalogue.
    group: Unit
    values_from: ratings.ratio
    open: {min: 5, max: 100, example: 30}
  pam:
    label: Motor flange (PAM)
    help: The IEC frame and flange form of the motor. Without one, the unit has a solid input shaft.
    group: Options
    values: {none: Solid input shaft}
    values_from: iec.pam
    default: none

inputs:
  pre_stage_ratio:
    label: Exact ratio i1 of the pre-stage
    group: Data sheet
    min: 2
    max: 5
    per: [pre_stage, pre_ratio]
    formula: pre_stage_ratios(pre_stage, pre_ratio).exact_ratio
  pam_confirmed:
    as_in: ../common/definitions.yaml
    help: Answer yes once SITI's performance table shows this flange for this size and ratio.
    per: [series, size, pre_stage, pre_ratio, ratio, pam]
    formula: >-
      motor_flanges(series, size, pre_stage, pre_ratio, ratio,
      pam).available

values:
  overall_ratio:
    label: Overall ratio
    cases:
      - {when: pre_stage == "none", formula: number(ratio)}
      - formula: pre_stage_ratio * number(ratio)
    source: SITI worm gearboxes, Primary reduction, Tables of performance
  output_speed:
    as_in: ../common/definitions.yaml
    formula: n1 / overall_ratio
    source: SITI general information, Gearbox ratio
  speed_error:
    as_in: ../common/definitions.yaml
    formula: 100 * abs(output_speed - n2) / n2
  worm_speed:
    label: Speed of the worm
    help: Behind a pre-stage whose exact ratio is not known, the nominal ratio is used.
    unit: rpm
    cases:
      - {when: pre_stage == "none", formula: n1}
      - formula: n1 / first(pre_stage_ratio, number(pre_ratio))
  output_power:
    label: Power at the output
    unit: kW
    formula: torque * n2 / 9550
    source: SITI general information, Power
  motor_shaft: {label: Motor shaft diameter, unit: mm, formula: iec(pam).shaft}
  motor_flange: {label: Motor flange diameter, unit: mm, formula: iec(pam).flange}
  pre_stage_mass: {label: Mass of the pre-stage, unit: kg, formula: pre_stages(pre_stage).mass}

constraints:
  - id: sizes
    label: Sizes of each series
    table: [sizes, ratings]
    columns: [series, size]
    because: U-MU is built in sizes 30, 40, 50, 63, 75, 90 and 110, and I-MI in twelve sizes up to 175.
    source: SITI worm gearboxes, Design features, 1
    note: The unlisted I-MI sizes are taken to lie below 90, since the chapter on lubrication names each larger one.
  - id: ratios
    label: Ratios of each unit
    table: [ratings, open_ratios]
    columns: [series, size, pre_stage, pre_ratio, ratio]
    because: The ratio must be listed in the ratings of this unit, or else typed from the catalogue.
    source: SITI worm gearboxes, Performance tables
  - id: lowest-ratio
    label: Lowest ratio of I-MI
    when: series == "I-MI"
    require: number(ratio) >= 7.5
    because: I-MI ratios begin at 7.5.
    source: SITI worm gearboxes, Design features, 1
  - id: no-ratio-5
    label: Sizes with ratio 5
    when: series == "U-MU" and size in ["75", "90", "110"]
    require: number(ratio) > 5
    because: U-MU 75, 90 and 110 are not built with ratio 5.
    source: SITI worm gearboxes, Design features, 1
    note: "Misprint: the English text has U 70 for U 75."
  - id: p110-sizes
    label: Sizes that take the P-MP 110
    when: pre_stage == "P110"
    require: series == "I-MI" and not is_open(size) and size in ["130", "150"]
    because: The P-MP 110 fits only I-MI 130 and 150.
    source: SITI worm gearboxes, Primary reduction, Features
  - id: p110-ratio
    label: Ratio of the P-MP 110
    when: pre_stage == "P110"
    require: pre_ratio == "3"
    because: The P-MP 110 is built only with ratio 3.
    source: SITI worm gearboxes, Primary reduction, Features

checks:
  - id: pre-stage-flange
    label: Flange form of the pre-stage
    when: pre_stage != "none" and pam != "none"
    require: iec(pam).form == ("B5" if pre_stage == "P110" else "B14")
    because: The pre-stages P63 to P90 have B14 flanges, and the P-MP 110 takes only B5 motors.
    source: SITI worm gearboxes, Primary reduction, Features
  - id: pre_stage_ratio
    label: Exact ratio of the pre-stage
    when: given(pre_stage_ratio) and pre_stage != "none"
    require: abs(pre_stage_ratio - number(pre_ratio)) <= 0.5
    otherwise: unverified
    because: The pre-stage's exact ratio must round to the nominal ratio that is ordered.
    source: SITI worm gearboxes, Primary reduction, Features
  - id: pam
    as_in: ../common/definitions.yaml
    because: The flanges that a unit takes depend on its size and ratio, and must be looked up in its performance table.
    source: SITI general information, Selecting the right gearmotor
  - id: pam_motor
    as_in: ../common/siti-definitions.yaml
  - id: solid_input
    label: Input shaft for an outside load
    when: input_radial_load > 0 or input_axial_load > 0 or input_drive != "none" or known(input_radial_spectrum)
    require: pam == "none"
    because: A pulley, gear or other outside load needs the solid input shaft. A unit with a motor flange has none.
    source: SITI general information, Outer radial loads
  - id: ratio_range
    label: Ratio within the range of the series
    require: >-
      worm_speed / series_ranges(series).highest_ratio <= n2 * (1 + speed_tolerance / 100)
      and worm_speed / series_ranges(series).lowest_ratio >= n2 * (1 - speed_tolerance / 100)
    # Empty while a speed is missing, so that the engine asks for it. With a known ratio, `speed` names the one needed.
    message: >-
      {% if required_ratio %}{% if not output_speed %}Needs ratio {{ required_ratio }}.{% endif %}
      {% if required_ratio > 100 %}Worm ratios end at 100{% else %}Worm ratios start at 7.5 for I-MI and at 5 for U-MU{% endif %}
      {%- if pre_stage != "none" %}, and this pre-stage multiplies them by {{ pre_stage_ratio or "about " ~ pre_ratio }}
      {%- elif required_ratio > 100 %}, and a pre-stage extends the range to about 400{% endif %}.{% endif %}
    because: Worm ratios run from 7.5 (I-MI) or 5 (U-MU) to 100, and a pre-stage multiplies them by about 3 or 4.
    source: SITI worm gearboxes, Design features, 1
  - id: speed
    as_in: ../common/definitions.yaml
    message: >-
      Needs ratio {{ required_ratio }}. {% if pre_stage == "none" %}Ratio{% else %}The overall ratio{% endif %}
      {{ overall_ratio }} gives {{ output_speed }} rpm, {{ speed_error }} % off the wanted {{ n2 }} rpm,
      and {{ speed_tolerance }} % is allowed.
    because: The unit's ratio must give the wanted output speed, within the tolerance.
    source: SITI general information, Selecting the right gearmotor
  - id: pre_stage_speed
    label: Output speed within reach of the pre-stage
    when: pre_stage != "none" and not known(pre_stage_ratio)
    require: >-
      n1 / (number(ratio) * (number(pre_ratio) + 0.5)) <= n2 * (1 + speed_tolerance / 100)
      and n1 / (number(ratio) * (number(pre_ratio) - 0.5)) >= n2 * (1 - speed_tolerance / 100)
    message: >-
      {% if required_ratio and ratio %}Needs ratio {{ required_ratio }}. Worm ratio {{ ratio }} behind a pre-stage of about
      {{ pre_ratio }}:1 cannot give the wanted {{ n2 }} rpm within {{ speed_tolerance }} %.{% endif %}
    because: >-
      The pre-stage's exact ratio is not known, but it lies within 0.5 of the nominal one. The wanted speed must be
      within reach of such a ratio.
    source: SITI worm gearboxes, Primary reduction, Features
  - id: power_range
    label: Power within the range of the series
    demand: max(output_power, first(typed(power), 0))
    capacity: series_ranges(series).highest_power
    unit: kW
    message: >-
      {% if output_power > (18.5 if series == "I-MI" else 11) %}Needs {{ output_power }} kW at the output.
      {% elif power %}The input power is {{ power }} kW.{% endif %}
      I-MI is built for up to 18.5 kW, and U-MU for up to 11 kW.
    because: I-MI is built for up to 18.5 kW, and U-MU for up to 11 kW.
    source: SITI worm gearboxes, Design features, 1

advice:
  - id: motor_flange
    when: pam != "none"
    text: "Motor flange PAM {{ motor_shaft }}/{{ motor_flange }} (shaft and flange in mm), for an IEC {{ pam }} motor."
    on_order: true
    source: SITI general information, Motor connection (PAM)
  - id: pre_stage
    when: pre_stage != "none"
    text: "The pre-stage {{ pre_stage }} adds {{ pre_stage_mass }} kg. Choose the unit by its torque, not by the motor's power."
    source: SITI worm gearboxes, Primary reduction
