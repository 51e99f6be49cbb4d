package org.casewell.eligibility.lives;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.util.RawValue;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.casewell.eligibility.lives.CaseState.Published;
import org.casewell.eligibility.lives.FamilyEvents.AppliesForFood;
import org.casewell.eligibility.lives.FamilyEvents.Channel;
import org.casewell.eligibility.lives.FamilyEvents.Death;
import org.casewell.eligibility.lives.FamilyEvents.Move;
import org.casewell.eligibility.lives.FamilyEvents.Study;
import org.casewell.eligibility.lives.FamilyEvents.Wages;
import org.casewell.eligibility.lives.OfficeEvents.DataMatch;
import org.casewell.eligibility.lives.OfficeEvents.MailComesBack;
import org.casewell.events.CaseDecided;
import org.casewell.events.ClosureProposed;
import org.casewell.events.Event;
import org.casewell.events.NoticeMailed;
import org.casewell.events.NoticeReturned;
import org.casewell.events.OutreachGiven;
import org.casewell.policy.State;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;

/**
 * Shows that each check can fail. The same life passes with the real service, and fails with one
 * that has a rule broken on purpose.
 */
@QuarkusTest
@QuarkusTestResource(RealStack.class)
class BrokenRulesTest {
  private static final LocalDate START = LocalDate.of(2026, 3, 10);
  private static final Life.Dated RAISE = on(60, new Wages("ana", 5200, Channel.REPORTED, 0));

  @Test
  void aClosureThatDoesNotWaitForItsLetterIsCaught() {
    Agency hasty =
        new Agency() {
          @Override
          CaseState look(UUID caseId, long afterSeq) {
            for (Published published : super.look(caseId, afterSeq).published()) {
              if (published.event() instanceof ClosureProposed closure) {
                deliver(
                    new NoticeMailed(
                        UUID.randomUUID(),
                        "CLOSURE",
                        caseId,
                        null,
                        List.of(closure.closureId()),
                        false,
                        RAISE.day()),
                    RAISE.day());
              }
            }
            return super.look(caseId, afterSeq);
          }
        };

    assertCaught(Promise.NOTICE_COMES_FIRST, hasty, Trial.ALONE, RAISE);
  }

  @Test
  void aClosureThatOutlivesItsReturnedLetterIsCaught() {
    assertCaught(
        Promise.NOTICE_COMES_FIRST,
        deafToReturns(),
        Trial.ALONE,
        on(59, new MailComesBack(8)),
        RAISE);
  }

  @Test
  void aFoodCutThatOutlivesItsReturnedLetterIsCaught() {
    assertCaught(
        Promise.NOTICE_COMES_FIRST,
        deafToReturns(),
        Trial.ALONE,
        on(1, new AppliesForFood()),
        on(59, new MailComesBack(8)),
        on(60, new Wages("ana", 1900, Channel.REPORTED, 0)));
  }

  @Test
  void aFormThatIsLostIsCaught() {
    Agency careless = answering("renewal-forms", Map.of("renewals", List.of()));

    assertCaught(Promise.ELIGIBLE_PEOPLE_STAY_COVERED, careless, Trial.ALONE);
  }

  @Test
  void aChangeThatIsNotActedOnIsCaught() {
    Agency idle = rewriting("changes", body -> withAmount(body, 1501));

    assertCaught(Promise.SAME_FACTS_SAME_COVERAGE, idle, Trial.ALONE, RAISE);
  }

  @Test
  void aLowerIncomeThatClosesSomeoneIsCaught() {
    Agency misreading = rewriting("changes", body -> withAmount(body, 7000));

    assertCaught(
        Promise.GOOD_NEWS_TAKES_NOTHING,
        misreading,
        Trial.ALONE,
        on(60, new Wages("ana", 700, Channel.REPORTED, 0)));
  }

  @Test
  void aResultThatTurnsOnWhoIsListedFirstIsCaught() {
    Agency partial =
        rewriting(
            "/v1/cases",
            body ->
                body.indexOf("\"ref\":\"ana\"") < body.indexOf("\"ref\":\"cy\"")
                    ? body
                    : body.replace("\"retroactive\":false", "\"retroactive\":true"));

    assertCaught(Promise.ORDER_OF_PEOPLE_DOES_NOT_MATTER, partial, Trial.IN_EITHER_ORDER);
  }

  @Test
  void aFormThatCostsWhatSilenceKeepsIsCaught() {
    Agency spiteful =
        new Agency() {
          @Override
          Answer send(String method, String path, Object body, LocalDate today) {
            Answer answer = super.send(method, path, body, today);
            if (path.endsWith("renewal-forms")) {
              super.send(
                  "POST",
                  path.replace("renewal-forms", "closures"),
                  Map.of("reason", "MOVED_OUT_OF_STATE"),
                  today);
            }
            return answer;
          }
        };

    // The data comes after the packet, and renews those who have not answered it.
    assertCaught(
        Promise.A_RETURNED_FORM_DOES_NO_HARM,
        spiteful,
        Trial.ANSWERING_OR_SILENT,
        on(320, new DataMatch()));
  }

  @Test
  void aLetterThatIsNeverWrittenIsCaught() {
    assertCaught(Promise.LETTERS_ARE_TRUE, losing(CaseDecided.class), Trial.ALONE);
  }

  @Test
  void outreachThatIsNeverGivenIsCaught() {
    assertCaught(Promise.EVERY_ADULT_GETS_OUTREACH, losing(OutreachGiven.class), Trial.ALONE);
  }

  @Test
  void aTaskThatItsActionDoesNotEndIsCaught() {
    assertCaught(
        Promise.TASKS_CAN_BE_ENDED,
        answering("completion", Map.of()),
        Trial.ALONE,
        on(30, new Death("cy", 0, false)));
  }

  @Test
  void aFailureGivesItsSeedAndOnlyTheEventsAndPeopleThatItNeeds() {
    Life.Dated returned = on(59, new MailComesBack(8));
    Life life =
        life(
            on(5, new Move(false)),
            on(20, new Study("cy")),
            returned,
            RAISE,
            on(200, new DataMatch()));

    Failure shortest =
        Failure.of(life, Trial.ALONE, deafToReturns()).orElseThrow().shortest(deafToReturns());

    assertThat(shortest.life().events()).containsExactly(returned, RAISE);
    assertThat(shortest.toString())
        .contains("Seed 7 ", "2026-05-17 the letter of 2026-05-09 comes back")
        .doesNotContain("cy");
  }

  private static void assertCaught(
      Promise promise, Agency broken, Trial trial, Life.Dated... events) {
    assertThat(Failure.of(life(events), trial, new Agency())).isEmpty();
    assertThat(Failure.of(life(events), trial, broken))
        .hasValueSatisfying(
            failure ->
                assertThat(failure.broken().promise).as(failure.toString()).isEqualTo(promise));
  }

  /** A mother in the adult group and her child, for 16 months. */
  private static Life life(Life.Dated... events) {
    var family = new Family(true, true);
    family.add(new Relative("ana", LocalDate.of(1990, 4, 2))).wages = 1800;
    family.add(new Relative("cy", LocalDate.of(2019, 2, 10))).parents = List.of("ana");
    return new Life(
        7, State.VT, START, START.plusMonths(16), family, false, true, false, List.of(events));
  }

  private static Life.Dated on(int day, LifeEvent event) {
    return new Life.Dated(START.plusDays(day), event);
  }

  private static Agency deafToReturns() {
    return new Agency() {
      @Override
      void deliver(Event event, LocalDate today) {
        if (!(event instanceof NoticeReturned)) {
          super.deliver(event, today);
        }
      }
    };
  }

  /** Says that it has done what one route is for, and does nothing. */
  private static Agency answering(String route, Object answer) {
    return new Agency() {
      @Override
      Answer send(String method, String path, Object body, LocalDate today) {
        return path.endsWith(route)
            ? new Answer(200, JSON.valueToTree(answer))
            : super.send(method, path, body, today);
      }
    };
  }

  private static Agency rewriting(String route, UnaryOperator<String> change) {
    return new Agency() {
      @Override
      Answer send(String method, String path, Object body, LocalDate today) {
        return super.send(
            method,
            path,
            path.endsWith(route)
                ? new RawValue(change.apply(JSON.valueToTree(body).toString()))
                : body,
            today);
      }
    };
  }

  private static String withAmount(String body, int amount) {
    return body.replaceAll("\"amount\":[^,]+", "\"amount\":" + amount);
  }

  private static Agency losing(Class<? extends Event> kind) {
    return new Agency() {
      @Override
      CaseState look(UUID caseId, long afterSeq) {
        CaseState state = super.look(caseId, afterSeq);
        return new CaseState(
            state.nextRunOn(),
            state.members(),
            state.tasks(),
            state.published().stream().filter(one -> !kind.isInstance(one.event())).toList());
      }
    };
  }
}
