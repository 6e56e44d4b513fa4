format: 1
family: siti-cmu
title: SITI CMI and CMU combined worm gearboxes
maker: SITI
version: "1"
description: >-
  Two worm units in series, for ratios from 225 to 5000, in six sizes. No ratings are shipped: the
  rated torque is typed from the data sheet, or loaded from your own table.

include:
  - ../common/siti-service.yaml
  - ../common/siti-starts.yaml
  - range.yaml
  - options.yaml
  - ratings.yaml
  - overload.yaml
  - ../common/spellings.yaml
  - ../common/iec-spellings.yaml
  - ../common/transcribed.yaml

unit:
  choices: [size, ratio]
  name: "{{ size_type }} {{ first_unit }} - U {{ second_unit }}, ratio {{ ratio }}"
  rating: rated_torque
  check: torque
  surest_within: [size]
  look_for: [required_ratio, corrected_torque]
  compare: {x: output_speed, y: rated_torque, duty_x: n2, duty_y: corrected_torque}

rank: [position(size), speed_error]

designation: {template: ../../templates/codes/siti-cmu.j2}
