# Every shipped family includes this last, so that each result says where its figures come from.
format: 1

advice:
  - id: model_transcribed
    caveat: The figures are model-transcribed from the maker's catalogue. Compare them with the current edition.
    source: The configurator's own notice
