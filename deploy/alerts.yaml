# Example Prometheus alerts. Every replica reports the same figures, hence max.
groups:
  - name: casewell
    rules:
      - alert: OutboxLagging
        expr: max by (job) (casewell_outbox_oldest_seconds) > 300
        for: 5m
        labels: {severity: page}
        annotations:
          summary: "{{ $labels.job }} has events that are not reaching Kafka. Nothing is lost, but no letters are written."
      - alert: EventsParked
        expr: max by (job) (casewell_events_parked) > 0
        for: 10m
        labels: {severity: ticket}
        annotations:
          summary: "{{ $labels.job }} could not handle an event. See GET /v1/parked-events."
      - alert: NoticesUnmailed
        expr: max(casewell_notices_oldest_unmailed_days) > 3
        for: 1h
        labels: {severity: ticket}
        annotations:
          summary: "A letter has waited {{ $value }} days for the mailroom. Its closure cannot take effect."
      - alert: NoticesHeld
        expr: max(casewell_notices_held) > 0
        for: 1h
        labels: {severity: ticket}
        annotations:
          summary: "{{ $value }} letters are unfit to mail. See GET /v1/notices?status=HELD."
      - alert: ApplicationsOverdue
        expr: max(casewell_applications_overdue) > 0
        for: 1h
        labels: {severity: ticket}
        annotations:
          summary: "{{ $value }} cases have an application past its day (42 CFR 435.912)."
      - alert: AppealsOverdue
        expr: max(casewell_appeals_overdue) > 0
        for: 1h
        labels: {severity: ticket}
        annotations:
          summary: "{{ $value }} appeals are past their day for a decision (42 CFR 431.244(f))."
      - alert: DatabaseUnreachable
        expr: min by (job) (casewell_database_reachable) == 0
        for: 1m
        labels: {severity: page}
        annotations:
          summary: "{{ $labels.job }} cannot reach its database, and answers 503."
      - alert: EventTooLarge
        expr: max by (job) (casewell_outbox_refused) > 0
        annotations:
          summary: "Kafka refuses an event of {{ $labels.job }} for its size. Later events of that case wait."
      - alert: EventsWaiting
        expr: max by (job) (casewell_events_oldest_seconds) > 21600
        annotations:
          summary: "{{ $labels.job }} has an event that it read six hours ago and has not handled."
      - alert: ConsumerLagging
        expr: sum by (job) (casewell_consumer_lag) > 10000
        for: 10m
        annotations:
          summary: "{{ $labels.job }} is {{ $value }} records behind Kafka."
      - alert: LoopStalled
        expr: max by (job, loop) (casewell_loop_stalled_seconds) > 300
        annotations:
          summary: "The {{ $labels.loop }} of {{ $labels.job }} has not worked for five minutes."
      - alert: PolicyVersionsDiffer
        expr: max by (job) (casewell_policy_versions) > 1
        for: 30m
        annotations:
          summary: "The replicas of {{ $labels.job }} have different policy files."
      - alert: RestoreLostEvents
        expr: max by (job) (casewell_restore_lost_events) > 0
        annotations:
          summary: "The database of {{ $labels.job }} was restored and has lost work. Run casewell compare."
