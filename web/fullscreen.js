// Filling the screen with the whole page, so that the cover for errors is inside it too.

import { tell } from "./news.js";
import { say } from "./words.js";

const isFullScreen = () => Boolean(document.fullscreenElement);

/** An iPhone has none, and nor has a frame that was not allowed it. */
export const hasFullScreen = () => Boolean(document.fullscreenEnabled);

export function setFullScreen(isWanted) {
  if (!hasFullScreen() || isWanted === isFullScreen()) return;
  const change = isWanted ? document.documentElement.requestFullscreen() : document.exitFullscreen();
  change.catch(() => {
    tell({ isFullScreen: isFullScreen() });
    tell({ problem: say("full-screen-refused") });
  });
}

/** Escape leaves full screen without the game's being asked. */
export function followFullScreen() {
  document.addEventListener("fullscreenchange", () => tell({ isFullScreen: isFullScreen() }));
}
