package org.casewell.notice.provider;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.casewell.events.ProviderNotified;
import org.casewell.notice.archive.Envelope;
import org.casewell.notice.archive.LetterComposer;
import org.casewell.notice.archive.Notice;
import org.casewell.notice.archive.NoticeRepository;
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
  private final NoticeRepository notices;

  SpendDownProviderLetters(WriteLetter writeLetter, NoticeRepository notices) {
    this.writeLetter = writeLetter;
    this.notices = notices;
  }

  @Override
  public Class<ProviderNotified> type() {
    return ProviderNotified.class;
  }

  /** An earlier notice of the same day that is still in the office is withdrawn. */
  @Override
  public void handle(ProviderNotified event, Actor actor) {
    List<Notice> earlier =
        notices.lockReady(event.household().caseId(), NoticeKind.PROVIDER_SPEND_DOWN).stream()
            .filter(
                other ->
                    notices.eventOf(other) instanceof ProviderNotified told
                        && told.provider().equals(event.provider())
                        && told.serviceDate().equals(event.serviceDate())
                        && peopleOf(event).containsAll(peopleOf(told)))
            .toList();
    writeLetter
        .write(
            "provider " + event.letterId(),
            Envelope.toProvider(event.household(), event.provider(), List.of(), peopleOf(event)),
            event,
            actor)
        .ifPresent(id -> earlier.forEach(other -> notices.withdraw(other, actor)));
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
