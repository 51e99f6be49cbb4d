package org.casewell.policy;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A setting's value from one day on, with its sources.
 *
 * @param written the value as the file has it
 * @param ofState false when the federal file supplies it
 */
public record Figure<T>(
    String name,
    Setting<T> setting,
    T value,
    YamlValue written,
    LocalDate from,
    boolean ofState,
    List<Source> sources,
    @Nullable String note) {

  /** Whether any source is more than a compilation or an assumption. */
  public boolean confirmed() {
    return sources.stream().anyMatch(Source::confirms);
  }

  /** The latest day on which a confirming source showed this value. */
  public Optional<LocalDate> currentAsOf() {
    return sources.stream()
        .filter(Source::confirms)
        .map(Source::asOf)
        .filter(Objects::nonNull)
        .max(Comparator.naturalOrder());
  }
}
