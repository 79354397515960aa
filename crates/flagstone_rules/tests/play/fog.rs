//! Rooms that have not been seen.

use super::*;

const DOORS: &str = "fog=true\ndoors=[{between=[[2,0],[3,0]]},{between=[[2,2],[3,2]]}]\n";

#[test]
fn opening_a_door_stops_the_walk_and_wakes_the_room() {
    let mut game = game("aaabbb/aaabbb/aaabbb", "knight 0,0; goblin 5,1 attack=0", DOORS);
    assert!(!pass(&mut game).iter().any(|event| matches!(event, Event::Moved { .. })));
    assert_eq!(plan(&game, "4,0"), Err(NoRoute::Unexplored));
    let command = plan(&game, "3,0").unwrap().commands().remove(0);
    let events = game.apply(command).unwrap();
    assert_eq!(events[1..], [Event::DoorOpened { door: 0 }, Event::Revealed { at: tile("3,0") }]);
    assert_eq!(at(&game, H0), tile("2,0"));
    pass(&mut game);
    assert_eq!(at(&game, E0), tile("3,0"));
}

/// All that a player can ask about, tile by tile.
fn everything_shown(mut game: Game) -> Vec<String> {
    let mut shown = vec![format!("{:?}", pass(&mut game))];
    let (table, mut planner, mut maps) = (game.table(), Planner::default(), EnemyMaps::default());
    maps.refresh(table);
    shown.push(format!("{:?}", (planner.reach(table, H0), maps.turn_order(table))));
    for enemy in [E0, E1] {
        let attack = game.clone().apply(Command::Attack { piece: H0, target: enemy });
        shown.push(format!("{:?}", (planner.threat(table, enemy), attack)));
    }
    for pos in table.board().positions() {
        let seen =
            (table.visible_tile(pos), table.visible_piece_at(pos), table.visible_item_at(pos));
        let step = game.clone().apply(Command::Move { piece: H0, route: vec![at(&game, H0), pos] });
        shown.push(format!(
            "{:?}",
            (seen, plan(&game, &pos.to_string()), maps.approach().get(pos), step.is_ok())
        ));
    }
    shown
}

#[test]
fn nothing_shown_depends_on_what_the_fog_covers() {
    let secrets = [
        ("aaabbb/a#abbb/aaabbb", "goblin 5,1", ""),
        ("aaab#b/a#ab#b/aaabbb", "ogre 3,0", "rough=[[3,2]]"),
        ("aaab /a#a /aaaccc", "archer 3,2; table 3,0", "items=[{kind='chest',at=[4,2]}]"),
        ("aaabbb/a#ab##/aaacdd", "wolf 4,0 steps='2d6'; orc 5,2", ""),
    ];
    let mut views = secrets.into_iter().map(|(board, hidden, rest)| {
        everything_shown(game(
            board,
            &format!("ranger 2,0; goblin 0,2 steps=1; {hidden}"),
            &format!("{DOORS}{rest}"),
        ))
    });
    let first = views.next().unwrap();
    views.for_each(|view| assert_eq!(view, first));
}
