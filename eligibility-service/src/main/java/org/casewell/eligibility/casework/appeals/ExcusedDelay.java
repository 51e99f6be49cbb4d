package org.casewell.eligibility.casework.appeals;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import org.casewell.eligibility.core.people.Ssn;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "A delay of a hearing's decision that 42 CFR 431.244(f)(4) excuses.")
public record ExcusedDelay(
    @NotNull @Schema(description = "Which of the two excuses it is.") DelayCause cause,
    @NotBlank
        @Size(max = 500)
        @Schema(
            description = "What happened, for the appellant's record.",
            examples = "She asked for three more weeks to find a lawyer.")
        String reason,
    @NotNull @Schema(description = "The new last day for the decision; after the present one.")
        LocalDate decisionDue) {

  @Schema(
      description =
          "APPELLANT: they asked for the delay, or did not take a required action. EMERGENCY: one beyond the agency's control.")
  public enum DelayCause {
    APPELLANT,
    EMERGENCY
  }

  ExcusedDelay masked() {
    return new ExcusedDelay(cause, Ssn.maskIn(reason), decisionDue);
  }
}
