package org.casewell.eligibility.exchange.feed;

import jakarta.inject.Singleton;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.casewell.eligibility.core.coverage.SpanChange;
import org.casewell.eligibility.exchange.x12.Delimiters;
import org.casewell.eligibility.exchange.x12.MemberSegments;
import org.casewell.eligibility.exchange.x12.X12Writer;
import org.casewell.eligibility.exchange.x12.X12WriterFactory;
import org.casewell.platform.access.Actor;
import org.casewell.platform.config.Installation;
import org.casewell.platform.config.Mode;
import org.casewell.rules.enrollment.CoveredDays;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Writes entries of the coverage feed as an X12 enrollment file (834, 005010X220A1). */
@Singleton
class Enrollment834Writer {
  /** The guide's limit on INS loops in one transaction set. */
  private static final int MOST_IN_A_SET = 10_000;

  private final X12WriterFactory writers;
  private final Installation installation;
  private final String senderId;
  private final String senderTaxId;
  private final String receiverId;
  private final String receiverTaxId;

  Enrollment834Writer(
      X12WriterFactory writers,
      Installation installation,
      @ConfigProperty(name = "casewell.x12.sender-id", defaultValue = "CASEWELL") String senderId,
      @ConfigProperty(name = "casewell.x12.sender-tax-id", defaultValue = "000000000")
          String senderTaxId,
      @ConfigProperty(name = "casewell.x12.receiver-id", defaultValue = "CLAIMS") String receiverId,
      @ConfigProperty(name = "casewell.x12.receiver-tax-id", defaultValue = "000000000")
          String receiverTaxId) {
    this.writers = writers;
    this.installation = installation;
    this.senderId = senderId;
    this.senderTaxId = senderTaxId;
    this.receiverId = receiverId;
    this.receiverTaxId = receiverTaxId;
  }

  /** An 834 needs a member, so with no entries nothing is written. */
  void write(OutputStream bytes, long cursor, Actor actor, Consumer<Consumer<FeedEntry>> entries) {
    X12Writer out = writers.writer(bytes, Delimiters.USUAL, actor);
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
            String reference = cursor + "-" + before / MOST_IN_A_SET;
            String purpose = entry.action() == SpanChange.Action.AUDIT ? "4" : "2";
            out.write("BGN", "00", reference, out.date(), out.time(), null, null, null, purpose);
            out.write("N1", "P5", senderId, "FI", senderTaxId);
            out.write("N1", "IN", receiverId, "FI", receiverTaxId);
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
    String reason = entry.action() == SpanChange.Action.AUDIT ? "XN" : "AI";
    String status = type.equals("024") ? "TE" : "AC";
    String deathFormat = died == null ? null : "D8";
    out.write(
        "INS", "Y", "18", type, reason, "A", null, null, status, null, null, deathFormat, died);
    out.write("REF", "0F", entry.person().stateId());
    MemberSegments.of(entry.person(), entry.address(), "ZZ").forEach(out::write);
    out.write("HD", type, null, "HLT", days.program() + " " + days.category(), "IND");
    out.write("DTP", "348", "D8", days.start());
    Optional.ofNullable(
            entry.action() == SpanChange.Action.CANCEL ? days.start().minusDays(1) : days.end())
        .ifPresent(end -> out.write("DTP", "349", "D8", end));
    out.write("REF", "1L", entry.state());
    Optional.ofNullable(entry.coverageGroup()).ifPresent(code -> out.write("REF", "M7", code));
    Optional.ofNullable(entry.claimCodes()).ifPresent(codes -> out.write("REF", "17", codes));
  }
}
