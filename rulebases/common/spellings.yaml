# Other ways to write a ratio and the duty. Include it after the files that declare these questions.
format: 1

refine:
  # Every family reduces speed, so 1:30 and 30:1 are the same ratio.
  ratio:
    spellings:
      "1:#": "#"
      "#:1": "#"
      "1/#": "#"
      "#/1": "#"
      "1÷#": "#"
      "i #": "#"
      "i: #": "#"
      "i=#": "#"
      "i=1:#": "#"
      "i=#:1": "#"
      "i=1/#": "#"
      "i=#/1": "#"
      "i 1:#": "#"
      "i #:1": "#"
      "ratio #": "#"
      "ratio #:1": "#"
      "ratio 1:#": "#"
  # A belt or chain may also raise the speed, so 1:3 stays refused here.
  external_ratio:
    spellings: {"#:1": "#", "i=#": "#", "i=#:1": "#"}
  hours_per_day:
    spellings:
      # Hours a day, then days a week. They are listed one by one, since 7/7 and 5/7 give only the days.
      "24/#": 24
      "24 h/#": 24
      "24x#": 24
      "24×#": 24
      h24: 24
      16/5: 16
      16/6: 16
      16/7: 16
      12/5: 12
      12/6: 12
      12/7: 12
      10/5: 10
      10/6: 10
      10/7: 10
      8/5: 8
      8/6: 8
      8/7: 8
      "#/24": "#"
      "#/24 h": "#"
      "#/day": "#"
      "#/d": "#"
      "# per day": "#"
      "# a day": "#"
      "# daily": "#"
      "#/giorno": "#"
      "#/gg": "#"
      "#/g": "#"
      "# al giorno": "#"
      "#/Tag": "#"
      "# pro Tag": "#"
      "# am Tag": "#"
      "#/jour": "#"
      "#/j": "#"
      "# par jour": "#"
      "#/día": "#"
      "#/dia": "#"
  minutes_per_hour:
    spellings:
      "# min/h": "#"
      "# min/hr": "#"
      "# min/hour": "#"
      "# min/ora": "#"
      "# min/Std": "#"
      "# min per hour": "#"
      "# minutes/hour": "#"
      "# minutes per hour": "#"
