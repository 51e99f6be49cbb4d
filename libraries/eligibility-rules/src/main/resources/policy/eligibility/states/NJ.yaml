# Limits are standards before the 5-point disregard.
limits.infant:
  - {from: 2018-01-01, value: {percent: 194}, source: [policyengine, kff-2026]}
limits.youngChild:
  - {from: 2018-01-01, value: {percent: 142}, source: [policyengine, kff-2026]}
limits.olderChild:
  - {from: 2018-01-01, value: {percent: 142}, source: [policyengine, kff-2026]}
limits.pregnant:
  - {from: 2018-01-01, value: {percent: 194}, source: [policyengine, cms-2023, kff-2026]}
limits.parent:
  - {from: 2018-01-01, value: {percent: 31}, source: policyengine}
  - {from: 2021-01-01, value: {percent: 29}, source: policyengine}
  - from: 2023-12-01
    value: {percent: 26}
    source: cms-2023
    note: "The state sets dollars, so the true percentage falls each year and varies with household size."
limits.adult:
  - {from: 2018-01-01, value: {percent: 133}, source: [policyengine, kff-2026]}
limits.chipChild:
  - {from: 2018-01-01, value: {percent: 350}, source: [policyengine, kff-2026]}
limits.chipPregnant:
  - {from: 2018-01-01, value: {percent: 200}, source: [kff-2023, cms-2023, kff-2026]}
parent.childUnderAge:
  - {from: 2014-01-01, value: 18, source: policyengine}
postpartum.twelveMonths:
  - from: 2026-03-19
    value: true
    source: kff-postpartum
    note: "The tracker's own date; coverage began earlier."
immigration.lawfullyResidingChildren:
  - {from: 2020-01-01, value: true, source: urban-2020}
ssi.link:
  - {from: 2014-01-01, value: AUTOMATIC, source: policyengine}
aged.incomeLimit:
  - {from: 2018-01-01, value: {percent: [100, 100]}, source: policyengine}
aged.disregard:
  - {from: 2015-01-01, value: {individual: 20, couple: 20}, source: policyengine}
aged.resourceLimit:
  - {from: 2015-01-01, value: {individual: 4000, couple: 6000}, source: policyengine}
savings.resourceTest:
  - {from: 2024-01-01, value: true, source: policyengine}
medicallyNeedy.groups:
  - from: 2018-01-01
    value: [AGED, CHILD, PREGNANT, PARENT_CARETAKER]
    source: assumed
    note: "The source shows that there is a program, and not reliably whom it is for."
medicallyNeedy.incomeLimit:
  - {from: 2018-01-01, value: {monthly: [367, 434]}, source: policyengine}
medicallyNeedy.resourceLimit:
  - {from: 2018-01-01, value: {individual: 4000, couple: 6000}, source: policyengine}
savings.partABuyIn:
  - {from: 2014-01-01, value: false, source: group-payers}
