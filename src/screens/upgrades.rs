//! Spending the stars that goals have earned.

use bevy::prelude::*;
use flagstone_files::{Progress, kinds};
use flagstone_rules::{Placement, Upgrade};
use flagstone_text::phrase;

use crate::{
    play::campaign::CurrentCampaign,
    ui::{
        callback::Callback,
        dialog::Dialog,
        notice::Notice,
        row::{Card, Choice, Row},
        theme,
    },
    view::{catalogue, looks::picture_of_kind},
};

const MOST_ON_OFFER: usize = 3;

/// The stars that no upgrade has taken.
pub(super) fn spare_stars(current_campaign: &CurrentCampaign) -> usize {
    current_campaign.goals_met() - current_campaign.upgrades().len() * Progress::PRICE
}

pub(super) fn show(back: Callback) -> Callback {
    Dialog::show(move |world| {
        let (current_campaign, here) = (world.resource::<CurrentCampaign>(), show(back.clone()));
        let spare = spare_stars(current_campaign);
        let note = phrase!("each-goal-that-you-meet", price = Progress::PRICE, spare);
        let mut rows = vec![Row::title(phrase!("upgrades")), Row::note(note)];
        for &upgrade in Upgrade::ALL {
            let is_on = current_campaign.upgrades().contains(&upgrade);
            let choice = Choice::new(
                catalogue::explained(catalogue::upgrade(upgrade)),
                toggle(upgrade).then(here.clone()),
            );
            rows.push(Row::Switch(choice.on(is_on)));
        }
        Dialog::new(rows).wide().back(back.clone())
    })
}

/// After a victory: a few upgrades to take at once if the stars buy one, or else how many are missing.
pub(super) fn offer(
    current_campaign: &CurrentCampaign,
    party: &[Placement],
    here: Callback,
) -> Vec<Row> {
    let (spare, owned) = (spare_stars(current_campaign), current_campaign.upgrades());
    let mut on_offer: Vec<_> =
        Upgrade::ALL.iter().copied().filter(|it| !owned.contains(it)).collect();
    if on_offer.is_empty() || current_campaign.goals_met() == 0 {
        return Vec::new();
    }
    if spare < Progress::PRICE {
        return vec![Row::note(phrase!("stars-toward-upgrade", spare, price = Progress::PRICE))];
    }
    // Upgrades for the heroes who have just fought come first.
    on_offer.sort_by_key(|it| party.iter().all(|hero| hero.stats().ability != Some(it.ability())));
    let mut rows = vec![Row::Text(
        phrase!("stars-buy-upgrade-take-one", price = Progress::PRICE),
        theme::GOLD,
    )];
    for upgrade in on_offer.into_iter().take(MOST_ON_OFFER) {
        let (name, meaning) = catalogue::upgrade(upgrade);
        let bearer = kinds().iter().find(|kind| kind.stats.ability == Some(upgrade.ability()));
        let card = Card {
            pictures: Vec::from_iter(bearer.map(|kind| picture_of_kind(kind))),
            title: name.into(),
            detail: meaning.into(),
            ..default()
        };
        let thanks = Callback::send(Notice::brief(phrase!("the-party-has", name)));
        rows.push(card.button(thanks.then(toggle(upgrade)).then(here.clone()), false));
    }
    rows.push(Row::button(phrase!("all-upgrades"), show(here)));
    rows
}

fn toggle(upgrade: Upgrade) -> Callback {
    Callback::new(move |world| {
        world.resource_scope(|world, mut current_campaign: Mut<CurrentCampaign>| {
            let before = current_campaign.upgrades();
            let notice = match current_campaign.update(|progress| progress.toggle_upgrade(upgrade))
            {
                Err(error) => Notice::problem(error),
                Ok(()) if current_campaign.upgrades() == before => {
                    Notice::brief(phrase!("not-enough-stars"))
                }
                Ok(()) => return,
            };
            world.write_message(notice);
        });
    })
}
