package org.casewell.events;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * All that one letter tells a household: each member's result, what it must send, what is enclosed.
 *
 * @param outreach the people to whom the letter gives the outreach notice of 42 CFR 435.561
 * @param spendDowns those that the people's reasons speak of, each once
 */
public record Results(
    List<MemberResult> people,
    @Nullable Inquiry inquiry,
    List<Enclosure> enclosures,
    List<UUID> outreach,
    List<SpendDownTerms> spendDowns) {
  public Results {
    outreach = requireNonNullElse(outreach, List.of());
    spendDowns = requireNonNullElse(spendDowns, List.of());
  }

  public Results(List<MemberResult> people, @Nullable Inquiry inquiry, List<Enclosure> enclosures) {
    this(people, inquiry, enclosures, List.of(), List.of());
  }
}
