//! The board editor, which is also a playground for the pathfinding.

pub(crate) mod brush;
pub(crate) mod draft;
pub(crate) mod files;
pub(crate) mod playground;
pub(crate) mod properties;
pub(crate) mod recovery;
pub(crate) mod sidebar;
pub(crate) mod tool;

use bevy::{input::keyboard::Key, prelude::*};
pub(crate) use draft::Draft;
pub(crate) use files::{once_work_is_safe, open_file};
use flagstone_rules::{Flaw, Table};
pub(crate) use recovery::offer_recovery;

use crate::{
    Stage,
    base::input::Input,
    play::{
        loading::{LayTable, StartGame},
        session::Origin,
    },
    screens::Screen,
    ui::{action::Action, art::picture::Picture, notice::Notice, theme},
    view::board::{
        Depth, Shown,
        marks::{Layer, Mark, Marks},
    },
};

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Findings>().add_plugins((
        brush::plugin,
        sidebar::plugin,
        playground::plugin,
        recovery::plugin,
    ));
    app.add_systems(OnEnter(Screen::Editor), |mut draft: ResMut<Draft>| draft.needs_framing = true);
    app.add_systems(
        Update,
        (shortcuts.in_set(Stage::Decide), show_draft.in_set(Stage::Apply))
            .distributive_run_if(is_editing),
    );
}

/// A key can end editing in mid-frame, so systems in different stages must each ask for themselves.
fn is_editing(
    screen: Res<State<Screen>>,
    next: Res<NextState<Screen>>,
    draft: Option<Res<Draft>>,
) -> bool {
    *screen == Screen::Editor && matches!(*next, NextState::Unchanged) && draft.is_some()
}

/// What `flagstone check` would say of the draft.
#[derive(Resource, Default)]
struct Findings(Vec<Flaw>);

pub(crate) fn is_play_test_key(input: &Input) -> bool {
    input.typed('p') || input.pressed(Key::F5)
}

fn shortcuts(mut commands: Commands, input: Res<Input>, mut draft: ResMut<Draft>) {
    for press in &input.presses {
        match (press.letter().filter(|_| press.ctrl), press.shift) {
            (Some('z'), false) => draft.undo(),
            (Some('z' | 'y'), _) => draft.redo(),
            (Some('s'), false) => commands.queue(files::save(Action::close())),
            (Some('s'), true) => commands.queue(files::save_as(Action::close())),
            (Some('o'), _) => commands.queue(once_work_is_safe(files::choose_file(0))),
            _ if press.key == Key::Escape && !press.is_repeat => {
                commands.queue(Action::show(files::menu))
            }
            _ => {}
        }
    }
    if is_play_test_key(&input) {
        commands.queue(play_test());
    }
}

fn play_test() -> Action {
    Action::new(|world| {
        match world.get_resource::<Draft>().map(|draft| {
            StartGame::fresh(draft.mission().clone(), Origin::PlayTest, world.resource())
        }) {
            Some(Ok(start)) => {
                world.trigger(start);
                world.write_message(Notice::brief("Play-test. P goes back to the editor."));
            }
            Some(Err(flaw)) => {
                _ = world.write_message(Notice::brief(format!("It cannot be played yet: {flaw}.")))
            }
            None => {}
        }
    })
}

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
