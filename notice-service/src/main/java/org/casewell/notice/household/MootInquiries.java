package org.casewell.notice.household;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.casewell.events.CaseDecided;
import org.casewell.events.InquiryEnded;
import org.casewell.events.MemberResult;
import org.casewell.events.RenewalDue;
import org.casewell.events.Results;
import org.casewell.notice.archive.Archive;
import org.casewell.notice.archive.Notice;
import org.casewell.notice.archive.Writing;
import org.casewell.platform.access.Actor;
import org.casewell.platform.database.Where;
import org.casewell.platform.messaging.EventHandler;

/** Stops the packet or the request that needs no answer any more, if it has not been mailed. */
@Singleton
class MootInquiries implements EventHandler<InquiryEnded> {

  private final Archive archive;
  private final Writing writing;

  MootInquiries(Archive archive, Writing writing) {
    this.archive = archive;
    this.writing = writing;
  }

  @Override
  public Class<InquiryEnded> type() {
    return InquiryEnded.class;
  }

  @Override
  public void handle(InquiryEnded ended, Actor actor) {
    for (Notice notice :
        archive.lockAll(
            new Where()
                .and("case_id = ?", ended.household().caseId())
                .and(
                    "mailed_on is null and kind in ('RENEWAL_PACKET', 'REQUEST_FOR_INFORMATION')"))) {
      if (notice.cover().matters().contains(ended.requestId())) {
        archive.withdraw(notice, actor);
        if (!notice.onPaper()
            && !notice.copy()
            && archive.eventOf(notice) instanceof RenewalDue packet) {
          tellTheRenewed(packet, ended, actor);
        }
      }
    }
  }

  /** A packet may also have been the notice to those whom data renewed, which must still go out. */
  private void tellTheRenewed(RenewalDue packet, InquiryEnded ended, Actor actor) {
    var renewed =
        new Results(
            packet.results().people().stream()
                .filter(person -> person.result() == MemberResult.Result.RENEWED)
                .toList(),
            null,
            List.of());
    if (!renewed.people().isEmpty()) {
      UUID id = ended.requestId();
      writing.toHousehold(
          "rest of " + id,
          new CaseDecided(ended.household(), id, id, null, renewed),
          List.of(),
          DecisionLetters.peopleOf(renewed),
          actor);
    }
  }
}
