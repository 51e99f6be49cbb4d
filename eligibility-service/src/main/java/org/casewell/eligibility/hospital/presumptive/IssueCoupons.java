package org.casewell.eligibility.hospital.presumptive;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.IntStream;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.letters.HouseholdLetters;
import org.casewell.eligibility.hospital.presumptive.HpeRequest.HpePerson;
import org.casewell.eligibility.hospital.register.HospitalRegister;
import org.casewell.events.CouponsIssued;
import org.casewell.platform.access.Actor;
import org.casewell.platform.database.Sql;
import org.casewell.platform.stored.Stored;
import org.casewell.policy.Policy;
import org.casewell.rules.tables.PresumptiveSettings;

/**
 * Issues a request's coupons whenever its days differ from those of the last ones, and notes the
 * change.
 */
@Singleton
class IssueCoupons {
  private static final String MEDICAID = "Medicaid";
  private static final int PEOPLE_A_PAGE = 6;

  /** What decides whether coupons are still right. */
  @Stored("hpe-coupon")
  private record Shown(String ref, LocalDate start, LocalDate end, boolean held) {}

  private final Sql sql;
  private final HpeRequestRepository requests;
  private final HospitalRegister hospitals;
  private final CaseRepository cases;
  private final CaseJournal journal;
  private final HouseholdLetters letters;

  IssueCoupons(
      Sql sql,
      HpeRequestRepository requests,
      HospitalRegister hospitals,
      CaseRepository cases,
      CaseJournal journal,
      HouseholdLetters letters) {
    this.sql = sql;
    this.requests = requests;
    this.hospitals = hospitals;
    this.cases = cases;
    this.journal = journal;
    this.letters = letters;
  }

  /**
   * The request's row is locked first, so that of two issues at once the later one sees both
   * changes.
   */
  void issue(CaseId caseId, String why, Actor actor) {
    List<Shown> last =
        sql.first(
                "select coupons from hpe_request where case_id = ? for no key update",
                row -> row.jsonList("coupons", Shown.class),
                caseId)
            .orElseThrow();
    HpeRequest request = requests.ofCase(caseId, actor);
    List<HpePerson> covered =
        request.people().stream().filter(person -> person.start() != null).toList();
    List<Shown> now =
        covered.stream()
            .map(
                person ->
                    new Shown(
                        person.ref(),
                        requireNonNull(person.start()),
                        requireNonNull(person.end()),
                        person.couponHeld()))
            .toList();
    if (now.equals(last)) {
      return;
    }
    sql.update(
        "update hpe_request set coupons = ?::jsonb where case_id = ?", sql.json(now), caseId);
    CaseFile file = cases.get(caseId, actor);
    journal.record(
        file,
        "hpe-period.changed",
        why
            + ": "
            + (now.isEmpty()
                ? "no presumptive day is left"
                : covered.stream()
                    .map(
                        person ->
                            person.name().full() + " " + person.start() + " to " + person.end())
                    .collect(joining("; ")))
            + ".",
        actor);
    List<CouponsIssued.Coupon> pages =
        pages(file, covered.stream().filter(person -> !person.couponHeld()).toList());
    boolean replaces = last.stream().anyMatch(shown -> !shown.held());
    if (!pages.isEmpty() || replaces) {
      String hospital = hospitals.find(request.hospitalId()).orElseThrow().value().details().name();
      letters.send(
          file,
          words ->
              new CouponsIssued(
                  words.household(),
                  request.id(),
                  UUID.randomUUID(),
                  request.hospitalId(),
                  hospital,
                  request.filing().fileLocation(),
                  replaces,
                  pages),
          actor);
    }
  }

  /** A page for each month and program. */
  private List<CouponsIssued.Coupon> pages(CaseFile file, List<HpePerson> people) {
    Map<String, String> names = file.policy().get(PresumptiveSettings.COUPON_NAMES);
    var holders = new TreeMap<YearMonth, Map<String, List<CouponsIssued.Holder>>>();
    for (HpePerson person : people) {
      CouponsIssued.Holder holder = holderOf(file.member(person.ref()), person, file.policy());
      for (YearMonth month = YearMonth.from(holder.start());
          !month.isAfter(YearMonth.from(holder.end()));
          month = month.plusMonths(1)) {
        holders
            .computeIfAbsent(month, unused -> new LinkedHashMap<>())
            .computeIfAbsent(
                names.getOrDefault(person.category().name(), MEDICAID), unused -> new ArrayList<>())
            .add(holder);
      }
    }
    var pages = new ArrayList<CouponsIssued.Coupon>();
    holders.forEach(
        (month, programs) ->
            programs.forEach(
                (program, onPage) ->
                    IntStream.iterate(
                            0, first -> first < onPage.size(), first -> first + PEOPLE_A_PAGE)
                        .forEach(
                            first ->
                                pages.add(
                                    new CouponsIssued.Coupon(
                                        nextDocumentNumber(),
                                        month,
                                        program,
                                        onPage.subList(
                                            first,
                                            Math.min(onPage.size(), first + PEOPLE_A_PAGE)))))));
    return pages;
  }

  private static CouponsIssued.Holder holderOf(Member member, HpePerson person, Policy policy) {
    return new CouponsIssued.Holder(
        member.id(),
        member.name(),
        person.stateId(),
        member.person().birthDate(),
        PresumptiveSettings.codesOf(person.category(), member.person().hasMedicareNumber(), policy),
        requireNonNull(person.start()),
        requireNonNull(person.end()));
  }

  private String nextDocumentNumber() {
    return "Z%07d"
        .formatted(
            sql.first("select nextval('coupon_serial')", row -> row.number("nextval"))
                .orElseThrow());
  }
}
