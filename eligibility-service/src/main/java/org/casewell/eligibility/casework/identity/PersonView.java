package org.casewell.eligibility.casework.identity;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.people.CrossReference;
import org.casewell.eligibility.core.people.Individual;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "A person's record, with their cases and the records that may be theirs too.")
public record PersonView(
    @JsonUnwrapped Individual person,
    @Schema(description = "The ids of the person's cases, oldest first.") List<CaseId> cases,
    @Schema(description = "Other records that have been compared with this one.")
        List<CrossReference> crossReferences) {}
