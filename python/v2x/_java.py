"""Finds Java and the emulator's jar: in an installed wheel, an unpacked release or a checkout."""

from __future__ import annotations

import contextlib
import os
import re
import shutil
import subprocess
import sys
import tempfile
import zlib
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
# Only a wheel has this folder.
BUNDLED = PACKAGE / "_emulator"
# Classes prepared for a quicker start. In the package, they would outlast pip uninstall and keep v2x importable.
CLASS_DATA = PACKAGE.parent / ".v2x-class-data"
WINDOWS = os.name == "nt"
OLDEST_JAVA = 17


class InstallationError(RuntimeError):
    """Java or the jar is missing. The message says what to do."""


def java_command(main_class: str, *arguments: str) -> list[str]:
    """The command that runs a class of the emulator. Start it with `java_environment()`."""
    java = find_java()
    jar, options = find_emulator()
    class_path = os.pathsep.join(filter(None, [str(jar), os.environ.get("V2X_CLASSPATH")]))
    return [java, f"@{options}", *_class_data_flags(java), *_huge_pages(), "-cp", class_path, main_class, *arguments]


def java_environment() -> dict[str, str]:
    """This process's environment, in which Java reads any file name and the programs that it starts can import v2x."""
    environment = dict(os.environ)
    # In the C locale, Java on Linux cannot read arguments or file names beyond ASCII.
    locale = environment.get("LC_ALL") or environment.get("LC_CTYPE") or environment.get("LANG") or "C"
    if locale in ("C", "POSIX") and not WINDOWS and sys.platform != "darwin":
        environment["LC_ALL"] = "C.UTF-8"
    # Not site-packages itself: a program may run on another Python, which our neighbours there would break.
    importable = PACKAGE.parent if PACKAGE.parent.name == "python" else PACKAGE / "_importable"
    environment["PYTHONPATH"] = os.pathsep.join(filter(None, [environment.get("PYTHONPATH"), str(importable)]))
    return environment


def find_java() -> str:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        raise InstallationError(
            f"Java is missing. JAVA_HOME is {home}, which has no bin/java. Correct it, or unset it."
            if home
            else f"Java is missing. Install a JDK, version {OLDEST_JAVA} or later, or set JAVA_HOME."
        )
    release = Path(java).resolve().parent.parent / "release"
    version = re.search(rb'^JAVA_VERSION="(\d+)', release.read_bytes(), re.MULTILINE) if release.is_file() else None
    if version and int(version[1]) < OLDEST_JAVA:
        raise InstallationError(
            f"{java} is older than Java {OLDEST_JAVA}. Install a newer JDK, and set JAVA_HOME to it."
        )
    return os.path.abspath(java)


def find_emulator() -> tuple[Path, Path]:
    """The jar and the file of its JVM's flags. In a checkout, it first builds a jar that is missing or stale."""
    if (BUNDLED / "v2x.jar").is_file():
        return BUNDLED / "v2x.jar", BUNDLED / "jvm.options"
    roots = [PACKAGE.parent.parent]
    # A package that was installed without the jar uses that of the launcher on the PATH.
    launcher = shutil.which("v2x")
    if launcher:
        roots += list(Path(launcher).resolve().parents)[:2]
    for root in roots:
        if (root / "pom.xml").is_file() and (root / "cli" / "jvm.options").is_file():
            return _built_jar(root), root / "cli" / "jvm.options"
        if (root / "lib" / "v2x.jar").is_file():
            return root / "lib" / "v2x.jar", root / "lib" / "jvm.options"
    raise InstallationError(
        "this copy of the Python package has no emulator. Install the wheel of a release, "
        "or put the v2x launcher of a release or checkout on the PATH."
    )


def _built_jar(checkout: Path) -> Path:
    jar = checkout / "cli" / "target" / "v2x.jar"
    if _stale(jar, checkout):
        # The launcher builds, and lets only one process do so at a time.
        launcher = checkout / ("v2x.cmd" if WINDOWS else "v2x")
        print("v2x: building (the first time downloads libraries) ...", file=sys.stderr, flush=True)
        build = subprocess.run(
            [str(launcher), "--version"], stdin=subprocess.DEVNULL, capture_output=True, text=True, errors="replace"
        )
        if build.returncode != 0:
            raise InstallationError(f"{launcher} could not build the jar:\n{build.stderr.strip()}")
    return jar


def _stale(jar: Path, checkout: Path) -> bool:
    if not jar.is_file() or (checkout / ".build.lock").is_dir():
        return True
    built = jar.stat().st_mtime_ns
    modules = [pom.parent for pom in checkout.glob("*/pom.xml") if pom.parent.name != "bench"]
    sources = [folder / "pom.xml" for folder in [checkout, *modules]]
    for folder in [checkout / "scenarios", *(module / "src" / "main" for module in modules)]:
        sources += [folder, *folder.rglob("*")]
    return any(source.exists() and source.stat().st_mtime_ns > built for source in sources)


def record_class_data(announce: bool) -> None:
    """A short run records the classes that a wheel's jar loads. It is tried once for each JDK, and is not needed."""
    archive = _class_archive(find_java())
    if archive is None or archive.exists():
        return
    with contextlib.suppress(OSError):
        for folder in CLASS_DATA.glob("*"):
            if folder != archive.parent:
                shutil.rmtree(folder)  # that of an earlier installation
        archive.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=archive.parent) as scratch:
            if announce:
                print("v2x: preparing a quicker start (only once) ...", file=sys.stderr, flush=True)
            draft = Path(scratch, "classes")
            java, *rest = java_command("v2x.cli.Main", "run", "mlt-merge", "--processes=2", "--set=duration=3s")
            rest[rest.index("-cp") + 1] = str(BUNDLED / "v2x.jar")  # without V2X_CLASSPATH, which may change
            command = [java, f"-XX:ArchiveClassesAtExit={draft}", *rest, "--out=run"]
            trial = subprocess.run(command, cwd=scratch, env=java_environment(), input=b"", capture_output=True)
            if trial.returncode != 0 or not draft.exists():
                draft.unlink(missing_ok=True)
                draft.touch()
            draft.replace(archive)


def _class_archive(java: str) -> Path | None:
    """Its path is that of one installed jar and one JDK. Elsewhere the launcher keeps the class data."""
    jar = BUNDLED / "v2x.jar"
    return CLASS_DATA / _stamp(jar) / f"{_stamp(Path(java).resolve())}-command.jsa" if jar.is_file() else None


def _stamp(file: Path) -> str:
    return f"{zlib.crc32(os.fsencode(f'{file} {file.stat().st_mtime_ns}')):08x}"


def _class_data_flags(java: str) -> list[str]:
    archive = _class_archive(java)
    if archive is None:
        return []
    recorded = archive.is_file() and archive.stat().st_size > 0
    return [f"-Dv2x.classData={archive.parent}", *([f"-XX:SharedArchiveFile={archive}"] if recorded else [])]


def _huge_pages() -> list[str]:
    """They spare page faults and misses of the TLB. Only Linux has them, and it may give them unasked, or never."""
    try:
        on_request = "[madvise]" in Path("/sys/kernel/mm/transparent_hugepage/enabled").read_text()
    except OSError:
        return []
    return ["-XX:+UseTransparentHugePages"] if on_request else []
