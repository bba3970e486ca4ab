"""A roadside unit that orders the vehicles by position, and broadcasts how many it hears.

v2x run mlt-merge --controller "rsu=python3 sequencer.py"
"""

import v2x


class Sequencer(v2x.Controller):
    def step(self, now: v2x.Observation) -> v2x.Command:
        # Loss leaves states of different ages, which can only be compared at one instant.
        front_first = sorted(now.neighbours, key=lambda each: -(each.position_m + each.speed_mps * each.age_s))
        return v2x.Command(
            order=[each.id for each in front_first],
            broadcast={"vehicles": len(front_first)},
            log={"oldest_s": max((each.age_s for each in front_first), default=None)},
        )


if __name__ == "__main__":
    v2x.serve(Sequencer)
