package org.casewell.notice.paper;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.casewell.printing.Pdf;
import org.casewell.printing.PdfFiles;
import org.casewell.printing.PdfPrinter;
import org.jspecify.annotations.Nullable;

/** Renders a letter as HTML and as tagged PDF, on any number of threads at once. */
@Singleton
public class LetterPrinter {
  @CheckedTemplate(basePath = "")
  static class Templates {
    static native TemplateInstance letter(
        Heading heading,
        AddressBlock window,
        String title,
        List<Section> sections,
        @Nullable String logo);
  }

  /** A letter in both of its forms. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed as a whole.
  public record Printed(String html, byte[] pdf, int pages) {}

  private final PdfPrinter printer;
  private final AgencyFiles files;

  LetterPrinter(AgencyFiles files, LetterFonts fonts) {
    this.printer = fonts.printer();
    this.files = files;
  }

  /** The letter for a screen, which costs far less than its PDF. */
  public String html(Letter letter, Heading heading) {
    return render(letter, heading, letter.sections());
  }

  /** The agency's own enclosures take the place of ours in the PDF. The HTML always has ours. */
  public Printed print(Letter letter, Heading heading) {
    var ours = new ArrayList<Section>();
    var theirs = new ArrayList<byte[]>();
    for (Section section : letter.sections()) {
      Optional.ofNullable(section.enclosure())
          .flatMap(name -> files.enclosure(name, heading.language()))
          .ifPresentOrElse(theirs::add, () -> ours.add(section));
    }
    String html = html(letter, heading);
    try {
      Pdf pdf =
          theirs.isEmpty()
              ? printer.typeset(html)
              : PdfFiles.attach(printer.print(render(letter, heading, ours)), theirs);
      return new Printed(html, pdf.bytes(), pdf.pages());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Accents that were typed apart from their letters are joined, as the font needs. */
  private String render(Letter letter, Heading heading, List<Section> sections) {
    return Normalizer.normalize(
        Templates.letter(
                heading,
                AddressBlock.of(heading.addressee(), heading.to().address(), printer::widthOf),
                letter.title(),
                sections,
                files.logo())
            .render(),
        Normalizer.Form.NFC);
  }
}
