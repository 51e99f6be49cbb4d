package org.casewell.rules.facts;

import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import java.math.BigDecimal;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Something a person owns. */
@Schema(description = "Something a person owns.")
public record Resource(
    @NotNull @Schema(description = "What it is.") ResourceType type,
    @NotNull
        @PositiveOrZero
        @Digits(integer = 10, fraction = 2)
        @Schema(description = "Its value in dollars, less what is owed on it.", examples = "500")
        BigDecimal value) {
  /** Starts from what is required. All else is as if a request had omitted it. */
  public static Builder builder(ResourceType type, BigDecimal value) {
    return new Resource(type, value).toBuilder();
  }

  public Builder toBuilder() {
    return new Builder(this);
  }

  /** Sets fields by name, so that callers need no change when the record gains one. */
  public static final class Builder {
    private ResourceType type;
    private BigDecimal value;

    private Builder(Resource original) {
      type = original.type();
      value = original.value();
    }

    public Builder type(ResourceType type) {
      this.type = type;
      return this;
    }

    public Builder value(BigDecimal value) {
      this.value = value;
      return this;
    }

    public Resource build() {
      return new Resource(type, value);
    }
  }
}
