//! Keeps the interpreter alive when the system refuses memory.
//!
//! Large buffers are asked for fallibly, and their refusal is an error. For any other request Rust can
//! only abort, since an allocator must not unwind. So such a request is served from a reserve, and its
//! call is told to stop, which frees what that holds. If the reserve is too small, the thread waits until
//! the system has the memory, and its caller raises without it.
#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::mem::MaybeUninit;
use std::ptr::{self, NonNull};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;

use linked_list_allocator::LockedHeap;
use stringkin::core::internal::allocation_is_fallible;

use crate::call::Call;

/// These are addresses, and take no memory until they are used.
const RESERVE_LEN: usize = 48 << 20;
/// The part of the reserve that is left to the interpreter's threads, which cannot wait.
const KEPT_LEN: usize = 1 << 20;
const BETWEEN_ATTEMPTS: Duration = Duration::from_millis(50);

static mut RESERVE: MaybeUninit<[u8; RESERVE_LEN]> = MaybeUninit::uninit();
static HEAP: LockedHeap = LockedHeap::empty();
static IS_PROGRAM: AtomicBool = AtomicBool::new(false);

/// From here on, a refusal ends the process as it ends the program.
pub(crate) fn act_as_the_program() {
    IS_PROGRAM.store(true, Relaxed);
}

pub(crate) struct Allocator;

// SAFETY: Each block comes from `System` or from `HEAP`, which keep the contract, and goes back to the one
// that its address belongs to. Nothing here unwinds or allocates.
unsafe impl GlobalAlloc for Allocator {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: The caller keeps the contract of this method, which is the same for `System`.
        let ask = || unsafe { System.alloc(layout) };
        NonNull::new(ask()).map_or_else(|| refused(layout, ask, |_| {}), NonNull::as_ptr)
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: As in `alloc`.
        let ask = || unsafe { System.alloc_zeroed(layout) };
        // SAFETY: The block is new, and has this size.
        let fill = |block: *mut u8| unsafe { block.write_bytes(0, layout.size()) };
        NonNull::new(ask()).map_or_else(|| refused(layout, ask, fill), NonNull::as_ptr)
    }

    #[inline]
    unsafe fn realloc(&self, old: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: The contract of this method makes it a valid layout.
        let resized = unsafe { Layout::from_size_align_unchecked(size, layout.align()) };
        // SAFETY: `block` is new, both have this many bytes, and the caller gives up `old`.
        let fill = |block: *mut u8| unsafe {
            block.copy_from_nonoverlapping(old, size.min(layout.size()));
            self.dealloc(old, layout);
        };
        let ask = || match is_of_the_reserve(old) {
            // SAFETY: As in `alloc`. `old` has come from `System`, and stays valid if that refuses.
            false => unsafe { System.realloc(old, layout, size) },
            // SAFETY: By the contract of this method, `size` is not 0.
            true => NonNull::new(unsafe { System.alloc(resized) }).map_or(ptr::null_mut(), |new| {
                fill(new.as_ptr());
                new.as_ptr()
            }),
        };
        NonNull::new(ask()).map_or_else(|| refused(resized, ask, fill), NonNull::as_ptr)
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: The block has come, with this layout, from where its address says.
        unsafe {
            match is_of_the_reserve(block) {
                true => HEAP.dealloc(block, layout),
                false => System.dealloc(block, layout),
            }
        }
    }
}

#[inline]
fn is_of_the_reserve(block: *mut u8) -> bool {
    block.addr().wrapping_sub((&raw const RESERVE).addr()) < RESERVE_LEN
}

/// `ask` puts the request to the system again. `fill` makes a block of the reserve what was asked for.
#[cold]
fn refused(layout: Layout, ask: impl Fn() -> *mut u8, fill: impl Fn(*mut u8)) -> *mut u8 {
    if allocation_is_fallible() {
        return ptr::null_mut();
    } else if IS_PROGRAM.load(Relaxed) {
        stringkin_cli::out_of_memory();
    }
    let call = Call::current().inspect(|call| call.run_out_of_memory());
    let attempt = |kept| match take_from_reserve(layout, kept) {
        Some(block) => {
            fill(block.as_ptr());
            block.as_ptr()
        }
        None => ask(),
    };
    let Some(call) = call.filter(|call| call.has_thread) else { return attempt(0) };
    let attempt = || NonNull::new(attempt(KEPT_LEN));
    let wait = || loop {
        std::thread::sleep(BETWEEN_ATTEMPTS);
        if let Some(block) = attempt() {
            return block;
        }
    };
    attempt().unwrap_or_else(|| call.starve(wait)).as_ptr()
}

/// A block, unless less than `kept` would be left.
fn take_from_reserve(layout: Layout, kept: usize) -> Option<NonNull<u8>> {
    let mut heap = HEAP.lock();
    if heap.size() == 0 {
        // SAFETY: This happens once, under the lock, and nothing else reads or writes `RESERVE`.
        unsafe { heap.init((&raw mut RESERVE).cast(), RESERVE_LEN) };
    }
    heap.free().checked_sub(kept)?.checked_sub(layout.size())?;
    heap.allocate_first_fit(layout).ok()
}
