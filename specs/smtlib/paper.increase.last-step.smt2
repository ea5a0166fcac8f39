; paper.increase.last-step
; Generated from the code by `make specs`. Every check must answer unsat.
; More steps are in paper.increase.sum.smt2.
; More steps are in paper.theorem-1.stages.smt2.
; By the kernel's rule, not by a solver: congruence
; By the kernel's rule, not by a solver: enclosure
; By the kernel's rule, not by a solver: growth
; By the kernel's rule, not by a solver: powers: log_order
; By the kernel's rule, not by a solver: powers: log_power
; By the kernel's rule, not by a solver: powers: log_product
; By the kernel's rule, not by a solver: powers: log_values
; By the kernel's rule, not by a solver: powers: power_multiplied_out
; By the kernel's rule, not by a solver: powers: power_values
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
(declare-fun ?unknown9 () Real)
(assert (<= 3.0 ?unknown0))
(assert (<= ?unknown0 (/ ?unknown1 (* 4.0 ?unknown2))))
(assert (<= 2.0 ?unknown2))
(assert (< 0.0 ?unknown3))
(assert (< 0.0 ?unknown4))
(assert (< 0.0 ?unknown1))
(assert (< 0.0 ?unknown2))
(assert (and (> ?unknown5 1.0) (>= ?unknown6 (/ 69.0 100.0)) (<= ?unknown6 1.0) (>= ?unknown7 1.0) (<= ?unknown7 (/ 29.0 20.0))))
(assert (=> (and (> ?unknown3 0.0) (> ?unknown5 1.0)) (and (= (> ?unknown4 0.0) (> ?unknown3 1.0)) (= (< ?unknown4 0.0) (< ?unknown3 1.0)) (=> (= ?unknown3 ?unknown5) (= ?unknown4 1.0)))))
(assert (=> (and (> ?unknown4 0.0) (> ?unknown5 1.0)) (and (= (> ?unknown1 0.0) (> ?unknown4 1.0)) (= (< ?unknown1 0.0) (< ?unknown4 1.0)) (=> (= ?unknown4 ?unknown5) (= ?unknown1 1.0)))))
(assert (= (* 1.0 ?unknown8) (* (* 1.0 ?unknown0) ?unknown0)))
(assert (=> (and (> ?unknown1 0.0) (> ?unknown5 1.0)) (and (= (> ?unknown2 0.0) (> ?unknown1 1.0)) (= (< ?unknown2 0.0) (< ?unknown1 1.0)) (=> (= ?unknown1 ?unknown5) (= ?unknown2 1.0)))))
(assert (=> (and (> 2.0 0.0) (> ?unknown5 1.0)) (and (= (> ?unknown6 0.0) (> 2.0 1.0)) (= (< ?unknown6 0.0) (< 2.0 1.0)) (=> (= 2.0 ?unknown5) (= ?unknown6 1.0)))))
(assert (> ?unknown9 (/ 1359.0 500.0)))
(assert (< ?unknown9 (/ 2719.0 1000.0)))
(assert (=> (and (> ?unknown9 0.0) (> ?unknown5 1.0)) (and (= (> ?unknown7 0.0) (> ?unknown9 1.0)) (= (< ?unknown7 0.0) (< ?unknown9 1.0)) (=> (= ?unknown9 ?unknown5) (= ?unknown7 1.0)))))
(assert (not (<= (* ?unknown0 (+ ?unknown0 1.0)) (* ?unknown1 (- ?unknown8 8.0)))))
(check-sat)
(pop 1)
