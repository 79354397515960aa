### Names and lines that stand in missions and other data. A message is found by its English, which must be
### exactly what the data says. A name may have `.gender`, and `.object` for its form as an object.

## Kinds of piece

kind-knight = Knight
kind-knight-about = Heavily armoured. The one to put in a doorway.
kind-ranger = Ranger
kind-ranger-about = Shoots five tiles along a line of sight, even over friends.
kind-rogue = Rogue
kind-rogue-about = Quick. Rolls three more dice when a friend also stands beside the target.
kind-barbarian = Barbarian
kind-barbarian-about = Slow and tough. Each swing strikes every enemy in reach.
kind-mouse = Mouse
kind-mouse-about = Cannot fight. Fits through mouse holes, and can teleport once.
kind-goblin = Goblin
kind-goblin-about = Comes straight at you.
kind-orc = Orc
kind-orc-about = A slow brute who hits hard.
kind-wolf = Wolf
kind-wolf-about = Fast. Runs round to bite from the far side.
kind-archer = Skeleton Archer
kind-archer-about = Keeps its distance. Needs a line of sight.
kind-kobold = Kobold
kind-kobold-about = Bold until hurt; then it runs.
kind-sentinel = Sentinel
kind-sentinel-about = Fights anyone within six steps of its post, then goes back.
kind-ogre = Ogre
kind-ogre-about = Its club strikes every hero in reach.
kind-cat = Cat
kind-cat-about = Cannot be fought. Catches whoever ends a turn beside it.
kind-scholar = Scholar
kind-scholar-about = Cannot fight, and is in no hurry.
kind-troll = Troll
kind-troll-about = Breaks through doors and barricades when that is the shorter way.
kind-wraith = Wraith
kind-wraith-about = Drifts through walls, rock and hazards.
kind-necromancer = Necromancer
kind-necromancer-about = Summons the dead in every turn that nobody has struck at it.
kind-skeleton = Skeleton
kind-skeleton-about = Brittle, and there are always more.
kind-rat = Rat
kind-rat-about = Runs the shortest way, whatever lies in it. Even a pit.
kind-king = Hollow King
kind-king-about = Too heavy to shove. His sword strikes every hero in reach.

## The campaign

campaign-title = Missions
campaign-opening = It began with a supper. A knight stopped for the night at the last inn before the hills, and found the cook on the table and goblins in the cellar. They had not come for the ale. Somebody had told them where to dig.
campaign-ending =
    The barrow is quiet. The scholar has found his name on a stone under the throne, and has it cut over the door, where anyone who passes must read it. Nothing has dug there since.

    The town has its seal back, and the inn has a new floor. The supper is cold, and four days late, and nobody leaves a crumb.

## Mission: First Steps

first-steps-act = The Border
first-steps-title = First Steps
first-steps-briefing = Goblins have dug their way into the cellars under the inn, and left holes all over the floor. The innkeeper offers a hot supper to any knight who puts them back down.
first-steps-line-1 = An orc, in a goblins’ hole. Somebody sent them.
# What stands in braces becomes a gesture or a key.
first-steps-hint-1 = { "{Point at}" } a tile to see the way there, and { "{click}" } to walk it. Red tiles are beyond this turn's steps. Stand so that the hole is behind the goblin.
first-steps-hint-2 = Press { "{key:ability}" }, then { "{click}" } the goblin to shove it one tile. A wall hurts it, and a hole is the end of it.
first-steps-hint-3 = Each turn you have your steps, and one attack or shove. Press { "{key:end-turn}" } to end the turn.
first-steps-hint-4 = { "{Click}" } the mist just behind a door to open it. A walk stops at the red tiles. While no enemy is awake, { "{key:walk-on}" } then goes the rest of the way.
first-steps-hint-5 = { "{Point at}" } a goblin to see where it may go, and { "{click}" } it to strike. A shove needs a round of rest.
first-steps-hint-6 = Press { "{key:threats}" } to see the danger on every tile in reach, and { "{key:undo}" } to take a move back. Walk over a chest or a potion to use it.

## Mission: The Gaol

the-gaol-title = The Gaol
the-gaol-briefing = The gaoler keeps what he takes from his prisoners in a locked room, and the key on his belt. He sits in the guardroom to the south. His sentinels are slow work for a sword, but they come to look at a noise, and the floor is full of oubliettes.
name-gaoler = Gaoler
the-gaol-line-1 = The gaoler pays his goblins in grave gold. Let us see whose grave.
the-gaol-line-2 = You want the key? Come and take it.
the-gaol-line-3 = Crowns with no face on them. These came out of a king's barrow.
the-gaol-hint-1 = Press { "{key:next-hero}" } for the rogue, then { "{key:ability}" }, and { "{click}" } a tile beside a hole. Enemies who are nearer to the noise than to you run there, ready for the knight's shove.
the-gaol-hint-2 = Strike an enemy that a friend also stands beside for an extra die; the rogue gets three.

## Mission: Hold the Door

hold-the-door-title = Hold the Door
hold-the-door-briefing = The war band is through the gate and help is nine rounds away. The ranger has the password, so she must live. Fall back to the chapel, where they come one at a time. But the strongest push to the front, the rest lean in behind them, and there is a side door.
hold-the-door-line-1 = They are not after the town. They want the password to the barrow.
hold-the-door-line-2 = Horns on the road. One more round!
hold-the-door-hint-1 = Fall back to the chapel. The ranger can throw caltrops in place of shooting: press { "{key:ability}" } and { "{click}" } a tile that they must cross.
hold-the-door-hint-2 = Any hero can shut a door in place of attacking: press { "{key:shut-door}" } and { "{click}" } the tile beside it. They will have to batter it down.
hold-the-door-hint-3 = A number on an enemy is the dice that its friends add to its next blow. Shove it, or step away, and they are lost.

## Mission: Stop, Thief!

stop-thief-title = Stop, Thief!
stop-thief-briefing = A kobold has made off with the town seal, and his ferry casts off in thirteen rounds. He is already running, and the market is one big ring. Come at him from both sides, or stop on a lever to drop a wall in his path.
stop-thief-line-1 = The ogre said the seal, and the seal he shall have.
stop-thief-countdown-1 = The ferry casts off
stop-thief-line-2 = That is my boat. Mind the step!
stop-thief-line-3 = A copy. He has sent the true one on ahead.

## Mission: The Long Run

the-long-run-title = The Long Run
the-long-run-briefing = You have woken the whole warren. There are too many to fight, so run for the stairs; your steps are rolled each round. The sluice ahead is a short cut, and its gate is coming down. Miss it, and the long way has a lever that drops a wall behind you.
the-long-run-line-1 = I have seen their map. It leads to the keep. Run!
the-long-run-countdown-1 = The sluice gate falls
the-long-run-line-2 = The sluice gate crashes down.

## Mission: The Archers' Gallery

archers-gallery-title = The Archers' Gallery
archers-gallery-briefing = Here everyone moves in eight directions, though nobody cuts a corner. Dead archers keep the gallery, and they cannot shoot what they cannot see. Go from pillar to pillar, or make a noise to draw them out. The lever at the far end opens the crypt, where their captain waits.
archers-gallery-line-1 = Dead men with bows. Who taught an ogre that?
archers-gallery-line-2 = Their arms bear a hollow crown.

## Mission: Cat and Mouse

cat-and-mouse-title = Cat and Mouse
cat-and-mouse-briefing = Eat all the cheese. The cat is exactly as fast as you, always takes a shortest way, and catches you if you end a step beside it. The hole in the side walls is too small for a cat, and once, when all seems lost, you can teleport. Mind the dead ends.
cat-and-mouse-line-1 = The big folk are off to their war. Somebody must see to the cheese.
cat-and-mouse-hint-1 = { "{Click}" } a tile to run there, or use the arrows. The cat steps whenever you do. Press { "{key:end-turn}" } to wait, and { "{key:teleport}" } to teleport, once.

## Mission: Wolf Yard

wolf-yard-title = Wolf Yard
wolf-yard-briefing = The kennels are open. A wolf bites harder when another is at your back, and they know it. Keep a wall behind you, or let the barbarian be surrounded on purpose. Their keepers shoot, and only the ranger knows the way home, so she must live.
wolf-yard-line-1 = The keep is past these kennels. Stay close.

## Mission: The Ogre's Keep

ogres-keep-title = The Ogre's Keep
ogres-keep-briefing = The ogre who sent them all has walled up his own front door. There is a locked way in from the kennels to the west, and an iron gate from the guardroom to the east; one will do. Or is that wall as solid as it looks? He is too heavy to shove, and his club strikes everyone beside him.
ogres-keep-line-1 = One ogre, and then supper.
ogres-keep-line-2 = There is a draught from that north wall. Someone should search it.
ogres-keep-line-3 = I only carried the seal. He is awake already.

## Mission: The Ledge

the-ledge-act = The Barrow
the-ledge-opening = The ogre is dead, and the town’s seal is not in his keep. He only carried it, up to the old barrow in the hills, where it has opened a door that was shut for three hundred years. A king lies there whose name nobody remembers. He means to be asked.
the-ledge-title = The Ledge
the-ledge-briefing = The way into the barrow runs along the lip of a chasm, by two ledges. Its guards are far tougher than you, but they are no better at flying. Stand so that the drop is behind them. One handful of caltrops can send a whole column along the other ledge.
the-ledge-line-1 = So the ogre had a master. I hope that he keeps his paths narrow.
the-ledge-hint-1 = Point with a shove or with caltrops before you click: the forecast shows what follows.

## Mission: The Scholar

the-scholar-title = The Scholar
the-scholar-briefing = Only the scholar can read the seal on the barrow, and he cannot lift a sword. Get him through the ravine to the stairs. Wolves go for the weakest in reach, so keep him out of it: lure them off, or slow them down. Do not linger: the pack’s old leader is on your trail.
the-scholar-kind-old-wolf = Old Greymuzzle
the-scholar-kind-old-wolf-about = The pack’s leader. Nothing outruns her.
the-scholar-words-1 = Bring the scholar and his escort to the stairs
the-scholar-line-1 = The seal is a lock, and it was made to keep something in.
the-scholar-line-2 = I had expected fewer wolves.
the-scholar-countdown-1 = The pack’s leader comes
the-scholar-line-3 = That howl was no cub’s. Run, old man!
the-scholar-line-4 = My cordial! That was the last of it, so do keep them off.

## Mission: Too Many Doors

too-many-doors-title = Too Many Doors
too-many-doors-briefing = You have the only house on the moor for the night, and it has six doors. Shut them, and heave the furniture against them. Anyone will batter a door if there is no other way in; a troll will do it to save a walk, and a wraith needs no door. The ranger must see the morning.
too-many-doors-line-1 = The scholar says that the king sends dreams first, and then the rest.
too-many-doors-hint-1 = The barbarian can heave furniture within two tiles onto a tile: press { "{key:ability}" } and { "{click}" }. It blocks the way until it is broken.

## Mission: The Granary

the-granary-title = The Granary
the-granary-briefing = The raiders have fired the granary with the tithe still inside. Fire takes the straw beside it every round, and everyone goes round it if they can. Fetch the three chests while the short ways are open. A raider can be shoved into the flames, or down a grain chute.
the-granary-line-1 = He is burning the winter’s bread. He means there to be no living left.

## Mission: Thin Walls

thin-walls-title = Thin Walls
thin-walls-briefing = The catacombs are all corners and doorways, and the wraiths do not care. They are quick, and take the straight way through the walls, so count your danger as the crow flies. They cannot stop inside rock, and they can be shoved like anyone else.
thin-walls-line-1 = This is his court. They do not use the doors any more.

## Mission: Rat Run

rat-run-title = Rat Run
rat-run-briefing = Every rat in the barrow has your scent, and there are hundreds. A rat takes a shortest way and never looks down. Stand so that the shortest ways lead over the wells, and make a noise where you want them to go. Their mothers know better, and must be shoved in. Without the rogue, all is lost.
rat-run-kind-brood-mother = Brood Mother
rat-run-kind-brood-mother-about = Old enough to look where she goes, and big enough to push to the front.
rat-run-line-1 = Even the rats are leaving. We must be near.
rat-run-hint-1 = { "{Point at}" } a rat to see its chance of falling. A lure on a well draws in every rat that is nearer to it than to you.

## Mission: The Bone Caller

the-bone-caller-title = The Bone Caller
the-bone-caller-briefing = No blade can touch the necromancer, though any blow or shot stops his calling for a turn. He must be shoved: into a wall, or better, a grave. He opens one gate of his sanctum and drops the other as he pleases, but so does the lever. A noise will draw him out of his corner.
the-bone-caller-kind-bone-caller = Bone Caller
the-bone-caller-kind-bone-caller-about = No attack harms him: shove him. He calls up the dead in every turn that nobody has struck at him.
the-bone-caller-line-1 = I woke him, and he will not let me sleep.
the-bone-caller-line-2 = Not that way.
the-bone-caller-line-3 = Nor that.
the-bone-caller-line-4 = Round and round, like the rest of us.
the-bone-caller-line-5 = Thank you.

## Mission: The Hollow King

the-hollow-king-title = The Hollow King
the-hollow-king-briefing = He has died before, and no blade bites on his armour. But he walks the shortest way to you and never looks down, so lead him over the spikes of his own hall. What is inside the armour must be shoved. Only what is left after that can be cut down.
the-hollow-king-kind-armoured-king-about = No attack harms him, and he cannot be shoved. He walks the shortest way, even over spikes.
the-hollow-king-kind-bare-king = Unhelmed King
the-hollow-king-kind-bare-king-about = No attack harms him: shove him. He calls up his guard in every turn that nobody has struck at him.
the-hollow-king-kind-shade = King's Shade
the-hollow-king-kind-shade-about = All that is left of him. Walls are nothing to it, but steel is.
the-hollow-king-line-1 = I asked only to be remembered.
the-hollow-king-line-2 = Guards! Shut the north aisle, and open the south!
the-hollow-king-line-3 = Let every gate fall. I need none.
the-hollow-king-line-4 = You will be. Now, about that supper.

## The Descent, and random dungeons

place-the-kennels = The Kennels
place-the-stores = The Stores
place-the-chasms = The Chasms
place-the-garrison = The Garrison
place-the-hollow-court = The Hollow Court
boss-pack-mother = Pack Mother
boss-pack-mother-about = She bites with one more die for every two tiles of her run. Give her no room.
boss-miller = The Miller
boss-miller-about = The straw that he steps off last catches fire. Choose where he walks.
boss-delver = The Delver
boss-delver-about = The tile that it steps off last caves in, and the pit is as deep for its friends.
boss-castellan = Castellan
boss-castellan-about = A hero who begins a round within 2 tiles of him has only 2 steps.
boss-lich = Lich
boss-lich-about = When an attack wounds it, it moves to its farthest ally. Left in peace, it summons more.
boss-throned-king-about = Each round he drags the heroes in his row or column 2 tiles toward him, spikes or no spikes.
boss-kings-shade-about = What is left of the king. No wall stops it.
task-break-out = Break out to the stairs.
task-hold = Hold out while they come in waves.
task-escort = Bring a scholar to the stairs alive.
task-chase = Catch the thief who has the way down.
task-fire = Outrun the fire to the stairs.
thief-countdown = The thief gets away
kennel-warning = The kennel’s door will not hold much longer.
dungeon-clear = Nobody has mapped these halls. Clear them.
dungeon-exit = The stairs lie behind a locked door. Find the key and get out.
dungeon-collect = Every chest down here is yours, if you can get to it.
dungeon-chief = Their chief has locked himself in. Find the key, and him.
run-won = Won
run-lost = Lost
level-easy = easy
level-normal = normal
level-hard = hard

## Names of keys that open doors

lock-brass = brass
lock-blue = blue
lock-red = red
lock-green = green
lock-silver = silver
lock-copper = copper
lock-iron = iron
lock-gold = gold
lock-bronze = bronze
lock-bone = bone
lock-rusty = rusty

## Scenery

setting-keep = Keep
setting-yard = Moonlit yard
setting-barn = Barn
setting-cave = Cave
setting-crypt = Crypt
setting-hall = Throne hall
setting-town = Market town
setting-pass = Mountain pass
landmark-belfry = belfry
landmark-cauldron = cauldron
landmark-dovecote = dovecote
landmark-fountain = fountain
landmark-gibbet = gibbet
landmark-great-mushroom = great-mushroom
landmark-great-skull = great-skull
landmark-moon-tree = moon-tree
landmark-mourner = mourner
landmark-standing-stones = standing-stones
landmark-stone-archer = stone-archer
landmark-throne = throne
landmark-totem = totem
landmark-tun = tun
landmark-waterfall = waterfall
landmark-well = well
landmark-windmill = windmill

## Parts of a scene, in the editor

moment-round = A round begins
moment-enters = A room is entered
moment-takes = An item is used
moment-falls = A piece falls
moment-steps-on = Tiles are entered
moment-door-opens = A door opens
moment-health-of = Health falls
moment-won = The mission is won
moment-lost = The mission is lost
scene-word-below = below
condition-flag = A flag is set
condition-no-flag = A flag is not set
condition-carries = The party carries
condition-lacks = The party lacks
condition-piece = It is set off by
effect-set = Set a flag
effect-clear = Clear a flag
effect-give = Give the party
effect-take = Take from the party
effect-wound = Wound
effect-heal = Heal
effect-move = Move
effect-knock = Knock back
effect-steps = Set the steps left
effect-rally = Give the attack back
effect-strew = Strew caltrops
effect-reveal = Reveal a room
effect-change = Change a tile
scene-word-by = by
scene-word-to = to
scene-word-from = from

## Words of the mission format, as the editor lists them

cue-word-move = move
cue-word-end-turn = end-turn
cue-word-door = door
cue-word-attack = attack
cue-word-take = take
cue-word-shut = shut
ability-word-shove = shove
ability-word-caltrops = caltrops
ability-word-lure = lure
ability-word-barricade = barricade
behaviour-word-brute = brute
behaviour-word-pack = pack
behaviour-word-archer = archer
behaviour-word-coward = coward
behaviour-word-guard = guard
behaviour-word-catcher = catcher
behaviour-word-breaker = breaker
behaviour-word-ghost = ghost
behaviour-word-summoner = summoner
behaviour-word-heedless = heedless
talent-word-backstab = backstab
talent-word-sweep = sweep
talent-word-charge = charge
talent-word-kindle = kindle
talent-word-collapse = collapse
talent-word-pin = pin
talent-word-blink = blink
talent-word-pull = pull
side-word-heroes = heroes
side-word-enemies = enemies
ground-word-floor = floor
ground-word-pit = pit
ground-word-spikes = spikes
ground-word-straw = straw
ground-word-fire = fire
strategy-word-idle = idle
strategy-word-rush = rush
strategy-word-wall-in = wall-in
strategy-word-run-and-shoot = run-and-shoot
strategy-word-lure-and-shoot = lure-and-shoot
strategy-word-keep-away = keep-away
strategy-wall-in = wall in
strategy-run-and-shoot = run and shoot
strategy-lure-and-shoot = lure and shoot
strategy-keep-away = keep away

## Keys of the keyboard, and directions of a gamepad

keyboard-ctrl = Ctrl
keyboard-shift = Shift
keyboard-space = Space
keyboard-enter = Enter
keyboard-tab = Tab
keyboard-backspace = Backspace
keyboard-delete = Delete
keyboard-insert = Insert
keyboard-home = Home
keyboard-end = End
keyboard-pageup = PageUp
keyboard-pagedown = PageDown
keyboard-esc = Esc
keyboard-up = Up
keyboard-left = Left
keyboard-down = Down
keyboard-right = Right

## What an error calls something that has no path

subject-the-link = the link
subject-the-files = the files
subject-the-download = the download
subject-the-mission = the mission
subject-its-mission = its mission
subject-the-missions-art = the mission's art
subject-this-browsers-storage = this browser’s storage
