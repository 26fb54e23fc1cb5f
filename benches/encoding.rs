//! The cost of creating a sampler through the C interface, for native states.
//!
//! Mesa's encoders cannot be linked here. The peer in the same run is the `calloc` and `free` that
//! each of them adds to its encoding and that texaddr does without.

use std::ffi::{c_char, c_void, CString};
use std::hint::black_box;

use criterion::Criterion;
use texaddr::gpu::Gpu;
use texaddr::lower::{Key, Sampler};
use texaddr::state::{Color, Filter, MipFilter, SamplerState, WrapMode};

/// `struct texaddr_sampler_state`.
type State = [u32; 20];

extern "C" {
    fn texaddr_gpu_named(name: *const c_char, gpu: &mut *const c_void) -> u32;
    fn texaddr_sampler_init(gpu: *const c_void, state: &State, sampler: &mut [u64; 28]) -> u32;
    fn calloc(count: usize, size: usize) -> *mut c_void;
    fn free(memory: *mut c_void);
}

/// A mix of modes, filters and colours, so that no branch always goes one way.
fn native_states(gpu: &Gpu) -> Vec<State> {
    let state = |index: usize| {
        let mut state = SamplerState::new(WrapMode::ALL[index % 8], Filter::ALL[index / 8 % 2]);
        (state.wrap[1], state.min_mip_filter) =
            (WrapMode::ALL[index / 3 % 8], MipFilter::ALL[index % 3]);
        state.border_color = Color::from_floats([0.1, 0.5, index as f32 / 500.0, 1.0]);
        state
    };
    let is_native = |state: &SamplerState| {
        state.wrap.iter().all(|mode| gpu.native_modes(state, &gpu.default_view()).contains(*mode))
            && Sampler::new(gpu, state).key() == Key::NONE
    };
    let in_c = |state: SamplerState| {
        let mut words = [0; 20];
        words[..3].copy_from_slice(&state.wrap.map(|mode| mode as u32));
        words[3..6].copy_from_slice(&[
            state.min_img_filter as u32,
            state.mag_img_filter as u32,
            state.min_mip_filter as u32,
        ]);
        words[12] = state.max_lod.to_bits();
        words[13..17].copy_from_slice(&state.border_color.0);
        words
    };
    (0..).map(state).filter(is_native).map(in_c).take(64).collect()
}

fn main() {
    let time = std::time::Duration::from_millis(400);
    let mut criterion = Criterion::default()
        .warm_up_time(time / 4)
        .measurement_time(time)
        .nresamples(2000)
        .configure_from_args();
    for gpu in Gpu::all() {
        let (states, name, mut handle, mut sampler) =
            (native_states(gpu), CString::new(gpu.name()).unwrap(), std::ptr::null(), [0; 28]);
        // SAFETY: the arguments have the sizes and alignments of the header's types.
        assert!(unsafe {
            texaddr_gpu_named(name.as_ptr(), &mut handle) == 0
                && texaddr_sampler_init(handle, &states[0], &mut sampler) == 0
        });
        let mut next = 0;
        criterion.bench_function(gpu.name(), |bencher| {
            bencher.iter(|| {
                next = (next + 1) % 64;
                // SAFETY: as above.
                unsafe {
                    texaddr_sampler_init(black_box(handle), &states[next], black_box(&mut sampler))
                }
            })
        });
    }
    criterion.bench_function("calloc and free", |bencher| {
        // SAFETY: the memory is freed once, and not used.
        bencher.iter(|| unsafe { free(black_box(calloc(1, 64))) })
    });
}
