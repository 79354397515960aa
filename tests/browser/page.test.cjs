// The game in real Chromium, by real clicks, taps and keys. `scripts/test-web` runs it.

const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { after, afterEach, before, describe, it } = require("node:test");
const zlib = require("node:zlib");
const { PHONE, SCALE, Tab, launch, sleep } = require("./tab.cjs");

const ROOT = path.join(__dirname, "../..");
const SOLUTION = path.join(ROOT, "crates/flagstone_files/tests/solutions/first-steps-1.orders");
// Drawing is done in software, so it is kept quick and still.
const WINDOW = { viewport: { width: 1000, height: 640 } };
const SETTINGS = "format = 1\nanimation_speed = 400\nreduced_motion = true\n";
/** A page that answers nothing for longer than this has frozen. */
const FROZEN_MILLIS = 1000;

let site, work;
const touched = new WeakSet();

async function openTab(context, link = "") {
  const tab = new Tab(await context.newPage(), touched.has(context));
  await tab.page.goto(site.address + link);
  await tab.loaded();
  return tab;
}

/** A browser that has never seen the game. `prepare` runs in each page before the page's own scripts. */
async function newBrowser(options = WINDOW, prepare = undefined) {
  const value = `1:0:${SETTINGS.length}:${zlib.deflateSync(SETTINGS).toString("base64")}`;
  const localStorage = [{ name: "flagstone:/browser/settings.toml", value }];
  const storageState = { cookies: [], origins: [{ origin: new URL(site.address).origin, localStorage }] };
  const permissions = ["clipboard-read", "clipboard-write"];
  const context = await site.browser.newContext({ ...options, deviceScaleFactor: SCALE, storageState, permissions });
  if (options.hasTouch) touched.add(context);
  if (prepare) await context.addInitScript(prepare);
  return context;
}

async function begin(context, link) {
  const tab = await openTab(context, link);
  await tab.press("Begin");
  await tab.shows("Round 1");
  return tab;
}

function onDesktop(...words) {
  execFileSync(process.env.FLAGSTONE, words, { cwd: work });
}

const gameIn = (name) => JSON.parse(fs.readFileSync(path.join(work, name))).game;

/** Does `act`, and waits until the game has changed and the change has been shown. */
async function order(tab, act) {
  const count = async () => (await tab.game())?.events.length;
  const before = await count();
  await act();
  await tab.until("the order to be saved", async () => (await count()) !== before);
  await tab.until("the heroes' turn to be shown", async () => {
    await tab.settle();
    const { round, outcome } = (await tab.game()).state;
    return (await tab.text()).includes(outcome ? "Victory" : `Round ${round} · Heroes`);
  });
}

async function choose(tab, tile) {
  const { width } = tab.page.viewportSize();
  let pixel = await tab.pixelOf(tile);
  if (tab.isTouched && (pixel[0] < 16 || pixel[0] > width - 16)) {
    await tab.moveFingers([[[width / 2, 300]], [[width / 2 + (pixel[0] < 16 ? 150 : -150), 300]]]);
    pixel = await tab.pixelOf(tile);
  }
  if (tab.isTouched) await tab.hit(pixel);
  await order(tab, () => tab.hit(pixel));
  // An order's click goes on over several rounds, which in the window is a second act.
  if ((await tab.text()).includes("takes as many rounds")) await order(tab, () => tab.press("Walk On"));
}

async function setWaypoint(tab, tile) {
  const pixel = await tab.pixelOf(tile);
  if (tab.isTouched) {
    const held = tab.moveFingers([[pixel]], 4000);
    await tab.shows(`Tile ${tile}`);
    await held;
    return tab.press("Waypoint");
  }
  await tab.page.keyboard.down("Shift");
  await tab.hit(pixel);
  await tab.page.keyboard.up("Shift");
}

/** Plays orders as `flagstone simulate --orders` reads them. */
async function play(tab, orders) {
  const tileOf = async (place) =>
    place.startsWith("e") ? (await tab.game()).state.enemies[place.slice(1)].at : place.split(",").map(Number);
  for (const words of orders.replace(/#.*/g, "").split(/[;\n]/).map((line) => line.trim().split(" "))) {
    const [first, verb, place, , waypoint] = words;
    if (first === "end") await order(tab, () => tab.press("End Turn"));
    if (verb === "use") await tab.press("Shove");
    if (waypoint) await setWaypoint(tab, await tileOf(waypoint));
    if (place) await choose(tab, await tileOf(place));
  }
}

async function downloadSave(tab, name) {
  await tab.page.keyboard.press("Escape");
  const [download] = await Promise.all([tab.page.waitForEvent("download"), tab.press("Download")]);
  assert.match(download.suggestedFilename(), /, round \d+\.save$/);
  await download.saveAs(path.join(work, name));
  await tab.page.keyboard.press("Escape");
}

function drop(tab, name, bytes) {
  return tab.page.evaluate(([name, bytes]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
    dispatchEvent(new DragEvent("drop", { dataTransfer, cancelable: true }));
  }, [name, [...bytes]]);
}

async function assertFitForFingers(tab) {
  const controls = await tab.controls();
  assert.ok(controls.length > 2);
  for (const { name, left, right, width, height } of controls) {
    assert.ok(width >= 44 && height >= 44, `${name} is ${width}×${height}`);
    assert.ok(left >= 0 && right <= tab.page.viewportSize().width, `${name} is off the side`);
  }
}

/** A map of 24×12 tiles in halls, whose tileset and picture lay in other folders. */
function tiledMap() {
  const isWall = (x, y) => x % 23 === 0 || y % 11 === 0 || (x % 8 === 0 && y % 4 !== 2);
  const layer = (name, gid) => {
    const tiles = Array.from({ length: 24 * 12 }, (_, n) => gid(n % 24, Math.floor(n / 24)));
    return `<layer name="${name}" width="24" height="12"><data encoding="csv">${tiles}</data></layer>`;
  };
  const size = 'tilewidth="16" tileheight="16"';
  const map = `<map orientation="orthogonal" width="24" height="12" ${size}><tileset firstgid="1" source="../sets/stone.tsx"/>
    ${layer("Ground", () => 3)}${layer("Walls", (x, y) => (isWall(x, y) ? 4 : 0))}</map>`;
  const tileset = `<tileset name="stone" ${size} tilecount="4" columns="2"><image source="art/stone.png" width="32" height="32"/></tileset>`;
  const picture = execFileSync("convert", ["-size", "32x32", "gradient:tan-sienna", "-rotate", "90", "png24:-"]);
  const files = { "stone.png": picture, "stone.tsx": tileset, "halls.tmx": map };
  return Object.entries(files).map(([name, bytes]) => ({ name, mimeType: "", buffer: Buffer.from(bytes) }));
}

/** The longest that the page went without running a timer during `act`, in milliseconds. */
async function longestStall(tab, act) {
  await tab.page.evaluate(() => {
    let last = performance.now();
    window.stall = 0;
    window.watch = setInterval(() => {
      window.stall = Math.max(window.stall, performance.now() - last);
      last = performance.now();
    }, 10);
  });
  await act();
  return tab.page.evaluate(() => (clearInterval(window.watch), Math.round(window.stall)));
}

describe("the page", () => {
  before(async () => {
    site = await launch();
    work = fs.mkdtempSync(path.join(os.tmpdir(), "flagstone-"));
  });
  afterEach(() => Promise.all(site.browser.contexts().map((context) => context.close())));
  after(() => site.close().then(() => fs.rmSync(work, { recursive: true })));

  it("wins the first mission by clicks, with a reload and Continue on the way", async () => {
    const tab = await begin(await newBrowser(), "#mission=first-steps&seed=0");
    const lines = fs.readFileSync(SOLUTION, "utf8").split("\n");
    await play(tab, lines.slice(0, 4).join("\n"));
    await tab.shot("play");
    await tab.reload();
    await tab.shot("title");
    await tab.press("Continue");
    await play(tab, lines.slice(4).join("\n"));
    assert.equal((await tab.game()).state.outcome, "won");
    assert.match(await tab.stored("progress.toml"), /first-steps = \d/);
  });

  it("wins it by touch at a phone's size, with buttons for fingers either way up", async () => {
    const tab = await openTab(await newBrowser(PHONE));
    for (const [way, size] of [["sideways", { width: 844, height: 390 }], ["upright", PHONE.viewport]]) {
      await tab.page.setViewportSize(size);
      for (const name of ["Settings", "Back", "Descent", "Back", "Missions", "1. First Steps", "Begin", "More…", "Menu"]) {
        await tab.press(name);
        if (name === "Settings") await tab.shows("Volume");
        await tab.shot(`${way}-${name}`);
        await assertFitForFingers(tab);
      }
      await tab.page.evaluate(() => (location.hash = "mission=first-steps&seed=0"));
      await tab.press(way === "upright" ? "Begin" : "Back");
    }
    const [, , side] = await tab.board();
    await tab.moveFingers([[[150, 300], [250, 300]], [[155, 300], [245, 300]], [[160, 300], [240, 300]]]);
    assert.ok(Math.abs((await tab.board())[2] / side - 0.8) < 0.01);
    await tab.moveFingers([[[160, 300], [240, 300]], [[185, 300], [215, 300]]]);
    await play(tab, fs.readFileSync(SOLUTION, "utf8"));
    await tab.shot("upright-won");
    assert.equal((await tab.game()).state.outcome, "won");
  });

  it("has the desktop's events, and a save goes there by a download and comes back by a drop", async () => {
    const tab = await begin(await newBrowser(), "#mission=wolf-yard&seed=7");
    const simulate = (board, rounds, save) =>
      onDesktop("simulate", board, "--seed", "7", "--heroes", "idle", "--rounds", rounds, "--save", save);
    await play(tab, "end; end");
    await downloadSave(tab, "web.save");
    simulate("wolf-yard", "2", "desktop.save");
    assert.ok(gameIn("web.save").events.some(({ event }) => event === "attacked"));
    assert.deepEqual(gameIn("web.save"), gameIn("desktop.save"));

    simulate("web.save", "1", "later.save");
    await drop(tab, "later.save", fs.readFileSync(path.join(work, "later.save")));
    await tab.shows(`Round ${gameIn("later.save").state.round} ·`);
    assert.ok(gameIn("later.save").state.round > gameIn("web.save").state.round);
  });

  it("imports a map with its art, and never freezes for stocking, a forecast, a hint or Try it", async (test) => {
    const tab = await openTab(await newBrowser());
    await tab.press("Editor");
    await tab.page.keyboard.press("Control+o");
    const [picker] = await Promise.all([tab.page.waitForEvent("filechooser"), tab.press("From this device")]);
    await picker.setFiles(tiledMap());
    await tab.shows("halls.tmx");
    assert.doesNotMatch(await tab.text(), /missing/);
    await tab.shot("import");
    const stalls = {};
    await tab.press("Stock");
    stalls.stocking = await longestStall(tab, () => tab.press("Raiders").then(() => tab.shows("Dismiss")));
    await tab.press("Dismiss");
    const hasPlayedTen = async () => /\d\d\/100|dull/.test(await tab.text());
    stalls.trial = await longestStall(tab, () => tab.press("Try it").then(() => tab.until("ten games", hasPlayedTen)));
    await tab.page.keyboard.press("Control+s");
    await tab.press("OK");
    await tab.shot("stocked");
    assert.match(await tab.stored("missions/halls.toml"), /halls\.art/);
    assert.ok(await tab.stored("missions/halls.art"));

    await tab.page.evaluate(() => (location.hash = "mission=wolf-yard&seed=1"));
    await tab.press("Begin");
    await tab.press("Threats");
    stalls.hint = await longestStall(tab, () => tab.press("Hint").then(() => tab.shows("Hint:")));
    await tab.shot("hint");
    test.diagnostic(`longest stalls in ms: ${JSON.stringify(stalls)}`);
    assert.ok(Math.max(...Object.values(stalls)) < FROZEN_MILLIS);
  });

  it("keeps the games, settings and drafts of two tabs apart, and after they close", async () => {
    const context = await newBrowser();
    const first = await begin(context, "#mission=wolf-yard&seed=1");
    await play(first, "end");
    const second = await begin(context, "#mission=first-steps&seed=1");
    await play(second, "end");
    assert.match(await second.stored("saves/Wolf Yard (unfinished).save"), /Wolf Yard/);
    await second.page.keyboard.press("m");
    await second.shows("Sound off");
    await first.page.bringToFront();
    for (const name of ["Menu", "Settings", "Colour-blind", "Back", "Title screen", "Editor"]) await first.press(name);
    assert.match(await first.stored("settings.toml"), /muted = true[^]*colour_blind = true/);

    await first.hit(await first.pixelOf([5, 5]));
    await first.shows("Untitled •");
    await second.page.bringToFront();
    for (const name of ["Menu", "Title screen"]) await second.press(name);
    await second.shows("Random dungeon");
    await Promise.all([first.page.close(), second.page.close()]);
    const third = await openTab(context);
    await third.press("Recover");
    await third.shows("Untitled •");
  });

  it("carries an author's mission in a link, and refuses one that is cut short", async () => {
    const author = await openTab(await newBrowser());
    for (const name of ["Editor", "File", "Copy a link"]) await author.press(name);
    const link = await author.page.evaluate(() => navigator.clipboard.readText());
    assert.ok(link.startsWith(`${site.address}#board=`), link);
    await author.page.close();
    const friend = await begin(await newBrowser(), link.slice(site.address.length));
    await friend.shows("Untitled");
    await friend.page.goto(link.slice(0, -20));
    await friend.shows("cut short");
    await friend.page.goto(`${site.address}#daily`);
    await friend.press("Begin");
    await friend.shows(", floor 1");
  });

  it("plays on with a message when storage is full or refused", async () => {
    const fill = () => {
      for (let size = 1 << 22, n = 0; size >= 1; n++) {
        try {
          localStorage.setItem(`other${n}`, "x".repeat(size));
        } catch {
          size = Math.floor(size / 2);
        }
      }
      IDBObjectStore.prototype.put = () => { throw new DOMException("full", "QuotaExceededError"); };
    };
    const refuse = () =>
      Object.defineProperty(window, "localStorage", { get: () => { throw new DOMException("no", "SecurityError"); } });
    for (const [prepare, message] of [[fill, "storage is full"], [refuse, "refuses Flagstone any storage"]]) {
      const tab = await openTab(await newBrowser(WINDOW, prepare), "#mission=first-steps");
      await tab.shows("Begin");
      await tab.page.keyboard.press("Enter");
      for (const round of [1, 2]) {
        await tab.shows(`Round ${round} · Heroes`);
        await tab.page.keyboard.press("Space");
      }
      await tab.shows("Round 3");
      await tab.shows(message);
      await tab.press("Dismiss");
      await downloadSave(tab, "spare.save");
      assert.equal(gameIn("spare.save").state.round, 3);
      await tab.page.close();
    }
  });

  it("shows progress, starts its sound at the first click, and leaves the browser its keys", async () => {
    const spy = () => {
      Object.assign(window, { heard: [], shares: [] });
      const { start } = AudioBufferSourceNode.prototype;
      AudioBufferSourceNode.prototype.start = function () {
        heard.push(this);
        start.call(this);
      };
      const watch = new MutationObserver(() => shares.push(document.getElementById("progress").value));
      watch.observe(document, { subtree: true, attributeFilter: ["value"] });
    };
    const tab = await openTab(await newBrowser(WINDOW, spy));
    assert.ok(await tab.page.evaluate(() => shares.some((share) => share > 0 && share < 1)));
    await sleep(3000);
    assert.equal(await tab.page.evaluate(() => heard.length), 0);
    await tab.press("Credits");
    await tab.shot("credits");
    const isAudible = () => heard[0]?.context.state === "running" && heard[0].buffer.getChannelData(0).some((it) => it > 0.01);
    await tab.until("music", () => tab.page.evaluate(isAudible));

    const isTaken = (keys) =>
      tab.page.evaluate((keys) => {
        const press = new KeyboardEvent("keydown", { ...keys, bubbles: true, cancelable: true });
        return !document.getElementById("game").dispatchEvent(press);
      }, keys);
    const withCtrl = (key) => ({ key, ctrlKey: true });
    const browsers = [..."rltwf+-0"].map(withCtrl).concat(["F5", "F11", "F12"].map((key) => ({ key })));
    browsers.push({ key: "ArrowLeft", altKey: true }, { key: "C", ctrlKey: true, shiftKey: true });
    for (const keys of browsers) assert.equal(await isTaken(keys), false, keys.key);
    for (const keys of [withCtrl("s"), { key: "Tab" }, { key: " " }]) assert.equal(await isTaken(keys), true, keys.key);
  });

  it("finds what was last shown after a reload: a new game, a stocked map and its draft", async () => {
    const tab = await begin(await newBrowser(), "#mission=wolf-yard&difficulty=hard");
    await tab.reload();
    await tab.press("Continue");
    await tab.shows("Wolf Yard");

    const pickMap = async (label) => {
      const [picker] = await Promise.all([tab.page.waitForEvent("filechooser"), tab.press(label)]);
      await picker.setFiles(tiledMap());
    };
    for (const name of ["Menu", "Title screen", "Files"]) await tab.press(name);
    await pickMap("Open a file");
    await tab.press("Stock");
    await tab.press("Raiders");
    await tab.shows("Round 1");
    await tab.reload();
    await tab.press("Continue");
    await tab.shows("halls");
    await tab.shot("reloaded-game");
    assert.doesNotMatch(await tab.text(), /own art|scratch/);

    for (const name of ["Menu", "Title screen", "Editor", "File", "Open…"]) await tab.press(name);
    await pickMap("From this device");
    await tab.press("Open");
    await tab.shows("Try it");
    await tab.reload();
    await tab.press("Recover");
    await tab.shows("halls");
    await tab.shot("reloaded-draft");
    assert.doesNotMatch(await tab.text(), /own art|scratch/);
  });

  it("moves a released large entry to IndexedDB, and backs it up for another browser", async () => {
    const tab = await openTab(await newBrowser());
    const text = require("node:crypto").randomBytes(60_000).toString("hex");
    const key = "flagstone:/browser/missions/large.txt";
    const entry = `1:0:${text.length}:${zlib.deflateSync(text).toString("base64")}`;
    await tab.page.evaluate(([key, entry]) => localStorage.setItem(key, entry), [key, entry]);
    await tab.reload();
    assert.equal(await tab.page.evaluate((key) => localStorage.getItem(key), key), null);
    await tab.reload();
    assert.equal(await tab.stored("missions/large.txt"), text);

    await tab.press("Files");
    await tab.shot("files");
    const [download] = await Promise.all([tab.page.waitForEvent("download"), tab.press("Back up")]);
    const backup = fs.readFileSync(await download.path());
    await tab.page.close();
    const other = await openTab(await newBrowser());
    await drop(other, download.suggestedFilename(), backup);
    await other.press("Restore");
    await other.shows("Restored");
    await other.reload();
    assert.equal(await other.stored("missions/large.txt"), text);
  });

  it("shows a link that the clipboard refuses, and takes text from an input method", async () => {
    const refuse = () => (Clipboard.prototype.writeText = () => Promise.reject(new Error("no")));
    const tab = await openTab(await newBrowser(WINDOW, refuse));
    for (const name of ["Editor", "File", "Copy a link"]) await tab.press(name);
    await tab.shows("could not be put on the clipboard");
    await tab.shot("link-refused");
    for (const name of ["Back", "File", "Save as"]) await tab.press(name);
    await tab.page.keyboard.press("Control+a");
    await tab.page.keyboard.type("a");
    await tab.settle();
    const session = await tab.page.context().newCDPSession(tab.page);
    await session.send("Input.imeSetComposition", { text: "e", selectionStart: 1, selectionEnd: 1 });
    await session.send("Input.insertText", { text: "éж" });
    await tab.settle();
    await tab.page.keyboard.press("Enter");
    await tab.shows("Saved missions/aéж.toml");
  });

  it("zooms by the wheel, follows full screen, explains a kept key and shows an uncaught error", async () => {
    const tab = await begin(await newBrowser(), "#mission=wolf-yard");
    const [, , side] = await tab.board();
    await tab.page.mouse.move(300, 300);
    await tab.page.mouse.wheel(0, -100);
    await tab.until("a zoom", async () => (await tab.board())[2] > side * 1.1);

    const isTicked = () => tab.page.getByRole("checkbox", { name: "Full screen" }).getAttribute("aria-checked");
    for (const name of ["Menu", "Settings", "Full screen"]) await tab.press(name);
    await tab.until("full screen", () => tab.page.evaluate(() => document.fullscreenElement?.tagName === "HTML"));
    await tab.page.evaluate(() => document.exitFullscreen());
    await tab.until("the setting to follow", async () => (await isTicked()) === "false");

    await tab.press("Keys…");
    await tab.page.keyboard.press("Enter");
    await tab.shows("Press the new key");
    await tab.page.keyboard.press("Control+e");
    await tab.shows("keeps that key");

    await tab.page.evaluate(() => setTimeout(() => { throw new Error("out of the blue"); }));
    await tab.page.getByRole("alert").getByText("out of the blue").waitFor();
  });

  it("speaks the browser's language or a link's, and fetches each language and font only when it is needed", async () => {
    const fetched = [];
    const context = await newBrowser({ ...WINDOW, locale: "de-AT" });
    context.on("request", (request) => fetched.push(request.url()));
    const count = (part) => fetched.filter((address) => address.includes(part)).length;
    const tab = await openTab(context);
    await tab.shows("Einstellungen");
    assert.deepEqual([count("/de/game.ftl"), count("/fr/"), count(".otf")], [1, 0, 0]);

    await tab.page.goto(`${site.address}#mission=wolf-yard&language=zh`);
    await tab.shows("狼院");
    await tab.until("our own font", () => count("Game.otf") === 1);
    assert.equal(await tab.page.locator("html").getAttribute("lang"), "zh");
    await tab.settle();
    await tab.shot("chinese");
    assert.equal(count("Common.otf"), 0);

    const briefing = "竜は洞窟の奥で眠っている。静かに近づき、鍵を盗み出せ。용을 깨우지 마세요. ".repeat(3);
    const mission = `format = 1\nname = "竜の洞窟"\nbriefing = "${briefing}"\nboard = "..."\nheroes = [{ kind = "knight", at = [0, 0] }]`;
    await tab.page.goto(`${site.address}#board=${zlib.deflateSync(mission).toString("base64url")}`);
    await tab.shows("竜の洞窟");
    await tab.until("the larger font", () => count("Common.otf") === 1);
    await tab.settle();
    await tab.shot("japanese");
  });

  it("goes on in English when a language cannot be fetched", async () => {
    const context = await newBrowser();
    await context.route("**/languages/fr/*", (route) => route.fulfill({ status: 503 }));
    const tab = new Tab(await context.newPage(), false);
    // The browser logs each failed request as an error.
    tab.page.removeAllListeners("console");
    await tab.page.goto(`${site.address}#language=fr`);
    await tab.shows("languages/fr/game.ftl: the server answered 503");
    await tab.shows("Settings");
  });

  it("says so when there is no WebGL 2", async () => {
    const context = await newBrowser(WINDOW, () => (HTMLCanvasElement.prototype.getContext = () => null));
    const page = await context.newPage();
    await page.goto(site.address);
    await page.getByRole("alert").getByText("needs WebGL 2").waitFor();
  });
});
