package org.casewell.policy;

import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What applies in a state on a day. */
@Schema(description = "What applies in a state on a day.")
public record PolicyInForce(
    @Schema(description = "The state.") State state,
    @Schema(description = "The day.") LocalDate date,
    @Schema(description = "A hash of the tables.") String policyVersion,
    @Schema(description = "Every figure and option in force.") List<FigureInForce> figures) {

  /** One figure, and how far it can be trusted. */
  @Schema(description = "One figure, and how far it can be trusted.")
  public record FigureInForce(
      @Schema(description = "Its key in the policy files.", examples = "limits.adult") String name,
      @Schema(description = "What it means.") String description,
      @Schema(description = "The value as the file has it: a number, flag, word, list or object.")
          Object value,
      @Schema(description = "The day from which it holds.") LocalDate from,
      @Schema(
              description =
                  "False when it is a federal figure or a default, and not the state's own.")
          boolean ofState,
      @Schema(description = "False when it rests only on a compilation or an assumption.")
          boolean confirmed,
      @Schema(
              description =
                  "The latest day on which a confirming source showed it; null when no dated source does.",
              nullable = true)
          @Nullable LocalDate currentAsOf,
      @Schema(description = "Where it comes from; the first is the origin.") List<Source> sources,
      @Schema(description = "A doubt or explanation, if there is one.", nullable = true)
          @Nullable String note) {

    static FigureInForce of(Figure<?> figure) {
      return new FigureInForce(
          figure.name(),
          figure.setting().description(),
          figure.written().plain(),
          figure.from(),
          figure.ofState(),
          figure.confirmed(),
          figure.currentAsOf().orElse(null),
          figure.sources(),
          figure.note());
    }
  }

  public static PolicyInForce of(Policy policy, List<Figure<?>> figures) {
    return new PolicyInForce(
        policy.state(),
        policy.date(),
        policy.version(),
        figures.stream().map(FigureInForce::of).toList());
  }
}
