// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The names of AMD, Intel and NVIDIA chips. Those of chips are from Mesa 24.3's and LLVM's device
//! tables; those of products are general knowledge, and vendors have renamed older chips.

use super::{chip, Chip};
use crate::gpu::families::*;

const AMD: &str = "amd, ati, radeon, chip, instinct";
const INTEL: &str = "mesa, intel, platform";
const NVIDIA: &str = "nvidia, geforce";

pub static CHIPS: &[&Chip] = of_families! {
    "amd-r300": chip(AMD, &amd_r300::R300,
        "R3xx, R300, R350, RV350, RV370, RV380, RS400, RC410, RS480, Radeon 9500..9800, \
        X300..300, X550..600, Xpress 200");
    "amd-r300": chip(AMD, &amd_r300::R400,
        "R4xx, R400, R420, R423, R430, R480, R481, RV410, RS600, RS690, RS740, X700..850, \
        X1200..1250");
    "amd-r300": chip(AMD, &amd_r300::R500,
        "R5xx, R500, RV515, R520, RV530, R580, RV560, RV570, X1300..1950");
    "amd-terascale": chip(AMD, &amd_terascale::R600,
        "TeraScale 1, R6xx, R600, RV610, RV620, RV630, RV635, RV670, RS780, RS880, HD \
        2000..4290, R7xx, R700, RV710, RV730, RV740, RV770, HD 4300..4890");
    "amd-terascale": chip(AMD, &amd_terascale::EVERGREEN,
        "TeraScale 2, Evergreen, Northern Islands, Cedar, Redwood, Juniper, Cypress, Hemlock, \
        Palm, Sumo, Sumo2, Barts, Turks, Caicos, Llano, Ontario, HD 5000..6870");
    "amd-terascale": chip(AMD, &amd_terascale::CAYMAN,
        "TeraScale 3, Cayman, Aruba, Trinity, Richland, HD 6900..6990");
    "amd-gcn": chip(AMD, &amd_gcn::GFX6,
        "GCN 1, GFX6, Southern Islands, SI, Pitcairn, Oland, Hainan, gfx601..602, HD 7800..7870, \
        R9 270..270");
    "amd-gcn": chip(AMD, &amd_gcn::TAHITI,
        "Tahiti, Verde, Cape Verde, gfx600, HD 7750..7770, HD 7871..7990, R9 271..280");
    "amd-gcn": chip(AMD, &amd_gcn::GFX6,
        "GCN 2, GFX7, Sea Islands, CIK, Bonaire, Kaveri, Kabini, Hawaii, Mullins, gfx700..705, \
        HD 7790, R7 260..260, R9 290..290, R9 390..390");
    "amd-gcn": chip(AMD, &amd_gcn::GFX8,
        "GCN 3, GFX8, Volcanic Islands, VI, Tonga, Iceland, Carrizo, Fiji, Stoney, Topaz, \
        gfx801, gfx802, gfx810, R9 285, R9 380..380, Fury, R9 Fury");
    "amd-gcn": chip(AMD, &amd_gcn::GFX8,
        "GCN 4, Polaris, Polaris 10..12, VegaM, RX Vega M, Ellesmere, Baffin, Lexa, gfx803, RX \
        460..590");
    "amd-gcn": chip(AMD, &amd_gcn::GFX9,
        "GCN 5, GFX9, Vega, Vega10, Vega12, Vega20, Raven, Raven2, Renoir, Picasso, Cezanne, \
        Arcturus, MI50, MI100, gfx900, gfx902, gfx904, gfx906, gfx908, gfx909, gfx90c, Vega \
        56, Vega 64, RX Vega 56, RX Vega 64, Radeon VII, Ryzen 2000..5999");
    "amd-gcn": chip(AMD, &amd_gcn::GFX10_3,
        "RDNA 1, RDNA, GFX10, gfx10.1, Navi10, Navi12, Navi14, gfx1010..1012, RX 5300..5700");
    "amd-gcn": chip(AMD, &amd_gcn::GFX10_3,
        "RDNA 2, GFX10.3, Navi 21..24, Van Gogh, Rembrandt, Raphael, Mendocino, \
        RAPHAEL_MENDOCINO, Sienna Cichlid, Navy Flounder, Dimgrey Cavefish, Beige Goby, Yellow \
        Carp, gfx1030..1036, RX 6000..6950, 680M, Steam Deck");
    "amd-gcn": chip(AMD, &amd_gcn::GFX11,
        "RDNA 3, GFX11, Navi 31..33, GFX1103_R1, GFX1103_R2, gfx1100..1103, Phoenix, Hawk \
        Point, RX 7000..7900, 780M");
    "amd-gcn": chip(AMD, &amd_gcn::GFX11,
        "RDNA 3.5, GFX11.5, gfx1150..1152, Strix Point, Strix Halo, Krackan, 880M, 890M, 8060S");
    "amd-gcn": chip(AMD, &amd_gcn::GFX12,
        "RDNA 4, GFX12, gfx1200, gfx1201, Navi 44, Navi 48, RX 9060..9070");
    "intel-i915": chip(INTEL, &intel_i915::I915,
        "Gen3, GFX3, LPT, i915, i945, G33, Q33, Q35, Pineview, GMA 900, GMA 950, GMA 3100, GMA \
        3150");
    "intel": chip(INTEL, &intel::GEN4,
        "Gen4, Intel GFX4, I965, BRW, Broadwater, Crestline, 965, 965G, 965GM, 946GZ, GMA \
        X3000, GMA X3100, Gen4.5, G4X, Eaglelake, Cantiga, G41, G45, GM45, Q45, GMA 4500");
    "intel": chip(INTEL, &intel::IRONLAKE,
        "Ironlake, Gen5, Intel GFX5, ILK, Clarkdale, Arrandale");
    "intel": chip(INTEL, &intel::GEN6,
        "Sandy Bridge, Gen6, Intel GFX6, SNB, HD 2000, HD 3000");
    "intel": chip(INTEL, &intel::GEN7,
        "Ivy Bridge, Gen7, Intel GFX7, IVB, BYT, Bay Trail, Valleyview, HD 2500, HD 4000");
    "intel": chip(INTEL, &intel::HASWELL,
        "Haswell, Gen7.5, Intel GFX75, HSW, HD 4200..5000, Iris 5100, Iris Pro 5200");
    "intel": chip(INTEL, &intel::CHERRYVIEW,
        "Cherryview, Gen8, Intel GFX8, CHV, Cherry Trail, Braswell, HD 400, HD 405");
    "intel": chip(INTEL, &intel::BROADWELL,
        "Broadwell, Gen8, Intel GFX8, BDW, HD 5300..6000, Iris 6100, Iris Pro 6200");
    "intel": chip(INTEL, &intel::GEN9,
        "Gen9, Gen9.5, Intel GFX9, Iris, SKL, BXT, KBL, AML, GLK, CFL, WHL, CML, Skylake, \
        Broxton, Apollo Lake, Kaby Lake, Amber Lake, Gemini Lake, Coffee Lake, Whiskey Lake, \
        Comet Lake, HD 500..630, UHD 600..630, Iris 540..655, Iris Plus 640..655");
    "intel": chip(INTEL, &intel::GEN9,
        "Gen11, Intel GFX11, ICL, EHL, JSL, Ice Lake, Elkhart Lake, Jasper Lake, Iris Plus G4, \
        Iris Plus G7");
    "intel": chip(INTEL, &intel::GEN9,
        "Xe-LP, Xe, Gen12, Intel GFX12, TGL, RKL, DG1, SG1, ADL, RPL, Tiger Lake, Rocket Lake, \
        Alder Lake, Raptor Lake, Iris Xe, Iris Xe MAX, UHD 710..770");
    "intel": chip(INTEL, &intel::DG2,
        "Xe-HPG, Gen12.5, Intel GFX125, DG2, DG2_G 10..12, ATSM, ATSM_G 10..11, ARL_U, \
        Alchemist, Arctic Sound, Arc A 310..770, Flex 140, Flex 170");
    "intel": chip(INTEL, &intel::GEN9,
        "Xe-LPG, MTL, MTL_U, MTL_H, ARL, ARL_H, Meteor Lake, Arrow Lake, Core Ultra 100..200");
    "intel": chip(INTEL, &intel::GEN9,
        "Xe2, Gen20, Intel GFX20, LNL, BMG, Lunar Lake, Battlemage, Arc 130V, Arc 140V, Arc \
        B570, Arc B580");
    "intel": chip(INTEL, &intel::GEN9,
        "Xe3, Gen30, Intel GFX30, PTL, Panther Lake");
    "nvidia-nv30": chip(NVIDIA, &nvidia_nv30::NV30,
        "Rankine, NV3x, NV 30..38, GeForce FX, FX 5100..5950");
    "nvidia-nv30": chip(NVIDIA, &nvidia_nv30::NV40,
        "Curie, NV4x, NV 40..49, NV4A, NV4B, NV4C, NV4D, NV4E, NV63, NV67, G 70..73, C51, \
        MCP61, MCP67, MCP73, GeForce 6, GeForce 7, GeForce 6100..7950");
    "nvidia": chip(NVIDIA, &nvidia::TESLA,
        "Tesla, NV50, NV 84..98, NVAA, NVAC, G80, G84, G86, G92, G94, G96, G98, MCP77, MCP79, \
        GeForce 8, GeForce 9, GeForce 8100..9800, ION");
    "nvidia": chip(NVIDIA, &nvidia::GT200,
        "GT200, NVA0, GTX 260..295");
    "nvidia": chip(NVIDIA, &nvidia::GT215,
        "GT21x, GT215, GT216, GT218, MCP89, NVA3, NVA5, NVA8, NVAF, GeForce 210, GT 220, GT \
        240, 320M");
    "nvidia": chip(NVIDIA, &nvidia::FERMI,
        "Fermi, NVC 0..9, NVCE, NVCF, NVD 0..9, GF100, GF104, GF106, GF108, GF110, GF114, \
        GF116, GF117, GF119, GeForce 400, GeForce 500, GTX 460..590");
    "nvidia": chip(NVIDIA, &nvidia::KEPLER,
        "Kepler, NVE 4..9, NVEA, NVF0, NVF1, NV106, NV108, GK104, GK106, GK107, GK110, GK208, \
        GK20A, GeForce 600, GeForce 700, GTX 650..690, GTX 760..780, Tegra K1");
    "nvidia": chip(NVIDIA, &nvidia::KEPLER,
        "first-generation Maxwell, GM107, GM108, NV117, NV118, GTX 750..750");
    "nvidia": chip(NVIDIA, &nvidia::MAXWELL,
        "Maxwell, GM200, GM204, GM206, GM20B, NV 120..129, NV12B, GeForce 900, GTX 950..980, \
        Tegra X1");
    "nvidia": chip(NVIDIA, &nvidia::MAXWELL,
        "Pascal, GP100, GP102, GP104, GP106, GP107, GP108, GP10B, NV 130..139, NV13B, GeForce \
        10, GTX 1050..1080, Tegra X2");
    "nvidia": chip(NVIDIA, &nvidia::MAXWELL,
        "Volta, GV100, NV140, Titan V");
    "nvidia": chip(NVIDIA, &nvidia::MAXWELL,
        "Turing, TU102, TU104, TU106, TU116, TU117, NV 162..168, GTX 16, GTX 1630..1660, RTX \
        20, RTX 2060..2080");
    "nvidia": chip(NVIDIA, &nvidia::MAXWELL,
        "Ampere, GA 102..107, NV 172..177, RTX 30, RTX 3050..3090");
    "nvidia": chip(NVIDIA, &nvidia::MAXWELL,
        "Ada, Ada Lovelace, AD 102..107, NV 192..197, RTX 40, RTX 4050..4090");
};
