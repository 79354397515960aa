//! The editor's palette, buttons and findings.

use bevy::prelude::*;
use flagstone_rules::{Flaw, Mission, Pos};

use super::{
    brush::Brush,
    draft::Draft,
    findings::Findings,
    playground::{Explores, Playground},
    properties,
    state::is_editing,
    tool::Tool,
};
use crate::{
    base::{actions::table::Action, screen::Screen, stage::Stage},
    play::{hud::tooltip::Tooltip, overlays::Distances, picking::Hover},
    ui::{
        callback::Callback,
        dialog::Dialog,
        frame::spawn_frame,
        panel::Panel,
        row::{Choice, Row},
        theme::{self, Palette},
    },
};

const FINDINGS_LISTED: usize = 3;

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(OnEnter(Screen::Editor), |mut commands: Commands| {
        spawn_frame(
            &mut commands,
            Screen::Editor,
            Sidebar,
            &[("Drag", "paint"), ("Right-click", "erase")],
        )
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
    distances: Res<Distances>,
    playground: Res<Playground>,
    palette: Res<Palette>,
) {
    let name: String = draft.mission().name.chars().take(40).collect();
    let mut rows = vec![
        Row::Heading(if draft.is_unsaved() { format!("{name} •") } else { name }),
        Row::Buttons(vec![
            Choice::action("File", Action::Menu),
            Choice::new("Mission", Dialog::show(properties::menu)),
            Choice::action("Play-test", Action::PlayTest),
        ]),
    ];
    rows.extend(brush_rows(&brush));
    rows.push(Row::Buttons(vec![
        Choice::action("Undo", Action::UndoEdit).enabled(draft.can_undo()),
        Choice::action("Redo", Action::RedoEdit).enabled(draft.can_redo()),
    ]));
    rows.push(Row::Buttons(vec![
        Choice::action("123", Action::Numbers).on(distances.0.numbers),
        Choice::action("Heat", Action::Heat).on(distances.0.heat),
        Choice::action("Routes", Action::AllRoutes).on(playground.shows_all_routes),
        Choice::action("Search", Action::Search).on(playground.wave.is_some()),
    ]));
    rows.extend(finding_rows(&findings.0, &palette));
    panel.show(vec![Row::List(rows)]);
}

fn brush_rows(brush: &Brush) -> Vec<Row> {
    let button = |tool: Tool| {
        let ((picture, tint), label, is_on) = (tool.icon(), tool.label(), tool == brush.tool);
        let take_up = Callback::update(move |brush: &mut Brush| brush.tool = tool.clone());
        Choice::new(label, take_up).icon(picture, tint).on(is_on)
    };
    let mut rows = vec![Row::Note(brush.tool.label(), theme::GOLD)];
    for group in Tool::all(&brush.lock_name) {
        rows.push(Row::Icons(group.into_iter().map(button).collect()));
    }
    let lock_name: String = brush.lock_name.chars().take(8).collect();
    let arrival = match brush.arrives {
        Some(round) => format!("Arrive: round {round}"),
        None => "Arrive: at once".to_owned(),
    };
    rows.push(Row::Buttons(vec![
        Choice::new(format!("Lock: {lock_name}"), properties::lock_name()),
        Choice::new(arrival, properties::arrival()),
    ]));
    rows
}

fn finding_rows(findings: &[Flaw], palette: &Palette) -> Vec<Row> {
    if findings.is_empty() {
        return vec![Row::Note("✔ No problems found".to_owned(), palette.good.lighter(0.1))];
    }
    let mut rows: Vec<_> = findings.iter().take(FINDINGS_LISTED).map(warning).collect();
    if findings.len() > FINDINGS_LISTED {
        rows.push(Row::note(format!("and {} more", findings.len() - FINDINGS_LISTED)));
    }
    rows
}

fn warning(flaw: &Flaw) -> Row {
    Row::Note(format!("⚠ {flaw}"), theme::GOLD)
}

fn describe_tile(
    mut panel: Single<&mut Panel, With<Tooltip>>,
    hover: Res<Hover>,
    draft: Res<Draft>,
    playground: Res<Playground>,
    findings: Res<Findings>,
) {
    let mut rows = Vec::new();
    if let Some(tile) = hover.tile
        && draft.mission().board.index(tile).is_some()
    {
        rows.push(Row::Note(playground.describe(tile), theme::TEXT));
        rows.extend(things_on(draft.mission(), tile).into_iter().take(6).map(Row::note));
        if let Some(flaw) = findings.0.iter().find(|flaw| flaw.at() == Some(tile)) {
            rows.push(warning(flaw));
        }
    }
    panel.show(rows);
}

fn things_on(mission: &Mission, tile: Pos) -> Vec<String> {
    let mut things = Vec::new();
    for (id, piece) in mission.pieces().filter(|(_, piece)| piece.at == tile) {
        things.push(match piece.arrives {
            Some(round) => format!("{} {id}, arrives in round {round}", piece.kind.name),
            None => format!("{} {id}", piece.kind.name),
        });
    }
    for item in mission.items.iter().filter(|item| item.at == tile) {
        things.push(Tool::Item(item.kind.clone()).label());
    }
    for door in &mission.doors {
        if door.lock.is_some() && door.between.contains(&tile) {
            things.push(Tool::Door { lock: door.lock.clone(), open: door.open }.label());
        }
    }
    things
}
