// The README's commands on a machine that lacks things, without the minutes that compiling would take.
import assert from "node:assert/strict";
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { ROOT, program } from "../browser/harness.js";

const scratch = mkdtempSync(join(tmpdir(), "rnglab-first-run-"));
after(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 10 }));

function writeScript(path, body) {
  writeFileSync(path, `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  return path;
}

/** What a new clone holds: the project's files, and nothing that they fetch or build. */
function freshClone() {
  const clone = mkdtempSync(join(scratch, "clone-"));
  const made = [".git", "dist", "node_modules", "screenshots", "target"].map((name) => join(ROOT, name));
  cpSync(ROOT, clone, { recursive: true, filter: (path) => !made.includes(path) });
  return clone;
}

/** A CARGO_HOME with no crate. It keeps the machine's settings, which may name a mirror. */
function emptyCargoHome() {
  const home = mkdtempSync(join(scratch, "cargo-"));
  const settings = join(process.env.CARGO_HOME ?? join(homedir(), ".cargo"), "config.toml");
  if (existsSync(settings)) cpSync(settings, join(home, "config.toml"));
  return home;
}

// cargo compiles nothing until it has every crate, so the first call of the compiler is as far as this need go.
for (const command of [["scripts/serve", "--port", "0"], ["scripts/build"]]) {
  test(`${command[0]} fetches all that it needs, with no crate and no npm package`, { timeout: 300_000 }, async (context) => {
    const clone = freshClone();
    const reached = join(clone, "compiler-reached");
    const compiler = writeScript(join(clone, "compiler"), `case "$*" in *--emit=*) : >"${reached}"; exit 1;; esac\nexec "$@"`);
    const env = { ...process.env, CARGO_HOME: emptyCargoHome(), CARGO_TARGET_DIR: join(clone, "target"), RUSTC_WRAPPER: compiler };
    const child = spawn(join(clone, command[0]), command.slice(1), { env, detached: true, stdio: ["ignore", "pipe", "pipe"] });
    const closed = once(child, "close");
    context.after(async () => {
      if (child.exitCode === null) process.kill(-child.pid);
      await closed;
    });
    let output = "";
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
    // trunk goes on serving after a build has failed.
    const ended = () => child.exitCode !== null || /error from build pipeline/.test(output);
    while (!existsSync(reached) && !ended()) await sleep(100, null, { signal: context.signal });
    assert.ok(existsSync(reached), output);
    assert.equal(execFileSync(join(clone, "node_modules/.bin/esbuild"), { input: "1 + 1", encoding: "utf8" }), "1 + 1;\n");
  });
}

/**
 * Runs steps of scripts/setup.sh on an imagined machine, which has a shell's basic tools and `programs`, each a
 * script. `calls` lists what those were asked, and `provide NAME VERSION` in one of them installs a tool.
 */
function onMachine(programs, steps) {
  const bin = mkdtempSync(join(scratch, "bin-"));
  const log = join(bin, "calls");
  writeFileSync(log, "");
  for (const name of ["bash", "chmod", "cut", "dirname", "env", "grep", "id", "sed", "sort", "uname"]) symlinkSync(program(name), join(bin, name));
  const provide = `provide() { printf '#!/bin/sh\\necho %s %s\\n' "$1" "$2" >"${bin}/$1"; chmod +x "${bin}/$1"; }`;
  for (const [name, body] of Object.entries({ sudo: 'exec "$@"', ...programs })) {
    writeScript(join(bin, name), `echo ${name} "$@" >>"${log}"\n${provide}\n${body}`);
  }
  mkdirSync(join(bin, "home"));
  const env = { PATH: bin, HOME: join(bin, "home") };
  const { status, stderr } = spawnSync(join(bin, "bash"), ["-euo", "pipefail", "-c", `. scripts/setup.sh; ${steps}`], { cwd: ROOT, env, encoding: "utf8" });
  return { status, stderr, calls: readFileSync(log, "utf8") };
}

test("what cannot be installed is named", () => {
  const node = (version) => ({ node: `echo ${version}`, npm: "" });
  const cases = [
    [{}, "need_build_tools", /install Node\.js 18\.18 or later, with npm/],
    [node("12.22.9"), "need_build_tools", /install Node\.js 18\.18 or later \(this is 12\.22\.9\)/],
    [node("18.20.4"), "need_chromium", /install Node\.js 20 or later/],
    [node("22.1.0"), "need_chromium", /install Chromium/],
    [{}, "need_firefox", /install Firefox/],
    [{}, "need_rust", /install a C compiler/],
    [{ cc: "" }, "need_rust", /install Rust 1\.\d+ or later with the wasm32.*rustup\.rs/],
    [{ cc: "", "apt-get": "exit 100", dpkg: "exit 1" }, "need_rust", /install Rust 1\.\d+ or later/],
    [{ cc: "", cargo: "", rustup: "", rustc: "echo rustc 1.9.0" }, "need_rust", /install Rust.*rustup update/],
  ];
  for (const [programs, steps, advice] of cases) {
    const { status, stderr } = onMachine(programs, steps);
    assert.equal(status, 1, steps);
    assert.match(stderr, advice);
  }
});

test("a tool comes prebuilt from a package manager that has its version, and is compiled otherwise", () => {
  const brew = (version) => ({ brew: `if [ "$1" = info ]; then echo "==> tool: stable ${version} (bottled)"; else provide tool ${version}; fi` });
  const pacman = (version) => ({ pacman: `if [ "$1" = -Si ]; then echo "Version         : ${version}-1"; else provide tool ${version}; fi` });
  const binstall = (action) => ({ "cargo-binstall": "", cargo: `[ "$1" != binstall ] || ${action}` });
  const cases = [
    [{ tool: "echo tool 1.2.3", ...brew("1.2.3") }, []],
    [binstall("provide tool 1.2.3"), ["cargo binstall"]],
    [binstall("exit 1"), ["cargo binstall", "cargo install"]],
    [brew("1.2.3"), ["brew install"]],
    [brew("1.2.30"), ["cargo install"]],
    [pacman("1.2.3"), ["pacman -S"]],
    [pacman("1.2.30"), ["cargo install"]],
    [{ tool: "echo tool 1.2.2" }, ["cargo install"]],
  ];
  for (const [programs, expected] of cases) {
    const { status, calls } = onMachine({ cargo: "", ...programs }, "need_tool tool 1.2.3 tool-cli");
    assert.deepEqual([status, calls.match(/^(cargo b?install|brew install|pacman -S)(?= )/gm) ?? []], [0, expected]);
  }
});
