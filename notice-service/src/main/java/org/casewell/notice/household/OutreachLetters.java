package org.casewell.notice.household;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.casewell.events.Addressee;
import org.casewell.events.Event;
import org.casewell.events.Household;
import org.casewell.events.OutreachDue;
import org.casewell.events.WorkRule;
import org.casewell.notice.archive.LetterComposer;
import org.casewell.notice.archive.Notice;
import org.casewell.notice.archive.WriteLetter;
import org.casewell.notice.paper.Block;
import org.casewell.notice.paper.Heading;
import org.casewell.notice.paper.Language;
import org.casewell.notice.paper.Letter;
import org.casewell.notice.paper.LetterPart;
import org.casewell.notice.paper.NoticeKind;
import org.casewell.notice.paper.Phrase;
import org.casewell.platform.access.Actor;
import org.casewell.platform.messaging.EventHandler;

/** The outreach notice of 42 CFR 435.561 when it goes alone. It is addressed to the person. */
@Singleton
class OutreachLetters implements EventHandler<OutreachDue>, LetterComposer<OutreachDue> {
  private static final Phrase TITLE =
      new Phrase("A work rule for your Medicaid", "Una regla de trabajo para su Medicaid");
  private static final Phrase LEAD =
      new Phrase(
          "{0}: your kind of Medicaid has a work rule from {1}.",
          "{0}: su tipo de Medicaid tiene una regla de trabajo desde el {1}.");
  private static final Phrase TEST =
      new Phrase(
          "A month counts with {0} of household income, or {1} hours of work, service or study. Many people have an exception.",
          "Un mes cuenta con {0} de ingresos del hogar, o con {1} horas de trabajo, servicio o estudio. Muchas personas tienen una excepción.");
  private static final Phrase NO_CHANGE =
      new Phrase(
          "This letter does not change your coverage, and needs no answer. If another letter from us asks for a form or proof, you must still answer that one by its date. Keep your pay stubs and records of hours.",
          "Esta carta no cambia su cobertura, y no necesita respuesta. Si otra carta nuestra le pide un formulario o pruebas, sí debe responderla dentro de su plazo. Guarde sus talones de pago y sus registros de horas.");

  private final WriteLetter writeLetter;

  OutreachLetters(WriteLetter writeLetter) {
    this.writeLetter = writeLetter;
  }

  @Override
  public Class<OutreachDue> type() {
    return OutreachDue.class;
  }

  @Override
  public void handle(OutreachDue due, Actor actor) {
    Household home = due.household();
    var toPerson =
        new Household(
            home.caseId(),
            home.caseNumber(),
            home.state(),
            home.language(),
            new Addressee(due.name().full(), home.addressee().address()),
            false,
            home.representative(),
            home.hearingDays(),
            home.stateProgram(),
            home.reportWorkingDays(),
            home.workRule(),
            home.county());
    writeLetter.toHousehold(
        "outreach " + due.letterId(),
        new OutreachDue(toPerson, due.letterId(), due.personId(), due.name()),
        List.of(due.personId()),
        actor);
  }

  @Override
  public Optional<Event> restAfter(OutreachDue told, Notice notice, Event later) {
    boolean needless =
        new LaterNews(later).tellsDeathOf(told.personId())
            || (later instanceof OutreachDue again && again.personId().equals(told.personId()));
    return needless ? Optional.empty() : Optional.of(told);
  }

  @Override
  public Letter compose(OutreachDue due, Heading heading) {
    Language language = heading.language();
    var letter = new Letter(NoticeKind.ENGAGEMENT_OUTREACH, language.say(TITLE));
    WorkRule rule = due.household().workRule();
    if (rule == null) {
      letter.lacks("the terms of the work rule");
      return letter;
    }
    letter.add(
        LetterPart.RESULT,
        null,
        Block.callout(
            language
                .strong(LEAD, due.name(), rule.start())
                .then(language.say(TEST, rule.income(), rule.hours())),
            language.line(NO_CHANGE)));
    WorkRulePart.add(letter, LetterPart.INFORMATION, rule, true, heading);
    return letter.add(LetterPart.INFORMATION, null, CommonParts.help(heading));
  }
}
