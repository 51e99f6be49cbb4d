package org.casewell.notice.household;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.casewell.events.Household;
import org.casewell.events.Inquiry;
import org.casewell.events.MemberResult;
import org.casewell.events.Name;
import org.casewell.events.Results;
import org.casewell.events.WorkRule;
import org.casewell.notice.paper.Block;
import org.casewell.notice.paper.Heading;
import org.casewell.notice.paper.Language;
import org.casewell.notice.paper.Letter;
import org.casewell.notice.paper.LetterPart;
import org.casewell.notice.paper.Line;
import org.casewell.notice.paper.Phrase;
import org.casewell.notice.paper.Section;
import org.jspecify.annotations.Nullable;

/**
 * The part of a letter that explains community engagement. It makes a request the notice of
 * noncompliance of 42 CFR 435.558(c), and any letter the outreach notice of 435.561(c). A letter
 * has it once.
 */
final class WorkRulePart {
  static final String NOT_SHOWN = "ENGAGEMENT_NOT_SHOWN";

  private static final Phrase HEADING = new Phrase("The work rule", "La regla de trabajo");
  private static final Phrase SEE =
      new Phrase(
          "{0}: this kind of Medicaid has a work rule from {1}. This letter explains the rule and its exceptions.",
          "{0}: este tipo de Medicaid tiene una regla de trabajo desde el {1}. Esta carta explica la regla y sus excepciones.");
  private static final Phrase WHO =
      new Phrase(
          "From {0}, people who have Medicaid as adults aged 19 to 64 must meet a work rule or have an exception. The law calls it community engagement.",
          "Desde el {0}, quienes tienen Medicaid como adultos de 19 a 64 años deben cumplir una regla de trabajo o tener una excepción. La ley la llama participación comunitaria.");
  private static final Phrase HOW =
      new Phrase(
          "Any one of these meets the rule for a month",
          "Basta una de estas opciones para cumplir la regla en un mes");
  private static final Phrase INCOME =
      new Phrase(
          "Household income of at least {0}. Seasonal workers may use their average.",
          "Ingresos del hogar de al menos {0}. Los trabajadores de temporada pueden usar su promedio.");
  private static final Phrase HOURS =
      new Phrase(
          "At least {0} hours of work, community service, a work program or study, in any mix.",
          "Al menos {0} horas de trabajo, servicio comunitario, programa de trabajo o estudio, en cualquier combinación.");
  private static final Phrase FEDERAL_TEST =
      new Phrase(
          "At least 80 hours of work, community service, a work program or study, or household income of 80 times the federal minimum wage.",
          "Al menos 80 horas de trabajo, servicio comunitario, programa de trabajo o estudio, o ingresos del hogar de 80 veces el salario mínimo federal.");
  private static final Phrase STUDY =
      new Phrase("Being a student at least half time.", "Ser estudiante al menos a medio tiempo.");
  private static final Phrase EXCLUDED =
      new Phrase("The rule does not apply to someone who", "La regla no se aplica a quien");

  /** 42 CFR 435.554(c). */
  private static final List<Phrase> EXCLUSIONS =
      List.of(
          new Phrase(
              "Is a parent or caregiver of a child under 14, or of a person with a disability.",
              "Es padre, madre o cuidador de un menor de 14 años o de una persona con discapacidad."),
          new Phrase(
              "Is pregnant, or has the coverage that follows a pregnancy.",
              "Está embarazada o tiene la cobertura que sigue a un embarazo."),
          new Phrase(
              "Is blind or disabled, or has a serious physical or mental condition or an addiction.",
              "Es ciego, tiene una discapacidad, una afección física o mental grave o una adicción."),
          new Phrase(
              "Is in drug or alcohol treatment.", "Está en tratamiento por drogas o alcohol."),
          new Phrase(
              "Gets food assistance (SNAP) and is under its work rules, or meets the work rules of cash assistance (TANF).",
              "Recibe asistencia alimentaria (SNAP) y está sujeto a sus reglas de trabajo, o cumple las reglas de trabajo de la asistencia en efectivo (TANF)."),
          new Phrase(
              "Is an American Indian or Alaska Native.",
              "Es indígena americano o nativo de Alaska."),
          new Phrase(
              "Left foster care as an adult and is under 26.",
              "Salió del cuidado de crianza al llegar a la edad adulta y es menor de 26 años."),
          new Phrase(
              "Is a veteran with a total disability rating.",
              "Es veterano con una calificación de discapacidad total."),
          new Phrase("Is in jail or prison.", "Está en la cárcel o en prisión."));

  private static final Phrase EXCUSED =
      new Phrase(
          "A month is excused if any of that was true for part of it. So is a month in which the person was under 19, or had Medicare or another kind of Medicaid. So are the three months after leaving jail or prison.",
          "Un mes queda exento si algo de eso fue cierto durante parte del mes. También un mes en que la persona era menor de 19 años o tenía Medicare u otro tipo de Medicaid, y los tres meses siguientes a salir de la cárcel.");
  private static final Phrase HARDSHIPS =
      new Phrase(
          "A hardship can excuse a month too. Ask us if the person stayed in a hospital or nursing home, or had to travel far for serious medical care for themselves or a dependent. We also excuse months in which your county has a federally declared disaster, or is approved for high unemployment.",
          "Una dificultad también puede eximir un mes. Pídalo si la persona estuvo en un hospital o un hogar de ancianos, o tuvo que viajar lejos por atención médica seria, propia o de un dependiente. También eximimos los meses en que su condado tiene un desastre declarado por el gobierno federal, o fue aprobado por desempleo alto.");
  private static final Phrase WHEN = new Phrase("When we check", "Cuándo lo revisamos");
  private static final Phrase APPLYING_ONE =
      new Phrase(
          "To apply, the rule must be met in the month before the application.",
          "Para solicitar, hay que cumplir la regla en el mes anterior a la solicitud.");
  private static final Phrase APPLYING =
      new Phrase(
          "To apply, the rule must be met in each of the {0} months before the application.",
          "Para solicitar, hay que cumplir la regla en cada uno de los {0} meses anteriores a la solicitud.");
  private static final Phrase RENEWING =
      new Phrase(
          "At each renewal, it must be met in at least {0} of the months since our last review.",
          "En cada renovación, hay que cumplirla en al menos {0} de los meses desde nuestra última revisión.");
  private static final Phrase BETWEEN =
      new Phrase(
          "Between renewals, we also check every {0} months.",
          "Entre renovaciones, también lo revisamos cada {0} meses.");
  private static final Phrase MONTHLY =
      new Phrase(
          "Between renewals, we also check every month.",
          "Entre renovaciones, también lo revisamos cada mes.");
  private static final Phrase NOT_BETWEEN =
      new Phrase("We do not check between renewals.", "No lo revisamos entre renovaciones.");
  private static final Phrase RECORDS_FIRST =
      new Phrase(
          "We look at our own records first. If we need proof, we will write and give you at least 30 days.",
          "Primero miramos nuestros registros. Si necesitamos pruebas, le escribiremos y le daremos al menos 30 días.");
  private static final Phrase AT_STAKE =
      new Phrase("If the rule is not met", "Si no se cumple la regla");
  private static final Phrase COST =
      new Phrase(
          "Someone who does not meet the rule and has no exception is denied Medicaid or loses it. They cannot get the tax credit for a Marketplace plan either. They can apply to us again at any time, by phone, by mail or in person.",
          "A quien no cumple la regla ni tiene una excepción se le niega o se le termina Medicaid. Tampoco puede recibir el crédito fiscal para un plan del Mercado. Puede volver a presentarnos una solicitud en cualquier momento, por teléfono, por correo o en persona.");
  private static final Phrase NOT_YET =
      new Phrase(
          "For now, this state does not deny or end Medicaid for this. That can change, and then the following will apply.",
          "Por ahora, este estado no niega ni termina Medicaid por este motivo. Eso puede cambiar, y entonces se aplicará lo siguiente.");
  private static final Phrase PROOF = new Phrase("What to tell us", "Qué debe informarnos");
  private static final Phrase PAPERS =
      new Phrase(
          "Send pay stubs, time sheets, or a letter from a school, program or doctor. If you have no papers, tell us anyway.",
          "Envíe talones de pago, hojas de horas o una carta de una escuela, un programa o un médico. Si no tiene documentos, avísenos de todos modos.");
  private static final Phrase REPORT =
      new Phrase(
          "Tell us whenever an exception or a reason to excuse a month starts or ends. Call {0}, or write to or visit us at {1}.",
          "Avísenos cada vez que empiece o termine una excepción o un motivo para eximir un mes. Llame al {0}, o escríbanos o visítenos en {1}.");

  private WorkRulePart() {}

  /** A line near the top that points those who get outreach to this part. */
  static Optional<Line> lead(Household household, Results results, Language language) {
    List<Name> names =
        results.people().stream()
            .filter(person -> results.outreach().contains(person.personId()))
            .map(MemberResult::name)
            .toList();
    return Optional.ofNullable(household.workRule())
        .filter(rule -> !names.isEmpty())
        .map(rule -> language.line(SEE, names, rule.start()));
  }

  /**
   * Adds the part if the letter gives outreach, asks for proof of the rule, or refuses anyone for
   * it.
   */
  static void addTo(Letter letter, Household household, Results results, Heading heading) {
    Inquiry inquiry = results.inquiry();
    boolean asks =
        inquiry != null
            && inquiry.items().stream().anyMatch(item -> item.kind().equals("ENGAGEMENT"));
    boolean refuses =
        results.people().stream()
            .anyMatch(person -> OtherCoverageAdvice.hasReason(person, NOT_SHOWN));
    if (asks || refuses || !results.outreach().isEmpty()) {
      add(
          letter,
          asks ? LetterPart.REQUEST : LetterPart.INFORMATION,
          household.workRule(),
          !results.outreach().isEmpty(),
          heading);
    }
  }

  /**
   * An event that was stored before events carried the terms has none, and gets the federal test.
   */
  static void add(
      Letter letter, LetterPart part, @Nullable WorkRule rule, boolean outreach, Heading heading) {
    Language language = heading.language();
    var blocks = new ArrayList<Block>();
    if (rule != null) {
      blocks.add(
          Block.paragraphs(
              language
                  .line(WHO, rule.start())
                  .citing(outreach ? "42 CFR 435.550-435.561" : "42 CFR 435.550-435.558")));
    }
    blocks.add(Block.subheading(language.say(HOW)));
    blocks.add(
        Block.bullets(
            rule == null
                ? List.of(
                    language.line(FEDERAL_TEST).citing("42 CFR 435.552"), language.line(STUDY))
                : List.of(
                    language.line(INCOME, rule.income()),
                    language.line(HOURS, rule.hours()),
                    language.line(STUDY))));
    blocks.add(Block.subheading(language.say(EXCLUDED)));
    blocks.add(Block.bullets(EXCLUSIONS.stream().map(language::line).toList()));
    blocks.add(Block.paragraphs(language.line(EXCUSED)));
    if (rule != null && rule.hardships()) {
      blocks.add(Block.paragraphs(language.line(HARDSHIPS)));
    }
    if (rule != null && outreach) {
      blocks.add(Block.subheading(language.say(WHEN)));
      blocks.add(Block.bullets(checks(rule, language)));
    }
    blocks.add(Block.subheading(language.say(AT_STAKE)));
    blocks.add(
        Block.paragraphs(
            rule == null || rule.enforced()
                ? language.line(COST)
                : language.line(NOT_YET).then(language.say(COST))));
    blocks.add(Block.subheading(language.say(PROOF)));
    Line report = language.line(REPORT, heading.agency().phone(), heading.agency().address());
    blocks.add(
        outreach && part != LetterPart.REQUEST
            ? Block.paragraphs(report)
            : Block.paragraphs(language.line(PAPERS), report));
    letter.add(new Section(part, language.say(HEADING), blocks, null));
  }

  private static List<Line> checks(WorkRule rule, Language language) {
    Integer between = rule.monthsBetweenChecks();
    return List.of(
        rule.applicationMonths() == 1
            ? language.line(APPLYING_ONE)
            : language.line(APPLYING, rule.applicationMonths()),
        language
            .line(RENEWING, rule.renewalMonths())
            .then(
                between == null
                    ? language.say(NOT_BETWEEN)
                    : between == 1 ? language.say(MONTHLY) : language.say(BETWEEN, between)),
        language.line(RECORDS_FIRST));
  }
}
