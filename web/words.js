// The page's own few words, from `languages/TAG/page.ftl`. They are needed before the game is there to
// word them, so each message of that file is one line, with `{ $name }` for an argument and no selector.

const SHIPPED = ["en", "de", "es", "fr", "ru", "zh"];
const LAST_SHOWN = "flagstone-language";

let english = {};
let current = {};
let wanted;

async function read(tag) {
  try {
    const response = await fetch(new URL(`languages/${tag}/page.ftl`, import.meta.url));
    const lines = response.ok ? (await response.text()).matchAll(/^([a-z-]+) = (.*)$/gm) : [];
    return Object.fromEntries([...lines].map(([, id, text]) => [id, text]));
  } catch {
    return {};
  }
}

const shippedFor = (tag) => SHIPPED.find((own) => own === tag?.toLowerCase().split(/[-_]/)[0]);

// Storage may be refused. The next visit then loads in the browser's language, until the game starts.
function lastShown() {
  try {
    return sessionStorage.getItem(LAST_SHOWN);
  } catch {
    return undefined;
  }
}

async function load(tag) {
  wanted = tag;
  const words = tag === "en" ? {} : await read(tag);
  if (wanted !== tag) return;
  current = words;
  document.getElementById("typing").ariaLabel = say("type-here");
  document.getElementById("progress").ariaLabel = say("loading");
}

export const languages = () => [...navigator.languages];

export const linkedLanguage = () => /[#&]language=([^&]*)/i.exec(location.hash)?.[1];

/** The game's settings cannot be read yet, so this is a guess that `showLanguage` corrects. */
export async function loadWords() {
  const tag = [linkedLanguage(), lastShown(), ...languages()].map(shippedFor).find(Boolean) ?? "en";
  document.documentElement.lang = tag;
  english = await read("en");
  await load(tag);
}

export function showLanguage(tag) {
  document.documentElement.lang = tag;
  try {
    sessionStorage.setItem(LAST_SHOWN, tag);
  } catch {
    // See `lastShown`.
  }
  const shipped = shippedFor(tag) ?? "en";
  if (shipped !== wanted) load(shipped);
}

export function say(id, values = {}) {
  return (current[id] ?? english[id] ?? id).replace(/\{ \$(\w+) \}/g, (_, name) => values[name]);
}
