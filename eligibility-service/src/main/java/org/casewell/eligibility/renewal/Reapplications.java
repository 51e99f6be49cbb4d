package org.casewell.eligibility.renewal;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.eligibility.cases.Member;
import org.casewell.eligibility.requests.RequestedItem;
import org.casewell.eligibility.spenddown.SpendDown;
import org.casewell.eligibility.spenddown.SpendDowns;
import org.casewell.eligibility.tasks.TaskKind;
import org.casewell.eligibility.tasks.Tasks;
import org.casewell.platform.access.Actor;
import org.casewell.policy.Policy;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.tables.CoverageGroup;
import org.casewell.rules.tables.RenewalSettings;
import org.casewell.rules.trace.Category;

/**
 * Sends the application for the next period to those whose spend-down coverage ends by itself,
 * where the state's policy says to.
 */
@Singleton
public class Reapplications {
  private record Due(Member member, CoveredDays days, UUID spendDownId) {
    LocalDate end() {
      return requireNonNull(days.end());
    }
  }

  private final Renewing renewing;
  private final Packets packets;
  private final SpendDowns spendDowns;
  private final Tasks tasks;

  Reapplications(Renewing renewing, Packets packets, SpendDowns spendDowns, Tasks tasks) {
    this.renewing = renewing;
    this.packets = packets;
    this.spendDowns = spendDowns;
    this.tasks = tasks;
  }

  public Dossier send(Dossier dossier, Actor actor) {
    return send(dossier, Demand.NONE, actor);
  }

  /** One that was met late is left to its worker, who asks for it through {@code demand}. */
  Dossier send(Dossier before, Demand demand, Actor actor) {
    Dossier dossier = before;
    var asked = new ArrayList<Round.Asked>();
    for (Due due : ending(before).toList()) {
      Member member = due.member();
      Optional<Renewal> known = recordOf(due, before);
      Renewal renewal =
          known.orElseGet(
              () ->
                  Renewal.begun(UUID.randomUUID(), member, due.end(), actor.today())
                      .with(RenewalStatus.REAPPLY, null));
      boolean timeHasCome =
          known.isEmpty() && !actor.today().isBefore(Schedule.packetOn(due.end(), before.policy()));
      if (demand.refs().contains(member.ref())
          || (timeHasCome && wasMetEarly(due, before.policy()))) {
        asked.add(
            new Round.Asked(
                renewal,
                List.of(
                    RequestedItem.of(member.ref(), RequestedItem.ItemKind.INCOME),
                    RequestedItem.of(member.ref(), RequestedItem.ItemKind.RESOURCES))));
        tasks.finish(member.caseId(), TaskKind.SEND_APPLICATION, member.ref(), actor);
      } else if (timeHasCome) {
        tasks.raise(
            member.caseId(),
            TaskKind.SEND_APPLICATION,
            member.ref(),
            actor.today(),
            member.name().full()
                + " met the spend-down late in its period. Send the application for the next one.",
            actor);
        dossier = renewing.save(dossier, renewal);
      }
    }
    for (Renewal renewal :
        asked.isEmpty()
            ? List.<Renewal>of()
            : packets.send(dossier, asked, List.of(), demand.dueOn(), actor)) {
      dossier = renewing.save(dossier, renewal);
    }
    packets.stopMoot(before, dossier, actor);
    return dossier;
  }

  public static Stream<LocalDate> nextDays(Dossier dossier) {
    return ending(dossier)
        .filter(due -> recordOf(due, dossier).isEmpty())
        .map(due -> Schedule.packetOn(due.end(), dossier.policy()));
  }

  private boolean wasMetEarly(Due due, Policy policy) {
    LocalDate start =
        spendDowns
            .find(due.member().caseId(), due.spendDownId())
            .map(SpendDown::start)
            .orElse(due.days().start());
    return due.days().start().isBefore(start.plusDays(policy.get(RenewalSettings.SPEND_DOWN_DAY)));
  }

  private static Stream<Due> ending(Dossier dossier) {
    return dossier.file().members().stream()
        .flatMap(
            member ->
                member
                    .coverage()
                    .on(dossier.today())
                    .filter(
                        held ->
                            held.days().category() == Category.MEDICALLY_NEEDY
                                && held.days().end() != null
                                && member.timeline().ongoing().isEmpty()
                                && member.stage().isInPlay()
                                && reapplies(member, dossier.policy()))
                    .map(held -> new Due(member, held.days(), held.decisionId()))
                    .stream());
  }

  private static boolean reapplies(Member member, Policy policy) {
    return policy.get(RenewalSettings.SPEND_DOWN_PACKET)
        || Round.processOf(member, policy) == CoverageGroup.Renewing.REAPPLICATION;
  }

  private static Optional<Renewal> recordOf(Due due, Dossier dossier) {
    return dossier.renewals().stream()
        .filter(
            renewal ->
                renewal.status() == RenewalStatus.REAPPLY
                    && renewal.person().equals(due.member().ref())
                    && renewal.dueOn().equals(due.end()))
        .findFirst();
  }
}
