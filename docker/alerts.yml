# Example alert rules for Prometheus. They expect the copies of the service in a scrape job named "plumbline".
groups:
  - name: plumbline
    rules:
      - alert: PlumblineDown
        expr: up{job="plumbline"} == 0
        for: 2m
        labels: { severity: page }
        annotations: { summary: A copy does not answer. }
      - alert: PlumblineErrors
        expr: sum(rate(plumbline_http_errors_total{route!="/health"}[5m])) / sum(rate(plumbline_http_request_duration_seconds_count[5m])) > 0.02
        for: 5m
        labels: { severity: page }
        annotations: { summary: More than 2% of requests fail. Status 503 means PostgreSQL. }
      - alert: PlumblineSlow
        expr: histogram_quantile(0.95, sum by (le) (rate(plumbline_http_request_duration_seconds_bucket[5m]))) > 1
        for: 10m
        labels: { severity: ticket }
        annotations: { summary: One request in twenty takes over a second. }
      - alert: PlumblineRefusingMany
        expr: sum(rate(plumbline_http_refusals_total{status=~"401|429"}[5m])) > 5
        for: 10m
        labels: { severity: ticket }
        annotations: { summary: Someone is guessing credentials or is stuck in a loop. }
      - alert: PlumblinePoolExhausted
        expr: plumbline_database_connections{state="waiting"} > 0
        for: 5m
        labels: { severity: ticket }
        annotations: { summary: Requests wait for a database connection. }
      - alert: PlumblineRedisDown
        expr: plumbline_redis_up == 0
        for: 5m
        labels: { severity: ticket }
        annotations: { summary: Each copy caches and counts rate limits by itself. }
      - alert: PlumblineQueueBacklog
        expr: max by (queue) (plumbline_jobs{state=~"created|retry"}) > 20
        for: 30m
        labels: { severity: ticket }
        annotations: { summary: Jobs are piling up. For mail check the SMTP server. }
