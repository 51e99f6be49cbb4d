package org.casewell.notice.household;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.casewell.events.InquiryEnded;
import org.casewell.events.MatterDropped;
import org.casewell.notice.archive.ReviseLetters;
import org.casewell.platform.messaging.EventHandler;

/** Handles the events that bring no letter of their own, and only make an unmailed one needless. */
@Singleton
class WithdrawUnneededLetters {
  @Produces
  @Singleton
  EventHandler<InquiryEnded> whenAnInquiryEnds(ReviseLetters letters) {
    return EventHandler.of(InquiryEnded.class, letters::follow);
  }

  @Produces
  @Singleton
  EventHandler<MatterDropped> whenAMatterIsDropped(ReviseLetters letters) {
    return EventHandler.of(MatterDropped.class, letters::follow);
  }
}
