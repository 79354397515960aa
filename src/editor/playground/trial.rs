//! "Try it": the bot, the dull strategies and a passive plan play the draft on many seeds, off the frame.

use std::collections::BTreeMap;

use bevy::prelude::*;
use flagstone_rules::{Autoplay, Game, Heroes, Mission, Outcome, PassivePlan, Pos, Side};
use flagstone_text::{Phrase, Separator, phrase};

use crate::{
    base::{
        actions::{current::on_action, table::Action},
        background::{Background, Reporter},
        screen::Screen,
        stage::Stage,
        wake::Waker,
    },
    editor::draft::{document::Draft, state::is_editing},
    platform::work::breathe,
    play::slices::work_through,
    ui::{
        art::picture::Picture,
        notice::Notice,
        row::{Card, Row},
        theme,
    },
    view::board::{
        mark::Mark,
        marks::{Layer, Marks},
    },
};

const SEEDS: u32 = 100;
const SEEDS_OF_THE_DULL: u32 = 40;
const PASSIVE_TRIALS: u32 = 300;
/// The search judges its plans on the first few seeds, so the best is measured on later ones.
const FIRST_PASSIVE_SEED: u64 = 100;
/// A game that lasts longer is given up.
const MOST_ROUNDS: u32 = 200;

pub(crate) fn plugin(app: &mut App) {
    let systems = (
        start.run_if(on_action(Action::TryIt)),
        follow.run_if(resource_exists::<Trial>),
        mark_falls,
    );
    app.add_systems(Update, systems.chain().run_if(is_editing).in_set(Stage::Apply));
    app.add_systems(OnExit(Screen::Editor), |mut commands: Commands| {
        commands.remove_resource::<Trial>()
    });
}

/// The results of "Try it", which last until the draft changes.
#[derive(Resource)]
pub(in crate::editor) struct Trial {
    work: Background<Score>,
    mission: Mission,
    score: Score,
}

#[derive(Clone, Default)]
struct Score {
    played: u32,
    won: u32,
    unfinished: u32,
    rounds_of_wins: u32,
    /// How many heroes fell on each tile.
    falls: BTreeMap<Pos, u32>,
    /// The wins of each dull strategy that has played all its seeds.
    dull_wins: Vec<(Heroes, u32)>,
    /// None until the search for a passive plan has ended.
    passive_wins: Option<u32>,
}

fn start(
    mut commands: Commands,
    draft: Res<Draft>,
    waker: Local<Waker>,
    mut notices: MessageWriter<Notice>,
) {
    let mission = draft.mission().clone();
    if let Some(flaw) = mission.flaws().first() {
        notices.write(Notice::brief(phrase!("it-cannot-be-played-yet", flaw)));
    } else if mission.goal().is_none() {
        notices.write(Notice::brief(phrase!("there-is-nothing-to-win")));
    } else {
        let work = Background::start(&waker, |reporter| play_every_seed(mission.clone(), reporter));
        commands.insert_resource(Trial { work, mission, score: Score::default() });
    }
}

async fn play_every_seed(mission: Mission, reporter: Reporter<Score>) {
    let mut score = Score::default();
    for seed in 0..SEEDS {
        let Some(game) = play(&mission, Heroes::Bot, seed).await else { return };
        let table = game.table();
        score.played += 1;
        match table.outcome() {
            Some(Outcome::Won) => {
                score.won += 1;
                score.rounds_of_wins += table.round();
            }
            Some(Outcome::Lost) => {}
            None => score.unfinished += 1,
        }
        for tile in table.fallen(Side::Heroes) {
            *score.falls.entry(tile).or_default() += 1;
        }
        reporter.report(score.clone());
    }
    // With no enemy there is nothing for a trick to beat.
    for &strategy in Heroes::DULL.iter().filter(|_| !mission.enemies.is_empty()) {
        let mut wins = 0;
        for seed in 0..SEEDS_OF_THE_DULL {
            let game = play(&mission, strategy, seed).await;
            wins +=
                u32::from(game.is_some_and(|game| game.table().outcome() == Some(Outcome::Won)));
        }
        score.dull_wins.push((strategy, wins));
        reporter.report(score.clone());
    }
    if !mission.enemies.is_empty() {
        score.passive_wins = Some(wins_of_best_passive_plan(&mission).await);
        reporter.report(score);
    }
}

async fn wins_of_best_passive_plan(mission: &Mission) -> u32 {
    let plan = work_through(PassivePlan::search(mission, PASSIVE_TRIALS, 0)).await;
    let mut wins = 0;
    for game in 0..SEEDS_OF_THE_DULL {
        wins += u32::from(plan.wins(mission, FIRST_PASSIVE_SEED + u64::from(game)));
        breathe().await;
    }
    wins
}

async fn play(mission: &Mission, heroes: Heroes, seed: u32) -> Option<Game> {
    let mut game = Game::new(mission.clone(), seed.into()).ok()?;
    let mut players = Autoplay::new(heroes);
    while game.table().outcome().is_none()
        && game.table().round() <= MOST_ROUNDS
        && players.step(&mut game).is_ok()
    {
        // This is where an edit cancels the trial.
        breathe().await;
    }
    Some(game)
}

fn follow(mut commands: Commands, draft: Res<Draft>, mut trial: ResMut<Trial>) {
    if draft.is_changed() && *draft.mission() != trial.mission {
        commands.remove_resource::<Trial>();
    } else if let Some(score) = trial.work.take() {
        trial.score = score;
    }
}

fn mark_falls(trial: Option<Res<Trial>>, mut marks: ResMut<Marks>) {
    let falls = trial.iter().flat_map(|trial| &trial.score.falls);
    let badge =
        |(&tile, count)| Mark::badge(&format!("☠{count}"), tile, theme::GOLD, 0.34, Vec2::ZERO);
    marks.set(Layer::Falls, falls.flat_map(badge).collect());
}

impl Trial {
    pub(in crate::editor) fn rows(&self) -> Vec<Row> {
        let mut rows = vec![self.bot_row()];
        if self.score.played < SEEDS || self.mission.enemies.is_empty() {
            return rows;
        }
        // A strategy beats a mission if it wins more than a quarter of the time.
        let winners =
            self.score.dull_wins.iter().filter(|&&(_, wins)| wins * 4 > SEEDS_OF_THE_DULL);
        for &(strategy, wins) in winners {
            let (name, share) =
                (Phrase::authored(strategy.id().replace('-', " ")), wins * 100 / SEEDS_OF_THE_DULL);
            rows.push(Row::warning(phrase!("beats-it-won", name, share)));
        }
        if let Some(wins) = self.score.passive_wins.filter(|wins| wins * 4 > SEEDS_OF_THE_DULL) {
            let share = wins * 100 / SEEDS_OF_THE_DULL;
            rows.push(Row::warning(phrase!("waiting-beats-it-won", share)));
        }
        if self.score.passive_wins.is_none() {
            rows.push(Row::note(phrase!("trying-the-dull-strategies")));
        } else if rows.len() == 1 {
            rows.push(Row::note(phrase!("no-dull-strategy-beats-it")));
        }
        rows
    }

    fn bot_row(&self) -> Row {
        let Score { played, won, unfinished, rounds_of_wins, ref falls, .. } = self.score;
        let length = match won {
            0 => Phrase::EMPTY,
            _ => phrase!("a-win-takes-rounds", rounds = rounds_of_wins.div_ceil(won)),
        };
        let toll = if falls.is_empty() {
            phrase!("no-hero-fell")
        } else {
            phrase!("skulls-mark-where-heroes-fell")
        };
        let detail = Phrase::list([length, toll], Separator::Sentence);
        Row::Card(Card {
            pictures: vec![Picture::Die5],
            title: phrase!("the-bot-wins", share = won * 100 / played.max(1)),
            aside: if played < SEEDS {
                Phrase::verbatim(format!("{played}/{SEEDS}"))
            } else {
                Phrase::EMPTY
            },
            detail,
            bar: Some((played as f32 / SEEDS as f32, theme::GOLD)),
            remark: (unfinished > 0).then(|| {
                (phrase!("games-unfinished", unfinished, limit = MOST_ROUNDS), theme::GOLD)
            }),
            ..default()
        })
    }
}
