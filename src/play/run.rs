//! What decides a Descent, the line that passes it to a friend, and what is remembered of it.

use std::{
    sync::Arc,
    time::{SystemTime, UNIX_EPOCH},
};

use flagstone_files::{PastRun, descent_data, kinds};
use flagstone_rules::{DescentData, Difficulty, Event, Game, Kind, Mission, Outcome, Side};
use flagstone_text::{Cause, Phrase, cause, phrase};

use crate::language::translator::in_english;
use crate::view::catalogue;

/// The daily runs' seeds count the days from here, far above those that the game picks.
const FIRST_DAILY_SEED: u32 = 1_000_000_000;
const SECONDS_A_DAY: u64 = 86_400;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct RunSetup {
    pub(crate) seed: u32,
    pub(crate) difficulty: Difficulty,
    pub(crate) party: Vec<Arc<Kind>>,
}

impl RunSetup {
    pub(crate) fn new(seed: u32, difficulty: Difficulty) -> Self {
        Self { seed, difficulty, party: DescentData::party_for(seed, kinds()) }
    }

    /// The run of the day, which changes at midnight, UTC.
    pub(crate) fn daily(now: SystemTime) -> Self {
        let days = now.duration_since(UNIX_EPOCH).unwrap_or_default().as_secs() / SECONDS_A_DAY;
        Self::new(FIRST_DAILY_SEED.wrapping_add(days as u32), Difficulty::Normal)
    }

    /// From a seed alone, which leaves the rest as it is, or from a friend's line.
    pub(crate) fn read(&self, line: &str) -> Result<Self, Cause> {
        let mut setup = self.clone();
        let mut words =
            line.split([' ', '=']).filter(|word| !["", "flagstone", "descent"].contains(word));
        while let Some(word) = words.next() {
            let mut value = || words.next().unwrap_or_default();
            match word {
                "--seed" => setup.seed = read_seed(value())?,
                "--difficulty" => setup.difficulty = read_difficulty(value())?,
                "--party" => setup.party = read_party(value())?,
                seed => setup.seed = read_seed(seed)?,
            }
        }
        Ok(setup)
    }

    pub(crate) fn first_floor(&self) -> Result<Mission, Cause> {
        let floor = descent_data().begin(self.seed, &self.party, self.difficulty, kinds());
        floor.ok_or_else(|| {
            cause!(
                "fault-in-flagstone-it-could",
                "a fault in Flagstone: it could not make the first floor"
            )
        })
    }
}

pub(super) fn read_seed(text: &str) -> Result<u32, Cause> {
    text.parse().map_err(|_| {
        cause!(
            "seed-is-whole-number",
            "A seed is a whole number from 0 to {most}.",
            most = u32::MAX
        )
    })
}

pub(crate) fn read_difficulty(text: &str) -> Result<Difficulty, Cause> {
    Difficulty::named(text)
        .ok_or_else(|| cause!("expected-easy-normal-or-hard", "expected easy, normal or hard"))
}

/// The order that they are named in makes no difference.
pub(crate) fn read_party(text: &str) -> Result<Vec<Arc<Kind>>, Cause> {
    let (named, recruits): (Vec<_>, _) =
        (text.split(',').map(str::trim).collect(), DescentData::recruits(kinds()));
    let is_named = |kind: &&Arc<Kind>| named.iter().any(|name| name.eq_ignore_ascii_case(&kind.id));
    let party: Vec<_> = recruits.iter().filter(is_named).cloned().collect();
    if party.len() == DescentData::PARTY_SIZE && named.len() == party.len() {
        return Ok(party);
    }
    let ids: Vec<_> = recruits.iter().map(|kind| kind.id.as_str()).collect();
    Err(cause!(
        "expected-of-with-commas-between",
        "expected {count} of {heroes}, with commas between",
        count = DescentData::PARTY_SIZE,
        heroes = ids.join(", ")
    ))
}

/// The line that starts this run again. It is a command, and the game's seed field takes it too.
pub(crate) fn line_for_a_friend(run: &PastRun) -> String {
    format!(
        "flagstone descent --seed {} --difficulty {} --party {}",
        run.seed,
        run.difficulty,
        run.party.join(",")
    )
}

/// None unless `game` is the floor that has won or lost a run.
pub(crate) fn past_run(game: &Game) -> Option<PastRun> {
    let (table, mut run) = (game.table(), PastRun::default());
    let (mission, descent) = (table.mission(), table.mission().descent?);
    match table.outcome()? {
        Outcome::Won if descent.floor == DescentData::LAST_FLOOR => run.ending = "Won".to_owned(),
        Outcome::Won => return None,
        Outcome::Lost => note_last_fall(game, &mut run),
    }
    (run.seed, run.floor, run.score) = (descent.seed, descent.floor, table.score()?);
    run.difficulty = mission.difficulty.id().to_owned();
    run.party =
        mission.heroes.iter().filter(|hero| !hero.vital).map(|hero| hero.kind.id.clone()).collect();
    run.relics = table.relics().map(|relic| relic.id().to_owned()).collect();
    Some(run)
}

fn note_last_fall(game: &Game, run: &mut PastRun) {
    let id_of = |piece| game.table().kind(piece).id.clone();
    let fall = game.history().rev().find_map(|event| match *event {
        Event::Attacked { piece, target, .. } | Event::Caught { piece, target }
            if target.side() == Side::Heroes =>
        {
            Some((id_of(target), id_of(piece)))
        }
        Event::Hurt { piece, cause, .. } if piece.side() == Side::Heroes => {
            Some((id_of(piece), catalogue::id_of_cause(cause).to_owned()))
        }
        _ => None,
    });
    (run.fallen, run.fell_to) = fall.unwrap_or_default();
    // Earlier releases show only these words.
    run.ending = match fall_of(run) {
        Some(fall) => in_english(&fall),
        None => "Lost".to_owned(),
    };
}

/// How a run ended. One that an earlier release stored has only its English.
pub(crate) fn ending_of(run: &PastRun) -> Phrase {
    fall_of(run).unwrap_or_else(|| Phrase::authored(&run.ending))
}

fn fall_of(run: &PastRun) -> Option<Phrase> {
    if run.fallen.is_empty() {
        return None;
    }
    let name = |id: &str| match descent_data().kind_named(id, kinds()) {
        Some(kind) => Phrase::authored(&kind.name),
        None => Phrase::verbatim(id),
    };
    let hero = name(&run.fallen);
    Some(match catalogue::cause_named(&run.fell_to) {
        Some(cause) => phrase!("fell-to-cause", hero, cause),
        None => phrase!("fell-to-enemy", hero, enemy = name(&run.fell_to)),
    })
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;

    #[test]
    fn the_daily_run_changes_at_midnight_and_a_line_gives_the_same_run() {
        let at = |seconds| RunSetup::daily(UNIX_EPOCH + Duration::from_secs(seconds));
        let midnight = 20_000 * SECONDS_A_DAY;
        assert_eq!(at(midnight), at(midnight + SECONDS_A_DAY - 1));
        assert_eq!((at(midnight).seed, at(midnight - 1).seed), (1_000_020_000, 1_000_019_999));

        let mut run = PastRun::default();
        (run.seed, run.difficulty) = (7, "hard".to_owned());
        run.party = ["rogue", "knight", "barbarian"].map(str::to_owned).into();
        let party = read_party("knight, Rogue,barbarian").unwrap();
        assert_eq!(
            at(0).read(&line_for_a_friend(&run)),
            Ok(RunSetup { seed: 7, difficulty: Difficulty::Hard, party })
        );
        for bad in [
            "seven",
            "--seed",
            "--party knight,knight,rogue",
            "--party knight,ranger,rogue,cat",
            "--difficulty cruel",
        ] {
            assert!(at(0).read(bad).is_err(), "{bad}");
        }
    }
}
