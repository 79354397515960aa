//! Every action and its default keys. The game, the editor, the help and the hint bar all read this.

use bevy::prelude::*;
use flagstone_text::MessageId;

use crate::base::screen::Screen;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Action {
    CursorUp,
    CursorLeft,
    CursorDown,
    CursorRight,
    Choose,
    Waypoint,
    ClearWaypoints,
    EndTurn,
    NextHero,
    PreviousHero,
    OtherRoute,
    Undo,
    Threats,
    Hint,
    Ability,
    ShutDoor,
    Teleport,
    FindSecrets,
    Explore,
    WalkOn,
    Ping,
    Seats,
    Fast,
    UndoEdit,
    RedoEdit,
    Save,
    SaveAs,
    Open,
    Pencil,
    Line,
    Rectangle,
    Fill,
    Pick,
    Select,
    Erase,
    Ground,
    Doors,
    Things,
    Heroes,
    Enemies,
    SelectAll,
    Copy,
    Cut,
    Paste,
    Delete,
    TryIt,
    PlayTest,
    Numbers,
    Heat,
    Solids,
    AllRoutes,
    Search,
    Pause,
    Step,
    Faster,
    Slower,
    Rewind,
    PanUp,
    PanLeft,
    PanDown,
    PanRight,
    ZoomIn,
    ZoomOut,
    ZoomToFit,
    ScrollUp,
    ScrollDown,
    Mute,
    FullScreen,
    Menu,
    Help,
    All,
}

const PLAY: &[Screen] = &[Screen::Play];
const EDITOR: &[Screen] = &[Screen::Editor];
const REPLAY: &[Screen] = &[Screen::Replay];
const PLAY_AND_EDITOR: &[Screen] = &[Screen::Editor, Screen::Play];
const EVERYWHERE: &[Screen] = &[Screen::Play, Screen::Editor, Screen::Replay];

/// In the order of [`Action`]. Where a settings file binds one key twice, the earlier action has it.
pub(crate) const ACTIONS: &[ActionEntry] = &[
    entry(Action::CursorUp, "cursor-up", MessageId::new("point-up"), PLAY, "Up")
        .pad("Up")
        .help(MessageId::new("action-cursor-up-help"))
        .repeats(),
    entry(Action::CursorLeft, "cursor-left", MessageId::new("point-left"), PLAY, "Left")
        .pad("Left")
        .repeats(),
    entry(Action::CursorDown, "cursor-down", MessageId::new("point-down"), PLAY, "Down")
        .pad("Down")
        .repeats(),
    entry(Action::CursorRight, "cursor-right", MessageId::new("point-right"), PLAY, "Right")
        .pad("Right")
        .repeats(),
    entry(Action::Choose, "choose", MessageId::new("walk-or-attack-label"), PLAY, "Enter")
        .pad("A")
        .help(MessageId::new("action-choose-help")),
    entry(
        Action::Waypoint,
        "waypoint",
        MessageId::new("set-a-waypoint-label"),
        PLAY,
        "Shift-Enter",
    )
    .help(MessageId::new("action-waypoint-help")),
    entry(
        Action::ClearWaypoints,
        "clear-waypoints",
        MessageId::new("clear-waypoints"),
        PLAY,
        "Backspace",
    )
    .pad("B")
    .help(MessageId::new("action-clear-waypoints-help")),
    entry(Action::EndTurn, "end-turn", MessageId::new("end-the-turn"), PLAY, "Space")
        .pad("Y")
        .button(MessageId::new("end-turn"))
        .help(MessageId::new("action-end-turn-help"))
        .hint(MessageId::new("action-end-turn-key")),
    entry(Action::NextHero, "next-hero", MessageId::new("next-hero"), PLAY, "Tab")
        .pad("RB")
        .help(MessageId::new("action-next-hero-help"))
        .hint(MessageId::new("action-next-hero-key")),
    entry(
        Action::PreviousHero,
        "previous-hero",
        MessageId::new("previous-hero"),
        PLAY,
        "Shift-Tab",
    )
    .help(MessageId::new("action-previous-hero-help")),
    entry(Action::OtherRoute, "other-route", MessageId::new("another-route"), PLAY, "R")
        .help(MessageId::new("action-other-route-help"))
        .hint(MessageId::new("action-other-route-key")),
    entry(Action::Undo, "undo", MessageId::new("undo-a-move"), PLAY, "Z Ctrl-Z")
        .pad("LB")
        .button(MessageId::new("undo"))
        .help(MessageId::new("action-undo-help"))
        .hint(MessageId::new("action-undo-key")),
    entry(Action::Threats, "threats", MessageId::new("show-threats"), PLAY, "T")
        .pad("L3")
        .button(MessageId::new("threats"))
        .help(MessageId::new("action-threats-help"))
        .hint(MessageId::new("action-threats-key")),
    entry(Action::Hint, "hint", MessageId::new("show-a-good-move"), PLAY, "G")
        .pad("R3")
        .button(MessageId::new("hint"))
        .help(MessageId::new("action-hint-help")),
    entry(Action::Ability, "ability", MessageId::new("use-the-ability"), PLAY, "E")
        .pad("X")
        .button(MessageId::new("ability-button"))
        .help(MessageId::new("action-ability-help"))
        .hint(MessageId::new("action-ability-key")),
    entry(Action::ShutDoor, "shut-door", MessageId::new("shut-a-door"), PLAY, "C")
        .button(MessageId::new("shut"))
        .help(MessageId::new("action-shut-door-help")),
    entry(Action::Teleport, "teleport", MessageId::new("teleport"), PLAY, "X")
        .button(MessageId::new("teleport"))
        .help(MessageId::new("action-teleport-help")),
    entry(Action::FindSecrets, "find-secrets", MessageId::new("search-for-secrets"), PLAY, "L")
        .button(MessageId::new("search"))
        .help(MessageId::new("action-find-secrets-help")),
    entry(Action::Explore, "explore", MessageId::new("explore"), PLAY, "V")
        .button(MessageId::new("explore"))
        .help(MessageId::new("action-explore-help")),
    entry(Action::WalkOn, "walk-on", MessageId::new("walk-on-label"), PLAY, "Q")
        .button(MessageId::new("walk-on"))
        .help(MessageId::new("action-walk-on-help")),
    entry(Action::Ping, "ping", MessageId::new("ping-a-tile"), PLAY, "B")
        .button(MessageId::new("ping"))
        .help(MessageId::new("action-ping-help")),
    entry(Action::Seats, "seats", MessageId::new("seats"), PLAY, "K")
        .button(MessageId::new("seats"))
        .help(MessageId::new("action-seats-help")),
    entry(Action::Fast, "fast", MessageId::new("fast-animation"), PLAY, "F")
        .help(MessageId::new("action-fast-help")),
    entry(Action::UndoEdit, "undo-edit", MessageId::new("undo-an-edit"), EDITOR, "Ctrl-Z")
        .pad("LB")
        .help(MessageId::new("action-undo-edit-help"))
        .hint(MessageId::new("action-undo-edit-key"))
        .repeats(),
    entry(
        Action::RedoEdit,
        "redo-edit",
        MessageId::new("redo-an-edit"),
        EDITOR,
        "Ctrl-Y Ctrl-Shift-Z",
    )
    .pad("RB")
    .help(MessageId::new("action-redo-edit-help"))
    .repeats(),
    entry(Action::Save, "save", MessageId::new("save"), EDITOR, "Ctrl-S")
        .help(MessageId::new("action-save-help"))
        .hint(MessageId::new("action-save-key")),
    entry(Action::SaveAs, "save-as", MessageId::new("save-as-label"), EDITOR, "Ctrl-Shift-S")
        .help(MessageId::new("action-save-as-help")),
    entry(Action::Open, "open", MessageId::new("open"), EDITOR, "Ctrl-O")
        .help(MessageId::new("action-open-help")),
    entry(Action::Pencil, "pencil", MessageId::new("pencil"), EDITOR, "B")
        .help(MessageId::new("action-pencil-help")),
    entry(Action::Line, "line", MessageId::new("line"), EDITOR, "L")
        .help(MessageId::new("action-line-help")),
    entry(Action::Rectangle, "rectangle", MessageId::new("rectangle"), EDITOR, "R")
        .help(MessageId::new("action-rectangle-help")),
    entry(Action::Fill, "fill", MessageId::new("fill"), EDITOR, "F")
        .help(MessageId::new("action-fill-help")),
    entry(Action::Pick, "pick", MessageId::new("pick"), EDITOR, "I")
        .help(MessageId::new("action-pick-help")),
    entry(Action::Select, "select", MessageId::new("select"), EDITOR, "X")
        .help(MessageId::new("action-select-help")),
    entry(Action::Erase, "erase", MessageId::new("erase"), EDITOR, "E")
        .help(MessageId::new("action-erase-help")),
    entry(Action::Ground, "ground", MessageId::new("ground"), EDITOR, "1")
        .help(MessageId::new("action-ground-help")),
    entry(Action::Doors, "doors", MessageId::new("doors"), EDITOR, "2")
        .help(MessageId::new("action-doors-help")),
    entry(Action::Things, "things", MessageId::new("things"), EDITOR, "3")
        .help(MessageId::new("action-things-help")),
    entry(Action::Heroes, "heroes", MessageId::new("heroes"), EDITOR, "4")
        .help(MessageId::new("action-heroes-help")),
    entry(Action::Enemies, "enemies", MessageId::new("enemies"), EDITOR, "5")
        .help(MessageId::new("action-enemies-help")),
    entry(Action::SelectAll, "select-all", MessageId::new("select-all"), EDITOR, "Ctrl-A")
        .help(MessageId::new("action-select-all-help")),
    entry(Action::Copy, "copy", MessageId::new("copy"), EDITOR, "Ctrl-C")
        .help(MessageId::new("action-copy-help")),
    entry(Action::Cut, "cut", MessageId::new("cut"), EDITOR, "Ctrl-X"),
    entry(Action::Paste, "paste", MessageId::new("paste"), EDITOR, "Ctrl-V"),
    entry(Action::Delete, "delete", MessageId::new("delete"), EDITOR, "Delete Backspace")
        .help(MessageId::new("action-delete-help")),
    entry(Action::TryIt, "try-it", MessageId::new("try-it"), EDITOR, "T")
        .help(MessageId::new("action-try-it-help")),
    entry(Action::PlayTest, "play-test", MessageId::new("play-test"), PLAY_AND_EDITOR, "P F5")
        .help(MessageId::new("action-play-test-help"))
        .hint(MessageId::new("action-play-test-key")),
    entry(Action::Numbers, "numbers", MessageId::new("distances-as-numbers"), PLAY_AND_EDITOR, "N")
        .help(MessageId::new("action-numbers-help"))
        .hint(MessageId::new("action-numbers-key")),
    entry(Action::Heat, "heat", MessageId::new("distances-as-heat"), PLAY_AND_EDITOR, "H")
        .help(MessageId::new("action-heat-help"))
        .hint(MessageId::new("action-heat-key")),
    entry(Action::Solids, "solids", MessageId::new("show-what-is-solid"), EVERYWHERE, "O")
        .help(MessageId::new("action-solids-help")),
    entry(Action::AllRoutes, "all-routes", MessageId::new("all-shortest-routes"), EDITOR, "G")
        .help(MessageId::new("action-all-routes-help"))
        .hint(MessageId::new("action-all-routes-key")),
    entry(Action::Search, "search", MessageId::new("watch-the-search"), EDITOR, "V")
        .help(MessageId::new("action-search-help"))
        .hint(MessageId::new("action-search-key")),
    entry(Action::Pause, "pause", MessageId::new("pause-a-replay"), REPLAY, "Space")
        .pad("A")
        .help(MessageId::new("action-pause-help"))
        .hint(MessageId::new("action-pause-key")),
    entry(Action::Step, "step", MessageId::new("step-a-replay"), REPLAY, "Right")
        .pad("Right")
        .help(MessageId::new("action-step-help"))
        .hint(MessageId::new("action-step-key"))
        .repeats(),
    entry(Action::Faster, "faster", MessageId::new("faster-replay"), REPLAY, "Up")
        .pad("Up")
        .help(MessageId::new("action-faster-help"))
        .hint(MessageId::new("action-faster-key")),
    entry(Action::Slower, "slower", MessageId::new("slower-replay"), REPLAY, "Down")
        .pad("Down")
        .help(MessageId::new("action-slower-help"))
        .hint(MessageId::new("action-slower-key")),
    entry(Action::Rewind, "rewind", MessageId::new("rewind-a-replay"), REPLAY, "R")
        .pad("Left")
        .help(MessageId::new("action-rewind-help"))
        .hint(MessageId::new("action-rewind-key")),
    entry(Action::PanUp, "pan-up", MessageId::new("pan-up"), EVERYWHERE, "@W")
        .help(MessageId::new("action-pan-up-help")),
    entry(Action::PanLeft, "pan-left", MessageId::new("pan-left"), EVERYWHERE, "@A"),
    entry(Action::PanDown, "pan-down", MessageId::new("pan-down"), EVERYWHERE, "@S"),
    entry(Action::PanRight, "pan-right", MessageId::new("pan-right"), EVERYWHERE, "@D"),
    entry(Action::ZoomIn, "zoom-in", MessageId::new("zoom-in"), EVERYWHERE, "+ =")
        .pad("RT")
        .help(MessageId::new("action-zoom-in-help"))
        .repeats(),
    entry(Action::ZoomOut, "zoom-out", MessageId::new("zoom-out"), EVERYWHERE, "-")
        .pad("LT")
        .repeats(),
    entry(
        Action::ZoomToFit,
        "zoom-to-fit",
        MessageId::new("show-the-whole-board"),
        EVERYWHERE,
        "Home",
    )
    .help(MessageId::new("action-zoom-to-fit-help")),
    entry(Action::ScrollUp, "scroll-up", MessageId::new("scroll-up"), EVERYWHERE, "PageUp")
        .help(MessageId::new("action-scroll-up-help"))
        .repeats(),
    entry(Action::ScrollDown, "scroll-down", MessageId::new("scroll-down"), EVERYWHERE, "PageDown")
        .repeats(),
    entry(Action::Mute, "mute", MessageId::new("mute"), EVERYWHERE, "M")
        .help(MessageId::new("action-mute-help")),
    entry(Action::FullScreen, "full-screen", MessageId::new("full-screen"), EVERYWHERE, "F11")
        .help(MessageId::new("action-full-screen-help")),
    entry(Action::Menu, "menu", MessageId::new("menu"), EVERYWHERE, "Esc")
        .pad("Start")
        .button(MessageId::new("menu"))
        .help(MessageId::new("action-menu-help"))
        .hint(MessageId::new("action-menu-key")),
    entry(Action::Help, "help", MessageId::new("help"), EVERYWHERE, "F1")
        .help(MessageId::new("action-help-help"))
        .hint(MessageId::new("action-help-key")),
    entry(Action::All, "all-actions", MessageId::new("all-actions"), EVERYWHERE, "F2")
        .pad("View")
        .help(MessageId::new("action-all-actions-help"))
        .button(MessageId::new("more")),
];

/// In the order of [`ACTIONS`].
pub(crate) fn actions_on(screen: Screen) -> impl Iterator<Item = &'static ActionEntry> {
    ACTIONS.iter().filter(move |entry| entry.screens.contains(&screen))
}

pub(crate) struct ActionEntry {
    pub(crate) action: Action,
    /// What the settings file calls it. It never changes.
    pub(crate) id: &'static str,
    pub(crate) name: MessageId,
    pub(crate) screens: &'static [Screen],
    /// Chords, with spaces between them.
    pub(super) default_keys: &'static str,
    /// A gamepad's button, or nothing.
    pub(super) default_button: &'static str,
    /// The word on its own button on the screen, if it has one.
    pub(crate) button: Option<MessageId>,
    /// With none, it shares the help's line with the action before.
    pub(crate) help: Option<MessageId>,
    hint: Option<MessageId>,
    /// Whether holding the key does it again and again.
    pub(super) repeats: bool,
}

const fn entry(
    action: Action,
    id: &'static str,
    name: MessageId,
    screens: &'static [Screen],
    default_keys: &'static str,
) -> ActionEntry {
    ActionEntry {
        action,
        id,
        name,
        screens,
        default_keys,
        default_button: "",
        button: None,
        help: None,
        hint: None,
        repeats: false,
    }
}

impl ActionEntry {
    const fn help(self, help: MessageId) -> Self {
        Self { help: Some(help), ..self }
    }

    const fn hint(self, hint: MessageId) -> Self {
        Self { hint: Some(hint), ..self }
    }

    const fn pad(self, default_button: &'static str) -> Self {
        Self { default_button, ..self }
    }

    const fn button(self, word: MessageId) -> Self {
        Self { button: Some(word), ..self }
    }

    const fn repeats(self) -> Self {
        Self { repeats: true, ..self }
    }

    /// The action's words in the bar of keys. An action of two screens is hinted only on its first.
    pub(crate) fn hint_on(&self, screen: Screen) -> Option<MessageId> {
        if self.screens == EVERYWHERE || self.screens[0] == screen { self.hint } else { None }
    }
}

impl Action {
    pub(crate) fn entry(self) -> &'static ActionEntry {
        &ACTIONS[self as usize]
    }

    /// Every other action that shares a screen with it.
    pub(crate) fn neighbours(self) -> impl Iterator<Item = Self> {
        let shares = move |other: &&ActionEntry| {
            other.action != self && other.screens.iter().any(|it| self.entry().screens.contains(it))
        };
        ACTIONS.iter().filter(shares).map(|other| other.action)
    }

    /// Whether a player often wants it several times in quick succession.
    pub(crate) fn is_done_in_runs(self) -> bool {
        self.entry().repeats || matches!(self, Self::Undo | Self::Faster | Self::Slower)
    }

    /// Whether its keys go by their position, whatever they type.
    pub(super) fn goes_by_position(self) -> bool {
        matches!(self, Self::PanUp | Self::PanLeft | Self::PanDown | Self::PanRight)
    }

    /// The way that it points, rightward and downward as on the board.
    pub(crate) fn cursor_direction(self) -> Option<IVec2> {
        match self {
            Self::CursorUp => Some(IVec2::NEG_Y),
            Self::CursorLeft => Some(IVec2::NEG_X),
            Self::CursorDown => Some(IVec2::Y),
            Self::CursorRight => Some(IVec2::X),
            _ => None,
        }
    }
}
