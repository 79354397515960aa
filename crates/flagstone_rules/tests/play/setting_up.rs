//! Flaws in a mission, and pieces added to a bare board.

use super::*;

fn sound() -> Mission {
    mission("..#/.../...", "knight 0,0; goblin 2,2; barrel 1,1", "")
}

fn kind(id: &str) -> &'static std::sync::Arc<Kind> {
    flagstone_files::kinds().get(id).unwrap()
}

#[test]
fn each_flaw_names_its_part_its_place_and_its_cause() {
    type Spoil = fn(&mut Mission);
    fn ends(text: &str) -> [Pos; 2] {
        tiles(text).try_into().unwrap()
    }
    let cases: [(Spoil, Part, &str, &str); 12] = [
        (|it| it.heroes.clear(), Part::Whole, "", "at least one hero"),
        (|it| it.objective = Some(Objective::Survive(0)), Part::Objective, "", "one round"),
        (|it| it.objective = Some(Objective::Defeat(E1)), Part::Objective, "", "no such enemy"),
        (|it| it.objective = Some(Objective::Defeat(H0)), Part::Objective, "", "no such enemy"),
        (|it| it.enemies[0].at = tile("2,0"), Part::Piece(E0), "2,0", "is solid"),
        (|it| it.enemies[0].at = tile("3,0"), Part::Piece(E0), "3,0", "outside the 3×3"),
        (|it| it.enemies[0].at = tile("1,1"), Part::Piece(E0), "1,1", "same tile as the barrel"),
        (|it| it.enemies[0].arrives = Some(0), Part::Piece(E0), "2,2", "the first is 1"),
        (|it| it.heroes[0].arrives = Some(2), Part::Piece(H0), "0,0", "only enemies"),
        (|it| it.doors.push(Door::new(ends("0,0 1,1"), None)), Part::Door(0), "0,0", "no side"),
        (|it| it.doors.push(Door::new(ends("1,0 2,0"), None)), Part::Door(0), "1,0", "is solid"),
        (|it| it.links.push(ends("0,1 1,2")), Part::Link(0), "0,1", "do not touch"),
    ];
    assert_eq!(sound().flaws(), []);
    for (spoil, part, place, cause) in cases {
        let mut mission = sound();
        spoil(&mut mission);
        let [flaw] = &mission.flaws()[..] else { panic!("not one flaw for {cause}") };
        assert_eq!((flaw.part(), flaw.at()), (part, tiles(place).pop()), "{cause}");
        assert!(flaw.to_string().contains(cause), "{flaw}");
    }
}

#[test]
fn a_hero_is_added_to_the_middle_of_the_largest_room() {
    let mut mission = mission("aaaaaaab/aaaaaaab/aaaaaaab", "knight 7,0", "");
    assert_eq!(mission.add_hero(kind("rogue")), Ok(tile("4,1")));
    let second = mission.add_hero(kind("ranger")).unwrap();
    assert_eq!((second.manhattan(tile("4,1")), mission.flaws()), (1, vec![]));
}

#[test]
fn a_horde_starts_far_off_where_heroes_can_walk_and_is_refused_if_it_does_not_fit() {
    let bare = mission("................#..", "knight 0,0; barrel 5,0", "fog=true");
    let mut mission = bare.clone();
    mission.add_horde(kind("goblin"), 3, 1).unwrap();
    let mut columns: Vec<_> = mission.enemies.iter().map(|enemy| enemy.at.x).collect();
    columns.sort_unstable();
    assert_eq!(columns, [13, 14, 15]);
    assert_eq!(bare.clone().add_horde(kind("goblin"), 14, 1), Ok(()));
    assert!(bare.clone().add_horde(kind("goblin"), 15, 1).is_err());
}
