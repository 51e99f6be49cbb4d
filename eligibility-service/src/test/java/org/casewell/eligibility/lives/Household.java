package org.casewell.eligibility.lives;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import org.casewell.events.Inquiry;
import org.casewell.events.PremiumBilled;
import org.casewell.events.RenewalDue;

/**
 * What the family does about the letters that reach it: it answers, pays and appeals, in its own
 * time.
 */
final class Household {
  private final Simulation life;
  private final Map<UUID, Letter> unanswered = new LinkedHashMap<>();
  private final List<Consumer<UUID>> onClosure = new ArrayList<>();

  int answersAfter = 5;

  Household(Simulation life) {
    this.life = life;
  }

  /** The packets and requests that were sent to the family, and that it has left unanswered. */
  Collection<Letter> unanswered() {
    return unanswered.values();
  }

  void onNextClosure(Consumer<UUID> action) {
    onClosure.add(action);
  }

  /**
   * A letter that is lost in the post asks all the same, until the agency learns that it came back.
   */
  void misses(Letter letter) {
    letter.inquiry().ifPresent(inquiry -> unanswered.put(inquiry.requestId(), letter));
  }

  void reads(Letter letter) {
    letter
        .inquiry()
        .ifPresent(
            inquiry -> {
              unanswered.put(inquiry.requestId(), letter);
              if (letter.event instanceof RenewalDue || hasSomethingToSay(inquiry)) {
                life.inFamily(life.today.plusDays(answersAfter), () -> answer(letter, inquiry));
              }
            });
    if (letter.event instanceof PremiumBilled) {
      life.inFamily(life.today.plusDays(answersAfter), life.worker::takePremiums);
    }
    letter
        .closure()
        .filter(closure -> closure.notice() != null)
        .ifPresent(
            closure -> {
              onClosure.forEach(action -> action.accept(closure.closureId()));
              // Each of the day's closures is met alike, whichever is opened first.
              List<Consumer<UUID>> used = List.copyOf(onClosure);
              life.inOffice(life.today.plusDays(1), () -> onClosure.removeAll(used));
            });
  }

  /** Someone who has no hours to show does not answer a request for hours alone. */
  private boolean hasSomethingToSay(Inquiry inquiry) {
    return inquiry.items().stream()
        .anyMatch(
            item ->
                !item.kind().equals("ENGAGEMENT")
                    || life.truth
                        .find(item.person().given())
                        .filter(one -> one.volunteer)
                        .isPresent());
  }

  private void answer(Letter letter, Inquiry inquiry) {
    if (unanswered.remove(inquiry.requestId()) == null) {
      return;
    }
    life.truth.meansKnown = true;
    if (letter.event instanceof RenewalDue) {
      // One form answers every packet that is out.
      unanswered.values().removeIf(other -> other.event instanceof RenewalDue);
      life.worker.takeForm();
    } else {
      life.worker.takeAnswer(inquiry.requestId());
    }
  }
}
