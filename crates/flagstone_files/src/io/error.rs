//! Errors that point into a file.

use std::{fmt, ops::Range, path::Path};

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use flagstone_text::{Cause, Phrase, ToPhrase, cause, phrase};

use super::disk;

/// How much of a long line is shown on each side of the fault, in bytes.
const CONTEXT: usize = 120;
/// A message may quote a name of any length; this is where it is cut, in characters.
const LONGEST_CAUSE: usize = 600;

/// What is wrong with a file, and where. It displays as one line.
///
/// ```
/// use std::path::Path;
///
/// use flagstone_files::{ReadOptions, open_bytes};
///
/// let text = b"format = 1\nname = 5\nboard = '..'\n";
/// let error = open_bytes(Path::new("mine.toml"), text, &ReadOptions::default()).unwrap_err();
/// assert!(error.to_string().contains("mine.toml:2"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FileError(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    file: String,
    cause: Cause,
    help: Option<Cause>,
    flags: Option<Flags>,
    place: Option<Place>,
}

/// Help that names the command line's flags, which a window or a page does not have.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Flags {
    /// For a text maze whose symbols were not understood.
    Legend,
    Other(String),
}

impl Flags {
    pub(crate) fn other(help: impl AsRef<str>) -> Self {
        Self::Other(printable(help.as_ref()))
    }

    fn help(&self) -> &str {
        match self {
            Self::Legend => {
                "--legend says what its symbols mean, as in --legend 'wall=X floor=*o start=S exit=E enemy=12'"
            }
            Self::Other(help) => help,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Place {
    line: usize,
    column: usize,
    excerpt: String,
    /// Within the excerpt.
    marked: Range<usize>,
}

impl Place {
    pub(crate) fn find(text: &str, span: Range<usize>) -> Self {
        let start = text.floor_char_boundary(span.start);
        let line_start = text[..start].rfind('\n').map_or(0, |end| end + 1);
        let line_end = text[start..].find('\n').map_or(text.len(), |length| start + length);
        let from = text.floor_char_boundary(start.saturating_sub(CONTEXT).max(line_start));
        let to = text.floor_char_boundary((start + CONTEXT).min(line_end));
        let end = text.ceil_char_boundary(span.end.clamp(start, to));
        let [before, marked, after] = [from..start, start..end, end..to].map(|part| {
            // A tab only moves along the line, and the renderer lines the caret up with it.
            text[part].split('\t').map(printable).collect::<Vec<_>>().join("\t")
        });
        Self {
            line: text[..start].bytes().filter(|&byte| byte == b'\n').count() + 1,
            column: text[line_start..start].chars().count() + 1,
            marked: before.len()..before.len() + marked.len(),
            excerpt: before + &marked + &after,
        }
    }
}

impl FileError {
    /// An error about a file as a whole.
    pub fn new(file: impl AsRef<Path>, cause: impl fmt::Display) -> Self {
        Self::because(file, Cause::verbatim(cause))
    }

    /// Like [`new`](Self::new), with a cause that can be translated.
    pub fn because(file: impl AsRef<Path>, cause: Cause) -> Self {
        let file = printable(&disk::shown(file.as_ref()));
        let mut english: String =
            printable(cause.english().trim_end()).chars().take(LONGEST_CAUSE + 1).collect();
        if english.chars().count() > LONGEST_CAUSE {
            english.push('…');
        }
        let cause = Cause::new(english, Phrase::from(cause).shortened(LONGEST_CAUSE));
        Self(Box::new(Details { file, cause, help: None, flags: None, place: None }))
    }

    /// This error, for a file that the user knows by another name.
    pub(crate) fn about(mut self, file: &Path) -> Self {
        self.0.file = printable(&disk::shown(file));
        self
    }

    pub(crate) fn at(mut self, place: Place) -> Self {
        self.0.place = Some(place);
        self
    }

    /// Adds what to do about it.
    #[must_use]
    pub fn help(self, help: impl AsRef<str>) -> Self {
        self.advise(Cause::verbatim(help.as_ref()))
    }

    /// Like [`help`](Self::help), with advice that can be translated.
    pub(crate) fn advise(mut self, help: Cause) -> Self {
        self.0.help = Some(Cause::new(printable(help.english()), help.into()));
        self
    }

    /// Adds help that only a terminal's report shows.
    pub(crate) fn flags(mut self, flags: Flags) -> Self {
        self.0.flags = Some(flags);
        self
    }

    /// Whether this is about a text maze that a legend of its symbols may mend.
    pub fn wants_legend(&self) -> bool {
        self.0.flags == Some(Flags::Legend)
    }

    /// Suggests the name nearest to `found`, or lists them all if none is near.
    #[must_use]
    pub fn suggest<'a>(self, found: &str, names: impl IntoIterator<Item = &'a str>) -> Self {
        let names: Vec<_> = names.into_iter().collect();
        let found: String = found.chars().take(64).flat_map(char::to_lowercase).collect();
        let nearest =
            names.iter().map(|name| (strsim::damerau_levenshtein(&found, name), name)).min();
        match nearest {
            Some((edits, name)) if edits <= name.len().div_ceil(3) => {
                self.advise(cause!("did-you-mean", "did you mean `{name}`?", name))
            }
            _ => self.advise(cause!(
                "expected-one-of",
                "expected one of: {names}",
                names = names.join(", ")
            )),
        }
    }

    /// What is wrong, without the file's name or the help.
    pub fn cause(&self) -> &str {
        self.0.cause.english()
    }

    /// The cause alone, in no language.
    pub fn cause_phrase(&self) -> Phrase {
        self.0.cause.to_phrase()
    }

    /// The line that it points at, counted from one.
    pub fn line(&self) -> Option<usize> {
        self.0.place.as_ref().map(|place| place.line)
    }

    /// The error for a terminal: the cause, then the offending line with a caret.
    pub fn report(&self) -> String {
        self.render(Level::ERROR)
    }

    /// Like [`report`](Self::report), for something that did not stop the file being read.
    pub fn warning(&self) -> String {
        self.render(Level::WARNING)
    }

    fn render(&self, level: Level<'static>) -> String {
        let mut group = Group::with_title(level.primary_title(self.headline()));
        if let Some(place) = &self.0.place {
            let snippet = Snippet::source(&place.excerpt).line_start(place.line);
            group = group
                .element(snippet.annotation(AnnotationKind::Primary.span(place.marked.clone())));
        }
        if let Some(help) = &self.0.help {
            group = group.element(Level::HELP.message(help.english()));
        }
        if let Some(flags) = &self.0.flags {
            group = group.element(Level::HELP.message(flags.help()));
        }
        Renderer::plain().render(&[group])
    }

    fn headline(&self) -> String {
        let Details { file, cause, place, .. } = &*self.0;
        match place {
            Some(Place { line, column, .. }) => format!("{file}:{line}:{column}: {cause}"),
            None => format!("{file}: {cause}"),
        }
    }
}

impl fmt::Display for FileError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.headline())?;
        self.0.help.iter().try_for_each(|help| write!(f, " ({help})"))
    }
}

impl ToPhrase for FileError {
    fn to_phrase(&self) -> Phrase {
        let Details { file, cause, place, help, .. } = &*self.0;
        // What has no path goes by a few words, such as "the link".
        let file = Phrase::authored(file);
        let error = match place {
            Some(Place { line, column, .. }) => {
                phrase!("file-error-at-line", file, line, column, cause)
            }
            None => phrase!("file-error", file, cause),
        };
        match help {
            Some(help) => phrase!("file-error-with-help", error, help),
            None => error,
        }
    }
}

impl std::error::Error for FileError {}

/// Text from a file, with control characters spelt out so that they cannot drive a terminal.
pub fn printable(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        match character.is_control() {
            true => shown.extend(character.escape_default()),
            false => shown.push(character),
        }
    }
    shown
}
