package org.casewell.notice.household;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.casewell.events.AdvanceNotice;
import org.casewell.events.Event;
import org.casewell.events.MatterDropped;
import org.casewell.events.PremiumChanged;
import org.casewell.notice.archive.LetterComposer;
import org.casewell.notice.archive.MatterId;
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

/**
 * Says that a premium has changed. The first month of an increase is counted from the letter's
 * date, so the letter never names a later month than the real one.
 */
@Singleton
class PremiumChangeLetters implements EventHandler<PremiumChanged>, LetterComposer<PremiumChanged> {
  private static final Phrase HIGHER =
      new Phrase("Your premium is going up", "Su prima va a subir");
  private static final Phrase FIRST =
      new Phrase("You will have a monthly premium", "Tendrá una prima mensual");
  private static final Phrase LOWER = new Phrase("Your premium is lower", "Su prima bajó");
  private static final Phrase SAME =
      new Phrase("Your premium is not going up", "Su prima no va a subir");
  private static final Phrase ONE_MONTH = new Phrase("A change for {0}", "Un cambio para {0}");
  private static final Phrase WHO =
      new Phrase("This is for {0}, who has {1}.", "Esto es para {0}, que tiene {1}.");
  private static final Phrase FROM =
      new Phrase(
          "From {0}, the premium is {1} a month. It was {2}.",
          "A partir de {0}, la prima es de {1} al mes. Era de {2}.");
  private static final Phrase FOR_MONTHS =
      new Phrase(
          "From {0} through {1}, the premium is {2} a month. It was {3}.",
          "Desde {0} hasta {1}, la prima es de {2} al mes. Era de {3}.");
  private static final Phrase FOR_MONTH =
      new Phrase(
          "For {0}, the premium is {1}. It was {2}.", "Para {0}, la prima es de {1}. Era de {2}.");
  private static final Phrase STAYS =
      new Phrase(
          "It stays at {0} a month after that, unless another letter from us gives a new amount and its first month.",
          "Después sigue siendo de {0} al mes, salvo que otra carta nuestra indique una nueva cantidad y su primer mes.");
  private static final Phrase CAME_BACK =
      new Phrase(
          "We raised your premium, but our letter about it came back to us. We must tell you first, so we have taken the increase off your bill.",
          "Subimos su prima, pero nos devolvieron la carta que lo explicaba. Debemos avisarle antes, así que quitamos el aumento de su factura.");
  private static final Phrase KEPT =
      new Phrase(
          "The premium stays at {0} a month. This replaces any letter about a higher one.",
          "La prima sigue siendo de {0} al mes. Esta carta reemplaza cualquier otra sobre una prima más alta.");
  private static final Phrase WAIVED =
      new Phrase(
          "We accept your hardship for {0}. You need pay no more for that month, and it stays covered.",
          "Aceptamos su declaración de dificultad para {0}. No tiene que pagar más por ese mes, y sigue con cobertura.");
  private static final Phrase BLOCKED =
      new Phrase(
          "As you asked, there is no coverage and no premium for {0}.",
          "Como usted pidió, no hay cobertura ni prima para {0}.");
  private static final Phrase UNBLOCKED =
      new Phrase(
          "As you asked, {0} is covered again. Its premium of {1} is due on {2}.",
          "Como usted pidió, {0} vuelve a tener cobertura. Su prima de {1} vence el {2}.");
  private static final Phrase UNDO =
      new Phrase(
          "We will not pay for care in that month. Call {0} if you did not ask for this, or want the month back.",
          "No pagaremos la atención de ese mes. Llame al {0} si no pidió esto o si quiere recuperar el mes.");
  private static final Phrase BY_TABLE =
      new Phrase(
          "The premium depends on income. Your household's is {0}% of the poverty guideline.",
          "La prima depende de los ingresos. Los de su hogar son el {0}% del nivel de pobreza.");
  private static final Phrase TELL_US =
      new Phrase(
          "Call {0} if our facts are wrong or your income has changed.",
          "Llame al {0} si nuestros datos son incorrectos o si sus ingresos cambiaron.");
  private static final Phrase KEEP =
      new Phrase(
          "To keep the present premium while you wait, ask by {0}.",
          "Para conservar la prima actual mientras espera, pídala a más tardar el {0}.");

  private final WriteLetter writeLetter;

  PremiumChangeLetters(WriteLetter writeLetter) {
    this.writeLetter = writeLetter;
  }

  @Override
  public Class<PremiumChanged> type() {
    return PremiumChanged.class;
  }

  @Override
  public void handle(PremiumChanged change, Actor actor) {
    writeLetter.toHousehold(
        "premium " + change.changeId(), change, List.of(change.personId()), actor);
  }

  @Override
  public List<MatterId> mattersOf(PremiumChanged change) {
    return change.from() == null ? List.of(new MatterId(change.changeId())) : List.of();
  }

  @Override
  public Optional<Event> restAfter(PremiumChanged told, Notice notice, Event later) {
    boolean dropped =
        later instanceof MatterDropped matter && matter.matterId().equals(told.changeId());
    return dropped || overtakes(later, told, notice.writtenOn())
        ? Optional.empty()
        : Optional.of(told);
  }

  @Override
  public boolean isCorrectedBy(PremiumChanged told, Notice notice, Event later, LocalDate today) {
    return firstMonth(told, notice.writtenOn()).isAfter(YearMonth.from(today))
        && overtakes(later, told, notice.writtenOn());
  }

  /**
   * A new monthly premium takes the place of an increase that waits. Any other change must set all
   * the same months.
   */
  private static boolean overtakes(Event later, PremiumChanged told, LocalDate writtenOn) {
    if (!(later instanceof PremiumChanged change)
        || !change.personId().equals(told.personId())
        || change.changeId().equals(told.changeId())) {
      return false;
    }
    YearMonth through = change.through();
    if (told.from() == null || told.kind() == PremiumChanged.Kind.KEPT) {
      return through == null;
    }
    return (told.kind() == PremiumChanged.Kind.DECREASE)
            == (change.kind() == PremiumChanged.Kind.DECREASE)
        && change.from() != null
        && !change.from().isAfter(firstMonth(told, writtenOn))
        && (through == null
            ? change.kind() == PremiumChanged.Kind.DECREASE
            : told.through() != null && !through.isBefore(told.through()));
  }

  private static YearMonth firstMonth(PremiumChanged change, LocalDate letterDate) {
    return requireNonNullElse(
        change.from(), AdvanceNotice.firstMonthAfter(letterDate, change.noticeDays()));
  }

  @Override
  public Letter compose(PremiumChanged change, Heading heading) {
    Language language = heading.language();
    YearMonth from = firstMonth(change, heading.date());
    String law = change.program().equals("CHIP") ? "42 CFR 457.510" : "42 CFR 447.55";
    var letter =
        new Letter(
            NoticeKind.PREMIUM_CHANGE,
            switch (change.kind()) {
              case INCREASE -> language.say(change.was().signum() == 0 ? FIRST : HIGHER);
              case DECREASE -> language.say(LOWER);
              case KEPT -> language.say(SAME);
              case HARDSHIP, BLOCKED, UNBLOCKED -> language.say(ONE_MONTH, from);
            });
    letter.add(
        LetterPart.RESULT,
        null,
        Block.callout(
            lead(change, from, language),
            language
                .line(
                    WHO,
                    change.name(),
                    ProgramNames.name(change.program(), change.household(), language))
                .then(PremiumStatementLetters.balance(change.balance(), language))));
    letter.add(
        LetterPart.REASONS,
        language.say(CommonParts.WHY),
        Block.bullets(
            Stream.concat(
                    takesBackIncrease(change)
                        ? Stream.of(language.line(CAME_BACK))
                        : Stream.ofNullable(change.reason()).map(Line::of),
                    Stream.ofNullable(change.percentOfPoverty())
                        .map(percent -> language.line(BY_TABLE, percent.toBigInteger())))
                .map(line -> line.citing(law))
                .toList()));
    letter.add(
        LetterPart.NEXT_STEPS,
        language.say(CommonParts.NEXT),
        Block.paragraphs(
            language.line(
                change.kind() == PremiumChanged.Kind.BLOCKED ? UNDO : TELL_US,
                heading.agency().phone())));
    CommonParts.addHearingRights(
        letter,
        change.household(),
        heading,
        change.from() != null
            ? List.of()
            : List.of(
                language
                    .strong(KEEP, letter.deadline(from.atDay(1).minusDays(1)))
                    .citing("42 CFR 431.230")));
    return letter;
  }

  /**
   * Sent bills that are lowered by neither a worker nor the table: the letter of an increase came
   * back.
   */
  private static boolean takesBackIncrease(PremiumChanged change) {
    return change.kind() == PremiumChanged.Kind.DECREASE
        && change.through() != null
        && change.reason() == null
        && change.percentOfPoverty() == null;
  }

  private static Line lead(PremiumChanged change, YearMonth from, Language language) {
    YearMonth through = change.through();
    return switch (change.kind()) {
      case INCREASE, DECREASE ->
          through == null
              ? language.strong(FROM, from, change.amount(), change.was())
              : (through.equals(from)
                      ? language.strong(FOR_MONTH, from, change.amount(), change.was())
                      : language.strong(FOR_MONTHS, from, through, change.amount(), change.was()))
                  .then(takesBackIncrease(change) ? language.say(STAYS, change.amount()) : "");
      case KEPT -> language.strong(KEPT, change.amount());
      case HARDSHIP -> language.strong(WAIVED, from);
      case BLOCKED -> language.strong(BLOCKED, from);
      case UNBLOCKED ->
          language.strong(UNBLOCKED, from, change.amount(), requireNonNull(change.dueOn()));
    };
  }
}
