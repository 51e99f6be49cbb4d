package org.casewell.platform.stored;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a record that is written to a JSON column, alone or as the items of a list. Records nested
 * in it are part of its form and need no mark. docs/stability.md says how to change one.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Stored {
  /** The name of the form's sample files. It stays the same when the class is renamed. */
  String value();

  /** The steps from each version to the next, oldest first. With none, the version is 1. */
  Class<? extends Upgrade>[] upgrades() default {};
}
