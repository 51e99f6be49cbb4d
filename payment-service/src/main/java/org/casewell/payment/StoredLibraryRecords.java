package org.casewell.payment;

import jakarta.inject.Singleton;
import java.util.List;
import org.casewell.events.Address;
import org.casewell.events.Addressee;
import org.casewell.payment.edits.FailedEdit;
import org.casewell.platform.stored.LibraryForms;
import org.casewell.platform.stored.StoredForm;

/** The records of the libraries, and of the framework-free edits, that are kept in JSON columns. */
@Singleton
public class StoredLibraryRecords implements LibraryForms {
  @Override
  public List<StoredForm> forms() {
    return List.of(
        StoredForm.of("address", Address.class),
        StoredForm.of("payee", Addressee.class),
        StoredForm.of("failed-edit", FailedEdit.class));
  }
}
