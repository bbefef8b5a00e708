"""Answers the requests of dev.thicket.bench.support.ReferenceProcess with Python's ast module."""

import ast
import gc
import io
import itertools
import platform
import sys
import time
import tokenize
import warnings

KINDS = (
    (ast.stmt, "STATEMENT"),
    (ast.Call, "CALL"),
    ((ast.BinOp, ast.BoolOp, ast.Compare), "BINARY"),
)

kept = []


def spans(data):
    lines = [0, *itertools.accumulate(map(len, data.splitlines(keepends=True)))]
    for node in ast.walk(ast.parse(data.decode())):
        for classes, kind in KINDS:
            if isinstance(node, classes):
                start = lines[node.lineno - 1] + node.col_offset
                end = lines[node.end_lineno - 1] + node.end_col_offset
                yield f"{kind} {start} {end}\n"


def answer(request, data):
    if request == "version":
        return "ast.parse of Python " + platform.python_version()
    if request == "keep":
        kept.append(data.decode())
        return ""
    if request in ("time", "visit"):
        began = time.perf_counter()
        for text in kept:
            tree = ast.parse(text)
            if request == "visit":
                for _ in ast.walk(tree):
                    pass
            del tree
        return str(time.perf_counter() - began)
    if request == "read":
        ast.parse(data)
        return data.decode(tokenize.detect_encoding(io.BytesIO(data).readline)[0])
    if request == "spans":
        return "".join(spans(data))
    ast.parse(data.decode())
    return ""


def main():
    gc.disable()  # Trees have no cycles, and looking for some would slow ast.parse down.
    warnings.simplefilter("ignore")
    for header in sys.stdin.buffer:
        request, length = header.decode().split()
        data = sys.stdin.buffer.read(int(length))
        try:
            status, reply = b"ok", answer(request, data).encode()
        except (SyntaxError, ValueError) as error:
            status, reply = b"error", str(getattr(error, "msg", error)).encode()
        sys.stdout.buffer.write(b"%s %d\n%s" % (status, len(reply), reply))
        sys.stdout.buffer.flush()


main()
