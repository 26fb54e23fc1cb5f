// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The GL front end against the specifications' tables.

use texaddr::gl::{consts::*, Api::*, Extensions as E, GlError::*, *};
use texaddr::state::{Format, WrapMode};

use crate::support::format;

const NO: E = E::empty();
/// Repeat, clamp, edge, border, and the mirrored four.
const ENUMS: [i32; 8] = [0x2901, 0x2900, 0x812F, 0x812D, 0x8370, 0x8742, 0x8743, 0x8912];

fn context(api: Api, version: u32, extensions: E) -> Context {
    Context::new(api, version, extensions).unwrap()
}

fn texture(api: Api, version: u32, extensions: E) -> Object {
    Object::texture(&context(api, version, extensions), TEXTURE_2D).unwrap()
}

fn integer(object: &Object, name: u32) -> i32 {
    let mut value = [0];
    object.get(name, Query::Iv(&mut value)).unwrap();
    value[0]
}

/// An `x` for each mode that is accepted. A refusal must change nothing.
fn accepted(object: Object, name: u32) -> String {
    let try_mode = |mode: i32| {
        let mut changed = object;
        let outcome = changed.set(name, Values::I(mode));
        assert!(if outcome.is_ok() {
            integer(&changed, name) == mode
        } else {
            outcome == Err(InvalidEnum) && changed == object
        });
        if outcome.is_ok() {
            'x'
        } else {
            '.'
        }
    };
    ENUMS.into_iter().map(try_mode).collect()
}

#[test]
fn legal_modes_follow_the_api_and_each_extension_alone() {
    let table = [
        (Compatibility, 11, NO, "xx......"),
        (Compatibility, 12, NO, "xxx....."),
        (Compatibility, 12, E::ARB_TEXTURE_BORDER_CLAMP, "xxxx...."),
        (Compatibility, 12, E::ARB_TEXTURE_MIRRORED_REPEAT, "xxx.x..."),
        (Compatibility, 13, NO, "xxxx...."),
        (Compatibility, 21, NO, "xxxxx..."),
        (Compatibility, 21, E::ATI_TEXTURE_MIRROR_ONCE, "xxxxxxx."),
        (Compatibility, 21, E::EXT_TEXTURE_MIRROR_CLAMP, "xxxxxxxx"),
        (Core, 33, NO, "x.xxx..."),
        (Core, 33, E::ARB_TEXTURE_MIRROR_CLAMP_TO_EDGE, "x.xxx.x."),
        (Core, 44, NO, "x.xxx.x."),
        (Core, 46, E::EXT_TEXTURE_MIRROR_CLAMP, "x.xxxxxx"),
        (Es, 11, NO, "x.x....."),
        (Es, 11, E::OES_TEXTURE_MIRRORED_REPEAT, "x.x.x..."),
        (Es, 11, E::NV_TEXTURE_BORDER_CLAMP, "x.x....."),
        (Es, 20, NO, "x.x.x..."),
        (Es, 20, E::NV_TEXTURE_BORDER_CLAMP, "x.xxx..."),
        (Es, 20, E::OES_TEXTURE_BORDER_CLAMP, "x.xxx..."),
        (Es, 31, E::EXT_TEXTURE_BORDER_CLAMP, "x.xxx..."),
        (Es, 30, E::EXT_TEXTURE_MIRROR_CLAMP_TO_EDGE, "x.x.x.x."),
        (Es, 32, E::EXT_TEXTURE_MIRROR_CLAMP, "x.xxx..."),
    ];
    for (api, version, extensions, expected) in table {
        let context = context(api, version, extensions);
        for object in
            [Object::texture(&context, TEXTURE_2D), Object::sampler(&context)].into_iter().flatten()
        {
            assert_eq!(
                [accepted(object, TEXTURE_WRAP_S), accepted(object, TEXTURE_WRAP_T)],
                [expected; 2],
                "{api} {version} {extensions:?}"
            );
        }
    }
    assert_eq!(WrapMode::ALL.iter().map(|mode| mode.gl_enum() as i32).collect::<Vec<_>>(), ENUMS);
}

#[test]
fn rectangle_external_and_multisample_targets_refuse_more() {
    let desktop = context(Compatibility, 46, E::EXT_TEXTURE_MIRROR_CLAMP);
    let mut rectangle = Object::texture(&desktop, TEXTURE_RECTANGLE).unwrap();
    assert_eq!(
        [accepted(rectangle, TEXTURE_WRAP_S), accepted(rectangle, TEXTURE_WRAP_R)],
        [".xxx...."; 2]
    );
    assert_eq!(
        [integer(&rectangle, TEXTURE_WRAP_S), integer(&rectangle, TEXTURE_MIN_FILTER)],
        [0x812F, 0x2601]
    );
    assert_eq!(rectangle.set(TEXTURE_MIN_FILTER, Values::I(0x2703)), Err(InvalidEnum));
    assert_eq!(rectangle.set(TEXTURE_BASE_LEVEL, Values::I(1)), Err(InvalidOperation));
    let external = |extensions| {
        Object::texture(&context(Es, 32, E::OES_EGL_IMAGE_EXTERNAL | extensions), TEXTURE_EXTERNAL)
            .unwrap()
    };
    assert_eq!(accepted(external(NO), TEXTURE_WRAP_S), "..x.....");
    assert_eq!(
        accepted(external(E::EXT_EGL_IMAGE_EXTERNAL_WRAP_MODES), TEXTURE_WRAP_S),
        "x.xxx..."
    );
    let mut multisample = Object::texture(&desktop, TEXTURE_2D_MULTISAMPLE).unwrap();
    assert_eq!(multisample.set(TEXTURE_WRAP_S, Values::I(0x2901)), Err(InvalidEnum));
    assert_eq!(multisample.set_direct(TEXTURE_WRAP_S, Values::I(0x2901)), Err(InvalidOperation));
    assert_eq!(Object::texture(&context(Es, 32, NO), TEXTURE_RECTANGLE), Err(InvalidEnum));
}

#[test]
fn parameters_start_as_specified_and_take_every_form_of_call() {
    let mut object = texture(Core, 46, NO);
    let names = [
        TEXTURE_WRAP_R,
        TEXTURE_MIN_FILTER,
        TEXTURE_MAG_FILTER,
        TEXTURE_MIN_LOD,
        TEXTURE_MAX_LOD,
        TEXTURE_MAX_LEVEL,
        TEXTURE_COMPARE_MODE,
        TEXTURE_COMPARE_FUNC,
    ];
    assert_eq!(
        names.map(|name| integer(&object, name)),
        [0x2901, 0x2702, 0x2601, -1000, 1000, 1000, 0, 0x203]
    );
    for values in [
        Values::I(0x8370),
        Values::F(33648.0),
        Values::Iv(&[0x8370]),
        Values::Fv(&[33648.0]),
        Values::Iiv(&[0x8370]),
        Values::Iuiv(&[0x8370]),
    ] {
        let mut changed = object;
        assert_eq!(
            (changed.set(TEXTURE_WRAP_T, values), changed.state().wrap[1]),
            (Ok(()), WrapMode::MirroredRepeat)
        );
    }
    object.set(TEXTURE_COMPARE_FUNC, Values::I(0x204)).unwrap();
    assert_eq!(object.state().compare, None);
    object.set(TEXTURE_COMPARE_MODE, Values::I(0x884E)).unwrap();
    object.set(TEXTURE_LOD_BIAS, Values::F(1.6)).unwrap();
    assert_eq!(
        (
            object.state().compare.unwrap().name(),
            object.state().lod_bias,
            integer(&object, TEXTURE_LOD_BIAS)
        ),
        ("greater", 1.6, 2)
    );
    let refusals = [
        (TEXTURE_MAG_FILTER, Values::I(0x2703), InvalidEnum),
        (TEXTURE_COMPARE_MODE, Values::F(f32::NAN), InvalidEnum),
        (TEXTURE_COMPARE_FUNC, Values::I(0x208), InvalidEnum),
        (TEXTURE_BASE_LEVEL, Values::I(-1), InvalidValue),
        (TEXTURE_MAX_ANISOTROPY, Values::F(0.5), InvalidValue),
        (TEXTURE_BORDER_COLOR, Values::F(1.0), InvalidEnum),
        (TEXTURE_BORDER_COLOR, Values::Fv(&[1.0; 3]), InvalidValue),
        (0x1234, Values::I(0), InvalidEnum),
    ];
    for (name, values, error) in refusals {
        let mut changed = object;
        assert_eq!((changed.set(name, values), changed), (Err(error), object));
    }
    assert_eq!(texture(Es, 20, NO).set(TEXTURE_WRAP_R, Values::I(0x2901)), Err(InvalidEnum));
    assert_eq!(texture(Es, 32, NO).set(TEXTURE_LOD_BIAS, Values::F(0.0)), Err(InvalidEnum));
}

#[test]
fn the_border_colour_is_converted_and_clamped_by_the_apis_own_rule() {
    let stored = |mut object: Object, values| {
        let mut color = [0.0; 4];
        object
            .set(TEXTURE_BORDER_COLOR, values)
            .and_then(|()| object.get(TEXTURE_BORDER_COLOR, Query::Fv(&mut color)))
            .map(|()| color)
    };
    let (floats, integers) =
        (Values::Fv(&[-2.0, 0.5, 2.0, 0.0]), Values::Iv(&[i32::MIN, 0, i32::MAX, -1]));
    let least = 1.0 / 4_294_967_296.0;
    for clamping in [texture(Compatibility, 21, NO), texture(Es, 20, E::NV_TEXTURE_BORDER_CLAMP)] {
        assert_eq!(
            [stored(clamping, floats), stored(clamping, integers)],
            [Ok([0.0, 0.5, 1.0, 0.0]), Ok([0.0, least, 1.0, 0.0])]
        );
        assert_eq!(stored(clamping, Values::Iiv(&[1; 4])), Err(InvalidOperation));
    }
    assert_eq!(stored(texture(Core, 33, NO), integers), Ok([-1.0, least, 1.0, -least]));
    for modern in
        [texture(Core, 46, NO), texture(Es, 32, NO), texture(Es, 20, E::OES_TEXTURE_BORDER_CLAMP)]
    {
        assert_eq!(
            [stored(modern, floats), stored(modern, integers)],
            [Ok([-2.0, 0.5, 2.0, 0.0]), Ok([-1.0, 0.0, 1.0, -2.0 * least])]
        );
    }
    assert_eq!(
        [stored(texture(Es, 11, NO), floats), stored(texture(Es, 31, NO), floats)],
        [Err(InvalidEnum); 2]
    );

    let (mut object, mut read) = (texture(Core, 46, NO), [0; 4]);
    object.set(TEXTURE_BORDER_COLOR, Values::Iiv(&[-5, 0, 7, i32::MAX])).unwrap();
    object.get(TEXTURE_BORDER_COLOR, Query::Iiv(&mut read)).unwrap();
    assert_eq!((read, object.state().border_color_is_integer), ([-5, 0, 7, i32::MAX], true));
    object.set(TEXTURE_BORDER_COLOR, Values::Fv(&[-1.0, 0.0, 1.0, 0.5])).unwrap();
    object.get(TEXTURE_BORDER_COLOR, Query::Iv(&mut read)).unwrap();
    assert_eq!(read, [-i32::MAX, 0, i32::MAX, 1 << 30]);
}

#[test]
fn completeness_follows_the_levels_the_format_and_the_sampler() {
    let level = |side: u32| Some(LevelImage::new(Format::RGBA8_UNORM, [side, side, 1], 0));
    let (desktop, chain) = (context(Compatibility, 46, NO), [level(4), level(2), level(1)]);
    let mut object = Object::texture(&desktop, TEXTURE_2D).unwrap();
    let levels = |object: &Object, images: &[Option<LevelImage>]| {
        object.complete(None, images).map(|view| view.levels)
    };
    assert_eq!(
        [levels(&object, &chain), levels(&object, &chain[..2]), levels(&object, &[])],
        [Ok(3), Err(Incomplete::Mipmaps), Err(Incomplete::BaseLevel)]
    );
    assert_eq!(
        levels(&object, &[level(2), Some(LevelImage::new(Format::RGBA8_UNORM, [1; 3], 1))]),
        Err(Incomplete::Mipmaps)
    );
    assert_eq!(
        levels(&object, &[Some(LevelImage::new(format("r8_uint"), [1; 3], 0))]),
        Err(Incomplete::Filter)
    );
    object.set(TEXTURE_BASE_LEVEL, Values::I(1)).unwrap();
    assert_eq!(levels(&object, &[None, level(2), level(1)]), Ok(2));
    assert_eq!(
        levels(&Object::texture(&desktop, TEXTURE_CUBE_MAP).unwrap(), &[level(1)]),
        Err(Incomplete::Cube)
    );

    let (rectangle, mut sampler) =
        (Object::texture(&desktop, TEXTURE_RECTANGLE).unwrap(), Object::sampler(&desktop).unwrap());
    sampler.set(TEXTURE_MIN_FILTER, Values::I(0x2601)).unwrap();
    assert_eq!(rectangle.complete(Some(&sampler), &chain), Err(Incomplete::Wrap));
    [TEXTURE_WRAP_S, TEXTURE_WRAP_T]
        .into_iter()
        .for_each(|name| sampler.set(name, Values::I(0x2900)).unwrap());
    assert!(
        rectangle.complete(Some(&sampler), &chain).is_ok(),
        "R is not used, so it does not count"
    );

    let odd = [level(3), level(1)];
    assert_eq!(
        [levels(&texture(Es, 20, NO), &odd), levels(&texture(Es, 20, E::OES_TEXTURE_NPOT), &odd)],
        [Err(Incomplete::Npot), Ok(2)]
    );
}

#[test]
fn image_borders_are_allowed_only_where_gl_allows_them() {
    let (old, plain) = (context(Compatibility, 46, NO), Format::RGBA8_UNORM);
    let image = old.tex_image(TEXTURE_2D, plain, [6, 3, 1], 1).unwrap();
    assert_eq!((image.size, image.border), ([4, 1, 1], 1));
    let refusals = [
        (old.tex_image(TEXTURE_2D, plain, [8, 8, 1], 2), InvalidValue),
        (old.tex_image(TEXTURE_2D, plain, [1, 8, 1], 1), InvalidValue),
        (old.tex_image(TEXTURE_RECTANGLE, plain, [6, 6, 1], 1), InvalidValue),
        (old.tex_image(TEXTURE_2D, format("bc4_unorm"), [6, 6, 1], 1), InvalidOperation),
        (context(Core, 46, NO).tex_image(TEXTURE_2D, plain, [6, 6, 1], 1), InvalidValue),
        (context(Es, 32, NO).tex_image(TEXTURE_2D, plain, [6, 6, 1], 1), InvalidValue),
    ];
    refusals.into_iter().for_each(|(outcome, error)| assert_eq!(outcome, Err(error)));
    let update = |offset, size| old.tex_sub_image(TEXTURE_2D, &image, offset, size);
    assert_eq!(
        [update([-1, -1, 0], [6, 3, 1]), update([-2, 0, 0], [1; 3]), update([0; 3], [6, 1, 1])],
        [Ok(()), Err(InvalidValue), Err(InvalidValue)]
    );
}

/// GL 4.6, sections 8.5 and 8.6.
#[test]
fn image_calls_take_cube_faces_which_must_be_square() {
    let (core, plain) = (context(Core, 46, NO), Format::RGBA8_UNORM);
    for face in 0x8515..=0x851A {
        let image = core.tex_image(face, plain, [4, 4, 1], 0).unwrap();
        assert_eq!(core.tex_sub_image(face, &image, [1, 1, 0], [3, 3, 1]), Ok(()));
        assert_eq!(core.tex_image(face, plain, [4, 2, 1], 0), Err(InvalidValue));
        assert_eq!(context(Es, 11, NO).tex_image(face, plain, [4, 4, 1], 0), Err(InvalidEnum));
    }
    assert_eq!(core.tex_image(0x851B, plain, [4, 4, 1], 0), Err(InvalidEnum));
    assert_eq!(core.tex_image(TEXTURE_CUBE_MAP_ARRAY, plain, [4, 4, 7], 0), Err(InvalidValue));
    assert!(core.tex_image(TEXTURE_CUBE_MAP_ARRAY, plain, [4, 4, 12], 0).is_ok());
}
