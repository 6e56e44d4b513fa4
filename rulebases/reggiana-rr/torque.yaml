# Sections 4 and 5.2: the torque for the wanted life, and the highest torque.
format: 1

tables:
  limits:
    file: ../../catalogs/reggiana-rr/limits.csv
    label: Highest speed, highest torque and thermal power
    keys: {size: exact, version: exact, ratio: exact}
    columns:
      max_input_speed: {label: Highest input speed n1max, unit: rpm}
      peak_torque: {label: Highest output torque T2max, unit: Nm}
      thermal_power: {label: Thermal power Pt, unit: kW}
    fill_in: true
    source: Reggiana RR catalogue, 4, technical data of RR 2500
    trends:
      - {column: peak_torque, rises_with: size}
      - {column: [max_input_speed, peak_torque, thermal_power], varies_with: ratio, step: 50}

inputs:
  rated_torque:
    as_in: ../common/definitions.yaml
    label: Rated torque T2
    help: From the unit's technical data, in the first column whose n2·h is at or above the duration factor.
    per: [size, version, ratio, n1, n2, life, spectrum]
    formula: ratings(size, version, ratio, n2h=duration_factor).torque
    source: Reggiana RR catalogue, 3.3 and 4
  rated_peak_torque:
    as_in: ../common/definitions.yaml
    label: Highest output torque T2max
    help: From the unit's technical data.
    per: [size, version, ratio]
    formula: limits(size, version, ratio).peak_torque
    source: Reggiana RR catalogue, 3.4

values:
  corrected_torque:
    label: Corrected torque T2c
    unit: Nm
    formula: torque * service_factor
    source: Reggiana RR catalogue, 4
  duty_speed:
    label: Output speed for life and power
    help: >-
      The higher of the wanted and the real output speed, so that neither n2·h nor the power is understated. With a
      spectrum it is the mean speed, raised in proportion if the drive runs faster.
    unit: rpm
    cases:
      - when: known(spectrum)
        formula: equivalent_speed * spectrum_overspeed
        source: Reggiana RR catalogue, 4.1
      - when: known(output_speed) and known(n2)
        formula: max(output_speed, n2)
      - when: known(n2)
        formula: n2
      - formula: output_speed
    source: Reggiana RR catalogue, 3.12
  duration_factor:
    label: Duration factor n2·h
    formula: duty_speed * life
    source: Reggiana RR catalogue, 3.12 and 4
  highest_torque:
    label: Highest torque of the duty
    unit: Nm
    formula: max(first(peak_torque, torque), first(torque, 0), first(spectrum_top_torque, 0))
    source: Reggiana RR catalogue, 5.2
  peak_matters:
    label: The duty can exceed the corrected torque
    help: It can with a peak torque, with a spectrum, or with a service factor below 1.
    formula: known(peak_torque) or known(spectrum) or (known(service_factor) and service_factor < 1)
  torque_from_power:
    label: Output torque that the given power drives
    unit: Nm
    formula: 9550 * typed(power) * gear_efficiency / output_speed
    source: Reggiana RR catalogue, 3.14 and 3.15

checks:
  - id: torque
    as_in: ../common/definitions.yaml
    because: The unit must carry the torque times the service factor, for the wanted life.
    source: Reggiana RR catalogue, 4
  - id: life
    label: Duration factor n2·h
    demand: duration_factor
    capacity: 1000000
    otherwise: consult
    because: The ratings end at n2·h = 1 000 000, and the unit carries less for a longer life.
    source: Reggiana RR catalogue, 4
  - id: peak-torque
    label: Highest torque
    # A steady torque above T2max is reported here only where the rating does not already refuse it.
    when: >-
      peak_matters or given(rated_peak_torque)
      or (surely(highest_torque > rated_peak_torque) and possibly(corrected_torque <= rated_torque))
    demand: highest_torque
    capacity: rated_peak_torque
    unit: Nm
    because: No torque may exceed T2max, not even at a start or in a rare peak.
    source: Reggiana RR catalogue, 5.2
  - id: motor-braking
    label: Braking torque of the motor
    when: brake_motor == "yes"
    require: given(peak_torque)
    otherwise: unverified
    message: Give the motor's braking torque at the output as the `peak_torque`, or the starting torque if that is higher.
    because: >-
      The service factor makes no allowance for a brake motor, so its braking torque at the output must be checked as
      a peak.
    source: Reggiana RR catalogue, 3.16 and 5.2
  - id: brake-torque
    label: Braking torque of the negative brake
    when: brake != "none"
    require: given(peak_torque)
    otherwise: unverified
    message: Give the brake's torque at the output as the `peak_torque`, or the starting torque if that is higher.
    because: >-
      A brake that closes on a moving load puts its torque through the gears, so that torque must be checked as a
      peak.
    source: Reggiana RR catalogue, 5.2
  - id: holding-torque
    label: Braking torque against the load
    when: load_hangs and given(peak_torque) and (brake_motor == "yes" or brake != "none")
    require: peak_torque >= top_running_torque
    otherwise: unverified
    message: >-
      {% if top_running_torque %}The load needs {{ top_running_torque }} Nm, and the peak is only {{ peak_torque }}
      Nm. As the `peak_torque`, give the brake's torque times the ratio.{% endif %}
    because: >-
      The peak torque is taken as the braking torque at the output, and a brake weaker than the load would not hold
      it.
    does_not_judge: [peak_torque]
    source: The configurator's own rule
  - id: power-torque
    label: Torque from the given power
    when: given(power)
    demand: torque_from_power * max(1, service_factor)
    capacity: rated_torque
    unit: Nm
    otherwise: unverified
    because: >-
      The unit must carry the torque that the given power drives, times the service factor. Leave out the `power` if
      it is only the motor's nameplate figure, which the machine never draws.
    source: Reggiana RR catalogue, 3.13 to 3.15

advice:
  - id: nominal_torque_not_checked
    caveat: The size's nominal (continuous) torque T2n is not checked, only T2 for the wanted life.
    source: Reggiana RR catalogue, 3.2 and 4
  - id: frequent_peaks
    when: peak_matters and highest_torque > 0.9 * rated_peak_torque and highest_torque <= rated_peak_torque
    text: >-
      The highest torque is close to T2max. If it comes often, with starts or reversals, or lasts long,
      take the next size.
    caveat: "{{ highest_torque }} Nm is close to T2max, so take the next size if it comes often or lasts long."
    source: Reggiana RR catalogue, 5.2
    note: The catalogue gives no figure for "close to T2max". Within 10 % is assumed.
