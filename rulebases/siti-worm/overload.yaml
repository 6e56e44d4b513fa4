# Short overloads and loads at standstill, as multiples of the rated torque at 1400 rpm.
format: 1

tables:
  overload_factors:
    file: ../../catalogs/siti-worm/overload-factors.csv
    label: Overload factors by worm ratio
    keys: {pre_stage: exact, ratio: exact}
    columns:
      static: {label: Static factor FCS, type: number}
      dynamic: {label: Dynamic factor FCD, type: number}
    fill_in: true
    source: SITI worm gearboxes, Max. dynamic and static loads
    trends:
      - {column: [static, dynamic], falls_with: ratio}
      - {require: 1 <= dynamic <= static}

inputs:
  peak_duration:
    as_in: ../common/siti-definitions.yaml
  static_torque:
    as_in: ../common/siti-definitions.yaml
  rated_torque_1400:
    label: Rated torque M2 max at 1400 rpm
    group: Data sheet
    unit: Nm
    above: 0
    per: [series, size, pre_stage, pre_ratio, ratio]
    formula: ratings(series, size, pre_stage, pre_ratio, ratio, n1=1400).torque
  dynamic_overload_factor:
    label: Dynamic overload factor FCD
    group: Data sheet
    above: 0
    per: [pre_stage, ratio]
    formula: overload_factors(pre_stage, ratio).dynamic
  static_overload_factor:
    label: Static overload factor FCS
    group: Data sheet
    above: 0
    per: [pre_stage, ratio]
    formula: overload_factors(pre_stage, ratio).static

values:
  overload_base:
    label: Rated torque that the overload factors multiply
    unit: Nm
    cases:
      # Below 1400 rpm a typed rating may be interpolated, and so be higher than the column's.
      - when: n1 <= 1400 and nominal_speed == 1400
        formula: min(rated_torque, first(rated_torque_1400, rated_torque))
      - {when: n1 > 1400 and just_above_column, formula: "first(rated_torque_1400, rated_torque)"}
      - formula: rated_torque_1400
    source: SITI worm gearboxes, Max. dynamic and static loads
  allowed_peak_torque:
    label: Peak torque allowed
    unit: Nm
    cases:
      - when: not known(dynamic_overload_factor * overload_base) and surely(peak_torque <= rated_torque)
        formula: rated_torque
        because: A peak within the rated torque is no overload.
      # The factors fall as the ratio rises, so those of ratio 30 are a ceiling.
      - when: not known(dynamic_overload_factor) and pre_stage == "none" and number(ratio) > 30
        formula: at_best(dynamic_overload_factor, overload_factors(pre_stage="none", ratio="30").dynamic) * overload_base
      - formula: dynamic_overload_factor * overload_base
    source: SITI worm gearboxes, Max. dynamic and static loads
  allowed_static_torque:
    label: Torque allowed at standstill
    unit: Nm
    cases:
      - when: not known(static_overload_factor * overload_base) and surely(static_torque <= rated_torque)
        formula: rated_torque
        because: A load at standstill within the rated torque is no overload.
      - when: not known(static_overload_factor) and pre_stage == "none" and number(ratio) > 30
        formula: at_best(static_overload_factor, overload_factors(pre_stage="none", ratio="30").static) * overload_base
      - formula: static_overload_factor * overload_base
    source: SITI worm gearboxes, Max. dynamic and static loads

checks:
  - id: peak_torque
    as_in: ../common/siti-definitions.yaml
    because: For up to 5 s, a unit takes FCD times its rated torque at 1400 rpm.
  - id: long_peak
    as_in: ../common/siti-definitions.yaml
  - id: static_torque
    as_in: ../common/siti-definitions.yaml
    because: At rest, a unit takes FCS times its rated torque at 1400 rpm.
  - id: motor_start
    label: The motor's starting torque
    when: given(power) and number(ratio) > 40 and known(dynamic_overload_factor) and not surely(very_light_duty)
    demand: 2 * power
    capacity: dynamic_overload_factor * allowed_power
    unit: kW
    otherwise: consult
    because: >-
      A motor starts with twice its rated torque or more. Above ratio 40 the unit takes less than twice its own, so
      use a smaller motor.
    source: SITI worm gearboxes, Max. dynamic and static loads
  - id: dynamic_factor_bound
    label: The dynamic overload factor suits the ratio
    when: given(dynamic_overload_factor) and number(ratio) >= 30
    require: dynamic_overload_factor < 2 if number(ratio) > 40 else dynamic_overload_factor <= 2.1
    otherwise: unverified
    because: FCD is 2.1 at ratio 30, and below 2 above ratio 40. If yours is higher, check it in the catalogue.
    source: SITI worm gearboxes, Max. dynamic and static loads
  - id: static_factor_bound
    label: The static overload factor suits the ratio
    when: given(static_overload_factor) and number(ratio) >= 30
    require: static_overload_factor <= 3
    otherwise: unverified
    because: FCS is 3 at ratio 30, and falls as the ratio rises. If yours is higher, check it in the catalogue.
    source: SITI worm gearboxes, Max. dynamic and static loads

advice:
  - id: static_not_checked
    as_in: ../common/siti-definitions.yaml
  - id: starting_torque
    when: number(ratio) > 40 and prime_mover == "electric"
    text: >-
      Above ratio 40 the unit takes less than twice its rated torque, while an induction motor starts with
      twice its own or more. Give the torque of that start as the `peak_torque`, and keep the motor a little
      below the rated power.
    caveat: >-
      Above ratio 40 a motor's starting torque can overload the unit, so keep the motor below the rated power.
      {%- if not dynamic_overload_factor %} To have that start checked, give the `dynamic_overload_factor`
      and the `power`.{% endif %}
    source: SITI worm gearboxes, Max. dynamic and static loads
    note: >-
      The English text says that the factors fall as the ratio falls. The Italian says that they fall as it rises, and
      is followed.
