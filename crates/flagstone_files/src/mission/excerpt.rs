//! Parts of a file, joined into a text of their own.

use std::ops::Range;

use flagstone_text::cause;
use toml_edit::Document;

use crate::io::{error::FileError, source::Source};

/// No excerpt of a valid mission comes near this, and parsing one takes 100 bytes a token.
const MOST_TOKENS: usize = 2_000_000;

pub(super) struct Excerpt<'a> {
    pub(super) source: &'a Source,
    text: String,
    /// Where each part starts in `text`, and in the file.
    seams: Vec<(usize, usize)>,
}

impl<'a> Excerpt<'a> {
    pub(super) fn new(source: &'a Source) -> Self {
        Self { source, text: String::new(), seams: Vec::new() }
    }

    /// Adds `range` of the file, except for `gaps`, which are in the order of their starts.
    pub(super) fn copy(&mut self, range: Range<usize>, gaps: &[Range<usize>]) {
        let mut from = range.start;
        let inside = &gaps[gaps.partition_point(|gap| gap.start < range.start)..];
        for gap in inside.iter().take_while(|gap| gap.start < range.end) {
            if gap.start > from {
                self.push(from..gap.start);
            }
            from = from.max(gap.end).min(range.end);
        }
        self.push(from..range.end);
    }

    pub(super) fn close_list(&mut self) {
        self.text.push(']');
    }

    pub(super) fn parse(&self) -> Result<Document<&str>, FileError> {
        if let Some(token) = toml_parser::Source::new(&self.text).lex().nth(MOST_TOKENS) {
            let span = self.span_in_file(token.span().start()..token.span().end());
            return Err(self.source.error_at(
                span,
                cause!("this-has-far-more-values", "this has far more values than a mission uses"),
            ));
        }
        Document::parse(self.text.as_str()).map_err(|error| {
            let span = self.span_in_file(error.span().unwrap_or_default());
            self.source.syntax_error(
                span,
                cause!("not-valid-toml", "not valid TOML: {message}", message = error.message()),
            )
        })
    }

    pub(super) fn span_in_file(&self, span: Range<usize>) -> Range<usize> {
        let start = self.offset_in_file(span.start);
        let end = if span.is_empty() { start } else { self.offset_in_file(span.end - 1) + 1 };
        let length = self.source.text.len();
        start.min(length)..end.min(length)
    }

    fn offset_in_file(&self, offset: usize) -> usize {
        let (here, there) = self.seams[self.seams.partition_point(|seam| seam.0 <= offset) - 1];
        there + offset - here
    }

    fn push(&mut self, range: Range<usize>) {
        self.seams.push((self.text.len(), range.start));
        self.text.push_str(&self.source.text[range]);
    }
}
