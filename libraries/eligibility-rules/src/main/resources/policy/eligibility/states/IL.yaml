# Limits are standards before the 5-point disregard.
limits.infant:
  - {from: 2018-01-01, value: {percent: 142}, source: policyengine}
  - from: 2022-07-01
    value: {percent: 313}
    source: [policyengine, kff-2026]
    note: "Dated from the day separate CHIP ended. The source has a later date, which would leave children with neither."
limits.youngChild:
  - {from: 2018-01-01, value: {percent: 142}, source: policyengine}
  - from: 2022-07-01
    value: {percent: 313}
    source: [policyengine, kff-2026]
    note: "Dated from the day separate CHIP ended. The source has a later date, which would leave children with neither."
limits.olderChild:
  - {from: 2018-01-01, value: {percent: 142}, source: policyengine}
  - from: 2022-07-01
    value: {percent: 313}
    source: [policyengine, kff-2026]
    note: "Dated from the day separate CHIP ended. The source has a later date, which would leave children with neither."
limits.pregnant:
  - {from: 2018-01-01, value: {percent: 208}, source: [policyengine, kff-2026]}
limits.parent:
  - {from: 2018-01-01, value: {percent: 133}, source: [policyengine, cms-2023]}
limits.adult:
  - {from: 2018-01-01, value: {percent: 133}, source: [policyengine, kff-2026]}
limits.chipChild:
  - {from: 2018-01-01, value: {percent: 313}, source: policyengine}
  - {from: 2022-07-01, value: none, source: [policyengine, kff-2026]}
limits.chipPrenatal:
  - {from: 2018-01-01, value: {percent: 208}, source: [policyengine, kff-2026]}
parent.childUnderAge:
  - {from: 2014-01-01, value: 18, source: policyengine}
postpartum.twelveMonths:
  - {from: 2022-10-20, value: true, source: kff-postpartum}
immigration.lawfullyResidingChildren:
  - {from: 2020-01-01, value: true, source: urban-2020}
ssi.link:
  - {from: 2014-01-01, value: STATE_RULES, source: policyengine}
aged.incomeLimit:
  - {from: 2018-01-01, value: {percent: [100, 100]}, source: policyengine}
aged.disregard:
  - {from: 2015-01-01, value: {individual: 25, couple: 25}, source: policyengine}
aged.resourceLimit:
  - {from: 2015-01-01, value: {individual: 2000, couple: 3000}, source: policyengine}
  - {from: 2024-01-01, value: {individual: 17500, couple: 17500}, source: policyengine}
savings.resourceTest:
  - {from: 2024-01-01, value: true, source: policyengine}
medicallyNeedy.groups:
  - from: 2018-01-01
    value: [AGED, CHILD, PREGNANT, PARENT_CARETAKER]
    source: assumed
    note: "The source shows that there is a program, and not reliably whom it is for."
medicallyNeedy.incomeLimit:
  - {from: 2018-01-01, value: {monthly: [1012, 1372]}, source: policyengine}
medicallyNeedy.resourceLimit:
  - {from: 2018-01-01, value: {individual: 2000, couple: 3000}, source: policyengine}
savings.partABuyIn:
  - {from: 2014-01-01, value: false, source: group-payers}
