# For promtool test rules: a healthy job, one with every trouble, and none.
rule_files: [rules.yml]
tests:
  - interval: 1m
    input_series:
      - series: 'flink_taskmanager_job_task_operator_cuttree_topic_partition_holdsClock{job_name="j",topic="t",partition="1"}'
        values: 1x70
      - series: 'flink_taskmanager_job_task_operator_cuttree_clockHeldMillis{job_name="j"}'
        values: 50x70
      - series: 'flink_taskmanager_job_task_operator_cuttree_edgesIn{job_name="j"}'
        values: 0+100x70
      - series: 'flink_taskmanager_job_task_operator_cuttree_snapshots{job_name="j"}'
        values: 0+1x70
      - series: 'flink_taskmanager_job_task_operator_cuttree_windowsWaiting{job_name="j"}'
        values: 1x70
      - series: 'flink_taskmanager_job_task_operator_pendingRecords{job_name="j"}'
        values: 10x70
      - series: 'flink_taskmanager_job_task_operator_cuttree_rejects{job_name="j"}'
        values: 3x70
      - series: 'flink_taskmanager_job_task_operator_cuttree_outputGaps{job_name="j"}'
        values: 0x70
      - series: 'flink_taskmanager_job_task_operator_cuttree_inputGaps{job_name="j"}'
        values: 0x70
      - series: 'flink_jobmanager_job_numberOfFailedCheckpoints{job_name="j"}'
        values: 1x70
      - series: 'flink_jobmanager_job_numberOfCompletedCheckpoints{job_name="j"}'
        values: 0+6x70
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 70m
        exp_samples: []
  - interval: 1m
    input_series:
      - series: 'flink_taskmanager_job_task_operator_cuttree_topic_partition_holdsClock{job_name="j",topic="t",partition="1"}'
        values: 1x70
      - series: 'flink_taskmanager_job_task_operator_cuttree_clockHeldMillis{job_name="j"}'
        values: 0+60000x70
      - series: 'flink_taskmanager_job_task_operator_cuttree_edgesIn{job_name="j"}'
        values: 0+100x70
      - series: 'flink_taskmanager_job_task_operator_cuttree_snapshots{job_name="j"}'
        values: 5x70
      - series: 'flink_taskmanager_job_task_operator_cuttree_windowsWaiting{job_name="j"}'
        values: 0+1x70
      - series: 'flink_taskmanager_job_task_operator_pendingRecords{job_name="j"}'
        values: 200000x70
      - series: 'flink_taskmanager_job_task_operator_cuttree_rejects{job_name="j"}'
        values: _x65 3x5
      - series: 'flink_taskmanager_job_task_operator_cuttree_outputGaps{job_name="j"}'
        values: _x65 1x5
      - series: 'flink_taskmanager_job_task_operator_cuttree_inputGaps{job_name="j"}'
        values: _x65 1x5
      - series: 'flink_jobmanager_job_numberOfFailedCheckpoints{job_name="j"}'
        values: 0+1x70
      - series: 'flink_jobmanager_job_numberOfCompletedCheckpoints{job_name="j"}'
        values: 0+6x70
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 70m
        exp_samples:
          - {labels: '{alertname="CuttreeClockHeld"}', value: 1}
          - {labels: '{alertname="CuttreeClockStalled"}', value: 1}
          - {labels: '{alertname="CuttreeWindowsWaiting"}', value: 1}
          - {labels: '{alertname="CuttreeInputWaiting"}', value: 1}
          - {labels: '{alertname="CuttreeRejects"}', value: 1}
          - {labels: '{alertname="CuttreeOutputLost"}', value: 1}
          - {labels: '{alertname="CuttreeInputLost"}', value: 1}
          - {labels: '{alertname="CuttreeCheckpointsFailing"}', value: 1}
  - interval: 1m
    input_series:
      - series: 'up{job_name="j"}'
        values: 1x70
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 70m
        exp_samples:
          - {labels: '{alertname="CuttreeJobMissing"}', value: 1}
