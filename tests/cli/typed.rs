// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! What people type and paste.

use serde_json::{json, Value};

use crate::support::*;
use crate::{answer, run};

/// The state and the texture that some flags mean, on a GPU that changes neither.
fn meant(flags: &str) -> Value {
    answer(&format!("lower --gpu nvidia-maxwell {flags}"))
}

#[test]
fn every_apis_names_are_taken() {
    let names = [
        ("--wrap", "clamp", "PIPE_TEX_WRAP_CLAMP GL_CLAMP 0x2900 10496"),
        ("--wrap", "mirrored_repeat", "mirror_repeat VK_SAMPLER_ADDRESS_MODE_MIRRORED_REPEAT D3DTADDRESS_MIRROR mirror-repeat"),
        ("--wrap", "clamp_to_edge", "D3DTADDRESS_CLAMP D3D11_TEXTURE_ADDRESS_CLAMP D3D12_TEXTURE_ADDRESS_MODE_CLAMP MTLSamplerAddressModeClampToEdge clamp-to-edge"),
        ("--wrap", "mirror_clamp_to_edge", "D3DTADDRESS_MIRRORONCE D3D10_TEXTURE_ADDRESS_MIRROR_ONCE"),
        ("--compare", "less", "PIPE_FUNC_LESS D3DCMP_LESS"),
        ("--compare", "lequal", "GL_LEQUAL VK_COMPARE_OP_LESS_OR_EQUAL D3D12_COMPARISON_FUNC_LESS_EQUAL MTLCompareFunctionLessEqual less-equal"),
        ("--filter", "linear", "GL_LINEAR 0x2601 VK_FILTER_LINEAR D3DTEXF_LINEAR PIPE_TEX_FILTER_LINEAR"),
        ("--min-filter", "linear --mip-filter linear", "GL_LINEAR_MIPMAP_LINEAR 0x2703"),
        ("--target", "2d", "GL_TEXTURE_2D PIPE_TEXTURE_2D VK_IMAGE_VIEW_TYPE_2D"),
        ("--format", "rgba8_unorm", "GL_RGBA8 VK_FORMAT_R8G8B8A8_UNORM VK_FORMAT_A8B8G8R8_UNORM_PACK32 D3DFMT_A8B8G8R8 rgba8unorm"),
        ("--format", "bgra8_unorm", "PIPE_FORMAT_B8G8R8A8_UNORM DXGI_FORMAT_B8G8R8A8_UNORM D3DFMT_A8R8G8B8 MTLPixelFormatBGRA8Unorm"),
        ("--format", "b5g6r5_unorm", "VK_FORMAT_R5G6B5_UNORM_PACK16 D3DFMT_R5G6B5 DXGI_FORMAT_B5G6R5_UNORM"),
        ("--format", "b8g8r8x8_unorm", "D3DFMT_X8R8G8B8"),
        ("--format", "z24_unorm_s8_uint", "PIPE_FORMAT_Z24_UNORM_S8_UINT"),
        ("--max-anisotropy", "16", "16.0"),
    ];
    for (flag, own, others) in names {
        let wanted = meant(&format!("{flag} {own}"));
        others
            .split(' ')
            .for_each(|name| assert_eq!(meant(&format!("{flag} {name}")), wanted, "{name}"));
    }
    let seamless = |value: &str| {
        meant(&format!("--seamless-cube-map={value}"))["sampler"]["seamless_cube_map"].clone()
    };
    assert_eq!(["0", "1"].map(seamless), [false, true]);
    let pasted = "--wrap PIPE_TEX_WRAP_MIRROR_CLAMP --min-filter GL_LINEAR_MIPMAP_LINEAR --format PIPE_FORMAT_B5G6R5_UNORM";
    assert!(run(&format!("explain --gpu intel-gen9 {pasted}")).good().contains("243 of 243"));
}

#[test]
fn a_batch_may_be_pretty_printed_or_an_array() {
    let cases = ["GL_CLAMP", "GL_REPEAT"].map(
        |mode| json!({ "gpu": "intel-gen9", "state": { "wrap_s": mode, "seamless_cube_map": 1 } }),
    );
    let encode = |text: String| run_with(&["encode", "--batch", "-"], text.as_bytes());
    let wanted = encode(format!("{}\n{}", cases[0], cases[1])).good();
    assert_eq!(wanted.lines().count(), 2);
    for text in [
        format!("{:#}\n{:#}", cases[0], cases[1]),
        format!("{:#}", json!(cases)),
        json!(cases).to_string(),
    ] {
        assert_eq!(encode(text).good(), wanted);
    }
    encode(format!("[{},", cases[0])).refused(1, "not closed");
}

fn decode(gpu: &str, text: &str) -> Run {
    run_with(&["decode", "--json", "--gpu", gpu, text], b"")
}

fn decoded(gpu: &str, text: &str) -> Value {
    json_lines(&decode(gpu, text).good()).remove(0)
}

#[test]
fn decode_takes_words_as_dump_tools_print_them() {
    let wanted = decoded("amd-gfx10.3", "92 fff000 500000 0");
    assert_eq!(
        (&wanted["registers"][1]["name"], &wanted["reserved"]),
        (&json!("SQ_IMG_SAMP_WORD1"), &json!([]))
    );
    for text in [
        "[   8..  11] = { 00000092, 00fff000, 00500000, 00000000 }",
        "0x92, /* wrap */ 0xfff000, // lod\n0x500000, 0 # border",
        "0x00fff00000000092 0x0000000000500000",
        "0x7f10: 0x00000092 0x00fff000\n0x7f18: 0x00500000 0x00000000",
        "[2] = 0x500000\n[0] = 0x92\n[1] = 0xfff000\n[3] = 0",
    ] {
        assert_eq!(decoded("amd-gfx10.3", text), wanted, "{text}");
    }
    let minimum = decoded("amd-gfx10.3", "20000092 fff000 500000 0");
    assert_eq!(
        (&minimum["state"]["reduction_mode"], &minimum["reserved"]),
        (&json!("min"), &json!([]))
    );
    decode("amd-gfx10.3", "00fff00000000092 500000 0").refused(2, "not clear");
    decode("amd-gfx10.3", "[0] = 92\n[1] = 0\n[3] = 0\n[4] = 0").refused(2, "gap");
}

#[test]
fn decode_puts_scattered_registers_in_order_or_warns() {
    let words =
        answer("encode --gpu vivante-gc2000 --mip-filter linear --lod-bias 1")["words"].clone();
    let bare = decoded("vivante-gc2000", &words.to_string());
    assert!(bare["warning"].is_string());
    let line = |register: &Value| {
        format!(
            "{} = {}\n",
            register["name"].as_str().unwrap(),
            register["value"].as_str().unwrap()
        )
    };
    let named = decoded(
        "vivante-gc2000",
        &bare["registers"].as_array().unwrap().iter().rev().map(line).collect::<String>(),
    );
    assert_eq!((&named["state"]["lod_bias"], &named["warning"]), (&json!(1.0), &Value::Null));
}
