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
