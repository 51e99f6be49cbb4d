-- The platform's migrations and a service's share one history, so versions are dates.

create function refuse_change() returns trigger language plpgsql as $$
begin
  raise exception '% is append-only', tg_table_name;
end $$;

create table audit_entry (
  seq           bigint generated always as identity primary key,
  at            timestamptz not null default clock_timestamp(),
  business_date date not null,
  actor         text not null,
  kind          text not null check (kind in ('READ', 'CHANGE')),
  action        text not null,
  subjects      text[] not null,
  detail        json
);
create index audit_entry_by_subject on audit_entry using gin (subjects);
create index audit_entry_by_actor on audit_entry (actor, seq);
create trigger append_only before update or delete or truncate on audit_entry
  for each statement execute function refuse_change();

create table idempotent_answer (
  actor       text not null,
  key         text not null,
  fingerprint bytea not null,
  status      int not null,
  headers     json not null,
  body        bytea not null,
  stored_at   timestamptz not null default now(),
  primary key (actor, key)
);
create index idempotent_answer_by_age on idempotent_answer using brin (stored_at);

create table outbox (
  seq       bigint generated always as identity primary key,
  topic     text not null,
  key       text not null,
  payload   text not null,
  queued_at timestamptz not null default now()
);

create table inbox (
  event_id   text primary key,
  handled_at timestamptz not null default now()
);

create table parked_event (
  seq       bigint generated always as identity primary key,
  id        uuid not null unique,
  topic     text not null,
  key       text not null,
  payload   bytea not null,
  cause     text not null,
  attempts  int not null,
  parked_at timestamptz not null default now()
);
create index parked_event_by_key on parked_event (key, seq);
