package org.casewell.notice.archive;

import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.events.Address;
import org.casewell.events.Addressee;
import org.casewell.events.Household;
import org.casewell.platform.audit.Subject;
import org.casewell.platform.stored.Stored;
import org.jspecify.annotations.Nullable;

/**
 * Whom a letter goes to, in which language, and which case or payment it belongs to. It is stored
 * with the letter's event, and the two are enough to write the letter again.
 *
 * @param copyOf the household's name, on a representative's copy
 * @param matters the closures, requests for information, renewal packets, higher premiums and cuts
 *     in food assistance that it gives notice of
 * @param corrects the notice that it puts right
 * @param subjects the records that it shows, for the audit trail
 */
@Stored("cover")
public record Envelope(
    @Nullable UUID caseId,
    @Nullable UUID paymentId,
    Addressee to,
    boolean toFamily,
    String language,
    String reference,
    @Nullable String copyOf,
    List<MatterId> matters,
    @Nullable UUID corrects,
    List<Subject> subjects) {
  /** A case's letter to a provider, who gets English and is told nothing else of the case. */
  public static Envelope toProvider(
      Household household, Addressee provider, List<MatterId> matters, List<UUID> people) {
    return new Envelope(
        household.caseId(),
        null,
        provider,
        false,
        "en",
        "Case number " + household.caseNumber(),
        null,
        matters,
        null,
        subjectsOf(household, people));
  }

  static List<Subject> subjectsOf(Household household, List<UUID> people) {
    return Stream.concat(
            Stream.of(Subject.of("case", household.caseId())),
            people.stream().map(person -> Subject.of("person", person)))
        .toList();
  }

  public Envelope correcting(NoticeId notice) {
    return new Envelope(
        caseId,
        paymentId,
        to,
        toFamily,
        language,
        reference,
        copyOf,
        matters,
        notice.value(),
        subjects);
  }

  public Envelope at(Address address) {
    return new Envelope(
        caseId,
        paymentId,
        new Addressee(to.name(), address),
        toFamily,
        language,
        reference,
        copyOf,
        matters,
        corrects,
        subjects);
  }

  /** Only the household's own first letter starts a clock. */
  public List<UUID> clocksStarted() {
    return copyOf == null && corrects == null
        ? matters.stream().map(MatterId::value).toList()
        : List.of();
  }
}
