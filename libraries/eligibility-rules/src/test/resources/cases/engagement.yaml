# Someone who applies in July 2027 is tested on June. 80 hours at $7.25 are $580.
state: PA
date: 2027-07-15
cases:
  - case: Nothing is asked before 2027
    date: 2026-12-31
    people: {a: {age: 30}}
    expect: {a: {category: ADULT}}

  - case: Omitted facts are a question, and given ones an answer
    people:
      untold: {age: 30, wages: 579.99}
      told: {age: 30, wages: 579.99, engagement: {}}
      rich: {age: 30, wages: 9000}
    expect:
      untold: {eligible: false, program: null, needs: [engagement], says: June 2027}
      told: {outcome: INELIGIBLE, reasons: [ENGAGEMENT_NOT_SHOWN]}
      rich: {outcome: INELIGIBLE, needs: []}

  - case: The household's income passes a month
    source: 91 FR 33348, preamble; household MAGI of $650
    people:
      at: {age: 30, wages: 580}
      earner: {age: 30, wages: 650, spouse: partner}
      partner: {age: 30}
      later: {age: 30, incomes: [{type: WAGES, amount: 900, frequency: MONTHLY, from: 2027-07}]}
    expect:
      at: {eligible: true}
      partner: {eligible: true, reasons: [ENGAGEMENT_SHOWN]}
      later: {needs: [engagement]}

  - case: Hours of every kind add up, and half-time study needs none
    source: 42 CFR 435.552; one credit is 12.99 hours
    people:
      at: {age: 30, engagement: {months: [{month: 2027-06, workHours: 30, serviceHours: 20, programHours: 10, studyHours: 7.01, creditHours: 1}]}}
      under: {age: 30, engagement: {months: [{month: 2027-06, workHours: 67, creditHours: 1}]}}
      student: {age: 30, engagement: {months: [{month: 2027-06, halfTimeStudent: true}]}}
      otherMonth: {age: 30, engagement: {months: [{month: 2027-05, workHours: 160}]}}
    expect:
      at: {eligible: true}
      under: {eligible: false, traces: "79.99 hours"}
      student: {eligible: true}
      otherMonth: {eligible: false}

  - case: A state may count income as hours
    source: 91 FR 33348, preamble; $380 is 52 hours, and 28 more are needed
    options: {engagement.incomeAsHours: true}
    people:
      alone: {age: 30, wages: 380, engagement: {}}
      serves: {age: 30, wages: 380, engagement: {months: [{month: 2027-06, serviceHours: 28}]}}
    expect:
      alone: {eligible: false, traces: "52 hours of work, study or service, and 28 more"}
      serves: {eligible: true}

  - case: A seasonal worker's June is averaged over December to May
    source: 91 FR 33348, preamble; $1,500 from April averages $500. June's own income then passes.
    people:
      a: {age: 30, engagement: {seasonalWorker: true}, incomes: [{type: WAGES, amount: 1500, frequency: MONTHLY, from: 2027-04, until: 2027-09}]}
      b: {age: 30, engagement: {seasonalWorker: true}, incomes: [{type: WAGES, amount: 1160, frequency: MONTHLY, from: 2026-12, until: 2027-02}]}
    expect:
      a: {traces: "averages $500.00", trace: [MONTH_INCOME]}
      b: {eligible: true, traces: "averages $580.00"}

  - case: A state may prorate over the year instead
    source: 91 FR 33348, preamble; $750
    options: {engagement.proratesSeasonalIncome: true}
    people:
      a: {age: 30, engagement: {seasonalWorker: true}, incomes: [{type: WAGES, amount: 1500, frequency: MONTHLY, from: 2027-04, until: 2027-09}]}
    expect: {a: {eligible: true, traces: "averages $750.00"}}

  - case: Custody in the three months before May excuses it
    source: 91 FR 33348, preamble; released on March 15, applies on June 1
    date: 2027-06-01
    people:
      march: {age: 30, engagement: {releasedOn: 2027-03-15}}
      february: {age: 30, engagement: {releasedOn: 2027-02-01}}
      january: {age: 30, engagement: {releasedOn: 2027-01-31}}
    expect: {march: {eligible: true}, february: {eligible: true}, january: {eligible: false}}

  - case: Every exclusion
    source: 42 CFR 435.554
    people:
      foster: {birthDate: 2003-01-01, formerFosterCare: {state: OH}}
      indian: {age: 30, americanIndian: true}
      frail: {age: 30, disabled: true, ssiHistory: {received: false}}
      inmate: {age: 30, incarcerated: true}
      veteran: {age: 30, engagement: {exclusions: [DISABLED_VETERAN]}}
      tanf: {age: 30, engagement: {exclusions: [TANF_WORK_RULES]}}
      snap: {age: 30, engagement: {exclusions: [SNAP_WORK_RULES]}}
      treated: {age: 30, engagement: {exclusions: [ADDICTION_TREATMENT]}}
      carer: {age: 30, engagement: {exclusions: [CAREGIVER]}}
    expect:
      foster: {category: ADULT, reasons: [ENGAGEMENT_EXCLUDED]}
      indian: {category: ADULT, reasons: [ENGAGEMENT_EXCLUDED]}
      frail: {category: ADULT, reasons: [ENGAGEMENT_EXCLUDED]}
      inmate: {outcome: INPATIENT_ONLY}
      veteran: {eligible: true}
      tanf: {eligible: true}
      snap: {eligible: true}
      treated: {eligible: true}
      carer: {eligible: true}

  - case: A parent is excluded until the child is 14, and excused for the month of that birthday
    options: {limits.parent: {percent: 10}}
    people:
      a: {age: 40, wages: 500}
      kidA: {birthDate: 2013-07-16, parents: [a]}
      b: {age: 40, wages: 500}
      kidB: {birthDate: 2013-06-02, parents: [b]}
      c: {age: 40, wages: 500}
      kidC: {birthDate: 2013-06-01, parents: [c]}
    expect:
      a: {category: ADULT, reasons: [ENGAGEMENT_EXCLUDED]}
      b: {category: ADULT, trace: [MONTH_EXCUSED]}
      c: {needs: [engagement]}

  - case: A month under 19, on Medicare or in a mandatory group is excused
    source: 42 CFR 435.553
    options: {engagement.hardships: false}
    people:
      young: {birthDate: 2008-06-02}
      older: {birthDate: 2008-06-01}
      medicare: {age: 30, engagement: {months: [{month: 2027-06, excuse: MEDICARE}]}}
      parent: {age: 30, engagement: {months: [{month: 2027-06, excuse: MANDATORY_GROUP}]}}
      hospital: {age: 30, engagement: {months: [{month: 2027-06, excuse: INPATIENT_CARE}]}}
    expect: {young: {eligible: true}, older: {eligible: false}, medicare: {eligible: true}, parent: {eligible: true}, hospital: {eligible: false}}

  - case: Hardships count where the state offers them
    source: 42 CFR 435.555; the lesser of 8% and 1.5 times 4%
    optionsFrom: 2027-06-30
    options:
      engagement.hardships: true
      engagement.disasterCounties: [Erie]
      engagement.unemployment: {national: 4, counties: {Forest: 6, Elk: 5.9}}
    people:
      hospital: {age: 30, engagement: {months: [{month: 2027-06, excuse: INPATIENT_CARE}]}}
      travel: {age: 30, engagement: {months: [{month: 2027-06, excuse: MEDICAL_TRAVEL}]}}
      flood: {age: 30, county: erie county}
      at: {age: 30, county: Forest}
      under: {age: 30, county: Elk}
    expect: {hospital: {eligible: true}, travel: {eligible: true}, flood: {eligible: true}, at: {eligible: true}, under: {eligible: false}}

  - case: An application needs every month, and a renewal any of them
    options: {engagement.applicationMonths: 2, engagement.renewalMonths: 2}
    people:
      applies: {age: 30, engagement: {months: [{month: 2027-06, workHours: 80}, {month: 2027-02, workHours: 80}]}}
      renews: {age: 30, review: {occasion: RENEWAL, periodStart: 2027-02}, engagement: {months: [{month: 2027-06, workHours: 80}, {month: 2027-02, workHours: 80}]}}
      short: {age: 30, review: {occasion: RENEWAL, periodStart: 2027-03}, engagement: {months: [{month: 2027-06, workHours: 80}, {month: 2027-02, workHours: 80}]}}
    expect: {applies: {eligible: false}, renews: {eligible: true}, short: {eligible: false}}

  - case: An enrollee is checked at the first renewal that begins under the rule
    date: 2027-02-01
    people:
      between: {age: 30, enrolled: {program: MEDICAID, through: 2027-05-31}}
      early: {age: 30, review: {occasion: RENEWAL, startedOn: 2026-12-31}}
      due: {age: 30, review: {occasion: RENEWAL, startedOn: 2027-01-01}}
    expect: {between: {eligible: true}, early: {eligible: true}, due: {needs: [engagement]}}

  - case: A state may assess without denying
    options: {engagement.enforced: false}
    people: {a: {age: 30, engagement: {}}}
    expect: {a: {eligible: true, reasons: [ENGAGEMENT_NOT_ENFORCED]}}

  - case: Other groups are tried
    options: {limits.youngAdult: {percent: 50}}
    people: {a: {age: 20, engagement: {}}}
    expect: {a: {category: YOUNG_ADULT}}

  - case: The reasons give the test and the months
    people:
      applies: {age: 30, engagement: {}}
      renews: {age: 30, review: {occasion: RENEWAL, periodStart: 2027-01}}
    expect:
      applies: {says: "Months that can count: June 2027. Months needed: 1. A month counts with household income of at least $580.00, or 80 hours"}
      renews: {says: "Months that can count: January 2027 through June 2027. Months needed: 1. A month counts with household income of at least $580.00"}

  - case: A SNAP member under either work rule is excluded
    source: 42 CFR 435.554(c)(7); 7 USC 2015(d) and (o); 91 FR 33377
    people:
      idle: {age: 45, snap: true}
      retired: {age: 62, snap: true, incomes: [{type: SOCIAL_SECURITY, amount: 400, frequency: MONTHLY}]}
      unemployed: {age: 62, snap: true, incomes: [{type: UNEMPLOYMENT, amount: 300, frequency: MONTHLY}]}
      youngerUnemployed: {age: 45, snap: true, incomes: [{type: UNEMPLOYMENT, amount: 300, frequency: MONTHLY}]}
      works: {age: 30, snap: true, wages: 942.50}
    expect:
      idle: {category: ADULT, says: work rules of food assistance}
      retired: {category: ADULT, says: work rules of food assistance}
      unemployed: {needs: [engagement]}
      youngerUnemployed: {needs: [engagement]}
      works: {category: ADULT, reasons: [ENGAGEMENT_SHOWN]}

  - case: A child under 14 in the SNAP household lifts only the time limit
    source: 7 USC 2015(o)(3)
    people:
      aunt: {age: 35, snap: true}
      grandfather: {age: 62, snap: true}
      child: {age: 8, snap: true}
    expect: {aunt: {reasons: [ENGAGEMENT_EXCLUDED]}, grandfather: {needs: [engagement]}}

  - case: A full-time student passes, unless the month's account shows less
    source: 42 CFR 435.552(b) to (e); 4 credits are 51.96 hours
    people:
      student: {age: 30, student: true}
      renews: {age: 30, student: true, review: {occasion: RENEWAL}}
      at: {age: 30, engagement: {months: [{month: 2027-06, creditHours: 4, workHours: 29}]}}
      under: {age: 30, student: true, engagement: {months: [{month: 2027-06, creditHours: 4, workHours: 28}]}}
    expect:
      student: {category: ADULT, trace: [MONTH_STUDIED]}
      renews: {category: ADULT}
      at: {eligible: true}
      under: {eligible: false, traces: "79.96 hours"}

  - case: Someone in long-term care is medically frail
    source: 42 CFR 435.554(c)(5)
    people: {a: {age: 50, longTermCare: true}}
    expect: {a: {category: ADULT, reasons: [ENGAGEMENT_EXCLUDED]}}

  - case: A birthday of 14 on April 9 excuses April, and a release on January 15 does too
    source: 42 CFR 435.553
    date: 2027-05-10
    options: {limits.parent: {percent: 10}}
    people: {parent: {age: 40, wages: 500}, kid: {birthDate: 2013-04-09, parents: [parent]}, released: {age: 30, engagement: {releasedOn: 2027-01-15}}}
    expect: {parent: {category: ADULT}, released: {category: ADULT}}

  - case: Neither excuses May
    date: 2027-06-10
    options: {limits.parent: {percent: 10}}
    people: {parent: {age: 40, wages: 500}, kid: {birthDate: 2013-04-09, parents: [parent]}, released: {age: 30, engagement: {releasedOn: 2027-01-15}}}
    expect: {parent: {eligible: false}, released: {eligible: false}}

  - case: One month's wages renew
    source: 42 CFR 435.557
    people:
      a: {age: 30, review: {occasion: RENEWAL, periodStart: 2027-01}, incomes: [{type: WAGES, amount: 600, frequency: ONCE, receivedIn: 2027-02}]}
    expect: {a: {category: ADULT, needs: []}}

  - case: A late answer has an applicant's look-back from its own day
    source: 91 FR 33414; an answer on August 10 needs July
    date: 2027-06-01
    people:
      july: {age: 30, review: {occasion: APPLICATION, startedOn: 2027-08-10}, engagement: {months: [{month: 2027-07, workHours: 80}]}}
      may: {age: 30, review: {occasion: APPLICATION, startedOn: 2027-08-10}, engagement: {months: [{month: 2027-05, workHours: 80}]}}
    expect: {july: {eligible: true}, may: {eligible: false}}

  - case: By default there is no check between renewals
    people: {a: {age: 30, review: {occasion: CHECK}, engagement: {}}}
    expect: {a: {eligible: true}}

  - case: A check looks at the months since the last
    source: 42 CFR 435.556
    options: {engagement.checkEveryMonths: 3}
    people:
      april: {age: 30, review: {occasion: CHECK}, engagement: {months: [{month: 2027-04, workHours: 80}]}}
      march: {age: 30, review: {occasion: CHECK}, engagement: {months: [{month: 2027-03, workHours: 80}]}}
    expect: {april: {eligible: true}, march: {eligible: false}}

  - case: An early start that is only reported denies nobody
    state: NE
    date: 2026-06-15
    people: {a: {age: 30, engagement: {}}}
    expect: {a: {eligible: true, traces: "engagement.published.start to 2026-05-01. The agency has not confirmed"}}

  - case: Once the agency confirms it, it applies
    state: NE
    date: 2026-06-15
    options: {engagement.publishedConfirmed: true}
    people: {a: {age: 30, engagement: {}}}
    expect: {a: {reasons: [ENGAGEMENT_NOT_SHOWN]}}

  - case: Three months that are only reported stay one, and hardships apply at once
    state: ID
    people: {a: {age: 30, engagement: {months: [{month: 2027-06, excuse: INPATIENT_CARE}]}}}
    expect: {a: {eligible: true, traces: "engagement.applicationMonths to 3"}}

  - case: Confirmed, all three are needed
    state: ID
    options: {engagement.publishedConfirmed: true}
    people: {a: {age: 30, engagement: {months: [{month: 2027-06, workHours: 80}]}}}
    expect: {a: {eligible: false, says: April 2027 through June 2027}}

  - case: Where a yearly average is only reported, either average passes
    source: $1,160 for three months averages $580 over six; $2,320 for three averages $580 over twelve
    state: NY
    people:
      winter: {age: 30, engagement: {seasonalWorker: true}, incomes: [{type: WAGES, amount: 1160, frequency: MONTHLY, from: 2026-12, until: 2027-02}]}
      autumn: {age: 30, engagement: {seasonalWorker: true}, incomes: [{type: WAGES, amount: 2320, frequency: MONTHLY, from: 2027-09, until: 2027-11}]}
    expect: {winter: {eligible: true}, autumn: {eligible: true}}
