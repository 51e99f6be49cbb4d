# Limits are standards before the 5-point disregard.
limits.infant:
  - {from: 2018-01-01, value: {percent: 218}, source: [policyengine, kff-2026]}
limits.youngChild:
  - {from: 2018-01-01, value: {percent: 149}, source: [policyengine, kff-2026]}
limits.olderChild:
  - {from: 2018-01-01, value: {percent: 149}, source: [policyengine, kff-2026]}
limits.pregnant:
  - {from: 2018-01-01, value: {percent: 218}, source: [policyengine, kff-2026]}
limits.parent:
  - {from: 2018-01-01, value: {percent: 133}, source: [policyengine, cms-2023]}
limits.adult:
  - {from: 2018-01-01, value: {percent: 133}, source: [policyengine, kff-2026]}
limits.chipChild:
  - {from: 2018-01-01, value: {percent: 400}, source: [policyengine, kff-2026]}
limits.chipPrenatal:
  - {from: 2018-01-01, value: none, source: policyengine}
  - {from: 2024-01-01, value: {percent: 218}, source: [policyengine, kff-2026]}
parent.childUnderAge:
  - {from: 2014-01-01, value: 18, source: policyengine}
postpartum.twelveMonths:
  - {from: 2023-06-13, value: true, source: kff-postpartum}
immigration.lawfullyResidingChildren:
  - {from: 2020-01-01, value: true, source: urban-2020}
ssi.link:
  - {from: 2014-01-01, value: AUTOMATIC, source: policyengine}
aged.incomeLimit:
  - {from: 2018-01-01, value: {percent: [82, 82]}, source: policyengine}
  - {from: 2023-01-01, value: {percent: [138, 138]}, source: new-york}
aged.disregard:
  - {from: 2015-01-01, value: {individual: 20, couple: 20}, source: policyengine}
aged.resourceLimit:
  - {from: 2015-01-01, value: {individual: 2000, couple: 3000}, source: policyengine}
  - {from: 2023-01-01, value: {individual: 30182, couple: 40821}, source: new-york}
  - {from: 2024-01-01, value: {individual: 31175, couple: 42312}, source: [policyengine, new-york]}
  - {from: 2025-01-01, value: {individual: 32396, couple: 43781}, source: new-york}
savings.resourceTest:
  - {from: 2024-01-01, value: false, source: policyengine}
medicallyNeedy.groups:
  - from: 2018-01-01
    value: [AGED, CHILD, PREGNANT, PARENT_CARETAKER]
    source: assumed
    note: "The source shows that there is a program, and not reliably whom it is for."
medicallyNeedy.incomeLimit:
  - {from: 2018-01-01, value: {monthly: [842, 1233]}, source: policyengine}
  - {from: 2023-01-01, value: {monthly: [1677, 2268]}, source: new-york}
  - {from: 2024-01-01, value: {monthly: [1732, 2351]}, source: new-york}
  - {from: 2025-01-01, value: {monthly: [1800, 2433]}, source: new-york}
medicallyNeedy.resourceLimit:
  - {from: 2018-01-01, value: {individual: 15150, couple: 22200}, source: policyengine}
  - {from: 2023-01-01, value: {individual: 30182, couple: 40821}, source: new-york}
  - {from: 2024-01-01, value: {individual: 31175, couple: 42312}, source: new-york}
  - {from: 2025-01-01, value: {individual: 32396, couple: 43781}, source: new-york}
engagement.published:
  - from: 1980-01-01
    value: {proratesSeasonalIncome: true}
    source: hourkeep
    note: "See https://info.nystateofhealth.ny.gov/stay-covered"
engagement.hardships:
  - from: 1980-01-01
    value: true
    source: hourkeep
    note: "See https://info.nystateofhealth.ny.gov/stay-covered"
