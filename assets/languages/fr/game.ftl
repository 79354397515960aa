### French, model-translated. Keep to the terms in ../terms.md.

## The language itself: its punctuation, and choosing it

there-is-no-translation-for = Il n’y a pas de traduction pour « { $language } ».
this-is-not-valid-fluent = ce n’est pas du Fluent valide, ce message est donc ignoré
is-not-languages-tag-such = « { $text } » n’est pas un code de langue, comme de ou pt-BR
decimal-mark = ,
between-clauses =  ;{ " " }
between-both = { " " }et{ " " }
between-either = { " " }ou{ " " }
between-sentences = { " " }
between-names = ,{ " " }

## Settings

language-name = Français
language-setting = Langue (Language)
as-the-system = Comme le système
model-translated = Hormis l’anglais, les langues du jeu sont traduites par un modèle et peuvent contenir des erreurs.
has-same-key-as = « { $name } » a la même touche que « { $other_name } ».
keys = Touches
default = Par défaut
no-key = Aucune touche
press-new-key-with-ctrl = Appuyez sur la nouvelle touche, avec Ctrl, Alt ou Maj si vous voulez.
has-it-after-swap-has = « { $holder } » l’utilise. Après un échange, « { $holder } » aura ce qu’avait « { $action } ».
swap = Échanger
that-is-taken = Déjà prise
gamepad = Manette
in-menus-presses-and-b = Dans les menus, A valide et B revient.
no-button = Aucun bouton
any-other-action-of-same = Toute autre action du même écran cède ce bouton.
change = Changer
reset-all = Tout rétablir
this-browser-has-no-full = Ce navigateur n’a pas de plein écran.
sound-off = Son coupé
sound-on = Son activé
animation-speed = Vitesse d’animation
interface-size = Taille de l’interface
volume = Volume
music-and-ambience = Musique et ambiance
mute = Muet
full-screen = Plein écran
colour-blind-palette = Palette pour daltoniens
reduced-motion = Mouvements réduits
scrolling-pans-and-zooms = Le défilement déplace, et zoome avec Ctrl
keys-menu = Touches…
gamepad-menu = Manette…
this-copy-was-built-without = Cette copie est compilée sans le son.

## Menus

actions = Actions
credits-preface = Flagstone, avec ses images et ses sons, est sous licence MIT ou Apache 2.0, à votre choix. Il est fait avec le moteur Bevy et contient les œuvres ci-dessous, sous ces licences. Chaque crate est inchangée, et cargo en récupère la source d’après le nom et la version donnés.
read = Lire
previous = Précédent
next = Suivant
credits-page = Crédits, { $number } sur { $pages }
names-and-more = { $names } et { $count } de plus
that-link-cannot-be-followed = Impossible de suivre ce lien
keep-playing = Continuer à jouer
restart-question = Recommencer ?
mission-begins-again-with-new = La mission recommence, avec de nouveaux dés.
quit = Quitter
paused = Pause
resume = Reprendre
briefing = Consignes
back-to-the-editor = Retour à l’éditeur
title-screen = Écran titre
replay-play = Lecture
pause = Pause
step = Pas à pas
speed = Vitesse
from-the-start = Du début
leave = Quitter
continue = Continuer
play = Jouer
credits = Crédits
random-dungeon = Donjon aléatoire
turn-based-adventure-one-flagstone = Une aventure au tour par tour, dalle après dalle.

## Saves, files and backups

backup-holds =
    { $files ->
        [one] { $path } contient { $files } fichier.
       *[other] { $path } contient { $files } fichiers.
    }
backed-up = Copie de secours faite
not-backed-up = Pas de copie de secours
backups-path-you-can-also = Le chemin de la copie de secours. Vous pouvez aussi déposer le fichier sur cette fenêtre.
restore = Restaurer
its-games-missions-and-progress = Ses parties, missions et progrès s’ajoutent aux vôtres, et ses réglages remplacent les vôtres. Rien n’est supprimé.
restore-this-backup = Restaurer cette copie ?
not-restored = Non restauré
items-added-or-changed =
    { $items ->
        [one] { $items } élément ajouté ou modifié.
       *[other] { $items } éléments ajoutés ou modifiés.
    }
restored = Restauré
not-all-restored = Restauré en partie
keep-as-a-mission = Garder comme mission
kept-as-under-your-missions = Gardée sous le nom { $name }, dans Vos missions.
that-save-cannot-be-opened = Impossible d’ouvrir cette sauvegarde
it-is-not-in-list = Elle n’est pas dans la liste des sauvegardes. { $error }
none-yet-during-game-open = Aucune pour l’instant. En partie, ouvrez le menu et choisissez Enregistrer sous.
newest-first-from = Les plus récentes d’abord, dans { $path }
from-this-device = Depuis cet appareil…
load = Charger
name-for-this-save = Un nom pour cette sauvegarde.
suggested-save-name = { $mission }, manche { $round }
save-needs-name = Une sauvegarde doit avoir un nom.
choose-another-name = Choisir un autre nom
there-is-already-save-named = Il y a déjà une sauvegarde nommée { $name }.
replace-it = Remplacer ?
saved = Enregistré.
there-is-no-game-to-save = il n’y a pas de partie à enregistrer
this-browser-keeps-these = Ce navigateur les garde pour ce site. Effacer ses données les supprime, tout comme Safari après sept jours sans visite : gardez une copie de secours. Choisissez ou déposez une carte avec ses jeux de tuiles et ses images.
back-up-everything = Tout copier
restore-menu = Restaurer…
your-games-missions-and-progress = Vos parties, missions et progrès sont dans { $path }. Une copie de secours s’ouvre sur tout ordinateur et dans tout navigateur.
files = Fichiers
kilobytes = { $size } ko
open-a-file = Ouvrir un fichier…
it-cannot-be-deleted = Suppression impossible : { $error }
delete-it = Supprimer ?
cannot-be-brought-back = { $name } ne pourra pas être récupéré.

## Used on many screens

cancel = Annuler
replace = Remplacer
back = Retour
numbered = { $number }. { $name }
stat-steps = Pas { $steps }
more = Plus…
help = Aide
undo = Défaire
restart = Recommencer
edit = Modifier
copy = Copier
save-as = Enregistrer sous…
saved-games = Sauvegardes
download = Télécharger
settings = Réglages
delete = Supprimer
save-as-label = Enregistrer sous
relic = Relique
save = Enregistrer
open = Ouvrir
name = Nom
remove = Retirer
it-cannot-be-played-yet = Ce n’est pas encore jouable : { $flaw }.
kind = Type

## Missions: choosing, briefing and results

act-title = Acte { $number } : { $title }
missions-to = Missions { $first } à { $last }
has-same-id-as-which = « { $new } » a le même identifiant que « { $old } », que vous avez déjà. Si c’est une nouvelle version, remplacez l’ancienne : vos progrès restent.
keep-both = Garder les deux
replace-the-campaign = Remplacer la campagne ?
that-campaign-cannot-be-opened = Impossible d’ouvrir cette campagne
upgrades-stars-to-spend =
    { $stars ->
        [one] Améliorations ({ $stars } étoile)
       *[other] Améliorations ({ $stars } étoiles)
    }
your-missions-count = Vos missions ({ $own })
by-author = Par { $author }
version-number = Version { $version }
win-first = Après la { $number }
map-won-in =
    { $rounds ->
        [one] En { $rounds } manche
       *[other] En { $rounds } manches
    }
won-on = Gagnée : { $level }
campaign-named = Campagne : { $name }
boards-and-campaigns-in-appear = Les plateaux et campagnes de { $path } apparaissent ici.
your-missions = Vos missions
difficulty = Difficulté
dice-will-fall-differently-game = Les dés tomberont autrement. Une partie reprise en arrière ne rapporte aucune étoile.
go-back-round-or-more = Revenir d’une manche ou plus
round-number = Manche { $round }
go-back = Revenir en arrière
hero-with-health = { $piece } { $health }/{ $full }
keep-looking = Chercher encore
party-cannot-get-to-anything = Le groupe ne peut rien atteindre qui ferait gagner, et aucun ennemi ne peut atteindre le groupe.
nothing-more-can-happen = Plus rien ne peut arriver
go-on = Continuer
the-end = Fin
epilogue = Épilogue
no-dungeon = Pas de donjon
that-board-cannot-be-played = Ce plateau est injouable
difficulty-is = Difficulté : { $difficulty }
play-together = Jouer ensemble…
objective-is = Objectif : { $aim }
stat-attack = Attaque { $attack }
stat-defence = Défense { $defence }
vital-hero = { $name } (doit survivre)
you-have-won-every-mission = Vous avez gagné toutes les missions. La Descente et l’éditeur vous attendent.
the-heroes-win = Les héros gagnent
the-dungeon-wins = Le donjon gagne
watch-the-replay = Revoir la partie
missions = Missions
next-mission = Mission suivante
luck-you-gave-wounds-where =
    { $wounds ->
        [one] Chance : vous avez infligé { $wounds } blessure pour { $expected } prévues, et en avez subi { $taken } pour { $feared }.
       *[other] Chance : vous avez infligé { $wounds } blessures pour { $expected } prévues, et en avez subi { $taken } pour { $feared }.
    }
victory = Victoire
won-in-rounds =
    { $rounds ->
        [one] Gagné en { $rounds } manche.
       *[other] Gagné en { $rounds } manches.
    }
defeat = Défaite
the-mission-has-failed = La mission a échoué.
one-who-had-to-live =
    { $rounds ->
        [one] Qui devait survivre est tombé après { $rounds } manche.
       *[other] Qui devait survivre est tombé après { $rounds } manches.
    }
party-fell-after-rounds =
    { $rounds ->
        [one] Le groupe est tombé après { $rounds } manche.
       *[other] Le groupe est tombé après { $rounds } manches.
    }
too-late = Trop tard : { $what }.
enemies-killed-heroes-fallen = Ennemis tués : { $enemies } · Héros tombés : { $heroes }
game-that-was-taken-back = Une partie reprise en arrière ne rapporte aucune étoile.
each-goal-that-you-meet = Chaque défi réussi vaut une étoile, et une amélioration en coûte { $price }. Rendez-en une quand vous voulez. Vous en avez { $spare } à dépenser.
upgrades = Améliorations
stars-toward-upgrade = { $spare } sur { $price } étoiles pour une amélioration.
stars-buy-upgrade-take-one = { $price } étoiles achètent une amélioration. Prenez-en une :
the-party-has = Le groupe obtient « { $name } ».
all-upgrades = Toutes les améliorations
not-enough-stars = Pas assez d’étoiles.

## The Descent

number-or-whole-line = Un nombre, ou toute la ligne ou le lien envoyé par un ami.
floors-with-boss-on-every = { $floors } étages, avec un boss tous les trois. Choisissez { $heroes } héros.
your-best-score-is = Votre meilleur score est { $best }.
seed = Graine
begin = Commencer
daily-run = Défi du jour
same-for-everyone-today = Le même pour tous aujourd’hui, au niveau normal.
history = Historique
descent = Descente
in-the-party = Dans le groupe
not-chosen = Hors du groupe
stat-health = Santé { $health }
no-run-has-ended-yet = Aucune descente n’est encore finie.
run-headline = { $ending } à l’étage { $floor } · Score { $score }
web-link = Lien
run-details = Graine { $seed } · { $level } · { $party }
run-relics = Reliques : { $relics }
copied-line = Copié : { $line }
it-could-not-be-copied = La copie a échoué. Le voici : { $line }
hollow-kings-shade-thins = L’ombre du Roi creux s’effiloche et disparaît, et pour la première fois depuis des siècles les salles profondes se taisent. Le groupe a gagné la Descente. L’escalier continue, pour qui veut un meilleur score.
floor-of-all = Étage { $floor } sur { $last } · Score { $score } · Graine { $seed }
floor-beyond = Étage { $floor } · Score { $score } · Graine { $seed }
from-the-chest = Du coffre
another-descent = Autre Descente
deeper = Plus bas
go-on-down = Descendre encore
party-has-caught-its-breath = Le groupe a repris son souffle. Choisissez un escalier :
upgrade = Amélioration
rest = Repos
every-wound-heals = Toutes les blessures guérissent.
vigour = Vigueur
every-hero-gains-1-health = Chaque héros gagne 1 de santé.
floor-below = En bas : { $briefing }
enemies-below =
    { $enemies ->
        [one] { $enemies } ennemi : { $kinds }
       *[other] { $enemies } ennemis : { $kinds }
    }
several-of-a-kind = { $name } ×{ $count }
fault-in-flagstone-it-could = un défaut de Flagstone : il n’a pas pu créer le premier étage
seed-is-whole-number = Une graine est un entier de 0 à { $most }.
expected-easy-normal-or-hard = easy, normal ou hard est attendu
expected-of-with-commas-between = il en faut { $count } parmi { $heroes }, séparés par des virgules
fell-to-cause = { $hero } a succombé ({ $cause })
fell-to-enemy = { $hero } a succombé face à { $enemy }
random-dungeon-name = Donjon aléatoire { $seed }
descent-floor-name = Descente { $seed }, étage { $floor }
boss-floor-briefing = { $place }. { $boss } : { $about }
floor-briefing = { $place }. { $task }
chest-holds-relic-reach = Le coffre contient une relique : atteignez-le avant de gagner l’étage.

## Help

point = Pointer
show-route-to-tile-crosses = Montre le trajet vers une case. Les croix marquent ce qui est hors de portée.
click = Clic
walk-it-attack-enemy-open = Marcher, attaquer un ennemi, ouvrir une porte ou choisir un héros.
shift-click = Maj-clic
set-a-waypoint = Poser une étape.
right-drag = Glisser droit
pan = Déplacer la vue.
click-drag = Clic, glisser
use-chosen-tool-door-goes = Utiliser l’outil choisi. Une porte se place sur le bord le plus proche.
right-click = Clic droit
remove-what-is-on-top = Retirer ce qui est dessus, ou sur le bord le plus proche.
tap = Toucher
show-route-to-tile = Montrer le trajet vers une case et les chances, ou choisir un héros.
tap-again = Retoucher
walk-it-attack-enemy = Marcher, attaquer un ennemi ou ouvrir une porte.
hold = Maintenir
inspect-tile-or-set-waypoint = Examiner une case, ou y poser une étape.
drag-pinch = Glisser, pincer
pan-and-zoom = Déplacer la vue et zoomer.
button-for-every-action = Un bouton pour chaque action.
inspect-tile-or-read-what = Examiner une case, ou lire ce que fait un bouton.
hold-then-drag = Maintenir, puis glisser
paint-draw-line-or-move = Peindre, tracer une ligne ou déplacer quelque chose.
left-stick = Stick gauche
same-as-d-pad = Comme la croix directionnelle.
right-stick = Stick droit
pad-button-b = B
pass-line-of-story = Passer une réplique ou fermer un avis.
a-turn = Un tour
each-hero-has-its-steps = Chaque héros a ses pas et une attaque, dans n’importe quel ordre.
moving = Se déplacer
you-can-pass-friends = On peut traverser amis et meubles, mais pas s’y arrêter. Les ennemis bloquent. Les gravats coûtent deux pas, mais un premier pas est toujours permis.
doors = Portes
heroes-open-doors-by-walking = Les héros ouvrent les portes en les franchissant ; pas les ennemis. Une porte verrouillée exige sa clé. Un levier, tiré en s’arrêtant dessus, déplace un mur.
fighting = Combat
attack-die-hits-on-3 = Un dé d’attaque touche sur 3 ou plus, un dé de défense pare sur 5 ou plus. Chaque touche non parée est une blessure.
flanking = Tenaille
blow-at-arms-length-gets = Un coup au contact gagne un dé si un ami est aussi à côté de la cible. Les ennemis le font aussi.
abilities = Capacités
in-place-of-its-attack = Au lieu d’attaquer, un héros peut utiliser sa capacité, qui doit ensuite reposer une manche. Ou bien fermer une porte.
barriers = Obstacles
enemy-with-no-other-way = Un ennemi sans autre chemin enfonce les barricades, les portes que vous avez fermées et, en dernier, les meubles. Un troll le fait dès que c’est plus court.
queues = Files
stronger-enemy-changes-places = Un ennemi plus fort échange sa place avec un plus faible qui le gêne. S’il reste bloqué, il ajoute un dé au prochain coup de celui de devant, jusqu’à +2. Une poussée ou tout déplacement annule ces dés.
hazards = Dangers
spikes-and-fire-cost-four = Piques et feu coûtent quatre pas et deux blessures. Le feu se propage sur la paille. Qui est poussé dans une fosse disparaît.
shooting = Tir
walls-closed-doors-and-rock = Murs, portes fermées et roche arrêtent les flèches. Pas les pions.
enemies = Ennemis
nearest-moves-first-by-random = Le plus proche joue d’abord, par un plus court trajet tiré au hasard. Pointez-en un pour voir les chances de chacun.
the-forecast = La prévision
heros-gauge-and-card-show = La jauge et la carte d’un héros montrent les blessures à prévoir si vous finissez le tour maintenant. Pointez une case pour les voir comme s’il s’y tenait.
controls = Commandes
legend = Légende
rules = Règles
editor = Éditeur
replay = Revoir

## Playing together

address-of-flagstone-server = L’adresse du serveur Flagstone qui hébergera la partie.
invite-friends = Inviter des amis
there-is-no-game = Il n’y a pas de partie à partager.
trying-again = Nouvel essai…
connecting = Connexion…
joining-a-room = Entrée dans un salon
to-make-room-choose-play = Pour créer un salon, choisissez Jouer ensemble dans les consignes d’une mission. Il dure 30 jours après son dernier coup.
join-a-room = Rejoindre
paste-a-link = Coller un lien…
a-rooms-link = Le lien d’un salon
paste-link-that-you-were = Collez le lien qu’on vous a envoyé.
forget = Oublier
join = Entrer
room-whose-file-is-damaged = Un salon au fichier abîmé
room-is-not-forgotten = Le salon n’est pas oublié : { $error }
keep = Garder
forget-this-room = Oublier ce salon ?
you-will-not-get-your = Vous n’y retrouverez pas vos places.
you-play = Vous jouez : { $seats }
share-this-screen-or-invite = Partagez cet écran, ou invitez des amis par un lien. Aucun compte n’est requis.
invite-friends-menu = Inviter des amis…
your-name = Votre nom
whoever-has-this-link-plays = Qui a ce lien joue à votre place.
your-seats-on-another-device = Vos places sur un autre appareil
seats = Places
to-the-board = Au plateau
send-this-link-whoever-opens = Envoyez ce lien. Qui l’ouvre reçoit un héros que personne ne joue.
copy-the-link = Copier le lien
computer-for = Ordinateur, pour { $player }
player-absent = { $player } (hors ligne)
player-idle = { $player } (sans activité)
take = Prendre
computer = Ordinateur
clipboard-cannot-be-used-copy = Le presse-papiers est inutilisable. Copiez le lien d’ici.
the-link = Le lien
the-link-is-copied = Le lien est copié.
others-in-room-see-it = Les autres le voient dans le salon.
name-has-characters-at-most = Un nom a { $limit } caractères au plus.
no-connection-to-server-trying = Pas de connexion au serveur. Nouvel essai…
person-plays-dungeon-forecast-shows = Une personne joue le donjon. La prévision ne montre que ce que ferait l’ordinateur.
player-away = { $player } (ailleurs)
no-player = { $seat } (sans joueur)
yet-to-finish-seats-can = On attend : { $names }. Places permet d’y remédier.
yet-to-finish = On attend : { $names }
hand-over = Déléguer
computer-plays-rest-of-this = L’ordinateur joue le reste de ce tour.
not-ready = Pas prêt
go-on-with-your-turn = Continuez votre tour.
summon = Invoquer
back-ally = Épauler { $ally }
swap-with = Échanger avec { $ally }
batter-the-door = Enfoncer la porte
smash-arrow = Briser { $arrow }
pings-a-tile = { $player } signale une case.
point-at-tile-first = Pointez d’abord une case.
player-number = Joueur { $number }
the-dungeon = Le donjon
you = Vous
nobody = Personne
computer-ran-out-of-time = L’ordinateur a manqué de temps et a fini son tour.
your-seat-will-be-lost = Votre place sera perdue si vous quittez ce salon. { $error }
moved-first = { $player } a joué avant. { $cause }
this-game-has-no-such = Cette partie n’a pas cette place.
that-seat-is-not-yours = Cette place n’est pas la vôtre.
that-piece-is-not-this = Ce pion ne se joue pas depuis cette place.
somebody-else-has-that-seat = Quelqu’un d’autre a cette place.
only-your-own-last-move = Seul votre dernier coup peut être repris, tant que personne n’a agi depuis.

## Dialogs and notices

ok = OK
walk-or-attack = marcher ou attaquer
all-actions-note = toutes les actions
dismiss = Fermer
is-in-your-downloads = { $name } est dans vos téléchargements.
name-cannot-be-read-error = Impossible de lire { $name } : { $error }

## Notices in play

game-is-not-being-saved = La partie n’est pas enregistrée. { $error }
there-is-nothing-more = Il n’y a plus rien à trouver sans dommage.
not-with-enemies-about = Pas avec des ennemis dans les parages.
hint-end-the-turn = Conseil : finissez le tour ({ $key }).
hint-does-it = Conseil : { $advice } Pour le faire : { $key }.
piece-attacks-target = { $piece } attaque { $target }.
batters-the-barricade = { $piece } enfonce la barricade.
shuts-the-door = { $piece } ferme la porte.
piece-walks = { $piece } marche.
in-the-links = Dans « { $key } » du lien : { $cause }
expected-a-whole-number = un nombre entier est attendu
there-is-no-mission-named = Aucune mission ne s’appelle « { $name } ».
it-names-none-of-mission = Il ne contient ni « mission », ni « board », ni « descent », ni « daily », ni « room ».
not-enough-steps-left-ends = Plus assez de pas. { $key } finit le tour.
enemies-cannot-be-added = on ne peut pas ajouter d’ennemis à une sauvegarde
upgrades-cannot-be-added = on ne peut pas ajouter d’améliorations à une sauvegarde
saved-game-keeps-its-difficulty = une sauvegarde garde sa difficulté
file-changed-so-board-was = Le fichier a changé, le plateau a donc été rechargé.
no-enemy-is-awake-takes = Aucun ennemi n’est éveillé. { $key } prend autant de manches qu’il faut pour le reste.
walk-on-takes-harmless-route = Poursuivre suit un trajet sans danger à cases rouges, tant qu’aucun ennemi n’est éveillé.
map-is-drawn-in-flagstones = La carte est dessinée avec les images de Flagstone. { $error }
expected-width-and-height-like = une largeur et une hauteur sont attendues, comme 24x16
browser-keeps-that-key = Le navigateur se réserve cette touche. Choisissez-en une autre, sans Ctrl ni Alt.
it-named-no-file = elle n’a désigné aucun fichier de cette machine

## The sidebar and the notes on a tile

other-side = Autre côté
status = État
next-round = Dans 1 manche
in-rounds =
    { $rounds ->
        [one] Dans { $rounds } manche
       *[other] Dans { $rounds } manches
    }
enemies-in-turn-order =
    { $enemies ->
        [one] { $enemies } ennemi, dans l’ordre de jeu
       *[other] { $enemies } ennemis, dans l’ordre de jeu
    }
more-enemies-in-turn-order =
    { $enemies ->
        [one] Et { $enemies } ennemi, dans l’ordre de jeu
       *[other] Et { $enemies } ennemis, dans l’ordre de jeu
    }
page-of-enemies = { $first }–{ $last } sur { $count }
summons = Invoque
batters = Enfonce
backs-an-ally = Épaule
waits = Attend
moves = Avance
minus-wounds = −{ $wounds }
hint-click-opening = Cliquez sur
hint-click = cliquez sur
hint-point = Pointez
hint-double-tap-opening = Touchez deux fois
hint-double-tap = touchez deux fois
hint-tap = Touchez
hint-choose-opening = Choisissez
hint-choose = choisissez
button-named = le bouton « { $word } »
button-of-the-ability = le bouton de la capacité
it-has-no-key = « { $name } » (sans touche)
there-is-nothing-to-tell = Il n’y a rien à en dire.
close = Fermer
waypoint = Étape
tile-at = Case { $tile }
waypoint-key = étape
score-so-far = Score { $score }
carried-key = La clé « { $key } »
carrying-items = Sur vous : { $items }
after-this-round = { $what } après cette manche
deadline-in-rounds =
    { $rounds ->
        [one] { $what } dans { $rounds } manche
       *[other] { $what } dans { $rounds } manches
    }
heroes-turn = Tour des héros
enemies-turn = Tour des ennemis
round-and-turn = Manche { $round } · { $turn }
hero-and-player = { $hero } · { $player }
fallen = À terre
got-away = À l’abri
hero-has-steps = { $name } : encore { $steps } pas
hero-has-steps-and-attack = { $name } : encore { $steps } pas, et son attaque
hero-has-steps-only = { $name } : encore { $steps } pas, sans attaque
skip = Passer
latest-first = Le plus récent d’abord
click-to-select = Cliquez pour choisir
point-at-either-side = Pointez un côté d’une porte ouverte. La fermer prend l’attaque.
too-far-to-throw = Trop loin pour lancer d’ici
no-line-of-sight = Pas de ligne de vue d’ici
stat-health-left = Santé { $health }/{ $full }
warded = Sous protection
stat-range = Portée { $range }
to-its-next-attack-unless = +{ $dice } à sa prochaine attaque, sauf déplacement ou poussée
carries-loot = Porte { $loot }
to-attack-expect-wounds = { $chance } d’attaquer { $name } : { $wounds } blessures prévues
on-its-way-to-kill = En chemin : { $chance } de mourir
nearest-tile-steps = Case la plus proche, { $steps } pas
steps-too-far = { $cost } : { $excess } de trop
to-wound-to-kill = Blesser { $wound } · tuer { $kill }
your-dice-flanking = Vos dés : { $dice }, en tenaille
your-dice = Vos dés : { $dice }
no-attack-this-turn = Pas d’attaque ce tour
opens-door-and-stops-there = Ouvre la porte et s’y arrête
click-to-batter-barricade = Cliquez pour enfoncer la barricade
relic-chance = { $relic } : { $chance }
no-enemy-is-awake-goes = Aucun ennemi n’est éveillé : { $key } fait tout le chemin, en plusieurs manches
shoves-from-another-side = { $key } pousse d’un autre côté
detour-enemies-block-way = Un détour : des ennemis barrent le chemin de { $steps } pas
arrives-here-next-round = { $piece } arrive ici à la prochaine manche
it-burns-as-next-round = Elle brûlera au début de la prochaine manche
hole-for-heroes-one-step = Un trou : pour les héros, à un pas de l’autre bout
tap-tile-to-see-way = Touchez une case pour voir le chemin. Maintenez pour l’examiner.
tap-again-to-do-it = Touchez encore pour le faire.
point-at-tile-or-piece = Pointez une case ou un pion pour ses détails.

## The log, objectives and goals

blocked = Paré
miss = Raté
caught = Attrapé !
again = Encore !
is-yours-and-acts = « { $name } » est à vous, et agit désormais. { $meaning }
a-secret-door = Une porte secrète !
a-trap = Un piège !
rises-on-board = { $name } se lève !
fast-animation = Animation rapide
normal-animation = Animation normale
win-within-rounds =
    { $rounds ->
        [one] Gagner en { $rounds } manche au plus
       *[other] Gagner en { $rounds } manches au plus
    }
take-wounds-at-most =
    { $wounds ->
        [one] Subir { $wounds } blessure au plus
       *[other] Subir { $wounds } blessures au plus
    }
kill-by-shoves-or-hazards = En tuer { $least } par poussée ou danger
kill-enemies =
    { $enemies ->
        [one] Tuer { $enemies } ennemi
       *[other] Tuer { $enemies } ennemis
    }
let-no-hero-fall = Ne perdre aucun héros
take-all-the-loot = Prendre tout le butin
aim-with-progress = { $aim } ({ $done } sur { $total })
aim-with-wounds = { $aim } (déjà { $count })
rolls-steps = { $piece } obtient { $steps } pas.
piece-teleports = { $piece } se téléporte.
piece-rises = { $piece } se lève.
piece-arrives = { $piece } arrive.
gets-away = { $piece } s’échappe.
a-wall-slides-open = Un mur s’ouvre.
a-wall-slams-shut = Un mur se referme.
room-comes-into-view = Une salle apparaît.
finds-in-the-chest = { $piece } trouve { $loot } dans le coffre.
piece-takes-loot = { $piece } prend { $loot }.
pulls-the-lever = { $piece } tire le levier.
piece-heals-health = { $piece } récupère { $health }.
s-ward-turns-aside = La protection de { $target } détourne { $piece }.
target-blocks-piece = { $target } pare { $piece }.
piece-misses-target = { $piece } rate { $target }.
hits-for = { $piece } inflige { $damage } à { $target }.
piece-catches-target = { $piece } attrape { $target } !
is-killed =
    { $piece-gender ->
       *[masculine] { $piece } est tué.
        [feminine] { $piece } est tuée.
    }
piece-falls = { $piece } tombe.
victory-label = Victoire !
defeat-help = Défaite.
piece-searches = { $piece } fouille.
a-hidden-trap = Un piège caché !
the-party-gets = Le groupe reçoit : { $item }.
the-party-gives-up = Le groupe cède : { $item }.
piece-drops-loot = { $piece } lâche { $loot }.
scenes-kept-setting-each-other = Des scènes se déclenchaient sans fin, et ont été arrêtées à la scène { $scene }.
move-taken-back = Coup annulé.
game-is-taken-back = La partie est ramenée ici.
drops-into-the-pit = { $piece } tombe dans la fosse.
takes-wounds =
    { $wounds ->
        [one] { $piece } subit { $wounds } blessure.
       *[other] { $piece } subit { $wounds } blessures.
    }
takes-from = { $piece } subit { $damage } par { $cause }.
batters-the-door-for = { $piece } enfonce la porte : { $damage }.
batters-the-barricade-for = { $piece } enfonce la barricade : { $damage }.
batters-the-furniture-for = { $piece } enfonce le meuble : { $damage }.
the-door-gives-way = La porte cède.
the-barricade-gives-way = La barricade cède.
the-furniture-gives-way = Le meuble cède.
your-relic-takes-effect = Votre relique « { $relic } » agit.
has-steps = { $piece } a { $steps } pas.
may-attack-again = { $piece } peut attaquer de nouveau.
pushes-past = { $piece } passe devant { $ally }.
backs-one-more-die = { $piece } épaule { $ally } : un dé de plus.
the-fire-spreads = Le feu se propage.
piece-summons-target = { $piece } invoque { $target }.
speech = { $who } : « { $words } »
loot-key = la clé « { $name } »
loot-relic = la relique « { $relic } »
loot-potion = une potion
loot-cheese = du fromage
loot-treasure = un trésor
loot-chest = un coffre
chest-walk-over = Un coffre : passez dessus pour l’ouvrir
stop-on-it-to-pull = { $item } : arrêtez-vous dessus pour le tirer
a-lever = Un levier
stop-on-it-to-leave = { $item } : arrêtez-vous dessus pour partir
the-exit = La sortie
there-is-no-leaving-yet = { $item } : on ne peut pas encore partir
heals-hurt-hero-by-up = { $item } : rend jusqu’à 3 à un héros blessé
a-potion = Une potion
walk-over-it-to-take = Passez dessus pour prendre { $loot }
either-objective = { $first } · ou : { $second }
bring-this-about = Faire advenir : { $flag }
get-item = Obtenir : { $item }
kill-every-enemy = Tuer tous les ennemis
kill-the-marked-enemy = Tuer l’ennemi marqué
kill-named = Tuer { $name }
kill-and-what-rises = Tuer { $name }, et ce qui s’en relève
kill-the-marked = Tuer la cible marquée : { $name }
kill-marked-and-what-rises = Tuer la cible marquée, { $name }, et ce qui s’en relève
collect-everything = Tout ramasser
bring-party-to-exit = Mener le groupe à la sortie
survive-rounds =
    { $rounds ->
        [one] Survivre { $rounds } manche
       *[other] Survivre { $rounds } manches
    }
do-all-of-these = Faire tout ceci :
do-one-of-these = Faire l’un de ceux-ci :
roam-freely = Errer librement
none-seen-yet = { $aim } (rien en vue)
aim-with-progress-in-fog = { $aim } ({ $done } sur { $total } en vue)
step-count = { $steps } pas
enemy-count =
    { $enemies ->
        [one] { $enemies } ennemi
       *[other] { $enemies } ennemis
    }
to-kill = meurt à { $chance }
safe-from-their-next-turn = À l’abri de leur prochain tour
expect-wounds = { $wounds } blessures prévues
wounds-to-fall = { $wounds } blessures · tombe à { $chance }
trying-layouts-games-played =
    { $games ->
        [one] Essai de dispositions : { $games } partie jouée
       *[other] Essai de dispositions : { $games } parties jouées
    }
stocked-and-dull-lose = Le bot a gagné { $wins } % de ses parties, les héros inactifs et les stratégies bêtes aucune.
stocked-and-dull-win = Le bot a gagné { $wins } % de ses parties, et la meilleure stratégie bête, « { $strategy } », { $share } %.
no-layout-met-aim = Aucune disposition n’atteint la cible de 50 à 85 %, et 25 % au plus.
stocking-leaves-out =
    { $count ->
        [one] La partie utilisée laisse de côté { $count } élément placé.
       *[other] La partie utilisée laisse de côté { $count } éléments placés.
    }

## The legend

selected = Choisi
selected-sign-meaning = Le héros qui reçoit votre prochain clic.
in-reach = À portée
reach-sign-meaning = Ce héros peut aller partout dans le contour ce tour-ci.
route = Trajet
step-sign-meaning = Le chemin que suivra un clic.
too-far = Trop loin
too-far-sign-meaning = La partie du trajet au-delà des pas de ce tour.
pointed-tile = Case pointée
goal-sign-meaning = Là où mène le trajet. Grise s’il ne peut y arriver.
waypoint-sign-meaning = Le trajet doit passer ici.
health = Santé
health-sign-meaning = Un point de santé ; au-delà de dix, plusieurs. Le dernier tiers change de couleur.
at-risk = En péril
at-risk-sign-meaning = La santé que le pion risque de perdre.
wound = Blessure
lost-sign-meaning = La santé perdue.
may-fall = Peut tomber
may-fall-sign-meaning = Il risque de ne pas survivre. Plus c’est probable, plus c’est grand.
threat = Menace
threat-sign-meaning = Une attaque à venir. L’insigne de l’ennemi montre sur qui, et les blessures à prévoir.
danger = Risque
danger-sign-meaning = Avec Menaces : les blessures à prévoir sur cette case.
pointed-enemy = Ennemi pointé
pointed-sign-meaning = Celui dont les chances sont affichées.
enemys-route = Trajet ennemi
enemy-route-sign-meaning = Un pas qu’il peut faire. Plus c’est probable, plus c’est épais.
enemys-stop = Arrêt ennemi
enemy-stop-sign-meaning = Il peut finir son déplacement ici.
former-route = Ancien trajet
former-route-sign-meaning = Le chemin qu’un ennemi prendrait sans votre capacité.
target = Cible
aim-sign-meaning = La capacité peut viser ici. La portée d’un lancer est cernée de la même couleur.
out-of-sight = Hors de vue
no-sight-sign-meaning = Un lancer exige une ligne de vue, et il n’y en a pas jusqu’ici.
push = Poussée
push-sign-meaning = Ce que la capacité déplace, et dans quel sens.
noise = Bruit
noise-sign-meaning = Un leurre. Les ennemis y vont.
arrival = Arrivée
arrival-sign-meaning = Cet ennemi entre ici à la prochaine manche.
fire-next = Feu imminent
fire-next-sign-meaning = Cette case brûlera au début de la prochaine manche.
quarry = Proie
quarry-sign-meaning = Tuez cet ennemi pour gagner.
solid = Plein
solid-sign-meaning = Sur une carte à images propres, à la demande : personne ne passe ici.
friends-pointer = Pointeur d’un ami
friend-sign-meaning = Là où pointe un autre joueur. Une ligne fine est le trajet qu’il voit.
ping = Signal
ping-sign-meaning = Un joueur demande à tous de regarder ici.
off-screen = Hors écran
off-screen-sign-meaning = Un ennemi vient d’agir hors de vue, par là.

## Abilities, upgrades, relics, hazards and behaviours

shove = Poussée
shove-ability-meaning = Pousse un pion d’une case. Contre un mur ou un autre pion, il subit 2 ; dans une fosse, il disparaît.
piece-shoves = { $piece } pousse.
caltrops = Chausse-trapes
caltrops-ability-meaning = Sème une case en vue à 4 au plus. Elle blesse le premier ennemi et coûte 4 pas, alors ils la contournent.
throws-caltrops = { $piece } lance des chausse-trapes.
lure = Leurre
lure-ability-meaning = Fait un bruit en vue à 6 au plus. Les ennemis à 2 pas, ou plus près de lui que d’un héros, y vont, sauf s’ils sont blessés ou dupés deux fois.
makes-a-noise = { $piece } fait du bruit.
barricade = Barricade
barricade-ability-meaning = Hisse un meuble à 2 au plus sur une case à 2 au plus. Il barre le chemin jusqu’à être brisé.
heaves-the-furniture = { $piece } hisse le meuble.
hurl = Projection
hurl-meaning = Une poussée porte à deux cases.
momentum = Élan
momentum-meaning = Une poussée n’a pas besoin de repos.
scatter = Semis
scatter-meaning = Les chausse-trapes couvrent trois cases en ligne.
barbs = Barbelures
barbs-meaning = Les chausse-trapes infligent 2, et peuvent être lancées sous un ennemi.
echo = Écho
echo-meaning = Un leurre dure deux manches.
sleight = Doigté
sleight-meaning = Un leurre ne consomme pas l’attaque.
crush = Écrasement
crush-meaning = Un meuble peut être jeté sur un ennemi, pour 3 blessures.
stakes = Pieux
stakes-meaning = Une barricade blesse qui l’enfonce.
chain = Chaîne
chain-meaning = Un pion heurté par un autre est repoussé à son tour.
ram = Bélier
ram-meaning = Une poussée ne consomme pas l’attaque.
quake = Séisme
quake-meaning = Une poussée repousse tous les autres ennemis voisins de celui qui pousse.
trail = Sillage
trail-meaning = La première marche d’un archer dans une manche laisse des chausse-trapes à son départ.
lodestone = Aimant
lodestone-meaning = Les chausse-trapes lancées attirent un ennemi voisin.
heavy-bolts = Carreaux lourds
bolt-meaning = Un tir qui blesse repousse sa cible.
discord = Discorde
discord-meaning = Les ennemis qui se croisent à un bruit se blessent l’un l’autre.
thunder = Tonnerre
noise-wounds-enemy = Un bruit blesse l’ennemi sur sa case et repousse ses voisins.
dazzle = Éblouissement
dazzle-meaning = Les ennemis attirés par un bruit à 2 au plus n’ont qu’un pas.
shrapnel = Éclats
heaved-furniture-wounds-enemies-beside = Un meuble hissé blesse les ennemis voisins et les repousse.
haul = Portefaix
haul-meaning = Hisser un meuble ne consomme pas l’attaque.
anvil = Enclume
wounding-blow-wounds-once-more = Un coup qui blesse blesse une fois de plus si l’ennemi n’a pas de place derrière lui.
vertigo = Vertige
vertigo-meaning = Un ennemi blessé au bord d’une fosse y tombe.
maul = Masse
maul-meaning = Un coup qui blesse repousse l’ennemi.
bulwark = Rempart
bulwark-meaning = Un ennemi dont le coup est sans effet est repoussé.
thorns = Épines
thorns-meaning = Un ennemi dont le coup blesse un héros subit une blessure.
spurs = Éperons
spurs-meaning = Un héros dont l’attaque tue gagne 3 pas.
bloodlust = Soif de sang
bloodlust-meaning = Un héros dont le coup tue peut attaquer de nouveau.
bone-dust = Poussière d’os
dust-meaning = Un ennemi tué laisse des chausse-trapes.
powder = Poudre
powder-meaning = Un ennemi tué blesse les ennemis voisins.
reaper = Faucheur
when-anything-but-attack-kills = Quand autre chose qu’une attaque tue un ennemi, le héros le plus blessé récupère 1.
hamstring = Coupe-jarret
enemy-that-was-attacked = Un ennemi attaqué ou blessé dans cette manche a 3 pas de moins, sauf s’il doit fuir un feu.
banner = Bannière
banner-meaning = Un héros qui commence une manche à côté d’un ami a 2 pas de plus.
anchor = Ancre
hero-who-has-not-moved = Un héros resté immobile repousse les ennemis voisins en fin de tour. Les héros ont 1 pas de moins.
quicksilver = Vif-argent
heroes-have-3-more-steps = Les héros ont 3 pas de plus, mais celui qui reste immobile subit une blessure.
pit = Fosse
whoever-is-shoved = qui y est poussé disparaît
spikes = Piques
spikes-meaning = 4 pas et 2 blessures pour y entrer
straw = Paille
fire-beside-it-spreads-here = un feu voisin s’y propage à la prochaine manche
fire = Feu
fire-meaning = 4 pas et 2 blessures pour y entrer, et 2 de plus par manche
they-wound-and-slow-only = elles ne blessent et ne ralentissent que les ennemis
cause-slam = le choc
cause-splinters = les pieux
cause-pit = la fosse
cause-spikes = les piques
cause-fire = le feu
cause-caltrops = les chausse-trapes
cause-relic = la relique
cause-scene = les événements
brute-meaning = Fonce sur le héros le plus proche.
pack-meaning = Contourne pour frapper du côté opposé à un allié.
archer-meaning = Garde ses distances, avec une ligne de vue.
coward-meaning = Fuit vers un espace dégagé une fois blessé.
guard-meaning = Combat près de son poste, puis y retourne.
catcher-meaning = Ne peut être combattu. Attrape qui finit un tour à côté de lui.
breaker-meaning = Brise portes et barricades quand c’est plus court.
ghost-meaning = Traverse murs, roche et dangers.
summoner-meaning = Reste à l’écart et en invoque d’autres.
heedless-meaning = Prend le plus court chemin, quoi qu’il s’y trouve.
backstab-meaning = Trois dés de plus si un ami est aussi à côté de la cible.
sweep-meaning = Frappe tous ceux à portée.
charge-meaning = Un dé de plus toutes les deux cases de sa course.
kindle-meaning = La dernière paille qu’il quitte prend feu.
collapse-meaning = La dernière case qu’il quitte devient une fosse, si on peut la contourner.
pin-meaning = Un héros qui commence une manche à 2 cases ou moins de lui n’a que 2 pas.
blink-meaning = Blessé par une attaque, il rejoint son allié le plus éloigné.
pull-meaning = À chaque manche, il attire de 2 cases les héros de sa ligne ou de sa colonne.
easy = Facile
normal = Normal
hard = Difficile
name-and-meaning = { $name } : { $meaning }

## Actions: a name, a line of help, and a word for the bar of keys

no-key-note = aucune touche
a-tap = Un toucher
no-button-note = aucun bouton
action-under-key = « { $action } » sous { $key }
in-the-settings-for = Dans les réglages de « { $action } », { $cause }.
is-not-gamepads-button-such = « { $text } » n’est pas un bouton de manette, comme A, LB ou Up
is-not-key-such = « { $text } » n’est pas une touche, comme R, Ctrl-S, F5 ou @W
point-up = Pointer en haut
action-cursor-up-help = Pointer une case. Dans une mission vive, faire un pas.
point-left = Pointer à gauche
point-down = Pointer en bas
point-right = Pointer à droite
walk-or-attack-label = Marcher ou attaquer
action-choose-help = Comme un clic.
set-a-waypoint-label = Poser une étape
action-waypoint-help = Poser ou retirer une étape.
clear-waypoints = Effacer les étapes
action-clear-waypoints-help = Effacer les étapes ; un clic droit aussi.
end-the-turn = Finir le tour
end-turn = Fin du tour
action-end-turn-help = Finir le tour.
action-end-turn-key = fin du tour
next-hero = Héros suivant
action-next-hero-help = Choisir le héros suivant.
action-next-hero-key = héros suivant
previous-hero = Héros précédent
action-previous-hero-help = Choisir le héros précédent.
another-route = Autre trajet
action-other-route-help = Tracer un autre trajet, aussi court.
action-other-route-key = autre trajet
undo-a-move = Défaire un coup
action-undo-help = Défaire, jusqu’au dernier jet ou à la dernière découverte.
action-undo-key = défaire
show-threats = Voir les menaces
threats = Menaces
action-threats-help = Montrer les blessures à prévoir sur chaque case à portée.
action-threats-key = menaces
show-a-good-move = Voir un bon coup
hint = Conseil
action-hint-help = Voir le coup qu’un expert jouerait ensuite.
use-the-ability = Utiliser la capacité
ability-button = Capacité
action-ability-help = Viser avec la capacité du héros. Un clic l’utilise.
action-ability-key = capacité
shut-a-door = Fermer une porte
shut = Fermer
action-shut-door-help = Viser une porte à fermer. Cliquez sur la case d’où la fermer.
teleport = Téléporter
action-teleport-help = Se téléporter, pour un héros qui le peut.
search-for-secrets = Chercher des secrets
search = Fouiller
action-find-secrets-help = Chercher portes secrètes et pièges à trois pas. Cela prend l’attaque.
explore = Explorer
action-explore-help = Marcher jusqu’à la prochaine découverte, tant qu’aucun ennemi n’est éveillé.
walk-on-label = Poursuivre
walk-on = Poursuivre
action-walk-on-help = Faire tout le trajet, en plusieurs manches, tant qu’aucun ennemi n’est éveillé.
ping-a-tile = Signaler une case
action-ping-help = Montrer la case pointée aux autres du salon.
action-seats-help = Choisir qui joue chaque héros et le donjon, ou inviter des amis.
action-fast-help = Accélérer l’animation, ou la ralentir.
undo-an-edit = Défaire une modification
action-undo-edit-help = Défaire.
action-undo-edit-key = défaire
redo-an-edit = Refaire une modification
action-redo-edit-help = Refaire.
action-save-help = Enregistrer.
action-save-key = enregistrer
action-save-as-help = Enregistrer sous un nouveau nom.
action-open-help = Ouvrir un plateau. On peut aussi déposer un fichier sur la fenêtre.
pencil = Crayon
action-pencil-help = Peindre partout où vous glissez.
line = Ligne
action-line-help = Tirer une ligne droite.
rectangle = Rectangle
action-rectangle-help = Tirer un rectangle ; avec Maj, son cadre seul.
fill = Remplir
action-fill-help = Peindre toute une zone de cases semblables.
pick = Pipette
action-pick-help = Prendre l’outil de ce que vous cliquez.
select = Sélection
action-select-help = Examiner ou déplacer un objet ou une zone.
erase = Gomme
action-erase-help = Retirer objets, dangers et murs.
ground = Terrain
action-ground-help = Sols, roche et dangers. Encore pour le suivant.
action-doors-help = Portes, clés, murs et passages. Encore pour le suivant.
things = Objets
action-things-help = Sorties, butin et meubles. Encore pour le suivant.
heroes = Héros
action-heroes-help = Les types de héros. Encore pour le suivant.
action-enemies-help = Les types d’ennemis. Encore pour le suivant.
select-all = Tout sélectionner
action-select-all-help = Sélectionner tout le plateau.
action-copy-help = Copier, couper, et coller au curseur.
cut = Couper
paste = Coller
action-delete-help = Retirer la sélection.
try-it = Essayer
action-try-it-help = Faire jouer la mission au bot sur 100 graines.
play-test = Tester
action-play-test-help = Tester depuis l’éditeur, et y revenir.
action-play-test-key = tester
distances-as-numbers = Distances en nombres
action-numbers-help = Montrer la distance de chaque case au héros le plus proche.
action-numbers-key = nombres
distances-as-heat = Distances en couleurs
action-heat-help = Montrer la même chose en couleurs.
action-heat-key = couleurs
show-what-is-solid = Voir ce qui est plein
action-solids-help = Sur une carte à images propres, montrer ce qui est plein.
all-shortest-routes = Tous les plus courts trajets
action-all-routes-help = Montrer tous les plus courts trajets depuis la case sous le curseur.
action-all-routes-key = trajets
watch-the-search = Voir la recherche
action-search-help = Voir la recherche s’étendre depuis les héros, puis remonter.
action-search-key = recherche
pause-a-replay = Mettre en pause
action-pause-help = Mettre en pause, ou reprendre.
action-pause-key = pause
step-a-replay = Avancer d’un coup
action-step-help = Montrer un coup de plus.
action-step-key = pas à pas
faster-replay = Lecture plus rapide
action-faster-help = Doubler la vitesse.
action-faster-key = plus vite
slower-replay = Lecture plus lente
action-slower-help = Diviser la vitesse par deux.
action-slower-key = moins vite
rewind-a-replay = Rembobiner
action-rewind-help = Reprendre au début.
action-rewind-key = du début
pan-up = Vue vers le haut
action-pan-up-help = Déplacer la vue ; aussi en glissant avec le bouton du milieu ou à deux doigts sur un pavé tactile.
pan-left = Vue à gauche
pan-down = Vue vers le bas
pan-right = Vue à droite
zoom-in = Zoom avant
action-zoom-in-help = Zoomer ; aussi avec la molette ou en pinçant.
zoom-out = Zoom arrière
show-the-whole-board = Voir tout le plateau
action-zoom-to-fit-help = Montrer tout le plateau.
scroll-up = Défiler vers le haut
action-scroll-up-help = Faire défiler le panneau latéral.
scroll-down = Défiler vers le bas
action-mute-help = Couper le son.
action-full-screen-help = Remplir l’écran.
menu = Menu
action-menu-help = Ouvrir le menu, ou quitter une rediffusion.
action-menu-key = menu
action-help-help = Montrer cette aide.
action-help-key = aide
all-actions = Toutes les actions
action-all-actions-help = Montrer un bouton pour chaque action.

## Why a move is refused

unexplored = Inexploré
not-part-of-board = Hors du plateau
solid-rock = Roche pleine
furniture-can-be-crossed-but = On traverse un meuble, sans s’y arrêter
that-tile-is-taken-label = Cette case est prise
that-cannot-be-fought-label = Impossible à combattre
no-attack-left-this-turn-label = Plus d’attaque ce tour
no-free-tile-to-attack = Aucune case libre d’où attaquer
no-room-to-stand = Pas de place à cette porte
enemies-block-every-way-there = Des ennemis barrent tous les chemins
locked-it-takes-key = Verrouillé : il faut la clé « { $key } »
shut-off-lever-moves = Fermé : un levier déplace ce mur
no-way-leads-there = Aucun chemin n’y mène
a-pit = Une fosse
there-is-more-in-way = Trop d’obstacles pour un seul déplacement
only-floor-of-descent-has = Seul un étage d’une Descente a des escaliers au choix
the-game-is-over = La partie est finie.
there-is-no-such-piece = Ce pion n’est pas sur le plateau.
it-is-other-sides-turn = C’est au tour de l’autre camp.
route-starts-on-pieces-own = Un trajet part de la case du pion et fait au moins un pas.
there-is-no-way = Il n’y a pas de chemin de { $from } à { $to }.
enemy-stands-in-way = Un ennemi barre le chemin.
that-tile-is-taken = Cette case est prise.
not-enough-steps-left = Plus assez de pas.
no-attack-left-this-turn = Plus d’attaque ce tour.
that-cannot-be-fought = Impossible à combattre.
that-is-out-of-reach = C’est hors de portée.
no-teleport-left = Plus de téléportation.
there-is-nowhere-to-land = Il n’y a nulle part où arriver.
nothing-to-undo-since-last = Rien à défaire depuis le dernier jet ou la dernière découverte.
there-is-no-ability = Il n’y a pas de capacité à utiliser.
that-ability-is-not-ready = Cette capacité n’est pas encore prête.
there-is-nobody-there = Il n’y a personne là.
that-is-too-heavy = C’est trop lourd à pousser.
that-takes-bare-floor = Il faut un sol nu.
there-is-no-furniture-within = Il n’y a pas de meuble à deux cases.
there-is-no-door-there = Il n’y a là aucune porte à fermer.
nobody-can-be-called-up = Personne ne peut être invoqué maintenant.
only-weaker-ally-gives-up = Seul un allié plus faible cède sa place.
one-of-two-would-be = L’un des deux serait blessé en chemin.
no-more-weight-can-be = On ne peut pas l’épauler davantage.
