// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Buffers, images and samplers.

use ash::vk;
use texaddr::state::{BaseFormat, Target, View};

use super::{with_every_extension, Vulkan};
use crate::scenario::{as_on_mesa, Scenario};

pub(super) fn format_of(view: &View) -> vk::Format {
    match view.format.to_string().as_str() {
        "z16_unorm" => vk::Format::D16_UNORM,
        "z32_float" => vk::Format::D32_SFLOAT,
        "rgba32_uint" => vk::Format::R32G32B32A32_UINT,
        "rgba32_sint" => vk::Format::R32G32B32A32_SINT,
        "rgba8_unorm" => vk::Format::R8G8B8A8_UNORM,
        "rgba8_snorm" => vk::Format::R8G8B8A8_SNORM,
        "rgba8_uint" => vk::Format::R8G8B8A8_UINT,
        "rgba8_sint" => vk::Format::R8G8B8A8_SINT,
        _ => vk::Format::R32G32B32A32_SFLOAT,
    }
}

fn aspect_of(view: &View) -> vk::ImageAspectFlags {
    if view.format.base() == BaseFormat::Depth {
        vk::ImageAspectFlags::DEPTH
    } else {
        vk::ImageAspectFlags::COLOR
    }
}

pub(super) fn region(view: &View, level: u32) -> vk::BufferImageCopy {
    let (size, axes) = (view.level_size(level), view.target.axes());
    let [width, height, depth] = [0, 1, 2].map(|axis| if axis < axes { size[axis] } else { 1 });
    let layers = vk::ImageSubresourceLayers {
        aspect_mask: aspect_of(view),
        mip_level: level,
        base_array_layer: 0,
        layer_count: *size.get(axes).unwrap_or(&1),
    };
    vk::BufferImageCopy::default().image_subresource(layers).image_extent(vk::Extent3D {
        width,
        height,
        depth,
    })
}

impl Vulkan {
    fn allocate(&self, size: u64) -> vk::DeviceMemory {
        let info = vk::MemoryAllocateInfo::default().allocation_size(size);
        // SAFETY: the structure is valid.
        unsafe { self.device.allocate_memory(&info, None).unwrap() }
    }

    /// A buffer with these bytes, and its mapping. lavapipe's one memory type is host-coherent.
    pub(super) fn buffer(&self, bytes: &[u8]) -> (vk::Buffer, *const u8) {
        let usage = vk::BufferUsageFlags::UNIFORM_BUFFER
            | vk::BufferUsageFlags::TRANSFER_SRC
            | vk::BufferUsageFlags::TRANSFER_DST;
        // SAFETY: the memory is at least as long as the bytes, and is bound and mapped before use.
        unsafe {
            let buffer = self
                .device
                .create_buffer(
                    &vk::BufferCreateInfo::default().size(bytes.len() as u64).usage(usage),
                    None,
                )
                .unwrap();
            let size = self.device.get_buffer_memory_requirements(buffer).size;
            let memory = self.allocate(size);
            self.device.bind_buffer_memory(buffer, memory, 0).unwrap();
            let mapped = self
                .device
                .map_memory(memory, 0, size, vk::MemoryMapFlags::empty())
                .unwrap()
                .cast::<u8>();
            mapped.copy_from(bytes.as_ptr(), bytes.len());
            (buffer, mapped)
        }
    }

    pub(super) fn image(
        &self,
        commands: vk::CommandBuffer,
        view: &View,
        usage: vk::ImageUsageFlags,
    ) -> (vk::Image, vk::ImageView) {
        let (whole, view_type) = (
            region(view, 0),
            match view.target {
                Target::D1 => vk::ImageViewType::TYPE_1D,
                Target::D3 => vk::ImageViewType::TYPE_3D,
                Target::Cube => vk::ImageViewType::CUBE,
                Target::D1Array => vk::ImageViewType::TYPE_1D_ARRAY,
                Target::D2Array => vk::ImageViewType::TYPE_2D_ARRAY,
                Target::CubeArray => vk::ImageViewType::CUBE_ARRAY,
                _ => vk::ImageViewType::TYPE_2D,
            },
        );
        let layers = whole.image_subresource.layer_count;
        let info = vk::ImageCreateInfo::default()
            .flags(if view.target.is_cube() {
                vk::ImageCreateFlags::CUBE_COMPATIBLE
            } else {
                vk::ImageCreateFlags::empty()
            })
            .image_type(vk::ImageType::from_raw(view.target.axes() as i32 - 1))
            .format(format_of(view))
            .extent(whole.image_extent)
            .mip_levels(view.levels)
            .array_layers(layers)
            .samples(vk::SampleCountFlags::TYPE_1)
            .usage(usage | vk::ImageUsageFlags::TRANSFER_SRC | vk::ImageUsageFlags::TRANSFER_DST);
        let range = vk::ImageSubresourceRange::default()
            .aspect_mask(aspect_of(view))
            .level_count(view.levels)
            .layer_count(layers);
        // SAFETY: the image is bound to memory of its size, and `commands` is recording.
        unsafe {
            let image = self.device.create_image(&info, None).unwrap();
            let size = self.device.get_image_memory_requirements(image).size;
            self.device.bind_image_memory(image, self.allocate(size), 0).unwrap();
            self.barrier(
                commands,
                &[vk::ImageMemoryBarrier::default()
                    .image(image)
                    .subresource_range(range)
                    .new_layout(vk::ImageLayout::GENERAL)],
            );
            let info = vk::ImageViewCreateInfo::default()
                .image(image)
                .view_type(view_type)
                .format(format_of(view))
                .subresource_range(range);
            (image, self.device.create_image_view(&info, None).unwrap())
        }
    }

    pub(super) fn barrier(
        &self,
        commands: vk::CommandBuffer,
        images: &[vk::ImageMemoryBarrier<'_>],
    ) {
        let (all, any) = (
            vk::PipelineStageFlags::ALL_COMMANDS,
            vk::AccessFlags::MEMORY_READ | vk::AccessFlags::MEMORY_WRITE,
        );
        let memory = [vk::MemoryBarrier::default().src_access_mask(any).dst_access_mask(any)];
        // SAFETY: `commands` is recording.
        unsafe {
            self.device.cmd_pipeline_barrier(
                commands,
                all,
                all,
                vk::DependencyFlags::empty(),
                &memory,
                &[],
                images,
            )
        }
    }

    /// Made from the `vulkan` target's words, which are thereby tested too.
    pub(super) fn sampler(&self, scenario: &Scenario<'_>) -> vk::Sampler {
        let (gpu, view) = (as_on_mesa(&with_every_extension()), scenario.image.view());
        self.sampler_from(&gpu.encode(&scenario.state, view).unwrap(), view)
    }

    pub(super) fn sampler_from(&self, words: &[u32], view: &View) -> vk::Sampler {
        let (raw, float) =
            (|index: usize| words[index] as i32, |index: usize| f32::from_bits(words[index]));
        let color = vk::ClearColorValue { uint32: [15, 16, 17, 18].map(|index| words[index]) };
        let mut custom = vk::SamplerCustomBorderColorCreateInfoEXT::default()
            .custom_border_color(color)
            .format(format_of(view));
        let info = vk::SamplerCreateInfo::default()
            .address_mode_u(vk::SamplerAddressMode::from_raw(raw(0)))
            .address_mode_v(vk::SamplerAddressMode::from_raw(raw(1)))
            .address_mode_w(vk::SamplerAddressMode::from_raw(raw(2)))
            .mag_filter(vk::Filter::from_raw(raw(3)))
            .min_filter(vk::Filter::from_raw(raw(4)))
            .mipmap_mode(vk::SamplerMipmapMode::from_raw(raw(5)))
            .mip_lod_bias(float(6))
            .anisotropy_enable(raw(7) == 1)
            .max_anisotropy(float(8))
            .unnormalized_coordinates(raw(14) == 1)
            .compare_enable(raw(9) == 1)
            .compare_op(vk::CompareOp::from_raw(raw(10)))
            .min_lod(float(11))
            .max_lod(float(12))
            .border_color(vk::BorderColor::from_raw(raw(13)));
        // An extension that the device does not state leaves its words at 0, or out.
        let extended = |index: usize| words.get(index).copied().unwrap_or(0);
        let mut reduction = vk::SamplerReductionModeCreateInfo::default()
            .reduction_mode(vk::SamplerReductionMode::from_raw(extended(19) as i32));
        let [r, g, b, a] =
            extended(21).to_le_bytes().map(|code| vk::ComponentSwizzle::from_raw(code.into()));
        let mut mapping = vk::SamplerBorderColorComponentMappingCreateInfoEXT::default()
            .components(vk::ComponentMapping { r, g, b, a })
            .srgb(extended(22) == 1);
        let info = info
            .flags(vk::SamplerCreateFlags::from_raw(extended(20)))
            .push_next(&mut custom)
            .push_next(&mut reduction)
            .push_next(&mut mapping);
        // SAFETY: every pointer in the structure is valid, and lavapipe only stores the numbers.
        unsafe { self.device.create_sampler(&info, None).unwrap() }
    }
}
