package org.casewell.eligibility.core.cases;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Optional;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.rules.facts.Person;
import org.casewell.rules.facts.Postpartum;
import org.casewell.rules.facts.Pregnancy;

/**
 * What is presumed when a due date has passed and the household has said nothing. The pregnancy is
 * taken to have ended on that date, and its babies still count in the household. So a father is not
 * closed in the weeks between a birth and its report.
 */
public final class UnreportedBirth {
  private static final int PREGNANCY_DAYS = 280;
  private static final int DAYS_TO_REPORT = 30;

  private UnreportedBirth() {}

  /**
   * A member's facts of {@code day}, with what is presumed by then. Nothing is presumed ahead of
   * today.
   */
  public static Person presume(Person known, CaseFile file, LocalDate day) {
    Pregnancy pregnancy = known.pregnancy();
    if (pregnancy == null) {
      return known;
    }
    Member member = file.member(known.ref());
    LocalDate due = dueOn(member, pregnancy, day);
    if (presumedFrom(due).isAfter(Dates.earlier(day, file.policy().date()))) {
      return known;
    }
    int listed =
        file.where(
                child ->
                    child.isOnCaseOn(day)
                        && child.facts().parents().contains(member.ref())
                        && child.person().birthDate().isAfter(due.minusDays(PREGNANCY_DAYS)))
            .size();
    return known
        .edit()
        .pregnancy(
            null, member.programOn(due).map(program -> new Postpartum(due, program)).orElse(null))
        .babiesNotListed(pregnancy.babies() > listed ? pregnancy.babies() - listed : null)
        .done();
  }

  /** The first day on which a member's present pregnancy is presumed to have ended. */
  public static Optional<LocalDate> presumedFrom(Member member) {
    return Optional.ofNullable(member.facts().pregnancy())
        .map(pregnancy -> presumedFrom(dueOn(member, pregnancy, LocalDate.MAX)));
  }

  /** Keeps a task open for as long as babies count who are not on the case. */
  public static void followUp(LockedCase locked, Member member) {
    LocalDate overdue =
        presumedFrom(member).filter(day -> !day.isAfter(locked.today())).orElse(null);
    String who = member.name().full();
    if (overdue != null) {
      String text =
          who + "'s due date has passed. Add the baby, or record the end of the pregnancy.";
      locked.raiseTask(TaskKind.CONFIRM_BIRTH, member.ref(), overdue, text);
    } else if (requireNonNullElse(member.facts().babiesNotListed(), 0) > 0) {
      String text =
          who
              + " expected more babies than are on the case. Add the others, or remove babiesNotListed.";
      locked.raiseTask(TaskKind.CONFIRM_BIRTH, member.ref(), text);
    } else {
      locked.finishTask(TaskKind.CONFIRM_BIRTH, member.ref());
    }
  }

  private static LocalDate presumedFrom(LocalDate due) {
    return due.plusDays(DAYS_TO_REPORT + 1L);
  }

  /**
   * Never before the day of which the pregnancy was first stated. With no due date it is a full
   * term after that day.
   */
  private static LocalDate dueOn(Member member, Pregnancy pregnancy, LocalDate day) {
    LocalDate stated = member.versionOn(day).from();
    LocalDate earlier = member.versionOn(stated.minusDays(1)).from();
    if (earlier.isBefore(stated)
        && pregnancy.equals(member.versionOn(earlier).facts().pregnancy())) {
      return dueOn(member, pregnancy, earlier);
    }
    return pregnancy.dueDate() == null
        ? stated.plusDays(PREGNANCY_DAYS)
        : Dates.later(pregnancy.dueDate(), stated);
  }
}
