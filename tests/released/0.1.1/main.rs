//! Written against release 0.1.1. It must build and pass unchanged in every later one.

use texaddr::gpu::{Capabilities, Chip, Conditions, Exception, FieldRole, Gpu};
use texaddr::lower::{Key, LookupKind, Opcode, Program, Sampler, Usage};
use texaddr::model::Evidence;
use texaddr::state::{
    Error, Filter, Image, Lookup, MipFilter, Reduction, SamplerState, Target, View, WrapMode,
};
use texaddr::validate::{Checker, Pipeline, Simulation};

type Outcome = Result<(), Box<dyn std::error::Error>>;

#[test]
fn names_descriptions_and_differences() -> Outcome {
    assert!(matches!(Gpu::named("hd4000"), Err(Error::AmbiguousName { .. })));
    let gpu = Chip::meant_by("Adreno 420").next().ok_or("no such chip")?.gpu();
    assert_eq!(gpu.name(), "adreno-a4xx");

    let (mut description, _left_out) = gpu.describe();
    let wrap_s = description.fields.iter_mut().find(|field| field.role == FieldRole::WrapS);
    wrap_s.ok_or("no wrap_s")?.exceptions.push(Exception::new(&[Conditions::MIP_NONE], &[], 1));
    let (mine, view) = (description.build()?, gpu.default_view());
    let mut state = gpu.example_state(3);
    (state.wrap[0], state.min_mip_filter) = (WrapMode::Repeat, MipFilter::None);
    let differences = gpu.differences(&gpu.encode(&state, &view)?, &mine.encode(&state, &view)?)?;
    let shown: Vec<_> =
        differences.iter().map(|each| (each.found.name, each.found.value)).collect();
    assert_eq!(shown, [("wrap_s", 1)]);
    Ok(())
}

#[test]
fn devices_reductions_and_bindless_handles() -> Outcome {
    let mut device = Gpu::named("gles3")?.device();
    device.capabilities |= Capabilities::QUERY_LOD;
    let gpu = Gpu::named("gles3")?.with_device(&device)?;
    let mut state = SamplerState::new(WrapMode::ClampToBorder, Filter::Linear);
    state.min_mip_filter = MipFilter::Linear;
    let (sampler, kind) = (Sampler::new(&gpu, &state), LookupKind::new(Target::D2));
    let program = Program::new(&gpu, sampler.key(), &kind)?;
    assert!(program.instructions().iter().any(|each| each.opcode == Opcode::QueryLod));
    assert!(program.overrun().is_none());
    let plan = sampler.bind(&gpu.default_view(), kind.usage() | Usage::BINDLESS, None)?;
    assert_eq!(plan.key, Key::BINDLESS);

    state.reduction_mode = Reduction::Max;
    let view = View::new(Target::D2, "GL_R32F".parse()?, [2, 1, 1]);
    let (image, lookup) = (Image::from_numbers(view, &[[0.25, 0.75]])?, Lookup::at(&[0.5, 0.5]));
    let simulation = Simulation::new(&gpu, &state, &image.texture(), None)?;
    let pipeline: Pipeline<'_> = simulation.pipeline(&LookupKind::of(&lookup, &view))?;
    let color = pipeline.sample(&lookup)?;
    assert_eq!((color.floats()[0], pipeline.evidence(&lookup)), (0.75, Evidence::Specification));
    assert!(Checker::new(&simulation).check(&pipeline, &lookup, color).agrees);
    Ok(())
}
