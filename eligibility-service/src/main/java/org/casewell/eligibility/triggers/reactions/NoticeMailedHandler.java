package org.casewell.eligibility.triggers.reactions;

import jakarta.inject.Singleton;
import java.util.UUID;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.core.tasks.TaskRepository;
import org.casewell.eligibility.deciding.closure.NoticeGate;
import org.casewell.eligibility.deciding.requests.RequestInformation;
import org.casewell.eligibility.programs.food.RebudgetFood;
import org.casewell.eligibility.programs.premium.SetPremium;
import org.casewell.eligibility.renewals.renewal.RenewalPackets;
import org.casewell.events.NoticeMailed;
import org.casewell.platform.access.Actor;
import org.casewell.platform.messaging.EventHandler;

/** Starts the clocks that run from a notice's mailing. */
@Singleton
class NoticeMailedHandler implements EventHandler<NoticeMailed> {
  private final CaseRepository cases;
  private final NoticeGate gate;
  private final RequestInformation requestInformation;
  private final TaskRepository tasks;
  private final RenewalPackets packets;
  private final SetPremium setPremium;
  private final RebudgetFood rebudgetFood;

  NoticeMailedHandler(
      CaseRepository cases,
      NoticeGate gate,
      RequestInformation requestInformation,
      TaskRepository tasks,
      RenewalPackets packets,
      SetPremium setPremium,
      RebudgetFood rebudgetFood) {
    this.cases = cases;
    this.gate = gate;
    this.requestInformation = requestInformation;
    this.tasks = tasks;
    this.packets = packets;
    this.setPremium = setPremium;
    this.rebudgetFood = rebudgetFood;
  }

  @Override
  public Class<NoticeMailed> type() {
    return NoticeMailed.class;
  }

  @Override
  public void handle(NoticeMailed mailed, Actor actor) {
    if (mailed.caseId() == null
        || mailed.copy()
        || mailed.matters().isEmpty()
        || !cases.exists(mailed.caseId())) {
      return;
    }
    CaseFile file = cases.edit(mailed.caseId(), actor);
    for (UUID matter : mailed.matters()) {
      tasks.finish(file.id(), TaskKind.NOTICE_UNMAILED, matter, actor);
      gate.mailed(file, matter, mailed.mailedOn(), actor);
      requestInformation.mailed(file, matter, mailed.mailedOn(), actor);
      packets.mailed(file, matter, mailed.mailedOn());
      setPremium.mailed(file, matter, mailed.mailedOn());
      rebudgetFood.mailed(file, matter, mailed.mailedOn());
    }
  }
}
