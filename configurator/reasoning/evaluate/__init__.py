"""Works out values and checks, for one configuration or for all that are built."""
