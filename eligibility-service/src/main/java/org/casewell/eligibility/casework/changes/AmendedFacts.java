package org.casewell.eligibility.casework.changes;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.casewell.eligibility.core.cases.DatedFacts;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.platform.input.RecordFields;
import org.casewell.rules.facts.Person;
import org.casewell.rules.facts.Pregnancy;

/** Works out the versions of a member's facts that follow from an amendment. Stores nothing. */
final class AmendedFacts {
  private AmendedFacts() {}

  /**
   * The version of the day itself, and then each later one that must show the amendment too. For
   * example, a raise of March that is reported in June also goes into a version of May that only
   * added a pregnancy. A fact stops being carried at the first version in which the household
   * changed it. The list is empty when the amendment says nothing new.
   */
  static List<DatedFacts> of(
      Member member, Amendment amendment, LocalDate from, boolean asksForEarlierMonths) {
    Person before = member.factsOn(from);
    Person after = amendment.over(before);
    if (before.pregnancy() != null && after.pregnancy() == null && !amendment.names("postpartum")) {
      // A second pregnancy's end must not be hidden behind the first one's.
      after = after.edit().postpartum(null).done();
    }
    DatedFacts first = DatedFacts.of(from, after);
    var carried = new HashSet<>(RecordFields.differing(before, first.facts()));
    var versions = new ArrayList<>(carried.isEmpty() ? List.<DatedFacts>of() : List.of(first));
    for (LocalDate day : member.changeDaysAfter(from)) {
      if (asksForEarlierMonths && day.equals(member.versions().get(0).from())) {
        // What is dated before such an application is about those months, but a pregnancy runs to
        // its due date.
        Pregnancy pregnancy = after.pregnancy();
        boolean goesOn =
            pregnancy != null && !requireNonNullElse(pregnancy.dueDate(), day).isBefore(day);
        carried.retainAll(goesOn ? Set.of("pregnancy") : Set.of());
      }
      Person later = member.factsOn(day);
      var changedThen =
          new HashSet<>(
              day.equals(member.versions().get(0).from())
                  ? Set.<String>of()
                  : RecordFields.differing(member.versionOn(day.minusDays(1)).on(day), later));
      if (member.versionOn(day).fromData()) {
        changedThen.stream().filter(amendment::names).forEach(carried::add);
      } else {
        carried.removeAll(changedThen);
      }
      Person amended = RecordFields.copy(carried, first.on(day), later);
      if (!amended.equals(later)) {
        versions.add(new DatedFacts(day, amended));
      }
    }
    return versions;
  }
}
