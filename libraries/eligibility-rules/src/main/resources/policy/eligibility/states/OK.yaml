# Limits are standards before the 5-point disregard.
limits.infant:
  - {from: 2018-01-01, value: {percent: 205}, source: [policyengine, kff-2026]}
limits.youngChild:
  - {from: 2018-01-01, value: {percent: 205}, source: [policyengine, kff-2026]}
limits.olderChild:
  - {from: 2018-01-01, value: {percent: 205}, source: [policyengine, kff-2026]}
limits.pregnant:
  - {from: 2018-01-01, value: {percent: 133}, source: policyengine}
  - {from: 2023-01-01, value: {percent: 205}, source: [policyengine, kff-2026]}
limits.parent:
  - {from: 2018-01-01, value: {percent: 41}, source: policyengine}
  - from: 2023-12-01
    value: {percent: 33}
    source: cms-2023
    note: "The state sets dollars, so the true percentage falls each year and varies with household size."
limits.adult:
  - {from: 2018-01-01, value: none, source: policyengine}
  - {from: 2021-07-01, value: {percent: 133}, source: [policyengine, kff-2026]}
limits.chipPrenatal:
  - {from: 2018-01-01, value: {percent: 205}, source: [policyengine, kff-2026]}
parent.childUnderAge:
  - {from: 2014-01-01, value: 18, source: policyengine}
postpartum.twelveMonths:
  - {from: 2023-03-23, value: true, source: kff-postpartum}
immigration.lawfullyResidingChildren:
  - {from: 2020-01-01, value: false, source: urban-2020}
ssi.link:
  - {from: 2014-01-01, value: ON_APPLICATION, source: policyengine}
aged.incomeLimit:
  - {from: 2018-01-01, value: {percent: [100, 100]}, source: policyengine}
aged.disregard:
  - {from: 2015-01-01, value: {individual: 20, couple: 20}, source: policyengine}
aged.resourceLimit:
  - {from: 2015-01-01, value: {individual: 2000, couple: 3000}, source: policyengine}
  - {from: 2024-01-01, value: {individual: 9430, couple: 14130}, source: policyengine}
savings.resourceTest:
  - {from: 2024-01-01, value: true, source: policyengine}
engagement.published:
  - from: 1980-01-01
    value: {applicationMonths: 1, renewalMonths: 1}
    source: hourkeep
    note: "See https://oklahoma.gov/ohca/individuals/mysoonercare/work-requirements.html"
engagement.hardships:
  - from: 1980-01-01
    value: true
    source: hourkeep
    note: "See https://oklahoma.gov/ohca/individuals/mysoonercare/work-requirements.html (The choice is in a draft rule)"
