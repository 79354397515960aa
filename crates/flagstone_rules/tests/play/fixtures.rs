//! Boards that change during play.

use super::*;

fn enemies_can_come(game: &Game, maps: &mut EnemyMaps) -> bool {
    maps.refresh(game.table());
    maps.approach().get(at(game, E0)).is_some()
}

#[test]
fn a_key_opens_its_door_and_the_enemies_map_follows_at_once() {
    let rest = "doors=[{between=[[2,0],[3,0]],key='Iron'}]\nitems=[{kind='chest',holds='key',name='iron',at=[0,0]}]";
    let (mut game, maps) =
        (game("aaabbb", "knight 1,0; goblin 5,0", rest), &mut EnemyMaps::default());
    assert_eq!(plan(&game, "3,0"), Err(NoRoute::Locked("iron".into())));
    assert!(walk(&mut game, H0, "1,0 2,0 3,0").is_err());
    walk(&mut game, H0, "1,0 0,0").unwrap();
    assert!(plan(&game, "3,0").is_ok() && !enemies_can_come(&game, maps));
    assert!(
        walk(&mut game, H0, "0,0 1,0 2,0 3,0 2,0")
            .unwrap()
            .contains(&Event::DoorOpened { door: 0 })
    );
    assert!(enemies_can_come(&game, maps));
}

#[test]
fn each_stop_on_a_lever_moves_its_wall() {
    let rest =
        "doors=[{between=[[1,0],[2,0]],lever='gate'}]\nitems=[{kind='lever',name='gate',at=[1,0]}]";
    let (mut game, maps) =
        (game("aabb", "knight 0,0; goblin 3,0", rest), &mut EnemyMaps::default());
    walk(&mut game, H0, "0,0 1,0").unwrap();
    assert!(plan(&game, "2,0").is_ok() && enemies_can_come(&game, maps));
    walk(&mut game, H0, "1,0 0,0 1,0").unwrap();
    assert_eq!(plan(&game, "2,0"), Err(NoRoute::Lever));
    assert!(!enemies_can_come(&game, maps));
}

#[test]
fn a_reinforcement_comes_in_its_round_on_the_nearest_free_tile() {
    let mut game = game("...", "knight 0,0; goblin 0,0 arrives=3", "");
    pass(&mut game);
    assert_eq!((enemy_tiles(&game), game.table().outcome()), (vec![], None));
    assert!(pass(&mut game).contains(&Event::Arrived { piece: E0, at: tile("1,0") }));
}

#[test]
fn a_potion_waits_until_it_is_needed() {
    let mut game = game(
        "....",
        "knight 1,0 health=90 defence=0; goblin 3,0 attack=30 steps=0",
        "items=[{kind='potion',at=[2,0]}]",
    );
    walk(&mut game, H0, "1,0 2,0").unwrap();
    assert_eq!(game.table().visible_items().count(), 1);
    pass(&mut game);
    assert!(
        walk(&mut game, H0, "2,0 1,0 2,0")
            .unwrap()
            .contains(&Event::Healed { piece: H0, health: 3 })
    );
    assert_eq!(game.table().visible_items().count(), 0);
}
