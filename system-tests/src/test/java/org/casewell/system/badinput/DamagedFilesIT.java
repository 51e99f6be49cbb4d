package org.casewell.system.badinput;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.casewell.system.Suite;
import org.casewell.system.Wire;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Each reader is given a sound file from src/test/resources/samples, and then seeded damage to it.
 */
@Order(Order.DEFAULT + 2)
class DamagedFilesIT {

  private static final long SEED = Long.getLong("seed", 1);
  private static final int COPIES = Integer.getInteger("fuzz.files", 100);

  /** Each character stands for one byte. */
  private static final List<String> SPLINTERS =
      List.of(
          "\"",
          ",",
          ";",
          "\t",
          "\n",
          "\r",
          "*",
          "~",
          ":",
          "^",
          "{",
          "}",
          "[",
          "]",
          "\\",
          "%",
          "&",
          "=",
          "-",
          ".",
          "/",
          " ",
          "\0",
          "\u00FF\u00FE",
          "\u00EF\u00BB\u00BF",
          "\u00C3",
          "\u00ED\u00A0\u0080",
          "9999",
          "0",
          "1e999",
          "9".repeat(40),
          "null",
          "W".repeat(3000));

  private static final Pattern WORD = Pattern.compile("[\\w.-]+");

  private static Suite suite;

  @BeforeAll
  static void addWhatTheSamplesName() {
    suite = Suite.get();
    suite.child("50000001");
    suite.vendor("500000001");
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/samples/readers.csv")
  void noDamageBringsA500OrAHang(String name, int service, String path, String type)
      throws IOException {
    var probe = new Probe(suite);
    String person =
        suite
            .eligibility("worker")
            .get("/v1/cases/" + suite.register("PA", 1000))
            .path("people[0].id");
    String sound =
        Files.readString(Path.of("src/test/resources/samples", name), ISO_8859_1)
            .replace("PERSON-ID", person);
    Function<String, HttpRequest.Builder> request =
        file ->
            probe
                .wire
                .to(service, path)
                .header("Content-Type", type)
                .header("Business-Date", "2026-09-01")
                .POST(HttpRequest.BodyPublishers.ofString(file, ISO_8859_1));
    assertThat(Wire.send(request.apply(sound)))
        .satisfies(answer -> assertThat(answer.status()).as(answer.text()).isEqualTo(200));

    var random = new Random(SEED + name.hashCode());
    for (int copy = 0; copy < COPIES; copy++) {
      String file = sound;
      for (int blows = 1 + random.nextInt(3); blows > 0 && !file.isEmpty(); blows--) {
        file = damage(file, random);
      }
      probe.send(request.apply(file), file);
    }

    assertThat(probe.failures).isEmpty();
  }

  private static String damage(String file, Random random) {
    int start = random.nextInt(file.length());
    int end = Math.min(file.length(), start + random.nextInt(60));
    String splinter = SPLINTERS.get(random.nextInt(SPLINTERS.size()));
    Matcher word = WORD.matcher(file);
    return switch (random.nextInt(8)) {
      case 0 -> file.substring(0, start);
      case 1 -> file.substring(0, start) + file.substring(end);
      case 2 -> file.substring(0, end) + file.substring(start);
      case 3 -> file.substring(0, start) + (char) random.nextInt(256) + file.substring(start + 1);
      case 4 -> file.substring(0, start) + splinter + file.substring(start);
      default ->
          word.find(start) && word.find()
              ? file.substring(0, word.start())
                  + (random.nextInt(3) == 0 ? "" : splinter)
                  + file.substring(word.end())
              : file + splinter;
    };
  }
}
