#!/usr/bin/env python3
# Copyright 2026 The texaddr contributors
# SPDX-License-Identifier: MIT

"""Counts the layer's own instructions in a draw through Mesa's GL front end, with callgrind.

    benches/layer.py MESA_BUILD_FOLDER

The Mesa needs EGL and llvmpipe. The count is of the layer, the helper and the library, with what
they inline. It leaves out the functions of Mesa and of the C library that they call.
"""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parent.parent


def own_instructions(dump: Path) -> int:
    total = 0
    file = ""
    is_ours = is_call = False
    for line in dump.read_text().splitlines():
        if line.startswith("fl="):
            file = line[3:]
        elif line.startswith("fn="):
            is_ours = file.startswith(str(CHECKOUT / "ffi")) or "texaddr" in line
        elif line.startswith("calls="):
            is_call = True
        elif line[:1].isdigit():
            # The line after a call has what the callee took.
            if is_ours and not is_call:
                total += int(line.split()[1])
            is_call = False
    return total


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    if not shutil.which("valgrind"):
        sys.exit("valgrind is not installed")
    subprocess.run([CHECKOUT / "tests/mesa/link", sys.argv[1]], check=True)
    build = CHECKOUT / "build/release"
    subprocess.run(["ninja", "-C", build, "benches/layer-draws"], check=True, stdout=subprocess.DEVNULL)

    with tempfile.TemporaryDirectory() as folder:
        callgrind = [
            "valgrind", "--quiet", "--tool=callgrind", f"--callgrind-out-file={folder}/dump",
            "--toggle-collect=counted_draws", "--dump-after=counted_draws",
            "--compress-strings=no", "--compress-pos=no",
        ]
        command = [str(CHECKOUT / "build/mesa/run"), *callgrind, str(build / "benches/layer-draws")]
        rows = subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout.splitlines()
        print("| Each draw changes | Instructions |\n|---|---|")
        for number, row in enumerate(rows, 1):
            draws, title = row.split(" ", 1)
            print(f"| {title} | {own_instructions(Path(folder, f'dump.{number}')) / int(draws):,.0f} |")


if __name__ == "__main__":
    main()
