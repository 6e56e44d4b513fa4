# Other ways to write an IEC motor flange. Include it after the file that declares the choice `pam`.
format: 1

refine:
  pam:
    spellings:
      "IEC #": "#"
      "PAM #": "#"
      "P.A.M. #": "#"
      "Ø#": "#"
      "B5 #": "# B5"
      "#/B5": "# B5"
      "B14 #": "# B14"
      "#/B14": "# B14"
      # Shaft and flange in mm, in either order, as catalogs/common/iec-flanges.csv has them.
      9/120: 56 B5
      120/9: 56 B5
      11/140: 63 B5
      140/11: 63 B5
      14/160: 71 B5
      160/14: 71 B5
      19/200: 80 B5
      200/19: 80 B5
      24/200: 90 B5
      200/24: 90 B5
      28/250: 100 B5|112 B5
      250/28: 100 B5|112 B5
      38/300: 132 B5
      300/38: 132 B5
      42/350: 160 B5
      350/42: 160 B5
      48/350: 180 B5
      350/48: 180 B5
      55/400: 200 B5
      400/55: 200 B5
      60/450: 225 B5
      450/60: 225 B5
      65/550: 250 B5
      550/65: 250 B5
      75/550: 280 B5
      550/75: 280 B5
      9/80: 56 B14
      80/9: 56 B14
      11/90: 63 B14
      90/11: 63 B14
      14/105: 71 B14
      105/14: 71 B14
      19/120: 80 B14
      120/19: 80 B14
      24/140: 90 B14
      140/24: 90 B14
      28/160: 100 B14|112 B14
      160/28: 100 B14|112 B14
