package org.casewell.eligibility.lives;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.casewell.events.Event;
import org.casewell.events.Period;
import org.casewell.events.Topic;

/**
 * What can be seen of a case from outside.
 *
 * @param nextRunOn the first day on which a daily run would take the case
 */
record CaseState(
    LocalDate nextRunOn, List<Insured> members, List<OpenTask> tasks, List<Published> published) {
  static final CaseState NONE = new CaseState(null, List.of(), List.of(), List.of());

  /** A member. {@code waits} says that their application is not decided. */
  record Insured(String ref, UUID id, boolean waits, LocalDate renewalDue, List<Period> spans) {
    CoveredCalendar calendar() {
      return CoveredCalendar.of(spans);
    }

    boolean hasCategoryFrom(LocalDate day, String... categories) {
      return spans.stream()
          .anyMatch(
              span ->
                  List.of(categories).contains(span.category())
                      && (span.end() == null || !span.end().isBefore(day)));
    }

    @Override
    public String toString() {
      return ref
          + " "
          + spans.stream()
              .map(
                  span ->
                      "%s/%s %s to %s"
                          .formatted(
                              span.program(),
                              span.category(),
                              span.start(),
                              span.end() == null ? "open" : span.end()))
              .toList()
          + ", renewal "
          + renewalDue;
    }
  }

  record OpenTask(UUID id, String kind, String about, String text, LocalDate dueOn) {}

  record Published(long seq, JsonNode envelope) {
    Event event() {
      return Agency.JSON.convertValue(
          envelope.get("data"), Topic.eventOfType(envelope.get("type").asText()));
    }
  }

  Insured member(String ref) {
    return members.stream()
        .filter(member -> member.ref().equals(ref))
        .findFirst()
        .orElse(new Insured(ref, null, false, null, List.of()));
  }

  String refOf(UUID personId) {
    return members.stream()
        .filter(member -> member.id().equals(personId))
        .findFirst()
        .orElseThrow()
        .ref();
  }

  boolean hasTask(String... kinds) {
    return tasks.stream().anyMatch(task -> List.of(kinds).contains(task.kind()));
  }
}
