package org.casewell.eligibility.deciding.closure;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Set;
import java.util.function.Predicate;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.deciding.requests.InformationRequestRepository;
import org.casewell.eligibility.deciding.requests.RequestAnswered;
import org.casewell.platform.access.Actor;

/** Lifts a closure that has yet to take effect when its ground has gone. */
@Singleton
public class CancelGroundlessClosures {
  private final CaseRepository cases;
  private final ClosureRepository closures;
  private final ReinstateCoverage reinstateCoverage;
  private final InformationRequestRepository requests;
  private final CaseJournal journal;

  CancelGroundlessClosures(
      CaseRepository cases,
      ClosureRepository closures,
      ReinstateCoverage reinstateCoverage,
      InformationRequestRepository requests,
      CaseJournal journal) {
    this.cases = cases;
    this.closures = closures;
    this.reinstateCoverage = reinstateCoverage;
    this.requests = requests;
    this.journal = journal;
  }

  /** For someone whom a change has brought into a protected period, as by a pregnancy. */
  public void forNewlyProtected(CaseFile before, CaseFile after, Actor actor) {
    for (Member member :
        after.where(
            member ->
                member.protection(after.policy()).isPresent()
                    && before
                        .find(member.ref())
                        .filter(was -> was.protection(before.policy()).isEmpty())
                        .isPresent())) {
      lift(
          member,
          closure -> !closure.reason().endsProtectedCoverage(),
          "is now in a protected period",
          actor);
    }
  }

  void forAnswer(@Observes RequestAnswered answered) {
    LocalDate today = answered.actor().today();
    for (Member member : answered.file().members()) {
      lift(
          member,
          closure ->
              (closure.reason() == ClosureReason.INFORMATION_NOT_PROVIDED
                      || closure.reason() == ClosureReason.STATUS_NOT_VERIFIED)
                  && requests
                      .missedBy(
                          member, closure.reason() == ClosureReason.STATUS_NOT_VERIFIED, today)
                      .isEmpty(),
          "has sent what was missing",
          answered.actor());
    }
  }

  private void lift(Member member, Predicate<Closure> groundless, String why, Actor actor) {
    for (Closure closure : closures.looming(member, actor.today())) {
      if (groundless.test(closure)) {
        CaseFile file = cases.get(member.caseId(), actor);
        journal.record(
            file,
            "closure.reinstated",
            member.name().full() + " " + why + ", and is reinstated.",
            actor);
        reinstateCoverage.reinstate(file, closure, Set.of(member.ref()), LocalDate.MIN, actor);
      }
    }
  }
}
