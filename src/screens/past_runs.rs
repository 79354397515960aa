//! The Descents that are over.

use flagstone_files::{PastRun, kinds};
use flagstone_rules::Relic;
use flagstone_text::{Phrase, Separator, phrase};

use crate::play::run::ending_of;
use crate::{
    platform::system,
    play::{campaign::CurrentCampaign, link, run::line_for_a_friend},
    ui::{
        callback::Callback,
        dialog::Dialog,
        notice::Notice,
        row::{Choice, Row},
        sharing,
    },
    view::catalogue,
};

pub(super) fn show(back: Callback) -> Callback {
    Dialog::show(move |world| {
        let runs = world.resource::<CurrentCampaign>().runs();
        let mut rows: Vec<_> = runs.iter().rev().flat_map(rows_of).collect();
        rows.extend(runs.is_empty().then(|| Row::note(phrase!("no-run-has-ended-yet"))));
        Dialog::new([Row::title(phrase!("history"))]).list(rows).wide().back(back.clone())
    })
}

pub(super) fn rows_of(run: &PastRun) -> Vec<Row> {
    let hero = |id: &String| {
        kinds().get(id).map_or(Phrase::verbatim(id), |kind| Phrase::authored(&kind.name))
    };
    let relic = |id: &String| {
        Relic::named(id).map_or(Phrase::verbatim(id), |relic| catalogue::relic(relic).0.into())
    };
    let party = Phrase::list(run.party.iter().map(hero), Separator::Comma);
    let relics = Phrase::list(run.relics.iter().map(relic), Separator::Comma);
    let headline =
        phrase!("run-headline", ending = ending_of(run), floor = run.floor, score = run.score);
    let mut ways = vec![Choice::new(phrase!("copy"), copy(line_for_a_friend(run)))];
    ways.extend(
        system::page_address().map(|_| Choice::new(phrase!("web-link"), copy(link::to_run(run)))),
    );
    let mut rows = vec![
        Row::Field(headline, Phrase::EMPTY, ways),
        Row::note(phrase!(
            "run-details",
            seed = run.seed,
            level = Phrase::authored(&run.difficulty),
            party
        )),
    ];
    rows.extend((!relics.is_empty()).then(|| Row::note(phrase!("run-relics", relics))));
    rows
}

fn copy(line: String) -> Callback {
    Callback::new(move |world| {
        let say = |text| Callback::send(Notice::Problem(text));
        sharing::copy(
            world,
            &line,
            say(phrase!("copied-line", line)),
            say(phrase!("it-could-not-be-copied", line)),
        );
    })
}
