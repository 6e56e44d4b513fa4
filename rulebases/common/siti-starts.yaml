# SITI's service factor table has no row for a uniform load with 10 starts an hour or more.
format: 1
gives_way: true
include: [siti-service.yaml]

refine:
  table_factor:
    cases:
      - when: load_class == "uniform" and starts_per_hour >= 10
        formula: service_factors(load_class="moderate", starts=table_starts, hours=table_hours).factor
        note: The table has no row for a uniform load from 10 starts an hour, so that of moderate shocks is taken.
  starts_within_table:
    formula: starts_per_hour <= 200
  service_table:
    because: The table ends at 200 starts an hour. Agree a service factor with SITI, and give it.
