package org.casewell.eligibility.programs.food;

import jakarta.inject.Singleton;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseRecordStore;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.FoodStanding;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.platform.access.Actor;
import org.casewell.platform.database.Sql;
import org.casewell.rules.food.LivingArrangement;

/** The stored certifications, and the members' standing that follows from them. */
@Singleton
class CertificationRepository extends CaseRecordStore<Certification> {

  private final CaseRepository cases;

  CertificationRepository(Sql sql, CaseRepository cases) {
    super(sql, "food_certification", Certification.class);

    this.cases = cases;
  }

  /** Those that have a month left to issue, or cover this one. */
  List<Certification> running(LockedCase locked) {
    YearMonth now = YearMonth.from(locked.today());
    return locked.nobody(member -> member.food() != null)
        ? List.of()
        : of(locked).stream()
            .filter(
                one ->
                    one.approved()
                        && (!one.paidThrough().isBefore(now)
                            || !one.paidThrough().isBefore(one.nextToIssue())))
            .toList();
  }

  /**
   * 7 CFR 273.3(a): nobody is in two households in a month, except from a shelter for battered
   * women and children.
   */
  Optional<String> otherHousehold(Member member, FoodDetails details, YearMonth from, Actor actor) {
    List<CaseId> others =
        cases.of(member.id()).stream().filter(id -> !id.equals(member.caseId())).toList();
    return others.isEmpty() || details.livingArrangement() == LivingArrangement.SW
        ? Optional.empty()
        : cases.getAll(others, actor).stream()
            .flatMap(
                other ->
                    Stream.ofNullable(other.memberWho(member.id()).food())
                        .filter(there -> !there.through().isBefore(from))
                        .map(
                            there ->
                                member.name().full()
                                    + " gets food assistance on case "
                                    + other.caseNumber()
                                    + " through "
                                    + there.through()
                                    + "."))
            .findFirst();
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
          standings.put(
              ref,
              new FoodStanding(
                  before != null && !before.through().isBefore(month.minusMonths(1))
                      ? before.from()
                      : month,
                  month,
                  one.in(month).underWorkRules().contains(ref)));
        }
      }
    }
    locked
        .where(member -> !Objects.equals(member.food(), standings.get(member.ref())))
        .forEach(member -> locked.update(member, edit -> edit.food(standings.get(member.ref()))));
  }
}
