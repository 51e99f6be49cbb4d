# Limits are standards before the 5-point disregard.
limits.infant:
  - {from: 2018-01-01, value: {percent: 375}, source: policyengine}
  - from: 2025-01-01
    value: {percent: 300}
    source: [iowa, kff-2026]
    note: "The level is from the state manual; the date is less sure."
limits.youngChild:
  - {from: 2018-01-01, value: {percent: 167}, source: [policyengine, kff-2026]}
limits.olderChild:
  - {from: 2018-01-01, value: {percent: 167}, source: [policyengine, kff-2026]}
limits.pregnant:
  - {from: 2018-01-01, value: {percent: 375}, source: policyengine}
  - from: 2025-04-01
    value: {percent: 215}
    source: [iowa, kff-2026]
    note: "The level is from the state manual; the date is less sure."
limits.parent:
  - {from: 2018-01-01, value: {percent: 54}, source: policyengine}
  - {from: 2021-01-01, value: {percent: 49}, source: policyengine}
  - from: 2023-12-01
    value: {percent: 44}
    source: cms-2023
    note: "The state sets dollars, so the true percentage falls each year and varies with household size."
limits.adult:
  - {from: 2018-01-01, value: {percent: 133}, source: [policyengine, kff-2026]}
limits.chipChild:
  - {from: 2018-01-01, value: {percent: 302}, source: [policyengine, kff-2026]}
parent.studentAged18:
  - {from: 2025-02-28, value: true, source: iowa}
parent.childUnderAge:
  - {from: 2014-01-01, value: 18, source: policyengine}
postpartum.twelveMonths:
  - {from: 2025-04-01, value: true, source: [iowa, kff-postpartum]}
immigration.lawfullyResidingChildren:
  - {from: 2020-01-01, value: true, source: [urban-2020, iowa]}
immigration.lawfullyResidingPregnant:
  - {from: 2020-01-01, value: false, source: [urban-2020, iowa]}
case.mostPeople:
  - {from: 1980-01-01, value: 16, source: iowa-14b10}
case.transferWorkingDays:
  - {from: 1980-01-01, value: 5, source: iowa-14b10}
application.delayReasonAfterDays:
  - {from: 1980-01-01, value: 30, source: iowa-14b10}
stateProgram.name:
  - from: 2005-07-01
    value: IowaCare
    source: assumed
    note: "The program's dates are from outside the manual, and unchecked."
  - {from: 2014-01-01, value: none, source: assumed}
stateProgram.newbornDays:
  - {from: 2005-07-01, value: 60, source: iowa-14b10}
stateProgram.newbornMonthsBack:
  - {from: 2005-07-01, value: 2, source: iowa-14b10}
stateProgram.countsNewborns:
  - {from: 2005-07-01, value: false, source: iowa-14b10}
stateProgram.countsIneligibleNoncitizens:
  - {from: 2005-07-01, value: false, source: iowa-14b10}
notice.reasonCodes:
  - from: 1980-01-01
    value: {DEATH: 613, THIRD_PARTY_LIABILITY: 960, INVESTIGATION: 203, QUALITY_CONTROL: 203, SECOND_REASON: 171, STATE_NEWBORN: 933, RENEWED: 422}
    source: iowa-14b10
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
  - {from: 2018-01-01, value: {monthly: [483, 483]}, source: [policyengine, iowa]}
medicallyNeedy.resourceLimit:
  - {from: 2018-01-01, value: {individual: 10000, couple: 10000}, source: policyengine}
medicallyNeedy.budgetMonths:
  - from: 2018-01-01
    value: 2
    source: iowa
    note: "Seen in a document of 2026-05-22, and taken to have held before."
renewal.packetDays:
  - from: 2005-07-01
    value: 41
    source: iowa-14b10
    note: "The day after timely notice in the month before the last, taken as ten days before its end."
  - {from: 2014-01-01, value: 90, source: default}
stateProgram.guideline:
  - {from: 2005-07-01, value: {sizes: [9570], eachAdditional: 3260}, source: old-guidelines}
  - {from: 2006-04-01, value: {sizes: [9800], eachAdditional: 3400}, source: old-guidelines}
  - {from: 2007-04-01, value: {sizes: [10210], eachAdditional: 3480}, source: old-guidelines}
  - {from: 2008-04-01, value: {sizes: [10400], eachAdditional: 3600}, source: old-guidelines}
  - {from: 2009-04-01, value: {sizes: [10830], eachAdditional: 3740}, source: old-guidelines}
  - {from: 2011-04-01, value: {sizes: [10890], eachAdditional: 3820}, source: old-guidelines}
  - {from: 2012-04-01, value: {sizes: [11170], eachAdditional: 3960}, source: old-guidelines}
  - {from: 2013-04-01, value: {sizes: [11490], eachAdditional: 4020}, source: old-guidelines}
stateProgram.limitPercent:
  - {from: 2005-07-01, value: 200, source: Iowa Code 249J.5}
stateProgram.pregnantGrossPercent:
  - {from: 2005-07-01, value: 300, source: Iowa Code 249J.5}
stateProgram.retroactiveMonths:
  - {from: 2005-07-01, value: 1, source: iowa-14b10}
stateProgram.resourceLimits:
  - from: 2005-07-01
    value: {}
    source: assumed
    note: "The manual has screens for applicants' and participants' limits, and gives no amounts."
premium.programs:
  - from: 2005-07-01
    value: {STATE_PROGRAM: {graceDays: 60, hardship: true}}
    source: iowa-14b10
    note: "The manual has no table, so the worker gives the amount."
  - {from: 2014-01-01, value: {}, source: assumed}
  - from: 2018-01-01
    value:
      CHIP:
        graceDays: 60
        hardship: false
        table:
          - {fromPercent: 181, monthly: 10, familyMost: 20}
          - {fromPercent: 243, monthly: 20, familyMost: 40}
    source: assumed
    note: "The table is that of 441 IAC 86.8 for hawk-i. Its first day and the grace period are assumed."
engagement.published:
  - from: 1980-01-01
    value: {start: 2026-12-01, applicationMonths: 1, renewalMonths: 2}
    source: hourkeep
    note: "See https://hhs.iowa.gov/medicaid/plans-programs/iowa-health-wellness-plan/ihawp-community-engagement-requirements"
