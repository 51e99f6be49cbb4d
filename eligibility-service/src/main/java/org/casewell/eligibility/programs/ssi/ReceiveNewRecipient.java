package org.casewell.eligibility.programs.ssi;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.casewell.eligibility.core.cases.CaseDeadlines;
import org.casewell.eligibility.core.cases.CaseLocks;
import org.casewell.eligibility.core.cases.CaseStatus;
import org.casewell.eligibility.core.cases.IdentifyNewcomers;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.NewMember;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.people.Individual;
import org.casewell.eligibility.deciding.closure.ClosureReason;
import org.casewell.eligibility.deciding.closure.ClosureRepository;
import org.casewell.eligibility.programs.ssi.SsiResult.SsiAction;
import org.casewell.platform.access.Actor;
import org.casewell.platform.problem.Refusal;
import org.casewell.rules.facts.Person;
import org.casewell.rules.facts.PersonEdit;
import org.casewell.rules.tables.NonMagiSettings;
import org.jspecify.annotations.Nullable;

/**
 * Acts on Social Security's record of a new SSI recipient: finds the person and their case, or
 * opens one. In a section 1634 state they are enrolled with no application (42 CFR 435.909(a)). Any
 * other state needs one.
 */
@Singleton
class ReceiveNewRecipient {
  private static final String WORKER = "ssi";
  private static final String REF = "recipient";

  private final CaseLocks locks;
  private final IdentifyRecipient identifyRecipient;
  private final IdentifyNewcomers identifyNewcomers;
  private final EnrollRecipient enrollRecipient;
  private final RecordSsaFacts recordFacts;
  private final ClosureRepository closures;
  private final SsiTasks tasks;

  ReceiveNewRecipient(
      CaseLocks locks,
      IdentifyRecipient identifyRecipient,
      IdentifyNewcomers identifyNewcomers,
      EnrollRecipient enrollRecipient,
      RecordSsaFacts recordFacts,
      ClosureRepository closures,
      SsiTasks tasks) {
    this.locks = locks;
    this.identifyRecipient = identifyRecipient;
    this.identifyNewcomers = identifyNewcomers;
    this.enrollRecipient = enrollRecipient;
    this.recordFacts = recordFacts;
    this.closures = closures;
    this.tasks = tasks;
  }

  /** The same record again changes nothing. */
  SsiResult receive(Recipient recipient, Actor actor) {
    if (!actor.scope().holdsState(recipient.state().name())) {
      throw Refusal.forbidden("This state is outside the token's scope.");
    }
    IdentifyRecipient.Identity identity = identifyRecipient.identify(recipient);
    if (!identity.doubtful().isEmpty()) {
      return askWhoItIs(recipient, identity.doubtful(), actor);
    }
    Individual person = identity.person();
    List<LockedCase> all = person == null ? List.of() : locks.editCasesOf(person.id(), actor);
    if (person != null && all.isEmpty()) {
      // The record was merged while this waited for it.
      throw Refusal.busy();
    }
    List<LockedCase> here =
        all.stream()
            .filter(one -> one.state() == recipient.state() && !one.file().presumptive())
            .toList();
    here.forEach(ReceiveNewRecipient::requireInScope);
    SsiResult result;
    if (person == null) {
      LockedCase opened = open(recipient, null, actor);
      result = act(recipient, opened, opened.member(REF), here);
    } else {
      result = actForKnown(recipient, person, all, here);
    }
    if (result.action() != SsiAction.LEFT_TO_WORKER) {
      tasks.settle(recipient, actor);
    }
    return result;
  }

  private SsiResult actForKnown(
      Recipient recipient, Individual person, List<LockedCase> all, List<LockedCase> here) {
    LockedCase newest = all.get(all.size() - 1);
    if (!person.hasSsn()) {
      newest.updatePerson(person.id(), (people, id) -> people.complete(id, recipient.numbers()));
    }
    for (LockedCase locked : here) {
      Member member = locked.memberWho(person.id());
      if (recipient.isEnrolledAs(member) || isOverAndOwesNothing(recipient, locked, member)) {
        return recipient.change().medicare() && member.isAlive() && !recipient.hasEndedFor(member)
            ? recordFacts.medicare(
                homeOf(person, here).orElse(locked), person.id(), recipient.change())
            : SsiResult.of(SsiAction.NO_CHANGE, member, null);
      }
    }
    if (person.dateOfDeath() != null) {
      return leaveToWorker(
          recipient,
          newest,
          person,
          "Casewell has their death on "
              + person.dateOfDeath()
              + ". If that is wrong, reverse it and send the record again. Otherwise give any days that are owed by a manual decision, and mark this task done.");
    }
    for (LockedCase locked : here) {
      Member member = locked.memberWho(person.id());
      if (recipient.hasEndedFor(member) || hasLeftSince(recipient.from(), locked, member)) {
        return leaveToWorker(
            recipient,
            locked,
            person,
            "Since then their SSI has ended, or they have moved away or asked to end their coverage. If that is wrong, correct it and send the record again. Otherwise give any days that are owed by a manual decision, and mark this task done.");
      }
    }
    LockedCase home = homeOf(person, here).orElseGet(() -> open(recipient, person, newest.actor()));
    return act(recipient, home, home.memberWho(person.id()), here);
  }

  /** {@code here} are the cases that the person already had in this state. */
  private SsiResult act(
      Recipient recipient, LockedCase locked, Member member, List<LockedCase> here) {
    NonMagiSettings.SsiLink link = locked.policy().get(NonMagiSettings.SSI_LINK);
    if (link == NonMagiSettings.SsiLink.AUTOMATIC) {
      return enrollRecipient.enroll(locked, member, recipient, here);
    }
    String reason =
        link == NonMagiSettings.SsiLink.ON_APPLICATION
            ? "In this state SSI brings Medicaid only to those who apply (42 CFR 435.120)."
            : "This state has its own rules for people on SSI, so Medicaid needs an application and a decision (42 CFR 435.121).";
    boolean isNews =
        recordFacts.add(
            locked,
            member,
            recipient.onto(member.facts()),
            "SDX shows that %s gets SSI from %s."
                .formatted(member.name().full(), recipient.from()));
    if (!isNews && here.contains(locked)) {
      return SsiResult.of(SsiAction.NO_CHANGE, member, null);
    }
    if (member.hasOngoingCoverage()) {
      CaseDeadlines.requireDecision(locked, locked.today(), "a member now gets SSI");
    } else if (member.stage() != Stage.PENDING) {
      tasks.invite(locked, member, reason);
      return SsiResult.notEnrolled(SsiAction.APPLICATION_NEEDED, member, reason);
    }
    return SsiResult.notEnrolled(SsiAction.DECISION_NEEDED, member, reason);
  }

  /**
   * The open case of the household that the person lives with. One that covers them comes first,
   * and then one that they have applied on.
   */
  private static Optional<LockedCase> homeOf(Individual person, List<LockedCase> cases) {
    Function<LockedCase, Member> member = locked -> locked.memberWho(person.id());
    return cases.stream()
        .filter(
            locked ->
                member.apply(locked).removedOn() == null
                    && !member.apply(locked).facts().livesElsewhere())
        .filter(
            locked ->
                member.apply(locked).getsFoodOn(locked.today())
                    || EnumSet.of(CaseStatus.ACTIVE, CaseStatus.PENDING, CaseStatus.REFERRED)
                        .contains(locked.status()))
        .max(
            comparing((LockedCase locked) -> member.apply(locked).hasOngoingCoverage())
                .thenComparing(locked -> member.apply(locked).stage() == Stage.PENDING)
                .thenComparing(locked -> locked.file().appliedOn()));
  }

  /** Only in a section 1634 state does SSI that is over still owe its days. */
  private static boolean isOverAndOwesNothing(
      Recipient recipient, LockedCase locked, Member member) {
    return locked.policy().get(NonMagiSettings.SSI_LINK) == NonMagiSettings.SsiLink.AUTOMATIC
        ? recipient.hasEndedFor(member) && member.timeline().on(recipient.from()).isPresent()
        : recipient.hasEndedFor(member) || !member.isAlive();
  }

  /**
   * A record about an earlier day does not show that a move or the person's own wish is no longer
   * true.
   */
  private boolean hasLeftSince(LocalDate day, LockedCase locked, Member member) {
    return member.stage() == Stage.CLOSED
        && closures.of(locked).stream()
            .anyMatch(
                closure ->
                    closure.ends(member.ref())
                        && !closure.proposedOn().isBefore(day)
                        && (closure.reason() == ClosureReason.MOVED_OUT_OF_STATE
                            || closure.reason() == ClosureReason.OWN_REQUEST));
  }

  /** Nobody applies on the new case until the person is enrolled or asks to. */
  private LockedCase open(Recipient recipient, @Nullable Individual known, Actor actor) {
    LockedCase locked =
        locks.open(
            recipient.state(), recipient.from(), false, recipient.contact(), null, WORKER, actor);
    locked.markReferred();
    Person facts =
        recipient.onto(PersonEdit.unknown(REF, recipient.birthDate()).applying(false).done());
    var newcomer =
        new NewMember(
            known == null ? null : known.id(), recipient.name(), recipient.numbers(), facts);
    identifyNewcomers.addTo(locked, List.of(newcomer), recipient.from(), recipient.from());
    locked.note(
        "ssi.case-opened", "Opened from SDX's record of SSI from " + recipient.from() + ".");
    return locked;
  }

  private SsiResult askWhoItIs(Recipient recipient, List<Individual> doubtful, Actor actor) {
    List<LockedCase> cases = locks.editCasesOf(doubtful.get(0).id(), actor);
    if (cases.isEmpty()) {
      throw Refusal.busy();
    }
    LockedCase newest = cases.get(cases.size() - 1);
    requireInScope(newest);
    String reason =
        "The record agrees only in part with "
            + doubtful.stream().map(Individual::stateId).collect(joining(" and "))
            + ".";
    tasks.askAbout(
        recipient,
        newest,
        reason
            + " Correct any wrong SSN or birth date. Then send the record again, with the person's stateId, or with newPerson if it is someone else.");
    return new SsiResult(SsiAction.IDENTITY_UNSURE, null, newest.id(), null, null, reason);
  }

  private static void requireInScope(LockedCase locked) {
    if (!locked.file().isIn(locked.actor().scope())) {
      throw Refusal.forbidden(
          "This record may be of someone whose case is outside the token's scope.");
    }
  }

  private SsiResult leaveToWorker(
      Recipient recipient, LockedCase locked, Individual person, String reason) {
    requireInScope(locked);
    tasks.askAbout(recipient, locked, reason);
    return SsiResult.notEnrolled(SsiAction.LEFT_TO_WORKER, locked.memberWho(person.id()), reason);
  }
}
