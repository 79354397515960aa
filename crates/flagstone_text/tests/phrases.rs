//! A cause's two forms say the same.

use std::io;

use flagstone_text::{Cause, Phrase, Separator, ToPhrase, cause, phrase};

#[test]
fn an_argument_is_worked_out_once_and_reaches_both_forms() {
    let mut numbers = 1..;
    let inner = cause!("inner", "number {number}", number = numbers.next().unwrap_or(0));
    let outer = cause!("outer", "see {inner}", inner);
    assert_eq!(outer.english(), "see number 1");
    assert_eq!(outer.to_phrase(), phrase!("outer", inner = phrase!("inner", number = 1)));
}

#[test]
fn a_list_leaves_out_what_is_empty() {
    assert!(Phrase::list([Phrase::EMPTY, Phrase::authored("")], Separator::Comma).is_empty());
    let both = Cause::list(["a", "b"].map(Cause::verbatim), Separator::And);
    assert_eq!(both.english(), "a and b");
}

#[test]
fn a_large_number_keeps_every_digit() {
    assert_eq!(u64::MAX.to_phrase(), Phrase::verbatim("18446744073709551615"));
}

#[test]
fn a_cause_survives_inside_an_io_error() {
    let error = io::Error::other(cause!("read-only", "the file is read-only"));
    assert_eq!(error.to_phrase(), phrase!("read-only"));
}
