//! What the end of a link asks for, and making such links.
//!
//! It all comes after the `#`, which no server sees and every static host leaves alone.

use flagstone_files::{PastRun, built_in_missions, mission_for_link, mission_in_link};
use flagstone_rooms::RoomLink;
use flagstone_rules::{Difficulty, Mission};
use flagstone_text::{Cause, Phrase, ToPhrase, cause, phrase};
use percent_encoding::percent_decode_str;

use super::run::{RunSetup, read_difficulty, read_party, read_seed};
use crate::platform::system;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Link {
    BuiltIn { id: &'static str, level: Option<Difficulty>, seed: Option<u64> },
    Carried { mission: Box<Mission>, seed: Option<u64> },
    Descent(RunSetup),
    Daily,
    Room(RoomLink),
}

impl Link {
    /// From a whole address, or the part after its `#`. Words that it does not know are passed over.
    pub(crate) fn read(address: &str) -> Result<Self, Phrase> {
        let (page, ending) = address.split_once('#').unwrap_or(("", address));
        // Some programs escape signs as they pass a link on.
        let ending = percent_decode_str(ending.trim()).decode_utf8_lossy();
        let value = |key: &str| {
            let mut pairs =
                ending.split('&').map(|pair| pair.split_once('=').unwrap_or((pair, "")));
            pairs.find(|(name, _)| name.eq_ignore_ascii_case(key)).map(|(_, value)| value)
        };
        let about = |key: &'static str| move |cause: Cause| phrase!("in-the-links", key, cause);
        let level = value("difficulty").map(read_difficulty).transpose();
        let level = level.map_err(about("difficulty"))?;
        let seed = value("seed").map(str::parse).transpose();
        let seed = seed.map_err(|_| {
            about("seed")(cause!("expected-a-whole-number", "expected a whole number"))
        })?;

        if value("room").is_some() {
            let whole =
                if page.is_empty() { on_the_page(&ending) } else { format!("{page}#{ending}") };
            return whole.parse::<RoomLink>().map(Self::Room).map_err(|error| error.to_phrase());
        }
        if let Some(name) = value("mission") {
            let known = built_in_missions().iter().find(|it| it.id().eq_ignore_ascii_case(name));
            let name: String = name.chars().take(60).collect();
            let id = known.ok_or(phrase!("there-is-no-mission-named", name))?.id();
            return Ok(Self::BuiltIn { id, level, seed });
        }
        if let Some(word) = value("board") {
            let mission = mission_in_link(word).map_err(|error| error.to_phrase())?;
            let mission = Box::new(mission.at_difficulty(level.unwrap_or_default()));
            return Ok(Self::Carried { mission, seed });
        }
        if let Some(number) = value("descent") {
            let seed = read_seed(number).map_err(about("descent"))?;
            let mut setup = RunSetup::new(seed, level.unwrap_or_default());
            if let Some(party) = value("party") {
                setup.party = read_party(party).map_err(about("party"))?;
            }
            return Ok(Self::Descent(setup));
        }
        match value("daily") {
            Some(_) => Ok(Self::Daily),
            None => Err(phrase!("it-names-none-of-mission")),
        }
    }
}

pub(crate) fn to_mission(mission: &Mission) -> Result<String, Phrase> {
    let word = mission_for_link(mission).map_err(|error| error.to_phrase())?;
    Ok(on_the_page(&format!("board={word}")))
}

pub(crate) fn to_run(run: &PastRun) -> String {
    let (seed, level, party) = (run.seed, &run.difficulty, run.party.join(","));
    on_the_page(&format!("descent={seed}&difficulty={level}&party={party}"))
}

/// A copy that does not know its page makes only the ending.
fn on_the_page(ending: &str) -> String {
    format!("{}#{ending}", system::page_address().unwrap_or_default())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_kind_of_link_is_read_and_a_bad_one_names_its_cause() {
        let wolves =
            Link::BuiltIn { id: "wolf-yard", level: Some(Difficulty::Hard), seed: Some(7) };
        let link = "https://example.org/a?b=c#Mission=Wolf-Yard&from=chat&seed=7&difficulty=hard";
        assert_eq!((Link::read(link), Link::read("daily")), (Ok(wolves), Ok(Link::Daily)));

        let mut run = PastRun::default();
        (run.seed, run.difficulty) = (9, "easy".to_owned());
        run.party = ["knight", "rogue", "barbarian"].map(str::to_owned).into();
        let party = read_party("knight,rogue,barbarian").unwrap();
        let setup = RunSetup { seed: 9, difficulty: Difficulty::Easy, party };
        for comma in [",", "%2C", "%2c"] {
            let link = to_run(&run).replace(',', comma);
            assert_eq!(Link::read(&link), Ok(Link::Descent(setup.clone())));
        }

        let mission = Box::new(built_in_missions()[1].mission());
        let link = to_mission(&mission).unwrap();
        assert_eq!(Link::read(&link), Ok(Link::Carried { mission, seed: None }));

        for (bad, cause) in [
            ("#mission=../saves/x", "no mission named"),
            ("#descent=4294967296", "“descent”"),
            ("#descent=1&party=knight", "“party”"),
            ("#daily&difficulty=cruel", "“difficulty”"),
            ("#mission=wolf-yard&seed=-1", "“seed”"),
            (&link[..link.len() - 9], "cut short"),
            ("#top", "none of"),
        ] {
            assert!(
                crate::language::translator::in_english(&Link::read(bad).unwrap_err())
                    .contains(cause),
                "{bad}"
            );
        }
    }
}
