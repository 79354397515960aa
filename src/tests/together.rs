//! Seats at one screen, and two windows in a room on loopback.

use bevy::input::keyboard::Key;
use flagstone_rules::{Seat, Side};

use super::{
    rig::{Rig, mission},
    room_server::open_room,
};
use crate::{
    play::{
        room::joining::CurrentRoom,
        session::{SeatChange, Session},
    },
    screens::links::FollowLink,
    ui::art::picture::Picture,
    view::board::marks::Layer,
};

fn hall() -> Rig {
    let pieces = "heroes = [{ kind = 'knight', at = [0, 0], steps = 3 }, { kind = 'rogue', at = [0, 1], steps = 3 }]
        enemies = [{ kind = 'goblin', at = [11, 0], steps = 2 }, { kind = 'goblin', at = [11, 1], steps = 2 }]";
    Rig::playing(&mission("............/............", pieces))
}

fn change(rig: &mut Rig, change: SeatChange) {
    rig.app.world_mut().write_message(change);
    rig.settle();
}

#[test]
fn a_person_moves_the_enemies_with_the_same_preview_and_hands_the_rest_over() {
    let mut rig = hall();
    change(&mut rig, SeatChange::Take(Seat::ENEMIES));
    rig.assert_shows("only what the computer would do");
    rig.key(Key::Space);
    rig.hover([7, 0]);
    assert_eq!(rig.marked(Layer::Route, Picture::TooFar), [[8, 0], [7, 0]]);
    rig.click([10, 0]);
    rig.press("Undo");
    assert_eq!(rig.places(Side::Enemies), [[11, 0], [11, 1]]);
    rig.click([10, 0]);

    let mut rig = rig.reopen();
    rig.press("Continue");
    rig.press("Hand over");
    let places = rig.places(Side::Enemies);
    assert_eq!((places[0], rig.table().round()), ([10, 0], 2));
    assert_ne!(places[1], [11, 1]);
}

#[test]
fn a_hero_of_the_computers_plays_by_itself_and_stays_the_computers_at_a_restart() {
    let (mut rig, rogue) = (hall(), "h1".parse().unwrap());
    change(&mut rig, SeatChange::GiveToComputer(rogue));
    (0..3).for_each(|_| rig.key(Key::Space));
    assert_eq!(rig.table().round(), 4);
    assert_ne!(rig.places(Side::Heroes)[1], [0, 1]);
    rig.key(Key::Escape);
    rig.press("Restart");
    rig.press("Restart");
    assert_eq!(rig.get::<Session>().computer_seats(), [rogue, Seat::ENEMIES]);
    assert!(!rig.app.world().contains_resource::<CurrentRoom>());
}

#[test]
fn two_windows_share_a_game_by_a_link_and_one_comes_back_to_its_seat() {
    let mut host = hall();
    let _server = open_room(&mut host);
    host.assert_shows("Rogue (no player)");
    let mut guest = Rig::new();
    guest.app.world_mut().trigger(FollowLink(host.get::<CurrentRoom>().link.to_string()));
    guest.wait_for("You play: Rogue");

    guest.hover([2, 1]);
    guest.type_in("b");
    host.wait_until(|host| host.marked(Layer::Friends, Picture::Ping) == [[2, 1]]);
    host.wait_until(|host| host.marked(Layer::Friends, Picture::Friend) == [[2, 1]]);
    guest.click([2, 1]);
    guest.key(Key::Space);
    guest.wait_for("Not ready");
    host.wait_until(|host| host.places(Side::Heroes) == [[0, 0], [2, 1]]);

    let mut guest = guest.reopen();
    host.settle();
    host.key(Key::Space);
    host.wait_until(|host| host.table().round() == 2);
    guest.press("Join a room");
    guest.press("Join");
    guest.wait_for("You play: Rogue");
    assert!(guest.get::<Session>().game().history().eq(host.get::<Session>().game().history()));
}

#[test]
fn each_player_of_a_room_reads_their_own_language() {
    let mut host = hall();
    let _server = open_room(&mut host);
    host.speak("de");
    let mut guest = Rig::new();
    guest.speak("ru");
    guest.app.world_mut().trigger(FollowLink(host.get::<CurrentRoom>().link.to_string()));
    guest.wait_for("Вы играете: Плут");

    guest.key(Key::Space);
    guest.wait_for("Ещё хожу");
    host.settle();
    host.key(Key::Space);
    host.wait_for("Runde 2");
    guest.wait_for("Раунд 2");
    host.assert_shows("Schurke");
}
