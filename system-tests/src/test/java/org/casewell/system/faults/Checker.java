package org.casewell.system.faults;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.casewell.system.Database;
import org.casewell.system.Suite;

/** Reads everything back, with SQL of its own, and lists each broken promise. */
final class Checker {

  private static final String OUR_CASES =
      "(select substr(subject, 6)::uuid from audit_entry, unnest(subjects) subject where actor = ? and kind = 'CHANGE' and subject like 'case:%')";
  private static final String OUTREACH = "'ENGAGEMENT_OUTREACH'";
  private static final String COUNTING = "status in ('ENTERED', 'PENDING', 'PAID')";

  private final Receipts receipts;
  private final Caller caller;
  private final Database eligibility;
  private final Database payment;
  private final Database notice;
  private final List<String> broken = new ArrayList<>();

  private Checker(Suite suite, Traffic traffic) {
    receipts = traffic.receipts;
    caller = traffic.caller;
    eligibility = new Database(suite, "eligibility");
    payment = new Database(suite, "payment");
    notice = new Database(suite, "notice");
  }

  /** Call this once every event has been handled. */
  static List<String> brokenPromises(Suite suite, Traffic traffic) {
    var checker = new Checker(suite, traffic);
    checker.nothingLostOrDoubled();
    checker.noCapPassed();
    checker.noOverlappingSpans();
    checker.eachPersonIsOneRecord();
    checker.noClosureWithoutItsMailedNotice();
    checker.everyDecisionReplays();
    return checker.broken;
  }

  private void nothingLostOrDoubled() {
    String user = receipts.user;
    compare(
        "case",
        receipts.cases,
        eligibility.texts("select id from case_file where id in " + OUR_CASES, user));
    compare(
        "decision",
        receipts.decisions,
        eligibility.texts(
            "select '/v1/cases/' || case_id || '/decisions/' || id from decision where case_id in "
                + OUR_CASES,
            user));
    compare(
        "closure",
        receipts.closures,
        eligibility.texts("select id from closure where case_id in " + OUR_CASES, user));
    compare(
        "merge",
        receipts.merges,
        eligibility.texts("select id from person_merge where body ->> 'mergedBy' = ?", user));
    compare(
        "renewal",
        receipts.renewals,
        eligibility.texts(
            "select concat_ws(' ', case_id, body ->> 'person') from renewal where case_id in "
                + OUR_CASES,
            user));
    compare(
        "coverage",
        receipts.coverage,
        eligibility.texts(
            "select concat_ws(' ', person_id, program, first_day, coalesce(last_day::text, 'open')) from coverage_span where superseded_at is null and case_id in "
                + OUR_CASES,
            user));
    compare(
        "payment",
        receipts.payments,
        payment.texts(
            "select id || case when "
                + COUNTING
                + " then ' ENTERED' else ' ' || status end from payment where entered_by = ?",
            user));

    String ours = " from notice where coalesce(case_id, payment_id)::text = any(?)";
    Object subjects =
        Stream.concat(
                receipts.cases.stream(),
                receipts.payments.stream().map(line -> line.substring(0, line.indexOf(' '))))
            .toArray(String[]::new);
    compare(
        "letter",
        receipts.letters,
        notice.texts(
            "select coalesce(case_id, payment_id) || ' ' || kind"
                + ours
                + " and kind <> "
                + OUTREACH,
            subjects));
    // No client asks for outreach, so it has no receipt. Each case of the storm has one adult.
    report(
        "outreach sent twice",
        notice.texts(
            "select case_id::text"
                + ours
                + " and kind = "
                + OUTREACH
                + " group by 1 having count(*) > 1",
            subjects));
    compare(
        "mailing",
        receipts.mailings,
        notice.texts(
            "select id || ' ' || mailed_on" + ours + " and mailed_on is not null", subjects));

    report(
        "paid wrongly",
        payment.texts(
            """
        select coalesce(r.id, p.remittance_id) from remittance r
        full join (select remittance_id, count(*), sum(amount) from payment where remittance_id is not null group by 1) p on p.remittance_id = r.id
        where (r.payments, r.total) is distinct from (p.count, p.sum)
        """));
    Stream.of(eligibility, payment, notice)
        .forEach(
            database ->
                report(
                    "parked",
                    database.texts("select concat_ws(' ', key, cause) from parked_event")));
  }

  /**
   * Missouri's memorandum: 10 units of therapy a child, 80 of recruitment a vendor, and maintenance
   * once, each in a month.
   */
  private void noCapPassed() {
    capped("ITPO", "dcn", 10);
    capped("RECR", "dvn", 80);
    capped("MAIN", "dcn, dvn", 1);
  }

  private void capped(String code, String per, int units) {
    report(
        "cap passed",
        payment.texts(
            "select concat_ws(' ', service_code, %1$s, service_month, sum(units)) from payment where entered_by = ? and service_code = ? and %2$s group by service_code, %1$s, service_month having sum(units) > ?"
                .formatted(per, COUNTING),
            receipts.user,
            code,
            units));
  }

  private void noOverlappingSpans() {
    report(
        "overlap",
        eligibility.texts(
            """
        select a.person_id from coverage_span a join coverage_span b on a.person_id = b.person_id and a.id < b.id
        where a.superseded_at is null and b.superseded_at is null
          and a.first_day <= coalesce(b.last_day, 'infinity') and b.first_day <= coalesce(a.last_day, 'infinity') and a.case_id in
        """
                + OUR_CASES,
            receipts.user));
  }

  /**
   * The stories give each person a name that nobody else has, so records that share one are twins.
   */
  private void eachPersonIsOneRecord() {
    report(
        "member on a merged-away record",
        eligibility.texts(
            "select case_id from case_member join person on id = person_id where merged_into is not null and case_id in "
                + OUR_CASES,
            receipts.user));
    report(
        "unflagged twin",
        eligibility.texts(
            """
        select family_name from person p join case_member m on m.person_id = p.id
        left join task t on t.case_id = m.case_id and t.kind = 'LIKELY_DUPLICATE' and t.done_on is null
        where p.merged_into is null and m.case_id in %s
        group by given_name, family_name, birth_date having count(distinct p.id) > 1 and count(t.id) = 0
        """
                .formatted(OUR_CASES),
            receipts.user));
  }

  private void noClosureWithoutItsMailedNotice() {
    var ended =
        new ArrayList<>(
            eligibility.texts(
                "select case_id from coverage_span where program = 'MEDICAID' and last_day is not null and case_id in "
                    + OUR_CASES,
                receipts.user));
    ended.removeAll(
        Set.copyOf(
            notice.texts(
                "select case_id from notice where kind = 'CLOSURE' and mailed_on is not null")));
    report("closed without a mailed notice", ended);
  }

  private void everyDecisionReplays() {
    report(
        "does not replay",
        receipts.decisions.stream()
            .filter(path -> !caller.get(1, path + "/replay").at("/matches").equals("true"))
            .toList());
  }

  private void compare(String what, Collection<String> told, List<String> found) {
    var surplus = new TreeMap<String, Integer>();
    found.forEach(item -> surplus.merge(item, 1, Integer::sum));
    told.forEach(item -> surplus.merge(item, -1, Integer::sum));
    surplus.forEach(
        (item, count) -> {
          if (count != 0) {
            broken.add((count < 0 ? "lost " : "extra ") + what + ": " + item);
          }
        });
  }

  private void report(String what, List<String> items) {
    items.forEach(item -> broken.add(what + ": " + item));
  }
}
