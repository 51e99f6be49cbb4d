package org.casewell.eligibility.deciding.closure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.casewell.eligibility.PaperCase.ana;
import static org.casewell.eligibility.PaperCase.cleo;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.casewell.eligibility.PaperCase;
import org.casewell.eligibility.deciding.requests.InformationRequest;
import org.casewell.eligibility.deciding.requests.RequestedItem;
import org.casewell.policy.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Who may be closed, on which day, and what is given back. Vermont gives 10 days' notice to the
 * day; Ohio runs on to the month's end.
 */
class ClosureRulesTest {
  @ParameterizedTest
  @CsvSource({
    "VT, 2026-03-03, 2026-03-13",
    "VT, 2026-03-06, 2026-03-16",
    "OH, 2026-03-20, 2026-03-31",
    "OH, 2026-03-23, 2026-04-30"
  })
  void theLastCoveredDayIsCountedFromTheMailing(State state, String mailedOn, LocalDate lastDay) {
    PaperCase paper =
        closing(
            PaperCase.decided(state, "2026-01-05", ana(900).done()).on("2026-03-03"),
            ClosureReason.MOVED_OUT_OF_STATE);
    assertThat(paper.member("ana").hasOngoingCoverage()).isTrue();

    paper.on(mailedOn).mailClosure();

    assertThat(paper.coverage("ana")).containsExactly("MEDICAID ADULT 2026-01-01 " + lastDay);
  }

  /** 42 CFR 435.926(d): a move ends a child's 12 months, and lost mail does not. */
  @ParameterizedTest
  @CsvSource({"WHEREABOUTS_UNKNOWN, ana", "MOVED_OUT_OF_STATE, ana cleo"})
  void eachPersonIsWeighedAlone(ClosureReason reason, String closed) {
    assertThat(closing(family(), reason).lastClosure().refs()).containsOnly(closed.split(" ", -1));
  }

  @Test
  void namingAProtectedChildIsRefused() {
    assertThatThrownBy(() -> endings(family(), ClosureReason.WHEREABOUTS_UNKNOWN, List.of("cleo")))
        .hasMessageContaining("435.926");
  }

  /** 42 CFR 435.952(d). */
  @ParameterizedTest
  @CsvSource({"AWAITING_NOTICE, 2026-03-02", "ANSWERED, 2026-03-02", "OPEN, 2026-03-03"})
  void nobodyIsClosedForInformationBeforeAMailedDeadlineHasPassed(
      InformationRequest.RequestStatus status, LocalDate dueOn) {
    PaperCase paper = asked(status, dueOn);
    assertThatThrownBy(() -> endings(paper, ClosureReason.INFORMATION_NOT_PROVIDED, List.of("ana")))
        .hasMessageContaining("No mailed request");
  }

  @Test
  void theDayAfterAMailedDeadlineAllowsAClosure() {
    PaperCase paper = asked(InformationRequest.RequestStatus.OPEN, LocalDate.of(2026, 3, 2));
    assertThat(endings(paper, ClosureReason.INFORMATION_NOT_PROVIDED, null))
        .extracting(Ending::ref)
        .containsExactly("ana");
  }

  /** 42 CFR 431.213(b) and (d). */
  @Test
  void aReturnedNoticeStopsAClosureOnceAndAnOwnRequestNever() {
    PaperCase paper = closing(family(), ClosureReason.MOVED_OUT_OF_STATE).mailClosure();
    Closure first = paper.lastClosure();

    assertThat(first.stopsIfReturned()).isTrue();
    assertThat(first.again(true, paper.actor().today()).on(paper.file()).stopsIfReturned())
        .isFalse();
    assertThat(first.again(false, paper.actor().today()).on(paper.file()).stopsIfReturned())
        .isTrue();
    assertThat(closing(family(), ClosureReason.OWN_REQUEST).lastClosure().stopsIfReturned())
        .isFalse();
  }

  @Test
  void undoingOneOfTwoClosuresGivesBackOnlyTheDaysBetweenThem() {
    PaperCase paper = PaperCase.decided(State.VT, "2026-01-05", ana(900).done());
    closing(paper.on("2026-03-03"), ClosureReason.WHEREABOUTS_UNKNOWN).mailClosure();
    closing(paper.on("2026-03-10"), ClosureReason.MOVED_OUT_OF_STATE).mailClosure();

    DaysOwed owed = DaysOwed.of(paper.closures.get(0), "ana", LocalDate.MIN, paper.closures);

    assertThat(owed.days())
        .extracting(held -> held.days().start() + " " + held.days().end())
        .containsExactly("2026-03-14 2026-03-20");
    assertThat(owed.takenOver().get(0).endingOf("ana").daysEnded())
        .extracting(held -> held.days().start() + " " + held.days().end())
        .containsExactly("2026-03-21 null");
  }

  private static PaperCase family() {
    return PaperCase.decided(State.OH, "2026-01-05", ana(900).done(), cleo()).on("2026-03-03");
  }

  private static PaperCase asked(InformationRequest.RequestStatus status, LocalDate dueOn) {
    PaperCase paper = family();
    paper.requests.add(
        new InformationRequest(
            UUID.randomUUID(),
            paper.id,
            status,
            dueOn.minusDays(30),
            List.of(RequestedItem.of("ana", RequestedItem.ItemKind.INCOME)),
            false,
            30,
            dueOn));
    return paper;
  }

  private static PaperCase closing(PaperCase paper, ClosureReason reason) {
    PaperGate.propose(paper, ClosureProposal.of(reason, endings(paper, reason, null), null));
    return paper;
  }

  private static List<Ending> endings(PaperCase paper, ClosureReason reason, List<String> people) {
    return new ClosureGrounds(paper.file(), paper.closures, paper.requests)
        .endingsFor(new NewClosure(reason, people, null, null));
  }
}
