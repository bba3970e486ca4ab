# Section 4.2 of Chen 2021: four vehicles start almost side by side, and their leader brakes.
scenario: mlt-merge-extreme
seeds: 1
plot: [settling_time_s, settling_distance_m]
