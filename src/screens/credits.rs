//! The notices that the licences of the game's crates and fonts ask for.

use bevy::prelude::*;
use flagstone_text::{Phrase, phrase};

use crate::ui::{
    callback::Callback,
    dialog::Dialog,
    row::{Choice, Row},
};

/// `scripts/notices` writes it.
const NOTICES: &str = include_str!("../../assets/NOTICES.txt");
/// Before each notice. Its first line is the licence's name, and its second says what is under it.
const DIVIDER: &str = "\n======== ";
const NOTICES_ON_A_PAGE: usize = 12;
/// A row cuts a long text short.
const WORDS_IN_A_ROW: usize = 100;
const NAMED_IN_THE_LIST: usize = 8;

pub(super) fn show(back: Callback) -> Callback {
    show_page(0, back)
}

fn show_page(page: usize, back: Callback) -> Callback {
    Dialog::show(move |_| {
        let mut rows = vec![Row::text(phrase!("credits-preface"))];
        // The file's own preface says the same in English. A licence's text is never translated.
        let notices: Vec<_> = NOTICES.split(DIVIDER).skip(1).collect();
        for notice in notices.iter().skip(page * NOTICES_ON_A_PAGE).take(NOTICES_ON_A_PAGE) {
            let mut lines = notice.lines();
            let (licence, users) = (lines.next().unwrap_or_default(), lines.next());
            let read =
                Choice::new(phrase!("read"), show_notice(notice, show_page(page, back.clone())));
            rows.push(Row::Field(Phrase::verbatim(licence), Phrase::EMPTY, vec![read]));
            rows.extend(users.map(first_few));
        }
        let pages = notices.len().div_ceil(NOTICES_ON_A_PAGE);
        let turn =
            |label, by: usize| Choice::new(label, show_page((page + by) % pages, back.clone()));
        let answers = vec![
            turn(phrase!("previous"), pages - 1),
            turn(phrase!("next"), 1),
            Choice::new(phrase!("back"), back.clone()),
        ];
        Dialog::new([Row::title(phrase!("credits-page", number = page + 1, pages))])
            .list(rows)
            .with([Row::Buttons(answers)])
            .wide()
            .on_escape(back.clone())
    })
}

fn first_few(users: &str) -> Row {
    let names: Vec<_> = users.split(", ").collect();
    match names.split_at_checked(NAMED_IN_THE_LIST) {
        Some((first, rest @ [_, ..])) => {
            Row::note(phrase!("names-and-more", names = first.join(", "), count = rest.len()))
        }
        _ => Row::note(Phrase::verbatim(users)),
    }
}

fn show_notice(notice: &'static str, back: Callback) -> Callback {
    Dialog::show(move |_| {
        let (licence, text) = notice.split_once('\n').unwrap_or_default();
        let mut rows = Vec::new();
        for paragraph in text.split("\n\n") {
            let words: Vec<_> = paragraph.split_whitespace().collect();
            rows.extend(
                words
                    .chunks(WORDS_IN_A_ROW)
                    .map(|words| Row::note(Phrase::verbatim(words.join(" ")))),
            );
        }
        Dialog::new([Row::title(Phrase::verbatim(licence))]).list(rows).wide().back(back.clone())
    })
}
