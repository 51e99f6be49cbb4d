-- The state and county of each case or payment that has letters. A token's scope is compared with
-- these. The tables are filled by triggers, so that they also hold what release 0.1.0 writes.
create table letter_place (
  owner_id uuid primary key,
  state    text,
  county   text
);

create function place_letter() returns trigger language plpgsql as $$
declare
  owner uuid := coalesce(new.case_id, new.payment_id);
  place json;
begin
  -- A letter that is written again has an old event, so this never moves a known place.
  if not exists (select from letter_place where owner_id = owner) then
    place := coalesce(new.event -> 'household', new.event);
    insert into letter_place values (owner, place ->> 'state', place ->> 'county')
      on conflict do nothing;
  end if;
  return new;
end $$;
create trigger gets_a_place before insert on notice for each row execute function place_letter();

-- The cases and payments that each batch's manifest names.
create table batch_owner (
  batch_id uuid not null,
  owner_id uuid not null,
  primary key (batch_id, owner_id)
);

create function list_batch_owners(batch uuid, manifest json) returns void language sql as $$
  insert into batch_owner
    select distinct batch, coalesce(case_id, payment_id) from notice
    where id = any (array(select (entry ->> 'noticeId')::uuid from json_array_elements(manifest) entry))
$$;
create function list_new_batch_owners() returns trigger language plpgsql as $$
begin
  perform list_batch_owners(new.id, new.manifest);
  return null;
end $$;
create trigger lists_its_owners after insert on mail_batch
  for each row execute function list_new_batch_owners();

-- Stored events have a state and no county. Those of vendors' letters have neither.
insert into letter_place (owner_id, state)
  select owner_id, event -> 'household' ->> 'state'
  from (select coalesce(case_id, payment_id) as owner_id, max(seq) as seq from notice group by 1) latest
  join notice using (seq);
select count(*) from (select list_batch_owners(id, manifest) from mail_batch) listed;

create index letter_place_by_state on letter_place (state);
create index letter_place_by_county on letter_place (lower(trim(county)));
create index batch_owner_by_owner on batch_owner (owner_id);
create index notice_by_owner on notice (coalesce(case_id, payment_id));
