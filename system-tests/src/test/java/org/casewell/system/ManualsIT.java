package org.casewell.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** docs/manuals.md names only routes and tests that exist. */
class ManualsIT {

  @Test
  void everyRouteIsInAContract() throws IOException {
    var routes = new ArrayList<String>();
    for (String service : Database.SERVICES) {
      Wire.JSON
          .readTree(Suite.CHECKOUT.resolve("contracts/" + service + ".openapi.json").toFile())
          .get("paths")
          .forEachEntry(
              (path, methods) ->
                  methods.forEachEntry(
                      (method, unused) ->
                          routes.add(method.toUpperCase(Locale.ROOT) + " " + path)));
    }

    assertThat(named("(?:GET|POST|PUT|DELETE) /v1/[^`?]+")).isNotEmpty().isSubsetOf(routes);
  }

  @Test
  void everyTestIsInTheSource() throws IOException {
    var tests = new ArrayList<String>();
    try (Stream<Path> files =
        Files.find(
            Suite.CHECKOUT,
            11,
            (file, unused) -> file.toString().matches(".*/src/test/.*(Test|IT)\\.java"))) {
      for (Path file : files.toList()) {
        Pattern.compile("(?:void|<Dynamic\\w+>) (\\w+)\\(")
            .matcher(Files.readString(file))
            .results()
            .forEach(
                method ->
                    tests.add(file.getFileName().toString().replace("java", method.group(1))));
      }
    }

    assertThat(named("\\w+(?:Test|IT)\\.\\w+"))
        .isNotEmpty()
        .filteredOn(test -> !tests.contains(test))
        .isEmpty();
  }

  private static List<String> named(String pattern) throws IOException {
    return Pattern.compile("`(" + pattern + ")")
        .matcher(Files.readString(Suite.CHECKOUT.resolve("docs/manuals.md")))
        .results()
        .map(match -> match.group(1))
        .toList();
  }
}
