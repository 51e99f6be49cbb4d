package org.casewell.eligibility.exchange.x12;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.casewell.eligibility.core.people.Individual;
import org.casewell.eligibility.core.people.Sex;
import org.casewell.events.Address;
import org.jspecify.annotations.Nullable;

/** A person's name, address and birth, as the 271 and the 834 both have them. */
public final class MemberSegments {
  private MemberSegments() {}

  /** {@code qualifier} is the guide's code for the state ID. */
  public static List<Segment> of(Individual person, @Nullable Address address, String qualifier) {
    var segments = new ArrayList<Segment>();
    segments.add(
        Segment.of(
            "NM1",
            "IL",
            "1",
            Segment.text(person.name().family(), 60),
            Segment.text(person.name().given(), 35),
            null,
            null,
            null,
            qualifier,
            person.stateId()));
    if (address != null) {
      segments.add(
          Segment.of(
              "N3",
              Segment.text(address.line1(), 55),
              Segment.text(requireNonNullElse(address.line2(), ""), 55)));
      segments.add(
          Segment.of(
              "N4",
              Segment.text(address.city(), 30),
              address.state(),
              address.zip().replace("-", "")));
    }
    segments.add(
        Segment.of(
            "DMG",
            "D8",
            person.birthDate(),
            person.sex() == null ? "U" : person.sex() == Sex.FEMALE ? "F" : "M"));
    return segments;
  }
}
