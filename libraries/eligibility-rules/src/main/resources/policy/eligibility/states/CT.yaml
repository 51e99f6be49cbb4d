# Limits are standards before the 5-point disregard.
limits.infant:
  - {from: 2018-01-01, value: {percent: 196}, source: [policyengine, kff-2026]}
limits.youngChild:
  - {from: 2018-01-01, value: {percent: 196}, source: [policyengine, kff-2026]}
limits.olderChild:
  - {from: 2018-01-01, value: {percent: 196}, source: [policyengine, kff-2026]}
limits.pregnant:
  - {from: 2018-01-01, value: {percent: 258}, source: [policyengine, kff-2026]}
limits.parent:
  - {from: 2018-01-01, value: {percent: 133}, source: policyengine}
  - {from: 2021-01-01, value: {percent: 155}, source: [policyengine, cms-2023]}
  - {from: 2024-10-01, value: {percent: 133}, source: connecticut}
limits.adult:
  - {from: 2018-01-01, value: {percent: 133}, source: [policyengine, kff-2026]}
limits.chipChild:
  - {from: 2018-01-01, value: {percent: 318}, source: [policyengine, kff-2026]}
limits.chipPrenatal:
  - {from: 2018-01-01, value: none, source: policyengine}
  - {from: 2023-01-01, value: {percent: 258}, source: [policyengine, kff-2026]}
parent.childUnderAge:
  - {from: 2014-01-01, value: 18, source: policyengine}
postpartum.twelveMonths:
  - {from: 2022-07-26, value: true, source: kff-postpartum}
immigration.lawfullyResidingChildren:
  - {from: 2020-01-01, value: true, source: urban-2020}
immigration.lawfullyResidingPregnant:
  - {from: 2020-01-01, value: true, source: urban-2020}
ssi.link:
  - {from: 2014-01-01, value: STATE_RULES, source: policyengine}
aged.incomeLimit:
  - {from: 2018-01-01, value: {percent: [63, 63]}, source: policyengine}
  - {from: 2021-01-01, value: {percent: [98, 98]}, source: policyengine}
  - from: 2023-01-01
    value: {percent: [32.7, 14.9]}
    source: policyengine
    note: "The source looks erratic for this year."
  - {from: 2024-01-01, value: {percent: [57.6, 57.5]}, source: policyengine}
  - {from: 2025-01-01, value: {percent: [64, 64]}, source: policyengine}
aged.disregard:
  - {from: 2015-01-01, value: {individual: 339, couple: 339}, source: policyengine}
  - {from: 2023-01-01, value: {individual: 482, couple: 818}, source: policyengine}
  - {from: 2024-01-01, value: {individual: 511, couple: 1022}, source: policyengine}
  - {from: 2025-01-01, value: {individual: 535, couple: 1070}, source: policyengine}
aged.resourceLimit:
  - {from: 2015-01-01, value: {individual: 1600, couple: 2400}, source: policyengine}
savings.resourceTest:
  - {from: 2024-01-01, value: false, source: policyengine}
medicallyNeedy.groups:
  - from: 2018-01-01
    value: [AGED, CHILD, PREGNANT, PARENT_CARETAKER]
    source: assumed
    note: "The source shows that there is a program, and not reliably whom it is for."
medicallyNeedy.incomeLimit:
  - {from: 2018-01-01, value: {monthly: [523, 696]}, source: policyengine}
medicallyNeedy.resourceLimit:
  - {from: 2018-01-01, value: {individual: 1600, couple: 2400}, source: policyengine}
