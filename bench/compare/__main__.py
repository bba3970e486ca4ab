"""The command behind bench/run."""

import argparse
import tempfile
from pathlib import Path

from compare.rows import ROWS, Bench


def main() -> None:
    parser = argparse.ArgumentParser(prog="bench/run", description="Measure v2x beside its peers and floors.")
    parser.add_argument("rows", nargs="*", metavar="ROW", help=f"any of {', '.join(ROWS)}; all by default")
    parser.add_argument("--repeats", type=int, default=3, help="how often to measure each side (3)")
    arguments = parser.parse_args()
    if unknown := [name for name in arguments.rows if name not in ROWS]:
        parser.error(f"there is no row {unknown[0]}. The rows are {', '.join(ROWS)}.")
    if arguments.repeats < 1:
        parser.error("--repeats must be at least 1.")

    print("| Row | Work | v2x | Beside | Ratio |\n|---|---|---|---|---|", flush=True)
    with tempfile.TemporaryDirectory(prefix="v2x-bench-") as folder:
        bench = Bench(Path(folder), arguments.repeats)
        bench.run("mlt-merge", "--set", "duration=1s")  # the first run of a build records its class data
        for name in arguments.rows or ROWS:
            for index, line in enumerate(ROWS[name](bench)):
                print(f"| {'' if index else f'`{name}`'} | {line} |", flush=True)


main()
