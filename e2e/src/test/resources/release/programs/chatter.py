import v2x

class Chatter(v2x.Controller):
    def step(self, now: v2x.Observation) -> v2x.Command:
        heard = sum(data + age_s for _, age_s, data in now.messages)
        return v2x.Command(None if now.kind == "rsu" else heard % 1 - 0.5, None, None, None, now.round)

v2x.serve(Chatter)
