// The game's entries. Small ones are in `localStorage`, which answers at once but holds only 5 MB.
// Large ones are in IndexedDB.
//
// An entry leaves `localStorage` only once IndexedDB has it, so a tab that is killed loses no file.

import { hasDatabase, largeEntries, openDatabase, writeLarge } from "./database.js";
import { tell } from "./news.js";
import { followTabs } from "./tabs.js";
import { say } from "./words.js";

// A host may serve other people's games from the same origin.
const PREFIX = "flagstone:";
/** In characters. */
const LARGEST_SMALL = 32_000;

// Where storage is refused, entries last as long as the tab.
let smallEntries = Object.create(null);
let hasAskedToPersist = false;

// One that is merely full still holds the player's files, and must be read.
function grantedStorage() {
  try {
    if (localStorage.length === 0) {
      localStorage.setItem(PREFIX, "");
      localStorage.removeItem(PREFIX);
    }
    return localStorage;
  } catch {
    return undefined;
  }
}

const causeOf = (error) => (error?.name === "QuotaExceededError" ? say("storage-full") : say("storage-refused", { cause: error?.message }));

function smallKeys() {
  const ours = Object.keys(smallEntries).filter((key) => key.startsWith(PREFIX));
  return ours.map((key) => key.slice(PREFIX.length));
}

async function storeLarge(key, text) {
  await writeLarge(key, text);
  if (largeEntries.get(key) === text) delete smallEntries[PREFIX + key];
}

function reportFailure(key, change) {
  const name = key.split("/").pop();
  change.catch((error) => tell({ problem: say("change-not-stored", { name, cause: causeOf(error) }) }));
}

function dropLarge(key) {
  if (largeEntries.has(key)) reportFailure(key, writeLarge(key, undefined));
}

// Earlier releases kept everything in `localStorage`. If both places have an entry, that one counts.
async function moveLargeEntries() {
  for (const key of smallKeys()) {
    const text = smallEntries[PREFIX + key];
    // An entry that cannot be moved stays where it is, and is read from there.
    if (text.length > LARGEST_SMALL) await storeLarge(key, text).catch(() => largeEntries.delete(key));
    else dropLarge(key);
  }
}

// Every browser of an iPhone is Safari beneath, and gives this vendor.
function warnOfSafari() {
  const WARNED = "flagstone-safari-warning";
  if (navigator.vendor !== "Apple Computer, Inc.") return;
  if (window.top !== window) {
    tell({ problem: say("safari-embedded") });
  } else if (!smallEntries[WARNED]) {
    tell({ problem: say("safari-seven-days") });
    try {
      smallEntries[WARNED] = "given";
    } catch {
      // With storage full, the warning is given again next time.
    }
  }
}

export async function openStorage() {
  const granted = grantedStorage();
  if (!granted) {
    return tell({ problem: say("no-storage") });
  }
  smallEntries = granted;
  warnOfSafari();
  try {
    await openDatabase();
    await moveLargeEntries();
  } catch (error) {
    tell({ problem: say("no-large-storage", { cause: causeOf(error) }) });
  }
  await followTabs();
}

export const stored = (key) => largeEntries.get(key) ?? smallEntries[PREFIX + key];
export const storedKeys = () => [...new Set([...smallKeys(), ...largeEntries.keys()])];

/** Returns why it could not, if it could not. IndexedDB's failures come later, as news. */
export function store(key, text) {
  if (!hasAskedToPersist) {
    hasAskedToPersist = true;
    // A refusal only means that the browser may make room at our cost.
    navigator.storage?.persist?.().catch(() => {});
  }
  if (text.length <= LARGEST_SMALL || !hasDatabase()) {
    try {
      smallEntries[PREFIX + key] = text;
      dropLarge(key);
      return undefined;
    } catch (error) {
      if (!hasDatabase()) return causeOf(error);
    }
  }
  reportFailure(key, storeLarge(key, text));
  return undefined;
}

export function unstore(key) {
  delete smallEntries[PREFIX + key];
  dropLarge(key);
}
