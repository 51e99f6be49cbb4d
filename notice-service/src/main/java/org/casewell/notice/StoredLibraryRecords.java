package org.casewell.notice;

import jakarta.inject.Singleton;
import java.util.List;
import org.casewell.events.Topic;
import org.casewell.platform.stored.LibraryForms;
import org.casewell.platform.stored.StoredForm;

/** A letter keeps the event that it was written from, so every event has a stored form. */
@Singleton
public class StoredLibraryRecords implements LibraryForms {
  @Override
  public List<StoredForm> forms() {
    return Topic.events().stream()
        .map(event -> StoredForm.of(event.getSimpleName(), event))
        .toList();
  }
}
