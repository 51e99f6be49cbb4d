package org.casewell.eligibility.casework.changes;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.casewell.eligibility.core.cases.DatedFacts;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.platform.input.RecordFields;

/**
 * Works out the versions that follow when a member's facts are stated whole from a day on. Stores
 * nothing.
 */
final class RestatedFacts {
  private static final Set<String> OF_A_BIRTH =
      Set.of("pregnancy", "postpartum", "babiesNotListed");

  private RestatedFacts() {}

  /**
   * They also go into the later versions that nobody stated whole: those that data gave, and those
   * that only record a birth.
   */
  static List<DatedFacts> of(Member member, DatedFacts stated) {
    var versions = new ArrayList<>(List.of(stated));
    boolean afterBirth = false;
    for (LocalDate day : member.changeDaysAfter(stated.from())) {
      DatedFacts later = member.versionOn(day);
      boolean birth =
          later.facts().pregnancy() == null
              && member.wasPregnantUntil(day)
              && OF_A_BIRTH.containsAll(
                  RecordFields.differing(
                      member.versionOn(day.minusDays(1)).on(day), later.facts()));
      if (!birth && !later.fromData()) {
        break;
      }
      afterBirth |= birth;
      versions.add(
          new DatedFacts(
              day,
              RecordFields.copy(
                  afterBirth ? OF_A_BIRTH : Set.of(), later.facts(), stated.on(day))));
    }
    return versions.stream()
        .filter(version -> !version.facts().equals(member.versionOn(version.from()).facts()))
        .toList();
  }
}
