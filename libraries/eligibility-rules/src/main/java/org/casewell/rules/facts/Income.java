package org.casewell.rules.facts;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotNull;
import java.math.BigDecimal;
import java.time.YearMonth;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** One source of income. */
@Schema(
    description =
        "One source of income. Giving months also tells the year's income, which gap filling needs.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Income(
    @NotNull @Schema(description = "What kind of income it is.") IncomeType type,
    @NotNull
        @Digits(integer = 10, fraction = 2)
        @Schema(
            description =
                "Dollars each time, before tax. Net of expenses, and negative for a loss, for self-employment, farming, rent and capital gains.",
            examples = "2705")
        BigDecimal amount,
    @NotNull @Schema(description = "How often it is received.") Frequency frequency,
    @Schema(description = "The first month of a recurring income.") @Nullable YearMonth from,
    @Schema(description = "The last month of a recurring income.") @Nullable YearMonth until,
    @Schema(
            description =
                "The month of an income received ONCE; the month of the request's date when omitted.")
        @Nullable YearMonth receivedIn,
    @Valid
        @Schema(
            description =
                "For SOCIAL_SECURITY, the part of the amount that is January's increase. Worked out from the published percentage when omitted.")
        @Nullable CostOfLivingRise costOfLivingRise) {

  /** An income whose cost-of-living increase is not stated. */
  public Income(
      IncomeType type,
      BigDecimal amount,
      Frequency frequency,
      @Nullable YearMonth from,
      @Nullable YearMonth until,
      @Nullable YearMonth receivedIn) {
    this(type, amount, frequency, from, until, receivedIn, null);
  }

  public boolean dated() {
    return from != null || until != null || receivedIn != null;
  }

  /** Whether a recurring income runs in this month. */
  public boolean runsIn(YearMonth month) {
    return (from == null || !month.isBefore(from)) && (until == null || !month.isAfter(until));
  }

  /** The same income, with a one-time amount that names no month put in this one. */
  public Income fixedIn(YearMonth month) {
    return frequency == Frequency.ONCE && receivedIn == null
        ? toBuilder().from(null).until(null).receivedIn(month).build()
        : this;
  }

  /** Starts from what is required. All else is as if a request had omitted it. */
  public static Builder builder(IncomeType type, BigDecimal amount, Frequency frequency) {
    return new Income(type, amount, frequency, null, null, null).toBuilder();
  }

  public Builder toBuilder() {
    return new Builder(this);
  }

  /** Sets fields by name, so that callers need no change when the record gains one. */
  public static final class Builder {
    private IncomeType type;
    private BigDecimal amount;
    private Frequency frequency;
    private @Nullable YearMonth from;
    private @Nullable YearMonth until;
    private @Nullable YearMonth receivedIn;
    private @Nullable CostOfLivingRise costOfLivingRise;

    private Builder(Income original) {
      type = original.type();
      amount = original.amount();
      frequency = original.frequency();
      from = original.from();
      until = original.until();
      receivedIn = original.receivedIn();
      costOfLivingRise = original.costOfLivingRise();
    }

    public Builder type(IncomeType type) {
      this.type = type;
      return this;
    }

    public Builder amount(BigDecimal amount) {
      this.amount = amount;
      return this;
    }

    public Builder frequency(Frequency frequency) {
      this.frequency = frequency;
      return this;
    }

    public Builder from(@Nullable YearMonth from) {
      this.from = from;
      return this;
    }

    public Builder until(@Nullable YearMonth until) {
      this.until = until;
      return this;
    }

    public Builder receivedIn(@Nullable YearMonth receivedIn) {
      this.receivedIn = receivedIn;
      return this;
    }

    public Builder costOfLivingRise(@Nullable CostOfLivingRise costOfLivingRise) {
      this.costOfLivingRise = costOfLivingRise;
      return this;
    }

    public Income build() {
      return new Income(type, amount, frequency, from, until, receivedIn, costOfLivingRise);
    }
  }
}
