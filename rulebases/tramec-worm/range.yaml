# Which units are built, their options, and their backlash.
format: 1

tables:
  sizes:
    label: Sizes of each series
    file: ../../catalogs/tramec-worm/sizes.csv
    keys: {series: exact, size: exact}
    columns: {output_size: {label: Size of the output unit, type: number}}
    source: Tramec worm gearboxes, 1.6 Efficiency and 1.10 Radial load
  static_xk:
    label: Static efficiency Rs of X and K
    file: ../../catalogs/tramec-worm/static-efficiency-xk.csv
    keys: {series: exact, size: exact, ratio: exact}
    across: {key: ratio, value: Rs}
    source: Tramec worm gearboxes, 1.6 Efficiency
    trends:
      - {column: Rs, falls_with: ratio, strictly: true, step: 30}
      - {column: Rs, varies_with: size, step: 10}
      - {require: 0 < Rs <= 1}
  static_h:
    label: Static efficiency Rs of H
    file: ../../catalogs/tramec-worm/static-efficiency-h.csv
    keys: {series: exact, size: exact, ratio: exact}
    across: {key: ratio, value: Rs}
    source: Tramec worm gearboxes, 1.6 Efficiency
    trends:
      - {column: Rs, falls_with: ratio, strictly: true, step: 30}
      - {column: Rs, varies_with: size, step: 10}
      - {require: 0 < Rs <= 1}
  combined_units:
    label: The combined series
    file: ../../catalogs/tramec-worm/combined-units.csv
    source: Tramec worm gearboxes, 1.0 General information
  open_ratios:
    label: Units that take a typed ratio
    file: ../../catalogs/tramec-worm/open-ratios.csv
    source: Tramec worm gearboxes, 1.0 General information
  backlash_xk:
    label: Backlash of X and K
    file: ../../catalogs/tramec-worm/backlash-xk.csv
    keys: {ratio: exact, bound: exact, size: exact}
    across: {key: size, value: angle}
    source: Tramec worm gearboxes, 1.8 Backlash
    trends:
      - {column: angle, falls_with: size, step: 20}
      - {column: angle, varies_with: ratio, step: 20}
      - {column: angle, rises_with: bound, order: [min, max], strictly: true, step: 70}
  backlash_h:
    label: Backlash of H
    file: ../../catalogs/tramec-worm/backlash-h.csv
    keys: {ratio: exact, bound: exact, size: exact}
    across: {key: size, value: angle}
    source: Tramec worm gearboxes, 1.8 Backlash
    trends:
      - {column: angle, falls_with: size, step: 15}
      - {column: angle, varies_with: ratio, step: 20}
      - {column: angle, rises_with: bound, order: [min, max], strictly: true, step: 45}
  motor_flanges:
    label: Motor flanges that each unit takes
    file: ../../catalogs/tramec-worm/motor-flanges.csv
    keys: {series: exact, size: exact, ratio: exact, pam: exact}
    columns: {fits: {label: The unit takes this flange (yes or no), type: text}}
    fill_in: true
    source: Tramec worm gearboxes, 1.12 Selection

choices:
  series:
    label: Series
    group: Unit
    values:
      X: Worm gearbox, one-piece housing
      K: Worm gearbox, round housing with separate feet and flanges
      H: Worm gearbox with a helical pre-stage
      KX: Combined worm gearbox, K and X
      XX: Combined worm gearbox, X and X
      KK: Combined worm gearbox, K and K
    source: Tramec worm gearboxes, 1.0 General information
  size:
    label: Size
    help: A combined size names the input unit, then the output unit.
    group: Unit
    # In order of the output unit, which is the order of ranking.
    values: [30, 30/30, 40, 30/40, 50, 30/50, 63, 30/63, 40/63, 75, 40/75, 50/75, 90, 40/90, 50/90, 110, 50/110, 63/110, 130, 63/130]
  ratio:
    label: Ratio
    help: For a combined unit, type the ratio from your catalogue.
    group: Unit
    values: [5, 7.5, 10, 15, 20, 25, 30, 40, 50, 60, 65, 80, 100, 120, 160, 200, 260, 320, 400]
    values_from: ratings.ratio
    open: {min: 25, max: 10000, example: 300}
  pam:
    label: Motor flange
    help: Without one, X, H and XX have a solid input shaft (XA, HA, XXA).
    group: Options
    values: {none: No motor flange}
    values_from: iec.pam
    default: none
    source: Tramec worm gearboxes, 1.12 Selection

inputs:
  max_backlash:
    label: Greatest backlash allowed
    help: At the output shaft.
    group: Service
    unit: arcmin
    above: 0
    optional: true
    detail: true
  static_efficiency:
    label: Static efficiency Rs
    help: As a fraction. It is needed only where a combined unit must be self-locking.
    group: Data sheet
    above: 0
    max: 1
    per: [series, size, ratio]
    safe: higher
    when: self_locking == "yes"
    cases:
      - {when: series == "H", formula: "static_h(series, size, ratio).Rs"}
      - formula: static_xk(series, size, ratio).Rs
    source: Tramec worm gearboxes, 1.6 Efficiency
  backlash:
    label: Greatest backlash of the unit
    help: It is needed only for a combined unit, where you set a limit on the backlash.
    group: Data sheet
    unit: arcmin
    above: 0
    per: [series, size, ratio]
    safe: higher
    when: known(max_backlash)
    cases:
      - {when: series == "H", formula: 'backlash_h(ratio, bound="max", size=size).angle'}
      - formula: backlash_xk(ratio, bound="max", size=size).angle
    source: Tramec worm gearboxes, 1.8 Backlash
  pam_confirmed:
    as_in: ../common/definitions.yaml
    help: Answer yes once Tramec's table of motor flanges shows it for this size and ratio.
    per: [series, size, ratio, pam]
    formula: motor_flanges(series, size, ratio, pam).fits
    source: Tramec worm gearboxes, 1.12 Selection

values:
  combined: {label: Combined unit, formula: 'series in ["KX", "XX", "KK"]'}
  output_size: {label: Size of the output unit, formula: "sizes(series, size).output_size"}
  least_backlash:
    label: Least backlash of the unit
    unit: arcmin
    cases:
      - {when: series == "H", formula: 'backlash_h(ratio, bound="min", size=size).angle'}
      - formula: backlash_xk(ratio, bound="min", size=size).angle
    source: Tramec worm gearboxes, 1.8 Backlash

constraints:
  - id: sizes
    label: Sizes of each series
    table: sizes
    columns: [series, size]
    because: X and K come in sizes 30 to 130, H from size 40, and the combined series in twelve pairs of sizes.
    source: Tramec worm gearboxes, 1.6 Efficiency and 1.10 Radial load
  - id: ratios
    label: Ratios of X, K and H
    table: [static_xk, static_h, combined_units]
    columns: [series, size, ratio]
    because: X and K have twelve ratios from 5 to 100, but ratio 5 only up to size 63. H has eleven, from 30 to 400.
    source: Tramec worm gearboxes, 1.6 Efficiency
  - id: combined-ratios
    label: Ratios of the combined series
    table: [ratings, open_ratios]
    columns: [series, size, ratio]
    because: A combined unit has the ratios of the loaded ratings, or one typed from your catalogue.
    source: Tramec worm gearboxes, 1.0 General information

checks:
  - id: ratio_range
    label: Required ratio of a combined unit
    when: combined and is_open(ratio) and known(required_ratio)
    require: required_ratio >= 25 * (1 - speed_tolerance / 100) and required_ratio <= 10000 * (1 + speed_tolerance / 100)
    message: >-
      {% if required_ratio %}Needs ratio {{ required_ratio }}.
      The combined units {% if required_ratio < 25 %}start at 25{% else %}end at 10 000{% endif %}.{% endif %}
    because: Two worm stages of 5 to 100 each give ratios from 25 to 10 000.
    source: Tramec worm gearboxes, 1.6 Efficiency
    note: >-
      The range is inferred from the single units, and the combined sizes from the load tables, which do
      not tell KX, XX and KK apart. Confirm that your catalogue has this series, size and ratio.
  - id: listed_input
    label: Input of series K, KX and KK
    when: series in ["K", "KX", "KK"]
    require: pam != "none"
    otherwise: consult
    message: Series {{ series }} is listed with no solid input shaft. Choose a `pam`, or agree the input with Tramec.
    because: Solid input shafts are listed for X, H and XX only.
    source: Tramec worm gearboxes, 1.10 Radial load
  - id: backlash
    label: Backlash
    when: known(max_backlash)
    demand: backlash
    capacity: max_backlash
    unit: arcmin
    because: The top of the unit's backlash range must lie within what the machine allows.
    source: Tramec worm gearboxes, 1.8 Backlash

advice:
  - id: backlash_range
    when: not combined
    text: Backlash at the output is {{ least_backlash }} to {{ backlash }} minutes of arc, at up to 2 % of the rated torque.
    source: Tramec worm gearboxes, 1.8 Backlash
  - id: solid_input
    when: pam == "none" and series in ["X", "H", "XX"]
    on_order: true
    text: Solid input shaft ({{ series }}A).
    source: Tramec worm gearboxes, 1.10 Radial load
  - id: name_the_input
    when: pam == "none" and series in ["K", "KX", "KK"]
    on_order: true
    text: Agree the input with Tramec, or choose a motor flange. Solid input shafts are listed for X, H and XX only.
    source: Tramec worm gearboxes, 1.10 Radial load
  - id: cast_iron
    when: output_size >= 90
    text: The size {{ output_size }} housing and flanges are cast iron, painted blue RAL 5010.
    source: Tramec worm gearboxes, 1.16 Painting
  - id: aluminium
    when: output_size < 90
    text: The housing is sandblasted aluminium.
    source: Tramec worm gearboxes, 1.16 Painting
