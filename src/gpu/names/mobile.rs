// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The names of GPUs in phones and boards, and of APIs. Those of chips are from Mesa 24.3's device
//! tables; those of systems and boards are from its CI files, or are general knowledge.

use super::{chip, Chip};
use crate::gpu::families::*;

const QUALCOMM: &str = "qualcomm, adreno, fd, a";
const ARM: &str = "arm, mali, rockchip, amlogic, allwinner, mediatek";
const BROADCOM: &str = "broadcom, raspberry, r";
const VIVANTE: &str = "vivante, nxp";
const IMAGINATION: &str = "imagination, img, powervr, ti";

pub static CHIPS: &[&Chip] = of_families! {
    "adreno": chip(QUALCOMM, &adreno_a2xx::A2XX,
        "Adreno 2xx, 2xx, 200, 201, 205, 220, i.MX51, i.MX53, HP TouchPad");
    "adreno": chip(QUALCOMM, &adreno::A3XX,
        "Adreno 3xx, 3xx, 305, 305b, 306, 306a, 307, 320, 330, APQ8016, Snapdragon 410, \
        Snapdragon 600, Snapdragon 800, Snapdragon 801, DragonBoard 410c");
    "adreno": chip(QUALCOMM, &adreno::A4XX,
        "Adreno 4xx, 4xx, 405, 420, 430, Snapdragon 615, Snapdragon 805, Snapdragon 810");
    "adreno": chip(QUALCOMM, &adreno::A5XX,
        "Adreno 5xx, 5xx, 505, 506, 508, 509, 510, 512, 530, 540, APQ8096, DB820c, Snapdragon \
        625, Snapdragon 660, Snapdragon 820, Snapdragon 835");
    "adreno": chip(QUALCOMM, &adreno::A610, "Adreno 610, 605, 608, 610, 612");
    "adreno": chip(QUALCOMM, &adreno::A6XX,
        "Adreno 6xx, 6xx, 615, 616, 618, 619, 620, 621, 630, 640, 643, 644, \
        650, 660, 662, 663, 680, 690, 7c+ Gen 3, 8c Gen 3, SC7180, SDM845, SM8350, QCM6490, \
        Fairphone 5, Snapdragon 7c, Snapdragon 7c+, Snapdragon 845, Snapdragon 855, Snapdragon \
        865, Snapdragon 888, Snapdragon 8cx");
    "adreno": chip(QUALCOMM, &adreno::A6XX,
        "Adreno 7xx, 7xx, 725, 730, 735, 740, 750, X1-85, A32, SM8650, G3x Gen 2, Quest 3, \
        Snapdragon 8 Gen 1..3, Snapdragon X Elite");
    "mali-utgard": chip(ARM, &mali_utgard::UTGARD,
        "Utgard, Lima, Mali-400, Mali-450, A64, H3, S905, RK3328, PinePhone");
    "mali-midgard": chip(ARM, &mali_midgard::V4,
        "Midgard v4, Mali v4, T600, T604, T620, T624, T628, T720, H6");
    "mali-midgard": chip(ARM, &mali_midgard::T760,
        "T760, RK3288");
    "mali-midgard": chip(ARM, &mali_midgard::MIDGARD,
        "Midgard v5, Mali v5, Midgard, T820, T830, T860, T880, RK3399, S912, Pinebook Pro");
    "mali-valhall": chip(ARM, &mali_valhall::G71,
        "G71");
    "mali-valhall": chip(ARM, &mali_valhall::VALHALL,
        "Bifrost v6, Mali v6, Bifrost, G72, MT8183");
    "mali-valhall": chip(ARM, &mali_valhall::V7,
        "Bifrost v7, Mali v7, G31, G51, G52, G76, A311D, Khadas VIM3, RK3326, RK3566, RK3568, \
        S922X, ODROID-N2");
    "mali-valhall": chip(ARM, &mali_valhall::VALHALL,
        "Valhall v9, Mali v9, Valhall, G57, MT8192, MT8195");
    "mali-valhall": chip(ARM, &mali_valhall::V10,
        "Valhall v10, Mali v10, G310, G610, RK3588, Rock 5B, Orange Pi 5");
    "broadcom-vc4": chip(BROADCOM, &broadcom_vc4::VC4,
        "VideoCore IV, VideoCore 4, VC4, Pi 0..3, Pi Zero, Pi Zero 2, BCM 2835..2837");
    "broadcom-v3d": chip(BROADCOM, &broadcom_v3d::V3D,
        "VideoCore VI, VideoCore 6, V3D, V3D 4.2, Pi 4, Pi 400, CM4, Pi CM4, BCM2711");
    "broadcom-v3d": chip(BROADCOM, &broadcom_v3d::V3D71,
        "VideoCore VII, VideoCore 7, V3D 7.1, Pi 5, Pi 500, CM5, Pi CM5, BCM2712");
    "vivante": chip(VIVANTE, &vivante::GC400,
        "a core below HALTI 0, GC400, GC7000 NanoLite, STM32MP1");
    "vivante": chip(VIVANTE, &vivante::GC2000,
        "HALTI 0 or 1, HALTI 0..1, GC880, GC900, GC2000, GC4000, GC7000, GC7000TM, GC7000UL, \
        i.MX6 Quad, i.MX6 Solo, i.MX6 DualLite, i.MX6, i.MX8M Mini, i.MX8M, i.MX8");
    "vivante": chip(VIVANTE, &vivante::GC3000,
        "HALTI 2 to 4, HALTI 2..4, GC2500, GC3000, GC5000, GC6400, GC7000, GC7400, i.MX6 \
        QuadPlus, i.MX6");
    "vivante": chip(VIVANTE, &vivante::GC7000,
        "HALTI 5, GC7000, GC7000 HALTI 5, GC7000L, GC7000Lite, GC8x00, GC 8000..8900, i.MX8M \
        Quad, i.MX8MQ, i.MX8M Plus, i.MX8M, i.MX8, Librem 5");
    "powervr": chip(IMAGINATION, &powervr::ROGUE,
        "Rogue, AXE-1-16M, BXS-4-64, AM62, BeaglePlay");
    "powervr": chip(IMAGINATION, &powervr::GX6250,
        "GX6250, MT8173, Acer Chromebook R13");
    "apple": chip("apple", &apple::AGX,
        "M1 or M2, AGX, Asahi, G13, G14, M1, M1 Pro, M1 Max, M1 Ultra, M2, M2 Pro, M2 Max, M2 \
        Ultra");
    "d3d12": chip("microsoft", &d3d12::D3D12,
        "Direct3D 12, DirectX 12, DX12, GLon12, WSL");
    "gles": chip("opengl, gl", &gles::GLES2,
        "ES 2.0, ES 2, WebGL 1");
    "gles": chip("opengl, gl", &gles::GLES3,
        "ES 3.0, ES 3, WebGL 2");
    "vulkan": chip("", &vulkan::VULKAN,
        "Vulkan, VK, Zink");
};
