package org.casewell.eligibility.hospital.presumptive;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.letters.HouseholdLetters;
import org.casewell.eligibility.hospital.presumptive.HpeRequest.HpePerson;
import org.casewell.eligibility.hospital.register.HospitalRegister;
import org.casewell.events.CouponsIssued;
import org.casewell.events.CouponsIssued.Coupon;
import org.casewell.events.CouponsIssued.Holder;
import org.casewell.platform.access.Actor;
import org.casewell.platform.database.Sql;
import org.casewell.platform.stored.Stored;
import org.casewell.policy.Policy;
import org.casewell.rules.tables.PresumptiveSettings;

/**
 * Sends coupons, the papers that prove presumptive coverage to a provider. New ones go out whenever
 * a request's covered days differ from those on the last ones, and the change is noted.
 */
@Singleton
class IssueCoupons {
  private static final String MEDICAID = "Medicaid";
  private static final int PEOPLE_A_PAGE = 6;

  /** What decides whether coupons are still right. */
  @Stored("hpe-coupon")
  private record Shown(String ref, LocalDate start, LocalDate end, boolean held) {
    static Shown of(HpePerson person) {
      LocalDate start = requireNonNull(person.start());
      return new Shown(person.ref(), start, requireNonNull(person.end()), person.couponHeld());
    }
  }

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
    List<Shown> now = covered.stream().map(Shown::of).toList();
    if (now.equals(last)) {
      return;
    }
    sql.update(
        "update hpe_request set coupons = ?::jsonb where case_id = ?", sql.json(now), caseId);
    CaseFile file = cases.get(caseId, actor);
    var periods = new StringJoiner("; ").setEmptyValue("no presumptive day is left");
    covered.forEach(one -> periods.add(one.name().full() + " " + one.start() + " to " + one.end()));
    journal.record(file, "hpe-period.changed", why + ": " + periods + ".", actor);
    List<Coupon> pages =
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
  private List<Coupon> pages(CaseFile file, List<HpePerson> people) {
    Map<String, String> names = file.policy().get(PresumptiveSettings.COUPON_NAMES);
    var holders = new TreeMap<YearMonth, Map<String, List<Holder>>>();
    for (HpePerson person : people) {
      Holder holder = holderOf(file.member(person.ref()), person, file.policy());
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
    var pages = new ArrayList<Coupon>();
    for (var month : holders.entrySet()) {
      for (var program : month.getValue().entrySet()) {
        List<Holder> all = program.getValue();
        for (int first = 0; first < all.size(); first += PEOPLE_A_PAGE) {
          List<Holder> onPage = all.subList(first, Math.min(all.size(), first + PEOPLE_A_PAGE));
          pages.add(new Coupon(nextDocumentNumber(), month.getKey(), program.getKey(), onPage));
        }
      }
    }
    return pages;
  }

  private static Holder holderOf(Member member, HpePerson person, Policy policy) {
    return new Holder(
        member.id().value(),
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
