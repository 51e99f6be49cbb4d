package org.casewell.notice.household;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.casewell.events.MemberResult.Result.APPROVED;
import static org.casewell.events.MemberResult.Result.CHANGED;
import static org.casewell.events.MemberResult.Result.DENIED;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.casewell.events.AdvanceNotice;
import org.casewell.events.Event;
import org.casewell.events.FoodDecided;
import org.casewell.events.MatterDropped;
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
 * The food assistance notices of 7 CFR 273.10(g), 273.13 and 273.14(b). The first month of a lower
 * benefit is counted from the letter's date, so the letter never names a later month than the real
 * one.
 */
@Singleton
class FoodLetters implements EventHandler<FoodDecided>, LetterComposer<FoodDecided> {
  /** 7 CFR 273.15(g). */
  private static final int HEARING_DAYS = 90;

  /** 7 CFR 273.14(c)(2). */
  private static final int REAPPLY_BY_DAY = 15;

  private static final Phrase APPROVED =
      new Phrase("Food assistance is approved", "Se aprobó la asistencia alimentaria");
  private static final Phrase DENIED =
      new Phrase("Food assistance is denied", "Se denegó la asistencia alimentaria");
  private static final Phrase CHANGING =
      new Phrase("Your food assistance is changing", "Su asistencia alimentaria va a cambiar");
  private static final Phrase STAYING =
      new Phrase("Your food assistance stays the same", "Su asistencia alimentaria sigue igual");
  private static final Phrase ENDING =
      new Phrase("Your food assistance is ending", "Su asistencia alimentaria va a terminar");
  private static final Phrase EXPIRING =
      new Phrase(
          "Apply again to keep food assistance",
          "Vuelva a solicitar para conservar la asistencia alimentaria");
  private static final Phrase RESTORING =
      new Phrase(
          "We are adding to your food assistance",
          "Vamos a agregar fondos a su asistencia alimentaria");
  private static final Phrase ADDED =
      new Phrase(
          "We are adding {0} to your benefits, in one payment.",
          "Vamos a agregar {0} a sus beneficios, en un solo pago.");
  private static final Phrase ADDED_FOR = new Phrase("For {0}: {1}.", "Por {0}: {1}.");
  private static final Phrase NEVER_ARRIVED =
      new Phrase(
          "We lowered your food assistance from {1} to {0} a month, but our letter about it came back to us. So we owe you the difference. We will write before we lower it again.",
          "Redujimos su asistencia alimentaria de {1} a {0} al mes, pero nos devolvieron la carta que lo explicaba. Por eso le debemos la diferencia. Le escribiremos antes de volver a reducirla.");
  private static final Phrase GETS =
      new Phrase(
          "Your household gets {0} a month, from {1} through {2}.",
          "Su hogar recibe {0} al mes, desde {1} hasta {2}.");
  private static final Phrase FIRST_MONTH =
      new Phrase("For {0}, your household gets {1}.", "Para {0}, su hogar recibe {1}.");
  private static final Phrase NOT_ELIGIBLE =
      new Phrase(
          "Your household cannot get food assistance (SNAP) now.",
          "Su hogar no puede recibir asistencia alimentaria (SNAP) por ahora.");
  private static final Phrase NEW_AMOUNT =
      new Phrase(
          "From {0}, your household gets {1} a month. It was {2}.",
          "A partir de {0}, su hogar recibe {1} al mes. Antes recibía {2}.");
  private static final Phrase SAME_AMOUNT =
      new Phrase(
          "Your household still gets {0} a month. This replaces any letter about a lower amount.",
          "Su hogar sigue recibiendo {0} al mes. Esta carta reemplaza cualquier otra sobre una cantidad menor.");
  private static final Phrase LAST_MONTH =
      new Phrase(
          "The last month of your food assistance is {0}.",
          "El último mes de su asistencia alimentaria es {0}.");
  private static final Phrase REAPPLY =
      new Phrase(
          "To have no break, apply by {0}. Call {1} for the form, or to apply by phone.",
          "Para no tener interrupción, presente la solicitud a más tardar el {0}. Llame al {1} para pedir el formulario o solicitar por teléfono.");
  private static final Phrase REAPPLY_NOW =
      new Phrase(
          "Apply again now. Call {0} for the form, or to apply by phone.",
          "Vuelva a solicitar ahora. Llame al {0} para pedir el formulario o solicitar por teléfono.");
  private static final Phrase PEOPLE =
      new Phrase("The people counted: {0}.", "Personas que contamos: {0}.");
  private static final Phrase REPORT =
      new Phrase(
          "Tell us when your income, household or housing costs change. Call {0} with any question.",
          "Avísenos cuando cambien sus ingresos, su hogar o sus gastos de vivienda. Llame al {0} si tiene preguntas.");
  private static final Phrase AGAIN =
      new Phrase(
          "You can apply again at any time. Call {0} if our facts are wrong or have changed.",
          "Puede volver a presentar una solicitud en cualquier momento. Llame al {0} si nuestros datos son incorrectos o cambiaron.");
  private static final Phrase HEALTH =
      new Phrase(
          "This letter does not change anyone's health coverage.",
          "Esta carta no cambia la cobertura médica de nadie.");
  private static final Phrase KEEP =
      new Phrase(
          "To keep the present amount while you wait, ask by {0}.",
          "Para conservar la cantidad actual mientras espera, pídala a más tardar el {0}.");
  private static final Phrase REPAY =
      new Phrase(
          "If you lose, you must pay the difference back.",
          "Si pierde, deberá devolver la diferencia.");

  private final WriteLetter writeLetter;

  FoodLetters(WriteLetter writeLetter) {
    this.writeLetter = writeLetter;
  }

  @Override
  public Class<FoodDecided> type() {
    return FoodDecided.class;
  }

  @Override
  public void handle(FoodDecided food, Actor actor) {
    writeLetter.toHousehold("food " + food.decisionId(), food, food.people(), actor);
  }

  @Override
  public List<MatterId> mattersOf(FoodDecided food) {
    return food.from() == null ? List.of(new MatterId(food.decisionId())) : List.of();
  }

  @Override
  public Optional<Event> restAfter(FoodDecided told, Notice notice, Event later) {
    boolean dropped =
        later instanceof MatterDropped matter && matter.matterId().equals(told.decisionId());
    return dropped || overtakes(later, told, notice.writtenOn())
        ? Optional.empty()
        : Optional.of(told);
  }

  @Override
  public boolean isCorrectedBy(FoodDecided told, Notice notice, Event later, LocalDate today) {
    return told.kind() == FoodDecided.Kind.CHANGED
        && firstMonth(told, notice.writtenOn()).isAfter(YearMonth.from(today))
        && overtakes(later, told, notice.writtenOn());
  }

  /**
   * A change gives way to a later one for the same months, and a denial or a reminder to apply
   * gives way to an approval.
   */
  private static boolean overtakes(Event later, FoodDecided told, LocalDate writtenOn) {
    if (!(later instanceof FoodDecided food)
        || food.decisionId().equals(told.decisionId())
        || (!food.people().isEmpty()
            && !told.people().isEmpty()
            && Collections.disjoint(food.people(), told.people()))) {
      return false;
    }
    YearMonth first = firstMonth(told, writtenOn);
    YearMonth from = food.from();
    return switch (told.kind()) {
      case CHANGED ->
          food.kind() == FoodDecided.Kind.CHANGED
              && Objects.equals(food.through(), told.through())
              && (told.from() == null || (from != null && !from.isAfter(first)));
      case EXPIRING -> food.kind() == FoodDecided.Kind.APPROVED;
      case DENIED ->
          food.kind() == FoodDecided.Kind.APPROVED
              && Stream.concat(
                      Stream.ofNullable(from),
                      food.firstMonths().stream().map(FoodDecided.MonthPaid::month))
                  .anyMatch(month -> !month.isAfter(first));
      case APPROVED, RESTORED -> false;
    };
  }

  private static YearMonth firstMonth(FoodDecided food, LocalDate letterDate) {
    return requireNonNullElse(
        food.from(), AdvanceNotice.firstMonthAfter(letterDate, food.noticeDays()));
  }

  @Override
  public Letter compose(FoodDecided food, Heading heading) {
    Language language = heading.language();
    YearMonth from = firstMonth(food, heading.date());
    Letter letter = begin(food, from, heading);
    letter.add(
        LetterPart.REASONS,
        language.say(CommonParts.WHY),
        Block.bullets(
            food.reasons().stream()
                .map(reason -> Line.of(reason.text()).citing(reason.citation()))
                .toList()));
    letter.add(
        LetterPart.NEXT_STEPS,
        language.say(CommonParts.NEXT),
        Block.bullets(
            List.of(
                language.line(
                    food.benefit().signum() > 0 ? REPORT : AGAIN, heading.agency().phone()),
                language.line(HEALTH))));
    CommonParts.addHearingRights(
        letter,
        HEARING_DAYS,
        "7 CFR 273.15",
        heading,
        food.from() != null
            ? List.of()
            : List.of(
                language
                    .strong(KEEP, letter.deadline(from.atDay(1).minusDays(1)))
                    .then(language.say(REPAY))
                    .citing("7 CFR 273.15(k)")));
    return letter;
  }

  private static Letter begin(FoodDecided food, YearMonth from, Heading heading) {
    Language language = heading.language();
    boolean ends = food.benefit().signum() == 0;
    boolean same = food.benefit().compareTo(food.was()) == 0;
    var lead = new ArrayList<Line>();
    Letter letter =
        switch (food.kind()) {
          case APPROVED -> {
            YearMonth through = requireNonNull(food.through());
            if (!from.isAfter(through)) {
              lead.add(language.strong(GETS, food.benefit(), from, through));
            }
            food.firstMonths()
                .forEach(paid -> lead.add(language.line(FIRST_MONTH, paid.month(), paid.amount())));
            yield new Letter(NoticeKind.FOOD_APPROVAL, language.say(APPROVED));
          }
          case DENIED -> {
            lead.add(language.strong(NOT_ELIGIBLE));
            yield new Letter(NoticeKind.FOOD_DENIAL, language.say(DENIED));
          }
          case CHANGED -> {
            lead.add(
                ends
                    ? language.strong(LAST_MONTH, from.minusMonths(1))
                    : same
                        ? language.strong(SAME_AMOUNT, food.benefit())
                        : language.strong(NEW_AMOUNT, from, food.benefit(), food.was()));
            yield new Letter(
                NoticeKind.FOOD_CHANGE, language.say(ends ? ENDING : same ? STAYING : CHANGING));
          }
          case RESTORED -> {
            BigDecimal total =
                food.firstMonths().stream()
                    .map(FoodDecided.MonthPaid::amount)
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
            lead.add(language.strong(ADDED, total));
            food.firstMonths()
                .forEach(paid -> lead.add(language.line(ADDED_FOR, paid.month(), paid.amount())));
            yield new Letter(NoticeKind.FOOD_CHANGE, language.say(RESTORING))
                .add(
                    LetterPart.REASONS,
                    language.say(CommonParts.WHY),
                    Block.paragraphs(
                        language
                            .line(NEVER_ARRIVED, food.was(), food.benefit())
                            .citing("7 CFR 273.13, 273.17")));
          }
          case EXPIRING -> {
            LocalDate by = from.atDay(REAPPLY_BY_DAY);
            lead.add(language.strong(LAST_MONTH, from));
            lead.add(
                by.isBefore(heading.date())
                    ? language.line(REAPPLY_NOW, heading.agency().phone())
                    : language.line(REAPPLY, by, heading.agency().phone()));
            yield new Letter(NoticeKind.FOOD_EXPIRY, language.say(EXPIRING));
          }
        };
    if (!food.names().isEmpty()) {
      lead.add(language.line(PEOPLE, food.names()));
    }
    return letter.add(LetterPart.RESULT, null, Block.of(Block.Shape.CALLOUT, lead));
  }
}
