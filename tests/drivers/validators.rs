// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Every distinct program of the sweep, through the languages' own validators.
//!
//! `TEXADDR_ROUNDS` says how many of the sweep's rounds to take programs from.

use std::collections::{BTreeMap, HashSet};
use std::process::Command;

use rayon::prelude::*;
use texaddr::gpu::Gpu;
use texaddr::lower::{Dialect, LodSource, LookupKind, Offset, Program, Sampler};
use texaddr::validate::Group;

use crate::scenario::needs_shadow_lod;
use crate::support::run_command;

fn distinct_programs() -> Vec<Program> {
    let rounds: u32 = std::env::var("TEXADDR_ROUNDS").map_or(1, |rounds| rounds.parse().unwrap());
    let mut programs = HashSet::new();
    for (group, number) in Group::all(Gpu::all()[0])
        .into_iter()
        .flat_map(|group| (0..rounds * Group::CASES_PER_ROUND).map(move |number| (group, number)))
    {
        let case = group.case(number);
        let mut kind = LookupKind::of(&case.lookups[0], case.image.view());
        kind.fragment = kind.lod == LodSource::Bias || number % 7 != 0;
        if matches!(kind.offset, Offset::Constant(_)) && kind.gather.is_some() && number % 2 == 0 {
            kind.offset = Offset::Variable;
        }
        for gpu in Gpu::all().iter().filter(|gpu| gpu.has_target(kind.target)) {
            let plan =
                Sampler::new(gpu, &case.state).bind(case.image.view(), kind.usage(), None).unwrap();
            programs.insert(Program::new(gpu, plan.key, &kind).unwrap());
        }
    }
    assert!(programs.len() > 10_000);
    programs.into_iter().collect()
}

fn glslang(dialect: Dialect, stage: &str, code: &str) -> Result<(), String> {
    let for_vulkan: &[&str] =
        if dialect == Dialect::Vulkan450 { &["-V", "-o", "/dev/null"] } else { &[] };
    let run = run_command(
        Command::new("glslangValidator").args(for_vulkan).args(["--stdin", "-S", stage]),
        format!("{}\n{code}void main() {{}}\n", dialect.version_line()).as_bytes(),
    );
    if run.status == 0 {
        Ok(())
    } else {
        Err(run.out)
    }
}

#[test]
fn glslang_accepts_every_program_in_every_dialect_that_can_say_it() {
    let programs = distinct_programs();
    let knows_shadow_lod =
        glslang(Dialect::V450, "frag", "#extension GL_EXT_texture_shadow_lod : require\n").is_ok();
    for &dialect in Dialect::ALL {
        // Functions without directives get shaders of their own, so that none leans on another's.
        let (mut shaders, mut counts): (BTreeMap<_, Vec<String>>, _) = (BTreeMap::new(), [0, 0]);
        for (index, program) in programs.iter().enumerate() {
            let Ok(source) = program.glsl(dialect, &format!("p{index}")) else { continue };
            let skipped = needs_shadow_lod(program) && !knows_shadow_lod;
            counts[usize::from(skipped)] += 1;
            let stage = if program.kind().fragment { "frag" } else { "vert" };
            shaders
                .entry((stage, source.contains("#extension")))
                .or_default()
                .extend((!skipped).then_some(source));
        }
        for ((stage, _), functions) in shaders {
            functions.par_chunks(300).for_each(|functions| {
                glslang(dialect, stage, &functions.concat()).unwrap_or_else(|log| {
                    panic!("{dialect} {stage}: {}", &log[..log.len().min(1500)])
                });
            });
        }
        println!(
            "{dialect}: {} of {} programs accepted; {} skipped, as this glslang lacks \
            GL_EXT_texture_shadow_lod",
            counts[0],
            programs.len(),
            counts[1]
        );
        assert!(counts[0] > programs.len() / 5);
    }
}

#[test]
fn spirv_val_accepts_every_program() {
    let modules: HashSet<_> =
        distinct_programs().iter().map(|program| program.spirv().unwrap()).collect();
    modules.par_iter().for_each(|words| {
        let bytes: Vec<_> = words.iter().flat_map(|word| word.to_le_bytes()).collect();
        run_command(Command::new("spirv-val").args(["--target-env", "vulkan1.0", "-"]), &bytes)
            .good();
    });
    println!("spirv-val accepted {} modules", modules.len());
}
