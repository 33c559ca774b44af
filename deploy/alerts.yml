# Prometheus alert rules for the console's /metrics. They expect the scrape job to be called photic.
groups:
  - name: photic
    rules:
      - alert: PhoticConsoleDown
        expr: up{job="photic"} == 0 or absent(up{job="photic"})
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: The console does not answer, so nothing else here can fire.

      - alert: PhoticConsoleNotReady
        expr: photic_console_ready == 0
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: The console cannot reach Kafka, or is still reading history.

      # It has the alarm's own severity. Acknowledging the alarm ends it.
      - alert: PhoticAlarm
        expr: photic_alarm_open{acknowledged="false"} == 1
        annotations:
          summary: "{{ $labels.platform }}/{{ $labels.instrument }} has an open alarm: {{ $labels.kind }}."

      # A dead agent cannot raise an alarm of its own.
      - alert: PhoticAgentLost
        expr: count by (platform) (photic_link_state{state="overdue"}) and on () photic_console_ready == 1
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "The agent of {{ $labels.platform }} is dead, or cannot reach Kafka."

      - alert: PhoticLinkDown
        expr: count by (platform, instrument) (photic_link_state{state=~"down|connecting|stopped"})
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "The link to {{ $labels.platform }}/{{ $labels.instrument }} is not open."

      - alert: PhoticProcessingStalled
        expr: increase(photic_frames_total[5m]) > 10 and max_over_time(photic_frame_rate[5m]) == 0
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "Frames of {{ $labels.platform }}/{{ $labels.instrument }} arrive, but no products do. Are the processors running?"

      - alert: PhoticWebhookFailing
        expr: photic_webhook_failing == 1
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: Alarms are not reaching the webhook.
