package org.casewell.notice.household;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.casewell.events.MemberResult;
import org.casewell.events.Period;
import org.casewell.notice.paper.Language;
import org.casewell.notice.paper.Line;
import org.casewell.notice.paper.Phrase;

/** Says which of Medicare's costs stop being paid when a Medicare Savings Program ends. */
final class MedicareCosts {
  private static final Set<String> PAY_PART_B = Set.of("QMB", "SLMB", "QI");

  private static final Phrase ALL_BUT_PART_B =
      new Phrase(
          "{0}: from {1}, QMB no longer pays Medicare's deductibles and copays, or any Part A premium. We still pay the Part B premium.",
          "{0}: a partir del {1}, QMB ya no paga los deducibles ni los copagos de Medicare, ni la prima de la Parte A, si la hay. Seguimos pagando la prima de la Parte B.");
  private static final Phrase ALL =
      new Phrase(
          "{0}: from {1}, QMB no longer pays Medicare's premiums, deductibles and copays.",
          "{0}: a partir del {1}, QMB ya no paga las primas, los deducibles ni los copagos de Medicare.");
  private static final Phrase PART_B =
      new Phrase(
          "{0}: from {1}, {2} no longer pays the Medicare Part B premium.",
          "{0}: a partir del {1}, {2} ya no paga la prima de la Parte B de Medicare.");

  private MedicareCosts() {}

  /** Nothing for a person who loses no such help on this last day. */
  static Optional<Line> lostBy(MemberResult person, LocalDate lastDay, Language language) {
    if (!ResultsPart.loses(person)) {
      return Optional.empty();
    }
    List<String> lost =
        person.coverage().stream()
            .filter(period -> period.end() == null || !period.end().isBefore(lastDay))
            .map(Period::program)
            .filter(
                program -> PAY_PART_B.contains(program) && !person.remaining().contains(program))
            .toList();
    boolean keepsPartB = !Collections.disjoint(person.remaining(), PAY_PART_B);
    LocalDate from = lastDay.plusDays(1);
    if (lost.contains("QMB")) {
      return Optional.of(language.line(keepsPartB ? ALL_BUT_PART_B : ALL, person.name(), from));
    }
    return lost.isEmpty() || keepsPartB
        ? Optional.empty()
        : Optional.of(language.line(PART_B, person.name(), from, lost.get(0)));
  }
}
