package org.casewell.eligibility.exchange.x12;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.casewell.eligibility.core.people.Individual;
import org.casewell.eligibility.exchange.inquiry.Enrollee;
import org.casewell.eligibility.exchange.inquiry.LookUpEnrollee;
import org.casewell.eligibility.exchange.x12.Inquiry270.Loop;
import org.casewell.platform.access.Actor;
import org.jspecify.annotations.Nullable;

/**
 * Writes the response (271) to one eligibility inquiry. Each enrollee has a state ID of their own,
 * so a dependent who is found is reported as a subscriber.
 */
final class Response271Writer {
  /** The person asked about, or the AAA code that says why there is none. */
  private record Search(@Nullable Individual person, String reject) {}

  private final LookUpEnrollee enrollees;
  private final X12Writer out;
  private final Actor actor;
  private int levels;

  Response271Writer(LookUpEnrollee enrollees, X12Writer out, Actor actor) {
    this.enrollees = enrollees;
    this.out = out;
    this.actor = actor;
  }

  void write(Inquiry270 inquiry) {
    out.beginSet("271");
    out.write("BHT", "0022", "11", inquiry.reference(), out.date(), out.time());
    for (Loop source : inquiry.sources()) {
      int payer = level(null, Inquiry270.SOURCE, true);
      out.write(source.name());
      for (Loop receiver : source.children()) {
        int provider = level(payer, Inquiry270.RECEIVER, true);
        out.write(receiver.name());
        for (Loop subscriber : receiver.children()) {
          if (subscriber.children().isEmpty() || subscriber.first("EQ").isPresent()) {
            answer(subscriber, null, provider);
          }
          subscriber.children().forEach(dependent -> answer(dependent, subscriber, provider));
        }
      }
    }
    out.endSet();
  }

  private void answer(Loop asked, @Nullable Loop subscriber, int provider) {
    List<LocalDate> days =
        daysOf(asked)
            .or(() -> Optional.ofNullable(subscriber).flatMap(Response271Writer::daysOf))
            .orElse(List.of(actor.today()));
    Search search = days.isEmpty() ? new Search(null, "57") : search(asked, subscriber != null);
    Individual person = search.person();
    if (person == null && subscriber != null) {
      int parent = level(provider, Inquiry270.SUBSCRIBER, true);
      out.write(subscriber.name());
      level(parent, Inquiry270.DEPENDENT, false);
    } else {
      level(provider, Inquiry270.SUBSCRIBER, false);
    }
    asked.segments().stream()
        .filter(segment -> segment.is("TRN"))
        .forEach(trace -> out.write("TRN", "2", trace.at(2), trace.at(3), trace.at(4)));
    if (person == null) {
      out.write(asked.name());
      out.write("AAA", "N", null, search.reject(), "C");
      asked
          .first("DMG")
          .filter(birth -> Segment.date(birth.at(2)).isPresent())
          .ifPresent(out::write);
      return;
    }
    Enrollee enrollee = enrollees.read(person, "x12.inquired", actor);
    MemberSegments.of(person, enrollee.address(), "MI").forEach(out::write);
    LocalDate first = days.get(0);
    LocalDate last = days.get(days.size() - 1);
    out.write("DTP", "291", "RD8", Segment.range(first, last));
    Optional.ofNullable(person.dateOfDeath())
        .ifPresent(died -> out.write("DTP", "442", "D8", died));
    BenefitSegments.of(enrollee, first, last).forEach(out::write);
  }

  /**
   * By the member id, which a birth date must not contradict, and failing that by name and birth
   * date.
   */
  private Search search(Loop asked, boolean dependent) {
    Segment name = asked.name();
    String birth = asked.first("DMG").map(segment -> segment.at(2)).orElse("");
    LocalDate born = Segment.date(birth).orElse(null);
    if (born == null && !birth.isEmpty()) {
      return new Search(null, "58");
    }
    Individual byId =
        name.at(9).isEmpty() ? null : enrollees.withStateId(name.at(9), actor).orElse(null);
    if (byId != null) {
      return new Search(born == null || born.equals(byId.birthDate()) ? byId : null, "71");
    }
    boolean named = !name.at(3).isEmpty() && !name.at(4).isEmpty();
    if (born == null || !named) {
      return new Search(
          null, !name.at(9).isEmpty() ? "75" : named ? "58" : dependent ? "65" : "73");
    }
    List<Individual> found = enrollees.named(name.at(4), name.at(3), born, actor);
    return found.isEmpty()
        ? new Search(null, dependent ? "67" : "75")
        : new Search(found.size() == 1 ? found.get(0) : null, dependent ? "68" : "76");
  }

  /**
   * Every day that a loop names, in order, and none if any cannot be read. The answer spans them
   * all.
   */
  private static Optional<List<LocalDate>> daysOf(Loop asked) {
    List<List<LocalDate>> named =
        asked.segments().stream()
            .filter(segment -> segment.is("DTP") && !segment.at(1).equals("102"))
            .map(Response271Writer::daysIn)
            .toList();
    return named.isEmpty()
        ? Optional.empty()
        : Optional.of(
            named.stream().anyMatch(List::isEmpty)
                ? List.of()
                : named.stream().flatMap(List::stream).sorted().toList());
  }

  private static List<LocalDate> daysIn(Segment dates) {
    List<String> parts = List.of(dates.at(3).split("-", -1));
    List<LocalDate> days = parts.stream().flatMap(part -> Segment.date(part).stream()).toList();
    return days.size() == parts.size()
            && days.size() == (dates.at(2).equals("RD8") ? 2 : 1)
            && !days.get(0).isAfter(days.get(days.size() - 1))
        ? days
        : List.of();
  }

  private int level(@Nullable Integer parent, String code, boolean hasChildren) {
    out.write("HL", ++levels, parent, code, hasChildren ? 1 : 0);
    return levels;
  }
}
