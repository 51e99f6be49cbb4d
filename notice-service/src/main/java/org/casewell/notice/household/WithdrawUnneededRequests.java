package org.casewell.notice.household;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.casewell.events.CaseDecided;
import org.casewell.events.InquiryEnded;
import org.casewell.events.MemberResult;
import org.casewell.events.RenewalDue;
import org.casewell.events.Results;
import org.casewell.notice.archive.Notice;
import org.casewell.notice.archive.NoticeRepository;
import org.casewell.notice.archive.WriteLetter;
import org.casewell.platform.access.Actor;
import org.casewell.platform.messaging.EventHandler;

/** Withdraws an unmailed renewal packet or request for information once it needs no answer. */
@Singleton
class WithdrawUnneededRequests implements EventHandler<InquiryEnded> {

  private final NoticeRepository notices;
  private final WriteLetter writeLetter;

  WithdrawUnneededRequests(NoticeRepository notices, WriteLetter writeLetter) {
    this.notices = notices;
    this.writeLetter = writeLetter;
  }

  @Override
  public Class<InquiryEnded> type() {
    return InquiryEnded.class;
  }

  @Override
  public void handle(InquiryEnded ended, Actor actor) {
    for (Notice notice :
        notices.lockUnmailedRequests(ended.household().caseId(), ended.requestId())) {
      notices.withdraw(notice, actor);
      if (!notice.onPaper()
          && !notice.copy()
          && notices.eventOf(notice) instanceof RenewalDue packet) {
        tellTheRenewed(packet, ended, actor);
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
      writeLetter.toHousehold(
          "rest of " + id,
          new CaseDecided(ended.household(), id, id, null, renewed),
          List.of(),
          DecisionLetters.peopleOf(renewed),
          actor);
    }
  }
}
