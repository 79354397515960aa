### Menus, play, help and settings.

## The language itself: its punctuation, and choosing it

there-is-no-translation-for = There is no translation for “{ $language }”.
this-is-not-valid-fluent = this is not valid Fluent, so its message is left out
is-not-languages-tag-such = “{ $text }” is not a language’s tag, such as de or pt-BR
# As in 1.5.
decimal-mark = .
between-clauses = ;{ " " }
between-both = { " " }and{ " " }
between-either = { " " }or{ " " }
between-sentences = { " " }
# These stand between the items of a list.
between-names = ,{ " " }

## Settings

# The language’s name for itself.
language-name = English
# Keep the English word in brackets, so that anyone can find it.
language-setting = Language
as-the-system = As the system
model-translated = The game’s own languages, other than English, are model-translated, and may have mistakes.
has-same-key-as = “{ $name }” has the same key as “{ $other_name }”.
keys = Keys
default = Default
no-key = No key
press-new-key-with-ctrl = Press the new key, with Ctrl, Alt or Shift if you like.
has-it-after-swap-has = “{ $holder }” has it. After a swap, “{ $holder }” has what “{ $action }” had.
swap = Swap
that-is-taken = That is taken
gamepad = Gamepad
in-menus-presses-and-b = In menus, A presses and B goes back.
no-button = No button
any-other-action-of-same = Any other action of the same screen gives that button up.
change = Change
reset-all = Reset all
this-browser-has-no-full = This browser has no full screen.
sound-off = Sound off
sound-on = Sound on
animation-speed = Animation speed
interface-size = Interface size
volume = Volume
music-and-ambience = Music and ambience
mute = Mute
full-screen = Full screen
colour-blind-palette = Colour-blind palette
reduced-motion = Reduced motion
scrolling-pans-and-zooms = Scrolling pans, and zooms with Ctrl
keys-menu = Keys…
gamepad-menu = Gamepad…
this-copy-was-built-without = This copy was built without sound.

## Menus

actions = Actions
credits-preface = Flagstone, with its art and sound, is under the MIT or the Apache 2.0 licence, at your option. It is built with the Bevy engine, and holds the work below, under these licences. Each crate is unchanged, and cargo fetches its source by the name and version given.
read = Read
previous = Previous
next = Next
credits-page = Credits, { $number } of { $pages }
names-and-more = { $names } and { $count } more
that-link-cannot-be-followed = That link cannot be followed
keep-playing = Keep playing
restart-question = Restart?
mission-begins-again-with-new = The mission begins again, with new dice.
quit = Quit
paused = Paused
resume = Resume
briefing = Briefing
back-to-the-editor = Back to the editor
title-screen = Title screen
replay-play = Play
pause = Pause
step = Step
speed = Speed
from-the-start = From the start
leave = Leave
continue = Continue
play = Play
credits = Credits
random-dungeon = Random dungeon
turn-based-adventure-one-flagstone = A turn-based adventure, one flagstone at a time.

## Saves, files and backups

backup-holds =
    { $files ->
        [one] { $path } holds { $files } file.
       *[other] { $path } holds { $files } files.
    }
backed-up = Backed up
not-backed-up = Not backed up
backups-path-you-can-also = The backup’s path. You can also drop the file on this window.
restore = Restore
its-games-missions-and-progress = Its games, missions and progress are added to yours, and its settings replace yours. Nothing is deleted.
restore-this-backup = Restore this backup?
not-restored = Not restored
items-added-or-changed =
    { $items ->
        [one] { $items } item added or changed.
       *[other] { $items } items added or changed.
    }
restored = Restored
not-all-restored = Not all restored
keep-as-a-mission = Keep as a mission
kept-as-under-your-missions = Kept as { $name }, under Your missions.
that-save-cannot-be-opened = That save cannot be opened
it-is-not-in-list = It is not in the list of saves. { $error }
none-yet-during-game-open = None yet. During a game, open the menu and choose Save as.
newest-first-from = Newest first, from { $path }
from-this-device = From this device…
load = Load
name-for-this-save = A name for this save.
suggested-save-name = { $mission }, round { $round }
save-needs-name = A save needs a name.
choose-another-name = Choose another name
there-is-already-save-named = There is already a save named { $name }.
replace-it = Replace it?
saved = Saved.
there-is-no-game-to-save = there is no game to save
this-browser-keeps-these = This browser keeps these for this site. Clearing its data deletes them, and so does Safari after seven days without a visit, so keep a backup. Pick or drop a map together with its tilesets and pictures.
back-up-everything = Back up everything
restore-menu = Restore…
your-games-missions-and-progress = Your games, missions and progress are in { $path }. A backup opens on any desktop and in any browser.
files = Files
kilobytes = { $size } kB
open-a-file = Open a file…
it-cannot-be-deleted = It cannot be deleted: { $error }
delete-it = Delete it?
cannot-be-brought-back = { $name } cannot be brought back.

## Used on many screens

cancel = Cancel
replace = Replace
back = Back
numbered = { $number }. { $name }
stat-steps = Steps { $steps }
more = More…
help = Help
undo = Undo
restart = Restart
edit = Edit
copy = Copy
save-as = Save as…
saved-games = Saved games
download = Download
settings = Settings
delete = Delete
save-as-label = Save as
relic = Relic
save = Save
open = Open
name = Name
remove = Remove
it-cannot-be-played-yet = It cannot be played yet: { $flaw }.
kind = Kind

## Missions: choosing, briefing and results

act-title = Act { $number }: { $title }
missions-to = Missions { $first } to { $last }
has-same-id-as-which = “{ $new }” has the same id as “{ $old }”, which you have. If it is a new version, replace the old one: your progress stays.
keep-both = Keep both
replace-the-campaign = Replace the campaign?
that-campaign-cannot-be-opened = That campaign cannot be opened
upgrades-stars-to-spend =
    { $stars ->
        [one] Upgrades ({ $stars } star to spend)
       *[other] Upgrades ({ $stars } stars to spend)
    }
your-missions-count = Your missions ({ $own })
by-author = By { $author }
version-number = Version { $version }
win-first = Win { $number } first
map-won-in =
    { $rounds ->
        [one] Won in { $rounds } round
       *[other] Won in { $rounds } rounds
    }
won-on = Won on { $level }
campaign-named = Campaign: { $name }
boards-and-campaigns-in-appear = Boards and campaigns in { $path } appear here.
your-missions = Your missions
difficulty = Difficulty
dice-will-fall-differently-game = The dice will fall differently. A game that was taken back earns no star.
go-back-round-or-more = Go back a round or more
round-number = Round { $round }
go-back = Go back
hero-with-health = { $piece } { $health }/{ $full }
keep-looking = Keep looking
party-cannot-get-to-anything = The party cannot get to anything that would win, and no enemy can get to the party.
nothing-more-can-happen = Nothing more can happen
go-on = Go on
the-end = The End
epilogue = Epilogue
no-dungeon = No dungeon
that-board-cannot-be-played = That board cannot be played
difficulty-is = Difficulty: { $difficulty }
play-together = Play together…
objective-is = Objective: { $aim }
stat-attack = Attack { $attack }
stat-defence = Defence { $defence }
vital-hero = { $name } (must not fall)
you-have-won-every-mission = You have won every mission. The Descent and the editor await.
the-heroes-win = The heroes win
the-dungeon-wins = The dungeon wins
watch-the-replay = Watch the replay
missions = Missions
next-mission = Next mission
luck-you-gave-wounds-where =
    { $wounds ->
        [one] Luck: you gave { $wounds } wound where { $expected } were expected, and took { $taken } where { $feared } were.
       *[other] Luck: you gave { $wounds } wounds where { $expected } were expected, and took { $taken } where { $feared } were.
    }
victory = Victory
won-in-rounds =
    { $rounds ->
        [one] Won in { $rounds } round.
       *[other] Won in { $rounds } rounds.
    }
defeat = Defeat
the-mission-has-failed = The mission has failed.
one-who-had-to-live =
    { $rounds ->
        [one] The one who had to live fell after { $rounds } round.
       *[other] The one who had to live fell after { $rounds } rounds.
    }
party-fell-after-rounds =
    { $rounds ->
        [one] The party fell after { $rounds } round.
       *[other] The party fell after { $rounds } rounds.
    }
too-late = Too late: { $what }.
enemies-killed-heroes-fallen = Enemies killed: { $enemies } · Heroes fallen: { $heroes }
game-that-was-taken-back = A game that was taken back earns no star.
each-goal-that-you-meet = Each goal that you meet is a star, and an upgrade takes { $price }. Hand one back at any time. You have { $spare } to spend.
upgrades = Upgrades
stars-toward-upgrade = { $spare } of { $price } stars toward an upgrade.
stars-buy-upgrade-take-one = { $price } stars buy an upgrade. Take one:
the-party-has = The party has { $name }.
all-upgrades = All upgrades
not-enough-stars = Not enough stars.

## The Descent

number-or-whole-line = A number, or the whole line or link that a friend has sent.
floors-with-boss-on-every = { $floors } floors, with a boss on every third. Pick { $heroes } heroes.
your-best-score-is = Your best score is { $best }.
seed = Seed
begin = Begin
daily-run = Daily run
same-for-everyone-today = The same for everyone today, on the normal level.
history = History
descent = Descent
in-the-party = In the party
not-chosen = Not chosen
stat-health = Health { $health }
no-run-has-ended-yet = No run has ended yet.
run-headline = { $ending } on floor { $floor } · Score { $score }
web-link = Link
run-details = Seed { $seed } · { $level } · { $party }
run-relics = Relics: { $relics }
copied-line = Copied: { $line }
it-could-not-be-copied = It could not be copied. It is: { $line }
hollow-kings-shade-thins = The Hollow King’s shade thins and is gone, and for the first time in an age the deep halls are quiet. The party has won the Descent. The stairs go on, for anyone who wants a higher score.
floor-of-all = Floor { $floor } of { $last } · Score { $score } · Seed { $seed }
floor-beyond = Floor { $floor } · Score { $score } · Seed { $seed }
from-the-chest = From the chest
another-descent = Another Descent
deeper = Deeper
go-on-down = Go on down
party-has-caught-its-breath = The party has caught its breath. Choose a staircase:
upgrade = Upgrade
rest = Rest
every-wound-heals = Every wound heals.
vigour = Vigour
every-hero-gains-1-health = Every hero gains 1 health.
floor-below = Below: { $briefing }
enemies-below =
    { $enemies ->
        [one] { $enemies } enemy: { $kinds }
       *[other] { $enemies } enemies: { $kinds }
    }
several-of-a-kind = { $name } ×{ $count }
fault-in-flagstone-it-could = a fault in Flagstone: it could not make the first floor
seed-is-whole-number = A seed is a whole number from 0 to { $most }.
expected-easy-normal-or-hard = expected easy, normal or hard
expected-of-with-commas-between = expected { $count } of { $heroes }, with commas between
fell-to-cause = { $hero } fell to { $cause }
fell-to-enemy = { $hero } fell to { $enemy }
random-dungeon-name = Random Dungeon { $seed }
descent-floor-name = Descent { $seed }, floor { $floor }
boss-floor-briefing = { $place }. { $boss }: { $about }
floor-briefing = { $place }. { $task }
chest-holds-relic-reach = The chest holds a relic: reach it before the floor is won.

## Help

point = Point
show-route-to-tile-crosses = Show the route to a tile. Crosses mark what is out of range.
click = Click
walk-it-attack-enemy-open = Walk it, attack an enemy, open a door, or select a hero.
shift-click = Shift-click
set-a-waypoint = Set a waypoint.
right-drag = Right-drag
pan = Pan.
click-drag = Click, drag
use-chosen-tool-door-goes = Use the chosen tool. A door goes on the nearest edge.
right-click = Right-click
remove-what-is-on-top = Remove what is on top, or on the nearest edge.
tap = Tap
show-route-to-tile = Show the route to a tile and the odds, or select a hero.
tap-again = Tap again
walk-it-attack-enemy = Walk it, attack an enemy or open a door.
hold = Hold
inspect-tile-or-set-waypoint = Inspect a tile, or set a waypoint on it.
drag-pinch = Drag, pinch
pan-and-zoom = Pan and zoom.
button-for-every-action = A button for every action.
inspect-tile-or-read-what = Inspect a tile, or read what a button does.
hold-then-drag = Hold, then drag
paint-draw-line-or-move = Paint, draw a line or move something.
left-stick = Left stick
same-as-d-pad = The same as the D-pad.
right-stick = Right stick
pad-button-b = B
pass-line-of-story = Pass a line of the story, or dismiss a notice.
a-turn = A turn
each-hero-has-its-steps = Each hero has its steps and one attack, in any order.
moving = Moving
you-can-pass-friends = You can pass friends and furniture, but not stop on them. Enemies block. Rubble costs two steps, but a first step is always allowed.
doors = Doors
heroes-open-doors-by-walking = Heroes open doors by walking through; enemies cannot. A locked door needs its key. A lever, pulled by stopping on it, moves a wall.
fighting = Fighting
attack-die-hits-on-3 = An attack die hits on 3 or more and a defence die blocks on 5 or more. Each hit not blocked is a wound.
flanking = Flanking
blow-at-arms-length-gets = A blow at arm’s length gets another die if a friend also stands beside the target. Enemies flank too.
abilities = Abilities
in-place-of-its-attack = In place of its attack a hero can use its ability, and must then rest it for a round. Or it can shut a door.
barriers = Barriers
enemy-with-no-other-way = An enemy with no other way batters barricades, the doors that you have shut, and at last furniture. A troll does so whenever that is shorter.
queues = Queues
stronger-enemy-changes-places = A stronger enemy changes places with a weaker one in its way. One that is still blocked adds a die to the next blow of the one in front, up to +2. A shove or any move takes those dice away.
hazards = Hazards
spikes-and-fire-cost-four = Spikes and fire cost four steps and two wounds. Fire spreads over straw. Whoever is shoved into a pit is gone.
shooting = Shooting
walls-closed-doors-and-rock = Walls, closed doors and rock stop arrows. Pieces do not.
enemies = Enemies
nearest-moves-first-by-random = The nearest moves first, by a random shortest route. Point at one to see the odds of each.
the-forecast = The forecast
heros-gauge-and-card-show = A hero’s gauge and card show the wounds to expect if you end the turn now. Point at a tile to see them as if the hero stood there.
controls = Controls
legend = Legend
rules = Rules
editor = Editor
replay = Replay

## Playing together

address-of-flagstone-server = The address of the Flagstone server that is to hold the game.
invite-friends = Invite friends
there-is-no-game = There is no game to share.
trying-again = Trying again…
connecting = Connecting…
joining-a-room = Joining a room
to-make-room-choose-play = To make a room, choose Play together in any briefing. It lasts 30 days from its last move.
join-a-room = Join a room
paste-a-link = Paste a link…
a-rooms-link = A room’s link
paste-link-that-you-were = Paste the link that you were sent.
forget = Forget
join = Join
room-whose-file-is-damaged = A room whose file is damaged
room-is-not-forgotten = The room is not forgotten: { $error }
keep = Keep
forget-this-room = Forget this room?
you-will-not-get-your = You will not get your seats in it back.
you-play = You play: { $seats }
share-this-screen-or-invite = Share this screen, or invite friends by a link. They need no account.
invite-friends-menu = Invite friends…
your-name = Your name
whoever-has-this-link-plays = Whoever has this link plays as you.
your-seats-on-another-device = Your seats on another device
seats = Seats
to-the-board = To the board
send-this-link-whoever-opens = Send this link. Whoever opens it gets a hero that nobody plays.
copy-the-link = Copy the link
computer-for = Computer, for { $player }
player-absent = { $player } (absent)
player-idle = { $player } (idle)
take = Take
computer = Computer
clipboard-cannot-be-used-copy = The clipboard cannot be used. Copy the link from here.
the-link = The link
the-link-is-copied = The link is copied.
others-in-room-see-it = The others in the room see it.
name-has-characters-at-most = A name has { $limit } characters at most.
no-connection-to-server-trying = No connection to the server. Trying again…
person-plays-dungeon-forecast-shows = A person plays the dungeon. The forecast shows only what the computer would do.
player-away = { $player } (away)
no-player = { $seat } (no player)
yet-to-finish-seats-can = Yet to finish: { $names }. Seats can change that.
yet-to-finish = Yet to finish: { $names }
hand-over = Hand over
computer-plays-rest-of-this = The computer plays the rest of this turn.
not-ready = Not ready
go-on-with-your-turn = Go on with your turn.
summon = Summon
back-ally = Back { $ally }
swap-with = Swap with { $ally }
batter-the-door = Batter the door
smash-arrow = Smash { $arrow }
pings-a-tile = { $player } pings a tile.
point-at-tile-first = Point at a tile first.
player-number = Player { $number }
the-dungeon = The dungeon
you = You
nobody = Nobody
computer-ran-out-of-time = The computer ran out of time, and ended its turn.
your-seat-will-be-lost = Your seat will be lost if you leave this room. { $error }
moved-first = { $player } moved first. { $cause }
this-game-has-no-such = This game has no such seat.
that-seat-is-not-yours = That seat is not yours.
that-piece-is-not-this = That piece is not this seat’s to move.
somebody-else-has-that-seat = Somebody else has that seat.
only-your-own-last-move = Only your own last move can be taken back, while nobody has acted since.

## Dialogs and notices

ok = OK
walk-or-attack = walk or attack
all-actions-note = all actions
dismiss = Dismiss
is-in-your-downloads = { $name } is in your downloads.
name-cannot-be-read-error = { $name } cannot be read: { $error }

## Notices in play

game-is-not-being-saved = The game is not being saved. { $error }
there-is-nothing-more = There is nothing more to find without harm.
not-with-enemies-about = Not with enemies about.
hint-end-the-turn = Hint: end the turn ({ $key }).
hint-does-it = Hint: { $advice } { $key } does it.
piece-attacks-target = { $piece } attacks { $target }.
batters-the-barricade = { $piece } batters the barricade.
shuts-the-door = { $piece } shuts the door.
piece-walks = { $piece } walks.
in-the-links = In the link’s “{ $key }”: { $cause }
expected-a-whole-number = expected a whole number
there-is-no-mission-named = There is no mission named “{ $name }”.
it-names-none-of-mission = It names none of “mission”, “board”, “descent”, “daily” and “room”.
not-enough-steps-left-ends = Not enough steps left. { $key } ends the turn.
enemies-cannot-be-added = enemies cannot be added to a saved game
upgrades-cannot-be-added = upgrades cannot be added to a saved game
saved-game-keeps-its-difficulty = a saved game keeps its difficulty
file-changed-so-board-was = The file changed, so the board was reloaded.
no-enemy-is-awake-takes = No enemy is awake. { $key } takes as many rounds as the rest needs.
walk-on-takes-harmless-route = Walk On takes a harmless route with red tiles, while no enemy is awake.
map-is-drawn-in-flagstones = The map is drawn in Flagstone’s own art. { $error }
expected-width-and-height-like = expected a width and a height, like 24x16
browser-keeps-that-key = The browser keeps that key for itself. Choose another, without Ctrl or Alt.
it-named-no-file = it named no file on this machine

## The sidebar and the notes on a tile

other-side = Other side
status = Status
next-round = Next round
in-rounds =
    { $rounds ->
        [one] In { $rounds } round
       *[other] In { $rounds } rounds
    }
enemies-in-turn-order =
    { $enemies ->
        [one] { $enemies } enemy, in turn order
       *[other] { $enemies } enemies, in turn order
    }
more-enemies-in-turn-order =
    { $enemies ->
        [one] And { $enemies } enemy, in turn order
       *[other] And { $enemies } enemies, in turn order
    }
page-of-enemies = { $first }–{ $last } of { $count }
summons = Summons
batters = Batters
backs-an-ally = Backs an ally
waits = Waits
moves = Moves
minus-wounds = −{ $wounds }
# A hint’s {Click}, {click} and {Point at} become these, by device. A thing to point at follows.
hint-click-opening = Click
hint-click = click
hint-point = Point at
hint-double-tap-opening = Double-tap
hint-double-tap = double-tap
hint-tap = Tap
hint-choose-opening = Choose
hint-choose = choose
button-named = the { $word } button
button-of-the-ability = the ability’s button
it-has-no-key = “{ $name }” (it has no key)
there-is-nothing-to-tell = There is nothing to tell of it.
close = Close
waypoint = Waypoint
tile-at = Tile { $tile }
waypoint-key = waypoint
score-so-far = Score { $score }
carried-key = The { $key } key
carrying-items = Carrying: { $items }
after-this-round = { $what } after this round
deadline-in-rounds =
    { $rounds ->
        [one] { $what } in { $rounds } round
       *[other] { $what } in { $rounds } rounds
    }
heroes-turn = Heroes’ turn
enemies-turn = Enemies’ turn
round-and-turn = Round { $round } · { $turn }
hero-and-player = { $hero } · { $player }
fallen = Fallen
got-away = Got away
hero-has-steps =
    { $steps ->
        [one] { $name }: { $steps } step left
       *[other] { $name }: { $steps } steps left
    }
hero-has-steps-and-attack =
    { $steps ->
        [one] { $name }: { $steps } step left, and its attack
       *[other] { $name }: { $steps } steps left, and its attack
    }
hero-has-steps-only =
    { $steps ->
        [one] { $name }: { $steps } step left, and no attack
       *[other] { $name }: { $steps } steps left, and no attack
    }
skip = Skip
latest-first = Latest first
click-to-select = Click to select
point-at-either-side = Point at either side of an open door. Shutting it takes the attack.
too-far-to-throw = Too far to throw from here
no-line-of-sight = No line of sight from here
stat-health-left = Health { $health }/{ $full }
warded = Warded
stat-range = Range { $range }
to-its-next-attack-unless = +{ $dice } to its next attack, unless it moves or is shoved
carries-loot = Carries { $loot }
to-attack-expect-wounds = { $chance } to attack { $name }: expect { $wounds } wounds
on-its-way-to-kill = On its way: { $chance } to kill
nearest-tile-steps =
    { $steps ->
        [one] Nearest tile, { $steps } step
       *[other] Nearest tile, { $steps } steps
    }
steps-too-far = { $cost }: { $excess } too far
to-wound-to-kill = { $wound } to wound · { $kill } to kill
your-dice-flanking = Your dice: { $dice }, flanking
your-dice = Your dice: { $dice }
no-attack-this-turn = No attack this turn
opens-door-and-stops-there = Opens the door, and stops there
click-to-batter-barricade = Click to batter the barricade
relic-chance = { $relic }: { $chance }
no-enemy-is-awake-goes = No enemy is awake: { $key } goes all the way, over several rounds
shoves-from-another-side = { $key } shoves from another side
detour-enemies-block-way =
    { $steps ->
        [one] A detour: enemies block the way of { $steps } step
       *[other] A detour: enemies block the way of { $steps } steps
    }
arrives-here-next-round = { $piece } arrives here next round
it-burns-as-next-round = It burns as the next round begins
hole-for-heroes-one-step = A hole: for heroes, one step from its other end
tap-tile-to-see-way = Tap a tile to see the way there. Hold it to inspect.
tap-again-to-do-it = Tap again to do it.
point-at-tile-or-piece = Point at a tile or a piece for its details.

## The log, objectives and goals

blocked = Blocked
miss = Miss
caught = Caught!
again = Again!
is-yours-and-acts = { $name } is yours, and acts from now on. { $meaning }
a-secret-door = A secret door!
a-trap = A trap!
rises-on-board = { $name } rises!
fast-animation = Fast animation
normal-animation = Normal animation
win-within-rounds =
    { $rounds ->
        [one] Win within { $rounds } round
       *[other] Win within { $rounds } rounds
    }
take-wounds-at-most =
    { $wounds ->
        [one] Take { $wounds } wound at most
       *[other] Take { $wounds } wounds at most
    }
kill-by-shoves-or-hazards = Kill { $least } by shoves or hazards
kill-enemies =
    { $enemies ->
        [one] Kill { $enemies } enemy
       *[other] Kill { $enemies } enemies
    }
let-no-hero-fall = Let no hero fall
take-all-the-loot = Take all the loot
aim-with-progress = { $aim } ({ $done } of { $total })
aim-with-wounds = { $aim } ({ $count } taken)
rolls-steps =
    { $steps ->
        [one] { $piece } rolls { $steps } step.
       *[other] { $piece } rolls { $steps } steps.
    }
piece-teleports = { $piece } teleports.
piece-rises = { $piece } rises.
piece-arrives = { $piece } arrives.
gets-away = { $piece } gets away.
a-wall-slides-open = A wall slides open.
a-wall-slams-shut = A wall slams shut.
room-comes-into-view = A room comes into view.
finds-in-the-chest = { $piece } finds { $loot } in the chest.
piece-takes-loot = { $piece } takes { $loot }.
pulls-the-lever = { $piece } pulls the lever.
piece-heals-health = { $piece } heals { $health }.
s-ward-turns-aside = { $target }’s ward turns { $piece } aside.
target-blocks-piece = { $target } blocks { $piece }.
piece-misses-target = { $piece } misses { $target }.
hits-for = { $piece } hits { $target } for { $damage }.
piece-catches-target = { $piece } catches { $target }!
is-killed = { $piece } is killed.
piece-falls = { $piece } falls.
victory-label = Victory!
defeat-help = Defeat.
piece-searches = { $piece } searches.
a-hidden-trap = A hidden trap!
the-party-gets = The party gets: { $item }.
the-party-gives-up = The party gives up: { $item }.
piece-drops-loot = { $piece } drops { $loot }.
scenes-kept-setting-each-other = Scenes kept setting each other off, and were stopped at scene { $scene }.
move-taken-back = Move taken back.
game-is-taken-back = The game is taken back to here.
drops-into-the-pit = { $piece } drops into the pit.
takes-wounds =
    { $wounds ->
        [one] { $piece } takes { $wounds } wound.
       *[other] { $piece } takes { $wounds } wounds.
    }
takes-from = { $piece } takes { $damage } from { $cause }.
batters-the-door-for = { $piece } batters the door for { $damage }.
batters-the-barricade-for = { $piece } batters the barricade for { $damage }.
batters-the-furniture-for = { $piece } batters the furniture for { $damage }.
the-door-gives-way = The door gives way.
the-barricade-gives-way = The barricade gives way.
the-furniture-gives-way = The furniture gives way.
your-relic-takes-effect = Your relic { $relic } takes effect.
has-steps =
    { $steps ->
        [one] { $piece } has { $steps } step.
       *[other] { $piece } has { $steps } steps.
    }
may-attack-again = { $piece } may attack again.
pushes-past = { $piece } pushes past { $ally }.
backs-one-more-die = { $piece } backs { $ally }: one more die.
the-fire-spreads = The fire spreads.
piece-summons-target = { $piece } summons { $target }.
speech = { $who }: “{ $words }”
# Loot is always the object of a sentence.
loot-key = the { $name } key
loot-relic = the relic { $relic }
loot-potion = a potion
loot-cheese = some cheese
loot-treasure = treasure
loot-chest = a chest
chest-walk-over = A chest: walk over it to open it
stop-on-it-to-pull = { $item }: stop on it to pull it
a-lever = A lever
stop-on-it-to-leave = { $item }: stop on it to leave
the-exit = The exit
there-is-no-leaving-yet = { $item }: there is no leaving yet
heals-hurt-hero-by-up = { $item }: heals a hurt hero by up to 3
a-potion = A potion
walk-over-it-to-take = Walk over it to take { $loot }
either-objective = { $first } · or: { $second }
bring-this-about = Bring this about: { $flag }
get-item = Get: { $item }
kill-every-enemy = Kill every enemy
kill-the-marked-enemy = Kill the marked enemy
kill-named = Kill { $name }
kill-and-what-rises = Kill { $name }, and what rises from it
kill-the-marked = Kill the marked { $name }
kill-marked-and-what-rises = Kill the marked { $name }, and what rises from it
collect-everything = Collect everything
bring-party-to-exit = Bring the party to the exit
survive-rounds =
    { $rounds ->
        [one] Survive { $rounds } round
       *[other] Survive { $rounds } rounds
    }
do-all-of-these = Do all of these:
do-one-of-these = Do one of these:
roam-freely = Roam freely
none-seen-yet = { $aim } (none seen yet)
aim-with-progress-in-fog = { $aim } ({ $done } of the { $total } seen)
step-count =
    { $steps ->
        [one] { $steps } step
       *[other] { $steps } steps
    }
enemy-count =
    { $enemies ->
        [one] { $enemies } enemy
       *[other] { $enemies } enemies
    }
to-kill = { $chance } to kill
safe-from-their-next-turn = Safe from their next turn
# The number has a fraction.
expect-wounds = Expect { $wounds } wounds
wounds-to-fall = { $wounds } wounds · { $chance } to fall
trying-layouts-games-played =
    { $games ->
        [one] Trying layouts: { $games } game played
       *[other] Trying layouts: { $games } games played
    }
stocked-and-dull-lose = The bot won { $wins }% of its games, and idle heroes and the dull strategies none.
stocked-and-dull-win = The bot won { $wins }% of its games, and the best dull strategy, { $strategy }, { $share }%.
no-layout-met-aim = No layout met the aim of 50 to 85%, and 25% at most.
stocking-leaves-out =
    { $count ->
        [one] The part in use leaves out { $count } placed thing.
       *[other] The part in use leaves out { $count } placed things.
    }

## The legend

selected = Selected
selected-sign-meaning = The hero who takes your next click.
in-reach = In reach
reach-sign-meaning = That hero can walk anywhere within the outline this turn.
route = Route
step-sign-meaning = The way that a click will walk.
too-far = Too far
too-far-sign-meaning = The part of the route beyond this turn’s steps.
pointed-tile = Pointed tile
goal-sign-meaning = Where the route leads. It is grey if it cannot get there.
waypoint-sign-meaning = The route must pass here.
health = Health
health-sign-meaning = A point of health; over ten, several. The last third changes colour.
at-risk = At risk
at-risk-sign-meaning = Health that the piece can expect to lose.
wound = Wound
lost-sign-meaning = Health that is gone.
may-fall = May fall
may-fall-sign-meaning = It may not live through this. The likelier, the larger.
threat = Threat
threat-sign-meaning = An attack to come. The enemy’s badge shows on whom, and the wounds to expect.
danger = Danger
danger-sign-meaning = With Threats on: the wounds to expect on this tile.
pointed-enemy = Pointed enemy
pointed-sign-meaning = The one whose odds are shown.
enemys-route = Enemy’s route
enemy-route-sign-meaning = A step that it may take. The likelier, the thicker.
enemys-stop = Enemy’s stop
enemy-stop-sign-meaning = It may end its move here.
former-route = Former route
former-route-sign-meaning = The way that an enemy would go without your ability.
target = Target
aim-sign-meaning = The ability can be aimed here. A throw’s range is outlined in the same colour.
out-of-sight = Out of sight
no-sight-sign-meaning = A throw needs a line of sight, and has none to here.
push = Push
push-sign-meaning = What the ability moves, and which way.
noise = Noise
noise-sign-meaning = A lure. Enemies go to it.
arrival = Arrival
arrival-sign-meaning = This enemy comes in here next round.
fire-next = Fire next
fire-next-sign-meaning = This tile burns as the next round begins.
quarry = Quarry
quarry-sign-meaning = Kill this enemy to win.
solid = Solid
solid-sign-meaning = In a map’s own art, on request: nobody walks here.
friends-pointer = Friend’s pointer
friend-sign-meaning = Where another player points. A thin line is the route that they see.
ping = Ping
ping-sign-meaning = A player asks everyone to look here.
off-screen = Off screen
off-screen-sign-meaning = An enemy has just acted out of view, this way.

## Abilities, upgrades, relics, hazards and behaviours

shove = Shove
shove-ability-meaning = Push a piece one tile. Into a wall or another piece, it takes 2; into a pit, it is gone.
piece-shoves = { $piece } shoves.
caltrops = Caltrops
caltrops-ability-meaning = Strew a tile in sight within 4. It wounds the first enemy on it and costs 4 steps, so they go round.
throws-caltrops = { $piece } throws caltrops.
lure = Lure
lure-ability-meaning = Make a noise in sight within 6. Enemies within 2 steps of it, or nearer to it than to a hero, go there, unless hurt or fooled twice.
makes-a-noise = { $piece } makes a noise.
barricade = Barricade
barricade-ability-meaning = Heave furniture within 2 onto a tile within 2. It blocks the way until it is broken.
heaves-the-furniture = { $piece } heaves the furniture.
hurl = Hurl
hurl-meaning = A shove carries two tiles.
momentum = Momentum
momentum-meaning = A shove needs no rest.
scatter = Scatter
scatter-meaning = Caltrops cover three tiles in a row.
barbs = Barbs
barbs-meaning = Caltrops wound for 2, and can be thrown under an enemy.
echo = Echo
echo-meaning = A lure lasts two rounds.
sleight = Sleight
sleight-meaning = A lure leaves the attack unspent.
crush = Crush
crush-meaning = Furniture can be thrown at an enemy, for 3 wounds.
stakes = Stakes
stakes-meaning = A barricade wounds whoever batters it.
chain = Chain
chain-meaning = A piece that another is knocked into is knocked on.
ram = Ram
ram-meaning = A shove leaves the attack unspent.
quake = Quake
quake-meaning = A shove knocks back every other enemy beside the one who shoves.
trail = Trail
trail-meaning = An archer’s first walk of a round leaves caltrops where it began.
lodestone = Lodestone
lodestone-meaning = Thrown caltrops pull in an enemy who stands beside them.
heavy-bolts = Heavy Bolts
bolt-meaning = A shot that wounds knocks its target back.
discord = Discord
discord-meaning = Enemies who meet at a noise give each other a wound.
thunder = Thunder
noise-wounds-enemy = A noise wounds the enemy on its tile, and knocks back those beside it.
dazzle = Dazzle
dazzle-meaning = Enemies who heed a noise within 2 of them have only 1 step.
shrapnel = Shrapnel
heaved-furniture-wounds-enemies-beside = Heaved furniture wounds the enemies beside it, and knocks them back.
haul = Haul
haul-meaning = Heaving furniture leaves the attack unspent.
anvil = Anvil
wounding-blow-wounds-once-more = A wounding blow wounds once more if the enemy has no room behind it.
vertigo = Vertigo
vertigo-meaning = An enemy that is wounded beside a pit falls in.
maul = Maul
maul-meaning = A wounding blow knocks the enemy back.
bulwark = Bulwark
bulwark-meaning = An enemy whose blow does no harm is knocked back.
thorns = Thorns
thorns-meaning = An enemy whose blow wounds a hero takes a wound.
spurs = Spurs
spurs-meaning = A hero whose attack kills an enemy gains 3 steps.
bloodlust = Bloodlust
bloodlust-meaning = A hero whose blow kills an enemy may attack again.
bone-dust = Bone Dust
dust-meaning = An enemy that is killed leaves caltrops.
powder = Powder
powder-meaning = An enemy that is killed wounds the enemies beside it.
reaper = Reaper
when-anything-but-attack-kills = When anything but an attack kills an enemy, the worst hurt hero heals 1.
hamstring = Hamstring
enemy-that-was-attacked = An enemy that was attacked or hurt this round has 3 steps fewer, unless it must flee a fire.
banner = Banner
banner-meaning = A hero who begins a round beside a friend has 2 more steps.
anchor = Anchor
hero-who-has-not-moved = A hero who has not moved knocks back the enemies beside it as the turn ends. Heroes have 1 step fewer.
quicksilver = Quicksilver
heroes-have-3-more-steps = Heroes have 3 more steps, but one who stands still takes a wound.
pit = Pit
whoever-is-shoved = whoever is shoved in is gone
spikes = Spikes
spikes-meaning = 4 steps and 2 wounds to enter
straw = Straw
fire-beside-it-spreads-here = fire beside it spreads here next round
fire = Fire
fire-meaning = 4 steps and 2 wounds to enter, and 2 more each round
they-wound-and-slow-only = they wound and slow only enemies
# A cause follows “takes 2 from” and “fell to”.
cause-slam = the blow
cause-splinters = the stakes
cause-pit = the pit
cause-spikes = the spikes
cause-fire = the fire
cause-caltrops = the caltrops
cause-relic = the relic
cause-scene = what happens
brute-meaning = Comes straight at the nearest hero.
pack-meaning = Runs round to strike from the side opposite an ally.
archer-meaning = Keeps its range, with a line of sight.
coward-meaning = Runs for open space once it is hurt.
guard-meaning = Fights near its post, then goes back.
catcher-meaning = Cannot be fought. Catches whoever ends a turn beside it.
breaker-meaning = Breaks through doors and barricades when that is shorter.
ghost-meaning = Drifts through walls, rock and hazards.
summoner-meaning = Keeps away, and summons others.
heedless-meaning = Runs the shortest way, whatever lies in it.
backstab-meaning = Three more dice when a friend also stands beside the target.
sweep-meaning = Strikes everyone in reach.
charge-meaning = One more die for every two tiles of its run.
kindle-meaning = The straw that it steps off last catches fire.
collapse-meaning = The tile that it steps off last becomes a pit, if there is a way round.
pin-meaning = A hero who begins a round within 2 tiles of it has only 2 steps.
blink-meaning = When an attack wounds it, it moves to its farthest ally.
pull-meaning = Each round it drags the heroes in its row or column 2 tiles toward it.
easy = Easy
normal = Normal
hard = Hard
name-and-meaning = { $name }: { $meaning }

## Actions: a name, a line of help, and a word for the bar of keys

no-key-note = no key
a-tap = A tap
no-button-note = no button
action-under-key = “{ $action }” under { $key }
in-the-settings-for = In the settings for “{ $action }”, { $cause }.
is-not-gamepads-button-such = “{ $text }” is not a gamepad’s button, such as A, LB or Up
is-not-key-such = “{ $text }” is not a key, such as R, Ctrl-S, F5 or @W
point-up = Point up
action-cursor-up-help = Point at a tile. In a brisk mission, take a step.
point-left = Point left
point-down = Point down
point-right = Point right
walk-or-attack-label = Walk or attack
action-choose-help = The same as a click.
set-a-waypoint-label = Set a waypoint
action-waypoint-help = Set or remove a waypoint.
clear-waypoints = Clear waypoints
action-clear-waypoints-help = Clear the waypoints; so does a right-click.
end-the-turn = End the turn
end-turn = End Turn
action-end-turn-help = End the turn.
action-end-turn-key = end turn
next-hero = Next hero
action-next-hero-help = Select the next hero.
action-next-hero-key = next hero
previous-hero = Previous hero
action-previous-hero-help = Select the previous hero.
another-route = Another route
action-other-route-help = Draw another route, just as short.
action-other-route-key = other route
undo-a-move = Undo a move
action-undo-help = Undo, back to the last roll or discovery.
action-undo-key = undo
show-threats = Show threats
threats = Threats
action-threats-help = Show the wounds to expect on each tile in reach.
action-threats-key = threats
show-a-good-move = Show a good move
hint = Hint
action-hint-help = Preview the move that an expert would make next.
use-the-ability = Use the ability
ability-button = Ability
action-ability-help = Aim the hero’s ability. A click uses it.
action-ability-key = ability
shut-a-door = Shut a door
shut = Shut
action-shut-door-help = Aim to shut a door. Click the tile to shut it from.
teleport = Teleport
action-teleport-help = Teleport, for a hero who can.
search-for-secrets = Search for secrets
search = Search
action-find-secrets-help = Look for secret doors and traps within three steps. It takes the attack.
explore = Explore
action-explore-help = Walk to the next discovery, while no enemy is awake.
walk-on-label = Walk on
walk-on = Walk On
action-walk-on-help = Walk all of the route, over several rounds, while no enemy is awake.
ping-a-tile = Ping a tile
action-ping-help = Show the pointed tile to the others in the room.
action-seats-help = Choose who plays each hero and the dungeon, or invite friends.
action-fast-help = Speed the animation up, or slow it again.
undo-an-edit = Undo an edit
action-undo-edit-help = Undo.
action-undo-edit-key = undo
redo-an-edit = Redo an edit
action-redo-edit-help = Redo.
action-save-help = Save.
action-save-key = save
action-save-as-help = Save under a new name.
action-open-help = Open a board. A file can also be dropped on the window.
pencil = Pencil
action-pencil-help = Paint wherever you drag.
line = Line
action-line-help = Drag a straight line.
rectangle = Rectangle
action-rectangle-help = Drag a rectangle; with Shift, only its frame.
fill = Fill
action-fill-help = Paint a whole patch of like tiles.
pick = Pick
action-pick-help = Take up the tool for what you click.
select = Select
action-select-help = Inspect or move a thing or an area.
erase = Erase
action-erase-help = Remove things, hazards and walls.
ground = Ground
action-ground-help = Floors, rock and hazards. Again for the next.
action-doors-help = Doors, keys, walls and links. Again for the next.
things = Things
action-things-help = Exits, loot and furniture. Again for the next.
heroes = Heroes
action-heroes-help = The kinds of hero. Again for the next.
action-enemies-help = The kinds of enemy. Again for the next.
select-all = Select all
action-select-all-help = Select the whole board.
action-copy-help = Copy, cut, and paste at the cursor.
cut = Cut
paste = Paste
action-delete-help = Remove what is selected.
try-it = Try it
action-try-it-help = Have the bot play the mission on 100 seeds.
play-test = Play-test
action-play-test-help = Play-test from the editor, and go back.
action-play-test-key = play-test
distances-as-numbers = Distances as numbers
action-numbers-help = Show each tile’s distance to the nearest hero.
action-numbers-key = numbers
distances-as-heat = Distances as heat
action-heat-help = Show the same as heat.
action-heat-key = heat
show-what-is-solid = Show what is solid
action-solids-help = On a map with its own art, show what is solid.
all-shortest-routes = All shortest routes
action-all-routes-help = Show all shortest routes from the tile under the cursor.
action-all-routes-key = all routes
watch-the-search = Watch the search
action-search-help = Watch the search spread from the heroes and trace back.
action-search-key = search
pause-a-replay = Pause a replay
action-pause-help = Pause, or go on.
action-pause-key = pause
step-a-replay = Step a replay
action-step-help = Show one more move.
action-step-key = step
faster-replay = Faster replay
action-faster-help = Double the speed.
action-faster-key = faster
slower-replay = Slower replay
action-slower-help = Halve the speed.
action-slower-key = slower
rewind-a-replay = Rewind a replay
action-rewind-help = Start again.
action-rewind-key = from the start
pan-up = Pan up
action-pan-up-help = Pan; so do a middle-drag and two fingers on a trackpad.
pan-left = Pan left
pan-down = Pan down
pan-right = Pan right
zoom-in = Zoom in
action-zoom-in-help = Zoom; so do the wheel and a pinch.
zoom-out = Zoom out
show-the-whole-board = Show the whole board
action-zoom-to-fit-help = Show the whole board.
scroll-up = Scroll up
action-scroll-up-help = Scroll the sidebar.
scroll-down = Scroll down
action-mute-help = Mute the sound.
action-full-screen-help = Fill the screen.
menu = Menu
action-menu-help = Open the menu, or leave a replay.
action-menu-key = menu
action-help-help = Show this help.
action-help-key = help
all-actions = All actions
action-all-actions-help = Show a button for every action.

## Why a move is refused

unexplored = Unexplored
not-part-of-board = Not part of the board
solid-rock = Solid rock
furniture-can-be-crossed-but = Furniture can be crossed, but not stood on
that-tile-is-taken-label = That tile is taken
that-cannot-be-fought-label = That cannot be fought
no-attack-left-this-turn-label = No attack left this turn
no-free-tile-to-attack = No free tile to attack from
no-room-to-stand = No room to stand at that door
enemies-block-every-way-there = Enemies block every way there
locked-it-takes-key = Locked: it takes the { $key } key
shut-off-lever-moves = Shut off: a lever moves that wall
no-way-leads-there = No way leads there
a-pit = A pit
there-is-more-in-way = There is more in the way than one move can cross
only-floor-of-descent-has = Only a floor of a Descent has stairs to choose from
the-game-is-over = The game is over.
there-is-no-such-piece = There is no such piece on the board.
it-is-other-sides-turn = It is the other side’s turn.
route-starts-on-pieces-own = A route starts on the piece’s own tile and takes at least one step.
there-is-no-way = There is no way from { $from } to { $to }.
enemy-stands-in-way = An enemy stands in the way.
that-tile-is-taken = That tile is taken.
not-enough-steps-left = Not enough steps left.
no-attack-left-this-turn = No attack left this turn.
that-cannot-be-fought = That cannot be fought.
that-is-out-of-reach = That is out of reach.
no-teleport-left = No teleport left.
there-is-nowhere-to-land = There is nowhere to land.
nothing-to-undo-since-last = Nothing to undo since the last roll or discovery.
there-is-no-ability = There is no ability to use.
that-ability-is-not-ready = That ability is not ready again yet.
there-is-nobody-there = There is nobody there.
that-is-too-heavy = That is too heavy to shove.
that-takes-bare-floor = That takes bare floor.
there-is-no-furniture-within = There is no furniture within two tiles.
there-is-no-door-there = There is no door there that can be shut.
nobody-can-be-called-up = Nobody can be called up now.
only-weaker-ally-gives-up = Only a weaker ally gives up its place.
one-of-two-would-be = One of the two would be hurt on the way.
no-more-weight-can-be = No more weight can be put behind that.
