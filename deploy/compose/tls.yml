# Opens the orchestrator and Kafka to labs, over TLS. See docs/installing.md.
services:
  kafka:
    ports:
      - 9094:9094
    environment:
      BROKER_PUBLIC: ${BUSPROOF_PUBLIC_HOST:?set it in .env to the name in the certificate}:9094
      BROKER_TLS: /tls
    volumes:
      - ./tls:/tls:ro

  orchestrator:
    ports: !override
      - 443:8080
    environment:
      BUSPROOF_ALLOW_PLAINTEXT: "false"
      BUSPROOF_TLS_CERTIFICATE: /tls/certificate.pem
      BUSPROOF_TLS_KEY: /tls/key.pem
      BUSPROOF_KAFKA_AGENT_SERVERS: ${BUSPROOF_PUBLIC_HOST}:9094
      BUSPROOF_KAFKA_AGENT_SECURITY_PROTOCOL: SASL_SSL
      BUSPROOF_KAFKA_CA: /tls/ca.pem
    volumes:
      - ./tls:/tls:ro
    healthcheck:
      # The certificate is not for this address, and the check sends no secret.
      test: [CMD, curl, -fsS, --insecure, "https://127.0.0.1:8080/q/health/ready"]

  # Labs enrol agents of their own.
  agent: !reset null
