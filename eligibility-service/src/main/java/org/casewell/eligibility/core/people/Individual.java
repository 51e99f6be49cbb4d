package org.casewell.eligibility.core.people;

import java.time.LocalDate;
import org.casewell.eligibility.core.PersonId;
import org.casewell.events.Name;
import org.casewell.rules.facts.SanctionReason;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Who a person is: name, birth date and state ID. One record serves all of their cases. */
@Schema(description = "A person, the same on every case.")
public record Individual(
    @Schema(description = "The person's id.") PersonId id,
    @Schema(
            description =
                "The number on the person's card: S, eight digits and a Luhn check digit.",
            examples = "S100000017")
        String stateId,
    @Schema(description = "The person's name.") Name name,
    @Schema(description = "Date of birth.") LocalDate birthDate,
    @Schema(description = "Sex, if known.", nullable = true) @Nullable Sex sex,
    @Schema(description = "Whether a Social Security number is stored.") boolean hasSsn,
    @Schema(description = "Why there is none, if that is known.", nullable = true)
        @Nullable WithoutSsn withoutSsn,
    @Schema(description = "Whether a Medicare number is stored.") boolean hasMedicareNumber,
    @Schema(description = "The number by which payment-service knows this child.", nullable = true)
        @Nullable String dcn,
    @Schema(description = "The day of death.", nullable = true) @Nullable LocalDate dateOfDeath,
    @Schema(description = "A sanction in force, on whichever case it was imposed.", nullable = true)
        @Nullable SanctionReason sanction,
    @Schema(description = "The person that this record was merged into.", nullable = true)
        @Nullable PersonId mergedInto) {}
