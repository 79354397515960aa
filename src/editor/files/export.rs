//! Passing the draft on: as a link, or as a download.

use bevy::prelude::*;
use flagstone_files::save_mission;
use flagstone_text::{Phrase, Separator, phrase};

use crate::{
    editor::draft::document::Draft,
    play::{link, mission_art::write_art_beside},
    ui::{callback::Callback, dialog::Dialog, row::Row, sharing},
};

pub(super) fn copy_link() -> Callback {
    Callback::new(|world| {
        let mission = world.resource::<Draft>().mission();
        let has_art = mission.scenery.art.is_some();
        let link = match mission.flaws().first() {
            Some(flaw) => Err(phrase!("it-cannot-be-played-yet", flaw)),
            None => link::to_mission(mission),
        };
        let link = match link {
            Ok(link) => link,
            Err(cause) => {
                return world.insert_resource(Dialog::message(
                    phrase!("no-link"),
                    cause,
                    Dialog::close(),
                ));
            }
        };
        let advice = advice(&link, has_art);
        let copied = Dialog::message(phrase!("link-copied"), &advice, Dialog::close());
        let refused = Dialog::new([
            Row::title(phrase!("your-link")),
            Row::text(phrase!("it-could-not-be-put", advice)),
            Row::Entry(link.clone()),
        ]);
        let refused = refused.wide().back(Dialog::close());
        let show = |dialog: Dialog| Dialog::show(move |_| dialog.clone());
        sharing::copy(world, &link, show(copied), show(refused));
    })
}

fn advice(link: &str, has_art: bool) -> Phrase {
    let mut sentences = vec![match link.starts_with('#') {
        true => phrase!("paste-it-after-address"),
        false => phrase!("whoever-opens-it-can-play"),
    }];
    sentences.push(phrase!("it-has-characters", count = link.len()));
    sentences.extend(has_art.then(|| phrase!("maps-own-art-is-not")));
    Phrase::list(sentences, Separator::Sentence)
}

/// The mission's own art comes as a second file.
pub(super) fn download() -> Callback {
    sharing::download_new(|world, folder| {
        let draft = world.resource::<Draft>();
        let mut mission = draft.mission().clone();
        let path = folder.join(draft.file_name());
        write_art_beside(&mut mission, &path)?;
        save_mission(&path, &mission, draft.text()).map(drop)
    })
}
