//! The cost of creating a sampler through the C interface, for native states.
//!
//! Mesa's encoders cannot be linked here. The peer in the same run is the `calloc` and `free` that
//! each of them adds to its encoding and that texaddr does without.

use std::ffi::{c_char, c_void, CString};
use std::hint::black_box;
use std::time::Instant;

use texaddr::gpu::Gpu;
use texaddr::lower::{Key, Sampler};
use texaddr::state::{Color, Filter, MipFilter, SamplerState, WrapMode};

const STATES: usize = 64;
const CALLS: usize = 20_000;
const ROUNDS: usize = 1000;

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
    (0..).map(state).filter(is_native).map(in_c).take(STATES).collect()
}

/// The nanoseconds that one call takes, over a round.
fn round(mut call: impl FnMut(usize)) -> f64 {
    let start = Instant::now();
    (0..CALLS).for_each(|index| call(index % STATES));
    start.elapsed().as_secs_f64() * 1e9 / CALLS as f64
}

fn time_gpu(gpu: &Gpu) -> impl FnMut() -> f64 {
    let (states, name, mut handle, mut sampler) =
        (native_states(gpu), CString::new(gpu.name()).unwrap(), std::ptr::null(), [0; 28]);
    // SAFETY: the arguments have the sizes and alignments of the header's types.
    assert_eq!(unsafe { texaddr_gpu_named(name.as_ptr(), &mut handle) }, 0);
    move || {
        round(|index| {
            // SAFETY: as above.
            let status = unsafe {
                texaddr_sampler_init(black_box(handle), &states[index], black_box(&mut sampler))
            };
            assert_eq!(status, 0);
        })
    }
}

fn main() {
    let mut timers: Vec<Box<dyn FnMut() -> f64>> = Vec::new();
    // SAFETY: the memory is freed once, and not used.
    let allocate = |_| unsafe { free(black_box(calloc(1, 64))) };
    timers.push(Box::new(move || round(allocate)));
    timers.extend(Gpu::all().iter().map(|gpu| Box::new(time_gpu(gpu)) as _));
    // Short rounds in turn, so that other work on the machine falls on every row alike.
    let mut times = vec![Vec::new(); timers.len()];
    for _ in 0..ROUNDS {
        times.iter_mut().zip(&mut timers).for_each(|(times, timer)| times.push(timer()));
    }
    times.iter_mut().for_each(|times| times.sort_by(f64::total_cmp));
    println!("{:16} {:>8} {:>10} {:>20}", "", "best ns", "median ns", "median ratio to peer");
    let names = ["calloc and free"].into_iter().chain(Gpu::all().iter().map(|gpu| gpu.name()));
    for (name, row) in names.zip(&times) {
        let median = row[ROUNDS / 2];
        println!("{name:16} {:8.1} {median:10.1} {:20.2}", row[0], median / times[0][ROUNDS / 2]);
    }
}
