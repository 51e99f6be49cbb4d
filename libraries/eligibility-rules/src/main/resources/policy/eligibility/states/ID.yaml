# Limits are standards before the 5-point disregard.
limits.infant:
  - {from: 2018-01-01, value: {percent: 142}, source: [policyengine, kff-2026]}
limits.youngChild:
  - {from: 2018-01-01, value: {percent: 142}, source: [policyengine, kff-2026]}
limits.olderChild:
  - {from: 2018-01-01, value: {percent: 133}, source: [policyengine, kff-2026]}
limits.pregnant:
  - {from: 2018-01-01, value: {percent: 133}, source: [policyengine, kff-2026]}
limits.parent:
  - {from: 2018-01-01, value: {percent: 24}, source: policyengine}
  - {from: 2021-01-01, value: {percent: 22}, source: policyengine}
  - {from: 2023-12-01, value: {percent: 19}, source: cms-2023}
  - from: 2026-01-01
    value: {percent: 16}
    source: policyengine-2026
    note: "The state sets dollars, so the true percentage falls each year and varies with household size."
limits.adult:
  - {from: 2018-01-01, value: none, source: policyengine}
  - {from: 2020-01-01, value: {percent: 133}, source: kff-2026}
limits.chipChild:
  - {from: 2018-01-01, value: {percent: 185}, source: [policyengine, kff-2026]}
parent.childUnderAge:
  - {from: 2014-01-01, value: 18, source: policyengine}
postpartum.twelveMonths:
  - {from: 2025-01-17, value: true, source: kff-postpartum}
immigration.lawfullyResidingChildren:
  - {from: 2020-01-01, value: false, source: urban-2020}
immigration.lawfullyResidingPregnant:
  - {from: 2020-01-01, value: false, source: urban-2020}
ssi.link:
  - {from: 2014-01-01, value: ON_APPLICATION, source: policyengine}
aged.incomeLimit:
  - {from: 2018-01-01, value: {percent: [80, 80]}, source: policyengine}
  - {from: 2021-01-01, value: {percent: [78, 78]}, source: policyengine}
aged.disregard:
  - {from: 2015-01-01, value: {individual: 20, couple: 20}, source: policyengine}
aged.resourceLimit:
  - {from: 2015-01-01, value: {individual: 2000, couple: 3000}, source: policyengine}
savings.resourceTest:
  - {from: 2024-01-01, value: true, source: policyengine}
engagement.published:
  - from: 1980-01-01
    value: {applicationMonths: 3, renewalMonths: 3}
    source: hourkeep
    note: "See https://healthandwelfare.idaho.gov/services-programs/medicaid-health/medicaid-expansion"
engagement.hardships:
  - from: 1980-01-01
    value: true
    source: hourkeep
    note: "See https://healthandwelfare.idaho.gov/services-programs/medicaid-health/medicaid-expansion (It lists hospital stays and medical travel)"
