package org.casewell.eligibility.renewals.renewal;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.deciding.requests.InformationRequest.RequestStatus;
import org.casewell.eligibility.deciding.requests.RequestedItem;
import org.casewell.eligibility.deciding.requests.RequestedItem.ItemKind;
import org.casewell.eligibility.deciding.weighing.Assessment;
import org.casewell.eligibility.deciding.weighing.Weighing;
import org.casewell.eligibility.renewals.evidence.DataSources;
import org.casewell.eligibility.renewals.evidence.FoundIncome;
import org.casewell.rules.Engine;
import org.casewell.rules.PersonResult;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.facts.Application;
import org.casewell.rules.facts.Frequency;
import org.casewell.rules.facts.Income;
import org.casewell.rules.facts.IncomeType;
import org.casewell.rules.facts.Person;
import org.casewell.rules.facts.PersonEdit;
import org.casewell.rules.facts.Resource;
import org.casewell.rules.facts.ResourceType;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Group;

/**
 * Finds the income, resources and proofs that a person's result depends on and that no data source
 * confirms. A renewal packet asks for these. Only that person's own household counts.
 */
final class DataVerification {
  private static final int ADULT_AGE = 19;
  private static final int DEEMED_UNDER_AGE = 18;
  private static final BigDecimal OVER_EVERY_LIMIT = BigDecimal.valueOf(10_000_000);

  private final RenewalFile renewalFile;
  private final DataSources sources;
  private final Engine engine;

  DataVerification(RenewalFile renewalFile, DataSources sources, Engine engine) {
    this.renewalFile = renewalFile;
    this.sources = sources;
    this.engine = engine;
  }

  /**
   * The people whose income and resources a result rests on. Children with nothing that counts are
   * left out.
   */
  static List<RequestedItem> meansOf(Assessment assessment) {
    if (assessment.result().group() == Group.SSI) {
      // Social Security has verified them.
      return List.of();
    }
    boolean byResources =
        assessment.found(Finding.RESOURCES_WITHIN_LIMIT, Finding.RESOURCES_OVER_LIMIT);
    boolean bySsiRules =
        assessment.found(Finding.COUNTABLE_WITHIN_LIMIT, Finding.COUNTABLE_OVER_LIMIT);
    List<String> unit = bySsiRules || byResources ? ssiUnit(assessment) : List.of();
    List<String> earners = bySsiRules ? unit : earners(assessment);
    return Stream.concat(
            earners.stream().map(ref -> RequestedItem.of(ref, ItemKind.INCOME)),
            unit.stream()
                .filter(ref -> byResources)
                .map(ref -> RequestedItem.of(ref, ItemKind.RESOURCES)))
        .toList();
  }

  /** All were decided on the same facts. */
  List<Assessment> check(List<Assessment> assessments) {
    List<Assessment> doubted = assessments.stream().map(this::withUnverifiedMeans).toList();
    List<Assessment> passing =
        doubted.stream()
            .filter(one -> !one.unverified().isEmpty() && !atStake(one).isEmpty())
            .toList();
    Set<String> regardless = passing.isEmpty() ? Set.of() : coveredWhateverTheMeans(passing);
    var checked = new ArrayList<Assessment>();
    for (Assessment one : doubted) {
      List<RequestedItem> means =
          regardless.contains(one.member().ref()) ? List.of() : one.unverified();
      checked.add(one.lacking(Stream.concat(means.stream(), otherDoubts(one.member())).toList()));
    }
    return checked;
  }

  private Assessment withUnverifiedMeans(Assessment one) {
    return one.lacking(meansOf(one).stream().filter(item -> !isBorneOut(item, one)).toList());
  }

  private boolean isBorneOut(RequestedItem item, Assessment assessment) {
    Member member = renewalFile.member(item.person());
    return item.kind() == ItemKind.RESOURCES
        ? sources.assets(item.person()).isPresent()
        : sources
            .income(member.factsOn(assessment.facts().date()), member)
            .filter(FoundIncome::verified)
            .isPresent();
  }

  /**
   * Tries them again with every unverified figure over all limits. Whoever still qualifies needs no
   * proof of it.
   */
  private Set<String> coveredWhateverTheMeans(List<Assessment> passing) {
    Set<RequestedItem> doubts =
        passing.stream().flatMap(one -> one.unverified().stream()).collect(toSet());
    Application facts = passing.get(0).facts();
    List<Person> people = facts.people().stream().map(one -> atWorst(one, doubts)).toList();
    var worst = new Application(facts.state(), facts.date(), people);
    Weighing results = passing.get(0).weighing().on(worst, engine);
    return passing.stream()
        .filter(
            found -> {
              var atWorst = new Assessment(found.member(), results, List.of(), false);
              return atStake(found).stream().allMatch(atWorst::gives)
                  && !atWorst.found(Finding.GAP_FILLING);
            })
        .map(assessment -> assessment.member().ref())
        .collect(toSet());
  }

  /**
   * The programs that the result keeps or, if it does not keep them all, the lesser ones that it
   * leaves.
   */
  private static List<CoverageProgram> atStake(Assessment one) {
    List<CoveredDays> days =
        one.keepsCoverage() ? one.member().coverage().days() : one.award().coverage();
    return days.stream().filter(given -> given.end() == null).map(CoveredDays::program).toList();
  }

  private static Person atWorst(Person person, Set<RequestedItem> doubts) {
    PersonEdit edit = person.edit();
    if (doubts.contains(RequestedItem.of(person.ref(), ItemKind.INCOME))) {
      var more =
          new Income(IncomeType.PENSION, OVER_EVERY_LIMIT, Frequency.MONTHLY, null, null, null);
      edit.withIncomes(Stream.concat(person.incomes().stream(), Stream.of(more)).toList());
    }
    if (doubts.contains(RequestedItem.of(person.ref(), ItemKind.RESOURCES))) {
      edit.withResources(List.of(new Resource(ResourceType.CASH, OVER_EVERY_LIMIT)));
    }
    return edit.done();
  }

  /**
   * Proof of status that is overdue, and a report of a death or a move that the household has not
   * answered.
   */
  private Stream<RequestedItem> otherDoubts(Member member) {
    Optional<RequestedItem> proof =
        renewalFile
            .proofDueOn(member)
            .filter(renewalFile.today()::isAfter)
            .map(due -> RequestedItem.of(member.ref(), ItemKind.PROOF_OF_STATUS));
    Optional<RequestedItem> absence =
        sources
            .absenceReceivedOn(member.ref())
            .flatMap(received -> renewalFile.lastRequest(member.ref(), ItemKind.RESIDENCY))
            .filter(request -> request.status() != RequestStatus.ANSWERED)
            .map(request -> RequestedItem.of(member.ref(), ItemKind.RESIDENCY));
    return Stream.concat(proof.stream(), absence.stream());
  }

  /** A child in a household with no adult must have been checked too. */
  private static List<String> earners(Assessment assessment) {
    PersonResult result = assessment.result();
    Set<String> filing =
        requireNonNull(result.trace()).stream()
            .filter(step -> step.finding() == Finding.DEPENDANT_MUST_FILE)
            .map(step -> step.values().get("ref"))
            .collect(toSet());
    List<String> counted =
        result.household().stream()
            .filter(
                ref ->
                    filing.contains(ref) || !isUnder(ADULT_AGE, assessment.person(ref), assessment))
            .toList();
    return counted.isEmpty() ? List.of(result.ref()) : counted;
  }

  private static List<String> ssiUnit(Assessment assessment) {
    Person own = assessment.person(assessment.member().ref());
    return assessment.facts().people().stream()
        .filter(
            other ->
                other.livesElsewhere() == own.livesElsewhere()
                    && (other.ref().equals(own.ref())
                        || other.ref().equals(own.spouse())
                        || own.ref().equals(other.spouse())
                        || (own.parents().contains(other.ref())
                            && isUnder(DEEMED_UNDER_AGE, own, assessment))))
        .map(Person::ref)
        .toList();
  }

  private static boolean isUnder(int age, Person person, Assessment assessment) {
    return person.youngerThan(age, assessment.facts().date());
  }
}
