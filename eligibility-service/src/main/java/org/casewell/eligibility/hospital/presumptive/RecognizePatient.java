package org.casewell.eligibility.hospital.presumptive;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.casewell.eligibility.core.PersonId;
import org.casewell.eligibility.core.cases.Contact;
import org.casewell.eligibility.core.people.Identifiers;
import org.casewell.eligibility.core.people.Individual;
import org.casewell.eligibility.core.people.Match;
import org.casewell.eligibility.core.people.PersonQuery;
import org.casewell.eligibility.core.people.PersonSearch;
import org.casewell.eligibility.core.people.Ssn;
import org.casewell.eligibility.hospital.presumptive.NewHpeRequest.Patient;
import org.casewell.events.Address;
import org.casewell.platform.database.Sql;

/**
 * Finds the existing record of a hospital's patient, but only when the match is beyond doubt.
 * Otherwise the patient gets a new record, and a worker reviews any possible duplicate.
 */
@Singleton
class RecognizePatient {
  private static final Pattern WORD = Pattern.compile("(?!north|south|east|west)\\b\\p{L}{3,}");

  private final Sql sql;
  private final PersonSearch search;

  RecognizePatient(Sql sql, PersonSearch search) {
    this.sql = sql;
    this.search = search;
  }

  /** Makes other requests for anyone like these patients wait until this transaction ends. */
  void lock(NewHpeRequest request) {
    search.lockNamesakes(
        request.people().stream()
            .map(patient -> PersonQuery.of(patient.name(), patient.birthDate(), patient.numbers()))
            .toList());
  }

  /**
   * A number, the birth date and the name agree. Or, with no number against it, the name, birth
   * date and address agree with what a hospital sent before.
   */
  Optional<Individual> of(Patient patient, Address address, List<PersonId> taken) {
    return search
        .duplicatesOf(PersonQuery.of(patient.name(), patient.birthDate(), patient.numbers()))
        .stream()
        .filter(
            match -> !taken.contains(match.person().id()) && !contradicts(patient.numbers(), match))
        .filter(match -> isBeyondDoubt(match, address))
        .map(Match::person)
        .findFirst();
  }

  private static boolean contradicts(Identifiers given, Match match) {
    boolean bothHaveSsn = Ssn.of(given.ssn()).isPresent() && match.person().hasSsn();
    boolean bothHaveDcn = given.dcn() != null && match.person().dcn() != null;
    return (bothHaveSsn && !match.agreesOn().contains(Match.Agreement.SSN))
        || (bothHaveDcn && !match.agreesOn().contains(Match.Agreement.DCN));
  }

  private boolean isBeyondDoubt(Match match, Address address) {
    return match.strength() == Match.Strength.CERTAIN
        || (match.agreesOn().containsAll(List.of(Match.Agreement.NAME, Match.Agreement.BIRTH_DATE))
            && wasSentFrom(match.person().id(), address));
  }

  private boolean wasSentFrom(PersonId person, Address address) {
    return sql
        .list(
            "select contact from case_member join case_file on id = case_id where person_id = ? and presumptive",
            row -> row.json("contact", Contact.class).address(),
            person)
        .stream()
        .anyMatch(known -> plain(known).equals(plain(address)));
  }

  /**
   * The numbers, the street's first word and the five-digit ZIP code, which survive "Street"
   * against "St".
   */
  private static String plain(Address address) {
    String line = address.line1().toLowerCase(Locale.ROOT);
    return line.replaceAll("\\D", "")
        + " "
        + WORD.matcher(line).results().map(MatchResult::group).findFirst().orElse("")
        + " "
        + address.zip().substring(0, 5);
  }
}
