package org.casewell.rules.facts;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import org.casewell.policy.State;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** The facts that a determination is made on. */
@Schema(description = "The people to decide for, and the state and day whose rules apply.")
public record Application(
    @NotNull @Schema(description = "The state whose rules apply.") State state,
    @NotNull
        @Schema(
            description = "The day to decide for. Income is that of its month.",
            examples = "2026-06-15")
        LocalDate date,
    @NotNull
        @Size(min = 1, max = Application.MAX_PEOPLE)
        @Schema(
            description =
                "Everyone in the home, and anyone elsewhere who shares a tax return with them.")
        List<@Valid Person> people) {
  public static final int MAX_PEOPLE = 50;

  /** Starts from what is required. All else is as if a request had omitted it. */
  public static Builder builder(State state, LocalDate date, List<Person> people) {
    return new Application(state, date, people).toBuilder();
  }

  public Builder toBuilder() {
    return new Builder(this);
  }

  /** Sets fields by name, so that callers need no change when the record gains one. */
  public static final class Builder {
    private State state;
    private LocalDate date;
    private List<Person> people;

    private Builder(Application original) {
      state = original.state();
      date = original.date();
      people = original.people();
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

    public Application build() {
      return new Application(state, date, people);
    }
  }
}
