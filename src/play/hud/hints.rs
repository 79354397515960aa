//! A mission's advice, one line at a time, across the top of the board.

use bevy::prelude::*;
use flagstone_rules::{Cue, Event, Side};

use crate::{
    Stage,
    play::loading::StartGame,
    screens::Screen,
    ui::{self, row::Row, widgets::Panel},
    view::{animation::Happened, board::Shown},
};

/// The room kept above the board in a mission that has hints.
pub(crate) const HINT_HEIGHT: f32 = 58.0;

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Learnt>().add_systems(OnEnter(Screen::Play), spawn);
    app.add_observer(|start: On<StartGame>, mut learnt: ResMut<Learnt>| {
        *learnt = Learnt::default();
        start.game.history().for_each(|event| learnt.note(event));
    });
    app.add_systems(Update, advise.in_set(Stage::Describe));
}

/// What the player has done in this game.
#[derive(Resource, Default)]
struct Learnt(Vec<Cue>);

impl Learnt {
    fn note(&mut self, event: &Event) {
        let cue = match *event {
            Event::Moved { piece, .. } if piece.side() == Side::Heroes => Cue::Move,
            Event::Attacked { piece, .. } if piece.side() == Side::Heroes => Cue::Attack,
            Event::TurnBegan { side: Side::Enemies } => Cue::EndTurn,
            Event::DoorOpened { .. } => Cue::Door,
            Event::Took { .. } => Cue::Take,
            _ => return,
        };
        if !self.0.contains(&cue) {
            self.0.push(cue);
        }
    }
}

#[derive(Component)]
struct HintBanner;

fn spawn(mut commands: Commands) {
    let strip = Node {
        position_type: PositionType::Absolute,
        left: px(0),
        right: px(ui::SIDEBAR_WIDTH),
        top: px(6),
        justify_content: JustifyContent::Center,
        ..default()
    };
    let banner = (
        ui::sheet(Node { max_width: percent(96), ..ui::column(8.0) }),
        Panel::default(),
        HintBanner,
    );
    commands.spawn((strip, DespawnOnExit(Screen::Play), children![banner]));
}

fn advise(
    mut banner: Single<&mut Panel, With<HintBanner>>,
    mut happened: MessageReader<Happened>,
    shown: Res<Shown>,
    mut learnt: ResMut<Learnt>,
) {
    happened.read().for_each(|happened| learnt.note(&happened.event));
    let hint = shown.mission().hints.iter().find(|hint| !learnt.0.contains(&hint.until));
    banner.set_if_neq(Panel(hint.map(|hint| Row::text(&hint.text)).into_iter().collect()));
}
