package org.casewell.eligibility.deciding.closure;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.deciding.requests.InformationRequest;
import org.casewell.eligibility.deciding.requests.MissedDeadlines;
import org.casewell.platform.problem.Refusal;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Step;

/**
 * Works out whose coverage a worker's closure may end, and the reason that each person's notice
 * gives. A protected child, for example, is left out. Stores nothing.
 */
record ClosureGrounds(CaseFile file, List<Closure> closures, List<InformationRequest> requests) {
  /**
   * Naming someone who cannot be closed is refused. With nobody named, such people are left out.
   */
  List<Ending> endingsFor(NewClosure asked) {
    LocalDate today = file.policy().date();
    List<Member> weighed =
        asked.people() != null
            ? file.named("people", asked.people())
            // The household's move says nothing of a member who has a home elsewhere.
            : file.where(
                member ->
                    member.coverage().reaches(today)
                        && !(asked.reason() == ClosureReason.MOVED_OUT_OF_STATE
                            && (member.facts().livesElsewhere() || member.removedOn() != null)));
    var endings = new ArrayList<Ending>();
    Refusal obstacle =
        Refusal.wrongState("NOT_COVERED", "This case covers nobody whom that reason can apply to.");
    for (Member member : weighed) {
      try {
        endings.add(endingOf(member, asked, today));
      } catch (Refusal spared) {
        if (asked.people() != null) {
          throw spared;
        }
        obstacle = spared;
      }
    }
    if (endings.isEmpty()) {
      throw obstacle;
    }
    return endings;
  }

  /** One person's part, or the refusal that spares them. */
  private Ending endingOf(Member member, NewClosure asked, LocalDate today) {
    ClosureReason reason = asked.reason();
    String who = member.name().full();
    if (!member.coverage().reaches(today) || !member.isAlive()) {
      throw Refusal.wrongState("NOT_COVERED", "This case does not cover " + who + ".");
    }

    // Someone may ask for an earlier last day than the one that they asked for before.
    LocalDate lastDay = requireNonNullElse(asked.notBefore(), today);
    if (Closure.looming(closures, member, today).stream()
        .filter(closure -> closure.reason() == reason)
        .anyMatch(
            one -> reason != ClosureReason.OWN_REQUEST || !one.lastCoveredDay().isAfter(lastDay))) {
      throw Refusal.wrongState(
          "ALREADY_CLOSING", who + "'s coverage is already ending for this reason.");
    }
    Step protection = member.protection(file.policy()).orElse(null);
    if (protection != null && !reason.endsProtectedCoverage()) {
      String why = protection.explain().text() + " (" + protection.citation() + ")";
      throw Refusal.byRule("COVERAGE_PROTECTED", who + ": " + why);
    }
    var deadlines = new MissedDeadlines(requests, today);
    return switch (reason) {
      case MOVED_OUT_OF_STATE -> Ending.of(member, Finding.MOVED_OUT_OF_STATE.with(file.state()));
      case OWN_REQUEST -> Ending.of(member, Finding.ASKED_TO_END.with());
      case WHEREABOUTS_UNKNOWN -> Ending.of(member, Finding.WHEREABOUTS_UNKNOWN.with());
      case INFORMATION_NOT_PROVIDED -> Ending.of(member, deadlines.notProvided(member));
      case STATUS_NOT_VERIFIED -> Ending.forUnprovedStatus(member, deadlines.require(member, true));
      case DEATH -> throw new IllegalArgumentException("A death goes through RecordDeath");
      case NO_LONGER_ELIGIBLE,
          DECIDED_BY_HAND,
          SANCTION,
          PERIOD_ENDED,
          SPEND_DOWN_NOT_MET,
          NOT_RENEWED,
          INELIGIBLE_AT_RENEWAL,
          PREMIUM_UNPAID,
          ENGAGEMENT_NOT_SHOWN ->
          throw new IllegalArgumentException(reason + " is not a worker's reason");
    };
  }
}
