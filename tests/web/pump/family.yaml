# A rulebase with no unit, groups or labels.
format: 1
family: demo-pump
title: Demo pump
tables:
  built: {file: built.csv}
  ratings: {file: ratings.csv, keys: {size: exact, head: next_up}}
choices:
  size: {values: [040, 075]}
  motor: {values: [AC, DC]}
  seal: {values: [NBR, FKM], default: NBR}
inputs:
  flow: {unit: l/min, min: 0}
  head: {unit: m, min: 0, default: 10}
constraints:
  - {id: built, table: built}
  - id: small-seal
    when: size == "040" and motor in ["DC"]
    require: seal != "FKM"
    because: The small DC pump has no FKM seal kit.
    source: Demo catalogue, 2.1
values:
  rated_flow: {formula: "ratings(size=size, head=head).flow", unit: l/min}
checks:
  - {id: flow, demand: flow * 1.1, capacity: rated_flow, unit: l/min}
designation: "P {{ size }} {{ motor }} {{ seal }}"
