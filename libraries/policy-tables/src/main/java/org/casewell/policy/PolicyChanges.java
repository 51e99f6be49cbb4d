package org.casewell.policy;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Puts into words how an agency's tables differ from the built-in ones, figure by figure and day by
 * day.
 */
final class PolicyChanges {
  private static final String NO_FIGURE = "(no figure)";
  private static final int MOST_STATES_NAMED = 25;

  /** One figure's change on one day. States with the same change share a line. */
  private record Change(String name, LocalDate from, String words) {}

  private PolicyChanges() {}

  /** Lines such as {@code PA limits.adult from 2027-07-01: {percent: 133} -> {percent: 150}}. */
  static List<String> between(PolicyBook builtIn, PolicyBook agency, List<State> states) {
    var changes =
        new TreeMap<Change, List<State>>(
            comparing(Change::name).thenComparing(Change::from).thenComparing(Change::words));
    for (State state : states) {
      in(state, builtIn, agency)
          .forEach(
              change -> changes.computeIfAbsent(change, unused -> new ArrayList<>()).add(state));
    }
    return changes.entrySet().stream()
        .map(
            entry ->
                "%s %s from %s: %s"
                    .formatted(
                        nameOf(entry.getValue()),
                        entry.getKey().name(),
                        entry.getKey().from(),
                        entry.getKey().words()))
        .toList();
  }

  private static List<Change> in(State state, PolicyBook builtIn, PolicyBook agency) {
    var changes = new ArrayList<Change>();
    var overridden = new HashSet<String>();
    for (LocalDate day : agency.changes(state)) {
      Map<String, Figure<?>> before =
          builtIn.on(state, day).figures().stream().collect(toMap(Figure::name, figure -> figure));
      for (Figure<?> figure : agency.on(state, day).figures()) {
        Figure<?> old = before.get(figure.name());
        if (!figure.from().equals(day)) {
          continue;
        }
        if (figure.written().isAgencys()) {
          String was = old == null ? NO_FIGURE : write(old.written().plain());
          String now = write(figure.written().plain());
          overridden.add(figure.name());
          changes.add(
              new Change(
                  figure.name(),
                  day,
                  was.equals(now) ? now + ", as built in" : was + " -> " + now));
        } else if (overridden.remove(figure.name())) {
          changes.add(
              new Change(
                  figure.name(),
                  day,
                  "the built-in " + write(figure.written().plain()) + " takes over again"));
        }
      }
    }
    return changes;
  }

  private static String nameOf(List<State> states) {
    if (states.size() <= MOST_STATES_NAMED) {
      return states.stream().map(State::name).collect(joining(" "));
    }
    List<State> others =
        Arrays.stream(State.values()).filter(state -> !states.contains(state)).toList();
    return others.isEmpty() ? "Every state:" : "Every state but " + nameOf(others) + ":";
  }

  /** As YAML on one line. */
  private static String write(Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> entry.getKey() + ": " + write(entry.getValue()))
          .collect(joining(", ", "{", "}"));
    }
    return value instanceof List<?> list
        ? list.stream().map(PolicyChanges::write).collect(joining(", ", "[", "]"))
        : value.toString();
  }
}
