package org.casewell.eligibility.core.letters;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.Contact;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.OtherGroupsReview;
import org.casewell.eligibility.core.cases.Representative;
import org.casewell.eligibility.core.coverage.CoverageTimeline;
import org.casewell.events.Addressee;
import org.casewell.events.Household;
import org.casewell.events.MemberResult;
import org.casewell.events.PersonCoverage;
import org.casewell.events.Results;
import org.casewell.rules.enrollment.Award;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.tables.Procedures;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Language;
import org.casewell.rules.trace.OtherGroup;
import org.casewell.rules.trace.Step;
import org.casewell.rules.trace.Verdict;
import org.jspecify.annotations.Nullable;

/** Turns a case and its news into the parts of an event, in the household's language. */
public final class LetterParts {
  /** The findings of eligibility, with each of which the outreach notice goes. */
  private static final Set<MemberResult.Result> FOUND_ELIGIBLE =
      EnumSet.of(
          MemberResult.Result.APPROVED,
          MemberResult.Result.CHANGED,
          MemberResult.Result.CONTINUES,
          MemberResult.Result.RENEWED);

  private final CaseFile file;
  private final Language language;

  LetterParts(CaseFile file) {
    this.file = file;
    this.language = Language.of(file.contact().language());
  }

  public Household household() {
    Contact contact = file.contact();
    Representative representative = contact.representative();
    Member caseName = file.caseName();
    // A child is not the one to be told of a parent's death.
    Member reader =
        file.isAdult(caseName)
            ? caseName
            : file.where(member -> !member.isAlive() && file.isAdult(member)).stream()
                .findFirst()
                .orElse(caseName);
    return new Household(
        file.id().value(),
        file.caseNumber(),
        file.state().name(),
        contact.language(),
        new Addressee(reader.name().full(), contact.address()),
        !reader.isAlive(),
        representative == null
            ? null
            : new Addressee(representative.name().full(), representative.address()),
        file.policy().get(Procedures.HEARING_DAYS),
        Procedures.stateProgram(file.policy()).orElse(null),
        file.policy().figure(Procedures.REPORT_DAYS).ofState()
            ? file.policy().get(Procedures.REPORT_DAYS)
            : null,
        OutreachRules.termsIn(file.policy()).orElse(null),
        file.county());
  }

  public Results results(LetterContent content) {
    LocalDate today = file.policy().date();
    var people = new ArrayList<MemberResult>();
    var outreach = new ArrayList<UUID>();
    for (Member member : file.members()) {
      String ref = member.ref();
      Optional<MemberNews> news =
          content.news().stream().filter(one -> one.ref().equals(ref)).findFirst();
      if (news.isPresent()) {
        people.add(result(member, news.get()));
        if (FOUND_ELIGIBLE.contains(news.get().result())
            && OutreachRules.isOwed(member, file.policy())) {
          outreach.add(member.id().value());
        }
      } else if (member.hasOngoingCoverage()
          && member.stage().isInPlay()
          && !content.closing().contains(ref)) {
        people.add(
            result(member, MemberNews.of(ref, MemberResult.Result.CONTINUES, List.of(), today)));
      }
    }
    return new Results(
        people, content.inquiry(), content.enclosures(), outreach, content.spendDowns());
  }

  /**
   * These members' coverage as it now stands, by which notice-service puts unmailed letters right.
   */
  public List<PersonCoverage> timelines(Set<String> refs) {
    return file.where(member -> refs.contains(member.ref())).stream()
        .map(
            member ->
                new PersonCoverage(
                    member.id().value(),
                    member.timeline().days().stream().map(CoverageTimeline::periodOf).toList()))
        .toList();
  }

  /** The days told are those of the timeline, which may hold more than one decision gave. */
  private MemberResult result(Member member, MemberNews news) {
    return new MemberResult(
        member.id().value(),
        member.name(),
        news.result(),
        member.timeline().days().stream()
            .filter(days -> days.reaches(news.from()))
            .map(CoverageTimeline::periodOf)
            .toList(),
        news.remaining().stream().map(CoverageProgram::name).toList(),
        news.earlierMonths().stream()
            .filter(month -> !month.covered())
            .map(this::notCovered)
            .toList(),
        member.hasOngoingCoverage() ? member.renewalDue() : null,
        grounds(news.grounds().stream().filter(step -> !hasBeenTried(member, step))),
        codeOf(news),
        member.facts().medicare());
  }

  private @Nullable String codeOf(MemberNews news) {
    Map<String, String> codes = file.policy().get(Procedures.NOTICE_CODES);
    if (news.grounds().stream().anyMatch(step -> step.finding() == Finding.STATE_PROGRAM_NEWBORN)) {
      return codes.get("STATE_NEWBORN");
    }
    return news.result() == MemberResult.Result.RENEWED ? codes.get("RENEWED") : null;
  }

  private MemberResult.MonthNotCovered notCovered(Award.EarlierMonth month) {
    return new MemberResult.MonthNotCovered(
        month.month(),
        grounds(
            month.result().grounds().stream()
                .filter(
                    step -> step.result() == Verdict.NOT_MET || step.result() == Verdict.UNKNOWN)));
  }

  /** Whether the step promises a worker's look at a group that the worker has since tried. */
  private static boolean hasBeenTried(Member member, Step step) {
    return Arrays.stream(OtherGroup.values())
        .anyMatch(
            group ->
                group.finding() == step.finding()
                    && !OtherGroupsReview.isNeeded(member, List.of(group)));
  }

  private List<MemberResult.Ground> grounds(Stream<Step> steps) {
    return steps
        .flatMap(
            step ->
                Stream.concat(
                    Stream.of(
                        new MemberResult.Ground(
                            step.finding().name(),
                            language.tell(step, file.policy().date()),
                            step.citation())),
                    MissingItems.in(step, file)))
        .distinct()
        .toList();
  }
}
