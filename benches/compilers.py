#!/usr/bin/env python3
# Copyright 2026 The texaddr contributors
# SPDX-License-Identifier: MIT

"""Counts what lowered lookups cost in real drivers' own instructions, under drm-shim.

    benches/compilers.py TEXADDR MESA_BUILD

MESA_BUILD is the build folder of a Mesa with EGL and without glvnd, the Gallium drivers vc4, v3d,
freedreno and etnaviv, and the tool drm-shim. Nothing in it is changed, and no GPU is needed.
"""

import json
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any, NamedTuple

HERE = Path(__file__).parent
ENUMS = {
    "clamp": 0x2900,
    "clamp_to_edge": 0x812F,
    "clamp_to_border": 0x812D,
    "mirrored_repeat": 0x8370,
    "mirror_clamp": 0x8742,
    "mirror_clamp_to_edge": 0x8743,
    "mirror_clamp_to_border": 0x8912,
}
ENVIRONMENT = {
    "MESA_SHADER_CACHE_DISABLE": "true",
    "MESA_GLSL_VERSION_OVERRIDE": "330",
    "MESA_GL_VERSION_OVERRIDE": "3.3COMPAT",
    "GALLIUM_THREAD": "0",
    "VC4_DEBUG": "shaderdb",
    "ETNA_MESA_DEBUG": "shaderdb",
    "ETNA_SHIM_GPU": "GC2000",
    "FD_MESA_DEBUG": "shaderdb,serialc",
    "FD_GPU_ID": "630",
}
GC2000_INSTRUCTIONS = 256


class Driver(NamedTuple):
    title: str
    gpu: str
    shim: str
    loader: str
    modes: list[str]
    # Mesa's own way with `clamp`, unless that is to ignore its border.
    has_clamp: bool = True
    # As the NIR pass asks for by itself.
    queries_lod: bool = False


BORDERED_MIRRORS = ["mirror_clamp", "mirror_clamp_to_border"]
VC4 = Driver("vc4", "broadcom-vc4", "vc4", "vc4", ["clamp", "mirror_clamp_to_edge", *BORDERED_MIRRORS])
V3D = Driver("v3d", "broadcom-v3d", "v3d", "v3d", ["clamp", *BORDERED_MIRRORS], queries_lod=True)
A630 = Driver("Adreno 630", "adreno-a6xx", "freedreno", "msm", ["clamp", *BORDERED_MIRRORS], queries_lod=True)
GC2000 = Driver(
    "GC2000", "vivante-gc2000", "etnaviv", "etnaviv",
    ["clamp", "clamp_to_border", "mirror_clamp_to_edge", *BORDERED_MIRRORS], has_clamp=False,
)

# The most instructions for one lookup: exact, and fast.
TARGETS = {
    ("vc4", "clamp"): (55, 21),
    ("v3d", "clamp"): (24, 17),
    ("Adreno 630", "clamp"): (20, 15),
    ("GC2000", "clamp"): (38, 26),
    ("GC2000", "clamp_to_border"): (38, 26),
    ("GC2000", "mirror_clamp_to_edge"): (43, 4),
}


class Compiled(NamedTuple):
    """The counts are 0 if the driver gave no fragment shader."""

    instructions: int = 0
    threads: int = 0


def shaders(functions: str, call: str, lookups: int, wrap: str) -> dict[str, Any]:
    """Each lookup has its own texture, varying and uniforms, as the layers of a material have."""
    each = range(lookups)
    varyings = ", ".join(f"coord{index}" for index in each)
    moves = "".join(f"coord{index} = corner.xy * {index + 1}.0; " for index in each)
    samplers = ", ".join(f"tex{index}" for index in each)
    total = " + ".join(f"{call.format(index)}(tex{index}, coord{index})" for index in each)
    return {
        "vertex": f"#version 330\nin vec4 corner; out vec2 {varyings};\n"
        f"void main() {{ gl_Position = corner; {moves}}}",
        "fragment": f"#version 330\n{functions}\nuniform sampler2D {samplers}; in vec2 {varyings}; out vec4 color;\n"
        f"void main() {{ color = {total}; }}",
        "textures": lookups,
        "wrap": ENUMS[wrap],
    }


class Bench:
    def __init__(self, texaddr: str, mesa: Path, scratch: Path) -> None:
        self.texaddr = texaddr
        self.mesa = mesa
        self.one_core = scratch / "one_core.so"
        warnings = ["-Wall", "-Wextra", "-Werror"]
        subprocess.run(["cc", "-shared", "-fPIC", *warnings, HERE / "one_core.c", "-o", self.one_core, "-ldl"], check=True)

    def built(self, name: str) -> Path:
        found = next(self.mesa.glob(f"src/**/{name}"), None)
        if not found:
            sys.exit(f"{self.mesa} has no {name}.\n\n{__doc__}")
        return found

    def lower(self, driver: Driver, mode: str, lookups: int, fast: bool) -> list[dict[str, Any]]:
        state = {"wrap_s": mode, "wrap_t": mode, "filter": "linear", "min_mip_filter": "linear", "fast": fast}
        case = {"gpu": driver.gpu, "device": {"query_lod": driver.queries_lod}, "state": state, "lookups": lookups}
        lines = "".join(json.dumps({**case, "prefix": f"layer{index}"}) + "\n" for index in range(lookups))
        command = [self.texaddr, "lower", "--batch", "-"]
        printed = subprocess.run(command, input=lines, capture_output=True, text=True, check=True).stdout
        return [json.loads(line) for line in printed.splitlines()]

    def compile(self, driver: Driver, job: dict[str, Any]) -> Compiled:
        preloads = [self.one_core] * (driver is GC2000) + [self.built(f"lib{driver.shim}_noop_drm_shim.so")]
        own = {"LD_PRELOAD": " ".join(map(str, preloads)), "MESA_LOADER_DRIVER_OVERRIDE": driver.loader}
        command = [sys.executable, str(HERE / "gl_compiler.py"), str(self.built("libEGL.so.1"))]
        environment = {**os.environ, **ENVIRONMENT, **own}
        # A first draw takes the messages about the driver's own shaders for blits.
        jobs = [shaders("", "0.5 * texture", 1, "clamp_to_edge"), job]
        done = subprocess.run(command, input="\n".join(map(json.dumps, jobs)), capture_output=True, text=True, env=environment)
        if done.returncode:
            sys.exit(f"{driver.title} failed:\n{done.stderr}")
        pattern = r"FRAG\w* shader: (\d+) inst\w*,(?: (\d+) threads)?"
        counts = re.findall(pattern, "\n".join(json.loads(done.stdout.splitlines()[-1])))
        return Compiled(*(int(count or 0) for count in counts[-1])) if counts else Compiled()

    def native(self, driver: Driver, mode: str, lookups: int) -> Compiled:
        return self.compile(driver, shaders("", "texture", lookups, mode))

    def lowered(self, driver: Driver, mode: str, lookups: int, fast: bool) -> tuple[Compiled, dict[str, Any]]:
        """With texaddr's answer for one of the lookups."""
        answers = self.lower(driver, mode, lookups, fast)
        functions = "".join(answer["source"] for answer in answers)
        job = shaders(functions, "layer{}_sample", lookups, answers[0]["sampler"]["wrap_s"])
        return self.compile(driver, job), answers[0]


def cell(compiled: Compiled, driver: Driver, answer: dict[str, Any] | None = None) -> str:
    notes = ["one thread"] * (driver is VC4 and compiled.threads == 1)
    reason = (answer or {}).get("approximation")
    notes += [f"as `{reason}`"] * (reason in ("fast", "over_budget"))
    return ", ".join([str(compiled.instructions or "does not compile"), *notes])


def table(bench: Bench, lookups: int, drivers: list[Driver]) -> list[str]:
    """Prints one table, and returns what misses its target."""
    misses = []
    print(f"\n| Trilinear, {lookups} lookup{'s' * (lookups > 1)} | Mesa | Exact | `fast` |\n|---|---|---|---|")
    for driver in drivers:
        for mode in driver.modes:
            row = f"{driver.title}, `{mode}`"
            has_own = mode == "clamp" and driver.has_clamp
            cells = [cell(bench.native(driver, mode, lookups), driver) if has_own else "none"]
            for fast in False, True:
                compiled, answer = bench.lowered(driver, mode, lookups, fast)
                cells.append(cell(compiled, driver, answer if not fast or answer["approximation"] != "fast" else None))
                misses += [f"{row}, {lookups} lookups: {miss}" for miss in judge(driver, mode, lookups, fast, compiled, answer)]
            print(f"| {row} | {' | '.join(cells)} |", flush=True)
    return misses


def judge(driver: Driver, mode: str, lookups: int, fast: bool, compiled: Compiled, answer: dict[str, Any]) -> list[str]:
    most = TARGETS.get((driver.title, mode), (0, 0))[fast]
    estimate = lookups * (answer["instructions"] + 2)
    faults = {
        "it does not compile": not compiled.instructions,
        f"the target is {most}": lookups == 1 and 0 < most < compiled.instructions,
        "vc4 lost a thread": driver is VC4 and mode == "clamp" and compiled.threads < 2,
        "it is too long": driver is GC2000 and compiled.instructions > GC2000_INSTRUCTIONS,
        f"the budget's estimate is only {estimate}": driver is GC2000 and compiled.instructions > estimate,
    }
    return [fault for fault, is_found in faults.items() if is_found]


def main() -> None:
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(sys.argv[1], Path(sys.argv[2]).resolve(), Path(scratch))
        every = [VC4, V3D, A630, GC2000]
        misses = table(bench, 1, every) + table(bench, 4, every) + table(bench, 8, [GC2000])
    print("", *(f"Missed: {miss}" for miss in misses) if misses else ["Every target is met."], sep="\n")
    sys.exit(bool(misses))


if __name__ == "__main__":
    main()
