package org.casewell.eligibility.core.letters;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.events.MemberResult;
import org.casewell.rules.trace.Step;
import org.jspecify.annotations.Nullable;

/**
 * What was asked for and never came, kept among the values of the step that gives the missed
 * deadline.
 */
public final class MissingItems {
  private MissingItems() {}

  /** The step with one more item, about the member with this ref. */
  public static Step add(Step step, String kind, String ref, @Nullable String detail) {
    int next = (int) places(step).count();
    return step.noting(Map.of("missing." + next, kind))
        .noting(Map.of("about." + next, ref))
        .noting(Map.of("detail." + next, requireNonNullElse(detail, "")));
  }

  /**
   * A ground for each item, with a code such as MISSING_INCOME. notice-service has the words for
   * each kind.
   */
  static Stream<MemberResult.Ground> in(Step step, CaseFile file) {
    Map<String, String> values = step.values();
    return places(step)
        .mapToObj(
            place -> {
              String who =
                  file.find(requireNonNull(values.get("about." + place)))
                      .map(member -> " (" + member.name().full() + ")")
                      .orElse("");
              return new MemberResult.Ground(
                  "MISSING_" + values.get("missing." + place),
                  (values.get("detail." + place) + who).strip(),
                  step.citation());
            });
  }

  private static IntStream places(Step step) {
    return IntStream.iterate(
        0, place -> step.values().containsKey("missing." + place), place -> place + 1);
  }
}
