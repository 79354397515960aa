//! A campaign's story between its missions: the opening, the turn before an act, and the epilogue.

use bevy::prelude::*;
use flagstone_files::Chapter;
use flagstone_text::{Phrase, Separator, phrase};

use super::missions;
use crate::{
    play::campaign::CurrentCampaign,
    ui::{
        callback::Callback,
        dialog::Dialog,
        row::{Choice, Row},
    },
    view::places::vignette::vignette,
};

/// In tiles.
const PICTURE_WIDTH: i32 = 13;

/// The briefing of `chapter`, after whatever the campaign has to tell before it.
pub(super) fn lead_into(chapter: Chapter, back: Callback) -> Callback {
    Callback::new(move |world| {
        let current_campaign = world.resource::<CurrentCampaign>();
        let briefing = missions::brief_chapter(chapter.clone(), back.clone());
        let text = opening_of(current_campaign, &chapter);
        if text.is_empty() {
            return briefing.run(world);
        }
        let title = chapter.act.as_ref().unwrap_or(&current_campaign.campaign.manifest().name);
        let dialog = page(
            current_campaign,
            Phrase::authored(title),
            &chapter,
            text,
            Choice::new(phrase!("go-on"), briefing),
        );
        world.insert_resource(dialog.on_escape(back.clone()));
    })
}

/// The first mission has the campaign's own opening as well.
pub(super) fn opening_of(current_campaign: &CurrentCampaign, chapter: &Chapter) -> Phrase {
    let is_first = current_campaign.chapters().first() == Some(chapter);
    let of_campaign = if is_first { &current_campaign.campaign.manifest().opening } else { "" };
    Phrase::list(
        [of_campaign, &chapter.opening].map(|text| Phrase::authored(text.trim())),
        Separator::Line,
    )
}

/// None for a campaign that has no ending.
pub(super) fn epilogue(current_campaign: &CurrentCampaign, then: Callback) -> Option<Callback> {
    let (ending, last) = (
        current_campaign.campaign.manifest().ending.clone(),
        current_campaign.chapters().last()?.clone(),
    );
    (!ending.is_empty()).then(|| {
        Dialog::show(move |world| {
            let end = Choice::new(phrase!("the-end"), then.clone());
            page(world.resource(), phrase!("epilogue"), &last, Phrase::authored(&ending), end)
                .on_escape(then.clone())
        })
    })
}

fn page(
    current_campaign: &CurrentCampaign,
    title: Phrase,
    place: &Chapter,
    text: Phrase,
    answer: Choice,
) -> Dialog {
    let mut rows = Vec::new();
    // Why a mission cannot be read is told at its briefing.
    if let Ok(opened) = current_campaign.campaign.mission(place, &default()) {
        rows.push(Row::Collage(vignette(opened.mission(), PICTURE_WIDTH)));
    }
    rows.push(Row::text(text));
    let title = Row::Title(title.shortened(60));
    Dialog::new([title]).list(rows).with([Row::Buttons(vec![answer])]).wide()
}
