// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Just enough Vulkan to draw a scenario on lavapipe. Objects live until the process ends.

mod pipeline;
mod resources;
mod validation;

use std::process::Command;

use ash::vk;
use resources::region;
use texaddr::gpu::{Capabilities, Gpu};
use texaddr::lower::ResultType;
use texaddr::state::{Color, Target, View};

use crate::scenario::Scenario;
use crate::support::run_command;

/// Each vertex is a position and the program's five inputs.
const VERTEX_SHADER: &str = "#version 450
layout(binding = 2) uniform Vertices { vec4 data[288]; };
layout(location = 0) out vec4 operands[5];
void main() {
   gl_Position = data[6 * gl_VertexIndex];
   for (int i = 0; i < 5; i++) operands[i] = data[6 * gl_VertexIndex + 1 + i];
}";
/// The side of the square of pixels that each lookup's triangle lies in.
const CELL: u32 = 4;

/// The `vulkan` target with the extensions that the device is opened with.
pub fn with_every_extension() -> Gpu {
    let gpu = Gpu::named("vulkan").unwrap();
    let mut device = gpu.device();
    device.capabilities |= Capabilities::REDUCTION
        | Capabilities::NON_SEAMLESS_CUBE_MAP
        | Capabilities::BORDER_COLOR_SWIZZLE;
    gpu.with_device(&device).unwrap()
}

pub struct Vulkan {
    _entry: ash::Entry,
    device: ash::Device,
    vertex_shader: vk::ShaderModule,
}

impl Vulkan {
    pub fn open() -> Self {
        Self::open_with(false)
    }

    pub fn open_validated() -> Self {
        Self::open_with(true)
    }

    fn open_with(validates: bool) -> Self {
        let compiled = tempfile::NamedTempFile::new().unwrap();
        run_command(
            Command::new("glslangValidator")
                .args(["-V", "--stdin", "-S", "vert", "-o"])
                .arg(compiled.path()),
            VERTEX_SHADER.as_bytes(),
        )
        .good();
        let code = ash::util::read_spv(&mut compiled.as_file()).unwrap();
        // SAFETY: each structure is filled as the Vulkan specification asks, and outlives its call.
        unsafe {
            let entry = ash::Entry::load().unwrap();
            let application = vk::ApplicationInfo::default().api_version(vk::API_VERSION_1_3);
            let (layers, debugging) =
                ([validation::LAYER.as_ptr()], [ash::ext::debug_utils::NAME.as_ptr()]);
            let info = vk::InstanceCreateInfo::default()
                .application_info(&application)
                .enabled_layer_names(&layers[..usize::from(validates)])
                .enabled_extension_names(&debugging);
            let instance = entry.create_instance(&info, None).unwrap();
            validation::listen(&entry, &instance);
            let is_software = |device: &vk::PhysicalDevice| {
                instance.get_physical_device_properties(*device).device_type
                    == vk::PhysicalDeviceType::CPU
            };
            let physical = instance
                .enumerate_physical_devices()
                .unwrap()
                .into_iter()
                .find(is_software)
                .expect("lavapipe is installed");
            let (queues, extensions) = (
                [vk::DeviceQueueCreateInfo::default().queue_priorities(&[1.0])],
                [
                    ash::ext::custom_border_color::NAME,
                    ash::ext::non_seamless_cube_map::NAME,
                    ash::ext::border_color_swizzle::NAME,
                ]
                .map(|name| name.as_ptr()),
            );
            let features = instance.get_physical_device_features(physical);
            let mut mirror = vk::PhysicalDeviceVulkan12Features::default()
                .sampler_mirror_clamp_to_edge(true)
                .sampler_filter_minmax(true);
            let mut seams = vk::PhysicalDeviceNonSeamlessCubeMapFeaturesEXT::default()
                .non_seamless_cube_map(true);
            let mut swizzles = vk::PhysicalDeviceBorderColorSwizzleFeaturesEXT::default()
                .border_color_swizzle(true);
            let mut rendering =
                vk::PhysicalDeviceVulkan13Features::default().dynamic_rendering(true);
            let mut border = vk::PhysicalDeviceCustomBorderColorFeaturesEXT::default()
                .custom_border_colors(true);
            let info = vk::DeviceCreateInfo::default()
                .queue_create_infos(&queues)
                .enabled_extension_names(&extensions)
                .enabled_features(&features);
            let device = instance
                .create_device(
                    physical,
                    &info
                        .push_next(&mut mirror)
                        .push_next(&mut rendering)
                        .push_next(&mut border)
                        .push_next(&mut seams)
                        .push_next(&mut swizzles),
                    None,
                )
                .unwrap();
            let vertex_shader = device
                .create_shader_module(&vk::ShaderModuleCreateInfo::default().code(&code), None)
                .unwrap();
            Self { _entry: entry, device, vertex_shader }
        }
    }

    /// Each lookup gets a triangle, whose first pixel has its coordinate and its derivatives.
    pub fn run(&self, scenario: &Scenario<'_>) -> Vec<Color> {
        let (device, view, count) =
            (&self.device, scenario.image.view(), scenario.lookups.len() as u32);
        let target = View::new(
            Target::D2,
            format!("rgba32_{}", ResultType::of(view.format)).parse().unwrap(),
            [CELL * count, CELL, 1],
        );
        let area = vk::Rect2D::default().extent(vk::Extent2D { width: CELL * count, height: CELL });
        let (results, mapped) = self.buffer(&vec![0; (16 * CELL * CELL * count) as usize]);
        // SAFETY: the commands follow the specification's order, and the results are read once the
        // device is idle, within the buffer's length.
        unsafe {
            let pool =
                device.create_command_pool(&vk::CommandPoolCreateInfo::default(), None).unwrap();
            let commands = device
                .allocate_command_buffers(
                    &vk::CommandBufferAllocateInfo::default()
                        .command_pool(pool)
                        .command_buffer_count(1),
                )
                .unwrap()[0];
            device.begin_command_buffer(commands, &vk::CommandBufferBeginInfo::default()).unwrap();
            let (texture, drawn) = (
                self.image(commands, view, vk::ImageUsageFlags::SAMPLED),
                self.image(commands, &target, vk::ImageUsageFlags::COLOR_ATTACHMENT),
            );
            for level in 0..view.levels {
                device.cmd_copy_buffer_to_image(
                    commands,
                    self.buffer(scenario.image.bytes(level)).0,
                    texture.0,
                    vk::ImageLayout::GENERAL,
                    &[region(view, level)],
                );
            }
            self.barrier(commands, &[]);
            let attachments = [vk::RenderingAttachmentInfo::default()
                .image_view(drawn.1)
                .image_layout(vk::ImageLayout::GENERAL)];
            device.cmd_begin_rendering(
                commands,
                &vk::RenderingInfo::default()
                    .render_area(area)
                    .layer_count(1)
                    .color_attachments(&attachments),
            );
            let layout = self.bind(commands, scenario, texture.1);
            device.cmd_bind_pipeline(
                commands,
                vk::PipelineBindPoint::GRAPHICS,
                self.pipeline(scenario, layout, &target, area),
            );
            device.cmd_draw(commands, 3 * count, 1, 0, 0);
            device.cmd_end_rendering(commands);
            self.barrier(commands, &[]);
            device.cmd_copy_image_to_buffer(
                commands,
                drawn.0,
                vk::ImageLayout::GENERAL,
                results,
                &[region(&target, 0)],
            );
            device.end_command_buffer(commands).unwrap();
            device
                .queue_submit(
                    device.get_device_queue(0, 0),
                    &[vk::SubmitInfo::default().command_buffers(&[commands])],
                    vk::Fence::null(),
                )
                .unwrap();
            device.device_wait_idle().unwrap();
            (0..count as usize)
                .map(|index| mapped.cast::<Color>().add(CELL as usize * index).read_unaligned())
                .collect()
        }
    }
}
