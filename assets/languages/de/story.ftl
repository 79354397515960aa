### German, model-translated. Keep to the terms in ../terms.md.

## Kinds of piece

kind-knight = Ritter
    .gender = masculine
kind-knight-about = Schwer gerüstet. Der Richtige für einen Durchgang.
kind-ranger = Jägerin
    .gender = feminine
kind-ranger-about = Schießt fünf Felder weit entlang einer Sichtlinie, auch über Freunde.
kind-rogue = Schurke
    .gender = masculine
    .object = Schurken
kind-rogue-about = Flink. Würfelt drei Würfel mehr, wenn auch ein Freund neben dem Ziel steht.
kind-barbarian = Barbar
    .gender = masculine
    .object = Barbaren
kind-barbarian-about = Langsam und zäh. Jeder Hieb trifft alle Gegner in Reichweite.
kind-mouse = Maus
    .gender = feminine
kind-mouse-about = Kann nicht kämpfen. Passt durch Mauselöcher und kann einmal teleportieren.
kind-goblin = Goblin
    .gender = masculine
kind-goblin-about = Kommt geradewegs auf dich zu.
kind-orc = Ork
    .gender = masculine
kind-orc-about = Ein langsamer Rohling, der hart zuschlägt.
kind-wolf = Wolf
    .gender = masculine
kind-wolf-about = Schnell. Läuft herum, um von der anderen Seite zu beißen.
kind-archer = Skelettschütze
    .gender = masculine
    .object = Skelettschützen
kind-archer-about = Hält Abstand. Braucht eine Sichtlinie.
kind-kobold = Kobold
    .gender = masculine
kind-kobold-about = Kühn, bis er verletzt ist; dann flieht er.
kind-sentinel = Wächter
    .gender = masculine
kind-sentinel-about = Bekämpft jeden bis sechs Schritte von seinem Posten und kehrt dann zurück.
kind-ogre = Oger
    .gender = masculine
kind-ogre-about = Seine Keule trifft alle Helden in Reichweite.
kind-cat = Katze
    .gender = feminine
kind-cat-about = Nicht zu bekämpfen. Fängt, wer einen Zug neben ihr beendet.
kind-scholar = Gelehrter
    .gender = masculine
    .object = Gelehrten
kind-scholar-about = Kann nicht kämpfen und hat es nicht eilig.
kind-troll = Troll
    .gender = masculine
kind-troll-about = Bricht durch Türen und Barrikaden, wenn das der kürzere Weg ist.
kind-wraith = Gespenst
    .gender = neuter
kind-wraith-about = Schwebt durch Wände, Fels und Gefahren.
kind-necromancer = Nekromant
    .gender = masculine
    .object = Nekromanten
kind-necromancer-about = Beschwört die Toten in jedem Zug, in dem niemand nach ihm geschlagen hat.
kind-skeleton = Skelett
    .gender = neuter
kind-skeleton-about = Morsch, und es kommen immer mehr.
kind-rat = Ratte
    .gender = feminine
kind-rat-about = Nimmt den kürzesten Weg, was auch darauf liegt. Selbst eine Grube.
kind-king = Hohler König
    .gender = masculine
    .object = Hohlen König
kind-king-about = Zu schwer zum Stoßen. Sein Schwert trifft alle Helden in Reichweite.

## The campaign

campaign-title = Missionen
campaign-opening = Es begann mit einem Abendessen. Ein Ritter kehrte zur Nacht im letzten Gasthof vor den Hügeln ein und fand die Köchin auf dem Tisch und Goblins im Keller. Des Bieres wegen waren sie nicht gekommen. Jemand hatte ihnen gesagt, wo sie graben sollten.
campaign-ending =
    Im Hügelgrab ist es still. Der Gelehrte hat den Namen des Königs auf einem Stein unter dem Thron gefunden und lässt ihn über das Tor meißeln, wo jeder ihn lesen muss, der vorbeikommt. Seither hat dort nichts mehr gegraben.

    Die Stadt hat ihr Siegel wieder und der Gasthof einen neuen Boden. Das Abendessen ist kalt und vier Tage zu spät, und niemand lässt einen Krümel übrig.

## Mission: First Steps

first-steps-act = Die Grenze
first-steps-title = Erste Schritte
first-steps-briefing = Goblins haben sich in die Keller unter dem Gasthof gegraben und überall Löcher im Boden hinterlassen. Der Wirt bietet jedem Ritter ein warmes Abendessen, der sie wieder hineinbefördert.
first-steps-line-1 = Ein Ork in einem Goblinloch. Jemand hat sie geschickt.
first-steps-hint-1 = { "{Point at}" } ein Feld, um den Weg zu sehen, und { "{click}" } das Feld, um ihn zu gehen. Rote Felder liegen jenseits der Schritte dieses Zugs. Stell dich so, dass das Loch hinter dem Goblin ist.
first-steps-hint-2 = Drücke { "{key:ability}" }, dann { "{click}" } den Goblin, um ihn ein Feld zu stoßen. Eine Wand verletzt ihn, ein Loch ist sein Ende.
first-steps-hint-3 = In jedem Zug hast du deine Schritte und einen Angriff oder Stoß. Drücke { "{key:end-turn}" }, um den Zug zu beenden.
first-steps-hint-4 = { "{Click}" } den Nebel gleich hinter einer Tür, um sie zu öffnen. Ein Gang endet an den roten Feldern. Solange kein Gegner wach ist, drücke für den Rest { "{key:walk-on}" }.
first-steps-hint-5 = { "{Point at}" } einen Goblin, um zu sehen, wohin er gehen könnte, und { "{click}" } ihn, um zuzuschlagen. Ein Stoß braucht eine Runde Ruhe.
first-steps-hint-6 = Drücke { "{key:threats}" } für das Risiko auf jedem erreichbaren Feld und { "{key:undo}" }, um einen Zug zurückzunehmen. Geh über eine Truhe oder einen Trank, um sie zu nutzen.

## Mission: The Gaol

the-gaol-title = Der Kerker
the-gaol-briefing = Der Kerkermeister verwahrt, was er den Gefangenen abnimmt, in einer verschlossenen Kammer, und den Schlüssel am Gürtel. Er sitzt in der Wachstube im Süden. Seine Wächter sind mühsam für ein Schwert, doch sie sehen nach jedem Geräusch, und der Boden ist voller Falllöcher.
name-gaoler = Kerkermeister
    .gender = masculine
the-gaol-line-1 = Der Kerkermeister bezahlt seine Goblins mit Grabgold. Sehen wir, aus wessen Grab.
the-gaol-line-2 = Ihr wollt den Schlüssel? Holt ihn euch.
the-gaol-line-3 = Kronen ohne Gesicht. Die stammen aus dem Hügelgrab eines Königs.
the-gaol-hint-1 = Drücke { "{key:next-hero}" } für den Schurken, dann { "{key:ability}" }, und { "{click}" } ein Feld neben einem Loch. Gegner, die dem Geräusch näher sind als dir, laufen hin, bereit für den Stoß des Ritters.
the-gaol-hint-2 = Schlage einen Gegner, neben dem auch ein Freund steht, für einen Würfel mehr; der Schurke bekommt drei.

## Mission: Hold the Door

hold-the-door-title = Haltet die Tür
hold-the-door-briefing = Die Kriegsbande ist durchs Tor, und Hilfe ist neun Runden entfernt. Die Jägerin kennt die Losung, also muss sie überleben. Zieht euch in die Kapelle zurück, wo sie einzeln kommen. Doch die Stärksten drängen nach vorn, der Rest schiebt von hinten, und es gibt eine Seitentür.
hold-the-door-line-1 = Sie wollen nicht die Stadt. Sie wollen die Losung zum Hügelgrab.
hold-the-door-line-2 = Hörner auf der Straße. Noch eine Runde!
hold-the-door-hint-1 = Zieh dich in die Kapelle zurück. Die Jägerin kann Krähenfüße werfen statt zu schießen: Drücke { "{key:ability}" } und { "{click}" } ein Feld, über das sie müssen.
hold-the-door-hint-2 = Jeder Held kann eine Tür schließen statt anzugreifen: Drücke { "{key:shut-door}" } und { "{click}" } das Feld daneben. Sie müssen sie dann einschlagen.
hold-the-door-hint-3 = Eine Zahl auf einem Gegner sind die Würfel, die seine Freunde seinem nächsten Schlag hinzufügen. Stoße ihn oder weiche aus, und sie verfallen.

## Mission: Stop, Thief!

stop-thief-title = Haltet den Dieb!
stop-thief-briefing = Ein Kobold ist mit dem Stadtsiegel auf und davon, und seine Fähre legt in dreizehn Runden ab. Er rennt schon, und der Markt ist ein einziger großer Ring. Komm von beiden Seiten, oder halte auf einem Hebel, um ihm eine Wand in den Weg fallen zu lassen.
stop-thief-line-1 = Der Oger sagte: das Siegel. Also kriegt er das Siegel.
stop-thief-countdown-1 = Die Fähre legt ab
stop-thief-line-2 = Das ist mein Boot. Vorsicht, Stufe!
stop-thief-line-3 = Eine Kopie. Das echte hat er vorausgeschickt.

## Mission: The Long Run

the-long-run-title = Der lange Lauf
the-long-run-briefing = Ihr habt den ganzen Bau geweckt. Zum Kämpfen sind es zu viele, also lauft zur Treppe; eure Schritte werden jede Runde gewürfelt. Die Schleuse voraus ist eine Abkürzung, und ihr Tor senkt sich. Verpasst ihr sie, gibt es auf dem langen Weg einen Hebel, der hinter euch eine Wand fallen lässt.
the-long-run-line-1 = Ich habe ihre Karte gesehen. Sie führt zur Feste. Lauft!
the-long-run-countdown-1 = Das Schleusentor fällt
the-long-run-line-2 = Das Schleusentor kracht herab.

## Mission: The Archers' Gallery

archers-gallery-title = Die Galerie der Schützen
archers-gallery-briefing = Hier bewegen sich alle in acht Richtungen, doch niemand schneidet eine Ecke. Tote Schützen halten die Galerie, und was sie nicht sehen, treffen sie nicht. Geh von Säule zu Säule, oder locke sie mit einem Geräusch heraus. Der Hebel am anderen Ende öffnet die Gruft, wo ihr Hauptmann wartet.
archers-gallery-line-1 = Tote mit Bögen. Wer hat einem Oger das beigebracht?
archers-gallery-line-2 = Ihr Wappen zeigt eine hohle Krone.

## Mission: Cat and Mouse

cat-and-mouse-title = Katz und Maus
cat-and-mouse-briefing = Friss allen Käse. Die Katze ist genauso schnell wie du, nimmt immer einen kürzesten Weg und fängt dich, wenn du einen Schritt neben ihr beendest. Das Loch in den Seitenwänden ist zu klein für eine Katze, und einmal, wenn alles verloren scheint, kannst du teleportieren. Vorsicht vor Sackgassen.
cat-and-mouse-line-1 = Die Großen sind in ihren Krieg gezogen. Jemand muss sich um den Käse kümmern.
cat-and-mouse-hint-1 = { "{Click}" } ein Feld, um hinzulaufen, oder nimm die Pfeiltasten. Die Katze geht, wann immer du gehst. Drücke { "{key:end-turn}" } zum Warten und { "{key:teleport}" } zum einmaligen Teleportieren.

## Mission: Wolf Yard

wolf-yard-title = Der Wolfshof
wolf-yard-briefing = Die Zwinger stehen offen. Ein Wolf beißt fester, wenn dir ein zweiter im Rücken steht, und das wissen sie. Halte eine Wand hinter dir, oder lass den Barbaren absichtlich umzingeln. Ihre Hüter schießen, und nur die Jägerin kennt den Heimweg, also muss sie überleben.
wolf-yard-line-1 = Die Feste liegt hinter diesen Zwingern. Bleibt beisammen.

## Mission: The Ogre's Keep

ogres-keep-title = Die Feste des Ogers
ogres-keep-briefing = Der Oger, der sie alle geschickt hat, hat seine eigene Haustür zugemauert. Von den Zwingern im Westen führt ein verschlossener Weg hinein, von der Wachstube im Osten ein Eisentor; eines genügt. Oder ist diese Wand so fest, wie sie aussieht? Er ist zu schwer zum Stoßen, und seine Keule trifft alle neben ihm.
ogres-keep-line-1 = Ein Oger, und dann das Abendessen.
ogres-keep-line-2 = Von der Nordwand zieht es. Jemand sollte dort suchen.
ogres-keep-line-3 = Ich habe das Siegel nur getragen. Er ist schon wach.

## Mission: The Ledge

the-ledge-act = Das Hügelgrab
the-ledge-opening = Der Oger ist tot, und das Stadtsiegel ist nicht in seiner Feste. Er hat es nur getragen, hinauf zum alten Hügelgrab, wo es ein Tor geöffnet hat, das dreihundert Jahre verschlossen war. Dort liegt ein König, an dessen Namen sich niemand erinnert. Er will danach gefragt werden.
the-ledge-title = Der Felssims
the-ledge-briefing = Der Weg ins Hügelgrab führt auf zwei Simsen am Rand einer Kluft entlang. Seine Wächter sind weit zäher als du, aber fliegen können sie auch nicht besser. Stell dich so, dass der Abgrund hinter ihnen ist. Eine Handvoll Krähenfüße kann eine ganze Kolonne über den anderen Sims schicken.
the-ledge-line-1 = Der Oger hatte also einen Herrn. Hoffentlich hält der seine Pfade schmal.
the-ledge-hint-1 = Ziele mit einem Stoß oder Krähenfüßen, bevor du klickst: Die Vorhersage zeigt, was folgt.

## Mission: The Scholar

the-scholar-title = Der Gelehrte
the-scholar-briefing = Nur der Gelehrte kann das Siegel am Hügelgrab lesen, und er kann kein Schwert heben. Bring ihn durch die Schlucht zur Treppe. Wölfe gehen auf den Schwächsten in Reichweite los, also halte ihn heraus: Locke sie fort oder bremse sie. Trödle nicht: Die alte Leitwölfin ist euch auf der Spur.
the-scholar-kind-old-wolf = Graumaul
    .gender = feminine
the-scholar-kind-old-wolf-about = Die Leitwölfin. Nichts läuft ihr davon.
the-scholar-words-1 = Den Gelehrten und sein Geleit zur Treppe bringen
the-scholar-line-1 = Das Siegel ist ein Schloss, und es wurde gemacht, um etwas drinnen zu halten.
the-scholar-line-2 = Ich hatte mit weniger Wölfen gerechnet.
the-scholar-countdown-1 = Die Leitwölfin kommt
the-scholar-line-3 = Das Heulen kam von keinem Welpen. Lauf, Alter!
the-scholar-line-4 = Mein Magenbitter! Das war der letzte, also haltet sie mir vom Leib.

## Mission: Too Many Doors

too-many-doors-title = Zu viele Türen
too-many-doors-briefing = Ihr habt für die Nacht das einzige Haus im Moor, und es hat sechs Türen. Schließ sie und wuchte die Möbel davor. Jeder schlägt eine Tür ein, wenn es keinen anderen Weg gibt; ein Troll tut es, um sich den Umweg zu sparen, und ein Gespenst braucht keine Tür. Die Jägerin muss den Morgen erleben.
too-many-doors-line-1 = Der Gelehrte sagt, der König schickt erst Träume und dann den Rest.
too-many-doors-hint-1 = Der Barbar kann ein Möbel bis zwei Felder weit auf ein Feld wuchten: Drücke { "{key:ability}" } und { "{click}" } das Feld. Es versperrt den Weg, bis es zerbricht.

## Mission: The Granary

the-granary-title = Der Kornspeicher
the-granary-briefing = Die Räuber haben den Kornspeicher angezündet, mitsamt dem Zehnten. Das Feuer erfasst jede Runde das Stroh daneben, und jeder umgeht es, wenn er kann. Hol die drei Truhen, solange die kurzen Wege offen sind. Ein Räuber lässt sich in die Flammen oder in einen Kornschacht stoßen.
the-granary-line-1 = Er verbrennt das Brot für den Winter. Er will, dass kein Lebender bleibt.

## Mission: Thin Walls

thin-walls-title = Dünne Wände
thin-walls-briefing = Die Katakomben sind lauter Ecken und Durchgänge, und den Gespenstern ist das gleich. Sie sind schnell und nehmen den geraden Weg durch die Wände, also miss dein Risiko in Luftlinie. Im Fels können sie nicht halten, und stoßen lassen sie sich wie jeder andere.
thin-walls-line-1 = Das ist sein Hofstaat. Sie benutzen die Türen nicht mehr.

## Mission: Rat Run

rat-run-title = Rattenlauf
rat-run-briefing = Jede Ratte im Hügelgrab hat eure Witterung, und es sind Hunderte. Eine Ratte nimmt einen kürzesten Weg und schaut nie nach unten. Stell dich so, dass die kürzesten Wege über die Brunnen führen, und mach ein Geräusch, wo du sie haben willst. Ihre Mütter wissen es besser und müssen hineingestoßen werden. Ohne den Schurken ist alles verloren.
rat-run-kind-brood-mother = Brutmutter
    .gender = feminine
rat-run-kind-brood-mother-about = Alt genug, um auf den Weg zu achten, und groß genug, um sich vorzudrängen.
rat-run-line-1 = Sogar die Ratten gehen. Wir müssen nah sein.
rat-run-hint-1 = { "{Point at}" } eine Ratte, um zu sehen, wie wahrscheinlich sie stürzt. Ein Köder auf einem Brunnen zieht jede Ratte an, die ihm näher ist als dir.

## Mission: The Bone Caller

the-bone-caller-title = Der Knochenrufer
the-bone-caller-briefing = Keine Klinge kann dem Nekromanten etwas anhaben, doch jeder Schlag oder Schuss unterbricht sein Rufen für einen Zug. Er muss gestoßen werden: gegen eine Wand, oder besser in ein Grab. Er öffnet ein Tor seines Heiligtums und senkt das andere, wie es ihm gefällt, doch das tut auch der Hebel. Ein Geräusch lockt ihn aus seiner Ecke.
the-bone-caller-kind-bone-caller = Knochenrufer
    .gender = masculine
the-bone-caller-kind-bone-caller-about = Kein Angriff schadet ihm: Stoße ihn. Er ruft die Toten in jedem Zug, in dem niemand nach ihm geschlagen hat.
the-bone-caller-line-1 = Ich habe ihn geweckt, und er lässt mich nicht schlafen.
the-bone-caller-line-2 = Nicht dort entlang.
the-bone-caller-line-3 = Dort auch nicht.
the-bone-caller-line-4 = Immer im Kreis, wie wir alle.
the-bone-caller-line-5 = Danke.

## Mission: The Hollow King

the-hollow-king-title = Der Hohle König
the-hollow-king-briefing = Er ist schon einmal gestorben, und keine Klinge beißt in seine Rüstung. Doch er geht den kürzesten Weg zu dir und schaut nie nach unten, also führe ihn über die Stacheln seiner eigenen Halle. Was in der Rüstung steckt, muss gestoßen werden. Erst was danach bleibt, lässt sich niederhauen.
the-hollow-king-kind-armoured-king-about = Kein Angriff schadet ihm, und er lässt sich nicht stoßen. Er geht den kürzesten Weg, auch über Stacheln.
the-hollow-king-kind-bare-king = König ohne Helm
    .gender = masculine
the-hollow-king-kind-bare-king-about = Kein Angriff schadet ihm: Stoße ihn. Er ruft seine Garde in jedem Zug, in dem niemand nach ihm geschlagen hat.
the-hollow-king-kind-shade = Königsschatten
    .gender = masculine
the-hollow-king-kind-shade-about = Alles, was von ihm bleibt. Wände bedeuten ihm nichts, Stahl schon.
the-hollow-king-line-1 = Ich bat nur darum, nicht vergessen zu werden.
the-hollow-king-line-2 = Wachen! Schließt den Nordgang und öffnet den im Süden!
the-hollow-king-line-3 = Lasst jedes Tor fallen. Ich brauche keines.
the-hollow-king-line-4 = Das wirst du nicht. Und nun zu diesem Abendessen.

## The Descent, and random dungeons

place-the-kennels = Die Zwinger
place-the-stores = Die Lager
place-the-chasms = Die Klüfte
place-the-garrison = Die Garnison
place-the-hollow-court = Der Hohle Hof
boss-pack-mother = Rudelmutter
    .gender = feminine
boss-pack-mother-about = Sie beißt mit einem Würfel mehr je zwei Felder Anlauf. Lass ihr keinen Platz.
boss-miller = Müller
    .gender = masculine
boss-miller-about = Das Stroh, das er zuletzt verlässt, fängt Feuer. Bestimme, wo er geht.
boss-delver = Wühler
    .gender = masculine
boss-delver-about = Das Feld, das er zuletzt verlässt, bricht ein, und für seine Freunde ist die Grube genauso tief.
boss-castellan = Kastellan
    .gender = masculine
boss-castellan-about = Ein Held, der eine Runde bis 2 Felder von ihm beginnt, hat nur 2 Schritte.
boss-lich = Lich
    .gender = masculine
boss-lich-about = Verwundet ihn ein Angriff, springt er zum fernsten Verbündeten. In Ruhe gelassen, beschwört er weitere.
boss-throned-king-about = Jede Runde zieht er die Helden in seiner Reihe oder Spalte 2 Felder zu sich, Stacheln hin oder her.
boss-kings-shade-about = Was vom König bleibt. Keine Wand hält es auf.
task-break-out = Brich zur Treppe durch.
task-hold = Halte stand, während sie in Wellen kommen.
task-escort = Bring einen Gelehrten lebend zur Treppe.
task-chase = Fang den Dieb, der den Weg hinab hat.
task-fire = Sei vor dem Feuer an der Treppe.
thief-countdown = Der Dieb entkommt
kennel-warning = Die Tür des Zwingers hält nicht mehr lange.
dungeon-clear = Niemand hat diese Hallen kartiert. Säubere sie.
dungeon-exit = Die Treppe liegt hinter einer verschlossenen Tür. Finde den Schlüssel und entkomme.
dungeon-collect = Jede Truhe hier unten ist dein, wenn du sie erreichst.
dungeon-chief = Ihr Häuptling hat sich eingeschlossen. Finde den Schlüssel, und ihn.
run-won = Gewonnen
run-lost = Verloren
level-easy = leicht
level-normal = normal
level-hard = schwer

## Names of keys that open doors

lock-brass = Messing
lock-blue = Blau
lock-red = Rot
lock-green = Grün
lock-silver = Silber
lock-copper = Kupfer
lock-iron = Eisen
lock-gold = Gold
lock-bronze = Bronze
lock-bone = Knochen
lock-rusty = Rost

## Scenery

setting-keep = Feste
setting-yard = Hof im Mondlicht
setting-barn = Scheune
setting-cave = Höhle
setting-crypt = Gruft
setting-hall = Thronsaal
setting-town = Marktstadt
setting-pass = Bergpass
landmark-belfry = Glockenturm
landmark-cauldron = Kessel
landmark-dovecote = Taubenschlag
landmark-fountain = Springbrunnen
landmark-gibbet = Galgen
landmark-great-mushroom = Riesenpilz
landmark-great-skull = Riesenschädel
landmark-moon-tree = Mondbaum
landmark-mourner = Trauernde
landmark-standing-stones = Steinkreis
landmark-stone-archer = Steinschütze
landmark-throne = Thron
landmark-totem = Totem
landmark-tun = Riesenfass
landmark-waterfall = Wasserfall
landmark-well = Brunnen
landmark-windmill = Windmühle

## Parts of a scene, in the editor

moment-round = Eine Runde beginnt
moment-enters = Eine Kammer wird betreten
moment-takes = Ein Gegenstand wird benutzt
moment-falls = Eine Figur fällt
moment-steps-on = Felder werden betreten
moment-door-opens = Eine Tür öffnet sich
moment-health-of = Leben sinkt
moment-won = Die Mission ist gewonnen
moment-lost = Die Mission ist verloren
scene-word-below = unter
condition-flag = Ein Merker ist gesetzt
condition-no-flag = Ein Merker ist nicht gesetzt
condition-carries = Die Gruppe trägt
condition-lacks = Der Gruppe fehlt
condition-piece = Ausgelöst von
effect-set = Merker setzen
effect-clear = Merker löschen
effect-give = Der Gruppe geben
effect-take = Der Gruppe nehmen
effect-wound = Verwunden
effect-heal = Heilen
effect-move = Versetzen
effect-knock = Zurückwerfen
effect-steps = Übrige Schritte setzen
effect-rally = Angriff zurückgeben
effect-strew = Krähenfüße streuen
effect-reveal = Kammer aufdecken
effect-change = Feld ändern
scene-word-by = um
scene-word-to = zu
scene-word-from = von

## Words of the mission format, as the editor lists them

cue-word-move = Bewegung
cue-word-end-turn = Zugende
cue-word-door = Tür
cue-word-attack = Angriff
cue-word-take = Aufheben
cue-word-shut = Türschließen
ability-word-shove = Stoß
ability-word-caltrops = Krähenfüße
ability-word-lure = Köder
ability-word-barricade = Barrikade
behaviour-word-brute = Rohling
behaviour-word-pack = Rudel
behaviour-word-archer = Schütze
behaviour-word-coward = Feigling
behaviour-word-guard = Wache
behaviour-word-catcher = Fänger
behaviour-word-breaker = Brecher
behaviour-word-ghost = Geist
behaviour-word-summoner = Beschwörer
behaviour-word-heedless = achtlos
talent-word-backstab = Hinterhalt
talent-word-sweep = Rundumschlag
talent-word-charge = Ansturm
talent-word-kindle = Entfachen
talent-word-collapse = Einsturz
talent-word-pin = Festnageln
talent-word-blink = Sprung
talent-word-pull = Sog
side-word-heroes = Helden
side-word-enemies = Gegner
ground-word-floor = Boden
ground-word-pit = Grube
ground-word-spikes = Stacheln
ground-word-straw = Stroh
ground-word-fire = Feuer
strategy-word-idle = Nichtstun
strategy-word-rush = Draufstürmen
strategy-word-wall-in = Einmauern
strategy-word-run-and-shoot = Laufen und schießen
strategy-word-lure-and-shoot = Ködern und schießen
strategy-word-keep-away = Abstand halten
strategy-wall-in = Einmauern
strategy-run-and-shoot = Laufen und schießen
strategy-lure-and-shoot = Ködern und schießen
strategy-keep-away = Abstand halten

## Keys of the keyboard, and directions of a gamepad

keyboard-ctrl = Strg
keyboard-shift = Umschalt
keyboard-space = Leertaste
keyboard-enter = Eingabe
keyboard-tab = Tab
keyboard-backspace = Rücktaste
keyboard-delete = Entf
keyboard-insert = Einfg
keyboard-home = Pos1
keyboard-end = Ende
keyboard-pageup = Bild auf
keyboard-pagedown = Bild ab
keyboard-esc = Esc
keyboard-up = Oben
keyboard-left = Links
keyboard-down = Unten
keyboard-right = Rechts

## What an error calls something that has no path

subject-the-link = der Link
subject-the-files = die Dateien
subject-the-download = der Download
subject-the-mission = die Mission
subject-its-mission = die enthaltene Mission
subject-the-missions-art = die Grafik der Mission
subject-this-browsers-storage = Speicher dieses Browsers
