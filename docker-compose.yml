# Kafka, a Flink cluster, the job and the web view. Run `mvn package` first; see docs/operations.md.

x-flink: &flink
  image: flink:2.2.1-java17
  environment:
    FLINK_PROPERTIES: |
      jobmanager.rpc.address: jobmanager
      jobmanager.memory.process.size: 1g
      taskmanager.memory.process.size: 4g
      taskmanager.memory.managed.fraction: 0.1
      taskmanager.numberOfTaskSlots: 2
      taskmanager.rpc.port: 6122
      rest.address: jobmanager
      web.submit.enable: false
      parallelism.default: 2
      heartbeat.interval: 2s
      state.backend.type: rocksdb
      execution.checkpointing.incremental: true
      execution.checkpointing.interval: 2s
      execution.checkpointing.dir: file:///state/checkpoints
      execution.checkpointing.savepoint-dir: file:///state/savepoints
      metrics.reporter.prometheus.factory.class: org.apache.flink.metrics.prometheus.PrometheusReporterFactory
      metrics.reporter.prometheus.port: 9249
      metrics.reporter.prometheus.filterLabelValueCharacters: false
  volumes:
    - flink-state:/state

services:
  kafka:
    image: apache/kafka:4.2.0
    restart: unless-stopped
    ports:
      - 127.0.0.1:9092:9092
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: HOST://:9092,INTERNAL://:19092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: HOST://127.0.0.1:9092,INTERNAL://kafka:19092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: HOST:PLAINTEXT,INTERNAL:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: INTERNAL
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@kafka:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: 1
    volumes:
      - kafka-data:/var/lib/kafka/data
    healthcheck:
      test: /opt/kafka/bin/kafka-broker-api-versions.sh --bootstrap-server kafka:19092 >/dev/null
      interval: 10s
      timeout: 20s
      retries: 12

  topics:
    image: apache/kafka:4.2.0
    depends_on:
      kafka: {condition: service_healthy}
    entrypoint: [bash, -ec]
    command:
      - |
        for topic in edges distributions trees alerts rejects; do
          /opt/kafka/bin/kafka-topics.sh --bootstrap-server kafka:19092 \
            --create --if-not-exists --topic "cuttree.$$topic" --partitions 4 \
            --config cleanup.policy=delete
        done

  # A new volume belongs to root, and Flink runs as its own user.
  state-owner:
    <<: *flink
    user: root
    entrypoint: [chown, "flink:flink", /state]
    command: []

  jobmanager:
    <<: *flink
    restart: unless-stopped
    command: jobmanager
    depends_on:
      state-owner: {condition: service_completed_successfully}
    ports:
      - 127.0.0.1:8081:8081
    healthcheck:
      test: [CMD, bash, -c, "</dev/tcp/jobmanager/8081"]
      interval: 5s
      retries: 24

  taskmanager:
    <<: *flink
    restart: unless-stopped
    command: taskmanager
    depends_on:
      jobmanager: {condition: service_healthy}
    healthcheck:
      test: [CMD, bash, -c, "</dev/tcp/127.0.0.1/6122"]
      interval: 5s
      retries: 24

  job:
    <<: *flink
    depends_on:
      topics: {condition: service_completed_successfully}
      taskmanager: {condition: service_healthy}
    volumes:
      - flink-state:/state
      - ./docker/submit.sh:/opt/cuttree/submit.sh:ro
      - ./flink-job/target:/opt/cuttree/job:ro
    command: >-
      bash /opt/cuttree/submit.sh /state /opt/cuttree/job/cuttree-job.jar
      --bootstrap-server kafka:19092 --partitions off
      --every 10s --retain 1h --lateness 5s --updates incremental --full-tree-every 10 --rules all

  view:
    image: eclipse-temurin:17.0.15_6-jre
    restart: unless-stopped
    depends_on:
      topics: {condition: service_completed_successfully}
    ports:
      - 127.0.0.1:8080:8080
    volumes:
      - ./dist/target/lib:/opt/cuttree/lib:ro
    command: >-
      java -jar /opt/cuttree/lib/cuttree.jar view --bootstrap-server kafka:19092
      --host 0.0.0.0 --allowed-host localhost
    healthcheck:
      test: [CMD, bash, -c, "</dev/tcp/127.0.0.1/8080"]
      interval: 5s
      retries: 24

  # These two run with `docker compose --profile monitoring up -d`.
  prometheus:
    image: prom/prometheus:v3.5.0
    profiles: [monitoring]
    restart: unless-stopped
    ports:
      - 127.0.0.1:9090:9090
    volumes:
      - ./docker/prometheus:/etc/prometheus:ro
      - prometheus-data:/prometheus

  grafana:
    image: grafana/grafana:12.1.0
    profiles: [monitoring]
    restart: unless-stopped
    depends_on: [prometheus]
    ports:
      - 127.0.0.1:3000:3000
    environment:
      GF_AUTH_ANONYMOUS_ENABLED: "true"
      GF_AUTH_DISABLE_LOGIN_FORM: "true"
      GF_SECURITY_DISABLE_INITIAL_ADMIN_CREATION: "true"
      GF_ANALYTICS_REPORTING_ENABLED: "false"
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/grafana/provisioning/dashboards/cuttree.json
    volumes:
      - ./docker/grafana:/etc/grafana/provisioning:ro

volumes:
  prometheus-data:
  kafka-data:
  flink-state:
