package org.casewell.notice.household;

import static java.util.stream.Collectors.joining;
import static org.casewell.events.MemberResult.Result.APPROVED;
import static org.casewell.events.MemberResult.Result.CHANGED;
import static org.casewell.events.MemberResult.Result.DENIED;
import static org.casewell.events.MemberResult.Result.ENDS;
import static org.casewell.events.MemberResult.Result.MOVES;
import static org.casewell.events.MemberResult.Result.NEEDS_INFORMATION;
import static org.casewell.events.MemberResult.Result.RESTORED;
import static org.casewell.events.MemberResult.Result.WITHDRAWN;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.casewell.events.Household;
import org.casewell.events.Inquiry;
import org.casewell.events.MemberResult;
import org.casewell.events.Name;
import org.casewell.events.Period;
import org.casewell.events.Results;
import org.casewell.notice.paper.Block;
import org.casewell.notice.paper.Enclosures;
import org.casewell.notice.paper.Heading;
import org.casewell.notice.paper.Language;
import org.casewell.notice.paper.Letter;
import org.casewell.notice.paper.LetterPart;
import org.casewell.notice.paper.Line;
import org.casewell.notice.paper.Phrase;
import org.casewell.notice.paper.Section;
import org.jspecify.annotations.Nullable;

/** What a letter says of each member: the table of results, the reasons, and what to do next. */
record ResultsPart(
    Household household, Results results, Heading heading, @Nullable LocalDate lastDay) {
  static final Phrase CODE = new Phrase("Reason code {0}.", "Código del motivo: {0}.");

  private static final Phrase PERSON = new Phrase("Person", "Persona");
  private static final Phrase RESULT = new Phrase("Result", "Resultado");
  private static final Phrase COVERAGE = new Phrase("Coverage", "Cobertura");
  private static final Phrase NONE = new Phrase("None", "Ninguna");
  private static final Phrase FROM = new Phrase("from {0}", "desde el {0}");
  private static final Phrase FROM_THROUGH = new Phrase("from {0} through {1}", "del {0} al {1}");
  private static final Phrase MONTH_DENIED =
      new Phrase("Medicaid is not approved for {0}.", "No se aprueba Medicaid para {0}.");
  private static final Phrase RENEWAL =
      new Phrase(
          "We will review this coverage by {0}. We will write to you before then.",
          "Revisaremos esta cobertura a más tardar el {0}. Le escribiremos antes.");
  private static final Phrase REPORT =
      new Phrase(
          "Tell us when your income, address or household changes, or if someone gets care after an accident.",
          "Avísenos cuando cambien sus ingresos, su dirección o su hogar, o si alguien recibe atención después de un accidente.");
  private static final Phrase REPORT_WITHIN =
      new Phrase(
          "You must do so within {0} working days.",
          "Debe hacerlo dentro de un plazo de {0} días hábiles.");
  private static final Phrase LEARN =
      new Phrase(
          "Call us to learn what is covered, whether there is any premium or copay, and how to find a doctor.",
          "Llámenos para saber qué está cubierto, si hay prima o copago, y cómo encontrar un médico.");
  private static final Phrase MARKETPLACE =
      new Phrase(
          "Anyone without full coverage may be able to get a plan, and help paying for it, from the Health Insurance Marketplace. Go to HealthCare.gov or call 1-800-318-2596. You can also apply to us again at any time.",
          "Quien no tenga cobertura completa puede obtener un plan, y ayuda para pagarlo, en el Mercado de Seguros Médicos. Visite CuidadoDeSalud.gov o llame al 1-800-318-2596. También puede volver a presentarnos una solicitud en cualquier momento.");
  private static final Phrase OTHER_WAYS =
      new Phrase(
          "There are other ways to get Medicaid for people who are 65 or older, are blind or disabled, need long-term care, or have high medical bills. Call us to have those rules tried.",
          "Hay otras formas de recibir Medicaid para quienes tienen 65 años o más, son ciegos o tienen una discapacidad, necesitan cuidado a largo plazo o tienen gastos médicos altos. Llámenos para que revisemos esas reglas.");

  static boolean loses(MemberResult person) {
    return person.result() == MemberResult.Result.ENDS
        || person.result() == MemberResult.Result.MOVES;
  }

  boolean any(MemberResult.Result... these) {
    return !namesOf(these).isEmpty();
  }

  /** Those who get something, and not every month that was asked for. */
  List<MemberResult> withMonthsDenied() {
    return results.people().stream()
        .filter(
            person ->
                person.result() != MemberResult.Result.DENIED
                    && !person.monthsNotCovered().isEmpty())
        .toList();
  }

  List<Name> namesOf(MemberResult.Result... these) {
    return results.people().stream()
        .filter(person -> List.of(these).contains(person.result()))
        .map(MemberResult::name)
        .toList();
  }

  /** Puts the lead and the table first, then the reasons, any request, and the enclosures. */
  void addTo(Letter letter, List<Line> lead) {
    Language language = heading.language();
    Inquiry inquiry = results.inquiry();
    List<Line> callout =
        inquiry == null
            ? lead
            : Stream.concat(
                    lead.stream(), Stream.of(InformationRequestPart.lead(letter, inquiry, heading)))
                .toList();
    letter.add(
        LetterPart.RESULT,
        null,
        Block.of(Block.Shape.CALLOUT, callout),
        Block.table(
            List.of(
                new Block.Column(language.say(PERSON), 27),
                new Block.Column(language.say(RESULT), 27),
                new Block.Column(language.say(COVERAGE), 46)),
            results.people().stream()
                .map(
                    person ->
                        List.of(
                            List.of(Line.strong(person.name().full())),
                            List.of(language.line(wordsFor(person.result()))),
                            coverage(person)))
                .toList()));
    letter.add(
        new Section(
            LetterPart.REASONS,
            language.say(CommonParts.WHY),
            results.people().stream().flatMap(person -> reasons(person, letter)).toList(),
            null));
    if (inquiry != null) {
      InformationRequestPart.addTo(letter, inquiry, heading);
    }
    Enclosures.addTo(letter, results.enclosures(), heading);
  }

  /** The steps that follow from the results, after any of the letter's own. */
  void addNextSteps(Letter letter, List<Line> first) {
    Language language = heading.language();
    var steps = new ArrayList<>(first);
    if (results.people().stream()
        .anyMatch(
            person ->
                !loses(person)
                    && person.coverage().stream().anyMatch(period -> period.end() == null))) {
      Integer days = household.reportWorkingDays();
      steps.add(
          days == null
              ? language.line(REPORT)
              : language.line(REPORT).then(language.say(REPORT_WITHIN, days)));
    }
    if (any(
        MemberResult.Result.APPROVED,
        MemberResult.Result.APPROVED_LIMITED,
        MemberResult.Result.CHANGED,
        MemberResult.Result.MOVES)) {
      steps.add(language.line(LEARN));
    }
    if (any(
            MemberResult.Result.APPROVED_LIMITED,
            MemberResult.Result.APPROVED_PAST_MONTHS,
            MemberResult.Result.DENIED,
            MemberResult.Result.WITHDRAWN,
            MemberResult.Result.ENDS)
        && !onlyForEngagement()) {
      steps.add(language.line(MARKETPLACE));
    }
    steps.add(language.line(OTHER_WAYS).citing("42 CFR 435.917(c)"));
    letter.add(LetterPart.NEXT_STEPS, language.say(CommonParts.NEXT), Block.bullets(steps));
  }

  /** Someone who fails community engagement gets no help paying for a Marketplace plan. */
  private boolean onlyForEngagement() {
    return results.people().stream()
        .filter(
            person ->
                loses(person)
                    || person.coverage().stream().noneMatch(period -> period.end() == null)
                    || person.result() == MemberResult.Result.APPROVED_LIMITED)
        .allMatch(
            person ->
                person.reasons().stream()
                    .anyMatch(reason -> reason.code().equals("ENGAGEMENT_NOT_SHOWN")));
  }

  /** A closure's days are shown as they will be once its notice has gone out. */
  private List<Line> coverage(MemberResult person) {
    var lines = new ArrayList<Line>();
    LocalDate cut = loses(person) ? lastDay : null;
    for (Period period : person.coverage()) {
      LocalDate end =
          cut != null
                  && !person.remaining().contains(period.program())
                  && (period.end() == null || period.end().isAfter(cut))
              ? cut
              : period.end();
      if (end == null || !end.isBefore(period.start())) {
        lines.add(days(period.program(), period.start(), end));
      }
    }
    for (String program : person.remaining()) {
      if (cut != null
          && person.coverage().stream()
              .noneMatch(period -> period.program().equals(program) && period.end() == null)) {
        lines.add(days(program, cut.plusDays(1), null));
      }
    }
    return lines.isEmpty() ? List.of(heading.language().line(NONE)) : lines;
  }

  private Line days(String program, LocalDate start, @Nullable LocalDate end) {
    Language language = heading.language();
    return Line.strong(ProgramNames.name(program, household, language))
        .then(end == null ? language.say(FROM, start) : language.say(FROM_THROUGH, start, end));
  }

  private Stream<Block> reasons(MemberResult person, Letter letter) {
    Language language = heading.language();
    boolean adverse =
        loses(person)
            || person.result() == MemberResult.Result.DENIED
            || person.result() == MemberResult.Result.APPROVED_LIMITED;
    if (adverse
        && person.reasons().stream()
            .allMatch(reason -> reason.text().isBlank() || reason.citation().isBlank())) {
      letter.lacks("a reason and its regulation for " + person.name().full());
    }
    var lines = new ArrayList<Line>();
    person.reasons().forEach(reason -> lines.add(Line.of(reason.text()).citing(reason.citation())));
    for (MemberResult.MonthNotCovered month : person.monthsNotCovered()) {
      lines.add(
          language
              .line(MONTH_DENIED, month.month())
              .then(month.reasons().stream().map(MemberResult.Ground::text).collect(joining(" ")))
              .citing(
                  Stream.concat(
                          month.reasons().stream().map(MemberResult.Ground::citation),
                          Stream.of(
                              person.result() == MemberResult.Result.RENEWED
                                  ? "42 CFR 435.916"
                                  : "42 CFR 435.915"))
                      .distinct()
                      .collect(joining("; "))));
    }
    if (person.noticeCode() != null) {
      lines.add(language.line(CODE, person.noticeCode()));
    }
    LocalDate renewal = person.renewalDue();
    if (!lines.isEmpty() && !loses(person) && renewal != null && renewal.isAfter(heading.date())) {
      lines.add(language.line(RENEWAL, renewal).citing("42 CFR 435.916"));
    }
    return lines.isEmpty()
        ? Stream.empty()
        : Stream.of(Block.subheading(person.name().full()), Block.bullets(lines));
  }

  private static Phrase wordsFor(MemberResult.Result result) {
    return switch (result) {
      case APPROVED -> new Phrase("Approved", "Aprobada");
      case APPROVED_LIMITED ->
          new Phrase(
              "Approved for limited coverage; full coverage denied",
              "Cobertura limitada aprobada; cobertura completa denegada");
      case APPROVED_PAST_MONTHS ->
          new Phrase("Approved for these days only", "Aprobada solo para estos días");
      case CHANGED ->
          new Phrase("Still covered, with a change", "Sigue con cobertura, con un cambio");
      case CONTINUES -> new Phrase("Still covered", "Sigue con cobertura");
      case RENEWED -> new Phrase("Renewed", "Renovada");
      case RESTORED -> new Phrase("Coverage is back", "Cobertura restablecida");
      case NEEDS_INFORMATION ->
          new Phrase(
              "Not decided yet: we need information", "Sin decidir: necesitamos información");
      case DENIED -> new Phrase("Denied", "Denegada");
      case WITHDRAWN -> new Phrase("Application withdrawn", "Solicitud retirada");
      case MOVES -> new Phrase("Coverage changes", "La cobertura cambia");
      case ENDS -> new Phrase("Coverage ends", "La cobertura termina");
    };
  }
}
