package org.casewell.system.released;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.stream.Stream;

/** Writes Java types with their generics, and without the commonest package prefixes. */
final class TypeNames {
  private TypeNames() {}

  static String of(Type type) {
    return type.getTypeName()
        .replaceAll("\\b(java\\.(lang|util|time|math)\\.(?=[A-Z])|org\\.casewell\\.)", "");
  }

  static String of(Type[] types, String separator) {
    return Stream.of(types).map(TypeNames::of).collect(joining(separator));
  }

  /** Type parameters with their bounds, or nothing if there are none. */
  static String ofParameters(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Arrays.stream(variables)
            .map(variable -> variable.getName() + " extends " + of(variable.getBounds(), " & "))
            .collect(joining(", ", "<", ">"));
  }
}
