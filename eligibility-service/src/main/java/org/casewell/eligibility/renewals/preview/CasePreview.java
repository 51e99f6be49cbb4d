package org.casewell.eligibility.renewals.preview;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.eligibility.deciding.weighing.Assessment;
import org.casewell.eligibility.renewals.renewal.RenewalAssessor;
import org.casewell.eligibility.renewals.renewal.RenewalFile;
import org.casewell.policy.NoPolicyException;
import org.casewell.rules.Engine;
import org.casewell.rules.Outcome;
import org.casewell.rules.PersonResult;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.facts.ImpossibleFactsException;
import org.casewell.rules.facts.Review;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Reason;
import org.casewell.rules.trace.Verdict;

/**
 * Tries one case's people. With proposed tables, the measure is what the present ones give on that
 * day; without, what each person holds.
 */
final class CasePreview {
  private static final int MONTHS_OF_DENIALS = 12;

  private final RenewalFile renewalFile;
  private final LocalDate day;
  private final List<Member> members;

  /** Those who are enrolled, and those who were denied within a year. */
  CasePreview(RenewalFile renewalFile, LocalDate day) {
    this.renewalFile = renewalFile;
    this.day = day;
    this.members =
        renewalFile
            .file()
            .where(
                member ->
                    !member.byHand()
                        && !renewalFile.file().presumptive()
                        && (renewalFile.isEnrolled(member)
                            || (member.stage() == Stage.DECIDED
                                && member.isAlive()
                                && member.removedOn() == null
                                && member.facts().applies()
                                && !member.timeline().reaches(renewalFile.today())
                                && member
                                    .appliedOn()
                                    .plusMonths(MONTHS_OF_DENIALS)
                                    .isAfter(renewalFile.today()))));
  }

  int people() {
    return members.size();
  }

  List<PreviewRow> rows(Engine present, Engine proposed) {
    try {
      List<Assessment> after = assess(proposed);
      boolean sameTables = present.book().version().equals(proposed.book().version());
      List<Assessment> before = sameTables ? List.of() : assess(present);
      return IntStream.range(0, after.size())
          .boxed()
          .flatMap(
              i ->
                  compare(
                      sameTables
                          ? members.get(i).coverage().allOngoing().stream()
                              .map(Holding::days)
                              .toList()
                          : before.get(i).award().coverage(),
                      after.get(i))
                      .filter(
                          row ->
                              sameTables
                                  || before.get(i).result().outcome() != Outcome.NEEDS_INFORMATION
                                  || row.effect() != Effect.NEEDS_INFORMATION)
                      .stream())
          .toList();
    } catch (NoPolicyException | ImpossibleFactsException e) {
      return members.stream()
          .map(
              member ->
                  new PreviewRow(
                      renewalFile.file().caseNumber(),
                      member.person().stateId(),
                      Effect.CANNOT_DECIDE,
                      "",
                      "",
                      e instanceof NoPolicyException ? "NO_POLICY" : "IMPOSSIBLE_FACTS",
                      String.valueOf(e.getMessage())))
          .toList();
    }
  }

  /** Enrolled people are tried as if their renewal began on that day. */
  private List<Assessment> assess(Engine engine) {
    return new RenewalAssessor(
            renewalFile,
            engine,
            day,
            member ->
                member.hasOngoingCoverage()
                    ? new Review(
                        Review.Occasion.RENEWAL,
                        renewalFile.periodStart(member),
                        null,
                        Review.Cure.OPEN)
                    : new Review(Review.Occasion.APPLICATION, null, null, Review.Cure.OPEN))
        .onStatement(members);
  }

  private Optional<PreviewRow> compare(List<CoveredDays> before, Assessment after) {
    PersonResult result = after.result();
    String was = describe(before);
    String would = describe(after.award().coverage());
    if (was.equals(would)) {
      return Optional.empty();
    }
    Effect effect =
        result.outcome() == Outcome.NEEDS_INFORMATION
            ? Effect.NEEDS_INFORMATION
            : before.isEmpty() ? Effect.GAINS : would.isEmpty() ? Effect.LOSES : Effect.MOVES;
    Verdict wanted =
        effect == Effect.NEEDS_INFORMATION
            ? Verdict.UNKNOWN
            : effect == Effect.GAINS ? Verdict.MET : Verdict.NOT_MET;
    Reason main =
        result.reasons().stream()
            .filter(
                reason -> reason.code().verdict() == wanted && reason.code() != Finding.ELIGIBLE)
            .findFirst()
            .orElse(result.reasons().get(0));
    return Optional.of(
        new PreviewRow(
            renewalFile.file().caseNumber(),
            after.member().person().stateId(),
            effect,
            was,
            would,
            main.code().name(),
            result.reasons().stream().map(Reason::text).collect(joining(" "))));
  }

  private static String describe(List<CoveredDays> coverage) {
    return coverage.stream()
        .map(days -> days.program() + " " + days.category())
        .sorted()
        .collect(joining("; "));
  }
}
