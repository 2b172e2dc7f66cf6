# The spans suit windows of up to a few minutes. Lengthen them with --every.
groups:
  - name: cuttree
    rules:
      - alert: CuttreeClockHeld
        expr: |-
          max by (job_name, topic, partition) (flink_taskmanager_job_task_operator_cuttree_topic_partition_holdsClock == 1)
          and on (job_name) flink_taskmanager_job_task_operator_cuttree_clockHeldMillis > 600000
        labels: {severity: warning}
        annotations:
          summary: "Partition {{ $labels.partition }} of {{ $labels.topic }} has held the clock for 10 minutes."

      - alert: CuttreeClockStalled
        expr: |-
          sum by (job_name) (increase(flink_taskmanager_job_task_operator_cuttree_edgesIn[30m])) > 0
          and sum by (job_name) (increase(flink_taskmanager_job_task_operator_cuttree_snapshots[30m])) == 0
        for: 30m
        labels: {severity: warning}
        annotations:
          summary: "Edges arrive, but no window has given a version for an hour."

      - alert: CuttreeWindowsWaiting
        expr: |-
          sum by (job_name) (flink_taskmanager_job_task_operator_cuttree_windowsWaiting) > 10
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "{{ $value }} closed windows wait to be built."

      - alert: CuttreeInputWaiting
        expr: |-
          sum by (job_name) (flink_taskmanager_job_task_operator_pendingRecords) > 100000
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "The job is far behind its input topics."

      - alert: CuttreeRejects
        expr: |-
          sum by (job_name) (
            flink_taskmanager_job_task_operator_cuttree_rejects
            - (flink_taskmanager_job_task_operator_cuttree_rejects offset 10m
              or 0 * flink_taskmanager_job_task_operator_cuttree_rejects)
          ) > 0
        labels: {severity: warning}
        annotations:
          summary: "Input is being rejected. Read it with cuttree tail rejects."

      - alert: CuttreeOutputLost
        expr: |-
          sum by (job_name) (max_over_time(flink_taskmanager_job_task_operator_cuttree_outputGaps[1h])) > 0
        labels: {severity: critical}
        annotations:
          summary: "Kafka did not commit some output. The rejects topic says which."

      - alert: CuttreeInputLost
        expr: |-
          sum by (job_name) (max_over_time(flink_taskmanager_job_task_operator_cuttree_inputGaps[1h])) > 0
        labels: {severity: critical}
        annotations:
          summary: "Input was deleted before the job read it. The rejects topic says which."

      - alert: CuttreeCheckpointsFailing
        expr: |-
          max by (job_name) (increase(flink_jobmanager_job_numberOfFailedCheckpoints[10m])) > 2
          or max by (job_name) (increase(flink_jobmanager_job_numberOfCompletedCheckpoints[5m])) == 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "Checkpoints fail or do not complete, so no output is committed."

      - alert: CuttreeJobMissing
        expr: |-
          absent(flink_jobmanager_job_numberOfCompletedCheckpoints)
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "No job reports its metrics."
