// Languages and fonts, which are fetched from the game's own folder when it first asks for them.

import { tell } from "./news.js";
import { say } from "./words.js";

/** By path: `{ bytes }` or `{ failure }`, or nothing yet. */
const fetched = new Map();

async function fetchExtra(path) {
  try {
    const response = await fetch(new URL(path, import.meta.url));
    if (!response.ok) throw new Error(say("server-answered", { status: response.status }));
    fetched.set(path, { bytes: new Uint8Array(await response.arrayBuffer()) });
  } catch (error) {
    fetched.set(path, { failure: error.message });
  }
  tell({});
}

export function hasFetched(path) {
  if (!fetched.has(path)) {
    fetched.set(path, undefined);
    fetchExtra(path);
  }
  return fetched.get(path) !== undefined;
}

/** The file is forgotten, so one that failed is tried again when it is next asked for. */
export function takeFetched(path) {
  const { bytes, failure } = fetched.get(path);
  fetched.delete(path);
  if (!bytes) throw failure;
  return bytes;
}
