package org.casewell.notice.cases;

import jakarta.inject.Singleton;
import org.casewell.events.CaseTransferred;
import org.casewell.notice.archive.LetterPlaces;
import org.casewell.platform.access.Actor;
import org.casewell.platform.messaging.EventHandler;

/** Moves a case's letters into the scope of its new county. */
@Singleton
class FollowTransfer implements EventHandler<CaseTransferred> {
  private final LetterPlaces places;

  FollowTransfer(LetterPlaces places) {
    this.places = places;
  }

  @Override
  public Class<CaseTransferred> type() {
    return CaseTransferred.class;
  }

  @Override
  public boolean isUrgent(CaseTransferred transfer) {
    return true;
  }

  @Override
  public void handle(CaseTransferred transfer, Actor actor) {
    places.follow(transfer.household());
  }
}
