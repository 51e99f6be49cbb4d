package org.casewell.eligibility.core;

import jakarta.inject.Singleton;
import java.util.List;
import org.casewell.events.Address;
import org.casewell.platform.stored.LibraryForms;
import org.casewell.platform.stored.StoredForm;
import org.casewell.policy.PolicyFiles;
import org.casewell.rules.enrollment.Enrollment;
import org.casewell.rules.facts.Application;
import org.casewell.rules.facts.EarlierFacts;
import org.casewell.rules.facts.Extension;

/** The records of the libraries that this service keeps in JSON columns. */
@Singleton
public class StoredLibraryRecords implements LibraryForms {
  @Override
  public List<StoredForm> forms() {
    return List.of(
        StoredForm.of("decision-facts", Application.class),
        StoredForm.of("decision-earlier-facts", EarlierFacts.class),
        StoredForm.of("decision-result", Enrollment.class),
        StoredForm.of("extension", Extension.class),
        StoredForm.of("policy-files", PolicyFiles.class),
        // SQL reads this out of a case's contact.
        StoredForm.of("address", Address.class));
  }
}
