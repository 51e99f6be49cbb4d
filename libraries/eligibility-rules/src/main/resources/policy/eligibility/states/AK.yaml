# Limits are standards before the 5-point disregard.
poverty.guideline:
  - {from: 2017-01-01, value: {sizes: [15060], eachAdditional: 5230}, source: policyengine}
  - {from: 2018-01-01, value: {sizes: [15180], eachAdditional: 5400}, source: policyengine}
  - {from: 2019-01-01, value: {sizes: [15600], eachAdditional: 5530}, source: policyengine}
  - {from: 2020-01-01, value: {sizes: [15950], eachAdditional: 5600}, source: policyengine}
  - {from: 2021-01-01, value: {sizes: [16090], eachAdditional: 5680}, source: policyengine}
  - {from: 2022-01-01, value: {sizes: [16990], eachAdditional: 5900}, source: policyengine}
  - {from: 2023-01-01, value: {sizes: [18210], eachAdditional: 6430}, source: policyengine}
  - {from: 2024-01-01, value: {sizes: [18810], eachAdditional: 6730}, source: policyengine}
  - {from: 2025-01-01, value: {sizes: [19550], eachAdditional: 6880}, source: policyengine}
  - {from: 2026-01-01, value: {sizes: [19950], eachAdditional: 7100}, source: policyengine}
limits.infant:
  - {from: 2018-01-01, value: {percent: 203}, source: [policyengine, kff-2026]}
limits.youngChild:
  - {from: 2018-01-01, value: {percent: 203}, source: [policyengine, kff-2026]}
limits.olderChild:
  - {from: 2018-01-01, value: {percent: 203}, source: [policyengine, kff-2026]}
limits.pregnant:
  - {from: 2018-01-01, value: {percent: 200}, source: policyengine}
  - {from: 2024-02-01, value: {percent: 225}, source: [policyengine, kff-2026]}
limits.parent:
  - {from: 2018-01-01, value: {percent: 139}, source: policyengine}
  - {from: 2021-01-01, value: {percent: 131}, source: policyengine}
  - from: 2023-12-01
    value: {percent: 130}
    source: cms-2023
    note: "The state sets dollars, so the true percentage falls each year and varies with household size."
limits.adult:
  - {from: 2018-01-01, value: {percent: 133}, source: [policyengine, kff-2026]}
parent.childUnderAge:
  - {from: 2014-01-01, value: 18, source: policyengine}
postpartum.twelveMonths:
  - {from: 2024-02-23, value: true, source: kff-postpartum}
immigration.lawfullyResidingChildren:
  - {from: 2020-01-01, value: false, source: [urban-2020, alaska]}
immigration.lawfullyResidingPregnant:
  - {from: 2020-01-01, value: false, source: [urban-2020, alaska]}
presumptive.office:
  - {from: 2014-01-01, value: "015", source: alaska-eis-2015-1}
presumptive.units:
  - {from: 2014-01-01, value: {CENTRAL: 1, MAT_SU: 2, NORTHERN: 3, COASTAL: 4, SOUTHEAST: 5}, source: alaska-eis-2015-1}
presumptive.couponNames:
  - from: 2014-01-01
    value: {CHILD: Denali KidCare, PREGNANT: Denali KidCare}
    source: alaska-eis-2015-1
    note: "The manual's example has a child only. Pregnancy is put with Denali KidCare from outside it."
presumptive.couponCodes:
  - from: 2014-01-01
    value: {PARENT_CARETAKER: 20 AF, CHILD: 50 SU, EVERYONE: K, WITHOUT_MEDICARE: HPEXXXXXX}
    source: alaska-eis-2015-1
presumptive.careManagementMonths:
  - {from: 2014-01-01, value: 12, source: alaska-eis-2015-1}
ssi.link:
  - {from: 2014-01-01, value: ON_APPLICATION, source: policyengine}
aged.incomeLimit:
  - from: 2018-01-01
    value: ssi
    source: policyengine
    note: "The source gives 74% of the guideline, which stands for the SSI rate."
  - {from: 2021-01-01, value: {percent: [83, 83]}, source: policyengine}
  - {from: 2023-01-01, value: {monthly: [1276, 1899]}, source: alaska-apa}
  - {from: 2024-01-01, value: {monthly: [1305, 1943]}, source: alaska-apa}
  - {from: 2025-01-01, value: {monthly: [1329, 1978]}, source: alaska-apa}
  - {from: 2026-01-01, value: {monthly: [1356, 2019]}, source: alaska-apa}
aged.disregard:
  - {from: 2015-01-01, value: {individual: 20, couple: 20}, source: policyengine}
aged.resourceLimit:
  - {from: 2015-01-01, value: {individual: 2000, couple: 3000}, source: policyengine}
savings.resourceTest:
  - {from: 2024-01-01, value: true, source: policyengine}
food.needsOwnTables:
  - {from: 1980-01-01, value: true, source: 7 CFR 273.10(e)(4)}
