//! A line across the bottom of the board that says what just happened or went wrong.

use bevy::prelude::*;

use super::{
    callback::Callback,
    frame::KEY_BAR_HEIGHT,
    nodes::{column, sheet},
    row::Row,
    viewport::Viewport,
    widgets::Panel,
};
use crate::base::{
    problem::Problem,
    stage::Stage,
    wake::{Awake, frame_seconds},
};

const BRIEF_SECONDS: f32 = 2.5;

pub(crate) fn plugin(app: &mut App) {
    app.add_message::<Notice>()
        .add_systems(Startup, spawn)
        .add_systems(Update, (tell_problems, show).chain().in_set(Stage::Describe));
}

#[derive(Message, Clone, Debug)]
pub(crate) enum Notice {
    /// Goes by itself.
    Brief(String),
    /// Stays until dismissed or replaced.
    Problem(String),
    Dismiss,
}

impl Notice {
    pub(crate) fn brief(text: impl ToString) -> Self {
        Self::Brief(text.to_string())
    }

    pub(crate) fn problem(text: impl ToString) -> Self {
        Self::Problem(text.to_string())
    }
}

#[derive(Component, Default)]
struct NoticeBoard {
    seconds_left: Option<f32>,
}

#[derive(Component)]
struct Strip;

fn spawn(mut commands: Commands) {
    let strip = Node {
        position_type: PositionType::Absolute,
        left: px(0),
        bottom: px(KEY_BAR_HEIGHT + 10.0),
        justify_content: JustifyContent::Center,
        ..default()
    };
    let board = (
        sheet(Node { max_width: percent(90), ..column(10.0) }),
        Panel::default(),
        NoticeBoard::default(),
    );
    commands.spawn((strip, Strip, GlobalZIndex(3), children![board]));
}

fn tell_problems(mut problems: MessageReader<Problem>, mut notices: MessageWriter<Notice>) {
    let lines: Vec<_> = problems.read().map(|problem| problem.0.as_str()).collect();
    if !lines.is_empty() {
        notices.write(Notice::problem(lines.join("\n")));
    }
}

fn show(
    mut notices: MessageReader<Notice>,
    board: Single<(&mut Panel, &mut NoticeBoard)>,
    mut strip: Single<&mut Node, With<Strip>>,
    viewport: Res<Viewport>,
    scale: Res<UiScale>,
    time: Res<Time>,
    mut awake: ResMut<Awake>,
) {
    if viewport.is_changed() {
        strip.right = px((viewport.window.x - viewport.free.max.x) / scale.0);
    }
    let (mut panel, mut board) = board.into_inner();
    for notice in notices.read() {
        (panel.0, board.seconds_left) = match notice {
            Notice::Brief(text) => (vec![Row::text(text)], Some(BRIEF_SECONDS)),
            Notice::Problem(text) => (
                vec![Row::text(text), Row::button("Dismiss", Callback::send(Notice::Dismiss))],
                None,
            ),
            Notice::Dismiss => (Vec::new(), None),
        };
    }
    if let Some(seconds) = &mut board.seconds_left {
        awake.stay();
        *seconds -= frame_seconds(&time);
    }
    if board.seconds_left.take_if(|seconds| *seconds <= 0.0).is_some() {
        panel.0.clear();
    }
}
