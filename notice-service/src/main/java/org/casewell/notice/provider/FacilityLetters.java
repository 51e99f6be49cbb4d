package org.casewell.notice.provider;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.casewell.events.ShortStayOpened;
import org.casewell.notice.archive.Composer;
import org.casewell.notice.archive.Cover;
import org.casewell.notice.archive.Writing;
import org.casewell.notice.paper.Block;
import org.casewell.notice.paper.Heading;
import org.casewell.notice.paper.Letter;
import org.casewell.notice.paper.Line;
import org.casewell.notice.paper.NoticeKind;
import org.casewell.notice.paper.Part;
import org.casewell.notice.paper.Words;
import org.casewell.platform.access.Actor;
import org.casewell.platform.messaging.EventHandler;

/** Tells a long-term-care facility that a short stay's span is open. */
@Singleton
class FacilityLetters implements EventHandler<ShortStayOpened>, Composer<ShortStayOpened> {
  private final Writing writing;

  FacilityLetters(Writing writing) {
    this.writing = writing;
  }

  @Override
  public Class<ShortStayOpened> type() {
    return ShortStayOpened.class;
  }

  @Override
  public void handle(ShortStayOpened stay, Actor actor) {
    writing.write(
        "stay " + stay.stayId(),
        Cover.toProvider(
            stay.household(), stay.facility(), List.of(stay.stayId()), List.of(stay.personId())),
        stay,
        actor);
  }

  @Override
  public Letter compose(ShortStayOpened stay, Heading heading) {
    Words words = heading.words();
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
                  + words.write(stay.owes())
                  + " off the claim. It is the member's share of your charges on the day the spend-down was met. Collect it only once, even if another notice names it too."));
    }
    steps.add(Line.of("If a claim is refused, call " + heading.agency().phone() + "."));
    return new Letter(NoticeKind.SHORT_STAY, "A long-term-care span is open")
        .add(
            Part.RESULT,
            null,
            Block.callout(
                Line.strong(stay.name().full() + ", member ID " + stay.stateId()),
                Line.of(
                    "From "
                        + words.write(stay.start())
                        + " through "
                        + words.write(stay.end())
                        + ".")))
        .add(Part.NEXT_STEPS, "What to do next", Block.bullets(steps));
  }
}
