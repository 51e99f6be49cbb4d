package org.casewell.eligibility.triggers.reactions;

import io.quarkus.arc.All;
import jakarta.inject.Singleton;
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
    if (caseId == null || mailed.copy() || mailed.matters().isEmpty() || !cases.exists(caseId)) {
      return;
    }
    LockedCase locked = locks.edit(caseId, actor);
    for (UUID matter : mailed.matters()) {
      locked.finishTask(TaskKind.NOTICE_UNMAILED, matter);
      waiting.forEach(feature -> feature.mailed(locked, matter, mailed.mailedOn()));
    }
  }
}
