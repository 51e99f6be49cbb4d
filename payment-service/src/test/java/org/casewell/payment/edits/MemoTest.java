package org.casewell.payment.edits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The memorandum, sentence by sentence. */
class MemoTest {
  private static final YearMonth APRIL = YearMonth.of(2003, 4);
  private static final String CAPS = "org.casewell.payment.edits.MemoCap#all";
  private static final String RESIDENTIAL = "residentialCodes";

  private final InMemoryPayments office = new InMemoryPayments();

  static List<String> residentialCodes() {
    return List.of("EMER", "MODR", "SEVR", "PSYR", "INTD", "MATR", "MATI", "FFRS");
  }

  @ParameterizedTest
  @MethodSource(CAPS)
  void eachCodeIsPaidAtItsCapAndRefusedJustOver(MemoCap cap) {
    for (String code : cap.codes()) {
      var fresh = new InMemoryPayments();
      assertThat(fresh.pay(cap.line("c", "v", cap.codes().get(0), APRIL, cap.limit() - 2)))
          .isEmpty();

      List<FailedEdit> over =
          fresh.pay(
              cap.dollars()
                  ? new PaymentLine(
                      new Dcn("c"),
                      new Dvn("v"),
                      cap.area(),
                      new ServiceCode(code),
                      APRIL,
                      1,
                      new BigDecimal("2.01"),
                      false,
                      null,
                      null)
                  : cap.line("c", "v", code, APRIL, 3));

      assertThat(over)
          .singleElement()
          .satisfies(
              edit -> {
                assertThat(edit.kind()).isEqualTo(EditKind.CAP);
                assertThat(
                        cap.dollars()
                            ? edit.remainingAmount().intValueExact()
                            : edit.remainingUnits())
                    .isEqualTo(2);
                assertThat(edit.earlierPayments())
                    .extracting(EarlierPayment::id)
                    .containsExactly(fresh.payments.get(0).id());
                assertThat(edit.citation()).contains("2003-07-14", "section");
              });
      assertThat(fresh.pay(cap.line("c", "v", code, APRIL, 2))).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource(CAPS)
  void eachCapHasItsScopeAndItsWindowBothWays(MemoCap cap) {
    String code = cap.codes().get(0);
    Function<PaymentLine, Boolean> passesAfterFullUse =
        line -> {
          var fresh = new InMemoryPayments();
          fresh.pay(cap.line("c", "v", code, APRIL, cap.limit()));
          return fresh.pay(line).isEmpty();
        };

    assertThat(passesAfterFullUse.apply(cap.line("other", "v", code, APRIL, 1)))
        .isEqualTo(!cap.per().equals("vendor"));
    assertThat(passesAfterFullUse.apply(cap.line("c", "other", code, APRIL, 1)))
        .isEqualTo(!cap.per().equals("child"));
    for (int direction : List.of(1, -1)) {
      assertThat(
              passesAfterFullUse.apply(
                  cap.line("c", "v", code, APRIL.plusMonths(direction * (cap.months() - 1L)), 1)))
          .isFalse();
      assertThat(
              passesAfterFullUse.apply(
                  cap.line("c", "v", code, APRIL.plusMonths((long) direction * cap.months()), 1)))
          .isTrue();
    }
  }

  @ParameterizedTest
  @MethodSource(CAPS)
  void onlyTheCappedTreatmentCodesAreFreeOfTheDuplicateCheck(MemoCap cap) {
    for (String code : cap.codes()) {
      office.pay(cap.line("c", "v", code, APRIL, 1));

      assertThat(office.pay(cap.line("c", "v", code, APRIL, 1)))
          .extracting(FailedEdit::kind)
          .isEqualTo(cap.duplicateCheck() ? List.of(EditKind.DUPLICATE) : List.of());
      assertThat(office.edits.wrongArea(new ServiceCode(code), ProgramArea.RT)).isPresent();
    }
  }

  @Test
  void noTwoCapsShareAnything() {
    assertThat(MemoCap.all())
        .allSatisfy(
            cap ->
                assertThat(office.pay(cap.line("c", "v", cap.codes().get(0), APRIL, cap.limit())))
                    .isEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"CASA", "MAIN", "ZZZZ"})
  void everyOtherCodeHasTheStandardCheckOnly(String code) {
    assertThat(office.pay(code, "2003-04", 9999, "90000")).isEmpty();
    assertThat(office.pay(code, "2003-04", 1, "90000.00"))
        .extracting(FailedEdit::kind)
        .containsExactly(EditKind.DUPLICATE);
  }

  @ParameterizedTest
  @MethodSource(RESIDENTIAL)
  void placedOnAprilFirstAndMovedOnTheFifteenthIsFourteenDays(String code) {
    office.place("RFA", "2003-04-01", "2003-04-15");
    office.place("CAREER", "2003-04-15", null);

    assertThat(office.pay("EMER", "2003-04", 10, "1000")).isEmpty();
    assertThat(office.pay(code, "2003-04", 5, "500"))
        .extracting(FailedEdit::remainingUnits)
        .containsExactly(4);
    assertThat(office.pay(code, "2003-04", 4, "400")).isEmpty();
  }

  @Test
  void placementsAddUpAndAnOpenOneRunsToTheMonthsEnd() {
    office.place("RFA", "2004-01-20", "2004-02-04");
    office.place("RFA", "2004-02-27", null);

    assertThat(office.pay("MODR", "2004-02", 7, "1"))
        .extracting(FailedEdit::remainingUnits)
        .containsExactly(6);
    assertThat(office.pay("MODR", "2004-03", 31, "1")).isEmpty();
    assertThat(office.pay("MODR", "2003-12", 1, "1"))
        .extracting(FailedEdit::remainingUnits)
        .containsExactly(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ARCR", "ASRT", "RTAD"})
  void anAddOnNeedsAResidentialPaymentThatMonthFromAnyVendor(String code) {
    office.place("RFA", "2003-01-01", null);
    office.pay("SEVR", "2003-03", 31, "3100");

    assertThat(office.pay(code, "2003-04", 1, "50"))
        .extracting(FailedEdit::kind)
        .containsExactly(EditKind.NEEDS_RESIDENTIAL_PAYMENT);
    office.pay("child", "other", "SEVR", "2003-04", 30, "3000");
    assertThat(office.pay(code, "2003-04", 1, "50")).isEmpty();
  }

  @Test
  void anUnlistedDaycareCodeCountsTowardTheTwentyThreeDays() {
    office.pay(
        new PaymentLine(
            new Dcn("child"),
            new Dvn("vendor"),
            ProgramArea.DC,
            new ServiceCode("ZZZZ"),
            APRIL,
            20,
            BigDecimal.TEN,
            false,
            null,
            null));

    assertThat(office.pay("FINF", "2003-04", 4, "1"))
        .extracting(FailedEdit::remainingUnits)
        .containsExactly(3);
  }

  @ParameterizedTest
  @CsvSource({
    "1997-05-01, 150.00",
    "1997-04-30, 200.00",
    "1990-05-01, 200.00",
    "1990-04-30, 250.00"
  })
  void clothingFollowsTheAgeOnTheLastDayOfTheServiceMonth(LocalDate born, BigDecimal limit) {
    office.born = born;

    assertThat(office.pay("CLTH", "2003-04", 1, limit.add(new BigDecimal("0.01")).toString()))
        .extracting(FailedEdit::remainingAmount)
        .containsExactly(limit);
    assertThat(office.pay("CLTH", "2003-04", 1, limit.toString())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"2003-02, 28", "2004-02, 29", "2003-07, 31"})
  void aLimitInDaysFollowsTheMonth(String month, int days) {
    assertThat(office.pay("RSCR", month, days + 1, "1"))
        .extracting(FailedEdit::remainingUnits)
        .containsExactly(days);
  }

  @Test
  void residentialAndDayTreatmentTogetherStayWithinTheMonth() {
    office.place("RFA", "2003-04-01", null);
    office.pay("DTRS", "2003-04", 12, "1");

    assertThat(office.pay("PSYR", "2003-04", 19, "1"))
        .extracting(FailedEdit::edit, FailedEdit::remainingUnits)
        .containsExactly(tuple("across-areas", 18));
    assertThat(office.pay("PSYR", "2003-04", 18, "1")).isEmpty();
    assertThat(office.pay("DTRP", "2003-04", 1, "1"))
        .extracting(FailedEdit::edit)
        .containsExactly("across-areas");
  }

  @ParameterizedTest
  @ValueSource(strings = {"MAIN", "FHEM", "BHFC", "MDFC"})
  void maintenanceAfterResidentialMustBeVerified(String code) {
    office.place("RFA", "2003-04-01", null);
    office.pay("MATR", "2003-04", 5, "500");
    var verified =
        new PaymentLine(
            new Dcn("child"),
            new Dvn("vendor"),
            ProgramArea.AC,
            new ServiceCode(code),
            APRIL,
            1,
            BigDecimal.TEN,
            true,
            null,
            null);

    assertThat(office.pay(code, "2003-04", 1, "10"))
        .extracting(FailedEdit::message)
        .containsExactly("DCN receiving main and residential in same month, please verify");
    assertThat(office.pay(verified)).isEmpty();
    assertThat(office.pay(verified))
        .extracting(FailedEdit::kind)
        .containsExactly(EditKind.DUPLICATE);
  }

  @Test
  void aRefusalListsEveryFailedEdit() {
    office.place("RFA", "2003-04-01", null);
    office.pay("EMER", "2003-04", 20, "2000");

    assertThat(office.pay("EMER", "2003-04", 20, "2000"))
        .extracting(FailedEdit::edit)
        .containsExactlyInAnyOrder("duplicate", "placement-days", "across-areas");
  }

  @Test
  void nothingEnteredBeforeJulyFifteenthIsEdited() {
    office.edits = InMemoryPayments.MISSOURI.on(LocalDate.of(2003, 7, 14));
    office.pay("EMER", "2003-04", 99, "1");

    assertThat(office.pay("EMER", "2003-04", 99, "1")).isEmpty();
  }
}
