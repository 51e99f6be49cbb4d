#!/bin/sh
# Adds a fresh secret to the .env that docker-compose.yml reads, for each that it lacks.
# It never replaces one.
set -eu
umask 077
file=$(dirname "$0")/../.env
touch "$file"
[ -z "$(tail -c 1 "$file")" ] || echo >>"$file"
for name in POSTGRES_PASSWORD ELIGIBILITY_DB_PASSWORD PAYMENT_DB_PASSWORD NOTICE_DB_PASSWORD \
  ELIGIBILITY_SERVICE_PASSWORD PAYMENT_SERVICE_PASSWORD NOTICE_SERVICE_PASSWORD \
  CASEWELL_DATA_KEY KEYCLOAK_ADMIN_PASSWORD CASEWELL_CLIENT_SECRET CASEWELL_PAGES_SECRET; do
  grep -q "^$name=" "$file" || echo "$name=$(od -An -N32 -tx1 /dev/urandom | tr -d ' \n')" >>"$file"
done
