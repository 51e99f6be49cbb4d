# Limits are standards before the 5-point disregard.
limits.infant:
  - {from: 2018-01-01, value: {percent: 185}, source: policyengine}
  - from: 2026-01-01
    value: {percent: 300}
    source: kff-2026
    note: "CHIP was folded into Medicaid by this survey date; the real date is not known."
limits.youngChild:
  - {from: 2018-01-01, value: {percent: 133}, source: policyengine}
  - from: 2026-01-01
    value: {percent: 300}
    source: kff-2026
    note: "CHIP was folded into Medicaid by this survey date; the real date is not known."
limits.olderChild:
  - {from: 2018-01-01, value: {percent: 133}, source: policyengine}
  - from: 2026-01-01
    value: {percent: 300}
    source: kff-2026
    note: "CHIP was folded into Medicaid by this survey date; the real date is not known."
limits.pregnant:
  - {from: 2018-01-01, value: {percent: 185}, source: [policyengine, kff-2026]}
limits.parent:
  - {from: 2018-01-01, value: {percent: 40}, source: policyengine}
  - {from: 2021-01-01, value: {percent: 37}, source: policyengine}
  - from: 2023-12-01
    value: {percent: 33}
    source: cms-2023
    note: "The state sets dollars, so the true percentage falls each year and varies with household size."
limits.adult:
  - {from: 2018-01-01, value: {percent: 133}, source: [policyengine, kff-2026]}
limits.chipChild:
  - {from: 2018-01-01, value: {percent: 300}, source: policyengine}
  - {from: 2026-01-01, value: none, source: kff-2026}
limits.chipPrenatal:
  - {from: 2018-01-01, value: {percent: 185}, source: [policyengine, kff-2026]}
parent.childUnderAge:
  - {from: 2014-01-01, value: 18, source: policyengine}
postpartum.twelveMonths:
  - {from: 2022-05-25, value: true, source: kff-postpartum}
immigration.lawfullyResidingChildren:
  - {from: 2020-01-01, value: true, source: urban-2020}
ssi.link:
  - {from: 2014-01-01, value: ON_APPLICATION, source: policyengine}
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
  - {from: 2024-01-01, value: false, source: policyengine}
engagement.published:
  - from: 1980-01-01
    value: {applicationMonths: 1, renewalMonths: 1}
    source: hourkeep
    note: "See https://OHP.Oregon.gov/HR1"
engagement.hardships:
  - from: 1980-01-01
    value: true
    source: hourkeep
    note: "See https://OHP.Oregon.gov/HR1"
