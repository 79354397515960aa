//! The help pages.

use bevy::{input::keyboard::Key, prelude::*};

use crate::{
    base::{input::Input, screen::Screen, stage::Stage},
    ui::{
        callback::Callback,
        dialog::Dialog,
        row::{Choice, Row},
    },
};

type Page = (&'static str, &'static [(&'static str, &'static str)]);

const EDITOR_PAGE: usize = 2;
const PAGES: [Page; 3] = [
    (
        "Controls",
        &[
            ("Point, arrows", "Show the route to a tile. Crosses mark what is out of range."),
            ("Click, Enter", "Walk it, attack an enemy, open a door, or select a hero."),
            ("Shift-click", "Set a waypoint; so does Shift-Enter. Backspace clears them."),
            ("R", "Draw another route, just as short."),
            ("Tab", "Select the next hero."),
            ("Space", "End the turn."),
            ("Z", "Undo, back to the last roll or discovery."),
            ("T", "Show the tiles that enemies can attack next turn."),
            ("N, H", "Show the enemies' distance map as numbers, or as heat."),
            ("X", "Teleport, for a hero who can."),
            ("F", "Speed the animation up, or slow it again."),
            ("Wheel, + −", "Zoom. Home shows the whole board."),
            ("Right-drag, WASD", "Pan."),
            ("Esc", "Open the menu. The game saves itself after every move."),
        ],
    ),
    (
        "Rules",
        &[
            ("A turn", "Each hero has its steps and one attack, in any order."),
            (
                "Moving",
                "You can pass friends and furniture, but not stop on them. Foes block. Rubble costs two steps, but a first step is always allowed.",
            ),
            (
                "Doors",
                "Heroes open doors by walking through; enemies cannot. A locked door needs its key. A lever, pulled by stopping on it, moves a wall.",
            ),
            (
                "Fighting",
                "An attack die hits on 3 or more and a defence die blocks on 5 or more. Each hit not blocked is a wound.",
            ),
            (
                "Flanking",
                "A blow at arm's length gets another die if a friend also stands beside the target. Enemies flank too.",
            ),
            ("Shooting", "Walls, closed doors and rock stop arrows. Pieces do not."),
            ("Enemies", "The nearest moves first. Point at one to see its habits and its reach."),
        ],
    ),
    (
        "Editor",
        &[
            ("Click, drag", "Use the chosen tool. A door goes on the nearest edge."),
            ("Right-click", "Remove a piece, an item, a link or a door."),
            ("Middle-drag", "Pan; so do W, A, S and D. The wheel zooms."),
            ("Ctrl-Z, Ctrl-Y", "Undo and redo."),
            (
                "Ctrl-S, Ctrl-O",
                "Save and open. Ctrl-Shift-S saves under a new name. A file can also be dropped on the window.",
            ),
            ("P", "Play-test, and come back."),
            ("N, H", "Show each tile's distance to the nearest hero as numbers, or as heat."),
            ("G", "Show all shortest routes from the tile under the cursor."),
            ("V", "Watch the search spread from the heroes and trace back."),
        ],
    ),
];

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(Update, open_on_key.in_set(Stage::Decide));
}

fn open_on_key(mut commands: Commands, input: Res<Input>, screen: Res<State<Screen>>) {
    if input.pressed(Key::F1) {
        commands
            .queue(show(if *screen == Screen::Editor { EDITOR_PAGE } else { 0 }, Dialog::close()));
    }
}

pub(super) fn show(page: usize, back: Callback) -> Callback {
    Dialog::show(move |_| {
        let tabs = PAGES.iter().enumerate().map(|(index, (name, _))| {
            Choice::new(*name, show(index, back.clone())).on(index == page)
        });
        let terms = PAGES[page]
            .1
            .iter()
            .map(|&(term, meaning)| Row::Term(term.to_owned(), meaning.to_owned()));
        Dialog::new([Row::Title("Help".to_owned()), Row::Buttons(tabs.collect())])
            .with(terms)
            .wide()
            .back(back.clone())
            .focus_on(page)
    })
}
