package org.casewell.notice.household;

import static org.casewell.events.MemberResult.Result.WITHDRAWN;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  private static final Phrase MOVED =
      new Phrase(
          "A new date for your hearing decision",
          "Una nueva fecha para la decisión de su audiencia");
  private static final Phrase NEW_DAY =
      new Phrase(
          "You should now have a decision by {0}.",
          "Ahora debería tener una decisión a más tardar el {0}.");
  private static final Map<String, Phrase> WHY_MOVED =
      Map.of(
          "EXPEDITED",
              new Phrase(
                  "That is sooner, because we agreed to a faster hearing.",
                  "Es antes, porque aceptamos una audiencia acelerada."),
          "APPELLANT",
              new Phrase(
                  "That is later, because you asked for more time or a step that we need from you was not taken.",
                  "Es más tarde, porque usted pidió más tiempo o faltó un paso que necesitamos de usted."),
          "EMERGENCY",
              new Phrase(
                  "That is later, because of an emergency beyond our control.",
                  "Es más tarde, por una emergencia fuera de nuestro control."));
  private static final Phrase PLACE =
      new Phrase(
          "The hearing office will write to you if the hearing's time or place changes.",
          "La oficina de audiencias le escribirá si cambia la hora o el lugar de la audiencia.");
  private static final Phrase FOOD_KEPT =
      new Phrase(
          "Your food assistance stays at {0} a month until the hearing is decided, or until the months that we approved run out.",
          "Su asistencia alimentaria sigue siendo de {0} al mes hasta que se decida la audiencia, o hasta que terminen los meses que aprobamos.");
  private static final Phrase FOOD_ADDED =
      new Phrase(
          "We are adding {0} to make up for the lower amount that you already got.",
          "Vamos a agregar {0} para completar la cantidad menor que ya recibió.");
  private static final Phrase FOOD_RISK =
      new Phrase(
          "If you lose, you must pay the difference back. Call {0} if you would rather get the lower amount now, or if your appeal is not about food assistance.",
          "Si pierde, deberá devolver la diferencia. Llame al {0} si prefiere recibir ya la cantidad menor, o si su apelación no es sobre la asistencia alimentaria.");
  private static final Phrase OTHERS_UNCHANGED =
      new Phrase(
          "Anything else that we decided stays as it is until then.",
          "Todo lo demás que decidimos se mantiene hasta entonces.");
  private static final Phrase FOOD_FOR_NOW =
      new Phrase(
          "Your food assistance stays at {0} a month for now. We will write before it changes.",
          "Su asistencia alimentaria sigue siendo de {0} al mes por ahora. Le escribiremos antes de que cambie.");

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
        ? pending(appeal, heading)
        : ended(appeal, appeal.outcome(), heading);
  }

  private static Letter pending(AppealRecorded appeal, Heading heading) {
    Language language = heading.language();
    String moved = appeal.moved();
    var lead = new ArrayList<Line>();
    var steps = new ArrayList<Line>();
    if (appeal.late()) {
      steps.add(language.line(LATE));
    }
    if (moved == null) {
      steps.add(dated(language.line(TIME, appeal.decideBy()), appeal));
    } else {
      Phrase why = WHY_MOVED.get(moved);
      lead.add(
          dated(
              language
                  .strong(NEW_DAY, appeal.decideBy())
                  .then(why == null ? "" : language.say(why)),
              appeal));
      steps.add(language.line(PLACE));
    }
    lead.add(language.line(FILED, appeal.filedOn()));
    lead.addAll(meanwhile(appeal, heading));
    steps.add(language.line(PREPARE, heading.agency().phone()));
    return new Letter(NoticeKind.APPEAL, language.say(moved == null ? RECEIVED : MOVED))
        .add(LetterPart.RESULT, null, Block.of(Block.Shape.CALLOUT, lead))
        .add(
            LetterPart.NEXT_STEPS,
            language.say(CommonParts.NEXT),
            Block.bullets(steps),
            CommonParts.help(heading));
  }

  /** What the household has until the hearing is decided. */
  private static List<Line> meanwhile(AppealRecorded appeal, Heading heading) {
    Language language = heading.language();
    AppealRecorded.Food food = appeal.food();
    BigDecimal kept = food == null ? null : food.kept();
    if (food == null || kept == null) {
      Line line =
          appeal.continued().isEmpty()
              ? language.line(UNCHANGED)
              : language.strong(CONTINUES, appeal.continued());
      return List.of(line.citing(law(appeal, "42 CFR 431.230")));
    }
    var lines = new ArrayList<Line>();
    lines.add(
        language
            .strong(FOOD_KEPT, kept)
            .then(food.added().signum() > 0 ? language.say(FOOD_ADDED, food.added()) : "")
            .citing("7 CFR 273.15(k)"));
    lines.add(language.line(FOOD_RISK, heading.agency().phone()));
    if (!food.alone()) {
      lines.add(language.line(OTHERS_UNCHANGED));
    }
    return lines;
  }

  /**
   * The day for the decision is counted by Medicaid's rule, which a food-only household is not
   * shown.
   */
  private static Line dated(Line line, AppealRecorded appeal) {
    AppealRecorded.Food food = appeal.food();
    return food != null && food.alone() ? line : line.citing("42 CFR 431.244");
  }

  /** The law of each program that the appeal may be about. */
  private static String law(AppealRecorded appeal, String medicaid) {
    AppealRecorded.Food food = appeal.food();
    return food == null ? medicaid : food.alone() ? "7 CFR 273.15" : "7 CFR 273.15; " + medicaid;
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
                    .citing(law(appeal, won ? "42 CFR 431.246" : "42 CFR 431.245"))));
    Optional.ofNullable(appeal.food())
        .map(AppealRecorded.Food::kept)
        .ifPresent(kept -> lead.add(language.line(FOOD_FOR_NOW, kept)));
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
