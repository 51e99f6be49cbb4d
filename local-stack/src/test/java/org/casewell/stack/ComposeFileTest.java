package org.casewell.stack;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ComposeFileTest {
  /** A setting in Java or in a properties file. */
  private static final Pattern SETTING =
      Pattern.compile("(?:name = \"|Value\\(\"|setting\\(\"|\\$\\{)(casewell\\.[\\w.-]+)");

  private static final Pattern MAPPING = Pattern.compile("@ConfigMapping\\(prefix = \"(.+?)\"");
  private static final Pattern MAPPED = Pattern.compile(" (\\w+)\\(\\);");

  @Test
  void everySettingOfTheServicesIsPassedOn() throws IOException {
    var settings = new TreeSet<String>();
    for (String module :
        List.of("libraries/platform", "eligibility-service", "payment-service", "notice-service")) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main"))) {
        for (Path file :
            files.filter(path -> path.toString().matches(".*\\.(java|properties)")).toList()) {
          String source = Files.readString(file);
          find(SETTING, source).forEach(settings::add);
          find(MAPPING, source)
              .flatMap(
                  prefix ->
                      find(MAPPED, source)
                          .map(name -> prefix + "." + name.replaceAll("[A-Z]", "-$0")))
              .forEach(settings::add);
        }
      }
    }
    List<String> passed =
        find(
                Pattern.compile("(?m)^ +(CASEWELL_\\w+):"),
                Files.readString(Path.of("../docker-compose.yml")))
            .toList();

    assertThat(settings.stream().map(name -> name.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_")))
        .contains("CASEWELL_POLICY_DIR", "CASEWELL_AGENCY_NAME")
        .isSubsetOf(passed);
  }

  private static Stream<String> find(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1));
  }
}
