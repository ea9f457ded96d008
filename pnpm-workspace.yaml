packages:
  - packages/*
  - apps/*
  - conformance
  - examples
  - bench
