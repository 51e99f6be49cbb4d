package org.casewell.eligibility.lives;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Puts what a family says into the bodies of requests. */
final class Statements {
  private Statements() {}

  /**
   * Someone new to the case. Their given name is their ref, and their family name is nobody else's.
   */
  static ObjectNode newcomer(Family family, Relative relative, LocalDate today) {
    return withHours(Agency.JSON.valueToTree(family.factsOf(relative)), relative, today)
        .set("name", nameOf(relative.ref));
  }

  static ObjectNode nameOf(String ref) {
    return Agency.JSON
        .createObjectNode()
        .put("given", ref)
        .put("family", UUID.randomUUID().toString());
  }

  /**
   * What makes the agency's facts the family's, for a change or a form. Empty when nothing differs.
   */
  static ObjectNode difference(Simulation life, boolean answersQuestions) {
    Family reported = life.reported;
    Family truth = life.truth;
    LocalDate today = life.today;
    boolean amends = life.script.amends();
    ObjectNode body = Agency.JSON.createObjectNode();
    reported.all().stream()
        .filter(one -> !truth.has(one.ref))
        .forEach(one -> body.withArray("remove").add(one.ref));
    Family staying = reported.copy();
    body.path("remove").forEach(ref -> staying.remove(ref.asText()));
    for (Relative relative : truth.all()) {
      Relative was = staying.find(relative.ref).orElse(null);
      if (was == null) {
        body.withArray("add").add(newcomer(truth, relative, today));
        continue;
      }
      ObjectNode now = Agency.JSON.valueToTree(truth.factsOf(relative));
      ObjectNode changed =
          changedFields(
              Agency.JSON.valueToTree(staying.factsOf(was)),
              answersQuestions ? withHours(now, relative, today) : now);
      boolean dataDiffers =
          life.data != null
              && life.data
                  .find(relative.ref)
                  .filter(shown -> shown.wages != relative.wages)
                  .isPresent();
      if (!changed.isEmpty() || dataDiffers) {
        // A wage match may have taken the place of the income that was reported.
        body.withArray(amends ? "amend" : "people")
            .add(
                amends ? changed.put("ref", relative.ref).set("incomes", now.get("incomes")) : now);
      }
    }
    return body;
  }

  private static ObjectNode changedFields(ObjectNode was, ObjectNode now) {
    ObjectNode changed = Agency.JSON.createObjectNode();
    was.propertyStream()
        .filter(field -> !now.has(field.getKey()))
        .forEach(field -> changed.putNull(field.getKey()));
    now.propertyStream()
        .filter(field -> !field.getValue().equals(was.get(field.getKey())))
        .forEach(field -> changed.set(field.getKey(), field.getValue()));
    return changed;
  }

  /** A volunteer's last four months. */
  private static ObjectNode withHours(ObjectNode facts, Relative relative, LocalDate today) {
    if (relative.volunteer) {
      ArrayNode months = facts.putObject("engagement").putArray("months");
      for (int back = 1; back <= 4; back++) {
        months
            .addObject()
            .put("month", YearMonth.from(today).minusMonths(back).toString())
            .put("serviceHours", 85);
      }
    }
    return facts;
  }

  /** What the wage file, Social Security, the banks and the work programs show of one adult. */
  static List<Map<String, Object>> evidence(Relative relative, LocalDate today) {
    var found = new ArrayList<Map<String, Object>>();
    found.add(Map.of("kind", "INCOME", "incomeType", "WAGES", "monthlyAmount", relative.wages));
    if (relative.socialSecurity > 0) {
      found.add(Map.of("kind", "SOCIAL_SECURITY", "monthlyAmount", relative.socialSecurity));
    }
    if (relative.medicare || relative.disabled || !relative.isUnder(64, today)) {
      found.add(Map.of("kind", "ASSETS", "amount", relative.savings));
    }
    if (relative.volunteer) {
      found.add(Map.of("kind", "ENGAGEMENT", "hours", 85));
    }
    return found.stream()
        .map(
            datum -> {
              Map<String, Object> body = new HashMap<>(datum);
              body.putAll(Map.of("person", relative.ref, "source", "State file", "asOf", today));
              return body;
            })
        .toList();
  }
}
