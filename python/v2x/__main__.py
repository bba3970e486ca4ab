"""The `v2x` command of an installed wheel, and `python -m v2x`."""

from __future__ import annotations

import os
import signal
import subprocess
import sys

from ._java import InstallationError, java_command, java_environment, record_class_data

FAILED = 3


def main() -> int:
    arguments = sys.argv[1:]
    terminal = sys.stderr is not None and sys.stderr.isatty() and os.environ.get("TERM", "dumb") != "dumb"
    try:
        if arguments[:1] == ["run"]:
            record_class_data(announce=terminal)
        java, *rest = java_command("v2x.cli.Main", *arguments)
        return _become([java, f"-Dv2x.terminal={str(terminal).lower()}", *rest])
    except (InstallationError, OSError) as problem:
        print(f"v2x: {problem}", file=sys.stderr)
        return FAILED
    except KeyboardInterrupt:
        return 128 + signal.SIGINT


def _become(command: list[str]) -> int:
    """Java takes this process's place, and so gets its signals and gives its exit status."""
    if sys.platform == "win32":
        # Windows has no exec, and sends Ctrl-C to both processes.
        signal.signal(signal.SIGINT, lambda number, frame: None)
        return subprocess.run(command, env=java_environment()).returncode
    # Python ignores these two, and Java would inherit that.
    for number in (signal.SIGPIPE, signal.SIGXFSZ):
        signal.signal(number, signal.SIG_DFL)
    os.execve(command[0], command, java_environment())


if __name__ == "__main__":
    sys.exit(main())
