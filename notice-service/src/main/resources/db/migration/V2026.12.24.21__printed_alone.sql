-- The mailroom has printed it outside a batch, so later news must not change its text.
alter table notice add column printed_alone boolean not null default false;
