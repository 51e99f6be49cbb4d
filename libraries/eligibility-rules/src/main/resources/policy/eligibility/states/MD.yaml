# Limits are standards before the 5-point disregard.
limits.infant:
  - {from: 2018-01-01, value: {percent: 317}, source: [policyengine, kff-2026]}
limits.youngChild:
  - {from: 2018-01-01, value: {percent: 317}, source: [policyengine, kff-2026]}
limits.olderChild:
  - {from: 2018-01-01, value: {percent: 317}, source: [policyengine, kff-2026]}
limits.pregnant:
  - {from: 2018-01-01, value: {percent: 259}, source: [policyengine, kff-2026]}
limits.parent:
  - {from: 2018-01-01, value: {percent: 123}, source: [policyengine, cms-2023]}
limits.adult:
  - {from: 2018-01-01, value: {percent: 133}, source: [policyengine, kff-2026]}
limits.chipPrenatal:
  - {from: 2018-01-01, value: none, source: policyengine}
  - {from: 2024-01-01, value: {percent: 259}, source: [policyengine, kff-2026]}
parent.childUnderAge:
  - {from: 2014-01-01, value: 18, source: policyengine}
postpartum.twelveMonths:
  - {from: 2022-08-16, value: true, source: kff-postpartum}
immigration.lawfullyResidingChildren:
  - {from: 2020-01-01, value: true, source: [urban-2020, maryland]}
immigration.lawfullyResidingPregnant:
  - {from: 2020-01-01, value: true, source: [urban-2020, maryland]}
change.reportWorkingDays:
  - {from: 1980-01-01, value: 10, source: maryland-1200}
change.decisionDays:
  - {from: 1980-01-01, value: 30, source: maryland-1200}
change.noticeWhenSame:
  - {from: 1980-01-01, value: true, source: maryland-1200}
certificate.atTermination:
  - from: 1980-01-01
    value: true
    source: maryland-1200
    note: "The federal duty to send one unasked ended on 2014-12-31."
certificate.lookBackMonths:
  - from: 1980-01-01
    value: 180
    source: maryland-1200
    note: "The manual's figure. It probably means the statute's 18."
certificate.programName:
  - {from: 1980-01-01, value: Maryland Medical Assistance, source: maryland-1200}
change.needsProof:
  - {from: 1980-01-01, value: true, source: maryland-1200}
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
  - {from: 2015-01-01, value: {individual: 2000, couple: 3000}, source: [policyengine, maryland-schedules]}
savings.resourceTest:
  - {from: 2024-01-01, value: true, source: policyengine}
medicallyNeedy.groups:
  - from: 2018-01-01
    value: [AGED, CHILD, PREGNANT, PARENT_CARETAKER]
    source: assumed
    note: "The source shows that there is a program, and not reliably whom it is for."
medicallyNeedy.incomeLimit:
  - {from: 2018-01-01, value: {monthly: [350, 392]}, source: [policyengine, maryland-schedules]}
  - {from: 2026-01-01, value: {sixMonths: [2100, 2350, 2600, 2850, 3126, 3438, 3870, 4254]}, source: maryland-schedules}
medicallyNeedy.resourceLimit:
  - {from: 2018-01-01, value: {individual: 2500, couple: 3000}, source: [policyengine, maryland-schedules]}
medicallyNeedy.budgetMonths:
  - from: 2018-01-01
    value: 6
    source: maryland-schedules
    note: "Seen in a document of 2026-01-01, and taken to have held before."
cash.automatic:
  - {from: 1980-01-01, value: true, source: maryland-1200}
adultChild.noFinancialTest:
  - {from: 1980-01-01, value: true, source: maryland-1200}
adultChild.confirmedByWorker:
  - {from: 1980-01-01, value: true, source: maryland-1200}
spendDown.keepsPeriodAfterClosure:
  - {from: 1980-01-01, value: true, source: maryland-1200}
ssi.extensionMonths:
  - {from: 1980-01-01, value: 3, source: maryland-1200}
ssi.outOfStateThroughNextMonth:
  - {from: 1980-01-01, value: true, source: maryland-1200}
notice.reasonCodes:
  - {from: 1980-01-01, value: {MOVED_OUT_OF_STATE: 554}, source: maryland-1200}
coverageGroups.codes:
  - from: 1980-01-01
    value: {SSI: S02, DISABLED_ADULT_CHILD: S02, DISABLED_WIDOW: S02, AGED_BLIND_DISABLED: S98, AFTER_SSI: S98, AFTER_SSI_UNDER_21: F05, AFTER_SSI_UNDER_19: P06, PICKLE: S04, MEDICALLY_NEEDY: S99, CASH_ASSISTANCE: F01, TRANSITIONAL: F02, AFTER_SUPPORT: F03, PARENT_CARETAKER: F05, PREGNANT: P02, POSTPARTUM: P02, DEEMED_NEWBORN: P03, INFANT: P06, YOUNG_CHILD: P07, OLDER_CHILD: P07, CONTINUOUS_CHILD: P07, TITLE_IV_E: E01}
    source: [maryland-1200, assumed]
    note: "The manual gives the codes for SSI, its extension, adult children and widows. The others are inferred from their rows."
coverageGroup.F01:
  - from: 1980-01-01
    value: {review: 12, feedEndDate: false, budgetMonths: none, process: REDETERMINATION}
    source: maryland-1200
coverageGroup.F02:
  - {from: 1980-01-01, value: {review: 12, feedEndDate: false, budgetMonths: 6, process: REDETERMINATION}, source: maryland-1200}
coverageGroup.F03:
  - {from: 1980-01-01, value: {review: 4, feedEndDate: false, budgetMonths: 6, process: REDETERMINATION}, source: maryland-1200}
coverageGroup.F04:
  - {from: 1980-01-01, value: {review: 12, feedEndDate: false, budgetMonths: 6, process: REDETERMINATION}, source: maryland-1200}
coverageGroup.F05:
  - {from: 1980-01-01, value: {review: 12, feedEndDate: false, budgetMonths: 6, process: REDETERMINATION}, source: maryland-1200}
coverageGroup.F98:
  - {from: 1980-01-01, value: {review: 12, feedEndDate: false, budgetMonths: 6, process: REDETERMINATION}, source: maryland-1200}
coverageGroup.F99:
  - {from: 1980-01-01, value: {review: 6, feedEndDate: true, budgetMonths: 6, process: REAPPLICATION}, source: maryland-1200}
coverageGroup.P02:
  - from: 1980-01-01
    value: {review: dueDate, feedEndDate: false, budgetMonths: 6, process: REAPPLICATION}
    source: maryland-1200
coverageGroup.P03:
  - from: 1980-01-01
    value: {review: none, feedEndDate: false, budgetMonths: none, process: REDETERMINATION}
    source: maryland-1200
coverageGroup.P06:
  - {from: 1980-01-01, value: {review: 12, feedEndDate: false, budgetMonths: 6, process: REDETERMINATION}, source: maryland-1200}
coverageGroup.P07:
  - from: 1980-01-01
    value: {review: 12, feedEndDate: false, budgetMonths: 6, process: REDETERMINATION}
    source: maryland-1200
    note: "A newborn who moves here is reviewed within 90 days of the first birthday."
coverageGroup.P08:
  - {from: 1980-01-01, value: {review: 12, feedEndDate: false, budgetMonths: 6, process: REDETERMINATION}, source: maryland-1200}
coverageGroup.P11:
  - from: 1980-01-01
    value: {review: dueDate, feedEndDate: false, budgetMonths: 6, process: REAPPLICATION}
    source: maryland-1200
coverageGroup.P12:
  - from: 1980-01-01
    value: {review: none, feedEndDate: false, budgetMonths: none, process: REDETERMINATION}
    source: maryland-1200
coverageGroup.P13:
  - {from: 1980-01-01, value: {review: 12, feedEndDate: false, budgetMonths: 6, process: REDETERMINATION}, source: maryland-1200}
coverageGroup.P14:
  - {from: 1980-01-01, value: {review: 12, feedEndDate: false, budgetMonths: 6, process: REDETERMINATION}, source: maryland-1200}
coverageGroup.E01:
  - {from: 1980-01-01, value: {review: none, feedEndDate: false, budgetMonths: none, process: NONE}, source: maryland-1200}
coverageGroup.E02:
  - {from: 1980-01-01, value: {review: 12, feedEndDate: false, budgetMonths: 6, process: REDETERMINATION}, source: maryland-1200}
coverageGroup.E03:
  - from: 1980-01-01
    value: {review: 12, feedEndDate: false, budgetMonths: none, process: REDETERMINATION}
    source: maryland-1200
coverageGroup.E04:
  - from: 1980-01-01
    value: {review: 12, feedEndDate: false, budgetMonths: none, process: REDETERMINATION}
    source: maryland-1200
coverageGroup.G01:
  - {from: 1980-01-01, value: {review: 8, feedEndDate: true, budgetMonths: 6, process: REDETERMINATION}, source: maryland-1200}
coverageGroup.G02:
  - {from: 1980-01-01, value: {review: 12, feedEndDate: false, budgetMonths: 6, process: REDETERMINATION}, source: maryland-1200}
coverageGroup.G98:
  - {from: 1980-01-01, value: {review: 8, feedEndDate: true, budgetMonths: 6, process: REDETERMINATION}, source: maryland-1200}
coverageGroup.G99:
  - {from: 1980-01-01, value: {review: 6, feedEndDate: true, budgetMonths: 6, process: REAPPLICATION}, source: maryland-1200}
coverageGroup.X01:
  - {from: 1980-01-01, value: {review: 12, feedEndDate: false, budgetMonths: 6, process: REDETERMINATION}, source: maryland-1200}
coverageGroup.X02:
  - {from: 1980-01-01, value: {review: worker, feedEndDate: true, budgetMonths: 6, process: NONE}, source: maryland-1200}
coverageGroup.H01:
  - {from: 1980-01-01, value: {review: 12, feedEndDate: false, budgetMonths: 6, process: REDETERMINATION}, source: maryland-1200}
coverageGroup.H98:
  - {from: 1980-01-01, value: {review: 12, feedEndDate: false, budgetMonths: 6, process: REDETERMINATION}, source: maryland-1200}
coverageGroup.H99:
  - {from: 1980-01-01, value: {review: 6, feedEndDate: true, budgetMonths: 6, process: REAPPLICATION}, source: maryland-1200}
coverageGroup.S01:
  - from: 1980-01-01
    value: {review: 12, feedEndDate: false, budgetMonths: none, process: REDETERMINATION}
    source: maryland-1200
coverageGroup.S02:
  - {from: 1980-01-01, value: {review: none, feedEndDate: false, budgetMonths: none, process: NONE}, source: maryland-1200}
coverageGroup.S03:
  - from: 1980-01-01
    value: {review: 12, feedEndDate: false, budgetMonths: 6, process: REDETERMINATION}
    source: maryland-1200
    note: "The manual has 11/12."
coverageGroup.S04:
  - {from: 1980-01-01, value: {review: 12, feedEndDate: false, budgetMonths: 6, process: REDETERMINATION}, source: maryland-1200}
coverageGroup.S05:
  - {from: 1980-01-01, value: {review: 12, feedEndDate: false, budgetMonths: 6, process: REDETERMINATION}, source: maryland-1200}
coverageGroup.S06:
  - {from: 1980-01-01, value: {review: 12, feedEndDate: false, budgetMonths: 6, process: REDETERMINATION}, source: maryland-1200}
coverageGroup.S07:
  - {from: 1980-01-01, value: {review: 12, feedEndDate: false, budgetMonths: 6, process: REDETERMINATION}, source: maryland-1200}
coverageGroup.S14:
  - {from: 1980-01-01, value: {review: 12, feedEndDate: false, budgetMonths: 6, process: REDETERMINATION}, source: maryland-1200}
coverageGroup.S15:
  - {from: 1980-01-01, value: {review: 12, feedEndDate: false, budgetMonths: 6, process: REDETERMINATION}, source: maryland-1200}
coverageGroup.S98:
  - {from: 1980-01-01, value: {review: 12, feedEndDate: false, budgetMonths: 6, process: REDETERMINATION}, source: maryland-1200}
coverageGroup.S99:
  - {from: 1980-01-01, value: {review: 6, feedEndDate: true, budgetMonths: 6, process: REAPPLICATION}, source: maryland-1200}
coverageGroup.T01:
  - {from: 1980-01-01, value: {review: 12, feedEndDate: false, budgetMonths: 6, process: REDETERMINATION}, source: maryland-1200}
coverageGroup.T02:
  - {from: 1980-01-01, value: {review: 12, feedEndDate: false, budgetMonths: 6, process: REDETERMINATION}, source: maryland-1200}
coverageGroup.T03:
  - {from: 1980-01-01, value: {review: 12, feedEndDate: false, budgetMonths: 6, process: REDETERMINATION}, source: maryland-1200}
coverageGroup.T04:
  - {from: 1980-01-01, value: {review: 12, feedEndDate: false, budgetMonths: 6, process: REDETERMINATION}, source: maryland-1200}
coverageGroup.T05:
  - {from: 1980-01-01, value: {review: 12, feedEndDate: false, budgetMonths: 6, process: REDETERMINATION}, source: maryland-1200}
coverageGroup.T99:
  - {from: 1980-01-01, value: {review: 6, feedEndDate: true, budgetMonths: 6, process: REAPPLICATION}, source: maryland-1200}
coverageGroup.L01:
  - {from: 1980-01-01, value: {review: none, feedEndDate: false, budgetMonths: none, process: NONE}, source: maryland-1200}
coverageGroup.L98:
  - {from: 1980-01-01, value: {review: 12, feedEndDate: false, budgetMonths: 6, process: REDETERMINATION}, source: maryland-1200}
coverageGroup.L99:
  - {from: 1980-01-01, value: {review: 6, feedEndDate: true, budgetMonths: 6, process: REAPPLICATION}, source: maryland-1200}
renewal.reconsiderationMonths:
  - {from: 1980-01-01, value: 4, source: maryland-1200}
renewal.applicationCountsAsLatePacket:
  - {from: 1980-01-01, value: true, source: maryland-1200}
renewal.reconsidersUnscheduled:
  - {from: 1980-01-01, value: true, source: maryland-1200}
renewal.spendDownMetByDay:
  - {from: 1980-01-01, value: 45, source: maryland-1200}
engagement.published:
  - from: 1980-01-01
    value: {applicationMonths: 1, renewalMonths: 1}
    source: hourkeep
    note: "See https://health.maryland.gov/mmcp/Pages/workrequirements.aspx"
