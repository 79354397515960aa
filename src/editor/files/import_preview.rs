//! A picture of an import before it opens, with the means to correct how it was read.

use std::{path::PathBuf, sync::Arc};

use bevy::prelude::*;
use flagstone_files::{FileError, Mark, MarkKind, Opened, ReadOptions};

use super::stocking;
use crate::{
    ui::{
        callback::Callback,
        dialog::Dialog,
        row::{Choice, Picker, Row},
    },
    view::sketch::{Plan, sketch},
};
use flagstone_files::Legend;
use flagstone_text::{Phrase, Separator, ToPhrase, phrase};

const PICTURE: UVec2 = UVec2::new(580, 260);

/// Goes on with the file, as it was read with these options.
type Accept = Arc<dyn Fn(&mut World, Result<Opened, FileError>, ReadOptions) + Send + Sync>;

#[derive(Clone)]
pub(crate) struct ImportPreview {
    pub(crate) path: PathBuf,
    pub(crate) options: ReadOptions,
    pub(crate) accept: Accept,
    pub(crate) accept_stocked: stocking::Then,
    pub(crate) cancel: Callback,
}

/// What a layer or a property can be said to be.
#[derive(Clone, Copy, PartialEq)]
enum Ground {
    Solid,
    Floor,
}

/// What a click on the picture does.
#[derive(Resource, Clone, Copy, Default, PartialEq)]
enum Click {
    #[default]
    PlacesStart,
    TogglesSolid,
}

impl ImportPreview {
    /// A file that is no import, or cannot be read, goes straight on.
    pub(crate) fn show(self) -> Callback {
        Callback::new(move |world| {
            self.go_on(world, flagstone_files::open(&self.path, &self.options))
        })
    }

    /// Shows the preview of a file that has just been read with these options, without reading it again.
    pub(crate) fn show_read(self, opened: Opened) -> Callback {
        Callback::once(opened, move |world, opened| self.go_on(world, Ok(opened)))
    }

    fn go_on(&self, world: &mut World, read: Result<Opened, FileError>) {
        match read {
            Ok(opened) if opened.summary().is_some() => self.describe(world, opened),
            Err(error) if error.wants_legend() => {
                self.ask_for_legend(error.to_phrase(), self.cancel.clone()).run(world)
            }
            read => (self.accept)(world, read, self.options.clone()),
        }
    }

    /// Reads the file in another way. If that fails, the last way is shown again.
    fn retry(&self, options: ReadOptions) -> Callback {
        let (last, next) = (self.clone(), Self { options, ..self.clone() });
        Callback::new(move |world| match flagstone_files::open(&next.path, &next.options) {
            Ok(opened) => next.describe(world, opened),
            Err(error) => world.insert_resource(Dialog::message(
                phrase!("it-cannot-be-read"),
                error,
                last.clone().show(),
            )),
        })
    }

    fn describe(&self, world: &mut World, opened: Opened) {
        let picture = world.resource_mut::<Assets<Image>>().add(sketch(&opened, PICTURE));
        let name = self.path.file_name().unwrap_or_default().to_string_lossy();
        let mut rows = vec![Row::text(opened.summary_phrase().unwrap_or_default())];
        for warning in opened.warnings() {
            rows.push(Row::warning(warning.cause_phrase()));
        }
        rows.extend(opened.art_note_phrase().map(Row::warning));
        rows.extend(self.level_rows(&opened));
        if opened.takes_legend() {
            rows.push(Row::button(
                phrase!("legend-menu"),
                self.ask_for_legend(Phrase::EMPTY, self.clone().show()),
            ));
        }
        let mut click = Click::PlacesStart;
        if opened.marks().is_empty() {
            rows.push(Row::note(phrase!("click-tile-above-to-start")));
        } else {
            click = *world.get_resource_or_init::<Click>();
            rows.push(self.click_row(click));
            rows.push(Row::note(phrase!("say-what-is-solid")));
        }
        rows.extend(opened.marks().iter().map(|mark| self.mark_row(mark, opened.marks())));
        let pick = self.picker(&opened, click);
        let (map, this) = (opened.as_authored(), self.clone());
        let stock = Callback::new(move |world| {
            stocking::start(world, map.clone(), this.accept_stocked.clone(), this.clone().show())
        });
        let (accept, options) = (self.accept.clone(), self.options.clone());
        let open =
            Callback::once(opened, move |world, opened| accept(world, Ok(opened), options.clone()));
        let answers = vec![
            Choice::new(phrase!("open"), Dialog::close().then(open)),
            Choice::new(phrase!("stock"), stock),
            Choice::new(phrase!("cancel"), self.cancel.clone()),
        ];
        let top = [
            Row::title(Phrase::verbatim(name).shortened(40)),
            Row::Image(picture, PICTURE.as_vec2(), pick),
            Row::Buttons(answers),
        ];
        let dialog = Dialog::new(top).list(rows).wide().on_escape(self.cancel.clone());
        Dialog::show(move |_| dialog.clone()).run(world);
    }

    fn level_rows(&self, opened: &Opened) -> Option<Row> {
        let levels = opened.levels();
        let current =
            levels.iter().position(|level| Some(level) == self.options.level.as_ref()).unwrap_or(0);
        let step = |sign: &str, by: usize| {
            // Another level may have other marks, so they are guessed afresh.
            let mut options = ReadOptions::default();
            options.allow_flaws = self.options.allow_flaws;
            options.level = Some(levels[(current + by) % levels.len()].clone());
            Choice::new(Phrase::verbatim(sign), self.retry(options)).repeats()
        };
        (levels.len() > 1).then(|| {
            Row::Field(
                phrase!("level"),
                Phrase::verbatim(&opened.mission().name),
                vec![step("←", levels.len() - 1), step("→", 1)],
            )
        })
    }

    /// `lead` comes before the help.
    fn ask_for_legend(&self, lead: Phrase, cancel: Callback) -> Callback {
        let this = self.clone();
        let submit = move |world: &mut World, text: &str| {
            let mut next = this.clone();
            next.options.legend = Legend::read(text)?;
            let read = flagstone_files::open(&next.path, &next.options);
            next.describe(world, read.map_err(|error| error.to_phrase())?);
            Ok(())
        };
        let help = Phrase::list([lead, phrase!("say-what-symbols-mean")], Separator::Line);
        let prompt = Dialog::prompt(
            phrase!("legend"),
            help,
            &self.options.legend.to_string(),
            cancel,
            submit,
        );
        Dialog::show(move |_| prompt.clone())
    }

    fn click_row(&self, current: Click) -> Row {
        let choice = |label: Phrase, click: Click| {
            let choose = Callback::new(move |world| world.insert_resource(click));
            Choice::new(label, choose.then(self.clone().show())).on(click == current)
        };
        let choices = vec![
            choice(phrase!("the-start"), Click::PlacesStart),
            choice(phrase!("solid-tiles"), Click::TogglesSolid),
        ];
        Row::Field(phrase!("a-click-above-picks"), Phrase::EMPTY, choices)
    }

    /// The options with the mark of this kind and name made `ground`, or no longer so.
    fn with_toggled(
        &self,
        all: &[Mark],
        kind: MarkKind,
        name: &str,
        ground: Ground,
    ) -> ReadOptions {
        let is_toggled = |mark: &Mark| mark.kind() == kind && mark.name() == name;
        let was_on = all.iter().any(|mark| is_toggled(mark) && ground_of(mark) == Some(ground));
        let names = |wanted_kind: MarkKind, wanted_ground: Ground| {
            let mut names = Vec::new();
            for mark in all.iter().filter(|mark| !is_toggled(mark)) {
                if mark.kind() == wanted_kind && ground_of(mark) == Some(wanted_ground) {
                    names.push(mark.name().to_owned());
                }
            }
            if !was_on && kind == wanted_kind && ground == wanted_ground {
                names.push(name.to_owned());
            }
            names
        };
        let mut options = self.options.clone();
        options.solid_layers = names(MarkKind::Layer, Ground::Solid);
        options.solid_properties = names(MarkKind::Property, Ground::Solid);
        options.floor_layers = names(MarkKind::Layer, Ground::Floor);
        options.floor_properties = names(MarkKind::Property, Ground::Floor);
        options.only_named_are_solid = true;
        options
    }

    fn mark_row(&self, mark: &Mark, all: &[Mark]) -> Row {
        let name = Phrase::verbatim(mark.name()).shortened(50);
        let label = if mark.kind() == MarkKind::Layer {
            phrase!("layer-named", name)
        } else {
            phrase!("property-named", name)
        };
        let choice = |word: Phrase, ground: Ground| {
            let options = self.with_toggled(all, mark.kind(), mark.name(), ground);
            Choice::new(word, self.retry(options)).on(ground_of(mark) == Some(ground))
        };
        let choices =
            vec![choice(phrase!("solid"), Ground::Solid), choice(phrase!("floor"), Ground::Floor)];
        Row::Field(label, Phrase::EMPTY, choices)
    }

    fn picker(&self, opened: &Opened, click: Click) -> Picker {
        let (this, plan) = (self.clone(), Plan::of(&opened.mission().board, PICTURE));
        Picker::new(move |world, pixel| {
            let tile = plan.tile_at(pixel);
            let options = match click {
                Click::PlacesStart => {
                    let mut options = this.options.clone();
                    options.start = Some(tile);
                    options
                }
                Click::TogglesSolid => {
                    // The file is read again, since the reading on show is kept for Open.
                    let Ok(opened) = flagstone_files::open(&this.path, &this.options) else {
                        return;
                    };
                    let Some(name) = opened.likeness_at(tile) else { return };
                    this.with_toggled(opened.marks(), MarkKind::Property, &name, Ground::Solid)
                }
            };
            this.retry(options).run(world);
        })
    }
}

fn ground_of(mark: &Mark) -> Option<Ground> {
    if mark.is_solid() {
        Some(Ground::Solid)
    } else if mark.is_floor() {
        Some(Ground::Floor)
    } else {
        None
    }
}
