// What the page has for the game, which takes one item a frame.

import { linkedLanguage } from "./words.js";

const waiting = [];
let wakeGame = () => {};

/** `news` has one field of `News` in `src/platform/browser/host.rs`. An idle game draws no frames. */
export function tell(news) {
  waiting.push(news);
  wakeGame();
}

export function onNews(wake) {
  wakeGame = wake;
  addEventListener("gamepadconnected", wake);
}

export function takeNews() {
  return waiting.shift();
}

/** The language of the link that the page was opened with, so that the first frame is drawn in it. */
export const firstLanguage = () => waiting.find((news) => news.language)?.language;

/** A link is followed once. It then leaves the address, so that a reload offers Continue. */
export function followLinks() {
  const follow = () => {
    if (location.hash.length < 2) return;
    const language = linkedLanguage();
    const others = location.hash.slice(1).split("&").filter((part) => part && !/^language=/i.test(part));
    if (language !== undefined) tell({ language });
    if (others.length > 0) tell({ link: `#${others.join("&")}` });
    history.replaceState(null, "", location.pathname + location.search);
  };
  addEventListener("hashchange", follow);
  follow();
}
