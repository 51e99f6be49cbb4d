package org.casewell.eligibility.exchange.feed;

import jakarta.inject.Singleton;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.casewell.eligibility.core.coverage.SpanChange;
import org.casewell.eligibility.exchange.x12.ControlNumbers;
import org.casewell.eligibility.exchange.x12.Delimiters;
import org.casewell.eligibility.exchange.x12.MemberSegments;
import org.casewell.eligibility.exchange.x12.Segment;
import org.casewell.eligibility.exchange.x12.X12Writer;
import org.casewell.platform.access.Actor;
import org.casewell.platform.config.Installation;
import org.casewell.platform.config.Mode;
import org.casewell.rules.enrollment.CoveredDays;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Writes feed entries as an X12 834, 005010X220A1. */
@Singleton
class Enrollment834 {
  /** The guide's limit on INS loops in one transaction set. */
  private static final int MOST_IN_A_SET = 10_000;

  private final ControlNumbers numbers;
  private final Installation installation;
  private final String senderId;
  private final String senderTaxId;
  private final String receiverId;
  private final String receiverTaxId;

  Enrollment834(
      ControlNumbers numbers,
      Installation installation,
      @ConfigProperty(name = "casewell.x12.sender-id", defaultValue = "CASEWELL") String senderId,
      @ConfigProperty(name = "casewell.x12.sender-tax-id", defaultValue = "000000000")
          String senderTaxId,
      @ConfigProperty(name = "casewell.x12.receiver-id", defaultValue = "CLAIMS") String receiverId,
      @ConfigProperty(name = "casewell.x12.receiver-tax-id", defaultValue = "000000000")
          String receiverTaxId) {
    this.numbers = numbers;
    this.installation = installation;
    this.senderId = senderId;
    this.senderTaxId = senderTaxId;
    this.receiverId = receiverId;
    this.receiverTaxId = receiverTaxId;
  }

  /** An 834 needs a member, so with no entries nothing is written. */
  void write(OutputStream bytes, long cursor, Actor actor, Consumer<Consumer<FeedEntry>> entries) {
    X12Writer out = numbers.writer(bytes, Delimiters.USUAL, actor);
    var written = new AtomicLong();
    entries.accept(
        entry -> {
          long before = written.getAndIncrement();
          if (before == 0) {
            out.begin(
                new X12Writer.Party("ZZ", senderId),
                new X12Writer.Party("ZZ", receiverId),
                installation.mode() != Mode.PRODUCTION);
            out.beginGroup("BE", senderId, receiverId, "005010X220A1");
          }
          if (before % MOST_IN_A_SET == 0) {
            if (before > 0) {
              out.endSet();
            }
            out.beginSet("834");
            out.write(
                Segment.of(
                    "BGN",
                    "00",
                    cursor + "-" + before / MOST_IN_A_SET,
                    out.date(),
                    out.time(),
                    null,
                    null,
                    null,
                    entry.action() == SpanChange.Action.AUDIT ? "4" : "2"));
            out.write(Segment.of("N1", "P5", senderId, "FI", senderTaxId));
            out.write(Segment.of("N1", "IN", receiverId, "FI", receiverTaxId));
          }
          member(entry, out);
        });
    if (written.get() > 0) {
      out.endSet();
      out.endGroup();
      out.end();
    }
  }

  /**
   * A cancellation ends the day before it begins, since ending on that day would leave it covered.
   */
  private static void member(FeedEntry entry, X12Writer out) {
    String type =
        switch (entry.action()) {
          case ADD -> "021";
          case CHANGE -> "001";
          case TERMINATE, CANCEL -> "024";
          case AUDIT -> "030";
        };
    CoveredDays days = entry.days();
    LocalDate died = entry.person().dateOfDeath();
    out.write(
        Segment.of(
            "INS",
            "Y",
            "18",
            type,
            entry.action() == SpanChange.Action.AUDIT ? "XN" : "AI",
            "A",
            null,
            null,
            type.equals("024") ? "TE" : "AC",
            null,
            null,
            died == null ? null : "D8",
            died));
    out.write(Segment.of("REF", "0F", entry.person().stateId()));
    MemberSegments.of(entry.person(), entry.address(), "ZZ").forEach(out::write);
    out.write(Segment.of("HD", type, null, "HLT", days.program() + " " + days.category(), "IND"));
    out.write(Segment.of("DTP", "348", "D8", days.start()));
    Optional.ofNullable(
            entry.action() == SpanChange.Action.CANCEL ? days.start().minusDays(1) : days.end())
        .ifPresent(end -> out.write(Segment.of("DTP", "349", "D8", end)));
    out.write(Segment.of("REF", "1L", entry.state()));
    Optional.ofNullable(entry.coverageGroup())
        .ifPresent(code -> out.write(Segment.of("REF", "M7", code)));
    Optional.ofNullable(entry.claimCodes())
        .ifPresent(codes -> out.write(Segment.of("REF", "17", codes)));
  }
}
