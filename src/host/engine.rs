//! Runs a compiled WebAssembly module in the browser's engine.
//!
//! The module imports `env.memory`, which holds a block of outputs and then a table that starts with the state. It
//! exports a function of the number of steps for each kind of output. All modules of a page or a worker share one memory,
//! which is not the site's own: browsers allow few memories, and each keystroke makes a new module.

pub use platform::Engine;

/// The size of the memory, in pages of 64 KiB.
pub const PAGES: u8 = 17;
/// The most steps of one call, and so the 64-bit word at which the table starts.
pub const BLOCK: usize = 2048;

/// Where the outputs go.
pub enum Outputs<'a> {
    Integers(&'a mut [u64]),
    Uniforms(&'a mut [f64]),
    Words(&'a mut [u32]),
}

#[cfg(all(feature = "web", target_arch = "wasm32"))]
mod platform {
    use super::{BLOCK, Outputs, PAGES};
    use js_sys::{BigUint64Array, Float64Array, Function, Object, Reflect, Uint8Array, Uint32Array, WebAssembly};
    use wasm_bindgen::{JsCast, JsValue};

    thread_local!(static MEMORY: Option<WebAssembly::Memory> = WebAssembly::Memory::new(&object("initial", &PAGES.into())).ok());

    fn object(key: &str, value: &JsValue) -> Object {
        let object = Object::new();
        Reflect::set(&object, &key.into(), value).ok();
        object
    }

    pub struct Engine {
        functions: [Function; 3],
        integers: BigUint64Array,
        uniforms: Float64Array,
        words: Uint32Array,
    }

    impl Engine {
        /// None if the browser refuses to compile.
        pub fn new(module: &[u8]) -> Option<Engine> {
            let memory = MEMORY.with(Clone::clone)?;
            let module = WebAssembly::Module::new(&Uint8Array::from(module)).ok()?;
            let instance = WebAssembly::Instance::new(&module, &object("env", &object("memory", &memory))).ok()?;
            let function =
                |name: &str| Reflect::get(&instance.exports(), &name.into()).ok().map(JsCast::unchecked_into);
            let buffer = memory.buffer();
            Some(Engine {
                functions: [function("integers")?, function("uniforms")?, function("words")?],
                integers: BigUint64Array::new(&buffer),
                uniforms: Float64Array::new(&buffer),
                words: Uint32Array::new(&buffer),
            })
        }

        /// Takes `count` steps, one for each output, then reads the table `from` a word on. False if the module trapped.
        pub fn run(&self, state: &[u64], count: usize, out: Outputs, from: usize, table: &mut [u64]) -> bool {
            let part = |from: usize, length: usize| {
                self.integers.subarray((BLOCK + from) as u32, (BLOCK + from + length) as u32)
            };
            part(0, state.len()).copy_from(state);
            let call = |kind: usize| self.functions[kind].call1(&JsValue::UNDEFINED, &count.into());
            let ran = match out {
                Outputs::Integers(out) => call(0).map(|_| self.integers.subarray(0, count as u32).copy_to(out)),
                Outputs::Uniforms(out) => call(1).map(|_| self.uniforms.subarray(0, count as u32).copy_to(out)),
                Outputs::Words(out) => call(2).map(|_| self.words.subarray(0, count as u32).copy_to(out)),
            };
            ran.map(|()| part(from, table.len()).copy_to(table)).is_ok()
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

        pub fn run(&self, _: &[u64], _: usize, _: super::Outputs, _: usize, _: &mut [u64]) -> bool {
            match *self {}
        }
    }
}
