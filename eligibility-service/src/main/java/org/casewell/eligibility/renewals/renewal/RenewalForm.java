package org.casewell.eligibility.renewals.renewal;

import static java.util.Objects.requireNonNullElse;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import org.casewell.eligibility.casework.changes.Amendment;
import org.casewell.eligibility.core.cases.NewMember;
import org.casewell.eligibility.deciding.requests.RequestedItem;
import org.casewell.rules.facts.Application;
import org.casewell.rules.facts.Person;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
    description =
        "A renewal form that has come back. An empty object says that nothing has changed, and that all the proof asked for came with it.")
public record RenewalForm(
    @Schema(description = "The day the agency received it; today when omitted.")
        @Nullable LocalDate returnedOn,
    @Size(max = Application.MAX_PEOPLE)
        @Schema(
            description =
                "Members' facts where they have changed, each replacing all of that member's. On a late form with no earlier, they hold from the end of coverage.")
        List<@Valid Person> people,
    @Size(max = Application.MAX_PEOPLE)
        @Schema(description = "People who have joined the household.")
        List<@Valid NewMember> add,
    @Size(max = Application.MAX_PEOPLE) @Schema(description = "Refs of people who have left it.")
        List<String> remove,
    @Size(max = 100)
        @Schema(description = "What did not come with it. It holds up only those whom it bears on.")
        List<@Valid RequestedItem> missing,
    @Size(max = 12)
        @Schema(
            description =
                "For a late form, the facts of the months since coverage ended, where they were other.")
        List<@Valid FactsFrom> earlier,
    @Size(max = Application.MAX_PEOPLE)
        @Schema(description = "Members' facts that have changed. Their other facts stay.")
        List<@Valid Amendment> amend) {

  @Schema(description = "Members' facts from a day on.")
  public record FactsFrom(
      @NotNull @Schema(description = "The day; not after the form was returned.") LocalDate from,
      @NotNull
          @Size(max = Application.MAX_PEOPLE)
          @Schema(description = "Members' whole facts. It may be empty when amend is given.")
          List<@Valid Person> people,
      @Size(max = Application.MAX_PEOPLE) @Schema(description = "Only the facts that were other.")
          List<@Valid Amendment> amend) {

    public FactsFrom {
      amend = requireNonNullElse(amend, List.of());
    }
  }

  public RenewalForm {
    people = requireNonNullElse(people, List.of());
    add = requireNonNullElse(add, List.of());
    remove = requireNonNullElse(remove, List.of());
    missing = requireNonNullElse(missing, List.of());
    earlier = requireNonNullElse(earlier, List.of());
    amend = requireNonNullElse(amend, List.of());
  }
}
