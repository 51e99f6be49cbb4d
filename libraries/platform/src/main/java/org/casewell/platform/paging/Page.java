package org.casewell.platform.paging;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** One page of a list. */
@Schema(description = "One page of a list.")
public record Page<T>(
    @Schema(description = "The entries of this page.") List<T> items,
    @Schema(description = "The cursor of the next page; null on the last.", nullable = true)
        @Nullable String next) {}
