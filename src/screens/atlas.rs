//! The map of the campaign.

use bevy::prelude::*;
use flagstone_files::built_in_missions;

use super::missions;
use crate::{
    base::folders::own_missions,
    play::campaign::Campaign,
    ui::{
        callback::Callback,
        dialog::Dialog,
        row::{Choice, Landmark, Row},
    },
    view::{narration::counted, sketch::sketch},
};

/// Each built-in mission's name and picture, made when the map is first opened.
#[derive(Resource)]
struct Sketches(Vec<(String, Handle<Image>)>);

impl FromWorld for Sketches {
    fn from_world(world: &mut World) -> Self {
        let mut images = world.resource_mut::<Assets<Image>>();
        let missions = built_in_missions().iter().map(|built_in| built_in.mission());
        Self(missions.map(|mission| (mission.name.clone(), images.add(sketch(&mission)))).collect())
    }
}

pub(super) fn show(back: Callback) -> Callback {
    let prepare = Callback::new(|world| _ = world.init_resource::<Sketches>());
    prepare.then(Dialog::show(move |world| dialog(world, back.clone())))
}

/// The first mission not yet won is under the keyboard.
fn dialog(world: &World, back: Callback) -> Dialog {
    let (campaign, here) = (world.resource::<Campaign>(), show(back.clone()));
    let mut places = Vec::new();
    for (index, &built_in) in built_in_missions().iter().enumerate() {
        let (name, picture) = world.resource::<Sketches>().0[index].clone();
        let best = campaign.best(built_in.id());
        let note =
            best.map_or(String::new(), |rounds| format!("✔ Won in {}", counted(rounds, "round")));
        let brief = missions::brief_built_in(built_in, here.clone());
        let choice = Choice::new(format!("{}. {name}", index + 1), brief).on(best.is_some());
        places.push(Landmark { picture, note, choice });
    }
    let own = format!("Your missions ({})", own_missions(world.resource()).len());
    let buttons =
        vec![Choice::new(own, missions::select_own(here)), Choice::new("Back", back.clone())];
    let next =
        built_in_missions().iter().position(|built_in| campaign.best(built_in.id()).is_none());
    Dialog::new([Row::title("Missions")])
        .list([Row::Map(places)])
        .with([Row::Buttons(buttons)])
        .widest()
        .on_escape(back)
        .focus_on(next.unwrap_or(0))
}
