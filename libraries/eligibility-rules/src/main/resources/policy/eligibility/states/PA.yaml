# Limits are standards before the 5-point disregard.
limits.infant:
  - {from: 2018-01-01, value: {percent: 215}, source: [policyengine, kff-2026]}
limits.youngChild:
  - {from: 2018-01-01, value: {percent: 157}, source: [policyengine, kff-2026]}
limits.olderChild:
  - {from: 2018-01-01, value: {percent: 133}, source: [policyengine, kff-2026]}
limits.pregnant:
  - {from: 2018-01-01, value: {percent: 215}, source: [policyengine, kff-2026]}
limits.parent:
  - {from: 2018-01-01, value: {percent: 33}, source: [policyengine, cms-2023]}
limits.adult:
  - {from: 2018-01-01, value: {percent: 133}, source: [policyengine, kff-2026]}
limits.chipChild:
  - {from: 2018-01-01, value: {percent: 314}, source: [policyengine, kff-2026]}
parent.childUnderAge:
  - {from: 2014-01-01, value: 18, source: policyengine}
postpartum.twelveMonths:
  - {from: 2022-10-27, value: true, source: kff-postpartum}
immigration.lawfullyResidingChildren:
  - {from: 2020-01-01, value: true, source: [urban-2020, pennsylvania]}
immigration.lawfullyResidingPregnant:
  - {from: 2020-01-01, value: true, source: [urban-2020, pennsylvania]}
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
  - {from: 2018-01-01, value: {monthly: [425, 442]}, source: [policyengine, pennsylvania-aged]}
  - {from: 2025-01-01, value: {sixMonths: [2550, 2650, 2800, 3400, 4050, 4550, 5100, 5600]}, source: pennsylvania-aged}
medicallyNeedy.resourceLimit:
  - {from: 2018-01-01, value: {individual: 2400, couple: 3200}, source: policyengine}
medicallyNeedy.budgetMonths:
  - from: 2018-01-01
    value: 6
    source: pennsylvania-aged
    note: "Seen in a document of 2025-01-01, and taken to have held before."
renewal.closesSingleWithoutReview:
  - {from: 1980-01-01, value: true, source: pennsylvania-21483}
notice.reasonCodes:
  - {from: 1980-01-01, value: {NOT_RENEWED: "042", INFORMATION_NOT_PROVIDED: "042"}, source: pennsylvania-21483}
engagement.hardships:
  - from: 1980-01-01
    value: true
    source: hourkeep
    note: "See https://www.pa.gov/agencies/dhs/resources/medicaid/medicaid-changes (It lists hospital stays and medical travel)"
