//! The dialogs for a mission's hints, goals, upgrades and relics.

use crate::editor::panels::form::indented;
use flagstone_files::words::{self, CUES};
use flagstone_rules::{Cue, Goal, Hint, Mission, Relic, Upgrade};
use flagstone_text::{MessageId, Phrase, phrase};

use super::form::{Form, options};
use crate::{
    editor::draft::document::Draft,
    ui::{
        callback::Callback,
        dialog::Dialog,
        row::{Choice, Row},
    },
    view::{catalogue, goals},
};

const HINT_HELP: MessageId = MessageId::new("line-of-advice-it-shows");

type Rows = fn(&Form, &Mission) -> Vec<Row>;

pub(super) fn dialog(title: Phrase, rows: Rows, back: Callback) -> Callback {
    Dialog::show(move |world| {
        let form = Form { again: dialog(title.clone(), rows, back.clone()) };
        let rows = rows(&form, world.resource::<Draft>().mission());
        Dialog::new([Row::title(title.clone())]).list(rows).wide().back(back.clone())
    })
}

pub(super) fn hints(form: &Form, mission: &Mission) -> Vec<Row> {
    let mut rows = Vec::new();
    for (index, hint) in mission.hints.iter().enumerate() {
        let reword =
            form.ask(phrase!("hint"), &hint.text, HINT_HELP.into(), move |mission, text| {
                text.clone_into(&mut mission.hints[index].text);
                Ok(())
            });
        let raise = form.edit(move |mission| mission.hints.swap(index - 1, index));
        rows.push(Row::Field(
            phrase!("numbered", number = index + 1, name = hint.text),
            Phrase::EMPTY,
            vec![
                Choice::new(phrase!("edit"), reword),
                Choice::new(Phrase::verbatim("↑"), raise).enabled(index > 0),
                Choice::new(
                    phrase!("remove"),
                    form.edit(move |mission| _ = mission.hints.remove(index)),
                ),
            ],
        ));
        rows.push(form.choice(
            indented(phrase!("shown-until")),
            &hint.until,
            options(CUES),
            move |mission, cue| {
                mission.hints[index].until = cue;
            },
        ));
    }
    let add = form.ask(phrase!("hint"), "", HINT_HELP.into(), |mission, text| {
        mission.hints.push(Hint::new(text.to_owned(), Cue::Move));
        Ok(())
    });
    rows.push(Row::button(phrase!("add-a-hint"), add));
    rows
}

/// A goal of the same kind as `goal`, with `count` as its number.
fn with_count(goal: Goal, count: u32) -> Goal {
    let is_same_kind =
        |other: &Goal| std::mem::discriminant(other) == std::mem::discriminant(&goal);
    words::goals(count).into_iter().find(is_same_kind).unwrap_or(goal)
}

pub(super) fn goals(form: &Form, mission: &Mission) -> Vec<Row> {
    const FIRST_COUNT: u32 = 5;
    let mut rows = Vec::new();
    for (index, &goal) in mission.goals.iter().enumerate() {
        let remove = Choice::new(
            phrase!("remove"),
            form.edit(move |mission| _ = mission.goals.remove(index)),
        );
        rows.push(Row::Field(goals::goal(goal), Phrase::EMPTY, vec![remove]));
        if let Some((_, Some(count))) = words::spell_goal(goal) {
            rows.push(form.number(
                indented(phrase!("how-many")),
                count,
                0,
                move |mission, count| {
                    mission.goals[index] = with_count(goal, count);
                },
            ));
        }
    }
    let kinds = words::goals(FIRST_COUNT).map(|goal| (goals::goal(goal), Some(goal)));
    rows.push(form.choice(phrase!("add-a-goal"), &None, kinds.into(), |mission, goal| {
        mission.goals.extend(goal)
    }));
    rows
}

pub(super) fn upgrades(form: &Form, mission: &Mission) -> Vec<Row> {
    let mut rows = Vec::new();
    for &upgrade in Upgrade::ALL {
        rows.push(form.switch(
            catalogue::explained(catalogue::upgrade(upgrade)),
            mission.upgrades.contains(&upgrade),
            move |mission, is_on| {
                mission.upgrades.retain(|&other| other != upgrade);
                mission.upgrades.extend(is_on.then_some(upgrade));
            },
        ));
    }
    rows
}

pub(super) fn relics(form: &Form, mission: &Mission) -> Vec<Row> {
    let switch = |&relic: &Relic| {
        form.switch(
            catalogue::explained(catalogue::relic(relic)),
            mission.relics.contains(&relic),
            move |mission, is_on| {
                mission.relics.retain(|&other| other != relic);
                mission.relics.extend(is_on.then_some(relic));
            },
        )
    };
    Relic::ALL.iter().map(switch).collect()
}
