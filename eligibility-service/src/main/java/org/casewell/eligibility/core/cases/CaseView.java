package org.casewell.eligibility.core.cases;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.PersonId;
import org.casewell.events.Address;
import org.casewell.events.Name;
import org.casewell.policy.State;
import org.casewell.rules.facts.Extension;
import org.casewell.rules.facts.Person;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "A household's case.")
public record CaseView(
    @Schema(description = "The case's id.") CaseId id,
    @Schema(
            description = "The number that people quote: nine digits and a Luhn check digit.",
            examples = "1000000016")
        String caseNumber,
    @Schema(description = "Where it stands today.") CaseStatus status,
    @Schema(description = "True for a hospital's stand-alone case.") boolean presumptive,
    @Schema(description = "The state applied to.") State state,
    @Schema(description = "The day of the latest application.") LocalDate appliedOn,
    @Schema(
            description = "The day by which a waiting application must be decided; otherwise null.",
            nullable = true)
        @Nullable LocalDate decideBy,
    @Schema(description = "Why it was not decided in time, if a worker has said.", nullable = true)
        @Nullable DelayReason delayReason,
    @Schema(
            description =
                "Whether there is a change that no decision has looked at, and someone to decide it for.")
        boolean changeUndecided,
    @Schema(description = "The language that the household prefers.", examples = "en")
        String language,
    @Schema(description = "Where letters go.") Address address,
    @Schema(description = "The ref of the person they are addressed to.") String caseName,
    @Schema(description = "Who acts for the household, if anyone.", nullable = true)
        @Nullable Representative representative,
    @Schema(description = "Whether earlier months were asked for.") boolean retroactive,
    @Schema(description = "The county that has the case.", nullable = true) @Nullable String county,
    @Schema(description = "The worker who has it.", examples = "mgarcia") String worker,
    @Schema(description = "The people, in the order given.") List<CaseMember> people) {

  @Schema(description = "A person on a case.")
  public record CaseMember(
      @Schema(description = "The person's ref on this case.", examples = "ana") String ref,
      @Schema(description = "The person's id, the same on every case.") PersonId id,
      @Schema(description = "The number on the person's card.", examples = "S100000017")
          String stateId,
      @Schema(description = "The person's name.") Name name,
      @Schema(description = "The person's part in the case today.") MemberStanding standing,
      @Schema(
              description = "The state's coverage group today, where it has codes.",
              examples = "S02",
              nullable = true)
          @Nullable String coverageGroup,
      @Schema(description = "An extension of Medicaid that is running.", nullable = true)
          @Nullable Extension extension,
      @Schema(description = "Whether a Social Security number is stored.") boolean hasSsn,
      @Schema(
              description =
                  "Other records that may be this person. Nothing is merged until a worker does it.")
          List<PersonId> possibleDuplicates,
      @Schema(
              description =
                  "The last day of the certification period; null without ongoing coverage.",
              nullable = true)
          @Nullable LocalDate renewalDue,
      @Schema(description = "The latest facts.") Person facts) {}

  static CaseView of(
      CaseFile file, CaseStatus status, Function<PersonId, List<PersonId>> duplicatesOf) {
    Contact contact = file.contact();
    return new CaseView(
        file.id(),
        file.caseNumber(),
        status,
        file.presumptive(),
        file.state(),
        file.appliedOn(),
        file.decideBy().orElse(null),
        file.delayReason(),
        file.hasUndecidedChange(),
        contact.language(),
        contact.address(),
        file.caseName().ref(),
        contact.representative(),
        file.retroactive(),
        file.county(),
        file.worker(),
        file.members().stream().map(member -> memberOf(member, file, duplicatesOf)).toList());
  }

  private static CaseMember memberOf(
      Member member, CaseFile file, Function<PersonId, List<PersonId>> duplicatesOf) {
    boolean covered =
        member.coverage().reaches(file.policy().date()) || member.timeline().ongoing().isPresent();
    return new CaseMember(
        member.ref(),
        member.id(),
        member.person().stateId(),
        member.name(),
        MemberStanding.of(member, file),
        member.coverageGroup(file.policy()).orElse(null),
        member.extension(),
        member.person().hasSsn(),
        duplicatesOf.apply(member.id()),
        covered ? member.renewalDue() : null,
        member.facts());
  }
}
