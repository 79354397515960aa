//! Choosing a PNG or an SVG for a kind of piece.

use std::{path::Path, sync::Arc};

use bevy::prelude::*;
use flagstone_files::read_kind_image;
use flagstone_rules::{KindImage, Mission};
use flagstone_text::{Phrase, ToPhrase, phrase};

use super::{
    chooser::{
        browser::{Chosen, Request},
        system,
    },
    saving::starting_folder,
};
use crate::{
    base::screen::Screen,
    editor::draft::document::Draft,
    platform::offers::Purpose,
    ui::{callback::Callback, dialog::Dialog},
};

const EXTENSIONS: &[&str] = &["png", "svg"];

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(OnExit(Screen::Editor), |mut commands: Commands| {
        commands.remove_resource::<Awaited>()
    });
}

type Give = Arc<dyn Fn(&mut Mission, KindImage) + Send + Sync>;

/// In a browser a picked file arrives later, as a drop would, so the wish is kept until one does.
#[derive(Resource, Clone)]
struct Awaited {
    give: Give,
    then: Callback,
}

impl Awaited {
    fn take(&self, world: &mut World, path: &Path) -> Result<(), Phrase> {
        let image = read_kind_image(path).map_err(|error| error.to_phrase())?;
        world.remove_resource::<Awaited>();
        world.resource_mut::<Draft>().edit(|mission| (self.give)(mission, image));
        self.then.run(world);
        Ok(())
    }
}

pub(in crate::editor) fn choose(give: Give, then: Callback) -> Callback {
    Callback::new(move |world| {
        let awaited = Awaited { give: give.clone(), then: then.clone() };
        if !world.contains_resource::<crate::platform::offers::FileDialog>() {
            world.insert_resource(awaited.clone());
        }
        let accept =
            Arc::new(move |world: &mut World, Chosen { path, .. }| awaited.take(world, &path));
        let (folder, name) = (starting_folder(world), String::new());
        system::ask(
            world,
            Request { purpose: Purpose::Open, extensions: EXTENSIONS, folder, name, accept },
        );
    })
}

/// What to do with a file that has arrived, if it is the picture that was asked for.
pub(crate) fn if_awaited(world: &mut World, path: &Path) -> Option<Callback> {
    let (awaited, path) = (world.remove_resource::<Awaited>()?, path.to_owned());
    let extension = path.extension()?;
    EXTENSIONS.iter().find(|known| extension.eq_ignore_ascii_case(known))?;
    Some(Callback::new(move |world| {
        if let Err(cause) = awaited.take(world, &path) {
            world.insert_resource(Dialog::message(
                phrase!("that-file-will-not-do"),
                cause,
                awaited.then.clone(),
            ));
        }
    }))
}
