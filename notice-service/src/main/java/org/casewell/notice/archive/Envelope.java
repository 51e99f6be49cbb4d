package org.casewell.notice.archive;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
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
 * @param corrects the notice that it puts right, by saying the same again with the true days
 * @param subjects the records that it shows, for the audit trail
 * @param replaces an earlier letter that it takes back in part, and names
 * @param resends the notice that it was sent again in place of
 * @param secondTry it goes to the very address from which that notice came back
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
    List<Subject> subjects,
    @Nullable Replaced replaces,
    @Nullable UUID resends,
    boolean secondTry) {
  /** An earlier letter, and the date by which its reader knows it. */
  public record Replaced(UUID noticeId, LocalDate dated) {}

  /** A payment's letter to its vendor, who gets English. */
  public static Envelope toVendor(
      UUID paymentId, Addressee vendor, String reference, List<Subject> subjects) {
    return new Envelope(
        null, paymentId, vendor, false, "en", reference, null, List.of(), null, subjects, null,
        null, false);
  }

  /** A case's letter to a provider, who gets English and is told nothing else of the case. */
  static Envelope toProvider(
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
        subjectsOf(household, people),
        null,
        null,
        false);
  }

  static Envelope toHousehold(
      Household household, String reference, List<MatterId> matters, List<UUID> people) {
    return new Envelope(
        household.caseId(),
        null,
        household.addressee(),
        household.addresseeDied(),
        household.language(),
        reference,
        null,
        matters,
        null,
        subjectsOf(household, people),
        null,
        null,
        false);
  }

  private static List<Subject> subjectsOf(Household household, List<UUID> people) {
    return Stream.concat(
            Stream.of(Subject.of("case", household.caseId())),
            people.stream().map(person -> Subject.of("person", person)))
        .toList();
  }

  Envelope copyTo(Addressee representative) {
    return new Envelope(
        caseId,
        paymentId,
        representative,
        false,
        language,
        reference,
        to.name(),
        matters,
        corrects,
        subjects,
        replaces,
        resends,
        secondTry);
  }

  /** A household's own letter goes to whoever now reads its mail, as after a death. */
  Envelope forReaderIn(Household household) {
    return copyOf != null
        ? this
        : new Envelope(
            caseId,
            paymentId,
            new Addressee(household.addressee().name(), to.address()),
            household.addresseeDied(),
            language,
            reference,
            null,
            matters,
            corrects,
            subjects,
            replaces,
            resends,
            secondTry);
  }

  Envelope about(List<MatterId> others) {
    return new Envelope(
        caseId, paymentId, to, toFamily, language, reference, copyOf, others, corrects, subjects,
        replaces, resends, secondTry);
  }

  Envelope replacing(Notice earlier) {
    return new Envelope(
        caseId,
        paymentId,
        to,
        toFamily,
        language,
        reference,
        copyOf,
        matters,
        corrects,
        subjects,
        new Replaced(earlier.id().value(), earlier.writtenOn()),
        resends,
        secondTry);
  }

  public Envelope correcting(NoticeId notice) {
    Replaced same =
        replaces != null && replaces.noticeId().equals(notice.value()) ? replaces : null;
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
        subjects,
        same,
        null,
        false);
  }

  /** For sending a mailed notice again, to another address if one is given. */
  public static Envelope resending(Notice notice, @Nullable Address address) {
    Envelope was = notice.envelope();
    var to = new Addressee(was.to.name(), requireNonNullElse(address, was.to.address()));
    return new Envelope(
        was.caseId,
        was.paymentId,
        to,
        was.toFamily,
        was.language,
        was.reference,
        was.copyOf,
        was.matters,
        was.corrects,
        was.subjects,
        was.replaces,
        notice.id().value(),
        notice.returnedOn() != null && to.equals(was.to));
  }

  /** The notice that this one puts right, in either way. */
  @Nullable UUID putsRight() {
    return corrects != null ? corrects : replaces == null ? null : replaces.noticeId();
  }

  /** Only the household's own first letter starts a clock. */
  public List<UUID> clocksStarted() {
    return copyOf == null && corrects == null
        ? matters.stream().map(MatterId::value).toList()
        : List.of();
  }
}
