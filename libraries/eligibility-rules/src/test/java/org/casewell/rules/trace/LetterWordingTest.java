package org.casewell.rules.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.HashMap;
import org.junit.jupiter.api.Test;

class LetterWordingTest {
  private static final LocalDate TODAY = LocalDate.of(2027, 4, 10);

  @Test
  void aLetterIsPlainerWhileTheStoredReasonKeepsItsWords() {
    Step slmb = Finding.ELIGIBLE.in(Group.SLMB);
    Step status = Finding.STATUS_NOT_FUNDED.with("2026-10-01", "REFUGEE");
    Step guideline = Finding.GUIDELINE_OVERDUE.with(2027, 2026);

    assertThat(slmb.explain().text()).contains("Medicaid for the Medicare Part B premium");
    assertThat(status.explain().text()).startsWith("Since October 1");
    assertThat(guideline.explain().text()).contains("not yet in our tables");
    assertThat(Language.ENGLISH.tell(slmb, TODAY)).contains("for help with the Medicare Part B");
    assertThat(Language.SPANISH.tell(slmb, TODAY)).contains("de la ayuda con la prima");
    assertThat(Language.ENGLISH.tell(status, TODAY)).startsWith("Starting October 1, 2026");
    assertThat(Language.ENGLISH.tell(guideline, TODAY))
        .startsWith("We used the income limits for 2026");
  }

  @Test
  void theWorkRuleGivesTheReadersFiguresForTheMonthsThatAreOver() {
    var figures = new HashMap<String, String>();
    for (int month = 1; month <= 5; month++) {
      figures.put("income.2027-0" + month, "400.00");
      figures.put("hours.2027-0" + month, month == 1 ? "70" : "60");
    }
    Step step =
        Finding.ENGAGEMENT_NOT_SHOWN
            .in(Group.ADULT, 1, "2027-01", "2027-05", "2027-01/2027-05", "580.00", 80)
            .noting(figures);

    assertThat(Language.ENGLISH.tell(step, TODAY))
        .contains("Months that can count: January 2027 through May 2027.")
        .contains("For January 2027, our records show $400.00 of income and 70 hours")
        .endsWith(
            "For February 2027 through March 2027, our records show $400.00 of income and 60 hours a month.");
    assertThat(Language.SPANISH.tell(step, TODAY))
        .contains("contar: de enero de 2027 a mayo de 2027.")
        .endsWith("60 horas al mes (de febrero de 2027 a marzo de 2027).");
  }
}
