"""Short spellings, written out right after parsing, so that no other module needs to know them."""

from __future__ import annotations

import ast

IF_UNKNOWN = {"surely": False, "possibly": True}
"""`surely(c)` is `first(c, False)`, and `possibly(c)` is `first(c, True)`."""


def write_out(node: ast.AST) -> None:
    """Changes this one node in place. Give it a lookup before the call within that lookup."""
    match node:
        case ast.Attribute(value=ast.Call(args=[_, *_]) as call):
            # ratings(size, n1=1400) is ratings(size=size, n1=1400).
            keys = [ast.keyword(name.id, name) for name in call.args if isinstance(name, ast.Name)]
            if len(keys) == len(call.args):
                call.args, call.keywords = [], [*keys, *call.keywords]
        case ast.Call(func=ast.Name() as function, args=[_], keywords=[]) if function.id in IF_UNKNOWN:
            node.args.append(ast.Constant(IF_UNKNOWN[function.id]))
            function.id = "first"
