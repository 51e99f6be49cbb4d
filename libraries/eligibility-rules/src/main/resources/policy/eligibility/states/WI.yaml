# Limits are standards before the 5-point disregard.
limits.infant:
  - {from: 2018-01-01, value: {percent: 301}, source: [policyengine, kff-2026]}
limits.youngChild:
  - {from: 2018-01-01, value: {percent: 186}, source: [policyengine, kff-2026]}
limits.olderChild:
  - {from: 2018-01-01, value: {percent: 151}, source: [policyengine, kff-2026]}
limits.pregnant:
  - {from: 2018-01-01, value: {percent: 301}, source: [policyengine, kff-2026]}
limits.parent:
  - {from: 2018-01-01, value: {percent: 95}, source: [policyengine, cms-2023, kff-2026]}
limits.waiverAdult:
  - from: 2018-01-01
    value: {percent: 95}
    source: [policyengine, kff-2026]
    note: "A section 1115 group: 100% with the disregard."
limits.chipChild:
  - {from: 2018-01-01, value: {percent: 301}, source: [policyengine, kff-2026]}
limits.adult:
  - {from: 2018-01-01, value: none, source: [policyengine, kff-2026]}
limits.chipPrenatal:
  - {from: 2018-01-01, value: {percent: 301}, source: [policyengine, kff-2026]}
parent.studentAged18:
  - {from: 2014-01-01, value: true, source: policyengine}
parent.childUnderAge:
  - {from: 2014-01-01, value: 18, source: policyengine}
postpartum.twelveMonths:
  - from: 2021-01-01
    value: false
    source: [policyengine, kff-postpartum]
    note: "Probably out of date: a 12-month law was signed by 2026-03-19 and may be in force from 2026-07."
immigration.lawfullyResidingChildren:
  - {from: 2020-01-01, value: true, source: urban-2020}
ssi.link:
  - {from: 2014-01-01, value: AUTOMATIC, source: policyengine}
aged.incomeLimit:
  - {from: 2018-01-01, value: {percent: [83, 83]}, source: policyengine}
  - {from: 2021-01-01, value: {percent: [100, 100]}, source: policyengine}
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
  - {from: 2018-01-01, value: {monthly: [592, 592]}, source: policyengine}
medicallyNeedy.resourceLimit:
  - {from: 2018-01-01, value: {individual: 2000, couple: 3000}, source: policyengine}
engagement.published:
  - from: 1980-01-01
    value: {applicationMonths: 1, renewalMonths: 1, checkEveryMonths: 0}
    source: hourkeep
    note: "See https://www.dhs.wisconsin.gov/medicaid/work.htm"
engagement.hardships:
  - from: 1980-01-01
    value: true
    source: hourkeep
    note: "See https://www.dhs.wisconsin.gov/medicaid/work.htm (The choice is a stated intention)"
