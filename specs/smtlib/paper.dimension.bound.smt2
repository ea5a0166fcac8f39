; paper.dimension.bound
; Generated from the code by `make specs`. Every check must answer unsat.
; More steps are in paper.theorem-1.stages.smt2.
; By the kernel's rule, not by a solver: congruence
; By the kernel's rule, not by a solver: enclosure
; By the kernel's rule, not by a solver: growth
; By the kernel's rule, not by a solver: powers: log_order
; By the kernel's rule, not by a solver: powers: log_values
; By the kernel's rule, not by a solver: powers: power_multiplied_out
(set-logic ALL)

; numbers: the proof
(push 1)
(declare-fun ?unknown0 () Real)
(declare-fun ?unknown1 () Real)
(declare-fun ?unknown2 () Real)
(declare-fun ?unknown3 () Real)
(declare-fun ?unknown4 () Real)
(declare-fun ?unknown5 () Real)
(declare-fun ?unknown6 () Real)
(declare-fun ?unknown7 () Real)
(declare-fun ?unknown8 () Real)
(assert (< 0.0 ?unknown0))
(assert (< 0.0 ?unknown1))
(assert (< 0.0 ?unknown2))
(assert (< 0.0 ?unknown3))
(assert (and (> ?unknown4 1.0) (>= ?unknown5 (/ 69.0 100.0)) (<= ?unknown5 1.0) (>= ?unknown6 1.0) (<= ?unknown6 (/ 29.0 20.0))))
(assert (=> (and (> ?unknown0 0.0) (> ?unknown4 1.0)) (and (= (> ?unknown1 0.0) (> ?unknown0 1.0)) (= (< ?unknown1 0.0) (< ?unknown0 1.0)) (=> (= ?unknown0 ?unknown4) (= ?unknown1 1.0)))))
(assert (=> (and (> ?unknown1 0.0) (> ?unknown4 1.0)) (and (= (> ?unknown2 0.0) (> ?unknown1 1.0)) (= (< ?unknown2 0.0) (< ?unknown1 1.0)) (=> (= ?unknown1 ?unknown4) (= ?unknown2 1.0)))))
(assert (=> (and (> ?unknown2 0.0) (> ?unknown4 1.0)) (and (= (> ?unknown3 0.0) (> ?unknown2 1.0)) (= (< ?unknown3 0.0) (< ?unknown2 1.0)) (=> (= ?unknown2 ?unknown4) (= ?unknown3 1.0)))))
(assert (= (* 1.0 ?unknown7) (* (* 1.0 ?unknown3) ?unknown3)))
(assert (=> (and (> 2.0 0.0) (> ?unknown4 1.0)) (and (= (> ?unknown5 0.0) (> 2.0 1.0)) (= (< ?unknown5 0.0) (< 2.0 1.0)) (=> (= 2.0 ?unknown4) (= ?unknown5 1.0)))))
(assert (> ?unknown8 (/ 1359.0 500.0)))
(assert (< ?unknown8 (/ 2719.0 1000.0)))
(assert (=> (and (> ?unknown8 0.0) (> ?unknown4 1.0)) (and (= (> ?unknown6 0.0) (> ?unknown8 1.0)) (= (< ?unknown6 0.0) (< ?unknown8 1.0)) (=> (= ?unknown8 ?unknown4) (= ?unknown6 1.0)))))
(assert (not (= (* (* 2.0 (/ ?unknown2 (* 8.0 ?unknown7))) ?unknown3) (/ ?unknown2 (* 4.0 ?unknown3)))))
(check-sat)
(pop 1)
