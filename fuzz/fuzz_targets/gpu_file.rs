// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

#![no_main]

use texaddr::validate::Group;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some(gpu) =
        texaddr_fuzz::text(bytes).and_then(|text| texaddr_fuzz::files::gpu_file::parse(&text).ok())
    else {
        return;
    };
    let (groups, number) =
        (Group::all(&gpu), bytes.iter().map(|&byte| u32::from(byte)).sum::<u32>());
    let report = groups[number as usize % groups.len()].case(number).run(&gpu, None);
    assert!(
        report.ok().and_then(|report| report.mismatch).is_none(),
        "a GPU that is accepted samples right"
    );
});
