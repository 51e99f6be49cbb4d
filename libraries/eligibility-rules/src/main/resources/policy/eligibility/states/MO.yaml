# Limits are standards before the 5-point disregard.
limits.infant:
  - {from: 2018-01-01, value: {percent: 196}, source: [policyengine, kff-2026]}
limits.youngChild:
  - from: 2018-01-01
    value: {percent: 148}
    source: [policyengine, missouri]
    note: "From the state's chart. KFF prints 2 points more."
limits.olderChild:
  - from: 2018-01-01
    value: {percent: 148}
    source: [policyengine, missouri]
    note: "From the state's chart. KFF prints 2 points more."
limits.pregnant:
  - {from: 2018-01-01, value: {percent: 196}, source: [policyengine, cms-2023, kff-2026]}
limits.parent:
  - from: 2018-01-01
    value: {monthly: {sizes: [141, 241, 301, 353, 400, 445, 490, 532], eachAdditional: 42}}
    source: policyengine
    note: "The cash assistance standard of 1996-07-16, which does not rise with the guideline."
limits.adult:
  - {from: 2018-01-01, value: none, source: policyengine}
  - {from: 2021-07-01, value: {percent: 133}, source: [policyengine, kff-2026]}
limits.chipChild:
  - {from: 2018-01-01, value: {percent: 300}, source: [policyengine, kff-2026]}
limits.chipPregnant:
  - {from: 2018-01-01, value: {percent: 300}, source: [policyengine, cms-2023, kff-2026]}
limits.chipPrenatal:
  - {from: 2018-01-01, value: {percent: 300}, source: [policyengine, kff-2026]}
limits.roundUpToDollar:
  - {from: 2018-01-01, value: true, source: missouri}
parent.studentAged18:
  - {from: 2014-01-01, value: true, source: policyengine}
parent.childUnderAge:
  - {from: 2014-01-01, value: 18, source: policyengine}
postpartum.twelveMonths:
  - {from: 2023-11-14, value: true, source: kff-postpartum}
household.separatedJointFiler:
  - {from: 2018-01-01, value: false, source: missouri-magi}
income.weeksAYear:
  - from: 2018-01-01
    value: 51.996
    source: missouri-magi
    note: "4.333 weeks a month."
immigration.lawfullyResidingChildren:
  - {from: 2020-01-01, value: false, source: [urban-2020, missouri]}
immigration.lawfullyResidingPregnant:
  - {from: 2026-04-02, value: false, source: missouri}
ssi.link:
  - {from: 2014-01-01, value: STATE_RULES, source: policyengine}
aged.incomeLimit:
  - {from: 2018-01-01, value: {percent: [87, 87]}, source: policyengine}
  - {from: 2021-01-01, value: {percent: [85, 85]}, source: [policyengine, missouri]}
  - {from: 2026-04-01, value: {monthly: [1131, 1533]}, source: missouri}
aged.blindIncomeLimit:
  - {from: 2026-04-01, value: {monthly: [1330, 1804]}, source: missouri}
aged.disregard:
  - {from: 2015-01-01, value: {individual: 20, couple: 20}, source: policyengine}
aged.resourceLimit:
  - {from: 2015-01-01, value: {individual: 3000, couple: 6000}, source: policyengine}
  - {from: 2024-01-01, value: {individual: 5726, couple: 11452}, source: policyengine}
  - {from: 2026-07-01, value: {individual: 6220.5, couple: 12441}, source: missouri}
savings.resourceTest:
  - {from: 2024-01-01, value: true, source: policyengine}
medicallyNeedy.budgetMonths:
  - from: 2018-01-01
    value: 1
    source: missouri
    note: "Seen in a document of 2026-04-01, and taken to have held before."
transitional.months:
  - {from: 1980-01-01, value: 12, source: missouri-imu5}
savings.partABuyIn:
  - {from: 2014-01-01, value: false, source: group-payers}
engagement.published:
  - from: 1980-01-01
    value: {applicationMonths: 1, renewalMonths: 1}
    source: hourkeep
    note: "See https://dss.mo.gov/community-engagement-requirements-frequently-asked-questions"
