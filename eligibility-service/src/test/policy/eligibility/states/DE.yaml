engagement.hardships:
  - {from: 2027-03-15, value: true, source: made up for tests}
engagement.disasterCounties:
  - {from: 2027-04-20, value: [Kent], source: made up for tests}
