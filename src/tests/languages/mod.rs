//! The messages, choosing a language, and every screen in a longer one.

mod choosing;
mod files;
mod fitting;
mod screens;
