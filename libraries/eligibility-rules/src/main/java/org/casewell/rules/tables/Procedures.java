package org.casewell.rules.tables;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.casewell.policy.Policy;
import org.casewell.policy.Setting;
import org.casewell.policy.YamlValue;
import org.casewell.rules.facts.Application;

/**
 * The clocks and options by which cases are run. They need no income tables, so reach back further.
 */
public final class Procedures {
  private static final Declarations ALL = new Declarations();

  public static final Setting<WorkingDays> WORKING_DAYS =
      ALL.add(
          "calendar.holidays",
          "The days, besides weekends, that are not working days.",
          WorkingDays::read);
  public static final Setting<Integer> MOST_PEOPLE =
      ALL.whole("case.mostPeople", "The most people on one case.", 1, Application.MAX_PEOPLE);
  public static final Setting<Integer> TRANSFER_DAYS =
      ALL.whole(
          "case.transferWorkingDays",
          "Working days in which a transferred case's file must arrive.",
          1,
          60);
  public static final Setting<Integer> DECISION_DAYS =
      ALL.whole("application.decisionDays", "Days in which an application is decided.", 1, 45);
  public static final Setting<Integer> DISABILITY_DECISION_DAYS =
      ALL.whole(
          "application.disabilityDecisionDays",
          "The same when someone applies as disabled.",
          1,
          90);
  public static final Setting<Integer> DELAY_REASON_AFTER =
      ALL.whole(
          "application.delayReasonAfterDays",
          "A decision after this day needs a reason for the delay; 0 for never.",
          0,
          90);
  public static final Setting<Boolean> VERIFY_INCOME =
      ALL.flag(
          "application.verifiesIncome",
          "Stated income is compared with the data on file before an approval. The tolerance is evidence.compatiblePercent.");
  public static final Setting<Integer> RESPONSE_DAYS =
      ALL.whole(
          "request.responseDays",
          "Days from the mailing of a request for information in which to answer.",
          10,
          90);
  public static final Setting<Integer> OPPORTUNITY_DAYS =
      ALL.whole(
          "request.reasonableOpportunityDays",
          "Days from mailing in which to prove citizenship or status: five for the mail, and the period itself.",
          95,
          365);
  public static final Setting<Integer> REPORT_DAYS =
      ALL.whole(
          "change.reportWorkingDays",
          "Working days in which a change or an accident must be reported.",
          1,
          60);
  public static final Setting<Integer> CHANGE_DECISION_DAYS =
      ALL.whole("change.decisionDays", "Days from a change in which it is decided.", 1, 90);
  public static final Setting<Boolean> NOTICE_WHEN_SAME =
      ALL.flag(
          "change.noticeWhenSame",
          "A change of facts brings a letter even when coverage stays the same.");
  public static final Setting<Boolean> CHANGE_NEEDS_PROOF =
      ALL.flag("change.needsProof", "A reported change brings a letter that asks for proof of it.");
  public static final Setting<Integer> NOTICE_DAYS =
      ALL.whole(
          "closure.noticeDays",
          "Covered days after the day on which an adverse notice is mailed.",
          10,
          60);
  public static final Setting<Boolean> TO_MONTH_END =
      ALL.flag(
          "closure.toMonthEnd",
          "Coverage runs to the end of the month in which those days run out.");
  public static final Setting<Map<String, String>> NOTICE_CODES =
      ALL.names(
          "notice.reasonCodes",
          "The state's own codes for closure and sanction reasons, by the reason's name, and for SECOND_REASON, RENEWED and STATE_NEWBORN.");
  public static final Setting<Integer> HEARING_DAYS =
      ALL.whole(
          "hearing.requestDays",
          "Days from the mailing of a notice in which to ask for a hearing.",
          20,
          120);
  public static final Setting<Integer> REINSTATE_DAYS =
      ALL.whole(
          "hearing.reinstateDays",
          "Days after the date of action in which an appeal still restores coverage; 0 for none.",
          0,
          10);
  public static final Setting<Integer> HEARING_DECISION_DAYS =
      ALL.whole("hearing.decisionDays", "Days from an appeal in which it is decided.", 1, 90);
  public static final Setting<Integer> EXPEDITED_HEARING_DAYS =
      ALL.whole(
          "hearing.expeditedWorkingDays",
          "Working days from an expedited appeal in which it is decided.",
          1,
          7);
  public static final Setting<List<EnclosureKind>> WITH_APPROVAL =
      ALL.listOf("enclosures.approval", "Pages that go with an approval.", EnclosureKind.class);
  public static final Setting<List<EnclosureKind>> WITH_EXCESS_INCOME =
      ALL.listOf(
          "enclosures.excessIncome",
          "Pages that go with a denial for too much income.",
          EnclosureKind.class);
  public static final Setting<Boolean> CERTIFICATE_AT_END =
      ALL.flag(
          "certificate.atTermination",
          "A certificate of creditable coverage is sent unasked when coverage is lost.");
  public static final Setting<Integer> CERTIFICATE_GAP_DAYS =
      ALL.whole("certificate.gapDays", "The longest gap that is not a loss of coverage.", 0, 365);
  public static final Setting<Integer> CERTIFICATE_MONTHS =
      ALL.whole("certificate.lookBackMonths", "How far back a certificate reaches.", 1, 1200);
  public static final Setting<String> MEDICAID_NAME =
      ALL.add(
          "certificate.programName",
          "The name of the state's program on a certificate.",
          YamlValue::text);
  public static final Setting<String> STATE_PROGRAM_NAME =
      ALL.add(
          "stateProgram.name",
          "The name of the state's own program of limited coverage; none if it has none.",
          YamlValue::text);
  public static final Setting<Integer> STATE_NEWBORN_DAYS =
      ALL.whole(
          "stateProgram.newbornDays",
          "Days after birth for which that program covers a member's baby; 0 for none.",
          0,
          366);
  public static final Setting<Integer> STATE_NEWBORN_MONTHS_BACK =
      ALL.whole(
          "stateProgram.newbornMonthsBack",
          "How many months before the month of report that coverage may start.",
          0,
          12);

  /**
   * 42 CFR 431.17(c). The tables give no figure, so nothing is deleted until an agency's own file
   * gives one. Ask {@link Policy#has} first.
   */
  public static final Setting<Integer> RETENTION_YEARS =
      ALL.whole(
          "retention.years",
          "Years for which a case's records are kept after it stops being active. Without a figure they are kept for good.",
          3,
          100);

  private Procedures() {}

  static List<Setting<?>> all() {
    return ALL.all();
  }

  /** The name of the state's own program, if it has one on the policy's day. */
  public static Optional<String> stateProgram(Policy policy) {
    return Optional.of(policy.get(STATE_PROGRAM_NAME))
        .filter(name -> !name.equalsIgnoreCase("none"));
  }
}
