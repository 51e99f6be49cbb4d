# Limits are standards before the 5-point disregard.
limits.infant:
  - {from: 2018-01-01, value: {percent: 213}, source: [policyengine, kff-2026]}
limits.youngChild:
  - {from: 2018-01-01, value: {percent: 213}, source: [policyengine, kff-2026]}
limits.olderChild:
  - {from: 2018-01-01, value: {percent: 213}, source: [policyengine, kff-2026]}
limits.pregnant:
  - {from: 2018-01-01, value: {percent: 194}, source: [policyengine, kff-2026]}
limits.parent:
  - {from: 2018-01-01, value: {percent: 58}, source: [policyengine, cms-2023]}
limits.adult:
  - {from: 2018-01-01, value: none, source: policyengine}
  - {from: 2020-10-01, value: {percent: 133}, source: kff-2026}
limits.chipPrenatal:
  - {from: 2018-01-01, value: {percent: 197}, source: [policyengine, kff-2026]}
parent.childUnderAge:
  - {from: 2014-01-01, value: 18, source: policyengine}
postpartum.twelveMonths:
  - {from: 2023-12-08, value: true, source: kff-postpartum}
immigration.lawfullyResidingChildren:
  - {from: 2020-01-01, value: true, source: urban-2020}
ssi.link:
  - {from: 2014-01-01, value: ON_APPLICATION, source: policyengine}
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
  - {from: 2018-01-01, value: {monthly: [392, 392]}, source: policyengine}
medicallyNeedy.resourceLimit:
  - {from: 2018-01-01, value: {individual: 4000, couple: 6000}, source: policyengine}
savings.partABuyIn:
  - {from: 2014-01-01, value: false, source: group-payers}
engagement.published:
  - from: 1980-01-01
    value: {start: 2026-05-01, applicationMonths: 1, renewalMonths: 1, checkEveryMonths: 0}
    source: hourkeep
    note: "See https://dhhs.ne.gov/Pages/WorkRequirements.aspx (State plan amendment NE 26-0002, approved on 2026-09-04)"
engagement.hardships:
  - from: 1980-01-01
    value: true
    source: hourkeep
    note: "See https://dhhs.ne.gov/Pages/WorkRequirements.aspx"
