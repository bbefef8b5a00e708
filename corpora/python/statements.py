"""Uses the corners of Python's statements and lines."""

import os.path as paths, sys
from . import sibling
from ...package.module import (first as one, second,)
from math import *

limit: int = 1_000; ratio = 0x_FF / 1.e-3 + 2j;
first, *others = [a, (b.c, d[0])] = pairs = sorted(items, key=lambda item, /, *, n=1: -item[n])
limit //= 2
del pairs[1:2, ::3], (others, [first])
größe = 1 + \
    2 ** -limit * 3


@registry["name"].add(order=1)
class Shape(Base, *mixins, metaclass=Meta, **options):
    def area(self, scale: float = 1, /, *sizes: *Sizes, unit, **rest: str) -> float:
        global limit
        if not sizes or scale < 0 <= limit and unit is not None:
            raise ValueError(unit) from None
        elif (count := len(sizes)) not in (1, 2): return

    # A comment's indentation does not count.
        else:
            assert count, b"no" rb'\d'
        return scale if unit else 0, *sizes

    async def drain(self):
        async with lock, open(name) as (source, *_):
            async for line in source:
                total += await line.size() ** 2
        with (open(a) as x, lock,): pass
        with (a, b) as both, (c): pass
        value = yield {key: [n async for n in values if n if n % 2] for key, values in table}
        yield from (n for n in {*a, b} | {**c, 1: 2}.keys())


while limit:
	try:
		continue
	except (KeyError, OSError) as error:
		break
	except:
		...
	else:
		print(sum(n @ n for n in range(3)), *a, sep="", *b, **c)
	finally:
		pass
else:
    try: pass
    except* Exception: pass

print(f"{limit + 1=} {{and}} {paths.join('a', 'b')!r:>{limit * 2}} \N{EM DASH}" 'plain', rf'\{limit:#x}')
print(f'''it's {table[1:2] != {"a": (lambda: 0)()}}
over {limit:=5} lines''', """a "quoted" \""" text""")
