// Copying text, which a browser may refuse, as it does in a frame.

import { tell } from "./news.js";
import { say } from "./words.js";

export async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    tell({ isCopied: true });
  } catch {
    tell({ isCopied: false });
    // Text cannot be selected in the canvas, but it can in the browser's own box.
    prompt(say("copy-this"), text);
  }
}

// Outside https a page has no clipboard, and the engine would stop at that.
export function standInForClipboard() {
  navigator.clipboard ??= {
    writeText: () => Promise.reject(new Error("there is no clipboard")),
    readText: async () => prompt(say("paste-here")) ?? "",
  };
}
