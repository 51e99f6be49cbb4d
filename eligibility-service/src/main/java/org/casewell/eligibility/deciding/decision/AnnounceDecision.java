package org.casewell.eligibility.deciding.decision;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.Happening;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.letters.HouseholdLetters;
import org.casewell.eligibility.core.letters.LetterContent;
import org.casewell.eligibility.core.letters.MemberNews;
import org.casewell.eligibility.deciding.cards.CardRepository;
import org.casewell.eligibility.deciding.closure.ClosureProposal;
import org.casewell.eligibility.deciding.closure.Ending;
import org.casewell.eligibility.deciding.closure.NoticeGate;
import org.casewell.eligibility.deciding.spenddown.SpendDown;
import org.casewell.eligibility.deciding.spenddown.SpendDownPeriods;
import org.casewell.eligibility.deciding.spenddown.SpendDownRepository;
import org.casewell.events.CaseDecided;
import org.casewell.events.Enclosure;
import org.casewell.events.Inquiry;
import org.casewell.events.MemberResult;
import org.casewell.events.Name;
import org.casewell.events.SpendDownTerms;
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

  private final CardRepository cards;
  private final NoticeGate gate;
  private final HouseholdLetters letters;
  private final SpendDownRepository spendDowns;

  AnnounceDecision(
      CardRepository cards,
      NoticeGate gate,
      HouseholdLetters letters,
      SpendDownRepository spendDowns) {
    this.cards = cards;
    this.gate = gate;
    this.letters = letters;
    this.spendDowns = spendDowns;
  }

  /**
   * Call this once the decision's coverage is stored. {@code cause} is the record that the letter
   * is about.
   */
  public void announce(
      LockedCase locked,
      UUID cause,
      List<MemberNews> news,
      @Nullable Inquiry inquiry,
      @Nullable ClosureProposal closure) {
    Set<String> ended =
        news.stream()
            .filter(
                item ->
                    ENDS_APPLICATION.contains(item.result())
                        && locked.member(item.ref()).stage() != Stage.PENDING)
            .map(MemberNews::ref)
            .collect(toSet());
    if (!ended.isEmpty()) {
      locked.report(new Happening.ApplicationsEnded(ended));
    }
    // Reactions can change the days that this letter gives, as by ending a presumptive period.
    locked.runReactions();
    var enclosed = new ArrayList<Enclosure>();
    if (closure != null || !onlyRenews(news)) {
      enclosed.addAll(cards.issueFirst(locked));
    }
    enclosures(locked, news).forEach(enclosed::add);
    List<MemberNews> told = news.stream().map(item -> withSpendDowns(locked, item)).toList();
    List<Ending> endings =
        closure == null
            ? List.of()
            : closure.people().stream()
                .map(one -> one.adding(stepsOf(spendDownsOf(locked, one.ref(), one.grounds()))))
                .toList();
    Stream<SpendDown> spoken =
        Stream.concat(
            news.stream().flatMap(item -> spendDownsOf(locked, item).stream()),
            endings.stream()
                .flatMap(one -> spendDownsOf(locked, one.ref(), one.grounds()).stream()));
    var content = new LetterContent(told, inquiry, enclosed, termsOf(locked, spoken), Set.of());
    UUID closureId =
        closure == null ? null : gate.propose(locked, closure.about(endings), content).id();
    send(locked, cause, closureId, content);
  }

  /** A letter of results alone: it ends no application, and encloses nothing. */
  public void sendResults(LockedCase locked, List<MemberNews> news) {
    List<MemberNews> told = news.stream().map(item -> withSpendDowns(locked, item)).toList();
    List<SpendDownTerms> terms =
        termsOf(locked, news.stream().flatMap(item -> spendDownsOf(locked, item).stream()));
    send(
        locked, UUID.randomUUID(), null, new LetterContent(told, null, List.of(), terms, Set.of()));
  }

  /** The letter for people who are renewed in time. It says only that. */
  void sendRenewed(LockedCase locked, UUID cause, List<MemberNews> news) {
    send(locked, cause, null, LetterContent.of(news));
  }

  static boolean onlyRenews(List<MemberNews> news) {
    return news.stream().allMatch(item -> item.result() == MemberResult.Result.RENEWED);
  }

  private void send(
      LockedCase locked, UUID cause, @Nullable UUID closureId, LetterContent content) {
    letters.send(
        locked,
        words ->
            new CaseDecided(
                words.household(),
                cause,
                UUID.randomUUID(),
                closureId,
                words.results(content.whileClosing(gate.closing(locked)))));
  }

  private MemberNews withSpendDowns(LockedCase locked, MemberNews news) {
    return news.adding(stepsOf(spendDownsOf(locked, news)));
  }

  /** The spend-downs of a member's result, and of the months that are not covered. */
  private List<SpendDown> spendDownsOf(LockedCase locked, MemberNews news) {
    boolean approved = news.result() == MemberResult.Result.APPROVED;
    var grounds = new ArrayList<Step>(approved ? List.of() : news.grounds());
    news.earlierMonths().stream()
        .filter(month -> !month.covered())
        .forEach(month -> grounds.addAll(month.result().grounds()));
    return spendDownsOf(locked, news.ref(), grounds);
  }

  /** The periods that go with grounds which point to a spend-down. */
  private List<SpendDown> spendDownsOf(LockedCase locked, String ref, List<Step> grounds) {
    Member member = locked.member(ref);
    return grounds.stream().noneMatch(step -> step.finding() == Finding.SPEND_DOWN)
        ? List.of()
        : new SpendDownPeriods(spendDowns.of(locked))
            .unmet(member).stream()
                .filter(period -> !period.end().isBefore(member.appliedOn().minusMonths(3)))
                .sorted(comparing(SpendDown::start))
                .toList();
  }

  private static List<Step> stepsOf(List<SpendDown> periods) {
    return periods.stream()
        .map(period -> Finding.SPEND_DOWN_OPEN.with(period.amount(), period.start(), period.end()))
        .toList();
  }

  private static List<SpendDownTerms> termsOf(LockedCase locked, Stream<SpendDown> periods) {
    return periods
        .distinct()
        .map(
            period ->
                new SpendDownTerms(
                    period.id(),
                    period.amount(),
                    period.start(),
                    period.end(),
                    namesOf(locked, period.people()),
                    namesOf(locked, period.billsOf())))
        .toList();
  }

  private static List<Name> namesOf(LockedCase locked, List<String> refs) {
    return locked.where(member -> refs.contains(member.ref())).stream().map(Member::name).toList();
  }

  private Stream<Enclosure> enclosures(LockedCase locked, List<MemberNews> news) {
    List<MemberNews> over = news.stream().filter(AnnounceDecision::isOverIncome).toList();
    var kinds = new LinkedHashSet<EnclosureKind>();
    if (news.stream().anyMatch(told -> APPROVALS.contains(told.result()))) {
      kinds.addAll(locked.policy().get(Procedures.WITH_APPROVAL));
    }
    if (!over.isEmpty()) {
      kinds.addAll(locked.policy().get(Procedures.WITH_EXCESS_INCOME));
    }
    return kinds.stream()
        .flatMap(
            kind ->
                kind == EnclosureKind.SPEND_DOWN_RECORD
                    ? over.stream().flatMap(told -> recordsOf(locked, locked.member(told.ref())))
                    : Stream.of(Enclosure.of(kind.name())));
  }

  private static boolean isOverIncome(MemberNews news) {
    List<Finding> found = news.grounds().stream().map(Step::finding).toList();
    return switch (news.result()) {
      case APPROVED, CONTINUES, CHANGED -> false;
      case DENIED ->
          found.contains(Finding.SPEND_DOWN) || found.contains(Finding.INCOME_OVER_LIMIT);
      default -> found.contains(Finding.SPEND_DOWN);
    };
  }

  /** One for each period; a blank one when none has been computed. */
  private Stream<Enclosure> recordsOf(LockedCase locked, Member member) {
    String kind = EnclosureKind.SPEND_DOWN_RECORD.name();
    List<SpendDown> periods = new SpendDownPeriods(spendDowns.of(locked)).unmet(member);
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
