//! The editor's sidebar, and the note on the tile under the cursor.

use bevy::{ecs::system::SystemParam, prelude::*};
use flagstone_rules::{Flaw, Mission, Pos};
use flagstone_text::{MessageId, Phrase, ToPhrase, phrase};

use super::{inspector, properties, story};
use crate::ui::key_bar::Gestures;
use crate::{
    base::{
        actions::{bindings::Bindings, table::Action},
        screen::Screen,
        stage::Stage,
    },
    editor::{
        draft::{document::Draft, findings::Findings, state::is_editing},
        playground::{
            routes::{Explores, Playground},
            trial::Trial,
        },
        tools::{
            brush::{Brush, Mode},
            palette,
            selection::Selection,
            tool::Tool,
            unseen::ShowLevels,
            wiring::Wiring,
        },
    },
    play::{overlays::Distances, picking::Hover},
    ui::{
        art::picture::Picture,
        callback::Callback,
        dialog::Dialog,
        frame::{Details, spawn_details, spawn_frame},
        key_bar::Toolbar,
        layout::WindowLayout,
        panel::Panel,
        row::{Choice, Row, unlisted},
        theme::{self, Palette},
    },
};

const FINDINGS_LISTED: usize = 2;

const GESTURES: Gestures = &[
    (MessageId::new("drag"), MessageId::new("paint-key")),
    (MessageId::new("right-click"), MessageId::new("erase-key")),
];

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(OnEnter(Screen::Editor), |mut commands: Commands| {
        let sidebar = spawn_frame(&mut commands, Screen::Editor, GESTURES);
        commands.entity(sidebar).insert((Panel::default(), Sidebar));
        spawn_details(&mut commands, Screen::Editor);
    });
    app.add_systems(
        Update,
        (describe, fill_toolbar, describe_tile)
            .run_if(is_editing)
            .in_set(Stage::Describe)
            .after(Explores),
    );
}

#[derive(Component)]
struct Sidebar;

/// What is in the author's hand.
#[derive(SystemParam)]
struct EditorTools<'w> {
    brush: Res<'w, Brush>,
    selection: Res<'w, Selection>,
    wiring: Res<'w, Wiring>,
    levels: Res<'w, ShowLevels>,
    bindings: Res<'w, Bindings>,
}

/// What the game says of the draft.
#[derive(SystemParam)]
struct DraftReports<'w> {
    findings: Res<'w, Findings>,
    trial: Option<Res<'w, Trial>>,
    colours: Res<'w, Palette>,
}

fn describe(
    mut panel: Single<&mut Panel, With<Sidebar>>,
    draft: Res<Draft>,
    hand: EditorTools,
    verdicts: DraftReports,
    distances: Res<Distances>,
    playground: Res<Playground>,
    layout: Res<WindowLayout>,
) {
    let name: String = draft.mission().name.chars().take(40).collect();
    let mut rows = vec![
        Row::Heading(Phrase::verbatim(if draft.is_unsaved() {
            format!("{name} •")
        } else {
            name
        })),
        Row::ButtonLine(vec![
            Choice::action(phrase!("file"), Action::Menu),
            Choice::new(phrase!("mission"), Dialog::show(properties::menu)),
            Choice::action(phrase!("undo"), Action::UndoEdit).enabled(draft.can_undo()),
            Choice::action(phrase!("redo"), Action::RedoEdit).enabled(draft.can_redo()),
        ]),
        palette::mode_row(&hand.brush, &hand.bindings),
    ];
    rows.push(Row::List(match hand.brush.mode {
        Mode::Select => story::scene_rows(&hand.wiring, draft.mission())
            .unwrap_or_else(|| inspector::rows::of(hand.selection.selected, draft.mission())),
        _ => palette::page_rows(&hand.brush, &hand.bindings, draft.mission()),
    }));
    rows.extend(finding_rows(&verdicts.findings.0, &verdicts.colours));
    rows.extend(verdicts.trial.iter().flat_map(|trial| trial.rows()));
    rows.push(Row::ButtonLine(vec![
        Choice::action(phrase!("play-test"), Action::PlayTest),
        Choice::action(phrase!("try-it"), Action::TryIt)
            .tip(Action::TryIt.entry().help.map(Phrase::from).unwrap_or_default()),
        Choice::new(
            phrase!("levels"),
            Callback::update(|levels: &mut ShowLevels| levels.0 = !levels.0),
        )
        .on(hand.levels.0)
        .tip(phrase!("draw-what-easy-and-hard")),
    ]));
    rows.push(Row::ButtonLine(vec![
        Choice::action(Phrase::verbatim("123"), Action::Numbers).on(distances.0.numbers),
        Choice::action(phrase!("heat"), Action::Heat).on(distances.0.heat),
        Choice::action(phrase!("routes"), Action::AllRoutes).on(playground.shows_all_routes),
        Choice::action(phrase!("watch-search"), Action::Search).on(playground.wave.is_some()),
    ]));
    if layout.finger.is_some() {
        // The toolbar has File, Undo and Redo.
        rows[1] = Row::button(phrase!("mission"), Dialog::show(properties::menu));
    }
    if layout.is_upright {
        // Only a few rows are in view, so the tools come first.
        rows[..4].reverse();
    }
    let is_cramped = layout.is_small || layout.finger.is_some();
    panel.show(if is_cramped { vec![Row::List(unlisted(&rows))] } else { rows });
}

fn fill_toolbar(draft: Res<Draft>, mut toolbar: ResMut<Toolbar>) {
    toolbar.0 = vec![
        Choice::action(phrase!("file"), Action::Menu),
        Choice::action(phrase!("undo"), Action::UndoEdit).enabled(draft.can_undo()),
        Choice::action(phrase!("redo"), Action::RedoEdit).enabled(draft.can_redo()),
        Choice::action(phrase!("play-test"), Action::PlayTest),
    ];
}

fn finding_rows(findings: &[Flaw], palette: &Palette) -> Vec<Row> {
    if findings.is_empty() {
        return vec![Row::Marked(
            Picture::Tick,
            phrase!("no-problems-found"),
            palette.good.lighter(0.1),
        )];
    }
    let warning = |flaw: &Flaw| Row::warning(flaw.to_phrase());
    let mut rows: Vec<_> = findings.iter().take(FINDINGS_LISTED).map(warning).collect();
    if findings.len() > FINDINGS_LISTED {
        rows.push(Row::note(phrase!("and-more", count = findings.len() - FINDINGS_LISTED)));
    }
    rows
}

fn describe_tile(
    mut panel: Single<&mut Panel, With<Details>>,
    hover: Res<Hover>,
    draft: Res<Draft>,
    playground: Res<Playground>,
    findings: Res<Findings>,
) {
    let mut phrases = Vec::new();
    if let Some(tile) = hover.tile
        && draft.mission().board.index(tile).is_some()
    {
        phrases.push((playground.describe(tile), theme::TEXT));
        let things = things_on(draft.mission(), tile).into_iter().take(6);
        phrases.extend(things.map(|thing| (thing, theme::DIM)));
        let flaw = findings.0.iter().find(|flaw| flaw.at() == Some(tile));
        phrases.extend(flaw.map(|flaw| (flaw.to_phrase(), theme::GOLD)));
    }
    panel.show(vec![Row::Phrases(phrases)]);
}

fn things_on(mission: &Mission, tile: Pos) -> Vec<Phrase> {
    let mut things = Vec::new();
    for (id, piece) in mission.pieces().filter(|(_, piece)| piece.at == tile) {
        let name = Phrase::authored(piece.shown_name());
        things.push(match piece.arrives {
            Some(round) => phrase!("arrives-in-round", name, id, round),
            None => phrase!("piece-with-id", name, id),
        });
    }
    for item in mission.items.iter().filter(|item| item.at == tile) {
        let tool = Tool::Item(item.kind.clone());
        things.push(phrase!("tool-and-tip", label = tool.label(), tip = tool.tip()));
    }
    for door in &mission.doors {
        if door.lock.is_some() && door.between.contains(&tile) {
            let tool = Tool::Door { lock: door.lock.clone(), open: door.open };
            things.push(phrase!("tool-and-tip", label = tool.label(), tip = tool.tip()));
        }
    }
    things
}
