# Limits are standards before the 5-point disregard.
limits.infant:
  - {from: 2018-01-01, value: {percent: 318}, source: [policyengine, kff-2026]}
limits.youngChild:
  - {from: 2018-01-01, value: {percent: 318}, source: [policyengine, kff-2026]}
limits.olderChild:
  - {from: 2018-01-01, value: {percent: 318}, source: [policyengine, kff-2026]}
limits.pregnant:
  - {from: 2018-01-01, value: {percent: 196}, source: [policyengine, kff-2026]}
limits.parent:
  - {from: 2018-01-01, value: {percent: 68}, source: policyengine}
  - {from: 2021-01-01, value: {percent: 62}, source: policyengine}
  - from: 2023-12-01
    value: {percent: 55}
    source: cms-2023
    note: "The state sets dollars, so the true percentage falls each year and varies with household size."
limits.adult:
  - {from: 2018-01-01, value: {percent: 133}, source: [policyengine, kff-2026]}
parent.childUnderAge:
  - {from: 2014-01-01, value: 18, source: policyengine}
postpartum.twelveMonths:
  - {from: 2023-11-03, value: true, source: kff-postpartum}
immigration.lawfullyResidingChildren:
  - {from: 2020-01-01, value: false, source: urban-2020}
  - {from: 2024-01-01, value: true, source: new-hampshire}
immigration.lawfullyResidingPregnant:
  - {from: 2020-01-01, value: false, source: urban-2020}
  - {from: 2024-01-01, value: true, source: new-hampshire}
ssi.link:
  - {from: 2014-01-01, value: STATE_RULES, source: policyengine}
aged.incomeLimit:
  - {from: 2018-01-01, value: {percent: [75, 75]}, source: policyengine}
aged.disregard:
  - {from: 2015-01-01, value: {individual: 13, couple: 20}, source: policyengine}
aged.resourceLimit:
  - {from: 2015-01-01, value: {individual: 1500, couple: 1500}, source: policyengine}
savings.resourceTest:
  - {from: 2024-01-01, value: true, source: policyengine}
medicallyNeedy.groups:
  - from: 2018-01-01
    value: [AGED, CHILD, PREGNANT, PARENT_CARETAKER]
    source: assumed
    note: "The source shows that there is a program, and not reliably whom it is for."
medicallyNeedy.incomeLimit:
  - {from: 2018-01-01, value: {monthly: [591, 675]}, source: policyengine}
medicallyNeedy.resourceLimit:
  - {from: 2018-01-01, value: {individual: 2500, couple: 4000}, source: policyengine}
engagement.published:
  - from: 1980-01-01
    value: {applicationMonths: 1, checkEveryMonths: 3}
    source: hourkeep
    note: "See https://www.dhhs.nh.gov/staycovered (RSA 126-AA:6 asks for checks at least quarterly)"
