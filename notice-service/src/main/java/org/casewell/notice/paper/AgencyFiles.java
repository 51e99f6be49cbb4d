package org.casewell.notice.paper;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.casewell.platform.config.CannotStart;
import org.casewell.printing.PdfFiles;
import org.jspecify.annotations.Nullable;

/** The agency's logo and its own enclosures, read and checked at start. */
@Singleton
@Startup
class AgencyFiles {
  private static final int MOST_BYTES = 2_000_000;
  private static final Pattern ENCLOSURE = Pattern.compile("(?i)([a-z_]+)(?:\\.(en|es))?\\.pdf");

  private final @Nullable String logo;
  private final Map<String, byte[]> enclosures = new HashMap<>();

  AgencyFiles(AgencySettings agency) {
    this.logo = agency.logo().map(file -> dataUri(Path.of(file))).orElse(null);
    agency.enclosures().ifPresent(folder -> readEnclosures(Path.of(folder)));
  }

  /** The logo as a data URI, so that a letter needs nothing from outside itself. */
  @Nullable String logo() {
    return logo;
  }

  /** The agency's PDF in this language. One with no language in its name is English. */
  Optional<byte[]> enclosure(String name, Language language) {
    return Optional.ofNullable(enclosures.get(name + "." + language.tag()));
  }

  private void readEnclosures(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      files.forEach(
          file -> {
            Matcher name = ENCLOSURE.matcher(file.getFileName().toString());
            if (name.matches()
                && Enclosures.isReplaceable(name.group(1).toUpperCase(Locale.ROOT))) {
              enclosures.put(
                  name.group(1).toUpperCase(Locale.ROOT)
                      + "."
                      + requireNonNullElse(name.group(2), "en").toLowerCase(Locale.ROOT),
                  pdf(file));
            } else if (file.toString().toLowerCase(Locale.ROOT).endsWith(".pdf")
                && !file.getFileName().toString().startsWith(".")) {
              throw new CannotStart(
                  file
                      + " is not named after an enclosure, such as COVERED_SERVICES.pdf or COVERED_SERVICES.es.pdf.");
            }
          });
    } catch (IOException e) {
      throw new CannotStart(
          "CASEWELL_AGENCY_ENCLOSURES must be a folder that can be read: " + folder);
    }
  }

  private static byte[] pdf(Path file) {
    try {
      byte[] pdf = read(file);
      PdfFiles.pages(pdf);
      return pdf;
    } catch (IOException e) {
      throw new CannotStart(file + " is not a PDF that opens without a password.");
    }
  }

  private static String dataUri(Path file) {
    try {
      byte[] image = read(file);
      String type = URLConnection.guessContentTypeFromStream(new ByteArrayInputStream(image));
      if (("image/png".equals(type) || "image/jpeg".equals(type))
          && ImageIO.read(new ByteArrayInputStream(image)) != null) {
        return "data:" + type + ";base64," + Base64.getEncoder().encodeToString(image);
      }
      throw new IOException("not an image");
    } catch (IOException e) {
      throw new CannotStart(
          "CASEWELL_AGENCY_LOGO must be a PNG or JPEG file that can be read: " + file);
    }
  }

  private static byte[] read(Path file) throws IOException {
    if (Files.size(file) > MOST_BYTES) {
      throw new CannotStart(file + " is larger than 2 MB, and would be in every letter.");
    }
    return Files.readAllBytes(file);
  }
}
