package org.casewell.eligibility.programs.food;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.events.FoodDecided;
import org.casewell.platform.access.Actor;
import org.casewell.rules.food.FoodDetermination;

/**
 * Issues each month's benefit once, from its first day on, and tells of a period's end. The caller
 * holds the case's lock.
 */
@Singleton
public class IssueFoodBenefits {
  private final CertificationRepository certifications;
  private final IssuanceRepository issuances;
  private final RebudgetFood rebudgetFood;
  private final FoodLetters notices;

  IssueFoodBenefits(
      CertificationRepository certifications,
      IssuanceRepository issuances,
      RebudgetFood rebudgetFood,
      FoodLetters notices) {
    this.certifications = certifications;
    this.issuances = issuances;
    this.rebudgetFood = rebudgetFood;
    this.notices = notices;
  }

  /** Whether anything was done. It is safe to do twice, and catches up after missed months. */
  public boolean advance(CaseFile file, Actor actor) {
    boolean acted = false;
    for (Certification before : certifications.running(file)) {
      Certification after = rebudgetFood.follow(file, issue(file, before, actor), actor);
      if (!after.expiryTold()
          && after.paidThrough().equals(after.lastMonth())
          && !actor.today().isBefore(expiryNoticeOn(after))
          && !actor.today().isAfter(after.lastMonth().atEndOfMonth())
          && certifications.running(file).stream()
              .noneMatch(later -> later.firstMonth().isAfter(before.lastMonth()))) {
        FoodDetermination last = after.in(after.lastMonth());
        notices.send(
            file,
            after,
            UUID.randomUUID(),
            FoodDecided.Kind.EXPIRING,
            last.benefit(),
            last,
            after.lastMonth(),
            actor);
        after = certifications.replace(after.toldOfExpiry());
      }
      acted |= !after.equals(before);
    }
    return acted;
  }

  public Stream<LocalDate> nextDays(CaseFile file) {
    YearMonth now = YearMonth.from(file.policy().date());
    return file
        .where(member -> member.food() != null && member.food().through().isAfter(now))
        .stream()
        .limit(1)
        .map(member -> now.plusMonths(1).atDay(1));
  }

  /** 7 CFR 273.14(b)(1): in the month before the last. */
  static LocalDate expiryNoticeOn(Certification certification) {
    return certification.lastMonth().minusMonths(1).atDay(1);
  }

  /** A unique index on case and month stands behind this. */
  private Certification issue(CaseFile file, Certification certification, Actor actor) {
    Certification issued = certification;
    for (YearMonth month = certification.nextToIssue();
        !month.isAfter(certification.paidThrough()) && !month.atDay(1).isAfter(actor.today());
        month = month.plusMonths(1)) {
      FoodDetermination budget = certification.in(month);
      boolean initial = month.equals(certification.firstMonth()) && certification.isInitial();
      BigDecimal amount = certification.amountIn(month);
      if (amount.signum() > 0) {
        issuances.add(
            new Issuance(
                UUID.randomUUID(),
                file.id(),
                certification.id(),
                file.state(),
                month,
                initial,
                budget.household().size(),
                budget.netIncome(),
                amount,
                actor.today()));
      }
      issued = issued.issued(month);
    }
    return issued.equals(certification) ? certification : certifications.replace(issued);
  }
}
