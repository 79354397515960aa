//! Keeping the board of a game that has no file, such as a stocked map, among the player's missions.

use std::path::PathBuf;

use bevy::prelude::*;
use flagstone_files::{FileError, disk, file_stem, first_free_name, save_mission};
use flagstone_rules::Mission;
use flagstone_text::phrase;

use crate::{
    base::folders::Folders,
    play::{mission_art::write_art_beside, origin::Origin, session::Session},
    ui::{callback::Callback, notice::Notice, row::Row},
};

/// None for a game whose mission is kept already, and for a floor of a Descent.
pub(super) fn button(world: &World) -> Option<Row> {
    let session = world.get_resource::<Session>()?;
    if !matches!(session.origin, Origin::Other)
        || session.game().table().mission().descent.is_some()
    {
        return None;
    }
    Some(Row::button(phrase!("keep-as-a-mission"), Callback::new(keep)))
}

fn keep(world: &mut World) {
    let Some(session) = world.get_resource::<Session>() else { return };
    let notice = match write(session.game().table().mission().clone(), world.resource()) {
        Ok(path) => {
            let name = path.file_name().unwrap_or_default().display();
            Notice::brief(phrase!("kept-as-under-your-missions", name))
        }
        Err(error) => Notice::problem(error),
    };
    world.write_message(notice);
}

fn write(mut mission: Mission, folders: &Folders) -> Result<PathBuf, FileError> {
    let wanted = folders.missions().join(file_stem(&mission.name)).with_added_extension("toml");
    let path = first_free_name(&wanted, |path| {
        !disk::exists(path) && !disk::exists(&path.with_extension("art"))
    });
    write_art_beside(&mut mission, &path)?;
    save_mission(&path, &mission, None)?;
    Ok(path)
}
