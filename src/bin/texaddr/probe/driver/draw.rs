// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Runs a fragment shader over a float target, and reads it back.

use anyhow::{anyhow, ensure, Result};
use glow::HasContext;
use texaddr::state::{Color, Image};

use super::Driver;

impl Driver {
    /// Builds and selects a program that covers the viewport. The fragment shader, which starts
    /// with its `#version` line, finds the texture as `tex` and its inputs as `inputs`.
    pub fn use_program(&self, fragment: &str) -> Result<glow::Program> {
        let gl = &self.gl;
        let version = fragment.lines().next().unwrap_or_default();
        let input = if version == "#version 100" { "attribute" } else { "in" };
        let vertex = format!(
            "{version}\n{input} vec2 corner;\n\
             void main() {{ gl_Position = vec4(corner, 0.0, 1.0); }}\n"
        );
        // SAFETY: the context is current, and every object is made here.
        unsafe {
            let program = gl.create_program().map_err(anyhow::Error::msg)?;
            for (stage, source) in
                [(glow::VERTEX_SHADER, vertex.as_str()), (glow::FRAGMENT_SHADER, fragment)]
            {
                let shader = gl.create_shader(stage).map_err(anyhow::Error::msg)?;
                gl.shader_source(shader, source);
                gl.compile_shader(shader);
                ensure!(
                    gl.get_shader_compile_status(shader),
                    "{}\n{source}",
                    gl.get_shader_info_log(shader)
                );
                gl.attach_shader(program, shader);
                gl.delete_shader(shader);
            }
            gl.bind_attrib_location(program, 0, "corner");
            gl.link_program(program);
            ensure!(gl.get_program_link_status(program), "{}", gl.get_program_info_log(program));
            gl.use_program(Some(program));
            gl.uniform_1_i32(gl.get_uniform_location(program, "inputs").as_ref(), 1);
            Ok(program)
        }
    }

    /// Runs `work`, in which [`Driver::draw`] fills a float target of this size, and reads the
    /// target back. `inputs` is an RGBA32F image for unit 1.
    pub fn with_target(
        &self,
        [width, height]: [u32; 2],
        inputs: &Image,
        work: impl FnOnce(),
    ) -> Result<Vec<Color>> {
        let gl = &self.gl;
        let inputs = self.upload(1, inputs)?;
        let corners: Vec<u8> = [-1f32, -1.0, 3.0, -1.0, -1.0, 3.0]
            .iter()
            .flat_map(|value| value.to_ne_bytes())
            .collect();
        let mut bytes = vec![0; 16 * width as usize * height as usize];
        // SAFETY: the context is current, every object is made here, and `bytes` holds the whole target.
        unsafe {
            let made = (|| {
                Ok((
                    gl.create_framebuffer()?,
                    gl.create_renderbuffer()?,
                    gl.create_vertex_array()?,
                    gl.create_buffer()?,
                ))
            })();
            let (framebuffer, storage, array, buffer) =
                made.map_err(|error: String| anyhow!(error))?;
            gl.bind_renderbuffer(glow::RENDERBUFFER, Some(storage));
            gl.renderbuffer_storage(glow::RENDERBUFFER, glow::RGBA32F, width as i32, height as i32);
            gl.bind_framebuffer(glow::FRAMEBUFFER, Some(framebuffer));
            gl.framebuffer_renderbuffer(
                glow::FRAMEBUFFER,
                glow::COLOR_ATTACHMENT0,
                glow::RENDERBUFFER,
                Some(storage),
            );
            gl.viewport(0, 0, width as i32, height as i32);
            gl.bind_vertex_array(Some(array));
            gl.bind_buffer(glow::ARRAY_BUFFER, Some(buffer));
            gl.buffer_data_u8_slice(glow::ARRAY_BUFFER, &corners, glow::STATIC_DRAW);
            gl.vertex_attrib_pointer_f32(0, 2, glow::FLOAT, false, 0, 0);
            gl.enable_vertex_attrib_array(0);
            work();
            gl.read_pixels(
                0,
                0,
                width as i32,
                height as i32,
                glow::RGBA,
                glow::FLOAT,
                glow::PixelPackData::Slice(Some(&mut bytes)),
            );
            gl.delete_framebuffer(framebuffer);
            gl.delete_renderbuffer(storage);
            gl.delete_vertex_array(array);
            gl.delete_buffer(buffer);
            gl.delete_texture(inputs);
            gl.active_texture(glow::TEXTURE0);
        }
        self.check("drawing to a float target")?;
        let word = |bytes: &[u8], index: usize| {
            u32::from_ne_bytes(std::array::from_fn(|byte| bytes[4 * index + byte]))
        };
        Ok(bytes
            .chunks_exact(16)
            .map(|pixel| Color([0, 1, 2, 3].map(|index| word(pixel, index))))
            .collect())
    }

    /// Draws once, and waits until that is done.
    pub fn draw(&self) {
        // SAFETY: the context is current. Without the buffer of `with_target` no attribute is
        // enabled, so nothing is read.
        unsafe {
            self.gl.draw_arrays(glow::TRIANGLES, 0, 3);
            self.gl.finish();
        }
    }
}
