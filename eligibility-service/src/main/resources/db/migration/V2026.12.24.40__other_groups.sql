-- A worker's look at the optional groups that the engine does not decide.
alter table case_member add column other_groups jsonb;
