//! A monotonic clock.

#[cfg(all(feature = "web", target_arch = "wasm32"))]
#[wasm_bindgen::prelude::wasm_bindgen]
extern "C" {
    /// Milliseconds since an arbitrary origin. Browsers round it, to as much as 1 ms.
    #[wasm_bindgen(js_namespace = performance)]
    pub fn now() -> f64;
}

/// Milliseconds since an arbitrary origin.
#[cfg(not(all(feature = "web", target_arch = "wasm32")))]
pub fn now() -> f64 {
    static ORIGIN: std::sync::OnceLock<std::time::Instant> = std::sync::OnceLock::new();
    ORIGIN.get_or_init(std::time::Instant::now).elapsed().as_secs_f64() * 1e3
}
