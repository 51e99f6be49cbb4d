# The three services in production mode, with PostgreSQL, Kafka and Keycloak. See docs/operations.md.
# Give a setting that is named below in .env or in the shell. Any other, such as a rarer KAFKA_* or a
# QUARKUS_* one, goes in services.env. .env itself is not passed on, since it holds the owners' passwords.
x-settings: &settings
  CASEWELL_KAFKA_SERVERS: ${CASEWELL_KAFKA_SERVERS:-kafka:9092}
  CASEWELL_OIDC_URL: ${CASEWELL_OIDC_URL:-http://keycloak:8080/realms/casewell}
  # Clients reach Keycloak by another name than the services do, and tokens carry that name.
  QUARKUS_OIDC_TOKEN_ISSUER: &issuer ${QUARKUS_OIDC_TOKEN_ISSUER:-${CASEWELL_OIDC_URL:-http://localhost:8080/realms/casewell}}
  QUARKUS_OIDC_PAGES_TOKEN_ISSUER: *issuer
  CASEWELL_PAGES_ENABLED: ${CASEWELL_PAGES_ENABLED:-true}
  CASEWELL_PAGES_SECRET: ${CASEWELL_PAGES_SECRET}
  CASEWELL_NOTICE_URL: ${CASEWELL_NOTICE_URL:-http://localhost:8083}
  CASEWELL_DATA_KEY: ${CASEWELL_DATA_KEY:?run deploy/make-env.sh first}
  CASEWELL_TIME_ZONE: ${CASEWELL_TIME_ZONE:-America/Chicago}
  # These name a path on this machine, which is mounted below. User 10001 must be able to read it.
  CASEWELL_POLICY_DIR: ${CASEWELL_POLICY_DIR:+/agency/policy}
  CASEWELL_AGENCY_LOGO: ${CASEWELL_AGENCY_LOGO:+/agency/logo}
  CASEWELL_AGENCY_ENCLOSURES: ${CASEWELL_AGENCY_ENCLOSURES:+/agency/enclosures}
  CASEWELL_AGENCY_FONTS: ${CASEWELL_AGENCY_FONTS:+/agency/fonts}
  # One with no value here is passed on when it is set, and otherwise keeps its default.
  CASEWELL_OIDC_AUDIENCE:
  CASEWELL_OIDC_ROLE_CLAIMS:
  CASEWELL_OIDC_ROLE_NAMES:
  CASEWELL_REQUIRE_SCOPE:
  CASEWELL_TRUSTED_PROXIES:
  CASEWELL_RATE_LIMIT:
  CASEWELL_DATA_KEY_PREVIOUS:
  CASEWELL_MODE:
  CASEWELL_TOPIC_PREFIX:
  CASEWELL_KAFKA_GROUP_PREFIX:
  CASEWELL_EVENT_WORKERS:
  CASEWELL_TRACES_URL:
  CASEWELL_TRACES_SHARE:
  CASEWELL_PAGES_CLIENT:
  CASEWELL_AGENCY_NAME:
  CASEWELL_AGENCY_ADDRESS:
  CASEWELL_AGENCY_PHONE:
  CASEWELL_DEFER_PDFS:
  CASEWELL_FOSTER_CARE_STREET:
  CASEWELL_FOSTER_CARE_CITY:
  CASEWELL_FOSTER_CARE_ZIP:
  CASEWELL_PAYMENT_STATE:
  CASEWELL_RUNS_DAILY_AT:
  CASEWELL_RUNS_OVERNIGHT_AT:
  CASEWELL_RUNS_PAY_DAYS:
  CASEWELL_RUNS_PAY_AT:
  CASEWELL_X12_SENDER_ID:
  CASEWELL_X12_SENDER_TAX_ID:
  CASEWELL_X12_RECEIVER_ID:
  CASEWELL_X12_RECEIVER_TAX_ID:
  KAFKA_SECURITY_PROTOCOL:
  KAFKA_SASL_MECHANISM:
  KAFKA_SASL_JAAS_CONFIG:
  KAFKA_SSL_TRUSTSTORE_TYPE:
  KAFKA_SSL_TRUSTSTORE_CERTIFICATES:
  KAFKA_SSL_TRUSTSTORE_LOCATION:
  KAFKA_SSL_TRUSTSTORE_PASSWORD:
  KAFKA_SSL_KEYSTORE_TYPE:
  KAFKA_SSL_KEYSTORE_CERTIFICATE_CHAIN:
  KAFKA_SSL_KEYSTORE_KEY:
  KAFKA_SSL_KEYSTORE_LOCATION:
  KAFKA_SSL_KEYSTORE_PASSWORD:
  KAFKA_SSL_KEY_PASSWORD:
  KAFKA_SSL_ENDPOINT_IDENTIFICATION_ALGORITHM:
  KAFKA_CLIENT_ID:
  KAFKA_COMPRESSION_TYPE:
  KAFKA_BATCH_SIZE:
  KAFKA_LINGER_MS:
  KAFKA_MAX_REQUEST_SIZE:
  KAFKA_MAX_BLOCK_MS:
  KAFKA_REQUEST_TIMEOUT_MS:
  KAFKA_DELIVERY_TIMEOUT_MS:
  KAFKA_DEFAULT_API_TIMEOUT_MS:
  KAFKA_SESSION_TIMEOUT_MS:
  KAFKA_HEARTBEAT_INTERVAL_MS:
  KAFKA_MAX_POLL_RECORDS:
  KAFKA_MAX_POLL_INTERVAL_MS:
  KAFKA_FETCH_MAX_BYTES:
  KAFKA_MAX_PARTITION_FETCH_BYTES:

x-files: &files
  env_file: [{path: services.env, required: false}]
  # Compose has no optional mount, so a setting that is not given mounts a folder that is not read.
  volumes:
    - {type: bind, source: "${CASEWELL_POLICY_DIR:-./deploy}", target: /agency/policy, read_only: true}
    - {type: bind, source: "${CASEWELL_AGENCY_LOGO:-./deploy}", target: /agency/logo, read_only: true}
    - {type: bind, source: "${CASEWELL_AGENCY_ENCLOSURES:-./deploy}", target: /agency/enclosures, read_only: true}
    - {type: bind, source: "${CASEWELL_AGENCY_FONTS:-./deploy}", target: /agency/fonts, read_only: true}

x-servers: &servers
  postgres: {condition: service_healthy}
  kafka: {condition: service_started}
  keycloak: {condition: service_healthy}

# Migrates as the database's owner, and exits. No running service has the owner's password.
x-migration: &migration
  <<: *files
  depends_on:
    <<: *servers
    databases: {condition: service_completed_successfully}

x-service: &service
  <<: *files
  restart: unless-stopped

services:
  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?run deploy/make-env.sh first}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, postgres]
      interval: 2s
      retries: 60

  databases:
    image: postgres:17
    entrypoint: [sh, /create-databases.sh]
    depends_on:
      postgres: {condition: service_healthy}
    environment:
      PGHOST: postgres
      PGPASSWORD: ${POSTGRES_PASSWORD}
      POSTGRES_USER: postgres
      ELIGIBILITY_DB_PASSWORD: ${ELIGIBILITY_DB_PASSWORD}
      ELIGIBILITY_SERVICE_PASSWORD: ${ELIGIBILITY_SERVICE_PASSWORD:?run deploy/make-env.sh again}
      PAYMENT_DB_PASSWORD: ${PAYMENT_DB_PASSWORD}
      PAYMENT_SERVICE_PASSWORD: ${PAYMENT_SERVICE_PASSWORD:?run deploy/make-env.sh again}
      NOTICE_DB_PASSWORD: ${NOTICE_DB_PASSWORD}
      NOTICE_SERVICE_PASSWORD: ${NOTICE_SERVICE_PASSWORD:?run deploy/make-env.sh again}
    volumes:
      - ./deploy/create-databases.sh:/create-databases.sh:ro

  kafka:
    image: apache/kafka:4.1.2
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: CONTROLLER:PLAINTEXT,PLAINTEXT:PLAINTEXT
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@kafka:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_LOG_FLUSH_INTERVAL_MESSAGES: 1
      KAFKA_LOG_RETENTION_MS: -1
      KAFKA_NUM_PARTITIONS: 4
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
    volumes:
      - kafka:/var/lib/kafka/data

  keycloak:
    image: keycloak/keycloak:26.7.3
    restart: unless-stopped
    command: [start-dev, --import-realm]
    environment:
      KC_HOSTNAME: http://localhost:8080
      KC_HOSTNAME_BACKCHANNEL_DYNAMIC: "true"
      KC_BOOTSTRAP_ADMIN_USERNAME: admin
      KC_BOOTSTRAP_ADMIN_PASSWORD: ${KEYCLOAK_ADMIN_PASSWORD:?run deploy/make-env.sh first}
      CASEWELL_CLIENT_SECRET: ${CASEWELL_CLIENT_SECRET:?run deploy/make-env.sh first}
      CASEWELL_PAGES_SECRET: ${CASEWELL_PAGES_SECRET}
    ports: ["127.0.0.1:8080:8080"]
    volumes:
      - keycloak:/opt/keycloak/data
      - ./deploy/casewell-realm.json:/opt/keycloak/data/import/casewell-realm.json:ro
    healthcheck:
      test: [CMD, bash, -c, "exec 3<>/dev/tcp/127.0.0.1/8080"]
      interval: 3s
      retries: 100

  eligibility-migration:
    <<: *migration
    build: &eligibility {context: ., dockerfile: deploy/Dockerfile, args: {SERVICE: eligibility-service}}
    environment:
      <<: *settings
      CASEWELL_DB_URL: jdbc:postgresql://postgres/eligibility
      CASEWELL_DB_USER: eligibility_service
      CASEWELL_DB_PASSWORD: ${ELIGIBILITY_SERVICE_PASSWORD}
      CASEWELL_DB_MIGRATE: only
      CASEWELL_DB_MIGRATION_USER: eligibility
      CASEWELL_DB_MIGRATION_PASSWORD: ${ELIGIBILITY_DB_PASSWORD}

  eligibility-service:
    <<: *service
    build: *eligibility
    ports: ["127.0.0.1:8081:8080"]
    depends_on:
      <<: *servers
      eligibility-migration: {condition: service_completed_successfully}
    environment:
      <<: *settings
      CASEWELL_DB_URL: jdbc:postgresql://postgres/eligibility
      CASEWELL_DB_USER: eligibility_service
      CASEWELL_DB_PASSWORD: ${ELIGIBILITY_SERVICE_PASSWORD}
      CASEWELL_DB_MIGRATE: never

  payment-migration:
    <<: *migration
    build: &payment {context: ., dockerfile: deploy/Dockerfile, args: {SERVICE: payment-service}}
    environment:
      <<: *settings
      CASEWELL_DB_URL: jdbc:postgresql://postgres/payment
      CASEWELL_DB_USER: payment_service
      CASEWELL_DB_PASSWORD: ${PAYMENT_SERVICE_PASSWORD}
      CASEWELL_DB_MIGRATE: only
      CASEWELL_DB_MIGRATION_USER: payment
      CASEWELL_DB_MIGRATION_PASSWORD: ${PAYMENT_DB_PASSWORD}

  payment-service:
    <<: *service
    build: *payment
    ports: ["127.0.0.1:8082:8080"]
    depends_on:
      <<: *servers
      payment-migration: {condition: service_completed_successfully}
    environment:
      <<: *settings
      CASEWELL_DB_URL: jdbc:postgresql://postgres/payment
      CASEWELL_DB_USER: payment_service
      CASEWELL_DB_PASSWORD: ${PAYMENT_SERVICE_PASSWORD}
      CASEWELL_DB_MIGRATE: never

  notice-migration:
    <<: *migration
    build: &notice {context: ., dockerfile: deploy/Dockerfile, args: {SERVICE: notice-service}}
    environment:
      <<: *settings
      CASEWELL_DB_URL: jdbc:postgresql://postgres/notice
      CASEWELL_DB_USER: notice_service
      CASEWELL_DB_PASSWORD: ${NOTICE_SERVICE_PASSWORD}
      CASEWELL_DB_MIGRATE: only
      CASEWELL_DB_MIGRATION_USER: notice
      CASEWELL_DB_MIGRATION_PASSWORD: ${NOTICE_DB_PASSWORD}

  notice-service:
    <<: *service
    build: *notice
    ports: ["127.0.0.1:8083:8080"]
    depends_on:
      <<: *servers
      notice-migration: {condition: service_completed_successfully}
    environment:
      <<: *settings
      CASEWELL_DB_URL: jdbc:postgresql://postgres/notice
      CASEWELL_DB_USER: notice_service
      CASEWELL_DB_PASSWORD: ${NOTICE_SERVICE_PASSWORD}
      CASEWELL_DB_MIGRATE: never

volumes:
  postgres:
  kafka:
  keycloak:
