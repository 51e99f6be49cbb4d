package org.casewell.eligibility.programs.ssi;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.casewell.eligibility.core.people.Individual;
import org.casewell.eligibility.core.people.Match;
import org.casewell.eligibility.core.people.PersonQuery;
import org.casewell.eligibility.core.people.PersonRepository;
import org.casewell.eligibility.core.people.PersonSearch;
import org.casewell.platform.problem.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Finds which known person a new SSI recipient is. It takes the SSN, the birth date and the name
 * together, because a wrong match would give one person's Medicaid to another.
 */
@Singleton
class IdentifyRecipient {
  /**
   * Who the record is: a known person, perhaps one of the {@code doubtful}, or with neither someone
   * new.
   */
  record Identity(@Nullable Individual person, List<Individual> doubtful) {}

  private final PersonRepository people;
  private final PersonSearch search;

  IdentifyRecipient(PersonRepository people, PersonSearch search) {

    this.people = people;
    this.search = search;
  }

  Identity identify(Recipient recipient) {
    // Two copies of a record that arrive together must not make two people.
    PersonQuery query =
        PersonQuery.of(recipient.name(), recipient.birthDate(), recipient.numbers());
    search.lockNamesakes(List.of(query));
    List<Individual> numbered =
        people.identifiedBy(null, Optional.of(recipient.ssn())).stream().map(people::get).toList();
    String stateId = recipient.change().stateId();
    if (stateId != null) {
      return named(stateId, recipient, numbered);
    }
    List<Match> matches = search.duplicatesOf(query);
    if (numbered.isEmpty()) {
      return new Identity(
          null,
          recipient.change().newPerson()
              ? List.of()
              : matches.stream().map(Match::person).toList());
    }
    boolean certain =
        numbered.size() == 1
            && matches.stream()
                .anyMatch(
                    match ->
                        match.strength() == Match.Strength.CERTAIN
                            && match.person().id().equals(numbered.get(0).id()));
    return certain ? new Identity(numbered.get(0), List.of()) : new Identity(null, numbered);
  }

  /**
   * A state ID stands in for the name, as after a marriage. The birth date must agree, and so must
   * any SSN on file.
   */
  private Identity named(String stateId, Recipient recipient, List<Individual> numbered) {
    Individual person =
        people.identifiedBy(stateId, Optional.empty()).stream()
            .findFirst()
            .map(people::get)
            .orElseThrow(
                () ->
                    Refusal.invalid(
                        "stateId", "is not that of a known person; leave it out for someone new"));
    boolean sameNumber =
        person.hasSsn() ? people.has(person.id(), recipient.ssn()) : numbered.isEmpty();
    return sameNumber && person.birthDate().equals(recipient.birthDate())
        ? new Identity(person, List.of())
        : new Identity(
            null, Stream.concat(Stream.of(person), numbered.stream()).distinct().toList());
  }
}
