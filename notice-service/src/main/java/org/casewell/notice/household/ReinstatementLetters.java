package org.casewell.notice.household;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.casewell.events.ClosureLifted;
import org.casewell.events.Event;
import org.casewell.events.MemberResult;
import org.casewell.events.Results;
import org.casewell.notice.archive.LetterComposer;
import org.casewell.notice.archive.Notice;
import org.casewell.notice.archive.NoticeRepository;
import org.casewell.notice.archive.ReviseLetters;
import org.casewell.notice.archive.WriteLetter;
import org.casewell.notice.mailroom.WithdrawnNoticeMailed;
import org.casewell.notice.paper.Heading;
import org.casewell.notice.paper.Language;
import org.casewell.notice.paper.Letter;
import org.casewell.notice.paper.NoticeKind;
import org.casewell.notice.paper.Phrase;
import org.casewell.platform.access.Actor;
import org.casewell.platform.messaging.EventHandler;

/**
 * When a closure is cancelled, withdraws its letter if that is not mailed yet. If it was printed,
 * tells the household that coverage goes on.
 */
@Singleton
class ReinstatementLetters implements EventHandler<ClosureLifted>, LetterComposer<ClosureLifted> {
  private static final Phrase TITLE =
      new Phrase("Your health coverage goes on", "Su cobertura médica continúa");
  private static final Phrase BACK =
      new Phrase(
          "{0}: covered on the days below.", "{0}: con cobertura en los días indicados abajo.");
  private static final Phrase REPLACES =
      new Phrase(
          "These dates replace those in our earlier letters.",
          "Estas fechas reemplazan las de nuestras cartas anteriores.");
  private static final Phrase BILLS =
      new Phrase(
          "Keep using the same card. If you were billed for care on these days, ask the provider to bill us.",
          "Siga usando la misma tarjeta. Si le cobraron atención de estos días, pida al proveedor que nos la cobre a nosotros.");

  private final NoticeRepository notices;
  private final WriteLetter writeLetter;
  private final ReviseLetters reviseLetters;
  private final ClosureOutcomeRepository outcomes;

  ReinstatementLetters(
      NoticeRepository notices,
      WriteLetter writeLetter,
      ReviseLetters reviseLetters,
      ClosureOutcomeRepository outcomes) {
    this.notices = notices;
    this.writeLetter = writeLetter;
    this.reviseLetters = reviseLetters;
    this.outcomes = outcomes;
  }

  @Override
  public Class<ClosureLifted> type() {
    return ClosureLifted.class;
  }

  @Override
  public boolean isUrgent(ClosureLifted lifted) {
    return true;
  }

  @Override
  public void handle(ClosureLifted lifted, Actor actor) {
    List<Notice> letters =
        notices.lockClosureLetters(lifted.household().caseId(), lifted.closureId());
    boolean tells =
        lifted.inPart() || lifted.evenIfUnaware() || letters.stream().anyMatch(Notice::onPaper);
    if (!lifted.inPart()) {
      outcomes.lift(lifted.closureId(), tells ? null : lifted);
    }
    reviseLetters.follow(lifted, actor);
    if (tells) {
      write(lifted, actor);
    }
  }

  void tellAfterAll(@Observes WithdrawnNoticeMailed mailed) {
    mailed.notice().envelope().matters().stream()
        .flatMap(matter -> outcomes.untold(matter.value()).stream())
        .forEach(lifted -> write(lifted, mailed.actor()));
  }

  @Override
  public Letter compose(ClosureLifted lifted, Heading heading) {
    Language language = heading.language();
    var part = new ResultsPart(lifted.household(), requireNonNull(lifted.results()), heading, null);
    var letter = new Letter(NoticeKind.REINSTATEMENT, language.say(TITLE));
    part.addTo(
        letter,
        List.of(
            language
                .strong(BACK, part.namesOf(MemberResult.Result.RESTORED))
                .then(heading.replaces() == null ? language.say(REPLACES) : "")));
    part.addNextSteps(letter, List.of(language.line(BILLS)));
    CommonParts.addHearingRights(letter, lifted.household(), heading, List.of());
    return letter;
  }

  @Override
  public Optional<Event> restAfter(ClosureLifted told, Notice notice, Event later) {
    Results rest = new LaterNews(later).applyTo(requireNonNull(told.results()), notice.writtenOn());
    return LaterNews.hasNews(rest)
        ? Optional.of(
            new ClosureLifted(
                told.household(),
                told.closureId(),
                told.inPart(),
                rest,
                told.evenIfUnaware(),
                told.timelines()))
        : Optional.empty();
  }

  private void write(ClosureLifted lifted, Actor actor) {
    Results results = lifted.results();
    if (results != null) {
      UUID first =
          results.people().stream()
              .filter(person -> person.result() == MemberResult.Result.RESTORED)
              .map(MemberResult::personId)
              .findFirst()
              .orElseThrow();
      writeLetter.toHousehold(
          "lifted " + lifted.closureId() + " " + first,
          lifted,
          DecisionLetters.peopleOf(results),
          actor);
    }
  }
}
