# Sizes, ratios and motor flanges: what is built.
format: 1
include: [../common/siti-service.yaml, ../common/iec.yaml]

tables:
  sizes:
    label: The two units of each size
    file: ../../catalogs/siti-cmu/sizes.csv
    keys: {size: exact}
    columns:
      type: {label: Type, type: text}
      first_unit: {label: First unit, type: text}
      second_unit: {label: Second unit, type: text}
    source: SITI combined gearboxes, C.6 Set-up to attach motor
  motor_flanges:
    label: Motor flanges (PAM) by size and ratio
    file: ../../catalogs/siti-cmu/motor-flanges.csv
    keys: {size: exact, pam: exact, ratio: exact}
    across: {key: ratio, value: D}
    columns:
      N: {label: Spigot diameter, unit: mm}
      M: {label: Bolt circle diameter, unit: mm}
      P: {label: Flange outside diameter, unit: mm}
      Q: {label: Dimension Q, unit: mm}
    source: SITI combined gearboxes, C.6 Set-up to attach motor
    trends:
      - {column: D, varies_with: [size, ratio], step: 0}
      - {column: [N, M, P], varies_with: size, step: 0}
      - {require: D < N < M < P}
  solid_inputs:
    label: Sizes with a solid input shaft
    file: ../../catalogs/siti-cmu/solid-inputs.csv
    source: SITI combined gearboxes, C.2 Configuration

choices:
  size:
    label: Size
    help: The size of the first worm unit, then that of the second, which carries the output.
    group: Unit
    values:
      30-40: CMI 30 - U 40
      30-50: CMI 30 - U 50
      30-63: CMI 30 - U 63
      40-75: CMU 40 - U 75
      40-90: CMU 40 - U 90
      50-110: CMU 50 - U 110
    source: SITI combined gearboxes, C.6 Set-up to attach motor
  ratio:
    label: Ratio
    group: Unit
    values: [225, 300, 400, 450, 500, 600, 750, 900, 1200, 1500, 1800, 2400, 3000, 3200, 4000, 5000]
    source: SITI combined gearboxes, C.2 Configuration and C.6 Set-up to attach motor
  pam:
    label: Motor flange (PAM)
    help: The IEC frame and flange form of your motor. The code gives it as shaft diameter, then flange diameter.
    group: Unit
    values:
      56 B5: Frame 56, B5 (9/120)
      56 B14: Frame 56, B14 (9/80)
      63 B5: Frame 63, B5 (11/140)
      63 B14: Frame 63, B14 (11/90)
      71 B5: Frame 71, B5 (14/160)
      71 B14: Frame 71, B14 (14/105)
      80 B5: Frame 80, B5 (19/200)
      80 B14: Frame 80, B14 (19/120)
      none: No flange, solid input shaft (type CU)
    source: SITI combined gearboxes, C.6 Set-up to attach motor

inputs:
  back_driving:
    as_in: ../common/siti-definitions.yaml

constraints:
  - id: pam_table
    label: Motor flanges by size and ratio
    table: [motor_flanges, solid_inputs]
    columns: [size, pam, ratio]
    because: >-
      The table of motor flanges (PAM) for combined gearboxes does not list this input for this size
      and ratio.
    source: SITI combined gearboxes, C.6 Set-up to attach motor (PAM table)
    note: >-
      The catalogue's own example of a code, CMU 40 - U 75 300 19/200 28 F BAL, contradicts this table: 19/200
      is an 80 B5 flange, which only size 50-110 takes. Size 40-75 ends at frame 71 (14/160 or 14/105).
  - id: ratio_3000
    label: Ratio 3000
    require: ratio != "3000"
    because: >-
      The catalogue's key to the order code lists ratio 3000, but its table of motor flanges (PAM) has it for no size.
      The nearest ratio in that table is 3200.
    source: SITI combined gearboxes, C.2 Configuration and C.6 Set-up to attach motor
    note: The key lists 3000 and lacks 400, 500, 3200 and 5000. The table is followed, since it goes size by size.

values:
  size_type:
    label: Type with a motor flange
    formula: sizes(size).type
  type_code:
    label: Type
    cases:
      - when: pam == "none"
        text: CU
        note: The catalogue shows no whole code for type CU. It is written as for CMU, without the PAM field.
      - formula: size_type
    source: SITI combined gearboxes, C.2 Configuration
  first_unit:
    label: Size of the first unit
    formula: sizes(size).first_unit
  second_unit:
    label: Size of the second unit
    formula: sizes(size).second_unit
  motor_shaft:
    label: Motor shaft diameter
    unit: mm
    cases:
      - {when: pam == "none", formula: 0}
      - formula: iec(pam).shaft
  motor_flange:
    label: Motor flange diameter
    unit: mm
    cases:
      - {when: pam == "none", formula: 0}
      - formula: iec(pam).flange
  output_speed:
    as_in: ../common/definitions.yaml
    source: SITI general information, Gearbox ratio
  speed_error:
    as_in: ../common/definitions.yaml
  filled_for_life:
    label: Filled with oil for life
    holds: yes
    source: SITI worm gearboxes, Lubrication
    note: >-
      The catalogue names only I 110 to I 175 as supplied dry. So every U unit, and I units up to size 90, are taken
      to come filled.

checks:
  - id: speed
    as_in: ../common/definitions.yaml
    # At an end of the range no other ratio comes closer, so the deviation is left out.
    message: >-
      Needs ratio {{ required_ratio }}.
      {% if not (required_ratio < 225 and ratio == "225" or required_ratio > 5000 and ratio == "5000") %}
      Ratio {{ ratio }} gives {{ output_speed }} rpm, {{ speed_error }} % off the wanted {{ n2 }} rpm,
      and {{ speed_tolerance }} % is allowed.{% endif %}
      {% if required_ratio < 225 %}This range starts at 225.
      {% elif required_ratio > 5000 %}This range ends at 5000, and SITI considers up to 10 000 on request.{% endif %}
    because: >-
      The ratio must give the wanted output speed within the tolerance. The ratios run from 225 to 5000;
      SITI considers up to 10 000 on request.
    source: SITI general information, Gearbox ratio; SITI worm gearboxes, Combined gearboxes, Features
  - id: pam_dimensions
    label: Motor flange without dimensions
    when: pam == "63 B14"
    require: size != "50-110"
    otherwise: consult
    because: The table lists 63 B14 on size 50-110 but gives no dimensions for it, so it may not be made.
    source: SITI combined gearboxes, C.6 Set-up to attach motor (PAM table)
  - id: pam_motor
    as_in: ../common/siti-definitions.yaml
  - id: solid_input
    label: Input shaft for an outside load
    when: input_drive != "none" or input_radial_load > 0 or input_axial_load > 0 or known(input_radial_spectrum)
    require: pam == "none"
    because: >-
      A pulley, gear or other outside load needs the solid input shaft of type CU. A unit with a motor flange has a
      hollow input.
    source: SITI combined gearboxes, C.2 Configuration
    note: Inferred from the construction.
  - id: back_driving
    label: Turning from the output
    when: back_driving == "yes"
    verdict: fail
    because: The load cannot turn a combined unit. Two worm stages in series lock, at rest and in motion.
    source: SITI worm gearboxes, Combined gearboxes, Features

advice:
  - id: ratio_outside_key
    when: ratio in ["400", "500", "3200", "5000"]
    text: >-
      Ratio {{ ratio }} is in the catalogue's table of motor flanges, but not in its key to the order code. Check it
      on the order confirmation.
    caveat: Ratio {{ ratio }} is missing from SITI's key to the order code, so check it on the order confirmation.
    source: SITI combined gearboxes, C.2 Configuration and C.6 Set-up to attach motor
  - id: combination_kit
    when: size_type == "CMU"
    text: >-
      The unit can also be built from two standard units and a combination kit. The first keeps its
      standard output bore; the second loses its motor flange and the seal behind it.
    source: SITI combined gearboxes, C.7 Assembling of combined CMU worm gearbox
  - id: locks_in_motion
    when: application in ["travel", "rotary_table"]
    caveat: A combined unit locks in motion, so ramp the motor down. Otherwise the gear teeth must stop the coasting mass.
    source: SITI worm gearboxes, Combined gearboxes, Features
  - id: self_locking
    when: brake_motor == "no"
    text: >-
      A combined unit is self-locking in theory, at rest and in motion. Where a load must be held for
      safety, do not rely on that: use a brake motor.
    source: SITI worm gearboxes, Combined gearboxes, Features

acknowledged:
  - kind: dead-value
    subject: ratio*3000
    because: The catalogue's key to the order code lists it. It is kept so that a user who asks for it learns why it is not built.
