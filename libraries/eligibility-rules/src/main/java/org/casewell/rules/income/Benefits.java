package org.casewell.rules.income;

import static java.util.Objects.requireNonNullElse;

import java.time.YearMonth;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.casewell.policy.Policy;
import org.casewell.rules.facts.AssistanceCode;
import org.casewell.rules.facts.CashAssistance;
import org.casewell.rules.facts.Engagement;
import org.casewell.rules.facts.Frequency;
import org.casewell.rules.facts.IncomeType;
import org.casewell.rules.facts.Person;
import org.casewell.rules.tables.Revision;

/**
 * What a person's other benefits show. A request can give SSI or cash assistance as an income, as a
 * code or as a grant, and every rule must see it whichever way it came.
 */
public final class Benefits {
  private static final int AGED = 65;

  private Benefits() {}

  /** The codes that are stated, and those that the other facts show, on the policy's day. */
  public static Set<AssistanceCode> codesOf(Person person, Policy policy) {
    var calendar = new IncomeCalendar(policy, policy.date());
    Set<AssistanceCode> codes = EnumSet.noneOf(AssistanceCode.class);
    codes.addAll(requireNonNullElse(person.assistance(), List.of()));
    if (getsSsi(person, policy)) {
      codes.add(AssistanceCode.I);
    } else if (Revision.SECOND.appliesUnder(policy)) {
      codes.remove(AssistanceCode.I);
    }
    if (calendar.receives(person, IncomeType.TANF)
        || person.cashAssistance() == CashAssistance.TEMPORARY_ASSISTANCE) {
      codes.add(AssistanceCode.C);
    }
    if (person.cashAssistance() == CashAssistance.GENERAL_RELIEF) {
      codes.add(AssistanceCode.R);
    }
    return codes;
  }

  /**
   * The code has no dates, so it gives way to an income or a history that shows SSI to have ended.
   */
  public static boolean getsSsi(Person person, Policy policy) {
    if (new IncomeCalendar(policy, policy.date()).receives(person, IncomeType.SSI)) {
      return true;
    }
    if (!hasCode(person, AssistanceCode.I) || !Revision.SECOND.appliesUnder(policy)) {
      return false;
    }
    YearMonth lastMonth = person.ssiHistory() == null ? null : person.ssiHistory().lastMonth();
    return (lastMonth == null || !lastMonth.isBefore(YearMonth.from(policy.date())))
        && person.incomes().stream()
            .noneMatch(
                income ->
                    income.type() == IncomeType.SSI
                        && income.frequency() != Frequency.ONCE
                        && income.dated());
  }

  /** 7 CFR 271.2, which includes a veteran whose disability is rated as total. */
  public static boolean isDisabledForFood(Person person, Policy policy) {
    return person.disabled()
        || person.blind()
        || !Collections.disjoint(
            codesOf(person, policy), Set.of(AssistanceCode.I, AssistanceCode.F))
        || (person.engagement() != null
            && person.engagement().exclusions().contains(Engagement.Exclusion.DISABLED_VETERAN)
            && Revision.SECOND.appliesUnder(policy));
  }

  /**
   * The person with the facts that their benefits prove. SSI before 65 needs a finding of blindness
   * or disability, which holds for Medicaid too: 42 CFR 435.541(b).
   */
  public static Person withWhatTheyProve(Person person, Policy policy) {
    boolean disabled = getsSsi(person, policy) && person.youngerThan(AGED, policy.date());
    boolean blind = hasCode(person, AssistanceCode.F);
    boolean onGrant = hasCode(person, AssistanceCode.C);
    if (!(disabled || blind || onGrant) || !Revision.SECOND.appliesUnder(policy)) {
      return person;
    }
    return person.toBuilder()
        .disabled(person.disabled() || disabled)
        .blind(person.blind() || blind)
        .cashAssistance(onGrant ? CashAssistance.TEMPORARY_ASSISTANCE : person.cashAssistance())
        .build();
  }

  private static boolean hasCode(Person person, AssistanceCode code) {
    return person.assistance() != null && person.assistance().contains(code);
  }
}
