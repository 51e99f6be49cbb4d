package org.casewell.eligibility.casework.changes;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.casewell.eligibility.core.cases.DatedFacts;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.platform.input.RecordFields;
import org.casewell.rules.facts.Person;

/** Works out the versions of a member's facts that follow from an amendment. Stores nothing. */
final class AmendedFacts {
  private AmendedFacts() {}

  /**
   * The version of the day itself, and then each later one that must show the amendment too. For
   * example, a raise of March that is reported in June also goes into a version of May that only
   * added a pregnancy. A fact stops being carried at the first version in which the household
   * changed it. The list is empty when the amendment says nothing new.
   */
  static List<DatedFacts> of(Member member, Amendment amendment, LocalDate from) {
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
      // The first facts on the case were stated whole. Earlier ones are for retroactive months
      // only.
      if (day.equals(member.versions().get(0).from())) {
        break;
      }
      Person later = member.factsOn(day);
      var changedThen =
          new HashSet<>(RecordFields.differing(member.versionOn(day.minusDays(1)).on(day), later));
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
