package org.casewell.notice.household;

import java.util.List;
import java.util.stream.Stream;
import org.casewell.events.Household;
import org.casewell.notice.paper.AgencySettings;
import org.casewell.notice.paper.Block;
import org.casewell.notice.paper.Heading;
import org.casewell.notice.paper.Language;
import org.casewell.notice.paper.Letter;
import org.casewell.notice.paper.LetterPart;
import org.casewell.notice.paper.Line;
import org.casewell.notice.paper.Phrase;

/** The parts that many letters to a household share. */
public final class CommonParts {
  public static final Phrase NEXT = new Phrase("What to do next", "Qué hacer ahora");
  public static final Phrase WHY = new Phrase("Why", "Por qué");

  private static final Phrase IF_WRONG =
      new Phrase("If you think we are wrong", "Si cree que nos equivocamos");
  private static final Phrase RIGHT =
      new Phrase(
          "You have the right to a fair hearing. Ask within {0} days of the day we mail this letter. If you ask by {1}, you are in time.",
          "Tiene derecho a una audiencia imparcial. Pídala dentro de los {0} días siguientes al envío de esta carta. Si la pide a más tardar el {1}, está a tiempo.");
  private static final Phrase HOW =
      new Phrase(
          "To ask, call {0}, or write to or visit us at {1}. Give your case number. The hearing is free.",
          "Para pedirla, llame al {0}, o escríbanos o visítenos en {1}. Dé su número de caso. La audiencia es gratuita.");
  private static final Phrase WHO =
      new Phrase(
          "You may speak for yourself, or bring a lawyer, relative, friend or anyone else. You may see your case file first, and bring papers and witnesses.",
          "Puede hablar por sí mismo o traer a un abogado, familiar, amigo u otra persona. Puede ver antes su expediente y traer documentos y testigos.");
  private static final Phrase FASTER =
      new Phrase(
          "If waiting could put someone's life or health at risk, ask for a faster hearing.",
          "Si la espera puede poner en riesgo la vida o la salud de alguien, pida una audiencia acelerada.");
  private static final Phrase HELP =
      new Phrase(
          "Call {0} for free help in another language, or for this letter in large print or another form.",
          "Llame al {0} para recibir ayuda gratuita en otro idioma, o para recibir esta carta en letra grande u otro formato.");

  private CommonParts() {}

  /** 42 CFR 431.221(d) counts from the mailing, which is never before the letter's date. */
  public static void addHearingRights(
      Letter letter, Household household, Heading heading, List<Line> meanwhile) {
    addHearingRights(
        letter, household.hearingDays(), "42 CFR 431.221, 457.1130", heading, meanwhile);
  }

  static void addHearingRights(
      Letter letter, int days, String law, Heading heading, List<Line> meanwhile) {
    Language language = heading.language();
    AgencySettings agency = heading.agency();
    letter.add(
        LetterPart.HEARING,
        language.say(IF_WRONG),
        Block.paragraphs(
            language.line(RIGHT, days, letter.deadline(heading.date().plusDays(days))).citing(law)),
        Block.bullets(
            Stream.concat(
                    meanwhile.stream(),
                    Stream.of(
                        language.line(HOW, agency.phone(), agency.address()),
                        language.line(WHO),
                        language.line(FASTER)))
                .toList()),
        help(heading));
  }

  public static Block help(Heading heading) {
    return Block.paragraphs(heading.language().line(HELP, heading.agency().phone()));
  }
}
