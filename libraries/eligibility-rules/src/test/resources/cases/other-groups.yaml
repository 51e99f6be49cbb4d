# Groups that Casewell does not decide are named only when a fact points to them.
state: TX
date: 2026-06-15
cases:
  - case: Income alone points to no group
    state: PA
    people:
      adult: {age: 40, wages: 9000}
      parent: {age: 40, wages: 9000}
      child: {age: 9, parents: [parent]}
      retired: {age: 75, medicare: true, resources: [], ssiHistory: {received: false}, incomes: [{type: SOCIAL_SECURITY, amount: 4000, frequency: MONTHLY}]}
    expect:
      adult: {outcome: INELIGIBLE, otherGroups: []}
      parent: {otherGroups: []}
      child: {otherGroups: []}
      retired: {otherGroups: []}

  - case: Each fact points to its group
    people:
      resident: {age: 75, medicare: true, resources: [], ssiHistory: {received: false}, longTermCare: true, incomes: [{type: SOCIAL_SECURITY, amount: 2200, frequency: MONTHLY}]}
      works: {age: 40, disabled: true, wages: 4000, resources: [], ssiHistory: {received: false}}
      hadSsi: {age: 40, disabled: true, wages: 2500, resources: [], ssiHistory: {received: true, lastMonth: 2026-01}}
      paysPartA: {age: 50, disabled: true, medicare: true, premiumFreePartA: false, wages: 4500, resources: [], ssiHistory: {received: false}}
      earlyMedicare: {age: 50, medicare: true, wages: 4500, resources: [], ssiHistory: {received: false}}
      supplement: {age: 75, medicare: true, resources: [], ssiHistory: {received: false}, assistance: [S], incomes: [{type: SOCIAL_SECURITY, amount: 1100, frequency: MONTHLY}]}
      fostered: {birthDate: 2002-01-01, formerFosterCare: {state: OH}}
    expect:
      resident: {outcome: INELIGIBLE, otherGroups: [LONG_TERM_CARE], says: not yet decided whether this person can get Medicaid for people who need long-term care}
      works: {otherGroups: [WORKING_DISABLED]}
      hadSsi: {otherGroups: [WORKING_DISABLED, WORKING_AFTER_SSI]}
      paysPartA: {otherGroups: [WORKING_DISABLED, QDWI]}
      earlyMedicare: {otherGroups: [DISABILITY]}
      supplement: {otherGroups: [STATE_SUPPLEMENT]}
      fostered: {otherGroups: [FOSTER_CARE_ELSEWHERE]}

  - case: CHIP is short of full Medicaid
    source: 42 CFR 435.225; $4,500 for two is 250% of the guideline
    state: PA
    people:
      parent: {age: 40, wages: 4500, resources: [{type: SAVINGS, value: 50000}]}
      child: {age: 9, parents: [parent], disabled: true, resources: [], ssiHistory: {received: false}}
    expect: {child: {program: CHIP, otherGroups: [DISABLED_CHILD]}}

  - case: The medically needy are named when they could not be tried
    options: {medicallyNeedy.groups: [AGED, PREGNANT], medicallyNeedy.incomeLimit: none}
    people:
      noLimit: {age: 75, medicare: true, resources: [], ssiHistory: {received: false}, incomes: [{type: SOCIAL_SECURITY, amount: 4000, frequency: MONTHLY}]}
      pregnant: {age: 30, wages: 9000, pregnancy: {babies: 1}}
    expect: {noLimit: {otherGroups: [MEDICALLY_NEEDY]}, pregnant: {otherGroups: [MEDICALLY_NEEDY]}}

  - case: None is named with full Medicaid, or where no group could help
    people:
      covered: {age: 75, medicare: true, resources: [], ssiHistory: {received: false}, longTermCare: true, incomes: [{type: SOCIAL_SECURITY, amount: 900, frequency: MONTHLY}]}
      away: {age: 70, longTermCare: true, livesInState: false}
      inmate: {age: 40, disabled: true, wages: 4000, incarcerated: true, resources: [], ssiHistory: {received: false}}
      status: {age: 40, disabled: true, wages: 4000, immigration: {status: UNDOCUMENTED}, resources: [], ssiHistory: {received: false}}
    expect:
      covered: {eligible: true, otherGroups: []}
      away: {otherGroups: []}
      inmate: {otherGroups: []}
      status: {otherGroups: []}

  - case: A state can say that it lacks a group
    options: {otherGroups.notOffered: [WORKING_DISABLED]}
    people: {a: {age: 40, disabled: true, wages: 4000, resources: [], ssiHistory: {received: false}}}
    expect: {a: {otherGroups: []}}
