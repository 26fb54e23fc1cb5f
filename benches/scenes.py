# Copyright 2026 The texaddr contributors
# SPDX-License-Identifier: MIT

"""The scenes that benches/draws.py replays, as the lines of a trace."""

import json
import random
from pathlib import Path
from typing import Any

Line = dict[str, Any]

# Each with the swizzle that Mesa's front end gives its base format.
FORMATS = {
    "rgba8_unorm": "rgba",
    "r8g8b8x8_unorm": "rgb1",
    "bgra8_srgb": "rgba",
    "r8_unorm": "r001",
    "rgba16_float": "rgba",
    "bc1_rgb_unorm": "rgb1",
    "bc3_unorm": "rgba",
    "bc5_unorm": "rg01",
}
IMPLICIT_LOD = 1
COMPARE = 64


def trace(name: str) -> list[Line]:
    text = (Path(__file__).parent / "traces" / f"{name}.jsonl").read_text()
    return [json.loads(line) for line in text.splitlines()]


def state(wrap: str, **changes: Any) -> Line:
    return {
        "wrap_s": wrap,
        "wrap_t": wrap,
        "wrap_r": "repeat",
        "min_img_filter": "linear",
        "mag_img_filter": "linear",
        "min_mip_filter": "linear",
        "reduction_mode": "weighted_average",
        "compare": "none",
        "unnormalized_coords": False,
        "seamless_cube_map": False,
        "max_anisotropy": 0,
        "lod_bias": 0,
        "min_lod": 0,
        "max_lod": 1000,
        "border_color": [0, 0, 0, 0],
        **changes,
    }


def view(format_name: str, width: int, height: int, **changes: Any) -> Line:
    return {
        "target": "2d",
        "format": format_name,
        "width": width,
        "height": height,
        "depth": 1,
        "levels": max(width, height).bit_length(),
        "swizzle": FORMATS.get(format_name, "r001"),
        **changes,
    }


def material(rng: random.Random, clamps: bool) -> tuple[Line, Line]:
    """A texture of 32 to 2048 texels a side, one in ten of them no power of two."""
    width = 32 << rng.randrange(7)
    height = max(width >> rng.randrange(3), 32)
    if rng.randrange(10) == 0:
        width -= rng.randrange(1, width // 2)
    texture = view(rng.choice(list(FORMATS)), width, height)
    last = texture["levels"] - 1
    # A streamer raises the lower limit, and fades it while a level arrives.
    min_lod = rng.choices([0, 1, 2, rng.uniform(0, 2)], weights=[5, 2, 2, 1])[0]
    max_lod = rng.choice([1000, last, rng.randint(2, last)])
    return state("clamp" if clamps else "repeat", min_lod=min_lod, max_lod=max_lod), texture


def large_game(textures: int, draws: int, shuffles: bool = True) -> list[Line]:
    """Each draw has a cube, a shadow map and six textures taken at random.

    Unless it `shuffles` the slots, the first two keep theirs.
    """
    rng = random.Random(1)
    cube = state("clamp_to_edge", seamless_cube_map=True), view("rgba16_float", 256, 256, target="cube")
    shadow_map = (
        state("clamp_to_border", min_mip_filter="none", compare="lequal", border_color=[0.75, 0, 0, 1]),
        view("PIPE_FORMAT_Z24X8_UNORM", 2048, 2048, levels=1),
    )
    objects = [cube, shadow_map] + [material(rng, index % 4 == 0) for index in range(textures - 2)]
    lines: list[Line] = []
    for index, (sampler, texture) in enumerate(objects):
        lines += [{"sampler": index, "state": sampler}, {"view": index, "texture": texture}]
    for _ in range(draws):
        slots = [[0, 0, IMPLICIT_LOD], [1, 1, IMPLICIT_LOD | COMPARE]]
        slots += [[index, index, IMPLICIT_LOD] for index in rng.choices(range(2, textures), k=6)]
        if shuffles:
            rng.shuffle(slots)
        lines.append({"draw": slots})
    return lines
