package org.casewell.eligibility.hospital.bedside;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.casewell.policy.State;

/**
 * The values that hospital staff have typed into the approval form, and their faults. Fields have
 * the API's names, such as {@code people[0].birthDate}, so that an API fault can be shown beside
 * its field.
 */
final class BedsideForm {
  static final int MOST_PEOPLE = 16;

  private static final List<String> OF_PERSON =
      List.of(
          "name.given",
          "name.family",
          "birthDate",
          "ssn",
          "relation",
          "citizenship",
          "income",
          "babies",
          "engagement",
          "category");

  private final Map<String, String> typed = new HashMap<>();
  private final Map<String, String> errors = new LinkedHashMap<>();
  private int people;

  BedsideForm(Map<String, List<String>> sent) {
    sent.forEach((name, values) -> typed.put(name, values.isEmpty() ? "" : values.get(0).strip()));
    people =
        (int)
            Math.max(
                1,
                IntStream.range(0, MOST_PEOPLE)
                    .takeWhile(i -> typed.containsKey(nameOf(i, "birthDate")))
                    .count());
  }

  static BedsideForm blank(LocalDate today, State state) {
    return new BedsideForm(
        Map.of("approvedOn", List.of(today.toString()), "address.state", List.of(state.name())));
  }

  static String nameOf(int person, String field) {
    return "people[" + person + "]." + field;
  }

  int people() {
    return people;
  }

  String get(String name) {
    return typed.getOrDefault(name, "");
  }

  String get(int person, String field) {
    return get(nameOf(person, field));
  }

  void set(int person, String field, String value) {
    typed.put(nameOf(person, field), value);
  }

  void addPerson() {
    people = Math.min(MOST_PEOPLE, people + 1);
  }

  void removePerson(int person) {
    if (person > 0 && person < people) {
      people--;
      IntStream.range(person, people)
          .forEach(i -> OF_PERSON.forEach(field -> set(i, field, get(i + 1, field))));
    }
  }

  /** The first fault of each field is kept. */
  void fault(String name, String message) {
    errors.putIfAbsent(name, message);
  }

  Map<String, String> errors() {
    return errors;
  }

  /** A control with its typed value and its fault. With choices, it is shown as a list. */
  FormField field(String name, String label, String type, FormField.Choice... choices) {
    String fault = errors.get(name);
    String error = fault == null ? null : label.replaceAll(" \\(.*", "") + " " + fault + ".";
    return new FormField(name, label, type, get(name), List.of(choices), error);
  }
}
