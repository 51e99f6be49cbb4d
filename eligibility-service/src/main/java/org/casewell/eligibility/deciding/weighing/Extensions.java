package org.casewell.eligibility.deciding.weighing;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.rules.Engine;
import org.casewell.rules.PersonResult;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.enrollment.Transitional;
import org.casewell.rules.facts.Extension;
import org.casewell.rules.facts.Person;
import org.casewell.rules.tables.NonMagiSettings;
import org.casewell.rules.trace.Category;
import org.jspecify.annotations.Nullable;

/**
 * Begins and ends the extensions of Medicaid that follow a parent's higher income, or the end of
 * SSI.
 */
final class Extensions {
  private Extensions() {}

  /** The case with the extensions that these results show to be due. */
  static CaseFile begin(Weighing weighing, Occasion.Baseline baseline, Engine engine) {
    CaseFile file = weighing.file();
    for (Assessment assessment : weighing.assessments()) {
      Extension afterSsi = afterSsi(assessment, baseline, engine).orElse(null);
      if (afterSsi != null) {
        file = file.with(assessment.member().edit().extension(afterSsi).done());
      }
      Extension transitional = transitional(assessment, baseline, engine).orElse(null);
      if (transitional != null) {
        for (Member relative : familyOf(assessment, transitional, baseline)) {
          file = file.with(relative.edit().extension(transitional).done());
        }
      }
    }
    return file;
  }

  /** An extension ends when its days have run, or when a parent qualifies as one again. */
  static @Nullable Extension after(Assessment assessment) {
    Extension extension = assessment.member().extension();
    boolean over =
        extension != null
            && (assessment.day().isAfter(extension.through())
                || (extension.kind() != Extension.ExtensionKind.AFTER_SSI
                    && assessment.result().category() == Category.PARENT_CARETAKER));
    return over ? null : extension;
  }

  /** Section 1925 of the Social Security Act: a parent has stopped qualifying as one. */
  private static Optional<Extension> transitional(
      Assessment assessment, Occasion.Baseline baseline, Engine engine) {
    Member parent = assessment.member();
    PersonResult result = assessment.result();
    if (result.category() == Category.PARENT_CARETAKER
        || hasRunning(parent, baseline)
        || held(parent, assessment.day(), baseline)
            .filter(days -> days.category() == Category.PARENT_CARETAKER)
            .isEmpty()) {
      return Optional.empty();
    }
    LocalDate qualifiedOn = baseline.qualifiedOn().apply(parent);
    List<Person> after =
        assessment.facts().people().stream()
            .filter(person -> result.household().contains(person.ref()))
            .toList();
    List<Person> before =
        after.stream()
            .map(person -> assessment.weighing().file().member(person.ref()).factsOn(qualifiedOn))
            .toList();
    return Transitional.due(
        parent.timeline().days(),
        qualifiedOn,
        before,
        after,
        engine.policyOn(assessment.facts().state(), baseline.lastDay()));
  }

  /**
   * The parent's extension is for everyone in their household who has Medicaid. It takes the place
   * of a family's earlier extension that would end sooner.
   */
  private static List<Member> familyOf(
      Assessment parent, Extension begun, Occasion.Baseline baseline) {
    return parent
        .weighing()
        .file()
        .where(
            member ->
                parent.result().household().contains(member.ref())
                    && (!hasRunning(member, baseline) || outlasts(begun, member.extension()))
                    && held(member, parent.day(), baseline)
                        .filter(days -> days.program() == CoverageProgram.MEDICAID)
                        .isPresent());
  }

  /** Where the state has one. A disabled adult child needs none. */
  private static Optional<Extension> afterSsi(
      Assessment assessment, Occasion.Baseline baseline, Engine engine) {
    Member member = assessment.member();
    Category category = assessment.result().category();
    if (member.extension() != null
        || category == Category.SSI
        || category == Category.DISABLED_ADULT_CHILD
        || member
            .coverage()
            .ongoing()
            .filter(held -> held.days().category() == Category.SSI)
            .isEmpty()) {
      return Optional.empty();
    }
    int months =
        engine
            .policyOn(assessment.facts().state(), assessment.day())
            .get(NonMagiSettings.SSI_EXTENSION_MONTHS);
    LocalDate from = Dates.later(baseline.lastDay(), assessment.weighing().file().policy().date());
    return months == 0
        ? Optional.empty()
        : Optional.of(
            new Extension(
                Extension.ExtensionKind.AFTER_SSI,
                YearMonth.from(from).plusMonths(months).atEndOfMonth()));
  }

  private static boolean outlasts(Extension begun, @Nullable Extension running) {
    return running != null
        && running.kind() != Extension.ExtensionKind.AFTER_SSI
        && running.through().isBefore(begun.through());
  }

  private static boolean hasRunning(Member member, Occasion.Baseline baseline) {
    return member.extension() != null && !member.extension().through().isBefore(baseline.lastDay());
  }

  /** Someone whose late form is being decided has no coverage on the day itself. */
  private static Optional<CoveredDays> held(
      Member member, LocalDate day, Occasion.Baseline baseline) {
    return member
        .coverage()
        .on(day)
        .or(() -> member.coverage().on(baseline.lastDay()))
        .map(Holding::days);
  }
}
