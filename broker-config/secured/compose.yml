# The secured broker. Run ./prepare first, which also writes the .env that this file reads.
name: v2x-secured-broker
services:
  broker:
    image: ${V2X_BROKER_IMAGE:-eclipse-mosquitto:2}
    user: ${BROKER_USER:?run ./prepare first}
    working_dir: /secured
    command: [mosquitto, -c, mosquitto.conf]
    volumes: [".:/secured:ro"]
    ports: ["${BIND:-127.0.0.1}:${MQTTS_PORT:-8883}:8883"]
    cap_drop: [ALL]
    healthcheck: {test: [CMD-SHELL, "netstat -ltn | grep -q :8883"], interval: 2s}
