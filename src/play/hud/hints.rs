//! A mission's advice, one line at a time, across the top of the board.

use bevy::prelude::*;
use flagstone_rules::{Cue, Event, Side};

use crate::{
    base::{screen::Screen, stage::Stage},
    play::loading::StartGame,
    ui::{
        frame::SIDEBAR_WIDTH,
        nodes::{column, sheet},
        row::Row,
        viewport::Covers,
        widgets::Panel,
    },
    view::{animation::playback::Happened, shown::Shown},
};

/// The room kept above the board in a mission that has hints.
const HINT_HEIGHT: f32 = 58.0;

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Learnt>().add_systems(OnEnter(Screen::Play), spawn);
    app.add_observer(|start: On<StartGame>, mut learnt: ResMut<Learnt>| {
        *learnt = Learnt::default();
        start.game.history().for_each(|event| learnt.note(event));
    });
    app.add_systems(Update, (advise, make_room).in_set(Stage::Describe));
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
        right: px(SIDEBAR_WIDTH),
        top: px(6),
        justify_content: JustifyContent::Center,
        ..default()
    };
    let banner = (
        sheet(Node { max_width: percent(96), ..column(8.0) }),
        Panel::default(),
        Covers::Top(0.0),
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

/// The room stays after the last hint has gone, so that the board does not jump.
fn make_room(mut covers: Single<&mut Covers, With<HintBanner>>, shown: Res<Shown>) {
    let has_hints = !shown.mission().hints.is_empty();
    covers.set_if_neq(Covers::Top(if has_hints { HINT_HEIGHT } else { 0.0 }));
}
