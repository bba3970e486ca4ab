#!/usr/bin/env python3
"""Runs hazard.yaml with warn.py on the first car and alert.py on the last. Its arguments go to `v2x run`."""

import importlib.util
import os
import shutil
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
APPLICATIONS = {"v1": "warn.py", "v4": "alert.py"}


def main() -> int:
    if importlib.util.find_spec("paho") is None:
        sys.exit("The two applications need paho-mqtt. Install it with: pip install paho-mqtt")
    root = HERE.parents[1]
    v2x = shutil.which("v2x", path=os.pathsep.join([str(root), str(root / "bin"), *os.get_exec_path()]))
    if v2x is None:
        sys.exit("There is no v2x command. Put its folder on the PATH.")
    command = [v2x, "run", str(HERE / "hazard.yaml"), "--app-wait", *sys.argv[1:]]
    applications = []
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as run:
        try:
            for line in run.stderr or []:
                sys.stderr.write(line)
                # The line of an endpoint is the environment of its application.
                if line.lstrip().startswith("V2X_APP_NODE="):
                    settings = dict(word.split("=", 1) for word in line.split())
                    script = HERE / APPLICATIONS[settings["V2X_APP_NODE"]]
                    applications.append(subprocess.Popen([sys.executable, script], env={**os.environ, **settings}))
        except KeyboardInterrupt:
            pass  # the run has heard it too, and ends in good order
        finally:
            for application in applications:
                application.terminate()
                application.wait()
    return run.returncode


if __name__ == "__main__":
    sys.exit(main())
