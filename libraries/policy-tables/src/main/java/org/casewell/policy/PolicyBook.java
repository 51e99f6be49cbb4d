package org.casewell.policy;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One version of the tables, ready to say what is in force in any state on any day. */
public final class PolicyBook {
  private final PolicyFiles files;
  private final String version;
  private final List<Setting<?>> settings;

  /** For each state, everything in force from each day on which something changes. */
  private final Map<State, NavigableMap<LocalDate, Map<String, Figure<?>>>> inForce =
      new EnumMap<>(State.class);

  /**
   * Reads and checks every file.
   *
   * @throws BadPolicyException with the file, line and cause of the first fault
   */
  public PolicyBook(PolicyFiles files, List<Setting<?>> settings) {
    this(files, settings, true);
  }

  /**
   * Tables that decisions were once made with. No figure is held to its {@link Range}, because a
   * decision must replay also when its tables had a mistake.
   */
  public static PolicyBook stored(PolicyFiles files, List<Setting<?>> settings) {
    return new PolicyBook(files, settings, false);
  }

  private PolicyBook(PolicyFiles files, List<Setting<?>> settings, boolean checksRanges) {
    this.files = files;
    this.version = files.version();
    this.settings = List.copyOf(settings);
    var reader = new TableReader(files, settings, checksRanges);
    List<Figure<?>> federal = reader.figuresOf(PolicyFiles.FEDERAL);
    for (State state : State.values()) {
      inForce.put(state, history(federal, reader.figuresOf(PolicyFiles.fileOf(state))));
    }
  }

  public PolicyFiles files() {
    return files;
  }

  public String version() {
    return version;
  }

  public Policy on(State state, LocalDate date) {
    var figures = requireNonNull(inForce.get(state)).floorEntry(date);
    return new Policy(this, state, date, figures == null ? Map.of() : figures.getValue());
  }

  /** The days on which something changes for a state. */
  public Set<LocalDate> changes(State state) {
    return Collections.unmodifiableSet(requireNonNull(inForce.get(state)).keySet());
  }

  List<Setting<?>> settings() {
    return settings;
  }

  private static NavigableMap<LocalDate, Map<String, Figure<?>>> history(
      List<Figure<?>> federal, List<Figure<?>> own) {
    var history = new TreeMap<LocalDate, Map<String, Figure<?>>>();
    List<Figure<?>> byPrecedence = Stream.concat(federal.stream(), own.stream()).toList();
    byPrecedence.forEach(figure -> history.put(figure.from(), new HashMap<>()));
    for (Figure<?> figure : byPrecedence) {
      history.tailMap(figure.from()).values().forEach(day -> day.put(figure.name(), figure));
    }
    return history;
  }
}
