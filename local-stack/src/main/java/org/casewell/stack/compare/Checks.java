package org.casewell.stack.compare;

import java.util.List;

/** Everything that is compared, with the most harmful first. */
final class Checks {
  private static final String LETTER = "'letter ' || id || ' (' || kind || ', ' || status || ')'";
  private static final String CLOSURE_LETTERS =
      """
      select id, (event ->> 'closureId')::uuid as sought, case_id::text as event_key, '' as detail,
        %s || ' of closure ' || (event ->> 'closureId') || ', case ' || case_id as description
      from notice where event_type = 'org.casewell.ClosureProposed' and
      """
          .formatted(LETTER);
  private static final String CLOSURE_IS_GONE =
      "not exists (select from closure where id = theirs.sought)";
  private static final String CLOSURES =
      """
      select id, id as sought, case_id::text as event_key, body ->> 'status' as detail,
        'closure ' || id || ' (' || (body ->> 'status') || '), case ' || case_id as description
      from closure where
      """;
  private static final String LETTERS_OF_THE_CLOSURE =
      """
      select from notice where case_id = theirs.event_key::uuid and cover ->> 'copyOf' is null
        and (cover -> 'matters')::jsonb @> to_jsonb(theirs.sought::text)
      """;

  static final List<Check> ALL =
      List.of(
          new Check(
              "Unmailed letters of a closure that eligibility-service does not have",
              Side.NOTICE,
              CLOSURE_LETTERS + "status in ('READY', 'HELD')",
              Side.ELIGIBILITY,
              CLOSURE_IS_GONE,
              "Do not mail these: the coverage will not end. Withdraw each with POST /v1/notices/{id}/withdrawal, and pull any that are printed. If it should, a worker closes it again, which writes a new letter."),
          new Check(
              "Mailed letters of a closure that eligibility-service does not have",
              Side.NOTICE,
              CLOSURE_LETTERS + "mailed_on is not null",
              Side.ELIGIBILITY,
              CLOSURE_IS_GONE,
              "The household was told that coverage ends, and it goes on. A worker closes it again with a new notice, or tells the household that it goes on."),
          new Check(
              "Letters of a case that eligibility-service does not have",
              Side.NOTICE,
              """
          select id, case_id as sought, case_id::text as event_key, '' as detail, %s || ', case ' || case_id as description
          from notice where case_id is not null and status <> 'WITHDRAWN'
          """
                  .formatted(LETTER),
              Side.ELIGIBILITY,
              "not exists (select from case_file where id = theirs.sought)",
              "Withdraw each that is unmailed. Read each letter to see whom it is about, and register and decide the case again with its first application date."),
          new Check(
              "Letters of a payment that payment-service does not have",
              Side.NOTICE,
              """
          select id, payment_id as sought, event ->> 'dcn' as event_key, '' as detail, %s || ', payment ' || payment_id as description
          from notice where payment_id is not null and status <> 'WITHDRAWN'
          """
                  .formatted(LETTER),
              Side.PAYMENT,
              "not exists (select from payment where id = theirs.sought)",
              "Payments that were entered or paid at the same time are lost too. Before the next pay run, load what was paid since the backup with POST /v1/payment-history/imports. Then enter the rest again."),
          new Check(
              "Closures with no letter",
              Side.ELIGIBILITY,
              CLOSURES + "body ->> 'status' not in ('REINSTATED', 'REPLACED')",
              Side.NOTICE,
              "not exists ("
                  + LETTERS_OF_THE_CLOSURE
                  + " and (status <> 'WITHDRAWN' or theirs.detail <> 'AWAITING_NOTICE'))",
              "Retry any parked event of notice-service. A closure that is still AWAITING_NOTICE will never take effect: a worker reinstates it and closes again. For the others, note on the case that the letter is lost."),
          new Check(
              "Rejected payments with no letter",
              Side.PAYMENT,
              """
          select id, id as sought, dcn as event_key, '' as detail, 'payment ' || id || ', vendor ' || dvn as description
          from payment where failed_on is not null
            and exists (select from json_array_elements(failed_edits) edit where edit ->> 'kind' <> 'VERIFY')
          """,
              Side.NOTICE,
              "not exists (select from notice where payment_id = theirs.sought)",
              "Retry any parked event of notice-service. Otherwise tell the vendor by hand; GET /v1/payments/{id} gives the reasons."),
          new Check(
              "Mailings that only notice-service knows",
              Side.NOTICE,
              """
          select id, matter::uuid as sought, case_id::text as event_key, '' as detail,
            %s || ' of closure ' || matter || ', case ' || case_id || ', mailed on ' || mailed_on as description
          from notice, json_array_elements_text(cover -> 'matters') matter
          where mailed_on is not null and case_id is not null and cover ->> 'copyOf' is null and cover ->> 'corrects' is null
          """
                  .formatted(LETTER),
              Side.ELIGIBILITY,
              "exists (select from closure where id = theirs.sought and body ->> 'noticeMailedOn' is null)",
              "The closure still waits for its letter, and coverage goes on. Retry any parked event of eligibility-service. Otherwise send the letter again, and the closure counts from that mailing."),
          new Check(
              "Mailings that only eligibility-service knows",
              Side.ELIGIBILITY,
              """
          select id, id as sought, case_id::text as event_key, '' as detail,
            'closure ' || id || ', case ' || case_id || ', mailed on ' || (body ->> 'noticeMailedOn') as description
          from closure where body ->> 'noticeMailedOn' is not null
          """,
              Side.NOTICE,
              "not exists (" + LETTERS_OF_THE_CLOSURE + " and mailed_on is not null)",
              "The letter went out, so do not mail it again. Find it with GET /v1/notices?caseId=, and report its mailing with POST /v1/notices/{id}/mailing."),
          new Check(
              "Coverage in payment-service of a person whom eligibility-service does not have",
              Side.PAYMENT,
              """
          select person_id as id, person_id as sought, person_id::text as event_key, '' as detail,
            'person ' || person_id || ', child ' || dcn as description
          from child_coverage
          """,
              Side.ELIGIBILITY,
              """
          not exists (select from person where id = theirs.sought)
            and not exists (select from audit_entry where subjects @> array['person:' || theirs.sought] and action = 'case.deleted')
          """,
              "Register the child again with the same DCN. payment-service follows the new record from its first change of coverage."),
          new Check(
              "Placements, or changes to them, that only payment-service has",
              Side.PAYMENT,
              """
          select id, id as sought, dcn as event_key, max(version)::text as detail,
            'placement ' || id || ', child ' || dcn as description
          from placement_version group by id, dcn
          """,
              Side.ELIGIBILITY,
              "not exists (select from placement where id = theirs.sought and version >= theirs.detail::int)",
              "A child in title IV-E care may lack Medicaid. Retry any parked event of eligibility-service. Otherwise withdraw the placement in payment-service and record it again."),
          new Check(
              "Placements, or changes to them, that only eligibility-service has",
              Side.ELIGIBILITY,
              """
          select id, id as sought, dcn as event_key, version::text as detail,
            'placement ' || id || ', child ' || dcn as description
          from placement
          """,
              Side.PAYMENT,
              "not exists (select from placement_version where id = theirs.sought and version >= theirs.detail::int)",
              "Record the placement or its change again in payment-service, or payments are held to the wrong days. A worker must review the child's case when the care ends, because a lost placement never ends by itself."));

  private Checks() {}
}
