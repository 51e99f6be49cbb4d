engagement.checkEveryMonths:
  - {from: 2027-01-01, value: 3, source: made up for tests}
