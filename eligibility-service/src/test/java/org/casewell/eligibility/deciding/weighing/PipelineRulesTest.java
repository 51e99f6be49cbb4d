package org.casewell.eligibility.deciding.weighing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.eligibility.PaperCase.ana;
import static org.casewell.eligibility.PaperCase.cleo;
import static org.casewell.eligibility.PaperCase.decided;

import java.time.LocalDate;
import org.casewell.eligibility.PaperCase;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.eligibility.core.coverage.Timeline;
import org.casewell.eligibility.core.letters.MemberNews;
import org.casewell.eligibility.deciding.closure.Closure;
import org.casewell.eligibility.deciding.closure.ClosureReason;
import org.casewell.eligibility.deciding.requests.RequestedItem;
import org.casewell.events.MemberResult;
import org.casewell.policy.State;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.facts.Extension;
import org.casewell.rules.trace.Category;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Applications and changes. In 2026, 138% of the poverty guideline is $1,835 a month for one
 * person.
 */
class PipelineRulesTest {
  private static final String ADULT = "MEDICAID ADULT 2026-01-01 null";

  @ParameterizedTest
  @CsvSource({"1835, APPROVED, 1", "1836, DENIED, 0"})
  void anApplicantIsGrantedFromTheFirstOfTheMonthOrDenied(
      int wages, MemberResult.Result told, int spans) {
    PaperCase paper = decided(State.OH, "2026-06-20", ana(wages).done());
    assertThat(paper.coverage("ana")).hasSize(spans).isSubsetOf("MEDICAID ADULT 2026-06-01 null");
    assertThat(paper.lastLetter().news()).extracting(MemberNews::result).containsExactly(told);
  }

  @Test
  void aMissingFactIsAskedForAndTheApplicationWaits() {
    PaperCase paper = decided(State.OH, "2026-01-20", ana(900).citizenship(null).done());

    assertThat(paper.member("ana").stage()).isEqualTo(Stage.PENDING);
    assertThat(paper.lastLetter().needs())
        .containsExactly(RequestedItem.of("ana", RequestedItem.ItemKind.CITIZENSHIP));
    assertThat(paper.coverage("ana")).isEmpty();
  }

  @Test
  void decidingAgainOnTheSameFactsSendsNothing() {
    assertThat(adult().decide().letters).hasSize(1);
  }

  @Test
  void aRaiseOnlyProposesAClosureAndProposesItOnce() {
    PaperCase paper = adult().change(ana(3000).done()).on("2026-06-09").change(ana(3100).done());

    assertThat(paper.coverage("ana")).containsExactly(ADULT);
    assertThat(paper.closures)
        .extracting(Closure::reason)
        .containsExactly(ClosureReason.NO_LONGER_ELIGIBLE);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void losingTheJobBeforeTheClosureTakesEffectLeavesNoGap(boolean mailed) {
    PaperCase paper = adult().change(ana(3000).done());
    if (mailed) {
      paper.mailClosure();
    }

    paper.on("2026-06-15").change(ana(0).done());

    assertThat(paper.closures).isEmpty();
    assertThat(paper.coverage("ana")).containsExactly(ADULT);
  }

  /**
   * 42 CFR 435.916(f)(1): every category is tried first, and one cannot be while a fact is missing.
   */
  @Test
  void nobodyIsClosedWhileAnotherCategoryWaitsForAFact() {
    PaperCase paper = adult().change(ana(0).disabled(true).medicare(true).done());

    assertThat(paper.closures).isEmpty();
    assertThat(paper.lastLetter().needs())
        .contains(RequestedItem.of("ana", RequestedItem.ItemKind.RESOURCES));
  }

  @Test
  void coverageThatAWorkerGaveIsLeftToTheWorker() {
    PaperCase paper = adult();
    paper.put(paper.member("ana").edit().byHand(true).done());

    assertThat(paper.change(ana(3000).done()).closures).isEmpty();
  }

  /** Section 1925 of the Social Security Act. */
  @Test
  void aParentsRaiseGivesTheFamilyTwelveMoreMonths() {
    PaperCase paper =
        decided(State.OH, "2026-01-20", ana(900).done(), cleo())
            .on("2026-06-08")
            .change(ana(4000).done());

    assertThat(paper.coverage("ana"))
        .containsExactly(
            "MEDICAID PARENT_CARETAKER 2026-01-01 2026-06-30",
            "MEDICAID TRANSITIONAL 2026-07-01 null");
    assertThat(paper.member("cleo").extension().through()).isEqualTo("2027-06-30");
    assertThat(paper.closures).isEmpty();
  }

  /** Section 1925(a)(1) gives the months to the family, counted from the parent's loss. */
  @Test
  void aSecondRaiseGivesTheChildTheSameMonthsAsTheParent() {
    PaperCase paper =
        decided(State.OH, "2026-01-20", ana(900).done(), cleo())
            .on("2026-03-08")
            .change(ana(4000).done())
            .on("2026-05-08")
            .change(ana(900).done())
            .on("2026-10-08")
            .change(ana(4000).done());

    assertThat(paper.member("ana").extension().through()).isEqualTo("2027-10-31");
    assertThat(paper.member("cleo").extension().through()).isEqualTo("2027-10-31");
  }

  /** 42 CFR 435.926 keeps a child to the end of the period, and does not begin another. */
  @Test
  void aChildOverTheLimitKeepsTheRenewalDateWhenAnExtensionEnds() {
    PaperCase paper = decided(State.OH, "2026-01-20", ana(2800).done(), cleo());
    var ended = new Extension(Extension.ExtensionKind.TRANSITIONAL, LocalDate.of(2026, 6, 30));
    paper.put(paper.member("cleo").edit().extension(ended).done());

    paper.on("2026-07-01").change(ana(9000).done());

    assertThat(paper.member("cleo").renewalDue()).isEqualTo("2026-12-31");
  }

  @Test
  void theOrderOfPeopleChangesNothing() {
    PaperCase one = decided(State.OH, "2026-01-20", ana(2800).done(), cleo());
    PaperCase other = decided(State.OH, "2026-01-20", cleo(), ana(2800).done());

    assertThat(one.coverage("cleo"))
        .isEqualTo(other.coverage("cleo"))
        .containsExactly("MEDICAID CHILD 2026-01-01 null");
    assertThat(one.coverage("ana")).isEqualTo(other.coverage("ana")).isEmpty();
  }

  @Test
  void aTimelineThatLacksADayOrHasItInALesserProgramIsNoGrant() {
    Timeline held = adult().member("ana").timeline();
    Holding all = held.holdings().get(0);
    Timeline ended = held.endedOn(LocalDate.of(2026, 6, 30), any -> true);
    Timeline lesser =
        ended.grant(
            all.with(
                new CoveredDays(CoverageProgram.CHIP, Category.CHILD, all.days().start(), null)));

    assertThat(ended.keepsAllOf(held)).isFalse();
    assertThat(lesser.keepsAllOf(held)).isFalse();
    assertThat(held.keepsAllOf(lesser)).isTrue();
  }

  private static PaperCase adult() {
    return decided(State.OH, "2026-01-20", ana(900).done()).on("2026-06-08");
  }
}
