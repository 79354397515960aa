### French, model-translated. Keep to the terms in ../terms.md.

## Kinds of piece

kind-knight = Chevalier
    .gender = masculine
kind-knight-about = Lourdement cuirassé. Celui qu’on poste dans une porte.
kind-ranger = Rôdeuse
    .gender = feminine
kind-ranger-about = Tire à cinq cases en ligne de vue, même par-dessus ses amis.
kind-rogue = Roublard
    .gender = masculine
kind-rogue-about = Rapide. Lance trois dés de plus si un ami est aussi à côté de la cible.
kind-barbarian = Barbare
    .gender = masculine
kind-barbarian-about = Lent et robuste. Chaque moulinet frappe tous les ennemis à portée.
kind-mouse = Souris
    .gender = feminine
kind-mouse-about = Ne peut pas combattre. Passe par les trous de souris, et peut se téléporter une fois.
kind-goblin = Gobelin
    .gender = masculine
kind-goblin-about = Fonce droit sur vous.
kind-orc = Orque
    .gender = masculine
kind-orc-about = Une brute lente qui frappe fort.
kind-wolf = Loup
    .gender = masculine
kind-wolf-about = Rapide. Contourne pour mordre de l’autre côté.
kind-archer = Archer squelette
    .gender = masculine
kind-archer-about = Garde ses distances. A besoin d’une ligne de vue.
kind-kobold = Kobold
    .gender = masculine
kind-kobold-about = Hardi tant qu’il n’est pas blessé ; ensuite il fuit.
kind-sentinel = Sentinelle
    .gender = feminine
kind-sentinel-about = Combat quiconque est à six pas de son poste, puis y retourne.
kind-ogre = Ogre
    .gender = masculine
kind-ogre-about = Sa massue frappe tous les héros à portée.
kind-cat = Chat
    .gender = masculine
kind-cat-about = Ne peut être combattu. Attrape qui finit un tour à côté de lui.
kind-scholar = Érudit
    .gender = masculine
kind-scholar-about = Ne peut pas combattre, et n’est pas pressé.
kind-troll = Troll
    .gender = masculine
kind-troll-about = Brise portes et barricades quand c’est le plus court chemin.
kind-wraith = Spectre
    .gender = masculine
kind-wraith-about = Traverse murs, roche et dangers.
kind-necromancer = Nécromancien
    .gender = masculine
kind-necromancer-about = Invoque les morts à chaque tour où personne ne l’a attaqué.
kind-skeleton = Squelette
    .gender = masculine
kind-skeleton-about = Fragile, et il y en a toujours d’autres.
kind-rat = Rat
    .gender = masculine
kind-rat-about = Prend le plus court chemin, quoi qu’il s’y trouve. Même une fosse.
kind-king = Roi creux
    .gender = masculine
kind-king-about = Trop lourd à pousser. Son épée frappe tous les héros à portée.

## The campaign

campaign-title = Missions
campaign-opening = Tout commença par un souper. Un chevalier fit halte pour la nuit à la dernière auberge avant les collines, et trouva la cuisinière sur la table et des gobelins à la cave. Ils n’étaient pas venus pour la bière. Quelqu’un leur avait dit où creuser.
campaign-ending =
    Le tertre est silencieux. L’érudit a trouvé le nom du roi sur une pierre sous le trône, et le fait graver au-dessus de la porte, où tout passant doit le lire. Plus rien n’y a creusé depuis.

    La ville a retrouvé son sceau, et l’auberge a un plancher neuf. Le souper est froid, il a quatre jours de retard, et personne n’en laisse une miette.

## Mission: First Steps

first-steps-act = La Frontière
first-steps-title = Premiers pas
first-steps-briefing = Des gobelins ont creusé jusqu’aux caves de l’auberge, et laissé des trous partout dans le sol. L’aubergiste offre un souper chaud au chevalier qui les y remettra.
first-steps-line-1 = Un orque, dans un trou de gobelins. Quelqu’un les a envoyés.
first-steps-hint-1 = { "{Point at}" } une case pour voir le chemin, et { "{click}" } la case pour y aller. Les cases rouges dépassent les pas de ce tour. Placez-vous pour que le trou soit derrière le gobelin.
first-steps-hint-2 = Appuyez sur { "{key:ability}" }, puis { "{click}" } le gobelin pour le pousser d’une case. Un mur le blesse, et un trou l’achève.
first-steps-hint-3 = À chaque tour, vous avez vos pas, et une attaque ou une poussée. Appuyez sur { "{key:end-turn}" } pour finir le tour.
first-steps-hint-4 = { "{Click}" } la brume juste derrière une porte pour l’ouvrir. La marche s’arrête aux cases rouges. Tant qu’aucun ennemi n’est éveillé, { "{key:walk-on}" } fait alors le reste du chemin.
first-steps-hint-5 = { "{Point at}" } un gobelin pour voir où il peut aller, et { "{click}" } le gobelin pour frapper. Une poussée demande une manche de repos.
first-steps-hint-6 = Appuyez sur { "{key:threats}" } pour voir le risque sur chaque case à portée, et sur { "{key:undo}" } pour reprendre un coup. Passez sur un coffre ou une potion pour l’utiliser.

## Mission: The Gaol

the-gaol-title = La Geôle
the-gaol-briefing = Le geôlier garde ce qu’il prend à ses prisonniers dans une salle verrouillée, et la clé à sa ceinture. Il siège au corps de garde, au sud. Ses sentinelles sont longues à abattre à l’épée, mais elles viennent voir au moindre bruit, et le sol est plein d’oubliettes.
name-gaoler = Geôlier
    .gender = masculine
the-gaol-line-1 = Le geôlier paie ses gobelins avec l’or d’une tombe. Voyons laquelle.
the-gaol-line-2 = Tu veux la clé ? Viens la prendre.
the-gaol-line-3 = Des couronnes sans visage. Elles viennent du tertre d’un roi.
the-gaol-hint-1 = Appuyez sur { "{key:next-hero}" } pour le roublard, puis { "{key:ability}" }, et { "{click}" } une case à côté d’un trou. Les ennemis plus proches du bruit que de vous y courent, prêts pour la poussée du chevalier.
the-gaol-hint-2 = Frappez un ennemi qu’un ami jouxte aussi pour un dé de plus ; le roublard en gagne trois.

## Mission: Hold the Door

hold-the-door-title = Tenir la porte
hold-the-door-briefing = La bande a passé la porte et les secours sont à neuf manches. La rôdeuse a le mot de passe, elle doit donc survivre. Repliez-vous dans la chapelle, où ils viennent un par un. Mais les plus forts passent devant, les autres poussent derrière, et il y a une porte latérale.
hold-the-door-line-1 = Ils n’en veulent pas à la ville. Ils veulent le mot de passe du tertre.
hold-the-door-line-2 = Des cors sur la route. Encore une manche !
hold-the-door-hint-1 = Repliez-vous dans la chapelle. La rôdeuse peut lancer des chausse-trapes au lieu de tirer : appuyez sur { "{key:ability}" } et { "{click}" } une case qu’ils doivent franchir.
hold-the-door-hint-2 = Tout héros peut fermer une porte au lieu d’attaquer : appuyez sur { "{key:shut-door}" } et { "{click}" } la case à côté. Ils devront l’enfoncer.
hold-the-door-hint-3 = Un nombre sur un ennemi, ce sont les dés que ses amis ajoutent à son prochain coup. Poussez-le, ou écartez-vous, et ils sont perdus.

## Mission: Stop, Thief!

stop-thief-title = Au voleur !
stop-thief-briefing = Un kobold s’est enfui avec le sceau de la ville, et son bac largue les amarres dans treize manches. Il court déjà, et le marché n’est qu’un grand anneau. Prenez-le des deux côtés, ou arrêtez-vous sur un levier pour abattre un mur sur sa route.
stop-thief-line-1 = L’ogre a dit le sceau, et le sceau il aura.
stop-thief-countdown-1 = Le bac part
stop-thief-line-2 = Voilà mon bateau. Attention à la marche !
stop-thief-line-3 = Une copie. Il a envoyé le vrai devant.

## Mission: The Long Run

the-long-run-title = La Longue Course
the-long-run-briefing = Vous avez réveillé tout le terrier. Ils sont trop nombreux, alors courez à l’escalier ; vos pas sont tirés aux dés à chaque manche. L’écluse devant vous est un raccourci, et sa herse descend. Si vous la manquez, le long chemin a un levier qui abat un mur derrière vous.
the-long-run-line-1 = J’ai vu leur carte. Elle mène au fort. Courez !
the-long-run-countdown-1 = La herse de l’écluse tombe
the-long-run-line-2 = La herse de l’écluse s’abat.

## Mission: The Archers' Gallery

archers-gallery-title = La Galerie des archers
archers-gallery-briefing = Ici, tout le monde va dans huit directions, mais nul ne coupe un angle. Des archers morts tiennent la galerie, et ne tirent pas sur ce qu’ils ne voient pas. Allez de pilier en pilier, ou faites du bruit pour les attirer. Le levier du fond ouvre la crypte, où attend leur capitaine.
archers-gallery-line-1 = Des morts avec des arcs. Qui a appris ça à un ogre ?
archers-gallery-line-2 = Leurs armes portent une couronne creuse.

## Mission: Cat and Mouse

cat-and-mouse-title = Chat et souris
cat-and-mouse-briefing = Mangez tout le fromage. Le chat est aussi rapide que vous, prend toujours un plus court chemin, et vous attrape si vous finissez un pas à côté de lui. Le trou des murs latéraux est trop petit pour un chat et, une fois, quand tout semble perdu, vous pouvez vous téléporter. Gare aux impasses.
cat-and-mouse-line-1 = Les grands sont partis à leur guerre. Il faut bien que quelqu’un s’occupe du fromage.
cat-and-mouse-hint-1 = { "{Click}" } une case pour y courir, ou utilisez les flèches. Le chat avance quand vous avancez. Appuyez sur { "{key:end-turn}" } pour attendre, et sur { "{key:teleport}" } pour vous téléporter, une fois.

## Mission: Wolf Yard

wolf-yard-title = La Cour aux loups
wolf-yard-briefing = Les chenils sont ouverts. Un loup mord plus fort quand un autre est dans votre dos, et ils le savent. Gardez un mur derrière vous, ou laissez exprès le barbare se faire encercler. Leurs gardiens tirent, et seule la rôdeuse connaît le chemin du retour : elle doit survivre.
wolf-yard-line-1 = Le fort est après ces chenils. Restez groupés.

## Mission: The Ogre's Keep

ogres-keep-title = Le Fort de l’ogre
ogres-keep-briefing = L’ogre qui les a tous envoyés a muré sa propre porte. Il y a une entrée verrouillée par les chenils, à l’ouest, et une herse de fer par le corps de garde, à l’est ; une seule suffit. Ou bien ce mur est-il aussi solide qu’il en a l’air ? L’ogre est trop lourd à pousser, et sa massue frappe tous ses voisins.
ogres-keep-line-1 = Un ogre, et puis le souper.
ogres-keep-line-2 = Il y a un courant d’air près du mur nord. Quelqu’un devrait le fouiller.
ogres-keep-line-3 = Je n’ai fait que porter le sceau. Il est déjà éveillé.

## Mission: The Ledge

the-ledge-act = Le Tertre
the-ledge-opening = L’ogre est mort, et le sceau de la ville n’est pas dans son fort. Il n’a fait que le porter jusqu’au vieux tertre des collines, où le sceau a ouvert une porte close depuis trois cents ans. Un roi y repose, dont nul ne se rappelle le nom. Il entend qu’on le lui demande.
the-ledge-title = La Corniche
the-ledge-briefing = Le chemin du tertre longe un gouffre, par deux corniches. Ses gardes sont bien plus robustes que vous, mais ne volent pas mieux. Placez-vous pour que le vide soit derrière eux. Une poignée de chausse-trapes peut envoyer toute une colonne sur l’autre corniche.
the-ledge-line-1 = L’ogre avait donc un maître. J’espère qu’il aime les sentiers étroits.
the-ledge-hint-1 = Visez avec une poussée ou des chausse-trapes avant de cliquer : la prévision montre la suite.

## Mission: The Scholar

the-scholar-title = L’Érudit
the-scholar-briefing = Seul l’érudit sait lire le sceau du tertre, et il ne peut soulever une épée. Menez-le par le ravin jusqu’à l’escalier. Les loups visent le plus faible à portée, alors tenez-le à l’écart : leurrez-les, ou ralentissez-les. Ne traînez pas : la vieille meneuse de la meute est sur vos traces.
the-scholar-kind-old-wolf = Vieux Museau-Gris
    .gender = feminine
the-scholar-kind-old-wolf-about = La meneuse de la meute. Rien ne la distance.
the-scholar-words-1 = Mener l’érudit et son escorte à l’escalier
the-scholar-line-1 = Le sceau est une serrure, et il a été fait pour garder quelque chose dedans.
the-scholar-line-2 = Je m’attendais à moins de loups.
the-scholar-countdown-1 = La meneuse arrive
the-scholar-line-3 = Ce hurlement n’était pas d’un louveteau. Cours, vieil homme !
the-scholar-line-4 = Mon cordial ! C’était le dernier, alors tenez-les à distance.

## Mission: Too Many Doors

too-many-doors-title = Trop de portes
too-many-doors-briefing = Vous avez pour la nuit la seule maison de la lande, et elle a six portes. Fermez-les, et hissez les meubles contre elles. N’importe qui enfonce une porte s’il n’y a pas d’autre entrée ; un troll le fait pour s’épargner un détour, et un spectre n’a pas besoin de porte. La rôdeuse doit voir le matin.
too-many-doors-line-1 = L’érudit dit que le roi envoie d’abord les rêves, et ensuite le reste.
too-many-doors-hint-1 = Le barbare peut hisser un meuble à deux cases sur une case : appuyez sur { "{key:ability}" } et { "{click}" } la case. Il barre le chemin jusqu’à être brisé.

## Mission: The Granary

the-granary-title = Le Grenier
the-granary-briefing = Les pillards ont incendié le grenier avec la dîme dedans. Le feu gagne la paille voisine à chaque manche, et chacun le contourne s’il peut. Allez chercher les trois coffres tant que les chemins courts sont ouverts. Un pillard peut être poussé dans les flammes, ou dans une trémie.
the-granary-line-1 = Il brûle le pain de l’hiver. Il veut qu’il ne reste aucun vivant.

## Mission: Thin Walls

thin-walls-title = Murs minces
thin-walls-briefing = Les catacombes ne sont qu’angles et portes, et les spectres s’en moquent. Ils sont rapides et vont tout droit à travers les murs : comptez donc le risque à vol d’oiseau. Ils ne peuvent s’arrêter dans la roche, et se poussent comme n’importe qui.
thin-walls-line-1 = Voici sa cour. Ils ne se servent plus des portes.

## Mission: Rat Run

rat-run-title = La Ruée des rats
rat-run-briefing = Tous les rats du tertre vous ont flairés, et ils sont des centaines. Un rat prend un plus court chemin et ne regarde jamais en bas. Placez-vous pour que les plus courts chemins passent par les puits, et faites du bruit là où vous les voulez. Leurs mères sont plus avisées, il faut les y pousser. Sans le roublard, tout est perdu.
rat-run-kind-brood-mother = Mère de portée
    .gender = feminine
rat-run-kind-brood-mother-about = Assez vieille pour regarder où elle va, et assez grosse pour passer devant.
rat-run-line-1 = Même les rats s’en vont. Nous devons être près.
rat-run-hint-1 = { "{Point at}" } un rat pour voir sa chance de tomber. Un leurre sur un puits attire tout rat plus proche de lui que de vous.

## Mission: The Bone Caller

the-bone-caller-title = L’Appeleur d’os
the-bone-caller-briefing = Aucune lame n’atteint le nécromancien, mais tout coup ou tir interrompt ses appels pour un tour. Il faut le pousser : contre un mur, ou mieux, dans une tombe. Il lève une herse de son sanctuaire et abat l’autre à sa guise, mais le levier aussi. Un bruit le tirera de son coin.
the-bone-caller-kind-bone-caller = Appeleur d’os
    .gender = masculine
the-bone-caller-kind-bone-caller-about = Aucune attaque ne l’atteint : poussez-le. Il invoque les morts à chaque tour où personne ne l’a attaqué.
the-bone-caller-line-1 = Je l’ai éveillé, et il ne me laisse pas dormir.
the-bone-caller-line-2 = Pas par là.
the-bone-caller-line-3 = Ni par là.
the-bone-caller-line-4 = En rond, encore et encore, comme nous tous.
the-bone-caller-line-5 = Merci.

## Mission: The Hollow King

the-hollow-king-title = Le Roi creux
the-hollow-king-briefing = Il est déjà mort une fois, et nulle lame ne mord son armure. Mais il vient à vous par le plus court chemin sans regarder en bas : menez-le sur les piques de sa propre salle. Ce qui est dans l’armure doit être poussé. Seul ce qui reste ensuite peut être abattu.
the-hollow-king-kind-armoured-king-about = Aucune attaque ne l’atteint, et on ne peut le pousser. Il prend le plus court chemin, même sur des piques.
the-hollow-king-kind-bare-king = Roi sans heaume
    .gender = masculine
the-hollow-king-kind-bare-king-about = Aucune attaque ne l’atteint : poussez-le. Il invoque sa garde à chaque tour où personne ne l’a attaqué.
the-hollow-king-kind-shade = Ombre du roi
    .gender = feminine
the-hollow-king-kind-shade-about = Tout ce qui reste de lui. Les murs ne lui sont rien, mais l’acier, si.
the-hollow-king-line-1 = Je demandais seulement qu’on se souvienne de moi.
the-hollow-king-line-2 = Gardes ! Fermez l’aile nord, et ouvrez celle du sud !
the-hollow-king-line-3 = Que toutes les herses tombent. Je n’en ai nul besoin.
the-hollow-king-line-4 = On s’en souviendra. Et maintenant, ce souper.

## The Descent, and random dungeons

place-the-kennels = Les Chenils
place-the-stores = Les Réserves
place-the-chasms = Les Gouffres
place-the-garrison = La Garnison
place-the-hollow-court = La Cour creuse
boss-pack-mother = Mère de meute
    .gender = feminine
boss-pack-mother-about = Elle mord avec un dé de plus toutes les deux cases de sa course. Ne lui laissez pas d’élan.
boss-miller = Meunier
    .gender = masculine
boss-miller-about = La dernière paille qu’il quitte prend feu. Choisissez où il marche.
boss-delver = Fouisseur
    .gender = masculine
boss-delver-about = La dernière case qu’il quitte s’effondre, et la fosse est aussi profonde pour ses amis.
boss-castellan = Châtelain
    .gender = masculine
boss-castellan-about = Un héros qui commence une manche à 2 cases ou moins de lui n’a que 2 pas.
boss-lich = Liche
    .gender = feminine
boss-lich-about = Blessée par une attaque, elle rejoint son allié le plus éloigné. Laissée en paix, elle en invoque d’autres.
boss-throned-king-about = À chaque manche, il attire de 2 cases les héros de sa ligne ou de sa colonne, piques ou pas.
boss-kings-shade-about = Ce qui reste du roi. Aucun mur ne l’arrête.
task-break-out = Percez jusqu’à l’escalier.
task-hold = Tenez bon pendant qu’ils arrivent par vagues.
task-escort = Menez un érudit vivant à l’escalier.
task-chase = Attrapez le voleur qui détient le chemin du bas.
task-fire = Gagnez l’escalier avant le feu.
thief-countdown = Le voleur s’échappe
kennel-warning = La porte du chenil ne tiendra plus longtemps.
dungeon-clear = Personne n’a cartographié ces salles. Nettoyez-les.
dungeon-exit = L’escalier est derrière une porte verrouillée. Trouvez la clé et sortez.
dungeon-collect = Chaque coffre d’ici est à vous, si vous pouvez l’atteindre.
dungeon-chief = Leur chef s’est enfermé. Trouvez la clé, puis lui.
run-won = Victoire
run-lost = Défaite
level-easy = facile
level-normal = normal
level-hard = difficile

## Names of keys that open doors

lock-brass = laiton
lock-blue = bleu
lock-red = rouge
lock-green = vert
lock-silver = argent
lock-copper = cuivre
lock-iron = fer
lock-gold = or
lock-bronze = bronze
lock-bone = os
lock-rusty = rouille

## Scenery

setting-keep = Fort
setting-yard = Cour au clair de lune
setting-barn = Grange
setting-cave = Grotte
setting-crypt = Crypte
setting-hall = Salle du trône
setting-town = Bourg
setting-pass = Col de montagne
landmark-belfry = beffroi
landmark-cauldron = chaudron
landmark-dovecote = pigeonnier
landmark-fountain = fontaine
landmark-gibbet = gibet
landmark-great-mushroom = champignon géant
landmark-great-skull = crâne géant
landmark-moon-tree = arbre de lune
landmark-mourner = pleureuse
landmark-standing-stones = pierres levées
landmark-stone-archer = archer de pierre
landmark-throne = trône
landmark-totem = totem
landmark-tun = foudre
landmark-waterfall = cascade
landmark-well = puits
landmark-windmill = moulin

## Parts of a scene, in the editor

moment-round = Une manche commence
moment-enters = On entre dans une salle
moment-takes = Un objet est utilisé
moment-falls = Un pion tombe
moment-steps-on = On entre sur des cases
moment-door-opens = Une porte s’ouvre
moment-health-of = La santé baisse
moment-won = La mission est gagnée
moment-lost = La mission est perdue
scene-word-below = sous
condition-flag = Un drapeau est levé
condition-no-flag = Un drapeau n’est pas levé
condition-carries = Le groupe porte
condition-lacks = Le groupe n’a pas
condition-piece = Déclenchée par
effect-set = Lever un drapeau
effect-clear = Baisser un drapeau
effect-give = Donner au groupe
effect-take = Prendre au groupe
effect-wound = Blesser
effect-heal = Soigner
effect-move = Déplacer
effect-knock = Repousser
effect-steps = Fixer les pas restants
effect-rally = Rendre l’attaque
effect-strew = Semer des chausse-trapes
effect-reveal = Révéler une salle
effect-change = Changer une case
scene-word-by = de
scene-word-to = vers
scene-word-from = depuis

## Words of the mission format, as the editor lists them

cue-word-move = déplacement
cue-word-end-turn = fin du tour
cue-word-door = porte
cue-word-attack = attaque
cue-word-take = ramassage
cue-word-shut = fermeture
ability-word-shove = poussée
ability-word-caltrops = chausse-trapes
ability-word-lure = leurre
ability-word-barricade = barricade
behaviour-word-brute = brute
behaviour-word-pack = meute
behaviour-word-archer = archer
behaviour-word-coward = poltron
behaviour-word-guard = garde
behaviour-word-catcher = attrapeur
behaviour-word-breaker = briseur
behaviour-word-ghost = fantôme
behaviour-word-summoner = invocateur
behaviour-word-heedless = étourdi
talent-word-backstab = coup bas
talent-word-sweep = moulinet
talent-word-charge = charge
talent-word-kindle = embrasement
talent-word-collapse = effondrement
talent-word-pin = entrave
talent-word-blink = éclipse
talent-word-pull = attraction
side-word-heroes = héros
side-word-enemies = ennemis
ground-word-floor = sol
ground-word-pit = fosse
ground-word-spikes = piques
ground-word-straw = paille
ground-word-fire = feu
strategy-word-idle = ne rien faire
strategy-word-rush = foncer
strategy-word-wall-in = se murer
strategy-word-run-and-shoot = fuir et tirer
strategy-word-lure-and-shoot = leurrer et tirer
strategy-word-keep-away = rester à l’écart
strategy-wall-in = se murer
strategy-run-and-shoot = fuir et tirer
strategy-lure-and-shoot = leurrer et tirer
strategy-keep-away = rester à l’écart

## Keys of the keyboard, and directions of a gamepad

keyboard-ctrl = Ctrl
keyboard-shift = Maj
keyboard-space = Espace
keyboard-enter = Entrée
keyboard-tab = Tab
keyboard-backspace = Retour arrière
keyboard-delete = Suppr
keyboard-insert = Inser
keyboard-home = Début
keyboard-end = Fin
keyboard-pageup = Page préc.
keyboard-pagedown = Page suiv.
keyboard-esc = Échap
keyboard-up = Haut
keyboard-left = Gauche
keyboard-down = Bas
keyboard-right = Droite

## What an error calls something that has no path

subject-the-link = le lien
subject-the-files = les fichiers
subject-the-download = le téléchargement
subject-the-mission = la mission
subject-its-mission = sa mission
subject-the-missions-art = les images de la mission
subject-this-browsers-storage = le stockage de ce navigateur
