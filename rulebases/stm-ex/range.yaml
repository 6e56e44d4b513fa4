# What is built: series, sizes, stages, ratios, supports, mounting positions and brakes.
format: 1

tables:
  input_speeds:
    label: Units that are built, and their highest input speed
    file: ../../catalogs/stm-ex/input-speeds.csv
    keys: {series: exact, size: exact, stages: exact}
    across: {key: stages, value: n1_max}
    source: STM EX catalogue, 1.4, 3) Input max rpm
    trends:
      - {column: n1_max, rises_with: stages, step: 200}
      - {column: n1_max, falls_with: size, step: 100}
  open_ratios:
    label: Units whose ratio is typed
    file: ../../catalogs/stm-ex/open-ratios.csv
    source: STM EX catalogue, 1.3.2 Selection procedure
  motor_weights:
    label: Heaviest motor by IEC frame
    file: ../../catalogs/stm-ex/motor-weights.csv
    keys: {frame: exact}
    columns: {mass: {label: Heaviest motor, unit: kg}}
    source: STM EX catalogue, 1.4, 10) Electric motor weight
    trends:
      - {column: mass, rises_with: frame, strictly: true, step: 85}
  motor_flanges:
    label: Motor flanges of each unit
    file: ../../catalogs/stm-ex/motor-flanges.csv
    fill_in: true
    keys: {series: exact, size: exact, stages: exact, pam: exact}
    columns: {fits: {label: Fits (yes or no), type: text}}
    source: STM EX catalogue, Motor adjustment

choices:
  series:
    label: Series
    group: Unit
    values: {EX: In line, EXB: Right angle}
    default: EX
  size:
    label: Size
    group: Unit
    values: [10, 20, 25, 30, 35, 40, 50, 70, 80, 90, 95, 100, 150, 180, 200, 250, 280, 300, 350, 360, 420,
             600, 650, 800, 850, 1000, 1200, 1500, 1600, 2000, 2500, 2600, 3000, 3100, 3200, 3700, 4500,
             5500, 6800, 7500, 8000]
    source: STM EX catalogue, 1.4, 3) Input max rpm
  stages:
    label: Stages
    group: Unit
    values: [1, 2, 3, 4]
  ratio:
    label: Ratio
    help: The exact ratio that the product data sheet lists for this size and number of stages.
    group: Unit
    values_from: ratings.ratio
    open: {min: 1, example: 100}
  output:
    label: Output support
    help: The version of the output housing and shaft. The dimension sheets show which ones each size takes.
    group: Options
    values: [R, M, MX, T, H, X, S, SB, P, PH, PX, PS, PSB, F, FB, FP, FS, FSR, FSB, FC, FCB, FU, HU, SU, TU]
    default: R
    source: STM EX catalogue, 1.5.1.1 Housings, flanges, covers
  shrink_disc:
    label: Shrink disc on the output
    group: Options
    values: [no, yes]
    default: no
    source: STM EX catalogue, 1.4, 9) Shrink disc slipping torque
  input:
    label: Input support
    help: IEC takes a flanged electric motor. The thermal ratings are stated for ECE.
    group: Options
    values: [ECE, ECR, EU, IEC, I]
    default: ECE
    source: STM EX catalogue, 1.5.1.1 Housings, flanges, covers
  pam:
    label: Motor flange
    group: Options
    when: input == "IEC"
    because: The input IEC needs a motor flange, and no other input takes one.
    # The common flanges, and frames 315 and 50, which STM's table of motor weights lists too.
    values: [56 B5, 63 B5, 71 B5, 80 B5, 90 B5, 100 B5, 112 B5, 132 B5, 160 B5, 180 B5, 200 B5, 225 B5, 250 B5,
             280 B5, 315 B5, 56 B14, 63 B14, 71 B14, 80 B14, 90 B14, 100 B14, 112 B14, 50 B5, 50 B14]
    values_from: iec.pam
  mounting:
    label: Mounting position
    help: For EXB, choose by the last digit of the position's code. M3 stands for every position that ends in 3.
    group: Options
    values: [M1, M2, M3, M4, M5, M6]
    default: M1
    source: STM EX catalogue, 1.4, 7) Thermal power, factor fm
  brake:
    label: Brake
    group: Options
    values: {none: No brake, Z0: "Z0, in the gearbox oil", Z1: "Z1, with its own oil", Z2: "Z2, with its own oil"}
    default: none
    source: STM EX catalogue, 1.4, 3) Input max rpm, and 1.5.2 Lubrication

refine:
  load_holder:
    cases: [{when: brake != "none", text: other_brake}]

inputs:
  motor_mass:
    label: Weight of the motor
    help: The weight of the motor that hangs on the input flange.
    group: Service
    unit: kg
    above: 0
    detail: true
  pam_confirmed:
    as_in: ../common/definitions.yaml
    help: Answer yes once the motor adjustment sheet confirms it for this size and number of stages.
    per: [series, size, stages, pam]
    formula: motor_flanges(series, size, stages, pam).fits
    source: STM EX catalogue, Motor adjustment
  brake_confirmed:
    as_in: ../common/definitions.yaml
    help: Answer yes once the brake's data sheet shows that it fits this unit and holds the load.
    per: [series, size, stages, ratio, brake, torque]
    source: STM EX catalogue, Accessories and options

constraints:
  - id: built
    label: Sizes and stages that are built
    table: input_speeds
    columns: [series, size, stages]
    because: Not every size is built with one or two stages. EXB has two to four stages, and ends at size 4500.
    source: STM EX catalogue, 1.4, 3) Input max rpm
  - id: ratios
    label: Ratios of each unit
    table: [ratings, open_ratios]
    columns: [series, size, stages, ratio]
    because: A ratio is either listed in the loaded ratings for this unit, or typed from its data sheet.
    source: STM EX catalogue, 1.3.2 Selection procedure
  - id: hollow-shafts
    label: A shrink disc on the hollow outputs
    when: output in ["FU", "HU", "SU", "TU"]
    require: shrink_disc == "yes"
    because: The outputs FU, HU, SU and TU hold the driven shaft with a shrink disc.
    source: STM EX catalogue, 1.5.1.1, and 1.4, 9) Shrink disc slipping torque
    note: Inferred. The catalogue lists these four supports as a group, and does not describe them.

values:
  motor_frame:
    label: IEC frame of the motor
    cases:
      - {when: pam == "315 B5", formula: 315}
      - {when: 'pam in ["50 B5", "50 B14"]', formula: 50}
      - formula: iec(pam).frame

checks:
  - id: pam
    as_in: ../common/definitions.yaml
    message: >-
      {% if pam_confirmed %}Flange {{ pam }} is not built for this size and number of stages. Choose another `pam`.
      {% else %}Confirm on the motor adjustment sheet that flange {{ pam }} is built for this size and number of stages.
      [[Then answer `pam_confirmed=yes`.]]{% endif %}
    because: Each unit takes only some of the IEC flanges, which its motor adjustment sheet lists.
    source: STM EX catalogue, Motor adjustment
  - id: brake
    as_in: ../common/definitions.yaml
    source: STM EX catalogue, Accessories and options
  - id: motor_weight
    label: Weight of the flanged motor
    when: input == "IEC"
    demand: motor_mass
    capacity: motor_weights(frame=motor_frame).mass
    unit: kg
    otherwise: consult
    because: STM must approve a motor that is heavier than the limit of its IEC frame.
    source: STM EX catalogue, 1.4, 10) Electric motor weight
    note: >-
      For EX the catalogue gives the limit for motor positions 1 to 3 of a drawing. That drawing is not transcribed,
      so the limit is applied in every position.
  - id: motor_support
    label: Motor weight on another input support
    when: given(motor_mass) and input != "IEC"
    require: input in ["ECE", "ECR"]
    otherwise: consult
    because: The weight limits are stated by IEC frame only, so STM must approve a motor on another flange.
    source: STM EX catalogue, 1.4, 10) Electric motor weight
    note: ECE and ECR are taken to be input shafts, which carry no motor.

advice:
  - id: dimensions
    on_order: true
    text: >-
      Confirm from the dimension sheets that {{ series }} {{ size }} is built with output {{ output }} and input
      {{ input }}{% if pam != "none" %} {{ pam }}{% endif %}, and that it fits the space and the couplings.
    source: STM EX catalogue, 1.4, 1) Geometry and dimensions
  - id: angular_position
    when: series == "EXB"
    on_order: true
    text: State the full EXB mounting position from section V; {{ mounting }} gives only its last digit.
    source: STM EX catalogue, 1.4, 5) Mounting position
  - id: brake_rating
    when: brake != "none"
    on_order: true
    text: State the torque that brake {{ brake }} must hold.
    source: STM EX catalogue, 1.4, 3) Input max rpm
