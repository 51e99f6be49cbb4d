package org.casewell.rules.tables;

import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.casewell.policy.Range;
import org.casewell.policy.Setting;
import org.casewell.policy.YamlValue;

/** Declares the settings of one subject, and remembers them in order. */
final class Declarations {
  private final List<Setting<?>> declared = new ArrayList<>();

  List<Setting<?>> all() {
    return List.copyOf(declared);
  }

  <T> Setting<T> add(String name, String description, Function<YamlValue, T> reader) {
    var setting = new Setting<>(name, description, reader);
    declared.add(setting);
    return setting;
  }

  Setting<Boolean> flag(String name, String description) {
    return add(name, description, YamlValue::flag);
  }

  Setting<Integer> whole(String name, String description, int least, int most) {
    return add(name, description, value -> value.wholeNumber(least, most));
  }

  Setting<BigDecimal> number(String name, String description, Range range) {
    return add(name, description, value -> value.number(range));
  }

  /** A table by household size. The range is that of the amount for one person. */
  Setting<SizeTable> bySize(String name, String description, Range onePerson) {
    return add(name, description, value -> SizeTable.read(value, onePerson));
  }

  <E extends Enum<E>> Setting<List<E>> listOf(String name, String description, Class<E> type) {
    return add(
        name, description, list -> list.items().stream().map(item -> item.oneOf(type)).toList());
  }

  /** A mapping of names to texts. */
  Setting<Map<String, String>> names(String name, String description) {
    return add(
        name,
        description,
        mapping ->
            mapping.entries().stream()
                .collect(toMap(entry -> entry.key().text(), entry -> entry.value().text())));
  }
}
