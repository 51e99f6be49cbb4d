package org.casewell.notice.household;

import static org.casewell.events.MemberResult.Result.ENDS;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.events.Address;
import org.casewell.events.MemberResult;
import org.casewell.events.RenewalDue;
import org.casewell.notice.archive.LetterComposer;
import org.casewell.notice.archive.MatterId;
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

/** The renewal packet: a letter that says what is missing, and a form that is filled in already. */
@Singleton
class RenewalPacketLetters implements EventHandler<RenewalDue>, LetterComposer<RenewalDue> {
  private static final Phrase RENEW =
      new Phrase(
          "It is time to renew your health coverage", "Es hora de renovar su cobertura médica");
  private static final Phrase REAPPLY =
      new Phrase(
          "It is time to apply again for health coverage",
          "Es hora de volver a solicitar su cobertura médica");
  private static final Phrase SEND =
      new Phrase(
          "{0}: send back the enclosed form by {1}.",
          "{0}: devuelva el formulario adjunto a más tardar el {1}.");
  private static final Phrase GOES_ON =
      new Phrase(
          "Coverage goes on while we review it.", "La cobertura continúa mientras lo revisamos.");
  private static final Phrase PERIOD =
      new Phrase("The present period ends on {0}.", "El período actual termina el {0}.");
  private static final Phrase ENDS =
      new Phrase(
          "Coverage ends by itself on {0}. A new period has a new spend-down.",
          "La cobertura termina por sí sola el {0}. Un nuevo período tiene un nuevo gasto requerido.");
  private static final Phrase RENEWED =
      new Phrase(
          "{0}: renewed already. Nothing more is needed for that.",
          "{0}: cobertura ya renovada. No hace falta nada más para ello.");
  private static final Phrase FORM = new Phrase("Renewal form", "Formulario de renovación");
  private static final Phrase APPLICATION =
      new Phrase("Application for the next period", "Solicitud para el próximo período");
  private static final Phrase CHECK =
      new Phrase(
          "This is what we have on file. Cross out and correct anything that is wrong, sign, and send it with the papers that our letter lists.",
          "Esto es lo que tenemos en el expediente. Tache y corrija lo que esté mal, firme y envíelo con los documentos que indica nuestra carta.");
  private static final Phrase ADDRESS =
      new Phrase("Address: {0}, {1}, {2} {3}", "Dirección: {0}, {1}, {2} {3}");
  private static final Phrase PERSON = new Phrase("Person", "Persona");
  private static final Phrase ON_FILE = new Phrase("On file", "En el expediente");
  private static final Phrase NOW = new Phrase("Your corrections", "Sus correcciones");
  private static final Phrase BORN = new Phrase("Born {0}", "Nació el {0}");
  private static final Phrase STATED = new Phrase("Income: {0} a month", "Ingresos: {0} al mes");
  private static final Phrase FOUND =
      new Phrase("Other records show {0} a month", "Otros registros muestran {0} al mes");
  private static final Phrase OWNS = new Phrase("Owns: {0}", "Posee: {0}");
  private static final Phrase ACTIVITY =
      new Phrase(
          "{0}: the months and hours of work, study or service, or the exception",
          "{0}: los meses y las horas de trabajo, estudio o servicio, o la excepción");
  private static final Phrase MOVED =
      new Phrase(
          "Anyone who has moved in or out, or is pregnant",
          "Quién se mudó al hogar o se fue, o está embarazada");
  private static final Phrase SIGN =
      new Phrase(
          "Under penalty of perjury, this is true as far as I know. Signature and date",
          "Bajo pena de perjurio, esto es verdad según mi conocimiento. Firma y fecha");
  private static final Phrase RETURN =
      new Phrase(
          "Send this page to {0}, {1}, or call {2} to answer by phone.",
          "Envíe esta página a {0}, {1}, o llame al {2} para responder por teléfono.");

  private final WriteLetter writeLetter;

  RenewalPacketLetters(WriteLetter writeLetter) {
    this.writeLetter = writeLetter;
  }

  @Override
  public Class<RenewalDue> type() {
    return RenewalDue.class;
  }

  @Override
  public void handle(RenewalDue packet, Actor actor) {
    UUID id = packet.inquiry().requestId();
    writeLetter.toHousehold(
        "packet " + id,
        packet,
        List.of(new MatterId(id)),
        packet.people().stream().map(RenewalDue.Prefilled::personId).toList(),
        actor);
  }

  @Override
  public Letter compose(RenewalDue packet, Heading heading) {
    Language language = heading.language();
    var letter =
        new Letter(
            NoticeKind.RENEWAL_PACKET, language.say(packet.reapplication() ? REAPPLY : RENEW));
    var part = new ResultsPart(packet.household(), packet.results(), heading, null);
    Line send =
        language.strong(
            SEND,
            packet.people().stream()
                .filter(RenewalDue.Prefilled::renewing)
                .map(RenewalDue.Prefilled::name)
                .toList(),
            letter.deadline(InformationRequestPart.dueOn(packet.inquiry(), heading)));
    Line period =
        packet.endsByItself()
            ? language.line(ENDS, packet.periodEnd())
            : packet.periodEnd().isBefore(heading.date())
                ? language.line(GOES_ON)
                : language.line(PERIOD, packet.periodEnd()).then(language.say(GOES_ON));
    if (part.any(MemberResult.Result.RENEWED)) {
      part.addTo(
          letter,
          List.of(send, period, language.line(RENEWED, part.namesOf(MemberResult.Result.RENEWED))));
      CommonParts.addHearingRights(letter, packet.household(), heading, List.of());
    } else {
      letter
          .add(LetterPart.RESULT, null, Block.callout(send, period))
          .add(LetterPart.NEXT_STEPS, null, CommonParts.help(heading));
    }
    InformationRequestPart.addTo(letter, packet.inquiry(), heading);
    addForm(letter, packet, heading);
    return letter;
  }

  private static void addForm(Letter letter, RenewalDue packet, Heading heading) {
    Language language = heading.language();
    Address address = packet.household().addressee().address();
    Stream<Line> activities =
        packet.inquiry().items().stream()
            .filter(item -> item.kind().equals("ENGAGEMENT"))
            .map(item -> language.line(ACTIVITY, item.person()));
    letter.add(
        LetterPart.ENCLOSURE,
        language.say(packet.reapplication() ? APPLICATION : FORM),
        Block.paragraphs(
            language.line(CHECK),
            language.line(
                ADDRESS,
                address.line1() + (address.line2() == null ? "" : ", " + address.line2()),
                address.city(),
                address.state(),
                address.zip())),
        Block.table(
            List.of(
                new Block.Column(language.say(PERSON), 32),
                new Block.Column(language.say(ON_FILE), 38),
                new Block.Column(language.say(NOW), 30)),
            packet.people().stream()
                .map(
                    person ->
                        List.of(
                            List.of(
                                Line.strong(person.name().full()),
                                language.line(BORN, person.birthDate())),
                            onFile(person, language),
                            List.<Line>of()))
                .toList()),
        Block.of(
            Block.Shape.BLANKS,
            Stream.concat(activities, Stream.of(language.line(MOVED), language.line(SIGN)))
                .toList()),
        Block.paragraphs(
            language.line(
                RETURN,
                heading.agency().name(),
                heading.agency().address(),
                heading.agency().phone())));
  }

  private static List<Line> onFile(RenewalDue.Prefilled person, Language language) {
    return Stream.of(
            Stream.ofNullable(person.statedIncome()).map(amount -> language.line(STATED, amount)),
            Stream.ofNullable(person.foundIncome()).map(amount -> language.line(FOUND, amount)),
            Stream.ofNullable(person.resources()).map(amount -> language.line(OWNS, amount)))
        .flatMap(lines -> lines)
        .toList();
  }
}
