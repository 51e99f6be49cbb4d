package org.casewell.eligibility.exchange.x12;

import io.xlate.edi.stream.EDIOutputFactory;
import io.xlate.edi.stream.EDIStreamConstants;
import io.xlate.edi.stream.EDIStreamException;
import io.xlate.edi.stream.EDIStreamWriter;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Writes one X12 interchange with StAEDI, and fills in the counts of its trailers. Separators are
 * removed from values, so a name cannot corrupt the file.
 */
public final class X12Writer {
  public static final String MEDIA_TYPE = "application/edi-x12";

  /** The longest that the 270, 271 and 834 allow, which is MSG01's. */
  static final int LONGEST_ELEMENT = 264;

  /** An ISA identifier with its qualifier. */
  public record Party(String qualifier, String id) {}

  private final EDIStreamWriter writer;
  private final Delimiters delimiters;
  private final LocalDateTime now;
  private final long control;
  private int groups;
  private int sets;
  private int segments;
  private String version = "";

  public X12Writer(OutputStream out, Delimiters delimiters, long control, LocalDateTime now) {
    EDIOutputFactory factory = EDIOutputFactory.newFactory();
    factory.setProperty(EDIOutputFactory.TRUNCATE_EMPTY_ELEMENTS, true);
    factory.setProperty(EDIStreamConstants.Delimiters.DATA_ELEMENT, delimiters.element());
    factory.setProperty(EDIStreamConstants.Delimiters.REPETITION, delimiters.repetition());
    factory.setProperty(EDIStreamConstants.Delimiters.COMPONENT_ELEMENT, delimiters.component());
    factory.setProperty(EDIStreamConstants.Delimiters.SEGMENT, delimiters.segment());
    this.writer = factory.createEDIStreamWriter(out);
    this.delimiters = delimiters;
    this.control = control;
    this.now = now;
  }

  public LocalDate date() {
    return now.toLocalDate();
  }

  public String time() {
    return DateTimeFormatter.ofPattern("HHmm", Locale.ROOT).format(now);
  }

  public void begin(Party sender, Party receiver, boolean test) {
    try {
      writer.startInterchange();
    } catch (EDIStreamException e) {
      throw new IllegalStateException(e);
    }
    emit(
        "ISA",
        List.of(
            "00",
            padded("", 10),
            "00",
            padded("", 10),
            padded(sender.qualifier(), 2),
            padded(sender.id(), 15),
            padded(receiver.qualifier(), 2),
            padded(receiver.id(), 15),
            DateTimeFormatter.ofPattern("uuMMdd", Locale.ROOT).format(now),
            time(),
            String.valueOf(delimiters.repetition()),
            "00501",
            "%09d".formatted(control),
            "0",
            test ? "T" : "P",
            String.valueOf(delimiters.component())));
  }

  public void beginGroup(String function, String sender, String receiver, String guide) {
    groups++;
    sets = 0;
    version = guide;
    write("GS", function, sender, receiver, date(), time(), groups, "X", guide);
  }

  public void beginSet(String type) {
    sets++;
    segments = 0;
    write("ST", type, "%04d".formatted(sets), version);
  }

  public void write(String id, @Nullable Object... values) {
    write(Segment.of(id, values));
  }

  public void write(Segment segment) {
    segments++;
    emit(
        segment.id(),
        segment.elements().stream().map(value -> delimiters.clean(value).strip()).toList());
  }

  public void endSet() {
    write("SE", segments + 1, "%04d".formatted(sets));
  }

  public void endGroup() {
    write("GE", sets, groups);
  }

  public void end() {
    write("IEA", groups, "%09d".formatted(control));
    try {
      writer.endInterchange().flush();
    } catch (EDIStreamException e) {
      throw new IllegalStateException(e);
    }
  }

  private void emit(String id, List<String> values) {
    try {
      writer.writeStartSegment(id);
      for (String value : values) {
        writer.writeElement(value.substring(0, Math.min(value.length(), LONGEST_ELEMENT)));
      }
      writer.writeEndSegment();
    } catch (EDIStreamException e) {
      throw new IllegalStateException(e);
    }
  }

  private String padded(String value, int width) {
    return (delimiters.clean(value) + " ".repeat(width)).substring(0, width);
  }
}
