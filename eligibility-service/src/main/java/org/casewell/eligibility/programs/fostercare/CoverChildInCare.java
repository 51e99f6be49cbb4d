package org.casewell.eligibility.programs.fostercare;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.UUID;
import org.casewell.eligibility.core.cases.CaseDeadlines;
import org.casewell.eligibility.core.cases.DatedFacts;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.eligibility.core.letters.MemberNews;
import org.casewell.eligibility.deciding.closure.ClosureReason;
import org.casewell.eligibility.deciding.closure.ReinstateCoverage;
import org.casewell.eligibility.deciding.decision.AnnounceDecision;
import org.casewell.eligibility.deciding.requests.RequestInformation;
import org.casewell.eligibility.deciding.requests.RequestedItem.ItemKind;
import org.casewell.events.MemberResult;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.facts.Person;
import org.casewell.rules.trace.Category;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Group;
import org.casewell.rules.trace.Step;
import org.jspecify.annotations.Nullable;

/**
 * Gives a child the Medicaid of a title IV-E placement. If the child is still in care, it also
 * calls off whatever an earlier end of care began.
 */
@Singleton
class CoverChildInCare {
  private final ReinstateCoverage reinstateCoverage;
  private final RequestInformation requestInformation;
  private final AnnounceDecision announceDecision;

  CoverChildInCare(
      ReinstateCoverage reinstateCoverage,
      RequestInformation requestInformation,
      AnnounceDecision announceDecision) {
    this.reinstateCoverage = reinstateCoverage;
    this.requestInformation = requestInformation;
    this.announceDecision = announceDecision;
  }

  /** The child's own case takes the coverage over, so that closing the family's cannot end it. */
  void cover(LockedCase locked, UUID placementId, LocalDate placedOn, @Nullable LocalDate leftOn) {
    Member child = locked.members().get(0);
    LocalDate start = Dates.later(YearMonth.from(placedOn).atDay(1), child.person().birthDate());
    LocalDate end = lastDay(child, leftOn, locked.today());
    if (end != null && end.isBefore(start)) {
      return;
    }
    var days = new CoveredDays(CoverageProgram.MEDICAID, Category.FOSTER_CARE, start, end);
    locked
        .coverageOf(child)
        .grant(held -> held.enroll(new Holding(days, locked.id(), placementId)));
    if (end == null) {
      reinstateCoverage.supersede(
          locked, child, closure -> closure.reason() != ClosureReason.DEATH);
      if (!child.facts().titleIvE()) {
        returnToCare(locked, child, placedOn);
      }
      locked.update(child, edit -> edit.stage(Stage.DECIDED));
      CaseDeadlines.followApplications(locked);
    }
    if (!locked.member(child.ref()).timeline().days().equals(child.timeline().days())) {
      locked.note(
          "child.placed",
          "Title IV-E placement from " + placedOn + ": covered from " + start + ".");
      List<Step> grounds = List.of(Finding.HAS_TITLE_IV_E.in(Group.TITLE_IV_E));
      MemberNews news = MemberNews.of(child.ref(), MemberResult.Result.APPROVED, grounds, start);
      announceDecision.announce(locked, placementId, List.of(news), null, null);
    }
  }

  /**
   * Coverage has no end, unless the child has died or the placement is over and only corrects the
   * past.
   */
  private static @Nullable LocalDate lastDay(
      Member child, @Nullable LocalDate leftOn, LocalDate today) {
    LocalDate died = child.person().dateOfDeath();
    if (died != null) {
      return leftOn == null ? died : Dates.earlier(died, leftOn);
    }
    boolean isOver = leftOn != null && !leftOn.isAfter(today);
    return isOver && child.stage() != Stage.PENDING ? leftOn : null;
  }

  private void returnToCare(LockedCase locked, Member child, LocalDate placedOn) {
    LocalDate from = Dates.later(placedOn, child.versionOn(LocalDate.MAX).from());
    Person inCare = child.facts().edit().titleIvE(true).done();
    locked.update(child, edit -> edit.addFacts(DatedFacts.of(from, inCare)));
    // The child is alone on this case, and no other fact bears on their coverage now.
    locked.file().reviewDays().forEach(locked::removeReviewDay);
    requestInformation.withdraw(
        locked,
        item ->
            ReviewEndOfCare.ASKED_FOR.contains(item.kind()) || item.kind() == ItemKind.RESOURCES);
    locked.note(
        "child.back-in-care",
        "The child is in title IV-E care, so the redetermination is called off.");
  }
}
