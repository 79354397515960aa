//! What is said in a mission's story, across the top of the board. Play goes on meanwhile.

use std::collections::VecDeque;

use bevy::prelude::*;
use flagstone_rules::{Event, Side};
use flagstone_text::{Phrase, phrase};

use crate::{
    base::{
        input::{device::Device, pad::Pad},
        screen::Screen,
        stage::Stage,
    },
    play::loading::StartGame,
    ui::{
        callback::Callback,
        dialog::no_dialog,
        frame::OverBoard,
        nodes::{column, sheet, solid},
        panel::Panel,
        row::{Choice, Row},
    },
    view::{
        animation::playback::{Happened, Playback},
        narration,
        shown::Shown,
    },
};

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Lines>().add_observer(begin).add_systems(OnEnter(Screen::Play), spawn);
    app.add_systems(Update, (listen, show).chain().in_set(Stage::Describe));
    let is_on_show = in_state(Screen::Play).and_then(no_dialog);
    app.add_systems(Update, pass_by_pad.run_if(is_on_show).in_set(Stage::Dialog));
}

/// The story's lines that have not been read yet, each with the round in which it was said.
#[derive(Resource, Default)]
struct Lines(VecDeque<(Phrase, u32)>);

#[derive(Component)]
struct SpeechBanner;

fn spawn(mut commands: Commands) {
    let node = Node {
        position_type: PositionType::Absolute,
        left: px(12),
        top: px(3),
        min_height: px(52),
        justify_content: JustifyContent::Center,
        ..column(6.0)
    };
    // It lies over the hints, which wait their turn.
    commands.spawn((
        sheet(node),
        solid(),
        OverBoard(12.0),
        ZIndex(1),
        Panel::default(),
        SpeechBanner,
        DespawnOnExit(Screen::Play),
    ));
}

/// The opening lines were said before anything was shown. A game that is continued has had them.
fn begin(start: On<StartGame>, mut lines: ResMut<Lines>) {
    let table = start.game.table();
    lines.0.clear();
    for event in start.game.history().filter(|_| table.round() == 1) {
        if let Event::Told { scene } = *event {
            lines.0.extend(narration::speech(table, scene).map(|line| (line, 1)));
        }
    }
}

/// A line that nobody has passed goes at the end of the heroes' next turn. The log keeps it.
fn listen(
    mut happened: MessageReader<Happened>,
    shown: Res<Shown>,
    playback: Res<Playback>,
    mut lines: ResMut<Lines>,
) {
    for Happened { event, .. } in happened.read() {
        match *event {
            Event::Told { scene } => {
                let round = shown.round() + u32::from(shown.turn() == Side::Enemies);
                let said = narration::speech(&shown, scene).map(|line| (line, round));
                // A closing line cannot wait its turn.
                if said.is_some() && playback.is_ending() {
                    lines.0.clear();
                }
                // A scene that plays every time waits in line only once.
                let is_new = |line: &(Phrase, u32)| !lines.0.contains(line);
                let said = said.filter(is_new);
                lines.0.extend(said);
            }
            // The result has the closing lines.
            Event::Ended { .. } => lines.0.clear(),
            Event::TurnBegan { side: Side::Enemies } => {
                lines.0.retain(|&(_, round)| round > shown.round())
            }
            _ => {}
        }
    }
}

fn pass_by_pad(mut lines: ResMut<Lines>, mut pad: ResMut<Pad>) {
    if !lines.0.is_empty() && pad.take_dismissal() {
        lines.0.pop_front();
    }
}

fn show(
    mut banner: Single<&mut Panel, With<SpeechBanner>>,
    lines: Res<Lines>,
    device: Res<Device>,
) {
    let Some((line, _)) = lines.0.front() else { return banner.show(Vec::new()) };
    let mut choices =
        vec![Choice::new(phrase!("skip"), Callback::update(|lines: &mut Lines| lines.0.clear()))];
    if lines.0.len() > 1 {
        choices.insert(
            0,
            Choice::new(
                phrase!("next"),
                Callback::update(|lines: &mut Lines| _ = lines.0.pop_front()),
            ),
        );
    }
    let prompt = if *device == Device::Gamepad { "B" } else { "" };
    banner.show(vec![Row::Field(line.clone(), Phrase::verbatim(prompt), choices)]);
}
