package org.casewell.eligibility.core.letters;

import java.util.List;
import java.util.stream.Stream;
import org.casewell.events.Enclosure;
import org.casewell.events.Inquiry;
import org.jspecify.annotations.Nullable;

/**
 * All that one letter has to say. Covered members who have no news are told that their coverage
 * goes on.
 */
public record LetterContent(
    List<MemberNews> news, @Nullable Inquiry inquiry, List<Enclosure> enclosures) {
  public static LetterContent of(List<MemberNews> news) {
    return new LetterContent(news, null, List.of());
  }

  /** With more news, which replaces any about the same member. */
  public LetterContent and(List<MemberNews> more) {
    return new LetterContent(
        Stream.concat(more.stream(), news.stream()).toList(), inquiry, enclosures);
  }
}
