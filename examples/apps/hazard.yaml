# The first of four cars brakes hard. An application on it warns one on the last car, over a lossy radio.
version: 1
name: hazard
duration: 8s
network: {loss: 30%, delay: 20ms}
sensors: {period: 20ms}    # rounds of 20 ms, at whose borders applications send and receive
defaults: {speed: 25m/s, controller: acc}
platoon: {size: 4}
events:
  - {at: 3s, vehicle: v1, brake: 6m/s2}
apps:
  - {nodes: [v1, v4], topics: ["hazard/#"]}
