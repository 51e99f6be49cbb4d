#!/bin/sh
# Makes what is missing of each service's database, its owner (such as payment) and, when its
# password is given, a login for the service that owns nothing (such as payment_service).
# It connects as psql's own variables say, such as PGHOST and PGPASSWORD.
set -e

create() {
  psql -q -v ON_ERROR_STOP=1 -U "$POSTGRES_USER" -v name="$1" -v password="$2" \
    -v service="$1_service" -v service_password="$3" <<'SQL'
select format('create role %I login password %L', :'name', :'password')
  where not exists (select from pg_roles where rolname = :'name') \gexec
select format('create database %1$I owner %1$I', :'name')
  where not exists (select from pg_database where datname = :'name') \gexec
revoke connect on database :"name" from public;
select format('create role %I login password %L', :'service', :'service_password')
  where :'service_password' <> '' and not exists (select from pg_roles where rolname = :'service') \gexec
select format('grant connect on database %I to %I', :'name', :'service')
  where :'service_password' <> '' \gexec
SQL
}

create eligibility "$ELIGIBILITY_DB_PASSWORD" "${ELIGIBILITY_SERVICE_PASSWORD:-}"
create payment "$PAYMENT_DB_PASSWORD" "${PAYMENT_SERVICE_PASSWORD:-}"
create notice "$NOTICE_DB_PASSWORD" "${NOTICE_SERVICE_PASSWORD:-}"
