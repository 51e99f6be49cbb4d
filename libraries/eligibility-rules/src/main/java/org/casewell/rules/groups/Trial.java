package org.casewell.rules.groups;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Optional;
import org.casewell.policy.Setting;
import org.casewell.rules.tables.IncomeLimit;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Group;
import org.casewell.rules.trace.Step;
import org.casewell.rules.trace.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * One applicant tried against one group's conditions, other than income. It stops at the first
 * condition that is not met. Conditions given to {@link #isFor} say whom the group is about, and
 * failing them is no reason to give; failing one given to {@link #require} is.
 */
public final class Trial {
  private final Applicant applicant;
  private final Group group;
  private @Nullable Setting<IncomeLimit> limit;
  private @Nullable LocalDate protectedThrough;
  private @Nullable Step basis;
  private @Nullable Step obstacle;
  private @Nullable Step engagement;
  private boolean failed;

  Trial(Applicant applicant, Group group) {
    this.applicant = applicant;
    this.group = group;
  }

  /** A condition, asked only while the earlier ones hold. */
  interface Condition {
    Step test(Applicant applicant, Group group);
  }

  Trial isFor(Condition condition) {
    return apply(condition, false);
  }

  Trial require(Condition condition) {
    return apply(condition, true);
  }

  Trial requireIf(boolean applies, Condition condition) {
    return applies ? require(condition) : this;
  }

  Trial requireEngagement() {
    return requireIf(
        !failed && CommunityEngagement.isDue(applicant, group),
        (who, as) -> {
          engagement = CommunityEngagement.test(who, as);
          return engagement;
        });
  }

  /** How community engagement came out, if it was due. */
  public Optional<Step> engagement() {
    return Optional.ofNullable(engagement);
  }

  /** Sets the income standard. A state without the group is a reason to give. */
  Trial incomeAtMost(Setting<IncomeLimit> standard) {
    limit = standard;
    return requireIf(!isOffered(standard), Trial::notOffered);
  }

  /** Sets the income standard of a group that few states have, whose absence needs no telling. */
  Trial whereOffered(Setting<IncomeLimit> standard) {
    limit = standard;
    return isOffered(standard) ? this : isFor(Trial::notOffered);
  }

  Trial protectedThrough(LocalDate lastDay) {
    protectedThrough = lastDay;
    return this;
  }

  boolean isOffered(Setting<IncomeLimit> standard) {
    return !(applicant.policy().get(standard) instanceof IncomeLimit.NotOffered);
  }

  private static Step notOffered(Applicant unused, Group group) {
    return Finding.GROUP_NOT_OFFERED.in(group);
  }

  private Trial apply(Condition condition, boolean worthTelling) {
    if (failed) {
      return this;
    }
    Step step = applicant.trace().add(condition.test(applicant, group));
    if (step.result() == Verdict.NOT_MET) {
      failed = true;
      obstacle = worthTelling ? step : null;
    } else if (step.result() == Verdict.UNKNOWN) {
      obstacle = step;
    } else if (!worthTelling) {
      basis = step;
    }
    return this;
  }

  public Group group() {
    return group;
  }

  /** The last day of coverage that no change of income can end. */
  public @Nullable LocalDate protectedThrough() {
    return protectedThrough;
  }

  /** Null for a group with no income test. */
  @Nullable Setting<IncomeLimit> limit() {
    return limit;
  }

  /** The last step that showed the group to be about this person. */
  Step basis() {
    return requireNonNull(basis);
  }

  /** The unmet or unknown condition that is worth telling. */
  @Nullable Step obstacle() {
    return obstacle;
  }

  Verdict verdict() {
    if (failed) {
      return Verdict.NOT_MET;
    }
    return obstacle == null ? Verdict.MET : Verdict.UNKNOWN;
  }
}
