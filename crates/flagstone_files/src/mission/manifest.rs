//! A campaign's manifest: its missions in order, and which wait for which.

use std::path::Path;

use flagstone_rules::{Mission, Review};
use flagstone_text::cause;

use super::{
    fields::{Field, read_name},
    outline::Outline,
    toml_text::{list, quoted, table, words},
};
use crate::io::{
    archive::stays_inside,
    disk,
    error::FileError,
    source::{Source, check_format},
    store::{self, Existing, file_stem},
};

const FORMAT: i64 = 2;
const MOST_CHAPTERS: usize = 200;

/// What `campaign.toml` says. It is plain data that may be mid-edit.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Manifest {
    /// Progress is kept under this, so it stays the same from one copy to the next.
    pub id: String,
    /// Its title.
    pub name: String,
    /// Who made it. It may be empty, like the next three.
    pub author: String,
    /// Which edition this is, in any words.
    pub version: String,
    /// What the player reads before its first mission.
    pub opening: String,
    /// What the player reads once its last mission is won.
    pub ending: String,
    /// The flags that a mission which is won hands on to those after it.
    pub flags: Vec<String>,
    /// Its missions, in order.
    pub chapters: Vec<Chapter>,
}

/// One mission of a campaign.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Chapter {
    /// From the manifest's folder, with `/` between its parts.
    pub file: String,
    /// The title of the act that begins with it.
    pub act: Option<String>,
    /// What the player reads on coming to it from the mission before. It may be empty.
    pub opening: String,
    /// The ids of earlier missions, which must all be won first.
    pub after: Vec<String>,
}

impl Chapter {
    /// One that is open from the start.
    pub fn new(file: impl Into<String>) -> Self {
        Self { file: file.into(), act: None, opening: String::new(), after: Vec::new() }
    }

    /// The name of the mission's file, without the extension.
    pub fn id(&self) -> &str {
        let name = self.file.rsplit('/').next().unwrap_or_default();
        name.rsplit_once('.').map_or(name, |(stem, _)| stem)
    }
}

impl Manifest {
    /// The manifest's file name in a campaign's folder.
    pub const FILE: &str = "campaign.toml";

    /// An id that is made from a name, and is a folder's name on every system.
    pub fn id_for(name: &str) -> String {
        file_stem(name).trim_end().to_lowercase().replace(' ', "-")
    }

    /// Reads the file at `path`.
    pub fn read(path: &Path) -> Result<Self, FileError> {
        Self::parse(&Source::read(path)?)
    }

    /// The one in the folder of a mission's file, if that has one which can be read.
    pub fn beside(mission: &Path) -> Option<Self> {
        let path = mission.with_file_name(Self::FILE);
        disk::is_file(&path).then(|| Self::read(&path).ok())?
    }

    /// Reviews one of its missions as [`Mission::review`] does, with each of the campaign's flags
    /// taken to be set or not, whichever helps.
    pub fn review(&self, mission: &Mission) -> Review {
        if self.flags.is_empty() {
            return mission.review();
        }
        let mut hopeful = mission.clone();
        hopeful.flags.extend_from_slice(&self.flags);
        hopeful.review()
    }

    /// Writes atomically, and keeps the previous copy. A file that is no manifest is left alone.
    pub fn write(&self, path: &Path) -> Result<(), FileError> {
        let text = self.text();
        Self::parse(&Source::of_text(path, text.clone()))?;
        store::write(path, text.as_bytes(), Existing::Protect, |path| Self::read(path).map(drop))
    }

    pub(crate) fn parse(source: &Source) -> Result<Self, FileError> {
        let outline = Outline::of(source);
        let frame = outline.frame();
        let document = frame.parse()?;
        let root = Field::root(&frame, document.as_table());
        let format = root.loose_table()?.need("format")?;
        check_format(format.integer()?, FORMAT).map_err(|cause| format.error(cause))?;
        let fields = root.table(&[
            "format", "id", "name", "author", "version", "opening", "ending", "flags", "missions",
        ])?;
        let name = fields.need("name")?;
        let named_by = fields.get("id").unwrap_or(name);
        let id = Self::id_for(named_by.text()?);
        if id.is_empty() {
            return Err(named_by.error(cause!("campaign-needs-name", "a campaign needs a name")));
        }
        let mut chapters = Vec::new();
        for entry in fields.list("missions")? {
            if chapters.len() == MOST_CHAPTERS {
                return Err(entry.error(cause!(
                    "campaign-has-at-most-missions",
                    "a campaign has at most {limit} missions",
                    limit = MOST_CHAPTERS
                )));
            }
            chapters.push(read_chapter(entry, &chapters)?);
        }
        let text = |key| Ok(fields.optional(key, Field::text)?.unwrap_or_default().to_owned());
        Ok(Self {
            id,
            name: name.text()?.to_owned(),
            author: text("author")?,
            version: text("version")?,
            opening: text("opening")?,
            ending: text("ending")?,
            flags: fields.list("flags")?.into_iter().map(read_name).collect::<Result<_, _>>()?,
            chapters,
        })
    }

    /// In the earliest format that can hold it.
    pub(crate) fn text(&self) -> String {
        let later_keys = [
            ("author", words(&self.author)),
            ("version", words(&self.version)),
            ("opening", words(&self.opening)),
            ("ending", words(&self.ending)),
            ("flags", list(self.flags.iter().map(|flag| quoted(flag)))),
        ];
        let lines =
            later_keys.into_iter().filter_map(|(key, value)| Some(format!("{key} = {}\n", value?)));
        let lines: String = lines.collect();
        let has_openings = self.chapters.iter().any(|chapter| !chapter.opening.is_empty());
        let format = if lines.is_empty() && !has_openings { 1 } else { FORMAT };
        let (id, name) = (quoted(&self.id), quoted(&self.name));
        let mut text =
            format!("format = {format}\nid = {id}\nname = {name}\n{lines}missions = [\n");
        for Chapter { file, act, opening, after } in &self.chapters {
            let earlier: Vec<_> = after.iter().map(|id| quoted(id)).collect();
            let after = (!after.is_empty()).then(|| format!("[{}]", earlier.join(", ")));
            text += &format!(
                "  {},\n",
                table([
                    ("file", Some(quoted(file))),
                    ("act", act.as_deref().map(quoted)),
                    ("opening", words(opening)),
                    ("after", after)
                ])
            );
        }
        text + "]\n"
    }
}

fn read_chapter(entry: Field<'_>, earlier: &[Chapter]) -> Result<Chapter, FileError> {
    let fields = entry.table(&["file", "act", "opening", "after"])?;
    let file = fields.need("file")?;
    let mut chapter = Chapter::new(file.text()?.replace('\\', "/").trim_start_matches("./"));
    if !stays_inside(&chapter.file)
        || !chapter.file.to_lowercase().ends_with(".toml")
        || chapter.file.eq_ignore_ascii_case(Manifest::FILE)
    {
        return Err(file.error(cause!(
            "file-must-be-missions-toml",
            "`file` must be a mission's .toml file, in the campaign's folder or below it"
        )));
    }
    if earlier.iter().any(|other| other.id().to_lowercase() == chapter.id().to_lowercase()) {
        return Err(file.error(cause!(
            "two-missions-files-are-named",
            "two missions' files are named `{id}`",
            id = chapter.id()
        )));
    }
    chapter.act = fields.optional("act", Field::text)?.map(str::to_owned);
    chapter.opening = fields.optional("opening", Field::text)?.unwrap_or_default().to_owned();
    let choices: Vec<_> = earlier.iter().map(|other| (other.id(), other.id())).collect();
    for id in fields.list("after")? {
        chapter.after.push(id.choice("earlier mission", &choices)?.to_owned());
    }
    Ok(chapter)
}
