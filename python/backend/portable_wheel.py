"""portable_wheel.py BUILD packs that build's module and command, with their libraries, as a manylinux wheel there.

It does auditwheel's job, since Debian 12 has no auditwheel. Run it from the project's root.
"""

import hashlib
import os
import platform
import re
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path

from wheel_file import package_files, version, write_wheel

# By PEP 600, a wheel may expect these of any Linux whose glibc is as new as its tag.
_EXPECTED = re.compile(r"(libc|libm|libdl|librt|libpthread|libgcc_s|libstdc\+\+|libz)\.so\.\d+|ld-.*")
# For GLIBCXX_3.4.N, the oldest glibc 2.M whose distributions all have it.
_GLIBC_BY_GLIBCXX = {28: 31, 29: 34, 30: 35, 31: 39, 32: 39, 33: 39}


def _output(*command: str | Path, **environment: str) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True, env=os.environ | environment).stdout


def _libraries_of(binary: Path) -> dict[str, Path]:
    """Those to carry, by the names that they are asked for."""
    # The system's choice of BLAS may be ten times the size of the reference one, and qcn calls next to none of it.
    folder = f"/usr/lib/{sysconfig.get_config_var('MULTIARCH')}"
    listed = _output("ldd", binary, LD_LIBRARY_PATH=f"{folder}/blas:{folder}/lapack")
    return {name: Path(path).resolve() for name, path in re.findall(r"(\S+) => (/\S+)", listed)
            if not _EXPECTED.fullmatch(name)}


def _oldest_glibc(binary: Path) -> int:
    needs = _output("objdump", "--private-headers", binary).partition("Version References:")[2]
    own = int(platform.libc_ver()[1].split(".")[1])
    for_cxx = (_GLIBC_BY_GLIBCXX.get(max(int(minor), 28), own) for minor in re.findall(r"GLIBCXX_3\.4\.(\d+)", needs))
    return max([17, *map(int, re.findall(r"GLIBC_2\.(\d+)", needs)), *for_cxx])


def _copyright_of(library: Path) -> Path:
    package = _output("dpkg-query", "--search", f"*/{library.parent.name}/{library.name}").split(":")[0]
    return Path("/usr/share/doc", package, "copyright").resolve()


class _Bundle:
    def __init__(self, scratch: Path) -> None:
        self.files: dict[str, bytes] = {}
        self.glibc = 0
        self._copy = scratch / "binary"

    def add(self, binary: Path, name: str, folder: str, rpath: str) -> None:
        """Its libraries go into `folder` of the wheel. `rpath` leads from the binary to them."""
        libraries = _libraries_of(binary)
        # Under names of their own, they cannot clash with the copies that another module has loaded.
        renamed = {asked: asked.replace(".so", f"-{hashlib.sha256(path.read_bytes()).hexdigest()[:8]}.so")
                   for asked, path in libraries.items()}
        self._add_patched(binary, name, renamed, rpath)
        for asked, path in libraries.items():
            self._add_patched(path, f"{folder}/{renamed[asked]}", renamed, "$ORIGIN", renamed[asked])
            notice = _copyright_of(path)
            self.files[f"qcn-{version()}.dist-info/licenses/{notice.parent.name}"] = notice.read_bytes()

    def _add_patched(self, binary: Path, name: str, renamed: dict[str, str], rpath: str, soname: str = "") -> None:
        shutil.copyfile(binary, self._copy)
        _output("strip", "--strip-unneeded", self._copy)
        for asked in renamed.keys() & _output("patchelf", "--print-needed", self._copy).split():
            _output("patchelf", "--replace-needed", asked, renamed[asked], self._copy)
        if soname:
            _output("patchelf", "--set-soname", soname, self._copy)
        _output("patchelf", "--force-rpath", "--set-rpath", rpath, self._copy)
        self.files[name] = self._copy.read_bytes()
        self.glibc = max(self.glibc, _oldest_glibc(binary))


def main(build: Path) -> None:
    module = build / "python/qcn" / f"_core{sysconfig.get_config_var('EXT_SUFFIX')}"
    data = f"qcn-{version()}.data"
    with tempfile.TemporaryDirectory() as scratch:
        bundle = _Bundle(Path(scratch))
        bundle.add(module, f"qcn/{module.name}", "qcn.libs", "$ORIGIN/../qcn.libs")
        # The command goes straight into bin, so that it starts with no Python. From there only lib has a known place.
        # The second path is that within the wheel, where tools that audit it look.
        bundle.add(build / "qcn", f"{data}/scripts/qcn", f"{data}/data/lib/qcn",
                   "$ORIGIN/../lib/qcn:$ORIGIN/../data/lib/qcn")
    print(build / write_wheel(build, package_files(build) | bundle.files,
                              f"manylinux_2_{bundle.glibc}_{platform.machine()}"))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
