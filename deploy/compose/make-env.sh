#!/bin/sh
# Writes .env with new secrets for docker-compose.yml. It never replaces one, since the data depends on them.
set -eu

if [ -e .env ]; then
  echo ".env exists already." >&2
  exit 1
fi

random() {
  od -An -N"$1" -tx1 /dev/urandom | tr -d ' \n'
}

umask 077
for name in DATABASE_PASSWORD KAFKA_PASSWORD SECRET ADMIN_PASSWORD ADMIN_TOKEN; do
  echo "BUSPROOF_$name=$(random 24)"
done >.env
# 16 octets in base64, as Kafka wants its cluster id.
echo "BUSPROOF_KAFKA_CLUSTER=$(random 10)AA" >>.env
echo "Wrote .env. Sign in as admin, with its BUSPROOF_ADMIN_PASSWORD."
