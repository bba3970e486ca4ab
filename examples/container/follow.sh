#!/bin/sh
# Matches the speed of the nearest vehicle that it has heard, with no more than a shell and Mosquitto's clients.
#
#   v2x run three.yaml --controller "v3=sh follow.sh"
#   v2x compose three.yaml --container v3=my/controller:1
#
# In a container it serves one vehicle, on a broker without TLS or passwords.
set -eu

answer() {
  while read -r observation; do
    printf '%s\n' "$observation" | awk '
      function number(section, key,  rest) {
        rest = substr($0, index($0, "\"" section "\""))
        return match(rest, "\"" key "\": *[-0-9.eE]+") ? substr(rest, RSTART + length(key) + 3, RLENGTH - length(key) - 3) : ""
      }
      {
        ahead = number("neighbours", "speed_mps")
        accel = ahead == "" ? 0 : 0.8 * (ahead - number("self", "speed_mps"))
        printf "{\"round\": %d, \"accel_mps2\": %.6f}\n", number("round", "round"), accel
      }'
  done
}

if [ -z "${V2X_VEHICLES:-}" ]; then
  answer
else
  topic=$V2X_BROKER/v2x/$V2X_RUN/controller/$V2X_VEHICLES
  mosquitto_sub --nodelay -L "$topic/observation" | answer | mosquitto_pub --nodelay -L "$topic/command" -l &
  mosquitto_sub -L "$topic/end" -C 1 >/dev/null
fi
