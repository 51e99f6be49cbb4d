# Limits are standards before the 5-point disregard.
limits.infant:
  - {from: 2018-01-01, value: {percent: 213}, source: policyengine}
  - {from: 2021-01-01, value: {percent: 208}, source: [policyengine, kff-2026]}
limits.youngChild:
  - {from: 2018-01-01, value: {percent: 160}, source: policyengine}
  - {from: 2021-01-01, value: {percent: 158}, source: [policyengine, kff-2026]}
limits.olderChild:
  - {from: 2018-01-01, value: {percent: 160}, source: policyengine}
  - {from: 2021-01-01, value: {percent: 158}, source: [policyengine, kff-2026]}
limits.pregnant:
  - {from: 2018-01-01, value: {percent: 208}, source: [policyengine, kff-2026]}
limits.parent:
  - {from: 2018-01-01, value: {percent: 19}, source: policyengine}
  - {from: 2021-01-01, value: {percent: 17}, source: policyengine}
  - from: 2023-12-01
    value: {percent: 15}
    source: cms-2023
    note: "The state sets dollars, so the true percentage falls each year and varies with household size."
limits.adult:
  - {from: 2018-01-01, value: {percent: 134}, source: policyengine}
  - {from: 2021-01-01, value: {percent: 133}, source: [policyengine, kff-2026]}
limits.chipChild:
  - {from: 2018-01-01, value: {percent: 257}, source: policyengine}
  - {from: 2021-01-01, value: {percent: 250}, source: [policyengine, kff-2026]}
parent.childUnderAge:
  - {from: 2014-01-01, value: 18, source: policyengine}
postpartum.twelveMonths:
  - {from: 2022-09-08, value: true, source: kff-postpartum}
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
engagement.published:
  - from: 1980-01-01
    value: {applicationMonths: 3, renewalMonths: 3, checkEveryMonths: 3}
    source: hourkeep
    note: "See https://www.in.gov/fssa/hip/hip-work-requirements/"
engagement.incomeAsHours:
  - from: 1980-01-01
    value: true
    source: hourkeep
    note: "See https://www.in.gov/fssa/hip/hip-work-requirements/"
