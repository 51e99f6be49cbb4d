# Limits are standards before the 5-point disregard.
limits.infant:
  - {from: 2018-01-01, value: {percent: 312}, source: [policyengine, kff-2026]}
limits.youngChild:
  - {from: 2018-01-01, value: {percent: 312}, source: [policyengine, kff-2026]}
limits.olderChild:
  - {from: 2018-01-01, value: {percent: 312}, source: [policyengine, kff-2026]}
limits.pregnant:
  - {from: 2018-01-01, value: {percent: 208}, source: [policyengine, kff-2026]}
limits.parent:
  - {from: 2018-01-01, value: {percent: 53}, source: policyengine}
  - {from: 2021-01-01, value: {percent: 49}, source: policyengine}
  - from: 2023-12-01
    value: {percent: 43}
    source: cms-2023
    note: "The state sets dollars, so the true percentage falls each year and varies with household size."
limits.adult:
  - {from: 2018-01-01, value: {percent: 133}, source: [policyengine, kff-2026]}
parent.childUnderAge:
  - {from: 2014-01-01, value: 18, source: policyengine}
postpartum.twelveMonths:
  - {from: 2023-08-11, value: true, source: kff-postpartum}
immigration.lawfullyResidingChildren:
  - {from: 2020-01-01, value: true, source: [urban-2020, vermont]}
immigration.lawfullyResidingPregnant:
  - {from: 2020-01-01, value: true, source: [urban-2020, vermont]}
closure.toMonthEnd:
  - {from: 1980-01-01, value: false, source: vermont-p2423}
enclosures.approval:
  - {from: 1980-01-01, value: [PSYCHIATRIC_SERVICES], source: vermont-p2423}
enclosures.excessIncome:
  - {from: 1980-01-01, value: [SPEND_DOWN_RECORD, COVERED_SERVICES, MEDICALLY_NEEDY], source: vermont-p2423}
ssi.link:
  - {from: 2014-01-01, value: AUTOMATIC, source: policyengine}
aged.incomeLimit:
  - from: 2018-01-01
    value: ssi
    source: policyengine
    note: "The source gives 74% of the guideline, which stands for the SSI rate."
  - {from: 2021-01-01, value: {percent: [80, 80]}, source: policyengine}
  - {from: 2026-01-01, value: {monthly: [1375, 1375], byArea: {CHITTENDEN: [1483, 1483]}}, source: vermont-standards}
aged.disregard:
  - {from: 2015-01-01, value: {individual: 20, couple: 20}, source: policyengine}
aged.resourceLimit:
  - {from: 2015-01-01, value: {individual: 2000, couple: 3000}, source: [policyengine, vermont-standards]}
savings.resourceTest:
  - {from: 2024-01-01, value: false, source: [policyengine, vermont-standards]}
savings.limits:
  - {from: 2026-01-01, value: {qmb: 150, slmb: 150, qi: 202}, source: vermont-standards}
medicallyNeedy.groups:
  - from: 2018-01-01
    value: [AGED, CHILD, PREGNANT, PARENT_CARETAKER]
    source: assumed
    note: "The source shows that there is a program, and not reliably whom it is for."
medicallyNeedy.incomeLimit:
  - {from: 2018-01-01, value: {monthly: [1041, 1041]}, source: policyengine}
  - {from: 2026-01-01, value: {monthly: [1375, 1375], byArea: {CHITTENDEN: [1483, 1483]}}, source: vermont-standards}
medicallyNeedy.resourceLimit:
  - {from: 2018-01-01, value: {individual: 2000, couple: 3000}, source: [policyengine, vermont-standards]}
medicallyNeedy.budgetMonths:
  - from: 2018-01-01
    value: 6
    source: vermont-standards
    note: "Seen in a document of 2026-09-10, and taken to have held before."
renewal.packetDays:
  - {from: 1980-01-01, value: 42, source: vermont-p2423}
renewal.afterSpendDown:
  - {from: 1980-01-01, value: true, source: vermont-p2423}
engagement.published:
  - from: 1980-01-01
    value: {applicationMonths: 1, renewalMonths: 1}
    source: hourkeep
    note: "See https://dvha.vermont.gov/medicaidchanges"
