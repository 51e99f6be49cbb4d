package org.casewell.eligibility.triggers.reactions;

import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.CaseLocks;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.letters.AwaitsNotice;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.events.NoticeMailed;
import org.casewell.platform.access.Actor;
import org.casewell.platform.messaging.EventHandler;

/** Tells every feature that waits for a letter that the household's own copy has gone out. */
@Singleton
class NoticeMailedHandler implements EventHandler<NoticeMailed> {
  private final CaseRepository cases;
  private final CaseLocks locks;
  private final List<AwaitsNotice> waiting;

  NoticeMailedHandler(CaseRepository cases, CaseLocks locks, @All List<AwaitsNotice> waiting) {
    this.cases = cases;
    this.locks = locks;
    this.waiting = waiting;
  }

  @Override
  public Class<NoticeMailed> type() {
    return NoticeMailed.class;
  }

  @Override
  @CaseAction
  public void handle(NoticeMailed mailed, Actor actor) {
    CaseId caseId = CaseId.ofNullable(mailed.caseId());
    List<UUID> matters = mailed.copy() ? List.of() : mailed.matters();
    if (caseId == null
        || (matters.isEmpty() && mailed.resends() == null)
        || !cases.exists(caseId)) {
      return;
    }
    LockedCase locked = locks.edit(caseId, actor);
    if (mailed.resends() != null) {
      locked.finishTask(TaskKind.RETURNED_MAIL, mailed.resends());
    }
    LocalDate writtenOn = mailed.writtenOn();
    for (UUID matter : matters) {
      AwaitsNotice.stopWaiting(locked, matter);
      for (AwaitsNotice feature : waiting) {
        feature.mailed(locked, matter, mailed.mailedOn());
        if (writtenOn != null) {
          feature.correctLetter(locked, matter, writtenOn);
        }
      }
    }
  }
}
