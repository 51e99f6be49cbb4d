package org.casewell.rules.trace;

import static java.util.Objects.requireNonNull;
import static org.casewell.rules.trace.Verdict.MET;
import static org.casewell.rules.trace.Verdict.NOTED;
import static org.casewell.rules.trace.Verdict.NOT_MET;
import static org.casewell.rules.trace.Verdict.UNKNOWN;

import org.casewell.rules.facts.SanctionReason;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Everything a rule can conclude, with its citation and its words. The placeholders in the words
 * name the values that the step records, in order; a finding with no citation takes its group's.
 *
 * <p>A stored decision must replay in its own words. So a reworded finding keeps its first
 * sentence, and has the later one on a second line: see {@link Wording}.
 */
@Schema(description = "What a rule concluded; also the code of a reason. More values may be added.")
public enum Finding {
  DEFAULT_OPTION(
      NOTED,
      "Casewell policy tables",
      "The tables have no choice by this state for {setting}, so the default of {value} applies."),
  POVERTY_GUIDELINE(
      NOTED,
      "42 USC 9902(2)",
      "The {year} poverty guideline for a household of {size} is {yearly:money} a year."),
  GUIDELINE_OVERDUE(
      NOTED,
      "42 USC 9902(2)",
      "The {dueYear} poverty guideline was not yet in our tables, so we used the one for {year}."),

  FILER_HOUSEHOLD(
      NOTED,
      "42 CFR 435.603(f)(1)",
      "Files taxes, so the household is the people on the return and a spouse at home: {members}."),
  DEPENDANT_HOUSEHOLD(
      NOTED,
      "42 CFR 435.603(f)(2)",
      "Is claimed by {claimer}, so shares that household: {members}."),
  CLAIMED_BY_OTHER(
      NOTED,
      "42 CFR 435.603(f)(2)(i)",
      "Is claimed by someone who is neither a spouse nor a parent."),
  PARENTS_FILE_APART(
      NOTED, "42 CFR 435.603(f)(2)(ii)", "Lives with two parents who do not file together."),
  CLAIMED_BY_ABSENT_PARENT(
      NOTED, "42 CFR 435.603(f)(2)(iii)", "Is claimed by a parent who lives elsewhere."),
  CLAIMER_NOT_LISTED(
      NOTED, "42 CFR 435.603(f)(5)", "Is claimed by someone who is not on the application."),
  NON_FILER_HOUSEHOLD(
      NOTED, "42 CFR 435.603(f)(3)", "The household is the close family at home: {members}."),
  UNBORN_COUNTED(
      NOTED, "42 CFR 435.603(b)", "The household's size includes {babies} expected by {ref}."),

  INCOME_COUNTED(
      NOTED, "42 CFR 435.603(e)", "{ref} has {type} of {monthly:money} this month, which counts."),
  INCOME_NOT_COUNTED(
      NOTED,
      "42 CFR 435.603(e)",
      "{ref} has {type} of {monthly:money} this month, which does not count."),
  WINNINGS_SPREAD(
      NOTED,
      "42 USC 1396a(e)(14)(K)",
      "Winnings of {amount:money} count over {months} months, as {monthly:money} this month."),
  CAPITAL_LOSS_CAPPED(
      NOTED,
      "26 USC 1211(b)",
      "{ref} has {monthly:money} more capital loss this month than may offset other income."),
  DEDUCTION(
      NOTED, "26 USC 62", "{ref} has {type} of {monthly:money} this month, which is taken off."),
  DEPENDANT_NEED_NOT_FILE(
      NOTED,
      "42 CFR 435.603(d)(2)",
      "{ref} need not file taxes on {earned:money} earned and {unearned:money} unearned this year, so that income is left out."),
  DEPENDANT_MUST_FILE(
      NOTED,
      "42 CFR 435.603(d)(2)",
      "{ref} must file taxes on {earned:money} earned and {unearned:money} unearned this year, so that income counts."),
  HOUSEHOLD_INCOME(
      NOTED,
      "42 CFR 435.603(d)(1)",
      "The household of {size} has {income:money} a month, which is {percent}% of the poverty guideline."),
  GAP_FILLING(
      NOTED,
      "42 CFR 435.603(i)",
      "Income for the whole year, {yearly:money}, is below the poverty guideline of {guideline:money} for {size}, so we used its monthly average of {income:money}."),
  NO_GAP_FILLING(
      NOTED,
      "42 CFR 435.603(i)",
      "Income for the whole year, {yearly:money}, is not below the poverty guideline of {guideline:money} for {size}."),
  YEARLY_INCOME_MAY_HELP(
      NOTED,
      "42 CFR 435.603(i)",
      "If the household expects less than {guideline:money} for the whole year, tell us. We can then use the year's income instead."),

  INCOME_WITHIN_LIMIT(
      MET,
      null,
      "Income of {income:money} a month for a household of {size} is within the limit of {limit:money}.",
      "limitPercent",
      "limitFrom"),
  INCOME_WITHIN_DISREGARD(
      MET,
      "42 CFR 435.603(d)(4)",
      "Income of {income:money} a month for a household of {size} is within the limit of {limit:money}, which includes an allowance of {points}% of the poverty guideline.",
      "limitPercent",
      "limitFrom"),
  INCOME_OVER_STANDARD(
      NOT_MET,
      null,
      "Income of {income:money} a month for a household of {size} is over the standard of {limit:money} for {group}.",
      "limitPercent",
      "limitFrom"),
  INCOME_OVER_LIMIT(
      NOT_MET,
      null,
      "Income of {income:money} a month for a household of {size} is over the limit of {limit:money} for {group}. That limit includes an allowance of {points}% of the poverty guideline.",
      "limitPercent",
      "limitFrom"),
  AREA_NEEDED(
      UNKNOWN,
      null,
      "The limit for {group} depends on where in the state this person lives. We need to know the area."),

  GROUP_NOT_OFFERED(NOT_MET, null, "This state does not offer {group}."),
  AGE_IN_RANGE(MET, null, "Is {age}, within the ages {youngest} to {oldest}."),
  AGE_OUT_OF_RANGE(NOT_MET, null, "Is {age}, outside the ages {youngest} to {oldest}."),
  IS_PREGNANT(MET, null, "Is pregnant."),
  NO_PREGNANCY(NOT_MET, null, "Is not pregnant."),
  NOT_PREGNANT(MET, null, "Is not pregnant."),
  EXCLUDED_AS_PREGNANT(
      NOT_MET,
      null,
      "Is pregnant, so the rules for pregnancy apply instead of those for other adults."),
  POSTPARTUM_RUNNING(
      MET,
      null,
      "Was enrolled during a pregnancy that ended on {endedOn:date}, and stays covered through {through:date} whatever the income."),
  POSTPARTUM_ENDED(
      NOT_MET,
      null,
      "Coverage after the pregnancy that ended on {endedOn:date} ran through {through:date}."),
  NOT_POSTPARTUM(NOT_MET, null, "Was not enrolled during a recent pregnancy."),
  DEEMED_NEWBORN(
      MET,
      null,
      "Was born to an enrolled mother, and is covered through {through:date} whatever the income."),
  NOT_DEEMED_NEWBORN(NOT_MET, null, "Is not a baby born to an enrolled mother."),
  CONTINUOUS_CHILD(
      MET,
      null,
      "Is under 19 and already covered, so stays covered through {through:date} whatever the income."),
  CONTINUOUS_PREGNANCY(
      MET,
      "42 CFR 435.170(c)",
      "Is pregnant and already covered, so stays covered whatever the income."),
  HAS_TITLE_IV_E(
      MET,
      null,
      "Gets federal foster care or adoption assistance, and so is covered whatever the income."),
  NO_TITLE_IV_E(NOT_MET, null, "Does not get federal foster care or adoption assistance."),
  CARES_FOR_CHILD(MET, null, "Lives with and cares for a dependent child, {child}."),
  NO_DEPENDENT_CHILD(NOT_MET, null, "Does not live with and care for a dependent child."),
  FORMER_FOSTER_YOUTH(
      MET, null, "Was in foster care at 18, and is covered until 26 whatever the income."),
  NOT_FORMER_FOSTER_YOUTH(NOT_MET, null, "Was not in foster care at 18."),
  FOSTER_CARE_COUNTS(MET, null, "Foster care in {state} counts here."),
  FOSTER_CARE_IN_OTHER_STATE(
      NOT_MET,
      null,
      "Foster care in {state} counts here only for people who turned 18 from {from:date} on."),
  NO_MEDICARE(MET, null, "Does not have Medicare."),
  HAS_MEDICARE(NOT_MET, null, "People with Medicare cannot get {group}."),
  CHILDREN_COVERED(MET, "42 CFR 435.119(c)", "Every child at home has health coverage."),
  CHILD_NOT_COVERED(
      NOT_MET,
      "42 CFR 435.119(c)",
      "A parent or caretaker can get {group} only when the children at home have health coverage, and one child has none.",
      "child"),
  CHILD_COVERAGE_UNKNOWN(
      UNKNOWN,
      "42 CFR 435.119(c)",
      "We must first decide whether a child at home gets health coverage.",
      "child"),
  ACTIVITY_HOURS_MET(
      MET, null, "Has {hours} hours of work, study or service a month; {required} are required."),
  ACTIVITY_HOURS_SHORT(
      NOT_MET,
      null,
      "Has {hours} hours of work, study or service a month, and {group} requires {required}."),
  ACTIVITY_HOURS_NEEDED(
      UNKNOWN,
      null,
      "We need to know the hours of work, study or service each month: {group} requires {required}."),
  MONTH_EXCUSED(
      NOTED,
      "42 CFR 435.553, 435.555",
      "{month:month} is excused from work, study or service.",
      "excuse"),
  MONTH_STUDIED(
      NOTED,
      "42 CFR 435.552(a)(4)",
      "In {month:month} this person was a student at least half time, which is enough."),
  SEASONAL_AVERAGE(
      NOTED,
      "42 CFR 435.552(g)",
      "For {month:month}, seasonal income averages {average:money} a month. {enough:money} is enough."),
  MONTH_INCOME(
      NOTED,
      "42 CFR 435.552(f)",
      "In {month:month} the household had {income:money}. {enough:money} is enough."),
  MONTH_HOURS(
      NOTED,
      "42 CFR 435.552(e)",
      "{month:month} had {hours} hours of work, study or service, and {lacking} more are needed."),
  ENGAGEMENT_EXCLUDED(
      MET,
      "42 CFR 435.554",
      "The work, study or service rule does not apply to this person.\n"
          + "The work, study or service rule does not apply to this person, who {ground:exclusion}.",
      "exclusion"),
  ENGAGEMENT_SHOWN(
      MET,
      "42 CFR 435.556",
      "Met the work, study or service rule, or had an exception, for {months} of the months from {first:month} through {last:month}.\n"
          + "Met the work, study or service rule, or had an exception, for enough months. Months that can count: {period:months}. Months needed: {months}. A month counts with household income of at least {income:money}, or {hours} hours of work, service or study, or school at least half time."),
  ENGAGEMENT_NOT_ENFORCED(
      MET,
      "42 CFR 435.556",
      "We could not confirm work, study or service for {months} of the months from {first:month} through {last:month}. For now, this state does not deny or end coverage for that.\n"
          + "We could not confirm work, study or service for enough months. Months that can count: {period:months}. Months needed: {months}. A month counts with household income of at least {income:money}, or {hours} hours of work, service or study, or school at least half time. For now, this state does not deny or end coverage for that."),
  ENGAGEMENT_NEEDED(
      UNKNOWN,
      "42 CFR 435.558",
      "We need to confirm work, study or service, or an exception, for {months} of the months from {first:month} through {last:month}.\n"
          + "We need to confirm work, study or service, or an exception, for enough months. Months that can count: {period:months}. Months needed: {months}. A month counts with household income of at least {income:money}, or {hours} hours of work, service or study, or school at least half time."),
  ENGAGEMENT_NOT_SHOWN(
      NOT_MET,
      "42 CFR 435.558(d)",
      "Did not show work, study or service, or an exception, for {months} of the months from {first:month} through {last:month}, and did not show that the rule does not apply. This person can apply again at any time.\n"
          + "Did not show work, study or service, or an exception, for enough months, and did not show that the rule does not apply. Months that can count: {period:months}. Months needed: {months}. A month counts with household income of at least {income:money}, or {hours} hours of work, service or study, or school at least half time. This person can apply again at any time."),

  UNINSURED(MET, "42 CFR 457.310(b)(2)", "Has no other health insurance."),
  HAS_OTHER_INSURANCE(
      NOT_MET,
      "42 CFR 457.310(b)(2)",
      "CHIP is only for people with no other health insurance, and this person has some."),
  STATE_EMPLOYEE_PLAN(
      NOT_MET,
      "42 CFR 457.310(c)(1)",
      "CHIP does not cover people who can join a state employee health plan."),
  INMATE(
      NOT_MET, "42 CFR 457.310(c)(2)", "CHIP does not cover people held in a public institution."),

  RESIDENT(MET, "42 CFR 435.403", "Lives in {state}."),
  NOT_RESIDENT(
      NOT_MET,
      "42 CFR 435.403",
      "Does not live in this state. Apply in the state where this person lives.",
      "state"),
  CITIZEN(MET, "42 CFR 435.406(a)(1)", "Is a US citizen or national."),
  QUALIFIED_NONCITIZEN(
      MET,
      "42 CFR 435.406(a)(2)",
      "Has had a qualified immigration status since {since:date}, which is five years or more.",
      "status"),
  EXEMPT_FROM_BAR(
      MET,
      "8 USC 1613",
      "Has a qualified immigration status with no waiting period.",
      "status",
      "exemption"),
  LAWFULLY_RESIDING_CHILD(
      MET,
      "42 USC 1396b(v)(4)",
      "This state covers lawfully residing people under 21 with no waiting period.",
      "status"),
  LAWFULLY_RESIDING_PREGNANT(
      MET,
      "42 USC 1396b(v)(4)",
      "This state covers lawfully residing people during and after pregnancy with no waiting period.",
      "status"),
  FIVE_YEAR_BAR(
      NOT_MET,
      "8 USC 1613",
      "This immigration status has a five-year wait for full coverage. The wait is over on {ends:date}.",
      "status"),
  STATUS_NOT_QUALIFIED(
      NOT_MET, "8 USC 1611", "This immigration status does not allow full coverage.", "status"),
  STATUS_NOT_FUNDED(
      NOT_MET,
      "Public Law 119-21, section 71109",
      "Since {from:date}, federal law does not allow full coverage with this immigration status.",
      "status"),
  CITIZENSHIP_NEEDED(
      UNKNOWN, "42 CFR 435.406", "We need to know whether this person is a US citizen."),
  STATUS_NEEDED(UNKNOWN, "42 CFR 435.406", "We need to know this person's immigration status."),
  STATUS_DATE_NEEDED(
      UNKNOWN,
      "8 USC 1613",
      "We need to know the date this person got their immigration status.",
      "status"),

  ELIGIBLE(MET, null, "Qualifies for {group}."),
  EMERGENCY_ONLY(
      NOTED,
      "42 CFR 435.139",
      "Meets every other rule for {group}, so Medicaid pays for emergency care, including labor and delivery."),
  INPATIENT_ONLY(
      NOTED,
      "42 CFR 435.1009",
      "Meets the rules for {group} but is held in a public institution. Until release, Medicaid pays only for hospital stays of 24 hours or more."),
  NO_GROUP(
      NOT_MET,
      "42 CFR 435.911",
      "Is not in any group that this state's Medicaid covers by income alone, such as children, pregnant people or parents.",
      "age"),
  SSI_AUTOMATIC(MET, null, "Gets SSI, which in this state brings Medicaid by itself."),
  SSI_ON_APPLICATION(
      MET, null, "Gets SSI, which in this state brings Medicaid to anyone who applies."),
  SSI_NOT_ENOUGH(
      NOT_MET,
      "42 CFR 435.121",
      "Gets SSI, but this state applies its own limits on income and resources."),
  CASH_AUTOMATIC(
      MET, null, "Gets Temporary Assistance, which in this state brings Medicaid by itself."),
  SSI_BUDGET(
      NOTED,
      "20 CFR 416.1100",
      "By SSI's rules there is {earned:money} earned and {unearned:money} unearned this month, with {deemed:money} from relatives, for a unit of {size}."),
  COUNTABLE_WITHIN_LIMIT(
      MET,
      null,
      "The income that counts, {income:money} a month, is within the limit of {limit:money}."),
  COUNTABLE_OVER_LIMIT(
      NOT_MET,
      null,
      "The income that counts, {income:money} a month, is over the limit of {limit:money} for {group}."),
  NO_RESOURCE_TEST(MET, null, "This state has no limit on what a person owns."),
  RESOURCES_WITHIN_LIMIT(
      MET,
      null,
      "The resources that count, {resources:money}, are within the limit of {limit:money}."),
  RESOURCES_OVER_LIMIT(
      NOT_MET,
      null,
      "The resources that count, {resources:money}, are over the limit of {limit:money} for {group}."),
  RESOURCES_NEEDED(
      UNKNOWN,
      "42 CFR 435.601",
      "We need to know what this person owns, and what a spouse or parents at home own.",
      "people"),
  SSI_HISTORY_NEEDED(
      UNKNOWN,
      "42 CFR 435.135",
      "We need to know whether this person has ever had SSI. If so, some Social Security may not count."),
  ADULT_CHILD(
      MET,
      null,
      "Was disabled before 22 and lost SSI to a child's Social Security benefit, so {amount:money} a month of that benefit does not count."),
  WIDOW(
      MET,
      null,
      "Is disabled and lost SSI to a widow's or widower's Social Security benefit, so {amount:money} a month of that benefit does not count."),
  PICKLE(
      MET,
      null,
      "Once had SSI and Social Security together, so {amount:money} a month of later cost-of-living increases does not count."),
  SPEND_DOWN(
      NOT_MET,
      null,
      "The income that counts, {income:money} a month, is {excess:money} over the limit of {limit:money}. Medical bills can still bring Medicaid, through a spend-down."),
  SPEND_DOWN_BY_HAND(
      NOT_MET,
      null,
      "If you have high medical bills, call us. A worker will work out whether a spend-down can bring Medicaid."),
  SPEND_DOWN_OPEN(
      NOTED,
      "42 CFR 435.831",
      "The spend-down is {amount:money}, for {start:date} through {end:date}. Medicaid starts on the day that medical bills add up to it. Send us every bill."),
  SPEND_DOWN_MET(
      MET,
      "42 CFR 435.831",
      "Medical bills reached the spend-down of {amount:money} on {on:date}. The household owes {share:money} of that day's care. Coverage ends with the period, on {end:date}."),
  SPEND_DOWN_UNMET(
      NOT_MET,
      "42 CFR 435.831",
      "After a correction, medical bills no longer add up to the spend-down of {amount:money}. Send us more bills, and coverage can go on."),
  AFTER_EARNINGS(
      MET,
      null,
      "The family's earnings rose, so Medicaid goes on through {through:date} whatever the income."),
  AFTER_SUPPORT(
      MET,
      null,
      "Spousal support rose, so Medicaid goes on through {through:date} whatever the income."),
  AFTER_SSI(
      MET,
      null,
      "SSI has ended, and Medicaid goes on through {through:date} while we look at other ways to qualify."),
  NO_EXTENSION(NOT_MET, null, "Has no extension of Medicaid running."),

  THIRD_PARTY_SANCTION(
      NOT_MET,
      "42 CFR 433.147",
      "Did not help us find other insurance or anyone else who must pay for care. Coverage can return from the first of the month in which this person helps."),
  MEDICAL_SUPPORT_SANCTION(
      NOT_MET,
      "42 CFR 435.610",
      "Did not help us get medical support for a child. Coverage can return from the first of the month in which this person helps."),
  INVESTIGATION_SANCTION(
      NOT_MET,
      "42 CFR 435.952",
      "Did not cooperate with an investigation of the case. Coverage can return from the first of the month in which this person does."),
  QUALITY_CONTROL_SANCTION(
      NOT_MET,
      "42 CFR 435.952",
      "Did not cooperate with a quality control review of the case. Coverage can return from the first of the month in which this person does."),
  MOVED_OUT_OF_STATE(
      NOT_MET,
      "42 CFR 435.403",
      "We were told that this person no longer lives in this state. Apply in the state where this person lives now.",
      "state"),
  DIED(
      NOT_MET,
      "42 CFR 431.213(a)",
      "We were told that this person died on {on:date}. If that is wrong, call us at once and we will restore coverage with no gap."),
  ASKED_TO_END(NOT_MET, "42 CFR 431.213(b)", "We were asked to end this coverage."),
  WHEREABOUTS_UNKNOWN(
      NOT_MET,
      "42 CFR 431.213(d)",
      "We have not been able to reach this person. Give us an address, and coverage can go on."),
  INFORMATION_NOT_PROVIDED(
      NOT_MET,
      "42 CFR 435.952(d)",
      "We asked for information that we need by {due:date}, and we have not received it."),
  STATUS_NOT_VERIFIED(
      NOT_MET,
      "42 CFR 435.956(e)",
      "We asked for proof of citizenship or immigration status by {due:date}, and we have not received it."),
  RENEWED_FROM_DATA(
      NOTED,
      "42 CFR 435.916(a)(2)",
      "We renewed this coverage from records that we have. You need send nothing, but tell us if any of these facts is wrong."),
  DATA_COMPATIBLE(
      NOTED,
      "42 CFR 435.952(c)",
      "Our records of income are within {percent}% of what you told us, so we used your figure."),
  NOT_RENEWED(
      NOT_MET,
      "42 CFR 435.916(a)(3)",
      "We asked for the renewal form and all that it lists by {due:date}, and we have not received all of it. Our records alone do not show that this coverage can go on."),
  LATE_FORM_TAKEN(
      NOTED,
      "42 CFR 435.916(a)(3)(iii)",
      "You can still send it, until {days} days after coverage ends, with no new application. Coverage then comes back for each month in which this person qualified."),
  LATE_FORM_MONTHS(
      NOTED,
      "42 CFR 435.916(a)(3)(iii)",
      "You can still send it, in the {months} months after coverage ends, with no new application. Coverage then comes back for each month in which this person qualified."),
  PERIOD_SHORTENED(
      NOTED,
      "42 USC 1396a(e)(14)(L)",
      "Coverage for adults is now renewed every {months} months, so this person's renewal moves from {was:date} to {due:date}."),
  NOT_DISABLED(
      NOT_MET,
      "42 CFR 435.541",
      "The medical review found that this person is not blind or disabled under the rules. Its reason: {basis}"),
  APPLICATION_WITHDRAWN(
      NOT_MET, "42 CFR 435.914(b)(1)", "We were asked to withdraw this person's application."),
  DECIDED_BY_HAND(NOTED, "42 CFR 435.917", "{explanation}"),
  STATE_PROGRAM_NEWBORN(
      NOTED,
      "42 USC 1315",
      "Was born to a member of {program}, which covers the baby for {days} days after birth. Apply to get the baby more coverage."),
  STATE_PROGRAM_GIVEN(MET, "42 USC 1315", "Qualifies for {program}."),
  STATE_PROGRAM_AGE(
      NOT_MET,
      "42 USC 1315",
      "{program} is for people aged 19 to 64 and for pregnant people. This person is {age}."),
  STATE_PROGRAM_NOT_NEEDED(
      NOT_MET,
      "42 USC 1315",
      "{program} is for people without Medicaid or CHIP, and this person has one of them."),
  STATE_PROGRAM_STATUS(
      NOT_MET,
      "8 USC 1611, 1613",
      "{program} is for citizens, and for qualified noncitizens who have no waiting period left."),
  STATE_PROGRAM_DEDUCTIONS(
      NOTED,
      "42 USC 1315",
      "From income of {gross:money} a month we took off {premium:money} for children's health premiums and {bills:money} for unpaid medical bills."),
  STATE_PROGRAM_WITHIN(
      MET,
      "42 USC 1315",
      "Income of {income:money} a month for a household of {size} is within the limit of {limit:money}."),
  STATE_PROGRAM_OVER(
      NOT_MET,
      "42 USC 1315",
      "Income of {income:money} a month for a household of {size} is over the limit of {limit:money}."),
  PREMIUM_SET(
      NOTED,
      "42 CFR 447.55",
      "The premium is {amount:money} a month from {month:month}. We will send a statement each month."),
  PREMIUM_UNPAID(
      NOT_MET,
      "42 CFR 447.55(b)",
      "The premium for {month:month} was due on {due:date}, and {unpaid:money} of it is still unpaid after {days} days. Coverage goes on if we get {overdue:money}, which is all that is that late, by the last covered day."),
  FOOD_NOT_MEMBER(
      NOTED,
      "7 CFR 273.1, 273.3",
      "{ref} lives elsewhere or in an institution, so is not in the food household."),
  FOOD_STATUS(
      NOTED,
      "7 CFR 273.4, 273.11(c)",
      "{ref} has not shown citizenship or a status that qualifies, so is not counted. A share of their income is."),
  FOOD_NOBODY(NOT_MET, "7 CFR 273.1", "Nobody in this household can get food assistance here."),
  FOOD_HOUSEHOLD(NOTED, "7 CFR 273.1", "The food household has {size} in it."),
  FOOD_ELDERLY(
      NOTED,
      "7 CFR 273.9(a), (d)",
      "Someone in it is 60 or older or disabled, so there is no gross income test and no cap on the shelter deduction."),
  FOOD_CATEGORICAL(
      MET,
      "7 CFR 273.2(j)",
      "The household qualifies through other assistance that it gets, with no income or resource test."),
  FOOD_INCOME_COUNTED(
      NOTED, "7 CFR 273.9(b)", "{ref} has {type} of {monthly:money} this month, which counts."),
  FOOD_INCOME_EXCLUDED(
      NOTED,
      "7 CFR 273.9(c)",
      "{ref} has {type} of {monthly:money} this month, which does not count."),
  FOOD_GROSS(NOTED, "7 CFR 273.10(e)(1)", "Income before deductions is {gross:money} a month."),
  FOOD_GROSS_WITHIN(MET, "7 CFR 273.9(a)(1)", "That is within the gross limit of {limit:money}."),
  FOOD_GROSS_OVER(
      NOT_MET,
      "7 CFR 273.9(a)(1)",
      "Income of {gross:money} a month before deductions is over the limit of {limit:money} for a household of {size}."),
  FOOD_EARNED_DEDUCTION(
      NOTED, "7 CFR 273.9(d)(2)", "We took off {amount:money}, a fifth of earnings."),
  FOOD_STANDARD_DEDUCTION(
      NOTED, "7 CFR 273.9(d)(1)", "We took off the standard deduction of {amount:money}."),
  FOOD_MEDICAL_DEDUCTION(
      NOTED, "7 CFR 273.9(d)(3)", "We took off {amount:money} for medical costs over $35."),
  FOOD_CARE_DEDUCTION(NOTED, "7 CFR 273.9(d)(4)", "We took off {amount:money} for dependent care."),
  FOOD_SUPPORT_DEDUCTION(
      NOTED, "7 CFR 273.9(d)(5)", "We took off {amount:money} for child support paid."),
  FOOD_HOMELESS_DEDUCTION(
      NOTED,
      "7 CFR 273.9(d)(6)(i)",
      "We took off the homeless shelter deduction of {amount:money}."),
  FOOD_SHELTER_DEDUCTION(
      NOTED,
      "7 CFR 273.9(d)(6)(ii)",
      "We took off {amount:money} of shelter costs of {costs:money}. Only what is above half of the remaining income counts."),
  FOOD_SHELTER_CAPPED(
      NOTED,
      "7 CFR 273.9(d)(6)(ii)",
      "We took off {amount:money}, the most allowed, of shelter costs of {costs:money}."),
  FOOD_NET(NOTED, "7 CFR 273.10(e)(1)", "Net income is {net:money} a month."),
  FOOD_NET_WITHIN(MET, "7 CFR 273.9(a)(2)", "That is within the net limit of {limit:money}."),
  FOOD_NET_OVER(
      NOT_MET,
      "7 CFR 273.9(a)(2)",
      "Net income of {net:money} a month is over the limit of {limit:money} for a household of {size}."),
  COUNTED_RESOURCES_WITHIN(
      MET,
      "7 CFR 273.8",
      "Resources that count are {amount:money}, within the limit of {limit:money}."),
  COUNTED_RESOURCES_OVER(
      NOT_MET,
      "7 CFR 273.8",
      "Resources that count are {amount:money}, over the limit of {limit:money}."),
  FOOD_ALLOTMENT(
      MET,
      "7 CFR 273.10(e)(2)(ii)",
      "The most for this household is {maximum:money}. Less {share:money}, which is 30% of net income, that gives {benefit:money} a month."),
  FOOD_MINIMUM(
      MET,
      "7 CFR 273.10(e)(2)(ii)(C)",
      "A household of one or two gets at least {minimum:money} a month."),
  FOOD_NO_BENEFIT(
      NOT_MET,
      "7 CFR 273.10(e)(2)(iii)",
      "30% of net income is {share:money}, which leaves nothing of the {maximum:money} that is the most for this household."),
  FOOD_FIRST_MONTH(
      NOTED,
      "7 CFR 273.10(a)(1)",
      "The first month counts from {day:date}, and comes to {amount:money}. An amount under $10 is not paid."),
  FOOD_ASKED_TO_END(
      NOT_MET, "7 CFR 273.13(b)(12)", "The household asked us to end its food assistance."),

  CHOICE_UNCONFIRMED(
      NOTED,
      "Casewell policy tables",
      "This state is reported to have set {choice} to {value}. The agency has not confirmed that, so it is not applied."),
  UNCLAIMED_CHILD_COUNTED(
      NOTED,
      "42 CFR 435.603(f)(5)",
      "Nobody has said who will claim {ref} on a tax return, so the child counts in the household of the parent at home."),
  BABIES_NOT_LISTED(
      NOTED,
      "42 CFR 435.603(b)",
      "Until the birth is reported, the household's size includes {babies} expected by or born to {ref}."),
  RISE_LEFT_OUT(
      NOTED,
      "42 USC 1396d(p)(2)(D)",
      "For help with Medicare's costs, we did not count {amount:money} a month of the cost-of-living increase in Social Security. It will count once the new year's income limits apply."),
  STATUS_CHECKED_FOR_SSI(
      MET,
      "42 CFR 435.406(a)(1)(iii), 435.909(a)",
      "Social Security checked this person's citizenship or immigration status for SSI."),
  QMB_DEEMED(
      MET,
      "42 CFR 435.909(b)",
      "Has SSI, Medicaid and Medicare, and so gets help with Medicare's costs with no application."),
  INCOME_DATA_AGREES(
      NOTED,
      "42 CFR 435.952(c)(1)",
      "You told us of {stated:money} a month in income, and our records show {found:money}. Both give the same result, so we need no proof."),
  INCOME_DATA_DIFFERS(
      UNKNOWN,
      "42 CFR 435.952(c)(2)",
      "You told us of {stated:money} a month in income, but our records show {found:money}. Please tell us why they differ, or send proof of your income."),
  OTHER_GROUP_LONG_TERM_CARE(
      NOTED,
      "42 CFR 435.217, 435.236",
      "We have not yet decided whether this person can get Medicaid for people who need long-term care, in a facility or at home. A worker must look at that."),
  OTHER_GROUP_WORKING_DISABLED(
      NOTED,
      "42 USC 1396a(a)(10)(A)(ii)(XIII), (XV)",
      "We have not yet decided whether this person can get Medicaid for working people with disabilities. A worker must look at that."),
  OTHER_GROUP_WORKING_AFTER_SSI(
      NOTED,
      "42 USC 1382h(b)",
      "We have not yet decided whether this person can get Medicaid for people who lost SSI because they work. A worker must look at that."),
  OTHER_GROUP_DISABLED_CHILD(
      NOTED,
      "42 CFR 435.225; 42 USC 1396a(cc)",
      "We have not yet decided whether this person can get Medicaid for children with disabilities who live at home, also called Katie Beckett. A worker must look at that."),
  OTHER_GROUP_QDWI(
      NOTED,
      "42 CFR 435.126",
      "We have not yet decided whether this person can get help with the Medicare Part A premium for working people with disabilities (QDWI). A worker must look at that."),
  OTHER_GROUP_DISABILITY(
      NOTED,
      "42 CFR 435.540, 435.541",
      "We have not yet decided whether this person can get Medicaid because of a disability. A worker must look at that."),
  OTHER_GROUP_STATE_SUPPLEMENT(
      NOTED,
      "42 CFR 435.130, 435.232, 435.234",
      "We have not yet decided whether this person can get Medicaid for people who get a state supplement to their income. A worker must look at that."),
  OTHER_GROUP_FOSTER_CARE_ELSEWHERE(
      NOTED,
      "42 CFR 435.150(c)",
      "We have not yet decided whether this person can get Medicaid for people who were in foster care in another state. A worker must look at that."),
  OTHER_GROUP_MEDICALLY_NEEDY(
      NOTED,
      "42 CFR 435.301",
      "We have not yet decided whether this person can get Medicaid for people with high medical bills. A worker must look at that.");

  private final Verdict verdict;
  private final @Nullable String citation;

  @SuppressWarnings("ImmutableEnumChecker") // Wording is immutable; its arrays never escape.
  private final Wording wording;

  Finding(Verdict verdict, @Nullable String citation, String words, String... unspokenValues) {
    this.verdict = verdict;
    this.citation = citation;
    this.wording = new Wording(words, unspokenValues);
  }

  /** A step of no one group. Values come in the order of the placeholders, then the unspoken. */
  public Step with(Object... values) {
    return in(null, values);
  }

  /** A step in trying a group. */
  public Step in(@Nullable Group group, Object... values) {
    String cited = citation != null ? citation : requireNonNull(group).citation();
    return new Step(this, verdict, group, cited, wording.name(values));
  }

  public Verdict verdict() {
    return verdict;
  }

  Wording wording() {
    return wording;
  }

  public static Finding of(SanctionReason sanction) {
    return switch (sanction) {
      case THIRD_PARTY_LIABILITY -> THIRD_PARTY_SANCTION;
      case MEDICAL_SUPPORT -> MEDICAL_SUPPORT_SANCTION;
      case INVESTIGATION -> INVESTIGATION_SANCTION;
      case QUALITY_CONTROL -> QUALITY_CONTROL_SANCTION;
    };
  }
}
