package org.casewell.eligibility.exchange.x12;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.xlate.edi.stream.EDIInputFactory;
import io.xlate.edi.stream.EDIStreamConstants;
import io.xlate.edi.stream.EDIStreamEvent;
import io.xlate.edi.stream.EDIStreamException;
import io.xlate.edi.stream.EDIStreamReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.casewell.platform.csv.CsvFile;
import org.casewell.platform.problem.Refusal;

/** Reads interchanges with StAEDI, whatever their separators, line ends and encoding. */
final class X12Reader {
  private static final int ISA_ELEMENTS = 16;
  private static final Pattern HEADER = Pattern.compile("ISA(\\W)\\d\\d\\1.{10}\\1\\d\\d\\1");
  private static final int MOST_ELEMENTS = 100;

  private final List<Interchange> found = new ArrayList<>();
  private final List<Segment> segments = new ArrayList<>();
  private final List<String> elements = new ArrayList<>();
  private Delimiters delimiters = Delimiters.USUAL;
  private String id = "";

  private X12Reader() {}

  /** At least one, or a 400: without a header there is nobody to address an answer to. */
  static List<Interchange> read(byte[] file) {
    String text =
        CsvFile.decode(file)
            .replace("\uFEFF", "")
            .stripLeading()
            .replace("\r\n", "\n")
            .replace('\r', '\n');
    var reader = new X12Reader();
    if (text.startsWith("ISA")) {
      reader.parse(text.replaceFirst("(?<![ \t\n\u001A])[ \t\n\u001A]++$", "") + "\n");
    }
    if (reader.found.isEmpty()) {
      throw Refusal.invalid(
          "",
          "must begin with a whole ISA segment: 106 characters with their padding, and separators that are not letters, digits, spaces, hyphens or periods");
    }
    if (HEADER.matcher(text.replace("\n", "")).results().count() > reader.found.size()) {
      throw Refusal.invalid(
          "",
          "cannot be read past its interchange number "
              + reader.found.size()
              + ", so none is answered; mend that one, or send them apart");
    }
    requireShortElements(reader.found.stream().flatMap(one -> one.segments().stream()).toList());
    return reader.found;
  }

  /** An answer echoes parts of its inquiry, and could not echo these. */
  private static void requireShortElements(List<Segment> segments) {
    for (int i = 0; i < segments.size(); i++) {
      if (segments.get(i).elements().stream()
          .anyMatch(value -> value.length() > X12Writer.LONGEST_ELEMENT)) {
        throw Refusal.invalid(
            "segment " + (i + 1),
            "has an element of more than " + X12Writer.LONGEST_ELEMENT + " characters");
      }
    }
  }

  private void parse(String text) {
    EDIInputFactory factory = EDIInputFactory.newFactory();
    factory.setProperty(EDIInputFactory.EDI_VALIDATE_CONTROL_STRUCTURE, false);
    factory.setProperty(EDIInputFactory.EDI_IGNORE_EXTRANEOUS_CHARACTERS, true);
    try (EDIStreamReader reader =
        factory.createEDIStreamReader(new ByteArrayInputStream(text.getBytes(UTF_8)))) {
      while (reader.hasNext()) {
        take(reader.next(), reader);
      }
      finish(false);
    } catch (EDIStreamException | IOException | RuntimeException e) {
      // StAEDI also throws unchecked exceptions on some broken input.
      finish(true);
    }
  }

  private void take(EDIStreamEvent event, EDIStreamReader reader) {
    switch (event) {
      case START_SEGMENT -> {
        id = reader.getText();
        elements.clear();
      }
      case ELEMENT_DATA -> {
        int position = reader.getLocation().getElementPosition();
        while (elements.size() < Math.min(position, MOST_ELEMENTS)) {
          elements.add(elements.size() == position - 1 ? reader.getText().strip() : "");
        }
      }
      case END_SEGMENT -> {
        if (id.equals("ISA") && segments.isEmpty()) {
          delimiters = delimitersOf(reader.getDelimiters());
        }
        segments.add(new Segment(id, List.copyOf(elements)));
      }
      case END_INTERCHANGE -> finish(false);
      default -> {}
    }
  }

  private void finish(boolean broken) {
    if (!segments.isEmpty()
        && segments.get(0).elements().size() == ISA_ELEMENTS
        && delimiters.areUsable()) {
      found.add(new Interchange(delimiters, List.copyOf(segments), broken));
    }
    segments.clear();
  }

  private static Delimiters delimitersOf(Map<String, Character> read) {
    Character repetition = read.get(EDIStreamConstants.Delimiters.REPETITION);
    return new Delimiters(
        requireNonNull(read.get(EDIStreamConstants.Delimiters.DATA_ELEMENT)),
        repetition == null || Character.isLetter(repetition)
            ? Delimiters.USUAL.repetition()
            : repetition,
        requireNonNull(read.get(EDIStreamConstants.Delimiters.COMPONENT_ELEMENT)),
        requireNonNull(read.get(EDIStreamConstants.Delimiters.SEGMENT)));
  }
}
