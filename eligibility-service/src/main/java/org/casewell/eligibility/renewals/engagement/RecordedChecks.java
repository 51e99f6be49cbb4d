package org.casewell.eligibility.renewals.engagement;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.casewell.eligibility.deciding.weighing.Decision;
import org.casewell.eligibility.renewals.engagement.EngagementCheck.AssessedMonth;
import org.casewell.eligibility.renewals.engagement.EngagementCheck.EngagementOccasion;
import org.casewell.eligibility.renewals.engagement.EngagementCheck.EngagementResult;
import org.casewell.eligibility.renewals.engagement.EngagementCheck.MonthBasis;
import org.casewell.eligibility.renewals.renewal.EngagementFindings;
import org.casewell.eligibility.renewals.renewal.Packet;
import org.casewell.eligibility.renewals.renewal.RenewalFile;
import org.casewell.events.MonthsAssessed;
import org.casewell.rules.PersonResult;
import org.casewell.rules.facts.Engagement;
import org.casewell.rules.facts.Person;
import org.casewell.rules.facts.Review;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Step;

/**
 * Reads the checks of community engagement out of stored decisions. Decisions and evidence are
 * never edited, so the checks need no storage of their own.
 */
record RecordedChecks(RenewalFile renewalFile) {

  private static final Map<Finding, EngagementResult> RESULTS =
      Map.of(
          Finding.ENGAGEMENT_EXCLUDED, EngagementResult.EXCLUDED,
          Finding.ENGAGEMENT_SHOWN, EngagementResult.MET,
          Finding.ENGAGEMENT_NEEDED, EngagementResult.UNCONFIRMED,
          Finding.ENGAGEMENT_NOT_SHOWN, EngagementResult.NOT_MET,
          Finding.ENGAGEMENT_NOT_ENFORCED, EngagementResult.NOT_ENFORCED);

  private static final Map<Finding, MonthBasis> BASES =
      Map.of(
          Finding.MONTH_EXCUSED, MonthBasis.EXCUSE,
          Finding.MONTH_STUDIED, MonthBasis.STUDY,
          Finding.SEASONAL_AVERAGE, MonthBasis.SEASONAL_INCOME,
          Finding.MONTH_INCOME, MonthBasis.INCOME,
          Finding.MONTH_HOURS, MonthBasis.HOURS);

  /** One for each person whom the decision checked. */
  Stream<EngagementCheck> in(Decision decision) {
    return decision.people().stream()
        .flatMap(
            result ->
                traceOf(result)
                    .filter(step -> RESULTS.containsKey(step.finding()))
                    .limit(1)
                    .map(conclusion -> checkOf(decision, result, conclusion)));
  }

  private EngagementCheck checkOf(Decision decision, PersonResult result, Step conclusion) {
    Person facts =
        decision.facts().people().stream()
            .filter(person -> person.ref().equals(result.ref()))
            .findFirst()
            .orElseThrow();
    EngagementOccasion occasion = occasionOf(decision, facts);
    var sources =
        new SourceFinder(
            renewalFile, decision, facts, result, occasion == EngagementOccasion.RENEWAL);
    EngagementResult outcome = requireNonNull(RESULTS.get(conclusion.finding()));
    if (outcome == EngagementResult.EXCLUDED) {
      var exclusion = Engagement.Exclusion.valueOf(valueOf(conclusion, "exclusion"));
      return new EngagementCheck(
          decision.id(),
          result.ref(),
          decision.decidedOn(),
          occasion,
          outcome,
          null,
          null,
          null,
          exclusion,
          sources.ofExclusion(exclusion),
          List.of());
    }
    MonthsAssessed assessed = EngagementFindings.monthsOf(conclusion);
    Map<YearMonth, List<Step>> steps =
        traceOf(result)
            .filter(step -> BASES.containsKey(step.finding()))
            .collect(
                groupingBy(
                    step -> YearMonth.parse(valueOf(step, "month")), TreeMap::new, toList()));
    List<AssessedMonth> months =
        steps.entrySet().stream()
            .map(month -> monthOf(month.getKey(), month.getValue(), sources))
            .toList();
    return new EngagementCheck(
        decision.id(),
        result.ref(),
        decision.decidedOn(),
        occasion,
        outcome,
        assessed.needed(),
        assessed.first(),
        assessed.last(),
        null,
        List.of(),
        months);
  }

  /** Only a late answer is weighed as an application of a stated day. */
  private EngagementOccasion occasionOf(Decision decision, Person facts) {
    Review review = facts.review();
    if (review == null) {
      return EngagementOccasion.APPLICATION;
    }
    return switch (review.occasion()) {
      case CHECK -> EngagementOccasion.BETWEEN_RENEWALS;
      case RENEWAL ->
          hadForm(decision, facts.ref(), review)
              ? EngagementOccasion.RENEWAL_FORM
              : EngagementOccasion.RENEWAL;
      case APPLICATION, NOT_DUE ->
          review.startedOn() == null
              ? EngagementOccasion.APPLICATION
              : EngagementOccasion.LATE_ANSWER;
    };
  }

  /**
   * A result that leaves a question open is the one that brought the packet, even if the form came
   * back on the same day.
   */
  private boolean hadForm(Decision decision, String ref, Review review) {
    return renewalFile.renewals().stream()
        .filter(
            renewal ->
                renewal.person().equals(ref) && renewal.startedOn().equals(review.startedOn()))
        .anyMatch(
            renewal -> {
              Packet packet = renewal.packet();
              LocalDate returnedOn =
                  packet == null || !packet.missing().isEmpty() ? null : packet.returnedOn();
              return returnedOn != null
                  && (returnedOn.isBefore(decision.decidedOn())
                      || decision.id().equals(renewal.decisionId())
                      || (returnedOn.equals(decision.decidedOn())
                          && review.cure() == Review.Cure.OVER));
            });
  }

  /**
   * The engine tries the ways to pass in turn and stops at the first that does. Hours come last.
   */
  private static AssessedMonth monthOf(YearMonth month, List<Step> steps, SourceFinder sources) {
    Step last = steps.get(steps.size() - 1);
    MonthBasis basis = requireNonNull(BASES.get(last.finding()));
    return switch (basis) {
      case EXCUSE ->
          new AssessedMonth(
              month,
              basis,
              valueOf(last, "excuse"),
              null,
              null,
              sources.ofExcuse(month, valueOf(last, "excuse")));
      case STUDY -> new AssessedMonth(month, basis, null, null, null, sources.ofStudy(month));
      case SEASONAL_INCOME ->
          new AssessedMonth(
              month, basis, null, figureOf(last, "average"), null, sources.ofSeason(month));
      case INCOME ->
          new AssessedMonth(
              month,
              basis,
              null,
              figureOf(last, "income"),
              null,
              sources.ofIncome(month, figureOf(last, "enough")));
      case HOURS -> {
        BigDecimal income =
            steps.stream()
                .filter(step -> step.finding() == Finding.MONTH_INCOME)
                .findFirst()
                .map(step -> figureOf(step, "income"))
                .orElse(null);
        BigDecimal hours = figureOf(last, "hours");
        yield figureOf(last, "lacking").signum() == 0
            ? new AssessedMonth(month, basis, null, income, hours, sources.ofHours(month, hours))
            : new AssessedMonth(month, null, null, income, hours, List.of());
      }
    };
  }

  private static Stream<Step> traceOf(PersonResult result) {
    return requireNonNull(result.trace()).stream();
  }

  private static BigDecimal figureOf(Step step, String name) {
    return new BigDecimal(valueOf(step, name));
  }

  private static String valueOf(Step step, String name) {
    return requireNonNull(step.values().get(name));
  }
}
