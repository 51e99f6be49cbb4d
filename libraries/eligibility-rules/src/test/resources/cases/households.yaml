# 42 CFR 435.603(f).
state: PA
date: 2026-06-15
cases:
  - case: A grandmother's dependant uses the non-filer rules, and her income stays out
    people:
      gran: {age: 60, wages: 5000, tax: {files: true, claims: [kid]}}
      kid: {age: 8, caretaker: gran}
    expect:
      gran: {householdSize: 2}
      kid: {householdSize: 1, monthlyIncome: 0, program: MEDICAID, trace: [CLAIMED_BY_OTHER]}
  - case: An adult child claimed by a parent shares the parent's household, even from elsewhere
    people:
      dad: {age: 55, wages: 5000, tax: {files: true, claims: [son]}}
      son: {age: 22, parents: [dad], livesElsewhere: true}
    expect: {son: {householdSize: 2, monthlyIncome: 5000, eligible: false}}
  - case: A filer who claims her mother still counts her own income
    people:
      daughter: {age: 30, wages: 900, parents: [mother], tax: {files: true, claims: [mother]}}
      mother: {age: 62, incomes: [{type: SOCIAL_SECURITY, amount: 800, frequency: MONTHLY}]}
    expect:
      daughter: {householdSize: 2, monthlyIncome: 900}
      mother: {householdSize: 1, monthlyIncome: 800}
  - case: Spouses who file apart count each other
    people:
      a: {age: 30, wages: 1000, spouse: b, tax: {files: true}}
      b: {age: 30, wages: 2000, tax: {files: true}}
    expect: {a: {householdSize: 2, monthlyIncome: 3000}, b: {householdSize: 2}}
  - case: A married dependant adds a spouse to the claimer's household
    people:
      dad: {age: 55, tax: {files: true, claims: [son]}}
      son: {age: 22, parents: [dad], spouse: wife}
      wife: {age: 22, wages: 700}
    expect: {dad: {householdSize: 2}, son: {householdSize: 3, monthlyIncome: 700}, wife: {householdSize: 2}}
  - case: Step-parents and step-siblings count among non-filers
    people:
      mom: {age: 35, spouse: stepdad}
      stepdad: {age: 38, wages: 2000}
      hers: {age: 10, parents: [mom]}
      his: {age: 12, parents: [stepdad]}
      grown: {age: 19, parents: [mom]}
    expect:
      hers: {household: [mom, stepdad, hers, his], monthlyIncome: 2000}
      grown: {householdSize: 1}
      mom: {householdSize: 4}
  - case: A student of 20 is a child where the state says so
    options: {household.studentsUnder21: true}
    people:
      mom: {age: 45}
      student: {age: 20, parents: [mom], student: true}
      older: {age: 21, parents: [mom], student: true}
    expect: {mom: {householdSize: 2}, student: {householdSize: 2}, older: {householdSize: 1}}
  - case: Three generations who do not file
    people:
      gran: {age: 45, wages: 3000}
      teen: {age: 17, wages: 400, parents: [gran]}
      baby: {age: 0, parents: [teen]}
    expect:
      gran: {household: [gran, teen], monthlyIncome: 3000}
      teen: {household: [gran, teen, baby], monthlyIncome: 3000}
      baby: {household: [teen, baby], monthlyIncome: 400}
  - case: A parent and step-parent who file together keep the child on their return
    people:
      mom: {age: 35, spouse: stepdad}
      stepdad: {age: 38, tax: {files: true, jointly: true, claims: [kid, aunt]}}
      dad: {age: 36, livesElsewhere: true, wages: 9000}
      kid: {age: 10, parents: [mom, dad]}
      aunt: {age: 50}
    expect: {kid: {household: [mom, stepdad, kid, aunt], trace: [DEPENDANT_HOUSEHOLD]}}
  - case: A filer claimed by someone unknown uses the non-filer rules
    people:
      mom: {age: 45, wages: 1000}
      teen: {age: 17, parents: [mom], tax: {files: true, claimedByUnlisted: true}}
    expect: {teen: {householdSize: 2, trace: [CLAIMER_NOT_LISTED]}}

  - case: A baby whom nobody has spoken about counts for the parents and their dependants
    source: 42 CFR 435.603(f)(5); 138% for four is $3,795
    state: PA
    date: 2026-11-20
    people:
      dad: {age: 34, wages: 3700, spouse: mom, tax: {files: true, jointly: true, claims: [kid]}}
      mom: {age: 32}
      kid: {age: 4, parents: [mom, dad]}
      baby: {birthDate: 2026-11-10, parents: [mom, dad], motherCoveredBy: MEDICAID}
    expect:
      dad: {householdSize: 4, category: ADULT, trace: [UNCLAIMED_CHILD_COUNTED]}
      kid: {householdSize: 4}
      baby: {householdSize: 4, category: DEEMED_NEWBORN, protectedThrough: 2027-11-10}

  - case: The baby drops out when a parent says that they will not claim it
    source: 42 CFR 435.603(f)(1); 138% for three is $3,141.80
    state: PA
    date: 2026-11-20
    people:
      dad: {age: 34, wages: 3700, spouse: mom, tax: {files: true, jointly: true, claims: [kid], doesNotClaim: [baby]}}
      mom: {age: 32}
      kid: {age: 4, parents: [mom, dad]}
      baby: {birthDate: 2026-11-10, parents: [mom, dad], motherCoveredBy: MEDICAID}
    expect:
      dad: {householdSize: 3, eligible: false, says: "$3,141.80"}
      mom: {householdSize: 3}
      baby: {householdSize: 4, category: DEEMED_NEWBORN}

  - case: Past the first birthday, a child counts only if the tax plans are older than it
    source: 42 CFR 435.603(f)(1), (f)(5)
    people:
      a: {age: 30, tax: {files: true}}
      known: {age: 2, parents: [a]}
      b: {age: 30, tax: {files: true}}
      joined: {age: 2, parents: [b], newToHousehold: true}
    expect: {a: {householdSize: 1}, b: {householdSize: 2}}

  - case: A dependant's baby counts as the unborn child did
    source: 26 USC 152(b)(1); only the grandmother could claim it
    people:
      grandmother: {age: 45, tax: {files: true, claims: [girl]}}
      girl: {age: 17, parents: [grandmother]}
      baby: {age: 0, parents: [girl]}
    expect: {grandmother: {householdSize: 3}, girl: {householdSize: 3}}

  - case: Babies who are not listed yet count for both parents
    people: {mom: {age: 30, spouse: dad, babiesNotListed: 2}, dad: {age: 30}}
    expect: {mom: {householdSize: 4}, dad: {householdSize: 4}}
