// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Collects what the Khronos validation layer says.

use std::cell::RefCell;
use std::ffi::{c_void, CStr};

use ash::vk;
use texaddr::state::View;

use super::Vulkan;

pub(super) const LAYER: &CStr = c"VK_LAYER_KHRONOS_validation";

thread_local! {
    /// The layer calls back on the thread that made the offending call.
    static COMPLAINTS: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) };
}

unsafe extern "system" fn note(
    _: vk::DebugUtilsMessageSeverityFlagsEXT,
    _: vk::DebugUtilsMessageTypeFlagsEXT,
    data: *const vk::DebugUtilsMessengerCallbackDataEXT<'_>,
    _: *mut c_void,
) -> vk::Bool32 {
    // SAFETY: the layer passes a valid structure, whose message is a C string.
    let message = unsafe { CStr::from_ptr((*data).p_message) };
    COMPLAINTS.with_borrow_mut(|all| all.push(message.to_string_lossy().into()));
    vk::FALSE
}

pub(super) fn listen(entry: &ash::Entry, instance: &ash::Instance) {
    use vk::DebugUtilsMessageSeverityFlagsEXT as Severity;
    let info = vk::DebugUtilsMessengerCreateInfoEXT::default()
        .message_severity(Severity::WARNING | Severity::ERROR)
        .message_type(vk::DebugUtilsMessageTypeFlagsEXT::VALIDATION)
        .pfn_user_callback(Some(note));
    let utils = ash::ext::debug_utils::Instance::new(entry, instance);
    // SAFETY: the structure is valid, and the instance has the extension.
    unsafe { utils.create_debug_utils_messenger(&info, None).unwrap() };
}

impl Vulkan {
    /// Creates a sampler from the words, and gives all that the layer has said since the last call.
    pub fn complaints_about(&self, words: &[u32], view: &View) -> Vec<String> {
        // SAFETY: nothing uses the sampler.
        unsafe { self.device.destroy_sampler(self.sampler_from(words, view), None) };
        COMPLAINTS.take()
    }
}
