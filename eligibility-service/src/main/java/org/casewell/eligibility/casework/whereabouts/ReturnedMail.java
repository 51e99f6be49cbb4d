package org.casewell.eligibility.casework.whereabouts;

import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.casewell.eligibility.core.cases.Contact;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.Representative;
import org.casewell.eligibility.core.letters.AwaitsNotice;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.events.Address;
import org.casewell.events.NoticeResent;
import org.casewell.events.NoticeReturned;

/**
 * Acts on a letter that has come back: undoes what waited for it, and gives the worker a task. The
 * task asks for one of three things, and ends when that is done.
 *
 * <ul>
 *   <li>If something is held for the letter: send it again. The task is about that matter.
 *   <li>If sending it again would do no good: find a better address.
 *   <li>Otherwise: send it again. The task is about the letter.
 * </ul>
 */
@Singleton
public class ReturnedMail {
  private static final String BETTER_ADDRESS = "address";
  private static final Set<String> TO_PROVIDERS = Set.of("PROVIDER_SPEND_DOWN", "SHORT_STAY");

  /** The kinds of letter that are out of date when their matter is not held. */
  private static final Set<String> OF_AMOUNTS = Set.of("PREMIUM_CHANGE", "FOOD_CHANGE");

  private final List<AwaitsNotice> waiting;

  ReturnedMail(@All List<AwaitsNotice> waiting) {
    this.waiting = waiting;
  }

  public void cameBack(LockedCase locked, NoticeReturned returned) {
    var text = new StringBuilder(describe(returned));
    UUID held = null;
    for (UUID matter : returned.matters()) {
      for (AwaitsNotice feature : waiting) {
        Optional<String> step =
            returned.secondTry()
                ? feature.returnedAgain(locked, matter)
                : feature.returned(locked, matter);
        if (step.isPresent()) {
          text.append(' ').append(step.get());
          held = matter;
        }
      }
    }
    locked.note("notice.returned", text.toString());
    if (held != null) {
      locked.raiseTask(TaskKind.RETURNED_MAIL, held, text.toString());
    } else if (locked.nobody(Member::isAlive)) {
      locked.finishTask(TaskKind.RETURNED_MAIL, null);
    } else if (isWorthResending(returned)) {
      locked.raiseTask(
          TaskKind.RETURNED_MAIL,
          returned.noticeId(),
          text + " Send it again, to a better address if there is one.");
    } else {
      locked.raiseTask(
          TaskKind.RETURNED_MAIL,
          BETTER_ADDRESS,
          text + " Look for a better address, and save it on the case.");
    }
  }

  /**
   * Notes that a letter was written again. If it goes to an address that the case does not have,
   * the worker is asked about that address.
   */
  public void sentAgain(LockedCase locked, NoticeResent resent) {
    Contact contact = locked.file().contact();
    Representative representative = contact.representative();
    Address to = resent.address();
    String text =
        "%s %s letter is being sent again, to %s, %s, %s %s."
            .formatted(
                resent.copy() ? "The representative's" : "A",
                resent.kind(),
                to.line1(),
                to.city(),
                to.state(),
                to.zip());
    locked.note("notice.resent", text);
    boolean known =
        to.equals(contact.address())
            || (representative != null && to.equals(representative.address()));
    if (!known && !TO_PROVIDERS.contains(resent.kind())) {
      locked.raiseTask(
          TaskKind.RETURNED_MAIL,
          BETTER_ADDRESS,
          text + " The case has another address. Save the right one on the case.");
    }
  }

  /** Call this when a worker has saved the household's address. */
  static void addressSaved(LockedCase locked) {
    locked.finishTask(TaskKind.RETURNED_MAIL, BETTER_ADDRESS);
  }

  /** notice-service does not write a closure's letter again by itself. */
  private static boolean isWorthResending(NoticeReturned returned) {
    boolean outOfDate = OF_AMOUNTS.contains(returned.kind()) && !returned.matters().isEmpty();
    return !returned.secondTry()
        && (returned.copy() || !(outOfDate || returned.kind().equals("CLOSURE")));
  }

  private static String describe(NoticeReturned returned) {
    String text =
        "%s %s letter came back on %s%s."
            .formatted(
                returned.copy() ? "The representative's" : "The household's",
                returned.kind(),
                returned.returnedOn(),
                returned.secondTry() ? ", a second time from the same address" : "");
    Address forward = returned.forwardingAddress();
    return forward == null
        ? text
        : text
            + " It forwards to %s, %s, %s %s."
                .formatted(forward.line1(), forward.city(), forward.state(), forward.zip());
  }
}
