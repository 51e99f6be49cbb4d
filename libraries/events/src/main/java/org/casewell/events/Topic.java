package org.casewell.events;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The Kafka topics, one for each service that publishes. */
public enum Topic {
  ELIGIBILITY,
  PAYMENTS,
  NOTICES;

  private static final Map<Class<? extends Event>, Topic> OF_EVENT =
      Map.ofEntries(
          Map.entry(CaseDecided.class, ELIGIBILITY),
          Map.entry(ClosureProposed.class, ELIGIBILITY),
          Map.entry(CaseClosed.class, ELIGIBILITY),
          Map.entry(ClosureLifted.class, ELIGIBILITY),
          Map.entry(CoverageChanged.class, ELIGIBILITY),
          Map.entry(InformationRequested.class, ELIGIBILITY),
          Map.entry(InquiryEnded.class, ELIGIBILITY),
          Map.entry(AppealRecorded.class, ELIGIBILITY),
          Map.entry(CardReplaced.class, ELIGIBILITY),
          Map.entry(CertificateIssued.class, ELIGIBILITY),
          Map.entry(CouponsIssued.class, ELIGIBILITY),
          Map.entry(RenewalDue.class, ELIGIBILITY),
          Map.entry(SpendDownMet.class, ELIGIBILITY),
          Map.entry(ProviderNotified.class, ELIGIBILITY),
          Map.entry(ShortStayOpened.class, ELIGIBILITY),
          Map.entry(PremiumBilled.class, ELIGIBILITY),
          Map.entry(PremiumChanged.class, ELIGIBILITY),
          Map.entry(FoodDecided.class, ELIGIBILITY),
          Map.entry(MatterDropped.class, ELIGIBILITY),
          Map.entry(OutreachDue.class, ELIGIBILITY),
          Map.entry(OutreachGiven.class, ELIGIBILITY),
          Map.entry(CaseTransferred.class, ELIGIBILITY),
          Map.entry(CasePurged.class, ELIGIBILITY),
          Map.entry(CaseEventsLost.class, ELIGIBILITY),
          Map.entry(PaymentRejected.class, PAYMENTS),
          Map.entry(ChildPlaced.class, PAYMENTS),
          Map.entry(PlacementEnded.class, PAYMENTS),
          Map.entry(NoticeMailed.class, NOTICES),
          Map.entry(NoticeResent.class, NOTICES),
          Map.entry(NoticeReturned.class, NOTICES));

  public static Topic of(Class<? extends Event> event) {
    return requireNonNull(OF_EVENT.get(event), () -> event + " has no topic");
  }

  /** The event class that has this CloudEvents type. */
  public static Class<? extends Event> eventOfType(String type) {
    return events().stream()
        .filter(event -> Event.typeOf(event).equals(type))
        .findFirst()
        .orElseThrow();
  }

  public static Set<Class<? extends Event>> events() {
    return OF_EVENT.keySet();
  }

  public String kafkaName() {
    return "casewell." + name().toLowerCase(Locale.ROOT);
  }
}
