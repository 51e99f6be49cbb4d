package org.casewell.notice.household;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.casewell.events.PremiumBilled;
import org.casewell.notice.archive.LetterComposer;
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

/** A month's statement of premiums. */
@Singleton
class PremiumStatementLetters
    implements EventHandler<PremiumBilled>, LetterComposer<PremiumBilled> {
  static final Phrase OWED = new Phrase("You owe {0} in all.", "En total debe {0}.");
  static final Phrase CREDIT =
      new Phrase(
          "You have a credit of {0}, which will go to later months.",
          "Tiene un crédito de {0}, que se aplicará a los próximos meses.");
  static final Phrase NOTHING = new Phrase("You owe nothing now.", "Por ahora no debe nada.");
  private static final Phrase TITLE =
      new Phrase("Your premium statement", "Su estado de cuenta de primas");
  private static final Phrase FOR =
      new Phrase(
          "This statement is for {0}, who has {1}.",
          "Este estado de cuenta es de {0}, que tiene {1}.");
  private static final Phrase MONTH = new Phrase("Month", "Mes");
  private static final Phrase CHARGED = new Phrase("Premium", "Prima");
  private static final Phrase UNPAID = new Phrase("Left to pay", "Por pagar");
  private static final Phrase DUE = new Phrase("Due", "Vence");
  private static final Phrase PAY =
      new Phrase(
          "Send your payment, with your case number, to {0}. Call {1} for other ways to pay. A payment goes to the oldest month first.",
          "Envíe su pago, con su número de caso, a {0}. Llame al {1} para conocer otras formas de pago. Cada pago se aplica primero al mes más antiguo.");
  private static final Phrase HARDSHIP =
      new Phrase(
          "If you cannot pay all of a month, tell us in writing by its due date that paying is a hardship. You then will not owe the rest of that month.",
          "Si no puede pagar todo un mes, díganos por escrito, a más tardar en su fecha de vencimiento, que pagar le causa dificultades. Así no deberá el resto de ese mes.");
  private static final Phrase LATE =
      new Phrase(
          "Coverage may end if a month is still unpaid {0} days after it is due. We would write to you first. It does not end for this during a child's year of continuous coverage.",
          "La cobertura puede terminar si un mes sigue sin pagar {0} días después de su vencimiento. Antes le escribiríamos. No termina por este motivo durante el año de cobertura continua de un menor.");
  private static final Phrase LESS =
      new Phrase(
          "Tell us if your income has gone down. Your premium may go down too.",
          "Avísenos si sus ingresos bajaron. Su prima también podría bajar.");

  private final WriteLetter writeLetter;

  PremiumStatementLetters(WriteLetter writeLetter) {
    this.writeLetter = writeLetter;
  }

  @Override
  public Class<PremiumBilled> type() {
    return PremiumBilled.class;
  }

  @Override
  public void handle(PremiumBilled bill, Actor actor) {
    writeLetter.toHousehold(
        "statement " + bill.statementId(), bill, List.of(bill.personId()), actor);
  }

  @Override
  public Letter compose(PremiumBilled bill, Heading heading) {
    Language language = heading.language();
    var steps = new ArrayList<Line>();
    if (bill.balance().signum() > 0) {
      steps.add(language.line(PAY, heading.agency().address(), heading.agency().phone()));
      if (bill.hardship()) {
        steps.add(language.line(HARDSHIP));
      }
      steps.add(language.line(LATE, bill.graceDays()));
    }
    steps.add(language.line(LESS));
    return new Letter(NoticeKind.PREMIUM_STATEMENT, language.say(TITLE))
        .add(
            LetterPart.RESULT,
            null,
            Block.callout(
                Line.strong(balance(bill.balance(), language)),
                language.line(
                    FOR,
                    bill.name(),
                    ProgramNames.name(bill.program(), bill.household(), language))),
            Block.plainTable(
                List.of(
                    new Block.Column(language.say(MONTH), 30),
                    new Block.Column(language.say(CHARGED), 17),
                    new Block.Column(language.say(UNPAID), 18),
                    new Block.Column(language.say(DUE), 35)),
                bill.months().stream()
                    .map(
                        month ->
                            Stream.of(month.month(), month.charged(), month.unpaid(), month.dueOn())
                                .map(language::write)
                                .toList())
                    .toList()))
        .add(
            LetterPart.NEXT_STEPS,
            language.say(CommonParts.NEXT),
            Block.bullets(steps),
            CommonParts.help(heading));
  }

  static String balance(BigDecimal balance, Language language) {
    return balance.signum() == 0
        ? language.say(NOTHING)
        : language.say(balance.signum() > 0 ? OWED : CREDIT, balance.abs());
  }
}
