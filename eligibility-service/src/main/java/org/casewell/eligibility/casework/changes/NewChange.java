package org.casewell.eligibility.casework.changes;

import static java.util.Objects.requireNonNullElse;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import org.casewell.eligibility.core.cases.NewMember;
import org.casewell.rules.facts.Application;
import org.casewell.rules.facts.Person;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "A change of circumstances. It alters no coverage until the case is decided.")
public record NewChange(
    @Schema(
            description =
                "The day it happened; not after today. Omit it to complete or correct the present facts from the day they began, as when a request is answered. A day before the application gives the facts of retroactive months.")
        @Nullable LocalDate occurredOn,
    @Schema(
            description =
                "The day the agency heard of it; today when omitted. Anyone who is not covered applies on this day.")
        @Nullable LocalDate reportedOn,
    @Size(max = Application.MAX_PEOPLE)
        @Schema(description = "Members' facts, each replacing all of that member's earlier ones.")
        List<@Valid Person> people,
    @Size(max = Application.MAX_PEOPLE) @Schema(description = "People who join the household.")
        List<@Valid NewMember> add,
    @Size(max = Application.MAX_PEOPLE)
        @Schema(
            description =
                "Refs of people who have left it. One who is covered is decided as a household alone.")
        List<String> remove,
    @Size(max = Application.MAX_PEOPLE)
        @Schema(
            description =
                "Refs of people who are not to be covered on this case. They still count in others' households.")
        List<String> exclude,
    @Size(max = Application.MAX_PEOPLE)
        @Schema(description = "Members' facts that have changed. Their other facts stay.")
        List<@Valid Amendment> amend) {

  public NewChange {
    people = requireNonNullElse(people, List.of());
    add = requireNonNullElse(add, List.of());
    remove = requireNonNullElse(remove, List.of());
    exclude = requireNonNullElse(exclude, List.of());
    amend = requireNonNullElse(amend, List.of());
  }

  /** A change with no amendments. */
  public NewChange(
      @Nullable LocalDate occurredOn,
      @Nullable LocalDate reportedOn,
      List<Person> people,
      List<NewMember> add,
      List<String> remove,
      List<String> exclude) {
    this(occurredOn, reportedOn, people, add, remove, exclude, List.of());
  }
}
