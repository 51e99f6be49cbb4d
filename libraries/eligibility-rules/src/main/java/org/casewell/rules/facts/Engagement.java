package org.casewell.rules.facts;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What is known of a person's community engagement. */
@Schema(
    description =
        "What is known of a person's community engagement. Exclusions that follow from other facts, such as a young child at home, need not be listed.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Engagement(
    @Size(max = 10) @Schema(description = "Exclusions that hold now.") List<Exclusion> exclusions,
    @Size(max = 36) @Schema(description = "Past months. One that is not listed had no hours.")
        List<@Valid EngagementMonth> months,
    @Schema(description = "Works by the season, so that income is also averaged.")
        boolean seasonalWorker,
    @Schema(description = "The last day in a prison, jail or other public institution.")
        @Nullable LocalDate releasedOn) {
  public static final Engagement NONE = new Engagement(List.of(), List.of(), false, null);

  /** A ground of 42 CFR 435.554. */
  @Schema(
      description =
          "A ground of 42 CFR 435.554. CAREGIVER is of a child under 14 or a disabled person, DISABLED_VETERAN is rated as total, and SNAP_WORK_RULES is a member of a SNAP household who is not exempt from its work rules.")
  public enum Exclusion {
    FORMER_FOSTER_YOUTH,
    AMERICAN_INDIAN,
    CAREGIVER,
    DISABLED_VETERAN,
    MEDICALLY_FRAIL,
    TANF_WORK_RULES,
    SNAP_WORK_RULES,
    ADDICTION_TREATMENT,
    INMATE,
    PREGNANT_OR_POSTPARTUM
  }

  public Engagement {
    exclusions = requireNonNullElse(exclusions, List.of());
    months = requireNonNullElse(months, List.of());
  }

  public Engagement excludedAs(List<Exclusion> grounds) {
    return toBuilder().exclusions(grounds).build();
  }

  /** Without the months after one, of which nothing can be known yet. */
  public Engagement through(YearMonth last) {
    return toBuilder()
        .months(months.stream().filter(account -> !account.month().isAfter(last)).toList())
        .build();
  }

  /** With more accounts of months. Where a month has several, the best of each figure counts. */
  public Engagement and(List<EngagementMonth> more) {
    return toBuilder()
        .months(Stream.concat(months.stream(), more.stream()).distinct().toList())
        .build();
  }

  /** Starts with every field as if a request had omitted it. */
  public static Builder builder() {
    return NONE.toBuilder();
  }

  public Builder toBuilder() {
    return new Builder(this);
  }

  /** Sets fields by name, so that callers need no change when the record gains one. */
  public static final class Builder {
    private List<Exclusion> exclusions;
    private List<EngagementMonth> months;
    private boolean seasonalWorker;
    private @Nullable LocalDate releasedOn;

    private Builder(Engagement original) {
      exclusions = original.exclusions();
      months = original.months();
      seasonalWorker = original.seasonalWorker();
      releasedOn = original.releasedOn();
    }

    public Builder exclusions(List<Exclusion> exclusions) {
      this.exclusions = exclusions;
      return this;
    }

    public Builder months(List<EngagementMonth> months) {
      this.months = months;
      return this;
    }

    public Builder seasonalWorker(boolean seasonalWorker) {
      this.seasonalWorker = seasonalWorker;
      return this;
    }

    public Builder releasedOn(@Nullable LocalDate releasedOn) {
      this.releasedOn = releasedOn;
      return this;
    }

    public Engagement build() {
      return new Engagement(exclusions, months, seasonalWorker, releasedOn);
    }
  }
}
