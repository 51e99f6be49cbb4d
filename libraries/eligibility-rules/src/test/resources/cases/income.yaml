# 42 CFR 435.603(d), (e) and (i). The 2026 guideline is $15,960 and $5,680 for each more, so 138%
# for one is $1,835.40 a month. In 2026 a dependant files above $16,100 earned or $1,350 unearned.
state: PA
date: 2026-06-15
cases:
  - case: At the limit and a cent over it
    people: {at: {age: 30, wages: 1835.40}, over: {age: 30, wages: 1835.41}, under: {age: 30, wages: 1768.90}}
    expect:
      at: {category: ADULT, percentOfPoverty: 138, reasons: [INCOME_WITHIN_DISREGARD]}
      over: {outcome: INELIGIBLE, says: "$1,835.41 a month for a household of 1 is over the limit of $1,835.40"}
      under: {category: ADULT, reasons: [INCOME_WITHIN_LIMIT]}
  - case: Every frequency
    people:
      w: {age: 30, incomes: [{type: WAGES, amount: 300, frequency: WEEKLY}]}
      b: {age: 30, incomes: [{type: WAGES, amount: 600, frequency: BIWEEKLY}]}
      s: {age: 30, incomes: [{type: WAGES, amount: 650, frequency: SEMIMONTHLY}]}
      q: {age: 30, incomes: [{type: PENSION, amount: 3900, frequency: QUARTERLY}]}
      y: {age: 30, incomes: [{type: WAGES, amount: 15600, frequency: YEARLY}]}
    expect: {w: {monthlyIncome: 1300}, b: {monthlyIncome: 1300}, s: {monthlyIncome: 1300}, q: {monthlyIncome: 1300}, y: {monthlyIncome: 1300}}
  - case: What counts and what does not
    people:
      a:
        age: 40
        incomes:
          - {type: SOCIAL_SECURITY, amount: 500, frequency: MONTHLY}
          - {type: UNEMPLOYMENT, amount: 200, frequency: MONTHLY}
          - {type: TAX_EXEMPT_INTEREST, amount: 10, frequency: MONTHLY}
          - {type: SELF_EMPLOYMENT, amount: -100, frequency: MONTHLY}
          - {type: SSI, amount: 900, frequency: MONTHLY}
          - {type: CHILD_SUPPORT, amount: 900, frequency: MONTHLY}
          - {type: SCHOLARSHIP, amount: 900, frequency: MONTHLY}
          - {type: TRIBAL, amount: 900, frequency: MONTHLY}
    expect: {a: {monthlyIncome: 610, nonMagiReview: true}}
  - case: Deductions come off, student loan interest only to $2,500 a year
    people:
      a:
        age: 30
        wages: 2100
        deductions:
          - {type: PRE_TAX_CONTRIBUTION, amount: 100, frequency: MONTHLY}
          - {type: STUDENT_LOAN_INTEREST, amount: 400, frequency: MONTHLY}
    expect: {a: {monthlyIncome: 1791.67, eligible: true}}
  - case: A lump sum counts in its own month only
    people:
      now: {age: 30, incomes: [{type: OTHER_TAXABLE, amount: 20000, frequency: ONCE}]}
      before: {age: 30, incomes: [{type: OTHER_TAXABLE, amount: 20000, frequency: ONCE, receivedIn: 2026-05}]}
    expect: {now: {monthlyIncome: 20000, eligible: false}, before: {monthlyIncome: 0, eligible: true}}
  - case: Winnings of $90,000 count over three months, for the winner alone
    source: 42 USC 1396a(e)(14)(K)
    people:
      winner: {age: 30, spouse: spouse, incomes: [{type: GAMBLING, amount: 90000, frequency: ONCE, receivedIn: 2026-04}]}
      spouse: {age: 30}
      earlier: {age: 30, incomes: [{type: GAMBLING, amount: 89999, frequency: ONCE, receivedIn: 2026-04}]}
    expect: {winner: {monthlyIncome: 30000}, spouse: {monthlyIncome: 0}, earlier: {monthlyIncome: 0}}
  - case: A child's income counts only above a filing threshold
    people:
      p1: {age: 40, tax: {files: true, claims: [at]}}
      at: {age: 17, parents: [p1], tax: {files: true}, incomes: [{type: WAGES, amount: 16100, frequency: YEARLY}]}
      p2: {age: 40}
      over: {age: 17, parents: [p2], incomes: [{type: WAGES, amount: 16104, frequency: YEARLY}]}
      p3: {age: 40}
      saver: {age: 12, parents: [p3], incomes: [{type: INTEREST, amount: 1356, frequency: YEARLY}]}
      p4: {age: 40}
      survivor: {age: 12, parents: [p4], incomes: [{type: SOCIAL_SECURITY, amount: 1400, frequency: MONTHLY}]}
      p5: {age: 40}
      sitter: {age: 15, parents: [p5], incomes: [{type: SELF_EMPLOYMENT, amount: 480, frequency: YEARLY}]}
      p6: {age: 40}
      both: {age: 17, parents: [p6], wages: 500, incomes: [{type: INTEREST, amount: 456, frequency: YEARLY}]}
    expect:
      p1: {monthlyIncome: 0}
      at: {monthlyIncome: 0}
      p2: {monthlyIncome: 1342}
      p3: {monthlyIncome: 113}
      p4: {monthlyIncome: 0}
      p5: {monthlyIncome: 40}
      p6: {monthlyIncome: 538}
  - case: The disregard does not choose a group
    source: Pennsylvania's parent standard is 33%; $650 for two is 36%
    people:
      parent: {age: 30, wages: 650}
      kid: {age: 5, parents: [parent]}
    expect: {parent: {category: ADULT}}
  - case: It does apply to the parent standard when that is the highest
    people:
      parent: {age: 66, wages: 650}
      kid: {age: 15, parents: [parent]}
    expect: {parent: {category: PARENT_CARETAKER, nonMagiReview: true, reasons: [INCOME_WITHIN_DISREGARD]}}
  - case: It applies in Medicaid before CHIP is tried
    source: 138% for two is $2,488.60, and 319% is $5,752.63
    people:
      a: {age: 30, wages: 2488.60}
      medicaid: {age: 9, parents: [a]}
      b: {age: 30, wages: 5752.63}
      chip: {age: 9, parents: [b]}
      c: {age: 30, wages: 5752.64}
      neither: {age: 9, parents: [c]}
    expect: {medicaid: {program: MEDICAID}, chip: {program: CHIP}, neither: {program: null}}
  - case: Gap filling needs the year's income to be known and below the guideline
    people:
      below: {age: 30, wages: 3000, yearlyIncome: 15959}
      at: {age: 30, wages: 3000, yearlyIncome: 15960}
      untold: {age: 30, wages: 3000}
    expect:
      below: {category: ADULT, reasons: [GAP_FILLING]}
      at: {eligible: false, trace: [NO_GAP_FILLING]}
      untold: {eligible: false, reasons: [YEARLY_INCOME_MAY_HELP]}
  - case: On February 28 last year's guideline still holds
    source: 138% of $15,650 is $1,799.75 a month
    date: 2026-02-28
    people: {a: {age: 30, wages: 1820}}
    expect: {a: {eligible: false, says: "$1,799.75"}}
  - case: On March 1 the new one does
    date: 2026-03-01
    people: {a: {age: 30, wages: 1820}}
    expect: {a: {eligible: true}}
  - case: A state may adopt it later
    date: 2026-03-31
    options: {poverty.adoptedOn: 04-01}
    people: {a: {age: 30, wages: 1820}}
    expect: {a: {eligible: false}}
  - case: A guideline that is due and missing is said to be
    date: 2027-03-01
    people: {a: {age: 10}}
    expect: {a: {eligible: true, reasons: [GUIDELINE_OVERDUE]}}
  - case: Alaska has its own guideline
    state: AK
    people: {a: {age: 30, wages: 1662.50}}
    expect: {a: {percentOfPoverty: 100}}
  - case: So has Hawaii
    state: HI
    people: {a: {age: 30, wages: 1530}}
    expect: {a: {percentOfPoverty: 100}}
  - case: Missouri's parents have a dollar table
    source: $241 for two, and $312 once 5% of the 2019 guideline is added and rounded up
    state: MO
    date: 2019-06-15
    people:
      at: {age: 30, wages: 312}
      kid1: {age: 5, parents: [at]}
      over: {age: 30, wages: 313}
      kid2: {age: 5, parents: [over]}
    expect: {at: {category: PARENT_CARETAKER}, over: {eligible: false, reasons: [INCOME_OVER_LIMIT, GROUP_NOT_OFFERED]}}
  - case: Virginia's table goes by area, which is asked for only when the result turns on it
    source: For two, $495 a month in group 1 and $859 in group 3
    state: VA
    people:
      north: {age: 30, wages: 800, area: GROUP_3}
      kid1: {age: 5, parents: [north]}
      untold: {age: 30, wages: 800}
      kid2: {age: 5, parents: [untold]}
      gran: {age: 70, wages: 600, tax: {files: true, claims: [kid3]}}
      kid3: {age: 5, caretaker: gran}
    expect: {north: {category: PARENT_CARETAKER}, untold: {category: ADULT}, gran: {eligible: false, needs: [area, resources]}}
  - case: A lump sum in a poor year does not cost the month
    people: {a: {age: 30, wages: 500, incomes: [{type: GAMBLING, amount: 5000, frequency: ONCE}]}}
    expect: {a: {monthlyIncome: 5500, eligible: true, reasons: [GAP_FILLING]}}
  - case: A capital loss offsets $3,000 a year, and pre-tax amounts come only off pay
    source: 26 USC 1211(b)
    people:
      a: {age: 30, wages: 8000, incomes: [{type: CAPITAL_GAINS, amount: -90000, frequency: YEARLY}]}
      b:
        age: 62
        incomes: [{type: SOCIAL_SECURITY, amount: 3000, frequency: MONTHLY}]
        deductions: [{type: PRE_TAX_CONTRIBUTION, amount: 2000, frequency: MONTHLY}]
    expect: {a: {monthlyIncome: 7750}, b: {monthlyIncome: 3000}}
  - case: A cent a year over the limit is not shown as equal to it
    people: {a: {age: 30, incomes: [{type: WAGES, amount: 22024.81, frequency: YEARLY}]}}
    expect: {a: {eligible: false, says: "$1,835.41"}}
