create table shelf (
  label    text primary key,
  seq      bigint generated always as identity unique,
  built_by text not null,
  books    int not null check (books >= 0),
  next_to  text references shelf deferrable initially deferred
);
create trigger builder_stays before update of built_by on shelf
  for each statement execute function refuse_change();
