//! Showing the draft, and what is wrong with it.

use bevy::prelude::*;
use flagstone_rules::{Flaw, Table};

use super::{draft::Draft, state::is_editing};
use crate::{
    base::{screen::Screen, stage::Stage},
    ui::{art::picture::Picture, theme},
    view::{
        board::{
            depth::Depth,
            marks::{Layer, Mark, Marks},
        },
        shown::{LayTable, Shown},
    },
};

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Findings>();
    app.add_systems(OnEnter(Screen::Editor), |mut draft: ResMut<Draft>| draft.needs_framing = true);
    app.add_systems(Update, show_draft.run_if(is_editing).in_set(Stage::Apply));
}

/// What `flagstone check` would say of the draft.
#[derive(Resource, Default)]
pub(super) struct Findings(pub(super) Vec<Flaw>);

/// Runs in the frame of the edit, so that the board, the findings and the routes never lag.
fn show_draft(
    mut commands: Commands,
    mut draft: ResMut<Draft>,
    mut shown: ResMut<Shown>,
    mut findings: ResMut<Findings>,
    mut last_revision: Local<u64>,
) {
    let needs_framing = std::mem::take(&mut draft.bypass_change_detection().needs_framing);
    if std::mem::replace(&mut *last_revision, draft.revision()) == draft.revision()
        && !needs_framing
    {
        return;
    }
    let mission = draft.mission();
    findings.0 = mission.flaws();
    if findings.0.is_empty() {
        let review = mission.review();
        findings.0 = [review.obstacles(), review.doubts()].concat();
    }

    // The author sees everything, reinforcements included.
    let mut bare = mission.clone();
    bare.fog = false;
    bare.enemies.iter_mut().for_each(|enemy| enemy.arrives = None);
    let size = |board: &flagstone_rules::Board| (board.width(), board.height());
    if needs_framing || size(&bare.board) != size(shown.board()) {
        commands.trigger(LayTable(Table::draft(bare)));
    } else {
        shown.replace(Table::draft(bare));
    }

    let warnings = findings
        .0
        .iter()
        .filter_map(Flaw::at)
        .map(|at| Mark::new(Picture::Warning, at, theme::GOLD, Depth::Labels).scaled(0.7));
    let arrivals = mission
        .enemies
        .iter()
        .filter_map(|enemy| Some(Mark::number(enemy.arrives?.into(), enemy.at, theme::GOLD)));
    let corner = Vec2::new(0.3, 0.3);
    let all: Vec<_> = warnings.chain(arrivals.flatten().map(|mark| mark.shifted(corner))).collect();
    commands
        .queue(move |world: &mut World| world.resource_mut::<Marks>().set(Layer::Findings, all));
}
