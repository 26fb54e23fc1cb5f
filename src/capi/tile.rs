// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Image borders and tiling in C.

use super::pointer::{In, Out};
use super::state::{texaddr_format, texaddr_level, texaddr_sampler_state, texaddr_view};
use super::status::{boolean, check_reserved, guarded, member, Checked, Fault};
use crate::state::WrapMode;
use crate::tile::{self, Edges, Piece, Region, StorageMut, Tile, Tiling, Vertex};

#[repr(C)]
pub struct texaddr_tiling {
    pub size: [u32; 2],
    pub max_size: u32,
    pub levels: u32,
    pub for_storage: u32,
    pub reserved: [u32; 3],
}

impl texaddr_tiling {
    fn read(&self) -> Checked<Tiling> {
        check_reserved(&self.reserved)?;
        Ok((if boolean(self.for_storage)? { Tiling::for_storage } else { Tiling::new })(
            self.size,
            self.max_size,
            self.levels,
        )?)
    }
}

#[repr(C)]
pub struct texaddr_tiling_info {
    pub grid: [u32; 2],
    pub tile_size: [u32; 2],
    pub levels: u32,
    pub reserved: [u32; 3],
}

#[repr(C)]
pub struct texaddr_tile {
    pub origin: [u32; 2],
    pub size: [u32; 2],
    pub range: [[f64; 2]; 2],
    pub matrix: [f32; 16],
    pub reserved: [u32; 4],
}

#[derive(Clone, Copy)]
#[repr(C)]
pub struct texaddr_region {
    pub tile: [u32; 2],
    pub range: [[f64; 2]; 2],
    pub matrix: [f32; 16],
    pub mask_matrix: [f32; 16],
    pub reserved: [u32; 4],
}

impl texaddr_region {
    fn of(region: &Region) -> Self {
        Self {
            tile: region.tile,
            range: region.range,
            matrix: region.matrix.columns(),
            mask_matrix: region.mask_matrix.columns(),
            reserved: [0; 4],
        }
    }
}

#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct texaddr_vertex {
    pub position: [f32; 4],
    pub coord: [f32; 2],
    pub weights: [f32; 3],
    pub reserved: [u32; 3],
}

#[derive(Clone, Copy)]
#[repr(C)]
pub struct texaddr_piece {
    pub region: texaddr_region,
    pub vertex_count: u32,
    pub vertices: [texaddr_vertex; 8],
    pub reserved: [u32; 3],
}

impl texaddr_piece {
    fn of(piece: &Piece) -> Checked<Self> {
        let mut vertices = [texaddr_vertex::default(); 8];
        for (place, &Vertex { position, coord, weights }) in vertices
            .get_mut(..piece.vertices.len())
            .ok_or(Fault::Internal)?
            .iter_mut()
            .zip(&piece.vertices)
        {
            *place = texaddr_vertex { position, coord, weights, reserved: [0; 3] };
        }
        Ok(Self {
            region: texaddr_region::of(&piece.region),
            vertex_count: piece.vertices.len() as u32,
            vertices,
            reserved: [0; 3],
        })
    }
}

fn modes(wrap_s: u32, wrap_t: u32) -> Checked<[WrapMode; 2]> {
    Ok([member(wrap_s)?, member(wrap_t)?])
}

#[no_mangle]
extern "C" fn texaddr_view_storage(view: In<'_, texaddr_view>, storage: Out<texaddr_view>) -> u32 {
    guarded(|| storage.put(texaddr_view::from(&view.get()?.read()?.storage()?)))
}

#[no_mangle]
extern "C" fn texaddr_storage_position(
    view: In<'_, texaddr_view>,
    level: u32,
    offset: In<'_, [i32; 3]>,
    size: In<'_, [u32; 3]>,
    position: Out<[u32; 3]>,
) -> u32 {
    guarded(|| {
        position.put(tile::storage_position(
            &view.get()?.read()?,
            level,
            *offset.get()?,
            *size.get()?,
        )?)
    })
}

#[no_mangle]
extern "C" fn texaddr_update_storage(
    view: In<'_, texaddr_view>,
    level: u32,
    offset: In<'_, [i32; 3]>,
    size: In<'_, [u32; 3]>,
    texels: In<'_, texaddr_level<'_>>,
    mut storage: Out<u8>,
    storage_size: usize,
    row_pitch: usize,
    slice_pitch: usize,
) -> u32 {
    guarded(|| {
        let storage = StorageMut::new(storage.filled(storage_size)?, row_pitch, slice_pitch);
        Ok(tile::update_storage(
            &view.get()?.read()?,
            level,
            *offset.get()?,
            *size.get()?,
            texels.get()?.read()?,
            storage,
        )?)
    })
}

#[no_mangle]
extern "C" fn texaddr_tiling_get_info(
    tiling: In<'_, texaddr_tiling>,
    info: Out<texaddr_tiling_info>,
) -> u32 {
    guarded(|| {
        let tiling = tiling.get()?.read()?;
        info.put(texaddr_tiling_info {
            grid: tiling.grid(),
            tile_size: tiling.tile_size(),
            levels: tiling.levels(),
            reserved: [0; 3],
        })
    })
}

#[no_mangle]
extern "C" fn texaddr_tiling_get_tile(
    tiling: In<'_, texaddr_tiling>,
    column: u32,
    row: u32,
    tile: Out<texaddr_tile>,
) -> u32 {
    guarded(|| {
        let Tile { origin, size, range, matrix, .. } = tiling.get()?.read()?.tile([column, row])?;
        tile.put(texaddr_tile { origin, size, range, matrix: matrix.columns(), reserved: [0; 4] })
    })
}

#[no_mangle]
extern "C" fn texaddr_tiling_cut(
    tiling: In<'_, texaddr_tiling>,
    column: u32,
    row: u32,
    level: u32,
    state: In<'_, texaddr_sampler_state>,
    format: In<'_, texaddr_format>,
    image: In<'_, texaddr_level<'_>>,
    mut texels: Out<u8>,
    size: usize,
) -> u32 {
    guarded(|| {
        let edges = Edges::new(&state.get()?.read()?, format.get()?.read()?);
        Ok(tiling.get()?.read()?.cut_level(
            [column, row],
            level,
            &edges,
            image.get()?.read()?,
            texels.filled(size)?,
        )?)
    })
}

#[no_mangle]
extern "C" fn texaddr_tile_state(
    whole: In<'_, texaddr_sampler_state>,
    state: Out<texaddr_sampler_state>,
) -> u32 {
    guarded(|| state.put(texaddr_sampler_state::from(&Edges::tile_state(&whole.get()?.read()?))))
}

#[no_mangle]
extern "C" fn texaddr_tiling_regions(
    tiling: In<'_, texaddr_tiling>,
    wrap_s: u32,
    wrap_t: u32,
    range: In<'_, [[f64; 2]; 2]>,
    regions: Out<texaddr_region>,
    capacity: usize,
    needed: Out<usize>,
) -> u32 {
    guarded(|| {
        let found = tiling.get()?.read()?.regions(modes(wrap_s, wrap_t)?, *range.get()?)?;
        regions.put_counted(
            capacity,
            &found.iter().map(texaddr_region::of).collect::<Vec<_>>(),
            needed,
        )
    })
}

#[no_mangle]
extern "C" fn texaddr_tiling_clip(
    tiling: In<'_, texaddr_tiling>,
    wrap_s: u32,
    wrap_t: u32,
    triangle: In<'_, [texaddr_vertex; 3]>,
    pieces: Out<texaddr_piece>,
    capacity: usize,
    needed: Out<usize>,
) -> u32 {
    guarded(|| {
        triangle.get()?.iter().try_for_each(|corner| check_reserved(&corner.reserved))?;
        let found = tiling.get()?.read()?.clip(
            modes(wrap_s, wrap_t)?,
            &triangle.get()?.map(|corner| Vertex::new(corner.position, corner.coord)),
        )?;
        pieces.put_counted(
            capacity,
            &found.iter().map(texaddr_piece::of).collect::<Checked<Vec<_>>>()?,
            needed,
        )
    })
}

#[no_mangle]
extern "C" fn texaddr_tiling_alpha_mask(
    texels: Out<u8>,
    view: Out<texaddr_view>,
    state: Out<texaddr_sampler_state>,
) -> u32 {
    guarded(|| {
        let view = view.slot()?;
        let state = state.slot()?;
        let image = tile::mask_image();
        texels.put_all(4, image.bytes(0))?;
        view.put(texaddr_view::from(image.view()))
            .and(state.put(texaddr_sampler_state::from(&tile::mask_state())))
    })
}

#[no_mangle]
extern "C" fn texaddr_mask(
    texels: Out<u8>,
    view: Out<texaddr_view>,
    state: Out<texaddr_sampler_state>,
) -> u32 {
    texaddr_tiling_alpha_mask(texels, view, state)
}
