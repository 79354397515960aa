// Files coming in by the picker or a drop, and going out as downloads.

import { tell } from "./news.js";
import { say } from "./words.js";

// The same limits as for a campaign's zip.
const MOST_FILES = 2000;
const MOST_MEGABYTES = 256;

/** `found` is an iterable of `{ name, file }`. */
async function handOver(found) {
  const files = [];
  let size = 0;
  try {
    for await (const { name, file } of found) {
      size += file.size;
      if (files.length === MOST_FILES || size > MOST_MEGABYTES << 20) {
        return tell({ problem: say("too-many-files", { files: MOST_FILES, megabytes: MOST_MEGABYTES }) });
      }
      files.push({ name, bytes: new Uint8Array(await file.arrayBuffer()) });
    }
  } catch (error) {
    return tell({ problem: say("unreadable", { cause: error.message }) });
  }
  tell(files.length > 0 ? { files } : { problem: say("no-file") });
}

const named = (files) => [...files].map((file) => ({ name: file.name, file }));

async function* filesBelow(entries) {
  for (const entry of entries) {
    if (entry.isFile) {
      const file = await new Promise((done, fail) => entry.file(done, fail));
      yield { name: entry.fullPath.slice(1), file };
    } else if (!entry.name.startsWith(".")) {
      const reader = entry.createReader();
      const readMore = () => new Promise((done, fail) => reader.readEntries(done, fail));
      for (let more = await readMore(); more.length > 0; more = await readMore()) yield* filesBelow(more);
    }
  }
}

export function acceptDrops() {
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    const { items, files } = event.dataTransfer;
    const entries = [...items].map((item) => item.webkitGetAsEntry()).filter(Boolean);
    handOver(entries.length > 0 ? filesBelow(entries) : named(files));
  });
}

// It accepts any type, since a phone greys out the types that it does not know.
const picker = Object.assign(document.createElement("input"), { type: "file", multiple: true });
picker.addEventListener("change", () => picker.files.length > 0 && handOver(named(picker.files)));

export function pick() {
  if (navigator.userActivation?.isActive === false) {
    return tell({ problem: say("picker-refused") });
  }
  picker.value = "";
  picker.click();
}

export function download(name, bytes) {
  // With no such type, some browsers add ".txt" to the name.
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
