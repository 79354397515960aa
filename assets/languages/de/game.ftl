### German, model-translated. Keep to the terms in ../terms.md.

## The language itself: its punctuation, and choosing it

there-is-no-translation-for = Für „{ $language }“ gibt es keine Übersetzung.
this-is-not-valid-fluent = das ist kein gültiges Fluent, daher entfällt diese Meldung
is-not-languages-tag-such = „{ $text }“ ist kein Sprachkürzel wie de oder pt-BR
decimal-mark = ,
between-clauses = ;{ " " }
between-both = { " " }und{ " " }
between-either = { " " }oder{ " " }
between-sentences = { " " }
between-names = ,{ " " }

## Settings

language-name = Deutsch
language-setting = Sprache (Language)
as-the-system = Wie das System
model-translated = Außer Englisch sind die Sprachen des Spiels von einem Modell übersetzt und können Fehler enthalten.
has-same-key-as = „{ $name }“ hat dieselbe Taste wie „{ $other_name }“.
keys = Tasten
default = Standard
no-key = Keine Taste
press-new-key-with-ctrl = Drücke die neue Taste, nach Belieben mit Strg, Alt oder Umschalt.
has-it-after-swap-has = „{ $holder }“ hat sie. Nach einem Tausch hat „{ $holder }“, was „{ $action }“ hatte.
swap = Tauschen
that-is-taken = Schon belegt
gamepad = Gamepad
in-menus-presses-and-b = In Menüs bestätigt A, und B geht zurück.
no-button = Kein Knopf
any-other-action-of-same = Jede andere Aktion desselben Bildschirms gibt diesen Knopf ab.
change = Ändern
reset-all = Alle zurücksetzen
this-browser-has-no-full = Dieser Browser hat kein Vollbild.
sound-off = Ton aus
sound-on = Ton an
animation-speed = Tempo der Animation
interface-size = Größe der Anzeige
volume = Lautstärke
music-and-ambience = Musik und Kulisse
mute = Stumm
full-screen = Vollbild
colour-blind-palette = Farben für Farbenblinde
reduced-motion = Weniger Bewegung
scrolling-pans-and-zooms = Scrollen verschiebt, mit Strg zoomt es
keys-menu = Tasten…
gamepad-menu = Gamepad…
this-copy-was-built-without = Diese Kopie wurde ohne Ton gebaut.

## Menus

actions = Aktionen
credits-preface = Flagstone steht samt Grafik und Ton nach deiner Wahl unter der MIT- oder der Apache-2.0-Lizenz. Es ist mit der Bevy-Engine gebaut und enthält die folgenden Werke unter diesen Lizenzen. Jedes Crate ist unverändert, und cargo holt seinen Quelltext nach Name und Version.
read = Lesen
previous = Vorige
next = Weiter
credits-page = Mitwirkende, { $number } von { $pages }
names-and-more = { $names } und { $count } weitere
that-link-cannot-be-followed = Dieser Link lässt sich nicht öffnen
keep-playing = Weiterspielen
restart-question = Neu starten?
mission-begins-again-with-new = Die Mission beginnt von vorn, mit neuen Würfeln.
quit = Beenden
paused = Pause
resume = Fortsetzen
briefing = Lagebericht
back-to-the-editor = Zurück zum Editor
title-screen = Titelbild
replay-play = Abspielen
pause = Pause
step = Schritt
speed = Tempo
from-the-start = Von vorn
leave = Verlassen
continue = Weiterspielen
play = Spielen
credits = Mitwirkende
random-dungeon = Zufallsverlies
turn-based-adventure-one-flagstone = Ein rundenbasiertes Abenteuer, Steinplatte für Steinplatte.

## Saves, files and backups

backup-holds =
    { $files ->
        [one] { $path } enthält { $files } Datei.
       *[other] { $path } enthält { $files } Dateien.
    }
backed-up = Gesichert
not-backed-up = Nicht gesichert
backups-path-you-can-also = Der Pfad der Sicherung. Du kannst die Datei auch auf dieses Fenster ziehen.
restore = Wiederherstellen
its-games-missions-and-progress = Ihre Spiele, Missionen und Fortschritte kommen zu deinen hinzu, ihre Einstellungen ersetzen deine. Nichts wird gelöscht.
restore-this-backup = Diese Sicherung wiederherstellen?
not-restored = Nicht wiederhergestellt
items-added-or-changed =
    { $items ->
        [one] { $items } Eintrag hinzugefügt oder geändert.
       *[other] { $items } Einträge hinzugefügt oder geändert.
    }
restored = Wiederhergestellt
not-all-restored = Nicht alles wiederhergestellt
keep-as-a-mission = Als Mission behalten
kept-as-under-your-missions = Als { $name } unter Deine Missionen abgelegt.
that-save-cannot-be-opened = Dieser Spielstand lässt sich nicht öffnen
it-is-not-in-list = Er steht nicht in der Liste der Spielstände. { $error }
none-yet-during-game-open = Noch keine. Öffne im Spiel das Menü und wähle Speichern unter.
newest-first-from = Neueste zuerst, aus { $path }
from-this-device = Von diesem Gerät…
load = Laden
name-for-this-save = Ein Name für diesen Spielstand.
suggested-save-name = { $mission }, Runde { $round }
save-needs-name = Ein Spielstand braucht einen Namen.
choose-another-name = Anderen Namen wählen
there-is-already-save-named = Es gibt schon einen Spielstand namens { $name }.
replace-it = Ersetzen?
saved = Gespeichert.
there-is-no-game-to-save = es gibt kein Spiel zu speichern
this-browser-keeps-these = Dieser Browser bewahrt sie für diese Seite auf. Löschst du seine Daten, sind sie weg, in Safari auch nach sieben Tagen ohne Besuch; lege also eine Sicherung an. Wähle oder ziehe eine Karte zusammen mit ihren Tilesets und Bildern.
back-up-everything = Alles sichern
restore-menu = Wiederherstellen…
your-games-missions-and-progress = Deine Spiele, Missionen und Fortschritte liegen in { $path }. Eine Sicherung öffnet sich auf jedem Rechner und in jedem Browser.
files = Dateien
kilobytes = { $size } kB
open-a-file = Datei öffnen…
it-cannot-be-deleted = Löschen geht nicht: { $error }
delete-it = Löschen?
cannot-be-brought-back = { $name } lässt sich nicht zurückholen.

## Used on many screens

cancel = Abbrechen
replace = Ersetzen
back = Zurück
numbered = { $number }. { $name }
stat-steps = Schritte { $steps }
more = Mehr…
help = Hilfe
undo = Zurück
restart = Neu starten
edit = Bearbeiten
copy = Kopieren
save-as = Speichern unter…
saved-games = Spielstände
download = Herunterladen
settings = Einstellungen
delete = Löschen
save-as-label = Speichern unter
relic = Relikt
save = Speichern
open = Öffnen
name = Name
remove = Entfernen
it-cannot-be-played-yet = Noch nicht spielbar: { $flaw }.
kind = Art

## Missions: choosing, briefing and results

act-title = Akt { $number }: { $title }
missions-to = Missionen { $first } bis { $last }
has-same-id-as-which = „{ $new }“ hat dieselbe Kennung wie „{ $old }“, das du schon hast. Ist es eine neue Version, ersetze die alte: Dein Fortschritt bleibt.
keep-both = Beide behalten
replace-the-campaign = Kampagne ersetzen?
that-campaign-cannot-be-opened = Diese Kampagne lässt sich nicht öffnen
upgrades-stars-to-spend =
    { $stars ->
        [one] Verbesserungen ({ $stars } Stern frei)
       *[other] Verbesserungen ({ $stars } Sterne frei)
    }
your-missions-count = Deine Missionen ({ $own })
by-author = Von { $author }
version-number = Version { $version }
win-first = Erst Nr. { $number }
map-won-in =
    { $rounds ->
        [one] In { $rounds } Runde
       *[other] In { $rounds } Runden
    }
won-on = Sieg: { $level }
campaign-named = Kampagne: { $name }
boards-and-campaigns-in-appear = Bretter und Kampagnen aus { $path } erscheinen hier.
your-missions = Deine Missionen
difficulty = Schwierigkeit
dice-will-fall-differently-game = Die Würfel fallen dann anders. Ein zurückgenommenes Spiel bringt keinen Stern.
go-back-round-or-more = Eine Runde oder mehr zurück
round-number = Runde { $round }
go-back = Zurückgehen
hero-with-health = { $piece } { $health }/{ $full }
keep-looking = Weitersuchen
party-cannot-get-to-anything = Die Gruppe erreicht nichts, was den Sieg brächte, und kein Gegner erreicht die Gruppe.
nothing-more-can-happen = Nichts kann mehr geschehen
go-on = Weiter
the-end = Ende
epilogue = Epilog
no-dungeon = Kein Verlies
that-board-cannot-be-played = Dieses Brett ist nicht spielbar
difficulty-is = Schwierigkeit: { $difficulty }
play-together = Zusammen spielen…
objective-is = Auftrag: { $aim }
stat-attack = Angriff { $attack }
stat-defence = Abwehr { $defence }
vital-hero = { $name } (darf nicht fallen)
you-have-won-every-mission = Du hast jede Mission gewonnen. Der Abstieg und der Editor warten.
the-heroes-win = Die Helden siegen
the-dungeon-wins = Das Verlies siegt
watch-the-replay = Wiedergabe ansehen
missions = Missionen
next-mission = Nächste Mission
luck-you-gave-wounds-where =
    { $wounds ->
        [one] Glück: Du hast { $wounds } Wunde geschlagen (erwartet: { $expected }) und { $taken } erlitten (erwartet: { $feared }).
       *[other] Glück: Du hast { $wounds } Wunden geschlagen (erwartet: { $expected }) und { $taken } erlitten (erwartet: { $feared }).
    }
victory = Sieg
won-in-rounds =
    { $rounds ->
        [one] In { $rounds } Runde gewonnen.
       *[other] In { $rounds } Runden gewonnen.
    }
defeat = Niederlage
the-mission-has-failed = Die Mission ist gescheitert.
one-who-had-to-live =
    { $rounds ->
        [one] Wer überleben musste, fiel nach { $rounds } Runde.
       *[other] Wer überleben musste, fiel nach { $rounds } Runden.
    }
party-fell-after-rounds =
    { $rounds ->
        [one] Die Gruppe fiel nach { $rounds } Runde.
       *[other] Die Gruppe fiel nach { $rounds } Runden.
    }
too-late = Zu spät: { $what }.
enemies-killed-heroes-fallen = Gegner getötet: { $enemies } · Helden gefallen: { $heroes }
game-that-was-taken-back = Ein zurückgenommenes Spiel bringt keinen Stern.
each-goal-that-you-meet = Jedes erreichte Ziel ist ein Stern, und eine Verbesserung kostet { $price }. Du kannst jederzeit eine zurückgeben. Du hast { $spare } frei.
upgrades = Verbesserungen
stars-toward-upgrade = { $spare } von { $price } Sternen für eine Verbesserung.
stars-buy-upgrade-take-one = Für { $price } Sterne gibt es eine Verbesserung. Nimm eine:
the-party-has = Die Gruppe hat jetzt „{ $name }“.
all-upgrades = Alle Verbesserungen
not-enough-stars = Nicht genug Sterne.

## The Descent

number-or-whole-line = Eine Zahl, oder die ganze Zeile oder der Link von einem Freund.
floors-with-boss-on-every = { $floors } Etagen, auf jeder dritten ein Boss. Wähle { $heroes } Helden.
your-best-score-is = Dein Rekord ist { $best }.
seed = Seed
begin = Beginnen
daily-run = Tageslauf
same-for-everyone-today = Heute für alle gleich, auf der normalen Stufe.
history = Verlauf
descent = Abstieg
in-the-party = In der Gruppe
not-chosen = Nicht gewählt
stat-health = Leben { $health }
no-run-has-ended-yet = Noch kein Lauf ist zu Ende.
run-headline = { $ending }, Etage { $floor } · { $score } Punkte
web-link = Link
run-details = Seed { $seed } · { $level } · { $party }
run-relics = Relikte: { $relics }
copied-line = Kopiert: { $line }
it-could-not-be-copied = Kopieren ging nicht. Es lautet: { $line }
hollow-kings-shade-thins = Der Schatten des Hohlen Königs verblasst und vergeht, und zum ersten Mal seit einem Zeitalter ist es still in den tiefen Hallen. Die Gruppe hat den Abstieg gewonnen. Die Treppe führt weiter, für alle, die mehr Punkte wollen.
floor-of-all = Etage { $floor } von { $last } · { $score } Punkte · Seed { $seed }
floor-beyond = Etage { $floor } · { $score } Punkte · Seed { $seed }
from-the-chest = Aus der Truhe
another-descent = Neuer Abstieg
deeper = Tiefer
go-on-down = Weiter hinab
party-has-caught-its-breath = Die Gruppe hat verschnauft. Wähle eine Treppe:
upgrade = Verbesserung
rest = Rast
every-wound-heals = Alle Wunden heilen.
vigour = Kraft
every-hero-gains-1-health = Jeder Held erhält 1 Leben.
floor-below = Unten: { $briefing }
enemies-below = { $enemies } Gegner: { $kinds }
several-of-a-kind = { $name } ×{ $count }
fault-in-flagstone-it-could = ein Fehler in Flagstone: Die erste Etage ließ sich nicht erzeugen
seed-is-whole-number = Ein Seed ist eine ganze Zahl von 0 bis { $most }.
expected-easy-normal-or-hard = erwartet wird easy, normal oder hard
expected-of-with-commas-between = erwartet werden { $count } aus { $heroes }, durch Kommas getrennt
fell-to-cause = { $hero } fiel durch { $cause }
fell-to-enemy = { $hero } fiel gegen { $enemy-object }
random-dungeon-name = Zufallsverlies { $seed }
descent-floor-name = Abstieg { $seed }, Etage { $floor }
boss-floor-briefing = { $place }. { $boss }: { $about }
floor-briefing = { $place }. { $task }
chest-holds-relic-reach = In der Truhe liegt ein Relikt: Erreiche sie, bevor die Etage gewonnen ist.

## Help

point = Zeigen
show-route-to-tile-crosses = Zeigt den Weg zu einem Feld. Kreuze markieren, was außer Reichweite ist.
click = Klick
walk-it-attack-enemy-open = Gehen, einen Gegner angreifen, eine Tür öffnen oder einen Helden wählen.
shift-click = Umschalt-Klick
set-a-waypoint = Einen Wegpunkt setzen.
right-drag = Rechts ziehen
pan = Ansicht verschieben.
click-drag = Klick, Ziehen
use-chosen-tool-door-goes = Das gewählte Werkzeug benutzen. Eine Tür kommt an die nächste Kante.
right-click = Rechtsklick
remove-what-is-on-top = Entfernt, was obenauf oder an der nächsten Kante liegt.
tap = Tippen
show-route-to-tile = Zeigt den Weg zu einem Feld und die Chancen, oder wählt einen Helden.
tap-again = Nochmal tippen
walk-it-attack-enemy = Gehen, einen Gegner angreifen oder eine Tür öffnen.
hold = Halten
inspect-tile-or-set-waypoint = Ein Feld untersuchen oder dort einen Wegpunkt setzen.
drag-pinch = Ziehen, Spreizen
pan-and-zoom = Verschieben und zoomen.
button-for-every-action = Ein Knopf für jede Aktion.
inspect-tile-or-read-what = Ein Feld untersuchen oder lesen, was ein Knopf tut.
hold-then-drag = Halten, dann ziehen
paint-draw-line-or-move = Malen, eine Linie ziehen oder etwas verschieben.
left-stick = Linker Stick
same-as-d-pad = Wie das Steuerkreuz.
right-stick = Rechter Stick
pad-button-b = B
pass-line-of-story = Eine Zeile der Geschichte überspringen oder eine Meldung schließen.
a-turn = Ein Zug
each-hero-has-its-steps = Jeder Held hat seine Schritte und einen Angriff, in beliebiger Reihenfolge.
moving = Bewegen
you-can-pass-friends = Du kannst Freunde und Möbel passieren, aber nicht auf ihnen halten. Gegner blockieren. Geröll kostet zwei Schritte, doch ein erster Schritt ist immer erlaubt.
doors = Türen
heroes-open-doors-by-walking = Helden öffnen Türen, indem sie hindurchgehen; Gegner nicht. Eine verschlossene Tür braucht ihren Schlüssel. Wer auf einem Hebel hält, zieht ihn und bewegt eine Wand.
fighting = Kampf
attack-die-hits-on-3 = Ein Angriffswürfel trifft ab 3, ein Abwehrwürfel blockt ab 5. Jeder nicht geblockte Treffer ist eine Wunde.
flanking = Flankieren
blow-at-arms-length-gets = Ein Nahkampfschlag erhält einen Würfel mehr, wenn auch ein Freund neben dem Ziel steht. Auch Gegner flankieren.
abilities = Fähigkeiten
in-place-of-its-attack = Statt anzugreifen kann ein Held seine Fähigkeit nutzen, die dann eine Runde ruht. Oder er schließt eine Tür.
barriers = Sperren
enemy-with-no-other-way = Ein Gegner ohne anderen Weg schlägt Barrikaden ein, von dir geschlossene Türen und zuletzt Möbel. Ein Troll tut das, sobald es kürzer ist.
queues = Schlangen
stronger-enemy-changes-places = Ein stärkerer Gegner tauscht den Platz mit einem schwächeren, der ihm im Weg steht. Wer blockiert bleibt, gibt dem nächsten Schlag des Vordermanns einen Würfel, bis +2. Ein Stoß oder jede Bewegung nimmt diese Würfel weg.
hazards = Gefahren
spikes-and-fire-cost-four = Stacheln und Feuer kosten vier Schritte und zwei Wunden. Feuer breitet sich über Stroh aus. Wer in eine Grube gestoßen wird, ist fort.
shooting = Schießen
walls-closed-doors-and-rock = Wände, geschlossene Türen und Fels halten Pfeile auf. Figuren nicht.
enemies = Gegner
nearest-moves-first-by-random = Der nächste zieht zuerst, auf einem zufälligen kürzesten Weg. Zeige auf einen, um die Chancen jedes Wegs zu sehen.
the-forecast = Die Vorhersage
heros-gauge-and-card-show = Leiste und Karte eines Helden zeigen die zu erwartenden Wunden, wenn du den Zug jetzt beendest. Zeige auf ein Feld, um sie zu sehen, als stünde er dort.
controls = Steuerung
legend = Legende
rules = Regeln
editor = Editor
replay = Wiedergabe

## Playing together

address-of-flagstone-server = Die Adresse des Flagstone-Servers, der das Spiel führen soll.
invite-friends = Freunde einladen
there-is-no-game = Es gibt kein Spiel zum Teilen.
trying-again = Neuer Versuch…
connecting = Verbinde…
joining-a-room = Raum wird betreten
to-make-room-choose-play = Für einen Raum wähle Zusammen spielen in einem Lagebericht. Er besteht 30 Tage ab dem letzten Zug.
join-a-room = Raum betreten
paste-a-link = Link einfügen…
a-rooms-link = Der Link eines Raums
paste-link-that-you-were = Füge den Link ein, den du bekommen hast.
forget = Vergessen
join = Betreten
room-whose-file-is-damaged = Ein Raum mit beschädigter Datei
room-is-not-forgotten = Der Raum ist nicht vergessen: { $error }
keep = Behalten
forget-this-room = Diesen Raum vergessen?
you-will-not-get-your = Du bekommst deine Plätze darin nicht zurück.
you-play = Du spielst: { $seats }
share-this-screen-or-invite = Teilt diesen Bildschirm, oder lade Freunde per Link ein. Sie brauchen kein Konto.
invite-friends-menu = Freunde einladen…
your-name = Dein Name
whoever-has-this-link-plays = Wer diesen Link hat, spielt als du.
your-seats-on-another-device = Deine Plätze auf einem anderen Gerät
seats = Plätze
to-the-board = Zum Brett
send-this-link-whoever-opens = Verschicke diesen Link. Wer ihn öffnet, bekommt einen Helden, den niemand spielt.
copy-the-link = Link kopieren
computer-for = Computer, für { $player }
player-absent = { $player } (abwesend)
player-idle = { $player } (untätig)
take = Nehmen
computer = Computer
clipboard-cannot-be-used-copy = Die Zwischenablage ist nicht nutzbar. Kopiere den Link von hier.
the-link = Der Link
the-link-is-copied = Der Link ist kopiert.
others-in-room-see-it = Die anderen im Raum sehen ihn.
name-has-characters-at-most = Ein Name hat höchstens { $limit } Zeichen.
no-connection-to-server-trying = Keine Verbindung zum Server. Neuer Versuch…
person-plays-dungeon-forecast-shows = Ein Mensch spielt das Verlies. Die Vorhersage zeigt nur, was der Computer täte.
player-away = { $player } (weg)
no-player = { $seat } (ohne Spieler)
yet-to-finish-seats-can = Noch nicht fertig: { $names }. Unter Plätze lässt sich das ändern.
yet-to-finish = Noch nicht fertig: { $names }
hand-over = Abgeben
computer-plays-rest-of-this = Der Computer spielt den Rest dieses Zugs.
not-ready = Nicht bereit
go-on-with-your-turn = Setze deinen Zug fort.
summon = Beschwören
back-ally = { $ally-object } stützen
swap-with = Tausch: { $ally }
batter-the-door = Tür einschlagen
smash-arrow = Zerschlagen { $arrow }
pings-a-tile = { $player } markiert ein Feld.
point-at-tile-first = Zeige erst auf ein Feld.
player-number = Spieler { $number }
the-dungeon = Das Verlies
you = Du
nobody = Niemand
computer-ran-out-of-time = Dem Computer ging die Zeit aus, er hat seinen Zug beendet.
your-seat-will-be-lost = Dein Platz geht verloren, wenn du diesen Raum verlässt. { $error }
moved-first = { $player } war schneller. { $cause }
this-game-has-no-such = Diesen Platz gibt es in diesem Spiel nicht.
that-seat-is-not-yours = Dieser Platz ist nicht deiner.
that-piece-is-not-this = Diese Figur gehört nicht zu diesem Platz.
somebody-else-has-that-seat = Diesen Platz hat jemand anderes.
only-your-own-last-move = Nur dein eigener letzter Zug lässt sich zurücknehmen, solange seither niemand gehandelt hat.

## Dialogs and notices

ok = OK
walk-or-attack = gehen, angreifen
all-actions-note = alle Aktionen
dismiss = Schließen
is-in-your-downloads = { $name } liegt in deinen Downloads.
name-cannot-be-read-error = { $name } ist nicht lesbar: { $error }

## Notices in play

game-is-not-being-saved = Das Spiel wird nicht gespeichert. { $error }
there-is-nothing-more = Ohne Schaden gibt es nichts mehr zu finden.
not-with-enemies-about = Nicht mit Gegnern in der Nähe.
hint-end-the-turn = Tipp: Beende den Zug ({ $key }).
hint-does-it = Tipp: { $advice } Ausführen: { $key }.
piece-attacks-target = { $piece } greift { $target-object } an.
batters-the-barricade = { $piece } schlägt auf die Barrikade ein.
shuts-the-door = { $piece } schließt die Tür.
piece-walks = { $piece } geht.
in-the-links = In „{ $key }“ des Links: { $cause }
expected-a-whole-number = erwartet wird eine ganze Zahl
there-is-no-mission-named = Es gibt keine Mission namens „{ $name }“.
it-names-none-of-mission = Er nennt weder „mission“ noch „board“, „descent“, „daily“ oder „room“.
not-enough-steps-left-ends = Nicht genug Schritte übrig. { $key } beendet den Zug.
enemies-cannot-be-added = einem Spielstand lassen sich keine Gegner hinzufügen
upgrades-cannot-be-added = einem Spielstand lassen sich keine Verbesserungen hinzufügen
saved-game-keeps-its-difficulty = ein Spielstand behält seine Schwierigkeit
file-changed-so-board-was = Die Datei hat sich geändert, das Brett wurde neu geladen.
no-enemy-is-awake-takes = Kein Gegner ist wach. { $key } braucht so viele Runden, wie der Rest verlangt.
walk-on-takes-harmless-route = Weiter geht einen harmlosen Weg mit roten Feldern, solange kein Gegner wach ist.
map-is-drawn-in-flagstones = Die Karte wird in Flagstones eigener Grafik gezeichnet. { $error }
expected-width-and-height-like = erwartet werden Breite und Höhe, etwa 24x16
browser-keeps-that-key = Der Browser behält diese Taste für sich. Wähle eine andere, ohne Strg oder Alt.
it-named-no-file = er nannte keine Datei auf diesem Rechner

## The sidebar and the notes on a tile

other-side = Andere Seite
status = Status
next-round = In 1 Runde
in-rounds =
    { $rounds ->
        [one] In { $rounds } Runde
       *[other] In { $rounds } Runden
    }
enemies-in-turn-order = { $enemies } Gegner, in Zugfolge
more-enemies-in-turn-order = Und { $enemies } Gegner, in Zugfolge
page-of-enemies = { $first }–{ $last } von { $count }
summons = Beschwört
batters = Schlägt ein
backs-an-ally = Stützt
waits = Wartet
moves = Zieht
minus-wounds = −{ $wounds }
hint-click-opening = Klicke auf
hint-click = klicke auf
hint-point = Zeige auf
hint-double-tap-opening = Tippe zweimal auf
hint-double-tap = tippe zweimal auf
hint-tap = Tippe auf
hint-choose-opening = Wähle
hint-choose = wähle
button-named = den Knopf „{ $word }“
button-of-the-ability = den Knopf der Fähigkeit
it-has-no-key = „{ $name }“ (ohne Taste)
there-is-nothing-to-tell = Dazu gibt es nichts zu sagen.
close = Schließen
waypoint = Wegpunkt
tile-at = Feld { $tile }
waypoint-key = Wegpunkt
score-so-far = { $score } Punkte
carried-key = Der Schlüssel „{ $key }“
carrying-items = Im Gepäck: { $items }
after-this-round = Nach dieser Runde: { $what }
deadline-in-rounds =
    { $rounds ->
        [one] In { $rounds } Runde: { $what }
       *[other] In { $rounds } Runden: { $what }
    }
heroes-turn = Zug der Helden
enemies-turn = Zug der Gegner
round-and-turn = Runde { $round } · { $turn }
hero-and-player = { $hero } · { $player }
fallen = Gefallen
got-away = Entkommen
hero-has-steps =
    { $steps ->
        [one] { $name }: noch { $steps } Schritt
       *[other] { $name }: noch { $steps } Schritte
    }
hero-has-steps-and-attack =
    { $steps ->
        [one] { $name }: noch { $steps } Schritt und der Angriff
       *[other] { $name }: noch { $steps } Schritte und der Angriff
    }
hero-has-steps-only =
    { $steps ->
        [one] { $name }: noch { $steps } Schritt, kein Angriff
       *[other] { $name }: noch { $steps } Schritte, kein Angriff
    }
skip = Auslassen
latest-first = Neuestes zuerst
click-to-select = Klicke zum Wählen
point-at-either-side = Zeige auf eine Seite einer offenen Tür. Sie zu schließen kostet den Angriff.
too-far-to-throw = Von hier zu weit zum Werfen
no-line-of-sight = Von hier keine Sichtlinie
stat-health-left = Leben { $health }/{ $full }
warded = Gefeit
stat-range = Reichweite { $range }
to-its-next-attack-unless = +{ $dice } auf den nächsten Angriff, außer nach Bewegung oder Stoß
carries-loot = Trägt { $loot }
to-attack-expect-wounds = Greift { $name-object } zu { $chance } an: etwa { $wounds } Wunden
on-its-way-to-kill = Unterwegs: stirbt zu { $chance }
nearest-tile-steps =
    { $steps ->
        [one] Nächstes Feld, { $steps } Schritt
       *[other] Nächstes Feld, { $steps } Schritte
    }
steps-too-far = { $cost }: { $excess } zu weit
to-wound-to-kill = { $wound } verwunden · { $kill } töten
your-dice-flanking = Deine Würfel: { $dice }, flankierend
your-dice = Deine Würfel: { $dice }
no-attack-this-turn = Kein Angriff in diesem Zug
opens-door-and-stops-there = Öffnet die Tür und hält dort
click-to-batter-barricade = Klicke, um die Barrikade einzuschlagen
relic-chance = { $relic }: { $chance }
no-enemy-is-awake-goes = Kein Gegner ist wach: { $key } geht den ganzen Weg, über mehrere Runden
shoves-from-another-side = { $key } stößt von einer anderen Seite
detour-enemies-block-way =
    { $steps ->
        [one] Ein Umweg: Gegner versperren den Weg von { $steps } Schritt
       *[other] Ein Umweg: Gegner versperren den Weg von { $steps } Schritten
    }
arrives-here-next-round = { $piece } erscheint hier in der nächsten Runde
it-burns-as-next-round = Es brennt zu Beginn der nächsten Runde
hole-for-heroes-one-step = Ein Loch: für Helden einen Schritt vom anderen Ende
tap-tile-to-see-way = Tippe auf ein Feld, um den Weg zu sehen. Halte es zum Untersuchen.
tap-again-to-do-it = Tippe nochmal zum Ausführen.
point-at-tile-or-piece = Zeige auf ein Feld oder eine Figur für Einzelheiten.

## The log, objectives and goals

blocked = Geblockt
miss = Daneben
caught = Erwischt!
again = Nochmal!
is-yours-and-acts = „{ $name }“ gehört dir und wirkt ab jetzt. { $meaning }
a-secret-door = Eine Geheimtür!
a-trap = Eine Falle!
rises-on-board = { $name } erhebt sich!
fast-animation = Schnelle Animation
normal-animation = Normale Animation
win-within-rounds =
    { $rounds ->
        [one] In höchstens { $rounds } Runde siegen
       *[other] In höchstens { $rounds } Runden siegen
    }
take-wounds-at-most =
    { $wounds ->
        [one] Höchstens { $wounds } Wunde erleiden
       *[other] Höchstens { $wounds } Wunden erleiden
    }
kill-by-shoves-or-hazards = { $least } durch Stöße oder Gefahren töten
kill-enemies = { $enemies } Gegner töten
let-no-hero-fall = Keinen Helden verlieren
take-all-the-loot = Alle Beute nehmen
aim-with-progress = { $aim } ({ $done } von { $total })
aim-with-wounds = { $aim } ({ $count } erlitten)
rolls-steps =
    { $steps ->
        [one] { $piece } würfelt { $steps } Schritt.
       *[other] { $piece } würfelt { $steps } Schritte.
    }
piece-teleports = { $piece } teleportiert sich.
piece-rises = { $piece } erhebt sich.
piece-arrives = { $piece } erscheint.
gets-away = { $piece } entkommt.
a-wall-slides-open = Eine Wand gleitet auf.
a-wall-slams-shut = Eine Wand schlägt zu.
room-comes-into-view = Eine Kammer wird sichtbar.
finds-in-the-chest = { $piece } findet { $loot } in der Truhe.
piece-takes-loot = { $piece } nimmt { $loot }.
pulls-the-lever = { $piece } zieht den Hebel.
piece-heals-health = { $piece } heilt { $health }.
s-ward-turns-aside = { $target } ist gefeit gegen { $piece-object }.
target-blocks-piece = { $target } blockt { $piece-object }.
piece-misses-target = { $piece } verfehlt { $target-object }.
hits-for = { $piece } trifft { $target-object } für { $damage }.
piece-catches-target = { $piece } fängt { $target-object }!
is-killed = { $piece } stirbt.
piece-falls = { $piece } fällt.
victory-label = Sieg!
defeat-help = Niederlage.
piece-searches = { $piece } sucht.
a-hidden-trap = Eine verborgene Falle!
the-party-gets = Die Gruppe erhält: { $item }.
the-party-gives-up = Die Gruppe gibt ab: { $item }.
piece-drops-loot = { $piece } lässt { $loot } fallen.
scenes-kept-setting-each-other = Szenen lösten einander immer wieder aus und wurden bei Szene { $scene } gestoppt.
move-taken-back = Zug zurückgenommen.
game-is-taken-back = Das Spiel ist bis hierher zurückgenommen.
drops-into-the-pit = { $piece } stürzt in die Grube.
takes-wounds =
    { $wounds ->
        [one] { $piece } erleidet { $wounds } Wunde.
       *[other] { $piece } erleidet { $wounds } Wunden.
    }
takes-from = { $piece } erleidet { $damage } durch { $cause }.
batters-the-door-for = { $piece } schlägt für { $damage } auf die Tür ein.
batters-the-barricade-for = { $piece } schlägt für { $damage } auf die Barrikade ein.
batters-the-furniture-for = { $piece } schlägt für { $damage } auf das Möbel ein.
the-door-gives-way = Die Tür gibt nach.
the-barricade-gives-way = Die Barrikade gibt nach.
the-furniture-gives-way = Das Möbel gibt nach.
your-relic-takes-effect = Dein Relikt „{ $relic }“ wirkt.
has-steps =
    { $steps ->
        [one] { $piece } hat { $steps } Schritt.
       *[other] { $piece } hat { $steps } Schritte.
    }
may-attack-again = { $piece } darf erneut angreifen.
pushes-past = { $piece } verdrängt { $ally-object }.
backs-one-more-die = { $piece } stützt { $ally-object }: ein Würfel mehr.
the-fire-spreads = Das Feuer breitet sich aus.
piece-summons-target = { $piece } beschwört { $target-object }.
speech = { $who }: „{ $words }“
loot-key = den Schlüssel „{ $name }“
loot-relic = das Relikt „{ $relic }“
loot-potion = einen Trank
loot-cheese = etwas Käse
loot-treasure = einen Schatz
loot-chest = eine Truhe
chest-walk-over = Eine Truhe: Geh darüber, um sie zu öffnen
stop-on-it-to-pull = { $item }: Halte darauf, um zu ziehen
a-lever = Ein Hebel
stop-on-it-to-leave = { $item }: Halte darauf, um zu gehen
the-exit = Der Ausgang
there-is-no-leaving-yet = { $item }: Noch kommt niemand hinaus
heals-hurt-hero-by-up = { $item }: heilt einen verletzten Helden um bis zu 3
a-potion = Ein Trank
walk-over-it-to-take = Geh darüber, um { $loot } zu nehmen
either-objective = { $first } · oder: { $second }
bring-this-about = Das herbeiführen: { $flag }
get-item = Beschaffen: { $item }
kill-every-enemy = Alle Gegner töten
kill-the-marked-enemy = Den markierten Gegner töten
kill-named = { $name-object } töten
kill-and-what-rises = { $name-object } töten, und was daraus ersteht
kill-the-marked =
    { $name-gender ->
       *[masculine] Den markierten { $name-object } töten
        [feminine] Die markierte { $name-object } töten
        [neuter] Das markierte { $name-object } töten
    }
kill-marked-and-what-rises =
    { $name-gender ->
       *[masculine] Den markierten { $name-object } töten, und was daraus ersteht
        [feminine] Die markierte { $name-object } töten, und was daraus ersteht
        [neuter] Das markierte { $name-object } töten, und was daraus ersteht
    }
collect-everything = Alles einsammeln
bring-party-to-exit = Die Gruppe zum Ausgang bringen
survive-rounds =
    { $rounds ->
        [one] { $rounds } Runde überleben
       *[other] { $rounds } Runden überleben
    }
do-all-of-these = All das erledigen:
do-one-of-these = Eines davon erledigen:
roam-freely = Frei umherstreifen
none-seen-yet = { $aim } (noch nichts gesehen)
aim-with-progress-in-fog = { $aim } ({ $done } von { $total } gesehenen)
step-count =
    { $steps ->
        [one] { $steps } Schritt
       *[other] { $steps } Schritte
    }
enemy-count = { $enemies } Gegner
to-kill = stirbt zu { $chance }
safe-from-their-next-turn = Sicher vor ihrem nächsten Zug
expect-wounds = Etwa { $wounds } Wunden
wounds-to-fall = { $wounds } Wunden · fällt zu { $chance }
trying-layouts-games-played =
    { $games ->
        [one] Aufstellungen im Test: { $games } Spiel gespielt
       *[other] Aufstellungen im Test: { $games } Spiele gespielt
    }
stocked-and-dull-lose = Der Bot gewann { $wins } % seiner Spiele, untätige Helden und die plumpen Strategien keines.
stocked-and-dull-win = Der Bot gewann { $wins } % seiner Spiele, die beste plumpe Strategie, „{ $strategy }“, { $share } %.
no-layout-met-aim = Keine Aufstellung erreichte die Vorgabe von 50 bis 85 % und höchstens 25 %.
stocking-leaves-out =
    { $count ->
        [one] Der genutzte Teil lässt { $count } platziertes Ding aus.
       *[other] Der genutzte Teil lässt { $count } platzierte Dinge aus.
    }

## The legend

selected = Gewählt
selected-sign-meaning = Der Held, dem dein nächster Klick gilt.
in-reach = Erreichbar
reach-sign-meaning = Dieser Held kann in diesem Zug überall innerhalb der Umrandung hin.
route = Weg
step-sign-meaning = Der Weg, den ein Klick geht.
too-far = Zu weit
too-far-sign-meaning = Der Teil des Wegs jenseits der Schritte dieses Zugs.
pointed-tile = Gezeigtes Feld
goal-sign-meaning = Wohin der Weg führt. Es ist grau, wenn er nicht hinkommt.
waypoint-sign-meaning = Der Weg muss hier vorbei.
health = Leben
health-sign-meaning = Ein Punkt Leben; über zehn mehrere. Das letzte Drittel wechselt die Farbe.
at-risk = Bedroht
at-risk-sign-meaning = Leben, das die Figur voraussichtlich verliert.
wound = Wunde
lost-sign-meaning = Verlorenes Leben.
may-fall = Kann fallen
may-fall-sign-meaning = Die Figur überlebt das vielleicht nicht. Je wahrscheinlicher, desto größer.
threat = Drohung
threat-sign-meaning = Ein kommender Angriff. Das Abzeichen des Gegners zeigt, auf wen, und die erwarteten Wunden.
danger = Risiko
danger-sign-meaning = Mit Risiko an: die auf diesem Feld erwarteten Wunden.
pointed-enemy = Gezeigter Gegner
pointed-sign-meaning = Der, dessen Chancen gezeigt werden.
enemys-route = Weg des Gegners
enemy-route-sign-meaning = Ein möglicher Schritt. Je wahrscheinlicher, desto dicker.
enemys-stop = Halt des Gegners
enemy-stop-sign-meaning = Hier kann seine Bewegung enden.
former-route = Alter Weg
former-route-sign-meaning = Der Weg, den ein Gegner ohne deine Fähigkeit ginge.
target = Zielfeld
aim-sign-meaning = Die Fähigkeit kann hierher zielen. Die Wurfweite ist in derselben Farbe umrandet.
out-of-sight = Außer Sicht
no-sight-sign-meaning = Ein Wurf braucht eine Sichtlinie, und hierher gibt es keine.
push = Schub
push-sign-meaning = Was die Fähigkeit bewegt, und wohin.
noise = Geräusch
noise-sign-meaning = Ein Köder. Gegner gehen hin.
arrival = Ankunft
arrival-sign-meaning = Dieser Gegner erscheint hier in der nächsten Runde.
fire-next = Bald Feuer
fire-next-sign-meaning = Dieses Feld brennt zu Beginn der nächsten Runde.
quarry = Gejagter
quarry-sign-meaning = Töte diesen Gegner, um zu siegen.
solid = Fest
solid-sign-meaning = In der eigenen Grafik einer Karte, auf Wunsch: Hier geht niemand.
friends-pointer = Zeiger eines Freunds
friend-sign-meaning = Wohin ein anderer Spieler zeigt. Eine dünne Linie ist der Weg, den er sieht.
ping = Ping
ping-sign-meaning = Ein Spieler bittet alle, hierher zu sehen.
off-screen = Außer Bild
off-screen-sign-meaning = Ein Gegner hat eben außerhalb des Bilds gehandelt, in dieser Richtung.

## Abilities, upgrades, relics, hazards and behaviours

shove = Stoß
shove-ability-meaning = Schiebt eine Figur ein Feld weit. Gegen eine Wand oder Figur erleidet sie 2; in einer Grube ist sie fort.
piece-shoves = { $piece } stößt.
caltrops = Krähenfüße
caltrops-ability-meaning = Bestreut ein Feld in Sicht bis 4 weit. Es verwundet den ersten Gegner darauf und kostet 4 Schritte, also weichen sie aus.
throws-caltrops = { $piece } wirft Krähenfüße.
lure = Köder
lure-ability-meaning = Macht ein Geräusch in Sicht bis 6 weit. Gegner bis 2 Schritte davon, oder ihm näher als einem Helden, gehen hin, außer sie sind verletzt oder zweimal getäuscht.
makes-a-noise = { $piece } macht ein Geräusch.
barricade = Barrikade
barricade-ability-meaning = Wuchtet ein Möbel bis 2 weit auf ein Feld bis 2 weit. Es versperrt den Weg, bis es zerbricht.
heaves-the-furniture = { $piece } wuchtet das Möbel.
hurl = Schleudern
hurl-meaning = Ein Stoß trägt zwei Felder weit.
momentum = Schwung
momentum-meaning = Ein Stoß braucht keine Ruhe.
scatter = Streuung
scatter-meaning = Krähenfüße bedecken drei Felder in einer Reihe.
barbs = Widerhaken
barbs-meaning = Krähenfüße schlagen 2 Wunden und lassen sich unter einen Gegner werfen.
echo = Echo
echo-meaning = Ein Köder hält zwei Runden.
sleight = Kniff
sleight-meaning = Ein Köder verbraucht den Angriff nicht.
crush = Zermalmen
crush-meaning = Möbel lassen sich auf einen Gegner werfen, für 3 Wunden.
stakes = Pfähle
stakes-meaning = Eine Barrikade verwundet, wer auf sie einschlägt.
chain = Kette
chain-meaning = Eine Figur, gegen die eine andere prallt, wird weitergestoßen.
ram = Ramme
ram-meaning = Ein Stoß verbraucht den Angriff nicht.
quake = Beben
quake-meaning = Ein Stoß wirft alle anderen Gegner neben dem Stoßenden zurück.
trail = Fährte
trail-meaning = Der erste Gang eines Schützen pro Runde hinterlässt am Start Krähenfüße.
lodestone = Magnetstein
lodestone-meaning = Geworfene Krähenfüße ziehen einen Gegner daneben hinein.
heavy-bolts = Schwere Bolzen
bolt-meaning = Ein verwundender Schuss wirft sein Ziel zurück.
discord = Zwietracht
discord-meaning = Gegner, die sich bei einem Geräusch treffen, verwunden einander.
thunder = Donner
noise-wounds-enemy = Ein Geräusch verwundet den Gegner auf seinem Feld und wirft die daneben zurück.
dazzle = Blendung
dazzle-meaning = Gegner, die einem Geräusch bis 2 weit folgen, haben nur 1 Schritt.
shrapnel = Splitter
heaved-furniture-wounds-enemies-beside = Gewuchtete Möbel verwunden die Gegner daneben und werfen sie zurück.
haul = Schlepper
haul-meaning = Möbel zu wuchten verbraucht den Angriff nicht.
anvil = Amboss
wounding-blow-wounds-once-more = Ein verwundender Schlag verwundet noch einmal, wenn hinter dem Gegner kein Platz ist.
vertigo = Schwindel
vertigo-meaning = Ein Gegner, der neben einer Grube verwundet wird, fällt hinein.
maul = Schlägel
maul-meaning = Ein verwundender Schlag wirft den Gegner zurück.
bulwark = Bollwerk
bulwark-meaning = Ein Gegner, dessen Schlag nicht schadet, wird zurückgeworfen.
thorns = Dornen
thorns-meaning = Ein Gegner, dessen Schlag einen Helden verwundet, erleidet eine Wunde.
spurs = Sporen
spurs-meaning = Ein Held, dessen Angriff einen Gegner tötet, erhält 3 Schritte.
bloodlust = Blutrausch
bloodlust-meaning = Ein Held, dessen Schlag einen Gegner tötet, darf erneut angreifen.
bone-dust = Knochenstaub
dust-meaning = Ein getöteter Gegner hinterlässt Krähenfüße.
powder = Pulver
powder-meaning = Ein getöteter Gegner verwundet die Gegner neben sich.
reaper = Schnitter
when-anything-but-attack-kills = Tötet etwas anderes als ein Angriff einen Gegner, heilt der am schwersten verletzte Held 1.
hamstring = Sehnenschnitt
enemy-that-was-attacked = Ein in dieser Runde angegriffener oder verletzter Gegner hat 3 Schritte weniger, außer er muss vor Feuer fliehen.
banner = Banner
banner-meaning = Ein Held, der eine Runde neben einem Freund beginnt, hat 2 Schritte mehr.
anchor = Anker
hero-who-has-not-moved = Ein Held, der sich nicht bewegt hat, wirft am Zugende die Gegner neben sich zurück. Helden haben 1 Schritt weniger.
quicksilver = Quecksilber
heroes-have-3-more-steps = Helden haben 3 Schritte mehr, doch wer stillsteht, erleidet eine Wunde.
pit = Grube
whoever-is-shoved = wer hineingestoßen wird, ist fort
spikes = Stacheln
spikes-meaning = Betreten kostet 4 Schritte und 2 Wunden
straw = Stroh
fire-beside-it-spreads-here = Feuer daneben greift in der nächsten Runde über
fire = Feuer
fire-meaning = Betreten kostet 4 Schritte und 2 Wunden, dazu 2 je Runde
they-wound-and-slow-only = sie verwunden und bremsen nur Gegner
cause-slam = den Aufprall
cause-splinters = die Pfähle
cause-pit = die Grube
cause-spikes = die Stacheln
cause-fire = das Feuer
cause-caltrops = die Krähenfüße
cause-relic = das Relikt
cause-scene = die Ereignisse
brute-meaning = Geht geradewegs auf den nächsten Helden los.
pack-meaning = Läuft herum, um gegenüber einem Verbündeten zuzuschlagen.
archer-meaning = Hält Abstand, mit Sichtlinie.
coward-meaning = Flieht ins Freie, sobald er verletzt ist.
guard-meaning = Kämpft nahe seinem Posten und kehrt dann zurück.
catcher-meaning = Nicht zu bekämpfen. Fängt, wer einen Zug daneben beendet.
breaker-meaning = Bricht durch Türen und Barrikaden, wenn das kürzer ist.
ghost-meaning = Schwebt durch Wände, Fels und Gefahren.
summoner-meaning = Hält sich fern und beschwört andere.
heedless-meaning = Nimmt den kürzesten Weg, was auch darauf liegt.
backstab-meaning = Drei Würfel mehr, wenn auch ein Freund neben dem Ziel steht.
sweep-meaning = Trifft alle in Reichweite.
charge-meaning = Ein Würfel mehr je zwei Felder Anlauf.
kindle-meaning = Das zuletzt verlassene Stroh fängt Feuer.
collapse-meaning = Das zuletzt verlassene Feld wird zur Grube, wenn ein Weg herumführt.
pin-meaning = Ein Held, der eine Runde bis 2 Felder entfernt beginnt, hat nur 2 Schritte.
blink-meaning = Verwundet ihn ein Angriff, springt er zum fernsten Verbündeten.
pull-meaning = Jede Runde zieht er die Helden in seiner Reihe oder Spalte 2 Felder zu sich.
easy = Leicht
normal = Normal
hard = Schwer
name-and-meaning = { $name }: { $meaning }

## Actions: a name, a line of help, and a word for the bar of keys

no-key-note = keine Taste
a-tap = Ein Tippen
no-button-note = kein Knopf
action-under-key = „{ $action }“ unter { $key }
in-the-settings-for = In den Einstellungen für „{ $action }“: { $cause }.
is-not-gamepads-button-such = „{ $text }“ ist kein Gamepad-Knopf wie A, LB oder Up
is-not-key-such = „{ $text }“ ist keine Taste wie R, Ctrl-S, F5 oder @W
point-up = Zeiger hoch
action-cursor-up-help = Auf ein Feld zeigen. In einer flotten Mission einen Schritt gehen.
point-left = Zeiger links
point-down = Zeiger runter
point-right = Zeiger rechts
walk-or-attack-label = Gehen oder angreifen
action-choose-help = Wie ein Klick.
set-a-waypoint-label = Wegpunkt setzen
action-waypoint-help = Einen Wegpunkt setzen oder entfernen.
clear-waypoints = Wegpunkte löschen
action-clear-waypoints-help = Die Wegpunkte löschen; das tut auch ein Rechtsklick.
end-the-turn = Zug beenden
end-turn = Zugende
action-end-turn-help = Den Zug beenden.
action-end-turn-key = Zugende
next-hero = Nächster Held
action-next-hero-help = Den nächsten Helden wählen.
action-next-hero-key = nächster Held
previous-hero = Voriger Held
action-previous-hero-help = Den vorigen Helden wählen.
another-route = Anderer Weg
action-other-route-help = Einen anderen, ebenso kurzen Weg zeichnen.
action-other-route-key = anderer Weg
undo-a-move = Zug zurücknehmen
action-undo-help = Zurücknehmen, bis zum letzten Wurf oder Fund.
action-undo-key = zurück
show-threats = Risiko zeigen
threats = Risiko
action-threats-help = Die erwarteten Wunden auf jedem erreichbaren Feld zeigen.
action-threats-key = Risiko
show-a-good-move = Guten Zug zeigen
hint = Tipp
action-hint-help = Den Zug zeigen, den ein Könner als Nächstes machte.
use-the-ability = Fähigkeit nutzen
ability-button = Fähigkeit
action-ability-help = Mit der Fähigkeit des Helden zielen. Ein Klick nutzt sie.
action-ability-key = Fähigkeit
shut-a-door = Tür schließen
shut = Tür zu
action-shut-door-help = Auf eine Tür zielen. Klicke auf das Feld, von dem aus du sie schließt.
teleport = Teleport
action-teleport-help = Teleportieren, wenn der Held es kann.
search-for-secrets = Geheimes suchen
search = Suchen
action-find-secrets-help = Bis drei Schritte weit nach Geheimtüren und Fallen suchen. Das kostet den Angriff.
explore = Erkunden
action-explore-help = Bis zum nächsten Fund gehen, solange kein Gegner wach ist.
walk-on-label = Weitergehen
walk-on = Weiter
action-walk-on-help = Den ganzen Weg über mehrere Runden gehen, solange kein Gegner wach ist.
ping-a-tile = Feld markieren
action-ping-help = Den anderen im Raum das gezeigte Feld zeigen.
action-seats-help = Wählen, wer welchen Helden und das Verlies spielt, oder Freunde einladen.
action-fast-help = Die Animation beschleunigen oder wieder bremsen.
undo-an-edit = Änderung zurücknehmen
action-undo-edit-help = Zurücknehmen.
action-undo-edit-key = zurück
redo-an-edit = Änderung wiederholen
action-redo-edit-help = Wiederholen.
action-save-help = Speichern.
action-save-key = speichern
action-save-as-help = Unter neuem Namen speichern.
action-open-help = Ein Brett öffnen. Eine Datei lässt sich auch aufs Fenster ziehen.
pencil = Stift
action-pencil-help = Malt, wo du ziehst.
line = Linie
action-line-help = Eine gerade Linie ziehen.
rectangle = Rechteck
action-rectangle-help = Ein Rechteck ziehen; mit Umschalt nur den Rahmen.
fill = Füllen
action-fill-help = Eine ganze Fläche gleicher Felder malen.
pick = Pipette
action-pick-help = Das Werkzeug für das Angeklickte nehmen.
select = Auswahl
action-select-help = Ein Ding oder einen Bereich untersuchen oder verschieben.
erase = Radierer
action-erase-help = Dinge, Gefahren und Wände entfernen.
ground = Gelände
action-ground-help = Böden, Fels und Gefahren. Nochmal für das Nächste.
action-doors-help = Türen, Schlüssel, Wände und Tunnel. Nochmal für das Nächste.
things = Dinge
action-things-help = Ausgänge, Beute und Möbel. Nochmal für das Nächste.
heroes = Helden
action-heroes-help = Die Arten von Helden. Nochmal für die nächste.
action-enemies-help = Die Arten von Gegnern. Nochmal für die nächste.
select-all = Alles auswählen
action-select-all-help = Das ganze Brett auswählen.
action-copy-help = Kopieren, ausschneiden und am Zeiger einfügen.
cut = Ausschneiden
paste = Einfügen
action-delete-help = Das Ausgewählte entfernen.
try-it = Prüfen
action-try-it-help = Den Bot die Mission mit 100 Seeds spielen lassen.
play-test = Testspiel
action-play-test-help = Aus dem Editor testspielen und zurückkehren.
action-play-test-key = Testspiel
distances-as-numbers = Abstände als Zahlen
action-numbers-help = Den Abstand jedes Felds zum nächsten Helden zeigen.
action-numbers-key = Zahlen
distances-as-heat = Abstände als Farben
action-heat-help = Dasselbe als Farben zeigen.
action-heat-key = Farben
show-what-is-solid = Festes zeigen
action-solids-help = Auf einer Karte mit eigener Grafik zeigen, was fest ist.
all-shortest-routes = Alle kürzesten Wege
action-all-routes-help = Alle kürzesten Wege vom Feld unter dem Zeiger zeigen.
action-all-routes-key = alle Wege
watch-the-search = Die Suche ansehen
action-search-help = Zusehen, wie sich die Suche von den Helden ausbreitet und zurückverfolgt.
action-search-key = Suche
pause-a-replay = Wiedergabe anhalten
action-pause-help = Anhalten oder fortsetzen.
action-pause-key = Pause
step-a-replay = Wiedergabe schrittweise
action-step-help = Einen weiteren Zug zeigen.
action-step-key = Schritt
faster-replay = Wiedergabe schneller
action-faster-help = Das Tempo verdoppeln.
action-faster-key = schneller
slower-replay = Wiedergabe langsamer
action-slower-help = Das Tempo halbieren.
action-slower-key = langsamer
rewind-a-replay = Zurückspulen
action-rewind-help = Von vorn beginnen.
action-rewind-key = von vorn
pan-up = Ansicht hoch
action-pan-up-help = Verschieben; auch mit der mittleren Taste oder zwei Fingern auf dem Trackpad.
pan-left = Ansicht links
pan-down = Ansicht runter
pan-right = Ansicht rechts
zoom-in = Vergrößern
action-zoom-in-help = Zoomen; auch mit dem Rad oder durch Spreizen.
zoom-out = Verkleinern
show-the-whole-board = Ganzes Brett zeigen
action-zoom-to-fit-help = Das ganze Brett zeigen.
scroll-up = Hochscrollen
action-scroll-up-help = Die Seitenleiste scrollen.
scroll-down = Runterscrollen
action-mute-help = Den Ton stummschalten.
action-full-screen-help = Den Bildschirm füllen.
menu = Menü
action-menu-help = Das Menü öffnen oder eine Wiedergabe verlassen.
action-menu-key = Menü
action-help-help = Diese Hilfe zeigen.
action-help-key = Hilfe
all-actions = Alle Aktionen
action-all-actions-help = Einen Knopf für jede Aktion zeigen.

## Why a move is refused

unexplored = Unerforscht
not-part-of-board = Nicht Teil des Bretts
solid-rock = Fester Fels
furniture-can-be-crossed-but = Möbel sind passierbar, aber kein Halt
that-tile-is-taken-label = Dieses Feld ist besetzt
that-cannot-be-fought-label = Nicht zu bekämpfen
no-attack-left-this-turn-label = Kein Angriff mehr in diesem Zug
no-free-tile-to-attack = Kein freies Feld zum Angreifen
no-room-to-stand = Kein Platz an dieser Tür
enemies-block-every-way-there = Gegner versperren jeden Weg dorthin
locked-it-takes-key = Verschlossen: Schlüssel „{ $key }“ nötig
shut-off-lever-moves = Versperrt: Ein Hebel bewegt diese Wand
no-way-leads-there = Kein Weg führt dorthin
a-pit = Eine Grube
there-is-more-in-way = Mehr im Weg, als eine Bewegung schafft
only-floor-of-descent-has = Nur eine Etage eines Abstiegs hat Treppen zur Wahl
the-game-is-over = Das Spiel ist vorbei.
there-is-no-such-piece = Diese Figur steht nicht auf dem Brett.
it-is-other-sides-turn = Die andere Seite ist am Zug.
route-starts-on-pieces-own = Ein Weg beginnt auf dem Feld der Figur und hat mindestens einen Schritt.
there-is-no-way = Von { $from } nach { $to } führt kein Weg.
enemy-stands-in-way = Ein Gegner steht im Weg.
that-tile-is-taken = Dieses Feld ist besetzt.
not-enough-steps-left = Nicht genug Schritte übrig.
no-attack-left-this-turn = Kein Angriff mehr in diesem Zug.
that-cannot-be-fought = Das lässt sich nicht bekämpfen.
that-is-out-of-reach = Das ist außer Reichweite.
no-teleport-left = Kein Teleport mehr übrig.
there-is-nowhere-to-land = Es gibt keinen Platz zum Landen.
nothing-to-undo-since-last = Seit dem letzten Wurf oder Fund gibt es nichts zurückzunehmen.
there-is-no-ability = Es gibt keine Fähigkeit zu nutzen.
that-ability-is-not-ready = Diese Fähigkeit ist noch nicht wieder bereit.
there-is-nobody-there = Dort ist niemand.
that-is-too-heavy = Das ist zu schwer zum Stoßen.
that-takes-bare-floor = Dafür braucht es freien Boden.
there-is-no-furniture-within = Bis zwei Felder weit steht kein Möbel.
there-is-no-door-there = Dort ist keine Tür, die sich schließen lässt.
nobody-can-be-called-up = Jetzt lässt sich niemand beschwören.
only-weaker-ally-gives-up = Nur ein schwächerer Verbündeter räumt seinen Platz.
one-of-two-would-be = Einer der beiden würde unterwegs verletzt.
no-more-weight-can-be = Mehr Unterstützung geht dort nicht.
