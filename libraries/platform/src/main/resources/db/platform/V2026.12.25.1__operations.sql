-- Events that have been read from Kafka and not yet handled. The lowest rank goes first.
create table waiting_event (
  seq bigint generated always as identity primary key,
  id uuid not null unique,
  topic text not null,
  key text not null,
  payload bytea not null,
  rank int not null,
  queued_at timestamptz not null default now(),
  due_at timestamptz not null default now()
) with (autovacuum_vacuum_scale_factor = 0.01);
create index waiting_event_in_turn on waiting_event (rank, seq);
create index waiting_event_by_key on waiting_event (key, seq);

do $$
begin
  alter table waiting_event alter payload set compression lz4;
exception when feature_not_supported then
  null;
end $$;

-- How far this database has read Kafka. It goes back with a restore, as the group's offsets do not.
create table consumed_offset (
  topic text not null,
  partition int not null,
  next bigint not null,
  primary key (topic, partition)
);

alter table outbox add column refused_at timestamptz;
create index outbox_refused on outbox (refused_at) where refused_at is not null;

-- The Idempotency-Keys of long requests that are running.
create table idempotent_claim (
  actor text not null,
  key text not null,
  id uuid not null unique,
  held_until timestamptz not null,
  primary key (actor, key)
);

create table replica (
  id uuid primary key,
  joined_at timestamptz not null,
  seen_at timestamptz not null default now(),
  zone text not null,
  data_key text not null,
  policy text
);

-- The names of the keys under which data may be stored. No key can be worked out from its name.
create table data_key (
  id text primary key,
  resealed_through text not null default ''
);

-- One row, which tells this copy of the database from a restored one.
-- sent_through is the highest number in the outbox that this copy knows to have been sent.
create table database_copy (name text not null, sent_through bigint not null default 0);

create table restore (
  found_at timestamptz not null default now(),
  last_issued bigint not null,
  lost_events bigint not null default 0,
  compared boolean not null default false
);

-- Retention deletes through a function that runs as the tables' owner. The audit trail is never cut.
create or replace function refuse_change() returns trigger language plpgsql as $$
begin
  if tg_op = 'DELETE'
    and tg_table_name <> 'audit_entry'
    and current_setting('casewell.purging', true) = 'on'
    and current_user = (select pg_get_userbyid(relowner) from pg_class where oid = tg_relid)
  then
    return old;
  end if;
  raise exception '% is append-only', tg_table_name;
end $$;
