package org.casewell.eligibility.renewals.renewal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.eligibility.PaperCase.ENGINE;
import static org.casewell.eligibility.PaperCase.ana;
import static org.casewell.eligibility.PaperCase.cleo;
import static org.casewell.eligibility.PaperCase.monthly;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.casewell.eligibility.PaperCase;
import org.casewell.eligibility.deciding.closure.Ending;
import org.casewell.eligibility.deciding.requests.RequestedItem;
import org.casewell.eligibility.deciding.weighing.Act;
import org.casewell.eligibility.deciding.weighing.Assessment;
import org.casewell.eligibility.renewals.evidence.Datum;
import org.casewell.eligibility.renewals.evidence.Evidence;
import org.casewell.eligibility.renewals.evidence.EvidenceKind;
import org.casewell.policy.State;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.facts.Extension;
import org.casewell.rules.facts.IncomeType;
import org.casewell.rules.facts.Person;
import org.casewell.rules.facts.Review;
import org.casewell.rules.facts.SsiHistory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Renewals from data, by form and by late form. A case that applies on 2025-12-08 is due on
 * 2026-11-30, and its renewal begins on September 1.
 */
class RenewalRulesTest {
  private final List<Evidence> evidence = new ArrayList<>();
  private final Map<String, Renewal> renewals = new LinkedHashMap<>();
  private PaperCase paper;

  /** 42 CFR 435.916(a)(2). */
  @Test
  void dataRenewsWithNoPacket() {
    approve(State.OH, ana(900).done());
    wages("2026-08-20", 950);

    advance("2026-09-01");

    assertThat(renewals.get("ana").status()).isEqualTo(RenewalStatus.RENEWED_EX_PARTE);
    assertThat(renewals.get("ana").packet()).isNull();
    assertThat(paper.member("ana").renewalDue()).isEqualTo("2027-11-30");
  }

  /** 42 CFR 435.916(a)(3)(i)(B): the 30 days run from the mailing. */
  @Test
  void aPacketThatWasNeverMailedClosesNobody() {
    approve(State.OH, ana(900).done());
    advance("2026-09-01");
    advance("2026-12-15");

    assertThat(renewals.get("ana").status()).isEqualTo(RenewalStatus.AWAITING_FORM);
    assertThat(paper.closures).isEmpty();
  }

  @Test
  void anIgnoredPacketClosesOnlyThoseWhomDataDoesNotRenew() {
    approve(State.OH, ana(2000).done(), cleo());
    wages("2026-08-20", 2800);
    sendPacket("2026-09-01");

    advance("2026-10-01");
    assertThat(paper.closures).isEmpty();
    advance("2026-10-02");

    assertThat(paper.lastClosure().refs()).containsExactly("ana");
    assertThat(paper.lastClosure().lastCoveredDay()).isEqualTo("2026-11-30");
    assertThat(renewals.get("cleo").status()).isEqualTo(RenewalStatus.RENEWED_EX_PARTE);
  }

  @ParameterizedTest
  @CsvSource({"true, 85, 1", "false, 85, 1", "true, 79, 0", "false, 79, 0"})
  void lateWorkHoursCancelTheClosureWhetherOrNotTheFormCameBack(
      boolean returned, int hours, int cancelled) {
    paper = PaperCase.decided(State.PA, "2026-06-10", ana(300).done());
    wages("2027-03-03", 300);
    sendPacket("2027-03-03");
    if (returned) {
      returnForm("2027-03-10");
    }
    advance("2027-04-08");
    paper.mailClosure().on("2027-04-15");

    file(
        new Datum(
            EvidenceKind.ENGAGEMENT,
            "work program",
            LocalDate.of(2027, 3, 31),
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            BigDecimal.valueOf(hours),
            null,
            null));

    assertThat(new RenewalClosureReview(file()).stillEligible(paper.lastClosure(), ENGINE))
        .hasSize(cancelled);
  }

  /**
   * Section 1925 of the Social Security Act covers the family, whenever each member's period ends.
   */
  @Test
  void aParentsRaiseAtRenewalAlsoExtendsAChildWhoIsNotDueYet() {
    approve(State.OH, ana(900).done(), cleo());
    paper.put(paper.member("cleo").edit().renewalDue(LocalDate.of(2027, 4, 30)).done());
    sendPacket("2026-09-01");
    paper.on("2026-09-15").restate(ana(6000).done());

    returnForm("2026-09-15");
    advance("2026-09-15");

    assertThat(paper.coverage("ana")).last().isEqualTo("MEDICAID TRANSITIONAL 2026-12-01 null");
    assertThat(paper.member("cleo").extension().through()).isEqualTo("2027-11-30");
  }

  @Test
  void aChildWhomDataRenewsOnTheDayOfTheParentsFormGetsTheExtensionToo() {
    approve(State.OH, ana(900).done(), cleo());
    sendPacket("2026-09-01");
    Renewal withNoForm = renewals.get("cleo");
    paper.on("2026-09-15").restate(ana(3000).done());
    wages("2026-09-15", 3000);
    returnForm("2026-09-15");
    renewals.put("cleo", withNoForm);

    advance("2026-09-15");

    assertThat(renewals.get("cleo").status()).isEqualTo(RenewalStatus.RENEWED_EX_PARTE);
    assertThat(paper.member("cleo").extension().through()).isEqualTo("2027-11-30");
  }

  @Test
  void aLateFormGivesTheExtensionThatOneInTimeWouldHave() {
    approve(State.OH, ana(900).done(), cleo());
    lapse();
    paper.on("2026-12-01").restate(ana(6000).done());

    lateForm("2027-01-12");

    assertThat(paper.coverage("ana"))
        .containsExactly(
            "MEDICAID PARENT_CARETAKER 2025-12-01 2026-11-30",
            "MEDICAID TRANSITIONAL 2026-12-01 null");
    assertThat(paper.member("ana").extension().through()).isEqualTo("2027-11-30");
  }

  /** 42 CFR 435.916(a)(3)(iii). */
  @Test
  void aLateFormIsDecidedMonthByMonth() {
    approve(State.OH, ana(900).done());
    lapse();
    paper.on("2026-12-01").restate(ana(3000).done()).on("2027-01-01").restate(ana(900).done());

    lateForm("2027-02-10");

    assertThat(paper.coverage("ana"))
        .containsExactly("MEDICAID ADULT 2025-12-01 2026-11-30", "MEDICAID ADULT 2027-01-01 null");
  }

  /** Maryland's three months after SSI, which a reported change gives too. */
  @Test
  void aFormThatShowsTheEndOfSsiGivesTheStatesExtension() {
    approve(
        State.MD,
        ana(0).disabled(true).resources(List.of()).incomes(monthly(IncomeType.SSI, 967)).done());
    paper
        .on("2026-09-15")
        .restate(
            ana(0)
                .disabled(true)
                .resources(List.of())
                .incomes(monthly(IncomeType.SOCIAL_SECURITY, 2500))
                .done());

    Assessment assessment =
        new RenewalAssessor(file(), ENGINE, LocalDate.of(2026, 12, 1), member -> Review.NOT_DUE)
            .onStatement(List.of(paper.member("ana")))
            .get(0);

    assertThat(assessment.keepsCoverage()).isTrue();
    assertThat(assessment.member().extension())
        .isEqualTo(new Extension(Extension.ExtensionKind.AFTER_SSI, LocalDate.of(2027, 2, 28)));
  }

  /** $1,250 is over the SSI rate and under the poverty guideline: 42 USC 1396d(p). */
  @Test
  void someoneWhoLosesMedicaidAtRenewalGetsTheQmbThatTheLetterPromises() {
    approve(State.OH, ana(900).done());
    sendPacket("2026-09-01");
    paper
        .on("2026-09-15")
        .restate(
            ana(0)
                .disabled(true)
                .medicare(true)
                .resources(List.of())
                .ssiHistory(SsiHistory.builder(false).build())
                .incomes(monthly(IncomeType.SOCIAL_SECURITY, 1250))
                .done());

    returnForm("2026-09-15");
    advance("2026-09-15");
    paper.mailClosure();

    Ending ending = paper.lastClosure().endingOf("ana");
    assertThat(ending.remainingPrograms()).containsExactly(CoverageProgram.QMB);
    assertThat(ending.remaining().get(0).decisionId()).isEqualTo(renewals.get("ana").decisionId());
    assertThat(paper.member("ana").timeline().allOngoing())
        .extracting(held -> held.days().program())
        .containsExactly(CoverageProgram.QMB);
  }

  /** 42 CFR 435.952(d). */
  @ParameterizedTest
  @CsvSource({"1835, 0", "3000, 1"})
  void dataBetweenRenewalsOnlyEverBringsAQuestion(int wages, int questions) {
    approve(State.OH, ana(900).done());
    wages("2026-05-04", wages);

    assertThat(NewDataReview.plan(file(), ENGINE))
        .hasSize(questions)
        .isSubsetOf(new Act.Ask(List.of(RequestedItem.of("ana", RequestedItem.ItemKind.INCOME))));
  }

  private void approve(State state, Person... people) {
    paper = PaperCase.decided(state, "2025-12-08", people);
  }

  private void wages(String day, int dollars) {
    paper.on(day);
    file(
        new Datum(
            EvidenceKind.INCOME,
            "wage match",
            LocalDate.parse(day),
            BigDecimal.valueOf(dollars),
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null));
  }

  private void file(Datum datum) {
    evidence.add(new Evidence(UUID.randomUUID(), paper.id, "ana", paper.actor().today(), datum));
  }

  private RenewalFile file() {
    return new RenewalFile(
        paper.file(),
        evidence,
        List.copyOf(renewals.values()),
        paper.requests,
        List.copyOf(paper.closures),
        List.copyOf(paper.spendDowns));
  }

  private void advance(String day) {
    paper.on(day);
    var plan = new RenewalPlan(file(), ENGINE, Set.of());
    var acts = new RenewalActs(file(), plan, ENGINE, paper.actor());
    paper.carryOut(acts.grants).carryOut(acts.letters);
    acts.renewals.forEach(renewal -> renewals.put(renewal.person(), renewal));
    for (RenewalPlan.Asked asked : plan.asked) {
      var packet =
          new Packet(
              UUID.randomUUID(),
              LocalDate.parse(day),
              30,
              null,
              null,
              null,
              asked.items(),
              List.of());
      renewals.put(
          asked.renewal().person(), asked.renewal().with(RenewalStatus.AWAITING_FORM, packet));
    }
  }

  private void sendPacket(String day) {
    advance(day);
    changePackets(packet -> packet.mailed(LocalDate.parse(day)));
  }

  private void returnForm(String day) {
    changePackets(packet -> packet.returned(LocalDate.parse(day), List.of()));
  }

  private void changePackets(UnaryOperator<Packet> change) {
    renewals.replaceAll(
        (ref, renewal) ->
            renewal.packet() == null
                ? renewal
                : renewal.with(renewal.status(), change.apply(renewal.packet())));
  }

  private void lapse() {
    sendPacket("2026-09-01");
    advance("2026-10-02");
    paper.mailClosure();
  }

  private void lateForm(String day) {
    paper.on(day);
    returnForm(day);
    CoverageGap gap = CoverageGap.of(LapsedRenewal.of(paper.member("ana"), file()).orElseThrow());
    paper.carryOut(GapPlan.toToday(file(), paper.member("ana"), gap, ENGINE, paper.actor()).acts());
  }
}
