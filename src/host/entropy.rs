//! Random bytes from the operating system.

/// The most that `crypto.getRandomValues` gives in one call.
pub const MAX_BYTES: usize = 65_536;

/// Fills at most [`MAX_BYTES`] bytes. False if the system has none to give.
#[cfg(all(feature = "web", target_arch = "wasm32"))]
pub fn fill(bytes: &mut [u8]) -> bool {
    #[wasm_bindgen::prelude::wasm_bindgen]
    extern "C" {
        #[wasm_bindgen(js_namespace = crypto, js_name = getRandomValues)]
        fn get_random_values(bytes: &mut [u8]);
    }
    get_random_values(bytes);
    true
}

/// Fills at most [`MAX_BYTES`] bytes. False if the system has none to give.
#[cfg(not(all(feature = "web", target_arch = "wasm32")))]
pub fn fill(bytes: &mut [u8]) -> bool {
    use std::io::Read;
    std::fs::File::open("/dev/urandom").and_then(|mut device| device.read_exact(bytes)).is_ok()
}
