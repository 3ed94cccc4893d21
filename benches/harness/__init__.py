"""The benchmark harness: it times our command line beside other programs, and compares the answers.

A *problem* is a system and what to compute of it. A *peer* is a program that can be given a problem, in one or more
*modes*. A *rival* is one column of a table: the best mode of some peers, or our own program on a variant of the
problem. A *suite* lists problems and rivals. docs/performance/README.md has the method, and shows how to add a suite.
"""
