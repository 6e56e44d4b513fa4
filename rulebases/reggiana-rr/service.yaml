# Sections 3.16, 3.20 and 4.1: the service factor, a variable load, and the ambient limits.
format: 1

tables:
  applications:
    file: ../../catalogs/reggiana-rr/applications.csv
    label: Load class of the driven machine
    keys: {machine: exact}
    source: Reggiana RR catalogue, 3.16
    note: Several group headings are illegible, and are inferred from the machines under them.
  service_factors:
    file: ../../catalogs/reggiana-rr/service-factors.csv
    label: Service factor KA
    keys: {load_class: exact, starts: exact, hours: exact}
    across: {key: hours, value: factor}
    source: Reggiana RR catalogue, 3.16
    trends:
      - {column: factor, rises_with: load_class, strictly: true, step: 35}
      - {column: factor, rises_with: [starts, hours], strictly: true, step: 40}

inputs:
  machine:
    as_in: ../common/definitions.yaml
    help: The catalogue gives each machine a load class. Leave it out to give the class yourself.
    values_from: applications.machine
    source: Reggiana RR catalogue, 3.16

values:
  hours_band:
    label: Column of hours a day
    cases:
      - {when: hours_per_day < 1, text: under 1}
      - {when: hours_per_day < 8, text: 1 to 8}
      - when: hours_per_day == 8
        text: 1 to 8
        note: Two columns name 8 hours. A day of exactly 8 hours is read in the one that ends there.
      - text: 8 to 24
    source: Reggiana RR catalogue, 3.16
  starts_band:
    label: Row of starts an hour
    cases:
      - {when: starts_per_hour < 6, text: under 6}
      - {when: starts_per_hour <= 60, text: 6 to 60}
      - text: over 60
    source: Reggiana RR catalogue, 3.16
  equivalent_speed:
    label: Equivalent output speed
    unit: rpm
    formula: sum(row.share * row.speed for row in spectrum) / sum(row.share for row in spectrum)
    source: Reggiana RR catalogue, 4.1
  moving_speed:
    label: Mean output speed of the steps that move
    unit: rpm
    formula: >-
      sum(row.share * row.speed for row in spectrum)
      / sum(row.share * (1 if row.speed > 0 else 0) for row in spectrum)
    source: Reggiana RR catalogue, 4.1
  equivalent_torque:
    label: Equivalent output torque
    unit: Nm
    formula: >-
      (sum(row.torque ** 6.7 * row.speed * row.share for row in spectrum)
      / sum(row.speed * row.share for row in spectrum)) ** (1 / 6.7)
    source: Reggiana RR catalogue, 4.1

checks:
  - id: service-factor
    label: The service factor lies within the table
    when: given(service_factor)
    require: service_factor >= 0.7
    otherwise: consult
    because: The catalogue's lightest duty has a factor of 0.7. A lower one needs the maker's word.
    source: Reggiana RR catalogue, 3.16
  - id: engine-drive
    label: Drive by a combustion engine
    when: prime_mover in ["engine_multi", "engine_single"]
    require: given(service_factor)
    otherwise: consult
    because: >-
      The service factors are for electric and hydraulic motors. For an engine, the maker must give the
      `service_factor`.
    source: Reggiana RR catalogue, 3.1 and 3.16
  - id: ambient
    label: Ambient temperature
    require: ambient >= -20 and ambient <= 40
    otherwise: consult
    because: Outside −20 to +40 °C the design must be agreed with the maker. Above 40 °C it also needs a running test.
    source: Reggiana RR catalogue, 3.20

advice:
  - id: engine_factor
    when: prime_mover in ["engine_multi", "engine_single"] and given(service_factor)
    caveat: The catalogue has no service factor for an engine, so the given one must allow for it.
    source: Reggiana RR catalogue, 3.1 and 3.16
  - id: very_frequent_starts
    when: starts_per_hour > 600
    caveat: "{{ starts_per_hour }} starts an hour lie far past the service factor's last row, over 60, and may need a higher factor."
    source: Reggiana RR catalogue, 3.16
  - id: passenger_lift
    when: 'known(machine) and machine == "Conveyors: passenger lift"'
    caveat: The safety rules for lifting people are not checked.
    source: The configurator's own notice
