package org.casewell.eligibility.exchange.fhir;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.casewell.eligibility.core.people.Individual;
import org.casewell.eligibility.core.people.PersonRepository;
import org.casewell.eligibility.exchange.inquiry.LookUpEnrollee;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** Finds people for FHIR clients, and writes each one returned to the audit trail. */
@Singleton
class FindPatients {

  private final LookUpEnrollee enrollees;
  private final AuditTrail audit;

  FindPatients(LookUpEnrollee enrollees, AuditTrail audit) {

    this.enrollees = enrollees;
    this.audit = audit;
  }

  /** It finds one known person, and lists nobody else: a name needs a birth date. */
  List<Individual> search(
      @Nullable String id,
      @Nullable String identifier,
      @Nullable String family,
      @Nullable String given,
      @Nullable LocalDate born,
      Actor actor) {
    var matches = new ArrayList<List<Individual>>();
    if (id != null) {
      matches.add(
          FhirJson.personIn(id).flatMap(person -> enrollees.withId(person, actor)).stream()
              .toList());
    }
    if (identifier != null) {
      matches.add(
          enrollees.withStateId(identifier.replace(FhirJson.STATE_ID + "|", ""), actor).stream()
              .toList());
    }
    if (family != null && born != null) {
      matches.add(enrollees.named(requireNonNullElse(given, ""), family, born, actor));
    } else if (matches.isEmpty() || family != null || given != null) {
      throw Refusal.invalid(
          family == null ? "family" : "birthdate",
          "is required: search by _id, by identifier, or by family and birthdate");
    }
    return matches.get(0).stream()
        .filter(
            person ->
                matches.stream().allMatch(found -> found.contains(person))
                    && (born == null || born.equals(person.birthDate())))
        .toList();
  }

  List<ObjectNode> read(List<Individual> found, Actor actor) {
    audit.read(
        actor,
        "person.read",
        PersonRepository.subjects(found.stream().map(Individual::id).toList()));
    return found.stream().map(FhirJson::patient).toList();
  }
}
