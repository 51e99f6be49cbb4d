package org.casewell.eligibility.casework.identity;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import java.util.Optional;
import org.casewell.eligibility.core.PersonId;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.CaseLocks;
import org.casewell.eligibility.core.cases.IdentifyNewcomers;
import org.casewell.eligibility.core.people.PersonRepository;
import org.casewell.platform.access.Actor;
import org.casewell.platform.config.Installation;
import org.casewell.platform.database.Sql;
import org.jboss.logging.Logger;

/**
 * Puts right what release 0.1.0 left when requests about one person arrived together: cases on a
 * record that was merged away, and twins that nobody was asked about.
 */
@ApplicationScoped
public class RepairIdentities {
  private static final Logger LOG = Logger.getLogger(RepairIdentities.class);
  private static final int PEOPLE_A_PORTION = 2_000;

  /**
   * A person who has never been compared with anyone, and an earlier record of another household
   * with the same number, or the same name and birth date.
   */
  private static final String TWINS =
      """
    select p.id as later_id, earlier.* from person p, lateral (
      select * from person e where e.ssn_fingerprint = p.ssn_fingerprint
      union
      select * from person e where (e.family_key, e.given_key, e.birth_date) = (p.family_key, p.given_key, p.birth_date)) earlier
    where p.state_id > ? and p.state_id <= ? and earlier.state_id < p.state_id
      and p.merged_into is null and earlier.merged_into is null
      and not exists (select from cross_reference where person_id = p.id)
      and not exists (select from case_member one join case_member other using (case_id)
        where one.person_id = p.id and other.person_id = earlier.id)
    """;

  private final Sql sql;
  private final CaseLocks locks;
  private final MergePeople mergePeople;
  private final IdentifyNewcomers identifyNewcomers;
  private final Installation installation;

  RepairIdentities(
      Sql sql,
      CaseLocks locks,
      MergePeople mergePeople,
      IdentifyNewcomers identifyNewcomers,
      Installation installation) {
    this.sql = sql;
    this.locks = locks;
    this.mergePeople = mergePeople;
    this.identifyNewcomers = identifyNewcomers;
    this.installation = installation;
  }

  /** It runs every hour, because a replica of 0.1.0 may go on for a while beside this one. */
  @Scheduled(every = "1h", delayed = "3s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  public void repair() {
    var actor = new Actor("repair", installation.today(), false);
    for (PersonId duplicate :
        sql.list(
            "select id from person p where merged_into is not null and exists (select from case_member m where person_id = p.id and not exists (select from task where case_id = m.case_id and kind = 'LIKELY_DUPLICATE' and about = p.id::text and text like '%Undo the merge.'))",
            row -> new PersonId(row.id("id")))) {
      try {
        mergePeople.finish(duplicate, actor);
      } catch (RuntimeException e) {
        LOG.errorf(
            e,
            "The cases of merged person %s could not be moved, and will be tried again",
            duplicate);
      }
    }
    boolean more = true;
    while (more && !Thread.currentThread().isInterrupted()) {
      more = flagTwins(actor);
    }
  }

  /**
   * Searches the next portion of people, and tells whether any are left. The whole search is made
   * once.
   */
  @CaseAction
  boolean flagTwins(Actor actor) {
    String after =
        sql.first(
                "select reached from twin_search where reached is not null for update skip locked",
                row -> row.text("reached"))
            .orElse(null);
    if (after == null) {
      return false;
    }
    String last =
        sql.first(
                "select max(state_id) as last from (select state_id from person where state_id > ? order by state_id limit "
                    + PEOPLE_A_PORTION
                    + ") portion",
                row -> Optional.ofNullable(row.find("last", String.class)),
                after)
            .orElseThrow()
            .orElse(null);
    sql
        .list(
            TWINS,
            row -> Map.entry(new PersonId(row.id("later_id")), PersonRepository.individualOf(row)),
            after,
            last)
        .stream()
        .collect(groupingBy(Map.Entry::getKey, mapping(Map.Entry::getValue, toList())))
        .forEach(
            (person, earlier) ->
                locks.editCasesOf(person, actor).stream()
                    .findFirst()
                    .ifPresent(
                        locked ->
                            identifyNewcomers.flagDuplicates(
                                locked, person, earlier.stream().limit(5).toList())));
    sql.update("update twin_search set reached = ?", last);
    return last != null;
  }
}
