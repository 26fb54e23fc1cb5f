// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The state that only textures have, against the specifications' tables.

use texaddr::gl::{consts::*, Api::*, Extensions as E, GlError::*, *};
use texaddr::state::{Format, Swizzle};

use crate::support::format;

fn texture(api: Api, version: u32, extensions: E) -> Object {
    Object::texture(&Context::new(api, version, extensions).unwrap(), TEXTURE_2D).unwrap()
}

fn integer(object: &Object, name: u32) -> u32 {
    let mut value = [0];
    object.get(name, Query::Iv(&mut value)).unwrap();
    value[0] as u32
}

fn image(name: &str, side: u32) -> LevelImage {
    LevelImage::new(format(name), [side, side, 1], 0)
}

#[test]
fn each_parameter_is_legal_where_its_api_has_it() {
    let contexts = [
        (Compatibility, 21),
        (Compatibility, 46),
        (Core, 33),
        (Core, 43),
        (Es, 11),
        (Es, 20),
        (Es, 31),
    ];
    for (name, value, wanted) in [
        (TEXTURE_SWIZZLE_G, ONE, ".xxx..x"),
        (DEPTH_TEXTURE_MODE, INTENSITY, "xx....."),
        (DEPTH_STENCIL_TEXTURE_MODE, STENCIL_INDEX, ".x.x..x"),
        (GENERATE_MIPMAP, 1, "xx..x.."),
        (TEXTURE_PRIORITY, 0, "xx....."),
    ] {
        let mark = |(api, version)| {
            let mut object = texture(api, version, E::empty());
            match object.set(name, Values::I(value as i32)) {
                Ok(()) if integer(&object, name) == value => 'x',
                Err(InvalidEnum) => '.',
                _ => '?',
            }
        };
        assert_eq!(String::from_iter(contexts.map(mark)), wanted, "{name:#x}");
    }
}

#[test]
fn depth_reads_as_luminance_in_old_gl_and_a_mode_picks_the_stencil() {
    use Swizzle::*;
    let levels = [Some(image("z24_unorm", 1).with_stencil())];
    let old = texture(Compatibility, 21, E::empty());
    assert_eq!(integer(&old, DEPTH_TEXTURE_MODE), LUMINANCE);
    assert_eq!(old.complete(None, &levels).unwrap().swizzle, [R, R, R, One]);
    let mut new = texture(Core, 43, E::empty());
    for (name, value) in [
        (DEPTH_STENCIL_TEXTURE_MODE, STENCIL_INDEX),
        (TEXTURE_MIN_FILTER, 0x2600),
        (TEXTURE_MAG_FILTER, 0x2600),
    ] {
        new.set(name, Values::I(value as i32)).unwrap();
    }
    assert_eq!(new.complete(None, &levels).unwrap().format, format("x24s8_uint"));
}

/// GL 4.6, section 8.14.3.
#[test]
fn an_immutable_texture_is_complete_with_the_levels_that_it_has() {
    let (mut object, base) = (texture(Core, 46, E::empty()), image("rgba8_unorm", 8));
    assert_eq!(object.complete(None, &[Some(base)]), Err(Incomplete::Mipmaps));
    assert_eq!(
        [object.tex_storage(0, base), object.tex_storage(5, base)],
        [Err(InvalidValue), Err(InvalidOperation)]
    );
    object.tex_storage(1, base).unwrap();
    assert_eq!(object.complete(None, &[]).map(|view| view.levels), Ok(1));
    assert_eq!(
        (integer(&object, TEXTURE_IMMUTABLE_LEVELS), object.tex_storage(1, base)),
        (1, Err(InvalidOperation))
    );
}

#[test]
fn old_es_keeps_its_limits() {
    let half = [Some(image("rgba16_float", 1))];
    assert_eq!(texture(Es, 20, E::empty()).complete(None, &half), Err(Incomplete::Filter));
    assert!(texture(Es, 20, E::OES_TEXTURE_HALF_FLOAT_LINEAR).complete(None, &half).is_ok());
    let odd = |version| {
        Context::new(Es, version, E::empty())
            .unwrap()
            .tex_image(TEXTURE_2D, Format::RGBA8_UNORM, [3, 3, 1], 0)
            .err()
    };
    assert_eq!([odd(11), odd(20)], [Some(InvalidValue), None]);
}
