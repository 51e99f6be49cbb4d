package org.casewell.eligibility.core.cases;

import static java.util.stream.Collectors.groupingBy;

import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.PersonId;
import org.casewell.eligibility.core.coverage.CoverageSpan;
import org.casewell.eligibility.core.coverage.CoverageTimeline;
import org.casewell.eligibility.core.coverage.Timeline;
import org.casewell.eligibility.core.people.PersonRepository;
import org.casewell.platform.database.Row;
import org.casewell.platform.database.Sql;
import org.casewell.policy.State;
import org.casewell.rules.facts.Extension;
import org.jspecify.annotations.Nullable;

/** The stored members of cases. */
@Singleton
class MemberRepository {
  private final Sql sql;
  private final CoverageTimeline timeline;

  MemberRepository(Sql sql, CoverageTimeline timeline) {
    this.sql = sql;
    this.timeline = timeline;
  }

  void add(
      CaseId caseId,
      PersonId person,
      DatedFacts first,
      LocalDate appliedOn,
      @Nullable LocalDate joinedOn) {
    sql.update(
        """
        insert into case_member (case_id, ref, position, person_id, stage, applied_on, joined_on, facts)
        values (?, ?, (select count(*) from case_member where case_id = ?), ?, ?, ?, ?, ?::jsonb)
        """,
        caseId,
        first.facts().ref(),
        caseId,
        person,
        first.facts().applies() ? Stage.PENDING : Stage.DECIDED,
        appliedOn,
        joinedOn,
        sql.json(List.of(first)));
  }

  /** Versions of the facts are only ever added. */
  void save(Member before, Member after) {
    sql.later(
        "update case_member set stage = ?, applied_on = ?, removed_on = ?, renewal_due = ?, by_hand = ?, cure_over = ?, last_result = ?::jsonb, extension = ?::jsonb, food = ?::jsonb, other_groups = ?::jsonb, facts = facts || ?::jsonb where case_id = ? and ref = ?",
        after.stage(),
        after.appliedOn(),
        after.removedOn(),
        after.renewalDue(),
        after.byHand(),
        after.cureOver(),
        json(after.lastResult()),
        json(after.extension()),
        json(after.food()),
        json(after.otherGroups()),
        sql.json(after.versions().subList(before.versions().size(), after.versions().size())),
        after.caseId(),
        after.ref());
  }

  void setPerson(Member member, PersonId person) {
    sql.update(
        "update case_member set person_id = ? where case_id = ? and ref = ?",
        person,
        member.caseId(),
        member.ref());
  }

  /** The members of these cases, each case's in order. */
  Map<CaseId, List<Member>> of(Collection<CaseId> caseIds) {
    List<Map.Entry<State, Member>> bare =
        sql.list(
            "select m.*, p.*, c.state, c.county from case_member m join person p on p.id = person_id join case_file c on c.id = case_id where case_id = any(?) order by position",
            row -> Map.entry(row.constant("state", State.class), memberOf(row)),
            CaseId.array(caseIds));
    Map<PersonId, List<CoverageSpan>> spans =
        timeline.currentOf(bare.stream().map(entry -> entry.getValue().id()).toList());
    return bare.stream()
        .map(
            entry ->
                entry
                    .getValue()
                    .edit()
                    .timeline(
                        Timeline.in(
                            entry.getKey(), spans.getOrDefault(entry.getValue().id(), List.of())))
                    .done())
        .collect(groupingBy(Member::caseId));
  }

  private static Member memberOf(Row row) throws SQLException {
    return new Member(
        new CaseId(row.id("case_id")),
        row.text("ref"),
        PersonRepository.individualOf(row),
        row.constant("stage", Stage.class),
        row.date("applied_on"),
        row.find("joined_on", LocalDate.class),
        row.find("removed_on", LocalDate.class),
        row.find("renewal_due", LocalDate.class),
        row.flag("by_hand"),
        row.flag("cure_over"),
        row.find("county", String.class),
        row.findJson("last_result", LastResult.class),
        row.findJson("extension", Extension.class),
        row.findJson("food", FoodStanding.class),
        row.findJson("other_groups", OtherGroupsReview.class),
        row.jsonList("facts", DatedFacts.class),
        Timeline.EMPTY);
  }

  private @Nullable String json(@Nullable Object value) {
    return value == null ? null : sql.json(value);
  }
}
