package org.casewell.eligibility.renewals.preview;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.eligibility.deciding.weighing.Assessment;
import org.casewell.eligibility.renewals.renewal.RenewalAssessor;
import org.casewell.eligibility.renewals.renewal.RenewalFile;
import org.casewell.policy.NoPolicyException;
import org.casewell.rules.Engine;
import org.casewell.rules.PersonResult;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.facts.ImpossibleFactsException;
import org.casewell.rules.facts.Review;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Reason;
import org.casewell.rules.trace.Verdict;

/**
 * Works out what would happen to one case's people on the day of a preview. Results under proposed
 * policy tables are compared with those under the present tables, and otherwise with the coverage
 * held.
 */
final class CasePreview {
  private static final int MONTHS_OF_DENIALS = 12;

  private final RenewalFile renewalFile;
  private final LocalDate day;
  private final List<Member> members;

  CasePreview(RenewalFile renewalFile, LocalDate day) {
    this.renewalFile = renewalFile;
    this.day = day;
    this.members = renewalFile.file().presumptive() ? List.of() : renewalFile.where(this::isTried);
  }

  /** Those who are enrolled, and those who were denied within a year. */
  private boolean isTried(Member member) {
    boolean denied =
        member.stage() == Stage.DECIDED
            && member.isAlive()
            && member.removedOn() == null
            && member.facts().applies()
            && !member.timeline().reaches(renewalFile.today())
            && member.appliedOn().plusMonths(MONTHS_OF_DENIALS).isAfter(renewalFile.today());
    return !member.byHand() && (denied || renewalFile.isEnrolled(member));
  }

  int people() {
    return members.size();
  }

  List<PreviewRow> rows(Engine present, Engine proposed) {
    try {
      List<Assessment> after = assess(proposed);
      boolean sameTables = present.book().version().equals(proposed.book().version());
      List<Assessment> before = sameTables ? List.of() : assess(present);
      var rows = new ArrayList<PreviewRow>();
      for (int i = 0; i < after.size(); i++) {
        if (sameTables) {
          List<Holding> held = members.get(i).coverage().allOngoing();
          compare(held.stream().map(Holding::days).toList(), after.get(i)).ifPresent(rows::add);
        } else if (!before.get(i).lacksFacts() || !after.get(i).lacksFacts()) {
          compare(before.get(i).award().coverage(), after.get(i)).ifPresent(rows::add);
        }
      }
      return rows;
    } catch (NoPolicyException | ImpossibleFactsException e) {
      String reason = e instanceof NoPolicyException ? "NO_POLICY" : "IMPOSSIBLE_FACTS";
      String text = String.valueOf(e.getMessage());
      return members.stream()
          .map(one -> row(one, Effect.CANNOT_DECIDE, "", "", reason, text))
          .toList();
    }
  }

  private PreviewRow row(
      Member member, Effect effect, String was, String would, String reason, String text) {
    String caseNumber = renewalFile.file().caseNumber();
    return new PreviewRow(caseNumber, member.person().stateId(), effect, was, would, reason, text);
  }

  /** Enrolled people are tried as if their renewal began on that day. */
  private List<Assessment> assess(Engine engine) {
    return new RenewalAssessor(renewalFile, engine, day, this::reviewOf).onStatement(members);
  }

  private Review reviewOf(Member member) {
    return member.hasOngoingCoverage()
        ? new Review(
            Review.Occasion.RENEWAL, renewalFile.periodStart(member), null, Review.Cure.OPEN)
        : new Review(Review.Occasion.APPLICATION, null, null, Review.Cure.OPEN);
  }

  private Optional<PreviewRow> compare(List<CoveredDays> before, Assessment after) {
    PersonResult result = after.result();
    String was = describe(before);
    String would = describe(after.award().coverage());
    if (was.equals(would)) {
      return Optional.empty();
    }
    Effect effect =
        after.lacksFacts()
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
    String text = result.reasons().stream().map(Reason::text).collect(joining(" "));
    return Optional.of(row(after.member(), effect, was, would, main.code().name(), text));
  }

  private static String describe(List<CoveredDays> coverage) {
    return coverage.stream()
        .map(days -> days.program() + " " + days.category())
        .sorted()
        .collect(joining("; "));
  }
}
