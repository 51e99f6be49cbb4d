package org.casewell.notice.household;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.casewell.events.HouseholdEvent;
import org.casewell.events.InquiryEnded;
import org.casewell.events.MatterDropped;
import org.casewell.notice.archive.ReviseLetters;
import org.casewell.platform.access.Actor;
import org.casewell.platform.messaging.EventHandler;

/** Handles the events that bring no letter of their own, and only make an unmailed one needless. */
@Singleton
class WithdrawUnneededLetters {
  /** Urgent, so that it is handled before the mailroom takes the letter. */
  private record Withdrawal<E extends HouseholdEvent>(Class<E> type, ReviseLetters letters)
      implements EventHandler<E> {
    @Override
    public boolean isUrgent(E event) {
      return true;
    }

    @Override
    public void handle(E event, Actor actor) {
      letters.follow(event, actor);
    }
  }

  @Produces
  @Singleton
  EventHandler<InquiryEnded> whenAnInquiryEnds(ReviseLetters letters) {
    return new Withdrawal<>(InquiryEnded.class, letters);
  }

  @Produces
  @Singleton
  EventHandler<MatterDropped> whenAMatterIsDropped(ReviseLetters letters) {
    return new Withdrawal<>(MatterDropped.class, letters);
  }
}
