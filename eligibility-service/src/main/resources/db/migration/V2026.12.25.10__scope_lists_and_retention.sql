comment on sequence person_serial is 'never reused';
comment on sequence case_serial is 'never reused';
comment on sequence coupon_serial is 'never reused';
comment on sequence coverage_revision is 'never reused';
comment on sequence interchange_control is 'never reused';
-- The feed's positions keep up with this one.
comment on sequence coverage_change_seq_seq is 'never reused';

-- The record that stands for a person now, after any chain of merges.
create function survivor_of(the_person uuid) returns uuid language sql stable as $$
  with recursive chain as (
    select id, merged_into from person where id = the_person
    union
    select p.id, p.merged_into from chain join person p on p.id = chain.merged_into)
  select id from chain where merged_into is null
$$;
create index person_merged on person (merged_into) where merged_into is not null;

-- Every case with no open-ended coverage is here, and a few others. A search for any status but
-- ACTIVE starts from these, and so does retention.
create table uncovered_case (
  seq bigint primary key,
  case_id uuid not null unique references case_file
);

create function list_as_uncovered() returns trigger language plpgsql as $$
begin
  if tg_table_name = 'case_file' then
    insert into uncovered_case values (new.seq, new.id) on conflict do nothing;
  elsif tg_op = 'UPDATE' then
    insert into uncovered_case select seq, id from case_file where id = new.case_id on conflict do nothing;
  else
    delete from uncovered_case where case_id = new.case_id;
  end if;
  return null;
end $$;
create trigger starts_uncovered after insert on case_file
  for each row execute function list_as_uncovered();
create trigger covers_case after insert on coverage_span
  for each row when (new.last_day is null and new.superseded_at is null) execute function list_as_uncovered();
create trigger may_uncover_case after update on coverage_span
  for each row when (new.last_day is null) execute function list_as_uncovered();

insert into uncovered_case
select seq, id from case_file f
where not exists (select from coverage_span where case_id = f.id and superseded_at is null and last_day is null);

create index member_waiting on case_member (stage, case_id) where stage in ('PENDING', 'WITHDRAWN');
create index case_food_only on case_file (seq) where food_only;
create index case_referred on case_file (seq) where referred;
create index case_by_state on case_file (state, seq);
create index case_by_county on case_file (lower(trim(county)), seq) where county is not null;
create index task_by_kind on task (kind, due_on, seq) where done_on is null;
create index task_done on task (due_on, seq) where done_on is not null;

-- How far the cases have been marked for a look under a version of the policy tables.
create table policy_sweep (
  version text not null,
  reached bigint,
  skipped text[] not null default '{}'
);
insert into policy_sweep (version) select version from calendar_policy;

-- How far the people have been searched for twins that were registered at the same moment.
create table twin_search (reached text);
insert into twin_search values ('');

create table legal_hold (
  case_id uuid primary key references case_file,
  reason text not null,
  placed_on date not null,
  placed_by text not null
);

-- Deleting a case or a person checks these references.
create index coverage_span_of_case on coverage_span (case_id);
create index coverage_change_by_person on coverage_change (person_id);
create index cross_reference_by_other on cross_reference (other_id);
create index placement_by_case on placement (case_id);
create index imported_key_by_id on imported_key (id);

-- Deletes a case, all that is filed on it, and those of its people who are on no other case.
create function purge_case(the_case uuid) returns void
language plpgsql security definer set search_path from current as $$
declare
  members uuid[] := array(select person_id from case_member where case_id = the_case);
  gone uuid[];
  folder regclass;
begin
  if exists (select from legal_hold where case_id = the_case)
    or exists (select from coverage_span where case_id = the_case and superseded_at is null and last_day is null)
  then
    raise exception 'case % is held or open', the_case;
  end if;
  perform set_config('casewell.purging', 'on', true);
  -- payment-service keeps its placements, so the record of having heard of each stays.
  update placement set case_id = null where case_id = the_case;
  delete from case_set_aside where run_id in (select id from daily_run where case_id = the_case);
  for folder in select conrelid from pg_constraint where confrelid = 'case_file'::regclass and contype = 'f' loop
    execute format('delete from %s where case_id = $1', folder) using the_case;
  end loop;
  delete from case_file where id = the_case;
  gone := array(
    with recursive orphan as (
      select id from person p where id = any(members) and not exists (select from case_member where person_id = p.id)
      union
      select p.id from orphan join person p on p.merged_into = orphan.id)
    select id from orphan);
  delete from person_merge
  where survivor_id = any(gone) or (survivor_id = any(members) and body::text like '%' || the_case || '%');
  delete from imported_key where id = any(gone || the_case);
  delete from cross_reference where person_id = any(gone) or other_id = any(gone);
  delete from care_management where person_id = any(gone);
  delete from coverage_change where person_id = any(gone);
  delete from coverage_span where person_id = any(gone);
  delete from person where id = any(gone);
  perform set_config('casewell.purging', 'off', true);
end $$;
