package org.casewell.notice.household;

import static org.casewell.events.MemberResult.Result.MOVES;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.casewell.events.AdvanceNotice;
import org.casewell.events.ClosureProposed;
import org.casewell.events.Event;
import org.casewell.events.MemberResult;
import org.casewell.events.Name;
import org.casewell.notice.archive.LetterComposer;
import org.casewell.notice.archive.MatterId;
import org.casewell.notice.archive.Notice;
import org.casewell.notice.archive.WriteLetter;
import org.casewell.notice.paper.Block;
import org.casewell.notice.paper.Enclosures;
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
 * The notice that coverage ends or becomes less. Until the last covered day is fixed, the letter
 * counts the advance notice period from its own date.
 */
@Singleton
class ClosureLetters implements EventHandler<ClosureProposed>, LetterComposer<ClosureProposed> {
  /** Five days for the mail and ten to ask: 42 CFR 431.231(c)(2). */
  private static final int DAYS_WITHOUT_ADVANCE_NOTICE = 15;

  private static final Phrase ENDING =
      new Phrase("Health coverage is ending", "La cobertura médica va a terminar");
  private static final Phrase ENDED =
      new Phrase("Health coverage has ended", "La cobertura médica terminó");
  private static final Phrase CHANGING =
      new Phrase("Health coverage is changing", "La cobertura médica va a cambiar");
  private static final Phrase CORRECTED =
      new Phrase(
          "Correction: your coverage lasts longer", "Corrección: su cobertura dura más tiempo");
  private static final Phrase ANOTHER =
      new Phrase(
          "Another reason why coverage is ending", "Otro motivo por el que termina la cobertura");
  private static final Phrase LIMITED =
      new Phrase("Health coverage for a limited time", "Cobertura médica por tiempo limitado");
  private static final Phrase DEATH =
      new Phrase(
          "We were told of a death in your family",
          "Nos informaron de un fallecimiento en su familia");
  private static final Phrase TELL_IF_WRONG =
      new Phrase(
          "You need do nothing. Call us if this is wrong.",
          "No tiene que hacer nada. Llámenos si esto es incorrecto.");
  private static final Phrase LAST_DAY =
      new Phrase(
          "{0}: the last day of coverage is {1}.", "{0}: el último día de cobertura es el {1}.");
  private static final Phrase NO_COVERAGE_FROM =
      new Phrase("There is no coverage from {0}.", "No hay cobertura a partir del {0}.");
  private static final Phrase MOVES =
      new Phrase(
          "{0}: the last day of the present coverage is {1}.",
          "{0}: el último día de la cobertura actual es el {1}.");
  private static final Phrase NO_GAP =
      new Phrase(
          "Other coverage goes on after that, as the table shows.",
          "Después continúa otra cobertura, como muestra la tabla.");
  private static final Phrase LATE =
      new Phrase(
          "Our last letter went out late, so its date was too early. This date replaces it.",
          "Nuestra última carta se envió tarde, así que su fecha era demasiado temprana. Esta fecha la reemplaza.");
  private static final Phrase SECOND =
      new Phrase(
          "We have also written about another reason, which may end coverage sooner. This letter holds even if that one is cleared up.",
          "También le escribimos sobre otro motivo, que puede terminar la cobertura antes. Esta carta vale aunque ese motivo se resuelva.");
  private static final Phrase SOONER =
      new Phrase(
          "That day comes from another letter of ours. Even if it changes, the reason in this letter ends coverage on {0}.",
          "Esa fecha viene de otra carta nuestra. Aunque cambie, el motivo de esta carta termina la cobertura el {0}.");
  private static final Phrase NOT_ASKED =
      new Phrase(
          "If you did not ask for this, or have changed your mind, call {0} now.",
          "Si usted no pidió esto, o cambió de opinión, llame ahora al {0}.");
  private static final Phrase LATE_PROOF =
      new Phrase(
          "If you send proof of the work rule within 90 days after coverage ends, it counts as a new application. You need not fill in another.",
          "Si envía la prueba de la regla de trabajo dentro de los 90 días siguientes al fin de la cobertura, cuenta como una nueva solicitud. No tiene que llenar otra.");
  private static final Phrase TOLD_OF_DEATH =
      new Phrase("We were told that {0} died on {1}.", "Nos informaron que {0} falleció el {1}.");
  private static final Phrase ON_RECORD =
      new Phrase(
          "We have noted this on the case. If it changes any benefit, another letter will say so.",
          "Lo anotamos en el caso. Si esto cambia algún beneficio, se lo diremos en otra carta.");
  private static final Phrase SORRY =
      new Phrase("We are sorry for your loss.", "Lamentamos su pérdida.");
  private static final Phrase BILLS =
      new Phrase(
          "Providers can still bill us for care through {0}. Call us if any of this is wrong.",
          "Los proveedores aún pueden cobrarnos la atención recibida hasta el {0}. Llámenos si algo de esto es incorrecto.");
  private static final Phrase TELL_US =
      new Phrase(
          "If our facts are wrong or have changed, call {0} now.",
          "Si nuestros datos son incorrectos o cambiaron, llame ahora al {0}.");
  private static final Phrase MAY_KEEP =
      new Phrase(
          "You may be able to keep coverage.", "Es posible que pueda conservar la cobertura.");
  private static final Phrase CARD =
      new Phrase(
          "Do not use the card of {0} after {1}.", "No use la tarjeta de {0} después del {1}.");
  private static final Phrase KEEP =
      new Phrase(
          "To keep coverage while you wait, ask by {0}.",
          "Para conservar la cobertura mientras espera, pídala a más tardar el {0}.");
  private static final Phrase UNTIL =
      new Phrase(
          "It then goes on until the hearing is decided.",
          "Así continuará hasta que se decida la audiencia.");

  private final WriteLetter writeLetter;
  private final ClosureOutcomeRepository outcomes;

  ClosureLetters(WriteLetter writeLetter, ClosureOutcomeRepository outcomes) {
    this.writeLetter = writeLetter;
    this.outcomes = outcomes;
  }

  @Override
  public Class<ClosureProposed> type() {
    return ClosureProposed.class;
  }

  @Override
  public boolean isUrgent(ClosureProposed closure) {
    return true;
  }

  @Override
  public void handle(ClosureProposed closure, Actor actor) {
    if (!outcomes.isLifted(closure.closureId())) {
      writeLetter.toHousehold(
          "closure " + closure.closureId(),
          closure,
          DecisionLetters.peopleOf(closure.results()),
          actor);
    }
  }

  @Override
  public List<MatterId> mattersOf(ClosureProposed closure) {
    return Stream.concat(
            Stream.of(new MatterId(closure.closureId())),
            DecisionLetters.requestOf(closure.results()).stream())
        .toList();
  }

  @Override
  public Optional<Event> restAfter(ClosureProposed told, Notice notice, Event later) {
    return new ClosureRevision(told, notice, later).rest();
  }

  @Override
  public boolean isCorrectedBy(ClosureProposed told, Notice notice, Event later, LocalDate today) {
    return new ClosureRevision(told, notice, later)
        .isCorrection(outcomes.isLifted(told.closureId()), today);
  }

  @Override
  public Letter compose(ClosureProposed closure, Heading heading) {
    Language language = heading.language();
    AdvanceNotice notice = closure.notice();
    LocalDate lastDay =
        outcomes
            .fixedDay(closure.closureId())
            .orElse(
                notice == null ? closure.lastCoveredDay() : notice.lastCoveredDay(heading.date()));
    var part = new ResultsPart(closure.household(), closure.results(), heading, lastDay);
    boolean death = closure.reason().equals("DEATH");
    if (death
        && closure.results().people().stream().allMatch(person -> person.coverage().isEmpty())) {
      return deathAlone(closure, part.namesOf(MemberResult.Result.ENDS), lastDay, heading);
    }
    var letter =
        new Letter(
            NoticeKind.CLOSURE,
            language.say(
                heading.correction()
                    ? CORRECTED
                    : closure.secondReason()
                        ? ANOTHER
                        : closure.reason().equals("PERIOD_ENDED")
                            ? LIMITED
                            : death && !wasCovered(closure)
                                ? DEATH
                                : !part.any(MemberResult.Result.ENDS)
                                    ? CHANGING
                                    : lastDay.isBefore(heading.date()) || death ? ENDED : ENDING));
    letter.endsCoverageOn(lastDay);
    if (!part.any(MemberResult.Result.ENDS, MemberResult.Result.MOVES)) {
      letter.lacks("the people whose coverage ends");
    }
    part.addTo(letter, lead(closure, part, lastDay, heading));
    if (closure.noticeCode() != null) {
      letter.add(
          LetterPart.REASONS,
          null,
          Block.paragraphs(language.line(ResultsPart.CODE, closure.noticeCode())));
    }
    if (death) {
      letter.add(
          LetterPart.NEXT_STEPS,
          language.say(CommonParts.NEXT),
          Block.paragraphs(
              wasCovered(closure) ? language.line(BILLS, lastDay) : language.line(TELL_IF_WRONG)));
    } else {
      Line tellUs =
          closure.reason().equals("OWN_REQUEST")
              ? language.strong(NOT_ASKED, heading.agency().phone())
              : language.strong(TELL_US, heading.agency().phone()).then(language.say(MAY_KEEP));
      if (closure.reason().equals("ENGAGEMENT_NOT_SHOWN")
          || (closure.reason().equals("NOT_RENEWED")
              && !part.reasonsCoded(WorkRulePart.NOT_SHOWN).isEmpty())) {
        tellUs = tellUs.then(language.say(LATE_PROOF)).citing("42 CFR 435.558(f)");
      }
      part.addNextSteps(
          letter,
          Stream.concat(
                  Stream.of(tellUs),
                  part.lastDays(MemberResult.Result.ENDS).entrySet().stream()
                      .map(same -> language.line(CARD, same.getValue(), same.getKey())))
              .toList());
    }
    LocalDate grace = heading.date().plusDays(DAYS_WITHOUT_ADVANCE_NOTICE);
    LocalDate keepBy = notice == null && grace.isAfter(lastDay) ? grace : lastDay;
    CommonParts.addHearingRights(
        letter,
        closure.household(),
        heading,
        death || closure.afterHearing() || keepBy.isBefore(heading.date())
            ? List.of()
            : List.of(
                language
                    .strong(KEEP, letter.deadline(keepBy))
                    .then(language.say(UNTIL))
                    .citing("42 CFR 431.230")));
    return letter;
  }

  /**
   * To a household that has no health coverage to speak of, as when it gets only food assistance.
   */
  private static Letter deathAlone(
      ClosureProposed closure, List<Name> dead, LocalDate day, Heading heading) {
    Language language = heading.language();
    var letter = new Letter(NoticeKind.CLOSURE, language.say(DEATH));
    letter.endsCoverageOn(day);
    letter
        .add(
            LetterPart.RESULT,
            null,
            Block.callout(language.line(SORRY), language.strong(TOLD_OF_DEATH, dead, day)))
        .add(LetterPart.REASONS, null, Block.paragraphs(language.line(ON_RECORD)))
        .add(
            LetterPart.NEXT_STEPS,
            language.say(CommonParts.NEXT),
            Block.paragraphs(language.line(TELL_IF_WRONG)));
    if (closure.noticeCode() != null) {
      letter.add(
          LetterPart.REASONS,
          null,
          Block.paragraphs(language.line(ResultsPart.CODE, closure.noticeCode())));
    }
    CommonParts.addHearingRights(
        letter,
        closure.household().hearingDays(),
        "7 CFR 273.15; 42 CFR 431.221",
        heading,
        List.of());
    return letter;
  }

  private static List<Line> lead(
      ClosureProposed closure, ResultsPart part, LocalDate lastDay, Heading heading) {
    Language language = heading.language();
    boolean death = closure.reason().equals("DEATH");
    var lead = new ArrayList<Line>();
    if (death) {
      lead.add(language.line(SORRY));
    }
    lead.addAll(
        DecisionLetters.approvals(
            part,
            language,
            person ->
                person.result() == MemberResult.Result.APPROVED || getsFirstCard(closure, person)));
    if (part.any(MemberResult.Result.ENDS) && (!death || wasCovered(closure))) {
      part.lastDays(MemberResult.Result.ENDS)
          .forEach(
              (day, names) ->
                  lead.add(
                      language
                          .strong(LAST_DAY, names, day)
                          .then(death ? "" : language.say(NO_COVERAGE_FROM, day.plusDays(1)))));
    }
    if (part.any(MemberResult.Result.MOVES)) {
      part.lastDays(MemberResult.Result.MOVES)
          .forEach(
              (day, names) ->
                  lead.add(language.strong(MOVES, names, day).then(language.say(NO_GAP))));
    }
    if (!death) {
      closure
          .results()
          .people()
          .forEach(person -> MedicareCosts.lostBy(person, lastDay, language).ifPresent(lead::add));
    }
    lead.addAll(DecisionLetters.renewals(part, language));
    boolean endsSooner =
        !death
            && part.lastDays(MemberResult.Result.ENDS, MemberResult.Result.MOVES).keySet().stream()
                .anyMatch(lastDay::isAfter);
    if (endsSooner) {
      lead.add(language.line(SOONER, lastDay));
    } else if (heading.correction()) {
      lead.add(language.line(LATE));
    } else if (closure.secondReason() && heading.replaces() == null) {
      lead.add(language.line(SECOND));
    }
    lead.addAll(DecisionLetters.continuations(part, language));
    return lead;
  }

  private static boolean wasCovered(ClosureProposed closure) {
    return closure.results().people().stream()
        .anyMatch(person -> ResultsPart.loses(person) && !person.coverage().isEmpty());
  }

  /** Someone can be approved and closed in one letter, and must hear of both. */
  static boolean getsFirstCard(ClosureProposed closure, MemberResult person) {
    return closure.results().enclosures().stream()
        .anyMatch(
            enclosure -> Enclosures.isCard(enclosure) && person.name().equals(enclosure.person()));
  }
}
