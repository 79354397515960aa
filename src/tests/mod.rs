//! The plugins together in a headless `App`, driven by the events that a window would send.

mod access;
mod authoring;
mod backups;
mod campaigns;
mod contrast;
mod editing;
mod forecasts;
mod gamepads;
mod gestures;
mod keeping;
mod keyboards;
mod languages;
mod layers;
mod map_art;
mod monkey;
mod playing;
mod reading;
mod results;
mod rig;
mod room_server;
mod settings;
mod together;
mod touching;
mod transfers;
mod verbs;
