package org.casewell.eligibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.casewell.eligibility.Story.ana;
import static org.casewell.eligibility.Story.applied;
import static org.casewell.eligibility.Story.approved;
import static org.casewell.eligibility.Story.member;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseLocks;
import org.casewell.eligibility.core.cases.Happening;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.coverage.Timeline;
import org.casewell.platform.access.Actor;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;

/** What a locked case guarantees to every feature. */
@QuarkusTest
@QuarkusTestResource(RealStack.class)
class LockedCaseTest {
  private static final Actor ACTOR = new Actor("test", LocalDate.of(2026, 6, 15), true);

  @Inject CaseLocks locks;

  @Test
  void aWriteThroughOneCaseShowsOnThePersonsOtherCase() {
    Story first = approved("OH", "2026-01-05", member(ana(900)));
    Story second =
        applied(
            "OH",
            "2026-06-15",
            "",
            member(ana(900, "'id': '%s',".formatted(first.of("ana", "id")))));

    QuarkusTransaction.requiringNew()
        .run(
            () -> {
              List<LockedCase> both = locks.editAll(List.of(idOf(first), idOf(second)), ACTOR);
              Member ana = both.get(0).member("ana");
              both.get(0)
                  .coverageOf(ana)
                  .takeAway(held -> held.endedOn(ACTOR.today(), any -> true));
              assertThat(both.get(1).member("ana").timeline().ongoing()).isEmpty();
              both.get(0)
                  .updatePerson(ana.id(), (people, id) -> people.setDeath(id, ACTOR.today()));
              assertThat(both.get(1).member("ana").isAlive()).isFalse();
              assertThat(locks.edit(idOf(first), ACTOR)).isSameAs(both.get(0));
            });
  }

  @Test
  void aGrantThatWouldTakeADayFails() {
    Story story = approved("OH", "2026-01-05", member(ana(900)));

    assertThatThrownBy(
            () ->
                edit(
                    story,
                    locked ->
                        locked.coverageOf(locked.member("ana")).grant(held -> Timeline.EMPTY)))
        .hasMessageContaining("cannot take days away");
    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-01-01 null");
  }

  @Test
  void nothingCommitsWhileAReactionIsWaiting() {
    Story story = approved("OH", "2026-01-05", member(ana(900)));

    assertThatThrownBy(
            () ->
                edit(
                    story,
                    locked -> {
                      locked.assign("Erie", "kim");
                      locked.report(new Happening.FactsChanged());
                    }))
        .hasStackTraceContaining("Reactions were left waiting");
    assertThat(story.get("").getString("county")).isNull();
  }

  private void edit(Story story, Consumer<LockedCase> work) {
    QuarkusTransaction.requiringNew().run(() -> work.accept(locks.edit(idOf(story), ACTOR)));
  }

  private static CaseId idOf(Story story) {
    return new CaseId(UUID.fromString(story.id));
  }
}
