package org.casewell.notice.household;

import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNull;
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
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.casewell.events.Household;
import org.casewell.events.Inquiry;
import org.casewell.events.MemberResult;
import org.casewell.events.Name;
import org.casewell.events.Period;
import org.casewell.events.Results;
import org.casewell.events.SpendDownTerms;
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
  static final String SPEND_DOWN_MET = "SPEND_DOWN_MET";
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
  private static final Phrase SPEND_DOWN =
      new Phrase("Medicaid through a spend-down", "Medicaid mediante un gasto requerido");
  private static final Phrase BILLS_MAY_HELP =
      new Phrase(
          "High medical bills can still bring Medicaid. This letter says how.",
          "Si sus facturas médicas son altas, aún puede obtener Medicaid. Esta carta explica cómo.");
  private static final Phrase ONE_PERSON =
      new Phrase(
          "{0}: the spend-down is {1}, for {2} through {3}.",
          "{0}: el gasto requerido es de {1}, del {2} al {3}.");
  private static final Phrase SHARED =
      new Phrase(
          "{0} share one spend-down of {1}, for {2} through {3}.",
          "{0} comparten un solo gasto requerido de {1}, del {2} al {3}.");
  private static final Phrase BILLS_OF_BOTH =
      new Phrase(
          "The medical bills of both count toward it together.",
          "Las facturas médicas de ambos se suman para alcanzarlo.");
  private static final Phrase BILLS_OF =
      new Phrase(
          "The medical bills of {0} count toward it together.",
          "Las facturas médicas de {0} se suman para alcanzarlo.");
  private static final Phrase HOW_MET =
      new Phrase(
          "A spend-down works like a deductible, and you do not pay it to us. Medicaid starts on the day that medical bills add up to it. Send us every bill, paid or not.",
          "El gasto requerido funciona como un deducible, y no nos lo paga a nosotros. Medicaid comienza el día en que las facturas médicas suman esa cantidad. Envíenos todas las facturas, pagadas o no.");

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

  /** The words of the reasons with this code, each once. */
  List<String> reasonsCoded(String code) {
    return results.people().stream()
        .flatMap(person -> person.reasons().stream())
        .filter(reason -> reason.code().equals(code))
        .map(MemberResult.Ground::text)
        .distinct()
        .toList();
  }

  /**
   * The people with these results, by their last covered day: the closure's, unless their coverage
   * already ends sooner.
   */
  Map<LocalDate, List<Name>> lastDays(MemberResult.Result... these) {
    LocalDate cut = requireNonNull(lastDay);
    var days = new TreeMap<LocalDate, List<Name>>();
    for (MemberResult person : results.people()) {
      if (List.of(these).contains(person.result())) {
        LocalDate last =
            daysOf(person, cut).stream()
                .filter(period -> !person.remaining().contains(period.program()))
                .map(period -> requireNonNull(period.end()))
                .max(naturalOrder())
                .orElse(cut);
        days.computeIfAbsent(last, unused -> new ArrayList<>()).add(person.name());
      }
    }
    return days;
  }

  /** Puts the lead and the table first, then the reasons, any request, and the enclosures. */
  void addTo(Letter letter, List<Line> lead) {
    addResults(letter, lead);
    Inquiry inquiry = results.inquiry();
    if (inquiry != null) {
      InformationRequestPart.addTo(letter, inquiry, heading);
    }
    WorkRulePart.addTo(letter, household, results, heading);
    Enclosures.addTo(letter, results.enclosures(), heading);
  }

  /** The lead, the table and the reasons alone. */
  void addResults(Letter letter, List<Line> lead) {
    Language language = heading.language();
    Inquiry inquiry = results.inquiry();
    var callout = new ArrayList<>(lead);
    if (!results.spendDowns().isEmpty()) {
      callout.add(language.line(BILLS_MAY_HELP));
    }
    if (inquiry != null) {
      callout.add(InformationRequestPart.lead(letter, inquiry, heading));
    }
    WorkRulePart.lead(household, results, language).ifPresent(callout::add);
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
    addSpendDowns(letter);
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
    steps.addAll(OtherCoverageAdvice.forPeople(results.people(), language));
    letter.add(LetterPart.NEXT_STEPS, language.say(CommonParts.NEXT), Block.bullets(steps));
  }

  /** A spend-down that people share is given once, and not under each name. */
  private void addSpendDowns(Letter letter) {
    Language language = heading.language();
    var lines = new ArrayList<Line>();
    for (SpendDownTerms terms : results.spendDowns()) {
      List<Name> billsOf = terms.billsOf();
      boolean couple = billsOf.size() == 2 && billsOf.equals(terms.people());
      lines.add(
          language
              .strong(
                  terms.people().size() > 1 ? SHARED : ONE_PERSON,
                  terms.people(),
                  terms.amount(),
                  terms.start(),
                  terms.end())
              .then(
                  couple
                      ? language.say(BILLS_OF_BOTH)
                      : billsOf.size() > 1 ? language.say(BILLS_OF, billsOf) : ""));
    }
    if (!lines.isEmpty()) {
      lines.add(language.line(HOW_MET).citing("42 CFR 435.831"));
      letter.add(
          LetterPart.REASONS, language.say(SPEND_DOWN), Block.of(Block.Shape.PARAGRAPHS, lines));
    }
  }

  /** A person's days as they will be once a closure with this last day has taken effect. */
  static List<Period> daysOf(MemberResult person, @Nullable LocalDate lastDay) {
    if (lastDay == null || !loses(person)) {
      return person.coverage();
    }
    var periods = new ArrayList<Period>();
    for (Period period : person.coverage()) {
      boolean cut =
          !person.remaining().contains(period.program())
              && (period.end() == null || period.end().isAfter(lastDay));
      if (!cut) {
        periods.add(period);
      } else if (!lastDay.isBefore(period.start())) {
        periods.add(new Period(period.program(), period.category(), period.start(), lastDay));
      }
    }
    for (String program : person.remaining()) {
      if (person.coverage().stream()
          .noneMatch(period -> period.program().equals(program) && period.end() == null)) {
        periods.add(new Period(program, "", lastDay.plusDays(1), null));
      }
    }
    return periods;
  }

  private List<Line> coverage(MemberResult person) {
    List<Line> lines =
        daysOf(person, lastDay).stream()
            .map(period -> days(period.program(), period.start(), period.end()))
            .toList();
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
    // Late proof of the work rule is a new application, and does not bring back the months between.
    boolean failsWorkRule = OtherCoverageAdvice.hasReason(person, WorkRulePart.NOT_SHOWN);
    boolean spendDownApart =
        results.spendDowns().stream().anyMatch(terms -> terms.people().contains(person.name()));
    person.reasons().stream()
        .filter(reason -> !(spendDownApart && reason.code().equals("SPEND_DOWN_OPEN")))
        .filter(reason -> !(failsWorkRule && reason.code().startsWith("LATE_FORM_")))
        .forEach(
            reason ->
                lines.add(
                    InformationRequestPart.missing(reason, language)
                        .orElseGet(() -> Line.of(reason.text()).citing(reason.citation()))));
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
