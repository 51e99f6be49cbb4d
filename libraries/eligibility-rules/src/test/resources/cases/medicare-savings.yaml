# QMB's limit for one is $1,305 by the 2025 guideline and $1,330 by that of 2026. QI's is $1,761 and $1,796.
state: TX
date: 2026-01-15
cases:
  - case: January's rise is left out, whether it is worked back, dated or stated
    source: 42 USC 1396d(p)(2)(D); 2.8% makes $1,310 into $1,346, and $1,320 into $1,356
    people:
      newAmount: {age: 75, medicare: true, resources: [], ssiHistory: {received: false}, incomes: [{type: SOCIAL_SECURITY, amount: 1346, frequency: MONTHLY}]}
      dated: {age: 75, medicare: true, resources: [], ssiHistory: {received: false}, incomes: [{type: SOCIAL_SECURITY, amount: 1320, frequency: MONTHLY, until: 2025-12}, {type: SOCIAL_SECURITY, amount: 1356, frequency: MONTHLY, from: 2026-01}]}
      stated: {age: 75, medicare: true, resources: [], ssiHistory: {received: false}, incomes: [{type: SOCIAL_SECURITY, amount: 1365, frequency: MONTHLY, costOfLivingRise: {year: 2026, amount: 40}}]}
      notYetRaised: {age: 75, medicare: true, resources: [], ssiHistory: {received: false}, incomes: [{type: SOCIAL_SECURITY, amount: 1346, frequency: MONTHLY, costOfLivingRise: {year: 2026, amount: 0}}]}
      statedLastYear: {age: 75, medicare: true, resources: [], ssiHistory: {received: false}, incomes: [{type: SOCIAL_SECURITY, amount: 1346, frequency: MONTHLY, costOfLivingRise: {year: 2025, amount: 0}}]}
    expect:
      newAmount: {medicareSavings: QMB, reasons: [RISE_LEFT_OUT], says: "$36.00"}
      dated: {medicareSavings: QMB, says: "$1,300.00"}
      stated: {medicareSavings: QMB, says: "$40.00"}
      notYetRaised: {medicareSavings: SLMB}
      statedLastYear: {medicareSavings: QMB}

  - case: Only Social Security's rise is left out
    source: 42 USC 1396d(p)(2)(D)(i)
    people:
      a: {age: 75, medicare: true, resources: [], ssiHistory: {received: false}, incomes: [{type: PENSION, amount: 1346, frequency: MONTHLY}]}
    expect: {a: {medicareSavings: SLMB}}

  - case: A spouse's rise is left out too
    source: $891 each becomes $915; $1,782 less $20 is within a couple's $1,763
    people:
      a: {age: 75, medicare: true, resources: [], ssiHistory: {received: false}, spouse: b, incomes: [{type: SOCIAL_SECURITY, amount: 915, frequency: MONTHLY}]}
      b: {age: 75, medicare: true, resources: [], ssiHistory: {received: false}, incomes: [{type: SOCIAL_SECURITY, amount: 915, frequency: MONTHLY}]}
    expect: {a: {medicareSavings: QMB, says: "$48.00"}}

  - case: QI has the same rule, through February
    source: 42 CFR 435.125(b); $1,824 was $1,775
    date: 2026-02-28
    people: {a: {age: 75, medicare: true, resources: [], ssiHistory: {received: false}, incomes: [{type: SOCIAL_SECURITY, amount: 1824, frequency: MONTHLY}]}}
    expect: {a: {medicareSavings: QI}}

  - case: From March the whole benefit meets the new limit
    date: 2026-03-01
    people:
      at: {age: 75, medicare: true, resources: [], ssiHistory: {received: false}, incomes: [{type: SOCIAL_SECURITY, amount: 1350, frequency: MONTHLY}]}
      over: {age: 75, medicare: true, resources: [], ssiHistory: {received: false}, incomes: [{type: SOCIAL_SECURITY, amount: 1351, frequency: MONTHLY}]}
      lost: {age: 75, medicare: true, resources: [], ssiHistory: {received: false}, incomes: [{type: SOCIAL_SECURITY, amount: 1824, frequency: MONTHLY}]}
    expect: {at: {medicareSavings: QMB}, over: {medicareSavings: SLMB}, lost: {medicareSavings: null}}

  - case: The rise of 2027
    source: 91 FR 67380; 3.6% makes $1,340 into $1,388
    date: 2027-01-15
    people: {a: {age: 75, medicare: true, resources: [], ssiHistory: {received: false}, incomes: [{type: SOCIAL_SECURITY, amount: 1388, frequency: MONTHLY}]}}
    expect: {a: {medicareSavings: QMB, says: "$1,320.00"}}

  - case: The rise counts at once for a spend-down
    source: $1,346 less $20 and Pennsylvania's $425
    state: PA
    people: {a: {age: 75, medicare: true, resources: [], ssiHistory: {received: false}, incomes: [{type: SOCIAL_SECURITY, amount: 1346, frequency: MONTHLY}]}}
    expect: {a: {medicareSavings: QMB, spendDown.monthly: 901}}

  - case: An SSI recipient with Medicare is deemed a QMB, with no question about resources
    source: 42 CFR 435.909(b)
    date: 2027-06-01
    people: {a: {age: 66, medicare: true, incomes: [{type: SSI, amount: 994, frequency: MONTHLY}]}, noMedicare: {age: 66, incomes: [{type: SSI, amount: 994, frequency: MONTHLY}]}}
    expect:
      a: {category: SSI, medicareSavings: QMB, reasons: [QMB_DEEMED]}
      noMedicare: {category: SSI, medicareSavings: null}

  - case: A group payer deems only those whose Part A is free
    source: 42 CFR 435.909(b)
    options: {savings.partABuyIn: false}
    people:
      free: {age: 66, medicare: true, premiumFreePartA: true, incomes: [{type: SSI, amount: 994, frequency: MONTHLY}]}
      pays: {age: 66, medicare: true, premiumFreePartA: false, incomes: [{type: SSI, amount: 994, frequency: MONTHLY}]}
    expect: {free: {medicareSavings: QMB}, pays: {medicareSavings: null, reasons: [RESOURCES_NEEDED]}}
