//! A board in the form that each peer asks for.

use bracket_pathfinding::prelude::{BaseMap, SmallVec};
use flagstone_path::Pos;
use grid_search_cardinal_distance_map::{CanEnter, ICoord, UCoord};

use crate::boards::Board;

pub fn coord(pos: Pos) -> ICoord {
    ICoord::new(pos.x, pos.y)
}

pub fn size(board: &Board) -> UCoord {
    UCoord::new(board.width as u32, board.height as u32)
}

impl CanEnter for Board {
    #[inline]
    fn can_enter(&self, coord: ICoord) -> bool {
        self.is_open(Pos::new(coord.x, coord.y))
    }
}

impl BaseMap for Board {
    fn get_available_exits(&self, index: usize) -> SmallVec<[(usize, f32); 10]> {
        self.neighbours(self.pos(index)).map(|next| (self.index(next), 1.0)).collect()
    }

    fn get_pathing_distance(&self, a: usize, b: usize) -> f32 {
        self.pos(a).manhattan(self.pos(b)) as f32
    }
}
