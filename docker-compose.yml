# Needs POSTGRES_PASSWORD in a file .env beside this one. See docs/deployment.md.
services:
  postgres:
    image: postgres:18
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_USER: bidasoa
      POSTGRES_DB: bidasoa
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      # Over TCP: the temporary server of the first start listens on the socket alone.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=bidasoa]
      interval: 5s
      timeout: 5s
      retries: 20

  server:
    build: .
    restart: unless-stopped
    init: true
    stop_grace_period: 30s
    depends_on:
      postgres:
        condition: service_healthy
    environment:
      # The password is apart from the URL, so that it may hold any character.
      DATABASE_URL: postgres://bidasoa@postgres/bidasoa
      PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
      BIDASOA_DATABASE_URL: ${BIDASOA_DATABASE_URL:-}
      BIDASOA_POOL_SIZE: ${BIDASOA_POOL_SIZE:-}
      BIDASOA_PUBLIC_URL: ${BIDASOA_PUBLIC_URL:-http://localhost:${BIDASOA_PORT:-3000}}
      # A proxy on the host is seen as the network's gateway, and never as 127.0.0.1.
      BIDASOA_TRUST_PROXY: ${NETWORK_PREFIX:-172.29.83}.1,${BIDASOA_TRUST_PROXY:-}
      BIDASOA_RATE_LIMIT: ${BIDASOA_RATE_LIMIT:-}
      BIDASOA_SWEEP_SECONDS: ${BIDASOA_SWEEP_SECONDS:-}
      BIDASOA_WEBHOOK_HOSTS: ${BIDASOA_WEBHOOK_HOSTS:-}
      BIDASOA_P1546_TABLE: ${BIDASOA_P1546_TABLE:-}
      BIDASOA_SIGNING_KEY_FILE: ${BIDASOA_SIGNING_KEY_FILE:-}
      BIDASOA_METRICS: ${BIDASOA_METRICS:-}
      BIDASOA_LOG_LEVEL: ${BIDASOA_LOG_LEVEL:-}
      NODE_EXTRA_CA_CERTS: ${NODE_EXTRA_CA_CERTS:-}
      BIDASOA_SANDBOX: ${BIDASOA_SANDBOX:-}
      BIDASOA_SSO_FILE: ${BIDASOA_SSO_FILE:-}
      BIDASOA_SMTP_URL: ${BIDASOA_SMTP_URL:-}
      BIDASOA_MAIL_FROM: ${BIDASOA_MAIL_FROM:-}
      BIDASOA_SEAL_FILE: ${BIDASOA_SEAL_FILE:-}
      BIDASOA_SEAL_PASSWORD: ${BIDASOA_SEAL_PASSWORD:-}
      BIDASOA_TILE_URL: ${BIDASOA_TILE_URL:-}
      BIDASOA_TILE_ATTRIBUTION: ${BIDASOA_TILE_ATTRIBUTION:-}
      BIDASOA_MAIL_TOKEN_URL: ${BIDASOA_MAIL_TOKEN_URL:-}
      BIDASOA_MAIL_CLIENT_ID: ${BIDASOA_MAIL_CLIENT_ID:-}
      BIDASOA_MAIL_CLIENT_SECRET: ${BIDASOA_MAIL_CLIENT_SECRET:-}
      BIDASOA_MAIL_SCOPE: ${BIDASOA_MAIL_SCOPE:-}
      BIDASOA_HTTPS_PROXY: ${BIDASOA_HTTPS_PROXY:-}
      BIDASOA_HTTP_PROXY: ${BIDASOA_HTTP_PROXY:-}
      BIDASOA_NO_PROXY: ${BIDASOA_NO_PROXY:-}
      BIDASOA_SECRETS_KEY_FILE: ${BIDASOA_SECRETS_KEY_FILE:-}
      BIDASOA_TLS_CERT_FILE: ${BIDASOA_TLS_CERT_FILE:-}
      BIDASOA_TLS_KEY_FILE: ${BIDASOA_TLS_KEY_FILE:-}
      BIDASOA_ADDRESS_DAYS: ${BIDASOA_ADDRESS_DAYS:-}
    ports:
      - 127.0.0.1:${BIDASOA_PORT:-3000}:3000
    volumes:
      - server:/var/lib/bidasoa
      # For the files that settings name.
      - ./config:/etc/bidasoa:ro
    healthcheck:
      test:
        - CMD
        - node
        - -e
        # A certificate is not made out to 127.0.0.1, so this probe does not check it.
        - >-
          const scheme = process.env.BIDASOA_TLS_CERT_FILE ? 'https' : 'http';
          require(scheme).get(scheme + '://127.0.0.1:3000/health/ready', { rejectUnauthorized: false },
          (r) => process.exit(r.statusCode === 200 ? 0 : 1))
      interval: 10s
      timeout: 5s
      start_period: 60s

  # Catches mail and shows it at http://localhost:8025, with BIDASOA_SMTP_URL=smtp://mail:1025.
  mail:
    image: axllent/mailpit:v1.27
    profiles: [mail]
    ports:
      - 127.0.0.1:8025:8025

networks:
  default:
    ipam:
      config:
        - subnet: ${NETWORK_PREFIX:-172.29.83}.0/24
          gateway: ${NETWORK_PREFIX:-172.29.83}.1

volumes:
  postgres:
  server:
