//! The drawings under `assets/art`, by name.

macro_rules! pictures {
    ($($name:ident = $file:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub(crate) enum Picture { $($name,)* }

        impl Picture {
            pub(super) const ALL: &[Self] = &[$(Self::$name,)*];

            fn file(self) -> &'static str {
                match self { $(Self::$name => $file,)* }
            }

            pub(super) fn svg(self) -> &'static str {
                match self { $(Self::$name => include_str!(concat!("../../../assets/art/", $file, ".svg")),)* }
            }
        }
    };
}

pictures! {
    Die1 = "dice/1",
    Die2 = "dice/2",
    Die3 = "dice/3",
    Die4 = "dice/4",
    Die5 = "dice/5",
    Die6 = "dice/6",
    Digit0 = "digits/0",
    Digit1 = "digits/1",
    Digit2 = "digits/2",
    Digit3 = "digits/3",
    Digit4 = "digits/4",
    Digit5 = "digits/5",
    Digit6 = "digits/6",
    Digit7 = "digits/7",
    Digit8 = "digits/8",
    Digit9 = "digits/9",
    DoorClosed = "doors/closed",
    GateOpen = "doors/gate-open",
    GateShut = "doors/gate-shut",
    DoorLocked = "doors/locked",
    DoorOpen = "doors/open",
    Altar = "furniture/altar",
    Barrel = "furniture/barrel",
    Bookcase = "furniture/bookcase",
    Table = "furniture/table",
    Flags1 = "ground/flags-1",
    Flags2 = "ground/flags-2",
    Flags3 = "ground/flags-3",
    Mosaic = "ground/mosaic",
    Planks = "ground/planks",
    Rock = "ground/rock",
    Rubble = "ground/rubble",
    WallPost = "ground/wall-post",
    WallShadow = "ground/wall-shadow",
    Wall = "ground/wall",
    Icon = "icon",
    Cheese = "items/cheese",
    Chest = "items/chest",
    Exit = "items/exit",
    Key = "items/key",
    Lever = "items/lever",
    Link = "items/link",
    Potion = "items/potion",
    Treasure = "items/treasure",
    Arrow = "marks/arrow",
    Burst = "marks/burst",
    Cross = "marks/cross",
    Dot = "marks/dot",
    Eraser = "marks/eraser",
    Flag = "marks/flag",
    Frame = "marks/frame",
    Hatch = "marks/hatch",
    Move = "marks/move",
    Ring = "marks/ring",
    Shield = "marks/shield",
    Target = "marks/target",
    Tile = "marks/tile",
    Warning = "marks/warning",
    Archer = "pieces/archer",
    Barbarian = "pieces/barbarian",
    Cat = "pieces/cat",
    EnemyBase = "pieces/enemy-base",
    Goblin = "pieces/goblin",
    HeroBase = "pieces/hero-base",
    Knight = "pieces/knight",
    Kobold = "pieces/kobold",
    Mouse = "pieces/mouse",
    Ogre = "pieces/ogre",
    Orc = "pieces/orc",
    Ranger = "pieces/ranger",
    Rogue = "pieces/rogue",
    Sentinel = "pieces/sentinel",
    Wolf = "pieces/wolf",
}

impl Picture {
    /// The drawing in `assets/art/FILE.svg`.
    pub(crate) fn named(file: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|picture| picture.file() == file)
    }

    /// The last decimal digit of `number`.
    pub(crate) fn digit(number: u64) -> Self {
        use Picture::*;
        [Digit0, Digit1, Digit2, Digit3, Digit4, Digit5, Digit6, Digit7, Digit8, Digit9]
            [(number % 10) as usize]
    }

    pub(crate) fn die(face: u8) -> Option<Self> {
        use Picture::*;
        [Die1, Die2, Die3, Die4, Die5, Die6].get(usize::from(face).checked_sub(1)?).copied()
    }
}
