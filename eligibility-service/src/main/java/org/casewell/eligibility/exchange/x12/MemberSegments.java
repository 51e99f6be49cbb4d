package org.casewell.eligibility.exchange.x12;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.casewell.eligibility.core.people.Individual;
import org.casewell.eligibility.core.people.Sex;
import org.casewell.events.Address;
import org.jspecify.annotations.Nullable;

/** Builds the X12 segments for a person's name, address and birth, for a 271 or an 834. */
public final class MemberSegments {
  private MemberSegments() {}

  /** {@code qualifier} is the guide's code for the state ID. */
  public static List<Segment> of(Individual person, @Nullable Address address, String qualifier) {
    var segments = new ArrayList<Segment>();
    String family = Segment.text(person.name().family(), 60);
    String given = Segment.text(person.name().given(), 35);
    segments.add(
        Segment.of("NM1", "IL", "1", family, given, null, null, null, qualifier, person.stateId()));
    if (address != null) {
      String line2 = Segment.text(requireNonNullElse(address.line2(), ""), 55);
      String zip = address.zip().replace("-", "");
      segments.add(Segment.of("N3", Segment.text(address.line1(), 55), line2));
      segments.add(Segment.of("N4", Segment.text(address.city(), 30), address.state(), zip));
    }
    String sex = person.sex() == null ? "U" : person.sex() == Sex.FEMALE ? "F" : "M";
    segments.add(Segment.of("DMG", "D8", person.birthDate(), sex));
    return segments;
  }
}
