### Simplified Chinese, model-translated. Keep to the terms in ../terms.md.

## Kinds of piece

kind-knight = 骑士
kind-knight-about = 身披重甲。守门口就靠他。
kind-ranger = 游侠
kind-ranger-about = 沿视线射击五格远，可越过同伴。
kind-rogue = 盗贼
kind-rogue-about = 身手敏捷。若有同伴也在目标旁边，多掷三颗骰子。
kind-barbarian = 蛮族
kind-barbarian-about = 缓慢而强壮。每次挥击都打中范围内的所有敌人。
kind-mouse = 老鼠
kind-mouse-about = 不能战斗。能钻鼠洞，可传送一次。
kind-goblin = 哥布林
kind-goblin-about = 直冲你而来。
kind-orc = 兽人
kind-orc-about = 行动迟缓、下手很重的蛮汉。
kind-wolf = 狼
kind-wolf-about = 速度快。会绕到另一侧撕咬。
kind-archer = 骷髅弓手
kind-archer-about = 保持距离。需要视线。
kind-kobold = 狗头人
kind-kobold-about = 受伤前很勇，受伤后就跑。
kind-sentinel = 哨兵
kind-sentinel-about = 与岗位六步内的任何人战斗，然后返回。
kind-ogre = 食人魔
kind-ogre-about = 它的大棒会打中范围内的所有英雄。
kind-cat = 猫
kind-cat-about = 无法与之战斗。会抓住回合结束时在它旁边的人。
kind-scholar = 学者
kind-scholar-about = 不能战斗，也从不着急。
kind-troll = 巨魔
kind-troll-about = 只要路更近，就会砸穿门和路障。
kind-wraith = 怨灵
kind-wraith-about = 能飘过墙、岩石和险地。
kind-necromancer = 死灵法师
kind-necromancer-about = 只要这回合没人攻击过它，就会召唤亡者。
kind-skeleton = 骷髅
kind-skeleton-about = 一碰就碎，但总是源源不断。
kind-rat = 巨鼠
kind-rat-about = 走最短的路，不管路上有什么。深坑也不例外。
kind-king = 空心王
kind-king-about = 太重，推不动。他的剑会砍中范围内的所有英雄。

## The campaign

campaign-title = 任务
campaign-opening = 一切始于一顿晚餐。一位骑士在进山前的最后一家客栈投宿，却发现厨子站在桌上，地窖里全是哥布林。它们不是为麦酒来的。有人告诉了它们该往哪里挖。
campaign-ending =
    古冢安静了。学者在王座下的石头上找到了国王的名字，让人把它刻在门楣上，凡是路过的人都会读到。从那以后，再没有什么东西在那里挖掘。

    镇子找回了印章，客栈铺上了新地板。晚餐凉了，还迟了四天，可谁也没剩下一点渣。

## Mission: First Steps

first-steps-act = 边境
first-steps-title = 初出茅庐
first-steps-briefing = 哥布林挖进了客栈的地窖，把地板弄得到处是洞。谁能把它们塞回洞里，店主就请那位骑士吃一顿热饭。
first-steps-line-1 = 哥布林洞里有个兽人。是有人派它们来的。
first-steps-hint-1 = { "{Point at}" }一格可看到路线，{ "{click}" }它就会走过去。红色的格超出了本回合的步数。站到让洞位于哥布林身后的位置。
first-steps-hint-2 = 按 { "{key:ability}" }，再{ "{click}" }哥布林，把它推开一格。撞墙会受伤，掉进洞里就完了。
first-steps-hint-3 = 每回合你有自己的步数，以及一次攻击或推撞。按 { "{key:end-turn}" } 结束回合。
first-steps-hint-4 = { "{Click}" }门后紧挨着的迷雾即可开门。行走会在红格前停下。没有敌人醒着时，按 { "{key:walk-on}" } 可走完剩下的路。
first-steps-hint-5 = { "{Point at}" }哥布林可看到它可能去哪里，{ "{click}" }它即可攻击。推撞之后需要休息一轮。
first-steps-hint-6 = 按 { "{key:threats}" } 查看可到达的每一格的危险，按 { "{key:undo}" } 撤销一步。走过宝箱或药水即可使用。

## Mission: The Gaol

the-gaol-title = 监牢
the-gaol-briefing = 狱卒把从囚犯身上搜来的东西锁在一间屋里，钥匙挂在腰带上。他坐在南边的卫兵室。用剑对付他的哨兵很费劲，但它们听到声响就会来查看，而地上到处是地牢坑。
name-gaoler = 狱卒
the-gaol-line-1 = 狱卒用陪葬的金子付给哥布林。我们看看是谁的墓。
the-gaol-line-2 = 想要钥匙？来拿啊。
the-gaol-line-3 = 没有头像的金币。它们出自一位国王的古冢。
the-gaol-hint-1 = 按 { "{key:next-hero}" } 选盗贼，再按 { "{key:ability}" }，然后{ "{click}" }洞旁的一格。离声响比离你更近的敌人会跑过去，正好让骑士推撞。
the-gaol-hint-2 = 攻击身旁还有同伴的敌人可多一颗骰子；盗贼多三颗。

## Mission: Hold the Door

hold-the-door-title = 守住大门
hold-the-door-briefing = 战团已冲进城门，援军还要九轮才到。口令在游侠手里，她必须活下来。退到礼拜堂去，敌人在那里只能一个一个进来。但最强的会挤到前面，其余的在后面助阵，而且还有一扇侧门。
hold-the-door-line-1 = 它们要的不是镇子，而是古冢的口令。
hold-the-door-line-2 = 路上传来号角声。再撑一轮！
hold-the-door-hint-1 = 退到礼拜堂。游侠可以撒铁蒺藜代替射击：按 { "{key:ability}" }，再{ "{click}" }敌人必经的一格。
hold-the-door-hint-2 = 任何英雄都可以关门代替攻击：按 { "{key:shut-door}" }，再{ "{click}" }门旁的一格。敌人只好把门砸开。
hold-the-door-hint-3 = 敌人身上的数字是同伴给它下一击加的骰子。推撞它或走开，这些骰子就没了。

## Mission: Stop, Thief!

stop-thief-title = 站住，小偷！
stop-thief-briefing = 一个狗头人偷走了镇上的印章，他的渡船十三轮后开走。他已经在跑了，而集市是一个大圈。从两边包抄他，或停在拉杆上，在他的路上落下一面墙。
stop-thief-line-1 = 食人魔说要印章，那就给他印章。
stop-thief-countdown-1 = 渡船开走
stop-thief-line-2 = 那是我的船。小心台阶！
stop-thief-line-3 = 是仿品。真的已经被他先送走了。

## Mission: The Long Run

the-long-run-title = 长途奔逃
the-long-run-briefing = 你惊醒了整个巢穴。敌人太多打不过，快往楼梯跑；每轮的步数靠掷骰决定。前方的水闸是条近路，闸门正在落下。要是没赶上，远路上有根拉杆，能在你身后落下一面墙。
the-long-run-line-1 = 我看过它们的地图，通向要塞。快跑！
the-long-run-countdown-1 = 水闸落下
the-long-run-line-2 = 水闸轰然落下。

## Mission: The Archers' Gallery

archers-gallery-title = 弓手长廊
archers-gallery-briefing = 这里人人都能朝八个方向移动，但不能切过墙角。死去的弓手把守着长廊，看不见的东西他们射不到。从一根柱子跑到下一根，或弄出声响把他们引出来。尽头的拉杆能打开墓室，他们的队长就在里面。
archers-gallery-line-1 = 拿弓的死人。这是谁教给食人魔的？
archers-gallery-line-2 = 他们的纹章是一顶空心王冠。

## Mission: Cat and Mouse

cat-and-mouse-title = 猫鼠游戏
cat-and-mouse-briefing = 吃掉所有奶酪。猫和你一样快，总走最短的路，你走完一步若停在它旁边就会被抓住。侧墙上的洞猫钻不过去；走投无路时，你还能传送一次。当心死胡同。
cat-and-mouse-line-1 = 大个子们都去打仗了。奶酪总得有人照看。
cat-and-mouse-hint-1 = { "{Click}" }一格跑过去，或用方向键。你走一步，猫就走一步。按 { "{key:end-turn}" } 等待，按 { "{key:teleport}" } 传送（仅一次）。

## Mission: Wolf Yard

wolf-yard-title = 狼院
wolf-yard-briefing = 狼舍开着。背后有另一头狼时，狼咬得更狠，它们很清楚这一点。背靠着墙，或故意让蛮族被包围。养狼人会射箭，而只有游侠认得回家的路，她必须活下来。
wolf-yard-line-1 = 过了狼舍就是要塞。跟紧点。

## Mission: The Ogre's Keep

ogres-keep-title = 食人魔要塞
ogres-keep-briefing = 派出它们的食人魔把自家正门砌死了。西边的狼舍有一条上锁的路，东边的卫兵室有一道铁闸；走通一条就行。还是说，那面墙并不像看上去那么结实？他太重，推不动，大棒会打中身旁的所有人。
ogres-keep-line-1 = 解决一个食人魔，然后吃晚饭。
ogres-keep-line-2 = 北墙那边有风透过来。该有人去搜查一下。
ogres-keep-line-3 = 我只是送印章的。他已经醒了。

## Mission: The Ledge

the-ledge-act = 古冢
the-ledge-opening = 食人魔死了，镇上的印章却不在他的要塞里。他只是把它送到了山中的古冢，印章在那里打开了一扇封闭三百年的门。那里躺着一位没人记得名字的国王。他要让人来问他的名字。
the-ledge-title = 崖道
the-ledge-briefing = 通往古冢的路沿着深渊边缘，分成两条崖道。守卫比你强壮得多，但同样不会飞。站到让悬崖位于他们身后的位置。一把铁蒺藜就能让整队敌人改走另一条崖道。
the-ledge-line-1 = 原来食人魔还有主子。但愿他的路都这么窄。
the-ledge-hint-1 = 点击之前先用推撞或铁蒺藜瞄一瞄：预测会显示后果。

## Mission: The Scholar

the-scholar-title = 学者
the-scholar-briefing = 只有学者读得懂古冢上的封印，而他连剑都举不起来。护送他穿过峡谷到达楼梯。狼会扑向够得着的最弱者，别让他落入其中：把狼引开，或拖慢它们。不要逗留：狼群的老首领正循迹追来。
the-scholar-kind-old-wolf = 老灰嘴
the-scholar-kind-old-wolf-about = 狼群的首领。没有谁跑得过她。
the-scholar-words-1 = 把学者和护卫带到楼梯
the-scholar-line-1 = 封印是一把锁，造它是为了把什么东西关在里面。
the-scholar-line-2 = 我原以为狼会少一些。
the-scholar-countdown-1 = 狼群首领到来
the-scholar-line-3 = 那嚎声可不是狼崽。快跑，老头！
the-scholar-line-4 = 我的药酒！那是最后一点了，可千万别让它们靠近。

## Mission: Too Many Doors

too-many-doors-title = 门太多了
too-many-doors-briefing = 今晚你们住在荒原上唯一的房子里，而它有六扇门。把门关上，再搬家具顶住。没有别的入口时谁都会砸门；巨魔为了少走几步就会砸，怨灵则根本不需要门。游侠必须活到天亮。
too-many-doors-line-1 = 学者说，国王先送来梦，然后才是别的。
too-many-doors-hint-1 = 蛮族能把两格内的家具搬到某一格：按 { "{key:ability}" }，再{ "{click}" }该格。被砸坏前它会一直挡路。

## Mission: The Granary

the-granary-title = 粮仓
the-granary-briefing = 劫掠者点着了粮仓，税粮还在里面。火每轮都会烧到旁边的稻草，人人都会尽量绕开。趁近路还通，取回三只宝箱。可以把劫掠者推进火里，或推下谷槽。
the-granary-line-1 = 他在烧过冬的粮食。他是想一个活人都不留。

## Mission: Thin Walls

thin-walls-title = 薄墙
thin-walls-briefing = 地下墓穴里尽是拐角和门洞，怨灵却毫不在意。它们速度快，直接穿墙而来，所以要按直线距离估算危险。它们不能停在岩石里，也和别的敌人一样可以被推撞。
thin-walls-line-1 = 这是他的宫廷。他们早就不走门了。

## Mission: Rat Run

rat-run-title = 鼠潮
rat-run-briefing = 古冢里的每只巨鼠都闻到了你们，足有几百只。巨鼠只走最短的路，从不看脚下。站到让最短路线经过井口的位置，想让它们去哪儿就在哪儿弄出声响。它们的母亲更精明，得推下去才行。没有盗贼就全完了。
rat-run-kind-brood-mother = 鼠母
rat-run-kind-brood-mother-about = 老得知道看路，大得能挤到前头。
rat-run-line-1 = 连老鼠都在逃。我们一定快到了。
rat-run-hint-1 = { "{Point at}" }巨鼠可看到它掉下去的几率。在井口诱敌，会引来所有离井比离你更近的巨鼠。

## Mission: The Bone Caller

the-bone-caller-title = 唤骨者
the-bone-caller-briefing = 刀剑伤不了死灵法师，但任何攻击或射击都能打断他一回合的召唤。必须推撞他：撞到墙上，最好是推进墓穴。他会随意打开圣所的一道闸门、落下另一道，不过拉杆也能做到。声响能把他从角落里引出来。
the-bone-caller-kind-bone-caller = 唤骨者
the-bone-caller-kind-bone-caller-about = 攻击伤不了他：要推撞。只要这回合没人攻击过他，他就会召唤亡者。
the-bone-caller-line-1 = 我唤醒了他，他却不让我睡。
the-bone-caller-line-2 = 不是那边。
the-bone-caller-line-3 = 那边也不行。
the-bone-caller-line-4 = 一圈又一圈，和我们一样。
the-bone-caller-line-5 = 谢谢你。

## Mission: The Hollow King

the-hollow-king-title = 空心王
the-hollow-king-briefing = 他死过一次，刀剑砍不动他的铠甲。但他总走最短的路来找你，从不看脚下，那就引他踩过自己大厅里的尖刺。铠甲里面的东西必须靠推撞。只有那之后剩下的，才能砍倒。
the-hollow-king-kind-armoured-king-about = 攻击伤不了他，也推不动他。他走最短的路，哪怕踩过尖刺。
the-hollow-king-kind-bare-king = 无盔之王
the-hollow-king-kind-bare-king-about = 攻击伤不了他：要推撞。只要这回合没人攻击过他，他就会召唤卫兵。
the-hollow-king-kind-shade = 国王的幽影
the-hollow-king-kind-shade-about = 他仅剩的部分。墙对它不算什么，钢铁却不然。
the-hollow-king-line-1 = 我只求被人记住。
the-hollow-king-line-2 = 卫兵！关上北廊，打开南廊！
the-hollow-king-line-3 = 让所有闸门都落下吧。我一道也用不着。
the-hollow-king-line-4 = 会有人记住你的。现在，说说那顿晚饭吧。

## The Descent, and random dungeons

place-the-kennels = 狼舍
place-the-stores = 仓库
place-the-chasms = 裂谷
place-the-garrison = 兵营
place-the-hollow-court = 空心王庭
boss-pack-mother = 狼母
boss-pack-mother-about = 她每冲两格，撕咬就多一颗骰子。别给她助跑的空间。
boss-miller = 磨坊主
boss-miller-about = 他最后离开的稻草会着火。由你来决定他走哪里。
boss-delver = 掘地者
boss-delver-about = 它最后离开的格会塌陷，那个坑对它的同伴也一样深。
boss-castellan = 城守
boss-castellan-about = 一轮开始时在他 2 格内的英雄只有 2 步。
boss-lich = 巫妖
boss-lich-about = 被攻击伤到时，移到最远的同伴身边。没人打扰时会继续召唤。
boss-throned-king-about = 他每轮把同行或同列的英雄拉近 2 格，不管有没有尖刺。
boss-kings-shade-about = 国王剩下的部分。没有墙挡得住它。
task-break-out = 突围到楼梯。
task-hold = 顶住一波波的敌人。
task-escort = 把学者活着带到楼梯。
task-chase = 抓住掌握下行之路的小偷。
task-fire = 赶在火之前跑到楼梯。
thief-countdown = 小偷逃走
kennel-warning = 狼舍的门撑不了多久了。
dungeon-clear = 没人绘制过这些厅堂的地图。肃清它们。
dungeon-exit = 楼梯在一扇上锁的门后。找到钥匙，离开这里。
dungeon-collect = 这下面的每只宝箱都是你的，只要你够得着。
dungeon-chief = 它们的头目把自己锁了起来。找到钥匙，再找到他。
run-won = 获胜
run-lost = 失败
level-easy = 简单
level-normal = 普通
level-hard = 困难

## Names of keys that open doors

lock-brass = 黄铜
lock-blue = 蓝色
lock-red = 红色
lock-green = 绿色
lock-silver = 银
lock-copper = 红铜
lock-iron = 铁
lock-gold = 金
lock-bronze = 青铜
lock-bone = 骨
lock-rusty = 生锈

## Scenery

setting-keep = 要塞
setting-yard = 月下庭院
setting-barn = 谷仓
setting-cave = 洞穴
setting-crypt = 墓室
setting-hall = 王座厅
setting-town = 集镇
setting-pass = 山口
landmark-belfry = 钟楼
landmark-cauldron = 大锅
landmark-dovecote = 鸽舍
landmark-fountain = 喷泉
landmark-gibbet = 绞架
landmark-great-mushroom = 巨型蘑菇
landmark-great-skull = 巨型头骨
landmark-moon-tree = 月树
landmark-mourner = 哀悼者
landmark-standing-stones = 立石
landmark-stone-archer = 石弓手
landmark-throne = 王座
landmark-totem = 图腾
landmark-tun = 大酒桶
landmark-waterfall = 瀑布
landmark-well = 水井
landmark-windmill = 风车

## Parts of a scene, in the editor

moment-round = 一轮开始
moment-enters = 进入某厅室
moment-takes = 使用某物品
moment-falls = 某棋子倒下
moment-steps-on = 进入某些格
moment-door-opens = 某扇门打开
moment-health-of = 生命下降
moment-won = 任务获胜
moment-lost = 任务失败
scene-word-below = 低于
condition-flag = 某标记已设置
condition-no-flag = 某标记未设置
condition-carries = 队伍携带
condition-lacks = 队伍没有
condition-piece = 触发者是
effect-set = 设置标记
effect-clear = 清除标记
effect-give = 给予队伍
effect-take = 从队伍取走
effect-wound = 造成伤害
effect-heal = 治疗
effect-move = 移动
effect-knock = 击退
effect-steps = 设定剩余步数
effect-rally = 返还攻击
effect-strew = 撒铁蒺藜
effect-reveal = 揭示厅室
effect-change = 改变一格
scene-word-by = 数值
scene-word-to = 至
scene-word-from = 来自

## Words of the mission format, as the editor lists them

cue-word-move = 移动
cue-word-end-turn = 结束回合
cue-word-door = 门
cue-word-attack = 攻击
cue-word-take = 拾取
cue-word-shut = 关门
ability-word-shove = 推撞
ability-word-caltrops = 铁蒺藜
ability-word-lure = 诱敌
ability-word-barricade = 路障
behaviour-word-brute = 蛮干
behaviour-word-pack = 群猎
behaviour-word-archer = 弓手
behaviour-word-coward = 胆小
behaviour-word-guard = 守卫
behaviour-word-catcher = 捕捉
behaviour-word-breaker = 破障
behaviour-word-ghost = 幽灵
behaviour-word-summoner = 召唤师
behaviour-word-heedless = 莽撞
talent-word-backstab = 背刺
talent-word-sweep = 横扫
talent-word-charge = 冲锋
talent-word-kindle = 引燃
talent-word-collapse = 塌陷
talent-word-pin = 压制
talent-word-blink = 闪现
talent-word-pull = 牵引
side-word-heroes = 英雄
side-word-enemies = 敌人
ground-word-floor = 地板
ground-word-pit = 深坑
ground-word-spikes = 尖刺
ground-word-straw = 稻草
ground-word-fire = 火
strategy-word-idle = 不行动
strategy-word-rush = 猛冲
strategy-word-wall-in = 龟缩
strategy-word-run-and-shoot = 边跑边射
strategy-word-lure-and-shoot = 诱敌射击
strategy-word-keep-away = 保持距离
strategy-wall-in = 龟缩
strategy-run-and-shoot = 边跑边射
strategy-lure-and-shoot = 诱敌射击
strategy-keep-away = 保持距离

## Keys of the keyboard, and directions of a gamepad

keyboard-ctrl = Ctrl
keyboard-shift = Shift
keyboard-space = 空格
keyboard-enter = 回车
keyboard-tab = Tab
keyboard-backspace = 退格
keyboard-delete = Delete
keyboard-insert = Insert
keyboard-home = Home
keyboard-end = End
keyboard-pageup = PageUp
keyboard-pagedown = PageDown
keyboard-esc = Esc
keyboard-up = 上
keyboard-left = 左
keyboard-down = 下
keyboard-right = 右

## What an error calls something that has no path

subject-the-link = 链接
subject-the-files = 文件
subject-the-download = 下载
subject-the-mission = 任务
subject-its-mission = 其任务
subject-the-missions-art = 任务的美术
subject-this-browsers-storage = 此浏览器的存储
