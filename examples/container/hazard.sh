#!/bin/sh
# An application on a vehicle: it sends a warning each second, and prints those that it hears.
#
#   v2x compose ../apps/hazard.yaml --app v1,v4=my/app:1
set -eu

set -- -h "$V2X_APP_HOST" -p "$V2X_APP_PORT"
if [ -n "${V2X_APP_PASSWORD:-}" ]; then
  set -- "$@" -u "$V2X_APP_USERNAME" -P "$V2X_APP_PASSWORD"
fi

mosquitto_sub "$@" -t 'hazard/#' -v &
while mosquitto_pub "$@" -t "hazard/$V2X_APP_NODE" -m ice; do
  sleep 1
done
