# Short overloads and loads at standstill. Up to the rated torque they need no further figure.
format: 1
include: [ratings.yaml]

tables:
  overloads:
    label: Greatest short and standing torques
    file: ../../catalogs/siti-cmu/overloads.csv
    keys: {size: exact, ratio: exact}
    columns:
      peak_torque: {label: Greatest torque for up to 5 s, unit: Nm}
      static_torque: {label: Greatest torque at standstill, unit: Nm}
    fill_in: true
    source: SITI worm gearboxes, Max. dynamic and static loads
    trends:
      - {column: [peak_torque, static_torque], rises_with: size}

inputs:
  peak_duration:
    as_in: ../common/siti-definitions.yaml
  static_torque:
    as_in: ../common/siti-definitions.yaml
  rated_peak_torque:
    as_in: ../common/definitions.yaml
    label: Greatest torque for up to 5 s
    help: FCD times the rated torque at 1400 rpm. The catalogue charts FCD for single units, so ask SITI for a combined one.
    per: [size, ratio]
    formula: overloads(size, ratio).peak_torque
  rated_static_torque:
    label: Greatest torque at standstill
    help: FCS times the rated torque at 1400 rpm. The catalogue charts FCS for single units, so ask SITI for a combined one.
    group: Data sheet
    unit: Nm
    above: 0
    per: [size, ratio]
    formula: overloads(size, ratio).static_torque

values:
  allowed_peak_torque:
    label: Peak torque allowed
    unit: Nm
    cases:
      - when: not known(rated_peak_torque) and surely(peak_torque <= rated_torque)
        formula: rated_torque
        because: A peak within the rated torque is no overload.
      - formula: rated_peak_torque
    source: SITI worm gearboxes, Max. dynamic and static loads
  allowed_static_torque:
    label: Torque allowed at standstill
    unit: Nm
    cases:
      - when: not known(rated_static_torque) and surely(static_torque <= rated_torque)
        formula: rated_torque
        because: A load at standstill within the rated torque is no overload.
      - formula: rated_static_torque
    source: SITI worm gearboxes, Max. dynamic and static loads

checks:
  - id: peak_torque
    as_in: ../common/siti-definitions.yaml
    because: A peak above the rated torque must stay within the unit's limit for short overloads.
  - id: long_peak
    as_in: ../common/siti-definitions.yaml
  - id: static_torque
    as_in: ../common/siti-definitions.yaml
    because: A load at standstill above the rated torque must stay within the unit's static limit.

advice:
  - id: static_not_checked
    as_in: ../common/siti-definitions.yaml
