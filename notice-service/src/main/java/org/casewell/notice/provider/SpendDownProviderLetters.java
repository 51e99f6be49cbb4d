package org.casewell.notice.provider;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.casewell.events.Event;
import org.casewell.events.ProviderNotified;
import org.casewell.notice.archive.LetterComposer;
import org.casewell.notice.archive.Notice;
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

/**
 * Tells a provider what each member owes for the day a spend-down was met. Providers get English.
 */
@Singleton
class SpendDownProviderLetters
    implements EventHandler<ProviderNotified>, LetterComposer<ProviderNotified> {
  private final WriteLetter writeLetter;

  SpendDownProviderLetters(WriteLetter writeLetter) {
    this.writeLetter = writeLetter;
  }

  @Override
  public Class<ProviderNotified> type() {
    return ProviderNotified.class;
  }

  @Override
  public void handle(ProviderNotified event, Actor actor) {
    writeLetter.toProvider(
        "provider " + event.letterId(), event, event.provider(), peopleOf(event), actor);
  }

  /** A notice gives way to a later one about the same day and people. */
  @Override
  public Optional<Event> restAfter(ProviderNotified told, Notice notice, Event later) {
    return later instanceof ProviderNotified again
            && told.provider().equals(again.provider())
            && told.serviceDate().equals(again.serviceDate())
            && peopleOf(again).containsAll(peopleOf(told))
        ? Optional.empty()
        : Optional.of(told);
  }

  @Override
  public Letter compose(ProviderNotified event, Heading heading) {
    Language language = heading.language();
    String day = language.write(event.serviceDate());
    Line lead =
        Line.strong("For care on " + day + ", collect only the amounts below.")
            .then(event.corrects() ? "This notice replaces any earlier one for that day." : "");
    return new Letter(
            NoticeKind.PROVIDER_SPEND_DOWN,
            event.corrects() ? "Corrected Medicaid provider notice" : "Medicaid provider notice")
        .add(
            LetterPart.RESULT,
            null,
            Block.callout(lead),
            Block.plainTable(
                List.of(
                    new Block.Column("Member", 45),
                    new Block.Column("Member ID", 27),
                    new Block.Column("Member owes you", 28)),
                event.shares().stream()
                    .map(
                        share ->
                            List.of(
                                share.name().full(), share.stateId(), language.write(share.owes())))
                    .toList()))
        .add(
            LetterPart.REASONS,
            "Why",
            Block.paragraphs(
                Line.of(
                        "These members have Medicaid from "
                            + language.write(event.coveredFrom())
                            + " through "
                            + language.write(event.coveredThrough())
                            + ", because their medical bills met a spend-down. Medicaid does not pay the part of a bill that was used to meet it.")
                    .citing("42 CFR 435.831(i)")))
        .add(
            LetterPart.NEXT_STEPS,
            "What to do next",
            Block.bullets(
                List.of(
                    Line.of(
                        "Bill any other insurance first. Then bill Medicaid for that day, less the member's amount, and send a copy of this notice with the claim."),
                    Line.of("If the member has paid you more than this, refund the difference."),
                    Line.of("For questions, call " + heading.agency().phone() + "."))));
  }

  private static List<UUID> peopleOf(ProviderNotified event) {
    return event.shares().stream().map(ProviderNotified.MemberShare::personId).toList();
  }
}
