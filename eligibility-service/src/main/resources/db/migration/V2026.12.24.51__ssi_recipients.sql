-- A referred case is opened for someone whom another agency names, before they have applied.
alter table case_file add column referred boolean not null default false;

create or replace function case_status(the_case uuid, today date) returns text language sql stable as $$
  select case
    when exists (select from coverage_span where case_id = the_case and superseded_at is null
                 and coalesce(last_day, 'infinity') >= today) then 'ACTIVE'
    when exists (select from case_member where case_id = the_case and stage = 'PENDING') then 'PENDING'
    when exists (select from coverage_span where case_id = the_case and superseded_at is null)
      or exists (select from case_member where case_id = the_case
                 and (stage = 'CLOSED' or last_result ->> 'outcome' = 'ELIGIBLE')) then 'CLOSED'
    when exists (select from case_member where case_id = the_case and stage = 'WITHDRAWN')
      and not exists (select from case_member where case_id = the_case
                      and (stage = 'DENIED' or stage = 'DECIDED' and last_result is not null)) then 'WITHDRAWN'
    when (select food_only or referred from case_file where id = the_case) and not exists (select from case_member
      where case_id = the_case and (stage <> 'DECIDED' or last_result is not null))
      then (select case when referred then 'REFERRED' else 'FOOD_ONLY' end from case_file where id = the_case)
    else 'DENIED'
  end
$$;

-- A question about who a new recipient is may be on any case.
create index task_ssi_question on task (about) where kind = 'SSI_QUESTION' and done_on is null;
