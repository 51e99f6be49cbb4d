package org.casewell.platform.idempotency;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an {@link Idempotent} route that commits its work in several transactions, as an import
 * does, and is safe to run again after a crash. No transaction surrounds it, so it holds one
 * connection at a time. Only a few such requests run at once.
 */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
public @interface CommitsInParts {}
