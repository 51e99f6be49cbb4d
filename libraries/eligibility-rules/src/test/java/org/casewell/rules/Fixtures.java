package org.casewell.rules;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.TreeMap;
import org.casewell.policy.PolicyFiles;
import org.casewell.policy.State;
import org.casewell.rules.facts.Application;
import org.casewell.rules.facts.Person;
import org.casewell.rules.tables.EligibilityTables;

/** Turns the short form of the case tables into applications. */
final class Fixtures {
  static final ObjectMapper YAML =
      YAMLMapper.builder()
          .addModule(new JavaTimeModule())
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
          .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
          .build();
  static final Engine ENGINE = new Engine(EligibilityTables.builtIn());

  private Fixtures() {}

  static Application application(String state, String date, String people) {
    try {
      return application(state, date, YAML.readTree(people));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * People are keyed by ref, are citizens unless said, and may give {@code age} and {@code wages}.
   */
  static Application application(String state, String date, JsonNode people) {
    LocalDate day = LocalDate.parse(date);
    var list = new ArrayList<Person>();
    for (var entry : people.properties()) {
      ObjectNode person = entry.getValue().deepCopy();
      person.put("ref", entry.getKey());
      if (!person.has("citizenship")) {
        person.put("citizenship", person.has("immigration") ? "NONCITIZEN" : "CITIZEN");
      }
      if (person.has("age")) {
        person.put(
            "birthDate", day.minusYears(person.remove("age").asInt()).minusMonths(1).toString());
      }
      if (person.has("wages")) {
        person
            .withArray("incomes")
            .addObject()
            .put("type", "WAGES")
            .put("frequency", "MONTHLY")
            .set("amount", person.remove("wages"));
      }
      list.add(YAML.convertValue(person, Person.class));
    }
    return new Application(State.valueOf(state), day, list);
  }

  /** The built-in tables with this text as the agency's file for the state. */
  static Engine engineWith(String state, String policy) {
    var texts = new TreeMap<>(ENGINE.book().files().texts());
    texts.put("agency/states/" + state + ".yaml", policy);
    return new Engine(EligibilityTables.of(new PolicyFiles(texts)));
  }
}
