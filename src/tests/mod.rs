//! The plugins together in a headless `App`, driven by the events that a window would send.

mod authoring;
mod editing;
mod forecasts;
mod keeping;
mod keyboards;
mod layers;
mod monkey;
mod playing;
mod rig;
mod settings;
mod verbs;
