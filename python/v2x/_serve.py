"""Picks the transport."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Sequence

from ._controller import Controller, Fleet
from ._pipe import serve_pipe, started_by_emulator


def serve(
    make: Callable[[], Controller],
    *,
    broker: str | None = None,
    run: str | None = None,
    vehicles: Sequence[str] = (),
) -> None:
    """Controls vehicles until the emulator is done with this program.

    `make`, usually your class, is called once for each vehicle and run. Under `--controller` this uses the pipes.
    Otherwise it connects over MQTT, and the arguments default to V2X_BROKER, V2X_RUN and V2X_VEHICLES (ids with commas
    between them; all if empty).
    """
    if isinstance(make, Controller):
        raise TypeError(f"pass the class, as in v2x.serve({type(make).__name__}), so that each vehicle gets its own")
    broker = broker or os.environ.get("V2X_BROKER")
    run = run or os.environ.get("V2X_RUN")
    try:
        if started_by_emulator() or not (broker or sys.stdin.isatty()):
            serve_pipe(Fleet(make))
        elif broker and run:
            from ._mqtt import serve_mqtt  # Only now, so that a program on pipes starts sooner.

            ids = [vehicles] if isinstance(vehicles, str) else vehicles
            serve_mqtt(Fleet(make), broker, run, ids or os.environ.get("V2X_VEHICLES", "").replace(",", " ").split())
        else:
            raise SystemExit(
                f'v2x: start this with v2x run SCENARIO --controller "followers=python3 {sys.argv[0]}",'
                " or set V2X_BROKER and V2X_RUN as a waiting run prints them."
            )
    except KeyboardInterrupt:
        raise SystemExit(130) from None
