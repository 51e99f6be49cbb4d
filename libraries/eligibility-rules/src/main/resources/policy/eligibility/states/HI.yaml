# Limits are standards before the 5-point disregard.
poverty.guideline:
  - {from: 2017-01-01, value: {sizes: [13860], eachAdditional: 4810}, source: policyengine}
  - {from: 2018-01-01, value: {sizes: [13960], eachAdditional: 4970}, source: tax-calculators}
  - {from: 2019-01-01, value: {sizes: [14380], eachAdditional: 5080}, source: policyengine}
  - {from: 2020-01-01, value: {sizes: [14680], eachAdditional: 5150}, source: policyengine}
  - {from: 2021-01-01, value: {sizes: [14820], eachAdditional: 5220}, source: policyengine}
  - {from: 2022-01-01, value: {sizes: [15630], eachAdditional: 5430}, source: policyengine}
  - {from: 2023-01-01, value: {sizes: [16770], eachAdditional: 5910}, source: policyengine}
  - {from: 2024-01-01, value: {sizes: [17310], eachAdditional: 6190}, source: policyengine}
  - {from: 2025-01-01, value: {sizes: [17990], eachAdditional: 6330}, source: policyengine}
  - {from: 2026-01-01, value: {sizes: [18360], eachAdditional: 6530}, source: policyengine}
limits.infant:
  - {from: 2018-01-01, value: {percent: 308}, source: [policyengine, kff-2026]}
limits.youngChild:
  - {from: 2018-01-01, value: {percent: 308}, source: [policyengine, kff-2026]}
limits.olderChild:
  - {from: 2018-01-01, value: {percent: 308}, source: [policyengine, kff-2026]}
limits.pregnant:
  - {from: 2018-01-01, value: {percent: 191}, source: [policyengine, kff-2026]}
limits.parent:
  - {from: 2018-01-01, value: {percent: 105}, source: [policyengine, cms-2023]}
limits.adult:
  - {from: 2018-01-01, value: {percent: 133}, source: [policyengine, kff-2026]}
parent.childUnderAge:
  - {from: 2014-01-01, value: 18, source: policyengine}
postpartum.twelveMonths:
  - {from: 2022-08-16, value: true, source: kff-postpartum}
immigration.lawfullyResidingChildren:
  - {from: 2020-01-01, value: true, source: urban-2020}
immigration.lawfullyResidingPregnant:
  - {from: 2020-01-01, value: true, source: urban-2020}
ssi.link:
  - {from: 2014-01-01, value: STATE_RULES, source: policyengine}
aged.incomeLimit:
  - {from: 2018-01-01, value: {percent: [100, 100]}, source: policyengine}
aged.disregard:
  - {from: 2015-01-01, value: {individual: 20, couple: 20}, source: policyengine}
aged.resourceLimit:
  - {from: 2015-01-01, value: {individual: 2000, couple: 3000}, source: policyengine}
savings.resourceTest:
  - {from: 2024-01-01, value: true, source: policyengine}
medicallyNeedy.groups:
  - from: 2018-01-01
    value: [AGED, CHILD, PREGNANT, PARENT_CARETAKER]
    source: assumed
    note: "The source shows that there is a program, and not reliably whom it is for."
medicallyNeedy.incomeLimit:
  - {from: 2018-01-01, value: {monthly: [469, 632]}, source: policyengine}
medicallyNeedy.resourceLimit:
  - {from: 2018-01-01, value: {individual: 2000, couple: 3000}, source: policyengine}
food.needsOwnTables:
  - {from: 1980-01-01, value: true, source: 7 CFR 273.10(e)(4)}
