### Spanish, model-translated. Keep to the terms in ../terms.md.

## The language itself: its punctuation, and choosing it

there-is-no-translation-for = No hay traducción para «{ $language }».
this-is-not-valid-fluent = esto no es Fluent válido, así que se omite su mensaje
is-not-languages-tag-such = «{ $text }» no es un código de idioma, como de o pt-BR
decimal-mark = ,
between-clauses = ;{ " " }
between-both = { " " }y{ " " }
between-either = { " " }o{ " " }
between-sentences = { " " }
between-names = ,{ " " }

## Settings

language-name = Español
language-setting = Idioma (Language)
as-the-system = Como el sistema
model-translated = Salvo el inglés, los idiomas del juego están traducidos por un modelo y pueden tener errores.
has-same-key-as = «{ $name }» tiene la misma tecla que «{ $other_name }».
keys = Teclas
default = Por defecto
no-key = Sin tecla
press-new-key-with-ctrl = Pulsa la nueva tecla, con Ctrl, Alt o Mayús si quieres.
has-it-after-swap-has = La usa «{ $holder }». Tras un intercambio, «{ $holder }» tendrá lo que tenía «{ $action }».
swap = Intercambiar
that-is-taken = Ya está en uso
gamepad = Mando
in-menus-presses-and-b = En los menús, A pulsa y B vuelve.
no-button = Sin botón
any-other-action-of-same = Cualquier otra acción de la misma pantalla cede ese botón.
change = Cambiar
reset-all = Restablecer todo
this-browser-has-no-full = Este navegador no tiene pantalla completa.
sound-off = Sonido apagado
sound-on = Sonido encendido
animation-speed = Velocidad de animación
interface-size = Tamaño de la interfaz
volume = Volumen
music-and-ambience = Música y ambiente
mute = Silencio
full-screen = Pantalla completa
colour-blind-palette = Paleta para daltónicos
reduced-motion = Movimiento reducido
scrolling-pans-and-zooms = La rueda desplaza, y amplía con Ctrl
keys-menu = Teclas…
gamepad-menu = Mando…
this-copy-was-built-without = Esta copia se compiló sin sonido.

## Menus

actions = Acciones
credits-preface = Flagstone, con su arte y su sonido, está bajo la licencia MIT o Apache 2.0, a tu elección. Está hecho con el motor Bevy e incluye las obras de abajo, bajo estas licencias. Ningún crate se ha modificado, y cargo obtiene su código por el nombre y la versión indicados.
read = Leer
previous = Anterior
next = Siguiente
credits-page = Créditos, { $number } de { $pages }
names-and-more = { $names } y { $count } más
that-link-cannot-be-followed = No se puede seguir ese enlace
keep-playing = Seguir jugando
restart-question = ¿Reiniciar?
mission-begins-again-with-new = La misión empieza de nuevo, con otros dados.
quit = Salir
paused = En pausa
resume = Reanudar
briefing = Informe
back-to-the-editor = Volver al editor
title-screen = Pantalla de título
replay-play = Reproducir
pause = Pausa
step = Paso
speed = Velocidad
from-the-start = Desde el inicio
leave = Dejar
continue = Continuar
play = Jugar
credits = Créditos
random-dungeon = Mazmorra al azar
turn-based-adventure-one-flagstone = Una aventura por turnos, losa a losa.

## Saves, files and backups

backup-holds =
    { $files ->
        [one] { $path } contiene { $files } archivo.
       *[other] { $path } contiene { $files } archivos.
    }
backed-up = Copia hecha
not-backed-up = Copia no hecha
backups-path-you-can-also = La ruta de la copia de seguridad. También puedes soltar el archivo en esta ventana.
restore = Restaurar
its-games-missions-and-progress = Sus partidas, misiones y progreso se suman a los tuyos, y sus ajustes sustituyen a los tuyos. No se borra nada.
restore-this-backup = ¿Restaurar esta copia?
not-restored = No restaurado
items-added-or-changed =
    { $items ->
        [one] { $items } elemento añadido o cambiado.
       *[other] { $items } elementos añadidos o cambiados.
    }
restored = Restaurado
not-all-restored = Restaurado en parte
keep-as-a-mission = Guardar como misión
kept-as-under-your-missions = Guardada como { $name }, en Tus misiones.
that-save-cannot-be-opened = No se puede abrir esa partida
it-is-not-in-list = No está en la lista de partidas guardadas. { $error }
none-yet-during-game-open = Aún no hay. Durante una partida, abre el menú y elige Guardar como.
newest-first-from = Las más recientes primero, de { $path }
from-this-device = Desde este dispositivo…
load = Cargar
name-for-this-save = Un nombre para esta partida.
suggested-save-name = { $mission }, ronda { $round }
save-needs-name = Una partida guardada necesita un nombre.
choose-another-name = Elegir otro nombre
there-is-already-save-named = Ya hay una partida llamada { $name }.
replace-it = ¿Sustituir?
saved = Guardado.
there-is-no-game-to-save = no hay partida que guardar
this-browser-keeps-these = Este navegador los guarda para este sitio. Borrar sus datos los elimina, y Safari también tras siete días sin visitas, así que haz una copia. Elige o suelta un mapa junto con sus conjuntos de casillas e imágenes.
back-up-everything = Copiarlo todo
restore-menu = Restaurar…
your-games-missions-and-progress = Tus partidas, misiones y progreso están en { $path }. Una copia se abre en cualquier ordenador y navegador.
files = Archivos
kilobytes = { $size } kB
open-a-file = Abrir un archivo…
it-cannot-be-deleted = No se puede borrar: { $error }
delete-it = ¿Borrar?
cannot-be-brought-back = { $name } no se podrá recuperar.

## Used on many screens

cancel = Cancelar
replace = Sustituir
back = Volver
numbered = { $number }. { $name }
stat-steps = Pasos { $steps }
more = Más…
help = Ayuda
undo = Deshacer
restart = Reiniciar
edit = Editar
copy = Copiar
save-as = Guardar como…
saved-games = Partidas
download = Descargar
settings = Ajustes
delete = Borrar
save-as-label = Guardar como
relic = Reliquia
save = Guardar
open = Abrir
name = Nombre
remove = Quitar
it-cannot-be-played-yet = Aún no se puede jugar: { $flaw }.
kind = Tipo

## Missions: choosing, briefing and results

act-title = Acto { $number }: { $title }
missions-to = Misiones { $first } a { $last }
has-same-id-as-which = «{ $new }» tiene el mismo identificador que «{ $old }», que ya tienes. Si es una versión nueva, sustituye la antigua: tu progreso se conserva.
keep-both = Conservar ambos
replace-the-campaign = ¿Sustituir la campaña?
that-campaign-cannot-be-opened = No se puede abrir esa campaña
upgrades-stars-to-spend =
    { $stars ->
        [one] Mejoras ({ $stars } estrella)
       *[other] Mejoras ({ $stars } estrellas)
    }
your-missions-count = Tus misiones ({ $own })
by-author = De { $author }
version-number = Versión { $version }
win-first = Antes la { $number }
map-won-in =
    { $rounds ->
        [one] En { $rounds } ronda
       *[other] En { $rounds } rondas
    }
won-on = Ganada: { $level }
campaign-named = Campaña: { $name }
boards-and-campaigns-in-appear = Aquí aparecen los tableros y campañas de { $path }.
your-missions = Tus misiones
difficulty = Dificultad
dice-will-fall-differently-game = Los dados caerán de otro modo. Una partida en la que se retrocede no da estrellas.
go-back-round-or-more = Retroceder una ronda o más
round-number = Ronda { $round }
go-back = Retroceder
hero-with-health = { $piece } { $health }/{ $full }
keep-looking = Seguir buscando
party-cannot-get-to-anything = El grupo no puede llegar a nada que dé la victoria, y ningún enemigo puede llegar al grupo.
nothing-more-can-happen = Ya no puede pasar nada
go-on = Seguir
the-end = Fin
epilogue = Epílogo
no-dungeon = No hay mazmorra
that-board-cannot-be-played = No se puede jugar ese tablero
difficulty-is = Dificultad: { $difficulty }
play-together = Jugar juntos…
objective-is = Objetivo: { $aim }
stat-attack = Ataque { $attack }
stat-defence = Defensa { $defence }
vital-hero = { $name } (no debe caer)
you-have-won-every-mission = Has ganado todas las misiones. Te esperan el Descenso y el editor.
the-heroes-win = Ganan los héroes
the-dungeon-wins = Gana la mazmorra
watch-the-replay = Ver la repetición
missions = Misiones
next-mission = Siguiente misión
luck-you-gave-wounds-where =
    { $wounds ->
        [one] Suerte: causaste { $wounds } herida de { $expected } previstas y sufriste { $taken } de { $feared }.
       *[other] Suerte: causaste { $wounds } heridas de { $expected } previstas y sufriste { $taken } de { $feared }.
    }
victory = Victoria
won-in-rounds =
    { $rounds ->
        [one] Ganada en { $rounds } ronda.
       *[other] Ganada en { $rounds } rondas.
    }
defeat = Derrota
the-mission-has-failed = La misión ha fracasado.
one-who-had-to-live =
    { $rounds ->
        [one] Quien debía vivir cayó tras { $rounds } ronda.
       *[other] Quien debía vivir cayó tras { $rounds } rondas.
    }
party-fell-after-rounds =
    { $rounds ->
        [one] El grupo cayó tras { $rounds } ronda.
       *[other] El grupo cayó tras { $rounds } rondas.
    }
too-late = Demasiado tarde: { $what }.
enemies-killed-heroes-fallen = Enemigos muertos: { $enemies } · Héroes caídos: { $heroes }
game-that-was-taken-back = Una partida en la que se retrocede no da estrellas.
each-goal-that-you-meet = Cada meta cumplida es una estrella, y una mejora cuesta { $price }. Devuelve una cuando quieras. Tienes { $spare } para gastar.
upgrades = Mejoras
stars-toward-upgrade = { $spare } de { $price } estrellas para una mejora.
stars-buy-upgrade-take-one = { $price } estrellas compran una mejora. Toma una:
the-party-has = El grupo obtiene «{ $name }».
all-upgrades = Todas las mejoras
not-enough-stars = No hay estrellas suficientes.

## The Descent

number-or-whole-line = Un número, o la línea entera o el enlace que te haya enviado un amigo.
floors-with-boss-on-every = { $floors } plantas, con un jefe cada tres. Elige { $heroes } héroes.
your-best-score-is = Tu mejor puntuación es { $best }.
seed = Semilla
begin = Empezar
daily-run = Reto diario
same-for-everyone-today = Hoy es igual para todos, en nivel normal.
history = Historial
descent = Descenso
in-the-party = En el grupo
not-chosen = Sin elegir
stat-health = Salud { $health }
no-run-has-ended-yet = Aún no ha acabado ningún descenso.
run-headline = { $ending } en la planta { $floor } · { $score } puntos
web-link = Enlace
run-details = Semilla { $seed } · { $level } · { $party }
run-relics = Reliquias: { $relics }
copied-line = Copiado: { $line }
it-could-not-be-copied = No se pudo copiar. Es: { $line }
hollow-kings-shade-thins = La sombra del Rey Hueco se desvanece, y por primera vez en una era las salas profundas callan. El grupo ha ganado el Descenso. La escalera sigue, para quien quiera más puntos.
floor-of-all = Planta { $floor } de { $last } · { $score } puntos · Semilla { $seed }
floor-beyond = Planta { $floor } · { $score } puntos · Semilla { $seed }
from-the-chest = Del cofre
another-descent = Otro Descenso
deeper = Más abajo
go-on-down = Seguir bajando
party-has-caught-its-breath = El grupo ha recobrado el aliento. Elige una escalera:
upgrade = Mejora
rest = Descanso
every-wound-heals = Sanan todas las heridas.
vigour = Vigor
every-hero-gains-1-health = Cada héroe gana 1 de salud.
floor-below = Abajo: { $briefing }
enemies-below =
    { $enemies ->
        [one] { $enemies } enemigo: { $kinds }
       *[other] { $enemies } enemigos: { $kinds }
    }
several-of-a-kind = { $name } ×{ $count }
fault-in-flagstone-it-could = un fallo de Flagstone: no pudo crear la primera planta
seed-is-whole-number = Una semilla es un número entero de 0 a { $most }.
expected-easy-normal-or-hard = se esperaba easy, normal o hard
expected-of-with-commas-between = se esperaban { $count } de { $heroes }, separados por comas
fell-to-cause = { $hero } cayó por { $cause }
fell-to-enemy = { $hero } cayó ante { $enemy }
random-dungeon-name = Mazmorra al azar { $seed }
descent-floor-name = Descenso { $seed }, planta { $floor }
boss-floor-briefing = { $place }. { $boss }: { $about }
floor-briefing = { $place }. { $task }
chest-holds-relic-reach = El cofre guarda una reliquia: llega a él antes de ganar la planta.

## Help

point = Señalar
show-route-to-tile-crosses = Muestra la ruta a una casilla. Las cruces marcan lo que queda fuera de alcance.
click = Clic
walk-it-attack-enemy-open = Caminar, atacar a un enemigo, abrir una puerta o elegir un héroe.
shift-click = Mayús-clic
set-a-waypoint = Poner un punto de paso.
right-drag = Arrastre derecho
pan = Desplazar la vista.
click-drag = Clic, arrastrar
use-chosen-tool-door-goes = Usar la herramienta elegida. Una puerta va en el borde más cercano.
right-click = Clic derecho
remove-what-is-on-top = Quitar lo que hay encima o en el borde más cercano.
tap = Tocar
show-route-to-tile = Mostrar la ruta a una casilla y las probabilidades, o elegir un héroe.
tap-again = Tocar otra vez
walk-it-attack-enemy = Caminar, atacar a un enemigo o abrir una puerta.
hold = Mantener
inspect-tile-or-set-waypoint = Examinar una casilla o poner en ella un punto de paso.
drag-pinch = Arrastrar, pellizcar
pan-and-zoom = Desplazar y ampliar.
button-for-every-action = Un botón para cada acción.
inspect-tile-or-read-what = Examinar una casilla o leer qué hace un botón.
hold-then-drag = Mantener y arrastrar
paint-draw-line-or-move = Pintar, trazar una línea o mover algo.
left-stick = Palanca izquierda
same-as-d-pad = Igual que la cruceta.
right-stick = Palanca derecha
pad-button-b = B
pass-line-of-story = Pasar una línea de la historia o cerrar un aviso.
a-turn = Un turno
each-hero-has-its-steps = Cada héroe tiene sus pasos y un ataque, en cualquier orden.
moving = Moverse
you-can-pass-friends = Puedes cruzar amigos y muebles, pero no parar en ellos. Los enemigos bloquean. Los escombros cuestan dos pasos, pero el primer paso siempre se permite.
doors = Puertas
heroes-open-doors-by-walking = Los héroes abren las puertas al cruzarlas; los enemigos no. Una puerta con cerradura necesita su llave. Una palanca, que se acciona al parar en ella, mueve un muro.
fighting = Combate
attack-die-hits-on-3 = Un dado de ataque acierta con 3 o más y uno de defensa bloquea con 5 o más. Cada acierto no bloqueado es una herida.
flanking = Flanqueo
blow-at-arms-length-gets = Un golpe cuerpo a cuerpo gana un dado si un amigo también está junto al blanco. Los enemigos también flanquean.
abilities = Habilidades
in-place-of-its-attack = En vez de atacar, un héroe puede usar su habilidad, que luego descansa una ronda. O puede cerrar una puerta.
barriers = Barreras
enemy-with-no-other-way = Un enemigo sin otro camino aporrea las barricadas, las puertas que hayas cerrado y, por último, los muebles. Un trol lo hace siempre que sea más corto.
queues = Colas
stronger-enemy-changes-places = Un enemigo más fuerte cambia de sitio con uno más débil que le estorbe. El que sigue bloqueado suma un dado al próximo golpe del de delante, hasta +2. Un empujón o cualquier movimiento quita esos dados.
hazards = Peligros
spikes-and-fire-cost-four = Los pinchos y el fuego cuestan cuatro pasos y dos heridas. El fuego se extiende por la paja. Quien es empujado a un foso desaparece.
shooting = Disparos
walls-closed-doors-and-rock = Los muros, las puertas cerradas y la roca paran las flechas. Las fichas no.
enemies = Enemigos
nearest-moves-first-by-random = El más cercano mueve primero, por una de las rutas más cortas, al azar. Señala uno para ver la probabilidad de cada una.
the-forecast = El pronóstico
heros-gauge-and-card-show = La barra y la carta de un héroe muestran las heridas previstas si acabas el turno ahora. Señala una casilla para verlas como si estuviera allí.
controls = Controles
legend = Leyenda
rules = Reglas
editor = Editor
replay = Repetición

## Playing together

address-of-flagstone-server = La dirección del servidor de Flagstone que alojará la partida.
invite-friends = Invitar a amigos
there-is-no-game = No hay partida que compartir.
trying-again = Reintentando…
connecting = Conectando…
joining-a-room = Entrando en una sala
to-make-room-choose-play = Para crear una sala, elige Jugar juntos en cualquier informe. Dura 30 días desde su última jugada.
join-a-room = Unirse a sala
paste-a-link = Pegar un enlace…
a-rooms-link = Enlace de una sala
paste-link-that-you-were = Pega el enlace que te enviaron.
forget = Olvidar
join = Entrar
room-whose-file-is-damaged = Una sala con el archivo dañado
room-is-not-forgotten = La sala no se ha olvidado: { $error }
keep = Conservar
forget-this-room = ¿Olvidar esta sala?
you-will-not-get-your = No recuperarás tus asientos en ella.
you-play = Juegas con: { $seats }
share-this-screen-or-invite = Comparte esta pantalla o invita a amigos con un enlace. No necesitan cuenta.
invite-friends-menu = Invitar a amigos…
your-name = Tu nombre
whoever-has-this-link-plays = Quien tenga este enlace juega como tú.
your-seats-on-another-device = Tus asientos en otro dispositivo
seats = Asientos
to-the-board = Al tablero
send-this-link-whoever-opens = Envía este enlace. Quien lo abra recibe un héroe que nadie lleva.
copy-the-link = Copiar el enlace
computer-for = Ordenador, por { $player }
player-absent = { $player } (ausente)
player-idle = { $player } (sin actividad)
take = Tomar
computer = Ordenador
clipboard-cannot-be-used-copy = No se puede usar el portapapeles. Copia el enlace desde aquí.
the-link = El enlace
the-link-is-copied = Enlace copiado.
others-in-room-see-it = Los demás de la sala lo ven.
name-has-characters-at-most = Un nombre tiene { $limit } caracteres como mucho.
no-connection-to-server-trying = Sin conexión con el servidor. Reintentando…
person-plays-dungeon-forecast-shows = Una persona lleva la mazmorra. El pronóstico solo muestra lo que haría el ordenador.
player-away = { $player } (fuera)
no-player = { $seat } (sin jugador)
yet-to-finish-seats-can = Falta por acabar: { $names }. Se puede cambiar en Asientos.
yet-to-finish = Falta por acabar: { $names }
hand-over = Delegar
computer-plays-rest-of-this = El ordenador juega el resto de este turno.
not-ready = No he acabado
go-on-with-your-turn = Sigue con tu turno.
summon = Invocar
back-ally = Apoyar a { $ally }
swap-with = Cambiar con { $ally }
batter-the-door = Aporrear la puerta
smash-arrow = Romper { $arrow }
pings-a-tile = { $player } marca una casilla.
point-at-tile-first = Señala antes una casilla.
player-number = Jugador { $number }
the-dungeon = La mazmorra
you = Tú
nobody = Nadie
computer-ran-out-of-time = Al ordenador se le acabó el tiempo y terminó su turno.
your-seat-will-be-lost = Perderás tu asiento si sales de esta sala. { $error }
moved-first = { $player } movió antes. { $cause }
this-game-has-no-such = Esta partida no tiene ese asiento.
that-seat-is-not-yours = Ese asiento no es tuyo.
that-piece-is-not-this = Esa ficha no se mueve desde este asiento.
somebody-else-has-that-seat = Otra persona tiene ese asiento.
only-your-own-last-move = Solo se puede deshacer tu última jugada, mientras nadie haya actuado después.

## Dialogs and notices

ok = Aceptar
walk-or-attack = caminar o atacar
all-actions-note = todas las acciones
dismiss = Cerrar
is-in-your-downloads = { $name } está en tus descargas.
name-cannot-be-read-error = No se puede leer { $name }: { $error }

## Notices in play

game-is-not-being-saved = La partida no se está guardando. { $error }
there-is-nothing-more = No queda nada que hallar sin daño.
not-with-enemies-about = No con enemigos cerca.
hint-end-the-turn = Pista: acaba el turno ({ $key }).
hint-does-it = Pista: { $advice } Para hacerlo: { $key }.
piece-attacks-target = { $piece } ataca a { $target }.
batters-the-barricade = { $piece } aporrea la barricada.
shuts-the-door = { $piece } cierra la puerta.
piece-walks = { $piece } camina.
in-the-links = En «{ $key }» del enlace: { $cause }
expected-a-whole-number = se esperaba un número entero
there-is-no-mission-named = No hay ninguna misión llamada «{ $name }».
it-names-none-of-mission = No contiene «mission», «board», «descent», «daily» ni «room».
not-enough-steps-left-ends = No quedan pasos suficientes. { $key } acaba el turno.
enemies-cannot-be-added = no se pueden añadir enemigos a una partida guardada
upgrades-cannot-be-added = no se pueden añadir mejoras a una partida guardada
saved-game-keeps-its-difficulty = una partida guardada conserva su dificultad
file-changed-so-board-was = El archivo cambió, así que se recargó el tablero.
no-enemy-is-awake-takes = No hay enemigos despiertos. { $key } usa las rondas que haga falta para el resto.
walk-on-takes-harmless-route = Seguir recorre una ruta sin peligro con casillas rojas, mientras no haya enemigos despiertos.
map-is-drawn-in-flagstones = El mapa se dibuja con el arte de Flagstone. { $error }
expected-width-and-height-like = se esperaba un ancho y un alto, como 24x16
browser-keeps-that-key = El navegador se reserva esa tecla. Elige otra, sin Ctrl ni Alt.
it-named-no-file = no indicó ningún archivo de este equipo

## The sidebar and the notes on a tile

other-side = Otro lado
status = Estado
next-round = En 1 ronda
in-rounds =
    { $rounds ->
        [one] En { $rounds } ronda
       *[other] En { $rounds } rondas
    }
enemies-in-turn-order =
    { $enemies ->
        [one] { $enemies } enemigo, por orden de turno
       *[other] { $enemies } enemigos, por orden de turno
    }
more-enemies-in-turn-order =
    { $enemies ->
        [one] Y { $enemies } enemigo, por orden de turno
       *[other] Y { $enemies } enemigos, por orden de turno
    }
page-of-enemies = { $first }–{ $last } de { $count }
summons = Invoca
batters = Aporrea
backs-an-ally = Apoya
waits = Espera
moves = Se mueve
minus-wounds = −{ $wounds }
hint-click-opening = Haz clic en
hint-click = haz clic en
hint-point = Señala
hint-double-tap-opening = Toca dos veces
hint-double-tap = toca dos veces
hint-tap = Toca
hint-choose-opening = Elige
hint-choose = elige
button-named = el botón «{ $word }»
button-of-the-ability = el botón de la habilidad
it-has-no-key = «{ $name }» (no tiene tecla)
there-is-nothing-to-tell = No hay nada que contar.
close = Cerrar
waypoint = Punto de paso
tile-at = Casilla { $tile }
waypoint-key = punto de paso
score-so-far = { $score } puntos
carried-key = La llave «{ $key }»
carrying-items = Llevas: { $items }
after-this-round = { $what } tras esta ronda
deadline-in-rounds =
    { $rounds ->
        [one] { $what } en { $rounds } ronda
       *[other] { $what } en { $rounds } rondas
    }
heroes-turn = Turno de los héroes
enemies-turn = Turno enemigo
round-and-turn = Ronda { $round } · { $turn }
hero-and-player = { $hero } · { $player }
fallen = Ha caído
got-away = Ha escapado
hero-has-steps =
    { $steps ->
        [one] { $name }: le queda { $steps } paso
       *[other] { $name }: le quedan { $steps } pasos
    }
hero-has-steps-and-attack =
    { $steps ->
        [one] { $name }: le queda { $steps } paso y su ataque
       *[other] { $name }: le quedan { $steps } pasos y su ataque
    }
hero-has-steps-only =
    { $steps ->
        [one] { $name }: le queda { $steps } paso, sin ataque
       *[other] { $name }: le quedan { $steps } pasos, sin ataque
    }
skip = Saltar
latest-first = Lo último primero
click-to-select = Haz clic para elegir
point-at-either-side = Señala un lado de una puerta abierta. Cerrarla gasta el ataque.
too-far-to-throw = Muy lejos para lanzar desde aquí
no-line-of-sight = Sin línea de visión desde aquí
stat-health-left = Salud { $health }/{ $full }
warded = Con protección
stat-range = Alcance { $range }
to-its-next-attack-unless = +{ $dice } a su próximo ataque, salvo que se mueva o lo empujen
carries-loot = Lleva { $loot }
to-attack-expect-wounds = { $chance } de atacar a { $name }: { $wounds } heridas previstas
on-its-way-to-kill = De camino: { $chance } de morir
nearest-tile-steps =
    { $steps ->
        [one] Casilla más cercana, { $steps } paso
       *[other] Casilla más cercana, { $steps } pasos
    }
steps-too-far = { $cost }: { $excess } de más
to-wound-to-kill = Herir { $wound } · matar { $kill }
your-dice-flanking = Tus dados: { $dice }, flanqueando
your-dice = Tus dados: { $dice }
no-attack-this-turn = Sin ataque este turno
opens-door-and-stops-there = Abre la puerta y para ahí
click-to-batter-barricade = Haz clic para aporrear la barricada
relic-chance = { $relic }: { $chance }
no-enemy-is-awake-goes = No hay enemigos despiertos: { $key } hace todo el camino, en varias rondas
shoves-from-another-side = { $key } empuja desde otro lado
detour-enemies-block-way =
    { $steps ->
        [one] Un rodeo: hay enemigos en el camino de { $steps } paso
       *[other] Un rodeo: hay enemigos en el camino de { $steps } pasos
    }
arrives-here-next-round = { $piece } llega aquí la próxima ronda
it-burns-as-next-round = Arderá al empezar la próxima ronda
hole-for-heroes-one-step = Un agujero: para los héroes, a un paso del otro extremo
tap-tile-to-see-way = Toca una casilla para ver el camino. Mantenla para examinarla.
tap-again-to-do-it = Toca otra vez para hacerlo.
point-at-tile-or-piece = Señala una casilla o una ficha para ver sus detalles.

## The log, objectives and goals

blocked = Bloqueado
miss = Fallo
caught = ¡Te pillé!
again = ¡Otra vez!
is-yours-and-acts = Consigues «{ $name }», que actúa desde ahora. { $meaning }
a-secret-door = ¡Una puerta secreta!
a-trap = ¡Una trampa!
rises-on-board = ¡{ $name } se alza!
fast-animation = Animación rápida
normal-animation = Animación normal
win-within-rounds =
    { $rounds ->
        [one] Gana en { $rounds } ronda o menos
       *[other] Gana en { $rounds } rondas o menos
    }
take-wounds-at-most =
    { $wounds ->
        [one] Sufre { $wounds } herida como mucho
       *[other] Sufre { $wounds } heridas como mucho
    }
kill-by-shoves-or-hazards = Mata a { $least } con empujones o peligros
kill-enemies =
    { $enemies ->
        [one] Mata a { $enemies } enemigo
       *[other] Mata a { $enemies } enemigos
    }
let-no-hero-fall = Que no caiga ningún héroe
take-all-the-loot = Toma todo el botín
aim-with-progress = { $aim } ({ $done } de { $total })
aim-with-wounds = { $aim } (llevas { $count })
rolls-steps =
    { $steps ->
        [one] { $piece } saca { $steps } paso.
       *[other] { $piece } saca { $steps } pasos.
    }
piece-teleports = { $piece } se teletransporta.
piece-rises = { $piece } se alza.
piece-arrives = { $piece } llega.
gets-away = { $piece } escapa.
a-wall-slides-open = Un muro se abre.
a-wall-slams-shut = Un muro se cierra de golpe.
room-comes-into-view = Aparece una estancia.
finds-in-the-chest = { $piece } encuentra { $loot } en el cofre.
piece-takes-loot = { $piece } toma { $loot }.
pulls-the-lever = { $piece } acciona la palanca.
piece-heals-health = { $piece } sana { $health }.
s-ward-turns-aside = La protección de { $target } desvía a { $piece }.
target-blocks-piece = { $target } bloquea a { $piece }.
piece-misses-target = { $piece } falla contra { $target }.
hits-for = { $piece } causa { $damage } a { $target }.
piece-catches-target = ¡{ $piece } atrapa a { $target }!
is-killed = { $piece } muere.
piece-falls = { $piece } cae.
victory-label = ¡Victoria!
defeat-help = Derrota.
piece-searches = { $piece } registra.
a-hidden-trap = ¡Una trampa oculta!
the-party-gets = El grupo recibe: { $item }.
the-party-gives-up = El grupo entrega: { $item }.
piece-drops-loot = { $piece } suelta { $loot }.
scenes-kept-setting-each-other = Las escenas se activaban unas a otras sin fin y se detuvieron en la escena { $scene }.
move-taken-back = Jugada deshecha.
game-is-taken-back = La partida retrocede hasta aquí.
drops-into-the-pit = { $piece } cae al foso.
takes-wounds =
    { $wounds ->
        [one] { $piece } sufre { $wounds } herida.
       *[other] { $piece } sufre { $wounds } heridas.
    }
takes-from = { $piece } sufre { $damage } por { $cause }.
batters-the-door-for = { $piece } aporrea la puerta: { $damage }.
batters-the-barricade-for = { $piece } aporrea la barricada: { $damage }.
batters-the-furniture-for = { $piece } aporrea el mueble: { $damage }.
the-door-gives-way = La puerta cede.
the-barricade-gives-way = La barricada cede.
the-furniture-gives-way = El mueble cede.
your-relic-takes-effect = Tu reliquia «{ $relic }» actúa.
has-steps =
    { $steps ->
        [one] { $piece } tiene { $steps } paso.
       *[other] { $piece } tiene { $steps } pasos.
    }
may-attack-again = { $piece } puede volver a atacar.
pushes-past = { $piece } adelanta a { $ally }.
backs-one-more-die = { $piece } apoya a { $ally }: un dado más.
the-fire-spreads = El fuego se extiende.
piece-summons-target = { $piece } invoca a { $target }.
speech = { $who }: «{ $words }»
loot-key = la llave «{ $name }»
loot-relic = la reliquia «{ $relic }»
loot-potion = una poción
loot-cheese = algo de queso
loot-treasure = un tesoro
loot-chest = un cofre
chest-walk-over = Un cofre: pasa por encima para abrirlo
stop-on-it-to-pull = { $item }: para encima para accionarla
a-lever = Una palanca
stop-on-it-to-leave = { $item }: para encima para salir
the-exit = La salida
there-is-no-leaving-yet = { $item }: aún no se puede salir
heals-hurt-hero-by-up = { $item }: sana hasta 3 a un héroe herido
a-potion = Una poción
walk-over-it-to-take = Pasa por encima para tomar { $loot }
either-objective = { $first } · o: { $second }
bring-this-about = Consigue esto: { $flag }
get-item = Obtén: { $item }
kill-every-enemy = Mata a todos los enemigos
kill-the-marked-enemy = Mata al enemigo marcado
kill-named = Mata a { $name }
kill-and-what-rises = Mata a { $name } y a lo que surja después
kill-the-marked =
    { $name-gender ->
       *[masculine] Mata al { $name } marcado
        [feminine] Mata a la { $name } marcada
    }
kill-marked-and-what-rises =
    { $name-gender ->
       *[masculine] Mata al { $name } marcado y a lo que surja después
        [feminine] Mata a la { $name } marcada y a lo que surja después
    }
collect-everything = Recógelo todo
bring-party-to-exit = Lleva al grupo a la salida
survive-rounds =
    { $rounds ->
        [one] Sobrevive { $rounds } ronda
       *[other] Sobrevive { $rounds } rondas
    }
do-all-of-these = Haz todo esto:
do-one-of-these = Haz una de estas cosas:
roam-freely = Explora a tu aire
none-seen-yet = { $aim } (nada visto aún)
aim-with-progress-in-fog = { $aim } ({ $done } de { $total } a la vista)
step-count =
    { $steps ->
        [one] { $steps } paso
       *[other] { $steps } pasos
    }
enemy-count =
    { $enemies ->
        [one] { $enemies } enemigo
       *[other] { $enemies } enemigos
    }
to-kill = muere: { $chance }
safe-from-their-next-turn = A salvo de su próximo turno
expect-wounds = { $wounds } heridas previstas
wounds-to-fall = { $wounds } heridas · cae: { $chance }
trying-layouts-games-played =
    { $games ->
        [one] Probando disposiciones: { $games } partida jugada
       *[other] Probando disposiciones: { $games } partidas jugadas
    }
stocked-and-dull-lose = El bot ganó el { $wins } % de sus partidas; los héroes inactivos y las estrategias simples, ninguna.
stocked-and-dull-win = El bot ganó el { $wins } % de sus partidas, y la mejor estrategia simple, «{ $strategy }», el { $share } %.
no-layout-met-aim = Ninguna disposición logró lo buscado: del 50 al 85 %, y el 25 % como mucho.
stocking-leaves-out =
    { $count ->
        [one] La parte en uso deja fuera { $count } cosa colocada.
       *[other] La parte en uso deja fuera { $count } cosas colocadas.
    }

## The legend

selected = Elegido
selected-sign-meaning = El héroe que recibe tu próximo clic.
in-reach = Al alcance
reach-sign-meaning = Ese héroe puede ir a cualquier sitio dentro del contorno este turno.
route = Ruta
step-sign-meaning = El camino que recorrerá un clic.
too-far = Muy lejos
too-far-sign-meaning = La parte de la ruta más allá de los pasos de este turno.
pointed-tile = Casilla señalada
goal-sign-meaning = Adonde lleva la ruta. Es gris si no puede llegar.
waypoint-sign-meaning = La ruta debe pasar por aquí.
health = Salud
health-sign-meaning = Un punto de salud; por encima de diez, varios. El último tercio cambia de color.
at-risk = En riesgo
at-risk-sign-meaning = Salud que la ficha puede esperar perder.
wound = Herida
lost-sign-meaning = Salud perdida.
may-fall = Puede caer
may-fall-sign-meaning = Puede que no sobreviva. Cuanto más probable, más grande.
threat = Amenaza
threat-sign-meaning = Un ataque por venir. La insignia del enemigo muestra a quién y las heridas previstas.
danger = Riesgo
danger-sign-meaning = Con Amenazas: las heridas previstas en esta casilla.
pointed-enemy = Enemigo señalado
pointed-sign-meaning = Aquel cuyas probabilidades se muestran.
enemys-route = Ruta enemiga
enemy-route-sign-meaning = Un paso que puede dar. Cuanto más probable, más grueso.
enemys-stop = Parada enemiga
enemy-stop-sign-meaning = Puede acabar aquí su movimiento.
former-route = Ruta anterior
former-route-sign-meaning = El camino que seguiría un enemigo sin tu habilidad.
target = Blanco
aim-sign-meaning = La habilidad puede apuntar aquí. El alcance de un lanzamiento se perfila del mismo color.
out-of-sight = Fuera de vista
no-sight-sign-meaning = Un lanzamiento necesita línea de visión, y hasta aquí no la hay.
push = Empuje
push-sign-meaning = Qué mueve la habilidad y hacia dónde.
noise = Ruido
noise-sign-meaning = Un señuelo. Los enemigos acuden.
arrival = Llegada
arrival-sign-meaning = Este enemigo entra aquí la próxima ronda.
fire-next = Fuego próximo
fire-next-sign-meaning = Esta casilla arderá al empezar la próxima ronda.
quarry = Presa
quarry-sign-meaning = Mata a este enemigo para ganar.
solid = Sólido
solid-sign-meaning = En un mapa con arte propio, si se pide: nadie pasa por aquí.
friends-pointer = Puntero de un amigo
friend-sign-meaning = Adonde señala otro jugador. Una línea fina es la ruta que ve.
ping = Marca
ping-sign-meaning = Un jugador pide a todos que miren aquí.
off-screen = Fuera de pantalla
off-screen-sign-meaning = Un enemigo acaba de actuar fuera de la vista, por aquí.

## Abilities, upgrades, relics, hazards and behaviours

shove = Empujón
shove-ability-meaning = Empuja una ficha una casilla. Contra un muro u otra ficha, sufre 2; en un foso, desaparece.
piece-shoves = { $piece } empuja.
caltrops = Abrojos
caltrops-ability-meaning = Siembra una casilla a la vista a 4 o menos. Hiere al primer enemigo que la pise y cuesta 4 pasos, así que la rodean.
throws-caltrops = { $piece } lanza abrojos.
lure = Señuelo
lure-ability-meaning = Hace un ruido a la vista a 6 o menos. Los enemigos a 2 pasos, o más cerca de él que de un héroe, acuden, salvo si están heridos o ya cayeron dos veces.
makes-a-noise = { $piece } hace un ruido.
barricade = Barricada
barricade-ability-meaning = Alza un mueble a 2 o menos hasta una casilla a 2 o menos. Bloquea el paso hasta que se rompa.
heaves-the-furniture = { $piece } alza el mueble.
hurl = Lanzar
hurl-meaning = Un empujón desplaza dos casillas.
momentum = Impulso
momentum-meaning = Un empujón no necesita descanso.
scatter = Dispersión
scatter-meaning = Los abrojos cubren tres casillas en fila.
barbs = Púas
barbs-meaning = Los abrojos causan 2 heridas y pueden lanzarse bajo un enemigo.
echo = Eco
echo-meaning = Un señuelo dura dos rondas.
sleight = Destreza
sleight-meaning = Un señuelo no gasta el ataque.
crush = Aplastar
crush-meaning = Se pueden arrojar muebles a un enemigo, con 3 heridas.
stakes = Estacas
stakes-meaning = Una barricada hiere a quien la aporrea.
chain = Cadena
chain-meaning = Una ficha contra la que choca otra sale despedida.
ram = Ariete
ram-meaning = Un empujón no gasta el ataque.
quake = Temblor
quake-meaning = Un empujón hace retroceder a los demás enemigos junto a quien empuja.
trail = Rastro
trail-meaning = El primer movimiento de un arquero en cada ronda deja abrojos donde empezó.
lodestone = Imán
lodestone-meaning = Los abrojos lanzados atraen a un enemigo que esté al lado.
heavy-bolts = Virotes pesados
bolt-meaning = Un disparo que hiere hace retroceder al blanco.
discord = Discordia
discord-meaning = Los enemigos que coinciden en un ruido se hieren entre sí.
thunder = Trueno
noise-wounds-enemy = Un ruido hiere al enemigo de su casilla y hace retroceder a los de al lado.
dazzle = Deslumbrar
dazzle-meaning = Los enemigos que atienden un ruido a 2 o menos solo tienen 1 paso.
shrapnel = Metralla
heaved-furniture-wounds-enemies-beside = El mueble alzado hiere a los enemigos de al lado y los hace retroceder.
haul = Acarreo
haul-meaning = Alzar muebles no gasta el ataque.
anvil = Yunque
wounding-blow-wounds-once-more = Un golpe que hiere causa otra herida si el enemigo no tiene sitio detrás.
vertigo = Vértigo
vertigo-meaning = Un enemigo herido junto a un foso cae en él.
maul = Mazo
maul-meaning = Un golpe que hiere hace retroceder al enemigo.
bulwark = Baluarte
bulwark-meaning = Un enemigo cuyo golpe no hace daño retrocede.
thorns = Espinas
thorns-meaning = Un enemigo cuyo golpe hiere a un héroe sufre una herida.
spurs = Espuelas
spurs-meaning = Un héroe cuyo ataque mata a un enemigo gana 3 pasos.
bloodlust = Sed de sangre
bloodlust-meaning = Un héroe cuyo golpe mata a un enemigo puede volver a atacar.
bone-dust = Polvo de hueso
dust-meaning = Un enemigo muerto deja abrojos.
powder = Pólvora
powder-meaning = Un enemigo muerto hiere a los enemigos de al lado.
reaper = Segador
when-anything-but-attack-kills = Si algo que no es un ataque mata a un enemigo, el héroe más herido sana 1.
hamstring = Desjarrete
enemy-that-was-attacked = Un enemigo atacado o herido esta ronda tiene 3 pasos menos, salvo que deba huir del fuego.
banner = Estandarte
banner-meaning = Un héroe que empieza una ronda junto a un amigo tiene 2 pasos más.
anchor = Ancla
hero-who-has-not-moved = Un héroe que no se ha movido hace retroceder a los enemigos de al lado al acabar el turno. Los héroes tienen 1 paso menos.
quicksilver = Azogue
heroes-have-3-more-steps = Los héroes tienen 3 pasos más, pero quien se queda quieto sufre una herida.
pit = Foso
whoever-is-shoved = quien es empujado dentro desaparece
spikes = Pinchos
spikes-meaning = entrar cuesta 4 pasos y 2 heridas
straw = Paja
fire-beside-it-spreads-here = el fuego de al lado llega aquí la próxima ronda
fire = Fuego
fire-meaning = entrar cuesta 4 pasos y 2 heridas, y 2 más cada ronda
they-wound-and-slow-only = solo hieren y frenan a los enemigos
cause-slam = el choque
cause-splinters = las estacas
cause-pit = el foso
cause-spikes = los pinchos
cause-fire = el fuego
cause-caltrops = los abrojos
cause-relic = la reliquia
cause-scene = lo ocurrido
brute-meaning = Va directo al héroe más cercano.
pack-meaning = Rodea para golpear desde el lado opuesto a un aliado.
archer-meaning = Mantiene la distancia, con línea de visión.
coward-meaning = Huye a campo abierto en cuanto lo hieren.
guard-meaning = Lucha cerca de su puesto y luego vuelve.
catcher-meaning = No se le puede combatir. Atrapa a quien acabe un turno a su lado.
breaker-meaning = Rompe puertas y barricadas si así es más corto.
ghost-meaning = Atraviesa muros, roca y peligros.
summoner-meaning = Se mantiene lejos e invoca a otros.
heedless-meaning = Corre por el camino más corto, haya lo que haya.
backstab-meaning = Tres dados más si un amigo también está junto al blanco.
sweep-meaning = Golpea a todos a su alcance.
charge-meaning = Un dado más por cada dos casillas de carrera.
kindle-meaning = La última paja que deja atrás se incendia.
collapse-meaning = La última casilla que deja se vuelve un foso, si se puede rodear.
pin-meaning = Un héroe que empieza una ronda a 2 casillas o menos solo tiene 2 pasos.
blink-meaning = Si un ataque lo hiere, se traslada junto a su aliado más lejano.
pull-meaning = Cada ronda arrastra 2 casillas hacia sí a los héroes de su fila o columna.
easy = Fácil
normal = Normal
hard = Difícil
name-and-meaning = { $name }: { $meaning }

## Actions: a name, a line of help, and a word for the bar of keys

no-key-note = sin tecla
a-tap = Un toque
no-button-note = sin botón
action-under-key = «{ $action }» en { $key }
in-the-settings-for = En los ajustes de «{ $action }», { $cause }.
is-not-gamepads-button-such = «{ $text }» no es un botón de mando, como A, LB o Up
is-not-key-such = «{ $text }» no es una tecla, como R, Ctrl-S, F5 o @W
point-up = Señalar arriba
action-cursor-up-help = Señalar una casilla. En una misión ágil, dar un paso.
point-left = Señalar a la izquierda
point-down = Señalar abajo
point-right = Señalar a la derecha
walk-or-attack-label = Caminar o atacar
action-choose-help = Igual que un clic.
set-a-waypoint-label = Poner punto de paso
action-waypoint-help = Poner o quitar un punto de paso.
clear-waypoints = Quitar puntos de paso
action-clear-waypoints-help = Quitar los puntos de paso; también con clic derecho.
end-the-turn = Acabar el turno
end-turn = Fin de turno
action-end-turn-help = Acabar el turno.
action-end-turn-key = fin de turno
next-hero = Héroe siguiente
action-next-hero-help = Elegir el héroe siguiente.
action-next-hero-key = otro héroe
previous-hero = Héroe anterior
action-previous-hero-help = Elegir el héroe anterior.
another-route = Otra ruta
action-other-route-help = Trazar otra ruta igual de corta.
action-other-route-key = otra ruta
undo-a-move = Deshacer una jugada
action-undo-help = Deshacer, hasta la última tirada o descubrimiento.
action-undo-key = deshacer
show-threats = Mostrar amenazas
threats = Amenazas
action-threats-help = Mostrar las heridas previstas en cada casilla al alcance.
action-threats-key = amenazas
show-a-good-move = Mostrar una buena jugada
hint = Pista
action-hint-help = Ver la jugada que haría ahora un experto.
use-the-ability = Usar la habilidad
ability-button = Habilidad
action-ability-help = Apuntar la habilidad del héroe. Un clic la usa.
action-ability-key = habilidad
shut-a-door = Cerrar una puerta
shut = Cerrar
action-shut-door-help = Apuntar a una puerta. Haz clic en la casilla desde la que cerrarla.
teleport = Teleporte
action-teleport-help = Teletransportarse, si el héroe puede.
search-for-secrets = Buscar secretos
search = Buscar
action-find-secrets-help = Buscar puertas secretas y trampas a tres pasos. Gasta el ataque.
explore = Explorar
action-explore-help = Caminar hasta el próximo descubrimiento, mientras no haya enemigos despiertos.
walk-on-label = Seguir andando
walk-on = Seguir
action-walk-on-help = Recorrer toda la ruta, en varias rondas, mientras no haya enemigos despiertos.
ping-a-tile = Marcar una casilla
action-ping-help = Mostrar la casilla señalada a los demás de la sala.
action-seats-help = Elegir quién lleva cada héroe y la mazmorra, o invitar a amigos.
action-fast-help = Acelerar la animación o volver a frenarla.
undo-an-edit = Deshacer un cambio
action-undo-edit-help = Deshacer.
action-undo-edit-key = deshacer
redo-an-edit = Rehacer un cambio
action-redo-edit-help = Rehacer.
action-save-help = Guardar.
action-save-key = guardar
action-save-as-help = Guardar con otro nombre.
action-open-help = Abrir un tablero. También se puede soltar un archivo en la ventana.
pencil = Lápiz
action-pencil-help = Pintar por donde arrastres.
line = Línea
action-line-help = Trazar una línea recta.
rectangle = Rectángulo
action-rectangle-help = Trazar un rectángulo; con Mayús, solo el marco.
fill = Rellenar
action-fill-help = Pintar toda una zona de casillas iguales.
pick = Gotero
action-pick-help = Tomar la herramienta de aquello en que hagas clic.
select = Selección
action-select-help = Examinar o mover una cosa o una zona.
erase = Goma
action-erase-help = Quitar cosas, peligros y muros.
ground = Terreno
action-ground-help = Suelos, roca y peligros. Otra vez para el siguiente.
action-doors-help = Puertas, llaves, muros y pasadizos. Otra vez para el siguiente.
things = Cosas
action-things-help = Salidas, botín y muebles. Otra vez para el siguiente.
heroes = Héroes
action-heroes-help = Los tipos de héroe. Otra vez para el siguiente.
action-enemies-help = Los tipos de enemigo. Otra vez para el siguiente.
select-all = Seleccionar todo
action-select-all-help = Seleccionar todo el tablero.
action-copy-help = Copiar, cortar y pegar en el cursor.
cut = Cortar
paste = Pegar
action-delete-help = Quitar lo seleccionado.
try-it = Ensayar
action-try-it-help = Hacer que el bot juegue la misión con 100 semillas.
play-test = Probar
action-play-test-help = Probar desde el editor y volver.
action-play-test-key = probar
distances-as-numbers = Distancias en números
action-numbers-help = Mostrar la distancia de cada casilla al héroe más cercano.
action-numbers-key = números
distances-as-heat = Distancias en colores
action-heat-help = Mostrar lo mismo con colores.
action-heat-key = colores
show-what-is-solid = Mostrar lo sólido
action-solids-help = En un mapa con arte propio, mostrar qué es sólido.
all-shortest-routes = Todas las rutas más cortas
action-all-routes-help = Mostrar todas las rutas más cortas desde la casilla bajo el cursor.
action-all-routes-key = rutas
watch-the-search = Ver la búsqueda
action-search-help = Ver cómo la búsqueda se extiende desde los héroes y vuelve atrás.
action-search-key = búsqueda
pause-a-replay = Pausar la repetición
action-pause-help = Pausar o seguir.
action-pause-key = pausa
step-a-replay = Avanzar la repetición
action-step-help = Mostrar una jugada más.
action-step-key = paso
faster-replay = Repetición más rápida
action-faster-help = Doblar la velocidad.
action-faster-key = más rápido
slower-replay = Repetición más lenta
action-slower-help = Reducir la velocidad a la mitad.
action-slower-key = más lento
rewind-a-replay = Rebobinar
action-rewind-help = Empezar de nuevo.
action-rewind-key = desde el inicio
pan-up = Vista arriba
action-pan-up-help = Desplazar la vista; también con el botón central o dos dedos en un panel táctil.
pan-left = Vista a la izquierda
pan-down = Vista abajo
pan-right = Vista a la derecha
zoom-in = Acercar
action-zoom-in-help = Ampliar; también con la rueda o pellizcando.
zoom-out = Alejar
show-the-whole-board = Ver todo el tablero
action-zoom-to-fit-help = Mostrar todo el tablero.
scroll-up = Subir
action-scroll-up-help = Desplazar el panel lateral.
scroll-down = Bajar
action-mute-help = Silenciar el sonido.
action-full-screen-help = Llenar la pantalla.
menu = Menú
action-menu-help = Abrir el menú o salir de una repetición.
action-menu-key = menú
action-help-help = Mostrar esta ayuda.
action-help-key = ayuda
all-actions = Todas las acciones
action-all-actions-help = Mostrar un botón para cada acción.

## Why a move is refused

unexplored = Sin explorar
not-part-of-board = Fuera del tablero
solid-rock = Roca sólida
furniture-can-be-crossed-but = Los muebles se cruzan, sin parar encima
that-tile-is-taken-label = Esa casilla está ocupada
that-cannot-be-fought-label = No se le puede combatir
no-attack-left-this-turn-label = No queda ataque este turno
no-free-tile-to-attack = No hay casilla libre desde la que atacar
no-room-to-stand = No hay sitio junto a esa puerta
enemies-block-every-way-there = Hay enemigos en todos los caminos
locked-it-takes-key = Cerrada: hace falta la llave «{ $key }»
shut-off-lever-moves = Cerrado: una palanca mueve ese muro
no-way-leads-there = Ningún camino lleva allí
a-pit = Un foso
there-is-more-in-way = Hay más de lo que cruza un movimiento
only-floor-of-descent-has = Solo una planta de un Descenso tiene escaleras para elegir
the-game-is-over = La partida ha acabado.
there-is-no-such-piece = Esa ficha no está en el tablero.
it-is-other-sides-turn = Es el turno del otro bando.
route-starts-on-pieces-own = Una ruta empieza en la casilla de la ficha y da al menos un paso.
there-is-no-way = No hay camino de { $from } a { $to }.
enemy-stands-in-way = Un enemigo bloquea el paso.
that-tile-is-taken = Esa casilla está ocupada.
not-enough-steps-left = No quedan pasos suficientes.
no-attack-left-this-turn = No queda ataque este turno.
that-cannot-be-fought = No se le puede combatir.
that-is-out-of-reach = Está fuera de alcance.
no-teleport-left = No quedan teleportes.
there-is-nowhere-to-land = No hay dónde aparecer.
nothing-to-undo-since-last = Nada que deshacer desde la última tirada o descubrimiento.
there-is-no-ability = No hay habilidad que usar.
that-ability-is-not-ready = Esa habilidad aún no está lista.
there-is-nobody-there = Ahí no hay nadie.
that-is-too-heavy = Pesa demasiado para empujarlo.
that-takes-bare-floor = Hace falta suelo despejado.
there-is-no-furniture-within = No hay muebles a dos casillas.
there-is-no-door-there = Ahí no hay puerta que se pueda cerrar.
nobody-can-be-called-up = Ahora no se puede invocar a nadie.
only-weaker-ally-gives-up = Solo un aliado más débil cede su sitio.
one-of-two-would-be = Uno de los dos saldría herido por el camino.
no-more-weight-can-be = No se le puede apoyar más.
