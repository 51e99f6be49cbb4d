package org.casewell.notice.household;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.casewell.events.Event;
import org.casewell.events.InformationRequested;
import org.casewell.events.Inquiry;
import org.casewell.events.Results;
import org.casewell.notice.archive.LetterComposer;
import org.casewell.notice.archive.MatterId;
import org.casewell.notice.archive.Notice;
import org.casewell.notice.archive.WriteLetter;
import org.casewell.notice.paper.Block;
import org.casewell.notice.paper.Enclosures;
import org.casewell.notice.paper.Heading;
import org.casewell.notice.paper.Letter;
import org.casewell.notice.paper.LetterPart;
import org.casewell.notice.paper.NoticeKind;
import org.casewell.platform.access.Actor;
import org.casewell.platform.messaging.EventHandler;

/** A worker's request for information. */
@Singleton
class InformationRequestLetters
    implements EventHandler<InformationRequested>, LetterComposer<InformationRequested> {
  private final WriteLetter writeLetter;

  InformationRequestLetters(WriteLetter writeLetter) {
    this.writeLetter = writeLetter;
  }

  @Override
  public Class<InformationRequested> type() {
    return InformationRequested.class;
  }

  @Override
  public boolean isUrgent(InformationRequested request) {
    return true;
  }

  @Override
  public void handle(InformationRequested request, Actor actor) {
    UUID id = request.inquiry().requestId();
    writeLetter.toHousehold(
        "request " + id,
        request,
        request.inquiry().items().stream().map(Inquiry.Item::personId).toList(),
        actor);
  }

  @Override
  public List<MatterId> mattersOf(InformationRequested request) {
    return List.of(new MatterId(request.inquiry().requestId()));
  }

  @Override
  public Optional<Event> restAfter(InformationRequested told, Notice notice, Event later) {
    return new LaterNews(later).ends(told.inquiry()) ? Optional.empty() : Optional.of(told);
  }

  @Override
  public Letter compose(InformationRequested request, Heading heading) {
    var letter =
        new Letter(
            NoticeKind.REQUEST_FOR_INFORMATION,
            heading.language().say(InformationRequestPart.TITLE));
    letter.add(
        LetterPart.RESULT,
        null,
        Block.callout(InformationRequestPart.lead(letter, request.inquiry(), heading)));
    InformationRequestPart.addTo(letter, request.inquiry(), heading);
    WorkRulePart.addTo(
        letter, request.household(), new Results(List.of(), request.inquiry(), List.of()), heading);
    letter.add(LetterPart.NEXT_STEPS, null, CommonParts.help(heading));
    Enclosures.addTo(letter, request.enclosures(), heading);
    return letter;
  }
}
