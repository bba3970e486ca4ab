"""The build backend (PEP 517) of `pip install ./python`: the package without the emulator. It downloads nothing."""

from __future__ import annotations

import base64
import csv
import email
import hashlib
import io
import tarfile
import zipfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
SOURCE = HERE.parent
STEM = "v2x-" + email.message_from_bytes((HERE / "METADATA").read_bytes())["Version"]
WHEEL_NAME = f"{STEM}-py3-none-any.whl"


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    return write_wheel(wheel_directory, {name: (SOURCE / name).read_bytes() for name in _files_in("v2x")})


def build_editable(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    return write_wheel(wheel_directory, link_to_source())


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    with tarfile.open(Path(sdist_directory, f"{STEM}.tar.gz"), "w:gz") as archive:
        archive.add(HERE / "METADATA", f"{STEM}/PKG-INFO")
        for name in ["pyproject.toml", *_files_in("v2x"), *_files_in(HERE.name)]:
            archive.add(SOURCE / name, f"{STEM}/{name}")
    return f"{STEM}.tar.gz"


def link_to_source() -> dict[str, bytes]:
    return {"v2x.pth": f"{SOURCE}\n".encode()}


def write_wheel(directory: str, files: dict[str, bytes], *more_metadata: str) -> str:
    files = files | {
        f"{STEM}.dist-info/{name}": (HERE / name).read_bytes() for name in ["METADATA", "WHEEL", *more_metadata]
    }
    record = io.StringIO()
    rows = csv.writer(record, lineterminator="\n")
    with zipfile.ZipFile(Path(directory, WHEEL_NAME), "w", zipfile.ZIP_DEFLATED) as wheel:
        for name, content in files.items():
            wheel.writestr(name, content)
            digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip("=")
            rows.writerow([name, f"sha256={digest}", len(content)])
        rows.writerow([f"{STEM}.dist-info/RECORD", "", ""])
        wheel.writestr(f"{STEM}.dist-info/RECORD", record.getvalue())
    return WHEEL_NAME


def _files_in(folder: str) -> list[str]:
    paths = [path.relative_to(SOURCE) for path in sorted((SOURCE / folder).rglob("*")) if path.is_file()]
    return [path.as_posix() for path in paths if "__pycache__" not in path.parts]
