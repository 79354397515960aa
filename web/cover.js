// What lies over the canvas while the game loads, and if it cannot go on.

import { say } from "./words.js";

const [cover, progress, message] = ["cover", "progress", "message"].map((id) => document.getElementById(id));
let hasFailed = false;

/** With no `share`, the bar shows only that something is happening. */
export function showProgress(text, share) {
  message.textContent = text;
  if (share === undefined) progress.removeAttribute("value");
  else progress.value = share;
}

export function showGame() {
  cover.hidden = !hasFailed;
  document.getElementById("game").focus();
}

/** The first problem is the cause of any others, so it stays. */
export function showProblem(text) {
  if (hasFailed) return;
  hasFailed = true;
  message.textContent = text;
  progress.hidden = true;
  cover.hidden = false;
}

export function showFault(details) {
  console.error(details);
  showProblem(say("fault", { details }));
}

/** After one, the game's loop has stopped and the canvas would only seem frozen. */
export function showUncaughtErrors() {
  // An event with no `error` is a notice of the browser's, or comes from an extension's script.
  addEventListener("error", ({ error }) => error && showFault(String(error)));
  addEventListener("unhandledrejection", ({ reason }) => showFault(String(reason)));
}
