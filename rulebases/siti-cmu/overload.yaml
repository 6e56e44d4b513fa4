# Short and standing overloads. Up to the rated torque they need no further figure.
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
    label: Duration of the peak torque
    help: The catalogue's overload holds for up to 5 s.
    group: Duty
    unit: s
    above: 0
    default: 5
    when: known(peak_torque)
    harmless: not known(peak_torque)
  static_torque:
    label: Torque at standstill
    help: The highest torque that acts on the output shaft while it stands still.
    group: Duty
    unit: Nm
    above: 0
    optional: true
    detail: true
  rated_peak_torque:
    label: Greatest torque for up to 5 s
    help: FCD times the rated torque at 1400 rpm. The catalogue charts FCD for single units, so ask SITI for a combined one.
    group: Data sheet
    unit: Nm
    above: 0
    per: [size, ratio]
    formula: overloads(size=size, ratio=ratio).peak_torque
  rated_static_torque:
    label: Greatest torque at standstill
    help: FCS times the rated torque at 1400 rpm. The catalogue charts FCS for single units, so ask SITI for a combined one.
    group: Data sheet
    unit: Nm
    above: 0
    per: [size, ratio]
    formula: overloads(size=size, ratio=ratio).static_torque

values:
  allowed_peak_torque:
    label: Peak torque allowed
    unit: Nm
    cases:
      - when: not known(rated_peak_torque) and first(peak_torque <= rated_torque, False)
        formula: rated_torque
        because: A peak within the rated torque is no overload.
      - formula: rated_peak_torque
    source: SITI worm gearboxes, Max. dynamic and static loads
  allowed_static_torque:
    label: Torque allowed at standstill
    unit: Nm
    cases:
      - when: not known(rated_static_torque) and first(static_torque <= rated_torque, False)
        formula: rated_torque
        because: A standing load within the rated torque is no overload.
      - formula: rated_static_torque
    source: SITI worm gearboxes, Max. dynamic and static loads

checks:
  - id: peak_torque
    label: Peak torque
    when: known(peak_torque)
    demand: peak_torque
    capacity: allowed_peak_torque
    unit: Nm
    because: A peak above the rated torque must stay within the unit's short overload.
    source: SITI worm gearboxes, Max. dynamic and static loads
  - id: long_peak
    label: Peak torque for more than 5 s
    when: known(peak_torque) and max(peak_duration, first(acceleration_time, 0)) > 5
    demand: peak_torque
    capacity: rated_torque
    unit: Nm
    otherwise: consult
    because: The catalogue allows no overload that lasts longer than 5 s.
    source: SITI worm gearboxes, Max. dynamic and static loads
  - id: static_torque
    label: Torque at standstill
    when: known(static_torque)
    demand: static_torque
    capacity: allowed_static_torque
    unit: Nm
    because: A standing load above the rated torque must stay within the unit's static limit.
    source: SITI worm gearboxes, Max. dynamic and static loads

advice:
  - id: static_not_checked
    when: known(peak_torque) and not known(static_torque)
    caveat: No static_torque is given, so a higher load on the standing shaft is not checked.
    source: SITI worm gearboxes, Max. dynamic and static loads
