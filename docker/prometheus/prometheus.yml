global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files:
  - rules.yml

scrape_configs:
  - job_name: flink
    # By name, so that every replica of a scaled service is found.
    dns_sd_configs:
      - names: [jobmanager, taskmanager]
        type: A
        port: 9249
