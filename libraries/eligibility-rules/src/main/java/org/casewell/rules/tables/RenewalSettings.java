package org.casewell.rules.tables;

import java.util.List;
import org.casewell.policy.Setting;

/** The clocks and options of renewals, and of the data that they rest on. */
public final class RenewalSettings {
  private static final Declarations ALL = new Declarations();

  public static final Setting<Integer> ADULT_MONTHS =
      ALL.whole(
          "renewal.adultMonths",
          "The adult group's certification period, except for American Indians and Alaska Natives.",
          1,
          12);
  public static final Setting<Boolean> SHORTENS =
      ALL.flag(
          "renewal.shortensAdultPeriods",
          "Longer periods that are running are cut to that length. When off, the next renewal sets it.");
  public static final Setting<Integer> START_DAYS =
      ALL.whole(
          "renewal.startDays",
          "Days before a period's end on which its renewal from data is first tried.",
          30,
          150);
  public static final Setting<Integer> PACKET_DAYS =
      ALL.whole(
          "renewal.packetDays",
          "Days before the end on which a packet goes to those whom the data did not renew.",
          30,
          150);
  public static final Setting<Integer> RESPONSE_DAYS =
      ALL.whole(
          "renewal.responseDays", "Days from a packet's mailing in which to return it.", 30, 90);
  public static final Setting<Boolean> SINGLE_UNREVIEWED =
      ALL.flag(
          "renewal.closesSingleWithoutReview",
          "A case's only recipient gets no second look at the data, unless they have a resource test, long-term care or another benefit.");
  public static final Setting<Integer> LATE_DAYS =
      ALL.whole(
          "renewal.reconsiderationDays",
          "Days after coverage ends in which a late packet is taken.",
          90,
          365);
  public static final Setting<Integer> LATE_MONTHS =
      ALL.whole(
          "renewal.reconsiderationMonths",
          "Whole months after the last covered one in which it is taken, if that is longer.",
          0,
          12);
  public static final Setting<Boolean> APPLICATION_COUNTS =
      ALL.flag(
          "renewal.applicationCountsAsLatePacket",
          "A new application in that time also reaches back to the end of coverage.");
  public static final Setting<Integer> SPEND_DOWN_DAY =
      ALL.whole(
          "renewal.spendDownMetByDay",
          "A spend-down that is met by this day of its period brings an application for the next by itself.",
          1,
          184);
  public static final Setting<Integer> EVIDENCE_MONTHS =
      ALL.whole("evidence.freshMonths", "Months for which evidence counts.", 1, 12);
  public static final Setting<Integer> EVIDENCE_WAITS_DAYS =
      ALL.whole(
          "evidence.leftToRenewalDays",
          "Evidence that arrives in so many days before a period's end is dealt with by the renewal.",
          0,
          365);
  public static final Setting<Integer> COMPATIBLE_PERCENT =
      ALL.whole(
          "evidence.compatiblePercent",
          "Data that is no more than this percentage above stated income is reasonably compatible with it.",
          0,
          100);
  public static final Setting<Boolean> DEATH_FILE_ENDS =
      ALL.flag(
          "evidence.deathFileIsFact",
          "A match with the Death Master File records the death. When off, the household is asked.");
  public static final Setting<Boolean> ADDRESS_UPDATES =
      ALL.flag(
          "evidence.updatesAddress",
          "A new address in the state becomes the case's. When off, a worker is told.");
  public static final Setting<Boolean> SPEND_DOWN_PACKET =
      ALL.flag(
          "renewal.afterSpendDown",
          "A packet goes before a met spend-down ends, with no table of coverage groups to say so.");

  public static final Setting<Boolean> UNSCHEDULED_COUNTS =
      ALL.flag(
          "renewal.reconsidersUnscheduled",
          "A closure for an unanswered request between renewals is reconsidered as one for a late packet is.");

  private RenewalSettings() {}

  static List<Setting<?>> all() {
    return ALL.all();
  }
}
