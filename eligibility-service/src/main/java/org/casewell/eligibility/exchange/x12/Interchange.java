package org.casewell.eligibility.exchange.x12;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One received X12 interchange: the outer envelope, which runs from ISA to IEA.
 *
 * @param segments from its ISA on
 * @param broken whether reading stopped in the middle of it
 */
record Interchange(Delimiters delimiters, List<Segment> segments, boolean broken) {
  /** A header, what it encloses, and its trailer if it has one. */
  record Envelope(Segment header, List<Segment> inside, @Nullable Segment trailer) {
    /** Nothing when a segment stands outside every envelope. */
    static Optional<List<Envelope>> split(List<Segment> segments, String opens, String closes) {
      var found = new ArrayList<Envelope>();
      int next = 0;
      while (next < segments.size()) {
        int start = next++;
        if (!segments.get(start).is(opens)) {
          return Optional.empty();
        }
        while (next < segments.size()
            && !segments.get(next).is(opens)
            && !segments.get(next).is(closes)) {
          next++;
        }
        boolean closed = next < segments.size() && segments.get(next).is(closes);
        found.add(
            new Envelope(
                segments.get(start),
                segments.subList(start + 1, next),
                closed ? segments.get(next) : null));
        next += closed ? 1 : 0;
      }
      return Optional.of(found);
    }

    boolean counts(int expected) {
      return trailer != null
          && trailer.at(1).replaceFirst("^0+(?=.)", "").equals(String.valueOf(expected));
    }
  }

  Segment header() {
    return segments.get(0);
  }

  List<Envelope> groups() {
    return Envelope.split(segments.subList(1, segments.size() - 1), "GS", "GE").orElse(List.of());
  }

  /** The TA1 note code of what is wrong with the outer envelope, if anything is. */
  Optional<String> fault() {
    Segment last = segments.get(segments.size() - 1);
    if (broken || !last.is("IEA")) {
      return Optional.of("023");
    }
    if (!last.at(2).equals(header().at(13))) {
      return Optional.of("001");
    }
    if (groups().isEmpty()
        || groups().stream()
            .anyMatch(group -> group.header().at(2).isEmpty() || group.header().at(3).isEmpty())) {
      return Optional.of("024");
    }
    return new Envelope(header(), List.of(), last).counts(groups().size())
        ? Optional.empty()
        : Optional.of("021");
  }
}
