package org.casewell.system.kept;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.casewell.stack.DataDirectory;
import org.casewell.system.Broker;
import org.casewell.system.Database;
import org.casewell.system.Suite;
import org.casewell.system.Wire;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Makes a release's data set from requests.txt. Run it alone, as it empties the stack:
 * docs/testing.md has the command.
 */
@EnabledIfSystemProperty(named = "kept.write", matches = ".+")
class MakeDataSetIT {

  private static final Pattern EARLIER_ANSWER = Pattern.compile("\\$\\{(\\w+)([^}]*)}");

  /** Lists that are not stored data, or that reading adds to. */
  private static final Pattern NOT_KEPT =
      Pattern.compile("/v1/(policy|audit-entries|daily-runs|runs).*");

  private final Suite suite = Suite.get();

  @Test
  void writesIt() throws IOException, SQLException {
    Path file = DataSet.FOLDER.resolve(System.getProperty("kept.write") + ".zip");
    assertThat(file).as("A kept data set is never replaced").doesNotExist();
    suite.casewell(Map.of(), "down");
    DataDirectory.delete(suite.data.resolve("postgres/data"));
    DataDirectory.delete(suite.data.resolve("kafka"));
    Files.writeString(suite.data.resolve("secrets/data-key"), DataSet.DATA_KEY);
    suite.up(Map.of());

    sendRequests();

    try (var set = new DataSet(file)) {
      for (String service : Database.SERVICES) {
        Files.writeString(set.answers(service), readEverything(service).toPrettyString());
        set.dump(new Database(suite, service));
      }
    }
  }

  private void sendRequests() throws IOException {
    var answers = new HashMap<String, Wire.Answer>();
    var refused = new ArrayList<String>();
    for (String line : Files.readAllLines(DataSet.FOLDER.resolve("requests.txt"))) {
      if (!line.startsWith("#")) {
        String[] part =
            EARLIER_ANSWER
                .matcher(line)
                .replaceAll(use -> answers.get(use.group(1)).at(use.group(2)))
                .split(" ", 7);
        if (part[3].equals("3") || part[5].endsWith("appeals")) {
          new Broker(suite).awaitQuiet();
        }
        Wire.Answer answer =
            Wire.send(
                new Wire(suite, part[1], "demo")
                    .json(Integer.parseInt(part[3]), part[4], part[5], part[2], part[6]));
        answers.put(part[0], answer);
        if (answer.status() >= 300 && !answer.json().has("paymentId")) {
          refused.add(part[5] + " " + answer.text());
        }
      }
    }
    new Broker(suite).awaitQuiet();
    assertThat(refused).isEmpty();
  }

  /** The JSON answer of every GET operation, for every record, by path. */
  private ObjectNode readEverything(String service) throws IOException {
    var wire = new Wire(suite, "kim", "demo");
    Function<String, Wire.Answer> get =
        path -> DataSet.ask(wire, Database.SERVICES.indexOf(service) + 1, "GET", path, "");
    ObjectNode answers = Wire.JSON.createObjectNode();
    for (var route :
        Wire.JSON
            .readTree(Suite.CHECKOUT.resolve("contracts/" + service + ".openapi.json").toFile())
            .get("paths")
            .properties()) {
      if (route.getValue().has("get") && !NOT_KEPT.matcher(route.getKey()).matches()) {
        for (String path : paths(route.getKey(), get)) {
          Wire.Answer answer = get.apply(path);
          if (answer.status() == 200) {
            answers.set(path, answer.json());
          }
        }
      }
    }
    return answers;
  }

  /** The template with each id that its lists hold. */
  private List<String> paths(String template, Function<String, Wire.Answer> get) {
    int open = template.indexOf("/{");
    if (open < 0) {
      return List.of(template);
    }
    int close = template.indexOf('}');
    String list = template.substring(0, open);
    String name = template.substring(open + 2, close);
    List<String> ids =
        list.equals("/v1/people")
            ? new Database(suite, "eligibility").texts("select id from person")
            : get.apply(list)
                .json()
                .path("items")
                .valueStream()
                .map(item -> item.path(item.has("id") ? "id" : name).asText())
                .toList();
    return ids.stream()
        .flatMap(id -> paths(list + "/" + id + template.substring(close + 1), get).stream())
        .toList();
  }
}
