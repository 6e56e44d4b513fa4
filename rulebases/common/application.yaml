# The questions of the load calculators. They come first, since their answers work out some of the duty.
format: 1

inputs:
  application:
    label: Application
    fixed: true
    help: Choose one to have the torque and the output speed worked out. Skip it if you know them.
    group: Load
    optional: true
    when: not (given(torque) and given(n2)) and not given(spectrum)
    values:
      hoist: Hoist, lifting straight up
      winch: Winch, hauling along a track or up a slope
      conveyor: Level conveyor
      travel: Travel drive on the level
      incline: Conveyor or travel drive on an incline
      rotary_table: Rotary table on a vertical axis
  mass:
    label: Moving mass
    help: Everything that this gearbox moves, including the hook, belt, carriage or table.
    group: Load
    unit: kg
    above: 0
    when: known(application)
  speed:
    label: Speed of the load
    group: Load
    unit: m/s
    above: 0
    absurd_above: 100
    when: known(application) and application != "rotary_table"
  table_speed:
    label: Speed of the table
    group: Load
    unit: rpm
    above: 0
    absurd_above: 999
    when: known(application) and application == "rotary_table"
  diameter:
    label: Working diameter
    help: Of the drum (at the outermost rope layer), pulley or wheel. For a rotary table, of its bearing ring.
    group: Load
    unit: mm
    above: 0
    when: known(application)
  slope:
    label: Slope
    help: The angle above the level; 0 is level and 90 is straight up.
    group: Load
    unit: deg
    min: 0
    max: 90
    when: known(application) and application in ["winch", "incline"]
    harmless: application == "hoist"
    cases:
      - when: known(application) and application in ["conveyor", "travel"]
        formula: 0
  friction:
    label: Friction coefficient
    fixed: true
    help: The resistance to motion as a share of the weight on the guides, wheels or bearing. Allow for breakaway.
    group: Load
    min: 0
    absurd_above: 10
    when: known(application) and application != "hoist"
  efficiency:
    label: Efficiency of the driven machine
    fixed: true
    help: Of the ropes, chains and bearings between the gearbox and the load, from 0 to 1. The gearbox is not part of it.
    group: Load
    above: 0
    max: 1
    when: known(application)
  external_ratio:
    label: Reduction after the gearbox
    help: The ratio of any chain, belt, ring gear or rope reeving. It is 1 for a direct drive, and 2 for two falls of rope.
    group: Load
    above: 0
    absurd_above: 999
    default: 1
    detail: true
    when: known(application)
  acceleration_time:
    label: Acceleration time
    help: The shortest time from rest to full speed, or back to rest. Without it, no peak torque is worked out.
    group: Load
    unit: s
    above: 0
    absurd_above: 999
    optional: true
    when: known(application)
  table_inertia:
    label: Inertia of the table and its load
    help: About the table's axis. A solid disc has mass × diameter² / 8, with the diameter in metres.
    group: Load
    unit: kg*m^2
    above: 0
    when: known(application) and application == "rotary_table" and known(acceleration_time)
  shaft_inertia:
    label: Further inertia at the output shaft
    help: Of drums, wheels and couplings, referred to the gearbox output. Leave out the moving mass.
    group: Load
    unit: kg*m^2
    min: 0
    default: 0
    detail: true
    when: known(acceleration_time)
  spectrum:
    label: Load spectrum
    help: For a load that varies. Give each step's share of the running time, its output torque and its output speed.
    group: Load
    optional: true
    detail: true
    columns:
      share: {label: Share of the time, unit: "%", above: 0, max: 100}
      torque: {label: Output torque, unit: Nm, min: 0}
      speed: {label: Output speed, unit: rpm, min: 0, absurd_above: 3000}
