alter table notice
  -- It is held because eligibility-service lost part of the case's history.
  add column in_doubt boolean not null default false,
  -- The address on the post office's label, when it came back.
  add column forwarding json;

create index closure_sequel_by_case on closure_sequel ((untold -> 'household' ->> 'caseId'))
  where untold is not null;

-- The only way to delete a letter.
create function purge_letters(purged uuid) returns void
language plpgsql security definer set search_path from current as $$
begin
  perform set_config('casewell.purging', 'on', true);
  delete from closure_sequel where closure_id = any (array(
    select matter::uuid from notice, json_array_elements_text(cover -> 'matters') matter
    where case_id = purged));
  delete from closure_sequel
    where untold is not null and untold -> 'household' ->> 'caseId' = purged::text;
  delete from notice where case_id = purged;
  delete from batch_owner where owner_id = purged;
  delete from letter_place where owner_id = purged;
  perform set_config('casewell.purging', 'off', true);
end $$;
