package org.casewell.notice.household;

import static org.casewell.events.MemberResult.Result.APPROVED;
import static org.casewell.events.MemberResult.Result.DENIED;
import static org.casewell.events.MemberResult.Result.WITHDRAWN;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.casewell.events.CaseDecided;
import org.casewell.events.Event;
import org.casewell.events.Inquiry;
import org.casewell.events.MemberResult;
import org.casewell.events.Name;
import org.casewell.events.Period;
import org.casewell.events.Results;
import org.casewell.notice.archive.LetterComposer;
import org.casewell.notice.archive.MatterId;
import org.casewell.notice.archive.Notice;
import org.casewell.notice.archive.WriteLetter;
import org.casewell.notice.paper.Heading;
import org.casewell.notice.paper.Language;
import org.casewell.notice.paper.Letter;
import org.casewell.notice.paper.Line;
import org.casewell.notice.paper.NoticeKind;
import org.casewell.notice.paper.Phrase;
import org.casewell.platform.access.Actor;
import org.casewell.platform.messaging.EventHandler;

/** One letter that tells a household every member's result, when nobody loses anything. */
@Singleton
class DecisionLetters implements EventHandler<CaseDecided>, LetterComposer<CaseDecided> {
  private static final Phrase APPROVED =
      new Phrase("Your health coverage is approved", "Su cobertura médica fue aprobada");
  private static final Phrase IN_PART =
      new Phrase("Your application is approved in part", "Su solicitud fue aprobada en parte");
  private static final Phrase DENIED =
      new Phrase(
          "Your application for health coverage is denied",
          "Su solicitud de cobertura médica fue denegada");
  private static final Phrase WITHDRAWN =
      new Phrase("Your application is withdrawn", "Su solicitud fue retirada");
  private static final Phrase REVIEWED =
      new Phrase("We have reviewed your health coverage", "Revisamos su cobertura médica");
  private static final Phrase RENEWED =
      new Phrase("Your health coverage is renewed", "Su cobertura médica fue renovada");
  private static final Phrase RENEWED_IN_PART =
      new Phrase(
          "Your health coverage is renewed in part", "Su cobertura médica fue renovada en parte");
  private static final Phrase SHARE_CHANGED =
      new Phrase(
          "Your share of the medical bills has changed", "Su parte de las facturas médicas cambió");
  private static final Phrase PAY_PROVIDERS =
      new Phrase(
          "Pay your share of that day's care to the providers, not to us. If you have paid them more, ask for it back.",
          "Pague su parte de la atención de ese día a los proveedores, no a nosotros. Si ya les pagó más, pida que se lo devuelvan.");
  private static final Phrase LIMITED =
      new Phrase(
          "{0}: approved only for this: {1}, from {2}.",
          "{0}: se aprobó solo lo siguiente: {1}, desde el {2}.");
  private static final Phrase NOT_FULL =
      new Phrase(
          "Full Medicaid is not approved. The reason is below.",
          "No se aprobó Medicaid completo. El motivo está más abajo.");
  private static final Phrase BY_SSI =
      new Phrase(
          "This comes with SSI, so you do not need to apply for it.",
          "Esto viene con el SSI, así que no tiene que solicitarlo.");
  private static final Phrase MONTHS_DENIED =
      new Phrase(
          "{0}: not approved for {1}. The reason is below.",
          "{0}: no se aprobó la cobertura para {1}. El motivo está más abajo.");
  private static final Phrase IS_RENEWED =
      new Phrase(
          "{0}: renewed. Keep using the same card.",
          "{0}: cobertura renovada. Siga usando la misma tarjeta.");
  private static final Phrase COVERED =
      new Phrase("{0}: covered from {1}.", "{0}: con cobertura desde el {1}.");
  private static final Phrase COVERED_THROUGH =
      new Phrase("{0}: covered from {1} through {2}.", "{0}: con cobertura del {1} al {2}.");
  private static final Phrase NOT_COVERED =
      new Phrase(
          "{0}: not approved. The reason is below.",
          "{0}: no se aprobó la cobertura. El motivo está más abajo.");
  private static final Phrase STILL =
      new Phrase("{0}: coverage goes on.", "{0}: la cobertura continúa.");
  private static final Phrase KEEPS =
      new Phrase(
          "Coverage that you already have goes on while you wait.",
          "La cobertura que ya tiene continúa mientras espera.");

  private final WriteLetter writeLetter;

  DecisionLetters(WriteLetter writeLetter) {
    this.writeLetter = writeLetter;
  }

  static List<UUID> peopleOf(Results results) {
    return results.people().stream().map(MemberResult::personId).toList();
  }

  static List<MatterId> requestOf(Results results) {
    return Stream.ofNullable(results.inquiry()).map(Inquiry::requestId).map(MatterId::new).toList();
  }

  @Override
  public Class<CaseDecided> type() {
    return CaseDecided.class;
  }

  @Override
  public boolean isUrgent(CaseDecided decided) {
    return decided.results().inquiry() != null;
  }

  @Override
  public void handle(CaseDecided decided, Actor actor) {
    if (decided.closureId() == null) {
      writeLetter.toHousehold(
          "decision " + decided.letterId(), decided, peopleOf(decided.results()), actor);
    }
  }

  @Override
  public List<MatterId> mattersOf(CaseDecided decided) {
    return requestOf(decided.results());
  }

  @Override
  public Optional<Event> restAfter(CaseDecided told, Notice notice, Event later) {
    var news = new LaterNews(later);
    Results rest = news.applyTo(told.results(), notice.writtenOn());
    if (hasSameCause(told, later)) {
      rest =
          LaterNews.withPeople(
              rest,
              rest.people().stream().flatMap(person -> retold(person, news).stream()).toList());
    }
    if (rest.equals(told.results())) {
      return Optional.of(told);
    }
    return LaterNews.hasNews(rest)
        ? Optional.of(
            new CaseDecided(told.household(), told.decisionId(), told.letterId(), null, rest))
        : Optional.empty();
  }

  @Override
  public boolean isCorrectedBy(CaseDecided told, Notice notice, Event later, LocalDate today) {
    return hasSameCause(told, later);
  }

  /**
   * Whether both letters are about one record, such as a spend-down whose bills were counted again.
   */
  private static boolean hasSameCause(CaseDecided told, Event later) {
    return later instanceof CaseDecided again
        && again.decisionId().equals(told.decisionId())
        && !again.letterId().equals(told.letterId());
  }

  /**
   * An approval must still go out, so it takes the later days and figures. Other news is left to
   * the later letter.
   */
  private static Optional<MemberResult> retold(MemberResult told, LaterNews news) {
    MemberResult now = news.about(told).filter(one -> !one.reasons().isEmpty()).orElse(null);
    if (now == null) {
      return Optional.of(told);
    }
    return told.result() == MemberResult.Result.APPROVED
        ? Optional.of(
            LaterNews.as(told, told.result(), now.coverage(), now.reasons(), now.renewalDue()))
        : Optional.empty();
  }

  @Override
  public Letter compose(CaseDecided decided, Heading heading) {
    Language language = heading.language();
    var part = new ResultsPart(decided.household(), decided.results(), heading, null);
    NoticeKind kind = kindOf(part, decided.results().inquiry() != null);
    boolean monthsDenied = !part.withMonthsDenied().isEmpty();
    var letter =
        new Letter(
            kind,
            language.say(
                switch (kind) {
                  case APPROVAL ->
                      part.any(
                                  MemberResult.Result.APPROVED_LIMITED,
                                  MemberResult.Result.APPROVED_PAST_MONTHS,
                                  MemberResult.Result.DENIED,
                                  MemberResult.Result.NEEDS_INFORMATION)
                              || monthsDenied
                          ? IN_PART
                          : APPROVED;
                  case REQUEST_FOR_INFORMATION -> InformationRequestPart.TITLE;
                  case DENIAL -> DENIED;
                  case RENEWAL -> monthsDenied ? RENEWED_IN_PART : RENEWED;
                  case WITHDRAWAL -> WITHDRAWN;
                  default ->
                      part.reasonsCoded(ResultsPart.SPEND_DOWN_MET).isEmpty()
                          ? REVIEWED
                          : SHARE_CHANGED;
                }));
    part.addTo(letter, lead(part, language));
    part.addNextSteps(
        letter,
        part.reasonsCoded(ResultsPart.SPEND_DOWN_MET).isEmpty()
            ? List.of()
            : List.of(language.line(PAY_PROVIDERS)));
    CommonParts.addHearingRights(
        letter,
        decided.household(),
        heading,
        decided.results().people().stream().anyMatch(person -> !person.coverage().isEmpty())
            ? List.of(language.line(KEEPS))
            : List.of());
    return letter;
  }

  private static NoticeKind kindOf(ResultsPart part, boolean asks) {
    if (part.any(
        MemberResult.Result.APPROVED,
        MemberResult.Result.APPROVED_LIMITED,
        MemberResult.Result.APPROVED_PAST_MONTHS)) {
      return NoticeKind.APPROVAL;
    }
    if (part.any(MemberResult.Result.RENEWED)) {
      return NoticeKind.RENEWAL;
    }
    if (asks) {
      return NoticeKind.REQUEST_FOR_INFORMATION;
    }
    if (part.any(MemberResult.Result.WITHDRAWN)) {
      return NoticeKind.WITHDRAWAL;
    }
    return part.any(MemberResult.Result.DENIED) && !part.any(MemberResult.Result.CHANGED)
        ? NoticeKind.DENIAL
        : NoticeKind.CHANGE;
  }

  private static List<Line> lead(ResultsPart part, Language language) {
    var lead =
        new ArrayList<>(
            approvals(
                part,
                language,
                person ->
                    person.result() == MemberResult.Result.APPROVED
                        || person.result() == MemberResult.Result.APPROVED_PAST_MONTHS));
    if (part.any(MemberResult.Result.APPROVED) && !part.reasonsCoded("SSI_AUTOMATIC").isEmpty()) {
      lead.add(language.line(BY_SSI));
    }
    part.reasonsCoded(ResultsPart.SPEND_DOWN_MET).forEach(text -> lead.add(Line.of(text)));
    lead.addAll(limitedApprovals(part, language));
    lead.addAll(renewals(part, language));
    for (MemberResult person : part.withMonthsDenied()) {
      lead.add(
          language.strong(
              MONTHS_DENIED,
              person.name(),
              person.monthsNotCovered().stream()
                  .map(MemberResult.MonthNotCovered::month)
                  .sorted()
                  .toList()));
    }
    if (part.any(MemberResult.Result.DENIED)) {
      lead.add(language.strong(NOT_COVERED, part.namesOf(MemberResult.Result.DENIED)));
    }
    lead.addAll(continuations(part, language));
    return lead;
  }

  private static List<Line> limitedApprovals(ResultsPart part, Language language) {
    var lines = new ArrayList<Line>();
    for (MemberResult person : part.results().people()) {
      if (person.result() == MemberResult.Result.APPROVED_LIMITED
          && LaterNews.goesOn(person.coverage())) {
        List<Period> open =
            person.coverage().stream().filter(period -> period.end() == null).toList();
        List<String> programs =
            open.stream()
                .map(period -> ProgramNames.name(period.program(), part.household(), language))
                .toList();
        lines.add(
            language
                .strong(LIMITED, person.name(), programs, open.get(0).start())
                .then(language.say(NOT_FULL)));
      }
    }
    return lines;
  }

  static List<Line> renewals(ResultsPart part, Language language) {
    return part.any(MemberResult.Result.RENEWED)
        ? List.of(language.strong(IS_RENEWED, part.namesOf(MemberResult.Result.RENEWED)))
        : List.of();
  }

  static List<Line> continuations(ResultsPart part, Language language) {
    List<Name> names = part.namesOf(MemberResult.Result.CONTINUES, MemberResult.Result.CHANGED);
    return names.isEmpty() ? List.of() : List.of(language.line(STILL, names));
  }

  /** A line for each day on which some of these people's coverage starts. */
  static List<Line> approvals(
      ResultsPart part, Language language, Predicate<MemberResult> approved) {
    var names = new LinkedHashMap<List<LocalDate>, List<Name>>();
    for (MemberResult person : part.results().people()) {
      List<Period> periods =
          person.coverage().stream()
              .filter(period -> !period.category().equals("MEDICARE_SAVINGS"))
              .toList();
      if (approved.test(person) && !periods.isEmpty()) {
        List<LocalDate> days =
            Stream.concat(
                    Stream.of(unbrokenSince(periods)),
                    Stream.ofNullable(periods.get(periods.size() - 1).end()))
                .toList();
        names.computeIfAbsent(days, unused -> new ArrayList<>()).add(person.name());
      }
    }
    return names.entrySet().stream()
        .map(
            same ->
                same.getKey().size() == 1
                    ? language.strong(COVERED, same.getValue(), same.getKey().get(0))
                    : language.strong(
                        COVERED_THROUGH,
                        same.getValue(),
                        same.getKey().get(0),
                        same.getKey().get(1)))
        .toList();
  }

  private static LocalDate unbrokenSince(List<Period> periods) {
    int first = periods.size() - 1;
    while (first > 0
        && periods.get(first).start().minusDays(1).equals(periods.get(first - 1).end())) {
      first--;
    }
    return periods.get(first).start();
  }
}
