package org.casewell.events;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A person's name. */
@Schema(description = "A person's name.")
public record Name(
    @NotBlank @Size(max = 100) @Schema(description = "Given names.", examples = "Ana") String given,
    @NotBlank @Size(max = 100) @Schema(description = "Family name.", examples = "Reyes")
        String family) {

  public String full() {
    return given + " " + family;
  }
}
