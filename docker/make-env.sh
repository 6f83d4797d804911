#!/bin/sh
# Writes the .env that compose.yml reads, with new passwords and a new signing key.
set -eu
cd "$(dirname "$0")"

fail() {
  echo "$1" >&2
  exit 1
}

case "${1:-}" in
  '' | -* | *[!A-Za-z0-9.-]*) fail 'Usage: make-env.sh <domain>, such as mel.example.org' ;;
esac
[ ! -e .env ] || fail "$PWD/.env exists already, and the database may depend on its passwords."

# Hexadecimal, so that the passwords can stand in a URL.
postgres=$(openssl rand -hex 24)
database=$(openssl rand -hex 24)
redis=$(openssl rand -hex 24)
key=$(openssl genrsa 3072)

umask 077
cat >.env <<END
DOMAIN=$1
REGISTRATION=invite
POSTGRES_PASSWORD=$postgres
DATABASE_PASSWORD=$database
REDIS_PASSWORD=$redis
JWT_PRIVATE_KEY='$(printf '%s\n' "$key" | awk '{ printf "%s\\n", $0 }')'
END
echo "Wrote $PWD/.env. Keep a copy of it somewhere safe."
