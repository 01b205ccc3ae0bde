"""The project's metadata, and the packing of a wheel. Paths are from the project's root."""

import base64
import hashlib
import re
import sys
import sysconfig
import tomllib
import zipfile
from pathlib import Path

LOCAL_PLATFORM = re.sub("[-.]", "_", sysconfig.get_platform())


def version() -> str:
    return str(re.findall(r'version = "(.*)"', Path("include/qcn/version.hpp").read_text())[0])


def metadata() -> bytes:
    project = tomllib.loads(Path("pyproject.toml").read_text())["project"]
    lines = ["Metadata-Version: 2.2", f"Name: {project['name']}", f"Version: {version()}",
             f"Summary: {project['description']}", f"License: {project['license']['text']}",
             *(f"Classifier: {each}" for each in project["classifiers"]),
             f"Requires-Python: {project['requires-python']}", "Description-Content-Type: text/markdown"]
    for extra, needs in project["optional-dependencies"].items():
        lines += [f"Provides-Extra: {extra}", *(f'Requires-Dist: {need}; extra == "{extra}"' for need in needs)]
    return "\n".join([*lines, "", ""]).encode() + Path(project["readme"]).read_bytes()


def package_files(build: Path) -> dict[str, bytes]:
    """The package as CMake made it, by its names in a wheel."""
    paths = sorted((build / "python/qcn").iterdir())
    return {f"qcn/{path.name}": path.read_bytes() for path in paths if path.is_file()}


def _record_line(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip("=")
    return f"{name},sha256={digest},{len(content)}\n"


def write_wheel(folder: Path, contents: dict[str, bytes], platform: str = LOCAL_PLATFORM) -> str:
    """Adds the metadata, and gives the name of the file."""
    python = f"cp{sys.version_info.major}{sys.version_info.minor}"
    tag = f"{python}-{python}{sys.abiflags}-{platform}"
    about = f"qcn-{version()}.dist-info"
    licence = Path("cmake/copyright.in").read_text().replace("@licence@", Path("LICENSE").read_text())
    files = {**contents, f"{about}/METADATA": metadata(), f"{about}/LICENSE": licence.encode(),
             f"{about}/WHEEL": f"Wheel-Version: 1.0\nGenerator: qcn\nRoot-Is-Purelib: false\nTag: {tag}\n".encode()}
    record = "".join(_record_line(name, content) for name, content in files.items()) + f"{about}/RECORD,,\n"
    wheel = f"qcn-{version()}-{tag}.whl"
    with zipfile.ZipFile(folder / wheel, "w") as archive:
        for name, content in {**files, f"{about}/RECORD": record.encode()}.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = (0o100755 if ".data/scripts/" in name else 0o100644) << 16  # a regular file
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return wheel
