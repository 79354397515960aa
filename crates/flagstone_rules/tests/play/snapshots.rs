//! A game as data, and back.

use super::*;

fn walked() -> (Mission, Game) {
    let mission = mission("......", "knight 0,0; goblin 5,0 steps=1", "");
    let mut game = Game::new(mission.clone(), 7).unwrap();
    pass(&mut game);
    walk(&mut game, H0, "0,0 1,0").unwrap();
    (mission, game)
}

#[test]
fn a_resumed_game_plays_on_as_the_first_does() {
    let (mission, mut game) = walked();
    let mut resumed = Game::resume(mission, game.snapshot()).unwrap();
    assert_eq!((resumed.seed(), resumed.can_undo()), (7, true));
    for _ in 0..4 {
        assert_eq!(pass(&mut resumed), pass(&mut game));
    }
}

#[test]
fn events_or_undo_points_that_do_not_fit_are_refused() {
    let (mission, game) = walked();
    let (dice, events) = (game.snapshot().dice().clone(), Vec::from_iter(game.history().cloned()));
    let replay = |events: &[Event], undo: &[usize]| {
        Game::replay(mission.clone(), 7, dice.clone(), events.to_vec(), undo.to_vec()).err()
    };
    let last = events.len() - 1;
    let walked_twice = [&events[..], &events[last..]].concat();
    assert_eq!(replay(&events, &[last]), None);
    assert_eq!(replay(&walked_twice, &[]), Some(ResumeError::Event(last + 2)));
    assert_eq!(replay(&events, &[1]), Some(ResumeError::Event(2)), "a turn cannot be undone");
    assert_eq!(replay(&events, &[99]), Some(ResumeError::State));
    assert_eq!(replay(&[], &[]), Some(ResumeError::State));
}

#[test]
fn snapshots_share_the_events_before_an_undo_however_long_the_game() {
    let mut game = game("...", "knight 1,0", "");
    (0..1100).for_each(|_| drop(pass(&mut game)));
    let length = game.history().count();
    walk(&mut game, H0, "1,0 0,0").unwrap();
    let before = game.snapshot();
    game.apply(Command::Undo).unwrap();
    walk(&mut game, H0, "1,0 2,0").unwrap();
    assert_eq!(game.snapshot().events_shared_with(&before), length);
    assert_eq!(before.events_shared_with(&before), length + 1);
}
