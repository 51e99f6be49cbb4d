package org.casewell.eligibility.core.letters;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.casewell.events.Enclosure;
import org.casewell.events.Inquiry;
import org.casewell.events.SpendDownTerms;
import org.jspecify.annotations.Nullable;

/**
 * All that one letter has to say. Covered members who have no news are told that their coverage
 * goes on.
 *
 * @param closing the refs of those who are not told so, because a closure of theirs is waiting for
 *     its own letter
 */
public record LetterContent(
    List<MemberNews> news,
    @Nullable Inquiry inquiry,
    List<Enclosure> enclosures,
    List<SpendDownTerms> spendDowns,
    Set<String> closing) {
  public static LetterContent of(List<MemberNews> news) {
    return new LetterContent(news, null, List.of(), List.of(), Set.of());
  }

  /** With more news, which replaces any about the same member. */
  public LetterContent and(List<MemberNews> more) {
    return new LetterContent(
        Stream.concat(more.stream(), news.stream()).toList(),
        inquiry,
        enclosures,
        spendDowns,
        closing);
  }

  public LetterContent whileClosing(Set<String> refs) {
    return new LetterContent(news, inquiry, enclosures, spendDowns, refs);
  }
}
