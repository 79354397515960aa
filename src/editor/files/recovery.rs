//! Keeping unsaved work on the disk, and offering it at the next start.

use std::sync::{Arc, Mutex};

use bevy::prelude::*;
use flagstone_files::{DraftFile, Unsaved};
use flagstone_text::{cause, phrase};

use crate::{
    base::{file_writer::FileWriter, folders::Folders, screen::Screen, stage::Stage},
    editor::draft::document::Draft,
    play::mission_art::ArtCarrier,
    ui::{
        callback::Callback,
        dialog::{Dialog, go_to},
        notice::Notice,
        row::{Choice, Row},
    },
};

pub(crate) fn plugin(app: &mut App) {
    let file = DraftFile::new(&app.world().resource::<Folders>().drafts());
    app.insert_resource(Kept::new(file));
    app.add_systems(
        Update,
        keep.run_if(resource_exists_and_changed::<Draft>).in_set(Stage::Describe),
    );
    // A draft is closed or replaced only once its author has saved it or given it up.
    app.add_observer(|_: On<Discard, Draft>, kept: Res<Kept>, file_writer: Res<FileWriter>| {
        kept.clear(&file_writer)
    });
}

#[derive(Resource, Clone)]
struct Kept(Arc<Mutex<SpareCopy>>);

struct SpareCopy {
    file: DraftFile,
    art: ArtCarrier,
}

impl Kept {
    fn new(file: DraftFile) -> Self {
        Self(Arc::new(Mutex::new(SpareCopy { file, art: ArtCarrier::default() })))
    }

    fn clear(&self, file_writer: &FileWriter) {
        file_writer.write(&self.0, |copy| {
            copy.file.clear();
            Ok(())
        });
    }
}

fn keep(draft: Res<Draft>, kept: Res<Kept>, file_writer: Res<FileWriter>) {
    let Some(mut work) = draft.unsaved_work() else { return kept.clear(&file_writer) };
    file_writer.write(&kept.0, move |copy| {
        copy.art.carry(&mut work.mission);
        copy.file.write(&work).map_err(|error| {
            cause!("no-spare-copy-of-your", "No spare copy of your work is kept. {error}", error)
        })
    });
}

/// Asks about each draft that an earlier run left, and then goes on to `then`.
pub(crate) fn offer_recovery(then: Callback) -> Callback {
    Callback::new(move |world| {
        let mut next = then.clone();
        for file in DraftFile::left_in(&world.resource::<Folders>().drafts()).into_iter().rev() {
            match file.read() {
                Ok(work) => next = offer(Kept::new(file), work, next),
                Err(error) => _ = world.write_message(Notice::problem(error)),
            }
        }
        next.run(world);
    })
}

fn offer(kept: Kept, work: Unsaved, then: Callback) -> Callback {
    let name: String = work.mission.name.chars().take(60).collect();
    let unwanted = kept.clone();
    let discard = Callback::new(move |world| unwanted.clear(world.resource())).then(then.clone());
    let recover = Callback::new(move |world| {
        world.insert_resource(Draft::recovered(work.clone()));
        world.insert_resource(kept.clone());
    });
    let dialog = Dialog::new([
        Row::title(phrase!("unsaved-work")),
        Row::text(phrase!("had-not-been-saved-when", name)),
        Row::Buttons(vec![
            Choice::new(phrase!("recover"), recover.then(go_to(Screen::Editor))),
            Choice::new(phrase!("later"), then.clone()),
            Choice::new(phrase!("discard"), discard),
        ]),
    ])
    .on_escape(then);
    Dialog::show(move |_| dialog.clone())
}
