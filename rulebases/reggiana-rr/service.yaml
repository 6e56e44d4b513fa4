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
        note: Two columns include 8 hours. A day of exactly 8 hours is read in the column for 1 to 8.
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
    label: Lowest service factor
    when: given(service_factor)
    require: service_factor >= 0.7
    otherwise: consult
    message: >-
      A service factor of {{ service_factor }} is below 0.7, the lowest in the catalogue. Raise the `service_factor`,
      or ask the maker.
    because: The catalogue's lightest duty has a factor of 0.7. A lower one needs the maker's approval.
    source: Reggiana RR catalogue, 3.16
  - id: engine-drive
    label: Drive by a combustion engine
    when: prime_mover in ["engine_multi", "engine_single"]
    require: given(service_factor)
    otherwise: consult
    message: >-
      The catalogue has no service factor for a combustion engine. Ask the maker for one, and give it as the
      `service_factor`.
    because: The service factors are for electric and hydraulic motors. An engine needs a factor from the maker.
    source: Reggiana RR catalogue, 3.1 and 3.16
  - id: ambient
    label: Ambient temperature
    require: ambient >= -20 and ambient <= 40
    otherwise: consult
    message: >-
      {{ ambient }} °C is outside −20 to +40 °C. Agree the design with the maker{% if ambient > 40 %}, and have a
      running test made{% endif %}.
    because: Outside −20 to +40 °C the design must be agreed with the maker. Above 40 °C it also needs a running test.
    source: Reggiana RR catalogue, 3.20

advice:
  - id: engine_factor
    when: prime_mover in ["engine_multi", "engine_single"] and given(service_factor)
    caveat: The catalogue has no service factor for an engine, so the given one must allow for it.
    source: Reggiana RR catalogue, 3.1 and 3.16
  - id: very_frequent_starts
    when: starts_per_hour > 600
    caveat: >-
      {{ starts_per_hour }} starts an hour may need a higher service factor. The table's last row is for anything over
      60.
    source: Reggiana RR catalogue, 3.16
  - id: passenger_lift
    when: 'known(machine) and machine == "Conveyors: passenger lift"'
    caveat: The safety rules for lifting people are not checked.
    source: The configurator's own notice
