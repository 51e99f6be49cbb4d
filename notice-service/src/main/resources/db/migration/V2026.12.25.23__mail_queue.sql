-- Whether release 0.1.0 made this database. It would serve a letter that is not rendered yet as an
-- empty file, so here letters are rendered at once until the operator says otherwise.
create table letter_storage (upgraded boolean not null);
insert into letter_storage values (${upgraded});

alter table notice
  add column urgent boolean not null default false,
  -- The HTML as PackedHtml compresses it. The column html is then empty.
  add column packed_html bytea not null default '',
  add constraint rendered_before_it_goes
    check (octet_length(pdf) > 0 or (batch_id is null and mailed_on is null)) not valid,
  -- A PDF is compressed already.
  alter column pdf set storage external,
  -- Printing and mailing each leave a dead copy of the row, so its JSON is kept outside it.
  set (toast_tuple_target = 400);
create trigger mailed_html_stays before update of packed_html on notice
  for each row when (old.mailed_on is not null) execute function refuse_change();

-- Release 0.1.0 does not set urgent, so its letters go by their kind. MailQueue has the same words.
create index notice_urgent on notice (seq) where status = 'READY' and batch_id is null
  and (urgent or kind in ('CLOSURE', 'COUPON', 'REQUEST_FOR_INFORMATION', 'REINSTATEMENT'));
create index notice_by_kind on notice (kind, seq);
create index notice_undelivered on notice (status, seq) where status in ('WITHDRAWN', 'RETURNED');
create index notice_by_date on notice using brin (written_on);
create index mail_batch_by_status on mail_batch (status, seq);
