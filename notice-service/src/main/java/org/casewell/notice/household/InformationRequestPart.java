package org.casewell.notice.household;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Map;
import java.util.Optional;
import org.casewell.events.Inquiry;
import org.casewell.events.MemberResult;
import org.casewell.events.MonthsAssessed;
import org.casewell.notice.paper.Block;
import org.casewell.notice.paper.Heading;
import org.casewell.notice.paper.Language;
import org.casewell.notice.paper.Letter;
import org.casewell.notice.paper.LetterPart;
import org.casewell.notice.paper.Line;
import org.casewell.notice.paper.Phrase;

/** The part of a letter that says what to send, and by when. */
final class InformationRequestPart {
  static final Phrase TITLE = new Phrase("We need more information", "Necesitamos más información");

  private static final Phrase HEADING =
      new Phrase("What we need from you", "Lo que necesitamos de usted");
  private static final Phrase NEEDED =
      new Phrase("We need information about {0}.", "Necesitamos información sobre {0}.");
  private static final Phrase BY =
      new Phrase("Please answer by {0}.", "Por favor responda a más tardar el {0}.");
  private static final Phrase HOW =
      new Phrase(
          "Call {0}, or mail or bring it to {1}. Give your case number. If you need help or more time, call us before that day.",
          "Llame al {0}, o envíelo o tráigalo a {1}. Dé su número de caso. Si necesita ayuda o más tiempo, llámenos antes de esa fecha.");
  private static final Phrase OTHERWISE =
      new Phrase(
          "If we do not hear from you, we may have to deny or end coverage for the people it affects. We would write to you first.",
          "Si no recibimos respuesta, es posible que tengamos que negar o terminar la cobertura de las personas afectadas. Antes le escribiríamos.");
  private static final Phrase ONE_MONTH =
      new Phrase("We need it for {0}.", "La necesitamos para {0}.");
  private static final Phrase MONTHS =
      new Phrase(
          "We need it for {0} of the months from {1} through {2}.",
          "La necesitamos para {0} de los meses desde {1} hasta {2}.");
  private static final Phrase MEANWHILE =
      new Phrase(
          "Waiting for this proof does not hold up coverage.",
          "La espera de esta prueba no retrasa la cobertura.");

  private static final Map<String, Phrase> ITEMS =
      Map.ofEntries(
          Map.entry(
              "INCOME",
              new Phrase(
                  "Proof of income, such as pay stubs or a benefit letter.",
                  "Prueba de ingresos, como talones de pago o una carta de beneficios.")),
          Map.entry(
              "RESOURCES",
              new Phrase(
                  "What this person owns and what it is worth, such as bank accounts.",
                  "Lo que posee esta persona y cuánto vale, como cuentas bancarias.")),
          Map.entry(
              "SSI_HISTORY",
              new Phrase(
                  "Whether this person has ever had SSI, and when and why it ended.",
                  "Si esta persona recibió SSI alguna vez, y cuándo y por qué terminó.")),
          Map.entry(
              "RESIDENCY",
              new Phrase(
                  "Proof of where this person lives.", "Prueba de dónde vive esta persona.")),
          Map.entry(
              "IDENTITY",
              new Phrase(
                  "Proof of who this person is.", "Prueba de la identidad de esta persona.")),
          Map.entry(
              "SSN",
              new Phrase(
                  "A Social Security number, or proof of applying for one.",
                  "Un número de Seguro Social, o prueba de haberlo solicitado.")),
          Map.entry(
              "HOUSEHOLD",
              new Phrase(
                  "Where this person lives now, and with whom.",
                  "Dónde vive ahora esta persona, y con quién.")),
          Map.entry(
              "CHANGE",
              new Phrase(
                  "Proof of the change that was reported. We must review coverage because of it.",
                  "Prueba del cambio que se informó. Por ese cambio debemos revisar la cobertura.")),
          Map.entry(
              "CITIZENSHIP",
              new Phrase(
                  "Whether this person is a US citizen.",
                  "Si esta persona tiene ciudadanía de los EE. UU.")),
          Map.entry(
              "IMMIGRATION_STATUS",
              new Phrase(
                  "This person's immigration status.", "El estatus migratorio de esta persona.")),
          Map.entry(
              "IMMIGRATION_DATE",
              new Phrase(
                  "The date this person got their immigration status.",
                  "La fecha en que esta persona obtuvo su estatus migratorio.")),
          Map.entry(
              "PROOF_OF_STATUS",
              new Phrase(
                  "Proof of US citizenship or immigration status, such as a passport, birth certificate or green card.",
                  "Prueba de ciudadanía de los EE. UU. o de estatus migratorio, como un pasaporte, un acta de nacimiento o una tarjeta de residente.")),
          Map.entry(
              "AREA",
              new Phrase(
                  "The city or county where this person lives.",
                  "La ciudad o el condado donde vive esta persona.")),
          Map.entry(
              "ACTIVITY_HOURS",
              new Phrase(
                  "Hours of work, study or service each month.",
                  "Las horas de trabajo, estudio o servicio de cada mes.")),
          Map.entry(
              "ENGAGEMENT",
              new Phrase(
                  "Proof of work, study or service, or of an exception.",
                  "Prueba de trabajo, estudio o servicio, o de una excepción.")),
          Map.entry(
              "OTHER_INSURANCE",
              new Phrase(
                  "Details of any other health insurance.",
                  "Los datos de cualquier otro seguro médico.")),
          Map.entry(
              "DISABILITY",
              new Phrase(
                  "Medical records about this person's disability or blindness.",
                  "Expedientes médicos sobre la discapacidad o ceguera de esta persona.")),
          Map.entry(
              "ACCIDENT",
              new Phrase(
                  "The enclosed accident questionnaire, filled in.",
                  "El cuestionario adjunto sobre el accidente, completado.")),
          Map.entry(
              "INTERVIEW",
              new Phrase(
                  "A call to set up an interview.", "Una llamada para programar una entrevista.")),
          Map.entry("OTHER", new Phrase("", "")));

  private static final String MISSING_CODE = "MISSING_";
  private static final Phrase MISSING = new Phrase("We did not get:", "No recibimos:");

  private InformationRequestPart() {}

  /**
   * The line for a reason that names something asked for and not sent; nothing for any other
   * reason.
   */
  static Optional<Line> missing(MemberResult.Ground reason, Language language) {
    return Optional.of(reason.code())
        .filter(code -> code.startsWith(MISSING_CODE))
        .map(code -> ITEMS.get(code.substring(MISSING_CODE.length())))
        .map(what -> language.line(MISSING).then(language.say(what)).then(reason.text()));
  }

  static Line lead(Letter letter, Inquiry inquiry, Heading heading) {
    return deadline(letter, inquiry, heading)
        .then(
            heading
                .language()
                .say(
                    NEEDED,
                    inquiry.items().stream().map(Inquiry.Item::person).distinct().toList()));
  }

  private static Line deadline(Letter letter, Inquiry inquiry, Heading heading) {
    return heading.language().strong(BY, letter.deadline(dueOn(inquiry, heading)));
  }

  static LocalDate dueOn(Inquiry inquiry, Heading heading) {
    LocalDate counted = heading.date().plusDays(inquiry.days());
    LocalDate set = inquiry.dueOn();
    // A day that had passed before it was first asked for is a fault; any other gives way to the
    // full time.
    boolean keepsSetDay = set != null && (set.isAfter(counted) || set.isBefore(inquiry.askedOn()));
    return keepsSetDay ? requireNonNull(set) : counted;
  }

  static void addTo(Letter letter, Inquiry inquiry, Heading heading) {
    Language language = heading.language();
    var items = new ArrayList<Line>();
    for (Inquiry.Item item : inquiry.items()) {
      Phrase what = ITEMS.get(item.kind());
      if (what == null) {
        letter.lacks("words for " + item.kind());
      } else {
        items.add(
            Line.strong(item.person().full() + ":")
                .then(language.say(what))
                .then(detailOf(item, language)));
      }
    }
    if (items.isEmpty()) {
      letter.lacks("anything to ask for");
    }
    boolean proofOfStatus =
        inquiry.items().stream().anyMatch(item -> item.kind().equals("PROOF_OF_STATUS"));
    letter.add(
        LetterPart.REQUEST,
        language.say(HEADING),
        Block.bullets(items),
        Block.paragraphs(
            deadline(letter, inquiry, heading)
                .then(language.say(HOW, heading.agency().phone(), heading.agency().address())),
            (proofOfStatus
                    ? language.line(MEANWHILE).then(language.say(OTHERWISE))
                    : language.line(OTHERWISE))
                .citing(proofOfStatus ? "42 CFR 435.956" : "42 CFR 435.952")));
  }

  /** An item's own words name the months, where it has both. */
  private static String detailOf(Inquiry.Item item, Language language) {
    MonthsAssessed months = item.months();
    if (item.detail() != null || months == null) {
      return requireNonNullElse(item.detail(), "");
    }
    return months.first().equals(months.last())
        ? language.say(ONE_MONTH, months.first())
        : language.say(MONTHS, months.needed(), months.first(), months.last());
  }
}
