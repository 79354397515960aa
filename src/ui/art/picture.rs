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
    Heart = "digits/heart",
    Minus = "digits/minus",
    Percent = "digits/percent",
    Point = "digits/point",
    Skull = "digits/skull",
    DoorBroken = "doors/broken",
    DoorBrokenSide = "doors/broken-side",
    DoorClosed = "doors/closed",
    DoorClosedSide = "doors/closed-side",
    GateOpen = "doors/gate-open",
    GateOpenSide = "doors/gate-open-side",
    GateShut = "doors/gate-shut",
    GateShutSide = "doors/gate-shut-side",
    DoorLocked = "doors/locked",
    DoorLockedSide = "doors/locked-side",
    DoorOpen = "doors/open",
    DoorOpenSide = "doors/open-side",
    Altar = "furniture/altar",
    Barrel = "furniture/barrel",
    Barricade = "furniture/barricade",
    Bookcase = "furniture/bookcase",
    Table = "furniture/table",
    Flags1 = "ground/flags-1",
    Flags2 = "ground/flags-2",
    Flags3 = "ground/flags-3",
    Flags4 = "ground/flags-4",
    Mosaic1 = "ground/mosaic-1",
    Mosaic2 = "ground/mosaic-2",
    Planks1 = "ground/planks-1",
    Planks2 = "ground/planks-2",
    Rock = "ground/rock",
    Rubble = "ground/rubble",
    Wall = "ground/wall",
    Caltrops = "hazards/caltrops",
    Fire = "hazards/fire",
    Pit = "hazards/pit",
    PitEdge = "hazards/pit-edge",
    Spikes = "hazards/spikes",
    Straw = "hazards/straw",
    Icon = "icon",
    Cheese = "items/cheese",
    Chest = "items/chest",
    Exit = "items/exit",
    Key = "items/key",
    Lever = "items/lever",
    Link = "items/link",
    Potion = "items/potion",
    Treasure = "items/treasure",
    Hills = "map/hills",
    Trees = "map/trees",
    Arrow = "marks/arrow",
    Bucket = "tools/bucket",
    Dropper = "tools/dropper",
    LineTool = "tools/line",
    Pencil = "tools/pencil",
    RectangleTool = "tools/rectangle",
    WallTool = "tools/wall",
    Burst = "marks/burst",
    Cross = "marks/cross",
    Disc = "marks/disc",
    Dot = "marks/dot",
    Dust = "marks/dust",
    Eraser = "marks/eraser",
    Flag = "marks/flag",
    Frame = "marks/frame",
    Halo = "marks/halo",
    Move = "marks/move",
    Noise = "marks/noise",
    Plate = "marks/plate",
    Portent = "marks/portent",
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
    King = "pieces/king",
    Knight = "pieces/knight",
    Kobold = "pieces/kobold",
    Mouse = "pieces/mouse",
    Necromancer = "pieces/necromancer",
    Ogre = "pieces/ogre",
    Orc = "pieces/orc",
    Ranger = "pieces/ranger",
    Rat = "pieces/rat",
    Rogue = "pieces/rogue",
    Scholar = "pieces/scholar",
    Sentinel = "pieces/sentinel",
    Skeleton = "pieces/skeleton",
    Troll = "pieces/troll",
    Wolf = "pieces/wolf",
    Wraith = "pieces/wraith",
}

impl Picture {
    /// The drawing in `assets/art/FILE.svg`.
    pub(crate) fn named(file: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|picture| picture.file() == file)
    }

    /// A digit, or one of the few signs that go with numbers.
    pub(crate) fn glyph(sign: char) -> Option<Self> {
        use Picture::*;
        let digits =
            [Digit0, Digit1, Digit2, Digit3, Digit4, Digit5, Digit6, Digit7, Digit8, Digit9];
        match sign {
            '♥' => Some(Heart),
            '−' => Some(Minus),
            '%' => Some(Percent),
            '.' => Some(Point),
            '☠' => Some(Skull),
            _ => Some(digits[sign.to_digit(10)? as usize]),
        }
    }

    pub(crate) fn die(face: u8) -> Option<Self> {
        use Picture::*;
        [Die1, Die2, Die3, Die4, Die5, Die6].get(usize::from(face).checked_sub(1)?).copied()
    }
}
