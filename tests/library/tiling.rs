// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Image borders in storage, and drawing with tiles.

use std::collections::HashMap;

use proptest::prelude::*;
use texaddr::state::{WrapMode::*, *};
use texaddr::tile::*;
use texaddr::validate::Simulation;

use crate::support::*;

/// A pixel that a triangle covers, with its perspective-correct coordinate and corner weights.
struct Fragment {
    pixel: [i64; 2],
    coord: [f32; 2],
    weights: [f64; 3],
}

/// Rasterises with 16 sub-pixel bits and a fill rule, so that shared edges are drawn once.
fn rasterize(triangle: [Vertex; 3], side: i64) -> Vec<Fragment> {
    let snapped = triangle.map(|v| {
        [0, 1].map(|axis| {
            ((f64::from(v.position[axis]) / f64::from(v.position[3]) + 1.0) * (side << 15) as f64)
                .round() as i64
        })
    });
    let edge = |corner: usize, point: [i64; 2]| {
        let (from, to) = (snapped[(corner + 1) % 3], snapped[(corner + 2) % 3]);
        (
            (to[0] - from[0]) * (point[1] - from[1]) - (to[1] - from[1]) * (point[0] - from[0]),
            to > from,
        )
    };
    let sign = edge(0, snapped[0]).0.signum();
    let span = |axis: usize| {
        (snapped.iter().map(|p| p[axis]).min().unwrap() >> 16).max(0)
            ..=(snapped.iter().map(|p| p[axis]).max().unwrap() >> 16).min(side - 1)
    };
    let fragment = |pixel: [i64; 2]| {
        let edges = [0, 1, 2].map(|corner| edge(corner, pixel.map(|index| index << 16 | 1 << 15)));
        let inside = sign != 0
            && edges
                .iter()
                .all(|&(value, rising)| value * sign > 0 || value == 0 && rising == (sign > 0));
        let shares = [0, 1, 2]
            .map(|corner| edges[corner].0 as f64 / f64::from(triangle[corner].position[3]));
        let mix = |value: &dyn Fn(&Vertex) -> f32| {
            (0..3).map(|c| shares[c] * f64::from(value(&triangle[c]))).sum::<f64>()
                / shares.iter().sum::<f64>()
        };
        inside.then(|| Fragment {
            pixel,
            coord: [0, 1].map(|axis| mix(&|v| v.coord[axis]) as f32),
            weights: [0, 1, 2].map(|c| mix(&|v| v.weights[c])),
        })
    };
    span(1).flat_map(|y| span(0).map(move |x| [x, y])).filter_map(fragment).collect()
}

type Picture = HashMap<[i64; 2], [f32; 4]>;

struct Scene {
    image: Image,
    state: SamplerState,
    tiling: Tiling,
    triangle: [Vertex; 3],
    lod: f32,
}

const SIDE: i64 = 160;

fn triangle(coords: [[f32; 2]; 3]) -> [Vertex; 3] {
    // No pixel's centre is on an outer edge, where the rounding of a new corner could move it out.
    let positions =
        [[-0.9137, -0.8219, 0.0, 1.0], [-1.4311, 1.8073, 0.5, 2.0], [1.3291, 0.9157, 0.2, 1.5]];
    [0, 1, 2].map(|corner| {
        let mut vertex = Vertex::new(positions[corner], coords[corner]);
        vertex.weights[corner] = 1.0;
        vertex
    })
}

/// Smooth enough that an eighth of a sub-texel step is far below one 8-bit step, and steep enough
/// that half a texel is well above it.
fn waves(size: [u32; 2], levels: u32) -> Image {
    let mut view = view(Target::D2, "rgba8_unorm", [size[0], size[1], 1]);
    view.levels = levels;
    Image::from_fn(view, |level, [x, y, _]| {
        Color::from_floats(
            [x, y, x + y, x + 9 * level].map(|phase| 0.5 + 0.4 * (phase as f32 * 0.4).sin()),
        )
    })
    .unwrap()
}

impl Scene {
    /// Draws through the model of a GPU that has neither image borders nor a border colour.
    fn shade(
        &self,
        picture: &mut Picture,
        image: &Image,
        state: &SamplerState,
        fragments: &[(&Fragment, [f32; 2])],
    ) {
        let lookups: Vec<_> = fragments
            .iter()
            .map(|(_, coord)| Lookup::at(coord).with_lod(Lod::Explicit(self.lod)))
            .collect();
        let outcomes = Simulation::new(gpu("gles3"), state, &image.texture(), None)
            .unwrap()
            .sample(&lookups)
            .unwrap();
        for ((fragment, _), outcome) in fragments.iter().zip(outcomes) {
            assert!(
                picture.insert(fragment.pixel, outcome.color.floats()).is_none(),
                "{:?} is drawn twice",
                fragment.pixel
            );
        }
    }

    fn untiled(&self) -> Picture {
        let (mut picture, fragments) = (Picture::new(), rasterize(self.triangle, SIDE));
        self.shade(
            &mut picture,
            &self.image,
            &self.state,
            &fragments.iter().map(|fragment| (fragment, fragment.coord)).collect::<Vec<_>>(),
        );
        picture
    }

    fn shade_tile(
        &self,
        picture: &mut Picture,
        region: &Region,
        fragments: &[&Fragment],
        borders: bool,
    ) {
        let (mut tile, mut state) = (
            self.tiling.cut(region.tile, &self.state, &self.image.texture()).unwrap(),
            Edges::tile_state(&self.state),
        );
        if !borders {
            let (mut view, bordered) = (*tile.view(), tile.texture());
            (view.border, state.wrap) = (0, [ClampToEdge; 3]);
            tile = Image::from_fn(view, |level, [x, y, _]| {
                bordered.texel(level, [x + 1, y + 1, 0]).unwrap()
            })
            .unwrap();
        }
        self.shade(
            picture,
            &tile,
            &state,
            &fragments
                .iter()
                .map(|fragment| (*fragment, region.matrix.apply(fragment.coord)))
                .collect::<Vec<_>>(),
        );
    }

    fn wrap(&self) -> [WrapMode; 2] {
        [self.state.wrap[0], self.state.wrap[1]]
    }

    fn clipped(&self, borders: bool) -> Picture {
        let (mut picture, whole) = (Picture::new(), rasterize(self.triangle, SIDE));
        let weights: HashMap<_, _> =
            whole.iter().map(|fragment| (fragment.pixel, fragment.weights)).collect();
        for piece in self.tiling.clip(self.wrap(), &self.triangle).unwrap() {
            let fragments: Vec<_> = piece.vertices[1..]
                .windows(2)
                .flat_map(|pair| rasterize([piece.vertices[0], pair[0], pair[1]], SIDE))
                .collect();
            assert!(fragments.iter().all(|fragment| (0..3)
                .all(|c| (fragment.weights[c] - weights[&fragment.pixel][c]).abs() < 1e-5)));
            self.shade_tile(
                &mut picture,
                &piece.region,
                &fragments.iter().collect::<Vec<_>>(),
                borders,
            );
        }
        picture
    }

    fn masked(&self) -> Picture {
        let (mut picture, fragments, mask) =
            (Picture::new(), rasterize(self.triangle, SIDE), mask_image());
        let range = [0, 1].map(|axis| {
            self.triangle.iter().fold([f64::MAX, f64::MIN], |[low, high], v| {
                [low.min(v.coord[axis].into()), high.max(v.coord[axis].into())]
            })
        });
        let (simulation, mut stencil_clear) = (
            Simulation::new(gpu("gles2"), &mask_state(), &mask.texture(), None).unwrap(),
            fragments.iter().collect::<Vec<_>>(),
        );
        for region in self.tiling.regions(self.wrap(), range).unwrap() {
            let alphas = simulation
                .sample(
                    &stencil_clear
                        .iter()
                        .map(|fragment| Lookup::at(&region.mask_matrix.apply(fragment.coord)))
                        .collect::<Vec<_>>(),
                )
                .unwrap();
            let mut passes = alphas.iter().map(|outcome| outcome.color.floats()[3] > 0.5);
            let drawn: Vec<_>;
            (drawn, stencil_clear) =
                stencil_clear.into_iter().partition(|_| passes.next().unwrap());
            self.shade_tile(&mut picture, &region, &drawn, true);
        }
        picture
    }
}

/// In 8-bit steps. A pixel that only one picture has is a failure.
fn difference(a: &Picture, b: &Picture) -> f32 {
    assert!(a.len() == b.len() && a.len() > 5000);
    a.iter()
        .flat_map(|(pixel, color)| (0..4).map(move |c| (color[c] - b[pixel][c]).abs() * 255.0))
        .fold(0.0, f32::max)
}

/// "Advanced Graphics Programming Techniques Using OpenGL", section 6.4.
#[test]
fn the_texts_example_equals_the_untiled_picture_and_shows_a_seam_without_borders() {
    let tiling = Tiling::new([1024; 2], 514, 1).unwrap();
    assert_eq!(
        (tiling.grid(), tiling.tile([1, 0]).unwrap().size, tiling.tile([1, 0]).unwrap().range),
        ([2, 2], [512; 2], [[0.5, 1.0], [0.0, 0.5]])
    );
    assert_eq!(tiling.tile([1, 0]).unwrap().matrix.apply([0.75, 0.25]), [0.5, 0.5]);
    let triangle = triangle([[0.1, 0.1], [0.1, 0.7], [0.8, 0.8]]);
    let scene = Scene {
        image: waves([1024; 2], 1),
        state: SamplerState::new(Clamp, Filter::Linear),
        tiling,
        triangle,
        lod: 0.0,
    };
    let untiled = scene.untiled();
    assert!(difference(&untiled, &scene.clipped(true)) <= 1.0);
    assert!(difference(&untiled, &scene.masked()) <= 1.0);
    assert!(difference(&untiled, &scene.clipped(false)) > 4.0);
}

#[test]
fn tiles_follow_every_mode_outside_the_image_and_on_every_level() {
    for (index, &mode) in WrapMode::ALL.iter().enumerate() {
        let mut state = SamplerState::new(mode, Filter::Linear);
        (state.wrap[1], state.min_mip_filter) = (WrapMode::ALL[(index + 3) % 8], MipFilter::Linear);
        state.border_color = Color::from_floats([0.6, 0.4, 0.6, 0.4]);
        state.options.set(Options::ATI_SEAM, index % 2 == 0);
        let (tiling, triangle) = (
            Tiling::new([40, 24], 18, 3).unwrap(),
            triangle([[-1.3, -1.2], [-0.4, 1.9], [2.2, 1.1]]),
        );
        assert_eq!((tiling.grid(), tiling.levels()), ([3, 2], 3));
        for lod in [0.0, 1.5] {
            let scene = Scene { image: waves([40, 24], 3), state, tiling, triangle, lod };
            assert!(difference(&scene.untiled(), &scene.clipped(true)) <= 1.0, "{mode} {lod}");
            assert!(difference(&scene.untiled(), &scene.masked()) <= 1.0, "{mode} {lod}");
        }
    }
}

#[test]
fn levels_stop_where_a_cut_would_split_a_texel() {
    let levels = |size, max_size| Tiling::new(size, max_size, 99).unwrap().levels();
    assert_eq!(
        [
            levels([1024; 2], 514),
            levels([1000, 1000], 514),
            levels([1001, 64], 514),
            levels([64, 33], 514)
        ],
        [10, 4, 1, 7]
    );
    assert!(Tiling::new([8, 8], 2, 1).is_err() && Tiling::new([0, 8], 9, 1).is_err());
    let tiling = Tiling::new([8, 8], 6, 1).unwrap();
    assert!(tiling.clip([Repeat; 2], &triangle([[0.0; 2], [1e6, 0.0], [0.0, 1e6]])).is_err());
    assert!(tiling.clip([Repeat; 2], &triangle([[f32::NAN; 2]; 3])).is_err());
    assert_eq!(
        tiling.clip([Repeat; 2], &triangle([[0.5; 2]; 3])).unwrap().len(),
        1,
        "a constant coordinate on a cut has one owner"
    );
}

#[test]
fn a_sub_image_at_minus_one_updates_the_border() {
    let mut view = view(Target::D2, "r8_unorm", [4, 2, 1]).with_all_levels();
    view.border = 1;
    let changed = Image::from_fn(view, |level, [x, y, _]| {
        Color::from_floats([f32::from(level == 1 && x == 0 && y < 2); 4])
    })
    .unwrap();
    let mut storage = lay_out(&Image::zeroed(view).unwrap().texture()).unwrap().bytes(0).to_vec();
    let mut update = |offset| {
        update_storage(
            &view,
            1,
            offset,
            [1, 2, 1],
            Level::new(&[255; 2], 0, 0),
            StorageMut::new(&mut storage, 0, 0),
        )
    };
    assert!(
        update([-2, 0, 0]).is_err() && update([0, 1, 0]).is_err() && update([-1, -1, 0]).is_ok()
    );
    assert_eq!(storage, lay_out(&changed.texture()).unwrap().bytes(0));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn tiles_fit_cover_the_image_and_stream_the_same(
        size in proptest::array::uniform2(1u32..50),
        max_size in 3u32..40,
        levels in 1u32..5,
        wrap in proptest::array::uniform3(one_of(WrapMode::ALL)),
        on_gpu in any::<bool>(),
    ) {
        let tiling = if on_gpu {
            Tiling::for_storage(size, max_size, levels)
        } else {
            Tiling::new(size, max_size, levels)
        }
        .unwrap();
        let (image, mut state) = (
            noisy_image(view(Target::D2, "rg8_unorm", [size[0], size[1], 1]).with_all_levels()),
            SamplerState::default(),
        );
        (state.wrap, state.border_color) = (wrap, Color::from_floats([0.3; 4]));
        prop_assert_eq!(
            tiling.tiles().map(|tile| tile.size[0] * tile.size[1]).sum::<u32>(),
            size[0] * size[1]
        );
        for level in 0..tiling.levels() {
            let (mut cutter, mut seen) = (
                RowCutter::new(&tiling, level, &Edges::new(&state, image.view().format)).unwrap(),
                0,
            );
            for row in image.bytes(level).chunks(2 * tiling.level_size(level)[0] as usize) {
                cutter
                    .push(row, |tile, _, texels| {
                        let whole = tiling.cut(tile.index, &state, &image.texture())?;
                        let needed = if on_gpu {
                            whole.view().storage()?.size
                        } else {
                            whole.view().stored_size(0)
                        };
                        assert!(
                            texels == whole.bytes(level)
                                && needed.iter().all(|&side| side <= max_size)
                        );
                        seen += 1;
                        Ok::<_, Error>(())
                    })
                    .unwrap();
            }
            prop_assert_eq!(seen, tiling.tiles().count());
        }
    }
}
