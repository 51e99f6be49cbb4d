package org.casewell.eligibility.exchange.x12;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * One X12 eligibility inquiry (270), parsed into its tree of payers, providers, subscribers and
 * dependents. It also holds the faults for which a 999 rejects it.
 */
final class Inquiry270 {
  static final String SOURCE = "20";
  static final String RECEIVER = "21";
  static final String SUBSCRIBER = "22";
  static final String DEPENDENT = "23";
  private static final List<String> LEVELS = List.of(SOURCE, RECEIVER, SUBSCRIBER, DEPENDENT);
  private static final Set<String> IN_LOOPS =
      Set.of("TRN", "NM1", "REF", "N3", "N4", "PRV", "DMG", "INS", "HI", "DTP", "EQ", "AMT", "III");

  /** An HL segment with what follows it, and the loops under it. */
  record Loop(Segment level, List<Segment> segments, List<Loop> children) {
    Optional<Segment> first(String id) {
      return segments.stream().filter(segment -> segment.is(id)).findFirst();
    }

    Segment name() {
      return first("NM1").orElseThrow();
    }
  }

  private final Interchange.Envelope set;
  private final List<Loop> sources = new ArrayList<>();
  private final List<Segment> faults = new ArrayList<>();
  private final Map<String, Loop> loops = new HashMap<>();

  Inquiry270(Interchange.Envelope set) {
    this.set = set;
    List<Segment> inside = set.inside();
    if (inside.isEmpty() || !inside.get(0).is("BHT")) {
      missing("BHT", 0);
    } else if (inside.size() < 2 || !inside.get(1).is("HL")) {
      missing("HL", 1);
    } else {
      readLoops(inside);
    }
  }

  Interchange.Envelope envelope() {
    return set;
  }

  List<Loop> sources() {
    return sources;
  }

  String reference() {
    return set.inside().get(0).at(3);
  }

  /** IK3 and IK4 segments. */
  List<Segment> faults() {
    return faults;
  }

  /** The IK5 code for the set as a whole, if it is rejected. */
  Optional<String> rejection() {
    Segment trailer = set.trailer();
    return Optional.ofNullable(
        !set.header().at(1).equals("270")
            ? "1"
            : trailer == null
                ? "2"
                : !trailer.at(2).equals(set.header().at(2))
                    ? "3"
                    : !set.counts(set.inside().size() + 2) ? "4" : faults.isEmpty() ? null : "5");
  }

  /** It stops at the first fault, since the rest cannot be placed. */
  private void readLoops(List<Segment> inside) {
    int next = 1;
    while (next < inside.size() && faults.isEmpty()) {
      int start = next++;
      for (; next < inside.size() && !inside.get(next).is("HL"); next++) {
        if (!IN_LOOPS.contains(inside.get(next).id()) && faults.isEmpty()) {
          fault(inside.get(next).id(), next, "1");
        }
      }
      place(new Loop(inside.get(start), inside.subList(start + 1, next), new ArrayList<>()), start);
    }
    if (faults.isEmpty()
        && loops.values().stream()
            .anyMatch(
                loop -> LEVELS.indexOf(loop.level().at(3)) < 2 && loop.children().isEmpty())) {
      missing("HL", inside.size());
    }
  }

  private void place(Loop loop, int index) {
    int depth = LEVELS.indexOf(loop.level().at(3));
    Loop parent = loops.get(loop.level().at(2));
    if (depth < 0) {
      badElement(index, 3);
    } else if (loop.level().at(1).isEmpty()
        || loops.putIfAbsent(loop.level().at(1), loop) != null) {
      badElement(index, 1);
    } else if (loop.first("NM1").isEmpty()) {
      missing("NM1", index + 1);
    } else if (depth == 0) {
      sources.add(loop);
    } else if (parent == null || LEVELS.indexOf(parent.level().at(3)) != depth - 1) {
      badElement(index, 2);
    } else {
      parent.children().add(loop);
    }
  }

  private void badElement(int index, int position) {
    fault("HL", index, "8");
    faults.add(Segment.of("IK4", position, null, "7"));
  }

  private void missing(String id, int index) {
    fault(id, index, "3");
  }

  /** Positions count from the ST segment. */
  private void fault(String id, int index, String code) {
    faults.add(Segment.of("IK3", id.matches("[A-Z0-9]{2,3}") ? id : "ZZZ", index + 2, null, code));
  }
}
