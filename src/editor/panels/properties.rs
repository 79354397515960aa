//! The dialog that sets what is not on the board.

use bevy::prelude::*;
use flagstone_rules::{Descent, Mission, Moves};
use flagstone_text::{MessageId, Phrase, phrase};

use super::{
    form::Form,
    levels, lists,
    objective::{self, Owner},
    own_kinds, scenery, story,
};
use crate::{
    base::size::parse_size,
    editor::draft::{document::Draft, region},
    ui::{
        dialog::Dialog,
        row::{Choice, Row},
    },
};

const SIZE_HELP: MessageId = MessageId::new("width-and-height-like-24x16");

pub(in crate::editor) fn menu(world: &World) -> Dialog {
    let mission = world.resource::<Draft>().mission();
    let form = Form { again: Dialog::show(menu) };
    let size = format!("{}x{}", mission.board.width(), mission.board.height());
    let mut rows = vec![
        Row::title(phrase!("mission")),
        form.text(
            phrase!("name"),
            &mission.name,
            phrase!("the-missions-title"),
            |mission, text| {
                text.clone_into(&mut mission.name);
                Ok(())
            },
        ),
        form.text(
            phrase!("briefing"),
            &mission.briefing,
            phrase!("what-player-reads-before"),
            |mission, text| {
                text.clone_into(&mut mission.briefing);
                Ok(())
            },
        ),
        form.text(phrase!("size"), &size, SIZE_HELP.into(), |mission, text| {
            region::resize(mission, parse_size(text)?)
        }),
    ];
    rows.extend(objective::rows(&form, mission, Owner::Mission));
    let list = |title: Phrase, count: usize, rows| {
        Choice::new(
            phrase!("list-with-count", title, count),
            lists::dialog(title, rows, form.again.clone()),
        )
    };
    rows.extend([
        form.switch(
            phrase!("eight-directions"),
            mission.moves == Moves::Eight,
            |mission, is_on| {
                mission.moves = if is_on { Moves::Eight } else { Moves::Four };
            },
        ),
        form.switch(phrase!("fog"), mission.fog, |mission, is_on| mission.fog = is_on),
        form.switch(phrase!("brisk-turns-end-by-themselves"), mission.brisk, |mission, is_on| {
            mission.brisk = is_on
        }),
        Row::Buttons(vec![
            Choice::new(phrase!("place"), scenery::show(form.again.clone())),
            list(phrase!("story"), mission.story.len(), story::list),
            list(phrase!("hints"), mission.hints.len(), lists::hints),
            list(phrase!("goals"), mission.goals.len(), lists::goals),
        ]),
        Row::Buttons(vec![
            list(phrase!("upgrades"), mission.upgrades.len(), lists::upgrades),
            list(phrase!("relics"), mission.relics.len(), lists::relics),
            Choice::new(
                phrase!("difficulty"),
                lists::dialog(phrase!("difficulty"), levels::rows, form.again.clone()),
            ),
            Choice::new(
                phrase!(
                    "list-with-count",
                    title = phrase!("own-kinds"),
                    count = mission.kinds.len()
                ),
                own_kinds::list(form.again.clone()),
            ),
        ]),
    ]);
    rows.extend(descent_rows(&form, mission));
    Dialog::new(rows).wide().back(Dialog::close())
}

fn descent_rows(form: &Form, mission: &Mission) -> Vec<Row> {
    type Field = fn(&mut Descent) -> &mut u32;
    let mut rows = vec![form.switch(
        phrase!("floor-of-descent-winning-leads"),
        mission.descent.is_some(),
        |mission, is_on| {
            mission.descent = is_on.then_some(Descent::new(0, 1, 0));
        },
    )];
    let Some(mut descent) = mission.descent else { return rows };
    let fields: [(Phrase, u32, Field); 3] = [
        (phrase!("seed"), 0, |it| &mut it.seed),
        (phrase!("descent-floor"), 1, |it| &mut it.floor),
        (phrase!("score"), 0, |it| &mut it.score),
    ];
    for (label, least, field) in fields {
        rows.push(form.number(label, *field(&mut descent), least, move |mission, number| {
            if let Some(descent) = &mut mission.descent {
                *field(descent) = number;
            }
        }));
    }
    rows
}
