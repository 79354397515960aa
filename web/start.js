// Checks the browser, fetches the game with a bar of progress, and starts it.

import { standInForClipboard } from "./clipboard.js";
import { showProblem, showProgress, showUncaughtErrors } from "./cover.js";
import { acceptDrops } from "./files.js";
import { followFullScreen } from "./fullscreen.js";
import { keepBrowserKeys } from "./keys.js";
import { followLinks } from "./news.js";
import { openStorage } from "./storage.js";
import { acceptTyping } from "./typing.js";
import { loadWords, say } from "./words.js";

function whatIsLacking() {
  if (!window.WebAssembly) return "WebAssembly";
  if (!window.DecompressionStream) return "DecompressionStream";
  const graphics = document.createElement("canvas").getContext("webgl2");
  if (!graphics) return "WebGL 2";
  graphics.getExtension("WEBGL_lose_context")?.loseContext();
  return undefined;
}

// It is stored gzipped, since not every host compresses. Some hosts unpack it on the way.
async function fetchGame() {
  const response = await fetch(new URL("flagstone.wasm.gz", import.meta.url));
  if (!response.ok) throw new Error(say("server-answered", { status: response.status }));
  const reader = response.body.getReader();
  const parts = [];
  const isPacked = () => parts[0]?.[0] === 0x1f;
  let received = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    parts.push(part.value);
    received += part.value.length;
    const { packed, unpacked } = document.body.dataset;
    const share = received / (isPacked() ? packed : unpacked);
    showProgress(say("loading-share", { share: Math.floor(share * 100) }), share);
  }
  const whole = new Blob(parts).stream();
  const module = isPacked() ? whole.pipeThrough(new DecompressionStream("gzip")) : whole;
  return new Response(module).arrayBuffer();
}

async function start() {
  await loadWords();
  showProgress(say("loading"));
  const lacking = whatIsLacking();
  if (lacking) {
    return showProblem(say("browser-lacks", { lacking }));
  }
  let bindings, module;
  try {
    [bindings, module] = await Promise.all([import("./flagstone.js"), fetchGame()]);
  } catch (error) {
    return showProblem(say("not-downloaded", { cause: error.message }));
  }
  showProgress(say("starting"));
  await openStorage();
  standInForClipboard();
  keepBrowserKeys();
  acceptDrops();
  acceptTyping();
  followLinks();
  followFullScreen();
  document.getElementById("game").addEventListener("webglcontextlost", () => {
    showProblem(say("graphics-lost"));
  });
  await bindings.default({ module_or_path: module });
}

showUncaughtErrors();
start();
