"""Each comparison: both sides take turns in one sitting, and the medians are compared."""

from __future__ import annotations

import json
import sys
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from statistics import median

from compare import driver, medium, product, release, roles, studies, sumo, traffic
from compare.broker import mosquitto
from compare.floor import Floor
from compare.product import ROOT, Run, platoon
from compare.studies import StudyCost

LOCAL = ["--mode", "local"]
FLEET_STEP = 500
FEW = 100
LONGER = 10
RING_KM = 10
OTHER_RINGS_KM = (5, 20, 40)
DISTANCES_M = (25, 100, 200, 300)


@dataclass(frozen=True)
class Bench:
    folder: Path
    repeats: int

    def run(self, *arguments: str) -> Run:
        return product.run(self.folder / "run", list(arguments))

    def run_release(self, *arguments: str) -> Run:
        return product.run(self.folder / "release-run", list(arguments), release.root())

    def memory(self, *arguments: str) -> str:
        """The line that sets a run's peak memory beside the release's."""
        ours_mb = product.peak_mb(self.folder / "run", list(arguments))
        return _memory(ours_mb, product.peak_mb(self.folder / "release-run", list(arguments), release.root()))

    def in_turn(self, *sides: Callable[[], float]) -> list[float]:
        turns = [[side() for side in sides] for _ in range(self.repeats)]
        return [median(values) for values in zip(*turns)]


def line(work: str, ours: str, beside: str = "", ratio: float | None = None) -> str:
    """The cells after the row's name, in the table of docs/deployment/performance.md."""
    return " | ".join([work, ours, beside, "" if ratio is None else f"{ratio:.2f}"])


def _steps(work: str, ours: float, peer: str, theirs: float) -> str:
    return line(work, f"{ours / 1e6:.1f} M steps/s", f"{peer}: {theirs / 1e6:.2f} M", ours / theirs)


def _memory(ours_mb: float, released_mb: float) -> str:
    return line("Its peak memory", f"{ours_mb:,.0f} MB", f"0.1.0: {released_mb:,.0f} MB", ours_mb / released_mb)


def _study(work: str, ours: Sequence[StudyCost], released: Sequence[StudyCost]) -> Iterator[str]:
    ours_ms, released_ms = (median(cost.cpu_ms_per_run for cost in side) for side in (ours, released))
    yield line(
        work, f"{ours_ms:.1f} ms of CPU", f"A run in a sweep of 0.1.0: {released_ms:.1f} ms", ours_ms / released_ms
    )
    yield _memory(*(median(cost.peak_mb for cost in side) for side in (ours, released)))


def _same_runs(ours: StudyCost, released: StudyCost) -> str:
    same, runs = studies.same_runs(ours, released)
    return line("Runs with the release's digest", f"{same:,} of {runs:,}")


def sweep(bench: Bench) -> Iterator[str]:
    sides: tuple[Callable[[], StudyCost], ...] = (
        lambda: studies.sweep(ROOT, bench.folder),
        lambda: studies.sweep(release.root(), bench.folder),
        lambda: studies.sweep(ROOT, bench.folder, "--columns", "min_gap_m"),
        lambda: studies.risk(ROOT, bench.folder),
    )
    ours, released, one_column, risk = zip(*([side() for side in sides] for _ in range(bench.repeats)))
    yield from _study("A run in a sweep of `mlt-merge`", ours, released)
    yield _same_runs(ours[0], released[0])
    yield from _study("The same with `--columns min_gap_m`", one_column, released)
    yield from _study("A trial of `v2x risk` on it", risk, released)


def program(bench: Bench) -> Iterator[str]:
    """One turn, since it takes five minutes."""
    ours, released = (studies.python_sweep(root, bench.folder) for root in (ROOT, release.root()))
    yield from _study("A run in that sweep with a Python program", [ours], [released])
    yield _same_runs(ours, released)


def steps(bench: Bench) -> Iterator[str]:
    ours, released, theirs, bare = bench.in_turn(
        lambda: bench.run(*platoon(1000, 300), *LOCAL).steps_per_s,
        lambda: bench.run_release(*platoon(1000, 300), *LOCAL).steps_per_s,
        lambda: sumo.steps_per_s(bench.folder, 1000, fcd=False),
        lambda: float(product.checked(product.benchmark("BareSteps"))),
    )
    yield _steps("1,000 vehicles, local, recorded every 10 s", ours, "SUMO", theirs)
    yield _steps("The same", ours, "0.1.0", released)
    yield bench.memory(*platoon(1000, 300), *LOCAL)
    yield _steps("Their arithmetic alone, on one core", bare, "SUMO", theirs)


def recording(bench: Bench) -> Iterator[str]:
    ours, theirs = bench.in_turn(
        lambda: bench.run(*platoon(1000, 300), *LOCAL, "--set", "record.period=100ms").steps_per_s,
        lambda: sumo.steps_per_s(bench.folder, 1000, fcd=True),
    )
    yield _steps("1,000 vehicles, local, recorded every 100 ms", ours, "SUMO with FCD", theirs)


def scale(bench: Bench) -> Iterator[str]:
    def cost_ns(size: int, duration_s: int) -> Callable[[], float]:
        return lambda: 1e9 / bench.run(*platoon(size, duration_s), *LOCAL).steps_per_s

    base_ns, *large_ns = bench.in_turn(cost_ns(1000, 300), cost_ns(10_000, 60), cost_ns(100_000, 10))
    for size, ns in zip((10_000, 100_000), large_ns):
        yield line(f"{size:,} vehicles", f"{ns:.0f} ns a step", f"1,000: {base_ns:.0f} ns", ns / base_ns)

    def heap_bytes(size: int) -> int:
        return product.live_heap_bytes(bench.folder / f"heap-{size}", [*platoon(size, 360_000), *LOCAL])

    fixed = heap_bytes(FEW)
    for size in (10_000, 100_000):
        whole = heap_bytes(size)
        each = (whole - fixed) / (size - FEW)
        beside = f"With the {fixed / 1e6:.1f} MB that any run takes: {whole / size:,.0f} B"
        yield line(f"{size:,} vehicles, live heap", f"{each:,.0f} B a vehicle", beside)


def rounds(bench: Bench) -> Iterator[str]:
    with mosquitto(bench.folder) as port:
        floor = Floor(bench.folder, port, "mlt-merge")
        merge = ["mlt-merge", "--broker", f"mqtt://127.0.0.1:{port}"]
        longer = f"duration={LONGER * floor.rounds * product.ROUND_S}s"
        ours, released, paho, bare, traci, embedded, ours_long, bare_long = bench.in_turn(
            lambda: bench.run(*merge).rounds_per_s,
            lambda: bench.run_release(*merge).rounds_per_s,
            lambda: floor.rounds_per_s("paho"),
            lambda: floor.rounds_per_s("v2x"),
            lambda: sumo.exchanges_per_s(bench.folder, 12),
            lambda: bench.run("mlt-merge").rounds_per_s,
            lambda: bench.run(*merge, "--set", longer).rounds_per_s,
            lambda: floor.rounds_per_s("v2x", LONGER),
        )
    work, rate = f"`mlt-merge`, {len(floor.processes)} JVMs on Mosquitto", f"{ours:.0f} rounds/s"
    for name, theirs in {"0.1.0": released, "Floor on Paho": paho, "Floor on our transport": bare}.items():
        yield line(work, rate, f"{name}: {theirs:.0f}", ours / theirs)
    yield line(work, rate, f"SUMO, 12 TraCI clients: {traci:.0f}", ours / traci)
    work, rate = f"The same, {LONGER} times as long", f"{ours_long:.0f} rounds/s"
    yield line(work, rate, f"Floor on our transport: {bare_long:.0f}", ours_long / bare_long)
    yield line(work, rate, f"SUMO, 12 TraCI clients: {traci:.0f}", ours_long / traci)
    work, rate = "`mlt-merge` on the embedded broker", f"{embedded:.0f} rounds/s"
    yield line(work, rate, f"SUMO, 12 TraCI clients: {traci:.0f}", embedded / traci)


def command(bench: Bench) -> Iterator[str]:
    with mosquitto(bench.folder) as port:
        floor = Floor(bench.folder, port, "mlt-merge")
        ours_s, released_s, start_s, rounds_s, outside_s, embedded_s = bench.in_turn(
            lambda: bench.run("mlt-merge").wall_s,
            lambda: bench.run_release("mlt-merge").wall_s,
            floor.start_s,
            lambda: floor.rounds / floor.rounds_per_s("paho"),
            lambda: bench.run("mlt-merge", "--broker", f"mqtt://127.0.0.1:{port}").wall_s,
            floor.embedded_s,
        )
    work, floor_s = "`v2x run mlt-merge`, command to report", start_s + rounds_s
    beside = f"Floor on Paho and Mosquitto: {start_s:.1f} s to start + {rounds_s:.1f} s"
    yield line(work, f"{ours_s:.1f} s", f"0.1.0: {released_s:.1f} s", ours_s / released_s)
    yield bench.memory("mlt-merge")
    yield line(work, f"{ours_s:.1f} s", beside, ours_s / floor_s)
    yield line("The same with `--broker` on that Mosquitto", f"{outside_s:.1f} s", "The same", outside_s / floor_s)
    yield line(
        "The floor on our transport and the embedded broker", f"{embedded_s:.1f} s", "The same", embedded_s / floor_s
    )


def start(bench: Bench) -> Iterator[str]:
    bench.run("mlt-merge", *LOCAL)
    runs = [bench.run("mlt-merge", *LOCAL) for _ in range(bench.repeats)]
    wall_s, loop_s = median(run.wall_s for run in runs), median(run.loop_wall_s for run in runs)
    beside = f"Its rounds: {loop_s:.2f} s"
    yield line("`v2x run mlt-merge --mode local`", f"{wall_s:.2f} s", beside)


def fleet(bench: Bench) -> Iterator[str]:
    with mosquitto(bench.folder) as port:

        def pace(size: int) -> float:
            broker = ["--broker", f"mqtt://127.0.0.1:{port}", "--processes", "2"]
            return bench.run(*platoon(size, 20), *broker).times_real_time

        (thousand,) = bench.in_turn(lambda: pace(1000))
        work = "1,000 vehicles at 10 Hz, 2 hosts on Mosquitto"
        yield line(work, f"{thousand:.1f} × real time", "Real time", thousand)
        # The cost is nearly linear in the fleet, so the search starts where that puts the limit.
        size = max(1, int(1000 * thousand / FLEET_STEP)) * FLEET_STEP
        if pace(size) > 1:
            while pace(size + FLEET_STEP) > 1:
                size += FLEET_STEP
        else:
            size -= FLEET_STEP
            while size > 0 and pace(size) <= 1:
                size -= FLEET_STEP
        yield line(f"The most that keep up, by {FLEET_STEP}s", f"{size:,} vehicles")


def conductor(bench: Bench) -> Iterator[str]:
    roots = (ROOT, release.root())
    ours, released = zip(*([roles.measure(root, bench.folder) for root in roots] for _ in range(bench.repeats)))
    if ours[0].digest != released[0].digest:
        sys.exit("bench/run: the run on four hosts has another digest than in release 0.1.0.")
    for role in roles.ROLES:
        ours_us, released_us = (median(cost.us_per_message[role] for cost in side) for side in (ours, released))
        work = f"{roles.VEHICLES:,} vehicles on {roles.HOSTS} hosts: the {role}"
        yield line(work, f"{ours_us:.2f} µs of CPU a message", f"0.1.0: {released_us:.2f} µs", ours_us / released_us)
    yield _memory(*(median(cost.peak_mb for cost in side) for side in (ours, released)))


def plan(bench: Bench) -> Iterator[str]:
    results = bench.folder / "jmh.json"
    jmh = [product.jdk_tool("java"), "-jar", product.BENCHMARKS, "PlanBenchmark", "-rf", "json", "-rff", str(results)]
    product.checked(jmh)
    ms = {
        (each["params"]["drive"], each["benchmark"].rsplit(".", 1)[1]): each["primaryMetric"]["score"]
        for each in json.loads(results.read_text())
    }
    for drive in dict.fromkeys(drive for drive, _ in ms):
        ours, theirs = ms[drive, "planner"], ms[drive, "ojAlgo"]
        work = f"One MPC plan, {drive.lower().replace('_', ' ')}"
        yield line(work, f"{ours:.3f} ms", f"ojAlgo: {theirs:.2f} ms", theirs / ours)


def calls(bench: Bench) -> Iterator[str]:
    ours_ms, sweep_ms = bench.in_turn(driver.call_ms, lambda: driver.sweep_ms(bench.folder))
    work = f"{driver.CALLS} calls of `v2x.run` on `mlt-merge`"
    yield line(work, f"{ours_ms:.0f} ms a call", f"A sweep with one job: {sweep_ms:.0f} ms a run", ours_ms / sweep_ms)


def env(bench: Bench) -> Iterator[str]:
    turns = [[*driver.steps_per_s("env"), *driver.steps_per_s("class")] for _ in range(bench.repeats)]
    cold, warm, cold_class, warm_class = (median(rates) for rates in zip(*turns))
    for work, ours, theirs in (
        ("`v2x.Env` on `platoon-sinusoid`, one agent, warm", warm, warm_class),
        (f"Its first {driver.STEPS:,} steps, with the JVM's start", cold, cold_class),
    ):
        yield line(work, f"{ours:,.0f} steps/s", f"The same law as a class in `v2x.run`: {theirs:,.0f}", ours / theirs)


def radio(bench: Bench) -> Iterator[str]:
    for name in medium.CUT_OFF_M:
        frame_s, *others_s = bench.in_turn(*(partial(medium.frame_s, name, km) for km in (RING_KM, *OTHER_RINGS_KM)))
        receivers = medium.receivers(name)
        work = f"`{name}`, {RING_KM} km, {receivers:.0f} receivers a frame"
        yield line(work, f"{1e9 * frame_s / receivers:.0f} ns a frame and receiver")
        base_s = frame_s * medium.FRAMES_PER_KM_S * RING_KM
        for km, other_s in zip(OTHER_RINGS_KM, others_s):
            cpu_s = other_s * medium.FRAMES_PER_KM_S * km
            beside = f"{RING_KM} km: {base_s:.2f} s"
            yield line(f"`{name}`, {km} km", f"{cpu_s:.2f} s a simulated second", beside, cpu_s / base_s)


def crowd(bench: Bench) -> Iterator[str]:
    with mosquitto(bench.folder) as port:
        for work, mode in (
            ("1,000 vehicles on `its-g5`, local", LOCAL),
            ("The same, 2 hosts on Mosquitto", ["--broker", f"mqtt://127.0.0.1:{port}", "--processes", "2"]),
        ):
            runs = [bench.run(product.CROWDED_RING, *mode) for _ in range(bench.repeats)]
            pace = median(run.times_real_time for run in runs)
            cpu_s = median(run.cpu_s / run.simulated_s for run in runs)
            yield line(work, f"{pace:.1f} × real time, {cpu_s:.2f} CPU s a simulated second", "Real time", pace)


def ns3(bench: Bench) -> Iterator[str]:
    program = medium.build_ns3(bench.folder)
    if program is None:
        yield line("Not measured: it needs ns-3 3.37 and g++. On Debian 12: `apt-get install g++ libns3-dev`", "")
        return
    turns = [(medium.ours(60, 120, medium.NS3_CASE), medium.ns3(program, 2)) for _ in range(bench.repeats)]
    our_rate, their_rate = (median(cost.frames_per_s for cost in side) for side in zip(*turns))
    work = "240 stations on 4 km, 500 B at 10 Hz"
    yield line(work, f"{our_rate:,.0f} frames a CPU second", f"ns-3: {their_rate:,.0f}", our_rate / their_rate)
    ours, theirs = turns[0]
    work = f"Delivered at {', '.join(map(str, DISTANCES_M))} m"
    yield line(work, ours.delivered_at(DISTANCES_M), f"ns-3: {theirs.delivered_at(DISTANCES_M)}")
    yield line("Busy ratio", f"{ours.cbr:.3f}", f"ns-3: {theirs.cbr:.3f}")


def coupled(bench: Bench) -> Iterator[str]:
    traffic.write(bench.folder)
    turns = []
    for _ in range(bench.repeats):
        run = bench.run(str(bench.folder / "m.yaml"), *LOCAL)
        if run.nodes != traffic.NODES:
            sys.exit(f"bench/run: the run had {run.nodes} nodes, and not {traffic.NODES}.")
        turns.append((run.loop_wall_s, run.wall_s, *traffic.plain(bench.folder)))
    loop_s, wall_s, plain_loop_s, plain_wall_s = (median(side) for side in zip(*turns))
    work = f"100 nodes among 1,000 vehicles of SUMO, local, {traffic.DURATION_S} s"
    yield line(work, f"{loop_s:.1f} s of rounds", f"Plain SUMO: {plain_loop_s:.1f} s", loop_s / plain_loop_s)
    yield line("The whole command", f"{wall_s:.1f} s", f"Plain SUMO: {plain_wall_s:.1f} s", wall_s / plain_wall_s)


ROWS = {
    row.__name__: row
    for row in (
        sweep,
        program,
        steps,
        recording,
        scale,
        rounds,
        command,
        start,
        fleet,
        conductor,
        plan,
        calls,
        env,
        radio,
        crowd,
        ns3,
        coupled,
    )
}
