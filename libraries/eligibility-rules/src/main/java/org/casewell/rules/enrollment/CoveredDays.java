package org.casewell.rules.enrollment;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.casewell.rules.trace.Category;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** An unbroken run of days in one program and category. */
@Schema(description = "An unbroken run of days in one program and category.")
public record CoveredDays(
    @Schema(description = "The program.") CoverageProgram program,
    @Schema(description = "The category.") Category category,
    @Schema(description = "The first covered day.", examples = "2026-06-01") LocalDate start,
    @Schema(description = "The last covered day; null while open.", nullable = true)
        @Nullable LocalDate end) {

  public boolean reaches(LocalDate day) {
    return end == null || !end.isBefore(day);
  }

  public boolean includes(LocalDate day) {
    return !start.isAfter(day) && reaches(day);
  }

  /** The same coverage on other days. */
  public CoveredDays over(LocalDate first, @Nullable LocalDate last) {
    return new CoveredDays(program, category, first, last);
  }

  public boolean isSameKindAs(CoveredDays other) {
    return program == other.program && category == other.category;
  }

  public boolean overlaps(CoveredDays other) {
    return reaches(other.start) && other.reaches(start);
  }

  /** The parts of this run that lie outside the other: none, one or two. */
  public List<CoveredDays> without(CoveredDays other) {
    if (!overlaps(other)) {
      return List.of(this);
    }
    var parts = new ArrayList<CoveredDays>(2);
    if (start.isBefore(other.start)) {
      parts.add(new CoveredDays(program, category, start, other.start.minusDays(1)));
    }
    if (other.end != null && reaches(other.end.plusDays(1))) {
      parts.add(new CoveredDays(program, category, other.end.plusDays(1), end));
    }
    return parts;
  }
}
