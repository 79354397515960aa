//! The autosave loses no unfinished game, and a large one costs only what changed.

use std::{fs, path::Path};

use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

use super::{storing::play, *};

struct Window {
    game: Game,
    autosave: Autosave,
}

impl Window {
    fn open(folder: &Path, game: Game) -> Self {
        let autosave = Autosave::new(folder.join("auto.save"), folder.join("shelf"), &game, None);
        Self { game, autosave }
    }

    /// Takes a step to a random side, or else ends the round, or now and then undoes a step.
    fn act(&mut self, rng: &mut Pcg32) {
        let piece = PieceId::new(Side::Heroes, 0);
        let at = self.game.table().piece(piece).unwrap().at();
        let route = vec![at, at.offset(if rng.random() { 1 } else { -1 }, 0)];
        let command =
            if rng.random_bool(0.2) { Command::Undo } else { Command::Move { piece, route } };
        if self.game.apply(command).is_err() {
            self.game.apply(Command::EndTurn).unwrap();
            self.game.apply(Command::EndTurn).unwrap();
        }
        self.autosave.write(self.game.snapshot()).unwrap();
    }
}

/// A game that nobody wins, in a save that is `padding` bytes longer than it need be.
fn endless(padding: usize) -> Game {
    let mut mission = read("a.txt", "....H....#M");
    mission.briefing = "x".repeat(padding);
    Game::new(mission, 1).unwrap()
}

fn saved_games(folder: &Path) -> Vec<Game> {
    let shelved = folder.join("shelf").read_dir().into_iter().flatten();
    let paths = shelved.map(|entry| entry.unwrap().path()).chain([folder.join("auto.save")]);
    let saves = paths.filter(|path| path.extension().unwrap() == "save" && path.exists());
    saves.map(|path| SavedGame::read(&path).unwrap().into_parts().0).collect()
}

fn is_start_of(earlier: &Game, later: &Game) -> bool {
    earlier.history().eq(later.history().take(earlier.history().count()))
}

/// Every game has the same name and seed. Two windows play, restart and load older saves.
#[test]
fn no_way_of_starting_another_game_loses_one() {
    for seed in 0..6 {
        let (folder, rng) = (tempfile::tempdir().unwrap(), &mut Pcg32::seed_from_u64(seed));
        let mut earlier = vec![endless(if seed == 0 { 300_000 } else { 0 })];
        let mut windows = [0, 1].map(|_| Window::open(folder.path(), earlier[0].clone()));
        let mut latest: Vec<Game> = Vec::new();
        for _ in 0..25 {
            let window = &mut windows[rng.random_range(0..2)];
            if rng.random_bool(0.3) {
                latest.push(window.game.clone());
                let start = earlier[rng.random_range(0..earlier.len())].clone();
                // Whoever takes a game up again may undo its last moves.
                latest.retain(|game| !is_start_of(game, &start));
                *window = Window::open(folder.path(), start);
            }
            window.act(rng);
            earlier.push(window.game.clone());
        }
        let saved = saved_games(folder.path());
        for game in latest.iter().chain(windows.iter().map(|window| &window.game)) {
            assert!(saved.iter().any(|save| is_start_of(game, save)), "seed {seed}");
        }
    }
}

#[test]
fn going_on_with_a_game_or_leaving_a_finished_one_shelves_nothing() {
    let (folder, rng) = (tempfile::tempdir().unwrap(), &mut Pcg32::seed_from_u64(0));
    let mut finished = Window::open(folder.path(), Game::new(read("a.txt", "HM"), 0).unwrap());
    play(&mut finished.game, 100);
    finished.autosave.write(finished.game.snapshot()).unwrap();
    let mut game = endless(0);
    for _ in 0..20 {
        Window::open(folder.path(), game).act(rng);
        let mut saved = saved_games(folder.path());
        assert_eq!(saved.len(), 1);
        game = saved.remove(0);
    }
}

#[test]
fn two_windows_taking_turns_fill_no_more_than_two_places() {
    let (folder, rng) = (tempfile::tempdir().unwrap(), &mut Pcg32::seed_from_u64(0));
    let mut windows = [0, 1].map(|_| Window::open(folder.path(), endless(0)));
    for turn in 0..30 {
        windows[turn % 2].act(rng);
    }
    assert_eq!(saved_games(folder.path()).len(), 3);
}

#[test]
fn a_large_save_grows_by_what_changed_and_opens_wherever_the_last_write_stopped() {
    let (folder, rng) = (tempfile::tempdir().unwrap(), &mut Pcg32::seed_from_u64(3));
    let (path, copy) = (folder.path().join("auto.save"), folder.path().join("copy"));
    let mut window = Window::open(folder.path(), endless(300_000));
    window.act(rng);
    for _ in 0..30 {
        let (before, game_before) = (fs::read(&path).unwrap(), window.game.clone());
        window.act(rng);
        let after = fs::read(&path).unwrap();
        assert!(after.starts_with(&before) && after.len() < before.len() + 300);
        let saved = SavedGame::read(&path).unwrap().into_parts().0;
        assert!(saved.history().eq(window.game.history()));
        assert_eq!(saved.can_undo(), window.game.can_undo());

        let mut torn = after[..rng.random_range(before.len()..after.len() - 1)].to_vec();
        torn.resize(torn.len() + rng.random_range(0..3), 0);
        fs::write(&copy, torn).unwrap();
        assert!(SavedGame::read(&copy).unwrap().game().history().eq(game_before.history()));
    }
}
