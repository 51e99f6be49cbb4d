state: PA
date: 2027-03-18
cases:
  - case: SSI comes before the MAGI groups, however it is given
    source: 42 CFR 435.120, 435.119(b)(4)
    people:
      adult: {age: 40, incomes: [{type: SSI, amount: 994, frequency: MONTHLY}]}
      child: {age: 10, incomes: [{type: SSI, amount: 994, frequency: MONTHLY}]}
      coded: {age: 40, assistance: [I]}
    expect: {adult: {category: SSI}, child: {category: SSI}, coded: {category: SSI}}

  - case: The code for SSI gives way to dates that show its end
    people:
      income: {age: 40, wages: 900, assistance: [I], incomes: [{type: SSI, amount: 994, frequency: MONTHLY, until: 2027-02}]}
      history: {age: 40, wages: 900, assistance: [I], ssiHistory: {received: true, lastMonth: 2027-02}}
    expect: {income: {category: ADULT}, history: {category: ADULT}}

  - case: A 1634 state does not ask an SSI recipient for a status
    source: 42 CFR 435.909(a)
    people: {a: {age: 70, citizenship: null, incomes: [{type: SSI, amount: 994, frequency: MONTHLY}]}}
    expect: {a: {category: SSI, reasons: [STATUS_CHECKED_FOR_SSI]}}

  - case: In a 209(b) state its own test comes first, and then the adult group
    source: 42 CFR 435.121, 435.119(b)(4), 435.911(c)
    options: {ssi.link: STATE_RULES, aged.resourceLimit: {individual: 1500, couple: 2250}}
    people:
      within: {age: 40, resources: [{type: SAVINGS, value: 1500}], incomes: [{type: SSI, amount: 994, frequency: MONTHLY}]}
      over: {age: 40, resources: [{type: SAVINGS, value: 1800}], incomes: [{type: SSI, amount: 994, frequency: MONTHLY}]}
      untold: {age: 40, incomes: [{type: SSI, amount: 994, frequency: MONTHLY}]}
    expect:
      within: {category: AGED_BLIND_DISABLED}
      over: {category: ADULT, monthlyIncome: 0, reasons: [ENGAGEMENT_EXCLUDED], says: has a disability}
      untold: {category: ADULT}

  - case: The codes for aid to the blind and for Temporary Assistance reach Medicaid
    state: TX
    options: {cash.automatic: true}
    people:
      blind: {age: 40, assistance: [F], resources: []}
      grant: {age: 40, assistance: [C]}
    expect: {blind: {category: AGED_BLIND_DISABLED}, grant: {category: CASH_ASSISTANCE}}

  - case: A child who is not applying is covered when other facts show it
    source: 42 CFR 435.119(c)
    people:
      a: {age: 40, wages: 1500}
      onSsi: {age: 16, parents: [a], applying: false, incomes: [{type: SSI, amount: 994, frequency: MONTHLY}]}
      b: {age: 40, wages: 1500}
      enrolled: {age: 16, parents: [b], applying: false, enrolled: {program: CHIP, through: 2027-12-31}}
      c: {age: 40, wages: 1500}
      adopted: {age: 16, parents: [c], applying: false, titleIvE: true}
      d: {age: 40, wages: 1500}
      uncovered: {age: 16, parents: [d], applying: false}
    expect:
      a: {category: ADULT, says: cares for a child under 14 or for someone with a disability}
      b: {category: ADULT}
      c: {category: ADULT}
      d: {reasons: [CHILD_NOT_COVERED]}
