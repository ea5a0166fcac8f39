; paper.added.bound
; Generated from the code by `make specs`. Every check must answer unsat.
; By the kernel's rule, not by a solver: powers: power_values
(set-logic ALL)

; numbers: the proof
(push 1)
(declare-fun ?unknown0 () Real)
(declare-fun ?unknown1 () Real)
(declare-fun ?unknown2 () Real)
(declare-fun ?unknown3 () Real)
(declare-fun ?unknown4 () Real)
(assert (< 0.0 ?unknown0))
(assert (= ?unknown1 ?unknown2))
(assert (> (/ 1.0 2.0) (/ ?unknown3 ?unknown1)))
(assert (and (=> (> ?unknown0 0.0) (> ?unknown2 0.0)) (=> (and (= ?unknown0 0.0) (> ?unknown4 0.0)) (= ?unknown2 0.0)) (=> (or (= ?unknown4 0.0) (= ?unknown0 1.0)) (= ?unknown2 1.0)) (=> (= ?unknown4 1.0) (= ?unknown2 ?unknown0)) (=> (and (>= ?unknown0 0.0) (<= ?unknown0 1.0) (>= ?unknown4 0.0)) (<= ?unknown2 1.0)) (=> (and (>= ?unknown0 1.0) (>= ?unknown4 0.0)) (>= ?unknown2 1.0)) (=> (and (>= ?unknown0 1.0) (>= ?unknown4 1.0)) (>= ?unknown2 ?unknown0))))
(assert (not (> (- ?unknown1 ?unknown3) (/ ?unknown2 2.0))))
(check-sat)
(pop 1)
