# Limits are standards before the 5-point disregard.
limits.infant:
  - {from: 2018-01-01, value: {percent: 205}, source: [policyengine, kff-2026]}
limits.youngChild:
  - {from: 2018-01-01, value: {percent: 149}, source: [policyengine, kff-2026]}
limits.olderChild:
  - {from: 2018-01-01, value: {percent: 133}, source: [policyengine, kff-2026]}
limits.pregnant:
  - {from: 2018-01-01, value: {percent: 220}, source: [policyengine, kff-2026]}
limits.parent:
  - {from: 2018-01-01, value: {percent: 34}, source: policyengine}
  - {from: 2023-12-01, value: {percent: 28}, source: cms-2023}
  - {from: 2024-01-01, value: {percent: 28}, source: policyengine}
  - {from: 2025-01-01, value: {percent: 26}, source: policyengine}
  - from: 2026-01-01
    value: {percent: 24}
    source: policyengine-2026
    note: "The state sets dollars, so the true percentage falls each year and varies with household size."
limits.chipChild:
  - {from: 2018-01-01, value: {percent: 247}, source: [policyengine, kff-2026]}
limits.adult:
  - {from: 2018-01-01, value: none, source: [policyengine, kff-2026]}
limits.waiverAdult:
  - from: 2023-07-01
    value: {percent: 95}
    source: [georgia, kff-2026]
    note: "Georgia Pathways. Approved through 2026-12-31; later terms are not known."
parent.childUnderAge:
  - {from: 2014-01-01, value: 19, source: policyengine}
waiverAdult.activityHours:
  - {from: 2023-07-01, value: 80, source: georgia}
postpartum.twelveMonths:
  - {from: 2022-10-27, value: true, source: kff-postpartum}
immigration.lawfullyResidingPregnant:
  - {from: 2020-01-01, value: false, source: urban-2020}
  - {from: 2024-05-01, value: true, source: georgetown-2024}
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
  - {from: 2018-01-01, value: {monthly: [317, 375]}, source: policyengine}
medicallyNeedy.resourceLimit:
  - {from: 2018-01-01, value: {individual: 2000, couple: 4000}, source: policyengine}
engagement.published:
  - from: 1980-01-01
    value: {applicationMonths: 1}
    source: hourkeep
    note: "See https://pathways.georgia.gov"
engagement.hardships:
  - from: 1980-01-01
    value: true
    source: hourkeep
    note: "See https://pathways.georgia.gov"
