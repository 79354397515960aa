//! Spending the stars that goals have earned.

use bevy::prelude::*;
use flagstone_files::Progress;
use flagstone_rules::Upgrade;

use crate::{
    play::campaign::Journey,
    ui::{
        callback::Callback,
        dialog::Dialog,
        notice::Notice,
        row::{Choice, Row},
    },
    view::catalogue,
};

/// The stars that no upgrade has taken.
pub(super) fn spare_stars(journey: &Journey) -> usize {
    journey.goals_met() - journey.upgrades().len() * Progress::PRICE
}

pub(super) fn show(back: Callback) -> Callback {
    Dialog::show(move |world| {
        let (journey, here) = (world.resource::<Journey>(), show(back.clone()));
        let spare = spare_stars(journey);
        let note = format!(
            "Each goal that you meet is a star, and an upgrade takes {}. Hand one back at any time. You have {spare} to spend.",
            Progress::PRICE
        );
        let mut rows = vec![Row::title("Upgrades"), Row::note(note)];
        for &upgrade in Upgrade::ALL {
            let ((name, meaning), is_on) =
                (catalogue::upgrade(upgrade), journey.upgrades().contains(&upgrade));
            let choice =
                Choice::new(format!("{name}: {meaning}"), toggle(upgrade).then(here.clone()));
            rows.push(Row::Switch(choice.on(is_on)));
        }
        Dialog::new(rows).wide().back(back.clone())
    })
}

fn toggle(upgrade: Upgrade) -> Callback {
    Callback::new(move |world| {
        world.resource_scope(|world, mut journey: Mut<Journey>| {
            let before = journey.upgrades();
            let notice = match journey.update(|progress| progress.toggle_upgrade(upgrade)) {
                Err(error) => Notice::problem(error),
                Ok(()) if journey.upgrades() == before => Notice::brief("Not enough stars."),
                Ok(()) => return,
            };
            world.write_message(notice);
        });
    })
}
