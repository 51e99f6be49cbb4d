package org.casewell.eligibility.core.people;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "A person whom a search found.")
public record Match(
    @Schema(description = "The person.") Individual person,
    @Schema(description = "How sure the match is.") Strength strength,
    @Schema(description = "What agrees.") List<Agreement> agreesOn) {
  @Schema(
      description =
          "How sure a match is. CERTAIN: a number, the birth date and the name agree. LIKELY: a number does, or the name and birth date do but for a slip. POSSIBLE: anything less.")
  public enum Strength {
    CERTAIN,
    LIKELY,
    POSSIBLE
  }

  @Schema(description = "Something on which a search and a person agree.")
  public enum Agreement {
    STATE_ID,
    SSN,
    DCN,
    NAME,
    SIMILAR_NAME,
    GIVEN_NAME,
    FAMILY_NAME,
    BIRTH_DATE,
    SIMILAR_BIRTH_DATE
  }

  static Match of(Individual person, Set<Agreement> agrees) {
    boolean number =
        !Collections.disjoint(agrees, List.of(Agreement.STATE_ID, Agreement.SSN, Agreement.DCN));
    boolean name = agrees.contains(Agreement.NAME);
    boolean named = name || agrees.contains(Agreement.SIMILAR_NAME);
    boolean born = agrees.contains(Agreement.BIRTH_DATE);
    Strength strength =
        number && born && named
            ? Strength.CERTAIN
            : number || (born && named) || (name && agrees.contains(Agreement.SIMILAR_BIRTH_DATE))
                ? Strength.LIKELY
                : Strength.POSSIBLE;
    return new Match(person, strength, agrees.stream().sorted().toList());
  }
}
