retention.years:
  - {from: 2020-01-01, value: 3, source: made up for tests}
