"""The build backend (PEP 517): it has CMake build the package, and packs that as a wheel.

The libraries come from the system in any case. With no build requirement of its own, `pip install` also works
with no package index. The environment's CMAKE_ARGS go to CMake.
"""

import base64
import hashlib
import io
import os
import re
import shlex
import shutil
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
import tomllib
import zipfile
from pathlib import Path

_SOURCES = ["CMakeLists.txt", "LICENSE", "pyproject.toml", "calculi", "cmake", "docs/python.md", "generators",
            "include", "python", "src"]


def _version() -> str:
    return str(re.findall(r'version = "(.*)"', Path("include/qcn/version.hpp").read_text())[0])


def _metadata() -> bytes:
    project = tomllib.loads(Path("pyproject.toml").read_text())["project"]
    lines = ["Metadata-Version: 2.1", f"Name: {project['name']}", f"Version: {_version()}",
             f"Summary: {project['description']}", f"License: {project['license']['text']}",
             f"Requires-Python: {project['requires-python']}", "Description-Content-Type: text/markdown"]
    for extra, needs in project["optional-dependencies"].items():
        lines += [f"Provides-Extra: {extra}", *(f'Requires-Dist: {need}; extra == "{extra}"' for need in needs)]
    return "\n".join([*lines, "", ""]).encode() + Path(project["readme"]).read_bytes()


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


def _record_line(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip("=")
    return f"{name},sha256={digest},{len(content)}\n"


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    with tempfile.TemporaryDirectory() as folder:
        _build(Path(folder))
        files = {f"qcn/{path.name}": path.read_bytes() for path in sorted(Path(folder, "python/qcn").iterdir())}
    python = f"cp{sys.version_info.major}{sys.version_info.minor}"
    tag = f"{python}-{python}{sys.abiflags}-{re.sub('[-.]', '_', sysconfig.get_platform())}"
    about = f"qcn-{_version()}.dist-info"
    files[f"{about}/METADATA"] = _metadata()
    files[f"{about}/LICENSE"] = Path("LICENSE").read_bytes()
    files[f"{about}/WHEEL"] = f"Wheel-Version: 1.0\nGenerator: qcn\nRoot-Is-Purelib: false\nTag: {tag}\n".encode()
    record = "".join(_record_line(name, content) for name, content in files.items()) + f"{about}/RECORD,,\n"
    wheel = f"qcn-{_version()}-{tag}.whl"
    with zipfile.ZipFile(Path(wheel_directory, wheel), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in {**files, f"{about}/RECORD": record.encode()}.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16  # a regular file that all may read
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return wheel


def prepare_metadata_for_build_wheel(metadata_directory: str, config_settings: object = None) -> str:
    """So that pip need not build to learn the version."""
    about = Path(metadata_directory, f"qcn-{_version()}.dist-info")
    about.mkdir()
    (about / "METADATA").write_bytes(_metadata())
    return about.name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    top = f"qcn-{_version()}"
    with tarfile.open(Path(sdist_directory, f"{top}.tar.gz"), "w:gz", format=tarfile.PAX_FORMAT) as archive:
        for source in [*_SOURCES, "scripts/packages.txt"]:
            archive.add(source, f"{top}/{source}", filter=lambda entry: None if "__pycache__" in entry.name else entry)
        metadata = _metadata()
        entry = tarfile.TarInfo(f"{top}/PKG-INFO")
        entry.size = len(metadata)
        archive.addfile(entry, io.BytesIO(metadata))
    return f"{top}.tar.gz"
