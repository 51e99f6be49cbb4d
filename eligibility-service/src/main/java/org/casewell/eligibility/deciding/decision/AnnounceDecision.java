package org.casewell.eligibility.deciding.decision;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.ApplicationsEnded;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.letters.HouseholdLetters;
import org.casewell.eligibility.core.letters.LetterContent;
import org.casewell.eligibility.core.letters.MemberNews;
import org.casewell.eligibility.deciding.cards.CardRepository;
import org.casewell.eligibility.deciding.closure.ClosureProposal;
import org.casewell.eligibility.deciding.closure.NoticeGate;
import org.casewell.eligibility.deciding.spenddown.SpendDown;
import org.casewell.eligibility.deciding.spenddown.SpendDownRepository;
import org.casewell.events.CaseDecided;
import org.casewell.events.Enclosure;
import org.casewell.events.Inquiry;
import org.casewell.events.MemberResult;
import org.casewell.platform.access.Actor;
import org.casewell.rules.tables.EnclosureKind;
import org.casewell.rules.tables.Procedures;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Step;
import org.jspecify.annotations.Nullable;

/**
 * Tells a household of a decision in one letter, which is the closure's if anyone loses anything.
 */
@Singleton
public class AnnounceDecision {
  private static final Set<MemberResult.Result> ENDS_APPLICATION =
      EnumSet.of(
          MemberResult.Result.APPROVED,
          MemberResult.Result.APPROVED_LIMITED,
          MemberResult.Result.APPROVED_PAST_MONTHS,
          MemberResult.Result.CHANGED,
          MemberResult.Result.DENIED,
          MemberResult.Result.WITHDRAWN);

  private static final Set<MemberResult.Result> APPROVALS =
      EnumSet.of(
          MemberResult.Result.APPROVED,
          MemberResult.Result.APPROVED_LIMITED,
          MemberResult.Result.APPROVED_PAST_MONTHS);

  private final CaseRepository cases;
  private final CardRepository cards;
  private final NoticeGate gate;
  private final HouseholdLetters letters;
  private final Event<ApplicationsEnded> ended;
  private final SpendDownRepository spendDowns;

  AnnounceDecision(
      CaseRepository cases,
      CardRepository cards,
      NoticeGate gate,
      HouseholdLetters letters,
      Event<ApplicationsEnded> ended,
      SpendDownRepository spendDowns) {
    this.cases = cases;
    this.cards = cards;
    this.gate = gate;
    this.letters = letters;
    this.ended = ended;
    this.spendDowns = spendDowns;
  }

  /** Call this once the decision's coverage is stored. */
  public void announce(
      UUID caseId,
      UUID decisionId,
      List<MemberNews> news,
      @Nullable Inquiry inquiry,
      @Nullable ClosureProposal closure,
      Actor actor) {
    CaseFile file = cases.get(caseId, actor);
    Set<String> told =
        news.stream()
            .filter(item -> ENDS_APPLICATION.contains(item.result()))
            .map(MemberNews::ref)
            .collect(toSet());
    ended.fire(
        new ApplicationsEnded(
            file,
            file.where(member -> told.contains(member.ref()) && member.stage() != Stage.PENDING),
            actor));
    List<MemberNews> whole =
        news.stream().map(item -> withSpendDowns(file.member(item.ref()), item)).toList();
    var message =
        new LetterContent(
            whole,
            inquiry,
            Stream.concat(cards.issueFirst(file, actor).stream(), enclosures(file, news)).toList());
    UUID closureId =
        closure == null
            ? null
            : gate.propose(
                    file,
                    closure.about(
                        closure.people().stream()
                            .map(
                                ending ->
                                    ending.adding(
                                        spendDownsOf(file.member(ending.ref()), ending.grounds())))
                            .toList()),
                    message,
                    actor)
                .id();
    letters.send(
        caseId,
        words ->
            new CaseDecided(
                words.household(),
                decisionId,
                UUID.randomUUID(),
                closureId,
                words.results(message)),
        actor);
  }

  /** The same news with the spend-downs of its result, and of its months that are not covered. */
  public MemberNews withSpendDowns(Member member, MemberNews news) {
    return news.adding(
        spendDownsOf(
            member,
            Stream.concat(
                    news.result() == MemberResult.Result.APPROVED
                        ? Stream.<Step>empty()
                        : news.grounds().stream(),
                    news.earlierMonths().stream()
                        .filter(month -> !month.covered())
                        .flatMap(month -> month.result().grounds().stream()))
                .toList()));
  }

  /** The amounts and periods that go with a result which points to a spend-down. */
  private List<Step> spendDownsOf(Member member, List<Step> grounds) {
    return grounds.stream().noneMatch(step -> step.finding() == Finding.SPEND_DOWN)
        ? List.of()
        : spendDowns.unmet(member).stream()
            .filter(period -> !period.end().isBefore(member.appliedOn().minusMonths(3)))
            .sorted(comparing(SpendDown::start))
            .map(
                period ->
                    Finding.SPEND_DOWN_OPEN.with(period.amount(), period.start(), period.end()))
            .toList();
  }

  private Stream<Enclosure> enclosures(CaseFile file, List<MemberNews> news) {
    boolean approves = news.stream().anyMatch(told -> APPROVALS.contains(told.result()));
    List<Member> overIncome =
        news.stream()
            .filter(
                told ->
                    told.result() != MemberResult.Result.APPROVED
                        && told.result() != MemberResult.Result.CONTINUES
                        && told.result() != MemberResult.Result.CHANGED)
            .filter(
                told ->
                    told.grounds().stream()
                        .anyMatch(
                            step ->
                                step.finding() == Finding.SPEND_DOWN
                                    || (told.result() == MemberResult.Result.DENIED
                                        && step.finding() == Finding.INCOME_OVER_LIMIT)))
            .map(told -> file.member(told.ref()))
            .toList();
    Stream<EnclosureKind> kinds =
        Stream.concat(
            approves ? file.policy().get(Procedures.WITH_APPROVAL).stream() : Stream.empty(),
            overIncome.isEmpty()
                ? Stream.empty()
                : file.policy().get(Procedures.WITH_EXCESS_INCOME).stream());
    return kinds
        .distinct()
        .flatMap(
            kind ->
                kind == EnclosureKind.SPEND_DOWN_RECORD
                    ? overIncome.stream().flatMap(this::recordsOf)
                    : Stream.of(Enclosure.of(kind.name())));
  }

  /** One for each period; a blank one when none has been computed. */
  private Stream<Enclosure> recordsOf(Member member) {
    String kind = EnclosureKind.SPEND_DOWN_RECORD.name();
    List<SpendDown> periods = spendDowns.unmet(member);
    return periods.isEmpty()
        ? Stream.of(Enclosure.about(kind, member.name(), member.person().stateId()))
        : periods.stream()
            .map(
                period ->
                    new Enclosure(
                        kind,
                        member.name(),
                        member.person().stateId(),
                        period.amount(),
                        period.start(),
                        period.end()));
  }
}
