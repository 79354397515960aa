//! The letters that mark the start, the exit and monsters in a text maze.

use flagstone_rules::{Mission, Pos};
use flagstone_text::{Cause, cause};

use crate::import::find::quoted;
use crate::{
    import::{find::Find, names::Role},
    io::{
        error::{FileError, Flags},
        source::Source,
    },
};

pub(super) fn legend() -> Cause {
    cause!(
        "letters-legend",
        "`H`, `@`, `S`, `A` or `P` is a hero, `E`, `G`, `F` or `B` an exit, `M` a monster and `C` treasure"
    )
}

pub(super) fn role(symbol: char) -> Option<Role> {
    match symbol.to_ascii_uppercase() {
        'H' | '@' | 'S' | 'A' | 'P' => Some(Role::hero()),
        'E' | 'G' | 'F' | 'B' => Some(Role::Exit),
        'M' => Some(Role::enemy()),
        'C' => Some(Role::treasure()),
        _ => None,
    }
}

/// The marks of one maze, within the limits.
#[derive(Debug, Default)]
pub(super) struct Letters {
    pub(super) finds: Vec<Find>,
    heroes: usize,
}

impl Letters {
    /// `mark` is a slice of the source's text.
    pub(super) fn add(
        &mut self,
        source: &Source,
        mark: &str,
        role: Role,
        at: Pos,
    ) -> Result<(), FileError> {
        let find = Find::new(role, at, quoted(mark));
        self.heroes += usize::from(find.is_hero());
        self.finds.push(find);
        let cause = if self.heroes > Mission::MAX_HEROES {
            cause!(
                "board-is-over-limit-of-heroes",
                "the board is over the limit of {limit} heroes",
                limit = Mission::MAX_HEROES
            )
        } else if self.finds.len() > Mission::MAX_PIECES {
            cause!(
                "board-is-over-limit",
                "the board is over the limit of {limit} pieces",
                limit = Mission::MAX_PIECES
            )
        } else {
            return Ok(());
        };
        Err(source.error_on(mark, cause).flags(Flags::Legend))
    }
}
