package org.casewell.eligibility.deciding.spenddown;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.Locale;
import org.casewell.events.Address;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "Whoever gave medical care.")
public record Provider(
    @NotBlank
        @Size(max = 200)
        @Schema(description = "The provider's name.", examples = "Green Hill Clinic")
        String name,
    @NotNull @Valid @Schema(description = "Where its notice goes.") Address address) {
  /** The same for two spellings that differ only in case, spaces or punctuation. */
  public String key() {
    return (name + "|" + address.line1() + "|" + address.zip().substring(0, 5))
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\s.,]", "");
  }
}
