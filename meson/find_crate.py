#!/usr/bin/env python3
# Copyright 2026 The texaddr contributors
# SPDX-License-Identifier: MIT

"""Prints the root source file and the edition of a crate, at the version in Cargo.lock.

usage: find_crate.py CARGO LOCKFILE CRATE
"""

import json
import pathlib
import re
import subprocess
import sys
import tempfile


def locked_version(lockfile: pathlib.Path, crate: str) -> str:
    """The newest version of the crate in the lock file."""
    versions: list[str] = re.findall(rf'name = "{crate}"\nversion = "([^"]+)"', lockfile.read_text())
    if not versions:
        sys.exit(f"{lockfile} does not list {crate}")
    return versions[-1]


def main(cargo: str, lockfile: str, crate: str) -> None:
    # A manifest of its own keeps cargo from fetching the command line's dependencies too.
    with tempfile.TemporaryDirectory() as folder:
        manifest = pathlib.Path(folder, "Cargo.toml")
        version = locked_version(pathlib.Path(lockfile), crate)
        manifest.write_text(
            '[package]\nname = "finder"\nedition = "2021"\n[lib]\npath = "lib.rs"\n[workspace]\n'
            f'[dependencies]\n{crate} = {{ version = "={version}", default-features = false }}\n'
        )
        command = [cargo, "metadata", "--format-version=1", f"--manifest-path={manifest}"]
        offline = subprocess.run([*command, "--offline"], capture_output=True, check=False)
        answer = offline.stdout if offline.returncode == 0 else subprocess.check_output(command)
    package = next(package for package in json.loads(answer)["packages"] if package["name"] == crate)
    library = next(target for target in package["targets"] if "lib" in target["kind"])
    print(library["src_path"], library["edition"], sep="\n")


if __name__ == "__main__":
    main(*sys.argv[1:])
