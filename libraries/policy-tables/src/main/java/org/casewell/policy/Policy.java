package org.casewell.policy;

import static java.util.Comparator.comparing;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** What is in force in one state on one day: the state's figures over the federal ones. */
public final class Policy {
  private final PolicyBook book;
  private final State state;
  private final LocalDate date;
  private final Map<String, Figure<?>> figures;

  Policy(PolicyBook book, State state, LocalDate date, Map<String, Figure<?>> figures) {
    this.book = book;
    this.state = state;
    this.date = date;
    this.figures = figures;
  }

  public State state() {
    return state;
  }

  public LocalDate date() {
    return date;
  }

  /** The same state and version on another day. */
  public Policy on(LocalDate otherDate) {
    return book.on(state, otherDate);
  }

  public boolean has(Setting<?> setting) {
    return figures.containsKey(setting.name());
  }

  /** The value in force. A missing one is a {@link NoPolicyException}, never a guess. */
  public <T> T get(Setting<T> setting) {
    return figure(setting).value();
  }

  @SuppressWarnings("unchecked") // Each figure is filed under the name of the setting that read it.
  public <T> Figure<T> figure(Setting<T> setting) {
    Figure<?> figure = figures.get(setting.name());
    if (figure == null) {
      throw new NoPolicyException(state, date, "the tables have no " + setting.name());
    }
    return (Figure<T>) figure;
  }

  public String version() {
    return book.version();
  }

  /** The members of a family of settings that are in force, by name. */
  @SuppressWarnings("unchecked") // A figure holds what its own setting read.
  public <T> List<Figure<T>> family(Setting<T> setting) {
    return figures.values().stream()
        .filter(figure -> figure.setting().equals(setting))
        .map(figure -> (Figure<T>) figure)
        .sorted(comparing(Figure::name))
        .toList();
  }

  /** Every figure in force, in the order the settings were declared. */
  public List<Figure<?>> figures() {
    return book.settings().stream()
        .<Figure<?>>flatMap(setting -> family(setting).stream())
        .toList();
  }
}
