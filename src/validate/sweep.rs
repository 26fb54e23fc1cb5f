// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The cases that `texaddr verify` runs.
//!
//! Each group is one kind of lookup on one target. Its cases go through every S mode under every
//! combination of filters, and through every T mode in eight rounds. Sizes, formats, swizzles,
//! colours, LOD state, options and coordinates are drawn from a generator seeded by the case.

use super::Case;
use crate::gpu::Gpu;
use crate::state::random::Random;
use crate::state::{
    BaseFormat, Color, CompareFunc, Compression, Filter, Format, Image, Lod, Lookup, MipFilter,
    Numeric, Options, Reduction, SamplerState, Swizzle, Target, View, WrapMode,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Class {
    Implicit,
    Bias,
    Explicit,
    Gradients,
    Projective,
    Offset,
    Gather,
    Compare,
    ImageBorder,
    Anisotropy,
    Reduction,
    /// Huge, infinite and NaN coordinates, texels and border colours.
    Extremes,
    /// A state that does not suit the texture: it compares where no lookup does, or leaves a
    /// rectangle incomplete.
    Unsuited,
}

const CLASSES: [(Class, &str); 13] = [
    (Class::Implicit, "implicit"),
    (Class::Bias, "bias"),
    (Class::Explicit, "lod"),
    (Class::Gradients, "gradients"),
    (Class::Projective, "projective"),
    (Class::Offset, "offset"),
    (Class::Gather, "gather"),
    (Class::Compare, "compare"),
    (Class::ImageBorder, "image_border"),
    (Class::Anisotropy, "anisotropy"),
    (Class::Reduction, "reduction"),
    (Class::Extremes, "extremes"),
    (Class::Unsuited, "unsuited"),
];

const LOOKUPS_PER_CASE: usize = 16;
const EXTREME_VALUES: [f32; 4] = [f32::INFINITY, f32::NEG_INFINITY, f32::NAN, 1e30];
const EXTREME_COORDS: [f32; 10] = [
    f32::INFINITY,
    f32::NEG_INFINITY,
    f32::NAN,
    3e38,
    -3e38,
    1e15,
    3e6,
    -3_000_001.0,
    16_777_218.0,
    70_000.25,
];

/// One kind of lookup on one target.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Group {
    target: Target,
    class: Class,
}

impl Group {
    /// The cases in one round of a group.
    pub const CASES_PER_ROUND: u32 = 8 * 12;

    /// Every group whose target the GPU has.
    pub fn all(gpu: &Gpu) -> Vec<Self> {
        let targets = Target::ALL.iter().filter(|target| gpu.has_target(**target));
        let groups = targets.flat_map(|&target| CLASSES.map(|(class, _)| Self { target, class }));
        groups.filter(|group| group.allows(group.class)).collect()
    }

    fn allows(&self, class: Class) -> bool {
        let target = self.target;
        match class {
            Class::Projective => !target.is_cube() && !target.is_array(),
            Class::Offset => !target.is_cube(),
            Class::Gather => target.axes() == 2,
            Class::Compare => target != Target::D3,
            Class::ImageBorder => target != Target::Rect,
            _ => true,
        }
    }

    /// The target and the kind of lookup, such as `2d/gather`.
    pub fn name(&self) -> String {
        format!("{}/{}", self.target, CLASSES[self.class as usize].1)
    }

    /// Whether a case has a trait: always in the trait's own group, and now and then in the groups
    /// that are not about the LOD, so that traits meet.
    fn has(&self, class: Class, random: &mut Random) -> bool {
        self.class == class
            || self.class as u8 >= Class::Projective as u8 && self.allows(class) && random.one_in(5)
    }

    /// The case with this number. Any number is valid, and always gives the same case.
    pub fn case(&self, number: u32) -> Case {
        let random =
            &mut Random(u64::from(number) << 16 | (self.target as u64) << 8 | self.class as u64);
        let compares = self.has(Class::Compare, random);
        let view = self.view(number, compares, random);
        let mut state = self.state(number as usize, &view, compares, random);
        let low =
            if matches!(view.format.numeric(), Numeric::Snorm | Numeric::Sint | Numeric::Float)
                && !compares
            {
                -1.0
            } else {
                0.0
            };
        let holds_extremes = self.class == Class::Extremes
            && !compares
            && view.format.numeric() == Numeric::Float
            && view.format.compression() != Compression::SharedExponent;
        let texel = |_, _| match holds_extremes && random.one_in(6) {
            true => Color::from_floats([random.pick(&EXTREME_VALUES); 4]),
            false => random.color(view.format, low, 1.0),
        };
        let image = Image::from_fn(view, texel).expect("the sweep's views are valid");
        if holds_extremes && view.format.is_wide_float() && random.one_in(2) {
            state.border_color = Color::from_floats([random.pick(&EXTREME_VALUES); 4]);
        }
        let traits =
            [Class::Projective, Class::Offset, Class::Gather].map(|class| self.has(class, random));
        let offsets: &[i32] =
            if random.one_in(8) { &[-32, -9, 1, 8, 20] } else { &[-8, -3, -1, 1, 2, 7] };
        let gather = traits[2].then(|| random.below(4) as u8);
        let gather_offsets = (traits[1] && traits[2] && random.one_in(3))
            .then(|| [(); 4].map(|()| [(); 2].map(|()| random.pick(offsets))));
        let offset = [0, 1, 2].map(|axis| {
            let applies = traits[1] && gather_offsets.is_none() && axis < view.target.axes();
            if applies {
                random.pick(offsets)
            } else {
                0
            }
        });
        let source = if self.class as u8 >= Class::Projective as u8 {
            CLASSES[random.below(4)].0
        } else {
            self.class
        };
        let lookup = |_| {
            let mut coord = coordinates(&state, &view, random);
            let projector = traits[0].then(|| random.pick(&[2.0, 0.5, -4.0]));
            let lod = lod(source, &state, &view, coord, random);
            // A direction has no such promise, and no API repeats coordinates in texels.
            if self.class == Class::Extremes && !view.target.is_cube() && random.one_in(2) {
                let axis = random.below(view.target.axes());
                let repeats =
                    matches!(state.wrap[axis], WrapMode::Repeat | WrapMode::MirroredRepeat);
                if !(repeats && view.takes_texel_coords(&state)) {
                    coord[axis] = random.pick(&EXTREME_COORDS);
                }
            }
            // The references lie between the depths that a border can round to.
            let reference = compares.then(|| {
                random.pick(&[-0.25, 0.0, 0.2, 0.45, 0.7, 1.0, 1.25]) * projector.unwrap_or(1.0)
            });
            coord = coord.map(|value| value * projector.unwrap_or(1.0));
            Lookup {
                coord,
                lod,
                offset,
                reference,
                gather,
                projector,
                gather_offsets,
                queries_lod: false,
            }
        };
        Case { state, image, lookups: (0..LOOKUPS_PER_CASE).map(lookup).collect() }
    }

    fn view(&self, number: u32, compares: bool, random: &mut Random) -> View {
        let names: Vec<_> = Format::example_names().collect();
        let name = if compares {
            random.pick(&["z16_unorm", "z24_unorm", "z32_float"])
        } else if self.class == Class::Extremes && random.one_in(2) {
            random.pick(&["r16_float", "rgba16_float", "rgba32_float"])
        } else if random.one_in(3) {
            "rgba8_unorm"
        } else {
            random.pick(&names)
        };
        let sizes: &[u32] = match random.one_in(2) {
            // Probes need room to lie away from the edges.
            true if self.class == Class::Anisotropy && self.target.axes() < 3 => &[8, 16, 32],
            true => &[1, 2, 4, 8],
            false if self.target == Target::D1 && random.one_in(8) => &[300, 512],
            false => &[1, 3, 4, 5, 7, 13],
        };
        let [width, height, depth] = [(); 3].map(|()| random.pick(sizes));
        let size = match self.target {
            Target::D1 => [width, 1, 1],
            Target::D1Array => [width, 3, 1],
            Target::D2 | Target::Rect => [width, height, 1],
            Target::D2Array => [width, height, 2],
            Target::D3 => [width, height, depth.min(5)],
            Target::Cube => [width, width, 6],
            Target::CubeArray => [width.min(5), width.min(5), 12],
        };
        let mut view = View::new(self.target, name.parse().expect("the example names parse"), size)
            .with_all_levels();
        if random.one_in(4) {
            view.levels = 1 + random.below(view.levels as usize) as u32;
        }
        if random.one_in(4) {
            view.swizzle = [(); 4].map(|()| random.pick(Swizzle::ALL));
        } else if number % 3 > 0 {
            view.swizzle = front_end_swizzle(view.format.base());
        }
        let mixed_in = self.class as u8 > Class::ImageBorder as u8
            && self.allows(Class::ImageBorder)
            && random.one_in(10);
        view.border = if self.class == Class::ImageBorder || mixed_in {
            random.pick(&[1, 1, 1, 2, 4])
        } else {
            0
        };
        view
    }

    fn state(
        &self,
        number: usize,
        view: &View,
        compares: bool,
        random: &mut Random,
    ) -> SamplerState {
        let is_unsuited = self.class == Class::Unsuited;
        let stays_complete = self.target == Target::Rect && !is_unsuited;
        let modes = if stays_complete { &WrapMode::ALL[1..4] } else { WrapMode::ALL };
        let filters = number / 8 % 12;
        let round = number / Self::CASES_PER_ROUND as usize;
        let border_color = match random.below(6) {
            _ if view.format.base() == BaseFormat::Depth => {
                Color::from_floats([random.pick(&[-0.5, 0.0, 0.3, 0.6, 1.0, 1.5]); 4])
            }
            0 => Color::from_values(
                random.pick(&[[0.0; 4], [0.0, 0.0, 0.0, 1.0], [1.0; 4]]),
                view.format.numeric(),
            ),
            _ => random.color(view.format, -0.4, 1.4),
        };
        let (min_lod, max_lod) = if random.one_in(3) {
            random.pick(&[(0.5, 1000.0), (1.0, 2.0), (0.0, 1.25), (0.0, 0.0), (0.0, 1.0)])
        } else {
            (0.0, 1000.0)
        };
        SamplerState {
            wrap: [
                modes[number % modes.len()],
                modes[(number + filters + round) % modes.len()],
                random.pick(WrapMode::ALL),
            ],
            min_img_filter: Filter::ALL[filters % 2],
            mag_img_filter: Filter::ALL[filters / 2 % 2],
            min_mip_filter: MipFilter::ALL[filters / 4],
            compare: (compares || is_unsuited).then(|| random.pick(CompareFunc::ALL)),
            unnormalized_coords: !self.target.is_cube() && random.one_in(8),
            seamless_cube_map: random.one_in(2),
            border_color_is_integer: view.format.is_integer(),
            max_anisotropy: match self.class {
                Class::Anisotropy => random.pick(&[2, 4, 7, 16, 16]),
                Class::Reduction if random.one_in(8) => 4,
                _ => 0,
            },
            reduction_mode: match self.class {
                Class::Reduction => random.pick(&[Reduction::Min, Reduction::Max]),
                Class::Unsuited => random.pick(Reduction::ALL),
                _ => Reduction::WeightedAverage,
            },
            lod_bias: if random.one_in(4) { random.pick(&[-1.0, 0.75, 2.0]) } else { 0.0 },
            min_lod,
            max_lod,
            border_color,
            options: if random.one_in(5) {
                random.pick(&[Options::ATI_SEAM, Options::ATI_SEAM, Options::CLAMP_AS_EDGE])
            } else {
                Options::empty()
            },
        }
    }
}

/// The swizzle that Mesa's front end gives every view of a base format.
fn front_end_swizzle(base: BaseFormat) -> [Swizzle; 4] {
    use Swizzle::*;
    match base {
        BaseFormat::Alpha => [Zero, Zero, Zero, A],
        BaseFormat::LuminanceAlpha => [R, R, R, A],
        base => base.expansion(),
    }
}

/// Mostly sub-texel places around the edges and folds, and some anywhere.
fn coordinates(state: &SamplerState, view: &View, random: &mut Random) -> [f32; 4] {
    let mut coord = [0.0; 4];
    let edges: &[f32] = if view.target.is_cube() {
        &[0.0, 1.0]
    } else {
        &[-2.0, -1.0, -1.0, 0.0, 0.0, 0.0, 1.0, 1.0, 1.0, 2.0]
    };
    for (axis, coord) in coord.iter_mut().enumerate().take(view.target.axes()) {
        let size = view.size[axis] as f32;
        let texels = random.pick(&[-1.3, -0.7, -0.5, -0.3, -0.125, 0.0, 0.125, 0.3, 0.5, 0.7, 1.3]);
        *coord = if random.one_in(4) {
            random.between(-2.5, 2.5)
        } else {
            random.pick(edges) + texels / size
        };
        *coord *= if view.takes_texel_coords(state) { size } else { 1.0 };
    }
    if view.target.is_cube() {
        let length = random.pick(&[0.5, 1.0, 4.0]);
        let mut direction = [coord[0] * 2.0 - 1.0, coord[1] * 2.0 - 1.0, random.pick(&[-1.0, 1.0])]
            .map(|value| value * length);
        direction.rotate_left(random.below(3));
        coord[..3].copy_from_slice(&direction);
    }
    if view.target.is_array() {
        coord[view.target.spatial_coords()] = random.pick(&[-1.0, 0.0, 0.4, 0.6, 1.0, 2.2, 7.0]);
    }
    coord
}

fn lod(
    source: Class,
    state: &SamplerState,
    view: &View,
    coord: [f32; 4],
    random: &mut Random,
) -> Lod {
    let lod = random.pick(&[-1.5f32, -0.2, 0.0, 0.3, 0.8, 1.0, 1.4, 2.1, 2.7, 5.0]);
    let reach = if view.target.is_cube() {
        coord[..3].iter().fold(0f32, |most, value| most.max(2.0 * value.abs()))
    } else {
        1.0
    };
    let elongation = if state.max_anisotropy > 1 { random.pick(&[1.0, 3.0, 8.0]) } else { 1.0 };
    let mut scales = [1.0, 1.0 / elongation];
    scales.rotate_left(random.below(2));
    let [ddx, ddy] = scales.map(|scale: f32| {
        [0, 1, 2].map(|axis| {
            let size = if view.takes_texel_coords(state) {
                1
            } else {
                view.size[if view.target.is_cube() { 0 } else { axis }]
            };
            if axis < view.target.spatial_coords() {
                random.between(-1.0, 1.0) * lod.exp2() * scale * reach / size as f32
            } else {
                0.0
            }
        })
    });
    match source {
        Class::Explicit => Lod::Explicit(lod),
        Class::Gradients => Lod::Gradients { ddx, ddy },
        _ => Lod::Implicit {
            ddx,
            ddy,
            bias: if source == Class::Bias { random.pick(&[-1.25, 0.5, 2.0]) } else { 0.0 },
        },
    }
}
