//! The modes and the pages of tools, as buttons and as keys.

use bevy::prelude::*;
use flagstone_rules::Mission;
use flagstone_text::{Phrase, Separator, phrase};

use super::{
    brush::{Brush, Mode},
    tool::{Page, Tool},
};
use crate::{
    base::{
        actions::{bindings::Bindings, current::Actions, table::Action},
        stage::Stage,
    },
    editor::draft::{document::Draft, state::is_editing},
    ui::{
        art::picture::Picture,
        callback::Callback,
        dialog::Dialog,
        row::{Choice, Row},
    },
};

const MODES: [(Mode, Action, Picture); 6] = [
    (Mode::Pencil, Action::Pencil, Picture::Pencil),
    (Mode::Line, Action::Line, Picture::LineTool),
    (Mode::Rectangle, Action::Rectangle, Picture::RectangleTool),
    (Mode::Fill, Action::Fill, Picture::Bucket),
    (Mode::Pick, Action::Pick, Picture::Dropper),
    (Mode::Select, Action::Select, Picture::Move),
];

const PAGES: [(Page, Action); 5] = [
    (Page::Ground, Action::Ground),
    (Page::Doors, Action::Doors),
    (Page::Things, Action::Things),
    (Page::Heroes, Action::Heroes),
    (Page::Enemies, Action::Enemies),
];

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(Update, obey.run_if(is_editing).in_set(Stage::Decide));
}

fn obey(actions: Res<Actions>, draft: Res<Draft>, mut brush: ResMut<Brush>) {
    let Some(action) = actions.current() else { return };
    if let Some(&(mode, ..)) = MODES.iter().find(|(_, key, _)| *key == action) {
        brush.mode = mode;
    } else if action == Action::Erase {
        brush.switch_campaign(Tool::Erase);
    } else if let Some(&(page, _)) = PAGES.iter().find(|(_, key)| *key == action) {
        // The key of the open page steps to its next tool.
        let mut tools = page.tools(&brush.lock_name, draft.mission());
        let current =
            tools.iter().position(|tool| *tool == brush.tool).filter(|_| brush.page == page);
        let next = current.map_or(0, |index| (index + 1) % tools.len());
        brush.page = page;
        if next < tools.len() {
            brush.switch_campaign(tools.swap_remove(next));
        }
    }
}

/// A button with its action's name, whose tooltip has the key and the help.
fn labelled(action: Action, bindings: &Bindings) -> Choice {
    let entry = action.entry();
    let key = bindings.labels(action).first().map(|key| phrase!("key-is", key));
    let tip =
        Phrase::list(entry.help.map(Phrase::from).into_iter().chain(key), Separator::Sentence);
    Choice::action(entry.name, action).tip(tip)
}

pub(in crate::editor) fn mode_row(brush: &Brush, bindings: &Bindings) -> Row {
    let button = |(mode, action, picture)| {
        labelled(action, bindings).icon(picture, Color::WHITE).on(brush.mode == mode)
    };
    let mut buttons = Vec::from(MODES.map(button));
    let is_erasing = brush.tool == Tool::Erase && brush.mode != Mode::Select;
    buttons
        .push(labelled(Action::Erase, bindings).icon(Picture::Eraser, Color::WHITE).on(is_erasing));
    Row::Palette(buttons)
}

pub(in crate::editor) fn page_rows(
    brush: &Brush,
    bindings: &Bindings,
    mission: &Mission,
) -> Vec<Row> {
    let tab = |(page, action): (Page, Action)| {
        let name = action.entry().name;
        let label = match bindings.labels(action).first() {
            Some(key) => phrase!("key-and-name", key, name),
            None => name.into(),
        };
        Choice::action(label, action)
            .tip(action.entry().help.map(Phrase::from).unwrap_or_default())
            .on(brush.page == page)
    };
    let button = |tool: Tool| {
        let ((picture, tint), label, tip) = (tool.icon(), tool.label().shortened(24), tool.tip());
        let is_on = tool == brush.tool;
        let switch_campaign =
            Callback::update(move |brush: &mut Brush| brush.switch_campaign(tool.clone()));
        Choice::new(label, switch_campaign).icon(picture, tint).tip(tip).on(is_on)
    };
    let tabs = PAGES.map(tab);
    let mut rows = vec![
        Row::Buttons(tabs[..3].into()),
        Row::Buttons(tabs[3..].into()),
        Row::Palette(brush.page.tools(&brush.lock_name, mission).into_iter().map(button).collect()),
    ];
    match (brush.page, brush.arrives) {
        (Page::Doors | Page::Things, _) => {
            rows.push(Row::button(
                phrase!("lock-name-is", name = Phrase::verbatim(&brush.lock_name).shortened(12)),
                lock_name(),
            ));
        }
        (Page::Enemies, Some(round)) => {
            rows.push(Row::button(phrase!("new-ones-arrive-in-round", round), arrival()))
        }
        (Page::Enemies, None) => rows.push(Row::button(phrase!("new-ones-are-there"), arrival())),
        _ => {}
    }
    rows
}

fn lock_name() -> Callback {
    Dialog::show(|world| {
        let help = phrase!("new-keys-and-levers-work");
        let current = &world.resource::<Brush>().lock_name;
        Dialog::prompt(phrase!("lock-name"), help, current, Dialog::close(), set_lock_name)
    })
}

fn set_lock_name(world: &mut World, text: &str) -> Result<(), Phrase> {
    if text.is_empty() {
        return Err(phrase!("lock-needs-name"));
    }
    let mut brush = world.resource_mut::<Brush>();
    // The tool in hand keeps its place in the palette, under the new name.
    let tools = |brush: &Brush| brush.page.tools(&brush.lock_name, &Mission::default());
    let place = tools(&brush).iter().position(|tool| *tool == brush.tool);
    brush.lock_name = text.to_lowercase();
    if let Some(place) = place {
        brush.tool = tools(&brush).swap_remove(place);
    }
    Ok(())
}

fn arrival() -> Callback {
    Dialog::show(|world| {
        let current = world.resource::<Brush>().arrives.map(|round| round.to_string());
        let help = phrase!("round-in-which-new-enemies");
        Dialog::prompt(
            phrase!("arrival"),
            help,
            &current.unwrap_or_default(),
            Dialog::close(),
            set_arrival,
        )
    })
}

fn set_arrival(world: &mut World, text: &str) -> Result<(), Phrase> {
    world.resource_mut::<Brush>().arrives = match text.parse() {
        Ok(round @ 1..) => Some(round),
        _ if text.is_empty() => None,
        _ => return Err(phrase!("expected-whole-number-from-1")),
    };
    Ok(())
}
