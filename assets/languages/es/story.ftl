### Spanish, model-translated. Keep to the terms in ../terms.md.

## Kinds of piece

kind-knight = Caballero
    .gender = masculine
kind-knight-about = Con armadura pesada. El indicado para tapar una puerta.
kind-ranger = Arquera
    .gender = feminine
kind-ranger-about = Dispara a cinco casillas en línea de visión, incluso sobre amigos.
kind-rogue = Pícaro
    .gender = masculine
kind-rogue-about = Rápido. Tira tres dados más si un amigo también está junto al blanco.
kind-barbarian = Bárbaro
    .gender = masculine
kind-barbarian-about = Lento y duro. Cada tajo golpea a todos los enemigos a su alcance.
kind-mouse = Ratón
    .gender = masculine
kind-mouse-about = No puede luchar. Cabe por las ratoneras y puede teletransportarse una vez.
kind-goblin = Goblin
    .gender = masculine
kind-goblin-about = Viene directo a por ti.
kind-orc = Orco
    .gender = masculine
kind-orc-about = Un bruto lento que pega fuerte.
kind-wolf = Lobo
    .gender = masculine
kind-wolf-about = Veloz. Rodea para morder por el otro lado.
kind-archer = Arquero esqueleto
    .gender = masculine
kind-archer-about = Guarda las distancias. Necesita línea de visión.
kind-kobold = Kóbold
    .gender = masculine
kind-kobold-about = Valiente hasta que lo hieren; luego huye.
kind-sentinel = Centinela
    .gender = masculine
kind-sentinel-about = Lucha con quien esté a seis pasos de su puesto y luego vuelve.
kind-ogre = Ogro
    .gender = masculine
kind-ogre-about = Su garrote golpea a todos los héroes a su alcance.
kind-cat = Gato
    .gender = masculine
kind-cat-about = No se le puede combatir. Atrapa a quien acabe un turno a su lado.
kind-scholar = Erudito
    .gender = masculine
kind-scholar-about = No puede luchar y no tiene prisa.
kind-troll = Trol
    .gender = masculine
kind-troll-about = Rompe puertas y barricadas si es el camino más corto.
kind-wraith = Espectro
    .gender = masculine
kind-wraith-about = Atraviesa muros, roca y peligros.
kind-necromancer = Nigromante
    .gender = masculine
kind-necromancer-about = Invoca a los muertos en cada turno en que nadie lo haya atacado.
kind-skeleton = Esqueleto
    .gender = masculine
kind-skeleton-about = Frágil, y siempre hay más.
kind-rat = Rata
    .gender = feminine
kind-rat-about = Corre por el camino más corto, haya lo que haya. Hasta un foso.
kind-king = Rey Hueco
    .gender = masculine
kind-king-about = Demasiado pesado para empujarlo. Su espada golpea a todos los héroes a su alcance.

## The campaign

campaign-title = Misiones
campaign-opening = Todo empezó con una cena. Un caballero paró a dormir en la última posada antes de las colinas y halló a la cocinera sobre la mesa y goblins en la bodega. No habían venido por la cerveza. Alguien les había dicho dónde cavar.
campaign-ending =
    El túmulo calla. El erudito ha hallado el nombre del rey en una piedra bajo el trono y lo manda tallar sobre la puerta, donde todo el que pase ha de leerlo. Nada ha vuelto a cavar allí.

    La villa ha recobrado su sello y la posada tiene suelo nuevo. La cena está fría y llega cuatro días tarde, y nadie deja ni una miga.

## Mission: First Steps

first-steps-act = La Frontera
first-steps-title = Primeros pasos
first-steps-briefing = Los goblins han cavado hasta las bodegas de la posada y han dejado el suelo lleno de agujeros. El posadero ofrece una cena caliente al caballero que los devuelva abajo.
first-steps-line-1 = Un orco en un agujero de goblins. Alguien los envía.
first-steps-hint-1 = { "{Point at}" } una casilla para ver el camino y { "{click}" } la casilla para recorrerlo. Las casillas rojas superan los pasos de este turno. Colócate con el agujero detrás del goblin.
first-steps-hint-2 = Pulsa { "{key:ability}" } y { "{click}" } el goblin para empujarlo una casilla. Un muro lo hiere y un agujero acaba con él.
first-steps-hint-3 = Cada turno tienes tus pasos y un ataque o empujón. Pulsa { "{key:end-turn}" } para acabar el turno.
first-steps-hint-4 = { "{Click}" } la bruma justo detrás de una puerta para abrirla. La marcha para en las casillas rojas. Mientras no haya enemigos despiertos, { "{key:walk-on}" } hace el resto del camino.
first-steps-hint-5 = { "{Point at}" } un goblin para ver adónde puede ir y { "{click}" } el goblin para golpear. Un empujón necesita una ronda de descanso.
first-steps-hint-6 = Pulsa { "{key:threats}" } para ver el riesgo de cada casilla al alcance y { "{key:undo}" } para deshacer una jugada. Pasa sobre un cofre o una poción para usarlos.

## Mission: The Gaol

the-gaol-title = La cárcel
the-gaol-briefing = El carcelero guarda lo que quita a sus presos en una estancia cerrada, y la llave en el cinto. Está en el cuerpo de guardia, al sur. Sus centinelas dan mucho trabajo a una espada, pero acuden a mirar si oyen ruido, y el suelo está lleno de pozos.
name-gaoler = Carcelero
    .gender = masculine
the-gaol-line-1 = El carcelero paga a sus goblins con oro de tumba. Veamos de qué tumba.
the-gaol-line-2 = ¿Queréis la llave? Venid a por ella.
the-gaol-line-3 = Coronas sin rostro. Han salido del túmulo de un rey.
the-gaol-hint-1 = Pulsa { "{key:next-hero}" } para el pícaro, luego { "{key:ability}" }, y { "{click}" } una casilla junto a un agujero. Los enemigos más cerca del ruido que de ti corren allí, listos para el empujón del caballero.
the-gaol-hint-2 = Golpea a un enemigo que tenga al lado a un amigo para ganar un dado; el pícaro gana tres.

## Mission: Hold the Door

hold-the-door-title = Defended la puerta
hold-the-door-briefing = La banda ha cruzado el portón y la ayuda está a nueve rondas. La arquera tiene la contraseña, así que debe vivir. Retrocede a la capilla, donde entran de uno en uno. Pero los más fuertes se abren paso, los demás empujan detrás y hay una puerta lateral.
hold-the-door-line-1 = No vienen por la villa. Quieren la contraseña del túmulo.
hold-the-door-line-2 = Cuernos en el camino. ¡Una ronda más!
hold-the-door-hint-1 = Retrocede a la capilla. La arquera puede lanzar abrojos en vez de disparar: pulsa { "{key:ability}" } y { "{click}" } una casilla que deban cruzar.
hold-the-door-hint-2 = Cualquier héroe puede cerrar una puerta en vez de atacar: pulsa { "{key:shut-door}" } y { "{click}" } la casilla de al lado. Tendrán que derribarla.
hold-the-door-hint-3 = Un número sobre un enemigo son los dados que sus amigos suman a su próximo golpe. Empújalo o apártate, y se pierden.

## Mission: Stop, Thief!

stop-thief-title = ¡Al ladrón!
stop-thief-briefing = Un kóbold ha huido con el sello de la villa y su barca zarpa en trece rondas. Ya está corriendo, y el mercado es un gran anillo. Ve a por él por ambos lados, o para en una palanca para bajar un muro en su camino.
stop-thief-line-1 = El ogro dijo el sello, y el sello tendrá.
stop-thief-countdown-1 = La barca zarpa
stop-thief-line-2 = Ahí está mi barca. ¡Cuidado con el escalón!
stop-thief-line-3 = Una copia. Ha mandado el verdadero por delante.

## Mission: The Long Run

the-long-run-title = La larga carrera
the-long-run-briefing = Has despertado a toda la madriguera. Son demasiados, así que corre a la escalera; tus pasos se tiran cada ronda. La esclusa de delante es un atajo, y su reja está bajando. Si no llegas, el camino largo tiene una palanca que baja un muro a tu espalda.
the-long-run-line-1 = He visto su mapa. Lleva a la fortaleza. ¡Corred!
the-long-run-countdown-1 = Cae la reja de la esclusa
the-long-run-line-2 = La reja de la esclusa cae con estrépito.

## Mission: The Archers' Gallery

archers-gallery-title = La galería de los arqueros
archers-gallery-briefing = Aquí todos se mueven en ocho direcciones, aunque nadie ataja por una esquina. Arqueros muertos guardan la galería, y no disparan a lo que no ven. Ve de pilar en pilar o haz ruido para sacarlos. La palanca del fondo abre la cripta, donde espera su capitán.
archers-gallery-line-1 = Muertos con arcos. ¿Quién le enseñó eso a un ogro?
archers-gallery-line-2 = Sus armas lucen una corona hueca.

## Mission: Cat and Mouse

cat-and-mouse-title = El gato y el ratón
cat-and-mouse-briefing = Cómete todo el queso. El gato es tan rápido como tú, siempre toma un camino más corto y te atrapa si acabas un paso a su lado. El agujero de los muros laterales es pequeño para un gato y, una vez, cuando todo parezca perdido, puedes teletransportarte. Ojo con los callejones sin salida.
cat-and-mouse-line-1 = Los grandes se han ido a su guerra. Alguien tiene que ocuparse del queso.
cat-and-mouse-hint-1 = { "{Click}" } una casilla para correr allí, o usa las flechas. El gato avanza cuando tú lo haces. Pulsa { "{key:end-turn}" } para esperar y { "{key:teleport}" } para teletransportarte, una vez.

## Mission: Wolf Yard

wolf-yard-title = El patio de los lobos
wolf-yard-briefing = Las perreras están abiertas. Un lobo muerde más fuerte si tienes otro a la espalda, y lo saben. Ten un muro detrás o deja que rodeen al bárbaro a propósito. Sus guardianes disparan, y solo la arquera sabe volver a casa, así que debe vivir.
wolf-yard-line-1 = La fortaleza está tras estas perreras. No os separéis.

## Mission: The Ogre's Keep

ogres-keep-title = La fortaleza del ogro
ogres-keep-briefing = El ogro que los envió a todos ha tapiado su propia puerta. Hay una entrada con llave por las perreras, al oeste, y una reja de hierro por el cuerpo de guardia, al este; basta con una. ¿O será ese muro menos sólido de lo que parece? Pesa demasiado para empujarlo, y su garrote golpea a todos a su lado.
ogres-keep-line-1 = Un ogro, y luego la cena.
ogres-keep-line-2 = Entra corriente por ese muro norte. Alguien debería registrarlo.
ogres-keep-line-3 = Yo solo llevé el sello. Él ya está despierto.

## Mission: The Ledge

the-ledge-act = El Túmulo
the-ledge-opening = El ogro ha muerto, y el sello de la villa no está en su fortaleza. Solo lo llevó hasta el viejo túmulo de las colinas, donde ha abierto una puerta cerrada durante trescientos años. Allí yace un rey cuyo nombre nadie recuerda. Piensa hacer que se lo pregunten.
the-ledge-title = La cornisa
the-ledge-briefing = El camino al túmulo bordea un abismo por dos cornisas. Sus guardias son mucho más duros que tú, pero no vuelan mejor. Colócate con el vacío detrás de ellos. Un puñado de abrojos puede mandar a toda una columna por la otra cornisa.
the-ledge-line-1 = Así que el ogro tenía amo. Espero que le gusten las sendas estrechas.
the-ledge-hint-1 = Apunta con un empujón o con abrojos antes de hacer clic: el pronóstico muestra lo que sigue.

## Mission: The Scholar

the-scholar-title = El erudito
the-scholar-briefing = Solo el erudito sabe leer el sello del túmulo, y no puede alzar una espada. Llévalo por el barranco hasta la escalera. Los lobos van a por el más débil a su alcance, así que mantenlo lejos: atráelos a otra parte o frénalos. No te entretengas: la vieja jefa de la manada os sigue el rastro.
the-scholar-kind-old-wolf = Hocico Gris
    .gender = feminine
the-scholar-kind-old-wolf-about = La jefa de la manada. Nada corre más que ella.
the-scholar-words-1 = Lleva al erudito y su escolta a la escalera
the-scholar-line-1 = El sello es una cerradura, y se hizo para que algo no saliera.
the-scholar-line-2 = Esperaba menos lobos.
the-scholar-countdown-1 = Llega la jefa de la manada
the-scholar-line-3 = Ese aullido no era de un cachorro. ¡Corre, anciano!
the-scholar-line-4 = ¡Mi cordial! Era el último, así que mantenedlos lejos.

## Mission: Too Many Doors

too-many-doors-title = Demasiadas puertas
too-many-doors-briefing = Tienes para esta noche la única casa del páramo, y tiene seis puertas. Ciérralas y arrima los muebles. Cualquiera aporrea una puerta si no hay otra entrada; un trol lo hace por ahorrarse el paseo, y un espectro no necesita puerta. La arquera debe ver el alba.
too-many-doors-line-1 = El erudito dice que el rey manda primero los sueños y luego lo demás.
too-many-doors-hint-1 = El bárbaro puede alzar un mueble que esté a dos casillas: pulsa { "{key:ability}" } y { "{click}" } la casilla de destino. Bloquea el paso hasta que se rompa.

## Mission: The Granary

the-granary-title = El granero
the-granary-briefing = Los saqueadores han incendiado el granero con el diezmo dentro. El fuego prende cada ronda la paja de al lado, y todos lo rodean si pueden. Saca los tres cofres mientras los caminos cortos sigan abiertos. A un saqueador se le puede empujar a las llamas o a una tolva.
the-granary-line-1 = Está quemando el pan del invierno. Quiere que no quede nadie vivo.

## Mission: Thin Walls

thin-walls-title = Paredes finas
thin-walls-briefing = Las catacumbas son todo esquinas y umbrales, y a los espectros les da igual. Son rápidos y van rectos a través de los muros, así que mide el riesgo en línea recta. No pueden parar dentro de la roca, y se les empuja como a cualquiera.
thin-walls-line-1 = Esta es su corte. Ya no usan las puertas.

## Mission: Rat Run

rat-run-title = Carrera de ratas
rat-run-briefing = Todas las ratas del túmulo os han olido, y son cientos. Una rata toma un camino más corto y nunca mira abajo. Colócate para que los caminos más cortos pasen por los pozos, y haz ruido donde quieras que vayan. Sus madres son más listas y hay que empujarlas. Sin el pícaro, todo está perdido.
rat-run-kind-brood-mother = Madre de camada
    .gender = feminine
rat-run-kind-brood-mother-about = Bastante vieja para mirar por dónde va y bastante grande para abrirse paso.
rat-run-line-1 = Hasta las ratas se van. Debemos de estar cerca.
rat-run-hint-1 = { "{Point at}" } una rata para ver su probabilidad de caer. Un señuelo en un pozo atrae a toda rata que esté más cerca de él que de ti.

## Mission: The Bone Caller

the-bone-caller-title = El Llamahuesos
the-bone-caller-briefing = Ninguna hoja toca al nigromante, aunque cualquier golpe o disparo detiene sus llamadas un turno. Hay que empujarlo: contra un muro o, mejor, a una tumba. Abre una reja de su santuario y baja la otra a su antojo, pero la palanca también. Un ruido lo sacará de su rincón.
the-bone-caller-kind-bone-caller = Llamahuesos
    .gender = masculine
the-bone-caller-kind-bone-caller-about = Ningún ataque lo daña: empújalo. Invoca a los muertos en cada turno en que nadie lo haya atacado.
the-bone-caller-line-1 = Yo lo desperté, y él no me deja dormir.
the-bone-caller-line-2 = Por ahí no.
the-bone-caller-line-3 = Por ahí tampoco.
the-bone-caller-line-4 = Vueltas y más vueltas, como todos nosotros.
the-bone-caller-line-5 = Gracias.

## Mission: The Hollow King

the-hollow-king-title = El Rey Hueco
the-hollow-king-briefing = Ya murió una vez, y ninguna hoja muerde su armadura. Pero viene a ti por el camino más corto y nunca mira abajo, así que llévalo sobre los pinchos de su propio salón. A lo que hay dentro de la armadura hay que empujarlo. Solo lo que quede después puede abatirse.
the-hollow-king-kind-armoured-king-about = Ningún ataque lo daña y no se le puede empujar. Va por el camino más corto, aun sobre pinchos.
the-hollow-king-kind-bare-king = Rey sin yelmo
    .gender = masculine
the-hollow-king-kind-bare-king-about = Ningún ataque lo daña: empújalo. Invoca a su guardia en cada turno en que nadie lo haya atacado.
the-hollow-king-kind-shade = Sombra del Rey
    .gender = feminine
the-hollow-king-kind-shade-about = Todo lo que queda de él. Los muros no le importan, pero el acero sí.
the-hollow-king-line-1 = Solo pedí que me recordaran.
the-hollow-king-line-2 = ¡Guardias! ¡Cerrad la nave norte y abrid la sur!
the-hollow-king-line-3 = Que caigan todas las rejas. No necesito ninguna.
the-hollow-king-line-4 = Te recordarán. Y ahora, esa cena.

## The Descent, and random dungeons

place-the-kennels = Las Perreras
place-the-stores = Los Almacenes
place-the-chasms = Los Abismos
place-the-garrison = La Guarnición
place-the-hollow-court = La Corte Hueca
boss-pack-mother = Madre de la manada
    .gender = feminine
boss-pack-mother-about = Muerde con un dado más por cada dos casillas de carrera. No le dejes espacio.
boss-miller = Molinero
    .gender = masculine
boss-miller-about = La última paja que deja atrás se incendia. Elige por dónde anda.
boss-delver = Excavador
    .gender = masculine
boss-delver-about = La última casilla que deja se hunde, y el foso es igual de hondo para sus amigos.
boss-castellan = Castellano
    .gender = masculine
boss-castellan-about = Un héroe que empieza una ronda a 2 casillas o menos de él solo tiene 2 pasos.
boss-lich = Liche
    .gender = masculine
boss-lich-about = Si un ataque lo hiere, se traslada junto a su aliado más lejano. Si se le deja en paz, invoca más.
boss-throned-king-about = Cada ronda arrastra 2 casillas hacia sí a los héroes de su fila o columna, haya pinchos o no.
boss-kings-shade-about = Lo que queda del rey. Ningún muro la detiene.
task-break-out = Ábrete paso hasta la escalera.
task-hold = Resiste mientras llegan en oleadas.
task-escort = Lleva vivo a un erudito a la escalera.
task-chase = Atrapa al ladrón que tiene el paso hacia abajo.
task-fire = Llega a la escalera antes que el fuego.
thief-countdown = El ladrón escapa
kennel-warning = La puerta de la perrera no aguantará mucho más.
dungeon-clear = Nadie ha trazado el mapa de estas salas. Límpialas.
dungeon-exit = La escalera está tras una puerta cerrada. Halla la llave y sal.
dungeon-collect = Cada cofre de aquí abajo es tuyo, si llegas a él.
dungeon-chief = Su jefe se ha encerrado. Halla la llave, y a él.
run-won = Victoria
run-lost = Derrota
level-easy = fácil
level-normal = normal
level-hard = difícil

## Names of keys that open doors

lock-brass = latón
lock-blue = azul
lock-red = rojo
lock-green = verde
lock-silver = plata
lock-copper = cobre
lock-iron = hierro
lock-gold = oro
lock-bronze = bronce
lock-bone = hueso
lock-rusty = óxido

## Scenery

setting-keep = Fortaleza
setting-yard = Patio a la luz de la luna
setting-barn = Pajar
setting-cave = Cueva
setting-crypt = Cripta
setting-hall = Salón del trono
setting-town = Villa de mercado
setting-pass = Paso de montaña
landmark-belfry = campanario
landmark-cauldron = caldero
landmark-dovecote = palomar
landmark-fountain = fuente
landmark-gibbet = horca
landmark-great-mushroom = seta gigante
landmark-great-skull = calavera gigante
landmark-moon-tree = árbol de luna
landmark-mourner = plañidera
landmark-standing-stones = menhires
landmark-stone-archer = arquero de piedra
landmark-throne = trono
landmark-totem = tótem
landmark-tun = tonel
landmark-waterfall = cascada
landmark-well = pozo
landmark-windmill = molino

## Parts of a scene, in the editor

moment-round = Empieza una ronda
moment-enters = Se entra en una estancia
moment-takes = Se usa un objeto
moment-falls = Cae una ficha
moment-steps-on = Se pisan casillas
moment-door-opens = Se abre una puerta
moment-health-of = Baja la salud
moment-won = Se gana la misión
moment-lost = Se pierde la misión
scene-word-below = bajo
condition-flag = Un indicador está activo
condition-no-flag = Un indicador no está activo
condition-carries = El grupo lleva
condition-lacks = Al grupo le falta
condition-piece = La activa
effect-set = Activar un indicador
effect-clear = Desactivar un indicador
effect-give = Dar al grupo
effect-take = Quitar al grupo
effect-wound = Herir
effect-heal = Sanar
effect-move = Mover
effect-knock = Hacer retroceder
effect-steps = Fijar los pasos restantes
effect-rally = Devolver el ataque
effect-strew = Sembrar abrojos
effect-reveal = Revelar una estancia
effect-change = Cambiar una casilla
scene-word-by = en
scene-word-to = a
scene-word-from = desde

## Words of the mission format, as the editor lists them

cue-word-move = movimiento
cue-word-end-turn = fin de turno
cue-word-door = puerta
cue-word-attack = ataque
cue-word-take = recogida
cue-word-shut = cierre
ability-word-shove = empujón
ability-word-caltrops = abrojos
ability-word-lure = señuelo
ability-word-barricade = barricada
behaviour-word-brute = bruto
behaviour-word-pack = manada
behaviour-word-archer = arquero
behaviour-word-coward = cobarde
behaviour-word-guard = guardia
behaviour-word-catcher = cazador
behaviour-word-breaker = rompedor
behaviour-word-ghost = fantasma
behaviour-word-summoner = invocador
behaviour-word-heedless = imprudente
talent-word-backstab = puñalada
talent-word-sweep = barrido
talent-word-charge = carga
talent-word-kindle = prender
talent-word-collapse = derrumbe
talent-word-pin = inmovilizar
talent-word-blink = parpadeo
talent-word-pull = atracción
side-word-heroes = héroes
side-word-enemies = enemigos
ground-word-floor = suelo
ground-word-pit = foso
ground-word-spikes = pinchos
ground-word-straw = paja
ground-word-fire = fuego
strategy-word-idle = no hacer nada
strategy-word-rush = cargar
strategy-word-wall-in = encerrarse
strategy-word-run-and-shoot = correr y disparar
strategy-word-lure-and-shoot = atraer y disparar
strategy-word-keep-away = mantenerse lejos
strategy-wall-in = encerrarse
strategy-run-and-shoot = correr y disparar
strategy-lure-and-shoot = atraer y disparar
strategy-keep-away = mantenerse lejos

## Keys of the keyboard, and directions of a gamepad

keyboard-ctrl = Ctrl
keyboard-shift = Mayús
keyboard-space = Espacio
keyboard-enter = Intro
keyboard-tab = Tab
keyboard-backspace = Retroceso
keyboard-delete = Supr
keyboard-insert = Insert
keyboard-home = Inicio
keyboard-end = Fin
keyboard-pageup = Re Pág
keyboard-pagedown = Av Pág
keyboard-esc = Esc
keyboard-up = Arriba
keyboard-left = Izquierda
keyboard-down = Abajo
keyboard-right = Derecha

## What an error calls something that has no path

subject-the-link = el enlace
subject-the-files = los archivos
subject-the-download = la descarga
subject-the-mission = la misión
subject-its-mission = su misión
subject-the-missions-art = el arte de la misión
subject-this-browsers-storage = el almacén de este navegador
