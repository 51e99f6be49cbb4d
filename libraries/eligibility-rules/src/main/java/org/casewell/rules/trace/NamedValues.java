package org.casewell.rules.trace;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A step's values, beside the names that all steps of its finding share. It cannot be changed. */
final class NamedValues extends AbstractMap<String, String> {
  private final String[] names;
  private final String[] values;

  NamedValues(String[] names, String[] values) {
    this.names = names;
    this.values = values;
  }

  @Override
  public @Nullable String get(Object name) {
    for (int i = 0; i < names.length; i++) {
      if (names[i].equals(name)) {
        return values[i];
      }
    }
    return null;
  }

  @Override
  public void forEach(BiConsumer<? super String, ? super String> reader) {
    for (int i = 0; i < names.length; i++) {
      reader.accept(names[i], values[i]);
    }
  }

  @Override
  public Set<Entry<String, String>> entrySet() {
    var entries = new LinkedHashSet<Entry<String, String>>();
    forEach((name, value) -> entries.add(Map.entry(name, value)));
    return Collections.unmodifiableSet(entries);
  }
}
