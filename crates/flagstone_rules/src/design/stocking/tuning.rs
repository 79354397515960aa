//! Trying layouts by play, until the bot mostly wins and no dull strategy does.

use std::ops::{ControlFlow, RangeInclusive};

use flagstone_text::{Cause, Phrase, ToPhrase, cause};
use rand::SeedableRng;
use rand_pcg::Pcg32;

use super::{
    game_setup::GameSetup,
    play_area::{PlayArea, crop},
    theme::Theme,
};
use crate::{
    computer_heroes::autoplay::{Autoplay, Heroes},
    design::{plot::review_mission, populate::add_hero},
    game::play::Game,
    mission::{contents::Mission, kind::Kinds},
    slices::{Slices, all_at_once, end_slice},
    table::event::Outcome,
};

/// In percent.
const BOT_WINS: RangeInclusive<u32> = 50..=85;
/// A sample strays, so one is taken only from the middle of that.
const BOT_SAMPLE: RangeInclusive<u32> = 58..=79;
const MOST_DULL_WINS: u32 = 25;
const QUICK_GAMES: u64 = 6;
const FULL_GAMES: u64 = 30;
const DULL_GAMES: u64 = 8;
const MOST_LAYOUTS: u64 = 6;
/// After so many games it begins no other layout, so that a stubborn map takes seconds too.
const ENOUGH_GAMES: u32 = 160;
/// Games on more tiles than this are slow, so only one layout is played there.
const MOST_TILES_TO_RETRY: usize = 200;
/// A game that takes longer counts as lost.
const MOST_ROUNDS: u32 = 40;
const MOST_HELP: i32 = 6;
const FEWEST_TILES: usize = 24;
const SHORTEST_WALK: u64 = 6;

/// Why a map was not stocked.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct NoGame(Cause);

impl ToPhrase for NoGame {
    fn to_phrase(&self) -> Phrase {
        self.0.to_phrase()
    }
}

/// A map with a game on it, and how that game played.
#[derive(Clone, Debug)]
pub struct Stocked {
    mission: Mission,
    bot_wins: u32,
    dull_wins: (Heroes, u32),
    left_out: usize,
}

impl Stocked {
    /// The game.
    pub fn mission(&self) -> &Mission {
        &self.mission
    }

    /// The percentage of its games that the bot won.
    pub fn bot_wins(&self) -> u32 {
        self.bot_wins
    }

    /// The best of idle heroes and the dull strategies, and the percentage that it won.
    pub fn dull_wins(&self) -> (Heroes, u32) {
        self.dull_wins
    }

    /// Whether the bot won 50 to 85%, and none of those over 25%.
    pub fn is_balanced(&self) -> bool {
        BOT_WINS.contains(&self.bot_wins) && self.dull_wins.1 <= MOST_DULL_WINS
    }

    /// How many of the author's things lay outside the part of a huge map that is used.
    pub fn left_out(&self) -> usize {
        self.left_out
    }

    /// How many points it is from what is aimed at.
    fn shortfall(&self) -> u32 {
        let nearest = self.bot_wins.clamp(*BOT_SAMPLE.start(), *BOT_SAMPLE.end());
        self.bot_wins.abs_diff(nearest) * 2 + self.dull_wins.1.saturating_sub(MOST_DULL_WINS)
    }
}

/// Adds a party, an objective, enemies, hazards and prizes to what `map` has. It plays some hundred
/// games, and after each tells `progress` their number, which may stop it.
pub fn stock(
    map: &Mission,
    seed: u64,
    kinds: &Kinds,
    progress: impl FnMut(u32) -> ControlFlow<()>,
) -> Result<Stocked, NoGame> {
    stock_with_theme(map, Theme::default(), seed, kinds, progress)
}

/// Stocks a map as [`stock`] does, with the enemies of `theme`.
pub fn stock_with_theme(
    map: &Mission,
    theme: Theme,
    seed: u64,
    kinds: &Kinds,
    progress: impl FnMut(u32) -> ControlFlow<()>,
) -> Result<Stocked, NoGame> {
    all_at_once(try_layouts(map, theme, seed, kinds, progress))
}

/// Stocks a map as [`stock`] does, a little at a time. A slice plays one command of one game.
pub fn stock_in_slices<'a>(
    map: &'a Mission,
    seed: u64,
    kinds: &'a Kinds,
    progress: impl FnMut(u32) + Send + 'a,
) -> Slices<'a, Result<Stocked, NoGame>> {
    stock_with_theme_in_slices(map, Theme::default(), seed, kinds, progress)
}

/// Stocks a map as [`stock_in_slices`] does, with the enemies of `theme`.
pub fn stock_with_theme_in_slices<'a>(
    map: &'a Mission,
    theme: Theme,
    seed: u64,
    kinds: &'a Kinds,
    mut progress: impl FnMut(u32) + Send + 'a,
) -> Slices<'a, Result<Stocked, NoGame>> {
    Slices::of(try_layouts(map, theme, seed, kinds, move |games| {
        progress(games);
        ControlFlow::Continue(())
    }))
}

async fn try_layouts(
    map: &Mission,
    theme: Theme,
    seed: u64,
    kinds: &Kinds,
    progress: impl FnMut(u32) -> ControlFlow<()>,
) -> Result<Stocked, NoGame> {
    let (map, play_area, left_out) = find_room(map, kinds)?;
    let mut trials = Trials { played: 0, progress };
    let (mut best, mut obstacle) =
        (None::<Stocked>, cause!("kinds-of-piece", "the kinds of piece that it needs are missing"));
    for number in 0..MOST_LAYOUTS {
        let rng = &mut Pcg32::seed_from_u64(seed.wrapping_mul(MOST_LAYOUTS).wrapping_add(number));
        let Some(game_setup) = GameSetup::new(&map, &play_area, theme, kinds, rng) else {
            continue;
        };
        let fullest = game_setup.at(game_setup.greatest_strength());
        let flaw = fullest
            .flaws()
            .into_iter()
            .next()
            .or_else(|| review_mission(&fullest).obstacles().first().cloned());
        if let Some(flaw) = flaw {
            obstacle = Cause::of(&flaw);
            continue;
        }
        let stocked = Stocked { left_out, ..trials.tune(&game_setup).await? };
        if stocked.shortfall() == 0 {
            return Ok(stocked);
        }
        if best.as_ref().is_none_or(|best| stocked.shortfall() < best.shortfall()) {
            best = Some(stocked);
        }
        if trials.played >= ENOUGH_GAMES || play_area.tiles.len() > MOST_TILES_TO_RETRY {
            break;
        }
    }
    best.ok_or(NoGame(obstacle))
}

fn find_room(map: &Mission, kinds: &Kinds) -> Result<(Mission, PlayArea, usize), NoGame> {
    let mut map = map.clone();
    let middle = match (map.heroes.first(), kinds.iter().next()) {
        (Some(hero), _) => Some(hero.at),
        (None, kind) => kind.and_then(|kind| add_hero(&mut map.clone(), kind).ok()),
    };
    let mut play_area = PlayArea::of(
        &map,
        middle.ok_or(NoGame(cause!("it-has-no-free-floor", "it has no free floor")))?,
    );
    let (tiles, depth) = (play_area.tiles.len(), play_area.depth());
    if tiles < FEWEST_TILES || depth < SHORTEST_WALK {
        return Err(NoGame(cause!(
            "floor-that-start-reaches-has",
            "the floor that the start reaches has an area of {tiles} and a depth of {depth}; a game needs {least_area} and {least_depth}",
            tiles,
            depth,
            least_area = FEWEST_TILES,
            least_depth = SHORTEST_WALK
        )));
    }
    let (moved, left_out) = crop(&mut map, &play_area);
    play_area = PlayArea::from_start(&map, play_area.start().offset(moved.x, moved.y));
    Ok((map, play_area, left_out))
}

struct Trials<P> {
    played: u32,
    progress: P,
}

impl<P: FnMut(u32) -> ControlFlow<()>> Trials<P> {
    /// The percentage of so many games that `heroes` win.
    async fn share(
        &mut self,
        mission: &Mission,
        heroes: Heroes,
        games: u64,
    ) -> Result<u32, NoGame> {
        let mut wins = 0;
        for seed in 0..games {
            let mut game =
                Game::new(mission.clone(), seed).map_err(|flaw| NoGame(Cause::of(&flaw)))?;
            let mut players = Autoplay::new(heroes);
            while game.table().round() <= MOST_ROUNDS && players.step(&mut game).is_ok() {
                end_slice().await;
            }
            wins += u64::from(game.table().outcome() == Some(Outcome::Won));
            self.played += 1;
            if (self.progress)(self.played).is_break() {
                return Err(NoGame(cause!("it-was-stopped", "it was stopped")));
            }
        }
        Ok((wins * 100 / games) as u32)
    }

    /// Finds the strength by halving, and tries the next one too if the bot wins too often.
    async fn tune(&mut self, game_setup: &GameSetup) -> Result<Stocked, NoGame> {
        let (mut easy, mut hard) = (-MOST_HELP, game_setup.greatest_strength() + 1);
        while hard - easy > 1 {
            let middle = easy.midpoint(hard);
            match self.share(&game_setup.at(middle), Heroes::Bot, QUICK_GAMES).await? {
                80.. => easy = middle,
                _ => hard = middle,
            }
        }
        let mut mission = game_setup.at(easy);
        let mut bot_wins = self.share(&mission, Heroes::Bot, FULL_GAMES).await?;
        if bot_wins > *BOT_SAMPLE.end() && easy < game_setup.greatest_strength() {
            let harder = game_setup.at(easy + 1);
            let wins = self.share(&harder, Heroes::Bot, FULL_GAMES).await?;
            if wins >= *BOT_SAMPLE.start() {
                (mission, bot_wins) = (harder, wins);
            }
        }
        self.judge(mission, bot_wins).await
    }

    async fn judge(&mut self, mission: Mission, bot_wins: u32) -> Result<Stocked, NoGame> {
        let mut dull_wins = (Heroes::Idle, self.share(&mission, Heroes::Idle, 2).await?);
        for &heroes in Heroes::DULL {
            let share = self.share(&mission, heroes, DULL_GAMES).await?;
            if share > dull_wins.1 {
                dull_wins = (heroes, share);
            }
        }
        Ok(Stocked { mission, bot_wins, dull_wins, left_out: 0 })
    }
}
