package org.casewell.eligibility.programs.ssi;

import jakarta.inject.Singleton;
import java.util.Locale;
import java.util.stream.Stream;
import org.casewell.eligibility.casework.identity.SsnQuestion;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.core.tasks.TaskRepository;
import org.casewell.platform.access.Actor;
import org.casewell.platform.database.Sql;

/** Raises and ends the tasks about a new SSI recipient, which may be on any of several cases. */
@Singleton
public class SsiTasks {
  private final Sql sql;
  private final TaskRepository tasks;
  private final CaseRepository cases;

  SsiTasks(Sql sql, TaskRepository tasks, CaseRepository cases) {
    this.sql = sql;
    this.tasks = tasks;
    this.cases = cases;
  }

  /** The task ends when the record is sent again and is acted on. */
  void askAbout(Recipient recipient, LockedCase locked, String question) {
    String text =
        "SDX reports that %s, born on %s, gets SSI from %s. %s"
            .formatted(recipient.name().full(), recipient.birthDate(), recipient.from(), question);
    locked.raiseTask(TaskKind.SSI_QUESTION, about(recipient), text);
  }

  void settle(Recipient recipient, Actor actor) {
    sql.list(
            "select id from task where kind = 'SSI_QUESTION' and about = ? and done_on is null",
            row -> row.id("id"),
            about(recipient))
        .forEach(id -> tasks.finish(id, actor));
  }

  void invite(LockedCase locked, Member member, String reason) {
    String text =
        "%s gets SSI. %s Invite them to apply, and record the application. Mark this task done if they do not want to."
            .formatted(member.name().full(), reason);
    locked.raiseTask(TaskKind.SEND_APPLICATION, aboutInvitation(member), text);
  }

  /**
   * Ends the invitation of each recipient who has applied on this case, whichever case it is on.
   */
  public void followApplications(LockedCase locked) {
    for (Member member :
        locked.where(
            one ->
                Recipient.ssiOf(one.facts()).isPresent()
                    && (one.stage() == Stage.PENDING || one.hasOngoingCoverage()))) {
      for (CaseFile file : cases.getAll(cases.of(member.id()), locked.actor())) {
        tasks.finish(
            file.id(),
            TaskKind.SEND_APPLICATION,
            aboutInvitation(file.memberWho(member.id())),
            locked.actor());
      }
    }
  }

  /** Ends every task of this feature about a member who has died. */
  public static void afterDeath(LockedCase locked, Member dead) {
    dropInvitation(locked, dead);
    locked.finishTask(TaskKind.REVIEW_BY_HAND, aboutAdultChild(dead));
    Stream.of(dead.ref(), aboutDispute(dead), SsnQuestion.about(dead))
        .forEach(about -> locked.finishTask(TaskKind.SSI_QUESTION, about));
  }

  static void dropInvitation(LockedCase locked, Member member) {
    locked.finishTask(TaskKind.SEND_APPLICATION, aboutInvitation(member));
  }

  static String aboutDispute(Member member) {
    return "SVES " + member.ref();
  }

  static String aboutAdultChild(Member member) {
    return "adult child " + member.ref();
  }

  private static String aboutInvitation(Member member) {
    return "SSI " + member.ref();
  }

  private static String about(Recipient recipient) {
    return "recipient %s %s %s"
        .formatted(
            recipient.state(),
            recipient.birthDate(),
            recipient.name().full().toLowerCase(Locale.ROOT));
  }
}
