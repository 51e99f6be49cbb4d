package org.casewell.policy;

import java.util.function.Function;

/**
 * One named figure or option that the tables may set.
 *
 * @param name its key in the YAML files. One that ends in {@code .*} is a family, of which the
 *     files may have any number: {@code cap.*} takes {@code cap.clothing}.
 * @param reader turns what the file says into a value, or refuses it
 */
public record Setting<T>(String name, String description, Function<YamlValue, T> reader) {

  boolean takes(String key) {
    return name.endsWith(".*")
        ? key.startsWith(name.substring(0, name.length() - 1))
        : key.equals(name);
  }
}
