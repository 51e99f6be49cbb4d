# Limits are standards before the 5-point disregard.
limits.infant:
  - {from: 2018-01-01, value: {percent: 143}, source: [policyengine, kff-2026]}
limits.youngChild:
  - {from: 2018-01-01, value: {percent: 143}, source: [policyengine, kff-2026]}
limits.olderChild:
  - {from: 2018-01-01, value: {percent: 143}, source: [policyengine, kff-2026]}
limits.pregnant:
  - {from: 2018-01-01, value: {percent: 143}, source: [policyengine, cms-2023, kff-2026]}
limits.parent:
  - {from: 2018-01-01, value: {percent: 49}, source: [policyengine, cms-2023]}
  - from: 2025-07-01
    value:
      byArea:
        GROUP_1: {yearly: {sizes: [3948, 5940, 7584, 9168, 10752, 12120, 13704, 15312], eachAdditional: 1668}}
        GROUP_2: {yearly: {sizes: [5148, 7308, 9204, 10956, 12900, 14508, 16260, 18120], eachAdditional: 1860}}
        GROUP_3: {yearly: {sizes: [7704, 10308, 12576, 14712, 17424, 19356, 21516, 23796], eachAdditional: 2256}}
    source: policyengine
    note: "By Virginia's three locality groups."
limits.adult:
  - {from: 2018-01-01, value: none, source: policyengine}
  - {from: 2019-01-01, value: {percent: 133}, source: kff-2026}
limits.chipChild:
  - {from: 2018-01-01, value: {percent: 200}, source: [policyengine, kff-2026]}
limits.chipPregnant:
  - {from: 2018-01-01, value: {percent: 200}, source: [policyengine, cms-2023, kff-2026]}
limits.chipPrenatal:
  - {from: 2018-01-01, value: none, source: policyengine}
  - {from: 2022-01-01, value: {percent: 200}, source: [policyengine, kff-2026]}
parent.childUnderAge:
  - {from: 2014-01-01, value: 18, source: policyengine}
postpartum.twelveMonths:
  - from: 2026-03-19
    value: true
    source: kff-postpartum
    note: "The tracker's own date; coverage began earlier."
immigration.lawfullyResidingChildren:
  - {from: 2020-01-01, value: true, source: urban-2020}
immigration.lawfullyResidingPregnant:
  - {from: 2020-01-01, value: true, source: urban-2020}
ssi.link:
  - {from: 2014-01-01, value: STATE_RULES, source: policyengine}
aged.incomeLimit:
  - {from: 2018-01-01, value: {percent: [80, 80]}, source: policyengine}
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
  - {from: 2018-01-01, value: {monthly: [493, 659]}, source: policyengine}
medicallyNeedy.resourceLimit:
  - {from: 2018-01-01, value: {individual: 2000, couple: 3000}, source: policyengine}
savings.partABuyIn:
  - {from: 2014-01-01, value: false, source: group-payers}
