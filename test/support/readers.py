"""Prints what rdflib reads in each file that standard input names, as JSON. Null is a refusal."""
import json
import logging
import sys

import rdflib

logging.disable(logging.CRITICAL)


def word(term):
    if isinstance(term, rdflib.Literal) and term.datatype == rdflib.XSD.string:
        return repr(rdflib.Literal(str(term)))
    return "_" if isinstance(term, rdflib.BNode) else repr(term)


def read(path):
    graph = rdflib.ConjunctiveGraph()
    try:
        graph.parse(path, format="trig" if path.endswith(".trig") else "turtle", publicID="http://base.example/a/b")
    except Exception:
        return None
    quads = ((s, p, o, context.identifier) for s, p, o, context in graph.quads())
    return sorted(" ".join(word(term) for term in quad) for quad in quads)


print(json.dumps([read(path) for path in json.load(sys.stdin)]))
