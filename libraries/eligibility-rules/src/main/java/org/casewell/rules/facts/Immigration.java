package org.casewell.rules.facts;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.validation.constraints.NotNull;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A noncitizen's status. */
@Schema(description = "A noncitizen's status.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Immigration(
    @NotNull @Schema(description = "The status held now.") ImmigrationStatus status,
    @Schema(
            description =
                "The day a qualified status was first gained; the five-year bar runs from it.",
            examples = "2023-08-01")
        @Nullable LocalDate since,
    @Schema(
            description =
                "The status held before becoming a permanent resident. A former refugee or asylee stays free of the bar.")
        @Nullable ImmigrationStatus formerStatus,
    @Schema(description = "The day since which this person has lived in the US without a break.")
        @Nullable LocalDate enteredOn,
    @Schema(
            description =
                "A veteran or on active duty, or the spouse, surviving spouse or dependent child of one.")
        boolean military) {
  /** Starts from what is required. All else is as if a request had omitted it. */
  public static Builder builder(ImmigrationStatus status) {
    return new Immigration(status, null, null, null, false).toBuilder();
  }

  public Builder toBuilder() {
    return new Builder(this);
  }

  /** Sets fields by name, so that callers need no change when the record gains one. */
  public static final class Builder {
    private ImmigrationStatus status;
    private @Nullable LocalDate since;
    private @Nullable ImmigrationStatus formerStatus;
    private @Nullable LocalDate enteredOn;
    private boolean military;

    private Builder(Immigration original) {
      status = original.status();
      since = original.since();
      formerStatus = original.formerStatus();
      enteredOn = original.enteredOn();
      military = original.military();
    }

    public Builder status(ImmigrationStatus status) {
      this.status = status;
      return this;
    }

    public Builder since(@Nullable LocalDate since) {
      this.since = since;
      return this;
    }

    public Builder formerStatus(@Nullable ImmigrationStatus formerStatus) {
      this.formerStatus = formerStatus;
      return this;
    }

    public Builder enteredOn(@Nullable LocalDate enteredOn) {
      this.enteredOn = enteredOn;
      return this;
    }

    public Builder military(boolean military) {
      this.military = military;
      return this;
    }

    public Immigration build() {
      return new Immigration(status, since, formerStatus, enteredOn, military);
    }
  }
}
