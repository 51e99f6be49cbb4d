package org.casewell.eligibility.programs.food;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.HouseholdFacts;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.platform.problem.Refusal;
import org.casewell.rules.facts.Application;
import org.casewell.rules.facts.Departures;
import org.casewell.rules.facts.Person;
import org.casewell.rules.food.Expenses;
import org.casewell.rules.food.FoodApplication;
import org.casewell.rules.food.LivingArrangement;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "What food assistance needs besides the members' facts.")
public record FoodDetails(
    @Schema(
            description =
                "Refs of those who buy and prepare food apart. Everyone else on the case is in the household.")
        @Size(max = Application.MAX_PEOPLE)
        List<String> eatApart,
    @Valid @Schema(description = "Monthly expenses.") @Nullable Expenses expenses,
    @NotNull @Schema(description = "Where the household lives.")
        LivingArrangement livingArrangement,
    @Min(0)
        @Max(7)
        @Schema(
            description =
                "The kind of address, 1 to 7. Required for HL, HS, MI and SF; 0 removes it.")
        @Nullable Integer transientCode,
    @Schema(
            description =
                "A hearing was asked for in time, so that no reduction takes effect until this is taken off.")
        boolean underAppeal) {
  private static final int UNDER_PARENTS_UNTIL = 22;

  public FoodDetails {
    eatApart = requireNonNullElse(eatApart, List.of());
    transientCode = transientCode == null || transientCode == 0 ? null : transientCode;
  }

  /** 7 CFR 273.1(b): spouses, and parents with their children under 22, are one household. */
  void check(CaseFile file) {
    if (livingArrangement.isTransient() && transientCode == null) {
      throw Refusal.invalid(
          "details.transientCode", "is required, from 1 to 7, for " + livingArrangement);
    }
    file.named("details.eatApart", eatApart);
    for (Member member : file.where(FoodDetails::livesAtHome)) {
      Person facts = member.facts();
      if (facts.citizenship() == null && !eatApart.contains(member.ref())) {
        throw Refusal.byRule(
            "CITIZENSHIP_NEEDED",
            "Record the citizenship of "
                + member.name().full()
                + " first. Someone who will not give a status is a NONCITIZEN with none.");
      }
      boolean young = facts.youngerThan(UNDER_PARENTS_UNTIL, file.policy().date());
      List<String> parents = young ? facts.parents() : List.of();
      for (String kin :
          Stream.concat(Stream.ofNullable(facts.spouse()), parents.stream()).toList()) {
        boolean parted = eatApart.contains(kin) != eatApart.contains(member.ref());
        if (parted && file.find(kin).filter(FoodDetails::livesAtHome).isPresent()) {
          String message = "cannot part %s from %s, a spouse or the parent of someone under 22";
          throw Refusal.invalid("details.eatApart", message.formatted(member.ref(), kin));
        }
      }
    }
  }

  FoodDetails appealed(boolean open) {
    return new FoodDetails(eatApart, expenses, livingArrangement, transientCode, open);
  }

  private static boolean livesAtHome(Member member) {
    return !member.facts().livesElsewhere() && member.removedOn() == null && member.isAlive();
  }

  /** The household of a day, as the budget takes it. */
  FoodApplication on(LocalDate day, CaseFile file, Set<String> gone, @Nullable Boolean indicator) {
    Set<String> out = Stream.concat(eatApart.stream(), gone.stream()).collect(toSet());
    List<Person> people =
        Departures.apply(
                HouseholdFacts.on(day, file.state(), file.members(), member -> false).people(), out)
            .stream()
            .filter(
                person -> !out.contains(person.ref()) && !file.member(person.ref()).hasLeftBy(day))
            .toList();
    return new FoodApplication(file.state(), day, people, expenses, livingArrangement, indicator);
  }
}
