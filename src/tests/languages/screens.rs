//! Presses its way through every screen in the pseudo-language, in which no message has a plain letter
//! and each is 40% longer. `FLAGSTONE_LANGUAGE=de` checks that a real language fits instead.

use std::{
    collections::{BTreeMap, BTreeSet},
    fs,
};

use bevy::{input::keyboard::Key, prelude::*};
use flagstone_files::built_in_missions;
use flagstone_rules::{Difficulty, Side};
use flagstone_text::{Phrase, phrase};

use super::fitting::{cut_texts, rig_with_layout, split_words};
use crate::{
    base::{input::device::Device, screen::Screen},
    editor::{draft::document::Draft, files::menu::open_file},
    language::translator::in_english,
    play::run::RunSetup,
    screens::descent,
    tests::{
        rig::{Rig, mission},
        room_server::open_room,
    },
    ui::{
        callback::Callback,
        dialog::{Dialog, go_to},
        row::{Control, Row, controls_by_row},
    },
};

/// Names, and words that a player types, are the same in every language.
const PLAIN_WORDS: &str =
    "Flagstone English Deutsch Espa Fran ais Untitled iron toml save zip http View Start maze txt";

/// Their buttons change the language, show licences, leave the test's folder or call a server.
const ONLY_LOOKED_AT: [&str; 5] =
    ["language-setting", "credits-page", "open", "save-as-label", "invite-friends"];

const PHONE: UVec2 = UVec2::new(390, 844);

struct Tour {
    rig: Rig,
    language: String,
    /// The dialogs whose buttons have been pressed, by their titles.
    visited: BTreeSet<String>,
    /// Each fault, and where it was first seen.
    faults: BTreeMap<String, String>,
}

impl Tour {
    fn new(size: UVec2, device: Device) -> Self {
        let language = std::env::var("FLAGSTONE_LANGUAGE").unwrap_or("qps".to_owned());
        Self::in_language(&language, size, device)
    }

    fn in_language(language: &str, size: UVec2, device: Device) -> Self {
        let mut rig = rig_with_layout(size);
        rig.app.insert_resource(device);
        rig.speak(language);
        Self {
            rig,
            language: language.to_owned(),
            visited: BTreeSet::new(),
            faults: BTreeMap::new(),
        }
    }

    fn dialog(&self) -> Option<Dialog> {
        self.rig.app.world().get_resource::<Dialog>().cloned()
    }

    fn run(&mut self, callback: &Callback) {
        callback.run(self.rig.app.world_mut());
        self.rig.settle();
        self.look();
    }

    fn look(&mut self) {
        let is_pseudo = self.language == "qps";
        let place =
            self.dialog().map_or(format!("{:?}", self.rig.screen()), |dialog| title_of(&dialog));
        for text in cut_texts(&mut self.rig) {
            self.faults.entry(format!("cut: {text}")).or_insert(place.clone());
        }
        let folder = self.rig.path("").components().as_path().display().to_string();
        let split = if is_pseudo { Vec::new() } else { split_words(&mut self.rig) };
        for text in split.into_iter().filter(|text| !text.contains(&folder)) {
            self.faults.entry(format!("a word is split: {text}")).or_insert(place.clone());
        }
        // Licences, and the names of crates, are not translated.
        let text = if is_pseudo && !["credits-page", "saved-games"].contains(&&*place) {
            self.rig.text()
        } else {
            String::new()
        };
        let is_an_address = |line: &str| line.contains(&folder) || line.starts_with("http://");
        for line in text.lines().filter(|line| !is_an_address(line)) {
            let mut words = line.split(|letter: char| !letter.is_ascii_alphabetic());
            if words
                .any(|word| word.len() > 2 && !PLAIN_WORDS.split(' ').any(|plain| plain == word))
            {
                self.faults.entry(format!("not translated: {line}")).or_insert(place.clone());
            }
        }
    }

    /// Presses each button of the open dialog, and of each new dialog that one of them opens.
    fn press_everything(&mut self, come_back: &impl Fn(&mut Rig)) {
        self.look();
        let Some(dialog) = self.dialog().filter(|dialog| self.visited.insert(title_of(dialog)))
        else {
            return;
        };
        if ONLY_LOOKED_AT.contains(&&*title_of(&dialog)) {
            return;
        }
        let (screen, draft) =
            (self.rig.screen(), self.rig.app.world().get_resource::<Draft>().cloned());
        for callback in callbacks_of(&dialog) {
            self.run(&callback);
            if self.rig.screen() == screen {
                self.press_everything(come_back);
            }
            if self.rig.screen() != screen {
                come_back(&mut self.rig);
            }
            if let Some(draft) = &draft {
                self.rig.app.insert_resource(draft.clone());
            }
            self.rig.app.insert_resource(dialog.clone());
        }
    }

    fn press(&mut self, label: Phrase) {
        let label = self.rig.translator().say(&label);
        self.rig.press(&label);
        self.look();
    }

    fn close_dialog(&mut self) {
        self.run(&Dialog::close());
    }

    fn finish(self, expected: &[&str]) {
        let faults: Vec<_> =
            self.faults.iter().map(|(fault, place)| format!("in {place}, {fault}")).collect();
        assert!(faults.is_empty(), "{faults:#?}");
        for title in expected {
            assert!(self.visited.contains(*title), "{title} is not among {:?}", self.visited);
        }
    }
}

/// The id of a dialog's title, where it has one.
fn title_of(dialog: &Dialog) -> String {
    match dialog.rows.first() {
        Some(Row::Title(Phrase::Message { id, .. })) => id.as_str().to_owned(),
        Some(Row::Title(title)) => in_english(title),
        _ => "title".to_owned(),
    }
}

/// The buttons of a long list are all alike, so its middle is passed over.
fn callbacks_of(dialog: &Dialog) -> Vec<Callback> {
    let mut rows = controls_by_row(&dialog.rows);
    if rows.len() > 24 {
        rows.drain(3..rows.len() - 3);
    }
    let pressed = |control| {
        if let Control::Press(callback) = control { Some(callback.clone()) } else { None }
    };
    rows.concat().into_iter().filter_map(pressed).collect()
}

fn menus(mut tour: Tour) {
    tour.press_everything(&|rig| {
        go_to(Screen::Title).run(rig.app.world_mut());
        rig.settle();
    });
    tour.finish(&[
        "settings",
        "keys",
        "help",
        "descent",
        "history",
        "Missions",
        "upgrades",
        "files",
        "join-a-room",
        "First Steps",
    ]);
}

fn play(mut tour: Tour) {
    for built_in in built_in_missions() {
        tour.rig.play(built_in.id());
        for tile in [tour.rig.places(Side::Heroes), tour.rig.places(Side::Enemies)]
            .concat()
            .into_iter()
            .take(5)
        {
            tour.rig.hover(tile);
            tour.rig.settle();
            tour.look();
        }
    }
    let floor = RunSetup::new(1, Difficulty::Normal).first_floor().unwrap();
    tour.run(&descent::enter(floor));

    let come_back = |rig: &mut Rig| rig.play("wolf-yard");
    come_back(&mut tour.rig);
    for key in [Key::Escape, Key::F2] {
        tour.close_dialog();
        tour.rig.key(key);
        if tour.dialog().is_some_and(|dialog| title_of(&dialog) == "actions") {
            tour.look();
        } else {
            tour.press_everything(&come_back);
        }
    }

    let near_the_exit = "objective = { kind = 'exit' }\nitems = [{ kind = 'exit', at = [1, 0] }]\ngoals = [{ kind = 'loot' }]";
    fs::write(tour.rig.path("short.toml"), mission("..", near_the_exit).replace("Test", "1"))
        .unwrap();
    let win = |rig: &mut Rig| {
        rig.play(rig.path("short.toml"));
        rig.click([1, 0]);
        rig.wait_until(|rig| rig.app.world().contains_resource::<Dialog>());
    };
    win(&mut tour.rig);
    tour.press_everything(&win);
    tour.finish(&["paused", "seats", "save-as-label", "victory"]);
}

/// Its buttons would leave the room or give seats away, so its dialogs are only looked at.
fn room(mut tour: Tour) {
    tour.rig.play("wolf-yard");
    tour.rig.speak("en");
    let _server = open_room(&mut tour.rig);
    tour.rig.speak(&tour.language);
    tour.look();
    for key in [Key::Character("k".into()), Key::Escape] {
        tour.rig.key(key);
        assert!(tour.dialog().is_some());
        tour.look();
        tour.close_dialog();
    }
    tour.rig.key(Key::Space);
    tour.look();
    tour.finish(&[]);
}

fn editor(mut tour: Tour) {
    let come_back = |rig: &mut Rig| {
        rig.app.insert_resource(Draft::blank());
        go_to(Screen::Editor).run(rig.app.world_mut());
        rig.settle();
    };
    come_back(&mut tour.rig);
    for page in ["2", "3", "4", "5", "1"] {
        tour.rig.type_in(page);
        tour.look();
    }
    tour.rig.type_in("x");
    for tile in [[2, 7], [13, 3], [5, 5]] {
        tour.rig.click(tile);
        tour.look();
    }
    for menu in [phrase!("mission"), phrase!("file")] {
        tour.close_dialog();
        tour.press(menu);
        tour.press_everything(&come_back);
    }
    fs::write(tour.rig.path("maze.txt"), "#####\n#.?.#\n#####\n").unwrap();
    tour.run(&open_file(tour.rig.path("maze.txt"), default()));
    tour.finish(&[
        "mission",
        "file",
        "own-kinds",
        "a-kind-of-piece",
        "story",
        "place",
        "campaign",
        "stock-it-with",
    ]);
}

fn on_a_desktop() -> Tour {
    Tour::new(UVec2::new(1280, 720), Device::MouseAndKeys)
}

fn on_a_phone() -> Tour {
    Tour::new(PHONE, Device::Touch)
}

#[test]
fn the_menus_are_translated_and_whole_on_a_desktop() {
    menus(on_a_desktop());
}

#[test]
fn the_menus_are_translated_and_whole_on_a_phone() {
    menus(on_a_phone());
}

#[test]
fn play_is_translated_and_whole_on_a_desktop() {
    play(on_a_desktop());
}

#[test]
fn play_is_translated_and_whole_on_a_phone() {
    play(on_a_phone());
}

#[test]
fn a_room_is_translated_and_whole_on_a_desktop_and_a_phone() {
    room(on_a_desktop());
    room(on_a_phone());
}

#[test]
fn the_editor_is_translated_and_whole_on_a_desktop() {
    editor(on_a_desktop());
}

#[test]
fn the_editor_is_translated_and_whole_on_a_phone() {
    editor(on_a_phone());
}

/// The pseudo-language's words are too long to ask this of, and German's are the longest real ones.
#[test]
fn no_german_word_is_split_on_a_phone() {
    menus(Tour::in_language("de", PHONE, Device::Touch));
    play(Tour::in_language("de", PHONE, Device::Touch));
}
