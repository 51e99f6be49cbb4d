package org.casewell.rules.food;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.PositiveOrZero;
import java.math.BigDecimal;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What a food household pays each month. */
@Schema(description = "What a food household pays each month. An omitted amount is zero.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Expenses(
    @PositiveOrZero
        @Digits(integer = 7, fraction = 2)
        @Schema(
            description = "Rent or mortgage, with the home's taxes and insurance.",
            examples = "900")
        @Nullable BigDecimal shelter,
    @PositiveOrZero
        @Digits(integer = 7, fraction = 2)
        @Schema(
            description = "Utilities that are not in shelter, or the state's allowance for them.")
        @Nullable BigDecimal utilities,
    @PositiveOrZero
        @Digits(integer = 7, fraction = 2)
        @Schema(description = "Care of a dependant, so that someone can work or study.")
        @Nullable BigDecimal dependentCare,
    @PositiveOrZero
        @Digits(integer = 7, fraction = 2)
        @Schema(description = "Medical costs of elderly or disabled members that nobody repays.")
        @Nullable BigDecimal medical,
    @PositiveOrZero
        @Digits(integer = 7, fraction = 2)
        @Schema(description = "Child support that is legally owed and paid.")
        @Nullable BigDecimal childSupport) {
  public static final Expenses NONE = new Expenses(null, null, null, null, null);

  /** Starts with every field as if a request had omitted it. */
  public static Builder builder() {
    return NONE.toBuilder();
  }

  public Builder toBuilder() {
    return new Builder(this);
  }

  /** Sets fields by name, so that callers need no change when the record gains one. */
  public static final class Builder {
    private @Nullable BigDecimal shelter;
    private @Nullable BigDecimal utilities;
    private @Nullable BigDecimal dependentCare;
    private @Nullable BigDecimal medical;
    private @Nullable BigDecimal childSupport;

    private Builder(Expenses original) {
      shelter = original.shelter();
      utilities = original.utilities();
      dependentCare = original.dependentCare();
      medical = original.medical();
      childSupport = original.childSupport();
    }

    public Builder shelter(@Nullable BigDecimal shelter) {
      this.shelter = shelter;
      return this;
    }

    public Builder utilities(@Nullable BigDecimal utilities) {
      this.utilities = utilities;
      return this;
    }

    public Builder dependentCare(@Nullable BigDecimal dependentCare) {
      this.dependentCare = dependentCare;
      return this;
    }

    public Builder medical(@Nullable BigDecimal medical) {
      this.medical = medical;
      return this;
    }

    public Builder childSupport(@Nullable BigDecimal childSupport) {
      this.childSupport = childSupport;
      return this;
    }

    public Expenses build() {
      return new Expenses(shelter, utilities, dependentCare, medical, childSupport);
    }
  }
}
