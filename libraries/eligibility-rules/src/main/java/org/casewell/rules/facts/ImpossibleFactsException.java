package org.casewell.rules.facts;

import java.util.List;

/** Facts that cannot all be true, such as being one's own parent. Lists every fault found. */
public final class ImpossibleFactsException extends RuntimeException {
  /** One fault; the field is a path such as {@code people[1].parents[0]}. */
  public record Contradiction(String field, String message) {}

  private final transient List<Contradiction> contradictions;

  public ImpossibleFactsException(List<Contradiction> contradictions) {
    super(contradictions.toString());
    this.contradictions = List.copyOf(contradictions);
  }

  public List<Contradiction> contradictions() {
    return contradictions;
  }
}
