package org.casewell.eligibility.triggers.reactions;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.casewell.eligibility.core.cases.Happening;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Reactions;
import org.casewell.eligibility.deciding.closure.CancelGroundlessClosures;
import org.casewell.eligibility.hospital.presumptive.FollowFullApplication;
import org.casewell.eligibility.programs.bills.SettleSpendDowns;
import org.casewell.eligibility.programs.food.RebudgetFood;
import org.casewell.eligibility.renewals.engagement.CheckBetweenRenewals;
import org.casewell.eligibility.renewals.renewal.EndMootRenewals;
import org.casewell.eligibility.renewals.renewal.ReconsiderGap;
import org.casewell.eligibility.renewals.renewal.SendRenewalPacket;

/**
 * Every reaction of one feature to another. Those to the same happening run in the order given
 * here.
 */
@ApplicationScoped
class ReactionList implements Reactions {
  private final List<Reactions> inOrder;

  ReactionList(
      CancelGroundlessClosures groundless,
      ReconsiderGap gaps,
      SendRenewalPacket renewals,
      EndMootRenewals mootRenewals,
      CheckBetweenRenewals engagement,
      SettleSpendDowns spendDowns,
      RebudgetFood food,
      FollowFullApplication presumptive,
      EndMootWork mootWork) {
    inOrder =
        List.of(
            on(Happening.ApplicationsWaiting.class, presumptive::awaitDecision),
            // The presumptive period ends first, so that the letter about the gap has its last day.
            on(
                Happening.ApplicationsEnded.class,
                (locked, ended) -> presumptive.endPeriods(locked, ended.refs())),
            on(
                Happening.ApplicationsEnded.class,
                (locked, ended) -> gaps.afterNewApplication(locked, ended.refs())),
            on(Happening.ApplicationsEnded.class, mootRenewals::end),
            on(Happening.FactsChanged.class, food::rebudget),
            // A closure that can still be cancelled leaves no gap to reconsider.
            on(Happening.RequestAnswered.class, groundless::afterAnswer),
            on(Happening.RequestCameBack.class, groundless::afterReturn),
            on(Happening.RequestAnswered.class, engagement::advance),
            on(
                Happening.RequestAnswered.class,
                (locked, answered) -> gaps.afterLateAnswer(locked, answered.requestId())),
            // A spend-down that was met under the ended coverage takes over from it.
            on(Happening.ClosureConfirmed.class, spendDowns::settle),
            on(Happening.ClosureConfirmed.class, food::rebudget),
            on(Happening.ClosureConfirmed.class, mootRenewals::end),
            on(Happening.OtherGroupsTried.class, renewals::whenDue),
            on(Happening.OtherGroupsTried.class, engagement::advance),
            on(Happening.SpendDownsChanged.class, spendDowns::settle),
            on(
                Happening.PersonChanged.class,
                (locked, changed) -> presumptive.followPerson(locked, changed.person())),
            on(
                Happening.PersonChanged.class,
                (locked, changed) -> mootWork.afterPersonChanged(locked, changed.person())),
            on(Happening.ApplicationsWaiting.class, mootWork::afterApplication),
            on(Happening.ApplicationsEnded.class, mootWork::afterCoverageChanged),
            on(Happening.ClosureConfirmed.class, mootWork::afterCoverageChanged));
  }

  @Override
  public void run(LockedCase locked, Happening happening) {
    inOrder.forEach(reaction -> reaction.run(locked, happening));
  }

  private static <H extends Happening> Reactions on(
      Class<H> kind, BiConsumer<LockedCase, H> reaction) {
    return (locked, happening) -> {
      if (kind.isInstance(happening)) {
        reaction.accept(locked, kind.cast(happening));
      }
    };
  }

  private static Reactions on(Class<? extends Happening> kind, Consumer<LockedCase> reaction) {
    return on(kind, (locked, happening) -> reaction.accept(locked));
  }
}
