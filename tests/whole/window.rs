//! The game in a real window under Xvfb, played with xdotool and seen through screenshots.

use std::{
    io::{BufRead, BufReader},
    os::unix::process::ExitStatusExt,
    process::{Command, Stdio},
};

use flagstone_files::{Profile, SavedGame, Settings};
use flagstone_rules::Side;
use image::{Rgb, RgbImage};

use super::{
    FLAGSTONE, Ran, Sandbox,
    waiting::{Running, wait_for},
};

const MISSION: &str = r#"
format = 1
name = "Corridor"
board = ".........."
heroes = [{ kind = "knight", at = [0, 0], steps = 3 }]
enemies = [{ kind = "goblin", at = [9, 0], steps = 2 }]
"#;
const BACKGROUND: [u8; 3] = [15, 16, 22];
const TILES: u32 = 10;
const WINDOW: [u32; 2] = [800, 600];
/// The board lies left of this, and the sidebar right of it.
const STAGE_WIDTH: u32 = 545;

struct Desktop {
    display: String,
    _server: Running,
}

impl Desktop {
    fn start(scale: u32) -> Self {
        let screen = format!("{}x{}x24", WINDOW[0] * scale, WINDOW[1] * scale);
        let mut server = Command::new("Xvfb");
        server.args(["-displayfd", "1", "-noreset", "-screen", "0", &screen]);
        let server = server.stdout(Stdio::piped()).stderr(Stdio::null()).spawn();
        let mut server = Running(server.expect("Xvfb is missing; scripts/test installs it"));
        let number = BufReader::new(server.0.stdout.take().unwrap()).lines().next();
        Self { display: format!(":{}", number.unwrap().unwrap()), _server: server }
    }

    fn run(&self, line: &str) -> Vec<u8> {
        let (program, arguments) = line.split_once(' ').unwrap();
        let mut command = Command::new(program);
        let output = command.args(arguments.split(' ')).env("DISPLAY", &self.display).output();
        output.expect("scripts/test installs xdotool and ImageMagick").stdout
    }

    fn screenshot(&self) -> RgbImage {
        image::load_from_memory(&self.run("import -silent -window root png24:-"))
            .unwrap()
            .into_rgb8()
    }
}

/// Where the corridor is on the screen, found from its pale floor alone.
struct Corridor {
    left: u32,
    width: u32,
    tile: u32,
    middle: u32,
}

impl Corridor {
    fn find(screen: &RgbImage, scale: u32) -> Option<Self> {
        let is_floor = |x, y| screen.get_pixel(x, y).0.iter().all(|&channel| channel > 92);
        let rows: Vec<Vec<u32>> = (0..screen.height())
            .map(|y| (0..STAGE_WIDTH * scale).filter(|&x| is_floor(x, y)).collect())
            .collect();
        let floor: Vec<_> =
            (0..).zip(&rows).filter(|(_, row)| row.len() as u32 > 300 * scale).collect();
        let left = floor.iter().map(|(_, row)| row[0]).min()?;
        let right = floor.iter().map(|(_, row)| row[row.len() - 1]).max()?;
        let width = right - left;
        Some(Self { left, width, tile: width / TILES, middle: floor[floor.len() / 2].0 })
    }

    fn centre(&self, tile: u32) -> u32 {
        self.left + self.width * (tile * 2 + 1) / (TILES * 2)
    }

    /// The tiles of which at least a twelfth is of a colour.
    fn tiles(&self, screen: &RgbImage, is_colour: fn([i32; 3]) -> bool) -> Vec<u32> {
        let is_tinted = |&tile: &u32| {
            let (x, y) = (self.centre(tile) - self.tile / 2, self.middle - self.tile / 2);
            let pixels =
                (0..self.tile.pow(2)).map(|n| screen[(x + n % self.tile, y + n / self.tile)]);
            pixels.filter(|Rgb(pixel)| is_colour(pixel.map(i32::from))).count() as u32 * 12
                > self.tile.pow(2)
        };
        (0..TILES).filter(is_tinted).collect()
    }
}

fn is_background(Rgb(pixel): Rgb<u8>) -> bool {
    pixel.iter().zip(BACKGROUND).all(|(&channel, wanted)| channel.abs_diff(wanted) <= 1)
}

/// Whether there is only the empty desktop, or the game's background.
fn is_blank(screen: &RgbImage) -> bool {
    screen.pixels().all(|&pixel| pixel == Rgb([0; 3]) || is_background(pixel))
}

/// Opens the corridor, and gives its window the keyboard.
fn open_game(sandbox: &Sandbox, desktop: &Desktop, scale: u32) -> (Running, Corridor) {
    // The pointer starts in the middle, where its route would tint the floor.
    desktop.run("xdotool mousemove 1 1");
    let mut game = sandbox.command(FLAGSTONE);
    game.args(["play", "a.toml", "--window", &format!("{}x{}", WINDOW[0], WINDOW[1])]);
    game.env("DISPLAY", &desktop.display).env("WINIT_X11_SCALE_FACTOR", scale.to_string());
    let game = Running(game.spawn().unwrap());
    wait_for("the first frame", || (!is_blank(&desktop.screenshot())).then_some(()));
    // The game shows only whole frames, but that screenshot may have caught one half copied.
    let screen = desktop.screenshot();
    let corridor = Corridor::find(&screen, scale).expect("the first frame has the board in it");
    let is_dark = screen[(1, corridor.middle)].0.iter().all(|channel| (8..64).contains(channel));
    assert!(is_dark, "the window shows something stale");
    // With no window manager, nothing else does this.
    desktop.run("xdotool search --name ^Flagstone$ windowfocus");
    (game, corridor)
}

#[track_caller]
fn wait_for_places(sandbox: &Sandbox, places: [i32; 2]) {
    wait_for(&format!("hero and enemy on {places:?}"), || {
        let save = SavedGame::read(&sandbox.path("data/flagstone/autosave.save")).ok()?;
        let place = |side| save.game().table().pieces(side).next().unwrap().1.at().x;
        ([Side::Heroes, Side::Enemies].map(place) == places).then_some(())
    });
}

fn hover_click_and_end_the_turn(scale: u32) {
    let (sandbox, desktop) = (Sandbox::new().with("a.toml", MISSION), Desktop::start(scale));
    let (mut game, corridor) = open_game(&sandbox, &desktop, scale);
    // A ghost of the hero covers the tile where the walk would end, and the goblin is green.
    let see = |what: &str, is_colour, end: u32, tiles: &[u32]| {
        wait_for(what, || {
            let mut found = corridor.tiles(&desktop.screenshot(), is_colour);
            found.retain(|&tile| tile != end && tile < 7);
            (found == tiles).then_some(())
        });
    };
    let is_red = |[red, green, blue]: [i32; 3]| red > 180 && red > green.max(blue) + 60;
    let is_green = |[red, green, blue]: [i32; 3]| green > 160 && green > red.max(blue) + 40;

    desktop.run(&format!("xdotool mousemove {} {}", corridor.centre(6), corridor.middle));
    see("red beyond three steps", is_red, 3, &[4, 5, 6]);
    see("green within them", is_green, 3, &[1, 2]);

    desktop.run("xdotool click 1");
    wait_for_places(&sandbox, [3, 9]);
    see("red with no steps left", is_red, 3, &[4, 5, 6]);

    desktop.run("xdotool key space");
    wait_for_places(&sandbox, [3, 7]);
    see("green in the next round", is_green, 6, &[4, 5]);

    Command::new("sh").args(["-c", &format!("kill -TERM {}", game.0.id())]).status().unwrap();
    assert_eq!(game.0.wait().unwrap().signal(), Some(15));
}

#[test]
fn a_turn_is_played_at_scale_factor_1() {
    hover_click_and_end_the_turn(1);
}

#[test]
fn a_turn_is_played_at_scale_factor_2() {
    hover_click_and_end_the_turn(2);
}

/// The heads of a knight and five orcs round it are the same pixels, or those dimmed, in the thick
/// of a fight as when nobody can move or strike.
#[test]
fn nothing_covers_a_face_in_a_crowded_fight() {
    const CROWD: [[u32; 2]; 6] = [[4, 1], [5, 1], [5, 0], [4, 0], [5, 2], [6, 1]];
    let desktop = Desktop::start(1);
    let open = |crowd: &[[u32; 2]], stats: &str| {
        let orcs: Vec<_> = crowd[1..]
            .iter()
            .map(|at| format!("{{ kind = 'orc', at = {at:?}, {stats} }}"))
            .collect();
        let mission = format!(
            "format = 1\nname = 'Crowd'\nboard = \"{}\"\nenemies = [{}]\n\
             heroes = [{{ kind = 'knight', at = [4, 1], health = 3 }}]",
            "..........\\n".repeat(3),
            orcs.join(",")
        );
        let sandbox = Sandbox::new().with("a.toml", mission);
        std::fs::create_dir_all(sandbox.path("config/flagstone")).unwrap();
        let settings = "format = 1\nreduced_motion = true";
        std::fs::write(sandbox.path("config/flagstone/settings.toml"), settings).unwrap();
        wait_for("an empty desktop", || is_blank(&desktop.screenshot()).then_some(()));
        (open_game(&sandbox, &desktop, 1), sandbox)
    };
    let board = open(&CROWD[..1], "").0.1;
    let middle = |[x, y]: [u32; 2]| [board.centre(x), board.middle + y * board.tile - board.tile];
    let calm = open(&CROWD, "steps = 0, attack = 0");
    let peace = desktop.screenshot();
    drop(calm);

    let _fight = open(&CROWD, "steps = 4");
    let mut last = peace.clone();
    for (tile, key) in
        [([3, 1], ""), ([5, 1], ""), ([6, 1], ""), ([5, 1], " key e"), ([2, 2], " key e t")]
    {
        let [x, y] = middle(tile);
        desktop.run(&format!("xdotool mousemove {x} {y}{key}"));
        let changed = wait_for("the marks to change", || {
            Some(desktop.screenshot()).filter(|now| *now != last)
        });
        last = changed;
        last = wait_for("the marks to settle", || {
            let now = desktop.screenshot();
            (std::mem::replace(&mut last, now.clone()) == now).then_some(now)
        });
        for [x, y] in CROWD.map(middle) {
            let reach = board.tile / 14;
            for n in 0..(reach * 2).pow(2) {
                let pixel =
                    (x - reach + n % (reach * 2), y - board.tile / 5 - reach + n / (reach * 2));
                let is_near = |share: f32| {
                    let mut channels = last[pixel].0.into_iter().zip(peace[pixel].0);
                    channels.all(|(now, before)| {
                        (f32::from(now) - f32::from(before) * share).abs() < 14.0
                    })
                };
                assert!(is_near(1.0) || is_near(0.58), "pointing at {tile:?} covers {pixel:?}");
            }
        }
    }
}

/// Keys are X keycodes, which are positions: 25 is the US W, 37 Ctrl, 38 A, 52 Z and 58 M.
#[test]
fn the_us_french_and_russian_keyboards_each_pan_undo_mute_and_type() {
    for (layout, undo, mute, select_all, typed) in [
        ("us", "52", "58", "37+38", "w"),
        ("fr", "37+25", "47", "37+24", "z"),
        ("ru", "52", "58", "37+38", "ц"),
    ] {
        let (sandbox, desktop) = (Sandbox::new().with("a.toml", MISSION), Desktop::start(1));
        // The first fake key brings the fake keyboard in, with a layout of its own.
        desktop.run("xdotool key Shift_L");
        desktop.run(&format!("setxkbmap {layout}"));
        let (_game, corridor) = open_game(&sandbox, &desktop, 1);
        // All at once, so that the click and the keys share a frame.
        let click =
            format!("mousemove {} {} click 1 mousemove 1 1", corridor.centre(2), corridor.middle);
        desktop.run(&format!("xdotool {click} key --delay 0 25 {mute}"));
        wait_for("the sound muted", || {
            Settings::load(&sandbox.path("config/flagstone/settings.toml")).0.muted.then_some(())
        });
        wait_for("the board panned", || {
            (Corridor::find(&desktop.screenshot(), 1)?.middle > corridor.middle + 4).then_some(())
        });
        wait_for_places(&sandbox, [2, 9]);
        desktop.run(&format!("xdotool key {undo}"));
        wait_for_places(&sandbox, [0, 9]);

        desktop
            .run(&format!("xdotool key --delay 0 Escape Down Down Return {select_all} 25 Return"));
        let save = sandbox.path(&format!("data/flagstone/saves/{typed}.save"));
        wait_for(&format!("a save named {typed}"), || save.exists().then_some(()));
    }
}

#[test]
fn with_no_display_it_names_the_remedy_and_the_headless_commands() {
    let ran = Sandbox::new().run("play first-steps");
    ["no display", "DISPLAY", "simulate"].into_iter().for_each(|part| ran.assert_failed(2, part));
}

#[test]
fn with_no_graphics_driver_it_names_the_remedy() {
    let (sandbox, desktop) = (Sandbox::new(), Desktop::start(1));
    let mut game = sandbox.command(FLAGSTONE);
    game.env("DISPLAY", &desktop.display).env("WGPU_BACKEND", "vulkan");
    game.env("VK_DRIVER_FILES", "none").env("VK_ICD_FILENAMES", "none");
    Ran::of(game.args(["--time-frames", "1"])).assert_failed(2, "no graphics driver");
}
