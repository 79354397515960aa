//! Arranging the missions of a folder as a campaign, playing it and exporting it. Each change is saved at once.

use crate::base::folders::shown_path;
use crate::editor::panels::form::indented;
use std::{
    collections::BTreeSet,
    path::{Path, PathBuf},
    sync::Arc,
};

use bevy::prelude::*;
use flagstone_files::{Campaign, Chapter, FileError, Manifest, disk};
use flagstone_rules::SceneEffect;
use flagstone_text::{Phrase, Separator, ToPhrase, phrase};

use super::{
    chooser::{
        browser::{Chosen, Request},
        system,
    },
    saving::{self, once_work_is_safe},
};
use crate::{
    base::folders::{Folders, files_in},
    editor::draft::document::Draft,
    platform::offers::Purpose,
    ui::{
        callback::Callback,
        dialog::Dialog,
        row::{Choice, Row},
        sharing::{download, has_transfers},
    },
};

/// The characters of a text that its row shows.
const LONGEST_SHOWN: usize = 32;
const UNTITLED: &str = "Untitled campaign";

#[derive(Clone)]
struct CampaignEditor {
    folder: PathBuf,
}

pub(super) fn arrange(folder: PathBuf) -> Callback {
    CampaignEditor { folder }.show()
}

/// Leaves the editor for the map of the campaign at this path.
#[derive(Event)]
pub(crate) struct PlayCampaign(pub(crate) PathBuf);

/// Asks for a name, and makes a folder with a first mission in it.
pub(super) fn create() -> Callback {
    let submit = |world: &mut World, name: &str| {
        let folder = world.resource::<Folders>().missions().join(Manifest::id_for(name));
        if Manifest::id_for(name).is_empty() {
            return Err(phrase!("a-campaign-needs-a-name"));
        }
        if disk::exists(&folder) {
            return Err(phrase!("exists-already", path = shown_path(&folder)));
        }
        let campaign_editor = CampaignEditor { folder };
        campaign_editor
            .save(|manifest| name.clone_into(&mut manifest.name))
            .map_err(|error| error.to_phrase())?;
        campaign_editor.new_mission().run(world);
        Ok(())
    };
    let help = phrase!("it-gets-folder");
    let prompt =
        Dialog::prompt(phrase!("the-new-campaigns-name"), help, "", Dialog::close(), submit);
    Dialog::show(move |_| prompt.clone())
}

impl CampaignEditor {
    /// Saves a blank mission as the campaign's last, which waits for the one before, and opens it.
    fn new_mission(&self) -> Callback {
        let this = self.clone();
        Callback::new(move |world| {
            let files = (1..).map(|number| this.folder.join(format!("mission-{number}.toml")));
            let path = files.into_iter().find(|path| !disk::exists(path)).unwrap_or_default();
            let mut draft = Draft::for_new_file(path.clone());
            // A campaign's missions share their cast.
            let kinds = world.resource::<Draft>().mission().kinds.clone();
            if !this.read().is_ok_and(|manifest| manifest.chapters.is_empty()) {
                draft.edit(|mission| mission.kinds = kinds);
            }
            let add = |manifest: &mut Manifest| {
                let mut chapter = Chapter::new(file_name(&path));
                chapter.after.extend(manifest.chapters.last().map(|last| last.id().to_owned()));
                manifest.chapters.push(chapter);
            };
            match draft.save(&path).and_then(|()| this.save(add)) {
                Ok(()) => {
                    world.insert_resource(draft);
                    Dialog::close().run(world);
                }
                Err(error) => {
                    world.insert_resource(Dialog::message(phrase!("not-saved"), error, this.show()))
                }
            }
        })
    }

    fn open_mission(&self, chapter: &Chapter) -> Callback {
        let (this, path) = (self.clone(), self.folder.join(&chapter.file));
        Callback::new(move |world| match saving::read(&path) {
            Ok(opened) => {
                world.insert_resource(Draft::opened(opened, &path));
                Dialog::close().run(world);
            }
            Err(error) => {
                world.insert_resource(Dialog::message(phrase!("not-opened"), error, this.show()))
            }
        })
    }
    fn file(&self) -> PathBuf {
        self.folder.join(Manifest::FILE)
    }

    fn read(&self) -> Result<Manifest, FileError> {
        if disk::exists(&self.file()) {
            return Manifest::read(&self.file());
        }
        let mut manifest = Manifest::default();
        manifest.name = UNTITLED.to_owned();
        Ok(manifest)
    }

    fn show(&self) -> Callback {
        let this = self.clone();
        Dialog::show(move |_| match this.read() {
            Ok(manifest) => this.dialog(&manifest),
            Err(error) => {
                Dialog::message(phrase!("campaign-cannot-be-read"), error, Dialog::close())
            }
        })
    }

    /// A mission waits only for those before it. A new campaign gets a random id, which no other
    /// author's shares. It then stays, so that players keep their progress.
    fn save(&self, change: impl FnOnce(&mut Manifest)) -> Result<(), FileError> {
        let mut manifest = self.read()?;
        let is_new = manifest.id.is_empty()
            || (manifest.id == Manifest::id_for(UNTITLED)
                && !disk::exists(&self.zip_of(&manifest)));
        if is_new {
            manifest.id = format!("campaign-{:016x}", rand::random::<u64>());
        }
        change(&mut manifest);
        let mut earlier = Vec::new();
        for chapter in &mut manifest.chapters {
            chapter.after.retain(|id| earlier.contains(id));
            earlier.push(chapter.id().to_owned());
        }
        manifest.write(&self.file())
    }

    fn edit(&self, change: impl Fn(&mut Manifest) + Send + Sync + 'static) -> Callback {
        let this = self.clone();
        Callback::new(move |world| match this.save(&change) {
            Ok(()) => this.show().run(world),
            Err(error) => {
                world.insert_resource(Dialog::message(phrase!("not-saved"), error, this.show()))
            }
        })
    }

    fn ask(
        &self,
        title: Phrase,
        value: &str,
        set: impl Fn(&mut Manifest, &str) + Send + Sync + 'static,
    ) -> Callback {
        let this = self.clone();
        let submit = move |world: &mut World, text: &str| {
            this.save(|manifest| set(manifest, text)).map_err(|error| error.cause_phrase())?;
            this.show().run(world);
            Ok(())
        };
        let prompt =
            Dialog::prompt(title, phrase!("it-shows-on-campaigns-map"), value, self.show(), submit);
        Dialog::show(move |_| prompt.clone())
    }

    fn zip_of(&self, manifest: &Manifest) -> PathBuf {
        self.folder.join(format!("{}.zip", Manifest::id_for(&manifest.name)))
    }

    /// Asks about unsaved edits, which the zip would lack, and then where to write it.
    fn export(&self, manifest: &Manifest) -> Callback {
        let (this, choose) = (self.clone(), self.choose_zip(manifest));
        Callback::new(move |world| {
            if !world.resource::<Draft>().is_unsaved() {
                return choose.run(world);
            }
            let answers = [
                Choice::new(phrase!("save"), saving::save(choose.clone())),
                Choice::new(phrase!("export-without-them"), choose.clone()),
                Choice::new(phrase!("cancel"), this.show()),
            ];
            let text = phrase!("mission-in-editor-has-changes");
            world.insert_resource(
                Dialog::question(phrase!("save-first"), text, answers).on_escape(this.show()),
            );
        })
    }

    /// A browser puts it among the downloads.
    fn choose_zip(&self, manifest: &Manifest) -> Callback {
        let (this, zip) = (self.clone(), self.zip_of(manifest));
        Callback::new(move |world| {
            if has_transfers(world) {
                return this.write_zip(zip.clone()).run(world);
            }
            let (folder, name, this) = (this.folder.clone(), file_name(&zip), this.clone());
            let accept = Arc::new(move |world: &mut World, Chosen { mut path, .. }| {
                if !path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("zip"))
                {
                    path.add_extension("zip");
                }
                this.write_zip(path).run(world);
                Ok(())
            });
            system::ask(
                world,
                Request { purpose: Purpose::Save, extensions: &["zip"], folder, name, accept },
            );
        })
    }

    fn write_zip(&self, zip: PathBuf) -> Callback {
        let this = self.clone();
        Callback::new(move |world| {
            let dialog = match Campaign::open(&this.file()).and_then(|campaign| campaign.pack(&zip))
            {
                Ok(warnings) => {
                    download(zip.clone()).run(world);
                    let mut lines = vec![phrase!("whoever-has-can-drop", path = shown_path(&zip))];
                    lines.extend(warnings.iter().map(ToPhrase::to_phrase));
                    Dialog::message(
                        phrase!("exported"),
                        Phrase::list(lines, Separator::Line),
                        this.show(),
                    )
                }
                Err(error) => Dialog::message(phrase!("not-exported"), error, this.show()),
            };
            world.insert_resource(dialog);
        })
    }

    fn dialog(&self, manifest: &Manifest) -> Dialog {
        let mut rows = self.text_rows(manifest);
        for index in 0..manifest.chapters.len() {
            rows.extend(self.chapter_rows(manifest, index));
        }
        rows.extend(self.flag_rows(manifest));
        for path in files_in(&self.folder, &["toml"]) {
            let name = file_name(&path);
            if name != Manifest::FILE
                && manifest.chapters.iter().all(|chapter| chapter.file != name)
            {
                let label = phrase!("add-file", name);
                rows.push(Row::button(
                    label,
                    self.edit(move |manifest| manifest.chapters.push(Chapter::new(&name))),
                ));
            }
        }
        let (file, has_missions) = (self.file(), !manifest.chapters.is_empty());
        let play = Callback::new(move |world| world.trigger(PlayCampaign(file.clone())));
        let buttons = vec![
            Choice::new(phrase!("new-mission"), once_work_is_safe(self.new_mission())),
            Choice::new(phrase!("play"), once_work_is_safe(play)).enabled(has_missions),
            Choice::new(phrase!("export"), self.export(manifest)).enabled(has_missions),
            Choice::new(phrase!("back"), Dialog::close()),
        ];
        let note = phrase!("of-saved-missions-in", path = shown_path(&self.folder));
        Dialog::new([Row::title(phrase!("campaign")), Row::note(note)])
            .list(rows)
            .with([Row::Buttons(buttons)])
            .wide()
            .on_escape(Dialog::close())
    }

    fn text_rows(&self, manifest: &Manifest) -> Vec<Row> {
        type Text = fn(&mut Manifest) -> &mut String;
        let texts: [(Phrase, Phrase, Text); 5] = [
            (phrase!("name"), phrase!("campaigns-name"), |it| &mut it.name),
            (phrase!("author"), phrase!("campaigns-author"), |it| &mut it.author),
            (phrase!("version"), phrase!("campaigns-version"), |it| &mut it.version),
            (phrase!("opening"), phrase!("campaigns-opening"), |it| &mut it.opening),
            (phrase!("ending"), phrase!("campaigns-ending"), |it| &mut it.ending),
        ];
        let mut rows = Vec::new();
        for (label, title, text) in texts {
            let value = text(&mut manifest.clone()).clone();
            let change =
                self.ask(title, &value, move |manifest, new| new.clone_into(text(manifest)));
            let shown = match value.as_str() {
                "" => Phrase::verbatim("…"),
                UNTITLED => phrase!("untitled-campaign"),
                value => Phrase::verbatim(value).shortened(LONGEST_SHOWN),
            };
            rows.push(Row::Field(label, Phrase::EMPTY, vec![Choice::new(shown, change)]));
        }
        rows
    }

    /// A switch for each flag that a saved mission sets.
    fn flag_rows(&self, manifest: &Manifest) -> Vec<Row> {
        let mut flags: BTreeSet<_> = manifest.flags.iter().cloned().collect();
        for chapter in &manifest.chapters {
            let Ok(opened) = saving::read(&self.folder.join(&chapter.file)) else { continue };
            for effect in opened.mission().story.iter().flat_map(|scene| &scene.effects) {
                if let SceneEffect::SetFlag(flag) = effect {
                    flags.insert(flag.clone());
                }
            }
        }
        let row = |flag: String| {
            let (label, is_on) =
                (phrase!("later-missions-know-flag", flag), manifest.flags.contains(&flag));
            let toggle = self.edit(move |manifest| {
                manifest.flags.retain(|other| *other != flag);
                manifest.flags.extend((!is_on).then(|| flag.clone()));
            });
            Row::Switch(Choice::new(label, toggle).on(is_on))
        };
        flags.into_iter().map(row).collect()
    }

    /// A change finds its mission by its file, since the manifest may have been edited by hand meanwhile.
    fn chapter_rows(&self, manifest: &Manifest, index: usize) -> Vec<Row> {
        let chapter = &manifest.chapters[index];
        let with_place = |change: fn(&mut Vec<Chapter>, usize)| {
            let file = chapter.file.clone();
            self.edit(move |manifest| {
                if let Some(place) =
                    manifest.chapters.iter().position(|chapter| chapter.file == file)
                {
                    change(&mut manifest.chapters, place);
                }
            })
        };
        let file = chapter.file.clone();
        let act = self.ask(
            phrase!("act-that-begins-here"),
            chapter.act.as_deref().unwrap_or_default(),
            move |manifest, title| {
                for chapter in manifest.chapters.iter_mut().filter(|chapter| chapter.file == file) {
                    chapter.act = (!title.is_empty()).then(|| title.to_owned());
                }
            },
        );
        let file = chapter.file.clone();
        let opening =
            self.ask(phrase!("what-is-told-before-it"), &chapter.opening, move |manifest, text| {
                for chapter in manifest.chapters.iter_mut().filter(|chapter| chapter.file == file) {
                    text.clone_into(&mut chapter.opening);
                }
            });
        let choices = vec![
            Choice::new(phrase!("edit"), once_work_is_safe(self.open_mission(chapter))),
            Choice::new(phrase!("act"), act).on(chapter.act.is_some()),
            Choice::new(phrase!("text"), opening).on(!chapter.opening.is_empty()),
            Choice::new(
                Phrase::verbatim("↑"),
                with_place(|chapters, place| chapters.swap(place.saturating_sub(1), place)),
            )
            .enabled(index > 0),
            Choice::new(
                phrase!("remove"),
                with_place(|chapters, place| _ = chapters.remove(place)),
            ),
        ];
        let mut rows = vec![Row::Field(
            phrase!("numbered", number = index + 1, name = chapter.file),
            Phrase::EMPTY,
            choices,
        )];
        if index > 0 {
            let awaited = if chapter.after.is_empty() {
                manifest.chapters[index - 1].id().to_owned()
            } else {
                chapter.after.join(", ")
            };
            let choice =
                Choice::new(indented(phrase!("opens-after", awaited)), with_place(toggle_lock));
            rows.push(Row::Switch(choice.on(!chapter.after.is_empty())));
        }
        rows
    }
}

fn toggle_lock(chapters: &mut Vec<Chapter>, place: usize) {
    let before = chapters[..place].last().map(|chapter| chapter.id().to_owned());
    let mut chapter = chapters.remove(place);
    chapter.after = Vec::from_iter(before.filter(|_| chapter.after.is_empty()));
    chapters.insert(place, chapter);
}

fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}
