#!/usr/bin/env python3
# Copyright 2026 The texaddr contributors
# SPDX-License-Identifier: MIT

"""Counts the instructions of a driver's calls on real and generated draws, with callgrind.

    benches/draws.py BUILD/benches/replay
"""

import re
import shutil
import statistics
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

from scenes import Line, large_game, trace

# In the order of Gallium's numbers.
WRAPS = [
    "repeat", "clamp", "clamp_to_edge", "clamp_to_border",
    "mirrored_repeat", "mirror_clamp", "mirror_clamp_to_edge", "mirror_clamp_to_border",
]
FILTERS = ["nearest", "linear", "none"]
FUNCTIONS = ["never", "less", "equal", "lequal", "greater", "notequal", "gequal", "always"]
REDUCTIONS = ["weighted_average", "min", "max"]
TARGETS = ["buffer", "1d", "2d", "3d", "cube", "rect"]
SWIZZLES = "rgba01"


class Row(NamedTuple):
    title: str
    scene: list[Line]
    work: str = "update"
    per_slot: bool = False
    target: str = ""


def for_replay(line: Line) -> str:
    """A line of a trace, as the numbers that replay.c reads."""
    if "sampler" in line:
        state = line["state"]
        compares = state["compare"] != "none"
        fields = [
            "s", line["sampler"],
            *(WRAPS.index(state[f"wrap_{axis}"]) for axis in "str"),
            *(FILTERS.index(state[f"{kind}_filter"]) for kind in ("min_img", "mag_img", "min_mip")),
            int(compares), FUNCTIONS.index(state["compare"]) if compares else 0,
            REDUCTIONS.index(state["reduction_mode"]),
            int(state["unnormalized_coords"]), int(state["seamless_cube_map"]),
            *(state[key] for key in ("max_anisotropy", "lod_bias", "min_lod", "max_lod")),
            *state["border_color"],
        ]
    elif "view" in line:
        view = line["texture"]
        fields = [
            "v", line["view"], view["format"], TARGETS.index(view["target"]),
            *(view[key] for key in ("width", "height", "depth", "levels")),
            *map(SWIZZLES.index, view["swizzle"]),
        ]
    else:
        fields = ["d", len(line["draw"]), *(number for slot in line["draw"] for number in slot)]
    return " ".join(map(str, fields))


def measure(replay: str, row: Row) -> tuple[int, dict[str, float]]:
    """The size of a stage, and the instructions on each GPU."""
    function = "texaddr_sampler_bind" if row.work == "bind" else "texaddr_stage_update"
    draws = [line["draw"] for line in row.scene if "draw" in line]
    divisor = sum(map(len, draws)) if row.per_slot else len(draws)
    with tempfile.TemporaryDirectory() as folder:
        size, *gpus = subprocess.run(
            [
                "valgrind", "--quiet", "--tool=callgrind", f"--callgrind-out-file={folder}/counts",
                f"--toggle-collect={function}", "--dump-after=replay", replay, row.work,
            ],
            input="\n".join(map(for_replay, row.scene)), stdout=subprocess.PIPE, text=True, check=True,
        ).stdout.split()
        counts = {}
        for number, gpu in enumerate(gpus, 1):
            dump = Path(folder, f"counts.{number}").read_text()
            counts[gpu] = int(re.findall(r"^totals: (\d+)", dump, re.MULTILINE)[0]) / divisor
    return int(size), counts


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    if not shutil.which("valgrind"):
        sys.exit("This benchmark needs valgrind.")
    game = large_game(textures=2000, draws=3000)
    rows = [
        Row("`texaddr_stage_update`, a draw of the large game", game, target="4,000"),
        Row("the same without a border table", game, work="update-without-table"),
        Row("the same if the cube and the shadow map keep their slots", large_game(2000, 3000, shuffles=False)),
        Row("the same game with only 16 textures", large_game(textures=16, draws=3000)),
        Row("a draw of OpenArena, for each slot", trace("openarena"), per_slot=True, target="200"),
        Row("a draw of Chromium B.S.U., which has one slot", trace("chromium-bsu")),
        Row(
            "`texaddr_sampler_bind` with no cache, for each slot of the large game",
            large_game(textures=2000, draws=500), work="bind", per_slot=True,
        ),
    ]
    with ThreadPoolExecutor() as pool:
        results = list(pool.map(lambda row: measure(sys.argv[1], row), rows))
    size, gpus = results[0]
    print(f"| Instructions, on {len(gpus)} GPUs | Median GPU | Worst GPU | Target |\n|---|---|---|---|")
    for row, (_, counts) in zip(rows, results):
        worst = max(counts, key=counts.__getitem__)
        median = statistics.median(counts.values())
        print(f"| {row.title} | {median:,.0f} | {counts[worst]:,.0f} on `{worst}` | {row.target or 'none'} |")
    print(f"| a stage's size, in bytes | {size:,} | {size:,} | 85,000 |")


if __name__ == "__main__":
    main()
