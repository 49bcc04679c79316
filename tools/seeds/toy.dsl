#NAME "Toy (En-Ru)"
#INDEX_LANGUAGE "English"
#CONTENTS_LANGUAGE "Russian"

{to }(re)mill
grind \(up\)
	[b]1.[/b] \[[t]mil[/t]\] [p]n[/p] {{a comment}}
	[m1]1) [p]тех.[/p] [trn]м[']е[/']льница, завод [com]([i]старый[/i])[/com][/trn][/m]
	[m2][*][ex][lang id=1033]paper ~[/lang] — бумажная фабрика[/ex][/*][/m]
	[m1]2) см. <<quern>>, [ref]grinder[/ref] [s]a.wav[/s][/m]
	@ ^~ wheel
	(за)крывать(ся)
	@
quern
	/kwɜːn/
