package org.casewell.eligibility.lives;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.casewell.eligibility.lives.CaseState.OpenTask;

/** The worker's daily round: does what each task asks for, and requires that this ends the task. */
final class TaskRound {
  /**
   * Tasks that only inform, or that ask for a judgment outside Casewell. The worker marks them
   * done.
   */
  private static final Set<String> DONE_BY_HAND =
      Set.of(
          "DEATH_REPORTED", "DATA_MATCH", "REVIEW_BY_HAND", "DECIDE_OTHER_GROUPS", "SSI_QUESTION");

  /** No task may wait this long past its day, whatever it waits for. */
  private static final int MOST_DAYS_OVERDUE = 150;

  private final Simulation life;
  private final Set<UUID> sentAgain = new HashSet<>();

  TaskRound(Simulation life) {
    this.life = life;
  }

  void work() {
    for (OpenTask task : life.state.tasks()) {
      if (task.dueOn().plusDays(MOST_DAYS_OVERDUE).isBefore(life.today)) {
        throw Promise.TASKS_CAN_BE_ENDED.broken(task.kind() + " never ends", task);
      }
      if (isOpen(task)) {
        actionFor(task).ifPresent(action -> carryOut(task, action));
      }
    }
  }

  private void carryOut(OpenTask task, Runnable action) {
    life.step(Step.Kind.OTHER, "task " + task.kind() + ": " + task.text(), action);
    if (isOpen(task) && !waitsForLetter(task)) {
      throw Promise.TASKS_CAN_BE_ENDED.broken(task.kind() + " stays open", task);
    }
  }

  /** An application may need a fact first, and a letter that is sent again has yet to go out. */
  private boolean waitsForLetter(OpenTask task) {
    return (task.kind().equals("DECIDE_APPLICATION") && life.state.hasTask("INFORMATION_DUE"))
        || (task.kind().equals("RETURNED_MAIL") && !life.mailroom.isEmpty());
  }

  /** Nothing while the task rightly waits. */
  private Optional<Runnable> actionFor(OpenTask task) {
    if (DONE_BY_HAND.contains(task.kind())) {
      return Optional.of(() -> markDone(task));
    }
    return switch (task.kind()) {
      case "CONFIRM_BIRTH" ->
          when(
              life.truth.find(task.about()).filter(mother -> mother.pregnancy != null).isEmpty(),
              () -> {});
      case "DECIDE_CHANGE", "CARRY_OUT_HEARING" -> Optional.of(life.worker::decide);
      case "DECIDE_APPLICATION" ->
          when(
              !life.state.hasTask("INFORMATION_DUE") && !task.dueOn().isAfter(life.today),
              life.worker::decide);
      case "GIVE_DELAY_REASON" ->
          Optional.of(() -> life.send("PUT", life.path("delay"), Map.of("reason", "APPLICANT")));
      case "INFORMATION_DUE" -> when(isMissed(task), () -> actOnSilence(task));
      case "NOTICE_UNMAILED" -> when(life.mailroom.isEmpty(), () -> {});
      case "RETURNED_MAIL" -> when(life.mailroom.isEmpty(), () -> sendAgain(task));
      case "NEEDS_OWN_CASE" -> Optional.of(() -> registerAlone(task.about()));
      case "SEND_APPLICATION" ->
          Optional.of(() -> life.post("renewal-packets", Map.of("people", List.of(task.about()))));
      case "HEARING_DUE" -> when(life.appealsOpen == 0, () -> {});
      default ->
          throw Promise.TASKS_CAN_BE_ENDED.broken(
              task.kind() + " has no action that the worker knows", task);
    };
  }

  /** The worker leaves three days for the daily run, which follows some deadlines by itself. */
  private boolean isMissed(OpenTask task) {
    return task.dueOn().plusDays(3).isBefore(life.today)
        && life.mailroom.isEmpty()
        && life.today.isAfter(life.runsResumeOn);
  }

  /**
   * Denies whoever waits, or closes whoever may be closed. If the rules spare everyone, there is
   * nothing to do.
   */
  private void actOnSilence(OpenTask task) {
    if (isAboutChildrenAlone(task)) {
      markDone(task);
      return;
    }
    Map<String, String> reason = Map.of("reason", "INFORMATION_NOT_PROVIDED");
    boolean waits = life.state.members().stream().anyMatch(CaseState.Insured::waits);
    Agency.Answer answer =
        life.post(
            waits ? "denials" : "closures",
            reason,
            "NOT_COVERED",
            "COVERAGE_PROTECTED",
            "ALREADY_CLOSING",
            "NO_DEADLINE_MISSED");
    if (answer.status() >= 300) {
      markDone(task);
    }
  }

  private boolean isAboutChildrenAlone(OpenTask task) {
    return life.mailroom.mailed.stream()
        .flatMap(letter -> letter.inquiry().stream())
        .filter(inquiry -> inquiry.requestId().toString().equals(task.about()))
        .flatMap(inquiry -> inquiry.items().stream())
        .allMatch(
            item ->
                item.kind().equals("CHANGE")
                    && life.reported
                        .find(item.person().given())
                        .filter(one -> one.isUnder(19, life.today))
                        .isPresent());
  }

  /** The task is about a letter, about what is held for it, or about the address alone. */
  private void sendAgain(OpenTask task) {
    Map<String, Object> address = Map.of("address", life.worker.newAddress());
    Letter letter =
        life.mailroom.mailed.stream()
            .filter(
                one ->
                    one.returnedOn != null
                        && (task.about().equals(one.noticeId.toString())
                            || one.matters().toString().contains(task.about())))
            .findFirst()
            .orElse(null);
    if (letter != null && task.text().contains("closure is held")) {
      life.post("closures/" + letter.closure().orElseThrow().closureId() + "/resending", address);
      return;
    }
    life.send("PUT", life.path("contact"), address);
    if (letter != null && sentAgain.add(task.id())) {
      life.mailroom.sendAgain(letter);
    }
  }

  private void registerAlone(String ref) {
    ObjectNode person =
        (ObjectNode) life.send("GET", "/v1/people/" + life.state.member(ref).id(), null).body();
    ObjectNode applicant =
        person.retain("id", "name", "birthDate").put("ref", ref).put("citizenship", "CITIZEN");
    life.worker.register(List.of(applicant), false);
  }

  private void markDone(OpenTask task) {
    life.send("POST", "/v1/tasks/" + task.id() + "/completion", Map.of());
  }

  private boolean isOpen(OpenTask task) {
    return life.state.tasks().stream().anyMatch(open -> open.id().equals(task.id()));
  }

  private static Optional<Runnable> when(boolean due, Runnable action) {
    return due ? Optional.of(action) : Optional.empty();
  }
}
