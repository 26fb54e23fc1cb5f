// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

#![no_main]

use texaddr::gpu::Gpu;
use texaddr::model::TextureUnit;
use texaddr::state::{Format, Image, Lookup, Target, View};

// The bytes are tried both as pasted words and as the words themselves.
libfuzzer_sys::fuzz_target!(|input: (u8, u8, &[u8])| {
    let (gpu, bytes) = (Gpu::all()[usize::from(input.0) % Gpu::all().len()], input.2);
    let Some(name) = Format::example_names().nth(input.1.into()) else { return };
    let image =
        Image::zeroed(View::new(Target::D2, name.parse().unwrap(), [3, 2, 1]).with_all_levels())
            .unwrap();
    let pasted = texaddr_fuzz::text(bytes)
        .and_then(|text| texaddr_fuzz::files::words::parse(&text, gpu).ok())
        .map(|pasted| pasted.words);
    let mut words = pasted.unwrap_or_else(|| {
        bytes.chunks_exact(4).map(|word| u32::from_le_bytes(word.try_into().unwrap())).collect()
    });
    words.resize(gpu.word_count(), 0);
    let _ = gpu.encode(&gpu.decode(&words, image.view()).unwrap().state, image.view());
    let _ = TextureUnit::new(gpu, &words, &[0x3c; 256], &image.texture(), None)
        .map(|unit| unit.sample(&Lookup::at(&[1.2, -0.1])));
});
