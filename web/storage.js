// The game's entries in `localStorage`, and which of its tabs are open.

import { tell } from "./news.js";

// A host may serve other people's games from the same origin.
const PREFIX = "flagstone:";
const TAB = crypto.getRandomValues(new Uint32Array(2)).join("-");

// Where storage is refused, entries last as long as the tab.
let entries = Object.create(null);
let openTabs = new Set();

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

// Each tab holds a lock of its own name, which the browser frees however the tab ends.
async function countTabs() {
  const { held } = await navigator.locks.query();
  openTabs = new Set(held.map((lock) => lock.name));
}

export async function openStorage() {
  const granted = grantedStorage();
  if (!granted) {
    return tell({ problem: "This browser refuses Flagstone any storage, so saves and settings last only until the tab closes. To keep a game, download it from its menu." });
  }
  entries = granted;
  if (!navigator.locks) return;
  navigator.locks.request(PREFIX + TAB, () => new Promise(() => {}));
  addEventListener("storage", countTabs);
  addEventListener("focus", countTabs);
  await countTabs();
}

export const thisTab = () => TAB;
export const isOpen = (tab) => tab === TAB || openTabs.has(PREFIX + tab);
export const stored = (key) => entries[PREFIX + key];

export function storedKeys() {
  const ours = Object.keys(entries).filter((key) => key.startsWith(PREFIX));
  return ours.map((key) => key.slice(PREFIX.length));
}

/** Returns why it could not, if it could not. */
export function store(key, text) {
  try {
    entries[PREFIX + key] = text;
    return undefined;
  } catch (error) {
    if (error.name !== "QuotaExceededError") return `the browser refused (${error.message})`;
    return "the browser’s storage is full. Download what you need from the menu, or make room under Files on the title screen";
  }
}

export function unstore(key) {
  delete entries[PREFIX + key];
}
