package org.casewell.eligibility.triggers.dailyrun;

import jakarta.inject.Singleton;
import java.util.List;
import org.casewell.eligibility.programs.food.IssueFoodBenefits;
import org.casewell.eligibility.programs.premium.BillPremiums;
import org.casewell.eligibility.renewals.renewal.RenewalFollowUp;
import org.casewell.eligibility.renewals.renewal.SendRenewalPacket;

/** Every step of the daily run, in order. */
@Singleton
class DailySteps {
  final List<DailyStep> inOrder;

  DailySteps(
      RenewalFollowUp followUp,
      DecideMilestones milestones,
      ShortenAdultPeriods adultPeriods,
      SendRenewalPacket renewals,
      EndReasonableOpportunity opportunities,
      CheckEngagement engagement,
      AskAboutNewData newData,
      BillPremiums premiums,
      IssueFoodBenefits food) {
    inOrder =
        List.of(
            DailyStep.of(followUp::follow, (locked, file) -> RenewalFollowUp.nextDays(file)),
            milestones,
            adultPeriods,
            DailyStep.of(renewals::whenDue, (locked, file) -> SendRenewalPacket.nextDays(file)),
            opportunities,
            engagement,
            newData,
            DailyStep.of(premiums::advance, (locked, file) -> premiums.nextDays(locked)),
            DailyStep.of(food::advance, (locked, file) -> food.nextDays(locked)));
  }
}
