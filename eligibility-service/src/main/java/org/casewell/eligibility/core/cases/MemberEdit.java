package org.casewell.eligibility.core.cases;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.casewell.eligibility.core.coverage.Timeline;
import org.casewell.rules.facts.Extension;
import org.jspecify.annotations.Nullable;

/** Makes a changed copy of a {@link Member}. {@link LockedCase#update} stores one. */
public final class MemberEdit {
  private final Member was;
  private Stage stage;
  private LocalDate appliedOn;
  private @Nullable LocalDate removedOn;
  private @Nullable LocalDate renewalDue;
  private boolean byHand;
  private boolean cureOver;
  private @Nullable LastResult lastResult;
  private @Nullable Extension extension;
  private @Nullable FoodStanding food;
  private @Nullable OtherGroupsReview otherGroups;
  private List<DatedFacts> versions;
  private Timeline timeline;

  MemberEdit(Member was) {
    this.was = was;
    stage = was.stage();
    appliedOn = was.appliedOn();
    removedOn = was.removedOn();
    renewalDue = was.renewalDue();
    byHand = was.byHand();
    cureOver = was.cureOver();
    lastResult = was.lastResult();
    extension = was.extension();
    food = was.food();
    otherGroups = was.otherGroups();
    versions = was.versions();
    timeline = was.timeline();
  }

  public MemberEdit stage(Stage next) {
    stage = next;
    return this;
  }

  /** Makes the member an applicant from a day, who has been told nothing yet. */
  public MemberEdit applyOn(LocalDate day) {
    return retryFrom(day).lastResult(null);
  }

  /** The same for someone who has not asked, and so is told only if the result is new. */
  public MemberEdit retryFrom(LocalDate day) {
    appliedOn = day;
    cureOver = false;
    return stage(Stage.PENDING);
  }

  public MemberEdit removedOn(@Nullable LocalDate day) {
    removedOn = day;
    return this;
  }

  public MemberEdit renewalDue(@Nullable LocalDate day) {
    renewalDue = day;
    return this;
  }

  public MemberEdit byHand(boolean is) {
    byHand = is;
    return this;
  }

  public MemberEdit endCurePeriod() {
    cureOver = true;
    return this;
  }

  public MemberEdit lastResult(@Nullable LastResult result) {
    lastResult = result;
    return this;
  }

  public MemberEdit extension(@Nullable Extension running) {
    extension = running;
    return this;
  }

  public MemberEdit food(@Nullable FoodStanding standing) {
    food = standing;
    return this;
  }

  public MemberEdit otherGroups(@Nullable OtherGroupsReview review) {
    otherGroups = review;
    return this;
  }

  public MemberEdit addFacts(DatedFacts version) {
    versions = Stream.concat(versions.stream(), Stream.of(version)).toList();
    return this;
  }

  public MemberEdit timeline(Timeline next) {
    timeline = next;
    return this;
  }

  public Member done() {
    return new Member(
        was.caseId(),
        was.ref(),
        was.person(),
        stage,
        appliedOn,
        was.joinedOn(),
        removedOn,
        renewalDue,
        byHand,
        cureOver,
        was.county(),
        lastResult,
        extension,
        food,
        otherGroups,
        versions,
        timeline);
  }
}
