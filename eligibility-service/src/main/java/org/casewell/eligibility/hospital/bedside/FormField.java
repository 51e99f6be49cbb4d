package org.casewell.eligibility.hospital.bedside;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One control of a form, with what was typed into it and what is wrong with that. */
public record FormField(
    String name,
    String label,
    String type,
    String value,
    List<Choice> choices,
    @Nullable String error) {
  /** One option of a list. */
  public record Choice(String value, String label) {}

  /** Usable as an HTML id and in a link. */
  public String id() {
    return name.replaceAll("\\W+", "-");
  }
}
