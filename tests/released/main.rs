//! Written against release 0.1. It must build and pass unchanged in every later one.

use texaddr::gl::{consts, Api, Context, Extensions, GlError, Object, Values};
use texaddr::gpu::{BorderTable, Description, FieldDescription, FieldRole, Gpu};
use texaddr::lower::{Dialect, LookupKind, Program, Route, Sampler};
use texaddr::model::{Datapath, TextureUnit};
use texaddr::state::{Color, Error, Image, Lookup, Target, View, WrapMode};
use texaddr::tile::{Edges, Tiling};
use texaddr::validate::{Judge, Road};

#[test]
fn a_program_written_against_the_first_release_works() -> Result<(), Box<dyn std::error::Error>> {
    let context = Context::new(Api::Compatibility, 21, Extensions::ATI_TEXTURE_MIRROR_ONCE)?;
    let mut object = Object::texture(&context, consts::TEXTURE_2D)?;
    assert_eq!(object.set(consts::TEXTURE_WRAP_S, Values::I(0x8912)), Err(GlError::InvalidEnum));
    object.set(consts::TEXTURE_WRAP_S, Values::I(0x8742))?;
    object.set(consts::TEXTURE_BORDER_COLOR, Values::Fv(&[1.0; 4]))?;
    let state = object.state();

    let image = Image::from_numbers(
        View::new(Target::D2, "r32_float".parse()?, [4, 1, 1]),
        &[[0.25, 0.5, 0.75, 0.5]],
    )?;
    let (gpu, lookup, mut memory) = (Gpu::named("intel-gen9")?, Lookup::at(&[-2.0, 0.5]), [0; 256]);
    let (kind, mut table) =
        (LookupKind::of(&lookup, image.view()), BorderTable::new(gpu, &mut memory, 0)?);
    let plan = Sampler::new(gpu, &state).bind(image.view(), kind.usage(), Some(&mut table))?;
    assert!(plan.is_exact() && plan.lowers_wrapping() && plan.routes[1] == Route::Native);
    assert_eq!(gpu.decode(&plan.words, image.view())?.border_slot, plan.border_slot);

    let program = Program::new(gpu, plan.key, &kind)?;
    assert!(
        program.glsl(Dialect::Es300, "my")?.contains("my_sample")
            && program.spirv()?[0] == 0x0723_0203
    );
    let unit = TextureUnit::new(
        gpu,
        &plan.words,
        table.memory(),
        &image.texture(),
        Some(Datapath::Rtx3060),
    )?;
    let expected = Color::from_floats([0.75, 0.0, 0.0, 1.0]);
    assert_eq!(program.run(&plan.uniforms, &lookup, |tap| unit.sample(tap))?, expected);
    assert_eq!(texaddr::reference::sample(&state, &image.texture(), &lookup)?, expected);

    let mut description = Description::new("mine", 1);
    description.modes.push((WrapMode::ClampToEdge, 0));
    assert!(matches!(description.build(), Err(Error::Description { .. })));
    let fields = [
        (FieldRole::WrapS, 0),
        (FieldRole::WrapT, 0),
        (FieldRole::MinFilter, 2),
        (FieldRole::MagFilter, 2),
        (FieldRole::MipFilter, 3),
    ];
    description.fields.extend((0..).zip(fields).map(|(index, (role, codes))| {
        FieldDescription::new(role, 0, 2 * index, 2, &[0, 1, 2][..codes])
    }));
    let (mine, tile) =
        (description.build()?, Tiling::new([4, 1], 4, 1)?.cut([1, 0], &state, &image.texture())?);
    let road = Road::new(&mine, &Edges::tile_state(&state), &tile.texture(), None)?;
    assert_eq!(road.sample(&[Lookup::at(&[2.0, 0.5])])?[0].color, expected);
    assert!(Judge::new(&road).run(&[lookup])?[0].agrees);
    Ok(())
}
