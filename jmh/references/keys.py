"""Times tree-sitter's incremental parse of typed keys, for TypingBenchmark.

Usage: keys.py FOLDER LANGUAGE. The folder has the shared libraries libtree-sitter.so and
libtree-sitter-LANGUAGE.so. A request is a line with the length of a text, the offset at which to
type, and the length of what to type, all in bytes of UTF-8; then come those two texts. The reply is
a line with the nanoseconds that each key took to edit the tree and to parse again.
"""

import ctypes
import sys
import time


class Edit(ctypes.Structure):
    """Three offsets (start, old end, new end), and then the row and column of each."""

    _fields_ = [("numbers", ctypes.c_uint32 * 9)]


def load(folder, language):
    pointer = ctypes.c_void_p
    library = ctypes.CDLL(f"{folder}/libtree-sitter.so")
    grammar = ctypes.CDLL(f"{folder}/libtree-sitter-{language}.so")[f"tree_sitter_{language}"]
    grammar.restype = pointer
    library.ts_parser_new.restype = pointer
    library.ts_parser_set_language.argtypes = [pointer, pointer]
    library.ts_parser_set_language.restype = ctypes.c_bool
    library.ts_parser_parse_string.argtypes = [pointer, pointer, ctypes.c_char_p, ctypes.c_uint32]
    library.ts_parser_parse_string.restype = pointer
    library.ts_tree_edit.argtypes = [pointer, ctypes.POINTER(Edit)]
    library.ts_tree_delete.argtypes = [pointer]
    parser = library.ts_parser_new()
    if not library.ts_parser_set_language(parser, grammar()):
        sys.exit(f"this tree-sitter cannot load the grammar for {language}")
    return library, parser


def point(text, offset):
    return text.count(b"\n", 0, offset), offset - text.rfind(b"\n", 0, offset) - 1


def type_keys(library, parser, text, offset, typed):
    tree = library.ts_parser_parse_string(parser, None, text, len(text))
    for character in typed.decode():
        key = character.encode()
        end = offset + len(key)
        text = text[:offset] + key + text[offset:]
        start = point(text, offset)
        edit = Edit((offset, offset, end, *start, *start, *point(text, end)))
        began = time.perf_counter_ns()
        library.ts_tree_edit(tree, edit)
        edited = library.ts_parser_parse_string(parser, tree, text, len(text))
        yield time.perf_counter_ns() - began
        library.ts_tree_delete(tree)
        tree, offset = edited, end
    library.ts_tree_delete(tree)


def main():
    library, parser = load(*sys.argv[1:])
    requests = sys.stdin.buffer
    for line in iter(requests.readline, b""):
        length, offset, typed = map(int, line.split())
        text = requests.read(length)
        print(*type_keys(library, parser, text, offset, requests.read(typed)), flush=True)


main()
