//! Saves, missions and settings on the disk: nothing is ever lost.

use std::{fs, path::Path};

use super::*;

pub(super) fn play(game: &mut Game, rounds: u32) {
    let (mut players, last) = (Autoplay::new(Heroes::Bot), game.table().round() + rounds);
    while game.table().outcome().is_none() && game.table().round() < last {
        players.step(game).unwrap();
    }
}

pub(super) fn played(rounds: u32) -> Game {
    let mut game =
        Game::new(read("a.toml", MISSION.replace("arrives = 2", "arrives = 2, health = 40")), 5)
            .unwrap();
    play(&mut game, rounds);
    game
}

pub(super) fn save(path: &Path, game: &Game, existing: Existing) -> Result<(), FileError> {
    SavedGame::write(path, game.table().mission(), game.snapshot(), None, existing)
}

fn saved_round(path: &Path) -> Option<u32> {
    SavedGame::read_or_previous(path).0.map(|save| save.game().table().round())
}

#[test]
fn a_game_saved_and_resumed_every_round_goes_on_as_an_unbroken_one() {
    let folder = tempfile::tempdir().unwrap();
    for built_in in built_in_missions() {
        let path = folder.path().join(built_in.id());
        let mut unbroken = Game::new(built_in.mission(), 9).unwrap();
        let mut broken = unbroken.clone();
        play(&mut unbroken, 15);
        for _ in 0..15 {
            save(&path, &broken, Existing::Protect).unwrap();
            broken = SavedGame::read(&path).unwrap().into_parts().0;
            play(&mut broken, 1);
        }
        assert!(broken.history().eq(unbroken.history()), "{}", built_in.id());
    }
}

#[test]
fn a_move_can_still_be_undone_after_resuming() {
    let (folder, mut game) = (tempfile::tempdir().unwrap(), played(0));
    let (piece, route) = (PieceId::new(Side::Heroes, 0), vec![Pos::new(0, 0), Pos::new(1, 0)]);
    game.apply(Command::Move { piece, route }).unwrap();
    save(&folder.path().join("a"), &game, Existing::Protect).unwrap();
    let (mut game, _) = SavedGame::read(&folder.path().join("a")).unwrap().into_parts();
    game.apply(Command::Undo).unwrap();
    assert_eq!(game.table().piece(piece).unwrap().at(), Pos::new(0, 0));
}

#[test]
fn a_bad_save_is_named_and_never_overwritten_and_the_one_before_opens() {
    type Damage = fn(String) -> String;
    let damages: [(Damage, &str); 4] = [
        (|text| text[..text.len() / 2].to_owned(), "cut off"),
        (|text| text.replacen("\"round\":3", "\"round\":4", 1), "inconsistent"),
        (|text| text.replacen("\"piece\":\"h0\"", "\"piece\":\"h3\"", 1), "inconsistent"),
        (|text| text.replacen("\"format\":", "\"format\":99", 1), "newer Flagstone"),
    ];
    for (damage, cause) in damages {
        let folder = tempfile::tempdir().unwrap();
        let path = &folder.path().join("a.save");
        [1, 2]
            .into_iter()
            .for_each(|rounds| save(path, &played(rounds), Existing::Protect).unwrap());
        let damaged = damage(fs::read_to_string(path).unwrap());
        fs::write(path, &damaged).unwrap();

        assert!(SavedGame::read(path).unwrap_err().to_string().contains(cause));
        assert_eq!(saved_round(path), Some(2));
        assert!(save(path, &played(0), Existing::Protect).is_err());
        assert_eq!(fs::read_to_string(path).unwrap(), damaged);
        save(path, &played(0), Existing::SetAside).unwrap();
        assert_eq!(fs::read_to_string(path.with_added_extension("unreadable-1")).unwrap(), damaged);
        assert_eq!([saved_round(path), saved_round(&previous_copy(path))], [Some(1), Some(2)]);
    }
}

#[test]
fn a_mission_keeps_its_previous_copy_and_replaces_nothing_that_it_cannot_read() {
    let (folder, mission) = (tempfile::tempdir().unwrap(), read("a.txt", MAZE));
    let path = &folder.path().join("a.toml");
    fs::write(path, MISSION).unwrap();
    save_mission(path, &mission, None).unwrap();
    assert_eq!(fs::read_to_string(previous_copy(path)).unwrap(), MISSION);
    for other in ["format = 2", "[package]", &MISSION[..100]] {
        fs::write(path, other).unwrap();
        assert!(
            save_mission(path, &mission, None)
                .unwrap_err()
                .to_string()
                .contains("never overwritten")
        );
        assert_eq!(fs::read_to_string(path).unwrap(), other);
    }
}

#[test]
fn a_read_only_file_is_left_alone() {
    let folder = tempfile::tempdir().unwrap();
    let path = &folder.path().join("a.save");
    save(path, &played(1), Existing::Protect).unwrap();
    let mut permissions = fs::metadata(path).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(path, permissions).unwrap();
    assert!(save(path, &played(2), Existing::Trust).unwrap_err().to_string().contains("read-only"));
    assert_eq!(saved_round(path), Some(2));
}

#[test]
fn settings_fall_back_on_their_previous_copy_and_a_bad_file_is_kept() {
    let folder = tempfile::tempdir().unwrap();
    let path = &folder.path().join("new folder/settings.toml");
    assert_eq!(Settings::load(path), (Settings::default(), None));
    let mut settings = Settings::default();
    settings.volume = 20;
    (0..2).for_each(|_| settings.save(path).unwrap());
    for (number, (bad, cause)) in (1..).zip([("format = 2", "newer"), ("form", ":1:")]) {
        fs::write(path, bad).unwrap();
        let (loaded, error) = Settings::load(path);
        assert!(loaded == settings && error.unwrap().to_string().contains(cause));
        settings.save(path).unwrap();
        assert_eq!(
            fs::read_to_string(path.with_added_extension(format!("unreadable-{number}"))).unwrap(),
            bad
        );
    }
}

#[test]
fn one_bad_setting_is_named_and_costs_no_other() {
    let folder = tempfile::tempdir().unwrap();
    let path = &folder.path().join("settings.toml");
    for (bad, named) in [
        ("volume = 900", "`volume` must be from 0 to 100"),
        ("volume = -1", "`volume` has an invalid value"),
        ("volume = 'loud'", "`volume` has an invalid type"),
        ("volume = { a = 1 }", "`volume.a` has an invalid type"),
        ("keys.undo = 5", "`keys.undo` has an invalid type"),
    ] {
        fs::write(path, format!("format = 1\nmuted = true\nkeys.hint = ['J']\n{bad}")).unwrap();
        let (before, error) = Settings::load(path);
        assert_eq!((before.volume, before.muted, before.keys.len()), (70, true, 1), "{bad}");
        let error = error.unwrap().to_string();
        assert!(error.contains(named), "{error}");

        let mut after = before.clone();
        after.muted = false;
        after.save_changes(&before, path).unwrap();
        assert!(fs::read_to_string(path).unwrap().contains(bad));
        assert_eq!(Settings::load(path).0, after);
    }
}

#[test]
fn two_windows_keep_each_others_settings_and_what_neither_knows() {
    let folder = tempfile::tempdir().unwrap();
    let path = &folder.path().join("settings.toml");
    let text = "format = 1\nvolume = 10 # night\nfog = 3\n[keys]\nundo = ['U']\n[later]\nx = 1\n";
    fs::write(path, text).unwrap();
    let before = Settings::load(path).0;
    let (mut first, mut second) = (before.clone(), before.clone());
    first.volume = 20;
    first.keys.insert("hint".to_owned(), vec!["\"".to_owned()]);
    second.muted = true;
    second.keys.clear();
    first.save_changes(&before, path).unwrap();
    second.save_changes(&before, path).unwrap();

    let (both, error) = Settings::load(path);
    assert_eq!((both.volume, both.muted, error), (20, true, None));
    assert_eq!(both.keys, [("hint".to_owned(), vec!["\"".to_owned()])].into());
    Settings::default().save(path).unwrap();
    assert_eq!(Settings::load(path).0, Settings::default());
    let text = fs::read_to_string(path).unwrap();
    assert!(
        ["# night", "fog = 3", "[later]\nx = 1"].iter().all(|kept| text.contains(kept)),
        "{text}"
    );
}

#[test]
fn progress_keeps_the_best_win() {
    let (folder, mut progress) = (tempfile::tempdir().unwrap(), Progress::default());
    [9, 7, 8].into_iter().for_each(|rounds| progress.record_win("a \"b\"", rounds));
    progress.save(&folder.path().join("p")).unwrap();
    assert_eq!(Progress::load(&folder.path().join("p")).0.best("a \"b\""), Some(7));
}

#[test]
fn a_previous_copy_that_cannot_be_read_is_set_aside() {
    for existing in [Existing::Protect, Existing::SetAside, Existing::Trust] {
        let folder = tempfile::tempdir().unwrap();
        let path = &folder.path().join("a.save");
        for (number, newer) in [(1, "{\"format\":98}"), (2, "{\"format\":99}")] {
            fs::write(previous_copy(path), newer).unwrap();
            save(path, &played(1), existing).unwrap();
            save(path, &played(2), existing).unwrap();
            let kept = folder.path().join(format!("a.save.bak.unreadable-{number}"));
            assert_eq!(fs::read_to_string(kept).unwrap(), newer);
            assert_eq!(saved_round(&previous_copy(path)), Some(2));
        }
    }
}

#[test]
fn an_empty_file_or_previous_copy_is_simply_replaced() {
    let folder = tempfile::tempdir().unwrap();
    let path = &folder.path().join("a.save");
    fs::write(path, "").unwrap();
    fs::write(previous_copy(path), "").unwrap();
    save(path, &played(1), Existing::Protect).unwrap();
    save(path, &played(2), Existing::Protect).unwrap();
    assert_eq!(folder.path().read_dir().unwrap().count(), 2);
}

#[cfg(unix)]
#[test]
fn a_file_and_its_previous_copy_keep_its_permissions() {
    use std::os::unix::fs::PermissionsExt;
    let folder = tempfile::tempdir().unwrap();
    let path = &folder.path().join("a.save");
    save(path, &played(1), Existing::Protect).unwrap();
    for mode in [0o600, 0o664] {
        fs::set_permissions(path, fs::Permissions::from_mode(mode)).unwrap();
        save(path, &played(2), Existing::Protect).unwrap();
        for file in [path, &previous_copy(path)] {
            assert_eq!(fs::metadata(file).unwrap().permissions().mode() & 0o777, mode);
        }
    }
}

#[cfg(unix)]
#[test]
fn symbolic_links_stay_and_lead_to_the_file_and_its_previous_copy() {
    use std::os::unix::fs::symlink;
    let folder = tempfile::tempdir().unwrap();
    let [link, middle, real, circle] =
        ["a.save", "b.save", "far/c.save", "d.save"].map(|name| folder.path().join(name));
    symlink("b.save", &link).unwrap();
    symlink("far/c.save", &middle).unwrap();
    save(&link, &played(1), Existing::Protect).unwrap();
    save(&link, &played(2), Existing::Protect).unwrap();
    assert!(link.is_symlink() && middle.is_symlink());
    assert_eq!(saved_round(&real), Some(3));
    fs::write(&real, "damaged").unwrap();
    assert_eq!(saved_round(&link), Some(2));

    symlink("d.save", &circle).unwrap();
    assert!(save(&circle, &played(1), Existing::Protect).is_err() && circle.is_symlink());
}

#[test]
fn a_change_by_hand_is_noticed_and_survives_two_overwrites() {
    let (folder, mission) = (tempfile::tempdir().unwrap(), read("a.txt", MAZE));
    let path = &folder.path().join("a.toml");
    assert!(!has_changed(path, None) && !has_changed(path, Some(MISSION)));
    fs::write(path, MISSION.replace('\n', "\r\n")).unwrap();
    assert!(!has_changed(path, Some(MISSION)) && has_changed(path, None));
    for (by_hand, kept_as) in
        [(MISSION.replace("Café", "Wine"), "bak"), ("x".into(), "unreadable-1")]
    {
        fs::write(path, &by_hand).unwrap();
        assert!(has_changed(path, Some(MISSION)));
        let text = overwrite_mission(path, &mission, Some(MISSION)).unwrap();
        save_mission(path, &mission, Some(&text)).unwrap();
        assert_eq!(fs::read_to_string(path.with_added_extension(kept_as)).unwrap(), by_hand);
    }
}

#[test]
fn what_is_written_opens_under_any_name() {
    let (folder, game) = (tempfile::tempdir().unwrap(), played(1));
    let mission = game.table().mission();
    for extension in ["toml", "map", "save", "tmx", "txt", "MAP", "json", ""] {
        let [a, b, c] =
            ["a", "b", "c"].map(|name| folder.path().join(name).with_extension(extension));
        save_mission(&a, mission, None).unwrap();
        save_mission(&b, mission, Some(&MISSION.replace("format =", "'Format'="))).unwrap();
        save(&c, &game, Existing::Protect).unwrap();
        for path in [a, b, c] {
            assert_eq!(open(&path, &ReadOptions::default()).unwrap().mission(), mission);
        }
    }
}

#[test]
fn a_draft_is_offered_once_its_window_has_gone_and_until_it_is_cleared() {
    let folder = tempfile::tempdir().unwrap();
    let mut work = Unsaved::default();
    work.mission = read("a.toml", MISSION);
    work.mission.heroes.clear();
    (work.file, work.original) = (Some(folder.path().join("a.toml")), Some(MISSION.to_owned()));
    let mut draft = DraftFile::new(folder.path());
    draft.write(&work).unwrap();
    assert!(DraftFile::left_in(folder.path()).is_empty());
    drop(draft);
    let mut left = DraftFile::left_in(folder.path());
    assert_eq!(left[0].read().unwrap(), work);
    left[0].clear();
    assert_eq!(folder.path().read_dir().unwrap().count(), 0);
}

#[test]
fn a_name_becomes_a_short_file_stem_that_stays_in_its_folder() {
    assert_eq!(file_stem(" Zoë's keep (2) "), "Zoë's keep (2)");
    assert_eq!(file_stem("../a\\b:c"), "___a_b_c");
    assert_eq!(file_stem(&"x".repeat(500)).len(), 60);
}

#[test]
fn a_name_that_windows_keeps_for_a_device_is_no_file_name() {
    let stems = ["con", "NUL", "Com1", "lpt²", "aux.save", "console", "com10"].map(file_stem);
    assert_eq!(stems, ["con_", "NUL_", "Com1_", "lpt²_", "aux_save", "console", "com10"]);
}

#[test]
fn a_file_that_another_program_has_open_for_a_moment_is_replaced() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.save");
    save(&path, &played(1), Existing::Protect).unwrap();
    let reader = std::fs::File::open(&path).unwrap();
    let later = played(3);
    std::thread::scope(|scope| {
        scope.spawn(move || {
            std::thread::sleep(std::time::Duration::from_millis(200));
            drop(reader);
        });
        save(&path, &later, Existing::Protect).unwrap();
    });
    assert_eq!(SavedGame::read(&path).unwrap().game().table().round(), later.table().round());
}
