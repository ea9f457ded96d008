packages:
  - packages/*
  - apps/*
  - conformance
  - examples
