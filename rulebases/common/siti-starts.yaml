# SITI's service factor table has no row for a uniform load with 10 starts an hour or more.
format: 1
gives_way: true
include: [siti-service.yaml]

refine:
  table_factor:
    formula: service_factors(load_class=table_class, starts=table_starts, hours=table_hours).factor
  starts_within_table:
    formula: starts_per_hour <= 200
  service_table:
    because: The table ends at 200 starts an hour. Agree a factor with SITI, and give it as the `service_factor`.

values:
  table_class:
    label: Load class for the service factor table
    cases:
      - when: load_class == "uniform" and starts_per_hour >= 10
        text: moderate
        note: The table has no row for a uniform load from 10 starts an hour, so the row for moderate shocks is used.
      - formula: load_class
    source: SITI general information, Service factor
