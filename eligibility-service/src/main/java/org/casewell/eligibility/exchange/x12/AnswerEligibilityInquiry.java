package org.casewell.eligibility.exchange.x12;

import jakarta.inject.Singleton;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Optional;
import org.casewell.eligibility.exchange.inquiry.LookUpEnrollee;
import org.casewell.platform.access.Actor;
import org.casewell.platform.problem.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Answers an X12 file of eligibility inquiries (270s). A valid inquiry gets a response (271), a
 * group with a fault gets a 999, and a broken outer envelope gets a TA1.
 */
@Singleton
class AnswerEligibilityInquiry {
  static final int MOST_LOOPS = 10_000;
  private static final String GUIDE = "005010X279A1";
  private static final String ACKNOWLEDGMENT_GUIDE = "005010X231A1";

  private final LookUpEnrollee enrollees;
  private final X12WriterFactory writers;

  AnswerEligibilityInquiry(LookUpEnrollee enrollees, X12WriterFactory writers) {
    this.enrollees = enrollees;
    this.writers = writers;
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
      X12Writer out = writers.writer(bytes, interchange.delimiters(), actor);
      out.begin(
          new X12Writer.Party(header.at(7), header.at(8)),
          new X12Writer.Party(header.at(5), header.at(6)),
          header.at(15).equals("T"));
      Optional<String> fault = interchange.fault();
      if (fault.isPresent() || header.at(14).equals("1")) {
        out.write(
            "TA1",
            header.at(13),
            header.at(9),
            header.at(10),
            fault.isPresent() ? "R" : "A",
            fault.orElse("000"));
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
      reject(group, fault, sets, sound.size(), out);
    }
    if (!sound.isEmpty()) {
      out.beginGroup("HB", header.at(3), header.at(2), GUIDE);
      sound.forEach(set -> new Response271Writer(enrollees, out, actor).write(set));
      out.endGroup();
    }
  }

  /** Writes the 999. When the whole group is at fault, its sets are not listed. */
  private static void reject(
      Interchange.Envelope group,
      @Nullable String fault,
      List<Inquiry270> sets,
      int accepted,
      X12Writer out) {
    Segment header = group.header();
    out.beginGroup("FA", header.at(3), header.at(2), ACKNOWLEDGMENT_GUIDE);
    out.beginSet("999");
    out.write("AK1", header.at(1), header.at(6), header.at(8));
    for (Inquiry270 set : fault == null ? sets : List.<Inquiry270>of()) {
      Segment start = set.envelope().header();
      out.write("AK2", start.at(1), start.at(2), start.at(3));
      set.faults().forEach(out::write);
      out.write("IK5", set.rejection().isEmpty() ? "A" : "R", set.rejection().orElse(null));
    }
    String claimed = group.trailer() == null ? "" : group.trailer().at(1);
    String included = claimed.matches("\\d{1,6}") ? claimed : String.valueOf(sets.size());
    out.write("AK9", accepted == 0 ? "R" : "P", included, sets.size(), accepted, fault);
    out.endSet();
    out.endGroup();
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
