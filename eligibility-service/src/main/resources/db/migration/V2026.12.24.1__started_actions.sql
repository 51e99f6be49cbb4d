-- A higher premium or a cut in food assistance whose letter has been mailed, under the letter's matter.
-- It is what lets a returned letter take the action back.
create table started_premium_increase (
  id uuid primary key,
  seq bigint generated always as identity,
  case_id uuid not null references case_file,
  body jsonb not null
);
create index on started_premium_increase (case_id, seq);

create table started_food_reduction (
  id uuid primary key,
  seq bigint generated always as identity,
  case_id uuid not null references case_file,
  body jsonb not null
);
create index on started_food_reduction (case_id, seq);
