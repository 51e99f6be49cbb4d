# Limits are standards before the 5-point disregard.
limits.infant:
  - {from: 2018-01-01, value: {percent: 195}, source: policyengine}
  - {from: 2022-07-01, value: {percent: 213}, source: [policyengine, kff-2026]}
limits.youngChild:
  - {from: 2018-01-01, value: {percent: 159}, source: policyengine}
  - {from: 2022-07-01, value: {percent: 213}, source: [policyengine, kff-2026]}
limits.olderChild:
  - {from: 2018-01-01, value: {percent: 159}, source: policyengine}
  - {from: 2022-07-01, value: {percent: 213}, source: [policyengine, kff-2026]}
limits.pregnant:
  - {from: 2018-01-01, value: {percent: 195}, source: [policyengine, cms-2023, kff-2026]}
limits.parent:
  - {from: 2018-01-01, value: {percent: 23}, source: policyengine}
  - {from: 2021-01-01, value: {percent: 22}, source: policyengine}
  - from: 2023-12-01
    value: {percent: 19}
    source: cms-2023
    note: "The state sets dollars, so the true percentage falls each year and varies with household size."
limits.adult:
  - {from: 2018-01-01, value: {percent: 133}, source: [policyengine, kff-2026]}
limits.chipChild:
  - {from: 2018-01-01, value: {percent: 213}, source: policyengine}
  - {from: 2022-07-01, value: none, source: [policyengine, kff-2026]}
limits.chipPregnant:
  - {from: 2018-01-01, value: none, source: policyengine}
  - from: 2021-01-01
    value: {percent: 208}
    source: policyengine
    note: "May be 5 points too low."
  - {from: 2021-07-01, value: {percent: 213}, source: [policyengine, cms-2023, kff-2026]}
parent.childUnderAge:
  - {from: 2014-01-01, value: 18, source: policyengine}
postpartum.twelveMonths:
  - {from: 2022-05-25, value: true, source: kff-postpartum}
immigration.lawfullyResidingChildren:
  - {from: 2020-01-01, value: true, source: urban-2020}
immigration.lawfullyResidingPregnant:
  - from: 2020-01-01
    value: false
    source: urban-2020
    note: "Probably out of date."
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
  - {from: 2024-01-01, value: true, source: policyengine}
medicallyNeedy.groups:
  - from: 2018-01-01
    value: [AGED, CHILD, PREGNANT, PARENT_CARETAKER]
    source: assumed
    note: "The source shows that there is a program, and not reliably whom it is for."
medicallyNeedy.incomeLimit:
  - {from: 2018-01-01, value: {monthly: [235, 291]}, source: policyengine}
medicallyNeedy.resourceLimit:
  - {from: 2018-01-01, value: {individual: 2000, couple: 4000}, source: policyengine}
savings.partABuyIn:
  - {from: 2014-01-01, value: false, source: group-payers}
engagement.published:
  - from: 1980-01-01
    value: {applicationMonths: 1, renewalMonths: 3}
    source: hourkeep
    note: "See https://khbe.ky.gov/Enrollment/Pages/MedicaidChanges.aspx (KRS 205.5371)"
engagement.hardships:
  - from: 1980-01-01
    value: true
    source: hourkeep
    note: "See https://khbe.ky.gov/Enrollment/Pages/MedicaidChanges.aspx"
