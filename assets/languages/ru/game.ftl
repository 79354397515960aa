### Russian, model-translated. Keep to the terms in ../terms.md.

## The language itself: its punctuation, and choosing it

there-is-no-translation-for = Перевода для «{ $language }» нет.
this-is-not-valid-fluent = это недопустимый Fluent, поэтому сообщение пропущено
is-not-languages-tag-such = «{ $text }» — не код языка, такой как de или pt-BR
decimal-mark = ,
between-clauses = ;{ " " }
between-both = { " " }и{ " " }
between-either = { " " }или{ " " }
between-sentences = { " " }
between-names = ,{ " " }

## Settings

language-name = Русский
language-setting = Язык (Language)
as-the-system = Как в системе
model-translated = Все языки игры, кроме английского, переведены моделью и могут содержать ошибки.
has-same-key-as = У «{ $name }» та же клавиша, что у «{ $other_name }».
keys = Клавиши
default = По умолчанию
no-key = Без клавиши
press-new-key-with-ctrl = Нажмите новую клавишу, при желании с Ctrl, Alt или Shift.
has-it-after-swap-has = Она у «{ $holder }». После обмена «{ $holder }» получит то, что было у «{ $action }».
swap = Обменять
that-is-taken = Уже занято
gamepad = Геймпад
in-menus-presses-and-b = В меню A нажимает, B возвращает назад.
no-button = Без кнопки
any-other-action-of-same = Любое другое действие того же экрана уступит эту кнопку.
change = Сменить
reset-all = Сбросить всё
this-browser-has-no-full = В этом браузере нет полного экрана.
sound-off = Звук выключен
sound-on = Звук включён
animation-speed = Скорость анимации
interface-size = Размер интерфейса
volume = Громкость
music-and-ambience = Музыка и фон
mute = Без звука
full-screen = Полный экран
colour-blind-palette = Палитра для дальтоников
reduced-motion = Меньше движения
scrolling-pans-and-zooms = Прокрутка сдвигает, с Ctrl — масштаб
keys-menu = Клавиши…
gamepad-menu = Геймпад…
this-copy-was-built-without = Эта копия собрана без звука.

## Menus

actions = Действия
credits-preface = Flagstone вместе с графикой и звуком распространяется по лицензии MIT или Apache 2.0, на ваш выбор. Игра создана на движке Bevy и содержит перечисленные ниже работы под этими лицензиями. Крейты не изменены, cargo загружает их исходники по указанным имени и версии.
read = Читать
previous = Ранее
next = Далее
credits-page = Авторы, { $number } из { $pages }
names-and-more = { $names } и ещё { $count }
that-link-cannot-be-followed = По этой ссылке не перейти
keep-playing = Играть дальше
restart-question = Начать заново?
mission-begins-again-with-new = Миссия начнётся заново, с новыми костями.
quit = Выйти
paused = Пауза
resume = Продолжить
briefing = Вводная
back-to-the-editor = Назад в редактор
title-screen = Главное меню
replay-play = Пуск
pause = Пауза
step = Шаг
speed = Скорость
from-the-start = С начала
leave = Покинуть
continue = Продолжить
play = Играть
credits = Авторы
random-dungeon = Подземелье наугад
turn-based-adventure-one-flagstone = Пошаговое приключение, плита за плитой.

## Saves, files and backups

backup-holds =
    { $files ->
        [one] В { $path } — { $files } файл.
        [few] В { $path } — { $files } файла.
       *[other] В { $path } — { $files } файлов.
    }
backed-up = Копия создана
not-backed-up = Копия не создана
backups-path-you-can-also = Путь к резервной копии. Файл можно и перетащить в это окно.
restore = Восстановить
its-games-missions-and-progress = Её игры, миссии и прогресс добавятся к вашим, а её настройки заменят ваши. Ничего не удаляется.
restore-this-backup = Восстановить эту копию?
not-restored = Не восстановлено
items-added-or-changed = Добавлено или изменено элементов: { $items }.
restored = Восстановлено
not-all-restored = Восстановлено не всё
keep-as-a-mission = Оставить как миссию
kept-as-under-your-missions = Сохранено как { $name } в разделе «Ваши миссии».
that-save-cannot-be-opened = Не удаётся открыть это сохранение
it-is-not-in-list = Его нет в списке сохранений. { $error }
none-yet-during-game-open = Пока нет. Во время игры откройте меню и выберите «Сохранить как».
newest-first-from = Сначала новые, из { $path }
from-this-device = С этого устройства…
load = Загрузить
name-for-this-save = Имя для этого сохранения.
suggested-save-name = { $mission }, раунд { $round }
save-needs-name = Сохранению нужно имя.
choose-another-name = Выбрать другое имя
there-is-already-save-named = Сохранение с именем { $name } уже есть.
replace-it = Заменить?
saved = Сохранено.
there-is-no-game-to-save = нет игры для сохранения
this-browser-keeps-these = Браузер хранит их для этого сайта. Очистка его данных удаляет их, как и Safari после семи дней без посещений, так что держите резервную копию. Выбирайте или перетаскивайте карту вместе с её тайлсетами и картинками.
back-up-everything = Копия всего
restore-menu = Восстановить…
your-games-missions-and-progress = Ваши игры, миссии и прогресс лежат в { $path }. Резервная копия открывается на любом компьютере и в любом браузере.
files = Файлы
kilobytes = { $size } кБ
open-a-file = Открыть файл…
it-cannot-be-deleted = Не удаётся удалить: { $error }
delete-it = Удалить?
cannot-be-brought-back = { $name } нельзя будет вернуть.

## Used on many screens

cancel = Отмена
replace = Заменить
back = Назад
numbered = { $number }. { $name }
stat-steps = Шаги { $steps }
more = Ещё…
help = Справка
undo = Отмена
restart = Заново
edit = Изменить
copy = Копировать
save-as = Сохранить как…
saved-games = Сохранения
download = Скачать
settings = Настройки
delete = Удалить
save-as-label = Сохранить как
relic = Реликвия
save = Сохранить
open = Открыть
name = Имя
remove = Убрать
it-cannot-be-played-yet = Играть пока нельзя: { $flaw }.
kind = Вид

## Missions: choosing, briefing and results

act-title = Акт { $number }: { $title }
missions-to = Миссии { $first }–{ $last }
has-same-id-as-which = У «{ $new }» тот же идентификатор, что у вашей «{ $old }». Если это новая версия, замените старую: прогресс сохранится.
keep-both = Оставить оба
replace-the-campaign = Заменить кампанию?
that-campaign-cannot-be-opened = Не удаётся открыть эту кампанию
upgrades-stars-to-spend =
    { $stars ->
        [one] Улучшения ({ $stars } звезда)
        [few] Улучшения ({ $stars } звезды)
       *[other] Улучшения ({ $stars } звёзд)
    }
your-missions-count = Ваши миссии ({ $own })
by-author = Автор: { $author }
version-number = Версия { $version }
win-first = Сначала № { $number }
map-won-in =
    { $rounds ->
        [one] За { $rounds } раунд
        [few] За { $rounds } раунда
       *[other] За { $rounds } раундов
    }
won-on = Победа: { $level }
campaign-named = Кампания: { $name }
boards-and-campaigns-in-appear = Здесь появляются поля и кампании из { $path }.
your-missions = Ваши миссии
difficulty = Сложность
dice-will-fall-differently-game = Кости выпадут иначе. За игру с откатом звёзд не дают.
go-back-round-or-more = Вернуться на раунд или больше
round-number = Раунд { $round }
go-back = Откат
hero-with-health = { $piece } { $health }/{ $full }
keep-looking = Искать дальше
party-cannot-get-to-anything = Отряду не добраться ни до чего, что дало бы победу, и ни одному врагу не добраться до отряда.
nothing-more-can-happen = Больше ничего не случится
go-on = Дальше
the-end = Конец
epilogue = Эпилог
no-dungeon = Подземелья нет
that-board-cannot-be-played = На этом поле нельзя играть
difficulty-is = Сложность: { $difficulty }
play-together = Играть вместе…
objective-is = Задача: { $aim }
stat-attack = Атака { $attack }
stat-defence = Защита { $defence }
vital-hero =
    { $name-gender ->
       *[masculine] { $name } (должен выжить)
        [feminine] { $name } (должна выжить)
    }
you-have-won-every-mission = Вы прошли все миссии. Вас ждут Спуск и редактор.
the-heroes-win = Победа героев
the-dungeon-wins = Победа подземелья
watch-the-replay = Смотреть повтор
missions = Миссии
next-mission = Следующая миссия
luck-you-gave-wounds-where =
    { $wounds ->
        [one] Удача: вы нанесли { $wounds } рану при ожидаемых { $expected } и получили { $taken } при ожидаемых { $feared }.
        [few] Удача: вы нанесли { $wounds } раны при ожидаемых { $expected } и получили { $taken } при ожидаемых { $feared }.
       *[other] Удача: вы нанесли { $wounds } ран при ожидаемых { $expected } и получили { $taken } при ожидаемых { $feared }.
    }
victory = Победа
won-in-rounds =
    { $rounds ->
        [one] Победа за { $rounds } раунд.
        [few] Победа за { $rounds } раунда.
       *[other] Победа за { $rounds } раундов.
    }
defeat = Поражение
the-mission-has-failed = Миссия провалена.
one-who-had-to-live =
    { $rounds ->
        [one] Тот, кто должен был выжить, пал через { $rounds } раунд.
        [few] Тот, кто должен был выжить, пал через { $rounds } раунда.
       *[other] Тот, кто должен был выжить, пал через { $rounds } раундов.
    }
party-fell-after-rounds =
    { $rounds ->
        [one] Отряд пал через { $rounds } раунд.
        [few] Отряд пал через { $rounds } раунда.
       *[other] Отряд пал через { $rounds } раундов.
    }
too-late = Слишком поздно: { $what }.
enemies-killed-heroes-fallen = Врагов убито: { $enemies } · Героев пало: { $heroes }
game-that-was-taken-back = За игру с откатом звёзд не дают.
each-goal-that-you-meet = Каждая достигнутая цель — звезда, а улучшение стоит { $price }. Его можно вернуть в любой момент. Свободных звёзд: { $spare }.
upgrades = Улучшения
stars-toward-upgrade = { $spare } из { $price } звёзд на улучшение.
stars-buy-upgrade-take-one =
    { $price ->
        [one] Улучшение стоит { $price } звезду. Выберите одно:
        [few] Улучшение стоит { $price } звезды. Выберите одно:
       *[other] Улучшение стоит { $price } звёзд. Выберите одно:
    }
the-party-has = Отряд получает «{ $name }».
all-upgrades = Все улучшения
not-enough-stars = Не хватает звёзд.

## The Descent

number-or-whole-line = Число либо вся строка или ссылка, присланная другом.
floors-with-boss-on-every =
    { $floors ->
        [one] { $floors } этаж, на каждом третьем — босс. Выберите { $heroes } героев.
        [few] { $floors } этажа, на каждом третьем — босс. Выберите { $heroes } героев.
       *[other] { $floors } этажей, на каждом третьем — босс. Выберите { $heroes } героев.
    }
your-best-score-is = Ваш рекорд: { $best }.
seed = Зерно
begin = Начать
daily-run = Забег дня
same-for-everyone-today = Сегодня один для всех, на обычной сложности.
history = История
descent = Спуск
in-the-party = В отряде
not-chosen = Не в отряде
stat-health = Здоровье { $health }
no-run-has-ended-yet = Ещё ни один забег не закончен.
run-headline = { $ending }, этаж { $floor } · Счёт { $score }
web-link = Ссылка
run-details = Зерно { $seed } · { $level } · { $party }
run-relics = Реликвии: { $relics }
copied-line = Скопировано: { $line }
it-could-not-be-copied = Скопировать не удалось. Вот строка: { $line }
hollow-kings-shade-thins = Тень Полого короля тает и исчезает, и впервые за целую эпоху в глубоких залах тихо. Отряд прошёл Спуск. Лестница ведёт дальше — для тех, кому нужен счёт повыше.
floor-of-all = Этаж { $floor } из { $last } · Счёт { $score } · Зерно { $seed }
floor-beyond = Этаж { $floor } · Счёт { $score } · Зерно { $seed }
from-the-chest = Из сундука
another-descent = Ещё один Спуск
deeper = Глубже
go-on-down = Спускаться дальше
party-has-caught-its-breath = Отряд перевёл дух. Выберите лестницу:
upgrade = Улучшение
rest = Отдых
every-wound-heals = Все раны заживают.
vigour = Бодрость
every-hero-gains-1-health = Каждый герой получает 1 здоровье.
floor-below = Внизу: { $briefing }
enemies-below =
    { $enemies ->
        [one] { $enemies } враг: { $kinds }
        [few] { $enemies } врага: { $kinds }
       *[other] { $enemies } врагов: { $kinds }
    }
several-of-a-kind = { $name } ×{ $count }
fault-in-flagstone-it-could = сбой Flagstone: не удалось создать первый этаж
seed-is-whole-number = Зерно — целое число от 0 до { $most }.
expected-easy-normal-or-hard = ожидается easy, normal или hard
expected-of-with-commas-between = ожидается { $count } из { $heroes }, через запятую
fell-to-cause =
    { $hero-gender ->
       *[masculine] { $hero } пал от { $cause }
        [feminine] { $hero } пала от { $cause }
    }
fell-to-enemy =
    { $enemy-gender ->
       *[masculine] { $enemy } сразил { $hero-object }
        [feminine] { $enemy } сразила { $hero-object }
    }
random-dungeon-name = Подземелье наугад { $seed }
descent-floor-name = Спуск { $seed }, этаж { $floor }
boss-floor-briefing = { $place }. { $boss }: { $about }
floor-briefing = { $place }. { $task }
chest-holds-relic-reach = В сундуке реликвия: доберитесь до него, пока этаж не пройден.

## Help

point = Навести
show-route-to-tile-crosses = Показать путь до клетки. Крестиками отмечено то, куда не дойти.
click = Щелчок
walk-it-attack-enemy-open = Пойти, атаковать врага, открыть дверь или выбрать героя.
shift-click = Shift-щелчок
set-a-waypoint = Поставить точку пути.
right-drag = Тянуть правой
pan = Сдвинуть вид.
click-drag = Щелчок, протяжка
use-chosen-tool-door-goes = Применить выбранный инструмент. Дверь встаёт на ближайшую грань.
right-click = Правый щелчок
remove-what-is-on-top = Убрать то, что сверху или на ближайшей грани.
tap = Касание
show-route-to-tile = Показать путь до клетки и шансы или выбрать героя.
tap-again = Ещё касание
walk-it-attack-enemy = Пойти, атаковать врага или открыть дверь.
hold = Удержание
inspect-tile-or-set-waypoint = Осмотреть клетку или поставить на ней точку пути.
drag-pinch = Протяжка, щипок
pan-and-zoom = Сдвиг и масштаб.
button-for-every-action = Кнопка для каждого действия.
inspect-tile-or-read-what = Осмотреть клетку или узнать, что делает кнопка.
hold-then-drag = Удержать и тянуть
paint-draw-line-or-move = Рисовать, провести линию или что-то передвинуть.
left-stick = Левый стик
same-as-d-pad = То же, что крестовина.
right-stick = Правый стик
pad-button-b = B
pass-line-of-story = Пропустить реплику или закрыть уведомление.
a-turn = Ход
each-hero-has-its-steps = У каждого героя есть его шаги и одна атака, в любом порядке.
moving = Движение
you-can-pass-friends = Через друзей и мебель можно пройти, но нельзя на них остановиться. Враги преграждают путь. Щебень стоит два шага, но первый шаг разрешён всегда.
doors = Двери
heroes-open-doors-by-walking = Герои открывают двери, проходя через них; враги — нет. Запертой двери нужен её ключ. Рычаг срабатывает, если на нём остановиться, и сдвигает стену.
fighting = Бой
attack-die-hits-on-3 = Кость атаки попадает на 3 и выше, кость защиты отражает на 5 и выше. Каждое неотражённое попадание — рана.
flanking = Фланг
blow-at-arms-length-gets = Удар вблизи получает ещё одну кость, если рядом с целью стоит и друг. Враги тоже заходят с фланга.
abilities = Умения
in-place-of-its-attack = Вместо атаки герой может применить умение, после чего оно раунд отдыхает. Или закрыть дверь.
barriers = Преграды
enemy-with-no-other-way = Враг, у которого нет другого пути, ломает баррикады, закрытые вами двери и, наконец, мебель. Тролль делает так всегда, когда это короче.
queues = Очереди
stronger-enemy-changes-places = Сильный враг меняется местами со слабым, стоящим на пути. Тот, кто всё равно не прошёл, добавляет кость к следующему удару переднего, до +2. Толчок или любое движение отнимает эти кости.
hazards = Опасности
spikes-and-fire-cost-four = Шипы и огонь стоят четыре шага и две раны. Огонь расходится по соломе. Кого столкнули в яму, тот пропал.
shooting = Стрельба
walls-closed-doors-and-rock = Стены, закрытые двери и скала останавливают стрелы. Фигуры — нет.
enemies = Враги
nearest-moves-first-by-random = Ближайший ходит первым, случайным кратчайшим путём. Наведите на врага, чтобы увидеть шансы каждого пути.
the-forecast = Прогноз
heros-gauge-and-card-show = Шкала и карточка героя показывают, сколько ран ждать, если закончить ход сейчас. Наведите на клетку, чтобы увидеть это так, будто герой стоит там.
controls = Управление
legend = Легенда
rules = Правила
editor = Редактор
replay = Повтор

## Playing together

address-of-flagstone-server = Адрес сервера Flagstone, на котором пойдёт игра.
invite-friends = Пригласить друзей
there-is-no-game = Нет игры, которой можно поделиться.
trying-again = Новая попытка…
connecting = Подключение…
joining-a-room = Вход в комнату
to-make-room-choose-play = Чтобы создать комнату, выберите «Играть вместе» в любой вводной. Она живёт 30 дней с последнего хода.
join-a-room = В комнату
paste-a-link = Вставить ссылку…
a-rooms-link = Ссылка на комнату
paste-link-that-you-were = Вставьте присланную вам ссылку.
forget = Забыть
join = Войти
room-whose-file-is-damaged = Комната с повреждённым файлом
room-is-not-forgotten = Комната не забыта: { $error }
keep = Оставить
forget-this-room = Забыть эту комнату?
you-will-not-get-your = Свои места в ней вы не вернёте.
you-play = Вы играете: { $seats }
share-this-screen-or-invite = Играйте за одним экраном или пригласите друзей по ссылке. Учётная запись не нужна.
invite-friends-menu = Пригласить друзей…
your-name = Ваше имя
whoever-has-this-link-plays = Тот, у кого эта ссылка, играет за вас.
your-seats-on-another-device = Ваши места на другом устройстве
seats = Места
to-the-board = К полю
send-this-link-whoever-opens = Отправьте эту ссылку. Открывший её получит свободного героя.
copy-the-link = Копировать ссылку
computer-for = Компьютер, за { $player }
player-absent = { $player } (не в сети)
player-idle = { $player } (бездействует)
take = Занять
computer = Компьютер
clipboard-cannot-be-used-copy = Буфер обмена недоступен. Скопируйте ссылку отсюда.
the-link = Ссылка
the-link-is-copied = Ссылка скопирована.
others-in-room-see-it = Его видят остальные в комнате.
name-has-characters-at-most = Знаков в имени — не больше { $limit }.
no-connection-to-server-trying = Нет связи с сервером. Новая попытка…
person-plays-dungeon-forecast-shows = За подземелье играет человек. Прогноз показывает лишь то, что сделал бы компьютер.
player-away = { $player } (нет на месте)
no-player = { $seat } (без игрока)
yet-to-finish-seats-can = Ещё не закончили: { $names }. Это можно изменить в «Местах».
yet-to-finish = Ещё не закончили: { $names }
hand-over = Передать
computer-plays-rest-of-this = Остаток этого хода сыграет компьютер.
not-ready = Ещё хожу
go-on-with-your-turn = Продолжить свой ход.
summon = Призвать
back-ally = Поддержать { $ally-object }
swap-with = Сменить { $ally-object }
batter-the-door = Ломать дверь
smash-arrow = Разбить { $arrow }
pings-a-tile = { $player } отмечает клетку.
point-at-tile-first = Сначала наведите на клетку.
player-number = Игрок { $number }
the-dungeon = Подземелье
you = Вы
nobody = Никто
computer-ran-out-of-time = У компьютера вышло время, и он закончил ход.
your-seat-will-be-lost = Если выйти из комнаты, ваше место пропадёт. { $error }
moved-first = Вас опередил игрок { $player }. { $cause }
this-game-has-no-such = В этой игре нет такого места.
that-seat-is-not-yours = Это место не ваше.
that-piece-is-not-this = С этого места этой фигурой не ходят.
somebody-else-has-that-seat = Это место занято другим.
only-your-own-last-move = Отменить можно только свой последний ход, пока после него никто не ходил.

## Dialogs and notices

ok = ОК
walk-or-attack = идти, атаковать
all-actions-note = все действия
dismiss = Закрыть
is-in-your-downloads = { $name } — в ваших загрузках.
name-cannot-be-read-error = Не удаётся прочитать { $name }: { $error }

## Notices in play

game-is-not-being-saved = Игра не сохраняется. { $error }
there-is-nothing-more = Без вреда больше ничего не найти.
not-with-enemies-about = Не при врагах.
hint-end-the-turn = Совет: закончите ход ({ $key }).
hint-does-it = Совет: { $advice } Выполнить: { $key }.
piece-attacks-target = { $piece } атакует { $target-object }.
batters-the-barricade = { $piece } ломает баррикаду.
shuts-the-door = { $piece } закрывает дверь.
piece-walks = { $piece } идёт.
in-the-links = В «{ $key }» ссылки: { $cause }
expected-a-whole-number = ожидается целое число
there-is-no-mission-named = Миссии с именем «{ $name }» нет.
it-names-none-of-mission = В ней нет ни «mission», ни «board», ни «descent», ни «daily», ни «room».
not-enough-steps-left-ends = Не хватает шагов. { $key } — закончить ход.
enemies-cannot-be-added = в сохранённую игру нельзя добавить врагов
upgrades-cannot-be-added = в сохранённую игру нельзя добавить улучшения
saved-game-keeps-its-difficulty = у сохранённой игры остаётся её сложность
file-changed-so-board-was = Файл изменился, поле загружено заново.
no-enemy-is-awake-takes = Враги спят. { $key } — пройти остаток за столько раундов, сколько нужно.
walk-on-takes-harmless-route = «Дальше» ведёт по безопасному пути с красными клетками, пока враги спят.
map-is-drawn-in-flagstones = Карта нарисована графикой Flagstone. { $error }
expected-width-and-height-like = ожидаются ширина и высота, например 24x16
browser-keeps-that-key = Эту клавишу браузер оставляет себе. Выберите другую, без Ctrl и Alt.
it-named-no-file = он не указал файла на этом компьютере

## The sidebar and the notes on a tile

other-side = Иначе
status = Статус
next-round = Через раунд
in-rounds =
    { $rounds ->
        [one] Через { $rounds } раунд
        [few] Через { $rounds } раунда
       *[other] Через { $rounds } раундов
    }
enemies-in-turn-order =
    { $enemies ->
        [one] { $enemies } враг, в порядке хода
        [few] { $enemies } врага, в порядке хода
       *[other] { $enemies } врагов, в порядке хода
    }
more-enemies-in-turn-order =
    { $enemies ->
        [one] И { $enemies } враг, в порядке хода
        [few] И { $enemies } врага, в порядке хода
       *[other] И { $enemies } врагов, в порядке хода
    }
page-of-enemies = { $first }–{ $last } из { $count }
summons = Призывает
batters = Ломает
backs-an-ally = Помогает
waits = Ждёт
moves = Идёт
minus-wounds = −{ $wounds }
hint-click-opening = Щёлкните на
hint-click = щёлкните на
hint-point = Укажите на
hint-double-tap-opening = Дважды нажмите на
hint-double-tap = дважды нажмите на
hint-tap = Нажмите на
hint-choose-opening = Нажмите на
hint-choose = нажмите на
button-named = кнопку «{ $word }»
button-of-the-ability = кнопку умения
it-has-no-key = «{ $name }» (клавиши нет)
there-is-nothing-to-tell = О ней нечего сказать.
close = Закрыть
waypoint = Точка пути
tile-at = Клетка { $tile }
waypoint-key = точка пути
score-so-far = Счёт { $score }
carried-key = Ключ «{ $key }»
carrying-items = С собой: { $items }
after-this-round = { $what } после этого раунда
deadline-in-rounds =
    { $rounds ->
        [one] { $what } через { $rounds } раунд
        [few] { $what } через { $rounds } раунда
       *[other] { $what } через { $rounds } раундов
    }
heroes-turn = Ход героев
enemies-turn = Ход врагов
round-and-turn = Раунд { $round } · { $turn }
hero-and-player = { $hero } · { $player }
fallen = Вне боя
got-away = На свободе
hero-has-steps =
    { $steps ->
        [one] { $name }: ещё { $steps } шаг
        [few] { $name }: ещё { $steps } шага
       *[other] { $name }: ещё { $steps } шагов
    }
hero-has-steps-and-attack =
    { $steps ->
        [one] { $name }: ещё { $steps } шаг и атака
        [few] { $name }: ещё { $steps } шага и атака
       *[other] { $name }: ещё { $steps } шагов и атака
    }
hero-has-steps-only =
    { $steps ->
        [one] { $name }: ещё { $steps } шаг, атаки нет
        [few] { $name }: ещё { $steps } шага, атаки нет
       *[other] { $name }: ещё { $steps } шагов, атаки нет
    }
skip = Пропустить
latest-first = Сначала новое
click-to-select = Щёлкните, чтобы выбрать
point-at-either-side = Наведите на любую сторону открытой двери. Закрытие тратит атаку.
too-far-to-throw = Отсюда не добросить
no-line-of-sight = Отсюда не видно
stat-health-left = Здоровье { $health }/{ $full }
warded = Под оберегом
stat-range = Дальность { $range }
to-its-next-attack-unless = +{ $dice } к следующей атаке, если не сдвинется и не получит толчок
carries-loot = Несёт { $loot }
to-attack-expect-wounds = Атакует { $name-object } с шансом { $chance }: ожидается ран — { $wounds }
on-its-way-to-kill = По пути: гибель { $chance }
nearest-tile-steps =
    { $steps ->
        [one] Ближайшая клетка, { $steps } шаг
        [few] Ближайшая клетка, { $steps } шага
       *[other] Ближайшая клетка, { $steps } шагов
    }
steps-too-far = { $cost }: не хватает { $excess }
to-wound-to-kill = Ранить { $wound } · убить { $kill }
your-dice-flanking = Ваши кости: { $dice }, с фланга
your-dice = Ваши кости: { $dice }
no-attack-this-turn = В этот ход без атаки
opens-door-and-stops-there = Откроет дверь и остановится
click-to-batter-barricade = Щёлкните, чтобы ломать баррикаду
relic-chance = { $relic }: { $chance }
no-enemy-is-awake-goes = Враги спят: { $key } — пройти весь путь за несколько раундов
shoves-from-another-side = { $key } — толкнуть с другой стороны
detour-enemies-block-way =
    { $steps ->
        [one] Обход: враги перекрыли путь в { $steps } шаг
        [few] Обход: враги перекрыли путь в { $steps } шага
       *[other] Обход: враги перекрыли путь в { $steps } шагов
    }
arrives-here-next-round = { $piece } появится здесь в следующем раунде
it-burns-as-next-round = Загорится в начале следующего раунда
hole-for-heroes-one-step = Нора: для героев до другого конца один шаг
tap-tile-to-see-way = Нажмите на клетку, чтобы увидеть путь. Удерживайте для осмотра.
tap-again-to-do-it = Нажмите ещё раз, чтобы выполнить.
point-at-tile-or-piece = Наведите на клетку или фигуру, чтобы узнать подробности.

## The log, objectives and goals

blocked = Отражено
miss = Промах
caught = Попался!
again = Ещё!
is-yours-and-acts = Реликвия «{ $name }» ваша и отныне действует. { $meaning }
a-secret-door = Потайная дверь!
a-trap = Ловушка!
rises-on-board = { $name } восстаёт!
fast-animation = Быстрая анимация
normal-animation = Обычная анимация
win-within-rounds =
    { $rounds ->
        [one] Победить за { $rounds } раунд
        [few] Победить за { $rounds } раунда
       *[other] Победить за { $rounds } раундов
    }
take-wounds-at-most =
    { $wounds ->
        [one] Получить не больше { $wounds } раны
        [few] Получить не больше { $wounds } ран
       *[other] Получить не больше { $wounds } ран
    }
kill-by-shoves-or-hazards =
    { $least ->
        [one] Убить { $least } врага толчком или опасностью
        [few] Убить { $least } врагов толчком или опасностью
       *[other] Убить { $least } врагов толчком или опасностью
    }
kill-enemies =
    { $enemies ->
        [one] Убить { $enemies } врага
        [few] Убить { $enemies } врагов
       *[other] Убить { $enemies } врагов
    }
let-no-hero-fall = Не потерять ни одного героя
take-all-the-loot = Забрать все трофеи
aim-with-progress = { $aim } ({ $done } из { $total })
aim-with-wounds = { $aim } (получено { $count })
rolls-steps =
    { $steps ->
        [one] { $piece } выбрасывает { $steps } шаг.
        [few] { $piece } выбрасывает { $steps } шага.
       *[other] { $piece } выбрасывает { $steps } шагов.
    }
piece-teleports = { $piece } телепортируется.
piece-rises = { $piece } восстаёт.
piece-arrives = { $piece } появляется.
gets-away = { $piece } уходит.
a-wall-slides-open = Стена отъезжает.
a-wall-slams-shut = Стена захлопывается.
room-comes-into-view = Открывается зал.
finds-in-the-chest = { $piece } находит в сундуке { $loot }.
piece-takes-loot = { $piece } берёт { $loot }.
pulls-the-lever = { $piece } тянет рычаг.
piece-heals-health = { $piece } лечится на { $health }.
s-ward-turns-aside = { $target } отводит { $piece-object } оберегом.
target-blocks-piece = { $target } сдерживает { $piece-object }.
piece-misses-target = { $piece } не попадает в { $target-object }.
hits-for = { $piece } ранит { $target-object } на { $damage }.
piece-catches-target = { $piece } ловит { $target-object }!
is-killed =
    { $piece-gender ->
       *[masculine] { $piece } убит.
        [feminine] { $piece } убита.
    }
piece-falls =
    { $piece-gender ->
       *[masculine] { $piece } пал.
        [feminine] { $piece } пала.
    }
victory-label = Победа!
defeat-help = Поражение.
piece-searches = { $piece } ищет.
a-hidden-trap = Скрытая ловушка!
the-party-gets = Отряд получает: { $item }.
the-party-gives-up = Отряд отдаёт: { $item }.
piece-drops-loot = { $piece } роняет { $loot }.
scenes-kept-setting-each-other = Сцены без конца запускали друг друга и остановлены на сцене { $scene }.
move-taken-back = Ход отменён.
game-is-taken-back = Игра возвращена к этому месту.
drops-into-the-pit = { $piece } падает в яму.
takes-wounds =
    { $wounds ->
        [one] { $piece } получает { $wounds } рану.
        [few] { $piece } получает { $wounds } раны.
       *[other] { $piece } получает { $wounds } ран.
    }
takes-from = { $piece } получает { $damage } от { $cause }.
batters-the-door-for = { $piece } ломает дверь на { $damage }.
batters-the-barricade-for = { $piece } ломает баррикаду на { $damage }.
batters-the-furniture-for = { $piece } ломает мебель на { $damage }.
the-door-gives-way = Дверь поддаётся.
the-barricade-gives-way = Баррикада рушится.
the-furniture-gives-way = Мебель разваливается.
your-relic-takes-effect = Срабатывает ваша реликвия «{ $relic }».
has-steps =
    { $steps ->
        [one] { $piece }: { $steps } шаг.
        [few] { $piece }: { $steps } шага.
       *[other] { $piece }: { $steps } шагов.
    }
may-attack-again = { $piece } может атаковать снова.
pushes-past = { $piece } оттесняет { $ally-object }.
backs-one-more-die = { $piece } поддерживает { $ally-object }: ещё одна кость.
the-fire-spreads = Огонь расходится.
piece-summons-target = { $piece } призывает { $target-object }.
speech = { $who }: «{ $words }»
loot-key = ключ «{ $name }»
loot-relic = реликвию «{ $relic }»
loot-potion = зелье
loot-cheese = сыр
loot-treasure = сокровище
loot-chest = сундук
chest-walk-over = Сундук: пройдите по нему, чтобы открыть
stop-on-it-to-pull = { $item }: остановитесь здесь, чтобы потянуть
a-lever = Рычаг
stop-on-it-to-leave = { $item }: остановитесь здесь, чтобы уйти
the-exit = Выход
there-is-no-leaving-yet = { $item }: уходить ещё нельзя
heals-hurt-hero-by-up = { $item }: лечит раненого героя на величину до 3
a-potion = Зелье
walk-over-it-to-take = Пройдите здесь, чтобы взять { $loot }
either-objective = { $first } · или: { $second }
bring-this-about = Добиться: { $flag }
get-item = Добыть: { $item }
kill-every-enemy = Убить всех врагов
kill-the-marked-enemy = Убить отмеченного врага
kill-named = Убить { $name-object }
kill-and-what-rises = Убить { $name-object } и то, что восстанет следом
kill-the-marked =
    { $name-gender ->
       *[masculine] Убить отмеченного { $name-object }
        [feminine] Убить отмеченную { $name-object }
    }
kill-marked-and-what-rises =
    { $name-gender ->
       *[masculine] Убить отмеченного { $name-object } и то, что восстанет следом
        [feminine] Убить отмеченную { $name-object } и то, что восстанет следом
    }
collect-everything = Собрать всё
bring-party-to-exit = Привести отряд к выходу
survive-rounds =
    { $rounds ->
        [one] Продержаться { $rounds } раунд
        [few] Продержаться { $rounds } раунда
       *[other] Продержаться { $rounds } раундов
    }
do-all-of-these = Выполнить всё:
do-one-of-these = Выполнить одно:
roam-freely = Бродить свободно
none-seen-yet = { $aim } (пока не видно)
aim-with-progress-in-fog = { $aim } ({ $done } из { $total } замеченных)
step-count =
    { $steps ->
        [one] { $steps } шаг
        [few] { $steps } шага
       *[other] { $steps } шагов
    }
enemy-count =
    { $enemies ->
        [one] { $enemies } враг
        [few] { $enemies } врага
       *[other] { $enemies } врагов
    }
to-kill = гибель { $chance }
safe-from-their-next-turn = Их следующий ход не опасен
expect-wounds = Ожидается ран: { $wounds }
wounds-to-fall = Ран: { $wounds } · гибель { $chance }
trying-layouts-games-played = Проверка расстановок, сыграно игр: { $games }
stocked-and-dull-lose = Бот выиграл { $wins }% игр, а бездействующие герои и примитивные стратегии — ни одной.
stocked-and-dull-win = Бот выиграл { $wins }% игр, а лучшая примитивная стратегия, «{ $strategy }», — { $share }%.
no-layout-met-aim = Ни одна расстановка не дала нужных 50–85% и не более 25%.
stocking-leaves-out = Вне используемой части осталось объектов: { $count }.

## The legend

selected = Выбран
selected-sign-meaning = Герой, к которому относится следующий щелчок.
in-reach = Доступно
reach-sign-meaning = В этот ход герой может дойти до любой клетки внутри контура.
route = Путь
step-sign-meaning = Путь, по которому поведёт щелчок.
too-far = Далеко
too-far-sign-meaning = Часть пути, на которую в этот ход не хватит шагов.
pointed-tile = Клетка под курсором
goal-sign-meaning = Куда ведёт путь. Серая, если туда не попасть.
waypoint-sign-meaning = Путь должен пройти здесь.
health = Здоровье
health-sign-meaning = Очко здоровья; если их больше десяти — несколько. Последняя треть меняет цвет.
at-risk = Под угрозой
at-risk-sign-meaning = Здоровье, которое фигура, вероятно, потеряет.
wound = Рана
lost-sign-meaning = Потерянное здоровье.
may-fall = Может пасть
may-fall-sign-meaning = Фигура может этого не пережить. Чем вероятнее, тем крупнее.
threat = Угроза
threat-sign-meaning = Предстоящая атака. Значок врага показывает, на кого она и сколько ран ждать.
danger = Риск
danger-sign-meaning = При включённых угрозах: сколько ран ждать на этой клетке.
pointed-enemy = Враг под курсором
pointed-sign-meaning = Тот, чьи шансы показаны.
enemys-route = Путь врага
enemy-route-sign-meaning = Возможный шаг. Чем вероятнее, тем толще.
enemys-stop = Остановка врага
enemy-stop-sign-meaning = Он может остановиться здесь.
former-route = Прежний путь
former-route-sign-meaning = Путь, которым враг пошёл бы без вашего умения.
target = Мишень
aim-sign-meaning = Умение можно нацелить сюда. Дальность броска обведена тем же цветом.
out-of-sight = Не видно
no-sight-sign-meaning = Для броска нужна прямая видимость, а сюда её нет.
push = Сдвиг
push-sign-meaning = Что сдвинет умение и куда.
noise = Шум
noise-sign-meaning = Приманка. Враги идут к ней.
arrival = Появление
arrival-sign-meaning = Этот враг появится здесь в следующем раунде.
fire-next = Скоро огонь
fire-next-sign-meaning = Эта клетка загорится в начале следующего раунда.
quarry = Добыча
quarry-sign-meaning = Убейте этого врага, чтобы победить.
solid = Не пройти
solid-sign-meaning = На карте со своей графикой, по запросу: здесь никто не ходит.
friends-pointer = Курсор друга
friend-sign-meaning = Куда указывает другой игрок. Тонкая линия — путь, который он видит.
ping = Метка
ping-sign-meaning = Игрок просит всех посмотреть сюда.
off-screen = За экраном
off-screen-sign-meaning = В этой стороне, за краем экрана, только что походил враг.

## Abilities, upgrades, relics, hazards and behaviours

shove = Толчок
shove-ability-meaning = Сдвигает фигуру на клетку. О стену или другую фигуру — 2 раны; в яму — конец.
piece-shoves = { $piece } толкает.
caltrops = Колючки
caltrops-ability-meaning = Засыпает видимую клетку не дальше 4. Она ранит первого врага и стоит 4 шага, так что её обходят.
throws-caltrops = { $piece } бросает колючки.
lure = Приманка
lure-ability-meaning = Шум на видимой клетке не дальше 6. Враги в 2 шагах от него или ближе к нему, чем к герою, идут туда, если не ранены и не обмануты дважды.
makes-a-noise = { $piece } шумит.
barricade = Баррикада
barricade-ability-meaning = Переносит мебель не дальше 2 на клетку не дальше 2. Она преграждает путь, пока её не сломают.
heaves-the-furniture = { $piece } ворочает мебель.
hurl = Бросок
hurl-meaning = Толчок сдвигает на две клетки.
momentum = Разгон
momentum-meaning = Толчку не нужен отдых.
scatter = Россыпь
scatter-meaning = Колючки покрывают три клетки в ряд.
barbs = Зазубрины
barbs-meaning = Колючки наносят 2 раны, и их можно бросить под врага.
echo = Эхо
echo-meaning = Приманка действует два раунда.
sleight = Ловкость
sleight-meaning = Приманка не тратит атаку.
crush = Сокрушение
crush-meaning = Мебель можно бросить во врага: 3 раны.
stakes = Колья
stakes-meaning = Баррикада ранит того, кто её ломает.
chain = Цепь
chain-meaning = Фигура, в которую влетела другая, отлетает дальше.
ram = Таран
ram-meaning = Толчок не тратит атаку.
quake = Сотрясение
quake-meaning = Толчок отбрасывает и всех прочих врагов рядом с толкающим.
trail = След
trail-meaning = Первый за раунд переход лучника оставляет колючки там, где начался.
lodestone = Магнит
lodestone-meaning = Брошенные колючки притягивают стоящего рядом врага.
heavy-bolts = Тяжёлые болты
bolt-meaning = Ранивший выстрел отбрасывает цель.
discord = Раздор
discord-meaning = Враги, сошедшиеся на шум, ранят друг друга.
thunder = Гром
noise-wounds-enemy = Шум ранит врага на своей клетке и отбрасывает соседних.
dazzle = Ослепление
dazzle-meaning = У врагов, идущих на шум не дальше 2, только 1 шаг.
shrapnel = Осколки
heaved-furniture-wounds-enemies-beside = Брошенная мебель ранит и отбрасывает врагов рядом.
haul = Грузчик
haul-meaning = Перенос мебели не тратит атаку.
anvil = Наковальня
wounding-blow-wounds-once-more = Ранивший удар ранит ещё раз, если за врагом нет места.
vertigo = Головокружение
vertigo-meaning = Враг, раненный у ямы, падает в неё.
maul = Кувалда
maul-meaning = Ранивший удар отбрасывает врага.
bulwark = Оплот
bulwark-meaning = Враг, чей удар не навредил, отлетает назад.
thorns = Тернии
thorns-meaning = Враг, чей удар ранил героя, получает рану.
spurs = Шпоры
spurs-meaning = Герой, чья атака убила врага, получает 3 шага.
bloodlust = Жажда крови
bloodlust-meaning = Герой, чей удар убил врага, может атаковать снова.
bone-dust = Костяная пыль
dust-meaning = Убитый враг оставляет колючки.
powder = Порох
powder-meaning = Убитый враг ранит врагов рядом.
reaper = Жнец
when-anything-but-attack-kills = Когда врага убивает не атака, самый израненный герой лечится на 1.
hamstring = Подсечка
enemy-that-was-attacked = У врага, атакованного или раненного в этом раунде, на 3 шага меньше, если он не бежит от огня.
banner = Знамя
banner-meaning = У героя, начавшего раунд рядом с другом, на 2 шага больше.
anchor = Якорь
hero-who-has-not-moved = Не двигавшийся герой в конце хода отбрасывает врагов рядом. У героев на 1 шаг меньше.
quicksilver = Ртуть
heroes-have-3-more-steps = У героев на 3 шага больше, но стоящий на месте получает рану.
pit = Яма
whoever-is-shoved = кого туда столкнули, тот пропал
spikes = Шипы
spikes-meaning = вход стоит 4 шага и 2 раны
straw = Солома
fire-beside-it-spreads-here = соседний огонь перекинется сюда в следующем раунде
fire = Огонь
fire-meaning = вход стоит 4 шага и 2 раны, и ещё 2 каждый раунд
they-wound-and-slow-only = ранят и замедляют только врагов
cause-slam = удара
cause-splinters = кольев
cause-pit = падения в яму
cause-spikes = шипов
cause-fire = огня
cause-caltrops = колючек
cause-relic = реликвии
cause-scene = случившегося
brute-meaning = Идёт прямо на ближайшего героя.
pack-meaning = Забегает, чтобы ударить со стороны, противоположной союзнику.
archer-meaning = Держит дистанцию и прямую видимость.
coward-meaning = Получив рану, бежит на простор.
guard-meaning = Сражается у своего поста, затем возвращается.
catcher-meaning = С ним нельзя сражаться. Ловит того, кто закончит ход рядом.
breaker-meaning = Проламывает двери и баррикады, если так короче.
ghost-meaning = Проплывает сквозь стены, скалу и опасности.
summoner-meaning = Держится поодаль и призывает других.
heedless-meaning = Бежит кратчайшим путём, что бы на нём ни было.
backstab-meaning = Ещё три кости, если рядом с целью стоит и друг.
sweep-meaning = Бьёт всех, до кого достаёт.
charge-meaning = Ещё одна кость за каждые две клетки разбега.
kindle-meaning = Солома, с которой он сошёл последней, загорается.
collapse-meaning = Клетка, с которой он сошёл последней, становится ямой, если есть обход.
pin-meaning = У героя, начавшего раунд не дальше 2 клеток от него, только 2 шага.
blink-meaning = Раненный атакой, переносится к самому дальнему союзнику.
pull-meaning = Каждый раунд притягивает на 2 клетки героев в своём ряду или столбце.
easy = Легко
normal = Обычно
hard = Трудно
name-and-meaning = { $name }: { $meaning }

## Actions: a name, a line of help, and a word for the bar of keys

no-key-note = нет клавиши
a-tap = Касание
no-button-note = нет кнопки
action-under-key = «{ $action }» в { $key }
in-the-settings-for = В настройках для «{ $action }»: { $cause }.
is-not-gamepads-button-such = «{ $text }» — не кнопка геймпада, такая как A, LB или Up
is-not-key-such = «{ $text }» — не клавиша, такая как R, Ctrl-S, F5 или @W
point-up = Курсор вверх
action-cursor-up-help = Навести на клетку. В быстрой миссии — сделать шаг.
point-left = Курсор влево
point-down = Курсор вниз
point-right = Курсор вправо
walk-or-attack-label = Идти или атаковать
action-choose-help = То же, что щелчок.
set-a-waypoint-label = Точка пути
action-waypoint-help = Поставить или убрать точку пути.
clear-waypoints = Убрать точки пути
action-clear-waypoints-help = Убрать точки пути; то же делает правый щелчок.
end-the-turn = Закончить ход
end-turn = Конец хода
action-end-turn-help = Закончить ход.
action-end-turn-key = конец хода
next-hero = Следующий герой
action-next-hero-help = Выбрать следующего героя.
action-next-hero-key = другой герой
previous-hero = Предыдущий герой
action-previous-hero-help = Выбрать предыдущего героя.
another-route = Другой путь
action-other-route-help = Показать другой, столь же короткий путь.
action-other-route-key = другой путь
undo-a-move = Отменить ход
action-undo-help = Отменить, вплоть до последнего броска или открытия.
action-undo-key = отмена
show-threats = Показать угрозы
threats = Угрозы
action-threats-help = Показать, сколько ран ждать на каждой доступной клетке.
action-threats-key = угрозы
show-a-good-move = Показать хороший ход
hint = Совет
action-hint-help = Показать ход, который сделал бы знаток.
use-the-ability = Применить умение
ability-button = Умение
action-ability-help = Нацелить умение героя. Щелчок применяет его.
action-ability-key = умение
shut-a-door = Закрыть дверь
shut = Закрыть
action-shut-door-help = Выбрать дверь. Щёлкните клетку, с которой её закрыть.
teleport = Телепорт
action-teleport-help = Телепортироваться, если герой умеет.
search-for-secrets = Искать тайники
search = Искать
action-find-secrets-help = Искать потайные двери и ловушки в трёх шагах. Тратит атаку.
explore = Разведка
action-explore-help = Идти до следующего открытия, пока враги спят.
walk-on-label = Идти дальше
walk-on = Дальше
action-walk-on-help = Пройти весь путь за несколько раундов, пока враги спят.
ping-a-tile = Отметить клетку
action-ping-help = Показать клетку под курсором остальным в комнате.
action-seats-help = Выбрать, кто играет за каждого героя и за подземелье, или пригласить друзей.
action-fast-help = Ускорить анимацию или снова замедлить.
undo-an-edit = Отменить правку
action-undo-edit-help = Отменить.
action-undo-edit-key = отмена
redo-an-edit = Вернуть правку
action-redo-edit-help = Вернуть.
action-save-help = Сохранить.
action-save-key = сохранить
action-save-as-help = Сохранить под новым именем.
action-open-help = Открыть поле. Файл можно и перетащить в окно.
pencil = Карандаш
action-pencil-help = Рисовать там, где ведёте.
line = Линия
action-line-help = Провести прямую линию.
rectangle = Блок
action-rectangle-help = Растянуть прямоугольник; с Shift — только рамку.
fill = Заливка
action-fill-help = Закрасить всю область одинаковых клеток.
pick = Пипетка
action-pick-help = Взять инструмент для того, по чему щёлкнете.
select = Выбор
action-select-help = Осмотреть или передвинуть объект или область.
erase = Ластик
action-erase-help = Убрать объекты, опасности и стены.
ground = Земля
action-ground-help = Полы, скала и опасности. Ещё раз — следующее.
action-doors-help = Двери, ключи, стены и лазы. Ещё раз — следующее.
things = Вещи
action-things-help = Выходы, трофеи и мебель. Ещё раз — следующее.
heroes = Герои
action-heroes-help = Виды героев. Ещё раз — следующий.
action-enemies-help = Виды врагов. Ещё раз — следующий.
select-all = Выбрать всё
action-select-all-help = Выбрать всё поле.
action-copy-help = Копировать, вырезать и вставить у курсора.
cut = Вырезать
paste = Вставить
action-delete-help = Убрать выбранное.
try-it = Прогон
action-try-it-help = Бот сыграет миссию на 100 зёрнах.
play-test = Тест
action-play-test-help = Сыграть из редактора и вернуться.
action-play-test-key = тест
distances-as-numbers = Расстояния числами
action-numbers-help = Показать расстояние от каждой клетки до ближайшего героя.
action-numbers-key = числа
distances-as-heat = Расстояния цветом
action-heat-help = Показать то же цветом.
action-heat-key = цвет
show-what-is-solid = Показать непроходимое
action-solids-help = На карте со своей графикой показать непроходимое.
all-shortest-routes = Все кратчайшие пути
action-all-routes-help = Показать все кратчайшие пути от клетки под курсором.
action-all-routes-key = все пути
watch-the-search = Смотреть поиск
action-search-help = Смотреть, как поиск расходится от героев и идёт обратно.
action-search-key = поиск
pause-a-replay = Пауза повтора
action-pause-help = Приостановить или продолжить.
action-pause-key = пауза
step-a-replay = Шаг повтора
action-step-help = Показать ещё один ход.
action-step-key = шаг
faster-replay = Повтор быстрее
action-faster-help = Удвоить скорость.
action-faster-key = быстрее
slower-replay = Повтор медленнее
action-slower-help = Уменьшить скорость вдвое.
action-slower-key = медленнее
rewind-a-replay = Перемотать повтор
action-rewind-help = Начать сначала.
action-rewind-key = с начала
pan-up = Вид вверх
action-pan-up-help = Сдвинуть вид; то же — средней кнопкой или двумя пальцами на тачпаде.
pan-left = Вид влево
pan-down = Вид вниз
pan-right = Вид вправо
zoom-in = Приблизить
action-zoom-in-help = Масштаб; то же — колесом или щипком.
zoom-out = Отдалить
show-the-whole-board = Показать всё поле
action-zoom-to-fit-help = Показать всё поле.
scroll-up = Листать вверх
action-scroll-up-help = Листать боковую панель.
scroll-down = Листать вниз
action-mute-help = Выключить звук.
action-full-screen-help = Развернуть на весь экран.
menu = Меню
action-menu-help = Открыть меню или выйти из повтора.
action-menu-key = меню
action-help-help = Показать эту справку.
action-help-key = справка
all-actions = Все действия
action-all-actions-help = Показать кнопку для каждого действия.

## Why a move is refused

unexplored = Не разведано
not-part-of-board = Не часть поля
solid-rock = Сплошная скала
furniture-can-be-crossed-but = Мебель можно пересечь, но не встать
that-tile-is-taken-label = Клетка занята
that-cannot-be-fought-label = С этим не сразиться
no-attack-left-this-turn-label = В этот ход атаки больше нет
no-free-tile-to-attack = Нет свободной клетки для атаки
no-room-to-stand = У этой двери негде встать
enemies-block-every-way-there = Враги перекрыли все пути туда
locked-it-takes-key = Заперто: нужен ключ «{ $key }»
shut-off-lever-moves = Закрыто: эту стену двигает рычаг
no-way-leads-there = Туда нет пути
a-pit = Яма
there-is-more-in-way = За один переход всё это не пересечь
only-floor-of-descent-has = Лестницы на выбор есть только на этаже Спуска
the-game-is-over = Игра окончена.
there-is-no-such-piece = Такой фигуры на поле нет.
it-is-other-sides-turn = Сейчас ход другой стороны.
route-starts-on-pieces-own = Путь начинается с клетки фигуры и содержит хотя бы один шаг.
there-is-no-way = Из { $from } в { $to } пути нет.
enemy-stands-in-way = На пути стоит враг.
that-tile-is-taken = Эта клетка занята.
not-enough-steps-left = Не хватает шагов.
no-attack-left-this-turn = В этот ход атаки больше нет.
that-cannot-be-fought = С этим не сразиться.
that-is-out-of-reach = Не достать.
no-teleport-left = Телепортов не осталось.
there-is-nowhere-to-land = Некуда переместиться.
nothing-to-undo-since-last = С последнего броска или открытия отменять нечего.
there-is-no-ability = Нет умения, которое можно применить.
that-ability-is-not-ready = Это умение ещё не восстановилось.
there-is-nobody-there = Там никого нет.
that-is-too-heavy = Слишком тяжело, не столкнуть.
that-takes-bare-floor = Для этого нужен голый пол.
there-is-no-furniture-within = В двух клетках нет мебели.
there-is-no-door-there = Там нет двери, которую можно закрыть.
nobody-can-be-called-up = Сейчас некого призвать.
only-weaker-ally-gives-up = Место уступает только более слабый союзник.
one-of-two-would-be = Один из двоих пострадал бы по пути.
no-more-weight-can-be = Больше поддержки не добавить.
