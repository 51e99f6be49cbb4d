package org.casewell.rules.tables;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.casewell.policy.Figure;
import org.casewell.policy.Policy;
import org.casewell.policy.Setting;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Group;
import org.casewell.rules.trace.Step;
import org.jspecify.annotations.Nullable;

/**
 * The choices for community engagement that hold in a state on a day. The state's own figure for a
 * setting comes first, then a published choice that the agency has confirmed, and then the default.
 */
public final class EngagementChoices {
  private static final List<Group> ADULT_GROUPS = List.of(Group.ADULT, Group.WAIVER_ADULT);

  private final Policy policy;
  private final PublishedChoices published;
  private final boolean confirmed;

  private EngagementChoices(Policy policy, boolean confirmed) {
    this.policy = policy;
    this.published =
        policy.has(EngagementSettings.PUBLISHED)
            ? policy.get(EngagementSettings.PUBLISHED)
            : PublishedChoices.NONE;
    this.confirmed = confirmed;
  }

  public static EngagementChoices of(Policy policy) {
    return new EngagementChoices(policy, isConfirmed(policy));
  }

  /** The groups that must show community engagement on the policy's day. */
  public List<Group> groups() {
    return confirmed && isInEarlyStart() ? ADULT_GROUPS : policy.get(EngagementSettings.GROUPS);
  }

  /** The first day of the rule, whether past or ahead. Empty if it never applies in the state. */
  public Optional<LocalDate> start() {
    LocalDate first = null;
    Policy then = policy.on(LocalDate.MAX);
    while (then.has(EngagementSettings.GROUPS)) {
      Figure<List<Group>> groups = then.figure(EngagementSettings.GROUPS);
      first = groups.value().isEmpty() ? first : groups.from();
      then = then.on(groups.from().minusDays(1));
    }
    LocalDate early = published.start();
    boolean startsEarly = confirmed && early != null && of(policy.on(early)).isInEarlyStart();
    return Optional.ofNullable(startsEarly ? early : first);
  }

  /** The groups that the rule first applies to, who are owed the outreach notice before then. */
  public List<Group> groupsAtStart() {
    return start().map(day -> atStart(day).groups()).orElse(List.of());
  }

  /** 42 CFR 435.561(b): the day on which the first outreach notice falls due. */
  public Optional<LocalDate> outreachDue() {
    return start()
        .map(
            day ->
                day.minusMonths(
                    (long) policy.get(EngagementSettings.OUTREACH_MONTHS)
                        + atStart(day).applicationMonths()));
  }

  /** Months just before the month of application that must all pass. */
  public int applicationMonths() {
    return chosen(EngagementSettings.APPLICATION_MONTHS, published.applicationMonths());
  }

  /** Months of a period that must pass at its renewal. */
  public int renewalMonths() {
    return chosen(EngagementSettings.RENEWAL_MONTHS, published.renewalMonths());
  }

  /** Months from one check to the next between renewals; 0 when the state makes no such checks. */
  public int checkEveryMonths() {
    return policy.has(EngagementSettings.CHECK_EVERY_MONTHS)
        ? chosen(EngagementSettings.CHECK_EVERY_MONTHS, published.checkEveryMonths())
        : 0;
  }

  /** Months that must pass at a check between renewals. */
  public int checkMonths() {
    return policy.get(EngagementSettings.CHECK_MONTHS);
  }

  /** The hours that pass a month. */
  public int hours() {
    return policy.get(EngagementSettings.HOURS);
  }

  /** The household income that passes a month. */
  public BigDecimal income() {
    return policy
        .get(EngagementSettings.MINIMUM_WAGE)
        .multiply(BigDecimal.valueOf(hours()))
        .setScale(2, RoundingMode.CEILING);
  }

  public boolean hardships() {
    return policy.get(EngagementSettings.HARDSHIPS);
  }

  /** Whether a shortfall denies or ends coverage. */
  public boolean enforced() {
    LocalDate from = published.enforcedFrom();
    return chosen(
        EngagementSettings.ENFORCED,
        (from != null && policy.date().isBefore(from)) ? Boolean.FALSE : null);
  }

  /** Whether seasonal income is averaged over the calendar year. */
  public boolean proratesSeasonalIncome() {
    return chosen(
        EngagementSettings.PRORATES, published.proratesSeasonalIncome() ? Boolean.TRUE : null);
  }

  /**
   * Whether the year's average is only reported. It can help or harm, so both averages are then
   * tried.
   */
  public boolean triesBothSeasonalAverages() {
    return !confirmed
        && published.proratesSeasonalIncome()
        && isDefault(EngagementSettings.PRORATES);
  }

  /** A step for each published choice that would bear on this day, had the agency confirmed it. */
  public List<Step> unconfirmed() {
    if (confirmed || published.equals(PublishedChoices.NONE)) {
      return List.of();
    }
    var steps = new ArrayList<Step>();
    if (isInEarlyStart()) {
      steps.add(
          Finding.CHOICE_UNCONFIRMED.with(
              "engagement.published.start", requireNonNull(published.start())));
    }
    if (!groups().isEmpty()) {
      unconfirmed(EngagementSettings.APPLICATION_MONTHS, published.applicationMonths())
          .ifPresent(steps::add);
      unconfirmed(EngagementSettings.RENEWAL_MONTHS, published.renewalMonths())
          .ifPresent(steps::add);
      unconfirmed(EngagementSettings.CHECK_EVERY_MONTHS, published.checkEveryMonths())
          .ifPresent(steps::add);
    }
    return steps;
  }

  private Optional<Step> unconfirmed(Setting<Integer> setting, @Nullable Integer reported) {
    return Optional.ofNullable(reported)
        .filter(value -> isDefault(setting) && !value.equals(policy.get(setting)))
        .map(value -> Finding.CHOICE_UNCONFIRMED.with(setting.name(), value));
  }

  /** Whether only the published start would put the policy's day under the rule. */
  private boolean isInEarlyStart() {
    LocalDate start = published.start();
    return start != null
        && !policy.date().isBefore(start)
        && isDefault(EngagementSettings.GROUPS)
        && policy.get(EngagementSettings.GROUPS).isEmpty();
  }

  /** The choices on the rule's first day, which a confirmation of a later date also covers. */
  private EngagementChoices atStart(LocalDate day) {
    Policy then = policy.on(day);
    return new EngagementChoices(then, confirmed || isConfirmed(then));
  }

  private static boolean isConfirmed(Policy policy) {
    return policy.has(EngagementSettings.PUBLISHED)
        && policy.get(EngagementSettings.PUBLISHED_CONFIRMED);
  }

  private <T> T chosen(Setting<T> setting, @Nullable T reported) {
    return confirmed && reported != null && isDefault(setting) ? reported : policy.get(setting);
  }

  private boolean isDefault(Setting<?> setting) {
    return !policy.figure(setting).ofState();
  }
}
