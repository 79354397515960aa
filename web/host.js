// All that the game asks of the page. `src/platform/browser/host.rs` declares the same names.

import { say } from "./words.js";

export { copy } from "./clipboard.js";
export { showFault, showGame } from "./cover.js";
export { hasFetched, takeFetched } from "./extras.js";
export { download, pick } from "./files.js";
export { hasFullScreen, setFullScreen } from "./fullscreen.js";
export { describe } from "./mirror.js";
export { firstLanguage, onNews, takeNews } from "./news.js";
export { closeSocket, nextSocketEvent, openSocket, sendOnSocket } from "./socket.js";
export { addLoop, fadeTo, playSound, setUpSound } from "./sound.js";
export { store, stored, storedKeys, unstore } from "./storage.js";
export { isOpen, thisTab } from "./tabs.js";
export { languages, showLanguage } from "./words.js";

export const later = (millis, then) => void setTimeout(then, millis);
export const askForText = (text) => prompt(say("type-here"), text) ?? undefined;
export const address = () => location.origin + location.pathname;
export const showLink = (ending) => history.replaceState(null, "", location.pathname + location.search + ending);
export const isApple = () => /^(Mac|iP)/.test(navigator.platform);
export const isTouchScreen = () => matchMedia("(pointer: coarse)").matches;
