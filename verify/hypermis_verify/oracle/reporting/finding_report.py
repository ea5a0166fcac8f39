"""What a report says of one finding: the evidence, the advice, and where its files are."""

import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from hypermis.hypergraph.labels import sorted_labels
from hypermis_verify.oracle.cases.case import Case
from hypermis_verify.oracle.judge import Failure
from hypermis_verify.oracle.options import SHRINK_TIME
from hypermis_verify.oracle.reporting import corpus
from hypermis_verify.oracle.reporting.wording import Wording, block
from hypermis_verify.oracle.settings import Settings
from hypermis_verify.oracle.shrinking.finding import Finding
from hypermis_verify.oracle.shrinking.shrinker import RUNS_IF_INTERMITTENT

_OPTIONS_OF_THE_PLAN = (
    *("instances", "only_instances", "corpus", "reach", "repeat", "duration", "keep_going"),
    *("budget", "junit", "instances_format", "vertices", "columns", "neighbourhoods"),
)


@dataclass(frozen=True)
class FindingReport:
    """`number` counts the findings from 1. `ordinary` is how the ordinary instance failed.

    `is_ruled_out` says that the fault did not come again without the input that it needs, and
    `advice` holds the hints that rest on the whole campaign. `left_out` has the options that keep
    further shrinking away from the input of the other findings.
    """

    finding: Finding
    number: int
    settings: Settings
    wording: Wording
    ordinary: tuple[Case, Failure] | None
    is_ruled_out: bool
    advice: list[str]
    left_out: dict[str, int | bool]

    @property
    def saved(self) -> str | None:
        return self.settings.save and corpus.numbered(self.settings.save, self.number)

    @property
    def instance(self) -> str:
        """The very text on which the solver failed."""
        return self.wording.instance(self.finding._calls[-1])

    @property
    def spare_corpus(self) -> Path | None:
        """Where to keep a case that can be shrunk further, if none of the user's files has it."""
        if not self.finding._is_cut_short or self._whole_file:
            return None
        name = Path(corpus.entry_path(Path(), self.finding)).stem
        return Path(tempfile.gettempdir(), f"hypermis-{name}")

    @property
    def _whole_file(self) -> str | None:
        """A `p hs` file that is enough to repeat the failure."""
        *earlier, case = self.finding._calls
        if earlier or (len(self.settings.domain.namings) > 1 and case.naming != "plain"):
            return None
        if self.settings.corpus:
            return corpus.entry_path(self.settings.corpus, self.finding)
        is_hs = self.settings.given.get("format", "hs") == "hs"
        return self.saved if self.saved and is_hs and corpus.answer_path(self.saved) else None

    @property
    def heading(self) -> str:
        finding, folder = self.finding, self.settings.corpus
        after = f"after {finding._passed_before:,} passed (seed {self.settings.seed})"
        lines = [str(finding), f"found in: {finding.found_in}, {after}"]
        if self.is_ruled_out and finding._needs:
            lines.append(f"it needs {finding._needs.description}; the campaign went on without")
        elif finding._needs:
            lines.append(f"it may need {finding._needs.description}, but that was not confirmed")
        if folder:
            lines.append(f"in the corpus: {corpus.entry_path(folder, finding)}")
        return "\n".join(lines)

    def __str__(self) -> str:
        parts = [self.heading, *self.wording.evidence(self.finding)]
        if self.saved and (beside := corpus.answer_path(self.saved)):
            parts.append(f"its whole answer is in {beside}")
        if self.ordinary:
            parts += self.wording.ordinary_failure(*self.ordinary)
        if further := self._shrink_further:
            parts.append(block("shrinking ran out of time; to go on with it", further))
        line = block("to reproduce", self._reproduce)
        # Scripts take the last line of a report on a program's answer as the one to run.
        if self.wording.ends_with_reproduction and self.finding.kind not in ("crash", "timeout"):
            return "\n".join([*parts, *self._hints, line])
        return "\n".join([*parts, line, *self._hints])

    def as_json(self) -> dict[str, Any]:
        finding, case = self.finding, self.finding._calls[-1]
        needs = finding._needs if self.is_ruled_out else None
        return {
            "kind": finding.kind,
            "message": finding.message,
            "contained_edge": _listed(finding.contained_edge),
            "addable_vertex": finding.addable_vertex,
            "greedy_vertex": finding.greedy_vertex,
            "witness_set": _listed(finding.witness_set),
            "rule": finding.rule,
            "n": case.n,
            "m": case.m,
            "dimension": case.dimension,
            "edges": case.rows(self.wording.first_id),
            "input": self.instance,
            "output": finding.output,
            "errors": finding.errors,
            "found_in": finding.found_in,
            "locally_minimal": finding.locally_minimal,
            "recurs": finding.recurs,
            "ruled_out_by": needs and self.wording.options({needs.name: needs.value}),
            "hints": self._hints,
            "saved": self.saved,
            "saved_answer": self.saved and corpus.answer_path(self.saved),
            "reproduce": self._reproduce,
            "shrink_further": self._shrink_further,
        }

    @property
    def _hints(self) -> list[str]:
        return [*self.wording.hints(self.finding, self.ordinary), *self.advice]

    @property
    def _reproduce(self) -> str:
        return self.wording.reproduce(self.finding, self.number, self.saved, self.settings.given)

    @property
    def _shrink_further(self) -> str | None:
        if not self.finding._is_cut_short:
            return None
        given, file = self.settings.given, self._whole_file
        options = {name: given[name] for name in given if name not in _OPTIONS_OF_THE_PLAN}
        options |= self.left_out | {"only_instances": True}
        options |= {"instances": file} if file else {"corpus": str(self.spare_corpus)}
        if self.finding.recurs != "always":
            options["repeat"] = RUNS_IF_INTERMITTENT
        if self.saved and corpus.answer_path(self.saved):
            options["save"] = str(Path(self.saved).with_stem(f"{Path(self.saved).stem}-smaller"))
        options["shrink_time"] = round(4 * max(self.settings.shrink_time, SHRINK_TIME))
        return self.wording.campaign(options)


def _listed(labels: frozenset[Any] | None) -> list[Any] | None:
    return None if labels is None else sorted_labels(labels)
