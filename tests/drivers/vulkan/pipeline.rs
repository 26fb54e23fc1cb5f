// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The pipeline that runs a program, and what is bound to it.

use ash::vk;
use texaddr::lower::Uniform;
use texaddr::state::View;

use super::resources::format_of;
use super::{Vulkan, CELL};
use crate::scenario::{inputs, Scenario};

fn bytes_of(words: impl IntoIterator<Item = u32>) -> Vec<u8> {
    words.into_iter().flat_map(u32::to_ne_bytes).collect()
}

impl Vulkan {
    pub(super) fn pipeline(
        &self,
        scenario: &Scenario<'_>,
        layout: vk::PipelineLayout,
        target: &View,
        area: vk::Rect2D,
    ) -> vk::Pipeline {
        let code = scenario.program.spirv().unwrap();
        let viewports = [vk::Viewport::default()
            .width(area.extent.width as f32)
            .height(area.extent.height as f32)
            .max_depth(1.0)];
        let (formats, scissors) = ([format_of(target)], [area]);
        let blends = [vk::PipelineColorBlendAttachmentState::default()
            .color_write_mask(vk::ColorComponentFlags::RGBA)];
        let (input, blend) = (
            vk::PipelineVertexInputStateCreateInfo::default(),
            vk::PipelineColorBlendStateCreateInfo::default().attachments(&blends),
        );
        let assembly = vk::PipelineInputAssemblyStateCreateInfo::default()
            .topology(vk::PrimitiveTopology::TRIANGLE_LIST);
        let viewport = vk::PipelineViewportStateCreateInfo::default()
            .viewports(&viewports)
            .scissors(&scissors);
        let raster = vk::PipelineRasterizationStateCreateInfo::default().line_width(1.0);
        let samples = vk::PipelineMultisampleStateCreateInfo::default()
            .rasterization_samples(vk::SampleCountFlags::TYPE_1);
        let mut rendering =
            vk::PipelineRenderingCreateInfo::default().color_attachment_formats(&formats);
        // SAFETY: each structure is valid and outlives its call, and spirv-val accepts the module.
        unsafe {
            let fragment = self
                .device
                .create_shader_module(&vk::ShaderModuleCreateInfo::default().code(&code), None)
                .unwrap();
            let stages = [
                (vk::ShaderStageFlags::VERTEX, self.vertex_shader),
                (vk::ShaderStageFlags::FRAGMENT, fragment),
            ]
            .map(|(stage, module)| {
                vk::PipelineShaderStageCreateInfo::default()
                    .stage(stage)
                    .module(module)
                    .name(c"main")
            });
            let info = vk::GraphicsPipelineCreateInfo::default()
                .stages(&stages)
                .layout(layout)
                .vertex_input_state(&input)
                .input_assembly_state(&assembly);
            let info = info
                .viewport_state(&viewport)
                .rasterization_state(&raster)
                .multisample_state(&samples)
                .color_blend_state(&blend);
            self.device
                .create_graphics_pipelines(
                    vk::PipelineCache::null(),
                    &[info.push_next(&mut rendering)],
                    None,
                )
                .unwrap()[0]
        }
    }

    pub(super) fn bind(
        &self,
        commands: vk::CommandBuffer,
        scenario: &Scenario<'_>,
        texture: vk::ImageView,
    ) -> vk::PipelineLayout {
        let count = scenario.lookups.len() as f32;
        let vertex = |index: usize, [x, y]: [f32; 2]| {
            let position = [2.0 * (index as f32 + x) / count - 1.0, 2.0 * y - 1.0, 0.0, 1.0];
            [position]
                .into_iter()
                .chain(inputs(
                    &scenario.lookups[index],
                    x * CELL as f32 - 0.5,
                    y * CELL as f32 - 0.5,
                ))
                .flatten()
        };
        let vertices = (0..scenario.lookups.len()).flat_map(|index| {
            [[0.0, 0.0], [1.0, 0.0], [0.0, 1.0]]
                .into_iter()
                .flat_map(move |corner| vertex(index, corner))
        });
        let blocks = [
            bytes_of(
                Uniform::ALL.iter().flat_map(|uniform| scenario.plan.uniforms.get(*uniform).0),
            ),
            bytes_of(vertices.map(f32::to_bits)),
        ];
        let buffers = blocks.map(|bytes| {
            [vk::DescriptorBufferInfo::default()
                .buffer(self.buffer(&bytes).0)
                .range(vk::WHOLE_SIZE)]
        });
        let image = [vk::DescriptorImageInfo {
            sampler: self.sampler(scenario),
            image_view: texture,
            image_layout: vk::ImageLayout::GENERAL,
        }];
        let types = [
            vk::DescriptorType::COMBINED_IMAGE_SAMPLER,
            vk::DescriptorType::UNIFORM_BUFFER,
            vk::DescriptorType::UNIFORM_BUFFER,
        ];
        let binding = |index: u32| {
            vk::DescriptorSetLayoutBinding::default()
                .binding(index)
                .descriptor_type(types[index as usize])
                .descriptor_count(1)
                .stage_flags(vk::ShaderStageFlags::ALL)
        };
        let sizes = types.map(|ty| vk::DescriptorPoolSize { ty, descriptor_count: 1 });
        // SAFETY: each structure is valid and outlives its call, and `commands` is recording.
        unsafe {
            let layouts = [self
                .device
                .create_descriptor_set_layout(
                    &vk::DescriptorSetLayoutCreateInfo::default().bindings(&[0, 1, 2].map(binding)),
                    None,
                )
                .unwrap()];
            let pool = self
                .device
                .create_descriptor_pool(
                    &vk::DescriptorPoolCreateInfo::default().max_sets(1).pool_sizes(&sizes),
                    None,
                )
                .unwrap();
            let sets = self
                .device
                .allocate_descriptor_sets(
                    &vk::DescriptorSetAllocateInfo::default()
                        .descriptor_pool(pool)
                        .set_layouts(&layouts),
                )
                .unwrap();
            let write = |index: u32| {
                vk::WriteDescriptorSet::default()
                    .dst_set(sets[0])
                    .dst_binding(index)
                    .descriptor_type(types[index as usize])
            };
            self.device.update_descriptor_sets(
                &[
                    write(0).image_info(&image),
                    write(1).buffer_info(&buffers[0]),
                    write(2).buffer_info(&buffers[1]),
                ],
                &[],
            );
            let layout = self
                .device
                .create_pipeline_layout(
                    &vk::PipelineLayoutCreateInfo::default().set_layouts(&layouts),
                    None,
                )
                .unwrap();
            self.device.cmd_bind_descriptor_sets(
                commands,
                vk::PipelineBindPoint::GRAPHICS,
                layout,
                0,
                &sets,
                &[],
            );
            layout
        }
    }
}
