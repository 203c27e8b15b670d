//! Ends the program with a message and the usual status when memory runs out, where Rust would abort.

use std::alloc::{GlobalAlloc, Layout, System};

use stringkin_core::internal::allocation_is_fallible;

use crate::fatal::out_of_memory;

/// The system's allocator, except that a refusal ends the program unless the caller makes an error of
/// it. Stable Rust has no other hook.
pub struct Allocator;

// SAFETY: Each call goes to `System` with the same arguments, and returns its result or not at all.
unsafe impl GlobalAlloc for Allocator {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: The caller keeps the contract of this method, which is the same for `System`.
        granted(unsafe { System.alloc(layout) })
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: As in `alloc`.
        granted(unsafe { System.alloc_zeroed(layout) })
    }

    #[inline]
    unsafe fn realloc(&self, memory: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: As in `alloc`, and `memory` has come from `System`.
        granted(unsafe { System.realloc(memory, layout, size) })
    }

    #[inline]
    unsafe fn dealloc(&self, memory: *mut u8, layout: Layout) {
        // SAFETY: As in `realloc`.
        unsafe { System.dealloc(memory, layout) }
    }
}

#[inline]
fn granted(memory: *mut u8) -> *mut u8 {
    if memory.is_null() && !allocation_is_fallible() { out_of_memory() } else { memory }
}
