application.verifiesIncome:
  - {from: 2025-03-01, value: true, source: made up for tests}
  - {from: 2025-07-01, value: false, source: made up for tests}
evidence.compatiblePercent:
  - {from: 2025-06-01, value: 10, source: made up for tests}
  - {from: 2025-07-01, value: 0, source: made up for tests}
