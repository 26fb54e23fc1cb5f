// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The NIR pass's structs have no reserved members, and a caller may assign theirs one by one. A new
//! member would be garbage to such a caller.

const HEADER: &str = include_str!("../../ffi/gallium/texaddr_nir.h");

fn members(name: &str) -> Vec<&str> {
    let (_, rest) = HEADER.split_once(&format!("struct {name} {{")).unwrap();
    let (body, _) = rest.split_once("};").unwrap();
    let code = body.split("/*").map(|piece| piece.rsplit("*/").next().unwrap());
    let declarations = code.flat_map(|piece| piece.split([';', ',']));
    declarations
        .filter_map(|words| words.split_whitespace().last())
        .map(|name| name.trim_start_matches('*'))
        .collect()
}

#[test]
fn the_structs_start_zeroed_and_keep_their_released_members() {
    assert!(HEADER.contains("Start each struct here zeroed"));
    assert_eq!(
        members("texaddr_nir_options").join(" "),
        "gpu keys num_samplers load_uniforms data load_handle_uniforms"
    );
    assert_eq!(
        members("texaddr_nir_variant").join(" "),
        "gpu key ubo offset load_uniforms load_handle_uniforms data status exceeds_budget"
    );
}
