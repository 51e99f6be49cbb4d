package org.casewell.rules.food;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import org.casewell.policy.State;
import org.casewell.rules.facts.Application;
import org.casewell.rules.facts.Person;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A household to decide food assistance for. */
@Schema(description = "A household to decide food assistance for.")
public record FoodApplication(
    @NotNull @Schema(description = "The state.") State state,
    @NotNull
        @Schema(
            description = "The day to decide for. Income is that of its month.",
            examples = "2026-06-15")
        LocalDate date,
    @NotNull
        @Size(min = 1, max = Application.MAX_PEOPLE)
        @Schema(
            description =
                "Everyone who buys and prepares food together. Omitted resources mean none.")
        List<@Valid Person> people,
    @Valid @Schema(description = "Monthly expenses.") @Nullable Expenses expenses,
    @Schema(description = "Where they live; RA when omitted.")
        @Nullable LivingArrangement livingArrangement,
    @Schema(
            description =
                "The indicator as you have it. It is derived, and one that differs is refused.")
        @Nullable Boolean categoricallyEligible) {
  /** Starts from what is required. All else is as if a request had omitted it. */
  public static Builder builder(State state, LocalDate date, List<Person> people) {
    return new FoodApplication(state, date, people, null, null, null).toBuilder();
  }

  public Builder toBuilder() {
    return new Builder(this);
  }

  /** Sets fields by name, so that callers need no change when the record gains one. */
  public static final class Builder {
    private State state;
    private LocalDate date;
    private List<Person> people;
    private @Nullable Expenses expenses;
    private @Nullable LivingArrangement livingArrangement;
    private @Nullable Boolean categoricallyEligible;

    private Builder(FoodApplication original) {
      state = original.state();
      date = original.date();
      people = original.people();
      expenses = original.expenses();
      livingArrangement = original.livingArrangement();
      categoricallyEligible = original.categoricallyEligible();
    }

    public Builder state(State state) {
      this.state = state;
      return this;
    }

    public Builder date(LocalDate date) {
      this.date = date;
      return this;
    }

    public Builder people(List<Person> people) {
      this.people = people;
      return this;
    }

    public Builder expenses(@Nullable Expenses expenses) {
      this.expenses = expenses;
      return this;
    }

    public Builder livingArrangement(@Nullable LivingArrangement livingArrangement) {
      this.livingArrangement = livingArrangement;
      return this;
    }

    public Builder categoricallyEligible(@Nullable Boolean categoricallyEligible) {
      this.categoricallyEligible = categoricallyEligible;
      return this;
    }

    public FoodApplication build() {
      return new FoodApplication(
          state, date, people, expenses, livingArrangement, categoricallyEligible);
    }
  }
}
