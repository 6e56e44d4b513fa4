# Entries that SITI's single and combined worm units share. Do not include this file: name it under `as_in`.
format: 1

inputs:
  peak_duration:
    label: Duration of the peak torque
    help: The catalogue allows an overload for up to 5 s.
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
  back_driving:
    label: Must turn from the output
    help: Whether the load must be able to turn the gearbox from rest.
    group: Service
    values: [yes, no]
    default: no
    detail: true
  rated_power:
    label: Rated input power kW1 max
    help: At service factor 1. Read the column for the motor's nominal speed. If there is none, read the next faster one.
    group: Data sheet
    unit: kW
    above: 0

checks:
  - id: pam_motor
    label: Prime mover on a motor flange
    when: prime_mover != "electric"
    require: pam == "none"
    otherwise: consult
    because: The motor flanges are made for IEC electric motors. Any other drive needs the solid input shaft, or SITI's approval.
    source: SITI general information, Motor connection (PAM)
  - id: peak_torque
    label: Peak torque
    when: known(peak_torque)
    demand: peak_torque
    capacity: allowed_peak_torque
    unit: Nm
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
    source: SITI worm gearboxes, Max. dynamic and static loads

advice:
  - id: static_not_checked
    when: known(peak_torque) and not known(static_torque)
    caveat: No `static_torque` is given, so a higher load on the standing shaft is not checked.
    source: SITI worm gearboxes, Max. dynamic and static loads
