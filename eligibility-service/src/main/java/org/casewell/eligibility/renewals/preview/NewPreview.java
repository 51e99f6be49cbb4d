package org.casewell.eligibility.renewals.preview;

import static java.util.Objects.requireNonNullElse;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import org.casewell.eligibility.core.CaseId;
import org.casewell.platform.stored.Stored;
import org.casewell.policy.State;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "What to try the caseload against.")
@Stored("preview-request")
public record NewPreview(
    @NotNull
        @Schema(
            description = "The day whose ages and rules apply; from today to five years ahead.",
            examples = "2027-01-01")
        LocalDate date,
    @Schema(description = "Only this state's cases.") @Nullable State state,
    @Schema(description = "Only this case. Such a preview has finished on return.")
        @Nullable CaseId caseId,
    @Size(max = 53)
        @Schema(
            description = "The files of a proposed policy folder, laid over the tables in force.")
        List<@Valid ProposedFile> policy) {

  @Schema(description = "One file of a policy folder.")
  public record ProposedFile(
      @NotNull
          @Schema(description = "Its path in the folder.", examples = "eligibility/states/PA.yaml")
          String name,
      @NotNull @Schema(description = "Its text.") String text) {}

  public NewPreview {
    policy = requireNonNullElse(policy, List.of());
  }
}
