# Pennsylvania's limits with the disregard: infants 220%, ages 1 to 5 162%, older children 138%.
state: PA
date: 2026-06-15
cases:
  - case: Each age band ends the day before a birthday
    source: 42 CFR 435.118; $1,995 for one is 150% and $2,660 is 200%
    people:
      infant: {birthDate: 2025-06-16, wages: 2660}
      one: {birthDate: 2025-06-15, wages: 2660}
      five: {birthDate: 2020-06-16, wages: 1995}
      six: {birthDate: 2020-06-15, wages: 1995}
      eighteen: {birthDate: 2007-06-16, wages: 1995}
      nineteen: {birthDate: 2007-06-15, wages: 1995}
    expect:
      infant: {group: INFANT}
      one: {group: CHIP_CHILD}
      five: {group: YOUNG_CHILD}
      six: {group: CHIP_CHILD, category: CHILD}
      eighteen: {group: CHIP_CHILD}
      nineteen: {eligible: false}
  - case: Minnesota's infants are under 2
    state: MN
    people: {a: {age: 1}, b: {age: 2}}
    expect: {a: {group: INFANT}, b: {group: YOUNG_CHILD}}
  - case: The adult group ends at 65 and excludes Medicare, and both are flagged
    source: 42 CFR 435.119(b)
    people:
      younger: {birthDate: 1961-06-16}
      aged: {birthDate: 1961-06-15}
      medicare: {age: 50, medicare: true}
      disabled: {age: 50, disabled: true}
    expect:
      younger: {category: ADULT, nonMagiReview: false}
      aged: {eligible: false, nonMagiReview: true, needs: [resources]}
      medicare: {eligible: false, nonMagiReview: true, reasons: [HAS_MEDICARE]}
      disabled: {category: ADULT, nonMagiReview: true}
  - case: A parent in the adult group needs the children covered
    source: 42 CFR 435.119(c)
    people:
      a: {age: 30, wages: 1500}
      uninsured: {age: 5, parents: [a], applying: false}
      b: {age: 30, wages: 1500}
      enrolled: {age: 5, parents: [b], applying: false, alreadyEnrolled: true}
      c: {age: 30, wages: 1500}
      waiting: {age: 5, parents: [c], citizenship: NONCITIZEN}
    expect:
      a: {eligible: false, reasons: [CHILD_NOT_COVERED]}
      b: {category: ADULT}
      c: {needs: [childCoverage]}
  - case: A caretaker relative and her spouse are caretakers; an absent parent is not
    source: 42 CFR 435.110
    people:
      aunt: {age: 40, spouse: uncle}
      uncle: {age: 40}
      dad: {age: 40, livesElsewhere: true}
      kid: {age: 5, caretaker: aunt, parents: [dad]}
    expect: {aunt: {category: PARENT_CARETAKER}, uncle: {category: PARENT_CARETAKER}, dad: {category: ADULT}}
  - case: Texas counts a child of 18 only in school, and has no adult group
    state: TX
    people:
      a: {age: 45}
      student: {age: 18, parents: [a], student: true}
      b: {age: 45}
      graduate: {age: 18, parents: [b]}
    expect: {a: {category: PARENT_CARETAKER}, b: {outcome: INELIGIBLE, reasons: [GROUP_NOT_OFFERED]}}
  - case: The day before North Carolina expanded
    state: NC
    date: 2023-11-30
    people: {a: {age: 30}}
    expect: {a: {eligible: false}}
  - case: The day it did
    state: NC
    date: 2023-12-01
    people: {a: {age: 30}}
    expect: {a: {category: ADULT}}
  - case: Wisconsin's adults have 100% with the disregard
    state: WI
    people: {at: {age: 30, wages: 1330}, over: {age: 30, wages: 1330.01}}
    expect: {at: {category: ADULT, group: WAIVER_ADULT}, over: {eligible: false}}
  - case: Georgia's waiver asks for 80 hours, when income would pass
    state: GA
    people:
      works: {age: 30, wages: 900, activityHours: 80}
      short: {age: 30, wages: 900, activityHours: 79}
      untold: {age: 30, wages: 900}
      richer: {age: 30, wages: 2000}
    expect: {works: {category: ADULT}, short: {outcome: INELIGIBLE}, untold: {needs: [activityHours]}, richer: {outcome: INELIGIBLE, needs: []}}
  - case: Florida covers poor people of 19 and 20
    state: FL
    people: {twenty: {age: 20}, older: {age: 21}}
    expect: {twenty: {category: YOUNG_ADULT}, older: {eligible: false}}
  - case: Former foster youth have no income test, and any state's care counts if 18 from 2023
    source: 42 CFR 435.150
    people:
      here: {age: 25, wages: 9000, formerFosterCare: {state: PA}}
      aged: {age: 26, wages: 9000, formerFosterCare: {state: PA}}
      late: {birthDate: 2005-01-01, wages: 9000, formerFosterCare: {state: OH}}
      early: {birthDate: 2004-12-31, wages: 9000, formerFosterCare: {state: OH}}
    expect:
      here: {category: FORMER_FOSTER_CARE}
      aged: {eligible: false}
      late: {category: FORMER_FOSTER_CARE}
      early: {eligible: false, reasons: [FOSTER_CARE_IN_OTHER_STATE]}
  - case: Pregnancy in Medicaid, then in CHIP
    source: Missouri has 201% and 305%; $3,600 for two is 200%
    state: MO
    people:
      a: {age: 30, wages: 3600, pregnancy: {babies: 1}}
      b: {age: 30, wages: 5000, pregnancy: {babies: 1}}
      c: {age: 30, wages: 9000, postpartum: {endedOn: 2026-05-01, program: CHIP}}
    expect: {a: {program: MEDICAID, category: PREGNANT}, b: {group: CHIP_PREGNANT, category: PREGNANT}, c: {group: CHIP_POSTPARTUM, protectedThrough: 2027-04-30}}
  - case: Someone who lives in another state, or is in custody
    source: 42 CFR 435.403, 435.1009 and 457.310(c)
    people:
      away: {age: 30, livesInState: false}
      jailed: {age: 30, incarcerated: true}
      youth: {age: 17, wages: 2500, incarcerated: true}
      civil: {age: 17, wages: 2500, stateEmployeePlan: true}
    expect:
      away: {outcome: INELIGIBLE, reasons: [NOT_RESIDENT]}
      jailed: {eligible: false, outcome: INPATIENT_ONLY, group: ADULT}
      youth: {outcome: INELIGIBLE, reasons: [INMATE]}
      civil: {outcome: INELIGIBLE, reasons: [STATE_EMPLOYEE_PLAN]}
