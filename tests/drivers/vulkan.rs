//! Just enough Vulkan to draw a scenario on lavapipe. Objects live until the process ends.

use std::process::Command;

use ash::vk;
use texaddr::gpu::Gpu;
use texaddr::lower::{ResultType, Uniform};
use texaddr::state::{BaseFormat, Color, Target, View};

use crate::scenario::{inputs, Scenario};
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

pub struct Vulkan {
    _entry: ash::Entry,
    device: ash::Device,
    vertex_shader: vk::ShaderModule,
}

fn format_of(view: &View) -> vk::Format {
    match view.format.to_string().as_str() {
        "z16_unorm" => vk::Format::D16_UNORM,
        "z32_float" => vk::Format::D32_SFLOAT,
        "rgba32_uint" => vk::Format::R32G32B32A32_UINT,
        "rgba32_sint" => vk::Format::R32G32B32A32_SINT,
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

fn region(view: &View, level: u32) -> vk::BufferImageCopy {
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

fn bytes_of(words: impl IntoIterator<Item = u32>) -> Vec<u8> {
    words.into_iter().flat_map(u32::to_ne_bytes).collect()
}

impl Vulkan {
    pub fn open() -> Self {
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
            let instance = entry
                .create_instance(
                    &vk::InstanceCreateInfo::default().application_info(&application),
                    None,
                )
                .unwrap();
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
                [ash::ext::custom_border_color::NAME.as_ptr()],
            );
            let features = instance.get_physical_device_features(physical);
            let mut mirror =
                vk::PhysicalDeviceVulkan12Features::default().sampler_mirror_clamp_to_edge(true);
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
                    &info.push_next(&mut mirror).push_next(&mut rendering).push_next(&mut border),
                    None,
                )
                .unwrap();
            let vertex_shader = device
                .create_shader_module(&vk::ShaderModuleCreateInfo::default().code(&code), None)
                .unwrap();
            Self { _entry: entry, device, vertex_shader }
        }
    }

    /// A buffer with these bytes, and its mapping. lavapipe's one memory type is host-coherent.
    fn buffer(&self, bytes: &[u8]) -> (vk::Buffer, *const u8) {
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
            let memory = self
                .device
                .allocate_memory(&vk::MemoryAllocateInfo::default().allocation_size(size), None)
                .unwrap();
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

    fn image(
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
            self.device
                .bind_image_memory(
                    image,
                    self.device
                        .allocate_memory(
                            &vk::MemoryAllocateInfo::default().allocation_size(size),
                            None,
                        )
                        .unwrap(),
                    0,
                )
                .unwrap();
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

    fn barrier(&self, commands: vk::CommandBuffer, images: &[vk::ImageMemoryBarrier<'_>]) {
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
    fn sampler(&self, scenario: &Scenario<'_>) -> vk::Sampler {
        let words =
            Gpu::named("vulkan").unwrap().encode(&scenario.state, scenario.image.view()).unwrap();
        let (raw, float) =
            (|index: usize| words[index] as i32, |index: usize| f32::from_bits(words[index]));
        let color = vk::ClearColorValue { uint32: [15, 16, 17, 18].map(|index| words[index]) };
        let mut custom = vk::SamplerCustomBorderColorCreateInfoEXT::default()
            .custom_border_color(color)
            .format(format_of(scenario.image.view()));
        let info = vk::SamplerCreateInfo::default()
            .address_mode_u(vk::SamplerAddressMode::from_raw(raw(0)))
            .address_mode_v(vk::SamplerAddressMode::from_raw(raw(1)))
            .address_mode_w(vk::SamplerAddressMode::from_raw(raw(2)))
            .mag_filter(vk::Filter::from_raw(raw(3)))
            .min_filter(vk::Filter::from_raw(raw(4)))
            .mipmap_mode(vk::SamplerMipmapMode::from_raw(raw(5)))
            .mip_lod_bias(float(6))
            .compare_enable(raw(9) == 1)
            .compare_op(vk::CompareOp::from_raw(raw(10)))
            .min_lod(float(11))
            .max_lod(float(12))
            .border_color(vk::BorderColor::from_raw(raw(13)));
        // SAFETY: the structure is valid, as the words are.
        unsafe { self.device.create_sampler(&info.push_next(&mut custom), None).unwrap() }
    }

    fn pipeline(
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

    fn bind(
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
