//! Cutting a large mission file into parts that are parsed one at a time.
//!
//! A parsed TOML list takes 80 times the memory of its text. So all but the last stretch of each
//! long list is lifted out, and what remains, the frame, is still a whole mission file.

use std::{collections::HashMap, ops::Range};

use toml_parser::lexer::{Token, TokenKind};

use super::{excerpt::Excerpt, keys};
use crate::io::source::Source;

/// The length of a stretch, in bytes. A file no longer than this is parsed whole.
const STRETCH: usize = 32 << 10;
/// A run of comments and blank lines longer than this is left out, in bytes.
const LONGEST_BLANK: usize = 1 << 10;

/// Some of a list's elements.
struct Stretch {
    list: &'static str,
    /// The `key = [` that they follow. Elements written as `[[tables]]` need none.
    opening: Option<Range<usize>>,
    elements: Range<usize>,
}

pub(super) struct Outline<'a> {
    source: &'a Source,
    stretches: Vec<Stretch>,
    blanks: Vec<Range<usize>>,
}

impl<'a> Outline<'a> {
    pub(super) fn of(source: &'a Source) -> Self {
        if source.text.len() <= STRETCH {
            return Self { source, stretches: Vec::new(), blanks: Vec::new() };
        }
        let mut cutter = Cutter { text: &source.text, ..Cutter::default() };
        for token in toml_parser::Source::new(&source.text).lex() {
            cutter.read(token);
        }
        cutter.stretches.sort_by_key(|stretch| stretch.elements.start);
        Self { source, stretches: cutter.stretches, blanks: long_blanks(&source.text) }
    }

    pub(super) fn frame(&self) -> Excerpt<'a> {
        let lifted = self.stretches.iter().map(|stretch| &stretch.elements);
        let mut gaps: Vec<_> = lifted.chain(&self.blanks).cloned().collect();
        gaps.sort_by_key(|gap| gap.start);
        let mut frame = Excerpt::new(self.source);
        frame.copy(0..self.source.text.len(), &gaps);
        frame
    }

    /// What was lifted out of `list`, in order, each as a file that holds only that list.
    pub(super) fn lifted(&self, list: &str) -> impl Iterator<Item = Excerpt<'a>> {
        self.stretches.iter().filter(move |stretch| stretch.list == list).map(|stretch| {
            let mut excerpt = Excerpt::new(self.source);
            match stretch.opening.clone() {
                Some(opening) => {
                    excerpt.copy(opening, &[]);
                    excerpt.copy(stretch.elements.clone(), &self.blanks);
                    excerpt.close_list();
                }
                None => excerpt.copy(stretch.elements.clone(), &self.blanks),
            }
            excerpt
        })
    }
}

/// The whole lines inside each long run of comments and blanks.
fn long_blanks(text: &str) -> Vec<Range<usize>> {
    let mut blanks = Vec::new();
    let mut lines: Option<Range<usize>> = None;
    for token in toml_parser::Source::new(text).lex() {
        let end = token.span().end();
        match token.kind() {
            TokenKind::Whitespace | TokenKind::Comment => {}
            TokenKind::Newline => lines.get_or_insert(end..end).end = end,
            _ => blanks.extend(lines.take().filter(|lines| lines.len() > LONGEST_BLANK)),
        }
    }
    blanks
}

/// A `[[table]]` with its keys.
struct Section {
    /// As it is spelt, since TOML tells `[[Doors]]` from `[[doors]]`.
    key: String,
    list: &'static str,
    start: usize,
}

#[derive(Default)]
struct Cutter<'a> {
    text: &'a str,
    stretches: Vec<Stretch>,
    /// How many brackets and braces are open.
    depth: usize,
    /// The first tokens of the `key = value` or the header being read.
    statement: Vec<Token>,
    is_past_root: bool,
    /// The stretch of a `key = [list]` that is being read.
    open_stretch: Option<Stretch>,
    open_section: Option<Section>,
    last_sections: HashMap<String, Range<usize>>,
}

impl Cutter<'_> {
    fn read(&mut self, token: Token) {
        use TokenKind::*;
        match token.kind() {
            Whitespace | Comment => return,
            Newline => {
                if self.depth == 0 {
                    self.statement.clear();
                    self.open_stretch = None;
                }
                return;
            }
            Eof => return self.close_section(self.text.len()),
            LeftSquareBracket | LeftCurlyBracket => self.depth += 1,
            RightSquareBracket | RightCurlyBracket => self.depth = self.depth.saturating_sub(1),
            Comma if self.depth == 1 => self.cut_if_long(token.span().end()),
            _ => {}
        }
        if self.statement.len() < 4 {
            self.statement.push(token);
            self.recognise_statement();
        }
    }

    fn recognise_statement(&mut self) {
        use TokenKind::{Equals, LeftSquareBracket as Open, RightSquareBracket as Close};
        let kinds: Vec<_> = self.statement.iter().map(Token::kind).collect();
        let start = self.statement[0].span().start();
        match kinds[..] {
            [Open] => {
                self.is_past_root = true;
                self.close_section(start);
            }
            [Open, Open, _, Close] => {
                let key = self.key(self.statement[2]);
                self.open_section = list_named(&key).map(|list| Section { key, list, start });
            }
            [_, Equals, Open] if !self.is_past_root => {
                let end = self.statement[2].span().end();
                let stretch =
                    |list| Stretch { list, opening: Some(start..end), elements: end..end };
                self.open_stretch = list_named(&self.key(self.statement[0])).map(stretch);
            }
            _ => {}
        }
    }

    fn key(&self, token: Token) -> String {
        let mut key = String::new();
        if let Some(raw) = toml_parser::Source::new(self.text).get(token) {
            raw.decode_key(&mut key, &mut ());
        }
        key
    }

    fn cut_if_long(&mut self, end: usize) {
        if let Some(open) = &mut self.open_stretch
            && end - open.elements.start > STRETCH
        {
            let elements = open.elements.start..end;
            self.stretches.push(Stretch {
                list: open.list,
                opening: open.opening.clone(),
                elements,
            });
            open.elements = end..end;
        }
    }

    /// The last section of each list stays in the frame, so this lifts the one before.
    fn close_section(&mut self, end: usize) {
        let Some(Section { key, list, start }) = self.open_section.take() else { return };
        let Some(elements) = self.last_sections.insert(key, start..end) else { return };
        match self.stretches.last_mut() {
            Some(last)
                if last.list == list
                    && last.elements.end == elements.start
                    && last.elements.len() < STRETCH =>
            {
                last.elements.end = elements.end;
            }
            _ => self.stretches.push(Stretch { list, opening: None, elements }),
        }
    }
}

fn list_named(key: &str) -> Option<&'static str> {
    keys::long_lists().find(|list| list.eq_ignore_ascii_case(key))
}
