package org.casewell.platform.stored;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;

/**
 * How one kind of record is stored as JSON: its lasting name, and the steps that bring older JSON
 * up to date.
 *
 * @param upgrades the first turns version 1 into version 2, and so on
 */
public record StoredForm(String name, Class<?> type, List<Upgrade> upgrades) {
  static final int FIRST_VERSION = 1;

  public static StoredForm of(String name, Class<?> type, Upgrade... upgrades) {
    return new StoredForm(name, type, List.of(upgrades));
  }

  /** The form that a record declares with {@link Stored}. */
  public static StoredForm declaredBy(Class<?> type) {
    Stored stored = type.getAnnotation(Stored.class);
    if (stored == null) {
      throw new IllegalArgumentException(
          type.getName()
              + " has no stored form. Mark it @Stored, or list it in the service's LibraryForms; see docs/stability.md.");
    }
    return new StoredForm(
        stored.value(), type, Arrays.stream(stored.upgrades()).map(StoredForm::create).toList());
  }

  /** The version that is written today. */
  public int version() {
    return FIRST_VERSION + upgrades.size();
  }

  /** Changes JSON of the given version, in place, into today's. */
  public void upgrade(ObjectNode json, int from) {
    if (from > version()) {
      throw new NewerFormException(this, from);
    }
    upgrades.subList(from - FIRST_VERSION, upgrades.size()).forEach(step -> step.apply(json));
  }

  private static Upgrade create(Class<? extends Upgrade> step) {
    try {
      var constructor = step.getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(step + " needs a constructor without parameters", e);
    }
  }
}
