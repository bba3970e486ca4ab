"""The build backend (PEP 517) of a git URL or a checkout. Maven builds the wheel, as it does for a release."""

from __future__ import annotations

import shutil
import subprocess
import sys
from pathlib import Path

from package_only import HERE, SOURCE, STEM, WHEEL_NAME, link_to_source, write_wheel

CHECKOUT = SOURCE.parent


def prepare_metadata_for_build_wheel(metadata_directory: str, config_settings: object = None) -> str:
    """Spares an installer a whole build when it only wants to know the version and the extras."""
    folder = Path(metadata_directory, f"{STEM}.dist-info")
    folder.mkdir()
    for name in ("METADATA", "entry_points.txt"):
        shutil.copy(HERE / name, folder)
    return folder.name


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    maven = shutil.which("mvn")
    if maven is None:
        sys.exit(
            "v2x: building needs Maven. Install it, so that mvn is on the PATH, or install the wheel of a release."
        )
    flags = ["-B", "-q", "-Dstyle.color=never", "-Dmaven.test.skip", "-Dmaven.javadoc.skip", "-Dv2x.wheelOnly=true"]
    if subprocess.run([maven, *flags, "package"], cwd=CHECKOUT, stdin=subprocess.DEVNULL).returncode != 0:
        sys.exit("v2x: the build failed. It needs a JDK, version 17 or later, and must be able to download libraries.")
    shutil.copy(CHECKOUT / "target" / WHEEL_NAME, wheel_directory)
    return WHEEL_NAME


def build_editable(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    """The package then builds the checkout's jar whenever it is stale."""
    return write_wheel(wheel_directory, link_to_source(), "entry_points.txt")


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    """The files of the last commit."""
    archive = Path(sdist_directory, f"{STEM}.tar.gz").resolve()
    metadata = (HERE / "METADATA").read_text()
    flags = [f"--prefix={STEM}/", f"--add-virtual-file={STEM}/PKG-INFO:{metadata}", f"--output={archive}"]
    subprocess.run(["git", "archive", *flags, "HEAD"], cwd=CHECKOUT, check=True)
    return archive.name
