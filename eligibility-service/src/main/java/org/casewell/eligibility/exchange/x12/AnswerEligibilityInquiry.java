package org.casewell.eligibility.exchange.x12;

import jakarta.inject.Singleton;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Optional;
import org.casewell.eligibility.exchange.inquiry.EnrolleeLookup;
import org.casewell.platform.access.Actor;
import org.casewell.platform.problem.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Answers a file of 270s: a 271 for each sound set, a 999 for each group with a fault, and a TA1
 * for a broken interchange.
 */
@Singleton
class AnswerEligibilityInquiry {
  static final int MOST_LOOPS = 10_000;
  private static final String GUIDE = "005010X279A1";
  private static final String ACKNOWLEDGMENT_GUIDE = "005010X231A1";

  private final EnrolleeLookup enrollees;
  private final ControlNumbers numbers;

  AnswerEligibilityInquiry(EnrolleeLookup enrollees, ControlNumbers numbers) {
    this.enrollees = enrollees;
    this.numbers = numbers;
  }

  byte[] answer(byte[] file, Actor actor) {
    List<Interchange> interchanges = X12Reader.read(file);
    if (interchanges.stream()
            .flatMap(interchange -> interchange.segments().stream())
            .filter(segment -> segment.is("HL") || segment.is("ISA"))
            .count()
        > MOST_LOOPS) {
      throw Refusal.tooLarge("A file may have 10,000 HL loops. Split it.");
    }
    var bytes = new ByteArrayOutputStream();
    for (Interchange interchange : interchanges) {
      Segment header = interchange.header();
      X12Writer out = numbers.writer(bytes, interchange.delimiters(), actor);
      out.begin(
          new X12Writer.Party(header.at(7), header.at(8)),
          new X12Writer.Party(header.at(5), header.at(6)),
          header.at(15).equals("T"));
      Optional<String> fault = interchange.fault();
      if (fault.isPresent() || header.at(14).equals("1")) {
        out.write(
            Segment.of(
                "TA1",
                header.at(13),
                header.at(9),
                header.at(10),
                fault.isPresent() ? "R" : "A",
                fault.orElse("000")));
      }
      if (fault.isEmpty()) {
        interchange.groups().forEach(group -> answer(group, out, actor));
      }
      out.end();
    }
    return bytes.toByteArray();
  }

  private void answer(Interchange.Envelope group, X12Writer out, Actor actor) {
    Segment header = group.header();
    List<Inquiry270> sets =
        Interchange.Envelope.split(group.inside(), "ST", "SE").orElse(List.of()).stream()
            .map(Inquiry270::new)
            .toList();
    String fault = faultOf(group, sets.size());
    List<Inquiry270> sound =
        sets.stream().filter(set -> fault == null && set.rejection().isEmpty()).toList();
    if (fault != null || sound.size() < sets.size()) {
      out.beginGroup("FA", header.at(3), header.at(2), ACKNOWLEDGMENT_GUIDE);
      out.beginSet("999");
      out.write(Segment.of("AK1", header.at(1), header.at(6), header.at(8)));
      for (Inquiry270 set : fault == null ? sets : List.<Inquiry270>of()) {
        Segment start = set.envelope().header();
        out.write(Segment.of("AK2", start.at(1), start.at(2), start.at(3)));
        set.faults().forEach(out::write);
        out.write(
            Segment.of("IK5", set.rejection().isEmpty() ? "A" : "R", set.rejection().orElse(null)));
      }
      out.write(
          Segment.of(
              "AK9",
              sound.isEmpty() ? "R" : "P",
              Optional.ofNullable(group.trailer())
                  .map(trailer -> trailer.at(1))
                  .filter(count -> count.matches("\\d{1,6}"))
                  .orElse(String.valueOf(sets.size())),
              sets.size(),
              sound.size(),
              fault));
      out.endSet();
      out.endGroup();
    }
    if (!sound.isEmpty()) {
      out.beginGroup("HB", header.at(3), header.at(2), GUIDE);
      sound.forEach(set -> new Response271(enrollees, out, actor).write(set));
      out.endGroup();
    }
  }

  /** The AK9 code of what is wrong with a group as a whole. */
  private static @Nullable String faultOf(Interchange.Envelope group, int sets) {
    Segment trailer = group.trailer();
    return !group.header().at(1).equals("HS")
        ? "1"
        : !group.header().at(8).equals(GUIDE)
            ? "2"
            : trailer == null
                ? "3"
                : !trailer.at(2).equals(group.header().at(6))
                    ? "4"
                    : sets == 0 || !group.counts(sets) ? "5" : null;
  }
}
