"""`hypermis generate`: write a member of a seeded family."""

import inspect

import click

from hypermis.formats import FORMATS, write
from hypermis.formats.text.archives import suffixes
from hypermis_verify.cli.exits import Exit
from hypermis_verify.cli.paths import check_paths

_FAMILIES = ("uniform", "mixed", "linear", "matching", "sunflower", "path", "complete")


@click.command("generate")
@click.argument("family", type=click.Choice(_FAMILIES), metavar="FAMILY")
@click.option("-n", "--vertices", "n", type=int, metavar="N", help="The number of vertices.")
@click.option("-m", "--edges", "m", type=int, metavar="M", help="The number of edges.")
@click.option("-d", "--dimension", "d", type=int, metavar="D", help="The size of an edge.")
@click.option("--smallest", type=int, metavar="K", help="mixed: the smallest size.  [default: 2]")
@click.option("--core", type=int, metavar="K", help="sunflower: the shared part.  [default: 1]")
@click.option("--overlap", type=int, metavar="K", help="path: the shared part.  [default: 1]")
@click.option("--seed", type=int, default=0, show_default=True, help="For the random families.")
@click.option("-o", "--output", default="-", metavar="OUT", help="Write to this file.")
@click.option(
    "--format",
    type=click.Choice(FORMATS, case_sensitive=False),
    metavar="FORMAT",
    help=f"One of {', '.join(FORMATS)}. By default the extension of OUT decides, or else hs.",
)
def command(family: str, seed: int, output: str, format: str | None, **sizes: int | None) -> Exit:
    """Write a hypergraph from a seeded family.

    \b
      uniform    -n -m -d               random edges of d vertices
      mixed      -n -m -d [--smallest]  random edges of each size up to d
      linear     -n -m -d               random edges that share at most one vertex
      matching   -m [-d]                disjoint edges
      sunflower  -m -d [--core]         edges that share a core and nothing else
      path       -m [-d] [--overlap]    edges that each overlap the next
      complete   -n [-d]                every set of d vertices

    The vertices are 1..n (0..n-1 in the adjacency formats) and the edges are distinct.
    Where -d is optional it is 2.

    \b
    Example:
      hypermis generate uniform -n 1000 -m 5000 -d 3 --seed 7 -o random.hs.gz
    """
    from hypermis import families

    generator = getattr(families, family)
    parameters = inspect.signature(generator).parameters
    given = {name: value for name, value in sizes.items() if value is not None}
    if unused := [name for name in given if name not in parameters]:
        raise click.UsageError(f"{family} does not take {_flags(unused)}")
    required = [name for name, each in parameters.items() if each.default is each.empty]
    if missing := [name for name in required if name not in given]:
        raise click.UsageError(f"{family} needs {_flags(missing)}")
    check_paths({}, {"the hypergraph": output})
    if "seed" in parameters:
        given["seed"] = seed
    format = format or (None if suffixes(output)[0] else "hs")
    write(generator(**given), output, format, renumber=True)
    return Exit.PASSED


def _flags(names: list[str]) -> str:
    return " and ".join(f"-{name}" if len(name) == 1 else f"--{name}" for name in names)
