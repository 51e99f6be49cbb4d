package org.casewell.rules.groups;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.casewell.rules.income.Budget;
import org.casewell.rules.income.Rate;
import org.casewell.rules.tables.Settings;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Group;
import org.casewell.rules.trace.Step;
import org.casewell.rules.trace.Verdict;

/**
 * Places an applicant in the first of a program's groups whose standard their income meets. The
 * disregard of 42 CFR 435.603(d)(4) comes last and only against the highest standard open to them,
 * so it can make someone eligible but never chooses their group.
 */
public final class IncomeTest {
  private static final BigDecimal CENT = new BigDecimal("0.01");

  private final Applicant applicant;
  private final Budget budget;
  private final BigDecimal points;

  public IncomeTest(Applicant applicant, Budget budget) {
    this.applicant = applicant;
    this.budget = budget;
    this.points = applicant.policy().get(Settings.DISREGARD_POINTS);
  }

  public Placement place(List<Trial> trials) {
    var grounds = new ArrayList<Step>();
    Trial highest = null;
    Rate highestStandard = null;
    for (Trial trial : trials) {
      if (trial.verdict() != Verdict.MET) {
        continue;
      }
      if (trial.limit() == null) {
        return new Placement(trial, List.of(trial.basis()), false);
      }
      Standard standard = standard(trial, ZERO);
      Step step = compare(trial, standard, false);
      if (step.result() == Verdict.MET) {
        return new Placement(trial, List.of(step), false);
      }
      if (step.result() == Verdict.UNKNOWN) {
        grounds.add(step);
      }
      if (highestStandard == null || standard.highest().exceeds(highestStandard)) {
        highest = trial;
        highestStandard = standard.highest();
      }
    }
    if (highest != null) {
      Step step = compare(highest, standard(highest, points), true);
      if (step.result() == Verdict.MET) {
        return new Placement(highest, List.of(step), false);
      }
      grounds.add(step);
    }
    addObstacles(trials, grounds);
    return new Placement(
        null,
        grounds,
        grounds.stream().anyMatch(step -> step.finding() == Finding.INCOME_OVER_LIMIT));
  }

  /** An unknown fact is asked for only if the income would then pass. */
  private void addObstacles(List<Trial> trials, List<Step> grounds) {
    for (Trial trial : trials) {
      Step obstacle = trial.obstacle();
      if (obstacle == null) {
        continue;
      }
      if (trial.verdict() == Verdict.UNKNOWN && trial.limit() != null) {
        Step income = compare(trial, standard(trial, points), true);
        grounds.add(income.result() == Verdict.NOT_MET ? income : obstacle);
      } else {
        grounds.add(0, obstacle);
      }
    }
  }

  private Standard standard(Trial trial, BigDecimal added) {
    return Standard.of(applicant, requireNonNull(trial.limit()), budget, added);
  }

  private Step compare(Trial trial, Standard standard, boolean withDisregard) {
    Group group = trial.group();
    boolean within = !budget.income().exceeds(standard.lowest());
    if (!within && !budget.income().exceeds(standard.highest())) {
      return applicant.trace().add(Finding.AREA_NEEDED.in(group));
    }
    Rate limit = within ? standard.lowest() : standard.highest();
    BigDecimal monthlyLimit = limit.monthlyLimit();
    // Rounding to cents must not move the income to the other side of the limit that is shown.
    BigDecimal rounded = budget.income().monthly();
    BigDecimal income = within ? rounded.min(monthlyLimit) : rounded.max(monthlyLimit.add(CENT));
    BigDecimal percent = limit.percentOf(budget.guideline());
    return applicant
        .trace()
        .add(
            withDisregard
                ? (within ? Finding.INCOME_WITHIN_DISREGARD : Finding.INCOME_OVER_LIMIT)
                    .in(
                        group,
                        income,
                        budget.size(),
                        monthlyLimit,
                        points,
                        percent,
                        standard.from())
                : (within ? Finding.INCOME_WITHIN_LIMIT : Finding.INCOME_OVER_STANDARD)
                    .in(group, income, budget.size(), monthlyLimit, percent, standard.from()));
  }
}
