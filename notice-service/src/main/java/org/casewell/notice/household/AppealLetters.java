package org.casewell.notice.household;

import static org.casewell.events.MemberResult.Result.WITHDRAWN;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.casewell.events.AppealRecorded;
import org.casewell.events.Event;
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
import org.casewell.notice.paper.Phrase;
import org.casewell.platform.access.Actor;
import org.casewell.platform.messaging.EventHandler;

/** Says that an appeal has arrived, and later how it ended. */
@Singleton
class AppealLetters implements EventHandler<AppealRecorded>, LetterComposer<AppealRecorded> {
  private static final Phrase RECEIVED =
      new Phrase("We have your request for a hearing", "Recibimos su solicitud de audiencia");
  private static final Phrase ENDED = new Phrase("Your appeal has ended", "Su apelación terminó");
  private static final Phrase FILED =
      new Phrase("You asked for a hearing on {0}.", "Usted pidió una audiencia el {0}.");
  private static final Phrase CONTINUES =
      new Phrase(
          "{0}: coverage goes on, with no gap, until the hearing is decided.",
          "{0}: la cobertura continúa, sin interrupción, hasta que se decida la audiencia.");
  private static final Phrase UNCHANGED =
      new Phrase(
          "What we decided stays as it is until the hearing is decided. If you win, we will put it right back to that day.",
          "Lo que decidimos se mantiene hasta que se decida la audiencia. Si usted gana, lo corregiremos desde esa fecha.");
  private static final Phrase LATE =
      new Phrase(
          "Your request came after the deadline. The hearing office will decide whether to accept it, so tell them why it was late.",
          "Su solicitud llegó después del plazo. La oficina de audiencias decidirá si la acepta, así que explíqueles por qué llegó tarde.");
  private static final Phrase TIME =
      new Phrase(
          "The hearing office will write to you with the time and place. You should have a decision by {0}.",
          "La oficina de audiencias le escribirá con la hora y el lugar. Debería tener una decisión a más tardar el {0}.");
  private static final Phrase PREPARE =
      new Phrase(
          "Call {0} to see your case file, to ask for an interpreter, or to ask for a faster hearing.",
          "Llame al {0} para ver su expediente, pedir un intérprete o pedir una audiencia acelerada.");
  private static final Phrase WON =
      new Phrase(
          "The hearing was decided in your favor. We will carry it out.",
          "La audiencia se decidió a su favor. La cumpliremos.");
  private static final Phrase LOST =
      new Phrase("The hearing upheld what we decided.", "La audiencia confirmó lo que decidimos.");
  private static final Phrase WITHDRAWN =
      new Phrase(
          "Your appeal was withdrawn, so what we decided stands.",
          "Su apelación fue retirada, así que se mantiene lo que decidimos.");
  private static final Phrase WILL_END =
      new Phrase(
          "{0}: coverage goes on for now. Another letter will give its last day.",
          "{0}: la cobertura continúa por ahora. Otra carta indicará su último día.");
  private static final Phrase FURTHER =
      new Phrase(
          "The hearing's written decision says how to take it further. You can apply again at any time.",
          "La decisión escrita de la audiencia explica cómo seguir apelando. Puede volver a presentar una solicitud en cualquier momento.");

  private final WriteLetter writeLetter;

  AppealLetters(WriteLetter writeLetter) {
    this.writeLetter = writeLetter;
  }

  @Override
  public Class<AppealRecorded> type() {
    return AppealRecorded.class;
  }

  @Override
  public void handle(AppealRecorded appeal, Actor actor) {
    writeLetter.toHousehold(
        "appeal "
            + appeal.appealId()
            + (appeal.outcome() == null ? " due " + appeal.decideBy() : " ended"),
        appeal,
        List.of(),
        actor);
  }

  /**
   * The receipt of an appeal gives way to one with another day for the decision, and to the
   * outcome.
   */
  @Override
  public Optional<Event> restAfter(AppealRecorded told, Notice notice, Event later) {
    return told.outcome() == null
            && later instanceof AppealRecorded again
            && again.appealId().equals(told.appealId())
        ? Optional.empty()
        : Optional.of(told);
  }

  @Override
  public boolean isCorrectedBy(AppealRecorded told, Notice notice, Event later, LocalDate today) {
    return later instanceof AppealRecorded again
        && again.appealId().equals(told.appealId())
        && again.outcome() == null;
  }

  @Override
  public Letter compose(AppealRecorded appeal, Heading heading) {
    return appeal.outcome() == null
        ? received(appeal, heading)
        : ended(appeal, appeal.outcome(), heading);
  }

  private static Letter received(AppealRecorded appeal, Heading heading) {
    Language language = heading.language();
    Line meanwhile =
        appeal.continued().isEmpty()
            ? language.line(UNCHANGED)
            : language.strong(CONTINUES, appeal.continued());
    Stream<Line> steps =
        Stream.of(
            language.line(TIME, appeal.decideBy()).citing("42 CFR 431.244"),
            language.line(PREPARE, heading.agency().phone()));
    return new Letter(NoticeKind.APPEAL, language.say(RECEIVED))
        .add(
            LetterPart.RESULT,
            null,
            Block.callout(
                language.line(FILED, appeal.filedOn()), meanwhile.citing("42 CFR 431.230")))
        .add(
            LetterPart.NEXT_STEPS,
            language.say(CommonParts.NEXT),
            Block.bullets(
                (appeal.late() ? Stream.concat(Stream.of(language.line(LATE)), steps) : steps)
                    .toList()),
            CommonParts.help(heading));
  }

  private static Letter ended(AppealRecorded appeal, String outcome, Heading heading) {
    Language language = heading.language();
    boolean won = outcome.equals("REVERSED");
    var lead =
        new ArrayList<>(
            List.of(
                language.line(FILED, appeal.filedOn()),
                language
                    .strong(won ? WON : outcome.equals("WITHDRAWN") ? WITHDRAWN : LOST)
                    .citing(won ? "42 CFR 431.246" : "42 CFR 431.245")));
    if (!won && !appeal.continued().isEmpty()) {
      lead.add(language.line(WILL_END, appeal.continued()));
    }
    return new Letter(NoticeKind.APPEAL, language.say(ENDED))
        .add(LetterPart.RESULT, null, Block.of(Block.Shape.CALLOUT, lead))
        .add(
            LetterPart.NEXT_STEPS,
            null,
            Block.of(
                Block.Shape.PARAGRAPHS,
                outcome.equals("AGENCY_UPHELD") ? List.of(language.line(FURTHER)) : List.of()),
            CommonParts.help(heading));
  }
}
