//! Which language is spoken, and what players and authors can add to it.

use std::fs;

use bevy::{a11y::AccessibilityNode, input::keyboard::Key, prelude::*};
use flagstone_files::{Campaign, MessageFile, PastRun};
use flagstone_rules::Difficulty;
use flagstone_text::{Phrase, phrase};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

use crate::{
    language::{choice::Wishes, messages::Messages},
    play::run::{RunSetup, ending_of},
    screens::{campaign_map, descent},
    tests::rig::{Rig, mission},
};

const DUEL: &str = "enemies = [{ kind = 'rat', at = [1, 0], steps = 0, health = 1, defence = 0 }]\n\
    heroes = [{ kind = 'knight', at = [0, 0], attack = 30 }]\nobjective = { kind = 'survive', rounds = 9 }";

fn write(rig: &Rig, name: &str, text: &str) {
    fs::create_dir_all(rig.path(name).parent().unwrap()).unwrap();
    fs::write(rig.path(name), text).unwrap();
}

fn set_system(rig: &mut Rig, tags: &[&str]) {
    rig.app.world_mut().resource_mut::<Wishes>().of_the_system =
        tags.iter().map(|tag| tag.parse().unwrap()).collect();
    rig.settle();
}

#[test]
fn the_setting_outranks_the_system_and_is_kept_but_a_flag_is_not() {
    let mut rig = Rig::new();
    set_system(&mut rig, &["ja-JP", "fr-CA", "de"]);
    rig.press("Réglages");
    rig.press("Français");
    rig.assert_shows("traduites par un modèle");
    rig.press("Español");
    rig.assert_shows("Ajustes");
    rig.speak("ru");
    rig.assert_shows("Настройки");

    let mut rig = rig.reopen();
    set_system(&mut rig, &["fr"]);
    for label in ["Ajustes", "Español", "Como el sistema"] {
        rig.press(label);
    }
    rig.assert_shows("Réglages");
    assert!(!rig.read("settings.toml").contains("language"));
}

#[test]
fn a_language_that_is_not_there_is_reported() {
    let mut rig = Rig::new();
    rig.speak("sw");
    rig.assert_shows("There is no translation for “sw”.");
}

#[test]
fn a_change_rewords_the_log_and_the_accessibility_tree_with_gender_and_case() {
    let mut rig = Rig::playing(&mission("...", DUEL));
    rig.click([1, 0]);
    rig.assert_shows("Rat is killed.");
    rig.speak("ru");
    rig.assert_shows("Рыцарь ранит Крысу на");
    rig.assert_shows("Крыса убита.");
    let world = rig.app.world_mut();
    assert!(
        world
            .query::<&AccessibilityNode>()
            .iter(world)
            .any(|node| node.label() == Some("Конец хода"))
    );
}

#[test]
fn numbers_choose_their_plural_and_keep_their_digits() {
    let mut rig = Rig::new();
    rig.speak("ru");
    let steps = [1, 3, 11, 21].map(|steps| rig.translator().say(&phrase!("step-count", steps)));
    assert_eq!(steps, ["1 шаг", "3 шага", "11 шагов", "21 шаг"]);
    assert_eq!(rig.translator().say(&Phrase::decimal(1.26, 1)), "1,3");
    let name = flagstone_rules::mission_name_phrase("Random Dungeon 18446744073709551615");
    assert!(rig.translator().say(&name).ends_with("наугад 18446744073709551615"));
}

#[test]
fn a_players_files_correct_a_language_and_add_one() {
    let mut rig = Rig::new();
    write(&rig, "languages/de.ftl", "\u{FEFF}settings = Optionen\r\nhelp = Hilfe { $nothing }\r\n");
    write(&rig, "languages/nl/menus.ftl", "language-name = Nederlands\nsettings = Instellingen\n");
    rig.speak("de-AT");
    for words in ["Optionen", "Spielstände", "Help"] {
        rig.assert_shows(words);
    }
    for label in ["Optionen", "Deutsch", "Nederlands"] {
        rig.press(label);
    }
    rig.assert_shows("Instellingen");
    rig.assert_shows("Animation speed");
}

#[test]
fn a_broken_file_names_its_line_and_the_rest_of_it_is_used() {
    let mut rig = Rig::new();
    write(&rig, "languages/de.ftl", "settings = Optionen\n\nhelp = Hilfe }\ncredits = Dank\n");
    write(&rig, "languages/german.ftl", "help = Hilfe\n");
    rig.speak("de");
    for words in [
        "de.ftl:3:1: das ist kein gültiges Fluent",
        "„german“ ist kein Sprachkürzel",
        "Optionen",
        "Dank",
    ] {
        rig.assert_shows(words);
    }
}

#[test]
fn a_campaign_carries_its_translations_through_a_zip() {
    let mut rig = Rig::new();
    write(
        &rig,
        "own/campaign.toml",
        "format = 1\nname = '竜の洞窟'\nmissions = [{ file = 'one.toml' }]\n",
    );
    write(&rig, "own/one.toml", &mission("...", &format!("briefing = '竜を倒せ。'\n{DUEL}")));
    write(&rig, "own/languages/original.ftl", "title = 竜の洞窟\nbriefing = 竜を倒せ。\n");
    write(
        &rig,
        "own/languages/en/story.ftl",
        "title = The Dragon’s Cave\nbriefing = Slay the dragon.\n",
    );
    write(&rig, "own/languages/de.ftl", "title = Die Drachenhöhle\n");
    Campaign::open(&rig.path("own")).unwrap().pack(&rig.path("own.zip")).unwrap();
    campaign_map::open_at_title(rig.path("own.zip")).run(rig.app.world_mut());
    rig.wait_for("The Dragon’s Cave");
    rig.speak("de");
    rig.assert_shows("Die Drachenhöhle");
    rig.press("1. Test");
    rig.assert_shows("竜を倒せ。");
    rig.speak("en");
    rig.assert_shows("Slay the dragon.");
}

#[test]
fn a_save_is_read_in_the_readers_language_and_not_the_writers() {
    let mut rig = Rig::new();
    rig.speak("fr");
    descent::enter(RunSetup::new(7, Difficulty::Normal).first_floor().unwrap())
        .run(rig.app.world_mut());
    rig.wait_for("Descente 7, étage 1");
    let mut rig = rig.reopen();
    rig.speak("ru");
    rig.press("Продолжить");
    rig.assert_shows("Спуск 7, этаж 1");
    rig.key(Key::Escape);
    rig.press("Вводная");
    let briefing = rig.table().mission().briefing.clone();
    assert!(!briefing.is_empty() && !rig.text().contains(&briefing));
}

#[test]
fn a_past_run_is_worded_from_its_ids_and_an_older_one_keeps_its_words() {
    let (mut rig, mut run) = (Rig::new(), PastRun::default());
    rig.speak("de");
    run.ending = "Ranger fell to the pit".to_owned();
    assert_eq!(rig.translator().say(&ending_of(&run)), "Ranger fell to the pit");
    (run.fallen, run.fell_to) = ("ranger".to_owned(), "pit".to_owned());
    assert_eq!(rig.translator().say(&ending_of(&run)), "Jägerin fiel durch die Grube");
}

#[test]
fn no_damage_to_a_file_makes_it_panic() {
    let whole: Vec<char> = include_str!("../../../assets/languages/ru/game.ftl").chars().collect();
    let signs: Vec<char> = r#"{}[]*$"\uU.-=#(), 0ж竜😀"#.chars().chain(['\n', '\r']).collect();
    let rng = &mut Pcg32::seed_from_u64(1);
    for _ in 0..4000 {
        let start = rng.random_range(0..whole.len() - 200);
        let mut part = whole[start..start + 200].to_vec();
        for _ in 0..12 {
            part[rng.random_range(0..200)] = signs[rng.random_range(0..signs.len())];
        }
        let tail: String = (0..6).map(|_| signs[rng.random_range(0..signs.len())]).collect();
        for text in [
            String::from_iter(part),
            format!("id = {{ \"\\u{tail}\" }}"),
            format!("id = {{ {tail} }}"),
        ] {
            let file = MessageFile::from_bytes("ru", "ru.ftl".as_ref(), text.as_bytes()).unwrap();
            let mut messages = Messages::new(&"ru".parse().unwrap());
            if let Err(error) = messages.add_file(&file) {
                assert!(error.line().is_some(), "{text}");
            }
            messages.format("id", None);
        }
    }
}
