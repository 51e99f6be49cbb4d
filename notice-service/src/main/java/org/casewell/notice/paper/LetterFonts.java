package org.casewell.notice.paper;

import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.casewell.platform.config.CannotStart;
import org.casewell.printing.FallbackFonts;
import org.casewell.printing.PdfPrinter;
import org.jboss.logging.Logger;

/** Finds the agency's fonts and the machine's at start, and says what they cannot print. */
@Singleton
@Startup
class LetterFonts {
  private static final Logger LOG = Logger.getLogger(LetterFonts.class);

  /** A machine may have hundreds of fonts that nobody meant for letters. */
  private static final int MOST_MACHINE_FONTS_NAMED = 20;

  /** A script that the built-in font lacks, and some common family names in it. */
  private record Script(String name, String sample) {}

  private static final List<Script> SCRIPTS =
      List.of(new Script("Chinese", "王李张陳"), new Script("Korean", "김이박최"));

  private final PdfPrinter printer;

  LetterFonts(AgencySettings agency) {
    FallbackFonts own = agency.fonts().map(LetterFonts::inFolder).orElse(FallbackFonts.NONE);
    own.problems().forEach(problem -> LOG.warn("CASEWELL_AGENCY_FONTS: " + problem));
    FallbackFonts installed = FallbackFonts.ofThisMachine();
    List<String> unusable = installed.problems();
    if (!unusable.isEmpty()) {
      LOG.infof(
          "%d of this machine's fonts are not used in letters. %s",
          unusable.size(),
          String.join(" ", unusable.stream().limit(MOST_MACHINE_FONTS_NAMED).toList()));
    }
    printer = new PdfPrinter(own.then(installed));
    for (Script script : SCRIPTS) {
      if (!printer.canPrint(script.sample())) {
        LOG.warnf(
            "No font can print a name in %s. Put a TrueType font for it in the folder CASEWELL_AGENCY_FONTS.",
            script.name());
      }
    }
  }

  PdfPrinter printer() {
    return printer;
  }

  private static FallbackFonts inFolder(String name) {
    Path folder = Path.of(name);
    if (!Files.isDirectory(folder) || !Files.isReadable(folder)) {
      throw new CannotStart("CASEWELL_AGENCY_FONTS must be a folder that can be read: " + folder);
    }
    return FallbackFonts.in(folder);
  }
}
