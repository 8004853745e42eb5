// The parts of the site's build that the project's own files and crates do not exercise.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { licenceTexts } from "../../scripts/site/notices.js";
import { decode } from "../../scripts/site/text.js";
import { ROOT } from "../browser/harness.js";

test("messages are read in the encodings of Windows editors", () => {
  const marked = "\ufeffa = l’œil\r\nb = é";
  const windows = Buffer.from("a = l\x92\x9cil\r\nb = \xe9", "latin1");
  for (const bytes of [Buffer.from(marked), Buffer.from(marked, "utf16le"), Buffer.from(marked, "utf16le").swap16(), windows]) {
    assert.equal(decode(bytes), "a = l’œil\nb = é");
  }
});

test("a crate with no licence file gets the MIT text if it allows that, and stops the build if not", () => {
  const crate = (license) => ({ name: "bare", authors: ["Its authors"], license, manifest_path: join(ROOT, "tests/Cargo.toml") });
  for (const license of ["MIT", "MIT/Apache-2.0", "Apache-2.0 WITH LLVM-exception OR Apache-2.0 OR MIT"]) {
    assert.match(licenceTexts(crate(license))[0], /^Copyright \(c\) Its authors\n\nPermission is hereby granted/);
  }
  for (const license of ["Apache-2.0", "MIT AND BSD-3-Clause", null]) assert.throws(() => licenceTexts(crate(license)), /bare ships no licence/);
});
