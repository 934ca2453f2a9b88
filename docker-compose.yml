# PostgreSQL, Kafka, the orchestrator and an agent with a virtual rig, on one host. See docs/installing.md.
name: busproof

x-secrets:
  database: &database-password ${BUSPROOF_DATABASE_PASSWORD:?run sh deploy/compose/make-env.sh}
  kafka: &kafka-password ${BUSPROOF_KAFKA_PASSWORD:?run sh deploy/compose/make-env.sh}
  token: &admin-token ${BUSPROOF_ADMIN_TOKEN:?run sh deploy/compose/make-env.sh}

services:
  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: busproof
      POSTGRES_PASSWORD: *database-password
      POSTGRES_INITDB_ARGS: --data-checksums --locale-provider=builtin --builtin-locale=C.UTF-8
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=busproof]
      interval: 5s
      retries: 24

  kafka:
    image: apache/kafka:4.1.2
    restart: unless-stopped
    entrypoint: [sh, /busproof/kafka.sh]
    command: []
    environment:
      BROKER_HOST: kafka
      BROKER_CLUSTER: ${BUSPROOF_KAFKA_CLUSTER:?run sh deploy/compose/make-env.sh}
      BROKER_PASSWORD: *kafka-password
      BROKER_FOLDER: /var/lib/kafka/data
    volumes:
      - kafka:/var/lib/kafka/data
      - ./deploy/kafka.sh:/busproof/kafka.sh:ro
    healthcheck:
      test: [CMD, nc, -z, kafka, "9092"]
      interval: 5s
      retries: 24

  orchestrator:
    build: {context: ., dockerfile: deploy/orchestrator.Dockerfile}
    image: busproof-orchestrator
    restart: unless-stopped
    depends_on:
      postgres: {condition: service_healthy}
      kafka: {condition: service_healthy}
    ports:
      - 127.0.0.1:8080:8080
    environment:
      # It is published on the host's loopback alone. deploy/compose/tls.yml opens it to labs.
      BUSPROOF_ALLOW_PLAINTEXT: "true"
      BUSPROOF_DATABASE_URL: jdbc:postgresql://postgres/busproof
      BUSPROOF_DATABASE_USER: busproof
      BUSPROOF_DATABASE_PASSWORD: *database-password
      BUSPROOF_KAFKA_SERVERS: kafka:9092
      BUSPROOF_KAFKA_USER: admin
      BUSPROOF_KAFKA_PASSWORD: *kafka-password
      BUSPROOF_SECRET: ${BUSPROOF_SECRET:?run sh deploy/compose/make-env.sh}
      BUSPROOF_ADMIN_PASSWORD: ${BUSPROOF_ADMIN_PASSWORD:?run sh deploy/compose/make-env.sh}
      BUSPROOF_ADMIN_TOKEN: *admin-token
    volumes:
      - backups:/backups
    healthcheck:
      test: [CMD, curl, -fsS, "http://127.0.0.1:8080/q/health/ready"]
      interval: 10s
      start_period: 2m

  agent:
    build: {context: ., dockerfile: deploy/agent.Dockerfile}
    image: busproof-agent
    restart: unless-stopped
    depends_on:
      orchestrator: {condition: service_healthy}
    entrypoint: [sh, /busproof/first-agent.sh]
    command: [start]
    # The agent cleans up after its case first.
    stop_grace_period: 40s
    environment:
      BUSPROOF_URL: http://orchestrator:8080
      BUSPROOF_TOKEN: *admin-token
      STATE: /var/lib/busproof
    volumes:
      - agent:/var/lib/busproof
      - ./deploy/compose/first-agent.sh:/busproof/first-agent.sh:ro
    healthcheck:
      test: [CMD, sh, /busproof/first-agent.sh, check]
      interval: 30s
      start_period: 1m

volumes:
  postgres:
  kafka:
  backups:
  agent:
