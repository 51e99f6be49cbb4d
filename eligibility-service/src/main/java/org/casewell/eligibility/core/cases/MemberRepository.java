package org.casewell.eligibility.core.cases;

import static java.util.stream.Collectors.groupingBy;

import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.casewell.eligibility.core.coverage.CoverageSpan;
import org.casewell.eligibility.core.coverage.CoverageTimeline;
import org.casewell.eligibility.core.coverage.Timeline;
import org.casewell.eligibility.core.people.PersonRepository;
import org.casewell.platform.database.Row;
import org.casewell.platform.database.Sql;
import org.casewell.policy.State;
import org.casewell.rules.facts.Extension;
import org.jspecify.annotations.Nullable;

/** The stored members of cases. The caller of a change holds the case's lock. */
@Singleton
public class MemberRepository {
  private final Sql sql;
  private final CoverageTimeline timeline;

  MemberRepository(Sql sql, CoverageTimeline timeline) {
    this.sql = sql;
    this.timeline = timeline;
  }

  /** Someone who applies starts as pending. */
  public void add(
      UUID caseId,
      UUID person,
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

  public void addFacts(Member member, DatedFacts version) {
    sql.later(
        "update case_member set facts = facts || ?::jsonb where case_id = ? and ref = ?",
        sql.json(List.of(version)),
        member.caseId(),
        member.ref());
  }

  /** Makes the member an applicant from a day, who has been told nothing yet. */
  public void pend(Member member, LocalDate appliedOn) {
    set(
        member,
        "stage = 'PENDING', cure_over = false, last_result = null, applied_on = ?",
        appliedOn);
  }

  /** The same for someone who has not asked, and so is told only if the result is new. */
  public void retry(Member member, LocalDate from) {
    set(member, "stage = 'PENDING', cure_over = false, applied_on = ?", from);
  }

  /** The day from which a person last applied on a case. */
  public LocalDate appliedOn(UUID caseId, UUID person) {
    return sql.first(
            "select applied_on from case_member where case_id = ? and person_id = ?",
            row -> row.date("applied_on"),
            caseId,
            person)
        .orElse(LocalDate.MIN);
  }

  public void setStage(Member member, Stage stage) {
    set(member, "stage = ?", stage);
  }

  public void setRemoved(Member member, @Nullable LocalDate day) {
    set(member, "removed_on = ?", day);
  }

  public void setRenewalDue(Member member, @Nullable LocalDate day) {
    set(member, "renewal_due = ?", day);
  }

  /** Begins a certification period, with any facts that it was decided on and the case lacks. */
  public void renew(
      Member member, @Nullable LocalDate due, LastResult result, List<DatedFacts> found) {
    sql.later(
        "update case_member set renewal_due = ?, last_result = ?::jsonb, facts = facts || ?::jsonb where case_id = ? and ref = ?",
        due,
        sql.json(result),
        sql.json(found),
        member.caseId(),
        member.ref());
  }

  public void endCurePeriod(Member member) {
    set(member, "cure_over = ?", true);
  }

  public void setExtension(Member member, @Nullable Extension extension) {
    set(member, "extension = ?::jsonb", extension == null ? null : sql.json(extension));
  }

  public void setFood(Member member, @Nullable FoodStanding food) {
    set(member, "food = ?::jsonb", food == null ? null : sql.json(food));
  }

  public void setByHand(Member member, boolean byHand) {
    set(member, "by_hand = ?", byHand);
  }

  public void setLastResult(Member member, LastResult result) {
    set(member, "last_result = ?::jsonb", sql.json(result));
  }

  /** Puts another record of the same person in this member's place. */
  public void setPerson(Member member, UUID person) {
    set(member, "person_id = ?", person);
  }

  /** The members of these cases, each case's in order. */
  Map<UUID, List<Member>> of(Collection<UUID> caseIds) {
    List<Map.Entry<State, Member>> bare =
        sql.list(
            "select m.*, p.*, c.state, c.county from case_member m join person p on p.id = person_id join case_file c on c.id = case_id where case_id = any(?) order by position",
            row -> Map.entry(row.constant("state", State.class), memberOf(row)),
            (Object) caseIds.toArray(UUID[]::new));
    Map<UUID, List<CoverageSpan>> spans =
        timeline.currentOf(bare.stream().map(entry -> entry.getValue().id()).toList());
    return bare.stream()
        .map(
            entry ->
                entry
                    .getValue()
                    .with(
                        Timeline.in(
                            entry.getKey(), spans.getOrDefault(entry.getValue().id(), List.of())),
                        entry.getValue().renewalDue()))
        .collect(groupingBy(Member::caseId));
  }

  private static Member memberOf(Row row) throws SQLException {
    return new Member(
        row.id("case_id"),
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
        row.jsonList("facts", DatedFacts.class),
        Timeline.EMPTY);
  }

  private void set(Member member, String assignment, @Nullable Object value) {
    sql.update(
        "update case_member set " + assignment + " where case_id = ? and ref = ?",
        value,
        member.caseId(),
        member.ref());
  }
}
