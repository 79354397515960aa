//! An app with no renderer, and a player's hands and eyes for it.

use std::{fs, path::PathBuf, time::Duration};

use bevy::{
    input::{
        ButtonState, InputPlugin,
        gamepad::{
            GamepadConnection, GamepadConnectionEvent, RawGamepadButtonChangedEvent,
            RawGamepadEvent,
        },
        keyboard::{Key, KeyboardInput, NativeKeyCode},
        mouse::{MouseButtonInput, MouseScrollUnit, MouseWheel},
        touch::TouchPhase,
    },
    input_focus::{InputDispatchPlugin, InputFocusPlugin},
    prelude::*,
    state::app::StatesPlugin,
    text::{EditableText, TextPlugin},
    time::TimeUpdateStrategy,
    ui_widgets::{
        Activate, Checkbox, CheckboxPlugin, EditableTextInputPlugin, SliderPlugin, ToggleChecked,
    },
    window::{PrimaryWindow, WindowEvent},
};
use flagstone_rules::{Pos, Side, Table};
use tempfile::TempDir;

use crate::language::{choice::Wishes, translator::Translator};
use crate::{
    base::{folders::Folders, input::double_click::DoubleClick, screen::Screen, seeds::Seeds},
    play::{loading::StartGame, march::Marching, origin::BoardFile, session::Session},
    screens::stars::StarsToCome,
    ui::{art::picture::Picture, dialog::go_to, panel::ControlOf},
    view::{
        animation::playback::Playback,
        board::marks::{Layer, Marks},
        camera::View,
    },
};

const FRAME: Duration = Duration::from_millis(50);
/// Far more than any turn's animation takes.
const MOST_FRAMES: usize = 2000;

pub(super) struct Rig {
    pub(super) app: App,
    window: Entity,
    folder: TempDir,
}

/// A mission file with this board, a knight of three steps on 0,0, and the lines in `rest`.
pub(super) fn mission(board: &str, rest: &str) -> String {
    let hero = r#"heroes = [{ kind = "knight", at = [0, 0], steps = 3 }]"#;
    let hero = if rest.contains("heroes") { "" } else { hero };
    format!(
        "format = 1\nname = 'Test'\nboard = '''\n{}\n'''\n{hero}\n{rest}",
        board.replace('/', "\n")
    )
}

pub(super) fn meaning_of(held: KeyCode) -> Key {
    match held {
        KeyCode::ShiftLeft => Key::Shift,
        KeyCode::ControlLeft => Key::Control,
        KeyCode::SuperLeft => Key::Super,
        KeyCode::AltLeft => Key::Alt,
        KeyCode::AltRight => Key::AltGraph,
        _ => Key::Fn,
    }
}

impl Rig {
    /// On the title screen, with the player's files in `folder`.
    pub(super) fn in_folder(folder: TempDir) -> Self {
        Self::with_plugins(folder, |_| {})
    }

    pub(super) fn with_plugins(folder: TempDir, add_more: fn(&mut App)) -> Self {
        let mut app = App::new();
        let window = WindowPlugin { close_when_requested: false, ..default() };
        app.add_plugins((MinimalPlugins, StatesPlugin, InputPlugin, window))
            .add_plugins((AssetPlugin::default(), TextPlugin))
            .add_plugins((
                InputFocusPlugin,
                InputDispatchPlugin,
                CheckboxPlugin,
                SliderPlugin,
                EditableTextInputPlugin,
            ))
            .add_message::<Pointer<Release>>()
            .init_resource::<Assets<Image>>()
            .insert_resource(TimeUpdateStrategy::ManualDuration(FRAME))
            .insert_resource(Folders::under(folder.path()))
            .insert_resource(Seeds::starting_from(0))
            .add_plugins(crate::plugin);
        add_more(&mut app);
        let mut windows = app.world_mut().query_filtered::<Entity, With<PrimaryWindow>>();
        let window = windows.single(app.world()).unwrap();
        let mut rig = Self { app, window, folder };
        go_to(Screen::Title).run(rig.app.world_mut());
        rig.settle();
        rig
    }

    pub(super) fn new() -> Self {
        Self::in_folder(tempfile::tempdir().unwrap())
    }

    /// Playing the mission in `text`, from a file named `board.toml`.
    pub(super) fn playing(text: &str) -> Self {
        let mut rig = Self::new();
        fs::write(rig.path("board.toml"), text).unwrap();
        rig.play(rig.path("board.toml"));
        rig
    }

    pub(super) fn play(&mut self, path: impl Into<PathBuf>) {
        let file = BoardFile { path: path.into(), ..default() };
        self.app.world_mut().trigger(StartGame::from_file(&file, 1).unwrap());
        self.settle();
    }

    /// Quits with no warning and no further frame, as Cmd-Q does, and starts with the same files.
    pub(super) fn reopen(mut self) -> Self {
        self.app.world_mut().clear_all();
        Self::in_folder(self.folder)
    }

    pub(super) fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    #[track_caller]
    pub(super) fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub(super) fn get<R: Resource>(&self) -> &R {
        self.app.world().resource()
    }

    pub(super) fn translator(&self) -> &Translator {
        self.get()
    }

    /// As `--language` does.
    pub(super) fn speak(&mut self, tag: &str) {
        self.app.world_mut().resource_mut::<Wishes>().for_this_run = Some(tag.parse().unwrap());
        self.settle();
    }

    pub(super) fn screen(&self) -> Screen {
        *self.get::<State<Screen>>().get()
    }

    pub(super) fn table(&self) -> &Table {
        self.get::<Session>().game().table()
    }

    pub(super) fn places(&self, side: Side) -> Vec<[i32; 2]> {
        self.table().pieces(side).map(|(_, piece)| [piece.at().x, piece.at().y]).collect()
    }

    /// The tiles of a layer that show `picture`.
    pub(super) fn marked(&self, layer: Layer, picture: Picture) -> Vec<[i32; 2]> {
        let marks = self.get::<Marks>().get(layer).iter();
        let marks = marks.filter(|mark| mark.picture == Some(picture));
        marks.map(|mark| [mark.tile.x, mark.tile.y]).collect()
    }

    /// The tiles within the outline of the reach, or of an aim, sorted.
    pub(super) fn outlined(&self) -> Vec<[i32; 2]> {
        let marks = self.get::<Marks>().get(Layer::Reach).iter();
        let fills = marks.filter(|mark| mark.picture.is_none() && mark.colour.alpha() < 1.0);
        let mut tiles: Vec<_> = fills.map(|mark| [mark.tile.x, mark.tile.y]).collect();
        tiles.sort_unstable();
        tiles
    }

    /// All the text on screen, a line for each piece, sorted.
    pub(super) fn text(&mut self) -> String {
        let mut texts = self.app.world_mut().query::<&Text>();
        let mut lines: Vec<_> = texts.iter(self.app.world()).map(|text| text.0.clone()).collect();
        lines.sort();
        lines.join("\n")
    }

    #[track_caller]
    pub(super) fn assert_shows(&mut self, words: &str) {
        let text = self.text();
        assert!(text.contains(words), "`{words}` is not in:\n{text}");
    }

    /// Runs until the animation has ended and the screen has caught up.
    #[track_caller]
    pub(super) fn settle(&mut self) {
        let mut quiet_frames = 0;
        for _ in 0..MOST_FRAMES {
            self.app.update();
            // The game beside the title menu never ends.
            let is_marching = self.app.world().contains_resource::<Marching>();
            let is_at_rest = self.get::<Playback>().is_idle()
                && !is_marching
                && !self.app.world().contains_resource::<StarsToCome>()
                && !self.get::<DoubleClick>().is_guarding();
            quiet_frames =
                if is_at_rest || self.screen() == Screen::Title { quiet_frames + 1 } else { 0 };
            if quiet_frames == 3 {
                return;
            }
        }
        panic!("the animation never ended");
    }

    /// Waits for what another thread brings about.
    #[track_caller]
    pub(super) fn wait_until(&mut self, mut is_done: impl FnMut(&mut Self) -> bool) {
        for _ in 0..MOST_FRAMES {
            if is_done(self) {
                return self.settle();
            }
            std::thread::sleep(Duration::from_millis(10));
            self.app.update();
        }
        panic!("it never came about; the screen says:\n{}", self.text());
    }

    #[track_caller]
    pub(super) fn wait_for(&mut self, words: &str) {
        self.wait_until(|rig| rig.text().contains(words));
    }

    pub(super) fn send(&mut self, event: impl Into<WindowEvent>) {
        self.app.world_mut().write_message(event.into());
    }

    pub(super) fn resize(&mut self, width: f32, height: f32) {
        let mut window = self.app.world_mut().get_mut::<Window>(self.window).unwrap();
        window.resolution.set(width, height);
    }

    pub(super) fn move_cursor(&mut self, position: Vec2) {
        self.send(CursorMoved { window: self.window, position, delta: None });
    }

    pub(super) fn set_button(&mut self, button: MouseButton, state: ButtonState) {
        self.send(MouseButtonInput { button, state, window: self.window });
    }

    pub(super) fn turn_wheel(&mut self, y: f32, unit: MouseScrollUnit) {
        self.send(MouseWheel { unit, x: 0.0, y, window: self.window, phase: TouchPhase::Moved });
    }

    pub(super) fn set_key(&mut self, key_code: KeyCode, logical_key: Key, state: ButtonState) {
        let text = if let Key::Character(text) = &logical_key { Some(text.clone()) } else { None };
        let window = self.window;
        self.send(KeyboardInput { key_code, logical_key, state, text, repeat: false, window });
    }

    /// Presses and releases a key, and runs no frame.
    pub(super) fn tap(&mut self, key: Key) {
        let code = match key {
            Key::ArrowLeft => KeyCode::ArrowLeft,
            Key::ArrowRight => KeyCode::ArrowRight,
            _ => KeyCode::Unidentified(NativeKeyCode::Unidentified),
        };
        for state in [ButtonState::Pressed, ButtonState::Released] {
            self.set_key(code, key.clone(), state);
        }
    }

    pub(super) fn key(&mut self, key: Key) {
        self.tap(key);
        self.settle();
    }

    pub(super) fn type_in(&mut self, text: &str) {
        text.chars().for_each(|letter| self.key(Key::Character(letter.to_string().into())));
    }

    /// Selecting needs a laid-out text, which only the real window has.
    pub(super) fn replace_text(&mut self, text: &str) {
        let mut fields = self.app.world_mut().query::<&mut EditableText>();
        let mut field = fields.single_mut(self.app.world_mut()).unwrap();
        *field = EditableText::new(text);
        self.settle();
    }

    pub(super) fn holding(&mut self, modifier: KeyCode, act: impl FnOnce(&mut Self)) {
        self.set_key(modifier, meaning_of(modifier), ButtonState::Pressed);
        act(self);
        self.set_key(modifier, meaning_of(modifier), ButtonState::Released);
    }

    pub(super) fn touch(&mut self, id: u64, phase: TouchPhase, position: Vec2) {
        self.send(TouchInput { phase, position, window: self.window, force: None, id });
    }

    pub(super) fn plug_in_pad(&mut self) -> Entity {
        let pad = self.app.world_mut().spawn_empty().id();
        let name = "Test".to_owned();
        let connected = GamepadConnection::Connected { name, vendor_id: None, product_id: None };
        self.app.world_mut().write_message(GamepadConnectionEvent::new(pad, connected));
        self.app.update();
        pad
    }

    pub(super) fn set_pad_button(&mut self, pad: Entity, button: GamepadButton, value: f32) {
        let change = RawGamepadButtonChangedEvent::new(pad, button, value);
        self.app.world_mut().write_message(RawGamepadEvent::Button(change));
    }

    /// Runs just one frame.
    pub(super) fn hover(&mut self, tile: [i32; 2]) {
        self.move_cursor(self.get::<View>().pixel_of(Pos::from(tile)));
        self.app.update();
    }

    pub(super) fn drag(&mut self, from: [i32; 2], to: [i32; 2]) {
        self.hover(from);
        self.set_button(MouseButton::Left, ButtonState::Pressed);
        self.app.update();
        if from != to {
            self.hover(to);
        }
        self.set_button(MouseButton::Left, ButtonState::Released);
    }

    pub(super) fn click(&mut self, tile: [i32; 2]) {
        self.drag(tile, tile);
        self.settle();
    }

    /// Does what Bevy's picking would for a click on a control.
    pub(super) fn press_entity(&mut self, entity: Entity) {
        let world = self.app.world_mut();
        if world.get::<Checkbox>(entity).is_some() {
            world.trigger(ToggleChecked { entity });
        } else {
            world.trigger(Activate { entity });
        }
        world.flush();
        self.app.update();
        self.app.update();
    }

    /// Presses the control that has this label, or else the first one beside it.
    #[track_caller]
    pub(super) fn press(&mut self, label: &str) {
        let control = self.control(label);
        self.press_entity(control);
        self.settle();
    }

    #[track_caller]
    pub(super) fn control(&mut self, label: &str) -> Entity {
        self.assert_shows(label);
        let mut texts = self.app.world_mut().query::<(Entity, &Text, &ChildOf)>();
        let world = self.app.world();
        let is_control = |&node: &Entity| world.get::<ControlOf>(node).is_some();
        let labels: Vec<_> = texts.iter(world).filter(|(_, text, _)| text.0 == label).collect();
        let around = labels.iter().flat_map(|&(text, ..)| {
            std::iter::successors(Some(text), |&node| Some(world.get::<ChildOf>(node)?.parent()))
        });
        let beside =
            labels.iter().flat_map(|(.., row)| world.get::<Children>(row.parent()).unwrap().iter());
        around.chain(beside).find(is_control).expect("no control has that label")
    }
}
