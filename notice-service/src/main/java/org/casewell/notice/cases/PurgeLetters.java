package org.casewell.notice.cases;

import jakarta.inject.Singleton;
import org.casewell.events.CasePurged;
import org.casewell.notice.archive.NoticeRepository;
import org.casewell.notice.mailroom.MailBatchRepository;
import org.casewell.platform.access.Actor;
import org.casewell.platform.messaging.EventHandler;

/** Deletes a purged case's letters, and takes its household's name out of every manifest. */
@Singleton
class PurgeLetters implements EventHandler<CasePurged> {
  private final NoticeRepository notices;
  private final MailBatchRepository batches;

  PurgeLetters(NoticeRepository notices, MailBatchRepository batches) {
    this.notices = notices;
    this.batches = batches;
  }

  @Override
  public Class<CasePurged> type() {
    return CasePurged.class;
  }

  @Override
  public void handle(CasePurged purged, Actor actor) {
    batches.strikeOut(purged.caseId(), notices.idsOf(purged.caseId()));
    notices.purge(purged.caseId(), actor);
  }
}
