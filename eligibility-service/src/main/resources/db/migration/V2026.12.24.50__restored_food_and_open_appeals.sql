-- A month is issued once. What restores benefits that it lost may be added to it.
drop index food_once_a_month;
create unique index food_once_a_month on food_issuance (case_id, (body ->> 'month'))
  where body ->> 'restored' is distinct from 'true';

create index appeal_open on appeal (seq) where body ->> 'outcome' is null;
