# Copyright 2026 The texaddr contributors
# SPDX-License-Identifier: MIT

"""Draws with fragment shaders, and prints what the driver's compiler says of each.

benches/compilers.py runs this under drm-shim, with the path of libEGL as its argument. Each line of
input is a JSON object with a `vertex` and a `fragment` shader, a count of `textures` and GL's enum
for their `wrap`. Each line of output is the list of the driver's debug messages.
"""

import ctypes
import json
import sys
from ctypes import c_char_p, c_float, c_int, c_uint, c_void_p
from typing import Any

EGL_PLATFORM_SURFACELESS = 0x31DD
EGL_OPENGL_API = 0x30A2
GL_TRIANGLES = 4
GL_TEXTURE_2D = 0x0DE1
GL_DONT_CARE = 0x1100
GL_UNSIGNED_BYTE = 0x1401
GL_FLOAT = 0x1406
GL_RGBA = 0x1908
GL_LINEAR_MIPMAP_LINEAR = 0x2703
GL_TEXTURE_MIN_FILTER = 0x2801
GL_TEXTURE_WRAP_S = 0x2802
GL_TEXTURE_WRAP_T = 0x2803
GL_DEBUG_OUTPUT_SYNCHRONOUS = 0x8242
GL_TEXTURE0 = 0x84C0
GL_FRAGMENT_SHADER = 0x8B30
GL_VERTEX_SHADER = 0x8B31
GL_LINK_STATUS = 0x8B82
GL_COLOR_ATTACHMENT0 = 0x8CE0
GL_FRAMEBUFFER = 0x8D40
GL_DEBUG_OUTPUT = 0x92E0

SIDE = 64
DebugCallback = ctypes.CFUNCTYPE(None, c_uint, c_uint, c_uint, c_uint, c_int, c_char_p, c_void_p)


class Context:
    """A desktop GL context with a render target and a triangle."""

    def __init__(self, library: str) -> None:
        self.egl = ctypes.CDLL(library)
        self.egl.eglGetProcAddress.restype = c_void_p
        self.messages: list[str] = []
        display = c_void_p(self.call("eglGetPlatformDisplayEXT", EGL_PLATFORM_SURFACELESS, None, None))
        if not self.egl.eglInitialize(display, None, None) or not self.egl.eglBindAPI(EGL_OPENGL_API):
            sys.exit("EGL did not start: this Mesa needs the driver, and desktop GL")
        context = c_void_p(self.call("eglCreateContext", display, None, None, None))
        if not context:
            sys.exit("EGL gave no context")
        self.call("eglMakeCurrent", display, None, None, context)

        self.callback = DebugCallback(lambda *event: self.messages.append(event[5].decode()))
        self.call("glEnable", GL_DEBUG_OUTPUT)
        self.call("glEnable", GL_DEBUG_OUTPUT_SYNCHRONOUS)
        self.call("glDebugMessageControl", GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE, 0, None, 1)
        self.call("glDebugMessageCallback", self.callback, None)

        self.call("glBindFramebuffer", GL_FRAMEBUFFER, self.generate("glGenFramebuffers"))
        self.call("glFramebufferTexture2D", GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, self.texture(), 0)
        self.call("glViewport", 0, 0, SIDE, SIDE)
        self.corners = (c_float * 6)(-1, -1, 3, -1, -1, 3)
        self.call("glVertexAttribPointer", 0, 2, GL_FLOAT, 0, 0, self.corners)
        self.call("glEnableVertexAttribArray", 0)

    def call(self, name: str, *arguments: Any) -> int:
        function = ctypes.cast(self.egl.eglGetProcAddress(name.encode()), ctypes.CFUNCTYPE(c_void_p))
        return int(function(*arguments) or 0)

    def generate(self, function: str) -> int:
        name = c_uint()
        self.call(function, 1, ctypes.byref(name))
        return name.value

    def texture(self) -> int:
        """Binds a new RGBA8 texture with every level."""
        name = self.generate("glGenTextures")
        self.call("glBindTexture", GL_TEXTURE_2D, name)
        for level in range(SIDE.bit_length()):
            side = SIDE >> level
            self.call("glTexImage2D", GL_TEXTURE_2D, level, GL_RGBA, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, None)
        return name

    def use_program(self, vertex: str, fragment: str) -> c_uint:
        program = c_uint(self.call("glCreateProgram"))
        for stage, source in (GL_VERTEX_SHADER, vertex), (GL_FRAGMENT_SHADER, fragment):
            shader = c_uint(self.call("glCreateShader", stage))
            self.call("glShaderSource", shader, 1, (c_char_p * 1)(source.encode()), None)
            self.call("glCompileShader", shader)
            self.call("glAttachShader", program, shader)
        self.call("glLinkProgram", program)
        linked = c_int()
        self.call("glGetProgramiv", program, GL_LINK_STATUS, ctypes.byref(linked))
        if not linked.value:
            sys.exit("a shader did not link:\n" + "\n".join(self.messages))
        self.call("glUseProgram", program)
        return program

    def compile(self, job: dict[str, Any]) -> list[str]:
        """Drivers compile for the sampler state at a draw, so the last messages are the ones that count."""
        self.messages = []
        program = self.use_program(job["vertex"], job["fragment"])
        for unit in range(job["textures"]):
            self.call("glActiveTexture", GL_TEXTURE0 + unit)
            self.texture()
            self.call("glTexParameteri", GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR)
            for axis in GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T:
                self.call("glTexParameteri", GL_TEXTURE_2D, axis, job["wrap"])
            location = c_int(self.call("glGetUniformLocation", program, f"tex{unit}".encode()))
            self.call("glUniform1i", location, unit)
        self.call("glDrawArrays", GL_TRIANGLES, 0, 3)
        self.call("glFlush")
        return self.messages


def main() -> None:
    context = Context(sys.argv[1])
    for line in sys.stdin:
        print(json.dumps(context.compile(json.loads(line))), flush=True)


if __name__ == "__main__":
    main()
