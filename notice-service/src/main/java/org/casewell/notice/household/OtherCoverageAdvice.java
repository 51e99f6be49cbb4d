package org.casewell.notice.household;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.casewell.events.MemberResult;
import org.casewell.events.Name;
import org.casewell.events.Period;
import org.casewell.notice.paper.Language;
import org.casewell.notice.paper.Line;
import org.casewell.notice.paper.Phrase;

/**
 * Tells each person who is left without full coverage where else to turn, and nothing that is
 * untrue of them.
 */
final class OtherCoverageAdvice {
  private static final Phrase MARKETPLACE =
      new Phrase(
          "{0}: look for a plan in the Health Insurance Marketplace, at HealthCare.gov or 1-800-318-2596. Help paying for it depends on income and immigration status. Do so soon, since the time to sign up is limited.",
          "{0}: busque un plan en el Mercado de Seguros Médicos, en CuidadoDeSalud.gov o al 1-800-318-2596. La ayuda para pagarlo depende de los ingresos y del estatus migratorio. Hágalo pronto, porque el plazo para inscribirse es limitado.");
  private static final Phrase MEDICARE =
      new Phrase(
          "{0}: this letter does not change Medicare. For free advice on its costs, call 1-800-633-4227.",
          "{0}: esta carta no cambia su Medicare. Para recibir consejos gratuitos sobre sus costos, llame al 1-800-633-4227.");
  private static final Phrase NO_TAX_CREDIT =
      new Phrase(
          "{0}: someone who is without Medicaid only because of the work rule cannot get the tax credit for a Marketplace plan either. Meeting the rule, or showing an exception, is the way back to Medicaid.",
          "{0}: quien se queda sin Medicaid solo por la regla de trabajo tampoco puede recibir el crédito fiscal para un plan del Mercado. Para volver a Medicaid, hay que cumplir la regla o demostrar una excepción.");
  private static final Phrase AGAIN =
      new Phrase(
          "You can apply to us again at any time.",
          "Puede volver a presentarnos una solicitud en cualquier momento.");
  private static final Phrase OTHER_WAYS =
      new Phrase(
          "{0}: there are other ways to get Medicaid for people who are 65 or older, are blind or disabled, need long-term care, or have high medical bills. If any of that is so, call us.",
          "{0}: hay otras formas de recibir Medicaid para quienes tienen 65 años o más, son ciegos o tienen una discapacidad, necesitan cuidado a largo plazo o tienen gastos médicos altos. Si es su caso, llámenos.");

  private static final Set<String> FULL_PROGRAMS = Set.of("MEDICAID", "CHIP", "STATE_PROGRAM");

  /** Results after which the person still has what they had, or has yet to be decided. */
  private static final Set<MemberResult.Result> NO_LOSS =
      EnumSet.of(
          MemberResult.Result.APPROVED,
          MemberResult.Result.CHANGED,
          MemberResult.Result.CONTINUES,
          MemberResult.Result.RENEWED,
          MemberResult.Result.RESTORED,
          MemberResult.Result.NEEDS_INFORMATION);

  /**
   * The codes of reasons that come only from the rules for age, blindness, disability or medical
   * bills, or that name those still to be tried.
   */
  private static final Pattern BEYOND_INCOME_ALONE =
      Pattern.compile(
          "(COUNTABLE|RESOURCES|SPEND_DOWN|SSI|OTHER_GROUP|QMB)_.*|SPEND_DOWN|NOT_DISABLED");

  private OtherCoverageAdvice() {}

  static List<Line> forPeople(List<MemberResult> all, Language language) {
    List<MemberResult> people = all.stream().filter(person -> !hasReason(person, "DIED")).toList();
    var advised = new LinkedHashMap<Phrase, List<Name>>();
    people.stream()
        .filter(OtherCoverageAdvice::lacksFullCoverage)
        .forEach(
            person ->
                advised
                    .computeIfAbsent(adviceFor(person), unused -> new ArrayList<>())
                    .add(person.name()));
    var lines = new ArrayList<Line>();
    advised.forEach(
        (advice, names) ->
            lines.add(
                advice.equals(NO_TAX_CREDIT)
                    ? language.line(advice, names).citing("42 USC 1396a(xx)(7)(B)")
                    : language.line(advice, names)));
    if (!advised.isEmpty()) {
      lines.add(language.line(AGAIN));
    }
    List<Name> untried =
        people.stream()
            .filter(OtherCoverageAdvice::wasDecidedByIncomeAlone)
            .map(MemberResult::name)
            .toList();
    if (!untried.isEmpty()) {
      lines.add(language.line(OTHER_WAYS, untried).citing("42 CFR 435.917(c)"));
    }
    return lines;
  }

  /** The engine looks at the work rule only once every other test of the adult group is passed. */
  private static Phrase adviceFor(MemberResult person) {
    return person.medicare()
        ? MEDICARE
        : hasReason(person, WorkRulePart.NOT_SHOWN) ? NO_TAX_CREDIT : MARKETPLACE;
  }

  private static boolean lacksFullCoverage(MemberResult person) {
    Stream<String> kept =
        ResultsPart.loses(person)
            ? person.remaining().stream()
            : person.coverage().stream()
                .filter(period -> period.end() == null)
                .map(Period::program);
    return !NO_LOSS.contains(person.result()) && kept.noneMatch(FULL_PROGRAMS::contains);
  }

  private static boolean wasDecidedByIncomeAlone(MemberResult person) {
    return !person.reasons().isEmpty()
        && (!NO_LOSS.contains(person.result())
            || person.coverage().isEmpty()
            || LaterNews.goesOn(person.coverage()))
        && !hasReason(person, "MOVED_OUT_OF_STATE")
        && !hasReason(person, "NOT_RESIDENT")
        && person.coverage().stream()
            .noneMatch(period -> period.category().equals("MEDICARE_SAVINGS"))
        && person.reasons().stream()
            .noneMatch(reason -> BEYOND_INCOME_ALONE.matcher(reason.code()).matches());
  }

  static boolean hasReason(MemberResult person, String code) {
    return person.reasons().stream().anyMatch(reason -> reason.code().equals(code));
  }
}
