"""Runs mlt-merge with loss and awkward ids on each broker that is installed, and compares the digests."""

from __future__ import annotations

import contextlib
import json
import re
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

import servers

ROOT = Path(__file__).resolve().parents[2]
IDS = {
    "m1": "𠮷田",
    "m2": "flow.0",
    "m3": "Müller",
    "m4": "машина",
    "m5": "سيارة",
    "m6": "गाड़ी",
    "m7": "ｸﾙﾏ",
    "r1": "a..b.",
    "r2": "𠮷" * 64,
    "rsu": "路側機.1",
}
BROKERS = {
    "Embedded": lambda _folder: contextlib.nullcontext(("", 0)),
    "Mosquitto": servers.mosquitto,
    "Mosquitto, `max_packet_size 131072`": partial(servers.mosquitto, extra="max_packet_size 131072"),
    "NATS": servers.nats,
    "RabbitMQ": servers.rabbitmq,
}


def v2x(*arguments: str) -> str:
    done = subprocess.run([str(ROOT / "v2x"), *arguments], capture_output=True, encoding="utf-8", check=False)
    print(done.stderr + (done.stdout if done.returncode else ""), end="", file=sys.stderr)
    return done.stdout


def digest(scenario: Path, out: Path, *flags: str) -> str | None:
    """None unless the run finished without junk."""
    v2x("run", str(scenario), "--loss", "30%", "--out", str(out), *flags)
    file = out / "summary.json"
    summary = json.loads(file.read_text("utf-8")) if file.exists() else {}
    return str(summary["digest"]) if summary.get("status") == "finished" and not summary["junk"] else None


def findings(url: str) -> list[str]:
    text = v2x("check", "--broker", url)
    limit = re.search(r"packet limit of at least (\d+ KB)", text)
    return [
        "Escaped" if "%2E" in text else "Kept" if "dot arrives unchanged" in text else "?",
        limit[1] if limit else "256 KB" if "carries 256 KB" in text else "?",
        "Yes" if "keeps retained" in text else "No",
    ]


def main(wanted: str) -> int:
    failed = False
    with tempfile.TemporaryDirectory() as scratch:
        scenario = Path(scratch, "ids.yaml")
        text = (ROOT / "scenarios/mlt-merge.yaml").read_text("utf-8")
        scenario.write_text(re.sub(r"id: (\w+)", lambda id_: f'id: "{IDS.get(id_[1], id_[1])}"', text), "utf-8")
        local = digest(scenario, Path(scratch, "local"), "--mode", "local")
        if local is None:
            return 1
        print("| Broker | Version | Digest | Dots in topics | Largest packet | Keeps retained messages |")
        print("|---|---|---|---|---|---|")
        for row, (name, start) in enumerate(BROKERS.items()):
            if wanted.lower() not in name.lower():
                continue
            folder = Path(scratch, str(row))
            folder.mkdir()
            try:
                with start(folder) as (version, port):
                    url = f"mqtt://127.0.0.1:{port}"
                    flags = ["--broker", url] if port else []
                    found = digest(scenario, folder / "out", "--run", "table.1", "--processes", "3", *flags)
                    cells = findings(url) if port else ["Kept", "", ""]
            except servers.NotInstalledError as absent:
                print(f"{name} is left out: {absent}.", file=sys.stderr)
                continue
            failed |= found != local
            verdict = "As in local mode" if found == local else "DIFFERS" if found else "FAILED"
            print("| " + " | ".join([name, version, verdict, *cells]) + " |", flush=True)
        print(f"\nThe digest is {local}.")
    return int(failed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1] if sys.argv[1:] else ""))
