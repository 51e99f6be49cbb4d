package org.casewell.eligibility.triggers.dailyrun;

import static java.util.Comparator.naturalOrder;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.UUID;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.policy.PolicyEngines;
import org.casewell.eligibility.programs.food.IssueFoodBenefits;
import org.casewell.eligibility.programs.premium.BillPremiums;
import org.casewell.eligibility.renewals.renewal.AdvanceRenewals;
import org.casewell.eligibility.renewals.renewal.RenewalFile;
import org.casewell.eligibility.renewals.renewal.RenewalFileLoader;
import org.casewell.eligibility.renewals.renewal.RenewalFollowUp;
import org.casewell.eligibility.renewals.renewal.RenewalSchedule;
import org.casewell.eligibility.renewals.renewal.SendReapplications;
import org.casewell.platform.access.Actor;
import org.casewell.platform.database.Sql;
import org.jspecify.annotations.Nullable;

/** Does what time has made due on cases, and notes the next day on which each needs a look. */
@Singleton
public class DailySteps {
  private final Sql sql;
  private final CaseRepository cases;
  private final RenewalFileLoader renewalFiles;
  private final PolicyEngines engines;
  private final List<DailyStep> chores;

  DailySteps(
      Sql sql,
      CaseRepository cases,
      RenewalFileLoader renewalFiles,
      PolicyEngines engines,
      RenewalFollowUp renewalFollowUp,
      DecideMilestones decideMilestones,
      ShortenAdultPeriods shortenAdultPeriods,
      AdvanceRenewals advanceRenewals,
      SendReapplications sendReapplications,
      EndReasonableOpportunity endReasonableOpportunity,
      EndCurePeriods endCurePeriods,
      AskAboutNewData askAboutNewData,
      BillPremiums premiums,
      IssueFoodBenefits food) {
    this.sql = sql;
    this.cases = cases;
    this.renewalFiles = renewalFiles;
    this.engines = engines;
    this.chores =
        List.of(
            DailyStep.of(renewalFollowUp::follow, RenewalFollowUp::nextDays),
            decideMilestones,
            shortenAdultPeriods,
            DailyStep.of(advanceRenewals::advance, RenewalSchedule::nextDays),
            DailyStep.of(sendReapplications::send, SendReapplications::nextDays),
            endReasonableOpportunity,
            endCurePeriods,
            askAboutNewData,
            onFile(premiums::advance, premiums::nextDays),
            onFile(food::advance, food::nextDays));
  }

  /** Call this in a transaction. Gives the number of cases on which something was done. */
  public int look(List<UUID> ids, Actor actor) {
    cases.lockAll(ids);
    var next = new ArrayList<@Nullable Object[]>();
    var changed = new HashSet<UUID>();
    sql.batching(
        () -> {
          for (RenewalFile loaded : renewalFiles.ofAll(ids, actor)) {
            // A person who is on two of these cases may have been changed through the other.
            boolean stale =
                loaded.file().members().stream().map(Member::id).anyMatch(changed::contains);
            RenewalFile before = stale ? renewalFiles.of(loaded.file().id(), actor) : loaded;
            RenewalFile after = before;
            for (DailyStep step : chores) {
              after = step.act(after, actor);
            }
            boolean acted = !after.equals(before);
            if (acted) {
              changed.add(after.file().id());
              after.file().members().forEach(member -> changed.add(member.id()));
            }
            next.add(
                new @Nullable Object[] {
                  nextDay(after), acted ? 1 : 0, acted && actor.datedByClient(), after.file().id()
                });
          }
        });
    sql.batch(
        "update case_file set calendar_on = ?, version = version + ?, dated_by_client = dated_by_client or ? where id = ?",
        next);
    return (int) ids.stream().filter(changed::contains).count();
  }

  /**
   * Other tables can mean other days, so every case that has one is looked at once under each
   * version.
   */
  @Transactional
  public void followPolicy(LocalDate today) {
    String version = engines.current().book().version();
    if (sql.update("update calendar_policy set version = ? where version <> ?", version, version)
        > 0) {
      sql.update(
          "update case_file set calendar_on = ? where id in (select id from case_file where calendar_on > ? order by id for no key update)",
          today,
          today);
    }
  }

  /** A chore whose records a dossier does not hold. The case's new version shows that it acted. */
  private DailyStep onFile(
      BiPredicate<CaseFile, Actor> action, Function<CaseFile, Stream<LocalDate>> days) {
    return DailyStep.of(
        (renewalFile, actor) ->
            action.test(renewalFile.file(), actor)
                ? renewalFiles.of(cases.edit(renewalFile.file().id(), actor).id(), actor)
                : renewalFile,
        renewalFile -> days.apply(renewalFile.file()));
  }

  private @Nullable LocalDate nextDay(RenewalFile renewalFile) {
    return chores.stream()
        .flatMap(step -> step.days(renewalFile))
        .min(naturalOrder())
        .map(day -> Dates.later(day, renewalFile.today().plusDays(1)))
        .orElse(null);
  }
}
