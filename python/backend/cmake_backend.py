"""The build backend (PEP 517 and 660): it has CMake build the package, and packs that as a wheel for this machine.

The libraries come from the system. With no build requirement of its own, `pip install` also works with no package
index. The environment's CMAKE_ARGS go to CMake.
"""

import io
import os
import re
import shlex
import shutil
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

from wheel_file import metadata, package_files, version, write_wheel

_SOURCES = ["CMakeLists.txt", "LICENSE", "pyproject.toml", "calculi", "cmake", "docs/python.md", "generators",
            "include", "python", "src"]


def _missing_packages() -> list[str]:
    """All at once, where CMake would stop at the first."""
    if not shutil.which("dpkg-query"):
        return []
    listed = subprocess.run(["dpkg-query", "-W", "-f", "${db:Status-Status} ${Package}\n"], capture_output=True,
                            text=True).stdout.splitlines()
    needed = re.findall(r"^(?:library|python) (\S+)$", Path("scripts/packages.txt").read_text(), re.MULTILINE)
    return [name for name in needed if f"installed {name}" not in listed]


def _build(folder: Path) -> None:
    generator = ["-GNinja"] if shutil.which("ninja") else []
    configure = ["cmake", "-S", ".", "-B", str(folder), *generator, "-DQCN_PYTHON=ON", "-DQCN_PROGRAM=OFF",
                 "-DQCN_TESTS=OFF", f"-DPython_EXECUTABLE={sys.executable}",
                 *shlex.split(os.environ.get("CMAKE_ARGS", ""))]
    if not shutil.which("cmake") or subprocess.run(configure).returncode != 0:
        missing = _missing_packages()
        advice = f"run: sudo apt install {' '.join(missing)}" if missing else "it needs CMake, and what CMake asks for"
        sys.exit(f"qcn cannot be built here; {advice}")
    cores = str(len(os.sched_getaffinity(0)))
    subprocess.run(["cmake", "--build", str(folder), "--target", "qcn_python", "--parallel", cores], check=True)


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    with tempfile.TemporaryDirectory() as folder:
        _build(Path(folder))
        return write_wheel(Path(wheel_directory), package_files(Path(folder)))


def build_editable(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    """The built package has links to python/qcn, so edits there count at once. After others, install again."""
    folder = Path(f"build-{sys.implementation.cache_tag}").resolve()
    _build(folder)
    return write_wheel(Path(wheel_directory), {"qcn.pth": os.fsencode(folder / "python") + b"\n"})


def prepare_metadata_for_build_wheel(metadata_directory: str, config_settings: object = None) -> str:
    """So that pip need not build to learn the version."""
    about = Path(metadata_directory, f"qcn-{version()}.dist-info")
    about.mkdir()
    (about / "METADATA").write_bytes(metadata())
    return about.name


prepare_metadata_for_build_editable = prepare_metadata_for_build_wheel


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    top = f"qcn-{version()}"
    with tarfile.open(Path(sdist_directory, f"{top}.tar.gz"), "w:gz", format=tarfile.PAX_FORMAT) as archive:
        for source in [*_SOURCES, "scripts/packages.txt"]:
            archive.add(source, f"{top}/{source}", filter=lambda entry: None if "__pycache__" in entry.name else entry)
        about = metadata()
        entry = tarfile.TarInfo(f"{top}/PKG-INFO")
        entry.size = len(about)
        archive.addfile(entry, io.BytesIO(about))
    return f"{top}.tar.gz"
