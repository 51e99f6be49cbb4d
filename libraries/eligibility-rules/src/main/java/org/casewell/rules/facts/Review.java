package org.casewell.rules.facts;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.validation.constraints.NotNull;
import java.time.LocalDate;
import java.time.YearMonth;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Why a person is being decided, which sets the months that community engagement looks at. */
@Schema(
    description =
        "Why a person is being decided, which sets the months that community engagement looks at. When omitted it is an application, unless the person is enrolled. On a case it is taken from the case.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Review(
    @NotNull @Schema(description = "The occasion.") Occasion occasion,
    @Schema(
            description =
                "For RENEWAL, the first month of the period that is ending. For CHECK, the first month since the last check.")
        @Nullable YearMonth periodStart,
    @Schema(
            description =
                "For RENEWAL, the day it began, whose rules set the next period and whether engagement is checked. For APPLICATION, the day that counts as the day of application, such as that of a late answer. The day being decided when omitted.")
        @Nullable LocalDate startedOn,
    @Schema(
            description =
                "Where the time to show engagement stands. When omitted, given facts are final and omitted ones unknown.")
        @Nullable Cure cure) {
  public static final Review NOT_DUE = builder(Occasion.NOT_DUE).build();

  /** When a person is decided. */
  @Schema(
      description =
          "When a person is decided. CHECK is a check of community engagement between renewals, in a state that makes them. NOT_DUE is any other time between renewals.")
  public enum Occasion {
    APPLICATION,
    RENEWAL,
    NOT_DUE,
    CHECK
  }

  /** The cure period of 42 CFR 435.558. */
  @Schema(
      description =
          "The cure period of 42 CFR 435.558. Until it is OVER, a shortfall is a question and never a denial.")
  public enum Cure {
    OPEN,
    OVER
  }

  /** The day whose rules apply to the review of someone who is decided on a day. */
  public static LocalDate rulesDay(Person person, LocalDate day) {
    Review review = person.review();
    return review == null ? day : requireNonNullElse(review.startedOn(), day);
  }

  /** Starts from what is required. All else is as if a request had omitted it. */
  public static Builder builder(Occasion occasion) {
    return new Review(occasion, null, null, null).toBuilder();
  }

  public Builder toBuilder() {
    return new Builder(this);
  }

  /** Sets fields by name, so that callers need no change when the record gains one. */
  public static final class Builder {
    private Occasion occasion;
    private @Nullable YearMonth periodStart;
    private @Nullable LocalDate startedOn;
    private @Nullable Cure cure;

    private Builder(Review original) {
      occasion = original.occasion();
      periodStart = original.periodStart();
      startedOn = original.startedOn();
      cure = original.cure();
    }

    public Builder occasion(Occasion occasion) {
      this.occasion = occasion;
      return this;
    }

    public Builder periodStart(@Nullable YearMonth periodStart) {
      this.periodStart = periodStart;
      return this;
    }

    public Builder startedOn(@Nullable LocalDate startedOn) {
      this.startedOn = startedOn;
      return this;
    }

    public Builder cure(@Nullable Cure cure) {
      this.cure = cure;
      return this;
    }

    public Review build() {
      return new Review(occasion, periodStart, startedOn, cure);
    }
  }
}
