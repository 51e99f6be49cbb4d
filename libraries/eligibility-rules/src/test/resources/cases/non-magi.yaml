# In 2026 SSI pays $994, or $1,491 for a couple. Texas covers the aged at that rate, with no
# spend-down for them.
state: TX
date: 2026-06-15
cases:
  - case: The first $20 of any income does not count
    source: 20 CFR 416.1124(c)(12); $1,014 less $20 is $994
    people:
      at: {age: 70, resources: [], incomes: [{type: PENSION, amount: 1014, frequency: MONTHLY}]}
      over: {age: 70, resources: [], incomes: [{type: PENSION, amount: 1014.01, frequency: MONTHLY}]}
    expect:
      at: {eligible: true, category: AGED_BLIND_DISABLED}
      over: {outcome: INELIGIBLE, says: "$994.01"}

  - case: Of earnings, $20, $65 and half of the rest do not count
    source: 20 CFR 416.1112; ($2,073 - $85) / 2 is $994
    people:
      at: {age: 40, disabled: true, resources: [], wages: 2073}
      over: {age: 40, blind: true, resources: [], wages: 2073.02}
    expect:
      at: {eligible: true}
      over: {outcome: INELIGIBLE}

  - case: An aged couple has one $20 and the couple's limits
    source: 20 CFR 416.1163(e); $1,511 less $20 is $1,491
    people:
      al: {age: 70, spouse: bea, resources: [{type: SAVINGS, value: 2900}], incomes: [{type: PENSION, amount: 1300, frequency: MONTHLY}]}
      bea: {age: 68, resources: [{type: CASH, value: 100}], incomes: [{type: PENSION, amount: 211, frequency: MONTHLY}]}
    expect:
      al: {eligible: true, says: "$1,491.00"}
      bea: {eligible: true, says: "$3,000.00"}

  - case: A spouse's income is deemed only above $497, after $497 for each child
    source: 20 CFR 416.1163(d); $994 - $497 is not deemed; with $1,100, $1,000 + $603 - $20 is $1,583
    people:
      al: {age: 70, spouse: bea, resources: [], incomes: [{type: PENSION, amount: 1000, frequency: MONTHLY}]}
      bea: {age: 50, applying: false, resources: [], incomes: [{type: PENSION, amount: 994, frequency: MONTHLY}]}
      kid: {age: 10, applying: false, parents: [bea]}
      cy: {age: 70, spouse: di, resources: [], incomes: [{type: PENSION, amount: 1000, frequency: MONTHLY}]}
      di: {age: 50, applying: false, resources: [], incomes: [{type: PENSION, amount: 1100, frequency: MONTHLY}]}
      kid2: {age: 10, applying: false, parents: [di]}
    expect:
      al: {eligible: true, says: "$980.00"}
      cy: {eligible: false, says: "$1,583.00"}

  - case: A spouse's cash assistance and pension fund are not deemed
    source: 20 CFR 416.1161(a) and 416.1202(a)
    people:
      al: {age: 70, spouse: bea, resources: [], incomes: [{type: PENSION, amount: 900, frequency: MONTHLY}]}
      bea: {age: 46, applying: false, resources: [{type: RETIREMENT_ACCOUNT, value: 30000}], incomes: [{type: TANF, amount: 700, frequency: MONTHLY}]}
    expect: {al: {eligible: true, says: "$880.00"}}

  - case: A parent's income is deemed to a disabled child after the parent's own allowance
    source: 20 CFR 416.1165; ($4,101 - $85) / 2 - $994 is $1,014, and less $20 is $994
    people:
      mo: {age: 40, applying: false, wages: 4101, resources: [{type: SAVINGS, value: 4000}]}
      kid: {age: 10, disabled: true, parents: [mo], resources: []}
    expect:
      kid: {category: AGED_BLIND_DISABLED, says: "$994.00"}

  - case: The home, one vehicle, goods and $1,500 for burial do not count
    source: 20 CFR 416.1210
    people:
      at:
        age: 70
        resources: [{type: HOME, value: 200000}, {type: VEHICLE, value: 9000}, {type: VEHICLE, value: 500}, {type: HOUSEHOLD_GOODS, value: 4000}, {type: BURIAL_FUND, value: 1600}, {type: SAVINGS, value: 1400}]
      over: {age: 70, resources: [{type: SAVINGS, value: 2000.01}]}
    expect:
      at: {eligible: true, says: "that count, $2,000.00"}
      over: {outcome: INELIGIBLE, reasons: [RESOURCES_OVER_LIMIT]}

  - case: A missing fact is asked for when the result turns on it, and only then
    source: 42 CFR 435.952
    people:
      poor: {age: 70}
      retired: {age: 70, resources: [], incomes: [{type: SOCIAL_SECURITY, amount: 1400, frequency: MONTHLY}]}
      rich: {age: 70, incomes: [{type: PENSION, amount: 5000, frequency: MONTHLY}]}
    expect:
      poor: {outcome: NEEDS_INFORMATION, program: null, needs: [resources]}
      retired: {outcome: NEEDS_INFORMATION, needs: [ssiHistory]}
      rich: {outcome: INELIGIBLE, needs: []}

  - case: SSI is enough in a section 1634 state
    source: 42 CFR 435.120
    people:
      a: {age: 70, incomes: [{type: SSI, amount: 994, frequency: MONTHLY}]}
    expect: {a: {category: SSI, reasons: [SSI_AUTOMATIC]}}

  - case: SSI is enough on application in an SSI-criteria state
    source: 42 CFR 435.120
    state: KS
    people:
      a: {age: 70, incomes: [{type: SSI, amount: 994, frequency: MONTHLY}]}
    expect: {a: {category: SSI, reasons: [SSI_ON_APPLICATION]}}

  - case: A 209(b) state applies its own limits to people on SSI
    source: 42 CFR 435.121; Connecticut's resource limit is $1,600
    state: CT
    people:
      within: {age: 70, resources: [{type: SAVINGS, value: 1600}], incomes: [{type: SSI, amount: 994, frequency: MONTHLY}]}
      over: {age: 70, resources: [{type: SAVINGS, value: 1900}], incomes: [{type: SSI, amount: 994, frequency: MONTHLY}]}
    expect:
      within: {category: AGED_BLIND_DISABLED}
      over: {outcome: INELIGIBLE, reasons: [SSI_NOT_ENOUGH, RESOURCES_OVER_LIMIT]}

  - case: Cash assistance is enough in Maryland
    source: Maryland Medical Assistance Manual 1200.2(a)
    state: MD
    people:
      a: {age: 30, wages: 3000, cashAssistance: TEMPORARY_ASSISTANCE}
    expect: {a: {category: CASH_ASSISTANCE}}

  - case: A disabled adult child keeps Medicaid, and without his history is asked
    source: A.M.C. v. Smith; 42 USC 1383c(c)
    state: OH
    people:
      ray:
        age: 40
        disabled: true
        resources: [{type: SAVINGS, value: 500}]
        incomes: [{type: SOCIAL_SECURITY, amount: 1400, frequency: MONTHLY}]
        ssiHistory: {received: true, lastMonth: 2026-03, endedBy: CHILDS_BENEFIT, disabledBefore22: true}
      unknown: {age: 40, disabled: true, medicare: true, resources: [{type: SAVINGS, value: 500}], incomes: [{type: SOCIAL_SECURITY, amount: 1400, frequency: MONTHLY}]}
    expect:
      ray: {category: DISABLED_ADULT_CHILD, says: "$1,400.00"}
      unknown: {outcome: NEEDS_INFORMATION, needs: [ssiHistory]}

  - case: A benefit that rose from $500 to $750 has $250 left out, and a widow's the same
    source: Wisconsin Medicaid Eligibility Handbook 25.2; 42 USC 1383c(d)
    people:
      child:
        age: 40
        disabled: true
        resources: []
        incomes: [{type: SOCIAL_SECURITY, amount: 750, frequency: MONTHLY}]
        ssiHistory: {received: true, lastMonth: 2026-03, endedBy: CHILDS_BENEFIT, benefitBefore: 500, disabledBefore22: true}
      widow:
        age: 58
        disabled: true
        resources: []
        incomes: [{type: SOCIAL_SECURITY, amount: 1500, frequency: MONTHLY}]
        ssiHistory: {received: true, lastMonth: 2026-03, endedBy: WIDOWS_BENEFIT}
      onMedicare:
        age: 58
        disabled: true
        medicare: true
        resources: []
        incomes: [{type: SOCIAL_SECURITY, amount: 1500, frequency: MONTHLY}]
        ssiHistory: {received: true, lastMonth: 2026-03, endedBy: WIDOWS_BENEFIT}
    expect:
      child: {category: DISABLED_ADULT_CHILD, says: "$250.00"}
      widow: {category: DISABLED_WIDOW}
      onMedicare: {eligible: false, medicareSavings: SLMB}

  - case: A widow is not covered as one with over $2,000, or at 65
    source: Maryland Medical Assistance Manual 1200.2(b)(4)
    state: MD
    people:
      at: {age: 58, disabled: true, resources: [{type: CASH, value: 2000}], incomes: [{type: SOCIAL_SECURITY, amount: 2500, frequency: MONTHLY}], ssiHistory: {received: true, lastMonth: 2026-03, endedBy: WIDOWS_BENEFIT}}
      over: {age: 58, disabled: true, resources: [{type: CASH, value: 2000.01}], incomes: [{type: SOCIAL_SECURITY, amount: 2500, frequency: MONTHLY}], ssiHistory: {received: true, lastMonth: 2026-03, endedBy: WIDOWS_BENEFIT, withSocialSecurity: false}}
      aged: {age: 65, disabled: true, resources: [], incomes: [{type: SOCIAL_SECURITY, amount: 2500, frequency: MONTHLY}], ssiHistory: {received: true, lastMonth: 2026-03, endedBy: WIDOWS_BENEFIT, withSocialSecurity: false}}
    expect:
      at: {category: DISABLED_WIDOW}
      over: {eligible: false}
      aged: {eligible: false}

  - case: Pickle in 2024, by the published factors of 0.1582 and 0.031
    source: Texas Medicaid for the Elderly and People with Disabilities Handbook G-4300
    date: 2024-06-15
    people:
      since2021: {age: 70, resources: [], incomes: [{type: SOCIAL_SECURITY, amount: 1100, frequency: MONTHLY}], ssiHistory: {received: true, lastMonth: 2021-12, withSocialSecurity: true}}
      since2023: {age: 70, resources: [], incomes: [{type: SOCIAL_SECURITY, amount: 1100, frequency: MONTHLY}], ssiHistory: {received: true, lastMonth: 2023-01, withSocialSecurity: true}}
    expect:
      since2021: {category: PICKLE, says: "$906.00"}
      since2023: {outcome: INELIGIBLE, says: "$1,046.00"}

  - case: QMB, SLMB and QI at 100, 120 and 135 percent, after $20
    source: 42 USC 1396a(a)(10)(E); $1,330, $1,596 and $1,796 a month
    people:
      both: {age: 70, medicare: true, resources: [], incomes: [{type: PENSION, amount: 900, frequency: MONTHLY}]}
      qmb: {age: 70, medicare: true, resources: [{type: SAVINGS, value: 9950}], incomes: [{type: PENSION, amount: 1350, frequency: MONTHLY}]}
      slmb: {age: 70, medicare: true, resources: [], incomes: [{type: PENSION, amount: 1351, frequency: MONTHLY}]}
      qi: {age: 70, medicare: true, resources: [], incomes: [{type: PENSION, amount: 1816, frequency: MONTHLY}]}
      none: {age: 70, medicare: true, resources: [], incomes: [{type: PENSION, amount: 1817, frequency: MONTHLY}]}
      unknown: {age: 70, medicare: true, incomes: [{type: PENSION, amount: 1500, frequency: MONTHLY}]}
    expect:
      both: {eligible: true, medicareSavings: QMB}
      qmb: {eligible: false, medicareSavings: QMB}
      slmb: {medicareSavings: SLMB}
      qi: {medicareSavings: QI}
      none: {outcome: INELIGIBLE, medicareSavings: null}
      unknown: {outcome: NEEDS_INFORMATION, needs: [resources]}

  - case: Washington's spend-down under its limit of 2013, $710
    source: Washington DSHS; $812 less $20 is $82 over, and $492 over six months
    state: WA
    options: {ssi.rate: {individual: 710, couple: 1066}, medicallyNeedy.incomeLimit: ssi}
    people:
      a: {age: 67, resources: [{type: SAVINGS, value: 1000}], ssiHistory: {received: false}, incomes: [{type: SOCIAL_SECURITY, amount: 812, frequency: MONTHLY}]}
    expect:
      a: {outcome: INELIGIBLE, spendDown.monthly: 82, spendDown.amount: 492, spendDown.end: "2026-11-30"}

  - case: Missouri spends down a month at a time, to its own limit
    source: 42 CFR 435.121(f); $1,500 less $20 is $349 over $1,131
    state: MO
    people:
      a: {age: 70, resources: [], incomes: [{type: PENSION, amount: 1500, frequency: MONTHLY}]}
    expect:
      a: {spendDown.amount: 349, spendDown.end: "2026-06-30"}

  - case: A parent is tried as medically needy only when resources are given
    source: 42 CFR 435.603(g); six months of $3,000 less Maryland's $2,350
    state: MD
    people:
      mo: {age: 30, wages: 3000, resources: []}
      kid: {age: 5, parents: [mo]}
      pa: {age: 30, wages: 3000}
      kid2: {age: 5, parents: [pa]}
    expect:
      mo: {outcome: INELIGIBLE, spendDown.amount: 15650}
      pa: {outcome: INELIGIBLE, spendDown: null}

  - case: A spend-down is exact over its six months
    source: 6 x $1,780, plus half of (26 x $100.01 - 6 x $65), less $2,550; and 6 x $2,980 less $2,650
    state: PA
    people:
      weekly: {age: 75, medicare: true, resources: [], ssiHistory: {received: false}, incomes: [{type: SOCIAL_SECURITY, amount: 1800, frequency: MONTHLY}, {type: WAGES, amount: 100.01, frequency: WEEKLY}]}
      husband: {age: 75, medicare: true, resources: [], ssiHistory: {received: false}, spouse: wife, incomes: [{type: SOCIAL_SECURITY, amount: 1800, frequency: MONTHLY}]}
      wife: {age: 75, medicare: true, resources: [], ssiHistory: {received: false}, incomes: [{type: SOCIAL_SECURITY, amount: 1200, frequency: MONTHLY}]}
    expect:
      weekly: {spendDown.amount: 9235.13}
      husband: {spendDown.amount: 15230}

  - case: A student of 18 makes a parent medically needy where the state counts such a child
    source: 42 CFR 435.4
    state: MD
    options: {parent.childUnderAge: 18, parent.studentAged18: true}
    people:
      mo: {age: 45, wages: 3000, resources: []}
      kid: {age: 18, student: true, parents: [mo]}
    expect: {mo: {reasons: [SPEND_DOWN]}}
