package org.casewell.eligibility.core.letters;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.Dates;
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

  /** With more news, which replaces any about the same member and reaches as far back. */
  public LetterContent and(List<MemberNews> more) {
    return new LetterContent(
        Stream.concat(more.stream().map(this::reachingBack), news.stream()).toList(),
        inquiry,
        enclosures,
        spendDowns,
        closing);
  }

  public LetterContent whileClosing(Set<String> refs) {
    return new LetterContent(news, inquiry, enclosures, spendDowns, refs);
  }

  private MemberNews reachingBack(MemberNews later) {
    LocalDate from =
        news.stream()
            .filter(one -> one.ref().equals(later.ref()))
            .map(MemberNews::from)
            .reduce(later.from(), Dates::earlier);
    return new MemberNews(
        later.ref(),
        later.result(),
        later.grounds(),
        from,
        later.remaining(),
        later.earlierMonths());
  }
}
