package org.casewell.eligibility.programs.stays;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.eligibility.core.letters.HouseholdLetters;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.deciding.spenddown.Settlement;
import org.casewell.eligibility.deciding.spenddown.SpendDown;
import org.casewell.eligibility.deciding.spenddown.SpendDownRepository;
import org.casewell.events.Addressee;
import org.casewell.events.ShortStayOpened;
import org.casewell.platform.problem.Fault;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.IfMatch;
import org.casewell.policy.Policy;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.tables.NonMagiSettings;
import org.casewell.rules.trace.Category;
import org.jspecify.annotations.Nullable;

/**
 * Opens the days on which Medicaid pays a nursing facility for a short stay, or pays Medicare's
 * co-payment. Checks that the forms are complete and the member covered, and writes to the
 * facility.
 */
@ApplicationScoped
class OpenShortStay {
  /**
   * Medicare pays the first 20 days of a stay in full, and none after the 100th: 42 CFR 409.61(b).
   */
  private static final int FIRST_COPAY_DAY = 21;

  private static final int LAST_COPAY_DAY = 100;

  private final ShortStayRepository stays;
  private final HouseholdLetters letters;
  private final SpendDownRepository spendDowns;

  OpenShortStay(
      ShortStayRepository stays, HouseholdLetters letters, SpendDownRepository spendDowns) {
    this.stays = stays;
    this.letters = letters;
    this.spendDowns = spendDowns;
  }

  @CaseAction
  ShortStay open(RequestedCase target, StayForms forms, IfMatch ifMatch) {
    LockedCase locked = target.edit(ifMatch);
    Member member = locked.named("person", forms.person());
    Optional<SpendDown> met =
        spendDowns.of(locked).stream()
            .filter(period -> period.metOn() != null && isBySpendDown(member, forms.start()))
            .filter(period -> period.overlaps(member.ref(), forms.start(), forms.start()))
            .findFirst();
    checkComplete(forms, member, target.today());
    checkExcess(forms, member, met);
    LocalDate admitted = forms.facilityForm().admittedOn();
    LocalDate start =
        forms.medicareCopay()
            ? Dates.later(forms.start(), admitted.plusDays(FIRST_COPAY_DAY - 1L))
            : forms.start();
    LocalDate end =
        forms.medicareCopay()
            ? Dates.earlier(forms.dischargedOn(), admitted.plusDays(LAST_COPAY_DAY - 1L))
            : forms.dischargedOn();
    checkPayable(forms, member, start, end, locked.policy());
    if (stays.of(locked).stream().anyMatch(other -> other.overlaps(member.ref(), start, end))) {
      throw Refusal.wrongState("STAYS_OVERLAP", "A span is open for some of these days.");
    }
    int daysToWrite = locked.policy().get(NonMagiSettings.SHORT_STAY_LETTER_DAYS);
    LocalDate notifyBy = locked.today().plusDays(daysToWrite);
    var stay = new ShortStay(UUID.randomUUID(), locked.id(), start, end, notifyBy, forms);
    stays.add(locked, stay);
    String unmailed = "The letter to " + forms.facility().name() + " has not been mailed.";
    locked.raiseTask(TaskKind.NOTICE_UNMAILED, stay.id(), notifyBy, unmailed);
    locked.note(
        "short-stay.opened",
        "Long-term-care span for " + member.name().full() + ", " + start + " to " + end + ".");
    letters.send(
        locked,
        words ->
            new ShortStayOpened(
                words.household(),
                stay.id(),
                new Addressee(forms.facility().name(), forms.facility().address()),
                forms.providerId(),
                member.id().value(),
                member.name(),
                member.person().stateId(),
                start,
                end,
                forms.medicareCopay(),
                met.isPresent() ? shareOf(forms, met.get(), start) : forms.excessAmount()));
    return stay;
  }

  private static boolean isBySpendDown(Member member, LocalDate day) {
    return member
        .timeline()
        .on(day)
        .filter(
            held -> held.days().category() == Category.MEDICALLY_NEEDY && held.days().end() != null)
        .isPresent();
  }

  /** The figure of a spend-down that this case has no ledger for is taken as stated. */
  private static void checkExcess(StayForms forms, Member member, Optional<SpendDown> met) {
    BigDecimal stated = requireNonNullElse(forms.excessAmount(), BigDecimal.ZERO);
    if (met.isPresent()) {
      BigDecimal left =
          met.get().firstDayShares().stream()
              .map(Settlement.Share::owes)
              .reduce(BigDecimal.ZERO.setScale(2), BigDecimal::add);
      if (stated.compareTo(left) != 0) {
        throw Refusal.invalid(
            "excessAmount",
            "must be " + left + ", which was left of the spend-down on " + met.get().metOn());
      }
    } else if (stated.signum() > 0 && !isBySpendDown(member, forms.start())) {
      throw Refusal.invalid(
          "excessAmount", "is only for someone who is covered through a spend-down");
    }
  }

  /**
   * The facility collects only its own part of the excess. Other providers have been told theirs.
   */
  private static @Nullable BigDecimal shareOf(StayForms forms, SpendDown period, LocalDate start) {
    return period.firstDayShares().stream()
        .filter(share -> !requireNonNull(period.metOn()).isBefore(start))
        .filter(share -> share.person().equals(forms.person()))
        .filter(share -> share.provider().key().equals(forms.facility().key()))
        .map(Settlement.Share::owes)
        .reduce(BigDecimal::add)
        .orElse(null);
  }

  private static void checkComplete(StayForms forms, Member member, LocalDate today) {
    StayForms.FacilityForm facility = forms.facilityForm();
    var faults = new ArrayList<Fault>();
    if (forms.dischargedOn().isBefore(forms.start()) || forms.dischargedOn().isAfter(today)) {
      faults.add(new Fault("dischargedOn", "must be from start to today"));
    }
    if (forms.signedOn().isAfter(today)) {
      faults.add(new Fault("signedOn", "is after today, " + today));
    }
    if (isBySpendDown(member, forms.start()) && forms.excessAmount() == null) {
      faults.add(
          new Fault("excessAmount", "is required for someone who is covered through a spend-down"));
    }
    if (!facility.communityMedicaid()) {
      faults.add(new Fault("facilityForm.communityMedicaid", "must be true"));
    }
    if (facility.admittedOn().isAfter(forms.start())) {
      faults.add(new Fault("facilityForm.admittedOn", "is after start"));
    }
    if (!facility.beginPayOn().equals(forms.start())) {
      faults.add(new Fault("facilityForm.beginPayOn", "differs from start"));
    }
    if (!facility.dischargedOn().equals(forms.dischargedOn())) {
      faults.add(new Fault("facilityForm.dischargedOn", "differs from dischargedOn"));
    }
    if (!facility.levelOfCareAuthorized() && !forms.medicareCopay()) {
      faults.add(
          new Fault("facilityForm.levelOfCareAuthorized", "must be true, except for a co-payment"));
    }
    Refusal.unlessEmpty(faults);
  }

  private static void checkPayable(
      StayForms forms, Member member, LocalDate start, LocalDate end, Policy policy) {
    if (forms.managedCare()) {
      throw Refusal.byRule(
          "MANAGED_CARE", "The member's managed-care plan pays for the first 30 days of a stay.");
    }
    int under = policy.get(NonMagiSettings.SHORT_STAY_DAYS);
    if (forms.medicareCopay()
        ? start.isAfter(end)
        : ChronoUnit.DAYS.between(forms.facilityForm().admittedOn(), end) >= under) {
      throw Refusal.byRule(
          "NOT_A_SHORT_STAY",
          forms.medicareCopay()
              ? "Medicare's co-payment is for days 21 to 100 of a stay."
              : "A stay of " + under + " days or more needs a long-term-care application.");
    }
    Set<CoverageProgram> paying =
        forms.medicareCopay()
            ? Set.of(CoverageProgram.MEDICAID, CoverageProgram.QMB)
            : Set.of(CoverageProgram.MEDICAID);
    List<CoveredDays> held = member.timeline().days();
    for (LocalDate day : start.datesUntil(end.plusDays(1)).toList()) {
      if (held.stream().noneMatch(days -> days.includes(day) && paying.contains(days.program()))) {
        throw Refusal.byRule(
            "NOT_COVERED", member.name().full() + " has no coverage for this on " + day + ".");
      }
    }
  }
}
