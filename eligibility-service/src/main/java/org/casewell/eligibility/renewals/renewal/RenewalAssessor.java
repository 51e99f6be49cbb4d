package org.casewell.eligibility.renewals.renewal;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.deciding.weighing.Assessment;
import org.casewell.eligibility.deciding.weighing.Occasion;
import org.casewell.eligibility.deciding.weighing.Weighing;
import org.casewell.eligibility.renewals.evidence.DataSources;
import org.casewell.rules.Engine;
import org.casewell.rules.facts.Engagement;
import org.casewell.rules.facts.Person;
import org.casewell.rules.facts.PersonEdit;
import org.casewell.rules.facts.Review;
import org.casewell.rules.tables.EngagementChoices;
import org.casewell.rules.tables.RenewalSettings;

/**
 * Weighs people at a renewal, a data match or a preview, either on what they stated or on what the
 * data sources show. Stores nothing.
 */
public final class RenewalAssessor {

  private final RenewalFile renewalFile;
  private final Engine engine;
  private final LocalDate day;
  private final LocalDate lastDay;
  private final Function<Member, Review> reviews;

  public RenewalAssessor(
      RenewalFile renewalFile, Engine engine, LocalDate day, Function<Member, Review> reviews) {
    this(renewalFile, engine, day, day.minusDays(1), reviews);
  }

  /** {@code lastDay} is the last day of the coverage that is being renewed. */
  RenewalAssessor(
      RenewalFile renewalFile,
      Engine engine,
      LocalDate day,
      LocalDate lastDay,
      Function<Member, Review> reviews) {
    this.renewalFile = renewalFile;
    this.engine = engine;
    this.day = day;
    this.lastDay = lastDay;
    this.reviews = reviews;
  }

  /** On the case's own facts, taken as true. */
  public List<Assessment> onStatement(List<Member> members) {
    return decide(members, (person, member) -> person, true);
  }

  /**
   * On a returned form. Data that has come since still renews whomever it would have renewed
   * without one, so that answering is never worse than silence.
   */
  List<Assessment> onForm(List<Member> members) {
    return onStatement(members).stream()
        .map(
            stated ->
                stated.keepsCoverage() || !hasDataSinceForm(stated.member())
                    ? stated
                    : onData(
                            List.of(renewalFile.member(stated.member().ref())),
                            renewalFile.sources())
                        .stream()
                        .filter(RenewalPlan::renewsFromData)
                        .findFirst()
                        .orElse(stated))
        .toList();
  }

  private boolean hasDataSinceForm(Member member) {
    DataSources sources = renewalFile.sources();
    return renewalFile
        .renewalOf(member)
        .map(Renewal::packet)
        .map(Packet::returnedOn)
        .filter(
            returnedOn ->
                renewalFile.anyone(
                    other ->
                        sources
                            .meansReceivedOn(other.ref())
                            .filter(returnedOn::isBefore)
                            .isPresent()))
        .isPresent();
  }

  /**
   * On the sources, and where they say no but are reasonably compatible, on the case's facts: 42
   * CFR 435.952(c).
   */
  public List<Assessment> onData(List<Member> members, DataSources sources) {
    var verification = new DataVerification(renewalFile, sources, engine);
    List<Assessment> found = verification.check(decide(members, sources::over, false));
    int percent = renewalFile.policy().get(RenewalSettings.COMPATIBLE_PERCENT);
    if (percent == 0 || found.stream().allMatch(Assessment::keepsCoverage)) {
      return found;
    }
    List<Assessment> stated =
        decide(
            members,
            (person, member) ->
                sources.over(person, member).edit().withIncomes(person.incomes()).done(),
            false);
    var best = new ArrayList<>(found);
    for (int i = 0; i < found.size(); i++) {
      Assessment data = found.get(i);
      Assessment own = stated.get(i);

      if (!data.keepsCoverage() && own.keepsCoverage() && data.isWithinToleranceOf(own)) {
        var compatible = new Assessment(own.member(), own.weighing(), List.of(), true);
        best.set(i, verification.check(List.of(compatible)).get(0));
      }
    }
    return best;
  }

  private List<Assessment> decide(
      List<Member> members, BiFunction<Person, Member, Person> overlay, boolean attested) {
    if (members.isEmpty()) {
      return List.of();
    }
    Set<String> refs = members.stream().map(Member::ref).collect(toSet());
    BiFunction<Person, Member, Person> facts =
        (person, member) -> {
          Person known = overlay.apply(person, member);
          return refs.contains(person.ref()) ? underReview(known, member, attested) : known;
        };
    var baseline =
        new Occasion.Baseline(lastDay, one -> renewalFile.periodStart(one).atEndOfMonth());
    var occasion = new Occasion(day, false, facts, baseline);
    return Weighing.of(renewalFile.file(), member -> refs.contains(member.ref()), occasion, engine)
        .assessments();
  }

  private Person underReview(Person person, Member member, boolean attested) {
    Review review = reviews.apply(member);
    PersonEdit edit = person.edit().applying(true).review(review);
    boolean engagementIsDue =
        review.occasion() != Review.Occasion.NOT_DUE
            && !EngagementChoices.of(engine.book().on(renewalFile.file().state(), day))
                .groups()
                .isEmpty()
            && renewalFile.file().isAdult(member);
    if (engagementIsDue) {
      Engagement known = EngagementHistory.of(member, renewalFile, attested);
      edit.engagement(member.withFoodWorkRules(known, renewalFile.today()))
          .snap(person.snap() || member.getsFoodOn(renewalFile.today()));
    }
    return edit.done();
  }
}
