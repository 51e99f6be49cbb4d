package org.casewell.eligibility.casework.identity;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.PersonId;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.eligibility.core.coverage.Timeline;
import org.casewell.platform.stored.Stored;
import org.casewell.policy.State;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "Two records made one. It keeps all that is needed to part them again.")
@Stored("person-merge")
public record Merge(
    @Schema(description = "The merge's id.") UUID id,
    @Schema(description = "The record that stays.") PersonId survivorId,
    @Schema(description = "The record that was merged into it.") PersonId duplicateId,
    @Schema(description = "The day it was merged.") LocalDate mergedOn,
    @Schema(description = "Who merged it.") String mergedBy,
    @Schema(description = "The cases that were the duplicate's.") List<CaseId> movedCases,
    @Schema(description = "What the survivor lacked and took from the duplicate.")
        List<String> copiedFields,
    @Schema(description = "The coverage of each state, before and after.")
        List<MergedCoverage> coverage,
    @Schema(description = "The day the merge was undone.", nullable = true)
        @Nullable LocalDate undoneOn) {

  @Schema(description = "Two timelines and the one they became.")
  public record MergedCoverage(
      @Schema(description = "The state.") State state,
      @Schema(description = "The survivor's before.") List<Holding> survivors,
      @Schema(description = "The duplicate's before.") List<Holding> duplicates,
      @Schema(description = "The survivor's after.") List<Holding> merged) {
    /**
     * One person's share on undoing: what they had, on each case that has not changed since, and
     * what there is now on each that has.
     */
    Timeline share(List<Holding> own, Timeline now, Predicate<CaseId> ownCase) {
      Timeline atMerge = Timeline.of(merged.stream());
      Predicate<Holding> unchanged =
          holding ->
              atMerge
                  .heldBy(holding.caseId())
                  .holdings()
                  .equals(now.heldBy(holding.caseId()).holdings());
      return Timeline.EMPTY.grantAll(
          Stream.concat(
                  now.holdings().stream()
                      .filter(
                          holding -> ownCase.test(holding.caseId()) && !unchanged.test(holding)),
                  own.stream().filter(unchanged))
              .toList());
    }
  }

  Merge undone(LocalDate day) {
    return new Merge(
        id, survivorId, duplicateId, mergedOn, mergedBy, movedCases, copiedFields, coverage, day);
  }
}
