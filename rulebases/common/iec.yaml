# The shaft and flange of each IEC motor frame, for every family with a motor flange (PAM).
format: 1

tables:
  iec:
    label: IEC motor flanges
    file: ../../catalogs/common/iec-flanges.csv
    keys: {pam: exact}
    columns:
      frame: {label: Motor frame, type: number}
      form: {label: Flange form, type: text}
      shaft: {label: Motor shaft diameter, unit: mm}
      flange: {label: Flange outside diameter, unit: mm}
      spigot: {label: Spigot diameter, unit: mm}
      bolt_circle: {label: Bolt circle diameter, unit: mm}
    source: SITI worm gearbox catalogue, Motor connection (PAM); spigots and bolt circles from Combined gearboxes, C.6
    trends:
      - {require: shaft < spigot < bolt_circle < flange}
