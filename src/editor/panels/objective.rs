//! The rows of an objective and its parts, the mission's own or a scene's.

use crate::editor::panels::form::indented;
use flagstone_rules::{Mission, Objective, ObjectivePart, Requirement, Side};
use flagstone_text::{Phrase, phrase};

use super::form::{Form, piece_options};
use crate::ui::row::{Choice, Row};

const FIRST_ROUNDS: u32 = 10;

/// Whose objective it is.
#[derive(Clone, Copy)]
pub(super) enum Owner {
    Mission,
    Scene(usize),
}

impl Owner {
    fn read(self, mission: &Mission) -> (Option<Objective>, &[ObjectivePart]) {
        match self {
            Self::Mission => (mission.objective, &mission.objective_parts),
            Self::Scene(index) => {
                (mission.story[index].objective, &mission.story[index].objective_parts)
            }
        }
    }

    fn parts(self, mission: &mut Mission) -> &mut Vec<ObjectivePart> {
        match self {
            Self::Mission => &mut mission.objective_parts,
            Self::Scene(index) => &mut mission.story[index].objective_parts,
        }
    }

    /// An objective that gets parts has what it was as its first.
    pub(super) fn set(self, mission: &mut Mission, objective: Option<Objective>) {
        let old = match self {
            Self::Mission => std::mem::replace(&mut mission.objective, objective),
            Self::Scene(index) => std::mem::replace(&mut mission.story[index].objective, objective),
        };
        let parts = self.parts(mission);
        if !objective.is_some_and(Objective::has_parts) {
            parts.clear();
        } else if parts.is_empty() {
            let first = old.filter(|old| !old.has_parts()).unwrap_or(Objective::DefeatAll);
            parts.push(ObjectivePart::new(Requirement::Objective(first)));
        }
    }
}

/// `current` gives a survival its rounds.
fn plain_options(mission: &Mission, current: Option<Objective>) -> Vec<(Phrase, Objective)> {
    let rounds = if let Some(Objective::Survive(rounds)) = current { rounds } else { FIRST_ROUNDS };
    let mut options = vec![
        (phrase!("defeat-all"), Objective::DefeatAll),
        (phrase!("reach-an-exit"), Objective::Exit),
        (phrase!("collect-everything"), Objective::Collect),
        (phrase!("survive"), Objective::Survive(rounds)),
    ];
    let enemies = piece_options(mission).into_iter().filter(|(_, id)| id.side() == Side::Enemies);
    options
        .extend(enemies.map(|(name, id)| (phrase!("defeat-named", name), Objective::Defeat(id))));
    options
}

pub(super) fn rows(form: &Form, mission: &Mission, owner: Owner) -> Vec<Row> {
    let (current, parts) = owner.read(mission);
    let none = if matches!(owner, Owner::Mission) {
        phrase!("kill-all-or-roam")
    } else {
        phrase!("stays-as-it-is")
    };
    let mut options = vec![
        (none, None),
        (phrase!("all-of-several"), Some(Objective::AllOf)),
        (phrase!("any-of-several"), Some(Objective::AnyOf)),
    ];
    options.extend(plain_options(mission, current).into_iter().map(|(name, it)| (name, Some(it))));
    let mut rows =
        vec![form.choice(phrase!("objective"), &current, options, move |mission, it| {
            owner.set(mission, it)
        })];
    if let Some(Objective::Survive(rounds)) = current {
        rows.push(form.number(phrase!("rounds"), rounds, 1, move |mission, rounds| {
            owner.set(mission, Some(Objective::Survive(rounds)))
        }));
    }
    if current.is_some_and(Objective::has_parts) {
        for index in 0..parts.len() {
            rows.extend(part_rows(form, mission, owner, index));
        }
        let exit = ObjectivePart::new(Requirement::Objective(Objective::Exit));
        let add = form.edit(move |mission| owner.parts(mission).push(exit.clone()));
        let remove = form.edit(move |mission| _ = owner.parts(mission).pop());
        rows.push(Row::Buttons(vec![
            Choice::new(phrase!("add-a-part"), add)
                .enabled(parts.len() < ObjectivePart::MAX_IN_AN_OBJECTIVE),
            Choice::new(phrase!("drop-the-last"), remove).enabled(parts.len() > 1),
        ]));
    }
    rows
}

fn part_rows(form: &Form, mission: &Mission, owner: Owner, index: usize) -> Vec<Row> {
    let part = &owner.read(mission).1[index];
    let set = move |mission: &mut Mission, requirement| {
        owner.parts(mission)[index].requirement = requirement
    };
    let (plain, name) = match &part.requirement {
        Requirement::Objective(plain) => (Some(*plain), "done"),
        Requirement::Flag(name) | Requirement::Carry(name) => (None, name.as_str()),
        _ => (None, ""),
    };
    let mut options = vec![
        (phrase!("a-flag-is-set"), Requirement::Flag(name.to_lowercase())),
        (phrase!("an-item-is-carried"), Requirement::Carry(name.to_owned())),
    ];
    options.extend(
        plain_options(mission, plain)
            .into_iter()
            .map(|(name, it)| (name, Requirement::Objective(it))),
    );
    let mut rows = vec![form.choice(
        phrase!("part-number", number = index + 1),
        &part.requirement,
        options,
        set,
    )];
    rows.extend(match part.requirement {
        Requirement::Objective(Objective::Survive(rounds)) => {
            Some(form.number(indented(phrase!("rounds")), rounds, 1, move |mission, rounds| {
                set(mission, Requirement::Objective(Objective::Survive(rounds)))
            }))
        }
        Requirement::Flag(_) => Some(form.name(
            indented(phrase!("flag")),
            name,
            phrase!("flag-that-scene-sets"),
            move |mission, name| set(mission, Requirement::Flag(name.to_lowercase())),
        )),
        Requirement::Carry(_) => Some(form.name(
            indented(phrase!("item")),
            name,
            phrase!("keys-name-or-items-label"),
            move |mission, name| set(mission, Requirement::Carry(name)),
        )),
        _ => None,
    });
    rows.push(form.text(
        indented(phrase!("words")),
        &part.words,
        phrase!("what-player-is-told"),
        move |mission, text| {
            text.clone_into(&mut owner.parts(mission)[index].words);
            Ok(())
        },
    ));
    rows
}
