//! The editor's palette, buttons and findings.

use bevy::prelude::*;

use super::{
    brush::Brush,
    draft::Draft,
    files,
    findings::Findings,
    playground::{Explores, Playground},
    properties,
    shortcuts::play_test,
    state::is_editing,
    tool::Tool,
};
use crate::{
    base::{screen::Screen, stage::Stage},
    play::{hud::tooltip::Tooltip, overlays::Overlays, picking::Hover},
    ui::{
        callback::Callback,
        dialog::Dialog,
        frame::spawn_frame,
        row::{Choice, Row},
        theme::{self, Palette},
        widgets::Panel,
    },
};

const FINDINGS_LISTED: usize = 3;
const KEYS: &[(&str, &str)] = &[
    ("Drag", "paint"),
    ("Right-click", "erase"),
    ("Ctrl-Z", "undo"),
    ("Ctrl-S", "save"),
    ("P", "play-test"),
    ("N", "numbers"),
    ("H", "heat"),
    ("G", "all routes"),
    ("V", "search"),
    ("F1", "help"),
];

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(OnEnter(Screen::Editor), |mut commands: Commands| {
        spawn_frame(&mut commands, Screen::Editor, Sidebar, KEYS)
    });
    app.add_systems(
        Update,
        (describe, describe_tile).run_if(is_editing).in_set(Stage::Describe).after(Explores),
    );
}

#[derive(Component)]
struct Sidebar;

fn describe(
    mut panel: Single<&mut Panel, With<Sidebar>>,
    draft: Res<Draft>,
    brush: Res<Brush>,
    findings: Res<Findings>,
    (overlays, playground): (Res<Overlays>, Res<Playground>),
    palette: Res<Palette>,
) {
    let name: String = draft.mission().name.chars().take(40).collect();
    let mut rows = vec![
        Row::Heading(if draft.is_unsaved() { format!("{name} •") } else { name }),
        Row::Buttons(vec![
            Choice::new("File", Dialog::show(files::menu)),
            Choice::new("Mission", Dialog::show(properties::menu)),
            Choice::new("Play-test", play_test()),
        ]),
        Row::Note(brush.tool.label(), theme::GOLD),
    ];
    rows.extend(Tool::all(&brush.lock_name).map(|group| {
        let choice = |tool: Tool| {
            let ((picture, tint), label, is_on) = (tool.icon(), tool.label(), tool == brush.tool);
            Choice::new(label, Callback::update(move |brush: &mut Brush| brush.tool = tool.clone()))
                .icon(picture, tint)
                .on(is_on)
        };
        Row::Icons(group.into_iter().map(choice).collect())
    }));
    let arrival = brush
        .arrives
        .map_or("Arrive: at once".to_owned(), |round| format!("Arrive: round {round}"));
    let lock_name: String = brush.lock_name.chars().take(8).collect();
    rows.extend([
        Row::Buttons(vec![
            Choice::new(format!("Lock: {lock_name}"), properties::lock_name()),
            Choice::new(arrival, properties::arrival()),
        ]),
        Row::Buttons(vec![
            Choice::new("Undo", Callback::update(Draft::undo)).enabled(draft.can_undo()),
            Choice::new("Redo", Callback::update(Draft::redo)).enabled(draft.can_redo()),
        ]),
        Row::Buttons(vec![
            Choice::new(
                "123",
                Callback::update(|overlays: &mut Overlays| overlays.numbers ^= true),
            )
            .on(overlays.numbers),
            Choice::new("Heat", Callback::update(|overlays: &mut Overlays| overlays.heat ^= true))
                .on(overlays.heat),
            Choice::new(
                "Routes",
                Callback::update(|playground: &mut Playground| playground.shows_all_routes ^= true),
            )
            .on(playground.shows_all_routes),
            Choice::new("Search", Callback::update(Playground::toggle_wave))
                .on(playground.wave.is_some()),
        ]),
    ]);
    rows.extend(
        findings
            .0
            .is_empty()
            .then(|| Row::Note("✔ No problems found".to_owned(), palette.good.lighter(0.1))),
    );
    rows.extend(
        findings
            .0
            .iter()
            .take(FINDINGS_LISTED)
            .map(|flaw| Row::Note(format!("⚠ {flaw}"), theme::GOLD)),
    );
    rows.extend(
        findings
            .0
            .len()
            .checked_sub(FINDINGS_LISTED + 1)
            .map(|more| Row::note(format!("and {} more", more + 1))),
    );
    panel.set_if_neq(Panel(rows));
}

fn describe_tile(
    mut panel: Single<&mut Panel, With<Tooltip>>,
    hover: Res<Hover>,
    draft: Res<Draft>,
    playground: Res<Playground>,
    findings: Res<Findings>,
) {
    let mission = draft.mission();
    let mut rows = Vec::new();
    if let Some(tile) = hover.tile.filter(|&tile| mission.board.index(tile).is_some()) {
        rows.push(Row::Note(playground.describe(tile), theme::TEXT));
        let pieces = mission.pieces().filter(|(_, piece)| piece.at == tile).map(|(id, piece)| {
            match piece.arrives {
                Some(round) => format!("{} {id}, arrives in round {round}", piece.kind.name),
                None => format!("{} {id}", piece.kind.name),
            }
        });
        let items = mission
            .items
            .iter()
            .filter(|item| item.at == tile)
            .map(|item| Tool::Item(item.kind.clone()));
        let doors =
            mission.doors.iter().filter(|door| door.lock.is_some() && door.between.contains(&tile));
        let things =
            items.chain(doors.map(|door| Tool::Door { lock: door.lock.clone(), open: door.open }));
        rows.extend(pieces.chain(things.map(|tool| tool.label())).take(6).map(Row::note));
        rows.extend(
            findings
                .0
                .iter()
                .find(|flaw| flaw.at() == Some(tile))
                .map(|flaw| Row::Note(format!("⚠ {flaw}"), theme::GOLD)),
        );
    }
    panel.set_if_neq(Panel(rows));
}
