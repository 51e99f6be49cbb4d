# Faults that other systems had, and worked examples that agencies published, with made-up people.
# A case that names no state runs in Ohio under the limits below.
state: OH
date: 2026-06-15
policy: |
  limits.infant: {from: 2018-01-01, value: {percent: 142}, source: this table}
  limits.youngChild: {from: 2018-01-01, value: {percent: 142}, source: this table}
  limits.olderChild: {from: 2018-01-01, value: {percent: 142}, source: this table}
  limits.chipChild: {from: 2018-01-01, value: {percent: 250}, source: this table}
  limits.pregnant: {from: 2018-01-01, value: {percent: 195}, source: this table}
cases:
  - case: A child is decided apart from a parent who is over the limit
    source: Renewal by household in 29 states and DC, 2023
    people:
      ana: {age: 34, wages: 2525, tax: {files: true, claims: [leo]}}
      leo: {age: 7, parents: [ana]}
    expect:
      ana: {eligible: false, percentOfPoverty: 140.02}
      leo: {program: MEDICAID, category: CHILD}
  - case: A child over the Medicaid limit gets CHIP on the same facts
    source: No ex parte move to CHIP, 2023
    people:
      ana: {age: 34, wages: 3250, tax: {files: true, claims: [leo]}}
      leo: {age: 7, parents: [ana]}
    expect:
      leo: {program: CHIP, reasons: [INCOME_OVER_LIMIT, INCOME_WITHIN_LIMIT]}
  - case: A raise ends neither postpartum nor newborn coverage
    source: Florida cut postpartum coverage short
    date: 2027-02-10
    people:
      mia: {age: 29, wages: 7000, postpartum: {endedOn: 2026-02-10, program: MEDICAID}}
      baby: {birthDate: 2026-02-10, parents: [mia], motherCoveredBy: MEDICAID}
    expect:
      mia: {category: POSTPARTUM, protectedThrough: 2027-02-28}
      baby: {category: DEEMED_NEWBORN, protectedThrough: 2027-02-10}
  - case: A child claimed by an absent father is in her mother's household
    source: Tennessee put children in the wrong household
    people:
      mother: {age: 35, wages: 1800, tax: {files: true}}
      father: {age: 36, wages: 6000, livesElsewhere: true, applying: false, tax: {files: true, claims: [kim]}}
      kim: {age: 9, parents: [mother, father]}
    expect:
      kim: {program: MEDICAID, household: [mother, kim], monthlyIncome: 1800, trace: [CLAIMED_BY_ABSENT_PARENT]}
  - case: Missouri's published $2,035 passes
    source: 153% for one is $2,034.90, which Missouri rounds up
    state: MO
    people: {child: {age: 10, wages: 2035}}
    expect: {child: {program: MEDICAID, says: "limit of $2,035.00"}}
  - case: A dollar over Missouri's published limit does not
    state: MO
    people: {child: {age: 10, wages: 2036}}
    expect: {child: {program: CHIP}}
  - case: Twins, where a pregnant person counts as one
    source: MAGI in the Cloud swapped the unborn-count options
    options: {household.unborn: AS_ONE}
    people:
      wife: {age: 30, spouse: husband, pregnancy: {babies: 2}, tax: {files: true, jointly: true}}
      husband: {age: 30}
    expect: {wife: {householdSize: 4}, husband: {householdSize: 2}}
  - case: Twins, where she counts as two
    options: {household.unborn: AS_TWO}
    people:
      wife: {age: 30, spouse: husband, pregnancy: {babies: 2}, tax: {files: true, jointly: true}}
      husband: {age: 30}
    expect: {wife: {householdSize: 4}, husband: {householdSize: 3}}
  - case: Twins, where all count, which is the default
    people:
      wife: {age: 30, spouse: husband, pregnancy: {babies: 2}, tax: {files: true, jointly: true}}
      husband: {age: 30}
    expect: {wife: {householdSize: 4}, husband: {householdSize: 4, trace: [DEFAULT_OPTION]}}
  - case: A bought policy bars CHIP
    source: CHIP granted despite non-employer insurance
    people:
      parent: {age: 35, wages: 3600}
      child: {age: 8, parents: [parent], otherInsurance: true}
    expect: {child: {eligible: false, program: null, reasons: [HAS_OTHER_INSURANCE]}}
  - case: Access to the Indian Health Service is no insurance, and does not
    people:
      parent: {age: 35, wages: 3600}
      child: {age: 8, parents: [parent], otherInsurance: false}
    expect: {child: {program: CHIP}}
  - case: Insurance never bars Medicaid
    people:
      parent: {age: 35, wages: 2000}
      child: {age: 8, parents: [parent], otherInsurance: true}
    expect: {child: {program: MEDICAID}}
  - case: A refugee child has CHIP in September 2026
    source: Section 71109 was applied to Medicaid and missed for CHIP
    date: 2026-09-30
    options: {immigration.lawfullyResidingChildren: false}
    people:
      parent: {age: 35, wages: 3600, applying: false}
      child: {age: 10, parents: [parent], immigration: {status: REFUGEE, since: 2025-01-10}}
    expect: {child: {program: CHIP}}
  - case: And not in October without the lawfully-residing option
    date: 2026-10-05
    options: {immigration.lawfullyResidingChildren: false}
    people:
      parent: {age: 35, wages: 3600, applying: false}
      child: {age: 10, parents: [parent], immigration: {status: REFUGEE, since: 2025-01-10}}
    expect: {child: {outcome: INELIGIBLE, reasons: [STATUS_NOT_FUNDED]}}
  - case: With the option the child keeps CHIP
    date: 2026-10-05
    people:
      parent: {age: 35, wages: 3600, applying: false}
      child: {age: 10, parents: [parent], immigration: {status: REFUGEE, since: 2025-01-10}}
    expect: {child: {program: CHIP, trace: [LAWFULLY_RESIDING_CHILD]}}
  - case: Unmarried parents who each file
    source: Missouri Family MO HealthNet manual, 1805.030.10.20
    state: MO
    people:
      father: {age: 25, tax: {files: true, claims: [child]}}
      mother: {age: 24, tax: {files: true}}
      child: {age: 3, parents: [father, mother]}
    expect:
      father: {householdSize: 2}
      mother: {householdSize: 1, category: PARENT_CARETAKER}
      child: {householdSize: 3, trace: [PARENTS_FILE_APART]}
  - case: An unmarried couple expect triplets
    source: Missouri Family MO HealthNet manual, 1850.020.20
    state: MO
    people:
      her: {age: 25, pregnancy: {babies: 3}, tax: {files: true}}
      him: {age: 25, wages: 9000, tax: {files: true}}
    expect: {her: {householdSize: 4, household: [her], category: PREGNANT}}
  - case: Missouri leaves out a separated joint filer
    source: Missouri Family MO HealthNet manual, 1805.030.10.10
    state: MO
    people:
      wife: {age: 35, spouse: husband, tax: {files: true, jointly: true}}
      husband: {age: 35, livesElsewhere: true, tax: {files: true, jointly: true, claims: [one, two]}}
      one: {age: 5, parents: [wife, husband]}
      two: {age: 7, parents: [wife, husband]}
    expect: {wife: {householdSize: 3}, one: {household: [wife, one, two]}}
  - case: Other states count him
    people:
      wife: {age: 35, spouse: husband, tax: {files: true, jointly: true, claims: [one, two]}}
      husband: {age: 35, livesElsewhere: true}
      one: {age: 5, parents: [wife, husband]}
      two: {age: 7, parents: [wife, husband]}
    expect: {wife: {householdSize: 4}}
  - case: A husband away driving trucks still lives at home
    state: MO
    people:
      wife: {age: 35, spouse: husband, tax: {files: true, jointly: true, claims: [one]}}
      husband: {age: 35}
      one: {age: 5, parents: [wife, husband]}
    expect: {wife: {householdSize: 3}}
  - case: Over $5,195, and within it with the five points
    source: Missouri Family MO HealthNet manual, 1805.030.20.20.05; the 2018 guideline runs to 2019-02-28
    state: MO
    date: 2019-02-15
    people:
      father: {age: 40, incomes: [{type: WAGES, amount: 1200, frequency: WEEKLY}], tax: {files: true, claims: [one, two]}}
      one: {age: 8, parents: [father]}
      two: {age: 10, parents: [father]}
    expect: {one: {program: CHIP, monthlyIncome: 5199.60, reasons: [INCOME_WITHIN_DISREGARD], says: "$5,282.00"}}
  - case: Gap filling uses the year's $22,800
    source: Tennessee Justice Center, Gap Filling Provisions; Tennessee's 2018 parent limit is 106%
    state: TN
    date: 2018-07-10
    people:
      mother:
        age: 35
        spouse: father
        tax: {files: true, jointly: true, claims: [one, two]}
        incomes:
          - {type: WAGES, amount: 1000, frequency: MONTHLY, until: 2018-06}
          - {type: WAGES, amount: 2800, frequency: MONTHLY, from: 2018-07}
      father: {age: 36}
      one: {age: 10, parents: [mother, father]}
      two: {age: 12, parents: [mother, father]}
    expect: {mother: {category: PARENT_CARETAKER, monthlyIncome: 2800, reasons: [GAP_FILLING], says: "$1,900.00"}}
