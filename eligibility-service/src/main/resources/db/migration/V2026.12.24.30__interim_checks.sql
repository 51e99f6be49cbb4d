-- The checks of community engagement between renewals, in a state that makes them.
create table interim_check (
  id uuid primary key,
  seq bigint generated always as identity,
  case_id uuid not null references case_file,
  body jsonb not null
);
create index on interim_check (case_id, seq);
