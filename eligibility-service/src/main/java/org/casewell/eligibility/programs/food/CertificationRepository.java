package org.casewell.eligibility.programs.food;

import jakarta.inject.Singleton;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseRecordStore;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.FoodStanding;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.platform.database.Sql;
import org.casewell.rules.food.LivingArrangement;

/**
 * Stores food assistance certifications, and records on each member the months they are paid for.
 */
@Singleton
class CertificationRepository extends CaseRecordStore<Certification> {

  private final CaseRepository cases;

  CertificationRepository(Sql sql, CaseRepository cases) {
    super(sql, "food_certification", Certification.class);

    this.cases = cases;
  }

  /** Those that have a month left to issue, or cover this one. */
  List<Certification> running(LockedCase locked) {
    if (locked.nobody(member -> member.food() != null)) {
      return List.of();
    }
    YearMonth now = YearMonth.from(locked.today());
    return of(locked).stream()
        .filter(Certification::approved)
        .filter(
            one ->
                !one.paidThrough().isBefore(now) || !one.paidThrough().isBefore(one.nextToIssue()))
        .toList();
  }

  /**
   * 7 CFR 273.3(a): nobody is in two households in a month, except from a shelter for battered
   * women and children.
   */
  Optional<String> otherHousehold(
      LockedCase locked, Member member, FoodDetails details, YearMonth from) {
    List<CaseId> others =
        cases.of(member.id()).stream().filter(id -> !id.equals(locked.id())).toList();
    if (others.isEmpty() || details.livingArrangement() == LivingArrangement.SW) {
      return Optional.empty();
    }
    for (CaseFile other : cases.getAll(others, locked.actor())) {
      FoodStanding there = other.memberWho(member.id()).food();
      if (there != null && !there.through().isBefore(from)) {
        return Optional.of(
            "%s gets food assistance on case %s through %s."
                .formatted(member.name().full(), other.caseNumber(), there.through()));
      }
    }
    return Optional.empty();
  }

  /**
   * Gives each member the months in which a benefit is paid for them, from the last unbroken run.
   */
  void updateStandings(LockedCase locked) {
    var standings = new HashMap<String, FoodStanding>();
    for (Certification one : of(locked)) {
      for (YearMonth month = one.firstMonth();
          one.approved() && !month.isAfter(one.paidThrough());
          month = month.plusMonths(1)) {
        for (String ref : one.in(month).household()) {
          FoodStanding before = standings.get(ref);
          YearMonth since =
              before != null && !before.through().isBefore(month.minusMonths(1))
                  ? before.from()
                  : month;
          boolean underWorkRules = one.in(month).underWorkRules().contains(ref);
          standings.put(ref, new FoodStanding(since, month, underWorkRules));
        }
      }
    }
    for (Member member : locked.members()) {
      locked.update(member, edit -> edit.food(standings.get(member.ref())));
    }
  }
}
