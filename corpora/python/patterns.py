match = case = _ = 1
match[case]: int = match(case).match
match -case
match * case, _

match (command):
    case 0 | -1.5 | 2 + 3j | "a" "b" | None | Color.RED:
        pass
    case [first, *_] | (first, *_) if first > 0:
        pass
    case () | [] | (match):
        case = match
    case {"kind": Point(0, y=[_, case] as row), Key.SIZE: _, **others}:
        pass
    case head, *tail:
        match [head], *tail:
            case shapes.Circle(): pass
    case _:
        pass

match -case:
    case _,: pass
