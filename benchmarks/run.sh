#!/usr/bin/env bash
# Runs benchmarks, each beside its baseline:
#   benchmarks/run.sh [engine] [printing] [footprint] [determinations] [batch] [letters] [payments] [lookups] [renewals]
# RELEASE=FOLDER measures another release: its unpacked archive, or a checkout that has been built.
# SHORT=1 makes batch and letters take about two minutes each.
# The load benchmarks need wrk, curl, psql and pgbench.
# docs/performance.md has the method and the results.
set -euo pipefail

casewell=./casewell
if [ -n "${RELEASE:-}" ]; then
  casewell=$(cd "$RELEASE" && pwd)/casewell
  [ ! -f "$RELEASE/pom.xml" ] || casewell=$(dirname "$casewell")/distribution/target/casewell/casewell/casewell
  [ -x "$casewell" ] || { echo "$RELEASE holds no built release." >&2 && exit 2; }
fi
cd "$(dirname "$0")/.."

base=${PORT_BASE:-18080}
short=${SHORT:+25}
warm=${WARM_SECONDS:-${short:-60}}
data=$(mktemp -d)
chmod 711 "$data"
app=benchmarks/target/quarkus-app
bare=
built=

reset() {
  [ -z "$bare" ] || kill "$bare"
  bare=
  [ ! -d "$data/run" ] || "$casewell" down --data "$data" >/dev/null
  rm -rf "${data:?}"/*
}
trap 'reset; rm -rf "$data"' EXIT

# The baselines and the JMH benchmarks are always this checkout's.
build() {
  [ -n "$built" ] || mvn -B -q -Dquick -DskipTests -Dquarkus.build.skip=false -pl benchmarks -am package >&2
  built=yes
}

up() {
  "$casewell" up --data "$data" --port-base "$base" >/dev/null
  TOKEN=$("$casewell" token --data "$data" worker)
  export TOKEN PGHOST=127.0.0.1 PGPORT=$((base + 4))
}

# The stack, and the bare endpoints with the same JVM options, token key and token cache.
start() {
  [ -z "$bare" ] || return 0
  build
  up
  export PGUSER=payment PGDATABASE=payment
  PGPASSWORD=$(cat "$data/secrets/payment")
  export PGPASSWORD
  QUARKUS_DATASOURCE_JDBC_URL=jdbc:postgresql://$PGHOST:$PGPORT/payment QUARKUS_DATASOURCE_PASSWORD=$PGPASSWORD \
    QUARKUS_HTTP_PORT=$((base + 9)) QUARKUS_OIDC_PUBLIC_KEY=$(cat "$data/run/public-key") \
    java -Xmx512m -XX:+UseSerialGC -jar "$app/quarkus-run.jar" >"$data/bare.log" 2>&1 &
  bare=$!
  curl -s -o /dev/null --retry 30 --retry-delay 1 --retry-connrefused "http://127.0.0.1:$((base + 9))/"
}

# rate SECONDS SCRIPT URL prints requests a second, and fails on any answer but 2xx.
rate() {
  wrk -t1 -c32 -d"$1"s --timeout 30s -s "benchmarks/$2" "$3" |
    awk '/Non-2xx|Socket errors/ { print > "/dev/stderr"; exit 1 } /Requests\/sec/ { printf "%d\n", $2 }'
}

# Few connections at first: under full load on two cores the JIT compiler is starved.
warm_up() {
  wrk -t1 -c2 -d"$warm"s -s "benchmarks/$1" "$2" >/dev/null
  rate 15 "$1" "$2" >/dev/null
}

# measure SCRIPT URL prints the median of three ten-second runs.
measure() {
  for _ in 1 2 3; do rate 10 "$1" "$2"; done | sort -n | sed -n 2p
}

compare() {
  awk -v name="$1" -v own="$2" -v bare="$3" \
    'BEGIN { printf "%-34s %6d a second, baseline %6d, ratio %.2f\n", name, own, bare, own / bare }'
}

jmh() {
  [ -z "${RELEASE:-}" ] || { echo "$1 measures only this checkout. Run the other release's own run.sh." >&2 && return; }
  build
  java -cp "benchmarks/target/classes:$app/lib/main/*:$app/lib/boot/*" org.openjdk.jmh.Main "$1" | sed -n '/^Benchmark /,$p'
}

engine() {
  jmh EngineBenchmark
}

printing() {
  jmh PrintBenchmark
}

# memory SERVICE prints what its process holds now.
memory() {
  echo "$1: $(($(ps -o rss= -p "$(cat "$data/run/$1.pid")") / 1024)) MB resident"
}

# A first start of everything, and then each service's restart while the rest is idle.
# The untimed start does any building.
footprint() {
  local began name pid
  up
  reset
  began=$SECONDS
  "$casewell" up --data "$data" --port-base "$base" >/dev/null
  echo "casewell up, with empty databases: $((SECONDS - began)) s"
  for name in eligibility-service payment-service notice-service; do
    pid=$(cat "$data/run/$name.pid")
    kill "$pid"
    while ps -o stat= -p "$pid" | grep -qv Z; do sleep 1; done
    sleep 5
    "$casewell" up --data "$data" >/dev/null
    echo "$(memory $name), $(grep -o 'started in [0-9.]*s' "$data/run/$name.log" | tail -1)"
  done
}

determinations() {
  start
  export BODY=benchmarks/household.json
  local echo=http://127.0.0.1:$((base + 9))/bare/echo own=http://127.0.0.1:$((base + 1))/v1/determinations baseline
  warm_up post.lua "$echo"
  warm_up post.lua "$own"
  baseline=$(measure post.lua "$echo")
  compare "determination with its trace" "$(measure post.lua "$own")" "$baseline"
  compare "determination, trace=false" "$(measure post.lua "$own?trace=false")" "$baseline"
  memory eligibility-service
}

# send_batch QUERY OUTPUT prints the seconds that the batch took.
send_batch() {
  curl -sS --fail -X POST -T "$data/batch.ndjson" -o "$2" -w '%{time_total}\n' -H "Authorization: Bearer $TOKEN" \
    -H 'Content-Type: application/x-ndjson' "http://127.0.0.1:$((base + 1))/v1/determinations/batch$1"
}

# One client's file of families, whose wages run from $1,000 to $5,999.
batch() {
  local lines=50000 query warm_at
  up
  tr -d '\n' <benchmarks/household.json |
    awk -v lines=$lines '{ split($0, part, "3450"); for (n = 0; n < lines; n++) print part[1] (1000 + n % 5000) part[2] }' >"$data/batch.ndjson"
  send_batch '?trace=false' "$data/answers" >/dev/null
  [ "$(grep -c policyVersion "$data/answers")" = $lines ] || { echo "Some lines were not decided." >&2 && exit 1; }
  warm_at=$((SECONDS + warm))
  while [ $SECONDS -lt $warm_at ]; do
    for query in '?trace=true' '?trace=false'; do send_batch "$query" /dev/null >/dev/null; done
  done
  for query in '?trace=true' '?trace=false'; do
    for _ in 1 2 3 4 5; do send_batch "$query" /dev/null; done | sort -n |
      awk -v lines=$lines -v query="${query#?}" 'NR == 3 { printf "batch of determinations, %s: %d a second\n", query, lines / $1 }'
  done
  memory eligibility-service
}

seed() {
  psql -q -v ON_ERROR_STOP=1 -v count="$1" -f benchmarks/payments-seed.sql 2>&1 | sed '/skipping/d' >&2
}

# The median time of one client's entries.
latency() {
  wrk -t1 -c1 -d5s --latency -s benchmarks/payments.lua "$1" | awk '$1 == "50%" { print $2 }'
}

# Drops the entries made while warming up, so that the counts below hold.
empty_ledger() {
  psql -q -c 'alter table payment disable trigger never_removed' -c 'delete from payment' \
    -c 'alter table payment enable trigger never_removed' -c 'vacuum full payment'
}

payments() {
  start
  local row=http://127.0.0.1:$((base + 9))/bare/rows own=http://127.0.0.1:$((base + 2))/v1/payments baseline
  seed 100000
  warm_up payments.lua "$own"
  empty_ledger
  seed 100000
  echo "entry latency, 100,000 stored: $(latency "$own")"
  seed 1000000
  echo "entry latency, 1,000,000 stored: $(latency "$own")"
  warm_up payments.lua "$row"
  baseline=$(measure payments.lua "$row")
  warm_up payments.lua "$own"
  compare "payment entry, 1,000,000 stored" "$(measure payments.lua "$own")" "$baseline"
  pgbench -n -M prepared -c 20 -T 10 -f benchmarks/payments-pgbench.sql | awk '/^tps/ { printf "pgbench, the same statements: %d a second\n", $3 }'
  awk 'BEGIN { print "dcn,dvn,programArea,serviceCode,serviceMonth,units,amount"
    for (n = 0; n < 100000; n++) printf "%d,%d,CT,%s,%d/2025,2,$60.00\n", 1 + n % 50000, 1 + n % 2000, n % 3 ? "ITPO" : "PRAD", 1 + n % 12 }' >"$data/import.csv"
  for dry in true false; do
    curl -sS --fail -o "$data/result.json" -w "import of 100,000 rows, dryRun=$dry: %{time_total} s " -H "Authorization: Bearer $TOKEN" \
      -H 'Content-Type: text/csv' -H "Idempotency-Key: $dry" --data-binary "@$data/import.csv" "$own/imports?dryRun=$dry"
    head -c 100 "$data/result.json" | grep -o '"entered.*"invalid":[0-9]*'
  done
  memory payment-service
}

# sql DATABASE STATEMENT
sql() {
  PGUSER=$1 PGDATABASE=$1 PGPASSWORD=$(cat "$data/secrets/$1") psql -qAt -v ON_ERROR_STOP=1 -c "$2"
}

# await DATABASE CONDITION waits inside the server, which costs the measured work almost nothing.
await() {
  sql "$1" "do \$\$ begin while not ($2) loop
    if clock_timestamp() > now() + interval '15 minutes' then raise 'Waited too long'; end if;
    perform pg_sleep(0.05); end loop; end \$\$"
}

# since TIME prints the seconds that have passed.
since() {
  awk -v began="$1" -v now="$(date +%s.%N)" 'BEGIN { printf "%.1f\n", now - began }'
}

# hold_letters COUNT renews households until the events of that many letters are held back from the outbox.
# Events that ask for no letter are dropped.
hold_letters() {
  local lacking=$(($1 - $(sql eligibility 'select count(distinct key) from held_event')))
  [ $lacking -gt 0 ] || return 0
  sql eligibility 'create trigger hold before insert on outbox for each row execute function hold_event()'
  renew $(($(sql eligibility 'select count(*) from case_file') + lacking + 1000)) >/dev/null
  sql eligibility 'drop trigger hold on outbox'
}

# release_letters COUNT puts the held events of that many cases in the outbox.
release_letters() {
  sql eligibility "with released as (
      delete from held_event where key in (select key from held_event group by key order by min(seq) limit $1) returning *)
    insert into outbox (topic, key, payload) select topic, key, payload from released order by seq"
}

# print_letters COUNT DAY takes that many letters from their events to the PDFs of mail batches that are printed on DAY.
print_letters() {
  local url=http://127.0.0.1:$((base + 3))/v1/mail-batches goal first began written printed=0 count
  hold_letters "$1"
  goal=$(sql notice "select coalesce(max(seq), 0) + $1 from notice")
  first=$(release_letters "$1" && sql eligibility 'select coalesce(min(seq), 0) from outbox')
  # A service's own commit wakes its relay, but these rows wait for the next poll. That wait is not counted.
  await eligibility "not exists (select from outbox where seq = $first)"
  began=$(date +%s.%N)
  await notice "(select coalesce(max(seq), 0) from notice) >= $goal"
  written=$(since "$began")
  while [ $printed -lt "$1" ]; do
    curl -sS --fail -o "$data/batch.json" -H "$mailroom" -H "Business-Date: $2" --json '{}' "$url"
    count=$(grep -o '"noticeId"' "$data/batch.json" | wc -l) || { echo "A batch was empty." >&2 && exit 1; }
    curl -sS --fail -o "$data/batch.pdf" -H "$mailroom" -H 'Accept: application/pdf' "$url/$(cut -d'"' -f4 "$data/batch.json")"
    printed=$((printed + count))
  done
  awk -v count=$printed -v written="$written" -v whole="$(since "$began")" \
    'BEGIN { printf "%.1f a second (%d letters: stored after %.1f s, printed after %.1f s)\n", count / whole, count, written, whole }'
}

# closure_wait COUNT closes a case just after that many renewals' events have been queued.
closure_wait() {
  local closed goal began
  hold_letters "$1"
  closed=$(sql notice "select case_id from notice where kind = 'RENEWAL' order by seq limit 1")
  goal=$(($(sql notice 'select count(distinct case_id) from notice') + $1))
  release_letters "$1"
  curl -sS --fail -o /dev/null -H "Authorization: Bearer $TOKEN" -H 'Business-Date: 2026-09-02' --json '{"reason": "MOVED_OUT_OF_STATE"}' \
    "http://127.0.0.1:$((base + 1))/v1/cases/$closed/closures"
  began=$(date +%s.%N)
  await notice "exists (select from notice where case_id = '$closed' and kind = 'CLOSURE')"
  echo "a closure's letter behind $1 renewals: $(since "$began") s, with $(sql notice "select $goal - count(distinct case_id) from notice") still unwritten"
}

# On a stack of its own. The letters are those of a renewal run on 2026-09-01.
letters() {
  local count=2000 bulk=4000 mailroom warm_at
  [ -z "$short" ] || { count=400 && bulk=1000; }
  count=${LETTERS:-$count} bulk=${BULK:-$bulk}
  reset
  up
  mailroom="Authorization: Bearer $("$casewell" token --data "$data" mailroom)"
  sql eligibility "create table held_event (seq serial, topic text, key text, payload text);
    create function hold_event() returns trigger language plpgsql as \$\$ begin
      insert into held_event (topic, key, payload) select new.topic, new.key, new.payload
        where new.payload::json ->> 'type' in ('org.casewell.CaseDecided', 'org.casewell.RenewalDue');
      return null; end \$\$"
  hold_letters $((2 * count + bulk))
  warm_at=$((SECONDS + warm))
  while [ $SECONDS -lt $warm_at ]; do print_letters 200 2026-09-02 >/dev/null; done
  hold_letters $((2 * count + bulk))
  printf 'from event to printed batch, the same day: '
  print_letters "$count" 2026-09-01
  printf 'from event to printed batch, the next day: '
  print_letters "$count" 2026-09-02
  memory notice-service
  PGOPTIONS='-c client_min_messages=error' sql notice 'vacuum full'
  sql notice "select format('a stored letter, with its share of every table and index: %s KB',
    round((select sum(pg_total_relation_size(relid)) from pg_stat_user_tables) / count(*) / 1024, 1)) from notice"
  closure_wait "$bulk"
  reset
}

# A million people, of whom 100,000 are asked about. The bare table has a row for each person.
lookups() {
  start
  local own=http://127.0.0.1:$((base + 1))/v1/people/ row=http://127.0.0.1:$((base + 9))/bare/rows/ baseline
  PGUSER=eligibility PGDATABASE=eligibility PGPASSWORD=$(cat "$data/secrets/eligibility") \
    psql -q -o /dev/null -v ON_ERROR_STOP=1 -v count="${CASES:-430000}" -f benchmarks/caseload.sql -c 'vacuum analyze' 2>&1 | sed '/skipping/d' >&2
  seed 1
  sql eligibility '\copy (select id, state_id from person) to stdout' | sql payment '\copy bare_row from pstdin'
  export IDS=$data/ids
  sql eligibility 'select id from person order by id limit 100000' >"$IDS"
  SUFFIX='' warm_up lookups.lua "$row"
  baseline=$(SUFFIX='' measure lookups.lua "$row")
  export SUFFIX=/coverage
  warm_up lookups.lua "$own"
  compare "coverage lookup, $(sql eligibility 'select count(*) from person') people" "$(measure lookups.lua "$own")" "$baseline"
}

# renew CASES adds households up to that number, and times one daily run over those that are due.
renew() {
  local admin url=http://127.0.0.1:$((base + 1))/v1/daily-runs run began
  PGUSER=eligibility PGDATABASE=eligibility PGPASSWORD=$(cat "$data/secrets/eligibility") \
    psql -q -o /dev/null -v ON_ERROR_STOP=1 -v count="$1" -f benchmarks/caseload.sql -c 'vacuum analyze' 2>&1 | sed '/skipping/d' >&2
  admin="Authorization: Bearer $("$casewell" token --data "$data" admin)"
  began=$(date +%s.%N)
  run=$(curl -sS --fail -H "$admin" -H 'Business-Date: 2026-09-01' --json '{}' "$url" | cut -d'"' -f4)
  until [ "$(sql eligibility "select status from daily_run where id = '$run'")" = FINISHED ]; do sleep 1; done
  sql eligibility "select format('run over %s cases: %s s, %s set aside', looked_at, round($(date +%s.%N) - $began),
    (select count(*) from case_set_aside)) from daily_run where id = '$run'"
}

# The rows that the runs added or changed, loaded by COPY into empty tables with the same indexes.
copy_baseline() {
  local table began spent=0
  for table in decision renewal case_note audit_entry outbox case_member case_file; do
    sql eligibility "\\copy $table to '$data/rows'"
    sql eligibility "create table copied (like $table including all)"
    began=$(date +%s%N)
    sql eligibility "\\copy copied from '$data/rows'"
    spent=$((spent + $(date +%s%N) - began))
    sql eligibility 'drop table copied'
  done
  echo "COPY of the same rows: $((spent / 1000000000)) s"
}

# On a stack of its own, with Kafka and the other services stopped, so that events stay queued.
renewals() {
  local cases=${CASES:-480000} size name
  for size in $((cases / 10)) "$cases"; do
    reset
    up
    for name in payment-service notice-service kafka; do kill "$(cat "$data/run/$name.pid")"; done
    renew "$size"
    sql eligibility "select format('  %s people %s', count(*), body ->> 'status') from renewal group by body ->> 'status'"
    memory eligibility-service
    sql eligibility "select format('database, with its queued events: %s MB', pg_database_size('eligibility') / 1048576)"
    copy_baseline
  done
  reset
}

[ $# -gt 0 ] || set -- engine printing footprint determinations batch letters payments lookups renewals
for benchmark in "$@"; do
  case $benchmark in
    engine | printing | footprint | determinations | batch | letters | lookups | payments | renewals) "$benchmark" ;;
    *) echo "There is no benchmark named $benchmark." >&2 && exit 2 ;;
  esac
done
