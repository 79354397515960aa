### Russian, model-translated. Keep to the terms in ../terms.md.

## Kinds of piece

kind-knight = Рыцарь
    .gender = masculine
    .object = Рыцаря
kind-knight-about = В тяжёлой броне. Его и ставят в дверях.
kind-ranger = Лучница
    .gender = feminine
    .object = Лучницу
kind-ranger-about = Стреляет на пять клеток по прямой видимости, даже поверх друзей.
kind-rogue = Плут
    .gender = masculine
    .object = Плута
kind-rogue-about = Быстр. Бросает ещё три кости, если рядом с целью стоит и друг.
kind-barbarian = Варвар
    .gender = masculine
    .object = Варвара
kind-barbarian-about = Медлителен и крепок. Каждый взмах бьёт всех врагов вокруг.
kind-mouse = Мышь
    .gender = feminine
kind-mouse-about = Не умеет драться. Пролезает в норки и один раз может телепортироваться.
kind-goblin = Гоблин
    .gender = masculine
    .object = Гоблина
kind-goblin-about = Идёт прямо на вас.
kind-orc = Орк
    .gender = masculine
    .object = Орка
kind-orc-about = Медлительный громила с тяжёлой рукой.
kind-wolf = Волк
    .gender = masculine
    .object = Волка
kind-wolf-about = Быстр. Забегает, чтобы укусить с другой стороны.
kind-archer = Скелет-лучник
    .gender = masculine
    .object = Скелета-лучника
kind-archer-about = Держится поодаль. Ему нужна прямая видимость.
kind-kobold = Кобольд
    .gender = masculine
    .object = Кобольда
kind-kobold-about = Смел, пока не ранен; потом бежит.
kind-sentinel = Страж
    .gender = masculine
    .object = Стража
kind-sentinel-about = Бьётся с любым в шести шагах от поста, затем возвращается.
kind-ogre = Огр
    .gender = masculine
    .object = Огра
kind-ogre-about = Его дубина бьёт всех героев вокруг.
kind-cat = Кот
    .gender = masculine
    .object = Кота
kind-cat-about = С ним нельзя сражаться. Ловит того, кто закончит ход рядом.
kind-scholar = Учёный
    .gender = masculine
    .object = Учёного
kind-scholar-about = Не умеет драться и никуда не спешит.
kind-troll = Тролль
    .gender = masculine
    .object = Тролля
kind-troll-about = Проламывает двери и баррикады, если так короче.
kind-wraith = Призрак
    .gender = masculine
    .object = Призрака
kind-wraith-about = Проплывает сквозь стены, скалу и опасности.
kind-necromancer = Некромант
    .gender = masculine
    .object = Некроманта
kind-necromancer-about = Призывает мёртвых в каждый ход, когда его никто не атаковал.
kind-skeleton = Скелет
    .gender = masculine
    .object = Скелета
kind-skeleton-about = Хрупок, но их всегда много.
kind-rat = Крыса
    .gender = feminine
    .object = Крысу
kind-rat-about = Бежит кратчайшим путём, что бы на нём ни было. Даже яма.
kind-king = Полый король
    .gender = masculine
    .object = Полого короля
kind-king-about = Слишком тяжёл для толчка. Его меч бьёт всех героев вокруг.

## The campaign

campaign-title = Миссии
campaign-opening = Всё началось с ужина. Рыцарь остановился на ночь в последнем трактире перед холмами и застал кухарку на столе, а гоблинов в погребе. Пришли они не за элем. Кто-то сказал им, где копать.
campaign-ending =
    В кургане тихо. Учёный нашёл имя короля на камне под троном и велел высечь его над входом, где его прочтёт каждый прохожий. С тех пор там никто не копал.

    Город получил назад свою печать, а трактир — новый пол. Ужин остыл и опоздал на четыре дня, но никто не оставил ни крошки.

## Mission: First Steps

first-steps-act = Пограничье
first-steps-title = Первые шаги
first-steps-briefing = Гоблины прокопались в погреба под трактиром и изрыли весь пол. Трактирщик обещает горячий ужин любому рыцарю, который отправит их обратно.
first-steps-line-1 = Орк в гоблинской норе. Их кто-то послал.
first-steps-hint-1 = { "{Point at}" } клетку, чтобы увидеть путь, и { "{click}" } неё, чтобы пойти. До красных клеток в этот ход не дойти. Встаньте так, чтобы яма была за гоблином.
first-steps-hint-2 = Нажмите { "{key:ability}" }, затем { "{click}" } гоблина, чтобы толкнуть его на клетку. Стена его ранит, а яма прикончит.
first-steps-hint-3 = В каждый ход у вас есть шаги и одна атака или толчок. Нажмите { "{key:end-turn}" }, чтобы закончить ход.
first-steps-hint-4 = { "{Click}" } дымку сразу за дверью, чтобы открыть её. Герой остановится у красных клеток. Пока враги спят, нажмите { "{key:walk-on}" }, чтобы пройти остальное.
first-steps-hint-5 = { "{Point at}" } гоблина, чтобы увидеть, куда он может пойти, и { "{click}" } него, чтобы ударить. Толчку нужен раунд отдыха.
first-steps-hint-6 = Нажмите { "{key:threats}" }, чтобы увидеть риск на каждой доступной клетке, и { "{key:undo}" }, чтобы отменить ход. Пройдите по сундуку или зелью, чтобы взять их.

## Mission: The Gaol

the-gaol-title = Темница
the-gaol-briefing = Отнятое у узников тюремщик держит в запертом зале, а ключ — на поясе. Сам он сидит в караульне на юге. Мечом его стражей бить долго, зато они идут посмотреть на шум, а в полу полно каменных мешков.
name-gaoler = Тюремщик
    .gender = masculine
    .object = Тюремщика
the-gaol-line-1 = Тюремщик платит гоблинам могильным золотом. Посмотрим, из чьей могилы.
the-gaol-line-2 = Нужен ключ? Приди и возьми.
the-gaol-line-3 = Кроны без лица. Они из королевского кургана.
the-gaol-hint-1 = Нажмите { "{key:next-hero}" }, чтобы выбрать плута, затем { "{key:ability}" } и { "{click}" } клетку у ямы. Враги, которым до шума ближе, чем до вас, побегут туда — под толчок рыцаря.
the-gaol-hint-2 = Бейте врага, рядом с которым стоит друг, — получите лишнюю кость, а плут — три.

## Mission: Hold the Door

hold-the-door-title = Держать дверь
hold-the-door-briefing = Ватага прорвалась в ворота, а до подмоги девять раундов. Пароль знает лучница, так что она должна выжить. Отходите в часовню, куда они лезут по одному. Но сильнейшие пробиваются вперёд, остальные напирают сзади, и есть боковая дверь.
hold-the-door-line-1 = Им нужен не город. Им нужен пароль от кургана.
hold-the-door-line-2 = На дороге трубят. Ещё раунд!
hold-the-door-hint-1 = Отходите в часовню. Лучница может бросить колючки вместо выстрела: нажмите { "{key:ability}" } и { "{click}" } клетку, которой им не миновать.
hold-the-door-hint-2 = Любой герой может закрыть дверь вместо атаки: нажмите { "{key:shut-door}" } и { "{click}" } клетку рядом с ней. Им придётся её ломать.
hold-the-door-hint-3 = Число на враге — кости, которые друзья добавят к его следующему удару. Толкните его или отойдите, и они пропадут.

## Mission: Stop, Thief!

stop-thief-title = Держи вора!
stop-thief-briefing = Кобольд утащил городскую печать, и его паром отчалит через тринадцать раундов. Он уже бежит, а рынок — одно большое кольцо. Заходите с двух сторон или встаньте на рычаг, чтобы опустить стену у него на пути.
stop-thief-line-1 = Огр сказал — печать, печать он и получит.
stop-thief-countdown-1 = Паром отчаливает
stop-thief-line-2 = А вот и моя лодка. Осторожно, ступенька!
stop-thief-line-3 = Подделка. Настоящую он отправил вперёд.

## Mission: The Long Run

the-long-run-title = Долгий бег
the-long-run-briefing = Вы разбудили всё логово. Их слишком много, так что бегите к лестнице; шаги каждый раунд определяют кости. Шлюз впереди — короткий путь, и его ворота опускаются. Если не успеете, на длинном пути есть рычаг, который опустит стену у вас за спиной.
the-long-run-line-1 = Их карта ведёт к крепости. Бежим!
the-long-run-countdown-1 = Ворота шлюза падают
the-long-run-line-2 = Ворота шлюза с грохотом падают.

## Mission: The Archers' Gallery

archers-gallery-title = Галерея лучников
archers-gallery-briefing = Здесь все ходят в восьми направлениях, но углов никто не срезает. Галерею стерегут мёртвые лучники, и они не стреляют в то, чего не видят. Идите от колонны к колонне или выманите их шумом. Рычаг в дальнем конце открывает склеп, где ждёт их капитан.
archers-gallery-line-1 = Мертвецы с луками. Кто научил этому огра?
archers-gallery-line-2 = На их гербе — полая корона.

## Mission: Cat and Mouse

cat-and-mouse-title = Кошки-мышки
cat-and-mouse-briefing = Съешьте весь сыр. Кот так же быстр, как вы, всегда идёт кратчайшим путём и ловит вас, если вы закончите шаг рядом. Норка в боковых стенах для кота мала, а один раз, когда всё пропало, можно телепортироваться. Берегитесь тупиков.
cat-and-mouse-line-1 = Большие ушли на свою войну. Кто-то же должен заняться сыром.
cat-and-mouse-hint-1 = { "{Click}" } клетку, чтобы побежать туда, или жмите стрелки. Кот шагает вместе с вами. Нажмите { "{key:end-turn}" }, чтобы подождать, и { "{key:teleport}" }, чтобы один раз телепортироваться.

## Mission: Wolf Yard

wolf-yard-title = Волчий двор
wolf-yard-briefing = Псарни открыты. Волк кусает больнее, когда другой у вас за спиной, и они это знают. Держитесь спиной к стене или нарочно дайте окружить варвара. Их псари стреляют, а дорогу домой знает только лучница, так что она должна выжить.
wolf-yard-line-1 = Крепость за этими псарнями. Держитесь рядом.

## Mission: The Ogre's Keep

ogres-keep-title = Крепость огра
ogres-keep-briefing = Огр, пославший их всех, замуровал собственную дверь. Есть запертый вход из псарен на западе и железные ворота из караульни на востоке; хватит одного. А так ли прочна эта стена, как кажется? Огр слишком тяжёл для толчка, и его дубина бьёт всех рядом.
ogres-keep-line-1 = Один огр — и ужинать.
ogres-keep-line-2 = От северной стены тянет сквозняком. Надо бы её обыскать.
ogres-keep-line-3 = Я только нёс печать. Он уже проснулся.

## Mission: The Ledge

the-ledge-act = Курган
the-ledge-opening = Огр мёртв, но городской печати в крепости нет. Он лишь отнёс её к старому кургану в холмах, где она открыла дверь, запертую триста лет. Там лежит король, чьего имени никто не помнит. Он намерен добиться, чтобы спросили.
the-ledge-title = Уступ
the-ledge-briefing = Путь в курган идёт по краю пропасти, по двум уступам. Его стражи куда крепче вас, но летают не лучше. Вставайте так, чтобы обрыв был за ними. Одна горсть колючек может отправить целую колонну по другому уступу.
the-ledge-line-1 = Значит, у огра был хозяин. Надеюсь, тропы у него узкие.
the-ledge-hint-1 = Нацельте толчок или колючки до щелчка: прогноз покажет, что будет.

## Mission: The Scholar

the-scholar-title = Учёный
the-scholar-briefing = Только учёный может прочесть печать на кургане, а меча ему не поднять. Проведите его по ущелью к лестнице. Волки бросаются на слабейшего, до кого достают, так что держите его подальше: отманивайте их или замедляйте. Не мешкайте: по следу идёт старая предводительница стаи.
the-scholar-kind-old-wolf = Седая Морда
    .gender = feminine
    .object = Седую Морду
the-scholar-kind-old-wolf-about = Предводительница стаи. От неё не убежать.
the-scholar-words-1 = Привести учёного и его охрану к лестнице
the-scholar-line-1 = Печать — это замок, и сделан он, чтобы кого-то не выпускать.
the-scholar-line-2 = Я рассчитывал, что волков будет меньше.
the-scholar-countdown-1 = Приходит предводительница стаи
the-scholar-line-3 = Это выл не щенок. Беги, старик!
the-scholar-line-4 = Моя настойка! Это была последняя, так что не подпускайте их.

## Mission: Too Many Doors

too-many-doors-title = Слишком много дверей
too-many-doors-briefing = На ночь вам достался единственный дом на пустоши, и в нём шесть дверей. Закройте их и привалите мебелью. Любой станет ломать дверь, если иначе не войти; тролль — лишь бы не обходить, а призраку дверь не нужна. Лучница должна дожить до утра.
too-many-doors-line-1 = Учёный говорит, король сперва шлёт сны, а потом всё остальное.
too-many-doors-hint-1 = Варвар может перенести мебель, стоящую в двух клетках: нажмите { "{key:ability}" } и { "{click}" } нужную клетку. Мебель преграждает путь, пока её не сломают.

## Mission: The Granary

the-granary-title = Амбар
the-granary-briefing = Налётчики подожгли амбар вместе с десятиной. Каждый раунд огонь перекидывается на соседнюю солому, и все его обходят, если могут. Заберите три сундука, пока открыты короткие пути. Налётчика можно столкнуть в пламя или в зерновой жёлоб.
the-granary-line-1 = Он жжёт зимний хлеб. Хочет, чтобы живых не осталось.

## Mission: Thin Walls

thin-walls-title = Тонкие стены
thin-walls-briefing = Катакомбы — сплошные углы и проёмы, но призракам всё равно. Они быстры и идут напрямик сквозь стены, так что считайте риск по прямой. В скале они остановиться не могут, а толкать их можно, как всех.
thin-walls-line-1 = Это его двор. Дверьми они больше не пользуются.

## Mission: Rat Run

rat-run-title = Крысиный бег
rat-run-briefing = Вас учуяли все крысы кургана, а их сотни. Крыса бежит кратчайшим путём и никогда не смотрит вниз. Встаньте так, чтобы кратчайшие пути вели через колодцы, и шумите там, куда хотите их послать. Их матери умнее, тех придётся сталкивать. Без плута всё пропало.
rat-run-kind-brood-mother = Крысиная мать
    .gender = feminine
rat-run-kind-brood-mother-about = Достаточно стара, чтобы смотреть под ноги, и велика, чтобы пробиться вперёд.
rat-run-line-1 = Даже крысы уходят. Видно, мы близко.
rat-run-hint-1 = { "{Point at}" } крысу, чтобы увидеть её шанс упасть. Приманка на колодце притягивает каждую крысу, которой до него ближе, чем до вас.

## Mission: The Bone Caller

the-bone-caller-title = Зовущий кости
the-bone-caller-briefing = Некроманта не берёт клинок, но любой удар или выстрел на ход прерывает его зов. Его надо толкать: в стену, а лучше в могилу. Он по своей воле поднимает одни ворота святилища и опускает другие, но то же делает и рычаг. Шум выманит его из угла.
the-bone-caller-kind-bone-caller = Зовущий кости
    .gender = masculine
    .object = Зовущего кости
the-bone-caller-kind-bone-caller-about = Атаки ему не вредят: толкайте. Он призывает мёртвых в каждый ход, когда его никто не атаковал.
the-bone-caller-line-1 = Я разбудил его, а он не даёт мне спать.
the-bone-caller-line-2 = Не туда.
the-bone-caller-line-3 = И не туда.
the-bone-caller-line-4 = Круг за кругом, как и все мы.
the-bone-caller-line-5 = Спасибо.

## Mission: The Hollow King

the-hollow-king-title = Полый король
the-hollow-king-briefing = Он уже умирал, и клинок не берёт его доспех. Но он идёт к вам кратчайшим путём и не смотрит вниз, так что проведите его по шипам его же зала. То, что внутри доспеха, надо толкать. И лишь то, что останется после, можно зарубить.
the-hollow-king-kind-armoured-king-about = Атаки ему не вредят, и его не столкнуть. Идёт кратчайшим путём, даже по шипам.
the-hollow-king-kind-bare-king = Король без шлема
    .gender = masculine
    .object = Короля без шлема
the-hollow-king-kind-bare-king-about = Атаки ему не вредят: толкайте. Он призывает стражу в каждый ход, когда его никто не атаковал.
the-hollow-king-kind-shade = Тень короля
    .gender = feminine
the-hollow-king-kind-shade-about = Всё, что от него осталось. Стены ей нипочём, а вот сталь — нет.
the-hollow-king-line-1 = Я просил лишь, чтобы меня помнили.
the-hollow-king-line-2 = Стража! Закрыть северный проход, открыть южный!
the-hollow-king-line-3 = Пусть падут все ворота. Мне они не нужны.
the-hollow-king-line-4 = Будут помнить. А теперь насчёт ужина.

## The Descent, and random dungeons

place-the-kennels = Псарни
place-the-stores = Кладовые
place-the-chasms = Пропасти
place-the-garrison = Гарнизон
place-the-hollow-court = Полый двор
boss-pack-mother = Мать стаи
    .gender = feminine
boss-pack-mother-about = Кусает с лишней костью за каждые две клетки разбега. Не давайте ей места.
boss-miller = Мельник
    .gender = masculine
    .object = Мельника
boss-miller-about = Солома, с которой он сошёл последней, загорается. Решайте, где ему ходить.
boss-delver = Землерой
    .gender = masculine
    .object = Землероя
boss-delver-about = Клетка, с которой он сошёл последней, проваливается, и для его друзей яма не мельче.
boss-castellan = Кастелян
    .gender = masculine
    .object = Кастеляна
boss-castellan-about = У героя, начавшего раунд не дальше 2 клеток от него, только 2 шага.
boss-lich = Лич
    .gender = masculine
    .object = Лича
boss-lich-about = Раненный атакой, переносится к самому дальнему союзнику. Если его не трогать, призывает новых.
boss-throned-king-about = Каждый раунд притягивает на 2 клетки героев в своём ряду или столбце, хоть бы и по шипам.
boss-kings-shade-about = То, что осталось от короля. Её не остановит никакая стена.
task-break-out = Прорвитесь к лестнице.
task-hold = Продержитесь, пока они идут волнами.
task-escort = Доведите учёного до лестницы живым.
task-chase = Поймайте вора, у которого путь вниз.
task-fire = Добегите до лестницы раньше огня.
thief-countdown = Вор уходит
kennel-warning = Дверь псарни долго не выдержит.
dungeon-clear = Этих залов нет ни на одной карте. Очистите их.
dungeon-exit = Лестница за запертой дверью. Найдите ключ и выбирайтесь.
dungeon-collect = Каждый сундук здесь ваш, если доберётесь.
dungeon-chief = Их вождь заперся. Найдите ключ, а потом и его.
run-won = Победа
run-lost = Поражение
level-easy = легко
level-normal = обычно
level-hard = трудно

## Names of keys that open doors

lock-brass = латунь
lock-blue = синий
lock-red = красный
lock-green = зелёный
lock-silver = серебро
lock-copper = медь
lock-iron = железо
lock-gold = золото
lock-bronze = бронза
lock-bone = кость
lock-rusty = ржавый

## Scenery

setting-keep = Крепость
setting-yard = Лунный двор
setting-barn = Сарай
setting-cave = Пещера
setting-crypt = Склеп
setting-hall = Тронный зал
setting-town = Торговый городок
setting-pass = Горный перевал
landmark-belfry = колокольня
landmark-cauldron = котёл
landmark-dovecote = голубятня
landmark-fountain = фонтан
landmark-gibbet = виселица
landmark-great-mushroom = гигантский гриб
landmark-great-skull = гигантский череп
landmark-moon-tree = лунное дерево
landmark-mourner = плакальщица
landmark-standing-stones = стоячие камни
landmark-stone-archer = каменный лучник
landmark-throne = трон
landmark-totem = тотем
landmark-tun = большая бочка
landmark-waterfall = водопад
landmark-well = колодец
landmark-windmill = мельница

## Parts of a scene, in the editor

moment-round = Начало раунда
moment-enters = Вход в зал
moment-takes = Взят предмет
moment-falls = Фигура пала
moment-steps-on = Вход на клетки
moment-door-opens = Открыта дверь
moment-health-of = Здоровье упало
moment-won = Миссия выиграна
moment-lost = Миссия проиграна
scene-word-below = ниже
condition-flag = Флаг поднят
condition-no-flag = Флаг не поднят
condition-carries = У отряда есть
condition-lacks = У отряда нет
condition-piece = Её запускает
effect-set = Поднять флаг
effect-clear = Снять флаг
effect-give = Дать отряду
effect-take = Забрать у отряда
effect-wound = Ранить
effect-heal = Вылечить
effect-move = Переместить
effect-knock = Отбросить
effect-steps = Задать остаток шагов
effect-rally = Вернуть атаку
effect-strew = Рассыпать колючки
effect-reveal = Открыть зал
effect-change = Изменить клетку
scene-word-by = на
scene-word-to = в
scene-word-from = от

## Words of the mission format, as the editor lists them

cue-word-move = движение
cue-word-end-turn = конец хода
cue-word-door = дверь
cue-word-attack = атака
cue-word-take = подбор
cue-word-shut = закрытие
ability-word-shove = толчок
ability-word-caltrops = колючки
ability-word-lure = приманка
ability-word-barricade = баррикада
behaviour-word-brute = громила
behaviour-word-pack = стая
behaviour-word-archer = лучник
behaviour-word-coward = трус
behaviour-word-guard = часовой
behaviour-word-catcher = ловец
behaviour-word-breaker = крушитель
behaviour-word-ghost = дух
behaviour-word-summoner = призыватель
behaviour-word-heedless = безоглядный
talent-word-backstab = удар в спину
talent-word-sweep = размах
talent-word-charge = натиск
talent-word-kindle = поджог
talent-word-collapse = обвал
talent-word-pin = сковывание
talent-word-blink = скачок
talent-word-pull = притяжение
side-word-heroes = герои
side-word-enemies = враги
ground-word-floor = пол
ground-word-pit = яма
ground-word-spikes = шипы
ground-word-straw = солома
ground-word-fire = огонь
strategy-word-idle = бездействие
strategy-word-rush = напролом
strategy-word-wall-in = замуроваться
strategy-word-run-and-shoot = бежать и стрелять
strategy-word-lure-and-shoot = манить и стрелять
strategy-word-keep-away = держаться подальше
strategy-wall-in = замуроваться
strategy-run-and-shoot = бежать и стрелять
strategy-lure-and-shoot = манить и стрелять
strategy-keep-away = держаться подальше

## Keys of the keyboard, and directions of a gamepad

keyboard-ctrl = Ctrl
keyboard-shift = Shift
keyboard-space = Пробел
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
keyboard-up = Вверх
keyboard-left = Влево
keyboard-down = Вниз
keyboard-right = Вправо

## What an error calls something that has no path

subject-the-link = ссылка
subject-the-files = файлы
subject-the-download = загрузка
subject-the-mission = миссия
subject-its-mission = его миссия
subject-the-missions-art = графика миссии
subject-this-browsers-storage = хранилище браузера
