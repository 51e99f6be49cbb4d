package org.casewell.platform.stored;

import java.util.List;

/**
 * A service's bean that lists the library records that it stores, such as an event or an
 * application. The libraries know nothing of storage, so their records cannot carry {@link Stored}.
 */
public interface LibraryForms {
  List<StoredForm> forms();
}
