package org.casewell.eligibility;

import java.util.stream.Stream;
import org.casewell.eligibility.core.StoredLibraryRecords;
import org.casewell.platform.stored.Stored;
import org.casewell.platform.stored.StoredForm;
import org.casewell.testing.stored.CompiledClasses;
import org.casewell.testing.stored.Form;
import org.casewell.testing.stored.StoredSamples;
import org.junit.jupiter.api.Test;

class StoredFormsTest {
  @Test
  void everyStoredRecordReadsWhatWasStoredBefore() throws Exception {
    StoredSamples.assertPinned(
        Stream.concat(
                CompiledClasses.annotatedWith(Stored.class).stream().map(StoredForm::declaredBy),
                new StoredLibraryRecords().forms().stream())
            .map(form -> new Form(form.name(), form.type(), form.version(), form::upgrade))
            .toList());
  }
}
