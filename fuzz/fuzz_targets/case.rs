// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

#![no_main]

use texaddr::lower::{Dialect, Program, Sampler};
use texaddr::validate::Simulation;
use texaddr_fuzz::files::case::{Case, Gpus};
use texaddr_fuzz::files::records::Records;
use texaddr_fuzz::files::text;

fn run(case: &Case<'_>) -> Option<()> {
    let (gpu, kind) = (case.gpu.as_deref()?, case.shape.kind(&case.state, &case.view));
    if let Some(image) = &case.image {
        case.lookups.iter().for_each(|lookup| {
            drop(texaddr::reference::sample(&case.state, &image.texture(), lookup))
        });
        return Simulation::new(gpu, &case.state, &image.texture(), case.datapath)
            .ok()?
            .sample(&case.lookups)
            .ok()
            .map(drop);
    }
    let plan = Sampler::new(gpu, &case.state).bind(&case.view, kind.usage(), None).ok()?;
    kind.check().ok()?;
    let program = Program::new(gpu, plan.key, &kind)
        .expect("a plan's key serves the lookup that it was made for");
    Dialect::ALL
        .iter()
        .for_each(|dialect| drop(program.glsl(*dialect, case.prefix.as_deref().unwrap_or("p"))));
    program.spirv().ok().map(drop)
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let (mut records, gpus) = (Records::new(text::decoded(bytes).unwrap()), Gpus::default());
    while let Some((_, line)) = records.next_record().unwrap() {
        for (line, sampling) in line.iter().flat_map(|line| [(line, false), (line, true)]) {
            Case::read(line, &gpus, sampling).ok().and_then(|case| run(&case));
        }
    }
});
