package org.casewell.notice.household;

import static org.casewell.events.MemberResult.Result.ENDS;

import jakarta.inject.Singleton;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.events.Address;
import org.casewell.events.CaseDecided;
import org.casewell.events.Event;
import org.casewell.events.Inquiry;
import org.casewell.events.MemberResult;
import org.casewell.events.MonthsAssessed;
import org.casewell.events.RenewalDue;
import org.casewell.events.Results;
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
import org.casewell.notice.paper.Section;
import org.casewell.platform.access.Actor;
import org.casewell.platform.messaging.EventHandler;

/** The renewal packet: a letter that says what is missing, and a form that is filled in already. */
@Singleton
class RenewalPacketLetters implements EventHandler<RenewalDue>, LetterComposer<RenewalDue> {
  private static final int UNNAMED_MONTHS = 6;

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
  private static final Phrase NO_RETURN =
      new Phrase("Does not file taxes.", "No declara impuestos.");
  private static final Phrase OWN_RETURN = new Phrase("Files taxes.", "Declara impuestos.");
  private static final Phrase JOINT_RETURN =
      new Phrase("Files taxes with a spouse.", "Declara impuestos con su cónyuge.");
  private static final Phrase CLAIMS =
      new Phrase("Tax dependents: {0}.", "Dependientes en los impuestos: {0}.");
  private static final Phrase TAXES =
      new Phrase(
          "Who will file a tax return this year, and whom each will claim as a tax dependent",
          "Quién declarará impuestos este año, y a quién reclamará cada uno como dependiente");
  private static final Phrase ACTIVITY =
      new Phrase(
          "{0}: work, study or service in each month",
          "{0}: trabajo, estudio o servicio de cada mes");
  private static final Phrase MONTH = new Phrase("Month", "Mes");
  private static final Phrase WORK = new Phrase("Hours of work", "Horas de trabajo");
  private static final Phrase OTHER_HOURS =
      new Phrase(
          "Hours of service, training or study", "Horas de servicio, capacitación o estudio");
  private static final Phrase INCOME = new Phrase("Household income", "Ingresos del hogar");
  private static final Phrase EXCEPTION =
      new Phrase(
          "Or the exception that applies, or the school for a half-time student, and in which months",
          "O la excepción que corresponde, o la escuela si estudia a medio tiempo, y en qué meses");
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
          "Send this form to {0}, {1}, or call {2} to answer by phone.",
          "Envíe este formulario a {0}, {1}, o llame al {2} para responder por teléfono.");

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
        packet.people().stream().map(RenewalDue.Prefilled::personId).toList(),
        actor);
  }

  @Override
  public List<MatterId> mattersOf(RenewalDue packet) {
    return List.of(new MatterId(packet.inquiry().requestId()));
  }

  /** A packet may also have been the notice to those whom data renewed, which must still go out. */
  @Override
  public Optional<Event> restAfter(RenewalDue told, Notice notice, Event later) {
    var news = new LaterNews(later);
    Results rest = news.applyTo(told.results(), notice.writtenOn());
    if (!news.ends(told.inquiry())) {
      return Optional.of(
          new RenewalDue(
              told.household(),
              told.inquiry(),
              told.periodEnd(),
              told.reapplication(),
              told.endsByItself(),
              told.people(),
              rest));
    }
    UUID id = told.inquiry().requestId();
    Results renewed =
        LaterNews.withPeople(
            rest,
            rest.people().stream()
                .filter(person -> person.result() == MemberResult.Result.RENEWED)
                .toList());
    return LaterNews.hasNews(renewed)
        ? Optional.of(new CaseDecided(told.household(), id, id, null, renewed))
        : Optional.empty();
  }

  @Override
  public Letter compose(RenewalDue packet, Heading heading) {
    Language language = heading.language();
    var letter =
        new Letter(
            NoticeKind.RENEWAL_PACKET, language.say(packet.reapplication() ? REAPPLY : RENEW));
    Results told = packet.results();
    var part = new ResultsPart(packet.household(), told, heading, null);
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
      part.addResults(
          letter,
          List.of(send, period, language.line(RENEWED, part.namesOf(MemberResult.Result.RENEWED))));
      CommonParts.addHearingRights(letter, packet.household(), heading, List.of());
    } else {
      letter
          .add(LetterPart.RESULT, null, Block.callout(send, period))
          .add(LetterPart.NEXT_STEPS, null, CommonParts.help(heading));
    }
    InformationRequestPart.addTo(letter, packet.inquiry(), heading);
    WorkRulePart.addTo(
        letter,
        packet.household(),
        new Results(told.people(), packet.inquiry(), List.of(), told.outreach(), List.of()),
        heading);
    addForm(letter, packet, heading);
    return letter;
  }

  private static void addForm(Letter letter, RenewalDue packet, Heading heading) {
    Language language = heading.language();
    Address address = packet.household().addressee().address();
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
                .toList()));
    var rest = new ArrayList<Block>();
    packet.inquiry().items().stream()
        .filter(item -> item.kind().equals("ENGAGEMENT"))
        .forEach(item -> rest.addAll(monthsOf(item, heading)));
    rest.add(
        Block.of(
            Block.Shape.BLANKS,
            List.of(language.line(TAXES), language.line(MOVED), language.line(SIGN))));
    rest.add(
        Block.paragraphs(
            language.line(
                RETURN,
                heading.agency().name(),
                heading.agency().address(),
                heading.agency().phone())));
    letter.add(new Section(LetterPart.FORM, null, rest, null));
  }

  /**
   * A row to fill in for each month that is assessed and has begun, or rows with no month if the
   * event names none.
   */
  private static List<Block> monthsOf(Inquiry.Item item, Heading heading) {
    Language language = heading.language();
    YearMonth now = YearMonth.from(heading.date());
    MonthsAssessed months = item.months();
    List<String> names =
        months == null
            ? Collections.nCopies(UNNAMED_MONTHS, "\u00A0")
            : Stream.iterate(
                    months.first(),
                    month -> !month.isAfter(months.last()) && !month.isAfter(now),
                    month -> month.plusMonths(1))
                .map(language::write)
                .toList();
    return List.of(
        Block.subheading(language.say(ACTIVITY, item.person())),
        Block.plainTable(
            List.of(
                new Block.Column(language.say(MONTH), 28),
                new Block.Column(language.say(WORK), 20),
                new Block.Column(language.say(OTHER_HOURS), 32),
                new Block.Column(language.say(INCOME), 20)),
            names.stream().map(month -> List.of(month, "", "", "")).toList()),
        Block.of(Block.Shape.BLANKS, List.of(language.line(EXCEPTION))));
  }

  private static Line taxes(RenewalDue.TaxPlans tax, Language language) {
    return language
        .line(!tax.files() ? NO_RETURN : tax.jointly() ? JOINT_RETURN : OWN_RETURN)
        .then(tax.dependants().isEmpty() ? "" : language.say(CLAIMS, tax.dependants()));
  }

  private static List<Line> onFile(RenewalDue.Prefilled person, Language language) {
    return Stream.of(
            Stream.ofNullable(person.statedIncome()).map(amount -> language.line(STATED, amount)),
            Stream.ofNullable(person.foundIncome()).map(amount -> language.line(FOUND, amount)),
            Stream.ofNullable(person.resources()).map(amount -> language.line(OWNS, amount)),
            Stream.ofNullable(person.tax()).map(tax -> taxes(tax, language)))
        .flatMap(lines -> lines)
        .toList();
  }
}
