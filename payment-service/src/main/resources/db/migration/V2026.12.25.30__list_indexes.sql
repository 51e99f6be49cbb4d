-- A list is read in order of seq, so each filter has an index that ends with it.
create index payment_by_status on payment (status, seq);
create index payment_by_month on payment (service_month, seq);
create index payment_by_code on payment (service_code, seq);
create index payment_by_form on payment (form, seq);

-- A token's scope is a list of counties, and everything follows its child's.
create index child_by_county on child (lower(trim(county)), seq);
-- With every county counted, a small one's list starts from its children and not from all payments.
alter index child_by_county alter column 1 set statistics 1000;
create index child_by_birth_date on child (birth_date);

-- one_exception_a_payment leaves out the declined ones.
create index exception_by_payment on cap_exception (payment_id);
create index run_by_day on payment_run (business_date);
create index run_unfinished on payment_run (seq) where status = 'RUNNING';
analyze child;
