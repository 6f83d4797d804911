# Plumbline behind a TLS proxy, on one host. Settings come from the .env beside this file; make-env.sh writes one.
name: plumbline

x-always-on: &always-on
  restart: unless-stopped
  security_opt: ['no-new-privileges:true']
  logging:
    driver: local

services:
  proxy:
    <<: *always-on
    image: caddy:2-alpine
    ports: ['80:80', '443:443']
    environment:
      DOMAIN: ${DOMAIN:?Run make-env.sh first}
    volumes:
      - ./Caddyfile:/etc/caddy/Caddyfile:ro
      - certificates:/data
    networks: [front]

  app:
    <<: *always-on
    image: plumbline
    pull_policy: build
    build:
      context: ..
      dockerfile: docker/Dockerfile
    deploy:
      replicas: ${COPIES:-1}
    init: true
    read_only: true
    cap_drop: [ALL]
    # Time to finish requests and jobs.
    stop_grace_period: 60s
    environment:
      PUBLIC_URL: https://${DOMAIN:?Run make-env.sh first}
      DATABASE_URL: postgres://plumbline:${DATABASE_PASSWORD:?Run make-env.sh first}@postgres:5432/plumbline
      REDIS_URL: redis://:${REDIS_PASSWORD:?Run make-env.sh first}@redis:6379
      JWT_PRIVATE_KEY: ${JWT_PRIVATE_KEY:?Run make-env.sh first}
      TRUST_PROXY: '1'
      # Plumbline takes an empty setting as one left out.
      AUTH_RATE_LIMIT_PER_MINUTE: ${AUTH_RATE_LIMIT_PER_MINUTE:-}
      CONSOLE: ${CONSOLE:-}
      CORS_ORIGINS: ${CORS_ORIGINS:-}
      DATABASE_POOL_SIZE: ${DATABASE_POOL_SIZE:-}
      IDEMPOTENCY_KEY_REQUIRED: ${IDEMPOTENCY_KEY_REQUIRED:-}
      JWT_PREVIOUS_KEY: ${JWT_PREVIOUS_KEY:-}
      LOG_LEVEL: ${LOG_LEVEL:-}
      MAIL_FROM: ${MAIL_FROM:-}
      METRICS_TOKEN: ${METRICS_TOKEN:-}
      OIDC_CLIENT_ID: ${OIDC_CLIENT_ID:-}
      OIDC_CLIENT_SECRET: ${OIDC_CLIENT_SECRET:-}
      OIDC_ISSUER: ${OIDC_ISSUER:-}
      RATE_LIMIT_PER_MINUTE: ${RATE_LIMIT_PER_MINUTE:-}
      REGISTRATION: ${REGISTRATION:-}
      SENTRY_DSN: ${SENTRY_DSN:-}
      SMTP_URL: ${SMTP_URL:-}
    volumes:
      - app:/data
      # On disk and not in memory, since uploads and backups can be large.
      - /tmp
    networks: [front, back]
    depends_on:
      postgres:
        condition: service_healthy
      redis:
        condition: service_started

  postgres:
    <<: *always-on
    image: postgres:17-trixie
    # A failed statement is logged with its values, which are people's data.
    command: [postgres, -c, log_min_error_statement=panic, -c, log_error_verbosity=terse]
    shm_size: 256mb
    stop_grace_period: 60s
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Run make-env.sh first}
      DATABASE_PASSWORD: ${DATABASE_PASSWORD:?Run make-env.sh first}
    volumes:
      - ./create-database.sql:/docker-entrypoint-initdb.d/create-database.sql:ro
      - database:/var/lib/postgresql/data
    networks: [back]
    healthcheck:
      # Over TCP, which opens only once the first start has made the database.
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, postgres]
      interval: 5s
      start_period: 60s

  redis:
    <<: *always-on
    image: redis:8-alpine
    # It holds nothing that must last.
    command:
      - redis-server
      - --requirepass
      - ${REDIS_PASSWORD:?Run make-env.sh first}
      - --save
      - ''
      - --maxmemory
      - 256mb
      - --maxmemory-policy
      - allkeys-lru
    networks: [back]

networks:
  front: {}
  back:
    internal: true

volumes:
  app: {}
  certificates: {}
  database: {}
