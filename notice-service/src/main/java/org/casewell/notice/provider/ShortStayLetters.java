package org.casewell.notice.provider;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.casewell.events.ShortStayOpened;
import org.casewell.notice.archive.LetterComposer;
import org.casewell.notice.archive.MatterId;
import org.casewell.notice.archive.WriteLetter;
import org.casewell.notice.paper.Block;
import org.casewell.notice.paper.Heading;
import org.casewell.notice.paper.Language;
import org.casewell.notice.paper.Letter;
import org.casewell.notice.paper.LetterPart;
import org.casewell.notice.paper.Line;
import org.casewell.notice.paper.NoticeKind;
import org.casewell.platform.access.Actor;
import org.casewell.platform.messaging.EventHandler;

/** Tells a long-term-care facility that a short stay's span is open. */
@Singleton
class ShortStayLetters implements EventHandler<ShortStayOpened>, LetterComposer<ShortStayOpened> {
  private final WriteLetter writeLetter;

  ShortStayLetters(WriteLetter writeLetter) {
    this.writeLetter = writeLetter;
  }

  @Override
  public Class<ShortStayOpened> type() {
    return ShortStayOpened.class;
  }

  @Override
  public void handle(ShortStayOpened stay, Actor actor) {
    writeLetter.toProvider(
        "stay " + stay.stayId(), stay, stay.facility(), List.of(stay.personId()), actor);
  }

  @Override
  public List<MatterId> mattersOf(ShortStayOpened stay) {
    return List.of(new MatterId(stay.stayId()));
  }

  @Override
  public Letter compose(ShortStayOpened stay, Heading heading) {
    Language language = heading.language();
    var steps =
        new ArrayList<>(
            List.of(
                Line.of(
                    "You may bill Medicaid under provider number "
                        + stay.providerId()
                        + (stay.medicareCopay()
                            ? " for Medicare's co-payment on these days."
                            : " for this short stay."))));
    if (stay.owes() != null && stay.owes().signum() > 0) {
      steps.add(
          Line.of(
              "Take "
                  + language.write(stay.owes())
                  + " off the claim. It is the member's share of your charges on the day the spend-down was met. Collect it only once, even if another notice names it too."));
    }
    steps.add(Line.of("If a claim is refused, call " + heading.agency().phone() + "."));
    return new Letter(NoticeKind.SHORT_STAY, "Medicaid covers a short stay at your facility")
        .add(
            LetterPart.RESULT,
            null,
            Block.callout(
                Line.strong(stay.name().full() + ", member ID " + stay.stateId()),
                Line.of(
                    "From "
                        + language.write(stay.start())
                        + " through "
                        + language.write(stay.end())
                        + ".")))
        .add(LetterPart.NEXT_STEPS, "What to do next", Block.bullets(steps));
  }
}
