# Each role in a container, on one broker, with a simulated ac-s. This file has never been run.
#   PHOTIC_TOKEN=$(openssl rand -hex 16) docker compose -f deploy/compose.yaml up --build
# The console is then at http://127.0.0.1:8080, and asks for that token. No other port is published.
name: photic

x-photic: &photic
  build: {context: .., dockerfile: deploy/Dockerfile}
  restart: unless-stopped
  environment:
    PHOTIC_TOKEN: ${PHOTIC_TOKEN:?Set PHOTIC_TOKEN for the console}
  volumes:
    - ./compose-observatory.yaml:/etc/photic/observatory.yaml:ro
    - photic:/var/lib/photic

services:
  kafka:
    image: apache/kafka:4.1.0
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@kafka:9093
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: 1
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_LOG_DIRS: /var/lib/kafka/data
    volumes:
      - kafka:/var/lib/kafka/data

  registry:
    image: confluentinc/cp-schema-registry:8.0.0
    restart: unless-stopped
    depends_on: [kafka]
    environment:
      SCHEMA_REGISTRY_HOST_NAME: registry
      SCHEMA_REGISTRY_LISTENERS: http://0.0.0.0:8081
      SCHEMA_REGISTRY_KAFKASTORE_BOOTSTRAP_SERVERS: kafka:9092
      SCHEMA_REGISTRY_KAFKASTORE_TOPIC_REPLICATION_FACTOR: 1

  simulator:
    <<: *photic
    command: simulate ac-s --tcp 0.0.0.0:4001 --write-cal cal --fault spikes

  # It fails, and is started again, until the simulator has written its calibration.
  agent:
    <<: *photic
    command: agent /etc/photic/observatory.yaml --data agent
    depends_on: [simulator]

  processors:
    <<: *photic
    command: processors /etc/photic/observatory.yaml

  sink:
    <<: *photic
    command: sink /etc/photic/observatory.yaml --out archive

  console:
    <<: *photic
    command: console /etc/photic/observatory.yaml --out archive
    depends_on: [registry]
    ports: ["127.0.0.1:8080:8080"]

volumes:
  kafka:
  photic:
