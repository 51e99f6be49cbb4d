# What holds wherever a state's file is silent. The guideline is that of the 48 states and DC.
rules.revision:
  - {from: 1980-01-01, value: 2, source: default}
poverty.guideline:
  - {from: 2017-01-01, value: {sizes: [12060], eachAdditional: 4180}, source: policyengine}
  - {from: 2018-01-01, value: {sizes: [12140], eachAdditional: 4320}, source: policyengine}
  - {from: 2019-01-01, value: {sizes: [12490], eachAdditional: 4420}, source: policyengine}
  - {from: 2020-01-01, value: {sizes: [12760], eachAdditional: 4480}, source: policyengine}
  - {from: 2021-01-01, value: {sizes: [12880], eachAdditional: 4540}, source: policyengine}
  - {from: 2022-01-01, value: {sizes: [13590], eachAdditional: 4720}, source: policyengine}
  - {from: 2023-01-01, value: {sizes: [14580], eachAdditional: 5140}, source: policyengine}
  - {from: 2024-01-01, value: {sizes: [15060], eachAdditional: 5380}, source: policyengine}
  - {from: 2025-01-01, value: {sizes: [15650], eachAdditional: 5500}, source: policyengine}
  - {from: 2026-01-01, value: {sizes: [15960], eachAdditional: 5680}, source: policyengine}
poverty.publishedOn:
  - {from: 2019-01-01, value: 2019-02-01, source: guideline-dates}
  - {from: 2021-01-01, value: 2021-02-01, source: guideline-dates}
  - {from: 2025-01-01, value: 2025-01-17, source: 90 FR 5917}
  - {from: 2026-01-01, value: 2026-01-15, source: 91 FR 1797}
poverty.adoptedOn:
  - {from: 2014-01-01, value: 03-01, source: default}
poverty.graceYears:
  - {from: 2014-01-01, value: 2, source: default}
limits.youngAdult:
  - {from: 2014-01-01, value: none, source: default}
limits.waiverAdult:
  - {from: 2014-01-01, value: none, source: default}
limits.chipChild:
  - {from: 2014-01-01, value: none, source: default}
limits.chipPregnant:
  - {from: 2014-01-01, value: none, source: default}
limits.chipPrenatal:
  - {from: 2014-01-01, value: none, source: default}
limits.disregardPoints:
  - {from: 2014-01-01, value: 5, source: 42 CFR 435.603(d)(4)}
limits.roundUpToDollar:
  - {from: 2014-01-01, value: false, source: default}
child.infantUnderAge:
  - {from: 2014-01-01, value: 1, source: 42 CFR 435.118}
parent.childUnderAge:
  - {from: 2014-01-01, value: 18, source: 42 CFR 435.4}
parent.studentAged18:
  - {from: 2014-01-01, value: false, source: default}
waiverAdult.activityHours:
  - {from: 2014-01-01, value: 0, source: default}
postpartum.twelveMonths:
  - {from: 1980-01-01, value: false, source: default}
formerFoster.anyStateIf18From:
  - {from: 2014-01-01, value: 2023-01-01, source: Public Law 115-271 section 1002}
chip.coversStateEmployees:
  - {from: 2014-01-01, value: false, source: default}
household.unborn:
  - {from: 2014-01-01, value: WITH_ALL_EXPECTED, source: default}
household.studentsUnder21:
  - {from: 2014-01-01, value: false, source: default}
household.separatedJointFiler:
  - {from: 2014-01-01, value: true, source: default}
income.filingThresholds:
  - from: 2018-01-01
    value: {earned: 12000, unearned: 1050, earnedAddition: 350, selfEmployment: 400, socialSecurityBase: 25000}
    source: policyengine
  - from: 2019-01-01
    value: {earned: 12200, unearned: 1100, earnedAddition: 350, selfEmployment: 400, socialSecurityBase: 25000}
    source: policyengine
  - from: 2020-01-01
    value: {earned: 12400, unearned: 1100, earnedAddition: 350, selfEmployment: 400, socialSecurityBase: 25000}
    source: policyengine
  - from: 2021-01-01
    value: {earned: 12550, unearned: 1100, earnedAddition: 350, selfEmployment: 400, socialSecurityBase: 25000}
    source: policyengine
  - from: 2022-01-01
    value: {earned: 12950, unearned: 1150, earnedAddition: 400, selfEmployment: 400, socialSecurityBase: 25000}
    source: policyengine
  - from: 2023-01-01
    value: {earned: 13850, unearned: 1250, earnedAddition: 400, selfEmployment: 400, socialSecurityBase: 25000}
    source: policyengine
  - from: 2024-01-01
    value: {earned: 14600, unearned: 1300, earnedAddition: 450, selfEmployment: 400, socialSecurityBase: 25000}
    source: policyengine
  - from: 2025-01-01
    value: {earned: 15750, unearned: 1350, earnedAddition: 450, selfEmployment: 400, socialSecurityBase: 25000}
    source: policyengine
  - from: 2026-01-01
    value: {earned: 16100, unearned: 1350, earnedAddition: 450, selfEmployment: 400, socialSecurityBase: 25000}
    source: policyengine
income.weeksAYear:
  - {from: 2005-07-01, value: 52, source: default}
income.studentLoanInterestCap:
  - {from: 2014-01-01, value: 2500, source: 26 USC 221(b)}
income.capitalLossCap:
  - {from: 2014-01-01, value: 3000, source: 26 USC 1211(b)}
income.winnings:
  - {from: 2018-01-01, value: {from: 80000, step: 10000, mostMonths: 120}, source: 42 USC 1396a(e)(14)(K)}
immigration.qualified:
  - from: 2005-07-01
    value: [LAWFUL_PERMANENT_RESIDENT, REFUGEE, ASYLEE, DEPORTATION_WITHHELD, CUBAN_HAITIAN_ENTRANT, TRAFFICKING_VICTIM, IRAQI_AFGHAN_SPECIAL_IMMIGRANT, AMERASIAN, PAROLEE, BATTERED, CONDITIONAL_ENTRANT]
    source: 8 USC 1641
  - from: 2020-12-27
    value: [LAWFUL_PERMANENT_RESIDENT, REFUGEE, ASYLEE, DEPORTATION_WITHHELD, CUBAN_HAITIAN_ENTRANT, TRAFFICKING_VICTIM, IRAQI_AFGHAN_SPECIAL_IMMIGRANT, AMERASIAN, PAROLEE, BATTERED, CONDITIONAL_ENTRANT, COFA_MIGRANT]
    source: Public Law 116-260 division CC section 208
immigration.medicaidOnly:
  - {from: 2014-01-01, value: [COFA_MIGRANT], source: Public Law 116-260 division CC section 208}
  - {from: 2024-03-09, value: [], source: Public Law 118-42 division G section 209}
immigration.unfunded:
  - {from: 2014-01-01, value: [], source: 8 USC 1612}
  - from: 2026-10-01
    value: [REFUGEE, ASYLEE, DEPORTATION_WITHHELD, TRAFFICKING_VICTIM, PAROLEE, BATTERED, CONDITIONAL_ENTRANT]
    source: Public Law 119-21 section 71109
    note: "Special immigrants and Amerasians are admitted as permanent residents, and stay funded."
immigration.barExempt:
  - from: 2005-07-01
    value: [REFUGEE, ASYLEE, DEPORTATION_WITHHELD, CUBAN_HAITIAN_ENTRANT, TRAFFICKING_VICTIM, IRAQI_AFGHAN_SPECIAL_IMMIGRANT, AMERASIAN, COFA_MIGRANT]
    source: 8 USC 1613(b)
immigration.notLawfullyResiding:
  - {from: 2014-01-01, value: [DACA, UNDOCUMENTED], source: CMS letters SHO 10-006 and SHO 12-002}
immigration.lawfullyResidingChildren:
  - {from: 2014-01-01, value: false, source: default}
immigration.lawfullyResidingPregnant:
  - {from: 2014-01-01, value: false, source: default}
otherGroups.notOffered:
  - {from: 1980-01-01, value: [], source: default}
coverage.startsFirstOfMonth:
  - {from: 2014-01-01, value: true, source: default}
coverage.retroactiveMonths:
  - {from: 2014-01-01, value: 3, source: 42 CFR 435.915}
  - {from: 2027-01-01, value: 2, source: Public Law 119-21 section 71112}
coverage.adultRetroactiveMonths:
  - {from: 2014-01-01, value: 3, source: 42 CFR 435.915}
  - {from: 2027-01-01, value: 1, source: Public Law 119-21 section 71112}
coverage.certificationMonths:
  - {from: 1980-01-01, value: 12, source: 42 CFR 435.916}
coverage.childrenContinuous:
  - {from: 1980-01-01, value: false, source: default}
  - {from: 2024-01-01, value: true, source: Public Law 117-328 section 5112}

# Procedures start in 1980, so that older cases can be run.
calendar.holidays:
  - from: 1980-01-01
    value: [01-01, Monday from 01-15, Monday from 02-15, Monday from 05-25, 07-04, Monday from 09-01, Monday from 10-08, 11-11, Thursday from 11-22, 12-25]
    source: 5 USC 6103
  - from: 2021-06-17
    value: [01-01, Monday from 01-15, Monday from 02-15, Monday from 05-25, 06-19, 07-04, Monday from 09-01, Monday from 10-08, 11-11, Thursday from 11-22, 12-25]
    source: 5 USC 6103
case.mostPeople:
  - {from: 1980-01-01, value: 50, source: default}
case.transferWorkingDays:
  - {from: 1980-01-01, value: 5, source: default}
application.decisionDays:
  - {from: 1980-01-01, value: 45, source: 42 CFR 435.912}
application.disabilityDecisionDays:
  - {from: 1980-01-01, value: 90, source: 42 CFR 435.912}
application.delayReasonAfterDays:
  - {from: 1980-01-01, value: 0, source: default}
application.verifiesIncome:
  - {from: 1980-01-01, value: false, source: default}
request.responseDays:
  - {from: 1980-01-01, value: 30, source: default}
request.reasonableOpportunityDays:
  - {from: 1980-01-01, value: 95, source: 42 CFR 435.956(b)}
change.reportWorkingDays:
  - {from: 1980-01-01, value: 10, source: default}
change.decisionDays:
  - {from: 1980-01-01, value: 30, source: default}
change.noticeWhenSame:
  - {from: 1980-01-01, value: false, source: default}
closure.noticeDays:
  - {from: 1980-01-01, value: 10, source: 42 CFR 431.211}
closure.toMonthEnd:
  - {from: 1980-01-01, value: true, source: default}
hearing.requestDays:
  - {from: 1980-01-01, value: 90, source: 42 CFR 431.221(d)}
hearing.reinstateDays:
  - {from: 1980-01-01, value: 0, source: default}
hearing.decisionDays:
  - {from: 1980-01-01, value: 90, source: 42 CFR 431.244(f)}
hearing.expeditedWorkingDays:
  - {from: 1980-01-01, value: 7, source: 42 CFR 431.244(f)(3)}
enclosures.approval:
  - {from: 1980-01-01, value: [], source: default}
enclosures.excessIncome:
  - {from: 1980-01-01, value: [], source: default}
certificate.atTermination:
  - {from: 1980-01-01, value: false, source: default}
certificate.gapDays:
  - {from: 1980-01-01, value: 63, source: 29 USC 1181(c)(2)}
certificate.lookBackMonths:
  - {from: 1980-01-01, value: 18, source: 29 USC 1181}
certificate.programName:
  - {from: 1980-01-01, value: Medicaid, source: default}
stateProgram.name:
  - {from: 1980-01-01, value: none, source: default}
stateProgram.newbornDays:
  - {from: 1980-01-01, value: 0, source: default}
stateProgram.newbornMonthsBack:
  - {from: 1980-01-01, value: 2, source: default}
stateProgram.countsNewborns:
  - {from: 1980-01-01, value: true, source: default}
stateProgram.countsIneligibleNoncitizens:
  - {from: 1980-01-01, value: true, source: default}
notice.reasonCodes:
  - {from: 1980-01-01, value: {}, source: default}
presumptive.office:
  - {from: 1980-01-01, value: "015", source: default}
presumptive.units:
  - {from: 1980-01-01, value: {}, source: default}
presumptive.reportWorkingDays:
  - {from: 1980-01-01, value: 5, source: 42 CFR 435.1102(b)(2)}
presumptive.monthsBetween:
  - {from: 1980-01-01, value: 0, source: default}
presumptive.couponNames:
  - {from: 1980-01-01, value: {}, source: default}
presumptive.couponCodes:
  - {from: 1980-01-01, value: {}, source: default}
presumptive.careManagementMonths:
  - {from: 1980-01-01, value: 12, source: default}
change.needsProof:
  - {from: 1980-01-01, value: false, source: default}
ssi.rate:
  - {from: 2014-01-01, value: {individual: 721, couple: 1082}, source: policyengine}
  - {from: 2015-01-01, value: {individual: 733, couple: 1100}, source: policyengine}
  - {from: 2016-01-01, value: {individual: 733, couple: 1100}, source: policyengine}
  - {from: 2017-01-01, value: {individual: 735, couple: 1103}, source: policyengine}
  - {from: 2018-01-01, value: {individual: 750, couple: 1125}, source: policyengine}
  - {from: 2019-01-01, value: {individual: 771, couple: 1157}, source: policyengine}
  - {from: 2020-01-01, value: {individual: 783, couple: 1175}, source: policyengine}
  - {from: 2021-01-01, value: {individual: 794, couple: 1191}, source: policyengine}
  - {from: 2022-01-01, value: {individual: 841, couple: 1261}, source: policyengine}
  - {from: 2023-01-01, value: {individual: 914, couple: 1371}, source: policyengine}
  - {from: 2024-01-01, value: {individual: 943, couple: 1415}, source: policyengine}
  - {from: 2025-01-01, value: {individual: 967, couple: 1450}, source: policyengine}
  - {from: 2026-01-01, value: {individual: 994, couple: 1491}, source: policyengine}
  - {from: 2027-01-01, value: {individual: 1029, couple: 1544}, source: ssa-2027}
ssi.resourceLimit:
  - {from: 2014-01-01, value: {individual: 2000, couple: 3000}, source: policyengine}
savings.resourceLimit:
  - {from: 2014-01-01, value: {individual: 7160, couple: 10750}, source: policyengine}
  - {from: 2015-01-01, value: {individual: 7280, couple: 10930}, source: policyengine}
  - {from: 2017-01-01, value: {individual: 7390, couple: 11090}, source: policyengine}
  - {from: 2018-01-01, value: {individual: 7560, couple: 11340}, source: policyengine}
  - {from: 2019-01-01, value: {individual: 7730, couple: 11600}, source: policyengine}
  - {from: 2020-01-01, value: {individual: 7860, couple: 11800}, source: policyengine}
  - {from: 2021-01-01, value: {individual: 7970, couple: 11960}, source: policyengine}
  - {from: 2022-01-01, value: {individual: 8400, couple: 12600}, source: policyengine}
  - {from: 2023-01-01, value: {individual: 9090, couple: 13630}, source: policyengine}
  - {from: 2024-01-01, value: {individual: 9430, couple: 14130}, source: policyengine}
  - {from: 2025-01-01, value: {individual: 9660, couple: 14470}, source: policyengine}
  - {from: 2026-01-01, value: {individual: 9950, couple: 14910}, source: policyengine}
ssi.studentExclusion:
  - {from: 2014-01-01, value: {monthly: 1750, yearly: 7060}, source: policyengine}
  - {from: 2015-01-01, value: {monthly: 1780, yearly: 7180}, source: policyengine}
  - {from: 2017-01-01, value: {monthly: 1790, yearly: 7200}, source: policyengine}
  - {from: 2018-01-01, value: {monthly: 1820, yearly: 7350}, source: policyengine}
  - {from: 2019-01-01, value: {monthly: 1870, yearly: 7550}, source: policyengine}
  - {from: 2020-01-01, value: {monthly: 1900, yearly: 7670}, source: policyengine}
  - {from: 2021-01-01, value: {monthly: 1930, yearly: 7770}, source: policyengine}
  - {from: 2022-01-01, value: {monthly: 2040, yearly: 8230}, source: policyengine}
  - {from: 2023-01-01, value: {monthly: 2220, yearly: 8950}, source: policyengine}
  - {from: 2024-01-01, value: {monthly: 2290, yearly: 9230}, source: policyengine}
  - {from: 2025-01-01, value: {monthly: 2350, yearly: 9460}, source: policyengine}
  - {from: 2026-01-01, value: {monthly: 2410, yearly: 9730}, source: policyengine}
  - {from: 2027-01-01, value: {monthly: 2500, yearly: 10080}, source: ssa-2027}
socialSecurity.increase:
  - {from: 1975-07-01, value: 8, source: policyengine}
  - {from: 1976-07-01, value: 6.4, source: policyengine}
  - {from: 1977-07-01, value: 5.9, source: policyengine}
  - {from: 1978-07-01, value: 6.5, source: policyengine}
  - {from: 1979-07-01, value: 9.9, source: policyengine}
  - {from: 1980-07-01, value: 14.3, source: policyengine}
  - {from: 1981-07-01, value: 11.2, source: policyengine}
  - {from: 1982-07-01, value: 7.4, source: policyengine}
  - {from: 1984-01-01, value: 3.5, source: policyengine}
  - {from: 1985-01-01, value: 3.5, source: policyengine}
  - {from: 1986-01-01, value: 3.1, source: policyengine}
  - {from: 1987-01-01, value: 1.3, source: policyengine}
  - {from: 1988-01-01, value: 4.2, source: policyengine}
  - {from: 1989-01-01, value: 4, source: policyengine}
  - {from: 1990-01-01, value: 4.7, source: policyengine}
  - {from: 1991-01-01, value: 5.4, source: policyengine}
  - {from: 1992-01-01, value: 3.7, source: policyengine}
  - {from: 1993-01-01, value: 3, source: policyengine}
  - {from: 1994-01-01, value: 2.6, source: policyengine}
  - {from: 1995-01-01, value: 2.8, source: policyengine}
  - {from: 1996-01-01, value: 2.6, source: policyengine}
  - {from: 1997-01-01, value: 2.9, source: policyengine}
  - {from: 1998-01-01, value: 2.1, source: policyengine}
  - {from: 1999-01-01, value: 1.3, source: policyengine}
  - {from: 2000-01-01, value: 2.5, source: policyengine}
  - {from: 2001-01-01, value: 3.5, source: policyengine}
  - {from: 2002-01-01, value: 2.6, source: policyengine}
  - {from: 2003-01-01, value: 1.4, source: policyengine}
  - {from: 2004-01-01, value: 2.1, source: policyengine}
  - {from: 2005-01-01, value: 2.7, source: policyengine}
  - {from: 2006-01-01, value: 4.1, source: policyengine}
  - {from: 2007-01-01, value: 3.3, source: policyengine}
  - {from: 2008-01-01, value: 2.3, source: policyengine}
  - {from: 2009-01-01, value: 5.8, source: policyengine}
  - {from: 2010-01-01, value: 0, source: policyengine}
  - {from: 2011-01-01, value: 0, source: policyengine}
  - {from: 2012-01-01, value: 3.6, source: policyengine}
  - {from: 2013-01-01, value: 1.7, source: policyengine}
  - {from: 2014-01-01, value: 1.5, source: policyengine}
  - {from: 2015-01-01, value: 1.7, source: policyengine}
  - {from: 2016-01-01, value: 0, source: policyengine}
  - {from: 2017-01-01, value: 0.3, source: policyengine}
  - {from: 2018-01-01, value: 2, source: policyengine}
  - {from: 2019-01-01, value: 2.8, source: policyengine}
  - {from: 2020-01-01, value: 1.6, source: policyengine}
  - {from: 2021-01-01, value: 1.3, source: policyengine}
  - {from: 2022-01-01, value: 5.9, source: policyengine}
  - {from: 2023-01-01, value: 8.7, source: policyengine}
  - {from: 2024-01-01, value: 3.2, source: policyengine}
  - {from: 2025-01-01, value: 2.5, source: policyengine}
  - {from: 2026-01-01, value: 2.8, source: policyengine}
  - {from: 2027-01-01, value: 3.6, source: ssa-2027}
ssi.generalExclusion:
  - {from: 2014-01-01, value: 20, source: 20 CFR 416.1124(c)(12)}
ssi.earnedExclusion:
  - {from: 2014-01-01, value: 65, source: 20 CFR 416.1112(c)(5)}
ssi.burialExclusion:
  - {from: 2014-01-01, value: 1500, source: 20 CFR 416.1230 and 416.1231}
ssi.link:
  - {from: 2014-01-01, value: AUTOMATIC, source: default}
cash.automatic:
  - {from: 2014-01-01, value: false, source: default}
adultChild.confirmedByWorker:
  - {from: 1980-01-01, value: false, source: default}
adultChild.noFinancialTest:
  - {from: 2014-01-01, value: false, source: default}
aged.incomeLimit:
  - {from: 2014-01-01, value: ssi, source: default}
aged.blindIncomeLimit:
  - {from: 2014-01-01, value: none, source: default}
aged.disregard:
  - {from: 2014-01-01, value: {individual: 20, couple: 20}, source: default}
aged.resourceLimit:
  - {from: 2014-01-01, value: {individual: 2000, couple: 3000}, source: default}
savings.limits:
  - {from: 2014-01-01, value: {qmb: 100, slmb: 120, qi: 135}, source: 42 USC 1396a(a)(10)(E)}
savings.resourceTest:
  - {from: 2014-01-01, value: true, source: default}
savings.partABuyIn:
  - {from: 2014-01-01, value: true, source: default}
medicallyNeedy.groups:
  - {from: 2014-01-01, value: [], source: default}
medicallyNeedy.incomeLimit:
  - {from: 2014-01-01, value: none, source: default}
medicallyNeedy.resourceLimit:
  - {from: 2014-01-01, value: {individual: 2000, couple: 3000}, source: default}
medicallyNeedy.budgetMonths:
  - {from: 2014-01-01, value: 6, source: default}
spendDown.keepsPeriodAfterClosure:
  - {from: 1980-01-01, value: false, source: default}
transitional.months:
  - {from: 1980-01-01, value: 12, source: default}
transitional.supportMonths:
  - {from: 1980-01-01, value: 4, source: 42 CFR 435.115}
ssi.extensionMonths:
  - {from: 1980-01-01, value: 0, source: default}
ssi.outOfStateThroughNextMonth:
  - {from: 1980-01-01, value: false, source: default}
shortStay.underDays:
  - {from: 1980-01-01, value: 30, source: default}
shortStay.letterDays:
  - {from: 1980-01-01, value: 14, source: default}
coverageGroups.codes:
  - {from: 1980-01-01, value: {}, source: default}

renewal.adultMonths:
  - {from: 1980-01-01, value: 12, source: 42 CFR 435.916}
  - {from: 2027-01-01, value: 6, source: Public Law 119-21 section 71107}
renewal.shortensAdultPeriods:
  - {from: 1980-01-01, value: false, source: default}
renewal.startDays:
  - {from: 1980-01-01, value: 90, source: default}
renewal.packetDays:
  - {from: 1980-01-01, value: 90, source: default}
renewal.responseDays:
  - {from: 1980-01-01, value: 30, source: 42 CFR 435.916(a)(3)}
renewal.closesSingleWithoutReview:
  - {from: 1980-01-01, value: false, source: default}
renewal.reconsiderationDays:
  - {from: 1980-01-01, value: 90, source: 42 CFR 435.916(a)(3)}
renewal.reconsiderationMonths:
  - {from: 1980-01-01, value: 0, source: default}
renewal.applicationCountsAsLatePacket:
  - {from: 1980-01-01, value: false, source: default}
renewal.reconsidersUnscheduled:
  - {from: 1980-01-01, value: false, source: default}
renewal.spendDownMetByDay:
  - {from: 1980-01-01, value: 184, source: default}
renewal.afterSpendDown:
  - {from: 1980-01-01, value: false, source: default}
evidence.freshMonths:
  - {from: 1980-01-01, value: 6, source: default}
evidence.leftToRenewalDays:
  - {from: 1980-01-01, value: 120, source: default}
evidence.compatiblePercent:
  - {from: 1980-01-01, value: 0, source: default}
evidence.deathFileIsFact:
  - {from: 1980-01-01, value: false, source: default}
  - {from: 2027-01-01, value: true, source: Public Law 119-21 section 71104}
evidence.updatesAddress:
  - {from: 1980-01-01, value: false, source: default}
  - {from: 2027-01-01, value: true, source: Public Law 119-21 section 71103}

engagement.groups:
  - {from: 1980-01-01, value: [], source: default}
  - {from: 2027-01-01, value: [ADULT, WAIVER_ADULT], source: Public Law 119-21 section 71119}
engagement.enforced:
  - {from: 1980-01-01, value: true, source: 42 CFR 435.558}
engagement.hours:
  - {from: 1980-01-01, value: 80, source: 42 CFR 435.552}
engagement.minimumWage:
  - {from: 1980-01-01, value: 7.25, source: 42 CFR 435.552}
engagement.hoursACredit:
  - {from: 1980-01-01, value: 12.99, source: 42 CFR 435.552(d)}
engagement.applicationMonths:
  - {from: 1980-01-01, value: 1, source: default}
engagement.renewalMonths:
  - {from: 1980-01-01, value: 1, source: default}
engagement.incomeAsHours:
  - {from: 1980-01-01, value: false, source: default}
engagement.proratesSeasonalIncome:
  - {from: 1980-01-01, value: false, source: default}
engagement.hardships:
  - {from: 1980-01-01, value: false, source: default}
engagement.disasterCounties:
  - {from: 1980-01-01, value: [], source: default}
engagement.unemployment:
  - {from: 1980-01-01, value: {national: 0, counties: {}}, source: default}
engagement.unemploymentTest:
  - {from: 1980-01-01, value: {percent: 8, timesNational: 1.5}, source: 42 CFR 435.555(d)}
engagement.cureDays:
  - {from: 1980-01-01, value: 34, source: 42 CFR 435.558}
engagement.checkEveryMonths:
  - {from: 1980-01-01, value: 0, source: default}
engagement.checkMonths:
  - {from: 1980-01-01, value: 1, source: default}
engagement.outreachMonths:
  - {from: 1980-01-01, value: 3, source: 42 CFR 435.561}
engagement.publishedConfirmed:
  - {from: 1980-01-01, value: false, source: default}
engagement.statementMonths:
  - {from: 1980-01-01, value: 12, source: 42 CFR 435.557}
  - {from: 2028-01-01, value: 0, source: 42 CFR 435.557}
food.maximum:
  - {from: 2015-10-01, value: {sizes: [194, 357, 511, 649, 771, 925, 1022, 1169], eachAdditional: 146}, source: policyengine}
  - {from: 2016-10-01, value: {sizes: [194, 357, 511, 649, 771, 925, 1022, 1169], eachAdditional: 146}, source: policyengine}
  - {from: 2017-10-01, value: {sizes: [192, 352, 504, 640, 760, 913, 1009, 1153], eachAdditional: 144}, source: policyengine}
  - {from: 2018-10-01, value: {sizes: [192, 353, 505, 642, 762, 914, 1011, 1155], eachAdditional: 144}, source: policyengine}
  - {from: 2019-10-01, value: {sizes: [194, 355, 509, 646, 768, 921, 1018, 1164], eachAdditional: 146}, source: policyengine}
  - {from: 2020-10-01, value: {sizes: [204, 374, 535, 680, 807, 969, 1071, 1224], eachAdditional: 153}, source: policyengine}
  - {from: 2021-01-01, value: {sizes: [234, 430, 616, 782, 929, 1114, 1232, 1408], eachAdditional: 176}, source: policyengine}
  - {from: 2021-10-01, value: {sizes: [250, 459, 658, 835, 992, 1190, 1316, 1504], eachAdditional: 188}, source: policyengine}
  - {from: 2022-10-01, value: {sizes: [281, 516, 740, 939, 1116, 1339, 1480, 1691], eachAdditional: 211}, source: policyengine}
  - {from: 2023-10-01, value: {sizes: [291, 535, 766, 973, 1155, 1386, 1532, 1751], eachAdditional: 219}, source: policyengine}
  - {from: 2024-10-01, value: {sizes: [292, 536, 768, 975, 1158, 1390, 1536, 1756], eachAdditional: 220}, source: policyengine}
  - {from: 2025-10-01, value: {sizes: [298, 546, 785, 994, 1183, 1421, 1571, 1789], eachAdditional: 218}, source: policyengine}
  - {from: 2026-10-01, value: {sizes: [306, 562, 808, 1023, 1217, 1463, 1616, 1841], eachAdditional: 225}, source: snap-2027}
food.maximumCap:
  - {from: 2015-10-01, value: none, source: default}
  - {from: 2026-10-01, value: 3887, source: snap-2027}
food.minimum:
  - {from: 2015-10-01, value: 16, source: policyengine}
  - {from: 2016-10-01, value: 16, source: policyengine}
  - {from: 2017-10-01, value: 15, source: policyengine}
  - {from: 2018-10-01, value: 15, source: policyengine}
  - {from: 2019-10-01, value: 16, source: policyengine}
  - {from: 2020-10-01, value: 16, source: policyengine}
  - {from: 2021-01-01, value: 19, source: policyengine}
  - {from: 2021-10-01, value: 20, source: policyengine}
  - {from: 2022-10-01, value: 23, source: policyengine}
  - {from: 2023-10-01, value: 23, source: policyengine}
  - {from: 2024-10-01, value: 23, source: policyengine}
  - {from: 2025-10-01, value: 24, source: policyengine}
  - {from: 2026-10-01, value: 25, source: snap-2027}
food.grossLimit:
  - {from: 2015-10-01, value: {sizes: [1276, 1726, 2177, 2628, 3078, 3529, 3980, 4430], eachAdditional: 451}, source: snap-limits}
  - {from: 2016-10-01, value: {sizes: [1287, 1738, 2189, 2639, 3090, 3541, 3991, 4442], eachAdditional: 451}, source: snap-limits}
  - {from: 2017-10-01, value: {sizes: [1307, 1760, 2213, 2665, 3118, 3571, 4024, 4477], eachAdditional: 453}, source: snap-limits}
  - {from: 2018-10-01, value: {sizes: [1316, 1784, 2252, 2720, 3188, 3656, 4124, 4592], eachAdditional: 468}, source: snap-limits}
  - {from: 2019-10-01, value: {sizes: [1354, 1832, 2311, 2790, 3269, 3748, 4227, 4705], eachAdditional: 479}, source: snap-limits}
  - {from: 2020-10-01, value: {sizes: [1383, 1868, 2353, 2839, 3324, 3809, 4295, 4780], eachAdditional: 486}, source: snap-limits}
  - {from: 2021-10-01, value: {sizes: [1396, 1888, 2379, 2871, 3363, 3855, 4347, 4839], eachAdditional: 492}, source: snap-limits}
  - {from: 2022-10-01, value: {sizes: [1473, 1984, 2495, 3007, 3518, 4029, 4541, 5052], eachAdditional: 512}, source: snap-limits}
  - {from: 2023-10-01, value: {sizes: [1580, 2137, 2694, 3250, 3807, 4364, 4921, 5478], eachAdditional: 557}, source: snap-limits}
  - {from: 2024-10-01, value: {sizes: [1632, 2215, 2798, 3380, 3963, 4546, 5129, 5712], eachAdditional: 583}, source: snap-limits}
  - {from: 2025-10-01, value: {sizes: [1696, 2292, 2888, 3483, 4079, 4675, 5271, 5867], eachAdditional: 596}, source: snap-limits}
  - {from: 2026-10-01, value: {sizes: [1729, 2345, 2960, 3575, 4191, 4806, 5421, 6037], eachAdditional: 616}, source: snap-2027}
food.netLimit:
  - {from: 2015-10-01, value: {sizes: [981, 1328, 1675, 2021, 2368, 2715, 3061, 3408], eachAdditional: 347}, source: snap-limits}
  - {from: 2016-10-01, value: {sizes: [990, 1337, 1684, 2030, 2377, 2724, 3070, 3417], eachAdditional: 347}, source: snap-limits}
  - {from: 2017-10-01, value: {sizes: [1005, 1354, 1702, 2050, 2399, 2747, 3095, 3444], eachAdditional: 349}, source: snap-limits}
  - {from: 2018-10-01, value: {sizes: [1012, 1372, 1732, 2092, 2452, 2812, 3172, 3532], eachAdditional: 360}, source: snap-limits}
  - {from: 2019-10-01, value: {sizes: [1041, 1410, 1778, 2146, 2515, 2883, 3251, 3620], eachAdditional: 369}, source: snap-limits}
  - {from: 2020-10-01, value: {sizes: [1064, 1437, 1810, 2184, 2557, 2930, 3304, 3677], eachAdditional: 374}, source: snap-limits}
  - {from: 2021-10-01, value: {sizes: [1074, 1452, 1830, 2209, 2587, 2965, 3344, 3722], eachAdditional: 379}, source: snap-limits}
  - {from: 2022-10-01, value: {sizes: [1133, 1526, 1920, 2313, 2706, 3100, 3493, 3886], eachAdditional: 394}, source: snap-limits}
  - {from: 2023-10-01, value: {sizes: [1215, 1644, 2072, 2500, 2929, 3357, 3785, 4214], eachAdditional: 429}, source: snap-limits}
  - {from: 2024-10-01, value: {sizes: [1255, 1704, 2152, 2600, 3049, 3497, 3945, 4394], eachAdditional: 449}, source: snap-limits}
  - {from: 2025-10-01, value: {sizes: [1305, 1763, 2221, 2680, 3138, 3596, 4055, 4513], eachAdditional: 459}, source: snap-limits}
  - {from: 2026-10-01, value: {sizes: [1330, 1804, 2277, 2750, 3224, 3697, 4170, 4644], eachAdditional: 474}, source: snap-2027}
food.standardDeduction:
  - {from: 2015-10-01, value: {sizes: [155, 155, 155, 168, 197, 226], eachAdditional: 0}, source: policyengine}
  - {from: 2016-10-01, value: {sizes: [157, 157, 157, 168, 197, 226], eachAdditional: 0}, source: policyengine}
  - {from: 2017-10-01, value: {sizes: [160, 160, 160, 170, 199, 228], eachAdditional: 0}, source: policyengine}
  - {from: 2018-10-01, value: {sizes: [164, 164, 164, 174, 204, 234], eachAdditional: 0}, source: policyengine}
  - {from: 2019-10-01, value: {sizes: [167, 167, 167, 178, 209, 240], eachAdditional: 0}, source: policyengine}
  - {from: 2020-10-01, value: {sizes: [167, 167, 167, 181, 212, 243], eachAdditional: 0}, source: policyengine}
  - {from: 2021-10-01, value: {sizes: [177, 177, 177, 184, 215, 246], eachAdditional: 0}, source: policyengine}
  - {from: 2022-10-01, value: {sizes: [193, 193, 193, 193, 225, 258], eachAdditional: 0}, source: policyengine}
  - {from: 2023-10-01, value: {sizes: [198, 198, 198, 208, 244, 279], eachAdditional: 0}, source: policyengine}
  - {from: 2024-10-01, value: {sizes: [204, 204, 204, 217, 254, 291], eachAdditional: 0}, source: policyengine}
  - {from: 2025-10-01, value: {sizes: [209, 209, 209, 223, 261, 299], eachAdditional: 0}, source: policyengine}
  - {from: 2026-10-01, value: {sizes: [217, 217, 217, 229, 268, 308], eachAdditional: 0}, source: snap-2027}
food.shelterCap:
  - {from: 2015-10-01, value: 504, source: policyengine}
  - {from: 2016-10-01, value: 517, source: policyengine}
  - {from: 2017-10-01, value: 535, source: policyengine}
  - {from: 2018-10-01, value: 552, source: policyengine}
  - {from: 2019-10-01, value: 569, source: policyengine}
  - {from: 2020-10-01, value: 586, source: policyengine}
  - {from: 2021-10-01, value: 597, source: policyengine}
  - {from: 2022-10-01, value: 624, source: policyengine}
  - {from: 2023-10-01, value: 672, source: policyengine}
  - {from: 2024-10-01, value: 712, source: policyengine}
  - {from: 2025-10-01, value: 744, source: policyengine}
  - {from: 2026-10-01, value: 769, source: snap-2027}
food.homelessDeduction:
  - {from: 2015-10-01, value: 143, source: snap-unchecked}
  - {from: 2019-10-01, value: 152.06, source: snap-unchecked}
  - {from: 2020-10-01, value: 156.74, source: snap-unchecked}
  - {from: 2021-10-01, value: 159.73, source: snap-unchecked}
  - {from: 2022-10-01, value: 166.81, source: snap-unchecked}
  - {from: 2023-10-01, value: 179.66, source: snap-news}
  - {from: 2024-10-01, value: 190.30, source: snap-news}
  - from: 2025-10-01
    value: 198.99
    source: snap-news
    note: "The figure for fiscal year 2027 is not in the tables, so this one stands in."
food.resourceLimit:
  - {from: 2015-10-01, value: 2250, source: snap-unchecked}
  - {from: 2021-10-01, value: 2500, source: snap-unchecked}
  - {from: 2022-10-01, value: 2750, source: snap-unchecked}
  - from: 2024-10-01
    value: 3000
    source: snap-news
    note: "Not checked for fiscal year 2027."
food.elderlyResourceLimit:
  - {from: 2015-10-01, value: 3250, source: snap-unchecked}
  - {from: 2017-10-01, value: 3500, source: snap-unchecked}
  - {from: 2021-10-01, value: 3750, source: snap-unchecked}
  - {from: 2022-10-01, value: 4250, source: snap-unchecked}
  - from: 2024-10-01
    value: 4500
    source: snap-news
    note: "Not checked for fiscal year 2027."
food.vehicleExclusion:
  - {from: 2015-10-01, value: 4650, source: 7 CFR 273.8(f)}
food.statuses:
  - from: 2015-10-01
    value: [LAWFUL_PERMANENT_RESIDENT, REFUGEE, ASYLEE, DEPORTATION_WITHHELD, CUBAN_HAITIAN_ENTRANT, TRAFFICKING_VICTIM, IRAQI_AFGHAN_SPECIAL_IMMIGRANT, AMERASIAN, PAROLEE, BATTERED, CONDITIONAL_ENTRANT]
    source: 7 CFR 273.4(a)
  - from: 2024-03-09
    value: [LAWFUL_PERMANENT_RESIDENT, REFUGEE, ASYLEE, DEPORTATION_WITHHELD, CUBAN_HAITIAN_ENTRANT, TRAFFICKING_VICTIM, IRAQI_AFGHAN_SPECIAL_IMMIGRANT, AMERASIAN, PAROLEE, BATTERED, CONDITIONAL_ENTRANT, COFA_MIGRANT]
    source: Public Law 118-42 division G section 209
  - from: 2025-07-04
    value: [LAWFUL_PERMANENT_RESIDENT, CUBAN_HAITIAN_ENTRANT, COFA_MIGRANT]
    source: Public Law 119-21 section 10108
food.certificationMonths:
  - {from: 2015-10-01, value: 12, source: 7 CFR 273.10(f)}
food.timeLimitUnderAge:
  - {from: 2025-07-04, value: 65, source: Public Law 119-21 section 10102}
food.needsOwnTables:
  - {from: 1980-01-01, value: false, source: default}
premium.programs:
  - {from: 1980-01-01, value: {}, source: default}
