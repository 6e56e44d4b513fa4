"""One table of the join tree, laid out for sweeps."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from configurator.space.jointree.build import Node
from configurator.space.jointree.table import Table, match, rank
from configurator.space.relation import Ints, Mask

_WORD = 64
_WORDS = np.uint64
_ANY_OF = np.bitwise_or.reduce


class Cluster:
    """A table, its separator with its parent, and the variables that it owns.

    Each variable is owned by one cluster, where its domain is read. Its values are numbered there as bits:
    `first_bit[variable] + value`.
    """

    def __init__(self, table: Table, owned: Sequence[int], sizes: Sequence[int]) -> None:
        self.table = table
        self.all_rows: Ints = np.arange(len(table))
        self.children: list[int] = []
        # A key numbers a combination of the separator: a row agrees with the parent's rows of the same key.
        self.parent = -1
        self.keys: Ints = np.zeros(len(table), np.intp)
        self.parent_keys: Ints = self.all_rows[:0]
        self.key_count = 1

        self.columns = {variable: table.cells[table.scope.index(variable)] for variable in owned}
        self.first_bit: dict[int, int] = {}
        words: list[Ints] = []
        bit = 0
        for variable in owned:
            if sizes[variable] <= _WORD:
                if bit + sizes[variable] > _WORD * len(words):
                    bit = _WORD * len(words)
                    words.append(np.zeros(len(table), _WORDS))
                words[-1] |= np.uint64(1 << bit % _WORD) << self.columns[variable].astype(_WORDS)
                self.first_bit[variable] = bit
                bit += sizes[variable]
        self._words = words
        bit = _WORD * len(words)
        # Bit sets would grow with the square of a large domain, so such a variable is read from its column.
        self._large = [(variable, sizes[variable]) for variable in owned if sizes[variable] > _WORD]
        for variable, size in self._large:
            self.first_bit[variable] = bit
            bit += size
        self.fields = [
            (variable, bit, (1 << sizes[variable]) - 1) for variable, bit in self.first_bit.items()
        ]
        """Each variable with its first bit, and a mask as wide as its values."""

    def domain_bits(self, live: Ints) -> int:
        """The bits of the values that occur in these rows."""
        domain_bits = bit = 0
        only = live.item() if len(live) == 1 else None
        for word in self._words:
            domain_bits |= (int(_ANY_OF(word[live])) if only is None else word.item(only)) << bit
            bit += _WORD
        for variable, size in self._large:
            seen = np.zeros(size, np.bool_)
            seen[self.columns[variable].take(live)] = True
            domain_bits |= int.from_bytes(np.packbits(seen, bitorder="little").tobytes(), "little") << bit
            bit += size
        return domain_bits

    def without(self, live: Ints, banned: int) -> Ints:
        """Those of the rows that have none of the values whose bits are set."""
        for word in self._words:
            if part := banned & 0xFFFF_FFFF_FFFF_FFFF:
                live = live[(word.take(live) & part) == 0]
            banned >>= _WORD
            if not banned:
                return live
        for variable, size in self._large:
            if part := banned & ((1 << size) - 1):
                live = live[_unpack(~part, size).take(self.columns[variable].take(live))]
            banned >>= size
        return live


def set_bits(bits: int) -> Sequence[int]:
    """The positions of the bits that are set, ascending."""
    if bits >> _WORD:
        return _unpack(bits, bits.bit_length()).nonzero()[0].tolist()
    return _set_bits_of_word(bits)


@lru_cache(maxsize=4096)
def _set_bits_of_word(bits: int) -> tuple[int, ...]:
    return tuple(at for at in range(bits.bit_length()) if bits >> at & 1)


def _unpack(bits: int, count: int) -> Mask:
    packed = np.frombuffer(bits.to_bytes(count // 8 + 1, "little", signed=True), np.uint8)
    return np.unpackbits(packed, bitorder="little").view(np.bool_)


def lay_out(roots: list[Node], sizes: Sequence[int], first_hidden: int) -> list[Cluster]:
    """The clusters, parents first. A variable that is not hidden is owned by the smallest that has it."""
    nodes = [(root, -1) for root in roots]
    for index, (node, _) in enumerate(nodes):
        nodes += [(child, index) for child in node.children]
    clusters: dict[int, Cluster] = {}
    taken: set[int] = set()
    for index in sorted(range(len(nodes)), key=lambda index: len(nodes[index][0].table)):
        table = nodes[index][0].table
        owned = [variable for variable in table.scope if variable < first_hidden and variable not in taken]
        taken.update(owned)
        clusters[index] = Cluster(table, owned, sizes)
    for index, (node, parent) in enumerate(nodes):
        if parent >= 0:
            cluster = clusters[index]
            mine, theirs, span = match(node.table, clusters[parent].table, sizes)
            keys, cluster.key_count = rank(np.concatenate([mine, theirs]), span)
            cluster.keys, cluster.parent_keys = keys[: len(mine)], keys[len(mine) :]
            cluster.parent = parent
            # Siblings often join their parent on the same variables, and then a sweep reads it once.
            siblings = clusters[parent].children
            if siblings and np.array_equal(clusters[siblings[-1]].parent_keys, cluster.parent_keys):
                cluster.parent_keys = clusters[siblings[-1]].parent_keys
            clusters[parent].children.append(index)
    return [clusters[index] for index in range(len(nodes))]
