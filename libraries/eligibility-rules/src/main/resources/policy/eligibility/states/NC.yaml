# Limits are standards before the 5-point disregard.
limits.infant:
  - {from: 2018-01-01, value: {percent: 210}, source: policyengine}
  - from: 2023-04-01
    value: {percent: 211}
    source: [policyengine, kff-2026]
    note: "Dated from the day separate CHIP ended. The source has a later date, which would leave children with neither."
limits.youngChild:
  - {from: 2018-01-01, value: {percent: 210}, source: policyengine}
  - from: 2023-04-01
    value: {percent: 211}
    source: [policyengine, kff-2026]
    note: "Dated from the day separate CHIP ended. The source has a later date, which would leave children with neither."
limits.olderChild:
  - {from: 2018-01-01, value: {percent: 133}, source: policyengine}
  - from: 2023-04-01
    value: {percent: 211}
    source: [policyengine, kff-2026]
    note: "Dated from the day separate CHIP ended. The source has a later date, which would leave children with neither."
limits.youngAdult:
  - {from: 2018-01-01, value: {percent: 44}, source: policyengine}
  - {from: 2021-01-01, value: {percent: 40}, source: policyengine}
  - {from: 2023-12-01, value: none, source: policyengine}
limits.pregnant:
  - {from: 2018-01-01, value: {percent: 196}, source: [policyengine, kff-2026]}
limits.parent:
  - {from: 2018-01-01, value: {percent: 43}, source: policyengine}
  - {from: 2021-01-01, value: {percent: 40}, source: policyengine}
  - from: 2023-12-01
    value: {percent: 36}
    source: cms-2023
    note: "The state sets dollars, so the true percentage falls each year and varies with household size."
limits.adult:
  - {from: 2018-01-01, value: none, source: policyengine}
  - {from: 2023-12-01, value: {percent: 133}, source: [policyengine, kff-2026]}
limits.chipChild:
  - {from: 2018-01-01, value: {percent: 211}, source: policyengine}
  - {from: 2023-04-01, value: none, source: [policyengine, kff-2026]}
parent.childUnderAge:
  - {from: 2014-01-01, value: 18, source: policyengine}
postpartum.twelveMonths:
  - {from: 2022-09-22, value: true, source: kff-postpartum}
immigration.lawfullyResidingChildren:
  - {from: 2020-01-01, value: true, source: urban-2020}
immigration.lawfullyResidingPregnant:
  - {from: 2020-01-01, value: true, source: urban-2020}
ssi.link:
  - {from: 2014-01-01, value: AUTOMATIC, source: policyengine}
aged.incomeLimit:
  - {from: 2018-01-01, value: {percent: [100, 100]}, source: policyengine}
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
  - {from: 2018-01-01, value: {monthly: [242, 317]}, source: policyengine}
medicallyNeedy.resourceLimit:
  - {from: 2018-01-01, value: {individual: 2000, couple: 3000}, source: policyengine}
engagement.published:
  - from: 1980-01-01
    value: {applicationMonths: 3, renewalMonths: 3}
    source: hourkeep
    note: "See https://medicaid.ncdhhs.gov/beneficiaries/impact-hr-1-and-federal-changes-medicaid/work-and-community-engagement-requirement"
engagement.hardships:
  - from: 1980-01-01
    value: true
    source: hourkeep
    note: "See https://medicaid.ncdhhs.gov/beneficiaries/impact-hr-1-and-federal-changes-medicaid/work-and-community-engagement-requirement"
