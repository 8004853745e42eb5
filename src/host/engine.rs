//! Runs a compiled WebAssembly module in the browser's engine.
//!
//! The module imports `env.memory` and exports `run(count)`. All modules of a page or a worker share one memory,
//! which is not the site's own: browsers allow few memories, and each keystroke makes a new module.

pub use platform::Engine;

/// The size of the memory, in pages of 64 KiB.
pub const PAGES: u8 = 17;

#[cfg(all(feature = "web", target_arch = "wasm32"))]
mod platform {
    use js_sys::{BigUint64Array, Function, Object, Reflect, Uint8Array, WebAssembly};
    use wasm_bindgen::{JsCast, JsValue};

    thread_local!(static MEMORY: Option<(Object, BigUint64Array)> = memory());

    fn object(key: &str, value: &JsValue) -> Object {
        let object = Object::new();
        Reflect::set(&object, &key.into(), value).ok();
        object
    }

    /// The imports, and their memory as words.
    fn memory() -> Option<(Object, BigUint64Array)> {
        let memory = WebAssembly::Memory::new(&object("initial", &super::PAGES.into())).ok()?;
        Some((object("env", &object("memory", &memory)), BigUint64Array::new(&memory.buffer())))
    }

    pub struct Engine {
        run: Function,
        words: BigUint64Array,
    }

    impl Engine {
        /// None if the browser refuses to compile.
        pub fn new(module: &[u8]) -> Option<Engine> {
            let (imports, words) = MEMORY.with(Clone::clone)?;
            let module = WebAssembly::Module::new(&Uint8Array::from(module)).ok()?;
            let exports = WebAssembly::Instance::new(&module, &imports).ok()?.exports();
            Some(Engine { run: Reflect::get(&exports, &"run".into()).ok()?.unchecked_into(), words })
        }

        pub fn write(&self, at: usize, words: &[u64]) {
            self.words.subarray(at as u32, (at + words.len()) as u32).copy_from(words);
        }

        pub fn read(&self, at: usize, words: &mut [u64]) {
            self.words.subarray(at as u32, (at + words.len()) as u32).copy_to(words);
        }

        /// False if the module trapped.
        pub fn run(&self, count: usize) -> bool {
            self.run.call1(&JsValue::UNDEFINED, &count.into()).is_ok()
        }
    }
}

/// A process has no engine, and so no value of this type.
#[cfg(not(all(feature = "web", target_arch = "wasm32")))]
mod platform {
    pub enum Engine {}

    impl Engine {
        pub fn new(_module: &[u8]) -> Option<Engine> {
            None
        }

        pub fn write(&self, _at: usize, _words: &[u64]) {}

        pub fn read(&self, _at: usize, _words: &mut [u64]) {}

        pub fn run(&self, _count: usize) -> bool {
            false
        }
    }
}
