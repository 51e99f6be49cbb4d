package org.casewell.payment.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.casewell.testing.Client.as;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Set;
import org.casewell.payment.CountyOffice;
import org.casewell.platform.access.Actor;
import org.casewell.testing.Client;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
@QuarkusTestResource(RealStack.class)
class ScheduleTest {
  @Inject StartDueRuns startDueRuns;
  @Inject RunRepository runs;

  /** 2026-12-18 is a Friday. */
  @ParameterizedTest
  @CsvSource({
    "OVERNIGHT, 2026-12-18T01:59, 2026-12-17",
    "OVERNIGHT, 2026-12-18T02:00, 2026-12-18",
    "PAY, 2026-12-18T17:59, 2026-12-11",
    "PAY, 2026-12-18T18:00, 2026-12-18",
    "PAY, 2026-12-21T09:00, 2026-12-18"
  })
  void aRunFallsDueAtItsTimeAndStaysDue(RunKind kind, LocalDateTime now, LocalDate due) {
    assertThat(
            new RunTimetable(LocalTime.of(2, 0), Set.of(DayOfWeek.FRIDAY), LocalTime.of(18, 0))
                .latestDue(kind, now))
        .isEqualTo(due);
  }

  @Test
  void theSchedulerPaysByItselfAndLeavesClientDatedPaymentsAlone() {
    String dcn = CountyOffice.child();
    String dvn = CountyOffice.vendor();
    as("worker").body(CountyOffice.line(dcn, dvn, "AC MAIN 2003-04 1 450")).post("/v1/payments");
    CountyOffice.pay(dcn, dvn, "AC MAIN 2003-05 1 450");

    Client.atOnce(
        2,
        replica -> {
          startDueRuns.tick(LocalDateTime.of(2199, 1, 1, 3, 0));
          startDueRuns.tick(LocalDateTime.of(2199, 1, 9, 3, 0));
          return replica;
        });

    assertThat(CountyOffice.statuses(dcn)).containsExactly("PAID", "ENTERED");
    as("admin")
        .get("/v1/runs?kind=OVERNIGHT&date=2199-01-01")
        .then()
        .body("items.status", equalTo(List.of("FINISHED")));
  }

  @Test
  void aRunThatWasLeftUnfinishedIsCarriedOn() {
    String dcn = CountyOffice.child();
    CountyOffice.pay(dcn, CountyOffice.vendor(), "AC MAIN 2003-04 1 450");

    Run run =
        runs.start(
                RunKind.OVERNIGHT,
                LocalDate.of(2003, 7, 16),
                false,
                dcn,
                new Actor("admin", LocalDate.of(2003, 7, 16), true))
            .orElseThrow();

    await()
        .atMost(Duration.ofSeconds(60))
        .until(() -> runs.load(run.id()).status() == Run.RunStatus.FINISHED);
    assertThat(CountyOffice.statuses(dcn)).containsExactly("PENDING");
  }
}
