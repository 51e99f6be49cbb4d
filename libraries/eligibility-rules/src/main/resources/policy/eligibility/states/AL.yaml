# Limits are standards before the 5-point disregard.
limits.infant:
  - {from: 2018-01-01, value: {percent: 141}, source: [policyengine, kff-2026]}
limits.youngChild:
  - {from: 2018-01-01, value: {percent: 141}, source: [policyengine, kff-2026]}
limits.olderChild:
  - {from: 2018-01-01, value: {percent: 141}, source: [policyengine, kff-2026]}
limits.pregnant:
  - {from: 2018-01-01, value: {percent: 141}, source: [policyengine, kff-2026]}
limits.parent:
  - {from: 2018-01-01, value: {percent: 13}, source: [policyengine, cms-2023, kff-2026]}
limits.chipChild:
  - {from: 2018-01-01, value: {percent: 312}, source: [policyengine, kff-2026]}
limits.adult:
  - {from: 2018-01-01, value: none, source: [policyengine, kff-2026]}
limits.chipPrenatal:
  - {from: 2018-01-01, value: none, source: policyengine}
  - {from: 2024-01-01, value: {percent: 312}, source: [policyengine, kff-2026]}
parent.childUnderAge:
  - {from: 2014-01-01, value: 19, source: policyengine}
postpartum.twelveMonths:
  - {from: 2023-01-13, value: true, source: kff-postpartum}
immigration.lawfullyResidingChildren:
  - {from: 2020-01-01, value: false, source: urban-2020}
immigration.lawfullyResidingPregnant:
  - {from: 2020-01-01, value: false, source: urban-2020}
ssi.link:
  - {from: 2014-01-01, value: AUTOMATIC, source: policyengine}
aged.incomeLimit:
  - from: 2018-01-01
    value: ssi
    source: policyengine
    note: "The source gives 75% of the guideline, which stands for the SSI rate."
aged.disregard:
  - {from: 2015-01-01, value: {individual: 20, couple: 20}, source: policyengine}
aged.resourceLimit:
  - {from: 2015-01-01, value: {individual: 2000, couple: 3000}, source: policyengine}
savings.resourceTest:
  - {from: 2024-01-01, value: false, source: policyengine}
savings.partABuyIn:
  - {from: 2014-01-01, value: false, source: group-payers}
