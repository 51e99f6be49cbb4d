package org.casewell.system.released;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.casewell.system.Suite;
import org.junit.jupiter.api.Test;

/**
 * The released settings, metrics, commands, flags and error codes are still in the source. No
 * OpenAPI or AsyncAPI schema lists these.
 */
class NamesIT {
  private static final List<String> MODULES =
      List.of(
          "libraries/platform",
          "eligibility-service",
          "payment-service",
          "notice-service",
          "local-stack");

  /** A setting or metric, in a string or in a placeholder of a properties file. */
  private static final Pattern PROPERTY =
      Pattern.compile(
          "(?:(?<!examples = |prefix = |getProperty\\()\"|\\$\\{)(casewell\\.[\\w.-]+)");

  private static final Pattern MAPPING = Pattern.compile("@ConfigMapping\\(prefix = \"(.+?)\"");
  private static final Pattern MAPPED_SETTING = Pattern.compile(" (\\w+)\\(\\);");
  private static final Pattern COMMAND =
      Pattern.compile("@Command\\([^{]*?\\s(?:void|int) (\\w+)\\(");
  private static final Pattern OPTION = Pattern.compile("names = (\\{.*?}|\".*?\")");
  private static final Pattern FLAG = Pattern.compile("\"(-[\\w-]+)\"");
  private static final Pattern CODE_IN_SOURCE = Pattern.compile("\"([A-Z_]+)\"");
  private static final Pattern CODE_IN_DOCS = Pattern.compile("`([A-Z_]+)`");

  @Test
  void eachReleasedNameIsStillThere() throws IOException {
    Set<String> documentedCodes =
        Files.readAllLines(Suite.CHECKOUT.resolve("docs/integrating.md")).stream()
            .filter(line -> line.matches("\\| [45]\\d\\d \\|.*"))
            .flatMap(line -> find(CODE_IN_DOCS, line))
            .collect(toSet());
    var today = new HashSet<String>();
    for (String module : MODULES) {
      try (Stream<Path> files = Files.walk(Suite.CHECKOUT.resolve(module + "/src/main"))) {
        for (Path file : files.filter(NamesIT::isSource).toList()) {
          today.addAll(namesIn(Files.readString(file), documentedCodes));
        }
      }
    }

    new ReleasedList("names").assertKeptBy(today);
  }

  private static List<String> namesIn(String source, Set<String> documentedCodes) {
    return Stream.of(
            Stream.concat(find(PROPERTY, source), mappedSettings(source))
                .map(name -> "setting or metric " + name),
            find(COMMAND, source).map(name -> "command " + name),
            find(OPTION, source).flatMap(names -> find(FLAG, names)).map(name -> "flag " + name),
            find(CODE_IN_SOURCE, source)
                .filter(documentedCodes::contains)
                .map(code -> "error " + code))
        .flatMap(names -> names)
        .toList();
  }

  private static Stream<String> mappedSettings(String source) {
    return find(MAPPING, source)
        .flatMap(prefix -> find(MAPPED_SETTING, source).map(method -> prefix + "." + method))
        .map(name -> name.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT));
  }

  private static boolean isSource(Path file) {
    return file.toString().matches(".*\\.(java|properties)");
  }

  private static Stream<String> find(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1));
  }
}
