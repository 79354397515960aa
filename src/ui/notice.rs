//! A line across the bottom of the board that says what just happened or went wrong.

use bevy::prelude::*;
use flagstone_text::{Phrase, Separator, ToPhrase, phrase};

use super::{
    callback::Callback,
    dialog::Dialog,
    frame::OverBoard,
    nodes::{announced, column, sheet},
    panel::Panel,
    row::Row,
    viewport::Viewport,
};
use crate::base::{
    input::pad::Pad,
    problem::Problem,
    stage::Stage,
    wake::{Awake, frame_seconds},
};

const BRIEF_SECONDS: f32 = 2.5;

pub(crate) fn plugin(app: &mut App) {
    app.add_message::<Notice>().add_systems(Startup, spawn).add_systems(
        Update,
        (tell_problems, show, expire, keep_clear_of_foot).chain().in_set(Stage::Describe),
    );
    app.add_systems(Update, dismiss_by_pad.in_set(Stage::Notice));
}

#[derive(Message, Clone, Debug)]
pub(crate) enum Notice {
    /// Goes by itself.
    Brief(Phrase),
    /// Stays until dismissed or replaced.
    Problem(Phrase),
    /// Takes a brief one away early, if it is this one that is on show.
    Withdraw(Phrase),
    Dismiss,
}

impl Notice {
    pub(crate) fn brief(text: impl ToPhrase) -> Self {
        Self::Brief(text.to_phrase())
    }

    pub(crate) fn problem(text: impl ToPhrase) -> Self {
        Self::Problem(text.to_phrase())
    }
}

#[derive(Component, Default)]
pub(super) struct NoticeBoard {
    seconds_left: Option<f32>,
}

#[derive(Component)]
struct Strip;

fn spawn(mut commands: Commands) {
    let strip = Node {
        position_type: PositionType::Absolute,
        left: px(0),
        justify_content: JustifyContent::Center,
        ..default()
    };
    let board = (
        sheet(Node { max_width: percent(90), ..column(10.0) }),
        Panel::default(),
        NoticeBoard::default(),
        announced(),
    );
    commands.spawn((strip, Strip, OverBoard(0.0), GlobalZIndex(3), children![board]));
}

fn tell_problems(mut problems: MessageReader<Problem>, mut notices: MessageWriter<Notice>) {
    let lines: Vec<_> = problems.read().map(|problem| problem.0.clone()).collect();
    if !lines.is_empty() {
        notices.write(Notice::problem(Phrase::list(lines, Separator::Line)));
    }
}

fn show(mut notices: MessageReader<Notice>, board: Single<(&mut Panel, &mut NoticeBoard)>) {
    let (mut panel, mut board) = board.into_inner();
    for notice in notices.read() {
        let (rows, seconds_left) = match notice {
            Notice::Brief(text) => (vec![Row::text(text.clone())], Some(BRIEF_SECONDS)),
            Notice::Problem(text) => {
                let dismiss = Row::button(phrase!("dismiss"), Callback::send(Notice::Dismiss));
                (vec![Row::text(text.clone()), dismiss], None)
            }
            Notice::Withdraw(text) if panel.rows() != [Row::text(text.clone())] => continue,
            Notice::Withdraw(_) | Notice::Dismiss => (Vec::new(), None),
        };
        panel.show(rows);
        board.seconds_left = seconds_left;
    }
}

fn dismiss_by_pad(board: Single<(&mut Panel, &NoticeBoard)>, mut pad: ResMut<Pad>) {
    let (mut panel, board) = board.into_inner();
    let stays = !panel.rows().is_empty() && board.seconds_left.is_none();
    if stays && pad.take_dismissal() {
        panel.show(Vec::new());
    }
}

fn expire(
    board: Single<(&mut Panel, &mut NoticeBoard)>,
    time: Res<Time>,
    mut awake: ResMut<Awake>,
) {
    let (mut panel, mut board) = board.into_inner();
    let Some(seconds) = &mut board.seconds_left else { return };
    awake.stay();
    *seconds -= frame_seconds(&time);
    if *seconds <= 0.0 {
        board.seconds_left = None;
        panel.show(Vec::new());
    }
}

/// Under a dialog it lies at the very foot of the window, and the dialog makes room for it.
fn keep_clear_of_foot(
    strip: Single<&mut Node, With<Strip>>,
    dialog: Option<Res<Dialog>>,
    viewport: Res<Viewport>,
    scale: Res<UiScale>,
) {
    let covered = (viewport.window.y - viewport.free.max.y) / scale.0;
    let bottom = if dialog.is_some() { 2.0 } else { covered + 10.0 };
    strip.into_inner().map_unchanged(|node| &mut node.bottom).set_if_neq(px(bottom));
}
