# Written by v2x compose. Start it with: docker compose up --build --exit-code-from monitor
name: v2x-mlt-merge

x-role: &role
  image: v2x:local
  pull_policy: never
  user: "65532:65532"
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  healthcheck: {test: [CMD, test, -e, /tmp/connected], interval: 5s, start_period: 2m}
  depends_on: {broker: {condition: service_healthy}}
  environment: ["V2X_MACHINE=${V2X_MACHINE:-${HOSTNAME:-part-1}}"]

services:
  broker:
    image: ${V2X_BROKER_IMAGE:-eclipse-mosquitto:2}
    user: "1883:1883"
    cap_drop: [ALL]
    # If Docker finds the port in use, as by your own Mosquitto, set MQTT_PORT to another.
    ports: ["127.0.0.1:${MQTT_PORT:-1883}:1883"]
    volumes:
      - {type: bind, source: "./broker-config/mosquitto.conf", target: "/mosquitto/config/mosquitto.conf", read_only: true}
    healthcheck: {test: [CMD, mosquitto_pub, -h, 127.0.0.1, -t, health, -n], interval: 2s, retries: 15}

  conductor:
    <<: *role
    build: {context: ".", args: {V2X_JRE_IMAGE: "${V2X_JRE_IMAGE:-eclipse-temurin:17-jre}"}}
    command: ["conduct", "mlt-merge", "--broker=mqtt://broker", "--run=mlt-merge", "--health-file=/tmp/connected"]
    environment: [SEED, LOSS, DELAY, JITTER]

  monitor:
    <<: *role
    command: ["monitor", "--broker=mqtt://broker", "--run=mlt-merge", "--health-file=/tmp/connected",
      "--watch=${WATCH:-false}", "--bind=0.0.0.0", "--port=${PAGE_PORT:-8080}"]
    # If Docker finds the port in use, set PAGE_PORT to another.
    ports: ["127.0.0.1:${PAGE_PORT:-8080}:${PAGE_PORT:-8080}"]
    environment: [V2X_OWNER_OF=/project, V2X_TOKEN]
    user: "0:0" # only until the entry point has become the owner of V2X_OWNER_OF
    cap_add: [CHOWN, DAC_READ_SEARCH, SETGID, SETUID]
    volumes:
      - ./runs:/data/runs
      - .:/project:ro

  vehicle-m1:
    <<: *role
    command: ["node", "--id=m1", "--broker=mqtt://broker", "--run=mlt-merge", "--health-file=/tmp/connected"]

  vehicle-m2:
    <<: *role
    command: ["node", "--id=m2", "--broker=mqtt://broker", "--run=mlt-merge", "--health-file=/tmp/connected"]

  vehicle-m3:
    <<: *role
    command: ["node", "--id=m3", "--broker=mqtt://broker", "--run=mlt-merge", "--health-file=/tmp/connected"]

  vehicle-m4:
    <<: *role
    command: ["node", "--id=m4", "--broker=mqtt://broker", "--run=mlt-merge", "--health-file=/tmp/connected"]

  vehicle-m5:
    <<: *role
    command: ["node", "--id=m5", "--broker=mqtt://broker", "--run=mlt-merge", "--health-file=/tmp/connected"]

  vehicle-m6:
    <<: *role
    command: ["node", "--id=m6", "--broker=mqtt://broker", "--run=mlt-merge", "--health-file=/tmp/connected"]

  vehicle-m7:
    <<: *role
    command: ["node", "--id=m7", "--broker=mqtt://broker", "--run=mlt-merge", "--health-file=/tmp/connected"]

  vehicle-r1:
    <<: *role
    command: ["node", "--id=r1", "--broker=mqtt://broker", "--run=mlt-merge", "--health-file=/tmp/connected"]

  vehicle-r2:
    <<: *role
    command: ["node", "--id=r2", "--broker=mqtt://broker", "--run=mlt-merge", "--health-file=/tmp/connected"]

  vehicle-r3:
    <<: *role
    command: ["node", "--id=r3", "--broker=mqtt://broker", "--run=mlt-merge", "--health-file=/tmp/connected"]

  vehicle-r4:
    <<: *role
    command: ["node", "--id=r4", "--broker=mqtt://broker", "--run=mlt-merge", "--health-file=/tmp/connected"]

  vehicle-r5:
    <<: *role
    command: ["node", "--id=r5", "--broker=mqtt://broker", "--run=mlt-merge", "--health-file=/tmp/connected"]

  rsu-rsu:
    <<: *role
    command: ["node", "--id=rsu", "--broker=mqtt://broker", "--run=mlt-merge", "--health-file=/tmp/connected"]
