# Limits are standards before the 5-point disregard.
limits.infant:
  - {from: 2018-01-01, value: {percent: 261}, source: [policyengine, kff-2026]}
limits.youngChild:
  - {from: 2018-01-01, value: {percent: 261}, source: [policyengine, kff-2026]}
limits.olderChild:
  - {from: 2018-01-01, value: {percent: 261}, source: [policyengine, kff-2026]}
limits.pregnant:
  - {from: 2018-01-01, value: {percent: 208}, source: [policyengine, kff-2026]}
limits.parent:
  - {from: 2018-01-01, value: {percent: 109}, source: [policyengine, cms-2023]}
limits.adult:
  - {from: 2018-01-01, value: {percent: 133}, source: [policyengine, kff-2026]}
limits.chipPrenatal:
  - {from: 2018-01-01, value: {percent: 317}, source: [policyengine, kff-2026]}
child.infantUnderAge:
  - {from: 2018-01-01, value: 2, source: policyengine}
parent.childUnderAge:
  - {from: 2014-01-01, value: 18, source: policyengine}
postpartum.twelveMonths:
  - {from: 2022-05-25, value: true, source: kff-postpartum}
immigration.lawfullyResidingChildren:
  - {from: 2020-01-01, value: true, source: urban-2020}
ssi.link:
  - {from: 2014-01-01, value: AUTOMATIC, source: policyengine}
aged.incomeLimit:
  - {from: 2018-01-01, value: {percent: [100, 100]}, source: policyengine}
  - {from: 2021-01-01, value: {percent: [138, 138]}, source: policyengine}
aged.disregard:
  - {from: 2015-01-01, value: {individual: 230, couple: 310}, source: policyengine}
aged.resourceLimit:
  - {from: 2015-01-01, value: {individual: 2000, couple: 3000}, source: policyengine}
  - {from: 2024-01-01, value: none, source: policyengine}
  - {from: 2026-01-01, value: {individual: 130000, couple: 195000}, source: policyengine}
savings.resourceTest:
  - from: 2024-01-01
    value: false
    source: policyengine
    note: "The test probably returned in 2026."
medicallyNeedy.groups:
  - from: 2018-01-01
    value: [AGED, CHILD, PREGNANT, PARENT_CARETAKER]
    source: assumed
    note: "The source shows that there is a program, and not reliably whom it is for."
medicallyNeedy.incomeLimit:
  - {from: 2018-01-01, value: {monthly: [600, 934]}, source: policyengine}
medicallyNeedy.resourceLimit:
  - {from: 2018-01-01, value: {individual: 2000, couple: 3000}, source: policyengine}
savings.partABuyIn:
  - {from: 2014-01-01, value: false, source: group-payers}
  - {from: 2025-01-01, value: true, source: "Justice in Aging, Building the Path to Medicare Part A Buy-In"}
engagement.published:
  - from: 1980-01-01
    value: {applicationMonths: 1}
    source: hourkeep
    note: "See https://www.dhcs.ca.gov/Medi-Cal/Pages/changes.aspx"
