package org.casewell.eligibility.deciding.closure;

import org.casewell.eligibility.PaperCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.Stage;

/** Stands in for the notice gate on a {@link PaperCase}, with the gate's own rules. */
public final class PaperGate {
  private PaperGate() {}

  public static void propose(PaperCase paper, ClosureProposal proposal) {
    paper.closures.add(proposal.on(paper.file()));
    if (proposal.reason().isOutsideTheFacts()) {
      proposal
          .people()
          .forEach(
              ending -> paper.put(paper.member(ending.ref()).edit().stage(Stage.CLOSED).done()));
    }
  }

  /** Mails the newest closure's notice today. */
  public static void mailLast(PaperCase paper) {
    Closure mailed = paper.lastClosure().mailed(paper.actor().today(), paper.actor().today());
    paper.closures.set(
        paper.closures.size() - 1,
        mailed.with(
            ClosureStatus.CONFIRMED,
            ending -> {
              Member member = paper.member(ending.ref());
              paper.put(
                  member
                      .edit()
                      .timeline(
                          ending.applyTo(member.timeline(), paper.id, mailed.lastCoveredDay()))
                      .done());
              return ending.having(
                  member.timeline().after(mailed.lastCoveredDay(), ending.takes(paper.id)));
            }));
  }
}
