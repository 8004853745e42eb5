//! The unpacker as a module of its own, which `static/boot.js` calls once and then drops.

// JavaScript calls it with plain numbers, and the standard allocator would double its size.
#![allow(unsafe_code)]

use core::alloc::{GlobalAlloc, Layout};
use core::arch::wasm32;

const PAGE: usize = 1 << 16;

/// The address of that many bytes, for the caller to fill.
#[unsafe(no_mangle)]
extern "C" fn reserve(length: usize) -> *mut u8 {
    let page = wasm32::memory_grow::<0>(length.div_ceil(PAGE));
    assert!(page != usize::MAX);
    (page * PAGE) as *mut u8
}

/// Unpacks the bytes that were put at a reserved address, and gives the address of the result's address and length.
#[unsafe(no_mangle)]
unsafe extern "C" fn unpack(packed: *const u8, length: usize) -> *const [usize; 2] {
    // SAFETY: `reserve` gave these bytes to the caller alone.
    let module = crate::unpack(unsafe { core::slice::from_raw_parts(packed, length) }).leak();
    alloc::boxed::Box::leak(alloc::boxed::Box::new([module.as_ptr() as usize, module.len()]))
}

/// Gives whole pages, and takes none back.
struct Pages;

// SAFETY: each block is fresh memory, aligned to a page.
unsafe impl GlobalAlloc for Pages {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        reserve(layout.size())
    }

    unsafe fn dealloc(&self, _: *mut u8, _: Layout) {}
}

#[global_allocator]
static PAGES: Pages = Pages;

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    wasm32::unreachable()
}
