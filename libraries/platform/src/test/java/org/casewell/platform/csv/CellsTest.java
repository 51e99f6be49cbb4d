package org.casewell.platform.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.text.NumberFormat;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellsTest {
  private static final LocalDate TODAY = LocalDate.of(2026, 12, 21);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1250.5",
        "1250.50",
        "$1,250.50",
        "$ 1,250.50",
        "1.250,50",
        "1250,5",
        "1 250,50",
        "1'250.50",
        "USD 1250.50",
        "1250.5000"
      })
  void oneAmountManyWays(String cell) {
    assertThat(Cells.number(cell)).isEqualByComparingTo("1250.50");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1,250 | 1250", "(45.00) | -45", "-$45 | -45", "45- | -45", ".5 | 0.5", "2.0 | 2"})
  void otherAmounts(String cell, BigDecimal expected) {
    assertThat(Cells.number(cell)).isEqualByComparingTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.250",
        "12.345",
        "1,2,3",
        "0,250",
        "1e3",
        "1$2",
        "$",
        ".",
        "ten",
        "€5",
        "1250.505"
      })
  void anUnclearAmountIsRefused(String cell) {
    assertThatThrownBy(() -> Cells.number(cell)).isInstanceOf(Cells.Unreadable.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-04",
        "2026/4",
        "202604",
        "4/2026",
        "04-2026",
        "4/26",
        "Apr-26",
        "APR 2026",
        "April, 2026",
        "2026-04-01",
        "4/1/2026",
        "4/1/26 0:00",
        "1-Apr-26",
        "April 1, 2026"
      })
  void oneMonthManyWays(String cell) {
    assertThat(Cells.month(cell, TODAY)).isEqualTo(YearMonth.of(2026, 4));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"26-Apr", "4/15", "1/4/2026", "13/2026", "46113", "Ma-26", "2026", "2026-04-15"})
  void anUnclearMonthIsRefused(String cell) {
    assertThatThrownBy(() -> Cells.month(cell, TODAY)).isInstanceOf(Cells.Unreadable.class);
  }

  @Property(seed = "41", tries = 300)
  void anyAmountReadsBackAsUsAndGermanSpreadsheetsWriteIt(
      @ForAll @LongRange(min = 1, max = 9_999_999_999L) long cents) {
    BigDecimal amount = BigDecimal.valueOf(cents, 2);

    assertThat(Cells.number(NumberFormat.getCurrencyInstance(Locale.US).format(amount)))
        .isEqualByComparingTo(amount);
    assertThat(Cells.number(String.format(Locale.GERMANY, "%,.2f", amount)))
        .isEqualByComparingTo(amount);
  }

  @Property(seed = "42", tries = 3000)
  void anyCellIsReadOrRefusedAndNeverCrashes(
      @ForAll
          @StringLength(max = 9)
          @Chars({'0', '1', '4', '9', '.', ',', '-', '/', '$', ' ', '(', '\'', 'a', '٣'})
          String cell) {
    for (Function<String, Object> reader :
        List.<Function<String, Object>>of(
            Cells::number, text -> Cells.month(text, TODAY), text -> Cells.padded(text, 8))) {
      try {
        assertThat(reader.apply(cell)).isNotNull();
      } catch (Cells.Unreadable refusal) {
        assertThat(refusal).hasMessageMatching("(must|could|is) .*");
      }
    }
  }

  @Property(seed = "6", tries = 200)
  void aDayReadsBackHoweverASpreadsheetWritesIt(@ForAll long seed) {
    LocalDate today = LocalDate.of(2026, 12, 21);
    LocalDate day = today.minusDays(new Random(seed).nextInt(9000));

    for (String pattern :
        List.of(
            "uuuu-MM-dd", "uuuuMMdd", "M/d/uu", "MM/dd/uuuu '0:00'", "d-MMM-uu", "MMMM d, uuuu")) {
      assertThat(Cells.day(DateTimeFormatter.ofPattern(pattern, Locale.US).format(day), today))
          .as(pattern)
          .isEqualTo(day);
    }
    assertThatThrownBy(
            () -> Cells.day(DateTimeFormatter.ofPattern("dd.MM.uuuu").format(day), today))
        .hasMessageContaining("US order");
  }
}
