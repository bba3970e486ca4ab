# Each loss model, delay model and kind of event.
duration: 4s
topology: all
sensors: {noise: 0.1, speed_noise: 0.1, latency: 100ms}
defaults: {speed: 20, controller: ploeg, guard: true, stale: {timeout: 300ms, fallback: acc}}
platoon: {size: 4}
vehicles: [{id: late}]
rsus: [{type: sequencer}]
network:
  beacon: cam
  stagger: true
  duplicate: 20%
  rate: 7kbit/s
  queue: 2
  trace: {file: delays.csv}
  links:
    - {from: v1, loss: {type: burst, mean: 30%}, delay: {type: uniform, mean: 50ms, spread: 40ms}}
    - {from: v2, loss: {type: gilbert-elliott, p: 10%, r: 30%, loss_good: 5%}, delay: {type: normal, mean: 50ms, deviation: 30ms}}
    - {from: v3, loss: {type: distance, range: 40m}, delay: {type: gamma, mean: 40ms}}
    - {from: v4, loss: {type: sinr, threshold: 0.045}, delay: {type: pareto, mean: 40ms}}
    - {from: late, loss: {type: periodic, one_in: 2}, delay: {type: distance, per_km: 900ms}}
events:
  - {at: 1s, vehicle: late, action: join, behind: v4}
  - {at: 1.53s, vehicle: v1, brake: 3}
  - {at: 2s, for: 1s, vehicle: v2, radio: off}
  - {at: 0s, stretch: {from: 10m, to: 20m}, network: {loss: 100%}}
  - {at: 3s, vehicle: v3, action: leave}
