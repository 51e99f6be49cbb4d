package org.casewell.platform.stored;

import org.casewell.testing.stored.CompiledClasses;
import org.casewell.testing.stored.Form;
import org.casewell.testing.stored.StoredSamples;
import org.junit.jupiter.api.Test;

class StoredFormsTest {
  @Test
  void everyStoredRecordReadsWhatWasStoredBefore() throws Exception {
    StoredSamples.assertPinned(
        CompiledClasses.annotatedWith(Stored.class).stream()
            .map(StoredForm::declaredBy)
            .map(form -> new Form(form.name(), form.type(), form.version(), form::upgrade))
            .toList());
  }
}
