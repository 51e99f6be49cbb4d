-- The days on which a letter gave a member the outreach notice of 42 CFR 435.561.
create table outreach (
  case_id  uuid not null references case_file,
  ref      text not null,
  given_on date not null,
  primary key (case_id, ref, given_on)
);
