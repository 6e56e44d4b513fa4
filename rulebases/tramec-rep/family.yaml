format: 1
family: tramec-rep
title: Tramec REP servo planetary gearboxes
maker: Tramec
version: "1"
description: >-
  Coaxial planetary gearboxes for servo motors, in four sizes with one to three stages. The thermal
  check is complete. Ratings, ratios, shafts and motor flanges come from the unit's data sheet.

include:
  - ../common/loads.yaml
  - range.yaml
  - cycle.yaml
  - mechanical.yaml
  - thermal.yaml
  - ../common/spellings.yaml
  - ../common/transcribed.yaml

unit:
  choices: [size, stages, ratio]
  name: "REP {{ size }} {{ stages }}"
  rating: rated_torque
  check: torque
  look_for: [required_ratio, corrected_torque, corrected_peak_torque]
  surest_within: [size, stages]
  compare: {x: output_speed, y: rated_torque, duty_x: n2, duty_y: corrected_torque}

rank: [position(size), position(stages), speed_error]

designation: {template: ../../templates/codes/tramec-rep.j2}

acknowledged:
  - kind: redundant-rule
    subject: built
    because: No ratings are shipped, so every ratio is typed. The rule takes effect once a user's table lists ratios.
  - kind: untested-rule
    subject: built
    because: The shipped tables list no ratio that it could refuse.
  - kind: unused-value
    subject: mean_output_speed
    because: It is given in the result for the engineer, and no rule needs it.
