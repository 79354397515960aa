//! A campaign as files to hand on: its manifest, its missions and their art, and nothing else.

use std::path::Path;

use super::read::Campaign;
use crate::io::message_file;
use crate::{
    art,
    import::options::ReadOptions,
    io::{
        archive::{self, Entry},
        error::FileError,
        store::{self, Existing},
    },
    mission::{manifest::Manifest, write::mission_text},
    open::own_art::load_art,
};

impl Campaign {
    /// Writes it as one zip file, and returns warnings. A file there that is no zip is left alone.
    pub fn pack(&self, path: &Path) -> Result<Vec<FileError>, FileError> {
        let (mut entries, warnings) = mission_entries(self)?;
        entries.insert(0, manifest_entry(self.manifest()));
        let check = |path: &Path| Self::open(path).map(drop);
        store::write(path, &archive::pack(path, &entries)?, Existing::Protect, check)?;
        Ok(warnings)
    }
}

pub(super) fn manifest_entry(manifest: &Manifest) -> Entry {
    (Manifest::FILE.to_owned(), manifest.text().into_bytes())
}

/// The missions and their art, with warnings of whatever is left out.
pub(super) fn mission_entries(
    campaign: &Campaign,
) -> Result<(Vec<Entry>, Vec<FileError>), FileError> {
    let (mut entries, mut warnings) = (Vec::new(), campaign.warnings().to_vec());
    for chapter in &campaign.manifest().chapters {
        let mut opened = campaign.mission(chapter, &ReadOptions::default())?;
        if let Some(mut named) = opened.mission().scenery.art.clone() {
            let packed =
                load_art(&named).and_then(|art| art::file::to_bytes(named.file.as_ref(), &art));
            let name = format!("{}.{}", chapter.id(), art::file::EXTENSION);
            match packed {
                Ok(bytes) => {
                    let folder =
                        &chapter.file[..chapter.file.rfind('/').map_or(0, |slash| slash + 1)];
                    entries.push((format!("{folder}{name}"), bytes));
                    (named.file, named.level) = (name, None);
                    opened.replace_art(Ok(named));
                }
                Err(cause) => opened.replace_art(Err(cause)),
            }
        }
        warnings.extend_from_slice(opened.warnings());
        let text = mission_text(opened.mission(), opened.mission_source());
        entries.push((chapter.file.clone(), text.into_bytes()));
    }
    art::file::share_pictures(&mut entries)?;
    for file in campaign.message_files() {
        let file = file?;
        let name = file.path().file_name().unwrap_or_default().display();
        let is_loose =
            file.path().parent().is_some_and(|folder| folder.ends_with(message_file::FOLDER));
        let folder = if is_loose { String::new() } else { format!("{}/", file.language()) };
        entries.push((format!("{}/{folder}{name}", message_file::FOLDER), file.text().into()));
    }
    Ok((entries, warnings))
}
