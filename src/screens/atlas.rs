//! The map of the campaign.

use bevy::prelude::*;
use flagstone_files::{BuiltIn, acts, built_in_missions};

use super::{missions, upgrades};
use crate::{
    base::folders::own_missions,
    play::campaign::Campaign,
    ui::{
        art::picture::Picture,
        callback::Callback,
        dialog::Dialog,
        row::{Choice, Collage, Landmark, Row},
        theme,
    },
    view::{narration::counted, places::vignette::vignette},
};

/// In tiles.
const PICTURE_WIDTH: i32 = 7;

/// Each built-in mission's name, number of goals and picture, made when the map is first opened.
#[derive(Resource)]
struct Stops(Vec<(String, usize, Collage)>);

impl Default for Stops {
    fn default() -> Self {
        let stop = |built_in: &BuiltIn| {
            let mission = built_in.mission();
            (mission.name.clone(), mission.goals.len(), vignette(&mission, PICTURE_WIDTH))
        };
        Self(built_in_missions().iter().map(stop).collect())
    }
}

pub(super) fn show(back: Callback) -> Callback {
    let prepare = Callback::new(|world| _ = world.init_resource::<Stops>());
    prepare.then(Dialog::show(move |world| dialog(world, back.clone())))
}

/// The first mission not yet won is under the keyboard.
fn dialog(world: &World, back: Callback) -> Dialog {
    let (campaign, here) = (world.resource::<Campaign>(), show(back.clone()));
    let (mut rows, mut index) = (Vec::new(), 0);
    for (act, (title, missions)) in ["I", "II"].into_iter().zip(acts()) {
        let places = missions
            .iter()
            .zip(index..)
            .map(|(&built_in, index)| landmark(world, built_in, index, here.clone()));
        rows.extend([
            Row::Note(format!("Act {act}: {title}"), theme::GOLD),
            Row::Map(places.collect()),
        ]);
        index += missions.len();
    }
    let spend = Choice::new(
        format!("Upgrades ({} to spend)", counted(upgrades::spare_stars(campaign) as u64, "star")),
        upgrades::show(here.clone()),
    );
    let own = format!("Your missions ({})", own_missions(world.resource()).len());
    let buttons = vec![
        spend,
        Choice::new(own, missions::select_own(here)),
        Choice::new("Back", back.clone()),
    ];
    let next =
        built_in_missions().iter().position(|built_in| campaign.best(built_in.id()).is_none());
    Dialog::new([Row::title("Missions")])
        .list(rows)
        .with([Row::Buttons(buttons)])
        .widest()
        .on_escape(back)
        .focus_on(next.unwrap_or(0))
}

fn landmark(world: &World, built_in: BuiltIn, index: usize, back: Callback) -> Landmark {
    let campaign = world.resource::<Campaign>();
    let (name, goals, picture) = world.resource::<Stops>().0[index].clone();
    let star = |goal| match campaign.has_met(built_in.id(), goal) {
        true => Picture::Star,
        false => Picture::HollowStar,
    };
    let (symbols, best) = ((0..goals).map(star).collect(), campaign.best(built_in.id()));
    let note =
        best.map(|rounds| format!(" Won in {}", counted(rounds, "round"))).unwrap_or_default();
    let choice =
        Choice::new(format!("{}. {name}", index + 1), missions::brief_built_in(built_in, back));
    Landmark { picture, symbols, note, choice: choice.on(best.is_some()) }
}
