# 8 USC 1611 and 1613, and Public Law 119-21. Arizona has no lawfully-residing option.
state: AZ
date: 2026-06-15
cases:
  - case: The five-year bar ends on the fifth anniversary
    people:
      served: {age: 30, immigration: {status: LAWFUL_PERMANENT_RESIDENT, since: 2021-06-15}}
      waiting: {age: 30, immigration: {status: LAWFUL_PERMANENT_RESIDENT, since: 2021-06-16}}
    expect:
      served: {category: ADULT}
      waiting: {eligible: false, program: null, outcome: EMERGENCY_ONLY, says: "June 16, 2026"}
  - case: Who is free of the bar
    people:
      refugee: {age: 30, immigration: {status: REFUGEE}}
      adjusted: {age: 30, immigration: {status: LAWFUL_PERMANENT_RESIDENT, since: 2025-01-01, formerStatus: ASYLEE}}
      veteran: {age: 30, immigration: {status: LAWFUL_PERMANENT_RESIDENT, since: 2025-01-01, military: true}}
      early: {age: 50, immigration: {status: LAWFUL_PERMANENT_RESIDENT, since: 2025-01-01, enteredOn: 1996-08-21}}
      late: {age: 50, immigration: {status: LAWFUL_PERMANENT_RESIDENT, since: 2025-01-01, enteredOn: 1996-08-22}}
    expect: {refugee: {eligible: true}, adjusted: {eligible: true}, veteran: {eligible: true}, early: {eligible: true}, late: {eligible: false}}
  - case: From 2026-10-01 only three kinds of noncitizen are funded
    date: 2026-10-01
    people:
      refugee: {age: 30, immigration: {status: REFUGEE, since: 2015-01-01}}
      parolee: {age: 30, immigration: {status: PAROLEE, since: 2015-01-01}}
      adjusted: {age: 30, immigration: {status: LAWFUL_PERMANENT_RESIDENT, since: 2025-01-01, formerStatus: REFUGEE}}
      haitian: {age: 30, immigration: {status: CUBAN_HAITIAN_ENTRANT}}
      palauan: {age: 30, immigration: {status: COFA_MIGRANT}}
    expect:
      refugee: {outcome: EMERGENCY_ONLY, reasons: [STATUS_NOT_FUNDED]}
      parolee: {outcome: EMERGENCY_ONLY}
      adjusted: {eligible: true}
      haitian: {eligible: true}
      palauan: {eligible: true}
  - case: A missing status is asked for only where the result turns on it
    people:
      poor: {age: 30, citizenship: NONCITIZEN}
      rich: {age: 30, wages: 5000, citizenship: NONCITIZEN}
      undated: {age: 30, immigration: {status: LAWFUL_PERMANENT_RESIDENT}}
      chip: {age: 10, wages: 2500, citizenship: NONCITIZEN}
    expect:
      poor: {eligible: false, program: null, needs: [immigration]}
      rich: {outcome: INELIGIBLE, needs: []}
      undated: {needs: [immigration.since]}
      chip: {needs: [immigration]}
  - case: Emergency coverage needs every other rule met
    people:
      poor: {age: 30, immigration: {status: UNDOCUMENTED}}
      rich: {age: 30, wages: 5000, immigration: {status: UNDOCUMENTED}}
    expect: {poor: {outcome: EMERGENCY_ONLY}, rich: {outcome: INELIGIBLE}}
  - case: The lawfully-residing option reaches those under 21 and the pregnant, and not DACA
    state: PA
    people:
      twenty: {age: 20, immigration: {status: OTHER_LAWFULLY_PRESENT}}
      older: {age: 21, immigration: {status: OTHER_LAWFULLY_PRESENT}}
      pregnant: {age: 30, pregnancy: {babies: 1}, immigration: {status: LAWFUL_PERMANENT_RESIDENT}}
      mother: {age: 30, postpartum: {endedOn: 2026-01-05, program: MEDICAID}, immigration: {status: OTHER_LAWFULLY_PRESENT}}
      daca: {age: 20, immigration: {status: DACA}}
    expect: {twenty: {eligible: true}, older: {eligible: false}, pregnant: {eligible: true}, mother: {eligible: true}, daca: {outcome: EMERGENCY_ONLY}}
  - case: CHIP from conception does not ask the mother's status
    state: TX
    people: {a: {age: 30, pregnancy: {babies: 1}, immigration: {status: UNDOCUMENTED}}}
    expect: {a: {program: CHIP, group: CHIP_PRENATAL}}
